id: clustering/update
version: 1
title: Move the centres

# Each cluster is drawn round its mean, and each old centre is a short way off it.
parameters:
  low: integer(2, 3, 2)
  high: integer(5, 6, 2)
  spread: choose([[[-1, -1], [2, 0], [-1, 1]], [[-2, 0], [1, 2], [1, -2]], [[0, 2], [-1, -1], [1, -1]], [[-2, 1], [0, -2], [2, 1]], [[-1, 2], [-1, -1], [2, -1]]])
  arm: choose([[1, 1], [2, -1], [1, -2], [2, 0], [0, 2], [1, -1]])
  shifts: nonzero(-1, 1, 2, 2)
  reach: integer(1, 2)
derived:
  X: concat([low + row for row in spread], [high + arm, high - arm])
  a: mean(X[[1, 2, 3]])
  b: mean(X[[4, 5]])
  c: "[low + [reach shifts[1, 1], shifts[1, 2]], high + shifts[2]]"
  before: "[dot(X[i] - c[1 if i <= 3 else 2], X[i] - c[1 if i <= 3 else 2]) for i in range(5)]"
  after: "[dot(X[i] - (a if i <= 3 else b), X[i] - (a if i <= 3 else b)) for i in range(5)]"
require:
  - all([before[i] < dot(X[i] - c[2 if i <= 3 else 1], X[i] - c[2 if i <= 3 else 1]) for i in range(5)])
  - min(before) > 0

statement: |
  In a run of k-means, the points <<words([X[i] for i in range(3)])>> have just been assigned to $c_1 = <<c[1]>>$, and the points
  <<words([X[4], X[5]])>> to $c_2 = <<c[2]>>$. The objective is $J = <<sum(before)>>$. Carry out the update step.

figure:
  description: A cluster of three points and a cluster of two, with their present centres.
  x: { label: first coordinate, range: [-1, 9] }
  y: { label: second coordinate, range: [-1, 9] }
  equal: true
  marks:
    - { type: points, at: "<<X[[1, 2, 3]]>>", role: first, legend: cluster 1 }
    - { type: points, at: "<<X[[4, 5]]>>", role: second, legend: cluster 2 }
    - { type: points, at: <<c>>, labels: [$c_1$, $c_2$], role: optimum, legend: old centres }

parts:
  - prompt: Where does $c_1$ move?
    check: value
    label: New $c_1$
    answer: <<a>>
    pick: { point: value }
    conditions:
      - name: balance
        holds: sum(X[[1, 2, 3]]) = 3 typed.value
        fail: The vectors from your centre to its three points do not add up to zero, so moving it would still lower $J$.
    mistakes:
      - answer: "<<(3 a + c[1])/4>>"
        feedback: The old centre is not a data point, and has no part in the mean.
      - answer: "<<median(X[[1, 2, 3]])>>"
        feedback: That is the median of each coordinate. Squared distances call for the mean.
  - prompt: Where does $c_2$ move?
    check: value
    label: New $c_2$
    answer: <<b>>
    pick: { point: value }
    mistakes:
      - answer: "<<(2 b + c[2])/3>>"
        feedback: The old centre is not a data point, and has no part in the mean.
  - prompt: What is $J$ after the update, before any point is assigned again?
    check: value
    label: $J$
    answer: <<sum(after)>>
    follows: [a, b]
    conditions:
      - name: decrease
        holds: typed.value < sum(before)
        fail: An update that moves a centre lowers $J$, but $<<typed.value>>$ is not below $<<sum(before)>>$.
    mistakes:
      - answer: <<sum(sqrt(after))>>
        feedback: k-means adds the squares of the distances.

hints:
  - Each centre moves to the point that minimises the sum of squared distances to its own cluster.
  - Moving a centre of $r$ points by a distance $d$ to their mean lowers $J$ by $r d^2$.

solution: |
  **(a)** The three points add up to $<<3 a>>$, so their mean is $<<a>>$.

  **(b)** The other two add up to $<<2 b>>$, so their mean is $<<b>>$.

  **(c)** The squared distances to the new centres give $J = <<join(after, " + ")>> = <<sum(after)>>$. As a check, the centres moved by
  the squared distances $<<dot(a - c[1], a - c[1])>>$ and $<<dot(b - c[2], b - c[2])>>$, and
  $<<sum(before)>> - 3 \cdot <<dot(a - c[1], a - c[1])>> - 2 \cdot <<dot(b - c[2], b - c[2])>> = <<sum(after)>>$.
