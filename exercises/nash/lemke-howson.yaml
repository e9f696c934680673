id: nash/lemke-howson
version: 1
title: Follow the missing label
level: exam

# Each player's cheapest reply to every pure choice is unique, and the first two pivots do not reach an equilibrium.
parameters:
  tops: shuffle(range(0, 6), 3)
  bottoms: shuffle(range(0, 6), 3)
  left: integer(0, 5, 3)
  gaps: nonzero(-3, 3, 3)
  k: integer(1, 3)
derived:
  A: "[tops, bottoms]'"
  B: "[left, left + gaps]'"
  firstColumn: argmin(B[k])
  steps: 'solve(problem, {kind: "lemke-howson", label: k - 1, trace: true}).trace'
  last: steps[len(steps)]
  picked: "[s.pickedUp + 1 for s in steps]"
  labels: set(concat([i for i in range(3) if i != k], [3 + firstColumn]))
  rows: >-
    [[s.dropped + 1, "$x = <<s.x>>$" if s.player = 1 else "$y = <<s.y>>$", set(s.labels[s.player] + 1), s.pickedUp + 1] for s in steps]
require:
  - min(flatten(B)) >= 0
  - argmin(A'[firstColumn]) != k and argmin(tops) != argmin(bottoms)
  - not solve(problem).degenerate
  - 4 <= len(steps) <= 5 and max(last.x) < 1

problem: { kind: nash, A: <<A>>, B: <<B>>, sense: cost }

statement: |
  Player 1 picks the row and player 2 the column. Their costs are

  $$A = <<A>>, \quad B = <<B>>.$$

  The rows have the labels 1, 2, 3 and the columns 4, 5. A strategy carries the labels of its player's unplayed choices and
  of the opponent's best responses to it. Run Lemke–Howson from $(0, 0)$, dropping label <<k>> first.

parts:
  - prompt: The first pivot leads to $x = <<eye(3)[k]>>$. Which labels does it carry?
    check: value
    label: Labels
    answer: <<labels>>
    mistakes:
      - answer: "<<set([k, 3 + firstColumn])>>"
        feedback: A strategy carries the labels of the rows that it does *not* play.
      - answer: "<<set(concat([i for i in range(3) if i != k], [6 - firstColumn]))>>"
        feedback: Player 2's best response is the column with the lower cost in $B$.
  - prompt: List the labels that are picked up, in order, from the first pivot to the last.
    points: 2
    check: value
    fields: { value: { label: Picked up, anySize: true } }
    answer: <<picked>>
    conditions:
      - name: end of the path
        holds: typed.value[len(typed.value)] = k
        fail: The path goes on until the label that was dropped first is picked up again.
    mistakes:
      - answer: "<<[s.dropped + 1 for s in steps]>>"
        feedback: These are the labels dropped. The path ends when label <<k>> is picked up.
  - prompt: At which equilibrium does the path end?
    check: value
    fields: { x: { label: $x$ }, y: { label: $y$ } }
    answer: { x: <<last.x>>, y: <<last.y>> }
    conditions:
      - name: player 1
        holds: typed.x A typed.y <= min(A typed.y) + 0.02
        fail: Against your $y$ the rows cost $<<A typed.y>>$, so your $x$ is not a best response.
      - name: player 2
        holds: typed.x B typed.y <= min(typed.x B) + 0.02
        fail: Against your $x$ the columns cost $<<typed.x B>>$, so your $y$ is not a best response.

hints:
  - The players move in turn, and each drops the label that the other has just picked up.
  - Draw the cost of each row against $y = (q, 1 - q)$. Player 2's vertices are the ends and the kinks of the lower envelope.
  - When player 1 drops a row's label, that row gains weight until the columns tie, or until another row's weight reaches zero.

solution: |
  **(a)** Only row <<k>> is played, so the other two rows give their labels. Against it the columns cost $<<B[k]>>$, so
  column <<firstColumn>> is best, and gives the label <<3 + firstColumn>>.

  **(b)** The players take turns to drop the label that both have.

  <<table(concat([["drops", "moves to", "labels", "picks up"]], rows))>>

  **(c)** Label <<k>> is back, so $x = <<last.x>>$ and $y = <<last.y>>$ carry all five labels. Indeed the rows cost
  $Ay = <<A last.y>>$ and the columns $B^\top x = <<last.x B>>$, and only the cheapest are played.
