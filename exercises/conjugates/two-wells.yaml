id: conjugates/two-wells
version: 1
title: Conjugating twice
level: exam
variables: [x, y]

# Both parabolas have slope s at their touching points, p + s/2 and q + s/2.
parameters:
  p: integer(-3, 0)
  width: integer(2, 4)
  s: choose([-2, -1, 1, 2])
derived:
  q: p + width
  d: s width
  f: min((x - p)^2, (x - q)^2 + d)
  conjugate: y^2/4 + max(p y, q y - d)
  ends: "[p, q] + s/2"
  bridge: s x - (s^2/4 + p s)

statement: Let $f(x) = \min\bigl(<<(x - p)^2>>,\ <<(x - q)^2 + d>>\bigr)$, which is not convex.

figure:
  description: The graph of f, two parabolic wells with a ridge between them.
  x: { label: $x$, range: "<<[p - 3, q + 3]>>" }
  y: { label: $f(x)$, range: "<<[min(0, d) - 3, max(0, d) + 6]>>" }
  marks:
    - { type: graph, formula: <<f>>, role: objective, legend: $f$ }

parts:
  - prompt: Give $f^*(y)$. You may use `max(a, b)`.
    check: value
    fields: { value: { label: $f^*(y)$, variables: [y] } }
    answer: <<conjugate>>
    mistakes:
      - answer: <<y^2/4 + min(p y, q y - d)>>
        feedback: The minus sign in $yx - f(x)$ turns the minimum into a maximum.
      - answer: <<y^2/4 + max(p y, q y + d)>>
        feedback: Adding a constant to a function subtracts it from the conjugate.
  - prompt: On which interval is $f^{**}(x) < f(x)$? Mind whether its ends belong to it.
    check: value
    label: Interval
    answer: <<interval(ends[1], ends[2], "()")>>
    mistakes:
      - answer: <<interval(p, q, "()")>>
        feedback: The wells have different depths, so their common tangent does not touch at their lowest points.
      - answer: <<interval(ends[1], ends[2])>>
        feedback: At the ends the tangent touches the graph, so there $f^{**} = f$.
  - prompt: Give $f^{**}(x)$ on that interval.
    check: value
    fields: { value: { label: "$f^{**}(x)$", variables: [x] } }
    options: { domain: { x: <<ends>> } }
    answer: <<bridge>>
    draw:
      - { type: graph, formula: <<typed.value>>, role: answer, legend: your formula }
    mistakes:
      - answer: <<s (x - p)>>
        feedback: That line joins the two vertices, and cuts through the wells. It must lie below $f$.

hints:
  - The conjugate of a minimum of functions is the maximum of their conjugates.
  - The kink of $f^*$ is at the slope of the one line that touches both wells.

solution: |
  **(a)** For $(x - c)^2 + d$ the maximiser is $x = c + y/2$, and the conjugate is $y^2/4 + cy - d$. A minimum becomes a maximum:

  $$f^*(y) = <<conjugate>>.$$

  **(b)** The two branches agree at $y = <<s>>$. The line of that slope touches the wells at $<<ends[1]>>$ and $<<ends[2]>>$, and lies strictly
  below $f$ on $<<interval(ends[1], ends[2], "()")>>$. Elsewhere $f^{**} = f$.

  **(c)** There $f^{**}$ is that line. As $f^*(<<s>>) = <<s^2/4 + p s>>$, it is $<<bridge>>$.
