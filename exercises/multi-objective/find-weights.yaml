id: multi-objective/find-weights
version: 1
title: Which weights choose this point?
level: exam
variables: [x, y]

parameters:
  p: nonzero(-2, 3)
  gaps: integer(1, 3, 2)
  depth: integer(1, 3, 2)
  q: integer(1, 3)
derived:
  ends: "[p - gaps[1], p + gaps[2]]"
  f: "[(x - ends[1])^2 + (y + depth[1])^2, q (x - ends[2])^2 + (y + depth[2])^2]"
  G: "[at(gradient(h), [p, 0]) for h in f]"
  w: "[q gaps[2], gaps[1]]/(gaps[1] + q gaps[2])"
  lambda: 2 dot(w, depth)
require:
  - w[1] != w[2]

statement: |
  Subject to $y \ge 0$, minimise both

  $$\begin{aligned}
  f_1 &= <<f[1]>>, \\
  f_2 &= <<f[2]>>.
  \end{aligned}$$

parts:
  - prompt: Find weights $w \ge 0$ with $w_1 + w_2 = 1$ for which $<<[p, 0]>>$ minimises $w_1 f_1 + w_2 f_2$ over the feasible set.
    points: 2
    check: value
    label: $(w_1, w_2)$
    answer: <<w>>
    conditions:
      - name: sum
        holds: sum(typed.value) = 1
        fail: Your weights add up to $<<sum(typed.value)>>$.
      - name: stationarity along the boundary
        holds: typed.value[1] G[1, 1] = -typed.value[2] G[2, 1]
        fail: Your weighted sum has the slope $<<dot(typed.value, G'[1])>>$ in $x$ there, so moving along the boundary lowers it.
    mistakes:
      - answer: <<reverse(w)>>
        feedback: The weights are swapped. The objective with the steeper slope along the boundary needs the smaller weight.
  - prompt: With those weights, what is the multiplier of $-y \le 0$?
    check: value
    label: $\lambda$
    answer: <<lambda>>
    follows: [w]
    mistakes:
      - answer: <<-lambda>>
        feedback: The constraint's gradient is $(0, -1)$.
  - prompt: For which $x$ is $(x, 0)$ a Pareto minimum? Give an interval.
    check: value
    label: $x \in$
    answer: <<interval(ends[1], ends[2])>>
    mistakes:
      - answer: <<interval(ends[1], ends[2], "()")>>
        feedback: At an end one weight is zero, but the point is the only minimiser of the other objective. Can anything dominate it?

hints:
  - Write down $w_1 \nabla f_1 + w_2 \nabla f_2 + \lambda \nabla g = 0$ at the point. Its first row does not hold $\lambda$.
  - For the last part, see where the minimiser goes as $w_1$ runs from 0 to 1.

solution: |
  The problem is convex, so the KKT conditions decide. At $<<[p, 0]>>$ stationarity reads

  $$w_1 <<column(G[1])>> + w_2 <<column(G[2])>> = \lambda <<column([0, 1])>>.$$

  **(a)** The first row and $w_1 + w_2 = 1$ give $w = <<w>>$.

  **(b)** The second row gives $\lambda = <<lambda>>$, which is positive as it should be.

  **(c)** At $(x, 0)$ the second row always gives $\lambda > 0$. The first can be met when the two slopes in $x$ do not have the same strict
  sign, that is for $x \in <<interval(ends[1], ends[2])>>$. Every weighted sum is strictly convex and has only one minimiser, so all these points
  are Pareto minima, the ends too.
