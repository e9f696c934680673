id: newton/bfgs-update
version: 1
title: A BFGS update
level: exam

parameters:
  p: integer(-3, 3, 2)
  g0: integer(-3, 3, 2)
  change: nonzero(-3, 3, 2)
derived:
  s: -g0
  y: change
  x1: p + s
  g1: g0 + y
  rho: 1/dot(s, y)
  V: eye(2) - rho outer(y, s)
  H: V' V + rho outer(s, s)
  direction: -H g1
require:
  - contains([1, 2, 4, 5], dot(s, y)) and det([s, y]) != 0
  - dot(g1, s) != 0 and abs(dot(g1, s)) < dot(s, s) and max(abs(flatten(H))) < 8 and max(abs(direction)) < 12

statement: |
  BFGS keeps an estimate $H$ of the inverse Hessian, starting from $H_0 = I$. Its first step leads from $x_0 = <<p>>$, where the
  gradient is $<<g0>>$, to $x_1 = <<x1>>$, where it is $<<g1>>$. With the step $s$ and the change of gradient $y$, the update is

  $$H_1 = V^\top H_0 V + \rho\, s s^\top,$$

  where $\rho = 1/s^\top y$ and $V = I - \rho\, y s^\top$.

parts:
  - prompt: Find $s^\top y$, which must be positive for the update to be positive definite.
    check: value
    label: $s^\top y$
    answer: <<dot(s, y)>>
    mistakes:
      - answer: <<dot(s, g1)>>
        feedback: $y$ is the change in the gradient, not the new gradient.
      - answer: <<-dot(s, y)>>
        feedback: Take both differences in the same order, new minus old.
  - prompt: Find $H_1$.
    points: 2
    check: value
    label: $H_1$
    answer: <<H>>
    conditions:
      - name: symmetry
        holds: typed.value[1, 2] = typed.value[2, 1]
        fail: The update keeps $H$ symmetric, but your matrix is not.
      - name: secant equation
        holds: typed.value y = s
        fail: Your matrix sends $y$ to $<<typed.value y>>$, but $H_1 y$ must be $s$.
    mistakes:
      - answer: <<inv(H)>>
        feedback: That is the estimate of the Hessian itself. $H_1$ estimates its inverse.
      - answer: <<V V' + rho outer(s, s)>>
        feedback: You have formed $V V^\top$. Check which of $y s^\top$ and $s y^\top$ stands on the right.
      - answer: <<V' V>>
        feedback: The term $\rho\, s s^\top$ is missing.
  - prompt: Find the next search direction, without rescaling it.
    check: value
    label: $d_1$
    answer: <<direction>>
    follows: [H]
    mistakes:
      - answer: <<H g1>>
        feedback: That direction climbs. A minus sign is missing.
      - answer: <<-inv(H) g1>>
        feedback: $H_1$ stands for the inverse Hessian already, so multiply by it.

hints:
  - $s = x_1 - x_0$ and $y = \nabla f(x_1) - \nabla f(x_0)$. The product $y s^\top$ is a matrix, with entries $y_i s_j$.
  - Check your work with $V y = 0$ and $H_1 y = s$.
  - The direction imitates Newton's, $-\nabla^2 f^{-1} \nabla f$.

solution: |
  **(a)** $s = <<s>>$ and $y = <<y>>$, so $s^\top y = <<dot(s, y)>>$.

  **(b)** With $\rho = <<rho>>$ we get $V = <<V>>$, and

  $$\begin{aligned} H_1 &= <<V' V>> + <<rho outer(s, s)>> \\ &= <<H>>. \end{aligned}$$

  As a check, $H_1 y = <<H y>> = s$.

  **(c)** $d_1 = -H_1 \nabla f(x_1) = <<direction>>$. Its slope is $<<dot(direction, g1)>>$, so it descends.
