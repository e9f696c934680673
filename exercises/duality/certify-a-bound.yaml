id: duality/certify-a-bound
version: 1
title: Trap the optimal value
level: core
variables: [x, y, lambda1, lambda2]

parameters:
  a: nonzero(-2, 2, 2)
  b: integer(-2, 2, 2)
  best: 2 integer(1, 2, 2)
  trial: shuffle([0, 2], 2)
  margin: integer(1, 3)
derived:
  A: "[a, b]"
  p: best * A/2
  levels: A * p
  f: x^2 + y^2
  constraints: "[dot(A[i], [x, y]) >= levels[i] for i in [1, 2]]"
  pull: "[lambda1, lambda2] * A"
  d: dot(levels, [lambda1, lambda2]) - (pull[1]^2 + pull[2]^2)/4
  first: at(d, trial, [lambda1, lambda2])
  optimum: dot(p, p)
  low: optimum - margin
  high: optimum + 2 margin
require:
  - det(A) != 0 and gcd(a) = 1 and gcd(b) = 1
  - optimum <= 34 and low > max(first, 0)

problem:
  kind: minimize
  variables: [x, y]
  objective: <<f>>
  constraints: <<constraints>>

statement: |
  Show that the optimal value of this problem lies between $<<low>>$ and $<<high>>$. You need not solve it.

  $$\begin{aligned}
  \text{minimise}\quad & {<<f>>} \\
  \text{subject to}\quad & {<<constraints[1]>>} && (1) \\
  & {<<constraints[2]>>} && (2)
  \end{aligned}$$

  In $L = f + \lambda_1 g_1 + \lambda_2 g_2$, each $g_i$ is the right side minus the left.

figure:
  description: Circular contours round the origin, and a feasible wedge that does not contain it.
  x: { label: $x$, range: [-8, 8] }
  y: { label: $y$, range: [-8, 8] }
  equal: true
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: objective }
    - { type: region, constraints: <<constraints>>, role: constraint, legend: feasible set }

parts:
  - prompt: Which lower bound do the multipliers $\lambda = <<trial>>$ give?
    check: value
    label: $d(\lambda)$
    answer: <<first>>
    mistakes:
      - answer: <<norm(trial * A)^2/4>>
        feedback: That is $f$ at the minimiser of $L$. The bound is the value of $L$ there.
      - answer: <<dot(levels, trial)>>
        feedback: That is $L$ at the origin. Only the least value of $L$ is a bound.
  - prompt: Give any multipliers whose bound is at least $<<low>>$.
    points: 2
    check: duality/bound
    options: { atLeast: <<low>> }
    answer: <<best>>
    mistakes:
      - answer: <<-best>>
        feedback: Weak duality needs $\lambda_i g_i \le 0$ at every feasible point, and so $\lambda_i \ge 0$.
  - prompt: Give any point which proves that the optimal value is at most $<<high>>$.
    check: conditions
    label: $(x, y)$
    answer: <<p>>
    pick: { point: value }
    conditions:
      - name: feasibility
        holds: min(A * typed.value - levels) >= 0
        pass: Your point is feasible.
        fail: The left sides are $<<A * typed.value>>$ at your point, but must be at least $<<levels>>$. Only a feasible point gives an upper bound.
      - name: value
        holds: dot(typed.value, typed.value) <= high
        pass: Its objective is $<<dot(typed.value, typed.value)>>$.
        fail: Its objective is $<<dot(typed.value, typed.value)>>$, which is above $<<high>>$.
    draw:
      - { type: points, at: "<<[typed.value]>>", role: answer, legend: your point }

hints:
  - For fixed multipliers, $L$ is a sum of two parabolas, one in $x$ and one in $y$. Minimise each.
  - If the minimiser of $L$ violates a constraint, raising that constraint's multiplier a little raises the bound.

solution: |
  $L$ is least at $(x, y) = \frac12 <<pull>>$, which gives

  $$\begin{aligned} d(\lambda) = {} & {<<dot(levels, [lambda1, lambda2])>>} \\ & - \tfrac14 <<pull[1]^2>> - \tfrac14 <<pull[2]^2>>. \end{aligned}$$

  **(a)** At $\lambda = <<trial>>$ this is $<<first>>$.

  **(b)** Any $\lambda \ge 0$ near the top of $d$ will do. Both partial derivatives vanish at $<<best>>$, where $d = <<optimum>>$.

  **(c)** Any feasible point near the corner $<<p>>$ will do. The corner itself has $f = <<optimum>>$, so the two bounds meet.
