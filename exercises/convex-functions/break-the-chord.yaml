id: convex-functions/break-the-chord
version: 1
title: When is it convex?
variables: [x, y, c]

# (ax)² + cxy + (by)² is convex for |c| ≤ 2ab. Just beyond, it curves down along (b, ∓a).
parameters:
  a: integer(1, 3)
  b: integer(1, 3)
  beyond: nonzero(-2, 2)
  linear: nonzero(-3, 3)
derived:
  edge: 2 a b
  c0: sign(beyond) edge + beyond
  family: a^2 x^2 + c x y + b^2 y^2 + linear y
  f: a^2 x^2 + c0 x y + b^2 y^2 + linear y
  d: "[b, -sign(beyond) a]"
  fu: at(f, typed.u, [x, y])
  fv: at(f, typed.v, [x, y])
  fm: at(f, (typed.u + typed.v)/2, [x, y])
  w: typed.u - typed.v

statement: Let $f(x, y) = <<family>>$, where $c$ is a constant.

parts:
  - prompt: For which $c$ is $f$ convex? Give an interval.
    check: value
    label: $c \in$
    answer: <<interval(-edge, edge)>>
    mistakes:
      - answer: <<interval(-edge, edge, "()")>>
        feedback: There $f$ is strictly convex. Convexity allows an eigenvalue of zero.
      - answer: <<interval(-edge/2, edge/2)>>
        feedback: Check the Hessian. A square gives twice its coefficient, and the mixed term gives $c$.
  - prompt: Let $c = <<c0>>$. Give points $u$ and $v$ at whose midpoint $f$ is greater than $\frac12 (f(u) + f(v))$.
    points: 2
    check: conditions
    fields:
      u: { label: $u$ }
      v: { label: $v$ }
    answer: { u: <<d>>, v: <<-d>> }
    conditions:
      - name: chord below the graph
        holds: a^2 w[1]^2 + b^2 w[2]^2 < -c0 w[1] w[2]
        fail: At your midpoint $f = <<fm>>$, which is not above the mean $<<(fu + fv)/2>>$ of $f(u) = <<fu>>$ and $f(v) = <<fv>>$.
    mistakes:
      - answer: { u: [1, 0], v: [-1, 0] }
        when: w[1] w[2] = 0 and norm(w, 1) > 0
        feedback: Parallel to an axis, $f$ is a parabola that opens upwards. Try a slanting direction.

hints:
  - A symmetric $2 \times 2$ matrix is positive semidefinite exactly when its diagonal entries and its determinant are not negative.
  - Find a direction $d$ with $d^\top \nabla^2 f\, d < 0$, for instance by completing the square. Then put $u$ and $v$ on a line in that direction.

solution: |
  **(a)** The Hessian is $<<hessian(family, [x, y])>>$. Its diagonal is positive, so it is positive semidefinite exactly when its
  determinant $<<edge^2>> - c^2$ is not negative: for $<<-edge>> \le c \le <<edge>>$.

  **(b)** The quadratic part is $<<(a x + sign(beyond) b y)^2 + beyond x y>>$. Along $d = <<d>>$ the square vanishes and the
  other term is negative. Take $u = d$ and $v = -d$. Then $f(u) = <<at(f, d, [x, y])>>$ and $f(v) = <<at(f, -d, [x, y])>>$, whose mean is
  $<<-abs(beyond) a b>>$, while $f = 0$ at the midpoint $(0, 0)$.
