id: nash/all-equilibria
version: 1
title: Find every equilibrium
level: exam
variables: [p, q]

# Player 2's three lines each form a piece of the lower envelope, with kinks at p = k/n.
parameters:
  n: choose([3, 4, 5])
  k: sort(shuffle(range(n - 1), 2))
  start: integer(0, 2)
  order: shuffle([1, 2, 3])
  d: nonzero(-3, 3, 3)
  base: integer(3, 6, 3)
derived:
  kinks: k/n
  sorted: "[[start + 2 n - k[1] - k[2], start + n - k[2], start], [start, start + k[1], start + k[1] + k[2]]]"
  B: "[sorted[1][order], sorted[2][order]]"
  A: "[(base + d)[order], base[order]]"
  # The columns in the order in which they are best as p rises.
  col: "[where([o = i for o in order])[1] for i in range(3)]"
  unit: eye(3)[col]
  columns: expand([p, 1 - p] B)
  mixes: "[d[i] d[i + 1] < 0 for i in range(2)]"
  weights: "[d[i + 1]/(d[i + 1] - d[i]) if mixes[i] else 0 for i in range(2)]"
  mixed: >-
    [concat([kinks[i], 1 - kinks[i]], weights[i] unit[i] + (1 - weights[i]) unit[i + 1]) for i in range(2) if mixes[i]]
  pure: concat([concat([0, 1], unit[1])] if d[1] > 0 else [], [concat([1, 0], unit[3])] if d[3] < 0 else [])
  points: concat(pure, mixed)
  ends: >-
    ["At $p = 0$ player 2 plays column <<col[1]>>, against which row 2 is <<yes[1]>>.",
    "At $p = 1$ player 2 plays column <<col[3]>>, against which row 1 is <<yes[2]>>."]
  yes: '["best: an equilibrium" if holds else "not best" for holds in [d[1] > 0, d[3] < 0]]'
  ties: >-
    ["At $p = <<kinks[i]>>$ player 2 may give column <<col[i]>> any weight $q$, and column <<col[i + 1]>> the rest. The
    difference between the rows' costs is then $<<expand(d[i] q + d[i + 1] (1 - q))>>$, which is <<zero[i]>>." for i in range(2)]
  zero: '["zero at $q = <<weights[i]>>$: an equilibrium" if mixes[i] else "never zero on $[0, 1]$" for i in range(2)]'
require:
  - len(points) = 3

problem: { kind: nash, A: <<A>>, B: <<B>>, sense: cost }

statement: |
  Player 1 picks the row, with $x = (p, 1 - p)$, and player 2 the column. Their costs are

  $$A = <<A>>, \quad B = <<B>>.$$

parts:
  - prompt: At which values of $p$ does player 2 have more than one best column?
    check: value
    label: Values of $p$
    answer: <<set(kinks)>>
    mistakes:
      - answer: <<set(concat(kinks, [mean(kinks)]))>>
        feedback: At one of these, two columns tie but the third is cheaper than both.
      - answer: <<set(1 - kinks)>>
        feedback: $p$ is the probability of row 1, and not of row 2.
  - prompt: List all equilibria, each as $(x_1, x_2, y_1, y_2, y_3)$.
    points: 3
    check: nash/all
    answer: <<set(points)>>
    mistakes:
      - answer: <<set(mixed)>>
        feedback: Pure equilibria count too. Look at $p = 0$ and $p = 1$.

hints:
  - Draw the cost of each column as a function of $p$. Player 2's best responses form the lower envelope.
  - Player 1 mixes only if the rows tie, and no single column makes them tie. So only the ends and the kinks of the envelope can be equilibria.

solution: |
  **(a)** The columns cost $<<columns[1]>>$, $<<columns[2]>>$ and $<<columns[3]>>$. Column <<col[1]>> is cheapest up to
  $p = <<kinks[1]>>$, then column <<col[2]>> up to $p = <<kinks[2]>>$, and then column <<col[3]>>.

  **(b)** No single column makes the rows tie, so player 1 can mix only at those two values.

  - <<ends[1]>>
  - <<ties[1]>>
  - <<ties[2]>>
  - <<ends[2]>>

  The equilibria are <<words(points)>>.
