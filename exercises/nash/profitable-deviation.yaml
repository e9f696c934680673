id: nash/profitable-deviation
version: 1
title: Refute an equilibrium

parameters:
  A: integer(0, 6, 2, 3)
  B: integer(0, 6, 2, 3)
  p: choose([1/2, 1/3, 2/3])
  y: shuffle(choose([[1/2, 1/2, 0], [1/3, 2/3, 0]]))
derived:
  x: "[p, 1 - p]"
  rows: A y
  columns: x B
  values: "[x A y, x B y]"
  gains: values - [min(rows), min(columns)]
  player: argmax(gains)
  strategy: eye(2)[argmin(rows)] if player = 1 else eye(3)[argmin(columns)]
  choice: '"row <<argmin(rows)>>" if player = 1 else "column <<argmin(columns)>>"'
require:
  # Exactly one player can gain.
  - min(gains) = 0 and max(gains) > 0
  - A[1] != A[2] and values[1] != values[2]

problem: { kind: nash, A: <<A>>, B: <<B>>, sense: cost }

statement: |
  Player 1 picks the row and player 2 the column. Their costs are

  $$A = <<A>>, \quad B = <<B>>.$$

  Someone claims that $x = <<x>>$, $y = <<y>>$ is an equilibrium.

parts:
  - prompt: Find the expected costs of player 1 and player 2 at $(x, y)$, in that order.
    check: value
    label: Costs
    answer: <<values>>
    mistakes:
      - answer: <<reverse(values)>>
        feedback: Player 1 comes first, and pays the entries of $A$.
  - prompt: Refute the claim. Name a player, and give a strategy (a vector of probabilities) that is strictly better for them.
    points: 2
    check: nash/deviation
    options: { x: <<x>>, y: <<y>> }
    answer: { player: <<player>>, strategy: <<strategy>> }
    mistakes:
      - answer: { player: <<player>>, strategy: "<<eye(2)[argmax(rows)] if player = 1 else eye(3)[argmax(columns)]>>" }
        feedback: The entries are costs. A deviation pays if it lowers them.
  - prompt: What is the most that a player can save by deviating alone?
    check: value
    label: Saving
    answer: <<max(gains)>>
    mistakes:
      - answer: <<values[player] - gains[player]>>
        feedback: That is the player's new cost. Compare it with the old one.

hints:
  - Compute the cost of each row, $Ay$, and of each column, $B^\top x$. Include the column that $y$ does not play.
  - If any deviation is profitable, then a pure one is.

solution: |
  **(a)** The rows cost $Ay = <<rows>>$ and the columns $B^\top x = <<columns>>$. Averaging these with $x$ and $y$ gives
  $x^\top A y = <<values[1]>>$ and $x^\top B y = <<values[2]>>$.

  **(b)** Player <<3 - player>> already pays the least possible. Player <<player>> does better by always playing <<choice>>,
  that is, with the strategy $<<strategy>>$.

  **(c)** No mixture is cheaper than the cheapest pure choice, so the greatest saving is
  $<<values[player]>> - <<values[player] - gains[player]>> = <<gains[player]>>$.
