id: kkt/way-downhill
version: 1
title: A way downhill
level: core
variables: [x, y]

# −∇f is a combination of the two active gradients in which the line's has a negative weight.
parameters:
  p: nonzero(-2, 2, 2)
  a: nonzero(-2, 2, 2)
  weights: integer(1, 2, 2)
  slack: integer(1, 3)
  idle: integer(2, 3)
derived:
  line: 5 - idle
  slope: weights[2] a - 2 weights[1] p
  f: dot(slope, [x, y])
  tight: dot(a, [x, y]) <= dot(a, p)
  loose: sign(p[2]) y <= abs(p[2]) + slack
  constraints: concat([x^2 + y^2 <= dot(p, p)], [loose, tight] if idle = 2 else [tight, loose])
  d: -sign(det([p, a])) [-p[2], p[1]]
require:
  - det([p, a]) != 0 and gcd(a) = 1

problem:
  kind: minimize
  variables: [x, y]
  objective: <<f>>
  constraints: <<constraints>>

statement: |
  The point $\bar x = <<p>>$ is feasible for

  $$\begin{aligned}
  \text{minimise}\quad & {<<f>>} \\
  \text{subject to}\quad & {<<constraints[1]>>} && (1) \\
  & {<<constraints[2]>>} && (2) \\
  & {<<constraints[3]>>} && (3)
  \end{aligned}$$

figure:
  description: A disc cut by a line, straight contours of the objective, and the given point at a corner.
  x: { label: $x$, range: [-5, 5] }
  y: { label: $y$, range: [-5, 5] }
  equal: true
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: objective }
    - { type: region, constraints: <<constraints>>, role: constraint, legend: feasible set }
    - { type: points, at: "<<[p]>>", labels: [$\bar x$], role: iterate }

parts:
  - prompt: Which constraints are active at $\bar x$?
    check: kkt/active-set
    given: { x: <<p>> }
    answer: "<<set([1, line])>>"
  - prompt: Show that $\bar x$ is not a KKT point. Give a direction $d$ in the linearised cone at $\bar x$ along which the objective falls.
    points: 2
    check: conditions
    options: { rounding: true }
    label: $d$
    answer: <<d>>
    conditions:
      - name: the disc
        holds: p[1] typed.value[1] <= -p[2] typed.value[2]
        pass: To first order, $d$ does not leave the disc.
        fail: $\nabla g_1^\top d = <<dot(2 p, typed.value)>>$ is positive, so $d$ leaves the disc.
      - name: the line
        holds: a[1] typed.value[1] <= -a[2] typed.value[2]
        pass: $d$ does not cross the line through $\bar x$.
        fail: $\nabla g_{<<line>>}^\top d = <<dot(a, typed.value)>>$ is positive, so $d$ crosses the line.
      - name: descent
        holds: dot(slope, typed.value) < 0
        pass: The objective falls along $d$.
        fail: $\nabla f^\top d = <<dot(slope, typed.value)>>$ is not negative.
    mistakes:
      - answer: <<-slope>>
        feedback: Steepest descent ignores the constraints. Try a direction along the boundary.
    draw:
      - { type: arrow, from: <<p>>, to: "<<p + 2 typed.value/max(norm(typed.value), 1e-9)>>", role: answer, legend: your direction }

hints:
  - The linearised cone holds the $d$ with $\nabla g_i(\bar x)^\top d \le 0$ for every active $i$.
  - If any direction of the cone lowers $f$, one of its two edges does. Each edge is perpendicular to an active gradient.

solution: |
  **(a)** At $\bar x$ the values are $g = <<at(standard(constraints), p)>>$, so constraints <<words([1, line])>> are active.

  **(b)** Their gradients are $<<2 p>>$ and $<<a>>$. The direction $d = <<d>>$ is perpendicular to the first, and has
  $\nabla g_{<<line>>}^\top d = <<dot(a, d)>> < 0$, so it is an edge of the linearised cone. Along it
  $\nabla f^\top d = <<dot(slope, d)>> < 0$. Directions in the cone near this one do as well.

  The multipliers say the same: stationarity needs $\lambda_1 = <<weights[1]>>$ and $\lambda_{<<line>>} = <<-weights[2]>>$,
  and the negative one marks the constraint that it pays to leave.
