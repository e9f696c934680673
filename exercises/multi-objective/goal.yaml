id: multi-objective/goal
version: 1
title: Nearest to the ideal point
level: core
variables: [x, y, u, v]

parameters:
  a: shuffle([1, 2, 3], 2)
  low: integer(1, 4, 2)
derived:
  L: dot(a, a)
  f: "[a[1] x, a[2] y]"
  constraints: "[x >= low[1], y >= low[2], x + y >= sum(low) + L]"
  z: at(f, low, [x, y])
  one: low + L eye(2)[argmin(a)]
  two: low + [a[2]^2, a[1]^2]
  top: low + L reverse(a)/sum(a)

statement: |
  Minimise $f_1 = <<f[1]>>$ and $f_2 = <<f[2]>>$ subject to $<<constraints[1]>>$, $<<constraints[2]>>$ and $<<constraints[3]>>$. The goal method
  minimises $\lVert f - z\rVert$ over the feasible set, where $z$ is the ideal point.

figure:
  description: The feasible set in decision space, a quadrant with its corner cut off.
  x: { label: $x$, range: "<<[0, L + 6]>>" }
  y: { label: $y$, range: "<<[0, L + 6]>>" }
  equal: true
  marks:
    - { type: region, constraints: <<constraints>>, role: constraint, legend: feasible set }

parts:
  - prompt: Find the ideal point.
    check: value
    label: $z$
    answer: <<z>>
    mistakes:
      - answer: <<low>>
        feedback: The ideal point lists values of the objectives, not of the variables.
  - prompt: Which $(x, y)$ does the goal method choose in the 1-norm?
    check: value
    label: $(x, y)$
    answer: <<one>>
    conditions: &onFront
      - name: on the Pareto set's line
        holds: sum(typed.value) = sum(low) + L
        fail: Your point has $x + y = <<sum(typed.value)>>$, so it is infeasible or dominated.
    draw: &drawn
      - { type: points, at: "<<[typed.value]>>", role: answer, legend: your point }
    mistakes:
      - answer: <<at(f, one, [x, y])>>
        feedback: Those are the values $(f_1, f_2)$ at the right point. Give the point itself.
      - answer: <<low + L eye(2)[argmax(a)]>>
        feedback: That end puts the whole excess on the variable with the larger coefficient.
  - prompt: Which in the 2-norm?
    check: value
    label: $(x, y)$
    answer: <<two>>
    conditions: *onFront
    draw: *drawn
    mistakes:
      - answer: <<low + L/2>>
        feedback: Measure the distance between values of the objectives, not in the plane of $x$ and $y$.
      - answer: <<at(f, two, [x, y])>>
        feedback: Those are the values $(f_1, f_2)$ at the right point. Give the point itself.
  - prompt: Which in the $\infty$-norm?
    check: value
    label: $(x, y)$
    answer: <<top>>
    conditions: *onFront
    draw: *drawn
    mistakes:
      - answer: <<low + L/2>>
        feedback: Balance the excesses $f_i - z_i$, not those of the variables.
      - answer: <<at(f, top, [x, y])>>
        feedback: Those are the values $(f_1, f_2)$ at the right point. Give the point itself.

hints:
  - Let $u$ and $v$ be the amounts by which $x$ and $y$ exceed their lower bounds. Write $f - z$ and the third constraint in them.
  - The larger of a rising and a falling function is least where they are equal.

solution: |
  **(a)** Each variable can reach its lower bound if the other is large enough, so $z = <<z>>$.

  Put $u = <<x - low[1]>>$ and $v = <<y - low[2]>>$. Then $f - z = (<<a[1] u>>, <<a[2] v>>)$, and the Pareto minima have $u + v = <<L>>$ with $u, v \ge 0$.

  **(b)** The sum of the two entries is least when all of $<<L>>$ goes to the variable with the smaller coefficient: $(x, y) = <<one>>$.

  **(c)** The sum of their squares is least where $<<a[1]^2 u>> = <<a[2]^2 v>>$, so $(u, v) = <<two - low>>$ and $(x, y) = <<two>>$.

  **(d)** The larger entry is least where they are equal, so $(u, v) = <<top - low>>$ and $(x, y) = <<top>>$.
