id: convex-sets/not-convex
version: 1
title: Disprove convexity
level: warm-up
variables: [x, y]

# Each set has a tidy pair of points whose midpoint is outside it.
parameters:
  shape: integer(1, 4)
  c: integer(-2, 2, 2)
  k: integer(1, 3)
derived:
  s: x - c[1]
  t: y - c[2]
  relation: "[s^2 + t^2 >= k^2, s t >= k, t <= k s^2, t^2 - s^2 >= k^2][shape]"
  g: standard(relation)
  u: c + [[k, 0], [1, k], [1, k], [0, k]][shape]
  v: c + [[-k, 0], [-1, -k], [-1, k], [0, -k]][shape]
  m: (u + v)/2
  mixed: typed.theta typed.u + (1 - typed.theta) typed.v
  bound: "[k^2, k, 0, k^2][shape]"

statement: |
  Show that this set is not convex:

  $$S = \{(x, y) : <<relation>>\}.$$

figure:
  description: The set S, shaded.
  x: { label: $x$, range: "<<c[1] + [-5, 5]>>" }
  y: { label: $y$, range: "<<c[2] + [-5, 5]>>" }
  equal: true
  marks:
    - { type: region, constraints: "<<[relation]>>", role: constraint, legend: $S$ }

parts:
  - prompt: Give points $u$ and $v$ of $S$, and a $\theta$ in $[0, 1]$, such that $\theta u + (1 - \theta) v$ is not in $S$. Your numbers count as exact, so do not round a point of the boundary.
    check: conditions
    fields:
      u: { label: $u$ }
      v: { label: $v$ }
      theta: { label: $\theta$ }
    answer: { u: <<u>>, v: <<v>>, theta: <<1/2>> }
    conditions:
      - name: u in S
        holds: at(g, typed.u) <= 1e-12
        fail: The point $u = <<typed.u>>$ misses the inequality by $<<at(g, typed.u)>>$.
      - name: v in S
        holds: at(g, typed.v) <= 1e-12
        fail: The point $v = <<typed.v>>$ misses the inequality by $<<at(g, typed.v)>>$.
      - name: weight
        holds: 0 <= typed.theta <= 1
        fail: With $\theta = <<typed.theta>>$ the point is on the line through $u$ and $v$, but not between them.
      - name: leaves S
        holds: at(g, mixed) > 1e-12
        fail: Your combination $<<mixed>>$ satisfies the inequality, so it is in $S$.
    mistakes:
      - answer: { u: <<u>>, v: <<m>>, theta: 0 }
        when: at(g, typed.u) > 1e-12 or at(g, typed.v) > 1e-12
        feedback: Convexity says nothing about a segment with an end outside the set. Both ends must be in $S$.
    draw:
      - { type: path, through: "<<[typed.u, typed.v]>>", dots: true, role: answer, legend: your segment }
      - { type: points, at: "<<[mixed]>>", role: answer }

hints:
  - Look for a dent, a hole or a gap, and put one point on each side of it.
  - Points on the boundary belong to $S$, and $\theta = \frac12$ keeps the arithmetic short.

solution: |
  Take $u = <<u>>$ and $v = <<v>>$. Both satisfy the inequality, with equality, so they are in $S$. With $\theta = \frac12$
  the combination is the midpoint $<<m>>$. There the inequality would say
  $<<[0, 0, k, 0][shape]>> <<"\le" if shape = 3 else "\ge">> <<bound>>$, which is false. One such segment is enough: $S$ is not convex.
