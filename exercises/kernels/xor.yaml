id: kernels/xor
version: 1
title: XOR by hand
level: exam
variables: [u, v]

parameters:
  a: integer(1, 3)
  b: integer(1, 2)
  side: choose([1, -1])
  order: shuffle(range(4))
derived:
  X: "[[a, b], [-a, b], [-a, -b], [a, -b]][order]"
  y: "[side sign(p[1] p[2]) for p in X]"
  row: "[(dot(X[1], p) + 1)^2 for p in X]"
  alpha: ones(4)/(8 a^2 b^2)
  f: expand(sum([alpha[i] y[i] (X[i, 1] u + X[i, 2] v + 1)^2 for i in range(4)]))
  plus: where([t > 0 for t in y])
  minus: where([t < 0 for t in y])

problem: { kind: svm, X: <<X>>, y: <<y>>, kernel: { type: polynomial, degree: 2 } }

statement: |
  No line separates these points. Train a hard-margin machine on them with the kernel $K(x, z) = (x^\top z + 1)^2$, so that
  $f(x) = \sum_i \alpha_i y_i K(x_i, x) + b$ has $y_i f(x_i) \ge 1$.

  <<table(concat([["$i$", "$x_i$", "$y_i$"]], [[i, X[i], y[i]] for i in range(4)]))>>

figure:
  description: Four points at the corners of a rectangle. Opposite corners share a label.
  x: { label: $u$, variable: u, range: [-4, 4] }
  y: { label: $v$, variable: v, range: [-3, 3] }
  equal: true
  marks:
    - { type: points, at: "<<X[plus]>>", labels: <<plus>>, role: first, legend: $y = +1$ }
    - { type: points, at: "<<X[minus]>>", labels: <<minus>>, role: second, legend: $y = -1$ }

parts:
  - prompt: Find the multipliers.
    points: 2
    check: svm/multipliers
    answer: <<alpha>>
    mistakes:
      - answer: <<ones(4)/row[1]>>
        feedback: All four kernels contribute to $f(x_i)$, not only the point's own.
  - prompt: Write $f$ at the point $x = (u, v)$ as a formula in $u$ and $v$.
    check: value
    label: $f$
    answer: <<f>>
    follows: [alpha]
    mistakes:
      - answer: <<-f>>
        feedback: This $f$ has the wrong sign at all four points.
      - answer: <<side u v>>
        feedback: The boundary is right, but a support vector must have $y_i f(x_i) = 1$.
  - prompt: Find the margin $1/\lVert w\rVert$ among the features.
    check: value
    label: Margin
    answer: <<1/sqrt(sum(alpha))>>
    follows: [alpha]
    mistakes:
      - answer: <<2 a b sqrt(2)>>
        feedback: That is the width of the whole band.
      - answer: <<a b>>
        feedback: The feature that belongs to this kernel is $\sqrt2\, uv$, not $uv$.

hints:
  - By symmetry, try four equal multipliers and $b = 0$. One row of the Gram matrix is then enough.
  - For the hard margin, $\lVert w\rVert^2 = \sum_i \alpha_i y_i f(x_i) = \sum_i \alpha_i$.

solution: |
  **(a)** The first row of the Gram matrix is $<<row>>$. With four equal multipliers $\alpha$ and $b = 0$, it gives
  $y_1 f(x_1) = \alpha \sum_j y_1 y_j G_{1j} = <<8 a^2 b^2>>\,\alpha$, and the other rows give the same. So $\alpha = <<alpha[1]>>$ puts
  every point on its edge. Also $\sum_i \alpha_i y_i = 0$, so the KKT conditions hold.

  **(b)** In $\sum_i y_i (x_i^\top x + 1)^2$ all terms cancel but the mixed ones, which add up to $<<8 side a b u v>>$. So $f = <<f>>$.

  **(c)** $\lVert w\rVert^2 = \sum_i \alpha_i = <<sum(alpha)>>$, so the margin is $<<a b sqrt(2)>>$.
