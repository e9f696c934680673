id: proximal-methods/ista-step
version: 1
title: One step of ISTA
level: warm-up

parameters:
  A: integer(-1, 1, 2, 3)
  start: integer(-2, 2, 3)
  r: nonzero(-4, 4, 2)
  lambda: integer(2, 4)
derived:
  t: 1/4
  b: A start - r
  slope: A' r
  v: start - t slope
  next: v - max(-t lambda, min(t lambda, v))
require:
  - all([norm(column, 1) > 0 for column in A'])
  - rank(A) = 2 and max(eig(A A')) <= 4
  - min(abs(next)) = 0 and max(abs(next)) > 0

statement: |
  Apply ISTA with step $t = <<t>>$ to $f(x) + <<lambda>> \lVert x\rVert_1$, from $x_0 = <<start>>$. Here
  $f(x) = \tfrac12 \lVert Ax - b\rVert_2^2$, with

  $$A = <<A>>, \quad b = <<column(b)>>.$$

parts:
  - prompt: Take the gradient step on the smooth term.
    check: value
    label: $x_0 - t \nabla f(x_0)$
    answer: <<v>>
    mistakes:
      - answer: <<start + t slope>>
        feedback: That goes uphill. The gradient is $A^\top(Ax - b)$.
      - answer: <<start - 2t slope>>
        feedback: The factor $\tfrac12$ cancels the $2$ from the square.
  - prompt: Find the next iterate.
    check: value
    label: $x_1$
    answer: <<next>>
    follows: [v]
    mistakes:
      - answer: <<v - max(-lambda, min(lambda, v))>>
        feedback: The threshold is $t\lambda$, not $\lambda$.
      - answer: <<v - t lambda sign(v)>>
        feedback: An entry that is smaller than the threshold stops at zero.

hints:
  - Find the residual $Ax_0 - b$ first, then multiply by $A^\top$.
  - The prox of $t\lambda \lVert\cdot\rVert_1$ moves each entry towards zero by $t\lambda$, but not past it.

solution: |
  **(a)** The residual is $Ax_0 - b = <<r>>$, so $\nabla f(x_0) = <<slope>>$. The step leads to $<<v>>$.

  **(b)** Soft thresholding by $t\lambda = <<t lambda>>$ gives $x_1 = <<next>>$.
