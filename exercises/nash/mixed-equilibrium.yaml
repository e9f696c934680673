id: nash/mixed-equilibrium
version: 1
title: Keep the opponent guessing
variables: [p, q]

# Player 1 wants to match and player 2 to differ, or the reverse, so no cell is an equilibrium.
parameters:
  u: integer(1, 4, 2)
  v: integer(1, 4, 2)
  a: integer(0, 4, 2)
  b: integer(0, 4, 2)
  flip: shuffle([1, 2])
derived:
  A: "[[a[1], a[2] + u[2]], [a[1] + u[1], a[2]]][flip]"
  B: "[[b[1] + v[1], b[1]], [b[2], b[2] + v[2]]][flip]"
  x: "([v[2], v[1]]/sum(v))[flip]"
  y: "[u[2], u[1]]/sum(u)"
  rows: expand(A [q, 1 - q])
  columns: expand([p, 1 - p] B)
  values: "[x A y, x B y]"
  # An arrow for each player who would gain clearly by leaving the typed profile.
  here: "[typed.x[1], typed.y[1]]"
  slopes: "[dot([1, -1], A typed.y), dot([1, -1], typed.x B)]"
  pulls: >-
    [{type: "arrow", from: here, to: here - 0.15 sign(slopes[k]) eye(2)[k], role: ["first", "second"][k],
    legend: "player <<k>> gains"} for k in range(2) if abs(slopes[k]) > 0.02 and here[k] != (1 - sign(slopes[k]))/2]
require:
  - x != y and u[1] != u[2] and v[1] != v[2]

problem: { kind: nash, A: <<A>>, B: <<B>>, sense: cost }

statement: |
  Player 1 picks the row and player 2 the column. With the costs

  $$A = <<A>>, \quad B = <<B>>$$

  there is no pure equilibrium.

figure:
  description: The square of mixed profiles, on which your answer is drawn with the directions in which the players would gain.
  x: { label: $x_1$, range: [-0.1, 1.1] }
  y: { label: $y_1$, range: [-0.1, 1.1] }
  equal: true
  marks:
    - { type: polygon, through: [[0, 0], [1, 0], [1, 1], [0, 1]], role: neutral, legend: mixed profiles }

parts:
  - prompt: Find an equilibrium.
    points: 2
    check: nash/equilibrium
    answer: { x: <<x>>, y: <<y>> }
    mistakes:
      - answer: { x: <<reverse(x)>>, y: <<reverse(y)>> }
        feedback: Check which row and which column each of your probabilities belongs to.
    draw:
      - { type: points, at: "<<[[typed.x[1], typed.y[1]]]>>", role: answer, legend: your profile }
      - <<pulls>>
  - prompt: Find the expected costs of player 1 and player 2 at that equilibrium, in that order.
    check: value
    label: Costs
    answer: <<values>>
    follows: [x, y]
    mistakes:
      - answer: "<<[mean(flatten(A)), mean(flatten(B))]>>"
        feedback: The four cells are not equally likely. Cell $(i, j)$ has the probability $x_i y_j$.

hints:
  - Write $x = (p, 1 - p)$ and $y = (q, 1 - q)$. A player mixes only if both choices cost the same.
  - The tie between the rows is an equation in $q$, with the entries of $A$. The tie between the columns gives $p$.

solution: |
  **(a)** Write $x = (p, 1 - p)$ and $y = (q, 1 - q)$. Player 1 mixes only if the rows cost the same:

  $$<<rows[1]>> = <<rows[2]>>,$$

  so $q = <<y[1]>>$. Player 2 mixes only if the columns cost the same:

  $$<<columns[1]>> = <<columns[2]>>,$$

  so $p = <<x[1]>>$. The equilibrium is $x = <<x>>$, $y = <<y>>$.

  **(b)** Player 1 now pays $<<values[1]>>$ in either row, and player 2 pays $<<values[2]>>$ in either column.
