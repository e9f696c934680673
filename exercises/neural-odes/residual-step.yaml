id: neural-odes/residual-step
version: 1
title: Two residual steps
level: warm-up

parameters:
  W: integer(-1, 1, 2, 2)
  V: nonzero(-2, 2, 2, 2)
  z: shuffle([choose([2, 4]), choose([-1, -2, -3])])
  start: integer(-2, 2, 2)
derived:
  b: z - W start
  velocity: V max(z, 0)
  middle: start + velocity/2
  nextZ: W middle + b
  nextVelocity: V max(nextZ, 0)
  finish: middle + nextVelocity/2
require:
  - det(W) != 0 and det(V) != 0
  - max(abs(b)) <= 4
  - 0 < max(nextZ) <= 6 and norm(nextVelocity - velocity) > 0

statement: |
  A residual network takes the steps $x_{k+1} = x_k + h\, V \max(0, W x_k + b)$ with $h = \frac12$. Both its layers have

  $$\begin{gathered} W = <<W>>, \quad b = <<column(b)>>, \\ V = <<V>>. \end{gathered}$$

  The input is $x_0 = <<start>>$.

parts:
  - prompt: Find the state after one layer.
    check: value
    label: $x_1$
    answer: <<middle>>
    mistakes:
      - answer: <<velocity/2>>
        feedback: This is only the correction. A residual layer adds it to its input.
      - answer: <<start + velocity>>
        feedback: The correction is scaled by the step $h$.
      - answer: <<start + V z/2>>
        feedback: The activation turns the negative entry of $W x_0 + b$ into zero.
  - prompt: Find the output.
    check: value
    label: $x_2$
    answer: <<finish>>
    follows: [middle]
    mistakes:
      - answer: <<start + velocity>>
        feedback: The weights are the same, but the state has moved. Evaluate the field again, at $x_1$.

hints:
  - Work from the inside out. Find $W x_0 + b$, apply the activation, and multiply by $V$.
  - The result is a velocity. Follow it from $x_0$ for the time $h$, and then start again from where you are.

solution: |
  **(a)** $W x_0 + b = <<z>>$, which the activation turns into $<<max(z, 0)>>$. Multiplying by $V$ gives the velocity $<<velocity>>$, so

  $$x_1 = <<start>> + \tfrac12 <<velocity>> = <<middle>>.$$

  **(b)** Now $W x_1 + b = <<nextZ>>$ and the velocity is $<<nextVelocity>>$, so

  $$x_2 = <<middle>> + \tfrac12 <<nextVelocity>> = <<finish>>.$$
