id: regression/logistic-gradient
version: 1
title: A logistic gradient

# The weights are multiples of log k, so that the probabilities are fractions.
parameters:
  k: choose([2, 3])
  v: nonzero(-1, 1, 2)
  X: integer(-2, 2, 3, 2)
  y: shuffle([1, -1, choose([1, -1])])
derived:
  m: X * v
  p: "[k^s/(1 + k^s) for s in m]"
  t: (y + 1)/2
  seen: "[p[i] if y[i] > 0 else 1 - p[i] for i in range(3)]"
  g: concat(transpose(X) * (p - t), [sum(p - t)])
  A: "[concat(row, [1]) for row in X]"
require:
  - max(abs(m)) = 1 and len(unique(m)) >= 2
  - len(unique(X)) = 3
  - g[1] != 0 and g[2] != 0

statement: |
  A logistic model gives the label $+1$ the probability $p(x) = 1/(1 + e^{-f(x)})$, where $f(x) = w^\top x + b$. At present
  $w = <<v>> \log <<k>>$ and $b = 0$. Logarithms are natural.

  <<table(concat([["$i$", "$x_i$", "$y_i$"]], [[i, X[i], y[i]] for i in range(3)]))>>

parts:
  - prompt: Find $p(x_i)$ at the three points.
    check: value
    label: $(p_1, p_2, p_3)$
    answer: <<p>>
    mistakes:
      - answer: <<1 - p>>
        feedback: These are the probabilities of the label $-1$. Mind the sign in $e^{-f}$.
      - answer: <<seen>>
        feedback: These are the probabilities of the observed labels. $p$ is always that of $+1$.
  - prompt: Find the cross-entropy $E = \sum_i \log(1 + e^{-y_i f(x_i)})$.
    check: value
    label: $E$
    answer: <<-log(prod(seen))>>
    follows: [p]
    mistakes:
      - answer: <<-log(prod(p))>>
        feedback: A point labelled $-1$ contributes $-\log(1 - p_i)$.
      - answer: <<-log(prod(seen))/3>>
        feedback: Here $E$ is the sum, not the mean.
      - answer: <<-log(prod(seen))/log(10)>>
        feedback: The logarithm is the natural one, which a calculator calls ln.
  - prompt: Find the gradient of $E$ with respect to $(w_1, w_2, b)$.
    points: 2
    check: value
    label: $\nabla E$
    answer: <<g>>
    follows: [p]
    mistakes:
      - answer: <<-g>>
        feedback: This is the direction of steepest descent. The gradient points uphill.
      - answer: <<transpose(A) * (p - y)>>
        feedback: In $p_i - t_i$ the target $t_i$ is $0$ or $1$, not $\pm 1$.

hints:
  - If $f = s \log <<k>>$ then $e^{-f} = <<k>>^{-s}$.
  - The derivative of term $i$ with respect to $f(x_i)$ is $p_i - t_i$, where $t_i$ is $1$ for the label $+1$ and $0$ otherwise.

solution: |
  **(a)** The values of $f$ are $<<m>> \log <<k>>$, so $p = <<p>>$.

  **(b)** The observed labels have the probabilities $<<seen>>$, whose product is $<<prod(seen)>>$. So
  $E = \log <<1/prod(seen)>> \approx <<decimal(-log(prod(seen)), 4)>>$.

  **(c)** The targets are $t = <<t>>$, so $p - t = <<p - t>>$. Then $\nabla E = \sum_i (p_i - t_i)(x_i, 1) = <<g>>$.
