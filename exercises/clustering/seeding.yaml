id: clustering/seeding
version: 1
title: The odds of a bad start
level: exam

# On a wide rectangle, only a second centre at the other end of the short side ends badly.
parameters:
  corner: integer(0, 2, 2)
  height: integer(1, 3)
  extra: integer(1, 3)
  order: shuffle(range(3))
  rarity: choose([1000, 10000, 100000])
derived:
  width: height + extra
  steps: concat([[0, 0]], [[0, height], [width, 0], [width, height]][order])
  X: "[corner + step for step in steps]"
  D: "[dot(step, step) for step in steps]"
  chances: D/sum(D)
  bad: where([o = 1 for o in order])[1] + 1
  risk: chances[bad]
  runs: ceil(log(rarity)/log(1/risk))
require:
  # The count must not hang on rounding.
  - 0.05 < runs - log(rarity)/log(1/risk) < 0.95

statement: |
  The points <<words(["$x_<<i>> = <<X[i]>>$" for i in range(4)])>> are the corners of a rectangle. We run k-means with $k = 2$ from a
  k-means++ start, and the first centre drawn is $x_1$.

figure:
  description: The four numbered corners of a rectangle that is wider than it is high.
  x: { label: first coordinate, range: [-1, 9] }
  y: { label: second coordinate, range: [-1, 6] }
  equal: true
  marks:
    - { type: points, at: <<X>>, labels: <<range(4)>>, members: <<range(4)>>, role: iterate }

parts:
  - prompt: With what probability is each of the four points drawn as the second centre?
    check: value
    label: $(p_1, p_2, p_3, p_4)$
    answer: <<chances>>
    mistakes:
      - answer: <<sqrt(D)/sum(sqrt(D))>>
        feedback: k-means++ weighs each point by the square of its distance.
      - answer: <<D>>
        feedback: These are the weights. Probabilities must add up to $1$.
  - prompt: For which second centres does Lloyd's algorithm end above the global optimum? Give their numbers.
    check: value
    label: Points
    answer: <<set([bad])>>
    pick: { members: value }
    mistakes:
      - answer: <<set([i for i in range(2, 4) if i != bad])>>
        feedback: These starts put a centre on each short side. Work out the objective where they end.
  - prompt: By symmetry, the risk of such an ending is the same from every first centre. How many independent runs are needed, at least, for the probability that all of them end so to be below $1/<<rarity>>$?
    check: value
    type: integer
    label: Runs
    answer: <<runs>>
    follows: [chances]
    mistakes:
      - answer: <<runs - 1>>
        feedback: With this many runs the probability is still too high. Round up.
      - answer: <<ceil(log(rarity)/log(3))>>
        feedback: That count is for a second centre drawn uniformly from the other points.

hints:
  - The weight of a point is its squared distance to the nearest centre so far.
  - For each second centre, see whether the first assignment divides left from right, or top from bottom.
  - If one run fails with probability $p$, then $r$ runs all fail with probability $p^r$.

solution: |
  **(a)** The squared distances to $x_1$ are $<<D>>$. Dividing by their sum, $<<sum(D)>>$, gives $<<chances>>$.

  **(b)** With $x_<<bad>>$ as the second centre, top is divided from bottom. The centres move to the midpoints of the long sides and stay
  there, with $J = <<width^2>>$. Either other corner divides left from right, and ends with the optimum $J = <<height^2>>$.

  **(c)** One run fails with probability $p = <<risk>>$. We need $p^r < 1/<<rarity>>$, that is
  $r > \log <<rarity>> / \log <<paren(1/risk)>> \approx <<decimal(log(rarity)/log(1/risk), 3)>>$. So <<runs>> runs are needed.
