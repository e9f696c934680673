id: sensitivity/value-function
version: 1
title: A value function and its tangent
level: core
variables: [x, y, b]

parameters:
  q: shuffle([1, 2, 3, 4], 2)
  size: integer(1, 2)
  change: choose([-2, -1, 1, 2])
derived:
  f: q[1] x^2 + q[2] y^2
  k: prod(q)/sum(q)
  demand: size sum(q)
  V: k b^2
  best: k demand^2
  price: 2 k demand
  estimate: best + price change

statement: |
  Two plants produce $x$ and $y$ at the cost $<<f>>$. Together they must meet a demand: $x + y \ge b$, where $b > 0$.

parts:
  - prompt: Find the value function $V(b)$, the least cost of meeting the demand $b$.
    points: 2
    check: value
    fields:
      value: { label: $V(b)$, variables: [b] }
    answer: <<V>>
    options: { domain: { b: [0, null] } }
    mistakes:
      - answer: <<sum(q) b^2/4>>
        feedback: That is the cost of an even split. It is cheaper to make the two marginal costs equal.
  - prompt: Find the multiplier of the constraint when $b = <<demand>>$.
    check: value
    label: $\lambda$
    answer: <<price>>
    mistakes:
      - answer: <<-price>>
        feedback: The constraint is $b - x - y \le 0$, so raising $b$ tightens it, and $\lambda = +V'(b)$.
      - answer: <<k demand>>
        feedback: That is the average cost of a unit. The multiplier is the cost of the last one.
  - prompt: The demand changes from $<<demand>>$ to $<<demand + change>>$. Which cost does the shadow price predict?
    check: value
    label: Predicted cost
    answer: <<estimate>>
    follows: [price]
    mistakes:
      - answer: <<best - price change>>
        feedback: Check the direction. A higher demand is a tighter constraint.
      - answer: <<k (demand + change)^2>>
        feedback: That is the true cost. The prediction follows the tangent at the old demand.

hints:
  - The constraint is active. Stationarity makes both partial derivatives of the cost equal to $\lambda$.
  - The prediction is $V(b) + \lambda\,\Delta b$.

solution: |
  **(a)** Stationarity gives $<<2 q[1] x>> = \lambda = <<2 q[2] y>>$. With $x + y = b$, the plan is $<<b reverse(q)/sum(q)>>$, and
  $V(b) = <<V>>$.

  **(b)** At $b = <<demand>>$ the plan is $<<size reverse(q)>>$, so $\lambda = <<price>>$. This equals $V'(<<demand>>)$.

  **(c)** $V(<<demand>>) = <<best>>$, so the prediction is $<<best>> + <<price>> \cdot <<paren(change)>> = <<estimate>>$. The true cost,
  $<<k (demand + change)^2>>$, is higher: a convex function lies above its tangents.
