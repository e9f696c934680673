id: penalty-barrier/penalty-path
version: 1
title: Follow the penalty path
level: core
variables: [x, y, epsilon]

parameters:
  p: integer(-2, 2, 2)
  a: choose([[1, 1], [1, -1], [1, 2], [2, 1], [2, -1], [1, -2]])
  k: integer(1, 2)
derived:
  c: p + k a
  n: dot(a, a)
  f: (x - c[1])^2 + (y - c[2])^2
  g: dot(a, [x, y]) - dot(a, p)
  estimate: 2 k n/(epsilon + n)
  path: "[(c[i] epsilon + n p[i])/(epsilon + n) for i in [1, 2]]"

statement: |
  To minimise $f = <<f>>$ subject to $g = <<g>> \le 0$, the quadratic penalty method minimises

  $$P_\varepsilon = f + \frac1\varepsilon \max(0, g)^2.$$

  Type $\varepsilon$ as `epsilon`.

figure:
  description: Circular contours of the objective round a point outside the feasible half-plane.
  x: { label: $x$, range: [-7, 7] }
  y: { label: $y$, range: [-7, 7] }
  equal: true
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: objective }
    - { type: region, constraints: "<<[g <= 0]>>", role: constraint, legend: feasible set }

parts:
  - prompt: Find the minimiser of $P_\varepsilon$ for $\varepsilon > 0$.
    points: 2
    check: value
    fields:
      value: { label: "$(x, y)$", variables: [epsilon] }
    answer: <<path>>
    options: &domain { domain: { epsilon: [0, null] } }
    mistakes:
      - answer: <<c - a k n/(2 epsilon + n)>>
        feedback: That belongs to the penalty with $1/(2\varepsilon)$. Here the square's derivative brings a factor $2/\varepsilon$.
  - prompt: Find the multiplier estimate there.
    check: value
    fields:
      value: { label: $\lambda(\varepsilon)$, variables: [epsilon] }
    answer: <<estimate>>
    options: *domain
    mistakes:
      - answer: <<estimate/2>>
        feedback: Compare $\nabla P_\varepsilon$ with $\nabla f + \lambda \nabla g$. The estimate is $(2/\varepsilon) \max(0, g)$.
  - prompt: Let $\varepsilon \to 0$ to find the solution of the constrained problem.
    check: value
    label: $(x^*, y^*)$
    answer: <<p>>
    conditions:
      - name: on the boundary
        holds: dot(a, typed.value) = dot(a, p)
        fail: The path ends on the boundary, but $g = <<dot(a, typed.value - p)>>$ at your point.
    draw:
      - { type: points, at: "<<[typed.value]>>", role: answer, legend: your point }

hints:
  - The minimiser of $f$ violates the constraint. So look for a minimiser of $P_\varepsilon$ with $g > 0$.
  - Write $\lambda$ for $2g/\varepsilon$. Express $x$ and $y$ through $\lambda$, and put them back into $g$.

solution: |
  **(a), (b)** Suppose that $g > 0$, and write $\lambda = 2g/\varepsilon$. Then $\nabla P_\varepsilon = \nabla f + \lambda \nabla g$ vanishes at

  $$(x, y) = <<c>> - \frac\lambda2 <<a>>.$$

  Putting this into $2g = \varepsilon \lambda$ gives $<<2 k n>> - <<n>>\lambda = \varepsilon \lambda$, so

  $$\lambda(\varepsilon) = <<estimate>>, \qquad <<column([x, y])>> = <<column(path)>>.$$

  As $\lambda > 0$, indeed $g > 0$, and as $P_\varepsilon$ is convex this is its minimiser.

  **(c)** The limit is $<<p>>$, with the multiplier $<<2 k>>$.
