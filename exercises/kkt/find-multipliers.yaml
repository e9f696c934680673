id: kkt/find-multipliers
version: 1
title: Find the multipliers
level: warm-up
variables: [x, y]

# Built backwards: choose the minimiser and its multipliers, then place the objective's centre to fit them.
parameters:
  p: integer(-2, 3, 2)
  a: nonzero(-2, 2, 2)
  b: integer(-2, 2, 2)
  weights: choose([1, 2, 3], 2)
  slack: integer(3, 5)
  idle: integer(1, 3)
derived:
  order: "[[3, 1, 2], [1, 3, 2], [1, 2, 3]][idle]"
  normals: "[a, b, -(a + b)][order]"
  lambda: concat(weights, [0])[order]
  centre: p + (weights[1] a + weights[2] b)/2
  f: (x - centre[1])^2 + (y - centre[2])^2
  constraints: "[dot(normals[i], [x, y]) <= dot(normals[i], p) + (slack if i = idle else 0) for i in range(3)]"
  g: standard(constraints)
  active: set(where([l > 0 for l in lambda]))
  slope: at(gradient(f), p)
require:
  - det([a, b]) != 0
  - all([gcd(n) = 1 for n in normals])
  - tidy(centre, 1)

problem:
  kind: minimize
  variables: [x, y]
  objective: <<f>>
  constraints: <<constraints>>

statement: |
  The point $x^* = <<p>>$ solves

  $$\begin{aligned}
  \text{minimise}\quad & <<f>> \\
  \text{subject to}\quad & {<<constraints[1]>>} && (1) \\
  & {<<constraints[2]>>} && (2) \\
  & {<<constraints[3]>>} && (3)
  \end{aligned}$$

figure:
  description: Circular contours of the objective, a triangular feasible region, and the point x* at one of its corners.
  x: { label: $x$, range: "<<p[1] + [-5, 5]>>" }
  y: { label: $y$, range: "<<p[2] + [-5, 5]>>" }
  equal: true
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: objective }
    - { type: region, constraints: <<constraints>>, role: constraint, legend: feasible set }
    - { type: points, at: "<<[p]>>", labels: [$x^*$], role: optimum }

parts:
  - prompt: Which constraints are active at $x^*$?
    check: value
    label: Active set
    answer: <<active>>
    conditions:
      - name: none is missing
        holds: all([contains(typed.value, i) for i in active])
        fail: Put $x^*$ into all three. You have left out one that holds with equality.
    mistakes:
      - answer: "<<set([idle])>>"
        feedback: That is the constraint with room to spare. A constraint is active when it holds with equality.
      - answer: "<<set([1, 2, 3])>>"
        feedback: All three hold at $x^*$, but only those that hold with equality are active.
  - prompt: Find multipliers $\lambda = (\lambda_1, \lambda_2, \lambda_3)$ for which $x^*$ satisfies the KKT conditions.
    points: 2
    check: kkt/point
    given: { x: <<p>> }
    answer: <<lambda>>
    mistakes:
      - answer: <<-lambda>>
        feedback: These fit $L = f - \sum \lambda_i g_i$. This course adds the terms, so that multipliers of inequalities are not negative.
      - answer: <<lambda/2>>
        feedback: Differentiating a square brings down a factor 2. Check $\nabla f$.
    draw:
      - { type: arrow, from: <<p>>, to: <<p - slope/2>>, role: objective, legend: $-\frac12 \nabla f$ }
      - type: arrow
        from: <<p>>
        to: <<p + typed.multipliers * normals/2>>
        role: answer
        legend: your $\frac12 \sum \lambda_i \nabla g_i$

hints:
  - Put $x^*$ into each constraint. Complementary slackness makes the multiplier of an inactive one zero.
  - Stationarity, $\nabla f(x^*) + \sum_i \lambda_i \nabla g_i(x^*) = 0$, then gives two equations in two unknowns.

solution: |
  **(a)** Write each constraint as $g_i \le 0$. At $x^*$ the values are $g = <<at(g, p)>>$, so constraints
  <<words(active)>> are active, and complementary slackness gives $\lambda_{<<idle>>} = 0$.

  **(b)** Here $\nabla f = <<gradient(f)>>$, which is $<<slope>>$ at $x^*$. Stationarity reads

  $$<<column(slope)>> + \lambda_{<<active[1]>>} <<column(a)>> + \lambda_{<<active[2]>>} <<column(b)>> = <<column([0, 0])>>,$$

  so $\lambda_{<<active[1]>>} = <<weights[1]>>$ and $\lambda_{<<active[2]>>} = <<weights[2]>>$. Neither is negative, so all four
  conditions hold with $\lambda = <<lambda>>$.
