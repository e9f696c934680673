id: gramians/reach-a-target
version: 1
title: Any input that arrives
variables: [t, u, x_1, x_2]

parameters:
  T: integer(1, 3)
  b: integer(1, 2)
  alpha: integer(-4, 4)
  beta: choose([-6, -3, -2, 2, 3, 6])
  x0: "[integer(-3, 3), nonzero(-2, 2)]"
derived:
  input: alpha + beta * t
  drift: "[x0[1] + T * x0[2], x0[2]]"
  gap: b * [alpha * T^2/2 + beta * T^3/6, alpha * T + beta * T^2/2]
  target: drift + gap
  system: '{kind: "response", A: [[0, 1], [0, 0]], B: [0, b], x0: x0, horizon: T, samples: 61}'
  theirs: "solve(system, {u: typed.u}).motion.x"
  best: "solve(system, {u: input, samples: 13}).motion.x"
  low: min(concat(best'[1], [drift[1]])) - 2
  high: max(concat(best'[1], [drift[1]])) + 2
require:
  - tidy(target, 1) and max(abs(target)) <= 6 and norm(target - x0) >= 2 and norm(gap) >= 2

problem:
  kind: steering
  A: [[0, 1], [0, 0]]
  B: [0, <<b>>]
  x0: <<x0>>
  target: <<target>>
  horizon: <<T>>

statement: |
  A trolley obeys $\dot x_1 = x_2$ and $\dot x_2 = <<b * u>>$. It starts at $x(0) = <<x0>>$, and must be at $<<target>>$ at time
  $T = <<T>>$.

figure:
  description: The plane of position and velocity, with the start and the target.
  x: { label: position $x_1$, range: [<<low>>, <<high>>] }
  y: { label: velocity $x_2$, range: ["<<min(best'[2]) - 3>>", "<<max(best'[2]) + 3>>"] }
  marks:
    - { type: points, at: [<<x0>>], role: iterate, legend: start }
    - { type: points, at: [<<target>>], role: optimum, legend: target }

parts:
  - prompt: Where would it be at time $T$ with no input?
    check: value
    label: $x(T)$
    answer: <<drift>>
    mistakes:
      - answer: <<x0>>
        feedback: The trolley is moving at the start, and nothing slows it down.
  - prompt: Give any input that takes it to the target. Cases are welcome, as in `2 if t < 1 else -3`.
    points: 2
    check: steering/input
    answer: <<input>>
    draw:
      - { type: path, through: <<theirs>>, role: answer, legend: your path }
      - { type: points, at: ["<<theirs[len(theirs)]>>"], role: answer }
    mistakes:
      - answer: <<formula(gap[2]/(b * T))>>
        feedback: A constant input can set the final velocity, but not the position as well. Give it two free numbers.
      - answer: <<alpha + beta * (T - t)>>
        feedback: Your input runs backwards in time. A push at time $t$ acts on the position for the time $T - t$ that is left.

hints:
  - There are two conditions, so try an input with two unknowns, such as $u = \alpha + \beta t$, or two constant pieces.
  - Integrate once for the velocity and again for the position. Keep the initial values.

solution: |
  **(a)** The velocity stays at $<<x0[2]>>$, so the trolley drifts to $<<drift>>$.

  **(b)** The input must supply the gap $<<gap>>$. Try $u = \alpha + \beta t$. Integrating twice and once gives

  $$<<b * [[T^2/2, T^3/6], [T, T^2/2]]>> \begin{bmatrix} \alpha \\ \beta \end{bmatrix} = <<column(gap)>>.$$

  So $u(t) = <<input>>$. Many other inputs arrive too. This one has the least energy, since the Gramian's input is also
  affine in $t$.
