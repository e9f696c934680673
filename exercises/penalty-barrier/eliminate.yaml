id: penalty-barrier/eliminate
version: 1
title: Eliminate an equality
level: warm-up
variables: [x, y]

parameters:
  q: integer(1, 3, 2)
  a: nonzero(-3, 3)
  mu: choose([-12, -6, -4, -2, 2, 4, 6, 12])
derived:
  p: "[-mu a/(2 q[1]), -mu/(2 q[2])]"
  b: a p[1] + p[2]
  f: q[1] x^2 + q[2] y^2
  reduced: expand(q[1] x^2 + q[2] (b - a x)^2)
require:
  - tidy(p, 1) and abs(b) <= 10

statement: Minimise $f = <<f>>$ subject to $h = <<a x + y - b>> = 0$.

parts:
  - prompt: Eliminate $y$. Which function of $x$ is left to minimise?
    check: value
    fields:
      value: { label: $\varphi(x)$, variables: [x] }
    answer: <<reduced>>
    mistakes:
      - answer: <<q[1] x^2 + q[2] (b + a x)^2>>
        feedback: Check the signs when you solve the constraint for $y$.
  - prompt: Find the solution.
    check: value
    label: $(x^*, y^*)$
    answer: <<p>>
    conditions:
      - name: feasibility
        holds: a typed.value[1] + typed.value[2] = b
        fail: At your point $h = <<a typed.value[1] + typed.value[2] - b>>$.
  - prompt: Recover the multiplier in $L = f + \mu h$.
    check: value
    label: $\mu$
    answer: <<mu>>
    mistakes:
      - answer: <<-mu>>
        feedback: That fits $L = f - \mu h$.

hints:
  - Solve the constraint for $y$ and put the result into $f$.
  - For the multiplier, use $\partial L/\partial y = 0$ at the solution.

solution: |
  **(a)** With $y = <<b - a x>>$ the objective becomes $\varphi(x) = <<reduced>>$.

  **(b)** This parabola is least where $<<diff(reduced, x)>> = 0$, so $x^* = <<p[1]>>$ and $y^* = <<p[2]>>$.

  **(c)** $\partial L/\partial y = <<2 q[2] y>> + \mu$ vanishes there for $\mu = <<mu>>$.
