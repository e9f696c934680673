id: lqr/two-states
version: 1
title: The regulator for two states
variables: [p_1, p_2, p_3, s]

# Built backwards: choose the gain, and read Q off the diagonal of the Riccati equation.
parameters:
  a: integer(-2, 2, 2)
  k: integer(1, 5, 2)
  r: integer(1, 2)
derived:
  A: "[[0, 1], a]"
  q: r * [k[1]^2 - 2 a[1] * k[1], k[2]^2 - 2 a[2] * k[2] - 2 k[1]]
  P: r * [[k[1] * k[2] - a[1] * k[2] - a[2] * k[1], k[1]], k]
  flipped: 2 a[2] - k[2]
  other: r * [[k[1] * flipped - a[1] * flipped - a[2] * k[1], k[1]], [k[1], flipped]]
require:
  - k > a and q[1] > 0 and q[2] >= 0 and max(q) <= 20

problem: { kind: lqr, A: <<A>>, B: [0, 1], Q: <<diag(q)>>, R: <<r>> }

statement: |
  Minimise $\int_0^\infty (x^\top Qx + Ru^2)\,dt$ for $\dot x = Ax + Bu$, where

  $$A = <<A>>, \quad B = <<column([0, 1])>>,$$

  $$Q = <<diag(q)>>, \quad R = <<r>>.$$

parts:
  - prompt: Find the stabilising solution $P$ of the Riccati equation.
    points: 3
    check: lqr/riccati
    answer: <<P>>
    mistakes:
      - answer: <<other>>
        feedback: Take the other root for the last diagonal entry. The stabilising solution is positive semidefinite.
      - answer: <<-P>>
        feedback: Some books write the equation for $-P$. Here $x_0^\top Px_0$ is the cost itself.
  - prompt: Find the optimal gain $K$ in $u = -Kx$.
    check: value
    label: $K$
    answer: <<[P[2]/r]>>
    follows: [P]
    conditions:
      - name: stability
        holds: typed.value[1] > a
        fail: Your gain gives $A - BK = <<[A[1], a - typed.value[1]]>>$, which is not stable.
    mistakes:
      - answer: <<[-k]>>
        feedback: The minus sign is already in $u = -Kx$.
      - answer: <<[r * k]>>
        feedback: That is $B^\top P$. Divide by $R$.

hints:
  - Write out the three different entries of $A^\top P + PA - PBR^{-1}B^\top P + Q = 0$ for a symmetric $P$.
  - The top left entry has only one unknown. Go on to the bottom right, and keep the roots that make $A - BK$ stable.

solution: |
  **(a)** Let $P = <<[[p_1, p_2], [p_2, p_3]]>>$. The entries $(1, 1)$, $(2, 2)$ and $(1, 2)$ of the Riccati equation are

  $$\begin{aligned}
  0 &= {<<2 a[1] * p_2 - p_2^2/r + q[1]>>}, \\
  0 &= {<<2 p_2 + 2 a[2] * p_3 - p_3^2/r + q[2]>>}, \\
  0 &= {<<p_1 + a[2] * p_2 + a[1] * p_3 - p_2 * p_3/r>>}.
  \end{aligned}$$

  The closed loop is stable exactly when $p_2 > <<r * a[1]>>$ and $p_3 > <<r * a[2]>>$, since both lower coefficients of its
  characteristic polynomial must be positive. So of the roots $<<P[1, 2]>>$ and $<<r * (2 a[1] - k[1])>>$ of the first
  equation we keep $p_2 = <<P[1, 2]>>$. The second then has the roots $<<P[2, 2]>>$ and $<<r * flipped>>$, and we keep
  $p_3 = <<P[2, 2]>>$. The third gives $p_1$:

  $$P = <<P>>.$$

  **(b)** $K = R^{-1}B^\top P = <<[k]>>$. The closed loop has the characteristic polynomial
  $<<s^2 + (k[2] - a[2]) * s + (k[1] - a[1])>>$.
