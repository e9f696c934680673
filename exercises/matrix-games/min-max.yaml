id: matrix-games/min-max
version: 1
title: Min-max against max-min
level: warm-up

parameters:
  wanted: choose([true, false])
  A: integer(-3, 6, 3, 4)
derived:
  maxima: "[max(row) for row in A]"
  minima: "[min(col) for col in A']"
  upper: min(maxima)
  lower: max(minima)
  cells: "[[floor(k/4) + 1, mod(k, 4) + 1] for k in range(0, 11)]"
  saddles: "[c for c in cells if maxima[c[1]] = minima[c[2]]]"
  strays: "[c for c in typed.value if not contains(saddles, c)]"
  ending: >-
    "The two differ, so there is no saddle point." if upper > lower else
    "The two agree, so a saddle point lies wherever a row with this maximum meets a column with this minimum: at <<words(saddles)>>."
require:
  - upper = lower or (not wanted and upper = lower + 1)

statement: |
  Player 1 picks the row, player 2 picks the column, and player 1 pays that entry of

  $$A = <<A>>$$

  to player 2. Neither may mix.

parts:
  - prompt: What is the least amount that player 1 can be sure not to exceed?
    check: value
    label: $\overline v$
    answer: <<upper>>
    mistakes:
      - answer: <<max([min(row) for row in A])>>
        feedback: Player 1 pays, so the worst entry of a row is its greatest.
      - answer: <<lower>>
        feedback: That is player 2's guarantee. Player 1 looks at the worst entry of each row.
  - prompt: What is the greatest amount that player 2 can be sure to receive?
    check: value
    label: $\underline v$
    answer: <<lower>>
    mistakes:
      - answer: <<min([max(col) for col in A'])>>
        feedback: Player 2 receives, so the worst entry of a column is its least.
  - prompt: List all saddle points as pairs (row, column), or type `none`.
    check: value
    fields: { value: { label: Saddle points, type: points, dimension: 2 } }
    answer: <<set(saddles)>>
    conditions:
      - name: saddle
        holds: len(strays) = 0
        fail: The entry at $<<strays[1]>>$ is not both greatest in its row and least in its column.
    mistakes:
      - answer: "<<set([[argmin(maxima), argmax(minima)]])>>"
        feedback: A safest row and a safest column meet in a saddle point exactly when the two guarantees agree, and then all of them do.

hints:
  - Write the greatest entry beside each row, and the least entry under each column.
  - A saddle point is greatest in its row and least in its column. Compare your first two answers.

solution: |
  **(a)** The row maxima are $<<maxima>>$, so $\overline v = \min_i \max_j A_{ij} = <<upper>>$.

  **(b)** The column minima are $<<minima>>$, so $\underline v = \max_j \min_i A_{ij} = <<lower>>$.

  **(c)** <<ending>>
