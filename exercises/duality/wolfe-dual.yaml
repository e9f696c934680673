id: duality/wolfe-dual
version: 1
title: Wolfe's dual of a quadratic program
level: exam
variables: [x, y, lambda1, lambda2]

# The objective is linear in y, so stationarity ties the multipliers together.
parameters:
  a: shuffle([-3, -2, -1, 1, 2, 3], 2)
  best: integer(1, 3, 2)
  height: nonzero(-2, 3)
derived:
  c: sum(best)
  p: "[-dot(a, best)/2, height]"
  b: height - p[1] a
  f: x^2 + c y
  constraints: "[y >= a[i] x + b[i] for i in [1, 2]]"
  L: f + lambda1 (a[1] x + b[1] - y) + lambda2 (a[2] x + b[2] - y)
  slopes: "[2 x + a[1] lambda1 + a[2] lambda2, c - lambda1 - lambda2]"
  xOf: expand(-(a[1] lambda1 + a[2] (c - lambda1))/2)
  reduced: expand(b[1] lambda1 + b[2] (c - lambda1) - xOf^2)
require:
  - tidy(p, 1) and abs(p[1]) <= 2 and abs(a[1] - a[2]) <= 4

problem:
  kind: minimize
  variables: [x, y]
  objective: <<f>>
  constraints: <<constraints>>

statement: |
  Consider

  $$\begin{aligned}
  \text{minimise}\quad & <<f>> \\
  \text{subject to}\quad & <<constraints[1]>> && (1) \\
  & <<constraints[2]>> && (2)
  \end{aligned}$$

  Each $g_i$ is the right side minus the left. Wolfe's dual maximises $L = f + \lambda_1 g_1 + \lambda_2 g_2$ over
  $(x, y, \lambda_1, \lambda_2)$, subject to $\partial L/\partial x = \partial L/\partial y = 0$ and $\lambda \ge 0$.
  Type the multipliers as `lambda1` and `lambda2`.

parts:
  - prompt: Find the two partial derivatives.
    check: value
    fields:
      inX: { label: $\partial L/\partial x$, variables: [x, y, lambda1, lambda2] }
      inY: { label: $\partial L/\partial y$, variables: [x, y, lambda1, lambda2] }
    answer: { inX: "<<slopes[1]>>", inY: "<<slopes[2]>>" }
    mistakes:
      - answer: { inX: "<<4 x - slopes[1]>>", inY: "<<2 c - slopes[2]>>" }
        feedback: The constraints are written with $\ge$, so $y$ enters each $g_i$ with a minus sign.
  - prompt: Use both equations to eliminate $x$, $y$ and $\lambda_2$. Write the dual's objective in $\lambda_1$ alone.
    points: 2
    check: value
    fields:
      value: { label: $L$, variables: [lambda1] }
    answer: <<reduced>>
    mistakes:
      - answer: <<expand(reduced + 2 xOf^2)>>
        feedback: The terms that are linear in $x$ add up to $-2x^2$, so the square ends with a minus sign.
      - answer: <<expand(-xOf^2)>>
        feedback: Keep the constant terms of the constraints, each times its multiplier.
  - prompt: Find the optimal multipliers $(\lambda_1, \lambda_2)$.
    check: duality/optimal
    answer: <<best>>

hints:
  - The equation from $y$ gives $\lambda_2$, and makes $y$ drop out of $L$. The other gives $x$.
  - What remains is a concave parabola, to be maximised where neither multiplier is negative.

solution: |
  **(a)** $\partial L/\partial x = <<slopes[1]>>$ and $\partial L/\partial y = <<slopes[2]>>$.

  **(b)** The second equation gives $\lambda_2 = <<c - lambda1>>$ and removes $y$ from $L$. The first gives $x = <<xOf>>$, and turns
  the terms in $x$ into $x^2 - 2x^2$. So

  $$\begin{aligned} L &= <<-x^2 + b[1] lambda1 + b[2] lambda2>> \\ &= <<reduced>>. \end{aligned}$$

  **(c)** Its derivative $<<diff(reduced, lambda1)>>$ vanishes at $\lambda_1 = <<best[1]>>$, which lies in $[0, <<c>>]$. So
  $\lambda^* = <<best>>$ and $d^* = <<at(reduced, best[1], lambda1)>>$. The feasible point $<<p>>$ has the same value.
