id: lqr/cost-of-a-gain
version: 1
title: What a gain costs
variables: [p_1, p_2, p_3]

parameters:
  a: integer(-1, 1, 2)
  k: integer(1, 3, 2)
  q: integer(1, 5, 2)
  x0: nonzero(-2, 2, 2)
derived:
  A: "[[0, 1], a]"
  c: k - a
  F: "[[0, 1], -c]"
  W: diag(q) + outer(k, k)
  cross: W[1, 1]/(2 c[1])
  last: (W[2, 2] + 2 cross)/(2 c[2])
  P: "[[c[1] * last + c[2] * cross - W[1, 2], cross], [cross, last]]"
  residual: F' * typed.value + typed.value * F + W
  loop: '{kind: "closed-loop", A: A, B: [0, 1], K: [k], Q: diag(q), R: 1}'
require:
  - min(c) > 0
  - tidy(P, 2) and norm(P[2] - k) > 0

statement: |
  The system $\dot x = Ax + Bu$ runs under the stabilising feedback $u = -Kx$, at the cost
  $J = \int_0^\infty (x^\top Qx + u^2)\,dt$. Here

  $$A = <<A>>, \quad B = <<column([0, 1])>>,$$

  $$K = <<[k]>>, \quad Q = <<diag(q)>>.$$

parts:
  - prompt: Find the symmetric matrix $P_K$ for which $J = x_0^\top P_K x_0$ from every start.
    points: 2
    check: value
    label: $P_K$
    answer: <<P>>
    conditions:
      - name: Lyapunov equation
        holds: flatten(residual) = zeros(4)
        fail: With $F = A - BK$, your matrix gives $F^\top P_K + P_KF + Q + K^\top K = <<residual>>$, which should be zero.
    mistakes:
      - answer: "<<solve(loop, {R: 0}).P>>"
        feedback: You left out the cost of the input, $u^2 = x^\top K^\top Kx$.
      - answer: <<-P>>
        feedback: The sign is reversed. The cost still to come falls at the rate at which cost is paid.
  - prompt: Find the cost from $x_0 = <<x0>>$.
    check: value
    label: $J$
    answer: <<x0 * P * x0>>
    follows: [P]
    mistakes:
      - answer: <<x0 * P * x0 - prod(x0) * cross>>
        feedback: The entry off the diagonal counts twice in $x_0^\top P_K x_0$.
      - answer: <<x0 * P * x0/2>>
        feedback: This cost has no factor $\tfrac12$.
  - prompt: Find the improved gain $R^{-1}B^\top P_K$, where $R = 1$.
    check: value
    label: New gain
    answer: <<P[2]>>
    follows: [P]
    mistakes:
      - answer: <<-P[2]>>
        feedback: The minus sign is already in $u = -Kx$.

hints:
  - Along the closed loop $\dot x = (A - BK)x$, the cost is paid at the rate $x^\top (Q + K^\top K)x$.
  - The derivative of $x^\top P_K x$ must be minus that rate. This gives three linear equations.

solution: |
  **(a)** Let $F = A - BK$ and $W = Q + K^\top K$:

  $$F = <<F>>, \quad W = <<W>>.$$

  For $P_K = <<[[p_1, p_2], [p_2, p_3]]>>$, the Lyapunov equation $F^\top P_K + P_KF + W = 0$ reads

  $$\begin{aligned}
  0 &= {<<W[1, 1] - 2 c[1] * p_2>>}, \\
  0 &= {<<W[2, 2] + 2 p_2 - 2 c[2] * p_3>>}, \\
  0 &= {<<W[1, 2] + p_1 - c[2] * p_2 - c[1] * p_3>>}.
  \end{aligned}$$

  Solving from the top gives $P_K = <<P>>$.

  **(b)** $J = x_0^\top P_K x_0 = <<x0 * P * x0>>$.

  **(c)** $B^\top P_K$ is the last row, $<<P[2]>>$. It differs from $K$, so $K$ was not optimal.
