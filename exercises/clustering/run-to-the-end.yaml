id: clustering/run-to-the-end
version: 1
title: Run Lloyd's algorithm

parameters:
  first: integer(0, 3)
  gaps: choose([[2, 2, 6, 2], [2, 4, 8, 2], [2, 1, 6, 4], [4, 1, 7, 2], [2, 2, 8, 4], [2, 4, 10, 4], [4, 4, 10, 2], [1, 4, 8, 2], [3, 3, 9, 2]])
  mirrored: choose([true, false])
derived:
  rising: "[first + sum(concat([0], gaps)[range(i)]) for i in range(5)]"
  v: reverse(first + max(rising) - rising) if mirrored else rising
  start: v[[4, 5]] if mirrored else v[[1, 2]]
  run: solve(problem)
  rounds: range(run.iterations + 1)
  centres: "[flatten(run.trace[2 r - 1].centers) for r in rounds]"
  cuts: "[mean(pair) for pair in centres]"
  last: flatten(run.centers)
  costs: "[min(abs(p - last))^2 for p in v]"
require:
  - 2 <= run.iterations <= 3
  - not any([contains(v, cut) for cut in cuts])

problem: { kind: kmeans, X: "<<[[p] for p in v]>>", centers: "<<[[p] for p in start]>>", trace: true }

statement: |
  Run k-means on the numbers <<words(v)>>, starting from the centres $c_1 = <<start[1]>>$ and $c_2 = <<start[2]>>$.

parts:
  - prompt: Where are the centres after one assignment and one update?
    check: value
    label: $(c_1, c_2)$
    answer: <<centres[2]>>
    options: { upTo: order }
    mistakes:
      - answer: "<<[mean(v[range(3)]), v[5]] if mirrored else [v[1], mean(v[range(3, 5)])]>>"
        feedback: A point on which a centre starts is still a member of its cluster.
  - prompt: Where are they when the algorithm stops?
    check: value
    label: $(c_1, c_2)$
    answer: <<last>>
    options: { upTo: order }
    mistakes:
      - answer: <<centres[2]>>
        feedback: Assign the points again. With these centres, at least one changes cluster.
  - prompt: What is the final objective, the sum of squared distances?
    check: value
    label: $J$
    answer: <<sum(costs)>>
    follows: [last]
    mistakes:
      - answer: <<sum(sqrt(costs))>>
        feedback: k-means adds the squares of the distances.

hints:
  - On a line, the clusters are divided at the midpoint of the two centres.
  - Stop when an assignment repeats the one before it.

solution: |
  Each round cuts the line midway between the centres, and the means of the two sides are the next centres.

  <<table(concat([["centres", "cut", "cluster 1", "cluster 2"]], [[centres[r], cuts[r], join([p for p in v if p < cuts[r]], ", "), join([p for p in v if p > cuts[r]], ", ")] for r in rounds]))>>

  **(a)** The second row has the centres $<<centres[2]>>$.

  **(b)** The last row repeats the clusters before it, so the algorithm stops at $<<last>>$.

  **(c)** $J = <<join(costs, " + ")>> = <<sum(costs)>>$.
