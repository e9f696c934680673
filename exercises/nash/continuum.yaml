id: nash/continuum
version: 1
title: A continuum of equilibria
level: exam
variables: [q]

# Against the row `tied` the columns cost the same; against the other, the column `liked` is cheaper.
parameters:
  tied: integer(1, 2)
  liked: integer(1, 2)
  safe: integer(1, 2)
  u: integer(1, 4, 2)
  a: integer(0, 4, 2)
  b: integer(0, 5, 2)
  extra: integer(1, 3)
derived:
  other: 3 - tied
  # The row `tied` is the better one against the column `safe`.
  A: "[[a[j] + (0 if (i = tied and j = safe) or (i != tied and j != safe) else u[j]) for j in range(2)] for i in range(2)]"
  B: "[[b[i] + (extra if i = other and j != liked else 0) for j in range(2)] for i in range(2)]"
  x: eye(2)[tied]
  tie: u[2]/sum(u)
  ends: "[tie, 1] if safe = 1 else [0, tie]"
  range: interval(ends[1], ends[2])
  inside: mean(ends)
  rows: expand(A [q, 1 - q])
  isolated: safe != liked
  reply: other if isolated else tied
  corners: concat([[x[1], e] for e in ends], [[2 - other, 2 - liked]] if isolated else [])

problem: { kind: nash, A: <<A>>, B: <<B>>, sense: cost }

statement: |
  Player 1 picks the row, with $x = (p, 1 - p)$, and player 2 the column, with $y = (q, 1 - q)$. Their costs are

  $$A = <<A>>, \quad B = <<B>>.$$

figure:
  description: The square of mixed profiles, on which your answers are drawn.
  x: { label: $p$, range: [-0.1, 1.1] }
  y: { label: $q$, range: [-0.1, 1.1] }
  equal: true
  marks:
    - { type: polygon, through: [[0, 0], [1, 0], [1, 1], [0, 1]], role: neutral, legend: mixed profiles }

parts:
  - prompt: This game is degenerate. Give an equilibrium that is not extreme.
    check: nash/equilibrium
    options: { interior: true }
    answer: { x: <<x>>, y: "<<[inside, 1 - inside]>>" }
    mistakes:
      - answer: { x: <<x>>, y: "<<[tie, 1 - tie]>>" }
        feedback: Player 1 does not mix here, so the rows need not tie. Move $y$ into the range where that row is the cheaper one.
    draw:
      - { type: points, at: "<<[[typed.x[1], typed.y[1]]]>>", role: answer, legend: your profile }
  - prompt: Find the least and the greatest $q$ for which $(x, y)$ is an equilibrium with $p = <<x[1]>>$.
    check: value
    fields: { least: { label: Least }, greatest: { label: Greatest } }
    answer: { least: "<<ends[1]>>", greatest: "<<ends[2]>>" }
    mistakes:
      - answer: { least: 0, greatest: 1 }
        feedback: Player 2 is content with every $q$, but player 1 must not want to leave row <<tied>> either.
      - answer: { least: <<0 if safe = 1 else tie>>, greatest: <<tie if safe = 1 else 1>> }
        feedback: On this side row <<tied>> is the dearer one.
  - prompt: List all extreme equilibria as points $(p, q)$.
    check: nash/all
    answer: <<set(corners)>>
    mistakes:
      - answer: "<<set([[x[1], e] for e in ends])>>"
        feedback: These are the ends of one component. Is there another, in which row <<other>> is played?

hints:
  - Find the row against which both columns cost player 2 the same. There every $y$ is a best response.
  - As soon as the other row has positive probability, player 2 has only one best column.

solution: |
  **(a, b)** Against row <<tied>> both columns cost $<<b[tied]>>$, so with $p = <<x[1]>>$ every $y$ is a best response. That row
  is best for player 1 when

  $$<<rows[tied]>> \le <<rows[other]>>,$$

  that is, for $q \in <<range>>$. Any $q$ strictly inside gives an equilibrium that is not extreme, such as $x = <<x>>$,
  $y = <<[inside, 1 - inside]>>$.

  **(c)** If row <<other>> has positive probability, only column <<liked>> is best for player 2. The only best response to
  that is row <<reply>>, so <<"this cell is one more equilibrium, a component by itself" if isolated else "there is no such equilibrium">>.
  The extreme equilibria are <<words(corners)>>.
