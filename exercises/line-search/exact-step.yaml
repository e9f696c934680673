id: line-search/exact-step
version: 1
title: The exact step
level: warm-up
variables: [x, y, alpha]

parameters:
  q: shuffle([1, 2, 3, 4], 2)
  p: nonzero(-3, 3, 2)
derived:
  f: q[1] x^2 + q[2] y^2
  d: -at(gradient(f, [x, y]), p)
  phi: expand(at(f, p + alpha d))
  step: -at(diff(phi, alpha), 0, alpha)/diff(phi, [alpha, alpha])
  next: p + step d
require:
  - tidy(step, 40) and dot(d, d) <= 100

problem: { kind: minimize, variables: [x, y], objective: <<f>>, start: <<p>> }

statement: |
  Gradient descent on $f(x, y) = <<f>>$ stands at $x_0 = <<p>>$ and searches along $d = -\nabla f(x_0)$.

figure:
  description: Elliptical contours of f, the start, and the line along which the search runs.
  x: { label: $x$, range: [-4, 4] }
  y: { label: $y$, range: [-4, 4] }
  equal: true
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: contours of $f$ }
    - { type: path, through: "<<[p, p + 10 d]>>", role: neutral, dashed: true, legend: $x_0 + \alpha d$ }
    - { type: points, at: "<<[p]>>", labels: [$x_0$], role: iterate }

parts:
  - prompt: Write $\varphi(\alpha) = f(x_0 + \alpha d)$ as a formula in $\alpha$. You may type `alpha`.
    check: value
    fields: { phi: { label: $\varphi(\alpha)$, variables: [alpha] } }
    answer: <<phi>>
    mistakes:
      - answer: <<at(phi, -alpha, alpha)>>
        feedback: This follows $+\nabla f(x_0)$, uphill. The direction is $-\nabla f(x_0)$.
      - answer: <<at(phi, alpha/2, alpha)>>
        feedback: Your direction is half as long as it should be. The derivative of $x^2$ is $2x$.
  - prompt: Find the step that minimises $\varphi$.
    check: value
    type: number
    label: $\alpha^*$
    answer: <<step>>
    follows: [phi]
    conditions:
      - name: stationarity
        holds: at(diff(phi, alpha), typed.value, alpha) = 0
        fail: At your step $\varphi'(\alpha) = <<at(diff(phi, alpha), typed.value, alpha)>>$, but the slope is zero at a minimum.
    mistakes:
      - answer: <<2 step>>
        feedback: At that step $\varphi$ is back at $\varphi(0)$. Remember the factor 2 when you differentiate $\alpha^2$.
    draw:
      - { type: points, at: "<<[p + typed.value d]>>", role: answer, legend: where your step lands }
  - prompt: Give the next iterate.
    check: value
    type: vector
    label: $x_1$
    answer: <<next>>
    follows: [step]
    mistakes:
      - answer: <<p - step d>>
        feedback: $d$ already points downhill, so the step is added, $x_1 = x_0 + \alpha^* d$.

hints:
  - First find $d$. Then put the two coordinates of $x_0 + \alpha d$ into $f$.
  - $\varphi$ is a parabola that opens upwards. Solve $\varphi'(\alpha) = 0$.

solution: |
  **(a)** $\nabla f = <<gradient(f, [x, y])>>$, so $d = <<d>>$ and $x_0 + \alpha d = <<p + alpha d>>$. Then

  $$\varphi(\alpha) = <<at(f, p + alpha d)>> = <<phi>>.$$

  **(b)** $\varphi'(\alpha) = <<diff(phi, alpha)>>$ vanishes at $\alpha^* = <<step>>$.

  **(c)** $x_1 = x_0 + \alpha^* d = <<next>>$. As a check, $\nabla f(x_1) = <<at(gradient(f, [x, y]), next)>>$ is
  orthogonal to $d$.
