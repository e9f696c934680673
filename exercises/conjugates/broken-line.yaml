id: conjugates/broken-line
version: 1
title: Corners and straight pieces
variables: [x, y]

parameters:
  s: sort(shuffle(range(-3, 3), 3))
  p: integer(-2, 0)
  q: integer(1, 2)
  c: integer(-2, 2)
derived:
  offsets: "[c + (s[2] - s[1]) p, c, c + (s[2] - s[3]) q]"
  pieces: "[s[i] x + offsets[i] for i in range(3)]"
  f: max(pieces[1], pieces[2], pieces[3])
  heights: s[2] [p, q] + c
  left: p y - heights[1]
  right: q y - heights[2]
  inside: max(left, right)
  conjugate: inside if s[1] <= y <= s[3] else inf

statement: Let $f(x) = \max(<<pieces[1]>>,\ <<pieces[2]>>,\ <<pieces[3]>>)$.

figure:
  description: The graph of f, which has three straight pieces.
  x: { label: $x$, range: [-4, 4] }
  y: { label: $f(x)$, range: "<<[min(heights) - 5, max(heights) + 7]>>" }
  marks:
    - { type: graph, formula: <<f>>, role: objective, legend: $f$ }

parts:
  - prompt: Give $f^*(y)$ for all $y$. Type cases like `max(y, 2y - 1) if 0 <= y <= 4 else inf`.
    points: 2
    check: value
    fields: { value: { label: $f^*(y)$, variables: [y] } }
    answer: <<conjugate>>
    mistakes:
      - answer: <<inside>>
        feedback: Your formula is finite everywhere, but a line that is steep enough cannot lie below $f$.
      - answer: <<inside if s[1] < y < s[3] else inf>>
        feedback: The outer pieces of $f$ are themselves lines below $f$, so their slopes are in the domain.
  - prompt: Find $\partial f^*(<<s[2]>>)$, as an interval.
    check: value
    label: $\partial f^*(<<s[2]>>)$
    answer: <<interval(p, q)>>
    mistakes:
      - answer: <<interval(s[1], s[3])>>
        feedback: Those are slopes of $f$. The subgradients of $f^*$ are points $x$.

hints:
  - The function $yx - f(x)$ is piecewise linear. If it is bounded above, it is largest at a corner.
  - $x \in \partial f^*(y)$ exactly when $y \in \partial f(x)$.

solution: |
  The corners of the graph are $<<[p, heights[1]]>>$ and $<<[q, heights[2]]>>$.

  **(a)** If $y < <<s[1]>>$ or $y > <<s[3]>>$, then $yx - f(x)$ grows without limit on one side, and $f^*(y) = \infty$. For
  $<<s[1]>> \le y \le <<s[3]>>$ it is largest at a corner, so

  $$f^*(y) = \max(<<left>>,\ <<right>>).$$

  **(b)** The line of slope $<<s[2]>>$ touches $f$ along its middle piece, so $\partial f^*(<<s[2]>>) = <<interval(p, q)>>$.
