id: stochastic-gradient/schedule
version: 1
title: A schedule that converges
level: exam

parameters:
  form: integer(1, 6)
  mu: choose([1/4, 1/2, 2, 4])
  kappa: choose([3, 5, 10])
  noise: integer(2, 9)
derived:
  m: "[1, 2, 3, 4, 1/2, 1/3][form]"
  L: kappa mu
  base: '["k", "k^2", "k^3", "k^4", "\sqrt{k}", "\sqrt[3]{k}"][form]'
  best: 2/mu

statement: |
  Stochastic gradient descent is applied to a function that is $\mu$-strongly convex and $L$-smooth, with $\mu = <<mu>>$ and
  $L = <<L>>$. The gradient estimates are unbiased, with variance at most $\sigma^2 = <<noise>>$. The steps $\alpha_k$ are numbered from
  $k = 0$.

parts:
  - prompt: For which $p$ do the steps $\alpha_k = (1 + <<base>>)^{-p}$ meet both Robbins–Monro conditions? Give an interval, such as `[1, 2)`.
    check: value
    label: $p$
    answer: <<interval(1/(2 m), 1/m, "(]")>>
    mistakes:
      - answer: <<interval(1/(2 m), 1/m)>>
        feedback: At your left end $\sum \alpha_k^2$ behaves like the harmonic series, which diverges.
      - answer: <<interval(1/(2 m), 1/m, "()")>>
        feedback: At your right end $\sum \alpha_k$ behaves like the harmonic series. It diverges, as it should.
      - answer: <<interval(0, 1/m, "(]")>>
        feedback: That ensures $\sum \alpha_k = \infty$. The squares must also have a finite sum.
      - answer: <<interval(1/2, 1, "(]")>>
        feedback: That is the range for $(1 + k)^{-p}$. These steps decay like another power of $k$.
  - prompt: >-
      Now take $\alpha_k = \beta/(\delta + k)$. The mean squared error is at most $\nu/(\delta + k)$, for a constant $\nu$, if
      $\beta\mu > 1$ and every step is positive and at most $1/L$. Give any $\beta$ and $\delta$ that meet these conditions.
    check: conditions
    fields: { beta: { label: $\beta$ }, delta: { label: $\delta$ } }
    answer: { beta: <<best>>, delta: <<best L + 1>> }
    conditions:
      - name: slow enough decay
        holds: typed.beta mu > 1
        fail: Here $\beta\mu = <<typed.beta mu>>$, which is not above $1$.
      - name: positive steps
        holds: typed.delta > 0
        fail: With $\delta = <<typed.delta>>$ the first step is not a positive number.
      - name: short enough steps
        holds: typed.delta <= 0 or typed.beta L <= typed.delta
        fail: Your first step is $<<typed.beta/typed.delta if typed.delta > 0 else 0>>$, which is above $1/L = <<1/L>>$.
    mistakes:
      - answer: { beta: <<1/L>>, delta: 1 }
        feedback: A small $\beta$ makes the first step safe, but all later ones too short. Use $\delta$ to shorten the first steps.
  - prompt: The noise contributes $\beta^2\sigma^2/(\beta\mu - 1)$ to $\nu$. Which $\beta > 1/\mu$ makes this least?
    check: value
    label: $\beta$
    answer: <<best>>
    conditions:
      - name: stationarity
        holds: typed.value mu = 2
        fail: The contribution is not stationary at $\beta = <<typed.value>>$.
    mistakes:
      - answer: <<1/mu>>
        feedback: There the denominator vanishes, and the bound is infinite.

hints:
  - The conditions are $\sum \alpha_k = \infty$ and $\sum \alpha_k^2 < \infty$, and $\sum k^{-s}$ is finite exactly when $s > 1$.
  - The steps $\beta/(\delta + k)$ decrease, so only the first needs checking. Choose $\beta$ first.
  - Differentiate $\beta^2/(\beta\mu - 1)$ by the quotient rule.

solution: |
  **(a)** For large $k$ the steps behave like $k^{-s}$ with $s = <<m if m != 1 else "">>p$. Their sum is infinite when $s \le 1$, and the sum of
  their squares is finite when $2s > 1$. So $p$ lies in $<<interval(1/(2 m), 1/m, "(]")>>$.

  **(b)** We need $\beta > 1/\mu = <<1/mu>>$. The first step is the longest, and $\beta/\delta \le 1/L$ means
  $\delta \ge L\beta$. For example, $\beta = <<best>>$ allows any $\delta \ge <<best L>>$, such as $<<best L + 1>>$.

  **(c)** The derivative is $\sigma^2\beta(\beta\mu - 2)/(\beta\mu - 1)^2$, which turns from negative to positive at
  $\beta = 2/\mu = <<best>>$. The contribution is then $4\sigma^2/\mu^2 = <<4 noise/mu^2>>$.
