id: kernels/tube
version: 1
title: What holds the tube
variables: [x]

# One point lies outside the tube. Two on the opposite edge balance it, and two are inside.
parameters:
  X: sort(shuffle(range(-3, 3), 5))
  roles: shuffle(range(5))
  C: choose([1, 2])
  share: choose([1/4, 1/2, 3/4])
  side: choose([1, -1])
  b: integer(-2, 2)
  epsilon: integer(1, 2)
  slack: integer(1, 2)
  inner: integer(-1, 1, 2)
derived:
  beta: side C [1, -share, share - 1, 0, 0][roles]
  r: concat(side [epsilon + slack, -epsilon, -epsilon], epsilon inner/2)[roles]
  w: dot(beta, X)
  Y: w X + b + r
  out: where([k = 1 for k in roles])[1]
  edge: where([k = 2 or k = 3 for k in roles])
  inside: where([k > 3 for k in roles])
  support: where([k <= 3 for k in roles])
  value: w^2/2 + C slack
require:
  - 0 < abs(w) <= 2 and tidy(w, 2)

statement: |
  Linear support vector regression with $\varepsilon = <<epsilon>>$ and $C = <<C>>$ gives $f(x) = <<w x + b>>$ on these points. Its slope is
  $w = \sum_i \beta_i x_i$, where $\beta$ solves the dual.

  <<table(concat([["$i$", "$x_i$", "$y_i$"]], [[i, X[i], Y[i]] for i in range(len(X))]))>>

figure:
  description: The data points, numbered from left to right, and the fitted line.
  x: { label: $x$, range: "<<[min(X) - 1, max(X) + 1]>>" }
  y: { label: $y$, range: "<<[min(Y) - 2, max(Y) + 2]>>" }
  marks:
    - { type: graph, formula: <<w x + b>>, role: objective, legend: $f$ }
    - { type: points, at: "<<transpose([X, Y])>>", labels: <<range(len(X))>>, members: <<range(len(X))>>, role: iterate }

parts:
  - prompt: Which points are support vectors, with $\beta_i \ne 0$?
    check: value
    label: Points
    answer: <<set(support)>>
    pick: { members: value }
    conditions:
      - name: inside
        holds: not any([contains(typed.value, i) for i in inside])
        fail: Point <<[i for i in inside if contains(typed.value, i)][1]>> is strictly inside the tube, so its multiplier is zero.
    mistakes:
      - answer: <<set(edge)>>
        feedback: A point outside the tube is a support vector too.
      - answer: <<set([out])>>
        feedback: The multipliers add up to zero, so one cannot be the only one that is not zero.
  - prompt: Find all five multipliers.
    points: 2
    check: value
    label: $\beta$
    answer: <<beta>>
    conditions:
      - name: balance
        holds: sum(typed.value) = 0
        fail: Your multipliers add up to $<<sum(typed.value)>>$, not to zero.
      - name: slope
        holds: dot(typed.value, X) = w
        fail: They give the slope $\sum_i \beta_i x_i = <<dot(typed.value, X)>>$.
      - name: slackness
        holds: typed.value[inside] = 0 and typed.value[out] = side C
        fail: A point inside the tube needs $\beta_i = 0$, one above it $C$, and one below it $-C$.
    mistakes:
      - answer: <<-beta>>
        feedback: The signs are reversed. A point above the curve pulls it up, with $\beta_i \ge 0$.
  - prompt: Find the optimal value of the dual, which is also that of the primal.
    check: value
    label: Value
    answer: <<value>>
    mistakes:
      - answer: <<value + 4 epsilon C>>
        feedback: The dual subtracts $\varepsilon \sum_i \lvert \beta_i\rvert$.
      - answer: <<value + epsilon C>>
        feedback: Slack is measured from the edge of the tube, not from its middle.

hints:
  - Compute each error $y_i - f(x_i)$, and compare its size with $\varepsilon$.
  - Only the multipliers on an edge are unknown. Use $\sum_i \beta_i = 0$ and $\sum_i \beta_i x_i = w$.

solution: |
  **(a), (b)** The errors $y_i - f(x_i)$ are $<<r>>$. Points <<words(inside)>> are strictly inside the tube, and have $\beta_i = 0$.
  Point <<out>> is <<"above" if side > 0 else "below">> it, so $\beta_<<out>> = <<side C>>$. Points <<words(edge)>> are on an edge, and the
  equations $\sum_i \beta_i = 0$ and $\sum_i \beta_i x_i = <<w>>$ give $\beta_<<edge[1]>> = <<beta[edge[1]]>>$ and
  $\beta_<<edge[2]>> = <<beta[edge[2]]>>$. Neither is zero, so the support vectors are points <<words(support)>>.

  **(c)** The dual value is $y^\top \beta - \varepsilon \sum_i \lvert \beta_i\rvert - \tfrac12 w^2 = <<dot(Y, beta)>> - <<2 epsilon C>> - <<w^2/2>> = <<value>>$.
  The primal agrees: the only slack is $<<slack>>$, and $\tfrac12 w^2 + C\xi = <<value>>$.
