id: regression/minimax-line
version: 1
title: A minimax line
variables: [x]

# The error is ±h with alternating signs at three points, and smaller at the other two.
parameters:
  X: sort(shuffle(range(-2, 5), 5))
  c: "[integer(-3, 3), nonzero(-1, 1)]"
  h: integer(2, 3)
  side: choose([1, -1])
  worst: sort(shuffle(range(5), 3))
  small: integer(-1, 1, 5)
derived:
  A: "[[1, t] for t in X]"
  r: "[-side h if i = worst[2] else (side h if contains(worst, i) else small[i]) for i in range(5)]"
  Y: A * c + r
  own: Y - A * typed.value
  fitted: inv(transpose(A) * A) * (transpose(A) * Y)

statement: |
  Find the line $f(x) = c_0 + c_1 x$ that minimises the largest error, $\max_i \lvert y_i - f(x_i)\rvert$.

  <<table(concat([["$i$", "$x_i$", "$y_i$"]], [[i, X[i], Y[i]] for i in range(len(X))]))>>

figure:
  description: The data points, numbered from left to right.
  x: { label: $x$, range: "<<[min(X) - 1, max(X) + 1]>>" }
  y: { label: $y$, range: "<<[min(Y) - 2, max(Y) + 2]>>" }
  marks:
    - { type: points, at: "<<transpose([X, Y])>>", labels: <<range(len(X))>>, members: <<range(len(X))>>, role: iterate }

parts:
  - prompt: At which points does the best line have its largest error?
    check: value
    label: Points
    answer: <<set(worst)>>
    pick: { members: value }
    conditions:
      - name: enough points
        holds: len(typed.value) >= 3
        fail: If the largest error is reached at fewer than three points, the line can be shifted or turned to lower it.
    mistakes:
      - answer: <<set(worst[[1, 3]])>>
        feedback: These lie on one side of the line. Something must pull the other way.
  - prompt: Give the line.
    points: 2
    check: value
    label: $(c_0, c_1)$
    answer: <<c>>
    conditions:
      - name: equioscillation
        holds: max(abs(own)) <= h
        fail: Your errors are $<<own>>$. Their largest size, $<<max(abs(own))>>$, is not reached three times with alternating signs.
    mistakes:
      - answer: <<fitted>>
        feedback: That is the least-squares line.
      - answer: <<c + [side h, 0]>>
        feedback: This is one edge of the narrowest strip round the points. The best line runs along its middle.
    draw:
      - { type: line, normal: "<<[typed.value[2], -1]>>", offset: "<<typed.value[1]>>", role: answer }
  - prompt: How large is that error?
    check: value
    label: Error
    answer: <<h>>
    mistakes:
      - answer: <<2h>>
        feedback: That is the full height of the strip round the points.

hints:
  - Look for the strip of least vertical height that holds all the points. One edge touches two points, and the other touches a point between them.
  - At those three points the errors are $t$, $-t$ and $t$. That gives three linear equations in $c_0$, $c_1$ and $t$.

solution: |
  The picture suggests that the narrowest strip has points <<worst[1]>> and <<worst[3]>> on its <<"upper" if side > 0 else "lower">> edge, and
  point <<worst[2]>> on the other. The first two give the slope $c_1 = <<c[2]>>$. Then $y_i - c_1 x_i$ is $<<c[1] + side h>>$ at those
  two and $<<c[1] - side h>>$ at point <<worst[2]>>, and $c_0 = <<c[1]>>$ lies halfway.

  The line $f(x) = <<c[1] + c[2] x>>$ has the errors $<<r>>$. Their largest size, $<<h>>$, is reached at points <<words(worst)>> with
  alternating signs, so the line is the best.
