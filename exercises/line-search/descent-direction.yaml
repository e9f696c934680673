id: line-search/descent-direction
version: 1
title: Find a way down
level: warm-up
variables: [x, y]

parameters:
  a: integer(1, 3)
  b: integer(1, 4)
  c: nonzero(-2, 2)
  p: nonzero(-2, 2, 2)
  k: integer(1, 2)
derived:
  f: a x^2 + c x y + b y^2
  g: at(gradient(f), p)
  # The coordinate that must rise is one in which steepest descent would fall.
  name: '["x", "y"][k]'
  other: 3 - k
  reach: floor(g[k]/abs(g[other])) + 1
  d: "[1 if i = k else -sign(g[other]) reach for i in range(2)]"
require:
  - 4 a b > c^2
  - g[k] > 0 and g[other] != 0
  - reach <= 3

problem: { kind: minimize, variables: [x, y], objective: <<f>>, start: <<p>> }

statement: |
  Let $f(x, y) = <<f>>$ and $p = <<p>>$.

figure:
  description: Elliptical contours of f, and the point p.
  x: { label: $x$, range: [-4, 4] }
  y: { label: $y$, range: [-4, 4] }
  equal: true
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: contours of $f$ }
    - { type: points, at: "<<[p]>>", labels: [$p$], role: iterate }

parts:
  - prompt: Compute the gradient at $p$.
    check: value
    label: $\nabla f(p)$
    answer: <<g>>
    mistakes:
      - answer: "<<[2 a p[1], 2 b p[2]]>>"
        feedback: The mixed term $<<c x y>>$ contributes to both partial derivatives.
  - prompt: Give any descent direction $d = (d_1, d_2)$ at $p$ along which $<<name>>$ increases.
    check: conditions
    fields: { d: { label: $d$ } }
    answer: <<d>>
    follows: [g]
    conditions:
      - name: descent
        holds: dot(g, typed.d) < 0
        pass: The slope along $d$ is $\nabla f(p)^\top d = <<dot(g, typed.d)>>$, which is negative.
        fail: The slope along $d$ is $\nabla f(p)^\top d = <<dot(g, typed.d)>>$. A descent direction needs a negative one.
      - name: increase
        holds: typed.d[k] > 0
        pass: $<<name>>$ increases along $d$.
        fail: With $d_<<k>> = <<typed.d[k]>>$, $<<name>>$ does not increase.
    mistakes:
      - answer: <<-g>>
        feedback: Steepest descent is only one descent direction. Any $d$ at an acute angle to it is another.
    draw:
      - { type: arrow, from: <<p>>, to: <<p + 1.5 typed.d/norm(typed.d)>>, role: answer, legend: your direction }

hints:
  - The slope of $f$ along $d$ is $\nabla f(p)^\top d$.
  - Set $d_<<k>> = 1$, and choose $d_<<other>>$ so that the slope is negative.

solution: |
  **(a)** $\nabla f = <<gradient(f)>>$, so $\nabla f(p) = <<g>>$.

  **(b)** We need $d_<<k>> > 0$ and a negative slope $\nabla f(p)^\top d$. With $d_<<k>> = 1$ that means
  $<<g[k]>> <<"+" if g[other] > 0 else "-">> <<abs(g[other]) if abs(g[other]) > 1 else "">>d_<<other>> < 0$, or $d_<<other>> <<"<" if g[other] > 0 else ">">> <<-g[k]/g[other]>>$.
  For instance $d = <<d>>$ has slope $<<dot(g, d)>>$.
