id: multi-objective/dominate
version: 1
title: Find a better point
level: core
variables: [x, y]

parameters:
  A: integer(-3, 0, 2)
  d: choose([[1, 1], [1, -1], [2, 1], [1, 2], [2, -1]])
  length: integer(3, 4)
  along: integer(1, 3)
  off: choose([-1, 1])
derived:
  B: A + length d
  foot: A + along d
  p: foot + off [-d[2], d[1]]
  f: "[(x - c[1])^2 + (y - c[2])^2 for c in [A, B]]"
  here: at(f, p)
  there: at(f, typed.value)
require:
  - along < length

statement: |
  A depot should be near two towns. Over the whole plane, minimise

  $$\begin{aligned}
  f_1 &= <<f[1]>>, \\
  f_2 &= <<f[2]>>.
  \end{aligned}$$

  Someone proposes the site $\bar x = <<p>>$.

figure:
  description: The two towns and the proposed site.
  x: { label: $x$, range: "<<(A[1] + B[1])/2 + [-6, 6]>>" }
  y: { label: $y$, range: "<<(A[2] + B[2])/2 + [-6, 6]>>" }
  equal: true
  marks:
    - { type: points, at: "<<[A, B]>>", labels: [town 1, town 2], role: first }
    - { type: points, at: "<<[p]>>", labels: [$\bar x$], role: iterate }

parts:
  - prompt: Give any point that dominates $\bar x$.
    check: conditions
    label: $(x, y)$
    answer: <<foot>>
    conditions:
      - &first
        name: first objective
        holds: at(f[1], typed.value) <= here[1]
        fail: Your point has $f_1 = <<there[1]>>$, more than the $<<here[1]>>$ of $\bar x$.
      - &second
        name: second objective
        holds: at(f[2], typed.value) <= here[2]
        fail: Your point has $f_2 = <<there[2]>>$, more than the $<<here[2]>>$ of $\bar x$.
      - name: a strict gain
        holds: there[1] < here[1] or there[2] < here[2]
        fail: Your point has $f = <<there>>$, which improves on neither objective.
    mistakes:
      - answer: <<p>>
        feedback: A point does not dominate itself.
    draw: &drawn
      - { type: contours, formula: "<<f[1]>>", levels: "<<[here[1]]>>", role: first, legend: $f_1$ as at $\bar x$ }
      - { type: contours, formula: "<<f[2]>>", levels: "<<[here[2]]>>", role: second, dashed: true, legend: $f_2$ as at $\bar x$ }
      - { type: points, at: "<<[typed.value]>>", role: answer, legend: your point }
  - prompt: Give a point that dominates $\bar x$ and is itself a Pareto minimum.
    points: 2
    check: conditions
    label: $(x, y)$
    answer: <<foot>>
    conditions:
      - *first
      - *second
      - name: Pareto minimum
        holds: det([typed.value - A, d]) = 0 and dot(typed.value - A, d) >= 0 and dot(typed.value - B, d) <= 0
        fail: The gradients at your point, $<<2 (typed.value - A)>>$ and $<<2 (typed.value - B)>>$, are not opposite, so some direction lowers both objectives.
    draw: *drawn

hints:
  - The points that are no worse in one objective form a disc round that town. Sketch both discs.
  - At a Pareto minimum, $w_1 \nabla f_1 + w_2 \nabla f_2 = 0$ for some weights. Where in the plane can that hold?

solution: |
  At $\bar x$ the values are $f = <<here>>$. The dominating points fill the lens in which the two discs through $\bar x$ overlap, apart
  from its two corners.

  Each weighted sum has one minimiser, $w_1 <<A>> + w_2 <<B>>$, so the Pareto minima are the segment between the towns.
  The foot of the perpendicular from $\bar x$ to it is $<<foot>>$, with $f = <<at(f, foot)>>$. This answers both parts, as does
  any other point of the segment within the lens.
