id: sensitivity/buy-more-hours
version: 1
title: Are more hours worth buying?
level: warm-up
variables: [x, y]

# The profits are those for which the chosen plan and prices are optimal.
parameters:
  plan: integer(2, 6, 2)
  A: choose([[[2, 1], [1, 2]], [[1, 1], [1, 2]], [[2, 1], [1, 1]], [[1, 3], [2, 1]], [[3, 1], [1, 1]], [[1, 2], [3, 2]]])
  prices: shuffle(range(2, 6), 2)
  markup: choose([-1, 1], 2)
derived:
  c: prices A
  b: A plan
  offer: prices + markup
  worth: '"both" if max(markup) < 0 else "cutting" if markup[1] < 0 else "sewing" if markup[2] < 0 else "neither"'
  d: inv(A)'[1]
  falling: argmin(d)
  limit: -plan[falling]/d[falling]

statement: |
  A tailor makes $x$ coats and $y$ jackets, not necessarily in whole numbers:

  $$\begin{aligned}
  \text{maximise}\quad & <<dot(c, [x, y])>> \\
  \text{subject to}\quad & <<dot(A[1], [x, y]) <= b[1]>> && \text{(cutting)} \\
  & <<dot(A[2], [x, y]) <= b[2]>> && \text{(sewing)} \\
  & x \ge 0, \quad y \ge 0.
  \end{aligned}$$

  The objective is the profit, and the right-hand sides are hours. The best plan is $<<plan>>$.

figure:
  description: The feasible plans, with the best one at the corner where both limits on hours meet.
  x: { label: $x$, range: "<<[-1, 2 max(plan) + 1]>>" }
  y: { label: $y$, range: "<<[-1, 2 max(plan) + 1]>>" }
  equal: true
  marks:
    - { type: contours, formula: "<<dot(c, [x, y])>>", role: objective, legend: profit }
    - type: region
      constraints: <<concat([dot(A[i], [x, y]) <= b[i] for i in [1, 2]], [x >= 0, y >= 0])>>
      role: constraint
      legend: feasible plans
    - { type: points, at: "<<[plan]>>", role: optimum, legend: best plan }

parts:
  - prompt: Find the shadow prices, the extra profit per extra hour, of cutting and of sewing, in that order.
    points: 2
    check: value
    label: $(\lambda_1, \lambda_2)$
    answer: <<prices>>
    conditions:
      - name: stationarity
        holds: typed.value * A = c
        fail: At your prices the hours in a coat and in a jacket are worth $<<typed.value * A>>$. That should equal their profits, $<<c>>$.
    mistakes:
      - answer: <<-prices>>
        feedback: More hours cannot lower the profit. Minimise its negative, so that the multipliers are not negative.
  - prompt: Extra hours cost $<<offer[1]>>$ each for cutting and $<<offer[2]>>$ each for sewing. Of which kind does it pay to buy a little?
    check: value
    choices: { cutting: Cutting only, sewing: Sewing only, both: Both, neither: Neither }
    answer: <<worth>>
    conditions:
      - name: price against cost
        holds: typed.value = worth
        fail: For each kind, compare what an extra hour earns, its shadow price, with what it costs.
  - prompt: The sewing hours stay fixed. How many hours of cutting can be added before the shadow price of cutting changes?
    check: value
    label: Extra hours
    answer: <<limit>>
    mistakes:
      - answer: <<limit + b[1]>>
        feedback: That is the new total. Give the increase.

hints:
  - Both products are made, so only the two limits on hours have multipliers. Write down stationarity in $x$ and in $y$.
  - Add $\delta$ to the cutting hours and solve the two active constraints for $x$ and $y$. When does that plan stop being feasible?

solution: |
  **(a)** Minimise the negative of the profit. As $x$ and $y$ are positive, stationarity reads

  $$\lambda_1 <<column(A[1])>> + \lambda_2 <<column(A[2])>> = <<column(c)>>,$$

  so $\lambda = <<prices>>$.

  **(b)** An hour is worth buying if its shadow price exceeds its cost. Cutting earns $<<prices[1]>>$ and costs $<<offer[1]>>$, so it
  <<"pays" if markup[1] < 0 else "does not pay">>. Sewing earns $<<prices[2]>>$ and costs $<<offer[2]>>$, so it
  <<"pays" if markup[2] < 0 else "does not pay">>.

  **(c)** With $\delta$ more hours of cutting, the two limits meet at $<<plan>> + \delta <<d>>$. The same multipliers fit as long as this
  plan is feasible, which is until $<<[x, y][falling]>>$ reaches zero at $\delta = <<limit>>$.
