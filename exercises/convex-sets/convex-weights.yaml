id: convex-sets/convex-weights
version: 1
title: Convex weights
level: warm-up

# A convex quadrilateral with a corner in each quadrant, one more point inside it, and x mixed from three corners.
parameters:
  reach: integer(1, 4, 4, 2)
  order: shuffle(range(5))
  mix: shuffle([2, 1, 1, 0])
  shift: integer(-1, 1, 2)
derived:
  signs: "[[1, 1], [-1, 1], [-1, -1], [1, -1]]"
  Q: "[[reach[i, j] signs[i, j] + shift[j] for j in range(2)] for i in range(4)]"
  turns: "[det([Q[mod(i, 4) + 1] - Q[i], Q[mod(i + 1, 4) + 1] - Q[i]]) for i in range(4)]"
  room: "[det([Q[i] - shift, Q[mod(i, 4) + 1] - shift]) for i in range(4)]"
  P: concat(Q, [shift])[order]
  theta: concat(mix/4, [0])[order]
  x: mix Q/4
  inner: where([k = 5 for k in order])[1]
  corners: where([k < 5 for k in order])
  used: where([t > 0 for t in theta])
  heavy: argmax(theta)
  light: where([t = 1/4 for t in theta])
require:
  - tidy(x, 1) and norm(x - shift, 2) > 0
  - min(turns) >= 8 and min(room) >= 4

statement: |
  Let $C$ be the convex hull of these five points, and let $x = <<x>>$.

  <<table(concat([["$i$", "$p_i$"]], [[i, P[i]] for i in range(5)]))>>

figure:
  description: The five numbered points and the point x.
  x: { label: $x_1$, range: [-6, 6] }
  y: { label: $x_2$, range: [-6, 6] }
  equal: true
  marks:
    - {
        type: points,
        at: <<P>>,
        labels: [1, 2, 3, 4, 5],
        members: [1, 2, 3, 4, 5],
        role: first,
        legend: the points $p_i$,
      }
    - { type: points, at: "<<[x]>>", labels: [$x$], role: second }

parts:
  - prompt: Which of the $p_i$ are extreme points of $C$? Give their numbers.
    check: value
    label: Extreme points
    answer: <<set(corners)>>
    pick: { members: value }
    conditions:
      - name: extreme
        holds: not contains(typed.value, inner)
        fail: One of your points is a convex combination of the others.
      - name: complete
        holds: all([contains(typed.value, i) for i in corners])
        fail: The hull of your points is smaller than $C$.
    mistakes:
      - answer: <<set(range(5))>>
        feedback: Every extreme point is one of the $p_i$, but not every $p_i$ need be extreme.
  - prompt: Give any convex weights $\theta = (\theta_1, \dots, \theta_5)$ with $\sum_i \theta_i p_i = x$.
    points: 2
    check: conditions
    label: $\theta$
    answer: <<theta>>
    conditions:
      - name: nonnegative
        holds: typed.value >= 0
        fail: Weight <<argmin(typed.value)>> is $<<min(typed.value)>>$, but convex weights are not negative.
      - name: sum
        holds: sum(typed.value) = 1
        fail: Your weights add up to $<<sum(typed.value)>>$, not to $1$.
      - name: combination
        holds: typed.value * P = x
        fail: Your combination is $<<typed.value * P>>$, not $x$.
    mistakes:
      - answer: <<4 theta>>
        feedback: The proportions are right. Now scale them to add up to $1$.
    draw:
      - { type: points, at: "<<[typed.value * P]>>", role: answer, legend: your combination }

hints:
  - Stretch a rubber band round the points. The extreme points are its corners.
  - In the plane three points are enough. Pick a triangle that holds $x$, and solve two equations for the coordinates and one for the sum.

solution: |
  **(a)** The hull is the quadrilateral with corners <<words(corners)>>. Point <<inner>> lies inside it, so it is a convex
  combination of the others and is not extreme.

  **(b)** The triangle of points <<words(used)>> holds $x$. Give the other points weight $0$, and solve

  $$\theta_{<<used[1]>>} <<column(P[used[1]])>> + \theta_{<<used[2]>>} <<column(P[used[2]])>> + \theta_{<<used[3]>>} <<column(P[used[3]])>> = <<column(x)>>$$

  together with $\theta_{<<used[1]>>} + \theta_{<<used[2]>>} + \theta_{<<used[3]>>} = 1$. This gives $\theta = <<theta>>$, and
  no weight is negative. Any other weights that meet the three conditions are as good.
