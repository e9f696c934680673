id: proximal-methods/projected-step
version: 1
title: Projected gradient on a box
variables: [x, y]

parameters:
  a: shuffle([choose([1, 2]), 4])
  centre: integer(-3, 6, 2)
  start: integer(1, 2, 2)
  accuracy: choose([10, 20, 50])
derived:
  f: expand(a[1] (x - centre[1])^2/2 + a[2] (y - centre[2])^2/2 - dot(a, [c^2 for c in centre])/2)
  t: 1/4
  slope: at(gradient(f), start)
  v: start - t slope
  next: max(0, min(3, v))
  best: max(0, min(3, centre))
  distance: dot(best - start, best - start)
  count: 2 distance accuracy
require:
  - norm(next - v, 1) > 0 and norm(next - best, 1) > 0

statement: Minimise $f(x, y) = <<f>>$ over the box $[0, 3]^2$ by projected gradient, from $<<start>>$.

figure:
  description: The box and the starting point.
  x: { label: $x$, range: [-3, 6] }
  y: { label: $y$, range: [-3, 6] }
  equal: true
  marks:
    - { type: polygon, through: [[0, 0], [3, 0], [3, 3], [0, 3]], role: constraint, legend: the box }
    - { type: points, at: "<<[start]>>", role: iterate, legend: start }

parts:
  - prompt: Take one step with $t = 1/L$, where $L$ is the least Lipschitz constant of $\nabla f$. Which point does it reach?
    check: value
    label: Next iterate
    answer: <<next>>
    draw:
      - { type: points, at: "<<[typed.value]>>", role: answer, legend: your iterate }
    conditions:
      - name: feasible
        holds: typed.value >= 0 and typed.value <= 3
        fail: $<<typed.value>>$ is outside the box.
    mistakes:
      - answer: <<v>>
        feedback: That is the gradient step. It still has to be projected.
      - answer: <<max(0, min(3, start - slope/2))>>
        feedback: $L$ is the largest eigenvalue of the Hessian, which is twice the largest coefficient of a square.
  - prompt: Find the point to which the iterates converge.
    check: value
    label: Limit
    answer: <<best>>
    mistakes:
      - answer: <<centre>>
        feedback: That minimises $f$ without the constraints.
  - prompt: With $R$ the distance from the start to that point, what is the least $k$ for which the bound $R^2/(2tk)$ is at most $<<1/accuracy>>$?
    check: value
    type: integer
    label: $k$
    answer: <<count>>
    follows: [best]
    conditions:
      - name: enough
        holds: typed.value >= count
        fail: For that $k$ the bound is still above $<<1/accuracy>>$.
      - name: least
        holds: typed.value <= count
        fail: A smaller $k$ is enough. The bound may equal $<<1/accuracy>>$.

hints:
  - For a quadratic, $L$ is the largest eigenvalue of the Hessian. Projecting onto a box clips each entry.
  - Both $f$ and the box separate, so each variable can be minimised on its own.

solution: |
  **(a)** The Hessian is $<<diag(a)>>$, so $L = 4$. The gradient at the start is $<<slope>>$, the step leads to $<<v>>$, and clipping gives $<<next>>$.

  **(b)** The unconstrained minimiser is $<<centre>>$. The problem separates, so clipping it gives the solution $<<best>>$.

  **(c)** $R^2 = <<distance>>$, so the bound is $<<2 distance>>/k$, and $k = <<count>>$.
