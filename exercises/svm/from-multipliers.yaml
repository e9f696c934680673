id: svm/from-multipliers
version: 1
title: From the dual to the classifier

# The point q has slack and α = C. The two on the opposite edge share that weight, and the last lies clear of the band.
parameters:
  design: choose([[1, 1, 1/2], [1, 1, 3/4], [1, 2, 1/5], [2, 1, 1/5], [1, 2, 3/10], [2, 1, 3/10]])
  signs: choose([1, -1], 2)
  q: integer(-2, 2, 2)
  sides: choose([[1, 1], [1, 2], [2, 1]])
  across: integer(-1, 1)
  side: choose([1, -1])
  order: shuffle(range(4))
  z: integer(-3, 3, 2)
derived:
  n: "[signs[1] design[1], signs[2] design[2]]"
  C: design[3]
  t: "[-n[2], n[1]]"
  frame: "[[0, 0], [1, sides[1]], [1, -sides[2]], [2, across]]"
  X: "[q + row[1] n + row[2] t for row in frame][order]"
  y: side [-1, 1, 1, 1][order]
  place: "[where([o = j for o in order])[1] for j in range(3)]"
  alpha: C [1, sides[2]/sum(sides), sides[1]/sum(sides), 0][order]
  w: side C n
  free: place[2]
  bound: place[1]
  b: y[free] - dot(w, X[free])
  # With a wrong w the two points on the edge disagree, and either one, or their mean, follows through.
  offsets: "[y[i] - dot(w, X[i]) for i in place[[2, 3]]]"
  candidates: concat(offsets, [mean(offsets)])
  slack: 1 - y[bound] (dot(w, q) + b)
  decision: dot(w, z) + b
  used: sort(place)
  weights: "[alpha[i] y[i] for i in used]"
  plus: where([label > 0 for label in y])
  minus: where([label < 0 for label in y])
  middle: "[round((max(row) + min(row))/2, 0) for row in X']"
  half: ceil(max([max(row) - min(row) for row in X'])/2) + 2
require:
  - b != 0 and decision != 0 and not contains(X, z)

statement: |
  A linear soft-margin machine was trained with $C = <<C>>$. The solver returned only the multipliers.

  <<table(concat([["$i$", "$x_i$", "$y_i$", "$\alpha_i$"]], [[i, X[i], y[i], alpha[i]] for i in range(4)]))>>

figure:
  description: The four numbered points.
  x: { label: first coordinate, range: "<<middle[1] + [-half, half]>>" }
  y: { label: second coordinate, range: "<<middle[2] + [-half, half]>>" }
  equal: true
  marks:
    - { type: points, at: "<<X[plus]>>", labels: <<plus>>, role: first, legend: $y = +1$ }
    - { type: points, at: "<<X[minus]>>", labels: <<minus>>, role: second, legend: $y = -1$ }

parts:
  - prompt: Find the weights of $f(x) = w^\top x + b$.
    check: value
    label: $w$
    answer: <<w>>
    mistakes:
      - answer: <<alpha X>>
        feedback: Each term carries its label as well as its multiplier.
      - answer: <<-w>>
        feedback: This points towards the class $-1$. Check the signs of the labels.
  - prompt: Find the offset.
    check: conditions
    label: $b$
    answer: <<b>>
    follows: [w]
    conditions:
      - name: edge
        holds: typed.value = candidates[argmin(abs(candidates - typed.value))]
        fail: Point <<free>> has $0 < \alpha < C$, so it needs $y f(x) = 1$. Your offset gives $<<y[free] (dot(w, X[free]) + typed.value)>>$.
    mistakes:
      - answer: <<y[bound] - dot(w, q)>>
        feedback: You put point <<bound>> on the edge of the band. Its multiplier equals $C$, so it need not lie there.
    draw:
      - { type: line, normal: <<w>>, offset: <<typed.value>>, role: answer, legend: boundary with your $b$ }
  - prompt: Only one point can have slack. How much has it?
    check: value
    label: $\xi$
    answer: <<slack>>
    follows: [w, b]
    mistakes:
      - answer: <<1 - slack>>
        feedback: That is $y f(x)$. The slack is how far it falls short of $1$.
  - prompt: Evaluate $f$ at the new point $z = <<z>>$. Its sign is the predicted label.
    check: value
    label: $f(z)$
    answer: <<decision>>
    follows: [w, b]
    mistakes:
      - answer: <<decision - 2 b>>
        feedback: In this course the offset is added, so $f(z) = w^\top z + b$.

hints:
  - Stationarity of the Lagrangian in $w$ expresses $w$ through the points, labels and multipliers.
  - Which multipliers force their points to have $y_i f(x_i) = 1$ exactly? Compare each with $0$ and $C$.

solution: |
  **(a)** Only the support vectors enter $w = \sum_i \alpha_i y_i x_i$:

  $$w = <<weights[1]>> <<column(X[used[1]])>> <<signed(weights[2])>> <<column(X[used[2]])>> <<signed(weights[3])>> <<column(X[used[3]])>>,$$

  which is $<<w>>$.

  **(b)** Since $0 < \alpha_<<free>> < C$, point <<free>> lies on the edge of the band. So
  $b = y_<<free>> - w^\top x_<<free>> = <<y[free]>> - <<paren(dot(w, X[free]))>> = <<b>>$. Point <<place[3]>> gives the same.

  **(c)** Slack needs $\alpha_i = C$, which holds only at point <<bound>>. There $y f(x) = <<1 - slack>>$, so $\xi_<<bound>> = <<slack>>$.

  **(d)** $f(z) = <<dot(w, z)>> <<signed(b)>> = <<decision>>$, so the predicted label is $<<"+1" if decision > 0 else "-1">>$.
