id: convex-functions/classify
version: 1
title: Classify the stationary points
level: exam
variables: [x, y]

# f = s (p(x) + (y − kx)²), where p′ = 6(x − r₁)(x − r₂): a saddle at r₁ and an extremum at r₂.
parameters:
  r: sort(shuffle(range(-2, 3), 2))
  k: nonzero(-2, 2)
  s: choose([1, -1])
  first: integer(1, 2)
derived:
  f: expand(s (2 x^3 - 3 sum(r) x^2 + 6 prod(r) x + (y - k x)^2))
  g: gradient(f)
  H: hessian(f)
  points: "[[t, k t] for t in r]"
  Hs: "[at(H, p) for p in points]"
  extremum: '"minimum" if s > 0 else "maximum"'
  opposite: '"maximum" if s > 0 else "minimum"'

statement: Let $f(x, y) = <<f>>$.

parts:
  - prompt: Find all stationary points of $f$.
    points: 2
    check: value
    label: Points
    answer: <<set(points)>>
    conditions:
      - name: stationary
        holds: all([at(g, p) = [0, 0] for p in typed.value])
        fail: At $<<[p for p in typed.value if not (at(g, p) = [0, 0])][1]>>$ the gradient is $<<[at(g, p) for p in typed.value if not (at(g, p) = [0, 0])][1]>>$.
    mistakes:
      - answer: <<set([points[first]])>>
        when: len(typed.value) = 1 and at(g, typed.value[1]) = [0, 0]
        feedback: That is one of them. The equation for $x$ is quadratic.
  - prompt: What is the stationary point with the <<["smaller", "larger"][first]>> $x$?
    check: value
    choices: &types
      minimum: A local minimum that is not global
      global-minimum: A global minimum
      maximum: A local maximum that is not global
      global-maximum: A global maximum
      saddle: A saddle point
    answer: <<["saddle", extremum][first]>>
    mistakes: &slips
      - answer: global-<<extremum>>
        feedback: The Hessian at one point says nothing about points far away. What does the cubic term do there?
      - answer: <<opposite>>
        feedback: Look at the sign of $f_{yy}$. It shows which way $f$ bends along one line through the point.
  - prompt: What is the one with the <<["larger", "smaller"][first]>> $x$?
    check: value
    choices: *types
    answer: <<[extremum, "saddle"][first]>>
    mistakes: *slips

hints:
  - Solve $\partial f / \partial y = 0$ for $y$, and put the result into $\partial f / \partial x = 0$.
  - A negative determinant of the Hessian means eigenvalues of both signs. With a positive one, both have the sign of the diagonal.

solution: |
  **(a)** The gradient is

  $$\nabla f = <<column(g)>>.$$

  Its second entry vanishes when $y = <<k x>>$. The first is then $<<expand(6 s (x - r[1]) (x - r[2]))>>$, with roots $<<r[1]>>$ and
  $<<r[2]>>$. The stationary points are $<<points[1]>>$ and $<<points[2]>>$.

  **(b), (c)** The Hessian is $<<H>>$. At $<<points[1]>>$ its determinant is $<<det(Hs[1])>>$, so the eigenvalues have opposite signs and
  the point is a saddle. At $<<points[2]>>$ the determinant is $<<det(Hs[2])>>$ and the diagonal is <<"positive" if s > 0 else "negative">>,
  so the point is a local <<extremum>>. It is not global, since $f(x, 0)$ is a cubic and takes every real value.
