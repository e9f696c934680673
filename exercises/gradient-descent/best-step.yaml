id: gradient-descent/best-step
version: 1
title: The best step and its rate
variables: [x, y]

# The Hessian [[a, b], [b, a]] has the eigenvalues a ± b.
parameters:
  a: choose([4, 6, 8, 10, 12])
  b: nonzero(-9, 9)
  q: nonzero(-5, 5)
  digits: integer(2, 6)
derived:
  f: a/2 x^2 + b x y + a/2 y^2 + q x
  spectrum: "[a - abs(b), a + abs(b)]"
  mu: min(spectrum)
  L: max(spectrum)
  step: 2/(L + mu)
  rate: (L - mu)/(L + mu)
  needed: digits log(10)/log(1/rate)
  count: ceil(needed)
require:
  - abs(b) < a and 4 abs(b) >= a
  - count - needed > 0.05 and count - needed < 0.95

statement: |
  Gradient descent with a constant step is applied to $f(x, y) = <<f>>$. The *rate* of a step is the least $\rho$ such that
  $\lVert x_{k+1} - x^*\rVert \le \rho \lVert x_k - x^*\rVert$ wherever $x_k$ is.

parts:
  - prompt: Find the smallest and the largest eigenvalue of the Hessian, in that order.
    check: value
    label: $(\mu, L)$
    answer: <<spectrum>>
    conditions:
      - name: trace
        holds: sum(typed.value) = 2 a
        fail: Your two numbers add up to $<<sum(typed.value)>>$, which is not the trace of the Hessian.
      - name: determinant
        holds: prod(typed.value) = a^2 - b^2
        fail: Their product is $<<prod(typed.value)>>$, which is not the determinant of the Hessian.
    mistakes:
      - answer: <<spectrum/2>>
        feedback: These belong to half the Hessian. The second derivative of $x^2$ is $2$.
      - answer: <<[a, a]>>
        feedback: The diagonal entries are the eigenvalues only when there is no $xy$ term.
      - answer: <<reverse(spectrum)>>
        feedback: Give the smaller one first.
  - prompt: Which step has the smallest rate?
    check: value
    label: $\alpha^*$
    answer: <<step>>
    follows: [spectrum]
    conditions:
      - name: balance
        holds: 1 - typed.value mu = typed.value L - 1
        fail: Your step multiplies the error along the two eigenvectors by $<<1 - typed.value mu>>$ and $<<1 - typed.value L>>$. Another step makes the larger of these smaller in size.
    mistakes:
      - answer: <<1/L>>
        feedback: The step $1/L$ is safe, and removes the steep component at once, but a longer one does better on the shallow component.
  - prompt: What is that rate?
    check: value
    label: $\rho^*$
    answer: <<rate>>
    follows: [spectrum]
    mistakes:
      - answer: <<rate^2>>
        feedback: That is the factor on $f - f^*$. The rate is the factor on the distance.
      - answer: <<1 - mu/L>>
        feedback: That is the rate of the step $1/L$.
  - prompt: With that step, what is the least number of iterations that is sure to multiply the distance to $x^*$ by $10^{-<<digits>>}$ or less? Use a calculator, and do not round the rate.
    check: value
    type: integer
    label: $k$
    answer: <<count>>
    follows: [rate]
    conditions:
      - name: enough
        holds: typed.value >= needed
        fail: After that many, the distance is multiplied by $<<decimal(rate^typed.value)>>$.
      - name: least
        holds: typed.value < needed + 1
        fail: Fewer iterations are enough.
    mistakes:
      - answer: <<count - 1>>
        feedback: Round up, not down.

hints:
  - Try the vectors $(1, 1)$ and $(1, -1)$ on the Hessian.
  - Along an eigenvector with eigenvalue $\lambda$, a step multiplies the error by $1 - \alpha\lambda$. Sketch $\lvert 1 - \alpha\mu\rvert$ and $\lvert 1 - \alpha L\rvert$ against $\alpha$.
  - Take logarithms in $\rho^k \le 10^{-<<digits>>}$, and remember that $\log\rho$ is negative.

solution: |
  **(a)** The Hessian $<<[[a, b], [b, a]]>>$ has the eigenvectors $(1, 1)$ and $(1, -1)$, with eigenvalues $<<a + b>>$ and
  $<<a - b>>$. So $\mu = <<mu>>$ and $L = <<L>>$. The linear term moves the minimiser, but does not affect the rate.

  **(b)** The rate is the larger of $\lvert 1 - \alpha\mu\rvert$ and $\lvert 1 - \alpha L\rvert$. It is least where
  $1 - \alpha\mu = \alpha L - 1$, at $\alpha^* = 2/(L + \mu) = <<step>>$.

  **(c)** $\rho^* = 1 - \alpha^*\mu = <<rate>>$.

  **(d)** $\rho^k \le 10^{-<<digits>>}$ means $k \ge <<digits>> \log 10 / \log <<1/rate>> \approx <<decimal(needed)>>$, so
  $k = <<count>>$.
