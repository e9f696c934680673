id: matrix-games/eliminate
version: 1
title: Strike out dominated strategies
variables: [t]

# A 2 × 2 core with no saddle point, a column that it beats, and a row that is dearer once that column has gone.
parameters:
  low: integer(2, 4, 2)
  high: integer(5, 7, 2)
  less: integer(1, 2, 2)
  more: integer(1, 2, 2)
  lure: integer(0, 1)
  r: shuffle([1, 2, 3])
  c: shuffle([1, 2, 3])
  model: integer(1, 2)
derived:
  core: "[[high[1], low[1]], [low[2], high[2]]]"
  weak: core'[1] - less
  plain: "[concat(core[1], [weak[1]]), concat(core[2], [weak[2]]), concat(core[model] + more, [weak[model] - lure])]"
  A: "[plain[i][c] for i in r]"
  row: "[where([k = i for k in r])[1] for i in range(3)]"
  col: "[where([k = j for k in c])[1] for j in range(3)]"
  rows: set(row[[1, 2]])
  columns: set(col[[1, 2]])
  kept: sort(row[[1, 2]])
  left: sort(col[[1, 2]])
  small: "[A[i][left] for i in kept]"
  value: (high[1] high[2] - low[1] low[2])/(sum(high) - sum(low))
  p: (small[2, 2] - small[2, 1])/(small[1, 1] + small[2, 2] - small[1, 2] - small[2, 1])
  lines: expand([t, 1 - t] small)

statement: |
  Player 1 picks the row, player 2 picks the column, and player 1 pays that entry of

  $$A = <<A>>$$

  to player 2. Strike out strictly dominated rows and columns until none is left.

parts:
  - prompt: Which rows survive?
    check: value
    label: Rows
    answer: <<rows>>
    mistakes:
      - answer: "<<set([1, 2, 3])>>"
        feedback: Look at the rows again once a column has gone.
      - answer: "<<set([row[3], row[3 - model]])>>"
        feedback: Player 1 pays, so of two rows it is the dearer that goes.
  - prompt: Which columns survive?
    check: value
    label: Columns
    answer: <<columns>>
    mistakes:
      - answer: "<<set([col[2], col[3]])>>"
        feedback: Player 2 receives the entries, so it is the column with the smaller ones that goes.
  - prompt: Find the value of the game.
    check: value
    label: $v$
    answer: <<value>>
    mistakes:
      - answer: <<min(high)>>
        feedback: That is what player 1 can be sure of without mixing. A mixture does better.

hints:
  - Player 1 likes small entries and player 2 large ones. Begin with the columns.
  - In the table that is left, mix the rows so that both columns give the same.

solution: |
  **(a, b)** Column <<col[1]>> is greater than column <<col[3]>> in every row, so column <<col[3]>> goes. In the other two
  columns, row <<row[model]>> is less than row <<row[3]>>, so row <<row[3]>> goes. That leaves rows <<words(kept)>> and columns
  <<words(left)>>:

  $$<<small>>.$$

  Each of these is the only best reply to something, so none is dominated.

  **(c)** With the probability $t$ on row <<kept[1]>>, the columns give $<<lines[1]>>$ and $<<lines[2]>>$. One rises and the other
  falls, so the worse of them is least where they cross, at $t = <<p>>$. There $v = <<value>>$.
