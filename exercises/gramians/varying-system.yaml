id: gramians/varying-system
version: 1
title: Steering a system that varies
level: exam
variables: [t, s, c]

parameters:
  a: nonzero(-3, 3)
  b: integer(-2, 2)
  k: nonzero(-2, 2)
  alpha: integer(-6, 6)
  beta: choose([-12, -6, 6, 12])
derived:
  A: "[[0, a], [0, 0]]"
  M0: "[b + c * t, 1]"
  M1: "[a - c, 0]"
  used: a + k
  G: "[b + a + k * s, 1]"
  system: "[[b + a + k/2, (b + a)/2 + k/3], [1, 1/2]]"
  target: system * [alpha, beta]
  theirs: 'solve({kind: "response", A: A, B: [b + used * t, 1], horizon: 1, u: typed.u, samples: 61}).motion.x'
require:
  - used != 0 and tidy(target, 1) and max(abs(target)) <= 6 and norm(target) >= 2

problem:
  kind: steering
  A: <<A>>
  B: <<[b + used * t, 1]>>
  target: <<target>>
  horizon: 1

statement: |
  For a constant $c$, the system $\dot x = Ax + B(t)u$ has

  $$A = <<A>>, \quad B(t) = <<column(M0)>>.$$

figure:
  description: The state plane, with the start at the origin and the target of the last part.
  x: { label: $x_1$, range: ["<<min(target[1], 0) - 5>>", "<<max(target[1], 0) + 5>>"] }
  y: { label: $x_2$, range: ["<<min(target[2], 0) - 4>>", "<<max(target[2], 0) + 4>>"] }
  marks:
    - { type: points, at: [[0, 0]], role: iterate, legend: start }
    - { type: points, at: [<<target>>], role: optimum, legend: target }

parts:
  - prompt: Find $M_1 = AB - \dot B$, in terms of $c$.
    check: value
    label: $M_1$
    fields: { value: { variables: [c, t] } }
    answer: <<M1>>
    mistakes:
      - answer: <<[a + c, 0]>>
        feedback: The derivative is subtracted, since $\Phi(T, s)$ is differentiated in its second argument.
      - answer: <<[formula(a), 0]>>
        feedback: That is $AB$, as in Kalman's test. Here $B$ varies, so its derivative counts too.
  - prompt: For which $c$ is the system not controllable on $[0, 1]$?
    check: value
    label: $c$
    answer: <<a>>
    conditions:
      - name: rank
        holds: typed.value = a
        fail: For your $c$, $\det[M_0 \;\; M_1] = <<typed.value - a>>$, so the rank test proves controllability.
    mistakes:
      - answer: <<-a>>
        feedback: Check the sign of $\dot B$ in $M_1$.
  - prompt: Let $c = <<used>>$. Give any input that leads from $x(0) = 0$ to $x(1) = <<target>>$.
    points: 2
    check: steering/input
    answer: <<alpha + beta * t>>
    draw:
      - { type: path, through: <<theirs>>, role: answer, legend: your path }
      - { type: points, at: ["<<theirs[len(theirs)]>>"], role: answer }
    mistakes:
      - answer: <<formula(target[2])>>
        feedback: A constant input settles $x_2(1)$ and leaves no freedom for $x_1(1)$.

hints:
  - The rank test can only prove controllability. Where it fails, look at $G(s) = e^{A(1 - s)}B(s)$.
  - The end state is $\int_0^1 G(s)u(s)\,ds$. Try $u = \alpha + \beta t$.

solution: |
  **(a)** $AB = <<[a, 0]>>$ and $\dot B = (c, 0)$, so $M_1 = <<M1>>$.

  **(b)** $\det[M_0 \;\; M_1] = <<c - a>>$, so the system is controllable unless $c = <<a>>$. For that value,
  $G(s) = e^{A(1 - s)}B(s) = <<[a + b, 1]>>$ is constant. Every push ends up on one line, and the Gramian has rank 1.

  **(c)** Now $G(s) = <<G>>$. For $u = \alpha + \beta t$, the end state $\int_0^1 Gu$ is

  $$<<system>> \begin{bmatrix} \alpha \\ \beta \end{bmatrix} = <<column(target)>>.$$

  So $u(t) = <<alpha + beta * t>>$ is one input that arrives.
