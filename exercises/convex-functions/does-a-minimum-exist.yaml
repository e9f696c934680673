id: convex-functions/does-a-minimum-exist
version: 1
title: Does a minimum exist?
variables: [x, y]

# Three of the cases below, and then a quadratic that is constant or falls along a line.
parameters:
  picks: shuffle(range(8), 3)
  a: integer(2, 4)
  b: integer(1, 5)
  v: nonzero(-3, 3, 2)
  l: nonzero(-3, 3, 2)
derived:
  plane: '"$\mathbb{R}^2$"'
  cases: |
    [{f: x y - a x^3, key: "compact", set: "the disc $x^2 + y^2 \le <<b>>$",
      why: "The disc is closed and bounded, and $f$ is continuous."},
     {f: exp(x) - a y^2, key: "compact", set: "the triangle $x \ge 0$, $y \ge 0$, $x + y \le <<b>>$",
      why: "The triangle is closed and bounded, and $f$ is continuous."},
     {f: x^4 + y^4 - a x y, key: "coercive", set: plane,
      why: "The plane is closed, and the fourth powers outgrow the mixed term in every direction."},
     {f: a x + b y, key: "coercive", set: "the quadrant $x \ge 0$, $y \ge 0$",
      why: "The quadrant is closed and unbounded. On it $f \ge \lvert x \rvert + \lvert y \rvert$, so $f$ is coercive there."},
     {f: (x - a y)^2 + b, key: "neither", set: plane,
      why: "On the whole line $x = <<a y>>$ we have $f = <<b>>$. So $f$ is not coercive, and yet that is its minimum."},
     {f: (x - 1)^2 + b y^2, key: "neither", set: "the disc $x^2 + y^2 < <<a>>$",
      why: "The disc is not closed, so neither theorem applies. But it holds $(1, 0)$, where $f$ takes its least value $0$."},
     {f: exp(a x) + b y^2, key: "none", set: plane,
      why: "We have $f > 0$ everywhere, while $f(x, 0) \to 0$ as $x \to -\infty$. The infimum $0$ is not attained."},
     {f: a x + y^2, key: "none", set: "the disc $x^2 + y^2 < <<b^2>>$",
      why: "On the disc $f > <<-a b>>$, and $f$ approaches that value towards $(<<-b>>, 0)$, which is not in the disc."}]
  q: expand(dot(v, [x, y])^2 + dot(l, [x, y]))
  d: -sign(det([v, l])) [-v[2], v[1]]
require:
  - det([v, l]) != 0 and gcd(v) = 1

statement: |
  In each of the first three parts, decide whether $f$ has a minimum on the set $S$, and why. Here coercive means that
  $f \to \infty$ along every sequence in $S$ whose norm tends to infinity.

parts:
  - prompt: $f = <<cases[picks[1]].f>>$, and $S$ is <<cases[picks[1]].set>>.
    check: value
    choices: &reasons
      compact: Yes, because $S$ is compact.
      coercive: Yes. $S$ is not compact, but it is closed and $f$ is coercive on it.
      neither: Yes, although neither of those arguments applies.
      none: No.
    answer: <<cases[picks[1]].key>>
    mistakes: &slips
      - answer: compact
        feedback: A compact set must be both closed and bounded.
      - answer: coercive
        feedback: This needs a closed, unbounded $S$, and $f$ must grow along every way to infinity in it.
      - answer: neither
        feedback: Test both theorems again. If neither applies, look for a point at which the infimum is attained.
      - answer: none
        feedback: Test both theorems. Even if neither applies, a minimum may exist, as they are only sufficient.
  - prompt: $f = <<cases[picks[2]].f>>$, and $S$ is <<cases[picks[2]].set>>.
    check: value
    choices: *reasons
    answer: <<cases[picks[2]].key>>
    mistakes: *slips
  - prompt: $f = <<cases[picks[3]].f>>$, and $S$ is <<cases[picks[3]].set>>.
    check: value
    choices: *reasons
    answer: <<cases[picks[3]].key>>
    mistakes: *slips
  - prompt: The convex function $f = <<q>>$ has no minimum on $\mathbb{R}^2$. Give a direction $d$ in the plane with $f(td) \to -\infty$ as $t \to \infty$.
    points: 2
    check: conditions
    label: $d$
    answer: <<d>>
    conditions:
      - name: no curvature
        holds: v[1] typed.value[1] = -v[2] typed.value[2]
        fail: Along your direction, the coefficient of $t^2$ is $<<dot(v, typed.value)^2>>$, so $f$ grows in the end.
      - name: downhill
        holds: dot(l, typed.value) < 0
        fail: Along your direction, the coefficient of $t$ is $<<dot(l, typed.value)>>$, which is not negative.
    mistakes:
      - answer: <<-l>>
        feedback: That is the steepest way down from the origin, but the quadratic terms win in the end.

hints:
  - Ask in turn whether $S$ is closed, whether it is bounded, and whether $f$ stays bounded above along some line in it.
  - In the last part, the quadratic terms form a perfect square. Where does it vanish?

solution: |
  **(a)** <<cases[picks[1]].why>>

  **(b)** <<cases[picks[2]].why>>

  **(c)** <<cases[picks[3]].why>>

  **(d)** The quadratic terms form the square $<<dot(v, [x, y])^2>>$, which vanishes on the multiples of $d = <<d>>$. There only the linear
  terms remain, and they have the slope $<<dot(l, d)>>$ in $t$.
