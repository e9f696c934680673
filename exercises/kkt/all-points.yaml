id: kkt/all-points
version: 1
title: All the KKT points
level: exam
variables: [x, y, lambda1, lambda2]

# A saddle over a wedge. Its centre is a KKT point, and each edge holds a local minimum.
parameters:
  centre: integer(-1, 1, 2)
  m: integer(2, 3)
  s: shuffle([1, 2, 3], 2)
derived:
  f: (y - centre[2])^2 - (x - centre[1])^2
  normals: "[[m, -1], [-m, -1]]"
  onEdge: "[centre + s[1] [m, 1], centre + s[2] [-m, 1]]"
  levels: "[dot(normals[i], onEdge[i]) for i in [1, 2]]"
  constraints: "[dot(normals[i], [x, y]) <= levels[i] for i in [1, 2]]"
  corner: inv(normals) * levels
  points: concat([centre], onEdge)
  heights: "[at(f, z, [x, y]) for z in points]"
  best: onEdge[argmax(s)]
  stationarity: gradient(f, [x, y]) + [lambda1, lambda2] * normals
require:
  - m max(s) <= 6

problem:
  kind: minimize
  variables: [x, y]
  objective: <<f>>
  constraints: <<constraints>>

statement: |
  This problem is not convex, but you may assume that it has a global minimum.

  $$\begin{aligned}
  \text{minimise}\quad & {<<f>>} \\
  \text{subject to}\quad & {<<constraints[1]>>} && (1) \\
  & {<<constraints[2]>>} && (2)
  \end{aligned}$$

figure:
  description: The hyperbolic contours of a saddle, and a feasible wedge that opens upwards.
  x: { label: $x$, range: [-9, 9] }
  y: { label: $y$, range: "<<[corner[2] - 1, 7]>>" }
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: objective }
    - { type: region, constraints: <<constraints>>, role: constraint, legend: feasible set }

parts:
  - prompt: List all KKT points $(x, y)$, without their multipliers, as in `(1, 2), (3, 4)`.
    points: 3
    check: kkt/all-points
    answer: <<set(points)>>
    mistakes:
      - answer: <<set(onEdge)>>
        feedback: The active set may also be empty. A KKT point need not be a minimum.
      - answer: "<<set(concat(points, [corner]))>>"
        feedback: A corner solves its equations whatever the objective. Check the signs of its multipliers.
    draw:
      - { type: points, at: <<typed.points>>, role: answer, legend: your points }
  - prompt: Find the global minimiser.
    check: value
    label: $x^*$
    answer: <<best>>
    pick: { point: value }
    conditions:
      - name: feasibility
        holds: normals * typed.value <= levels
        pass: Your point is feasible.
        fail: The left sides are $<<normals * typed.value>>$ at your point, but may be at most $<<levels>>$.
      - name: optimality
        holds: at(f, typed.value, [x, y]) <= min(heights)
        fail: Your point has $f = <<at(f, typed.value, [x, y])>>$, and a feasible point does better.
    mistakes:
      - answer: <<onEdge[argmin(s)]>>
        feedback: That is a local minimum. Compare the objective at all the KKT points.
      - answer: <<centre>>
        feedback: There $\nabla f = 0$, but $f$ falls as $x$ moves either way.
    draw:
      - { type: points, at: "<<[typed.value]>>", role: answer, legend: your minimiser }

hints:
  - There are four guesses at the active set. Each sets the other multipliers to zero and leaves linear equations.
  - Keep a solution only if it is feasible and no multiplier is negative.
  - The constraints are affine, so the global minimum is among the KKT points.

solution: |
  **(a)** Stationarity reads

  $$\begin{aligned} {<<stationarity[1]>>} &= 0, \\ {<<stationarity[2]>>} &= 0. \end{aligned}$$

  Add the equations of each guess at the active set:

  | active | point | $\lambda$ | $f$ |
  |:-:|:-:|:-:|:-:|
  | none | <<centre>> | $(0, 0)$ | $0$ |
  | 1 | <<onEdge[1]>> | <<[2 s[1], 0]>> | <<heights[2]>> |
  | 2 | <<onEdge[2]>> | <<[0, 2 s[2]]>> | <<heights[3]>> |

  All three are feasible, with no negative multiplier. With both constraints active the point is $<<corner>>$, where the
  second equation gives $\lambda_1 + \lambda_2 = <<2 (corner[2] - centre[2])>>$. A multiplier is then negative, so this is no KKT point.

  **(b)** Affine constraints satisfy Abadie's condition, so the minimum is a KKT point. The lowest is $<<best>>$.
