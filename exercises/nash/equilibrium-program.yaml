id: nash/equilibrium-program
version: 1
title: How far from equilibrium?

parameters:
  A: integer(0, 6, 3, 2)
  B: integer(0, 6, 3, 2)
  x: shuffle([1/2, 1/2, 0])
  q: choose([1/2, 1/3, 2/3])
derived:
  y: "[q, 1 - q]"
  alpha: min(A y)
  beta: min(x B)
  lambda: A y - alpha
  mu: x B - beta
  gap: x (A + B) y - alpha - beta
  cells: 'solve(problem, {kind: "pure-nash"}).cells'
  row: cells[1][1] + 1
  col: cells[1][2] + 1
require:
  - dot(x, lambda) > 0 and dot(y, mu) > 0
  - len(cells) > 0
  # No row is best against both columns, so the equilibrium takes some finding.
  - argmin(A'[1]) != argmin(A'[2])

problem: { kind: nash, A: <<A>>, B: <<B>>, sense: cost }

statement: |
  For the game with the costs

  $$A = <<A>>, \quad B = <<B>>,$$

  consider this program in the strategies $x$, $y$ and the numbers $\alpha$, $\beta$:

  $$\begin{aligned} \text{minimise}\quad & x^\top (A + B) y - \alpha - \beta \\
  \text{subject to}\quad & Ay \ge \alpha\mathbf{1}, \quad B^\top x \ge \beta\mathbf{1}. \end{aligned}$$

parts:
  - prompt: Fix $x = <<x>>$ and $y = <<y>>$. Which feasible $\alpha$ and $\beta$ make the objective least?
    check: value
    fields: { alpha: { label: $\alpha$ }, beta: { label: $\beta$ } }
    answer: { alpha: <<alpha>>, beta: <<beta>> }
    conditions:
      - name: feasible
        holds: typed.alpha <= alpha + 0.01 and typed.beta <= beta + 0.01
        fail: With $\alpha = <<typed.alpha>>$ and $\beta = <<typed.beta>>$, a constraint is violated.
    mistakes:
      - answer: { alpha: <<x A y>>, beta: <<x B y>> }
        feedback: These are the players' costs, which are feasible only at an equilibrium.
  - prompt: What is the objective there?
    check: value
    label: Objective
    answer: <<gap>>
    follows: [alpha, beta]
    mistakes:
      - answer: <<x (A + B) y>>
        feedback: Subtract $\alpha$ and $\beta$.
  - prompt: Give the strategies of any global minimiser.
    check: nash/equilibrium
    answer: { x: "<<eye(3)[row]>>", y: "<<eye(2)[col]>>" }

hints:
  - The objective falls as $\alpha$ rises, and $\alpha$ may not exceed any entry of $Ay$.
  - The objective is the sum of what the two players could save by deviating. Where is that zero?

solution: |
  **(a)** Here $Ay = <<A y>>$ and $B^\top x = <<x B>>$. The greatest feasible values are their least entries,
  $\alpha = <<alpha>>$ and $\beta = <<beta>>$.

  **(b)** The players pay $x^\top A y = <<x A y>>$ and $x^\top B y = <<x B y>>$. So they could save $<<dot(x, lambda)>>$ and
  $<<dot(y, mu)>>$, and the objective is the sum, $<<gap>>$.

  **(c)** The global minimisers are the equilibria, where the objective is $0$. Try the pure ones first: $A_{<<row>><<col>>} = <<A[row, col]>>$
  is least in its column and $B_{<<row>><<col>>} = <<B[row, col]>>$ is least in its row, so $x = <<eye(3)[row]>>$, $y = <<eye(2)[col]>>$ is one.
