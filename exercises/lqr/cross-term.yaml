id: lqr/cross-term
version: 1
title: A value function with a cross term
variables: [x, u, P]

# Built backwards from the value function and the gain.
parameters:
  a: integer(-2, 2)
  r: integer(1, 3)
  n: nonzero(-3, 3)
  gain: integer(1, 4)
derived:
  root: r * gain - n
  q: r * gain^2 - 2 a * root
  other: r * (2 a - gain) - n
  V: root * x^2
  K: (at(V, [1], [x]) + n)/r
  rate: q * x^2 + 2 n * x * u + r * u^2
require:
  - root > 0 and gain > a and q * r > n^2 and q <= 30

statement: |
  For $\dot x = <<a * x + u>>$, let $V(x)$ be the least value of

  $$\int_0^\infty \left(<<rate>>\right) dt$$

  when the system starts at $x$.

parts:
  - prompt: Find the value function.
    points: 2
    check: value
    label: $V(x)$
    fields: { value: { variables: [x] } }
    answer: <<V>>
    mistakes:
      - answer: <<other * x^2>>
        feedback: That root of the Riccati equation does not stabilise. The integrand is never negative, so neither is $V$.
      - answer: <<(a * r + sqrt(a^2 * r^2 + q * r)) * x^2>>
        feedback: You left out the cross term.
      - answer: <<root * x^2/2>>
        feedback: This cost has no factor $\tfrac12$.
  - prompt: Find the optimal gain $K$ in $u = -Kx$.
    check: value
    type: number
    label: $K$
    answer: <<K>>
    follows: [V]
    conditions:
      - name: stability
        holds: a - typed.value < 0
        fail: Your gain gives $A - BK = <<a - typed.value>>$, which is not negative.
    mistakes:
      - answer: <<-K>>
        feedback: The minus sign is already in $u = -Kx$.
      - answer: <<root/r>>
        feedback: The cross term also enters the gain, not only the Riccati equation.
      - answer: <<(root + 2 n)/r>>
        feedback: The cost holds $2Nxu$, so $N$ is half the coefficient of $xu$.

hints:
  - Try $V = Px^2$. The integrand plus $V'(x)\,\dot x$ must have the minimum $0$ over $u$.
  - That gives a quadratic equation for $P$. Keep the root whose feedback stabilises.

solution: |
  **(a)** With $V = Px^2$, the expression

  $$<<rate>> + 2Px\,(<<a * x + u>>)$$

  is least at $u = -Kx$ with $K = <<(P + n)/r>>$. Its minimum is zero when

  $$<<q + 2 a * P - (P + n)^2/r>> = 0.$$

  The roots $<<root>>$ and $<<other>>$ give the poles $<<a - K>>$ and $<<K - a>>$. The first is stable, so $V(x) = <<root * x^2>>$.

  **(b)** Putting $P = <<root>>$ into the gain gives $K = <<K>>$.
