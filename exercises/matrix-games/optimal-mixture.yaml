id: matrix-games/optimal-mixture
version: 1
title: The value and optimal mixtures
level: exam
variables: [p]

# A rising and a falling line cross at (k/n, v). The third line passes below that point, or is level and above it.
parameters:
  n: choose([3, 4, 5])
  k: integer(1, n - 1)
  v: integer(1, 4)
  up: integer(1, 2)
  down: integer(1, 2)
  third: choose([0, 1, -1])
  c: shuffle([1, 2, 3])
derived:
  flat: third = 0
  height: v + 1 if flat else v - 1
  plain: "[[v + up (n - k), v - up k], [v - down (n - k), v + down k], [height + third (n - k), height - third k]]"
  A: plain[c]'
  col: "[where([i = j for i in c])[1] for j in range(3)]"
  value: max(v, height)
  x: "[k/n, 1 - k/n]"
  y: "([0, 0, 1] if flat else [down, up, 0]/(up + down))[c]"
  lines: expand([p, 1 - p] A)
  bottom: "[max(0, (k - 1/down)/n), min(1, (k + 1/up)/n)]"
  first: >-
    "Column <<col[3]>> gives $<<value>>$ whatever $p$ is, and for $<<bottom[1]>> \le p \le <<bottom[2]>>$ no column gives more.
    So the envelope has a flat bottom, and each of these $p$ is optimal." if flat else
    "Column <<col[1]>> rises and column <<col[2]>> falls. They cross at $p = <<k/n>>$, where column <<col[3]>> lies below them,
    so this is the lowest point of the envelope."
  second: >-
    "Column <<col[3]>> alone gives the value against either row." if flat else
    "Player 2 uses only the two columns through that point, with weights that cancel their slopes $<<up n>>$ and $<<-down n>>$."
require:
  - not flat or (k down > 1 and (n - k) up > 1)

statement: |
  Player 1 picks the row, player 2 picks the column, and player 1 pays that entry of

  $$A = <<A>>$$

  to player 2. Both may mix.

figure:
  description: Empty axes for the cost against each column, on which your answers are drawn.
  x: { label: "$p$, the probability of row 1", range: [0, 1] }
  y: { label: cost, range: "<<[min(flatten(A)) - 1, max(flatten(A)) + 1]>>" }
  marks: []

parts:
  - prompt: Find the value of the game.
    check: value
    label: $v$
    answer: <<value>>
    mistakes:
      - answer: <<min([max(row) for row in A])>>
        feedback: That is what player 1 can be sure of without mixing.
      - answer: <<min(v, height)>>
        feedback: Player 2 answers with the column that gives most. Use the upper envelope of all three.
    draw:
      - { type: line, normal: [0, 1], offset: <<-typed.value>>, role: answer, dashed: true, legend: your value }
  - prompt: Give an optimal strategy for player 1.
    check: conditions
    fields: { x: { label: $x$ } }
    answer: <<x>>
    conditions:
      - name: probabilities
        holds: typed.x >= 0 and sum(typed.x) = 1
        fail: Probabilities are not negative and add up to 1. Yours are $<<typed.x>>$, with the sum $<<sum(typed.x)>>$.
      - name: optimal
        holds: typed.x A <= value
        pass: No column makes it cost more than the value.
        fail: Column <<argmax(typed.x A)>> makes it cost $<<max(typed.x A)>>$. Another mixture has a lower worst case.
    mistakes:
      - answer: <<reverse(x)>>
        feedback: The first entry is the probability of row 1.
    draw:
      - {
          type: points,
          at: "<<[[typed.x[1], cost] for cost in typed.x A]>>",
          labels: ["1", "2", "3"],
          role: answer,
          legend: your mixture against each column,
        }
  - prompt: Give an optimal strategy for player 2.
    check: conditions
    fields: { y: { label: $y$ } }
    answer: <<y>>
    conditions:
      - name: probabilities
        holds: typed.y >= 0 and sum(typed.y) = 1
        fail: Probabilities are not negative and add up to 1. Yours are $<<typed.y>>$, with the sum $<<sum(typed.y)>>$.
      - name: optimal
        holds: A typed.y >= value
        pass: No row holds it below the value.
        fail: Row <<argmin(A typed.y)>> holds it to $<<min(A typed.y)>>$. Another mixture has a higher worst case.
    mistakes:
      - answer: "<<[up, down, 0][c]/(up + down)>>"
        feedback: Choose among the columns that reach the lowest point of the envelope, with weights that make both rows cost the same.

hints:
  - With $x = (p, 1 - p)$, draw what each column gives as a line in $p$. Find the lowest point of the upper envelope.
  - Player 2 plays only columns whose lines pass through that point, and mixes them into a level line.

solution: |
  **(a, b)** Against $x = (p, 1 - p)$ the columns give $<<lines[1]>>$, $<<lines[2]>>$ and $<<lines[3]>>$. <<first>>
  Thus $v = <<value>>$, and $x = <<x>>$ is optimal.

  **(c)** <<second>> So $y = <<y>>$. As a check, $A^\top x = <<x A>>$ has no entry above $v$, and $Ay = <<A y>>$ none below.
