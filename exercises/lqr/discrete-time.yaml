id: lqr/discrete-time
version: 1
title: The Riccati recursion
variables: [x_k, u_k, P]

# Built backwards from the stabilising root.
parameters:
  a: choose([-2, -3/2, -1, -1/2, 1/2, 1, 3/2, 2])
  r: integer(1, 6)
  root: integer(2, 18)
derived:
  K: a * root/(r + root)
  q: root - a * r * K
  other: -q * r/root
  second: q + a^2 * q * r/(r + q)
require:
  - q > 0 and tidy(q, 2) and tidy(K, 6) and tidy(second, 20)
  # The finite horizon must not pass for a rounding of the infinite one.
  - root - second > root/25

statement: |
  For $x_{k+1} = <<a * x_k + u_k>>$, we minimise

  $$\sum_{k=0}^{T-1} \left(<<q * x_k^2 + r * u_k^2>>\right),$$

  with no cost on the last state $x_T$. The least cost is $Px_0^2$.

parts:
  - prompt: Find $P$ for $T = 2$.
    check: value
    label: $P$
    answer: <<second>>
    mistakes:
      - answer: <<q>>
        feedback: That is the cost of one stage. Take another step of the recursion.
      - answer: <<q + a^2 * q>>
        feedback: That is the cost with no input. The first input can lower it.
      - answer: <<root>>
        feedback: That is the limit for an infinite horizon. Take only two steps, from $P_2 = 0$.
  - prompt: Find $P$ for an infinite horizon.
    points: 2
    check: value
    label: $P$
    answer: <<root>>
    conditions:
      - name: fixed point
        holds: (typed.value - q) * (r + typed.value) = a^2 * r * typed.value
        fail: <<"One step of the recursion moves your $P$ to $<<q + a^2 * r * typed.value/(r + typed.value)>>$." if typed.value >= 0 else "Your $P$ is not a fixed point of the recursion.">>
    mistakes:
      - answer: <<other>>
        feedback: The quadratic has two roots, and a cost made of squares cannot be negative.
      - answer: <<r * a + sqrt(r^2 * a^2 + q * r)>>
        feedback: That solves the Riccati equation of continuous time.
  - prompt: Find the gain $K$ in $u_k = -Kx_k$ for an infinite horizon.
    check: value
    label: $K$
    answer: <<K>>
    follows: [root]
    conditions:
      - name: stability
        holds: abs(a - typed.value) < 1
        fail: Your gain gives the pole $A - BK = <<a - typed.value>>$, which is not inside the unit circle.
    mistakes:
      - answer: <<root/r>>
        feedback: That is $R^{-1}B^\top P$, the gain of continuous time.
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
