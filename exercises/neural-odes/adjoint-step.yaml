id: neural-odes/adjoint-step
version: 1
title: An adjoint step

parameters:
  W: nonzero(-2, 2, 2, 2)
  V: nonzero(-2, 2, 2, 2)
  z: shuffle([2, choose([-1, -2, -3])])
  x: integer(-2, 2, 2)
  p: nonzero(-2, 2, 2)
  alpha: choose([1, 2])
derived:
  b: z - W x
  D: diag(sign(max(z, 0)))
  next: x + V max(z, 0)/2
  y: next - p
  inner: D V' p
  before: p + W' inner/2
  slope: inner/2 + alpha b/2
require:
  - 0 < max(abs(b)) <= 4
  - norm(inner) > 0

statement: |
  The last layer of a residual network is $x_N = x_{N-1} + h\, V \max(0, W x_{N-1} + b)$, with $h = \frac12$ and weights of its own:

  $$\begin{gathered} W = <<W>>, \quad b = <<column(b)>>, \\ V = <<V>>. \end{gathered}$$

  It receives $x_{N-1} = <<x>>$, and the target is $y = <<y>>$. With $\alpha = <<alpha>>$ the cost is

  $$J = \tfrac12 \lVert x_N - y\rVert^2 + \tfrac\alpha2\, h \sum_k \lVert\theta_k\rVert^2,$$

  where $\theta_k$ lists all entries of $W$, $b$ and $V$ in layer $k$. The costates are $p_k = \partial J/\partial x_k$.

parts:
  - prompt: Find the last costate.
    check: value
    label: $p_N$
    answer: <<p>>
    mistakes:
      - answer: <<-p>>
        feedback: The gradient of $\frac12 \lVert x_N - y\rVert^2$ is $x_N - y$, which points away from the target.
      - answer: <<x - y>>
        feedback: Take the step forward to $x_N$ first.
  - prompt: Take one step back.
    points: 2
    check: value
    label: $p_{N-1}$
    answer: <<before>>
    follows: [p]
    mistakes:
      - answer: <<p + V D W p/2>>
        feedback: The costate goes back through the transpose of the Jacobian.
      - answer: <<p - W' inner/2>>
        feedback: The adjoint equation $\dot p = -f_x^\top p$ has a minus sign, but this step goes back in time, which makes it a plus.
      - answer: <<before - p>>
        feedback: The layer also passes its input on unchanged, so its Jacobian is $I + h f_x$.
  - prompt: Find the gradient with respect to this layer's bias.
    points: 2
    check: value
    label: $\partial J/\partial b$
    answer: <<slope>>
    follows: [p]
    mistakes:
      - answer: <<inner/2>>
        feedback: The bias appears in the regularisation too.
      - answer: <<D V' before/2 + alpha b/2>>
        feedback: This layer's weights act on its output, so their gradient uses $p_N$, not $p_{N-1}$.

hints:
  - Go forward first. Let $D$ be the diagonal matrix with 1 for a neuron that is on and 0 for one that is off.
  - The field $f = V \max(0, Wx + b)$ has the Jacobians $f_x = VDW$ and $f_b = VD$. Both parts need $D V^\top p_N$.

solution: |
  **(a)** $W x_{N-1} + b = <<z>>$, so only neuron <<argmax(z)>> is on, and $x_N = <<next>>$. Then $p_N = x_N - y = <<p>>$.

  **(b)** $V^\top p_N = <<V' p>>$. Keeping the neuron that is on leaves $\delta = <<inner>>$, and $f_x^\top p_N = W^\top \delta = <<W' inner>>$. So

  $$\begin{aligned} p_{N-1} &= <<p>> + \tfrac12 <<W' inner>> \\ &= <<before>>. \end{aligned}$$

  **(c)** $f_b^\top p_N = \delta$, so $\partial J/\partial b = h \delta + \alpha h b = <<slope>>$.
