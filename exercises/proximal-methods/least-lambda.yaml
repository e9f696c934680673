id: proximal-methods/least-lambda
version: 1
title: Where the lasso path begins

parameters:
  A: integer(-2, 2, 2, 3)
  b: nonzero(-4, 4, 2)
derived:
  c: A' b
  top: max(abs(c))
  j: argmax(abs(c))
  a: A'[j]
  lambda: top - 1
  size: sign(c[j])/dot(a, a)
  point: size eye(3)[j]
  after: A' (b - A point)
  yours: A' (b - A typed.value)
require:
  - sort(abs(c))[2] < top and min(abs(c)) > 0 and top > 2
  - rank(A) = 2 and sort(abs(after))[2] < lambda and max(abs(after)) = lambda

statement: |
  Consider the lasso $\tfrac12 \lVert Ax - b\rVert_2^2 + \lambda \lVert x\rVert_1$ with

  $$A = <<A>>, \quad b = <<column(b)>>.$$

parts:
  - prompt: Find the least $\lambda$ for which $x = 0$ is a solution.
    check: value
    label: $\lambda_{\max}$
    answer: <<top>>
    mistakes:
      - answer: <<norm(c, 1)>>
        feedback: Each correlation is compared with $\lambda$ on its own, so the norm to use is the dual of the 1-norm.
      - answer: <<max(c)>>
        feedback: A negative correlation counts by its size.
  - prompt: Solve the lasso for $\lambda = \lambda_{\max} - 1$.
    points: 2
    check: value
    label: $x$
    answer: <<point>>
    conditions:
      - name: bounded
        holds: max(abs(yours)) <= lambda
        fail: Your correlations $A^\top(b - Ax)$ are $<<yours>>$, and one exceeds $\lambda$ in size.
      - name: support
        holds: dot(yours, typed.value) = lambda norm(typed.value, 1)
        fail: Where $x_j \ne 0$ the correlation must be $\lambda \operatorname{sign} x_j$, but yours are $<<yours>>$.
    mistakes:
      - answer: <<sign(size) eye(3)[j]>>
        feedback: Thresholding $A^\top b$ solves the lasso only for orthonormal columns. This column's length matters.

hints:
  - A point is optimal when $c = A^\top(b - Ax)$ has $\lvert c_j\rvert \le \lambda$, and $c_j = \lambda \operatorname{sign} x_j$ wherever $x_j \ne 0$.
  - Just below $\lambda_{\max}$, only the column with the largest correlation in size is used. Check the others afterwards.

solution: |
  **(a)** At $x = 0$ the correlations are $A^\top b = <<c>>$, so $\lambda_{\max} = \lVert A^\top b\rVert_\infty = <<top>>$.

  **(b)** Try column <<j>> alone, whose squared length is $<<dot(a, a)>>$. Its correlation must move by $1$ to $<<after[j]>>$, which gives
  $x_<<j>> = <<size>>$. The correlations are then $<<after>>$. None exceeds $<<lambda>>$ in size, so $x = <<point>>$ is optimal.
