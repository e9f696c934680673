id: lqr/discrete-time
version: 1
title: The Riccati recursion
variables: [x_k, u_k, P]

# Built backwards from the stabilising root.
parameters:
  a: choose([-3, -2, -1, 1, 2, 3])
  r: integer(1, 6)
  root: integer(2, 18)
derived:
  K: a * root/(r + root)
  q: root - a * r * K
  other: -q * r/root
  second: q + a^2 * q * r/(r + q)
require:
  - q > 0 and tidy(q, 2) and tidy(K, 6)

problem: { kind: lqr, time: discrete, A: <<a>>, B: 1, Q: <<q>>, R: <<r>> }

statement: |
  For $x_{k+1} = <<a * x_k + u_k>>$, we minimise

  $$\sum_{k=0}^{T-1} \left(<<q * x_k^2 + r * u_k^2>>\right),$$

  with no cost on the last state $x_T$. The least cost is $Px_0^2$.

parts:
  - prompt: Find $P$ for $T = 2$.
    check: lqr/riccati
    problem: { kind: lqr, time: discrete, A: <<a>>, B: 1, Q: <<q>>, R: <<r>>, horizon: 2 }
    answer: <<second>>
    mistakes:
      - answer: <<q>>
        feedback: That is the cost of one stage. Take another step of the recursion.
      - answer: <<q + a^2 * q>>
        feedback: That is the cost with no input. The first input can lower it.
  - prompt: Find $P$ for an infinite horizon.
    points: 2
    check: lqr/riccati
    answer: <<root>>
    mistakes:
      - answer: <<other>>
        feedback: The quadratic has two roots, and a cost made of squares cannot be negative.
  - prompt: Find the gain $K$ in $u_k = -Kx_k$ for an infinite horizon.
    check: lqr/gain
    answer: <<K>>
    mistakes:
      - answer: <<root/(r + root)>>
        feedback: The factor $A$ is missing. The input acts against $Ax_k$, where the state would go without it.
      - answer: <<-K>>
        feedback: The minus sign is already in $u_k = -Kx_k$.

hints:
  - If the cost from the next state is $P_{k+1}x^2$, minimise $Qx^2 + Ru^2 + P_{k+1}(Ax + u)^2$ over $u$. Start from $P_T = 0$.
  - For an infinite horizon, $P$ is a fixed point of that step.

solution: |
  With $A = <<a>>$, $B = 1$, $Q = <<q>>$ and $R = <<r>>$, one step backwards is

  $$P_k = <<q>> + \frac{<<"" if a^2 * r = 1 else a^2 * r>> P_{k+1}}{<<r>> + P_{k+1}}.$$

  **(a)** From $P_2 = 0$ it gives $P_1 = <<q>>$ and $P_0 = <<second>>$.

  **(b)** A fixed point satisfies $<<P^2 - (root + other) * P - q * r>> = 0$, whose roots are $<<root>>$ and $<<other>>$.
  The cost is the positive one, $P = <<root>>$.

  **(c)** $K = AP/(R + P) = <<K>>$. The pole $A - K = <<a - K>>$ lies inside the unit circle, so this root does stabilise.
