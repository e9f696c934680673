id: clustering/assign
version: 1
title: Assign the points
level: warm-up

# The first point drawn is as far from one centre as from the other.
parameters:
  tied: integer(3, 5, 2)
  u: choose([[1, 2], [2, 1], [-1, 2], [-2, 1], [1, -2], [2, -1], [-1, -2], [-2, -1]])
  cells: shuffle(range(0, 48), 4)
  order: shuffle(range(5))
derived:
  c: "[tied + u, tied + [-u[2], u[1]]]"
  X: concat([tied], [[mod(cell, 7) + 1, floor(cell/7) + 1] for cell in cells])[order]
  D: "[[dot(p - centre, p - centre) for p in X] for centre in c]"
  first: where([D[1, i] <= D[2, i] for i in range(5)])
  tie: where([o = 1 for o in order])[1]
  costs: min(D[1], D[2])
  misplaced: "[i for i in range(5) if contains(typed.value, i) != contains(first, i)]"
require:
  - min(costs) > 0 and 2 <= len(first) <= 3
  - len(where([D[1, i] = D[2, i] for i in range(5)])) = 1

statement: |
  Lloyd's algorithm for k-means has the centres $c_1 = <<c[1]>>$ and $c_2 = <<c[2]>>$. A tie goes to $c_1$. The points are
  <<words(["$x_<<i>> = <<X[i]>>$" for i in range(5)])>>.

figure:
  description: Five numbered points and the two centres.
  x: { label: first coordinate, range: [-1, 9] }
  y: { label: second coordinate, range: [-1, 9] }
  equal: true
  marks:
    - { type: points, at: <<X>>, labels: <<range(5)>>, members: <<range(5)>>, role: iterate, legend: points }
    - { type: points, at: <<c>>, labels: [$c_1$, $c_2$], role: optimum, legend: centres }

parts:
  - prompt: Which points are assigned to $c_1$? Give their numbers.
    check: value
    label: Points
    answer: <<set(first)>>
    pick: { members: value }
    conditions:
      - name: nearest centre
        holds: len(misplaced) = 0
        fail: Point <<misplaced[1]>> has the squared distance $<<D[1, misplaced[1]]>>$ to $c_1$, and $<<D[2, misplaced[1]]>>$ to $c_2$.
    mistakes:
      - answer: <<set([i for i in first if i != tie])>>
        feedback: One point is equally near both centres. See where a tie goes.
  - prompt: What is the k-means objective after this assignment, before any centre moves?
    check: value
    label: $J$
    answer: <<sum(costs)>>
    mistakes:
      - answer: <<sum(sqrt(costs))>>
        feedback: k-means adds the squares of the distances.
      - answer: <<mean(costs)>>
        feedback: The objective is the sum over the points, not the average.
      - answer: <<sum(costs) + costs[tie]>>
        feedback: A tied point belongs to one cluster only, so it counts once.

hints:
  - Make a table of squared distances. No square root is needed to compare them.
  - Each point adds the smaller of its two entries to $J$.

solution: |
  The squared distances are:

  <<table([concat(["point"], range(5)), concat(["to $c_1$"], D[1]), concat(["to $c_2$"], D[2])])>>

  **(a)** Point <<tie>> is tied and goes to $c_1$, whose cluster then consists of points <<words(first)>>.

  **(b)** Adding the smaller entry of each column gives $J = <<join(costs, " + ")>> = <<sum(costs)>>$.
