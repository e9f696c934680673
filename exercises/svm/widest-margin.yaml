id: svm/widest-margin
version: 1
title: The widest margin

# In the frame (n, t) at q: one class has a corner at q, and the other an edge at distance k along n.
parameters:
  n: choose([[1, 1], [1, -1], [-1, 1], [-1, -1], [1, 2], [2, -1], [-2, -1], [-1, 2]])
  q: integer(-2, 2, 2)
  sides: choose([[1, 1], [1, 2], [2, 1]])
  across: integer(-1, 1, 2)
  side: choose([1, -1])
  order: shuffle(range(6))
derived:
  k: 2 if dot(n, n) = 2 else 1
  t: "[-n[2], n[1]]"
  frame: "[[0, 0], [k, sides[1]], [k, -sides[2]], [k + 1, across[1]], [-1, 1 + abs(across[2])], [-1, min(across[2], 0)]]"
  X: "[q + row[1] n + row[2] t for row in frame][order]"
  y: side [-1, 1, 1, 1, -1, -1][order]
  place: "[where([o = j for o in order])[1] for j in range(3)]"
  w: side 2 n/(k dot(n, n))
  b: -side - dot(w, q)
  margins: "[y[i] (dot(w, X[i]) + b) for i in range(6)]"
  length: norm(w)
  plus: where([label > 0 for label in y])
  minus: where([label < 0 for label in y])
  middle: "[round((max(row) + min(row))/2, 0) for row in X']"
  half: ceil(max([max(row) - min(row) for row in X'])/2) + 2
require:
  - b != 0 and half <= 6

problem: { kind: svm, X: <<X>>, y: <<y>> }

statement: |
  Train a hard-margin support vector machine, $f(x) = w^\top x + b$, on these points.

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
  - prompt: Which points are the support vectors?
    check: value
    label: Points
    answer: <<set(place)>>
    pick: { members: value }
    conditions:
      - name: both classes
        holds: any([contains(typed.value, i) for i in plus]) and any([contains(typed.value, i) for i in minus])
        fail: The widest band touches both classes, so each has a support vector.
    mistakes:
      - answer: "<<set(place[[1, 2]])>>"
        feedback: Two points decide alone only if their perpendicular bisector keeps every other point at least as far away. Try that line.
  - prompt: Give the separator with the widest margin, at any positive scale.
    points: 2
    check: svm/max-margin
    answer: { w: <<w>>, b: <<b>> }
    pick: { line: [w, b] }
    mistakes:
      - answer: { w: <<w>>, b: <<b + side>> }
        feedback: This is an edge of the band. The boundary runs down its middle.
  - prompt: What is its margin, the distance from the boundary to the nearest point?
    check: value
    label: Margin
    answer: <<1/length>>
    mistakes:
      - answer: <<2/length>>
        feedback: That is the width of the whole band, from one class to the other.
      - answer: <<length>>
        feedback: That is $\lVert w\rVert$ at the scale where the nearest points have $\lvert f\rvert = 1$. A short $w$ means a wide margin.

hints:
  - Draw the convex hull of each class, and look for the shortest segment between the two. It may end inside an edge.
  - The boundary is the perpendicular bisector of that segment.

solution: |
  **(a)** The hulls come closest between $x_<<place[1]>> = <<q>>$ and the point $<<q + k n>>$ on the edge from $x_<<place[2]>>$ to
  $x_<<place[3]>>$. So the support vectors are points <<words(sort(place))>>.

  **(b)** That segment has the direction $<<side n>>$, towards the class $+1$, so $w$ is a multiple of this. Asking for
  $f(x_<<place[1]>>) = <<-side>>$ and $f(x_<<place[2]>>) = <<side>>$ gives $w = <<w>>$ and $b = <<b>>$. As a check, the values
  $y_i f(x_i)$ are $<<margins>>$, and none is below $1$.

  **(c)** The margin is $1/\lVert w\rVert = <<1/length>>$, half the length of the segment.
