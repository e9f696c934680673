id: pontryagin/tracking-law
version: 1
title: A tracking law
level: exam
variables: [t, x, u, P]

parameters:
  a: integer(-2, 2)
  w: integer(1, 3)
  level: integer(-3, 3)
  slope: nonzero(-3, 3)
derived:
  q: w^2 - a^2
  K: a + w
  ramp: level + slope * t
  rate: K - a
  v: expand(q/rate * (ramp + slope/rate))
  settled: expand(v/rate - diff(v, t)/rate^2)
require:
  - q > 0 and tidy(q * slope/w^2, 3) and tidy(q * level/w, 3)

statement: |
  The system $\dot x = <<a * x + u>>$ should follow $r(t) = <<ramp>>$. We minimise

  $$\int_0^T \left(<<"" if q = 1 else q>>(x - r)^2 + u^2\right) dt.$$

  The end is free, and so far away that we let $T \to \infty$ in the law $u = -Kx + v(t)$.

parts:
  - prompt: Find the gain.
    check: value
    label: $K$
    answer: <<K>>
    conditions:
      - name: Riccati equation
        holds: 2 a * typed.value - typed.value^2 + q = 0
        fail: Here $P = K$, and your value leaves $2AP - P^2 + Q = <<2 a * typed.value - typed.value^2 + q>>$.
    mistakes:
      - answer: <<a - w>>
        feedback: That root of the Riccati equation does not stabilise.
  - prompt: Find the feedforward.
    points: 2
    check: value
    label: $v(t)$
    fields: { value: { variables: [t] } }
    answer: <<v>>
    follows: [K]
    mistakes:
      - answer: <<K * ramp>>
        feedback: That is plain feedback on the error. The optimal input also looks ahead.
      - answer: <<q/w * (ramp - slope/w)>>
        feedback: Yours looks back in time. The equation for $s$ has $-\dot s$ on the left, and runs backwards.
      - answer: <<q/w * ramp>>
        feedback: That would suit a constant reference. Here $\dot s$ is not zero.
  - prompt: Under this law the state approaches an affine function of $t$. Which?
    check: value
    label: $x(t)$
    fields: { value: { variables: [t] } }
    answer: <<settled>>
    follows: [K, v]
    mistakes:
      - answer: <<ramp>>
        feedback: Staying on the reference would take input, which has a price. The optimum keeps an error.
      - answer: <<v/w>>
        feedback: That sets $\dot x = 0$, but the state keeps moving.

hints:
  - The gain is the regulator's. Far from the end, $P$ is the stabilising root of the algebraic Riccati equation.
  - With $B = R = 1$ we have $v = -s$ and $-\dot s = (A - K)s - Qr$. The exponential part dies out backwards from the end, so try an affine $s$.

solution: |
  **(a)** The Riccati equation is $<<expand(2 a * P - P^2 + q)>> = 0$. Its stabilising root gives
  $K = P = <<K>>$, and the pole $<<-w>>$.

  **(b)** With $v = -s$, the equation for $s$ becomes $\dot v = <<"" if w = 1 else w>>v - <<"" if q = 1 else q>>r$. Its exponential solution fades
  backwards from the distant end. What remains is the affine one, $v(t) = <<v>>$. It is proportional to $r(t + <<1/w>>)$: the
  law looks ahead.

  **(c)** The closed loop is $\dot x = <<-w * x>> + v(t)$. Its affine solution is $x = <<settled>>$, and every other one approaches
  it. <<"This is the reference itself." if a = 0 else "This is only a fraction of the reference, since holding the state against the drift takes input.">>
