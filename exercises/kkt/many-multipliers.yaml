id: kkt/many-multipliers
version: 1
title: More than one set of multipliers
level: core
variables: [x, y, t]

# Three lines meet at the minimiser, and the third normal is a positive combination of the other two.
parameters:
  p: integer(-2, 2, 2)
  a: nonzero(-2, 2, 2)
  b: integer(-2, 2, 2)
  mix: choose([[1, 1], [1, 2], [2, 1]])
  weights: shuffle(range(1, 4), 2)
derived:
  normals: "[a, b, mix[1] a + mix[2] b]"
  slope: -(weights[1] a + weights[2] b)
  f: dot(slope, [x, y])
  constraints: "[dot(n, [x, y]) <= dot(n, p) for n in normals]"
  family: concat(weights - t mix, [t])
  limits: "[weights[i]/mix[i] for i in [1, 2]]"
  inward: -abs(det([a, b])) inv([a, b]) * [1, 1]
require:
  - det([a, b]) != 0
  - all([gcd(n) = 1 for n in normals]) and limits[1] != limits[2]

problem:
  kind: minimize
  variables: [x, y]
  objective: <<f>>
  constraints: <<constraints>>

statement: |
  All three constraints are active at the solution $x^* = <<p>>$ of

  $$\begin{aligned}
  \text{minimise}\quad & {<<f>>} \\
  \text{subject to}\quad & {<<constraints[1]>>} && (1) \\
  & {<<constraints[2]>>} && (2) \\
  & {<<constraints[3]>>} && (3)
  \end{aligned}$$

figure:
  description: A wedge with its tip at x*, and a third line that touches it only there.
  x: { label: $x$, range: "<<p[1] + [-5, 5]>>" }
  y: { label: $y$, range: "<<p[2] + [-5, 5]>>" }
  equal: true
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: objective }
    - { type: region, constraints: <<constraints>>, role: constraint, legend: feasible set }
    - { type: line, normal: "<<normals[3]>>", offset: "<<-dot(normals[3], p)>>", role: constraint, dashed: true, legend: constraint 3 }
    - { type: points, at: "<<[p]>>", labels: [$x^*$], role: optimum }

parts:
  - prompt: Give any multipliers $(\lambda_1, \lambda_2, \lambda_3)$ with which $x^*$ satisfies the KKT conditions.
    check: kkt/point
    given: { x: <<p>> }
    answer: "<<concat(weights, [0])>>"
    mistakes:
      - answer: <<at(family, max(limits), t)>>
        feedback: These balance the gradients, but not every solution of those equations has the right signs.
  - prompt: Which values does $\lambda_3$ take over all such multipliers? Give an interval, such as `[1, 5/2]`.
    points: 2
    check: value
    label: $\lambda_3 \in$
    answer: <<interval(0, min(limits))>>
    mistakes:
      - answer: <<interval(0, max(limits))>>
        feedback: Both $\lambda_1$ and $\lambda_2$ must stay non-negative, so the one that reaches zero first sets the limit.
      - answer: <<interval(0, inf)>>
        feedback: As $\lambda_3$ grows the other multipliers shrink, and they may not become negative.
      - answer: <<interval(0, min(limits), "()")>>
        feedback: An active constraint may have a zero multiplier.
  - prompt: LICQ fails at $x^*$. Show that MFCQ holds, by giving a direction $d$ with $\nabla g_i^\top d < 0$ for all three constraints.
    check: conditions
    label: $d$
    answer: <<inward>>
    conditions:
      - name: strictly inward
        holds: max(normals * typed.value) < 0
        fail: The products $\nabla g_i^\top d$ are $<<normals * typed.value>>$, and each must be negative.
    draw:
      - { type: arrow, from: <<p>>, to: "<<p + 3 typed.value/max(norm(typed.value), 1e-9)>>", role: answer, legend: your direction }

hints:
  - Stationarity gives two equations in three unknowns. Put $\lambda_3 = t$ and solve for the others.
  - Every multiplier must be non-negative. For the direction, aim from $x^*$ into the interior of the feasible set.

solution: |
  **(a)** Stationarity reads

  $$\lambda_1 <<column(a)>> + \lambda_2 <<column(b)>> + \lambda_3 <<column(normals[3])>> = <<column(-slope)>>.$$

  With $\lambda_3 = t$ its solutions are $\lambda = <<family>>$. For instance, $t = 0$ gives $<<concat(weights, [0])>>$.

  **(b)** The signs require $t \le <<limits[1]>>$, $t \le <<limits[2]>>$ and $t \ge 0$, so $\lambda_3 \in <<interval(0, min(limits))>>$.

  **(c)** Any direction into the interior will do. For $d = <<inward>>$ the products are $<<normals * inward>>$.
