id: neural-networks/vanishing-gradient
version: 1
title: A gradient through many layers
level: exam

parameters:
  w: choose([1, 2, 3, 6, 8, 12, -2, -3, -6, -8])
  L: integer(3, 6)
derived:
  factor: w/4
require:
  - tidy(factor^(L - 1)/4, 256)

statement: |
  A chain of <<L>> sigmoid neurons computes $a_l = \sigma(w_l a_{l-1} + b_l)$ for $l = 1, \dots, <<L>>$, where
  $\sigma(z) = 1/(1 + e^{-z})$. Every weight is $w_l = <<w>>$, every bias is $b_l = <<-w/2>>$, and the input is $a_0 = \frac12$.

parts:
  - prompt: Find the derivative of the output with respect to the last bias.
    check: value
    label: $\partial a_{<<L>>}/\partial b_{<<L>>}$
    answer: <<1/4>>
    mistakes:
      - answer: <<1/2>>
        feedback: This is the value of $\sigma$. Its slope is $\sigma(1 - \sigma)$.
  - prompt: Find its derivative with respect to the first bias.
    points: 2
    check: value
    label: $\partial a_{<<L>>}/\partial b_1$
    answer: <<factor^(L - 1)/4>>
    mistakes:
      - answer: <<factor^L>>
        feedback: This is the derivative with respect to the input. The first bias is not multiplied by $w_1$.
      - answer: <<1/4^L>>
        feedback: Going back through a layer multiplies by its weight as well as by $\sigma'$.
  - prompt: >-
      Let every weight be $w$ and every bias $-w/2$. For which interval of $w$ does the derivative with respect to the first
      bias tend to zero as the chain grows longer?
    check: value
    label: $w \in$
    answer: <<interval(-4, 4, "()")>>
    mistakes:
      - answer: <<interval(-1, 1, "()")>>
        feedback: Each layer contributes the slope of the sigmoid too.

hints:
  - Make the forward pass. Every layer sees the same $z$.
  - By the chain rule, each layer after the first contributes a factor $w_l\, \sigma'(z_l)$.

solution: |
  If $a_{l-1} = \frac12$, then $z_l = 0$ and $a_l = \frac12$. So this holds in every layer, and $\sigma'(z_l) = \frac12 (1 - \frac12) = \frac14$.

  **(a)** The last bias acts through one sigmoid only, so the derivative is $\frac14$.

  **(b)** The first bias changes $a_1$ at the rate $\frac14$, and each of the <<L - 1>> later layers multiplies that by $w/4 = <<factor>>$:

  $$\frac{\partial a_{<<L>>}}{\partial b_1} = \frac14 \left(<<factor>>\right)^{<<L - 1>>} = <<factor^(L - 1)/4>>.$$

  **(c)** The powers of $w/4$ tend to zero exactly when $-4 < w < 4$. With $w = <<w>>$ the gradient
  <<"vanishes" if abs(w) < 4 else "explodes">> as the chain grows.
