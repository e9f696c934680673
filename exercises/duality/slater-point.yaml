id: duality/slater-point
version: 1
title: Find a Slater point
level: core
variables: [x, y]

# A cap of a disc, cut again. The normal has length 5, so that the last feasible level is a whole number.
parameters:
  centre: integer(-2, 2, 2)
  r: integer(3, 4)
  sizes: shuffle([3, 4], 2)
  signs: choose([-1, 1], 2)
  slack: integer(2, 5)
derived:
  n: "[sizes[i] signs[i] for i in [1, 2]]"
  m: "[signs[1], -signs[2]]"
  p: centre - 2 signs
  constraints: >-
    [(x - centre[1])^2 + (y - centre[2])^2 <= r^2, dot(n, [x, y]) <= dot(n, p) + slack, dot(m, [x, y]) >= dot(m, p) - 1]
  least: dot(n, centre) - 5 r

problem:
  kind: minimize
  variables: [x, y]
  objective: x
  constraints: <<constraints>>

statement: |
  A convex function on the plane is to be minimised subject to

  $$\begin{aligned}
  & {<<constraints[1]>>} && (1) \\
  & {<<constraints[2]>>} && (2) \\
  & {<<constraints[3]>>} && (3)
  \end{aligned}$$

figure:
  description: A disc, and the two lines on which the other constraints are active.
  x: { label: $x$, range: "<<centre[1] + [-5, 5]>>" }
  y: { label: $y$, range: "<<centre[2] + [-5, 5]>>" }
  equal: true
  marks:
    - { type: region, constraints: "<<[constraints[1]]>>", role: constraint, legend: constraint 1 }
    - { type: line, normal: <<n>>, offset: "<<-dot(n, p) - slack>>", role: first, legend: edge of 2 }
    - { type: line, normal: <<m>>, offset: "<<1 - dot(m, p)>>", role: fourth, dashed: true, legend: edge of 3 }

parts:
  - prompt: Show that there is no duality gap, by giving a point at which all three inequalities are strict.
    check: duality/slater
    label: $(x, y)$
    answer: <<p>>
    pick: { point: x }
    mistakes:
      - answer: <<centre>>
        feedback: The centre is deep inside the disc, but one point must serve all the constraints at once.
    draw:
      - { type: points, at: "<<[typed.x]>>", role: answer, legend: your point }
  - prompt: Drop (3), and replace the right side of (2) by $t$. For which $t$ is there a Slater point? Give an interval, such as `[2, inf)` or `(2, inf)`.
    check: value
    label: $t \in$
    answer: <<interval(least, inf, "()")>>
    mistakes:
      - answer: <<interval(least, inf)>>
        feedback: At the end of your interval the line only touches the disc. The one feasible point is not strictly inside.
      - answer: <<interval(dot(n, centre) - r, inf, "()")>>
        feedback: The normal $<<n>>$ is not a unit vector.
      - answer: <<interval(dot(n, centre), inf, "()")>>
        feedback: For these $t$ the centre is a Slater point, but other points of the disc serve for smaller $t$.

hints:
  - Decide which side of each line is feasible, and keep off every boundary.
  - How small can $<<dot(n, [x, y])>>$ be on the disc? Move from the centre against the normal.

solution: |
  **(a)** At $<<p>>$, for instance, $g = <<at(standard(constraints), p)>>$. All three are negative and the constraints are convex,
  so Slater's condition holds.

  **(b)** At the centre $<<dot(n, [x, y])>> = <<dot(n, centre)>>$. The normal has length $5$ and the radius is $<<r>>$, so the least
  value on the disc is $<<dot(n, centre)>> - <<5 r>> = <<least>>$. It is taken only on the circle, while every larger value is
  undercut by a point inside. So a Slater point exists exactly when $t > <<least>>$.
