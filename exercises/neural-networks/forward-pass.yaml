id: neural-networks/forward-pass
version: 1
title: A forward pass
level: warm-up

parameters:
  W: nonzero(-2, 2, 3, 2)
  b: nonzero(-2, 2, 3)
  v: nonzero(-3, 3, 3)
  c: nonzero(-3, 3)
  x: nonzero(-2, 3, 2)
derived:
  z: W x + b
  a: max(z, 0)
  output: dot(v, a) + c
  lit: where([t > 0 for t in z])
  slope: v[lit] W[lit]
require:
  - len(lit) = 2 and min(z) < 0

statement: |
  A network computes $z_1 = W_1 x + b_1$, then $a_1 = \max(0, z_1)$ entry by entry, and then its output $g(x) = W_2 a_1 + b_2$. Here

  $$\begin{gathered} W_1 = <<W>>, \quad b_1 = <<column(b)>>, \\ W_2 = <<[v]>>, \quad b_2 = <<c>>. \end{gathered}$$

  The input is $x = <<x>>$.

parts:
  - prompt: Find the values of the hidden neurons.
    check: value
    label: $a_1$
    answer: <<a>>
    mistakes:
      - answer: <<z>>
        feedback: This is $z_1$. The activation turns a negative entry into zero.
      - answer: <<max(W x, 0)>>
        feedback: The biases are missing.
      - answer: <<max(W x, 0) + b>>
        feedback: Add the biases before the activation, not after it.
  - prompt: Find the output.
    check: value
    label: $g(x)$
    answer: <<output>>
    follows: [a]
    mistakes:
      - answer: <<output - c>>
        feedback: The last layer has a bias too.
      - answer: <<max(output, 0)>>
        feedback: The last layer has no activation, so the output can be negative.
  - prompt: Near this input the network is affine. Find its gradient with respect to $x$ there.
    check: value
    label: $\nabla g(x)$
    answer: <<slope>>
    mistakes:
      - answer: <<v W>>
        feedback: This is $W_2 W_1$. A neuron that is off stays off nearby, and adds nothing to the slope.

hints:
  - Each row of $W_1$ belongs to one neuron. Multiply it by $x$, add the bias, and then apply the activation.
  - Near $x$, the activation passes on the positive entries of $z_1$ unchanged and ignores the negative one.

solution: |
  **(a)** $W_1 x = <<W x>>$, and adding $b_1$ gives $z_1 = <<z>>$. Neuron <<argmin(z)>> is off, so $a_1 = <<a>>$.

  **(b)** $W_2 a_1 = <<dot(v, a)>>$, so $g(x) = <<dot(v, a)>> <<signed(c)>> = <<output>>$.

  **(c)** Only the neurons that are on count. Each adds its row of $W_1$, times its weight in $W_2$:

  $$\begin{aligned} \nabla g &= {<<v[lit[1]]>>} \cdot <<W[lit[1]]>> <<signed(v[lit[2]])>> \cdot <<W[lit[2]]>> \\ &= <<slope>>. \end{aligned}$$
