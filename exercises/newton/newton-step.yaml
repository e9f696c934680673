id: newton/newton-step
version: 1
title: A Newton step
level: warm-up
variables: [x, y]

# The linear terms are chosen so that the step comes out whole.
parameters:
  p: "[choose([-1, 1]), integer(-2, 2)]"
  d: nonzero(-1, 1, 2)
  b: nonzero(-2, 2)
  c: integer(1, 3)
derived:
  curved: x^4/4 + b x y + c y^2
  # Kept apart from H and g, which a student's own answers may replace.
  curvature: at(hessian(curved), p)
  H: curvature
  g: -curvature d
  linear: -curvature d - at(gradient(curved), p)
  f: curved + linear[1] x + linear[2] y
  direction: -inv(H) g
  next: p + direction
require:
  - det(H) > 0 and g[1] != 0 and g[2] != 0

statement: |
  Newton's method on $f(x, y) = <<f>>$ stands at $x_0 = <<p>>$.

figure:
  description: Contours of f, and the start.
  x: { label: $x$, range: [-4, 4] }
  y: { label: $y$, range: [-4, 4] }
  equal: true
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: contours of $f$ }
    - { type: points, at: "<<[p]>>", labels: [$x_0$], role: iterate }

parts:
  - prompt: Find the gradient at $x_0$.
    check: value
    type: vector
    label: $\nabla f(x_0)$
    answer: <<g>>
    mistakes:
      - answer: <<g - b reverse(p)>>
        feedback: The term in $xy$ contributes to both partial derivatives.
  - prompt: Find the Hessian at $x_0$.
    check: value
    type: matrix
    label: $\nabla^2 f(x_0)$
    answer: <<H>>
    mistakes:
      - answer: <<[[3, b/2], [b/2, 2 c]]>>
        feedback: Each entry off the diagonal is the whole mixed derivative, not half of it.
      - answer: <<[[3, 0], [0, 2 c]]>>
        feedback: The term in $xy$ has a mixed second derivative, which goes off the diagonal.
      - answer: <<[[3, b], [b, c]]>>
        feedback: The second derivative of $y^2$ is $2$.
  - prompt: Take one pure Newton step. Which point does it reach?
    check: value
    type: vector
    label: $x_1$
    answer: <<next>>
    follows: [g, H]
    conditions:
      - name: Newton's equation
        holds: H (typed.value - p) = -g
        fail: Your step is $d = <<typed.value - p>>$, and $\nabla^2 f(x_0)\, d = <<H (typed.value - p)>>$ is not $-\nabla f(x_0)$.
    mistakes:
      - answer: <<p - d>>
        feedback: The right-hand side of Newton's equation is minus the gradient.
      - answer: <<d>>
        feedback: That is the step $d$. Add it to $x_0$.
      - answer: <<p - H g>>
        feedback: You multiplied by the Hessian. Solve a system with it instead.
    draw:
      - { type: arrow, from: <<p>>, to: <<typed.value>>, role: answer, legend: your step }

hints:
  - Differentiate first, and put in $x_0$ afterwards.
  - Solve the two equations $\nabla^2 f(x_0)\, d = -\nabla f(x_0)$ for $d$. No inverse is needed.

solution: |
  **(a)** $\nabla f = <<column(gradient(f))>>$, which at $x_0$ is $<<g>>$.

  **(b)** $\nabla^2 f = <<hessian(f)>>$, which at $x_0$ is $<<H>>$.

  **(c)** The system $<<H>> d = <<column(-g)>>$ has the solution $d = <<d>>$, so $x_1 = x_0 + d = <<next>>$. The Hessian is
  positive definite, so this point minimises the quadratic model. It need not minimise $f$.
