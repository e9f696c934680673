id: matrix-games/dominating-mixture
version: 1
title: Dominated by a mixture
variables: [p]

# The third row lies a little above a point between the other two.
parameters:
  n: choose([4, 5, 6])
  ends: sort(shuffle(range(n - 1), 2))
  base: integer(0, 3, 2)
  slopes: integer(1, 2, 2)
  r: shuffle([1, 2, 3])
derived:
  plain: "[base + [0, n slopes[2]], base + [n slopes[1], 0], base + [(n - ends[1]) slopes[1], ends[2] slopes[2]]]"
  A: plain[r]
  row: "[where([k = i for k in r])[1] for i in range(3)]"
  low: ends[1]/n
  high: ends[2]/n
  mixed: expand(p plain[1] + (1 - p) plain[2])
  w: "[(low + high)/2, 1 - (low + high)/2, 0][r]"

statement: |
  Player 1 picks the row, player 2 picks the column, and player 1 pays that entry of

  $$A = <<A>>$$

  to player 2. No single row dominates row <<row[3]>>.

parts:
  - prompt: Give a mixed strategy $x = (x_1, x_2, x_3)$ that strictly dominates row <<row[3]>>.
    check: conditions
    fields: { x: { label: $x$ } }
    answer: <<w>>
    conditions:
      - name: probabilities
        holds: typed.x >= 0 and sum(typed.x) = 1
        fail: Probabilities are not negative and add up to 1. Yours are $<<typed.x>>$, with the sum $<<sum(typed.x)>>$.
      - name: dominates
        holds: typed.x A < sum(typed.x) plain[3]
        pass: Against the two columns it costs $<<typed.x A>>$, less than $<<plain[3]>>$ both times.
        fail: Against the two columns your mixture costs $<<typed.x A>>$. It must cost strictly less than $<<plain[3]>>$ both times.
    mistakes:
      - answer: "<<[low, 1 - low, 0][r]>>"
        feedback: This ties against one column, so it dominates only weakly.
  - prompt: Put the probability $p$ on row <<row[1]>> and the rest on row <<row[2]>>. For which $p$ is the dominance strict? Give an interval.
    check: value
    label: $p \in$
    answer: <<interval(low, high, "()")>>
    mistakes:
      - answer: <<interval(low, high)>>
        feedback: At each end the mixture ties with row <<row[3]>> against one column.

hints:
  - Write the cost of the mixture against each column as a function of $p$.
  - Each column gives one strict inequality. One bounds $p$ from below, and the other from above.

solution: |
  With $p$ on row <<row[1]>> and $1 - p$ on row <<row[2]>>, the two columns require

  $$<<mixed[1]>> < <<plain[3, 1]>>, \qquad <<mixed[2]>> < <<plain[3, 2]>>.$$

  So $<<low>> < p < <<high>>$. The midpoint gives $x = <<w>>$, which costs $<<w A>>$.
