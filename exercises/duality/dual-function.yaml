id: duality/dual-function
version: 1
title: Work out a dual function
level: warm-up
variables: [x, y, lambda]

parameters:
  q: integer(1, 3, 2)
  a: nonzero(-3, 3, 2)
  peak: choose([2, 4, 6])
derived:
  f: q[1] x^2 + q[2] y^2
  rates: "[a[i]/(2 q[i]) for i in [1, 2]]"
  b: peak dot(a, rates)
  constraint: dot(a, [x, y]) >= b
  L: f + lambda (b - dot(a, [x, y]))
  minimiser: lambda rates
  d: expand(at(L, minimiser, [x, y]))
  best: "[peak]"
  p: at(minimiser, best[1], lambda)
require:
  - gcd(a) = 1 and tidy(peak rates, 1) and b <= 20

problem:
  kind: minimize
  variables: [x, y]
  objective: <<f>>
  constraints: [<<constraint>>]

statement: |
  Minimise $<<f>>$ subject to $<<constraint>>$, by way of the dual. The Lagrangian is

  $$L = <<f>> + \lambda (<<b - dot(a, [x, y])>>).$$

  Type $\lambda$ as `lambda`.

parts:
  - prompt: For a fixed $\lambda \ge 0$, which point $(x, y)$ minimises $L$?
    check: value
    fields:
      value: { label: "$(x, y)$", variables: [lambda] }
    answer: <<minimiser>>
    options: &domain { domain: { lambda: [0, null] } }
    mistakes:
      - answer: <<-minimiser>>
        feedback: Check the signs. The constraint enters $L$ as its right side minus its left.
      - answer: <<2 minimiser>>
        feedback: Differentiating a square brings down a factor 2.
  - prompt: Find the dual function for $\lambda \ge 0$.
    check: value
    fields:
      value: { label: $d(\lambda)$, variables: [lambda] }
    answer: <<d>>
    options: *domain
    follows: [minimiser]
    mistakes:
      - answer: <<at(f, minimiser, [x, y])>>
        feedback: That is $f$ at the minimiser. The dual function is the value of the whole Lagrangian there.
      - answer: <<d - b lambda>>
        feedback: Keep the term of $L$ that holds neither $x$ nor $y$.
      - answer: <<2 b lambda - d>>
        feedback: A dual function is concave. Check the signs of the terms in $\lambda^2$.
  - prompt: Which multiplier gives the best bound?
    check: duality/optimal
    answer: <<best>>
  - prompt: Recover the solution of the original problem.
    check: value
    label: $(x^*, y^*)$
    answer: <<p>>
    follows: [minimiser, best]
    conditions:
      - name: complementary slackness
        holds: dot(a, typed.value) = b
        fail: The best multiplier is positive, so the constraint must be active, but its left side is $<<dot(a, typed.value)>>$ at your point.

hints:
  - For fixed $\lambda$ there is no constraint left. Set both partial derivatives of $L$ to zero.
  - Put that point back into $L$. The result is a concave parabola in $\lambda$.

solution: |
  **(a)** $L$ is convex in $(x, y)$, so it is least where $<<2 q[1] x - a[1] lambda>> = 0$ and $<<2 q[2] y - a[2] lambda>> = 0$:
  at $<<minimiser>>$.

  **(b)** Substituting gives $d(\lambda) = <<d>>$.

  **(c)** $d'(\lambda) = <<diff(d, lambda)>>$ vanishes at $\lambda^* = <<peak>>$, where $d = <<at(d, peak, lambda)>>$.

  **(d)** For this multiplier (a) gives $<<p>>$. That point is feasible and has $f = <<at(f, p, [x, y])>>$, the same as the bound,
  so it is optimal.
