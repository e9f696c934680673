id: proximal-methods/certificate
version: 1
title: A certificate for basis pursuit
level: exam

# Two equations fix y up to one free direction, which the other two columns bound.
parameters:
  witness: shuffle([nonzero(-1, 1), nonzero(-1, 1), integer(-1, 1)])
  columns: shuffle([v for v in [[mod(i, 4) - 1, mod(floor(i/4), 3) - 1, floor(i/12) - 1] for i in range(0, 47)] if abs(dot(v, witness)) = 1], 2)
  others: shuffle([v for v in [[mod(i, 5) - 2, mod(floor(i/5), 3) - 1, floor(i/15) - 1] for i in range(0, 44)] if dot(v, witness) = 0 and norm(v, 1) > 0], 2)
  sizes: integer(1, 3, 2)
  order: shuffle(range(4))
derived:
  A: concat(columns, others)[order]'
  point: concat([sizes[i] dot(columns[i], witness) for i in range(2)], [0, 0])[order]
  b: A point
  support: where([entry != 0 for entry in point])
  yours: A' typed.y
require:
  - rank(A) = 3 and rank(columns) = 2 and rank(others) = 2

statement: |
  The point $x = <<point>>$ solves $Ax = b$, where

  $$A = <<A>>, \quad b = <<column(b)>>.$$

  Show that no solution has a smaller 1-norm.

parts:
  - prompt: Give any $y$ with $\lVert A^\top y\rVert_\infty \le 1$ whose lower bound $b^\top y$ proves this.
    points: 3
    check: conditions
    fields: { y: { label: $y$ } }
    answer: <<witness>>
    conditions:
      - name: dual feasibility
        holds: yours <= 1 and yours >= -1
        pass: Every entry of $A^\top y$ lies in $[-1, 1]$.
        fail: Your $A^\top y = <<yours>>$ has an entry outside $[-1, 1]$.
      - name: no gap
        holds: dot(b, typed.y) = norm(point, 1)
        pass: The bound $b^\top y$ equals $\lVert x\rVert_1$.
        fail: Your $b^\top y$ is $<<dot(b, typed.y)>>$, but $\lVert x\rVert_1 = <<norm(point, 1)>>$.
    mistakes:
      - answer: <<-witness>>
        feedback: The signs are reversed. The entries of $A^\top y$ must have the signs of $x$.

hints:
  - The bound is tight only if $(A^\top y)_j = \operatorname{sign} x_j$ wherever $x_j \ne 0$.
  - Those two equations leave one unknown free. Choose it so that the other two entries lie in $[-1, 1]$.

solution: |
  Entries <<words(support)>> of $x$ are not zero, so there $A^\top y$ must equal their signs:

  $$<<A'[support]>> y = <<column(sign(point[support]))>>.$$

  One solution is $y = <<witness>>$. It has $A^\top y = <<A' witness>>$, so it is dual feasible. Every $z$ with $Az = b$ therefore has
  $\lVert z\rVert_1 \ge b^\top y = <<dot(b, witness)>> = \lVert x\rVert_1$.
