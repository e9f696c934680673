id: duality/lp-dual
version: 1
title: The dual of a linear program
level: core
variables: [x1, x2, x3, lambda1, lambda2]

# Built from a strictly complementary pair, so that both optima are unique.
parameters:
  A: integer(1, 3, 2, 3)
  best: integer(1, 3, 2)
  amounts: integer(1, 3, 3)
  idle: integer(1, 3)
  slack: integer(1, 3)
derived:
  xs: "[x1, x2, x3]"
  lambdas: "[lambda1, lambda2]"
  used: "[j for j in range(3) if j != idle]"
  p: "[0 if j = idle else amounts[j] for j in range(3)]"
  b: A * p
  c: best * A + slack eye(3)[idle]
  f: dot(c, xs)
  rows: A * xs
  columns: lambdas * A
  s: "[c[j] - A[1, j] lambda1 - A[2, j] lambda2 for j in range(3)]"
  objective: dot(b, lambdas)
require:
  - det(A'[used]) != 0

statement: |
  Consider the linear program

  $$\begin{aligned}
  \text{minimise}\quad & <<f>> \\
  \text{subject to}\quad & <<rows[1]>> \ge <<b[1]>> && (1) \\
  & <<rows[2]>> \ge <<b[2]>> && (2) \\
  & x_1, x_2, x_3 \ge 0.
  \end{aligned}$$

  Give (1) and (2) multipliers $\lambda_1, \lambda_2 \ge 0$, typed `lambda1` and `lambda2`, and minimise the Lagrangian over $x \ge 0$.

parts:
  - prompt: Which function of $\lambda$ does the dual maximise?
    check: value
    fields:
      value: { label: Objective, variables: [lambda1, lambda2] }
    answer: <<objective>>
    mistakes:
      - answer: <<-objective>>
        feedback: A constraint $a^\top x \ge b$ enters $L$ as $\lambda (b - a^\top x)$, and the dual is a maximisation.
  - prompt: Besides $\lambda \ge 0$, the dual's constraints are $s_j \ge 0$, where $s_j$ is the coefficient of $x_j$ in the Lagrangian. Find each.
    check: value
    fields:
      s1: { label: $s_1$, variables: [lambda1, lambda2] }
      s2: { label: $s_2$, variables: [lambda1, lambda2] }
      s3: { label: $s_3$, variables: [lambda1, lambda2] }
    answer: { s1: "<<s[1]>>", s2: "<<s[2]>>", s3: "<<s[3]>>" }
    mistakes:
      - answer: { s1: "<<c[1] + columns[1]>>", s2: "<<c[2] + columns[2]>>", s3: "<<c[3] + columns[3]>>" }
        feedback: Both constraints are written with $\ge$, so their left sides enter $L$ with a minus sign.
      - answer: { s1: "<<-s[1]>>", s2: "<<-s[2]>>", s3: "<<-s[3]>>" }
        feedback: These have the opposite sign. Over $x_j \ge 0$, the term $s_j x_j$ is bounded below when $s_j \ge 0$.
  - prompt: Solve the dual. A sketch in the plane helps.
    points: 2
    check: value
    label: $\lambda^*$
    answer: <<best>>
    conditions:
      - name: signs
        holds: min(typed.value) >= 0
        fail: The multipliers $<<typed.value>>$ may not be negative.
      - name: dual feasibility
        holds: min(c - typed.value * A) >= 0
        pass: No $s_j$ is negative.
        fail: Your multipliers give $s = <<c - typed.value * A>>$, so the Lagrangian is unbounded below.
      - name: optimality
        holds: dot(b, typed.value) >= dot(b, best)
        fail: Your multipliers have the objective $<<dot(b, typed.value)>>$, and feasible ones reach more.
  - prompt: Use complementary slackness to solve the original program.
    check: value
    label: $x^*$
    answer: <<p>>
    conditions:
      - name: feasibility
        holds: min(concat(A * typed.value - b, typed.value)) >= 0
        pass: Your point is feasible.
        fail: Your point must be non-negative, and its left sides $<<A * typed.value>>$ at least $<<b>>$.
      - name: no gap
        holds: dot(c, typed.value) = dot(c, p)
        fail: Its cost is $<<dot(c, typed.value)>>$, which is not the dual's optimal value.

hints:
  - Collect the terms of $L$ in each $x_j$. What is left over is the dual's objective.
  - The dual's feasible set is a polygon. Compare the objective at its corners.
  - If $s_j > 0$ then $x_j = 0$, and if $\lambda_i > 0$ then constraint $i$ is active.

solution: |
  **(a), (b)** Collecting terms, $L = <<objective>> + \sum_j s_j x_j$. Its infimum over $x \ge 0$ is $-\infty$ unless every
  $s_j \ge 0$, so the dual is

  $$\begin{aligned}
  \text{maximise}\quad & <<objective>> \\
  \text{subject to}\quad & s_1 = <<s[1]>> \ge 0 \\ & s_2 = <<s[2]>> \ge 0 \\ & s_3 = <<s[3]>> \ge 0 \\ & \lambda_1, \lambda_2 \ge 0.
  \end{aligned}$$

  **(c)** The best corner has $s_{<<used[1]>>} = s_{<<used[2]>>} = 0$. It is $\lambda^* = <<best>>$, with the value $<<dot(b, best)>>$.

  **(d)** There $s_{<<idle>>} = <<slack>> > 0$, so $x_{<<idle>>} = 0$. Both multipliers are positive, so (1) and (2) are equations,
  and they give $x^* = <<p>>$. Its cost is also $<<dot(c, p)>>$, which proves both optimal.
