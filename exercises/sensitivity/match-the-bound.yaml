id: sensitivity/match-the-bound
version: 1
title: The price that matches a bound
level: core
variables: [x, y, lambda]

parameters:
  p: nonzero(-3, 3, 2)
  q: integer(1, 3)
  stretch: choose([3/2, 2, 3, 4])
derived:
  c: stretch p
  f: q (x - c[1])^2 + q (y - c[2])^2
  path: q c/(q + lambda)
  bound: dot(p, p)
  price: q (stretch - 1)
require:
  - tidy(c, 1) and max(abs(c)) <= 8

statement: |
  Let $f = <<f>>$. There are two ways to keep the solution small. The penalty form minimises $f + \lambda (x^2 + y^2)$ with
  $\lambda \ge 0$, and the constraint form minimises $f$ subject to $x^2 + y^2 \le b$. Type $\lambda$ as `lambda`.

figure:
  description: Circular contours of f round a point outside the disc.
  x: { label: $x$, range: [-9, 9] }
  y: { label: $y$, range: [-9, 9] }
  equal: true
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: $f$ }
    - { type: region, constraints: "<<[x^2 + y^2 <= bound]>>", role: constraint, legend: $x^2 + y^2 \le <<bound>>$ }

parts:
  - prompt: Find the minimiser of the penalty form.
    check: value
    fields:
      value: { label: "$(x, y)$", variables: [lambda] }
    answer: <<path>>
    options: { domain: { lambda: [0, null] } }
    mistakes:
      - answer: <<2 q c/(2 q + lambda)>>
        feedback: The penalty's derivative has a factor 2 as well.
      - answer: <<c/(1 + lambda)>>
        feedback: The factor in front of the squares of $f$ stays in its gradient.
  - prompt: Which $\lambda$ gives the same solution as the bound $b = <<bound>>$?
    points: 2
    check: value
    label: $\lambda$
    answer: <<price>>
    conditions:
      - name: sign
        holds: typed.value >= 0
        fail: The price $\lambda$ may not be negative.
      - name: the bound is met
        holds: typed.value < 0 or typed.value = price
        fail: For your $\lambda$ the penalty form's minimiser has $x^2 + y^2 = <<q^2 dot(c, c)/(q + typed.value)^2>>$.
    mistakes:
      - answer: <<q (stretch^2 - 1)>>
        feedback: The bound is on the square of the length, so the shrinking factor is squared too.
    draw:
      - { type: points, at: "<<[q c/(q + max(typed.value, 0))]>>", role: answer, legend: minimiser for your $\lambda$ }
  - prompt: What is the least bound $b$ that is matched by $\lambda = 0$?
    check: value
    label: $b$
    answer: <<dot(c, c)>>
    mistakes:
      - answer: <<norm(c)>>
        feedback: The bound is on $x^2 + y^2$, not on its root.

hints:
  - The penalty form has no constraint. Set its gradient to zero.
  - Its minimiser solves the constraint form whose bound it meets exactly.

solution: |
  **(a)** The penalty form is convex. Its gradient vanishes where $(<<q>> + \lambda)(x, y) = <<q c>>$, that is at $<<path>>$.

  **(b)** There $x^2 + y^2 = <<q^2 dot(c, c)>>/(<<q>> + \lambda)^2$. This equals $<<bound>>$ when $<<q>> + \lambda = <<q stretch>>$, so
  $\lambda = <<price>>$. Both forms then have the solution $<<p>>$, and $\lambda$ is the multiplier of the bound.

  **(c)** With $\lambda = 0$ the minimiser is $<<c>>$. It is feasible when $b \ge <<dot(c, c)>>$.
