id: clustering/fixed-point
version: 1
title: Find a fixed point

# Three pairs, of which the first two are nearer each other than the third: merging either two neighbours is a fixed point.
parameters:
  arms: choose([1, 2], 3)
  level: integer(3, 5)
  gaps: choose([[2, 3], [3, 4], [3, 5], [4, 5], [4, 6]])
  left: integer(0, 1)
  flipped: choose([true, false])
  turned: choose([true, false])
derived:
  along: "[left, left + gaps[1], left + sum(gaps)]"
  axes: "[2, 1] if turned else [1, 2]"
  pairs: "[[11 - s if flipped else s, level][axes] for s in along]"
  up: "[0, 1][axes]"
  X: sort(concat([pairs[j] + arms[j] up for j in range(3)], [pairs[j] - arms[j] up for j in range(3)]))
  best: "[mean(pairs[[1, 2]]), pairs[3]]"
  other: "[pairs[1], mean(pairs[[2, 3]])]"
  within: 2 dot(arms, arms)
  least: within + gaps[1]^2
require:
  - solve(problem).objective = least

problem: { kind: kmeans, X: <<X>>, k: 2, method: global, emptyClusters: farthest }

statement: |
  Cluster the points <<words(X)>> by k-means with $k = 2$. Type two centres as `(1, 2), (3, 4)`, in either order.

figure:
  description: Six points, in three pairs.
  x: { label: first coordinate, range: [-1, 12] }
  y: { label: second coordinate, range: [-1, 12] }
  equal: true
  marks:
    - { type: points, at: <<X>>, role: iterate }

parts:
  - prompt: "Give any fixed point of Lloyd's algorithm: two centres, each with at least one point, that a further round would not move."
    check: kmeans/fixed-point
    answer: <<set(other)>>
    mistakes:
      - answer: "<<set(pairs[[1, 3]])>>"
        feedback: The middle pair must join a cluster too, and it then pulls that centre.
    draw:
      - { type: points, at: <<typed.centers>>, role: answer, legend: your centres in (a) }
  - prompt: Give centres with the least possible objective. They may be the same as in (a).
    check: kmeans/optimal
    answer: <<set(best)>>
    mistakes:
      - answer: <<set(other)>>
        feedback: The middle pair could join the other side instead. Compare the two objectives.
    draw:
      - { type: points, at: <<typed.centers>>, role: fourth, legend: your centres in (b) }
  - prompt: What is that least objective, the sum of squared distances?
    check: value
    label: $J$
    answer: <<least>>
    mistakes:
      - answer: <<within + gaps[2]^2>>
        feedback: That is the objective of a fixed point, but not of the best one.

hints:
  - Guess two clusters and compute their means. Then check that every point is nearest to its own mean.
  - The points form three pairs, and two pairs must share a centre. Which two lose least by it?

solution: |
  The points form three pairs, with the midpoints <<words(pairs)>>.

  **(a)** Keep the first pair alone and join the other two. The means are <<words(other)>>. The middle pair's midpoint is
  $<<gaps[2]/2>>$ from its own centre and $<<gaps[1]>>$ from the other, so no point changes cluster. This is a fixed point.

  **(b)** Joining the first two pairs instead gives the fixed point <<words(best)>>. These pairs are closer together, so less is lost. Any
  clustering that splits a pair costs at least as much.

  **(c)** With a centre at each midpoint, $J$ would be $<<within>>$. Sharing a centre moves it by $<<gaps[1]/2>>$ for four points, which
  adds $<<gaps[1]^2>>$. So $J = <<least>>$, against $<<within + gaps[2]^2>>$ for the centres of (a).
