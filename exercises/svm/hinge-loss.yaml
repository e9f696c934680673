id: svm/hinge-loss
version: 1
title: The hinge loss and its corner
level: exam

# In the frame (n, t) at q, where f = 0, the first coordinate is f. One point is at the hinge's corner.
parameters:
  n: choose([[1, 1], [1, -1], [-1, 1], [-1, -1]])
  q: integer(-1, 1, 2)
  across: shuffle(range(-2, 2), 4)
  labels: shuffle([1, 1, -1, -1])
  order: shuffle(range(4))
  C: integer(2, 4)
derived:
  w: n/2
  b: -dot(w, q)
  t: "[-n[2], n[1]]"
  margins: "[1, 2, 1/2, -1][order]"
  y: labels[order]
  X: "[q + y[i] margins[i] n + (across[i] + mod(margins[i], 1)) t for i in range(4)]"
  losses: max(0, 1 - margins)
  objective: dot(w, w)/2 + C sum(losses)
  corner: where([m = 1 for m in margins])[1]
  short: where([m < 1 for m in margins])
  pull: sum([y[i] concat(X[i], [1]) for i in short])
  base: concat(w, [0]) - C pull
  edge: -C y[corner] concat(X[corner], [1])
  theta: (typed.g[3] - base[3])/edge[3]
  plus: where([label > 0 for label in y])
  minus: where([label < 0 for label in y])
  middle: "[round((max(row) + min(row))/2, 0) for row in X']"
  half: ceil(max([max(row) - min(row) for row in X'])/2) + 2
require:
  - half <= 5

statement: |
  With $f(x) = w^\top x + b$ and $C = <<C>>$, consider

  $$P = \tfrac12 \lVert w\rVert^2 + C \sum_i \max\bigl(0, 1 - y_i f(x_i)\bigr)$$

  at $w = <<w>>$ and $b = <<b>>$, for these points.

  <<table(concat([["$i$", "$x_i$", "$y_i$"]], [[i, X[i], y[i]] for i in range(4)]))>>

figure:
  description: The four numbered points, and the boundary f = 0.
  x: { label: first coordinate, range: "<<middle[1] + [-half, half]>>" }
  y: { label: second coordinate, range: "<<middle[2] + [-half, half]>>" }
  equal: true
  marks:
    - { type: points, at: "<<X[plus]>>", labels: <<plus>>, role: first, legend: $y = +1$ }
    - { type: points, at: "<<X[minus]>>", labels: <<minus>>, role: second, legend: $y = -1$ }
    - { type: line, normal: <<w>>, offset: <<b>>, role: iterate, legend: $f = 0$ }

parts:
  - prompt: Give the four hinge losses $\max(0, 1 - y_i f(x_i))$, in order.
    check: value
    label: Losses
    answer: <<losses>>
    mistakes:
      - answer: <<1 - margins>>
        feedback: A point beyond its edge earns no reward. The loss is never negative.
      - answer: <<max(0, -margins)>>
        feedback: The loss begins at $y f(x) = 1$, not at the boundary.
  - prompt: Evaluate $P$.
    check: value
    label: $P$
    answer: <<objective>>
    follows: [losses]
    mistakes:
      - answer: <<dot(w, w)/2 + sum(losses)>>
        feedback: The losses are weighted by $C$.
      - answer: <<dot(w, w) + C sum(losses)>>
        feedback: The squared norm has a factor $\tfrac12$.
  - prompt: Give any subgradient $g$ of $P$ here, in the order $(w_1, w_2, b)$.
    points: 2
    check: conditions
    fields: { g: { label: $g$ } }
    answer: <<base>>
    conditions:
      - name: offset
        holds: min(base[3], base[3] + edge[3]) <= typed.g[3] and typed.g[3] <= max(base[3], base[3] + edge[3])
        pass: Its last entry is a possible slope in $b$.
        fail: No weight between $0$ and $1$ for the point at the hinge's corner gives the slope $<<typed.g[3]>>$ in $b$.
      - name: weights
        holds: typed.g[[1, 2]] = base[[1, 2]] + theta edge[[1, 2]]
        pass: All three entries give the point at the corner the same weight.
        fail: Your last entry gives the point at the hinge's corner the weight $<<theta>>$. With that weight, the slopes in $w$ are not $<<typed.g[[1, 2]]>>$.
    mistakes:
      - answer: <<-C pull>>
        feedback: The term $\tfrac12 \lVert w\rVert^2$ has a gradient too.
      - answer: "<<concat(w, [0]) + C pull>>"
        feedback: The loss is $1 - y_i f(x_i)$, so its gradient has a minus sign.

hints:
  - Work out $y_i f(x_i)$ for each point, and compare it with $1$.
  - A positive loss has the gradient $-y_i (x_i, 1)$. At the corner, any share from $0$ to $1$ of that vector is a subgradient.

solution: |
  **(a)** The values $y_i f(x_i)$ are $<<margins>>$, so the losses are $<<losses>>$.

  **(b)** $P = <<dot(w, w)/2>> + <<C>> \cdot <<sum(losses)>> = <<objective>>$.

  **(c)** Points <<words(short)>> have positive losses, and their vectors $y_i (x_i, 1)$ add up to $<<pull>>$. Point <<corner>> is at the
  corner, and may take any weight $\theta \in [0, 1]$. So the subgradients are

  $$<<column(concat(w, [0]))>> - <<C>> <<column(pull)>> + \theta <<column(edge)>>,$$

  and $\theta = 0$ gives $g = <<base>>$.
