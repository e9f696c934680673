id: nash/pure-equilibria
version: 1
title: Find the pure equilibria
level: warm-up

parameters:
  A: integer(0, 7, 3, 3)
  B: integer(0, 7, 3, 3)
  sense: choose(["cost", "payoff"])
  j: integer(1, 3)
derived:
  s: 1 if sense = "cost" else -1
  least: '"least" if s = 1 else "greatest"'
  cells: "[[floor(k/3) + 1, mod(k, 3) + 1] for k in range(0, 8)]"
  first: "[[s A[i, k] = min(s A'[k]) for k in range(3)] for i in range(3)]"
  second: "[[s B[i, k] = min(s B[i]) for k in range(3)] for i in range(3)]"
  rows: set([i for i in range(3) if first[i][j]])
  equilibria: "[c for c in cells if first[c[1]][c[2]] and second[c[1]][c[2]]]"
  opposite: "[c for c in cells if s A[c[1], c[2]] = max(s A'[c[2]]) and s B[c[1], c[2]] = max(s B[c[1]])]"
  header: '[["", "column 1", "column 2", "column 3"]]'
  plain: '[concat(["row <<i>>"], ["$<<A[i, k]>>, <<B[i, k]>>$" for k in range(3)]) for i in range(3)]'
  star: '["", "^*"]'
  marked: >-
    [concat(["row <<i>>"], ["$<<A[i, k]>><<star[2 if first[i][k] else 1]>>, <<B[i, k]>><<star[2 if second[i][k] else 1]>>$"
    for k in range(3)]) for i in range(3)]
require:
  - 2 <= len(equilibria) <= 3
  - len(opposite) > 0

problem: { kind: nash, A: <<A>>, B: <<B>>, sense: <<sense>> }

statement: |
  Each cell lists the **<<sense>>** of player 1, who picks the row, and then that of player 2, who picks the column. Both
  want theirs <<"low" if s = 1 else "high">>.

  <<table(concat(header, plain))>>

parts:
  - prompt: Which rows are best responses to column <<j>>? List all of them.
    check: value
    label: Rows
    answer: <<rows>>
    mistakes:
      - answer: "<<set([i for i in range(3) if s A[i, j] = max(s A'[j])])>>"
        feedback: The entries are <<sense>>s, so player 1 looks for the <<least>>.
      - answer: "<<set([i for i in range(3) if s B[i, j] = min(s B'[j])])>>"
        feedback: Player 1 cares about the first number of each cell.
  - prompt: List all pure equilibria as pairs (row, column).
    points: 2
    check: nash/pure
    answer: <<set(equilibria)>>
    mistakes:
      - answer: <<set(opposite)>>
        feedback: In these cells each player does as badly as they can against the other's choice.

hints:
  - Player 1 can change only the row. In each column, mark the <<least>> of the first numbers, and all that tie with it.
  - In each row, do the same with the second numbers. An equilibrium is a cell with two marks.

solution: |
  **(a)** Against column <<j>>, the rows give player 1 the <<sense>>s $<<A'[j]>>$. The <<least>> is
  $<<A[rows[1], j]>>$, in <<"row" if len(rows) = 1 else "rows">> <<words(rows)>>.

  **(b)** Star the <<least>> first numbers of each column, and the <<least>> second numbers of each row.

  <<table(concat(header, marked))>>

  The cells with two stars are <<words(equilibria)>>.
