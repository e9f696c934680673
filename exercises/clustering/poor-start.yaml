id: clustering/poor-start
version: 1
title: Make k-means fail
level: exam

# Three tight pairs. Two centres inside one pair leave the third centre with both other pairs.
parameters:
  lone: integer(1, 2, 2)
  second: integer(0, 1, 2)
  third: integer(0, 1, 2)
  arms: choose([[1, 0], [0, 1]], 3)
  longer: integer(0, 3)
  flipped: choose([true, false])
derived:
  drawn: "[lone, [7, 3] + [second[1], second[2] - 1], [6, 7] + third]"
  pairs: "[[9 - p[1], p[2]] if flipped else p for p in drawn]"
  offsets: "[[1, 1] if j = longer else arms[j] for j in range(3)]"
  X: "[pairs[ceil(i/2)] + (-1)^i offsets[ceil(i/2)] for i in range(6)]"
  costs: "[2 dot(offset, offset) for offset in offsets]"
  least: sum(costs)
  shared: mean(pairs[[2, 3]])
  start: "[X[1], X[2], shared]"
  stuck: costs[2] + costs[3] + dot(pairs[2] - pairs[3], pairs[2] - pairs[3])
require:
  - all([norm(X[i] - shared) < min(norm(X[i] - X[1]), norm(X[i] - X[2])) for i in range(3, 6)])
  - solve(problem).objective = least
  # Three centres at the origin must not be right by accident.
  - 'solve(problem, {method: "lloyd", centers: zeros(3, 2)}).objective = least'

problem: { kind: kmeans, X: <<X>>, k: 3, method: global, emptyClusters: farthest }

statement: |
  Cluster the points <<words(X)>> by k-means with $k = 3$. In Lloyd's algorithm a tie goes to the earlier centre, and here a
  centre left without points moves to the point that is farthest from its nearest centre.

figure:
  description: Six points, in three well separated pairs.
  x: { label: first coordinate, range: [-1, 10] }
  y: { label: second coordinate, range: [-1, 10] }
  equal: true
  marks:
    - { type: points, at: <<X>>, role: iterate }

parts:
  - prompt: What is the least possible objective, the sum of squared distances?
    check: value
    label: $J$
    answer: <<least>>
    mistakes:
      - answer: <<2 least>>
        feedback: Distances are measured to the centre of a cluster, not between its points.
      - answer: <<least/2>>
        feedback: Both points of a pair count.
  - prompt: Give three starting centres from which the algorithm ends with a higher objective. Type them as `(1, 2), (3, 4), (5, 6)`.
    points: 3
    check: kmeans/poor-start
    answer: <<start>>
    mistakes:
      - answer: "<<set(X[[1, 3, 5]])>>"
        feedback: With one centre in each pair, the first update already finds the optimum.
    draw:
      - { type: points, at: <<typed.centers>>, role: answer, legend: your start }

hints:
  - A start that is itself a fixed point goes nowhere. Look for a poor fixed point.
  - Waste a centre, without leaving it empty.

solution: |
  **(a)** Put a centre at the midpoint of each pair: <<words(pairs)>>. The pairs then give $J = <<join(costs, " + ")>> = <<least>>$. A cluster that
  mixes two pairs costs more than it saves.

  **(b)** Spend two centres on one pair, at <<words([X[1], X[2]])>>, and put the third at the mean of the other four points,
  $<<shared>>$. Those four are all nearest to it, and each centre is already the mean of its points. So the algorithm stops at once, with
  $J = <<stuck>>$.
