id: regression/absolute-line
version: 1
title: Any best line in the 1-norm
level: exam
variables: [x]

# The pulls u balance, so the best lines are those through point 3 whose other errors keep the signs of u.
parameters:
  offsets: choose([[-2, -1, 0, 1, 2], [-3, -1, 0, 1, 3], [-3, -2, 0, 2, 3]])
  middle: integer(0, 3)
  side: choose([1, -1])
  gaps: integer(1, 3, 4)
  c: nonzero(-2, 2, 2)
derived:
  X: middle + offsets
  A: "[[1, t] for t in X]"
  u: side [1, -1, 0, -1, 1]
  r: side [gaps[1], -gaps[2], 0, -gaps[3], gaps[4]]
  Y: A * c + r
  best: sum(gaps)
  others: "[1, 2, 4, 5]"
  slopes: "[(Y[i] - Y[3])/offsets[i] for i in others]"
  ends: sort(slopes)[[2, 3]]
  own: Y - A * typed.value
  fitted: inv(transpose(A) * A) * (transpose(A) * Y)
require:
  - max(abs(Y)) <= 12

statement: |
  We want a line $f(x) = c_0 + c_1 x$ that minimises $\sum_i \lvert y_i - f(x_i)\rvert$ over these points. There is more than one.

  <<table(concat([["$i$", "$x_i$", "$y_i$"]], [[i, X[i], Y[i]] for i in range(len(X))]))>>

figure:
  description: The data points, numbered from left to right.
  x: { label: $x$, range: "<<[min(X) - 1, max(X) + 1]>>" }
  y: { label: $y$, range: "<<[min(Y) - 2, max(Y) + 2]>>" }
  marks:
    - { type: points, at: "<<transpose([X, Y])>>", labels: <<range(len(X))>>, members: <<range(len(X))>>, role: iterate }

parts:
  - prompt: Give any best line.
    points: 2
    check: conditions
    label: $(c_0, c_1)$
    answer: <<c>>
    conditions:
      - name: least loss
        holds: own[3] = 0 and [u[i] own[i] for i in others] >= 0
        pass: No line has a smaller sum of absolute errors.
        fail: Your errors are $<<own>>$, and their sizes add up to $<<sum(abs(own))>>$. Another line does better.
    mistakes:
      - answer: <<fitted>>
        feedback: That is the least-squares line.
    draw:
      - { type: line, normal: "<<[typed.value[2], -1]>>", offset: "<<typed.value[1]>>", role: answer }
  - prompt: What is the least value of the sum?
    check: value
    label: Sum
    answer: <<best>>
    mistakes:
      - answer: <<dot(r, r)>>
        feedback: Add the sizes of the errors, not their squares.
  - prompt: Which slopes do the best lines have? Give an interval.
    check: value
    label: Slopes
    answer: <<interval(ends[1], ends[2])>>
    mistakes:
      - answer: '<<interval(ends[1], ends[2], "()")>>'
        feedback: The loss is continuous, so the lines at the two ends are best too.

hints:
  - Points above the line pull with $1$, points below with $-1$, and points on it with anything between. Look for a line with $\sum_i u_i = 0$ and $\sum_i u_i x_i = 0$.
  - The $x_i$ are symmetric about the middle one. Turn a best line about a point on it. The sum stays the same until an error changes sign.

solution: |
  **(a), (b)** The pulls $u = <<u>>$ have $\sum_i u_i = 0$ and $\sum_i u_i x_i = 0$. So every line has
  $\sum_i \lvert r_i\rvert \ge \sum_i u_i r_i = \sum_i u_i y_i = <<best>>$. The line $f(x) = <<c[1] + c[2] x>>$ has the errors $<<r>>$, and
  reaches this bound.

  **(c)** Equality needs $u_i r_i = \lvert r_i\rvert$ at every point. So the line passes through point 3, with points 1 and 5 on or
  <<"above" if side > 0 else "below">> it and points 2 and 4 on or <<"below" if side > 0 else "above">> it. The slopes from point 3 to points 1, 2, 4 and 5 are
  <<words(slopes)>>. Two of them bound $c_1$ from below and two from above, which leaves $<<interval(ends[1], ends[2])>>$.
