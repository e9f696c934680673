id: regression/no-weights
version: 1
title: When the penalty wins
level: exam

parameters:
  X: integer(-2, 3, 4, 2)
  side: choose([1, -1])
  order: shuffle(range(4))
derived:
  y: side [1, 1, 1, -1][order]
  t: (y + 1)/2
  b: side log(3)
  p: 1/(1 + exp(-b))
  g: transpose(X) * (p - t)
  first: argmax(abs(g))
require:
  - abs(g[1]) != abs(g[2]) and min(abs(g)) > 0
  - len(unique(X)) = 4

statement: |
  Logistic regression with an $\ell_1$ penalty minimises $E + \lambda \lVert w\rVert_1$, where
  $E = \sum_i \log(1 + e^{-y_i (w^\top x_i + b)})$. The offset $b$ is not penalised, and logarithms are natural.

  <<table(concat([["$i$", "$x_i$", "$y_i$"]], [[i, X[i], y[i]] for i in range(4)]))>>

parts:
  - prompt: For a large $\lambda$ the solution has $w = 0$. What is its $b$?
    check: value
    label: $b$
    answer: <<b>>
    conditions:
      - name: stationary
        holds: 4/(1 + exp(-typed.value)) = sum(t)
        fail: There $\partial E/\partial b = <<decimal(4/(1 + exp(-typed.value)) - sum(t), 3)>>$.
    mistakes:
      - answer: <<p>>
        feedback: That is the probability $\sigma(b)$.
  - prompt: Find the gradient of $E$ with respect to $w$ at that solution.
    check: value
    label: $\nabla_w E$
    answer: <<g>>
    follows: [b]
    mistakes:
      - answer: <<transpose(X) * (1/2 - t)>>
        feedback: That is the gradient at $b = 0$.
      - answer: <<-g>>
        feedback: The sign is reversed. Point $i$ contributes $(p_i - t_i)\, x_i$.
  - prompt: What is the least $\lambda$ for which $w = 0$ is optimal?
    check: value
    label: $\lambda$
    answer: <<max(abs(g))>>
    follows: [g]
    mistakes:
      - answer: <<sum(abs(g))>>
        feedback: Each weight has its own condition, and the same $\lambda$ serves them all.
      - answer: <<min(abs(g))>>
        feedback: This is enough for only one of the two weights.

hints:
  - With $w = 0$ every point has the same probability $p = \sigma(b)$, and $\partial E/\partial b = \sum_i (p - t_i)$ with targets $t_i$ of $0$ or $1$.
  - At $w_j = 0$ the penalty can supply any slope from $-\lambda$ to $\lambda$.

solution: |
  **(a)** The targets are $t = <<t>>$. From $\sum_i (p - t_i) = 0$ we get $p = <<p>>$, so
  $b = \log\frac{p}{1 - p} = <<"" if side > 0 else "-">>\log 3$.

  **(b)** Here $p - t = <<p - t>>$, and $\nabla_w E = \sum_i (p - t_i)\, x_i = <<g>>$.

  **(c)** The point is optimal exactly when $\lvert \partial E/\partial w_j\rvert \le \lambda$ for both $j$, that is, for
  $\lambda \ge <<max(abs(g))>>$. Just below that, $w_<<first>>$ leaves zero.
