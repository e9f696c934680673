id: duality/measure-the-gap
version: 1
title: Measure a duality gap
level: core
variables: [lambda]

# Two designs lie on the line f = top − peak g, one on each side of g = 0. The other two lie above it.
parameters:
  top: integer(7, 10)
  peak: integer(1, 2)
  left: integer(2, 4)
  right: integer(1, 2)
  near: integer(0, 1)
  lift: integer(1, 3, 2)
  order: shuffle(range(4))
derived:
  names: '["A", "B", "C", "D"]'
  g: "[-left, right, -near, right + 1][order]"
  f: top - peak g + [0, 0, lift[1], lift[2]][order]
  terms: f + lambda g
  d: min(terms[1], terms[2], terms[3], terms[4])
  primal: min([f[i] for i in range(4) if g[i] <= 0])
  best: peak
  rising: top - peak right + right lambda
  falling: top + peak left - left lambda
require:
  - primal < top + peak left

statement: |
  One of four designs must be chosen, at the least cost $f$, subject to $g \le 0$, where $g$ is its excess weight.

  <<table([concat(["design"], names), concat(["$f$"], f), concat(["$g$"], g)])>>

  The dual function is the least value of $f + \lambda g$ over all four designs.

figure:
  description: The four designs as points (g, f). Those on or left of the vertical axis are feasible.
  x: { label: $g$, range: [-5, 4] }
  y: { label: $f$, range: "<<[0, max(f) + 2]>>" }
  marks:
    - { type: band, range: [-5, 0], role: constraint, legend: feasible }
    - { type: points, at: "<<[g, f]'>>", labels: <<names>>, role: objective, legend: designs }

parts:
  - prompt: Find the optimal value.
    check: value
    label: $p^*$
    answer: <<primal>>
    mistakes:
      - answer: <<min(f)>>
        feedback: The cheapest design is too heavy.
      - answer: <<top + peak left>>
        feedback: A cheaper design is feasible too. It is enough that $g \le 0$.
  - prompt: Find the multiplier $\lambda \ge 0$ that maximises the dual function.
    check: value
    label: $\lambda^*$
    answer: <<best>>
    conditions:
      - name: sign
        holds: typed.value >= 0
        fail: The multiplier $<<typed.value>>$ is negative, and so gives no bound.
      - name: optimality
        holds: typed.value < 0 or at(d, typed.value) >= top
        fail: Your multiplier gives $d(<<typed.value>>) = <<at(d, typed.value)>>$, and another gives more.
    mistakes:
      - answer: <<-peak>>
        feedback: That is the slope of the best line, which is $-\lambda$.
    draw:
      - { type: line, normal: "<<[typed.value, 1]>>", offset: "<<-at(d, typed.value)>>", role: answer, legend: your supporting line }
  - prompt: Find the duality gap.
    check: value
    label: $p^* - d^*$
    answer: <<primal - at(d, best)>>
    follows: [primal, best]
    mistakes:
      - answer: 0
        feedback: A choice among four designs is not a convex problem, so strong duality need not hold.
      - answer: <<top>>
        feedback: That is $d^*$. The gap is its distance below $p^*$.

hints:
  - Each design gives a straight line in $\lambda$, and $d$ is the lowest of the four. Its top is where a rising line meets a falling one.
  - In the figure, push a line up under all four points so that it crosses $g = 0$ as high as possible.

solution: |
  **(a)** Designs <<words(names[where([each <= 0 for each in g])])>> are feasible, and the cheaper costs $p^* = <<primal>>$.

  **(b)** $d$ is the least of <<words(terms)>>. The rising line $<<rising>>$ meets the falling line $<<falling>>$ at
  $\lambda = <<peak>>$, at the height $<<top>>$, and the other two are higher there. One of the pair is lower on each side,
  so $\lambda^* = <<peak>>$.

  **(c)** The gap is $<<primal>> - <<top>> = <<primal - top>>$. The dual value is the cost of a blend of two designs with $g = 0$,
  which is not on offer.
