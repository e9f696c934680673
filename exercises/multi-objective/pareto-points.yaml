id: multi-objective/pareto-points
version: 1
title: Pick out the Pareto minima
level: warm-up

# A staircase of three, one design that ties with an end of it, and three more anywhere.
parameters:
  across: sort(shuffle(range(1, 7), 3))
  down: reverse(sort(shuffle(range(1, 6), 3)))
  rise: integer(1, 2)
  others: integer(2, 8, 3, 2)
  order: shuffle(range(7))
derived:
  F: concat([[across[i], down[i]] for i in range(3)], [[across[1], down[1] + rise]], others)[order]
  found: 'solve({kind: "pareto-set", values: F})'
  pareto: set(found.pareto + 1)
  weak: set(found.weak + 1)
  beaten: "[i for i in range(7) if not contains(pareto, i)]"
  rival: "[[j for j in range(7) if F[j] <= F[i] and sum(F[j]) < sum(F[i])] for i in range(7)]"
  strictRival: "[[j for j in range(7) if F[j] < F[i]] for i in range(7)]"
  ideal: "[min(F'[1]), min(F'[2])]"
require:
  - len(unique([10 f[1] + f[2] for f in F])) = 7
  - len(pareto) >= 3 and len(pareto) < len(weak) < 7

statement: |
  Seven designs have the costs $f_1$ and the masses $f_2$ below. Both are to be minimised.

  <<table([concat(["design"], range(7)), concat(["$f_1$"], F'[1]), concat(["$f_2$"], F'[2])])>>

figure:
  description: The seven designs as numbered points in objective space.
  x: { label: $f_1$, range: [0, 9] }
  y: { label: $f_2$, range: [0, 9] }
  equal: true
  marks:
    - { type: points, at: <<F>>, labels: <<range(7)>>, members: <<range(7)>>, role: first }

parts:
  - prompt: Which designs are Pareto minima?
    check: value
    label: Designs
    answer: <<pareto>>
    pick: { members: value }
    conditions:
      - name: none is dominated
        holds: not any([contains(typed.value, i) for i in beaten])
        fail: 'Another design dominates each of these: <<words([i for i in beaten if contains(typed.value, i)])>>.'
      - name: none is missing
        holds: all([contains(typed.value, i) for i in pareto])
        fail: You have left out a design that nothing dominates.
    mistakes:
      - answer: <<weak>>
        feedback: A design that ties in one objective and loses in the other is dominated.
  - prompt: Which designs are weak minima?
    check: value
    label: Designs
    answer: <<weak>>
    pick: { members: value }
    mistakes:
      - answer: <<pareto>>
        feedback: To rule out a weak minimum, another design must be strictly better in both objectives. Look for ties.
      - answer: <<set([i for i in weak if not contains(pareto, i)])>>
        feedback: Every Pareto minimum is a weak minimum too.
  - prompt: Find the ideal point.
    check: value
    label: $z$
    answer: <<ideal>>
    conditions:
      - name: separate minima
        holds: typed.value = ideal
        fail: Minimise each objective on its own. The two least values may belong to different designs.
    draw:
      - { type: points, at: "<<[typed.value]>>", role: answer, legend: your ideal point }

hints:
  - From each point, look down and to the left. Is there another point in that quadrant, or on its edges?
  - The ideal point takes the best value of each objective separately. It need not belong to a design.

solution: |
  **(a)** <<join(["Design <<i>> is dominated by design <<rival[i][1]>>." for i in beaten], " ")>> Nothing dominates the others, so the
  Pareto minima are $<<pareto>>$.

  **(b)** <<join(["Design <<strictRival[i][1]>> beats design <<i>> in both objectives." for i in beaten if not contains(weak, i)], " ")>>
  That leaves $<<weak>>$.

  **(c)** The least cost and the least mass give $z = <<ideal>>$. No design attains both, so there is no ideal minimum.
