id: clustering/medians-and-means
version: 1
title: Medians against means

# Three points close together and an outlier, placed so that the mean is tidy.
parameters:
  xs: shuffle(range(0, 4), 3)
  ys: shuffle(range(0, 4), 3)
  far: integer(9, 12, 2)
  push: choose([4, 8, 12, 20])
derived:
  near: "[[xs[i], ys[i]] for i in range(3)]"
  outlier: far - mod(sum(near) + far, 2)
  X: concat(near, [outlier])
  columns: "[sort(row) for row in X']"
  m: median(X)
  costs: "[norm(p - m, 1) for p in X]"
  below: "[len([v for v in columns[j] if v < typed.value[j]]) for j in range(2)]"
  above: "[len([v for v in columns[j] if v > typed.value[j]]) for j in range(2)]"
require:
  - mean(X)[1] > columns[1, 3] or mean(X)[2] > columns[2, 3]

statement: |
  One cluster consists of the points <<join(near, ", ")>> and the outlier $<<outlier>>$.

figure:
  description: Three points close together, and an outlier far up to the right.
  x: { label: first coordinate, range: [-1, 13] }
  y: { label: second coordinate, range: [-1, 13] }
  equal: true
  marks:
    - { type: points, at: <<X>>, role: iterate }

parts:
  - prompt: Which centre $c$ minimises $\sum_i \lVert x_i - c\rVert^2$?
    check: value
    label: $c$
    answer: <<mean(X)>>
    pick: { point: value }
    mistakes:
      - answer: <<mean(near)>>
        feedback: The outlier belongs to the cluster, and counts like any other point.
      - answer: <<m>>
        feedback: That is a median. Squared distances call for another kind of average.
  - prompt: Give any centre $c$ that minimises $\sum_i \lVert x_i - c\rVert_1$.
    check: conditions
    label: $c$
    answer: <<m>>
    pick: { point: value }
    conditions:
      - name: first coordinate
        holds: columns[1, 2] <= typed.value[1] <= columns[1, 3]
        fail: Of the four points, <<max(below[1], above[1])>> lie to the <<"left" if below[1] > 2 else "right">> of yours, so moving that way lowers the sum.
      - name: second coordinate
        holds: columns[2, 2] <= typed.value[2] <= columns[2, 3]
        fail: Of the four points, <<max(below[2], above[2])>> lie <<"below" if below[2] > 2 else "above">> yours, so moving that way lowers the sum.
    mistakes:
      - answer: <<mean(X)>>
        feedback: The mean is best for squared distances, but not for these.
  - prompt: What is that least sum of 1-norm distances?
    check: value
    label: $J$
    answer: <<sum(costs)>>
    mistakes:
      - answer: <<sum([norm(p - m) for p in X])>>
        feedback: These are Euclidean distances. The 1-norm adds the absolute differences of the coordinates.
  - prompt: The outlier moves $<<push>>$ to the right. How far does the mean move, and how far the median? For an even count, take the median midway between the middle two values.
    check: value
    fields: { mean: { label: Mean }, median: { label: Median } }
    answer: { mean: <<push/4>>, median: 0 }
    mistakes:
      - answer: { mean: <<push/4>>, median: <<push/2>> }
        feedback: The median is midway between the middle two values, not between the extremes.

hints:
  - Both sums split into one problem for each coordinate.
  - For the 1-norm, sort each coordinate. Moving $c$ helps as long as more points lie ahead of it than behind.

solution: |
  **(a)** The points add up to $<<sum(X)>>$, so the mean is $<<mean(X)>>$.

  **(b)** Sorted, the first coordinates are $<<columns[1]>>$ and the second $<<columns[2]>>$. Anything between the middle two is best, so
  the minimisers fill the rectangle $<<interval(columns[1, 2], columns[1, 3])>> \times <<interval(columns[2, 2], columns[2, 3])>>$. The middle of it is $<<m>>$.

  **(c)** From there the distances give $J = <<join(costs, " + ")>> = <<sum(costs)>>$.

  **(d)** The mean moves by a quarter of $<<push>>$, which is $<<push/4>>$. The outlier was already the rightmost point, so the middle two
  values are unchanged, and the median does not move.
