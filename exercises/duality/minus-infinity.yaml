id: duality/minus-infinity
version: 1
title: A concave objective with no gap
level: exam
variables: [x, lambda]

parameters:
  a: integer(1, 5)
  r: integer(1, 3)
  k: integer(1, 3)
  side: choose([-1, 1])
derived:
  b: side r k
  f: 2 b x - a x^2
  finite: -b^2/(lambda - a) - r^2 lambda
  d: finite if lambda > a else -inf
  best: "[a + k]"
  p: -b/(best[1] - a)
require:
  - r k <= 6

problem:
  kind: minimize
  variables: [x]
  objective: <<f>>
  constraints: [<<x^2 <= r^2>>]

statement: |
  Minimise $<<f>>$ subject to $x^2 \le <<r^2>>$. The Lagrangian is

  $$L(x, \lambda) = <<f>> + \lambda (x^2 - <<r^2>>).$$

parts:
  - prompt: Find the dual function for all $\lambda \ge 0$. Type cases as in `1/lambda - 2 if lambda > 7 else -inf`.
    points: 2
    check: value
    fields:
      value: { label: $d(\lambda)$, variables: [lambda] }
    answer: <<d>>
    options: { domain: { lambda: [0, null] } }
    mistakes:
      - answer: <<finite>>
        feedback: A stationary point of $L$ is its minimum only while $L$ is convex in $x$. For which $\lambda$ is that so?
      - answer: <<finite if lambda > a else inf>>
        feedback: The infimum of a function that falls without bound is $-\infty$.
      - answer: <<finite + r^2 lambda if lambda > a else -inf>>
        feedback: Keep the term of $L$ that does not hold $x$.
  - prompt: Solve the dual.
    check: duality/optimal
    answer: <<best>>
    mistakes:
      - answer: "<<[a - k]>>"
        feedback: Your formula for $d$ may be stationary there, but it does not apply there.
  - prompt: Find the $x^*$ for which $(x^*, \lambda^*)$ is a saddle point of $L$, and the value of $L$ there.
    check: value
    fields:
      x: { label: $x^*$ }
      height: { label: '$L(x^*, \lambda^*)$' }
    answer: { x: <<p>>, height: "<<at(finite, best[1], lambda)>>" }
    follows: [best]
    conditions:
      - name: minimum in x
        holds: k typed.x + b = 0
        pass: Your $x$ minimises $L(\cdot, \lambda^*)$.
        fail: At $x = <<typed.x>>$ the function $L(\cdot, \lambda^*)$ is not at its minimum.
      - name: value
        holds: typed.height = at(f + (a + k) (x^2 - r^2), typed.x, x)
        fail: At your $x$, $L(x, \lambda^*)$ is not $<<typed.height>>$.

hints:
  - Collect the terms in $x^2$. What is the infimum when their coefficient is negative? When it is zero?
  - Maximise $d$ only where it is finite. At a saddle point, $x^*$ minimises $L(\cdot, \lambda^*)$.

solution: |
  **(a)** $L = (\lambda - <<a>>) x^2 <<signed(2 b)>> x - <<r^2 lambda>>$. For $\lambda < <<a>>$ this is a downward parabola, and for
  $\lambda = <<a>>$ a sloping line; both are unbounded below. Otherwise it is least at $x = <<-b/(lambda - a)>>$, so

  $$d(\lambda) = <<d>>$$

  **(b)** $d'(\lambda) = 0$ gives $(\lambda - <<a>>)^2 = <<k^2>>$. The root above $<<a>>$ is $\lambda^* = <<a + k>>$.

  **(c)** $L(\cdot, <<a + k>>)$ is least at $x^* = <<p>>$. The constraint is active there, so $L(x^*, \lambda) = <<at(f, p, x)>>$ for
  every $\lambda$, and the pair is a saddle point. So $p^* = d^*$, although the problem is not convex.
