id: conjugates/prox-of-norms
version: 1
title: The prox of three norms

parameters:
  sizes: shuffle(choose([[1, 2, 2], [2, 3, 6], [1, 4, 8], [4, 4, 7], [2, 6, 9]]))
  signs: nonzero(-1, 1, 3)
  t: integer(2, 5)
derived:
  v: "[signs[i] sizes[i] for i in range(3)]"
  length: norm(v, 2)
  clipped: max(-t, min(t, v))
  soft: v - clipped
  shrunk: (1 - t/length) v
  sorted: reverse(sort(sizes))
  level: max([(sum(sorted[range(k)]) - t)/k for k in range(3)])
  capped: max(-level, min(level, v))
require:
  - t < max(sizes)

statement: |
  Let $v = <<v>>$. For each norm, find the $x$ that minimises

  $$<<t>> \lVert x\rVert + \tfrac12 \lVert x - v\rVert_2^2.$$

parts:
  - prompt: The 1-norm.
    check: value
    label: $x$
    answer: <<soft>>
    conditions:
      - name: subgradient
        holds: v - typed.value = clipped
        fail: Your $v - x$ is $<<v - typed.value>>$. It must be $<<t>> \operatorname{sign} x_i$ where $x_i \ne 0$, and at most $<<t>>$ in size elsewhere.
    mistakes:
      - answer: "<<[entry if abs(entry) > t else 0 for entry in v]>>"
        feedback: That is hard thresholding. The entries that survive also move towards zero.
      - answer: <<v - t signs>>
        feedback: An entry stops at zero. It never changes sign.
  - prompt: The 2-norm.
    check: value
    label: $x$
    answer: <<shrunk>>
    mistakes:
      - answer: <<t v/length>>
        feedback: That is the projection onto the ball. The prox is what remains of $v$.
      - answer: <<v/(1 + t)>>
        feedback: That is the prox for half the squared norm.
  - prompt: The $\infty$-norm.
    check: value
    label: $x$
    answer: <<capped>>
    conditions:
      - name: remainder
        holds: norm(v - typed.value, 1) = t
        fail: The remainder $v - x$ must lie on the edge of the dual ball, but its 1-norm is $<<norm(v - typed.value, 1)>>$, not $<<t>>$.
    mistakes:
      - answer: <<clipped>>
        feedback: That is the projection onto a box, not the prox of the norm.
      - answer: <<v - capped>>
        feedback: That is the projection onto the dual ball. The prox is what remains of $v$.

hints:
  - By Moreau's identity, $v - x$ is the projection of $v$ onto the dual norm's ball of radius $<<t>>$.
  - For (c), cut the largest sizes $\lvert v_i\rvert$ down to a common level, so that $<<t>>$ is removed in all.

solution: |
  In each case we subtract from $v$ its projection onto the dual ball of radius $<<t>>$.

  **(a)** That ball is a box. Clipping gives $<<clipped>>$, so $x = <<soft>>$.

  **(b)** As $\lVert v\rVert_2 = <<length>>$, the projection is $<<t/length>> v$, so $x = <<shrunk>>$.

  **(c)** The dual is the 1-norm. The level $\theta = <<level>>$ has $\sum_i \max(\lvert v_i\rvert - \theta, 0) = <<t>>$, so the projection is
  $<<v - capped>>$ and $x = <<capped>>$.
