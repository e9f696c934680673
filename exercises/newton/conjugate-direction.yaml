id: newton/conjugate-direction
version: 1
title: A conjugate direction
variables: [x, y]

parameters:
  a: integer(1, 3, 2)
  b: nonzero(-3, 3)
  p: integer(-3, 3, 2)
derived:
  Q: "[[2 a[1], b], [b, 2 a[2]]]"
  f: a[1] x^2 + b x y + a[2] y^2
  g0: Q p
  d0: -g0
  step: dot(g0, g0)/(d0 Q d0)
  x1: p + step d0
  g1: Q x1
  beta: dot(g1, g1)/dot(g0, g0)
  d1: -g1 + beta d0
  w: Q d0
  conjugate: "[-w[2], w[1]]/gcd(w[1], w[2])"
require:
  - det(Q) > 0 and norm(p, 2) > 0
  - norm(g1, 2) > 0 and tidy(step, 14) and tidy(x1, 7) and tidy(beta, 50) and tidy(d1, 50)

statement: |
  Conjugate gradients are applied to $f(x, y) = <<f>>$, whose Hessian is $Q$. Write $g_k = \nabla f(x_k)$. From
  $x_0 = <<p>>$ the first direction is $d_0 = -g_0 = <<d0>>$.

figure:
  description: Elliptical contours of f, the start, and the line of the first search.
  x: { label: $x$, range: [-4, 4] }
  y: { label: $y$, range: [-4, 4] }
  equal: true
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: contours of $f$ }
    - { type: path, through: "<<[p, p + 10 d0]>>", role: neutral, dashed: true, legend: $x_0 + \alpha d_0$ }
    - { type: points, at: "<<[p]>>", labels: [$x_0$], role: iterate }

parts:
  - prompt: Give any nonzero vector that is conjugate to $d_0$ for $Q$.
    check: value
    type: vector
    options: { upTo: scale }
    label: $v$
    answer: <<conjugate>>
    conditions:
      - name: nonzero
        holds: norm(typed.value, 2) > 0
        fail: The zero vector is not a direction.
      - name: conjugacy
        holds: dot(typed.value, w) = 0
        fail: Your vector has $v^\top Q d_0 = <<dot(typed.value, w)>>$, not $0$.
    mistakes:
      - answer: <<[-d0[2], d0[1]]>>
        when: dot(typed.value, d0) = 0 and norm(typed.value, 2) > 0
        feedback: Your vector is orthogonal to $d_0$. A conjugate one is orthogonal to $Q d_0$.
  - prompt: Take the exact step along $d_0$. Which point does it reach?
    check: value
    type: vector
    label: $x_1$
    answer: <<x1>>
    conditions:
      - name: exact step
        holds: dot(typed.value, w) = 0
        fail: At your point the slope along $d_0$ is $<<dot(typed.value, w)>>$, but an exact step leaves none.
      - name: on the line
        holds: det([typed.value - p, d0]) = 0
        fail: Your point is not on the line through $x_0$ along $d_0$.
    mistakes:
      - answer: <<p + 2 step d0>>
        feedback: Your step is twice as long as it should be. $Q$ is the Hessian, so its diagonal holds twice the coefficients of $x^2$ and $y^2$.
    draw:
      - { type: points, at: "<<[typed.value]>>", role: answer, legend: your $x_1$ }
  - prompt: Find the method's next direction, $d_1 = -g_1 + \beta d_0$, without rescaling it.
    check: value
    type: vector
    label: $d_1$
    answer: <<d1>>
    follows: [x1]
    conditions:
      - name: conjugacy
        holds: dot(typed.value, w) = 0
        fail: Your direction has $d_1^\top Q d_0 = <<dot(typed.value, w)>>$, not $0$.
    mistakes:
      - answer: <<-g1 - beta d0>>
        feedback: The old direction is added with a positive $\beta$. You have subtracted it.
      - answer: <<conjugate>>
        when: dot(typed.value, w) = 0 and norm(typed.value, 2) > 0
        feedback: Your vector is conjugate to $d_0$, so it lies on the right line. The formula for $d_1$ fixes its length and sign too.
      - answer: <<-g1>>
        feedback: That is steepest descent, with $\beta = 0$.
    draw:
      - { type: arrow, from: <<x1>>, to: <<x1 + typed.value>>, role: answer, legend: your $d_1$ }

hints:
  - Compute $Q d_0$ once. It serves in (a), and in the exact step $\alpha = -g_0^\top d_0 / d_0^\top Q d_0$.
  - $\beta$ is the ratio of the squared lengths of the new and the old gradient.

solution: |
  **(a)** $Q = <<Q>>$ and $Q d_0 = <<w>>$. The conjugate vectors are those orthogonal to this: the nonzero multiples of
  $<<conjugate>>$.

  **(b)** $\alpha = \lVert g_0\rVert^2 / d_0^\top Q d_0 = <<dot(g0, g0)>>/<<d0 Q d0>>$, so $x_1 = x_0 + \alpha d_0 = <<x1>>$.

  **(c)** $g_1 = Q x_1 = <<g1>>$, so $\beta = \lVert g_1\rVert^2/\lVert g_0\rVert^2 = <<beta>>$ and
  $d_1 = -g_1 + \beta d_0 = <<d1>>$. This is a multiple of the vector in (a). It points from $x_1$ straight at the minimiser
  $(0, 0)$, so the second step is the last.
