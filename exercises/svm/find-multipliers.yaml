id: svm/find-multipliers
version: 1
title: Prove that a margin is the widest
level: exam

# Two points lie on each edge of the band, staggered, so the multipliers form a segment.
parameters:
  n: choose([[1, 1], [1, -1], [-1, 1], [-1, -1]])
  q: integer(-2, 2, 2)
  sides: choose([[1, 1], [1, 2], [2, 1]])
  extra: choose([-3, -2, 2, 3])
  across: integer(-1, 1)
  side: choose([1, -1])
  order: shuffle(range(5))
derived:
  t: "[-n[2], n[1]]"
  frame: "[[0, 0], [1, sides[1]], [1, -sides[2]], [0, extra], [2, across]]"
  X: "[q + row[1] n + row[2] t for row in frame][order]"
  y: side [-1, 1, 1, -1, 1][order]
  place: "[where([o = j for o in order])[1] for j in range(5)]"
  w: side n
  b: -side - dot(w, q)
  alpha: "[1, sides[2]/sum(sides), sides[1]/sum(sides), 0, 0][order]"
  edge: sort(place[[1, 2, 3, 4]])
  margins: "[y[i] (dot(w, X[i]) + b) for i in range(5)]"
  plus: where([label > 0 for label in y])
  minus: where([label < 0 for label in y])
  middle: "[round((max(row) + min(row))/2, 0) for row in X']"
  half: ceil(max([max(row) - min(row) for row in X'])/2) + 2

problem: { kind: svm, X: <<X>>, y: <<y>> }

statement: |
  The claim is that $w = <<w>>$ and $b = <<b>>$ minimise $\tfrac12 \lVert w\rVert^2$ subject to $y_i (w^\top x_i + b) \ge 1$ on these points.

  <<table(concat([["$i$", "$x_i$", "$y_i$"]], [[i, X[i], y[i]] for i in range(5)]))>>

figure:
  description: The five numbered points, and the claimed boundary between the classes.
  x: { label: first coordinate, range: "<<middle[1] + [-half, half]>>" }
  y: { label: second coordinate, range: "<<middle[2] + [-half, half]>>" }
  equal: true
  marks:
    - { type: points, at: "<<X[plus]>>", labels: <<plus>>, members: <<plus>>, role: first, legend: $y = +1$ }
    - { type: points, at: "<<X[minus]>>", labels: <<minus>>, members: <<minus>>, role: second, legend: $y = -1$ }
    - { type: line, normal: <<w>>, offset: <<b>>, role: iterate, legend: $f = 0$ }

parts:
  - prompt: At which points is the constraint active?
    check: value
    label: Points
    answer: <<set(edge)>>
    pick: { members: value }
    conditions:
      - name: active
        holds: not contains(typed.value, place[5])
        fail: Point <<place[5]>> has $y f(x) = <<margins[place[5]]>>$, so its constraint has room to spare.
    mistakes:
      - answer: "<<set(place[[1, 2, 3]])>>"
        feedback: Three points are enough to fix the band, but more may lie on its edges.
  - prompt: Prove the claim by giving optimal multipliers $\alpha = (\alpha_1, \dots, \alpha_5)$. There are many; give any.
    points: 2
    check: svm/multipliers
    answer: <<alpha>>
    mistakes:
      - answer: "<<[alpha[i] y[i] for i in range(5)]>>"
        feedback: The signs belong to the labels, in $w = \sum_i \alpha_i y_i x_i$. The multipliers themselves are never negative.
      - answer: <<2 alpha>>
        feedback: These fit the objective $\lVert w\rVert^2$, without its factor $\tfrac12$.

hints:
  - An inactive constraint has multiplier zero. The others must satisfy $\sum_i \alpha_i y_i x_i = w$ and $\sum_i \alpha_i y_i = 0$.
  - That is three equations in four unknowns. Set one unknown to zero, and if another then turns out negative, choose again.

solution: |
  **(a)** The values $y_i f(x_i)$ are $<<margins>>$. So the claimed solution is feasible, and constraints <<words(edge)>> are active.

  **(b)** Complementary slackness gives $\alpha_<<place[5]>> = 0$. Three equations remain for four multipliers, so try
  $\alpha_<<place[4]>> = 0$. Then $\sum_i \alpha_i y_i = 0$ says $\alpha_<<place[1]>> = \alpha_<<place[2]>> + \alpha_<<place[3]>>$, and
  $\sum_i \alpha_i y_i x_i = w$ becomes

  $$\alpha_<<place[2]>> <<column(side (X[place[2]] - q))>> + \alpha_<<place[3]>> <<column(side (X[place[3]] - q))>> = <<column(w)>>.$$

  This gives $\alpha = <<alpha>>$. None is negative, so the KKT conditions hold, and for a convex problem that proves the claim.
