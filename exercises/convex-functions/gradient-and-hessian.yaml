id: convex-functions/gradient-and-hessian
version: 1
title: Gradient and Hessian
level: warm-up
variables: [x, y]

parameters:
  a: nonzero(-2, 3, 2)
  k: integer(1, 3)
  c: nonzero(-3, 3)
  m: integer(3, 4)
derived:
  u: a[1] x + a[2] y
  polynomial: k x^m + c x y
  f: exp(u) + polynomial
  g: gradient(f)
  H: hessian(f)
  H0: at(H, [0, 0])
require:
  - abs(a[1]) != abs(a[2]) and det(H0) != 0

statement: Let $f(x, y) = <<f>>$.

parts:
  - prompt: Find the gradient, as formulas in $x$ and $y$.
    check: value
    label: $\nabla f$
    answer: <<g>>
    mistakes:
      - answer: "<<gradient(polynomial) + exp(u) [1, 1]>>"
        feedback: By the chain rule, the exponential is multiplied by the derivative of its exponent.
      - answer: <<gradient(f - c x y)>>
        feedback: The term $<<c x y>>$ contributes to both partial derivatives.
  - prompt: Find the Hessian.
    points: 2
    check: value
    label: $\nabla^2 f$
    answer: <<H>>
    mistakes:
      - answer: "<<[[H[1, 1], 0], [0, H[2, 2]]]>>"
        feedback: The entries off the diagonal are the mixed derivatives $\partial^2 f / \partial x\, \partial y$, which are not zero here.
      - answer: <<hessian(f - c x y)>>
        feedback: The term $<<c x y>>$ has a mixed second derivative.
  - prompt: Find the determinant of the Hessian at $(0, 0)$. A negative one would prove that $f$ is not convex.
    check: value
    label: $\det \nabla^2 f(0, 0)$
    type: number
    answer: <<det(H0)>>
    mistakes:
      - answer: <<H0[1, 1] H0[2, 2] + H0[1, 2]^2>>
        feedback: The product of the entries off the diagonal is subtracted.

hints:
  - Differentiate in one variable while the other is held fixed. The derivative of $e^u$ is $e^u$ times that of $u$.
  - Row $i$ of the Hessian is the gradient of entry $i$ of the gradient. The result must be symmetric.

solution: |
  **(a)** The exponent has the gradient $<<a>>$, so by the chain rule

  $$\nabla f = <<column(g)>>.$$

  **(b)** Differentiate each entry again:

  $$\begin{aligned}
  f_{xx} &= {<<H[1, 1]>>}, \\
  f_{xy} = f_{yx} &= {<<H[1, 2]>>}, \\
  f_{yy} &= {<<H[2, 2]>>}.
  \end{aligned}$$

  **(c)** At the origin the exponential is $1$, and the Hessian is $<<H0>>$, with determinant $<<det(H0)>>$.
  <<"So one eigenvalue is negative, and $f$ is not convex." if det(H0) < 0 else "So both eigenvalues are positive there, but one point cannot prove convexity.">>
