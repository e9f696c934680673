id: convex-sets/project-on-polyhedron
version: 1
title: An unbounded polyhedron
level: exam
variables: [x, y]

# A bounded edge from V to W with outward normal n, and a ray from each end. z lies off that edge.
parameters:
  V: integer(-2, 2, 2)
  e: choose([[1, 1], [1, -1], [-1, 1], [-1, -1], [1, 2], [2, -1], [-2, 1], [-1, -2]])
  d: integer(-2, 2, 2, 2)
  along: integer(1, 2)
  out: integer(1, 2)
derived:
  n: "[e[2], -e[1]]"
  W: V + 3 e
  A: "[[-d[1, 2], d[1, 1]], n, [d[2, 2], -d[2, 1]]]"
  b: "[dot(A[1], V), dot(n, V), dot(A[3], W)]"
  constraints: "[dot(A[i], [x, y]) <= b[i] for i in range(3)]"
  p: V + along e
  z: p + out n
  middle: round((V + W)/2, 0)
require:
  - dot(n, d[1]) < 0 and dot(n, d[2]) < 0 and det([d[2], d[1]]) > 0
  - gcd(d[1]) = 1 and gcd(d[2]) = 1
  - dot(A[1], z) <= b[1] and dot(A[3], z) <= b[3]

statement: |
  Let $z = <<z>>$, and let $P$ be the set of points $(x, y)$ with

  $$\begin{aligned}
  & {<<constraints[1]>>} && (1) \\
  & {<<constraints[2]>>} && (2) \\
  & {<<constraints[3]>>} && (3)
  \end{aligned}$$

figure:
  description: An unbounded polyhedron with three edges, and the point z outside it.
  x: { label: $x$, range: "<<middle[1] + [-8, 8]>>" }
  y: { label: $y$, range: "<<middle[2] + [-8, 8]>>" }
  equal: true
  marks:
    - { type: region, constraints: <<constraints>>, role: constraint, legend: $P$ }
    - { type: points, at: "<<[z]>>", labels: [$z$], role: iterate }

parts:
  - prompt: Find all extreme points of $P$.
    check: value
    label: Extreme points
    answer: <<set([V, W])>>
    conditions:
      - name: in P
        holds: all([A v <= b for v in typed.value])
        fail: Your point $<<[v for v in typed.value if not (A v <= b)][1]>>$ is not in $P$.
    mistakes:
      - answer: "<<set([V, W, inv(A[[1, 3]]) b[[1, 3]]])>>"
        feedback: Lines (1) and (3) do cross, but at a point that breaks inequality (2).
  - prompt: Give any nonzero vector $d$ in the recession cone of $P$.
    check: conditions
    options: { rounding: true }
    label: $d$
    answer: <<d[1]>>
    conditions:
      - name: nonzero
        holds: norm(typed.value, 1) > 0
        fail: The zero vector is in every recession cone.
      - name: stays in P
        holds: typed.value[1] A'[1] <= -typed.value[2] A'[2]
        fail: Each step along your $d$ raises the left side of inequality <<argmax(A typed.value)>> by $<<max(A typed.value)>>$, so the ray leaves $P$.
    mistakes:
      - answer: <<-d[1]>>
        when: A typed.value >= 0 and norm(typed.value, 1) > 0
        feedback: That is the opposite direction. The recession cone of $Ax \le b$ is given by $Ad \le 0$.
    draw:
      - { type: arrow, from: <<V>>, to: <<V + typed.value>>, label: $d$, role: answer }
  - prompt: Find the projection $p$ of $z$ on $P$.
    points: 2
    check: value
    label: $p$
    answer: <<p>>
    conditions:
      - name: in P
        holds: A typed.value <= b
        fail: Your point breaks inequality <<argmax(A typed.value - b)>> by $<<max(A typed.value - b)>>$.
      - name: obtuse angle
        holds: dot(z - typed.value, p - typed.value) <= 0
        fail: Seen from your point, $z$ lies in the direction $<<z - typed.value>>$. Some points of $P$ lie at an acute angle to it.
    mistakes:
      - answer: <<V if along = 1 else W>>
        feedback: That is the nearest extreme point. A projection can lie within an edge.
      - answer: <<z - out dot(n, n) n>>
        feedback: The normal is not a unit vector, so divide the step by its squared length.
    draw:
      - { type: path, through: "<<[z, typed.value]>>", dots: true, role: answer, legend: your projection }

hints:
  - An extreme point lies on two of the lines and satisfies the third inequality.
  - A ray stays in $P$ if none of the left sides grows along it.
  - Project $z$ on the half-plane whose inequality it breaks. If the result is in $P$, no point of $P$ can be nearer.

solution: |
  **(a)** Lines (1) and (2) meet at $<<V>>$, and lines (2) and (3) at $<<W>>$. Each of these satisfies the remaining
  inequality. Lines (1) and (3) meet at $<<inv(A[[1, 3]]) b[[1, 3]]>>$, which breaks (2).

  **(b)** Replace each right side by $0$. The solutions are the nonnegative combinations of $<<d[1]>>$ and $<<d[2]>>$, the
  directions of the two unbounded edges.

  **(c)** The point $z$ breaks only (2), whose normal is $a = <<n>>$, and breaks it by $<<out dot(n, n)>>$. Its projection on that
  half-plane is

  $$p = z - \frac{<<out dot(n, n)>>}{\lVert a \rVert^2}\, a = <<p>>.$$

  This satisfies (1) and (3) too, so it is the projection on $P$.
