id: neural-networks/backward-pass
version: 1
title: A backward pass

parameters:
  W: nonzero(-2, 2, 3, 2)
  b: integer(-2, 2, 3)
  v: nonzero(-3, 3, 3)
  x: nonzero(-2, 2, 2)
  error: choose([-3, -2, -1, 2, 3])
derived:
  z: W x + b
  a: max(z, 0)
  slopes: sign(max(z, 0))
  output: dot(v, a)
  y: output - error
  delta: error diag(slopes) v
require:
  - sum(slopes) = 2 and min(z) < 0
  - max(z) <= 4

statement: |
  The network $g(x) = W_2\, \sigma(W_1 x + b_1) + b_2$ has the activation $\sigma(z) = \max(0, z)$ and

  $$\begin{gathered} W_1 = <<W>>, \quad b_1 = <<column(b)>>, \\ W_2 = <<[v]>>, \quad b_2 = 0. \end{gathered}$$

  Its loss at the input $x = <<x>>$ with the target $y = <<y>>$ is $J = \frac12 (g(x) - y)^2$.

parts:
  - prompt: Find $\delta_2 = \partial J/\partial b_2$.
    check: value
    label: $\delta_2$
    answer: <<error>>
    mistakes:
      - answer: <<-error>>
        feedback: The derivative of $\frac12 (g - y)^2$ with respect to $g$ is $g - y$, not $y - g$.
      - answer: <<2 error>>
        feedback: The factor $\frac12$ in the loss cancels the 2 from the square.
  - prompt: Find the three entries of $\partial J/\partial W_2$.
    check: value
    label: $\partial J/\partial W_2$
    answer: <<error a>>
    follows: [error]
    mistakes:
      - answer: <<error z>>
        feedback: $W_2$ multiplies the values after the activation, not those before it.
  - prompt: Find $\delta_1 = \partial J/\partial b_1$.
    check: value
    label: $\delta_1$
    answer: <<delta>>
    follows: [error]
    mistakes:
      - answer: <<error v>>
        feedback: This is $W_2^\top \delta_2$. It must still pass back through the activation, whose slope is zero where a neuron is off.
      - answer: <<error diag(a) v>>
        feedback: Multiply by the slopes $\sigma'(z_1)$, not by the values $\sigma(z_1)$.
  - prompt: Find $\partial J/\partial W_1$, in the shape of $W_1$.
    check: value
    label: $\partial J/\partial W_1$
    answer: <<outer(delta, x)>>
    follows: [delta]
    mistakes:
      - answer: <<diag(delta) W>>
        feedback: The derivative of $z_1$ with respect to a weight is the input that it multiplies, not the weight itself.

hints:
  - Make the forward pass first, and keep $z_1 = W_1 x + b_1$ and $a_1 = \sigma(z_1)$.
  - Go back by $\delta_1 = \sigma'(z_1) \odot W_2^\top \delta_2$. The gradient of a layer's weights is its $\delta$ times its input, transposed.

solution: |
  The forward pass gives $z_1 = <<z>>$, $a_1 = <<a>>$ and $g(x) = <<output>>$.

  **(a)** $\delta_2 = g(x) - y = <<output>> - <<paren(y)>> = <<error>>$.

  **(b)** $\partial J/\partial W_2 = \delta_2\, a_1^\top = <<[error a]>>$.

  **(c)** $W_2^\top \delta_2 = <<error v>>$ and $\sigma'(z_1) = <<slopes>>$. Their product, entry by entry, is $\delta_1 = <<delta>>$.

  **(d)** The row of neuron <<argmin(z)>>, which is off, is zero:

  $$\frac{\partial J}{\partial W_1} = \delta_1 x^\top = <<outer(delta, x)>>.$$
