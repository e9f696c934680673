id: controllability/bang-bang
version: 1
title: The edge of a reachable set
level: exam
variables: [x_1, x_2, u, t]

parameters:
  b: integer(1, 4)
  T: integer(3, 6)
  c: integer(1, 4)
derived:
  switch: T - c
  goal: x_1 - c * x_2
  end: b * [T^2/2 - (T - switch)^2, 2 switch - T]
  best: b * (switch^2 + c^2)/2
require:
  - c < T and 2 c != T

statement: |
  A trolley obeys $\dot x_1 = x_2$ and $\dot x_2 = <<b * u>>$, with $\lvert u(t) \rvert \le 1$. It starts at rest at the
  origin. We want $<<goal>>$ to be as large as possible at time $T = <<T>>$.

parts:
  - prompt: The best input changes sign once. When?
    check: value
    label: Time
    answer: <<switch>>
    mistakes:
      - answer: <<c>>
        feedback: That is the time left at the switch. The input at time $t$ acts through $e^{A(T - t)}$.
      - answer: <<T/2>>
        feedback: Switching halfway brings the trolley to rest, which is a different aim.
  - prompt: Which state does it reach?
    check: value
    label: $x(T)$
    answer: <<end>>
    follows: [switch]
    mistakes:
      - answer: <<-end>>
        feedback: That is the opposite edge of the set. Check the sign with which the input starts.
  - prompt: What is the largest value of $<<goal>>$?
    check: value
    label: Maximum
    answer: <<end[1] - c * end[2]>>
    follows: [end]
    mistakes:
      - answer: <<b * abs(T^2/2 - c * T)>>
        feedback: That is the best constant input. Integrate the absolute value of the weight of $u(t)$.

hints:
  - In $\dot x = Ax + Bu$ we have $A^2 = 0$, so $e^{As} = I + As$. Write $x(T)$ as an integral of the input.
  - The aim is $\int_0^T w(t)\,u(t)\,dt$ for some function $w$. Choose $u(t)$ for each $t$ separately.

solution: |
  Since $e^{As}B = <<"" if b = 1 else b>>(s, 1)$, the aim is $\int_0^{<<T>>} w(t)\,u(t)\,dt$ with
  $w(t) = <<b * (switch - t)>>$.

  **(a)** The best input is the sign of $w$. It is $+1$ until $t = <<switch>>$, and $-1$ afterwards.

  **(b)** At the switch the state is $<<b * [switch^2/2, switch]>>$. Braking for the remaining time of $<<c>>$ leads to
  $x(T) = <<end>>$.

  **(c)** There $<<goal>> = <<best>>$. This is also $\int_0^{<<T>>} \lvert w(t) \rvert\,dt$, the area of two triangles.
