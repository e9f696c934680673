id: sensitivity/portfolio
version: 1
title: An efficient portfolio
level: exam
variables: [lambda, nu]

# Stationarity makes each share proportional to (mean + tilt)/variance. Here that is gain/variance.
parameters:
  market: choose([[[1, 2, 2], [1, 2, 3]], [[1, 2, 3], [1, 2, 3]], [[1, 1, 2], [1, 2, 4]], [[1, 2, 4], [1, 2, 4]], [[1, 2, 3], [2, 4, 9]], [[1, 1, 2], [1, 3, 4]], [[1, 2, 2], [1, 3, 5]], [[2, 3, 6], [2, 3, 6]]])
  tilt: integer(-3, 0)
  order: shuffle(range(3))
derived:
  v: market[1][order]
  gain: market[2][order]
  m: gain - tilt
  ease: "[1/s for s in v]"
  safest: ease/sum(ease)
  total: dot(gain, ease)
  shares: "[gain[i] ease[i]/total for i in range(3)]"
  r: dot(m, shares)
  price: 2/total
require:
  - tidy(r, 6)

problem:
  kind: portfolio
  mean: <<m>>
  covariance: <<diag(v)>>
  target: <<r>>

statement: |
  Three assets have uncorrelated returns.

  <<table([["asset", "1", "2", "3"], concat(["expected return"], m), concat(["variance"], v)])>>

  A portfolio is a vector $x \ge 0$ of shares that add up to 1.

parts:
  - prompt: Which portfolio has the least variance?
    check: value
    label: $x$
    answer: <<safest>>
    conditions:
      - &budget
        name: budget
        holds: sum(typed.value) = 1
        fail: Your shares add up to $<<sum(typed.value)>>$.
      - name: equal marginal variances
        holds: diag(v) * typed.value = mean(diag(v) * typed.value)
        fail: The partial derivatives of the variance are $<<2 diag(v) * typed.value>>$. While they differ, moving money lowers it.
    mistakes:
      - answer: <<eye(3)[argmin(v)]>>
        feedback: A mixture is safer than the safest asset, because uncorrelated errors partly cancel.
  - prompt: Which has the least variance among those with an expected return of at least $<<r>>$?
    points: 2
    check: value
    label: $x$
    answer: <<shares>>
    conditions:
      - *budget
      - name: return
        holds: dot(m, typed.value) >= r
        fail: Your portfolio's expected return is only $<<dot(m, typed.value)>>$.
      - name: least variance
        holds: typed.value * diag(v) * typed.value <= shares diag(v) shares
        fail: Your portfolio has the variance $<<typed.value * diag(v) * typed.value>>$, and a safer one earns enough.
    mistakes:
      - answer: <<safest>>
        feedback: That is the safest portfolio of all, and it earns too little.
  - prompt: For which $\lambda$ does the answer to (b) minimise, over all portfolios, the variance minus $\lambda$ times the expected return?
    check: value
    label: $\lambda$
    answer: <<price>>
    mistakes:
      - answer: <<price/2>>
        feedback: The variance is $\sum v_i x_i^2$, with no factor $\frac12$, so its derivatives are $2 v_i x_i$.

hints:
  - With variances $v_i$, the portfolio's variance is $\sum v_i x_i^2$. Assume that all shares are positive, and check that at the end.
  - Stationarity gives $x_i = (\lambda m_i + \nu)/(2 v_i)$. Put this into the budget and into the required return.

solution: |
  With means $m_i$ and variances $v_i$, stationarity at positive shares reads $2 v_i x_i = \lambda m_i + \nu$.

  **(a)** With no required return $\lambda = 0$, so $x_i$ is proportional to $1/v_i$: $x = <<safest>>$.

  **(b)** That earns only $<<dot(m, safest)>>$, so the requirement is active. Put $x_i = (\lambda m_i + \nu)/(2 v_i)$ into
  the budget and the return, and multiply by $2$:

  $$\begin{aligned}
  <<dot(m, ease) lambda + sum(ease) nu>> &= 2, \\
  <<(m diag(ease) m) lambda + dot(m, ease) nu>> &= <<2 r>>.
  \end{aligned}$$

  So $\lambda = <<price>>$, $\nu = <<price tilt>>$ and $x = <<shares>>$. The shares and $\lambda$ are positive and the problem is convex,
  so this is optimal.

  **(c)** The penalty form has the same stationarity condition, so the matching price is the multiplier, $\lambda = <<price>>$.
