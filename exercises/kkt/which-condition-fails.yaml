id: kkt/which-condition-fails
version: 1
title: Which condition fails?
level: warm-up
variables: [x, y]

# A pattern gives the signs of g₁, g₂, λ₁ and λ₂, and says whether ∇L is left non-zero.
parameters:
  p: nonzero(-2, 2, 2)
  a: nonzero(-2, 2, 2)
  sizes: integer(1, 3, 4)
  miss: nonzero(-2, 2, 2)
  pattern: >-
    choose([[0, 0, 1, 1, 0], [0, -1, 1, 0, 0], [0, 1, 1, 0, 0], [1, 0, 0, 1, 0], [0, 0, 1, -1, 0], [0, -1, 1, 1, 0],
    [-1, 0, 1, 1, 0], [0, 0, 1, 1, 1], [-1, 0, 0, -1, 1], [0, -1, 1, -1, 0]])
derived:
  values: "[pattern[i] sizes[i] for i in [1, 2]]"
  lambda: "[pattern[i] sizes[i] for i in [3, 4]]"
  residual: pattern[5] miss
  q: pattern[5] miss - 2 p - 2 lambda[1] p + lambda[2] a
  f: x^2 + y^2 + dot(q, [x, y])
  squaredRadius: dot(p, p) - pattern[1] sizes[1]
  constraints: "[x^2 + y^2 <= squaredRadius, dot(a, [x, y]) >= dot(a, p) + pattern[2] sizes[2]]"
  g: standard(constraints)
  products: "[lambda[i] values[i] for i in [1, 2]]"
  keys: '["feasibility", "signs", "complementarity", "stationarity"]'
  fails: "[max(values) > 0, min(lambda) < 0, norm(products) > 0, norm(residual) > 0]"
  failing: 'keys[where(fails)] if any(fails) else ["none"]'
  verdicts: '["fails" if each else "holds" for each in fails]'
require:
  - squaredRadius > 0 and gcd(a) = 1

statement: |
  Someone proposes the point $(x, y) = <<p>>$ with the multipliers $\lambda = <<lambda>>$ for

  $$\begin{aligned}
  \text{minimise}\quad & {<<f>>} \\
  \text{subject to}\quad & {<<constraints[1]>>} && (1) \\
  & {<<constraints[2]>>} && (2)
  \end{aligned}$$

  Write $a \le b$ as $g = a - b \le 0$ and $a \ge b$ as $g = b - a \le 0$, and take $L = f + \lambda_1 g_1 + \lambda_2 g_2$.

parts:
  - prompt: Evaluate $(g_1, g_2)$ at the point.
    check: value
    label: $g$
    answer: <<values>>
    mistakes:
      - answer: "<<[values[1], -values[2]]>>"
        feedback: Constraint 2 is written with $\ge$, so $g_2$ is its right side minus its left.
  - prompt: Evaluate the gradient of $L$ in $(x, y)$ at the point, with the proposed multipliers.
    check: value
    label: $\nabla L$
    answer: <<residual>>
    mistakes:
      - answer: <<residual + 2 lambda[2] a>>
        feedback: Check the sign of $\nabla g_2$. Constraint 2 is written with $\ge$.
      - answer: <<2 p + q>>
        feedback: That is $\nabla f$ alone. Add $\lambda_1 \nabla g_1 + \lambda_2 \nabla g_2$.
  - prompt: Which of the KKT conditions fail for this pair?
    check: value
    choices:
      feasibility: Feasibility
      signs: The signs of the multipliers
      complementarity: Complementary slackness
      stationarity: Stationarity
      none: None
    answer: <<failing>>
    follows: [values, residual]
    conditions:
      - name: feasibility
        holds: contains(typed.value, keys[1]) = fails[1]
        fail: Look again at feasibility, which asks for $g_1 \le 0$ and $g_2 \le 0$.
      - name: signs
        holds: contains(typed.value, keys[2]) = fails[2]
        fail: Look again at the signs in $\lambda = <<lambda>>$. An inequality's multiplier may be zero, but not negative.
      - name: complementarity
        holds: contains(typed.value, keys[3]) = fails[3]
        fail: Look again at complementary slackness, which asks for $\lambda_i g_i = 0$ for each $i$ and nothing more.
      - name: stationarity
        holds: contains(typed.value, keys[4]) = fails[4]
        fail: Look again at stationarity, which asks for $\nabla L = 0$ whatever the signs of the multipliers.
      - name: none
        holds: len(typed.value) = 1 or not contains(typed.value, "none")
        fail: Choose None only on its own.

hints:
  - $\nabla L = \nabla f + \lambda_1 \nabla g_1 + \lambda_2 \nabla g_2$, where $g_2 = <<g[2]>>$.
  - The conditions are $g_i \le 0$, $\lambda_i \ge 0$, $\lambda_i g_i = 0$ and $\nabla L = 0$. Test each on its own.

solution: |
  **(a)** $g_1 = <<g[1]>>$ and $g_2 = <<g[2]>>$, so at the point $g = <<values>>$.

  **(b)** There $\nabla f = <<2 p + q>>$, $\nabla g_1 = <<2 p>>$ and $\nabla g_2 = <<-a>>$. Adding them with the weights
  $1$, $<<lambda[1]>>$ and $<<lambda[2]>>$ gives $\nabla L = <<residual>>$.

  **(c)**

  | condition | values | |
  |---|:-:|---|
  | $g_i \le 0$ | <<values>> | <<verdicts[1]>> |
  | $\lambda_i \ge 0$ | <<lambda>> | <<verdicts[2]>> |
  | $\lambda_i g_i = 0$ | <<products>> | <<verdicts[3]>> |
  | $\nabla L = 0$ | <<residual>> | <<verdicts[4]>> |
