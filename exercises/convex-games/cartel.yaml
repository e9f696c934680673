id: convex-games/cartel
version: 1
title: Why cartels break
variables: [x, y]

parameters:
  k: integer(1, 5)
  b: integer(1, 3)
  c: integer(1, 6)
derived:
  margin: 12 k
  a: b margin + c
  f: b x (x + y - margin)
  nash: margin/3
  share: margin/4
  cheat: (margin - share)/2
  profit: b share (margin - 2 share)
  tempting: at(-f, [typed.value, share])
require:
  - k b <= 6

statement: |
  Two firms make $x \ge 0$ and $y \ge 0$ units of the same good, which then sells at the price $<<a - b (x + y)>>$. Each unit
  costs $<<c>>$ to make, and each firm wants to maximise its own profit.

parts:
  - prompt: Find the equilibrium.
    check: value
    label: $(x, y)$
    answer: "<<[nash, nash]>>"
    conditions:
      - name: firm 1
        holds: 2 typed.value[1] + typed.value[2] = margin
        fail: There firm 1's profit has the slope $<<at(-diff(f, x), typed.value)>>$ in $x$.
      - name: firm 2
        holds: typed.value[1] + 2 typed.value[2] = margin
        fail: There firm 2's profit has the slope $<<at(-diff(f, x), reverse(typed.value))>>$ in $y$.
    mistakes:
      - answer: "<<[share, share]>>"
        feedback: This maximises the sum of the profits. In an equilibrium each firm looks only at its own.
      - answer: "<<[a, a]/(3 b)>>"
        feedback: Subtract the cost of making the goods.
  - prompt: The firms agree to make equal amounts that maximise their total profit. How much does each make?
    check: value
    label: Output
    answer: <<share>>
    mistakes:
      - answer: <<2 share>>
        feedback: That is the output of both together.
  - prompt: Firm 2 keeps to the agreement. Give any output at which firm 1 earns strictly more than by keeping to it.
    check: conditions
    label: $x$
    answer: <<cheat>>
    conditions:
      - name: profitable
        holds: tempting > profit
        pass: Firm 1's profit rises from $<<profit>>$ to $<<tempting>>$.
        fail: Firm 1 would earn $<<tempting>>$, which is no more than under the agreement.
    mistakes:
      - answer: <<2 share>>
        feedback: That would be best if firm 2 made nothing.

hints:
  - Firm 1's profit is $x$ times the price less the unit cost. Differentiate it by $x$ alone.
  - The total profit depends only on the total output $x + y$.

solution: |
  **(a)** Firm 1 earns $<<x expand(a - c - b (x + y))>>$, which is concave in $x$ and stationary where $2x + y = <<margin>>$.
  For firm 2, $x + 2y = <<margin>>$. So $x = y = <<nash>>$, and each earns $<<b nash^2>>$.

  **(b)** The total profit is greatest at $x + y = <<2 share>>$. Each firm makes $<<share>>$ and earns $<<profit>>$.

  **(c)** Against $y = <<share>>$, firm 1's best response is $x = <<cheat>>$, which earns $<<b cheat^2>>$. Any $x$ strictly between
  $<<share>>$ and $<<2 share>>$ beats the agreement, so it is not an equilibrium.
