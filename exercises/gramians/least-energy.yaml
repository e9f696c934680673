id: gramians/least-energy
version: 1
title: The Gramian and the least energy
variables: [t, s, u, x_1, x_2]

parameters:
  T: integer(1, 3)
  a: choose([-3, -2, -1, 1, 2, 3])
  b: integer(0, 2)
  chosen: nonzero(-3, 3, 2)
derived:
  G: "[b + a * T - a * s, 1]"
  W: "[[b^2 T + a * b * T^2 + a^2 T^3/3, b * T + a * T^2/2], [b * T + a * T^2/2, T]]"
  target: "[[b^2 T + a * b * T^2 + a^2 T^3/3, b * T + a * T^2/2], [b * T + a * T^2/2, T]] * chosen"
  eta: inv(W) * target
  input: expand(eta[1] * (b + a * T - a * t) + eta[2])
  run: 'solve({kind: "response", A: [[0, a], [0, 0]], B: [b, 1], horizon: T, u: typed.value, samples: 61})'
require:
  - tidy(target, 1) and max(abs(target)) <= 12 and W[1, 2] != 0

statement: |
  The system $\dot x = Ax + Bu$ has

  $$A = <<[[0, a], [0, 0]]>>, \quad B = <<column([b, 1])>>.$$

  It starts at $0$, and must reach $<<target>>$ at time $T = <<T>>$.

figure:
  description: The state plane, with the start at the origin and the target.
  x: { label: $x_1$, range: ["<<min(target[1], 0) - 4>>", "<<max(target[1], 0) + 4>>"] }
  y: { label: $x_2$, range: ["<<min(target[2], 0) - 4>>", "<<max(target[2], 0) + 4>>"] }
  marks:
    - { type: points, at: [[0, 0]], role: iterate, legend: start }
    - { type: points, at: [<<target>>], role: optimum, legend: target }

parts:
  - prompt: Find the Gramian $W = \int_0^T G(s)G(s)^\top ds$, where $G(s) = e^{A(T - s)}B$.
    points: 2
    check: value
    label: $W$
    answer: <<W>>
    conditions:
      - name: symmetry
        holds: typed.value = typed.value'
        fail: A Gramian is symmetric, but your corners are $<<typed.value[1, 2]>>$ and $<<typed.value[2, 1]>>$.
    mistakes:
      - answer: <<T * outer([b, 1], [b, 1])>>
        feedback: That leaves out the drift. Each push is carried on by $e^{A(T - s)}$.
      - answer: <<[[b^2 T - a * b * T^2 + a^2 T^3/3, b * T - a * T^2/2], [b * T - a * T^2/2, T]]>>
        feedback: That is the Gramian with $e^{-As}$, which some books use. Here it is $e^{A(T - s)}$.
  - prompt: Find the input of least energy $\int_0^T u^2\,dt$.
    points: 2
    check: value
    label: $u(t)$
    fields: { value: { type: expression, variables: [t] } }
    options: { domain: { t: [0, <<T>>] } }
    answer: <<input>>
    follows: [W]
    conditions:
      - name: target
        holds: (norm(run.end - target) <= norm(target)/1000) if run.status = "solved" else false
        pass: Your input reaches the target, with the energy $<<run.energy>>$. Another needs less.
        fail: <<"Your input ends at <<run.end>>." if run.status = "solved" else "Your input is not defined throughout.">>
    draw:
      - { type: path, through: <<run.motion.x>>, role: answer, legend: your path }
    mistakes:
      - answer: <<eta[1] * (b + a * t) + eta[2]>>
        feedback: Time is reversed. The input is $G(t)^\top\eta$, and $G(t)$ holds $T - t$.
      - answer: <<target[1] * (b + a * T - a * t) + target[2]>>
        feedback: Solve $W\eta = d$ first. The input is $G(t)^\top\eta$, not $G(t)^\top d$.
  - prompt: How large is that energy?
    check: value
    label: Energy
    answer: <<dot(eta, target)>>
    follows: [W]
    mistakes:
      - answer: <<target * W * target>>
        feedback: The energy is $d^\top W^{-1}d$. A larger Gramian makes steering cheaper.

hints:
  - Since $A^2 = 0$, the series for the exponential stops after two terms.
  - Solve $W\eta = d$, where $d$ is the target. The input and its energy both follow from $\eta$.

solution: |
  **(a)** Since $A^2 = 0$, we have $G(s) = B + (T - s)AB = <<G>>$. Integrating the products of its entries over $[0, <<T>>]$ gives

  $$W = <<W>>.$$

  **(b)** The start is $0$, so $d = <<target>>$, and $W\eta = d$ gives $\eta = <<eta>>$. Then
  $u(t) = G(t)^\top\eta = <<input>>$.

  **(c)** The energy is $\eta^\top d = <<dot(eta, target)>>$.
