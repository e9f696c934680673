id: kkt/no-multipliers
version: 1
title: A minimum with no multipliers
level: exam
variables: [x, y]

# The feasible set is a cusp at p, which opens to the right or to the left.
parameters:
  p: integer(-2, 2, 2)
  side: choose([-1, 1])
  k: integer(1, 2)
  c: shuffle(range(1, 4), 2)
derived:
  slope: "[side c[1], c[2]]"
  f: dot(slope, [x, y])
  constraints: "[y <= side k (x - p[1])^3 + p[2], y >= p[2]]"
  extra: x >= p[1] if side > 0 else x <= p[1]

statement: |
  Consider

  $$\begin{aligned}
  \text{minimise}\quad & {<<f>>} \\
  \text{subject to}\quad & {<<constraints[1]>>} && (1) \\
  & {<<constraints[2]>>} && (2)
  \end{aligned}$$

figure:
  description: The region between a horizontal line and a cubic curve, which narrows to a cusp.
  x: { label: $x$, range: [-4, 4] }
  y: { label: $y$, range: [-4, 4] }
  equal: true
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: objective }
    - { type: region, constraints: <<constraints>>, role: constraint, legend: feasible set }

parts:
  - prompt: Find the minimiser $x^*$ without the KKT conditions.
    check: value
    label: $x^*$
    answer: <<p>>
    pick: { point: value }
    conditions:
      - name: feasibility
        holds: max(at(standard(constraints), typed.value)) <= 0
        pass: Your point is feasible.
        fail: At your point $g = <<at(standard(constraints), typed.value)>>$, and neither entry may be positive.
      - name: optimality
        holds: at(f, typed.value) <= at(f, p)
        fail: Your point has $f = <<at(f, typed.value)>>$, and a feasible point does better.
    draw:
      - { type: points, at: "<<[typed.value]>>", role: answer, legend: your point }
  - prompt: How near can stationarity come to holding? Find the least Euclidean norm of $\nabla f + \lambda_1 \nabla g_1 + \lambda_2 \nabla g_2$ at $x^*$, over all $\lambda \ge 0$.
    check: value
    label: Least norm
    answer: <<c[1]>>
    mistakes:
      - answer: 0
        feedback: That would make $x^*$ a KKT point. Look at the first entries of $\nabla g_1$ and $\nabla g_2$ there.
      - answer: <<norm(c)>>
        feedback: That is the norm for $\lambda = 0$. The multipliers can cancel one entry of $\nabla f$.
  - prompt: Show that Abadie's condition fails. Give a direction in the linearised cone at $x^*$ that is not in the tangent cone.
    check: value
    label: $d$
    answer: "<<[-side, 0]>>"
    options: { upTo: positive-scale }
    conditions:
      - name: linearised cone
        holds: typed.value[2] = 0
        pass: Your direction is in the linearised cone.
        fail: The products $\nabla g_i^\top d$ are $<<[typed.value[2], -typed.value[2]]>>$, and neither may be positive.
      - name: not tangent
        holds: typed.value[2] != 0 or side typed.value[1] < 0
        fail: $<<typed.value>>$ is in the tangent cone too.
  - prompt: Add $<<extra>>$ as constraint 3. The feasible set stays the same. Give multipliers $(\lambda_1, \lambda_2, \lambda_3)$ for $x^*$.
    check: kkt/point
    problem:
      kind: minimize
      variables: [x, y]
      objective: <<f>>
      constraints: "<<concat(constraints, [extra])>>"
    given: { x: <<p>> }
    answer: "<<[0, c[2], c[1]]>>"
    mistakes:
      - answer: "<<[c[2], 0, c[1]]>>"
        feedback: Constraint 2 is written with $\ge$, so its gradient points down.

hints:
  - The two constraints together force the cubic term to be non-negative. What does that say about $x$?
  - At the tip both gradients are vertical. The linearised cone sees only them; the tangent cone sees the set.

solution: |
  **(a)** The constraints give $<<side k (x - p[1])^3>> \ge 0$, that is $<<extra>>$. With $<<constraints[2]>>$, both terms of
  the objective are least at $x^* = <<p>>$, which is feasible.

  **(b)** There $\nabla g_1 = (0, 1)$ and $\nabla g_2 = (0, -1)$, so $\nabla L = (<<slope[1]>>,\ <<c[2]>> + \lambda_1 - \lambda_2)$.
  The second entry can be made zero, but not the first. The least norm is $<<c[1]>>$, and no multipliers exist.

  **(c)** The linearised cone is the whole line $d_2 = 0$. The set lies to the <<"right" if side > 0 else "left">> of $x^*$, so the
  tangent cone is only half of that line, and misses $d = <<[-side, 0]>>$.

  **(d)** Now $\nabla g_3 = <<[-side, 0]>>$ cancels the first entry with $\lambda_3 = <<c[1]>>$, and any $\lambda_1 \ge 0$ works with
  $\lambda_2 = \lambda_1 + <<c[2]>>$. A constraint qualification depends on how the set is written, not on the set alone.
