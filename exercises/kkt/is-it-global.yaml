id: kkt/is-it-global
version: 1
title: Local, global or neither?
level: exam
variables: [x, y, t]

# Along the boundary, f − f(x*) = w x² (x² + 2bx + t − s).
parameters:
  w: integer(2, 4)
  m: nonzero(-2, 2)
  b: nonzero(-3, 3)
  s: nonzero(-3, 3)
derived:
  f: w y - w m x
  boundary: x^4 + 2 b x^3 + (t - s) x^2 + m x
  curvature: 2 lambda (t - s)
  lambda: w

statement: |
  For every value of the parameter $t$, the origin is a KKT point of

  $$\begin{aligned}
  &\text{minimise}\quad {<<f>>} \quad \text{subject to} \\
  &g = <<boundary - y>> \le 0.
  \end{aligned}$$

parts:
  - prompt: Find its multiplier.
    check: value
    label: $\lambda$
    answer: <<lambda>>
    conditions:
      - name: stationarity
        holds: typed.value = w
        fail: With your multiplier, $\nabla f + \lambda \nabla g = <<(typed.value - w) [m, -1]>>$ at the origin, which is not zero.
    mistakes:
      - answer: <<-w>>
        feedback: This course takes $L = f + \lambda g$, so that $\lambda \ge 0$.
  - prompt: The critical cone at the origin is the line through $d = <<[1, m]>>$. Find $d^\top \nabla^2 L \, d$ there, as a formula in $t$.
    check: value
    fields:
      value: { label: '$d^\top \nabla^2 L \, d$', variables: [t] }
    answer: <<curvature>>
    follows: [lambda]
    mistakes:
      - answer: <<0 t>>
        feedback: That is the curvature of $f$. The test uses $L$, which also feels how the constraint bends.
      - answer: <<2 (t - s)>>
        feedback: That is the curvature of $g$. In $L$ it is weighted by the multiplier.
      - answer: <<w (t - s)>>
        feedback: The second derivative of $x^2$ is 2.
  - prompt: For which $t$ is the origin a local minimum? Give an interval, such as `[2, inf)` or `(2, inf)`.
    check: value
    label: $t \in$
    answer: <<interval(s, inf, "()")>>
    mistakes:
      - answer: <<interval(s, inf)>>
        feedback: Zero curvature decides nothing. At that $t$, follow $f$ along the boundary.
  - prompt: For which $t$ is it a global minimum, not necessarily the only one?
    points: 2
    check: value
    label: $t \in$
    answer: <<interval(s + b^2, inf)>>
    mistakes:
      - answer: <<interval(s, inf, "()")>>
        feedback: The second-order test is local, and this problem need not be convex. Follow $f$ along the whole boundary.
      - answer: <<interval(s + b^2, inf, "()")>>
        feedback: At the end of your interval another point ties with the origin, which is still a global minimum.
      - answer: <<interval(s + 3 b^2/2, inf)>>
        feedback: For these $t$ the problem is convex. That is sufficient, but not necessary.

hints:
  - The Hessian of $L = f + \lambda g$ at the origin has only one entry that can differ from zero.
  - For each $x$ the best $y$ lies on the boundary. Substitute it into the objective and take out a factor $x^2$.

solution: |
  **(a)** At the origin $\nabla f = <<[-w m, w]>>$ and $\nabla g = <<[m, -1]>>$, so $\lambda = <<w>>$.

  **(b)** $f$ is linear, and the only second derivative of $g$ that survives at the origin is $g_{xx} = <<2 (t - s)>>$. So
  $d^\top \nabla^2 L \, d = <<curvature>>$.

  **(c)** The second-order test gives a strict local minimum for $t > <<s>>$ and no minimum for $t < <<s>>$. For each $x$ the
  best $y$ is on the boundary, where

  $$f = <<w>> x^2 \left(<<x^2 + 2 b x + t - s>>\right).$$

  At $t = <<s>>$ this starts with $<<2 w b x^3>>$, which changes sign at $0$. So the answer is $t > <<s>>$.

  **(d)** The origin has $f = 0$, so it is global exactly when the bracket, $<<(x + b)^2 + t - (s + b^2)>>$, is never
  negative: for $t \ge <<s + b^2>>$.
