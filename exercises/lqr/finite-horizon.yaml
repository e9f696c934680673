id: lqr/finite-horizon
version: 1
title: A finite horizon
level: exam
variables: [t, x, u, w]

parameters:
  a: nonzero(-2, 2)
  r: integer(1, 3)
  s: integer(1, 5)
  T: integer(1, 3)
  x0: integer(2, 4)
derived:
  P: r * s/(r + s * T - s * t)
  start: r * s/(r + s * T)
  c: 2 a * r/s - 1
  drifting: 2 a * r/(1 + c * exp(2 a * (t - T)))
require:
  - c != 0 and tidy(c, 2)

statement: |
  For $\dot x = u$, we minimise

  $$<<"" if s = 1 else s>> x(<<T>>)^2 + \int_0^{<<T>>} <<r * u^2>>\,dt.$$

  The least cost that remains from the state $x$ at time $t$ is $P(t)x^2$.

parts:
  - prompt: Find $P(t)$ for $0 \le t \le <<T>>$.
    points: 2
    check: value
    label: $P(t)$
    fields: { value: { variables: [t] } }
    options: { domain: { t: [0, <<T>>] } }
    answer: <<P>>
    conditions:
      - name: terminal value
        holds: at(typed.value, [T], [t]) = s
        fail: At $t = <<T>>$ your function is $<<at(typed.value, [T], [t])>>$, which is not the terminal weight.
    mistakes:
      - answer: <<r * s/(r + s * t)>>
        feedback: Your $t$ is the time that is left. The Riccati equation runs backwards from the end.
      - answer: <<-P>>
        feedback: Some books write the equation for $-P$. Here $P(t)x^2$ is the cost itself.
  - prompt: Find the least cost from $x(0) = <<x0>>$.
    check: value
    type: number
    label: Cost
    answer: <<at(P, [0], [t]) * x0^2>>
    follows: [P]
    mistakes:
      - answer: <<s * x0^2>>
        feedback: That is the cost of doing nothing. Use $P$ at the start, not at the end.
      - answer: <<start * x0>>
        feedback: The cost is quadratic in the state.
  - prompt: Find $P(t)$ for the same cost and the system $\dot x = <<a * x + u>>$.
    points: 2
    check: value
    label: $P(t)$
    fields: { value: { variables: [t] } }
    options: { domain: { t: [0, <<T>>] } }
    answer: <<drifting>>
    conditions:
      - name: terminal value
        holds: at(typed.value, [T], [t]) = s
        fail: At $t = <<T>>$ your function is $<<at(typed.value, [T], [t])>>$, which is not the terminal weight.
    mistakes:
      - answer: <<2 a * r/(1 + c * exp(2 a * (T - t)))>>
        feedback: Time runs the wrong way. The left side of the Riccati equation is $-\dot P$.

hints:
  - With one state, $-\dot P = 2AP - B^2P^2/R + Q$, and $P$ ends at the terminal weight. Here $Q = 0$.
  - The reciprocal $w = 1/P$ obeys a linear equation.

solution: |
  With $Q = 0$ and $B = 1$, the Riccati equation is $-\dot P = 2AP - P^2/R$. For $w = 1/P$ it becomes
  $\dot w = 2Aw - 1/R$, with $w(<<T>>) = <<1/s>>$.

  **(a)** For $A = 0$, $\dot w = <<-1/r>>$, so $w = <<1/s + (T - t)/r>>$ and

  $$P(t) = <<P>>.$$

  **(b)** The cost is $P(0)x(0)^2 = <<start>> \cdot <<x0^2>> = <<start * x0^2>>$.

  **(c)** Now $\dot w = <<2 a * w - 1/r>>$, which has the constant solution $<<1/(2 a * r)>>$. Adding the exponential that
  meets the terminal value gives $w = <<1/(2 a * r) + c/(2 a * r) * exp(2 a * (t - T))>>$, so

  $$P(t) = <<drifting>>.$$
