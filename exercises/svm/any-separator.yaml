id: svm/any-separator
version: 1
title: Separate the classes
level: warm-up

# The classes lie either side of the line w·x + b = 0; the line on trial has another direction.
parameters:
  w: choose([[1, 1], [1, -1], [-1, 1], [-1, -1], [1, 2], [2, -1], [-2, 1], [-1, -2]])
  b: nonzero(-2, 2)
  cells: shuffle(range(0, 48), 6)
  v: nonzero(-2, 2, 2)
  c: nonzero(-2, 2)
derived:
  X: "[[mod(cell, 7) - 3, floor(cell/7) - 3] for cell in cells]"
  y: sign(X w + b)
  trial: X v + c
  wrong: where([y[i] trial[i] < 0 for i in range(6)])
  plus: where([label > 0 for label in y])
  minus: where([label < 0 for label in y])
  middle: "[round((max(row) + min(row))/2, 0) for row in X']"
  half: ceil(max([max(row) - min(row) for row in X'])/2) + 2
require:
  - len(plus) = 3 and len(minus) = 3
  - min(abs(trial)) > 0
  - 1 <= len(wrong) <= 3

problem: { kind: svm, X: <<X>>, y: <<y>> }

statement: |
  A linear classifier labels $x$ with the sign of $f(x) = w^\top x + b$. Here are six labelled points.

  <<table(concat([["$i$", "$x_i$", "$y_i$"]], [[i, X[i], y[i]] for i in range(6)]))>>

figure:
  description: The six numbered points, three of each class.
  x: { label: first coordinate, range: "<<middle[1] + [-half, half]>>" }
  y: { label: second coordinate, range: "<<middle[2] + [-half, half]>>" }
  equal: true
  marks:
    - { type: points, at: "<<X[plus]>>", labels: <<plus>>, members: <<plus>>, role: first, legend: $y = +1$ }
    - { type: points, at: "<<X[minus]>>", labels: <<minus>>, members: <<minus>>, role: second, legend: $y = -1$ }

parts:
  - prompt: Which points are misclassified by $w = <<v>>$, $b = <<c>>$?
    check: value
    label: Points
    answer: <<set(wrong)>>
    pick: { members: value }
    conditions:
      - name: misclassified
        holds: all([not contains(typed.value, i) or contains(wrong, i) for i in range(6)])
        fail: This classifier gets point <<[i for i in range(6) if contains(typed.value, i) and not contains(wrong, i)][1]>> right, since $f$ has the sign of its label there.
      - name: complete
        holds: all([contains(typed.value, i) for i in wrong])
        fail: At a point that you left out, $f$ and the label have opposite signs.
    mistakes:
      - answer: <<set(where([t < 0 for t in trial]))>>
        feedback: These are the points with $f < 0$. A point is misclassified when $y_i f(x_i) < 0$.
  - prompt: Give any $w$ and $b$ that separate the classes, so that $y_i f(x_i) > 0$ at every point.
    points: 2
    check: svm/separator
    answer: { w: <<w>>, b: <<b>> }
    pick: { line: [w, b] }
    mistakes:
      - answer: { w: <<-w>>, b: <<-b>> }
        when: max([y[i] (dot(typed.w, X[i]) + typed.b) for i in range(6)]) < 0
        feedback: The vector $w$ must point towards the class $+1$.

hints:
  - Compute $f(x_i)$ at each point, and compare its sign with $y_i$.
  - Draw a line between the classes. Take $w$ perpendicular to it, and choose $b$ so that $f = 0$ at one of its points.

solution: |
  **(a)** The values $f(x_i)$ are $<<trial>>$. Multiplied by the labels they become
  $<<[y[i] trial[i] for i in range(6)]>>$, which is negative at <<"point" if len(wrong) = 1 else "points">> <<words(wrong)>>.

  **(b)** The picture suggests the normal $w = <<w>>$. Then $w^\top x_i$ is at least $<<min(X[plus] w)>>$ in the class $+1$ and at
  most $<<max(X[minus] w)>>$ in the class $-1$. Any $-b$ strictly between the two will do, so we may take $b = <<b>>$.
