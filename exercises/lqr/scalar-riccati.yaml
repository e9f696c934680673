id: lqr/scalar-riccati
version: 1
title: A scalar Riccati equation
level: warm-up
variables: [x, u, P]

# Built backwards from the closed-loop pole, −rate.
parameters:
  a: nonzero(-3, 3)
  b: choose([1, 1, 2, -1])
  r: integer(1, 4)
  rate: integer(2, 5)
derived:
  q: r * (rate^2 - a^2)/b^2
  root: r * (a + rate)/b^2
  other: r * (a - rate)/b^2
  K: b * root/r
  equation: 2 a * P - b^2/r * P^2 + q
require:
  - rate > abs(a) and q <= 36 and tidy([q, root, other], 1)

statement: |
  For $\dot x = <<a * x + b * u>>$, we minimise

  $$\int_0^\infty \left(<<q * x^2 + r * u^2>>\right) dt.$$

parts:
  - prompt: Find the stabilising solution $P$ of the Riccati equation, so that the least cost is $Px_0^2$.
    points: 2
    check: value
    label: $P$
    answer: <<root>>
    conditions:
      - name: Riccati equation
        holds: at(equation, [typed.value], [P]) = 0
        fail: Your $P$ leaves $<<at(equation, [typed.value], [P])>>$ in the Riccati equation, instead of zero.
    mistakes:
      - answer: <<other>>
        feedback: The quadratic has two roots, and a cost made of squares cannot be negative.
      - answer: <<r * (rate - a)/b^2>>
        feedback: Check the sign of the term $2AP$.
      - answer: <<-root>>
        feedback: Some books write the equation for $-P$. Here $Px_0^2$ is the cost itself.
  - prompt: Find the optimal gain $K$ in $u = -Kx$.
    check: value
    label: $K$
    answer: <<K>>
    follows: [root]
    conditions:
      - name: stability
        holds: a - b * typed.value < 0
        fail: Your gain gives $A - BK = <<a - b * typed.value>>$, which is not negative.
    mistakes:
      - answer: <<-K>>
        feedback: The minus sign is already in $u = -Kx$.
      - answer: <<b * root>>
        feedback: That is $BP$. Divide by $R$.
  - prompt: Find the pole of the closed loop.
    check: value
    label: Pole
    answer: <<a - b * K>>
    follows: [K]
    mistakes:
      - answer: <<a + b * K>>
        feedback: With $u = -Kx$, the closed loop is $A - BK$.

hints:
  - With one state, the Riccati equation is $2AP - B^2P^2/R + Q = 0$.
  - Each root gives a gain $K = BP/R$. Keep the one with $A - BK < 0$.

solution: |
  **(a)** With $A = <<a>>$, $B = <<b>>$, $Q = <<q>>$ and $R = <<r>>$, the Riccati equation is

  $$<<equation>> = 0.$$

  Its roots are $<<root>>$ and $<<other>>$, for which $A - B^2P/R$ is $<<-rate>>$ and $<<rate>>$. So $P = <<root>>$ stabilises.

  **(b)** $K = BP/R = <<K>>$.

  **(c)** The pole is $A - BK = <<-rate>>$.
