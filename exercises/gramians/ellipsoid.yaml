id: gramians/ellipsoid
version: 1
title: Cheap and dear directions
variables: [x_1, x_2]

parameters:
  rates: shuffle([1, 2, 3, 4], 2)
  B: nonzero(-6, 6, 2)
  d: nonzero(-2, 2, 2)
derived:
  A: diag(-rates)
  W: "[[B[i] * B[j]/(rates[i] + rates[j]) for j in range(2)] for i in range(2)]"
  price: d * inv(W) * d
require:
  - tidy(W, 2) and tidy(price, 9) and price < 100

statement: |
  The stable system $\dot x = Ax + Bu$ starts at $0$, with

  $$A = <<A>>, \quad B = <<column(B)>>.$$

  It may take as long as it likes. The energy of an input is $\int u^2\,dt$.

parts:
  - prompt: Find the limit $W$ of the controllability Gramian as $T \to \infty$.
    check: value
    label: $W$
    answer: <<W>>
    conditions:
      - name: Lyapunov equation
        holds: A * typed.value + typed.value * A + outer(B, B) = zeros(2, 2)
        fail: For your matrix, $AW + WA^\top + BB^\top = <<A * typed.value + typed.value * A + outer(B, B)>>$.
    mistakes:
      - answer: <<diag([W[1, 1], W[2, 2]])>>
        feedback: One input drives both states, so $BB^\top$ is not diagonal, and neither is $W$.
  - prompt: What does the least energy for reaching $<<d>>$ tend to?
    check: value
    label: Energy
    answer: <<price>>
    follows: [W]
    mistakes:
      - answer: <<d[1]^2/W[1, 1] + d[2]^2/W[2, 2]>>
        feedback: That would be the price if each state had an input of its own. Invert the whole matrix.
      - answer: <<d * W * d>>
        feedback: The energy is $d^\top W^{-1}d$, with the inverse.
  - prompt: With an energy of at most 1, what is the supremum of the $x_1$ that can be reached? The value of $x_2$ does not matter.
    check: value
    label: $\sup x_1$
    answer: <<sqrt(W[1, 1])>>
    follows: [W]
    mistakes:
      - answer: <<sqrt(det(W)/W[2, 2])>>
        feedback: That is where the ellipse meets the axis $x_2 = 0$. It reaches further out elsewhere.
      - answer: <<W[1, 1]>>
        feedback: Energy is quadratic, so distances go with a square root.

hints:
  - The limit solves $AW + WA^\top + BB^\top = 0$. For a diagonal $A$, each entry has an equation of its own.
  - If $x_2$ does not matter, the first equation is a system with one state, and has a Gramian of its own.

solution: |
  **(a)** Entry $(i, j)$ of the Lyapunov equation is $(a_{ii} + a_{jj})w_{ij} + b_ib_j = 0$. So

  $$W = <<W>>.$$

  **(b)** Solving $W\eta = <<d>>$ gives $\eta = <<inv(W) * d>>$, and the energy is $\eta^\top d = <<price>>$.

  **(c)** The first state alone has the Gramian $w_{11} = <<W[1, 1]>>$, so reaching $x_1$ takes the energy $x_1^2/w_{11}$.
  That is 1 for $x_1 = <<sqrt(W[1, 1])>>$: the edge of the ellipse's shadow on the first axis.
