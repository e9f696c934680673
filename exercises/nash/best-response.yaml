id: nash/best-response
version: 1
title: Respond to a mixture
level: warm-up

# Two rows tie against y, because they differ by a vector orthogonal to it.
parameters:
  w: shuffle(choose([[1, 1, 2], [1, 2, 2], [1, 2, 3], [1, 1, 3]]))
  a: integer(1, 6, 3)
  c: integer(0, 8, 3)
  t: nonzero(-1, 1)
  order: shuffle([1, 2, 3])
  B: integer(0, 6, 3, 3)
derived:
  y: w/sum(w)
  A: "[a, a + t [w[2], -w[1], 0], c][order]"
  costs: A y
  best: where([v = min(costs) for v in costs])
  x: "[1/2 if contains(best, i) else 0 for i in range(3)]"
  worst: "[1 if i = argmax(costs) else 0 for i in range(3)]"
  given: "[1/3 if i = best[1] else (2/3 if i = best[2] else 0) for i in range(3)]"
  replies: given B
  reply: eye(3)[argmin(replies)]
require:
  - dot(c, y) > dot(a, y)
  - min(flatten(A)) >= 0
  - min(replies) < max(replies)

problem: { kind: nash, A: <<A>>, B: <<B>>, sense: cost }

statement: |
  Player 1 picks the row and player 2 the column. Their costs are

  $$A = <<A>>, \quad B = <<B>>.$$

parts:
  - prompt: Player 2 plays $y = <<y>>$. What is player 1's expected cost of each row?
    check: value
    label: Costs of the rows
    answer: <<costs>>
    mistakes:
      - answer: <<y A>>
        feedback: You averaged down the columns. The entries of $y$ weigh the columns, so average along each row.
      - answer: <<B y>>
        feedback: These are player 2's costs. Player 1 pays the entries of $A$.
  - prompt: Give a best response to that $y$ which is not pure.
    check: conditions
    fields: { x: { label: $x$ } }
    answer: <<x>>
    conditions:
      - name: probabilities
        holds: typed.x >= 0 and sum(typed.x) = 1
        fail: Probabilities are not negative and add up to 1. Yours are $<<typed.x>>$, with the sum $<<sum(typed.x)>>$.
      - name: best response
        holds: typed.x[argmax(costs)] = 0
        pass: It plays only the cheapest rows.
        fail: You give the weight $<<typed.x[argmax(costs)]>>$ to a row that is dearer than another.
      - name: mixed
        holds: len([p for p in typed.x if p > 0]) > 1
        fail: A strategy that is not pure plays at least two rows.
    mistakes:
      - answer: <<worst>>
        feedback: The entries are costs, so the row with the greatest is the worst.
  - prompt: Give a best response of player 2 to $x = <<given>>$, as a vector of probabilities.
    check: nash/best-response
    options: { player: 2, against: <<given>> }
    answer: <<reply>>
    mistakes:
      - answer: <<eye(3)[argmin(B given)]>>
        feedback: The columns cost $B^\top x$. Did you compute $Bx$?

hints:
  - The rows cost $Ay$, and the columns $B^\top x$.
  - A best response may share its probability in any way among the cheapest choices, and gives none to the others.

solution: |
  **(a)** $Ay = <<costs>>$.

  **(b)** Rows <<words(best)>> tie for the least cost, $<<min(costs)>>$. Every mixture of these two is a best response,
  for instance $x = <<x>>$.

  **(c)** The columns cost $B^\top x = <<replies>>$. Column <<argmin(replies)>> has the least cost, so $y = <<reply>>$ is a
  best response.
