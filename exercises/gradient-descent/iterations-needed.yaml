id: gradient-descent/iterations-needed
version: 1
title: A guarantee without convexity
level: exam
variables: [x, y]

parameters:
  c: integer(1, 4)
  m: integer(1, 3)
  height: integer(1, 2)
  digits: integer(2, 5)
derived:
  r: y - m sin(x)
  f: c r^2
  mu: 2 c
  # Where |r| ≤ height, the Hessian 2c(∇r∇rᵀ + r∇²r) has at most this norm.
  L: 2 c (1 + m^2 + m height)
  gap: c height^2
  factor: 1 - mu/L
  needed: log(gap 10^digits)/log(1/factor)
  count: ceil(needed)
require:
  - count - needed > 0.05 and count - needed < 0.95

statement: |
  The function $f(x, y) = <<f>>$ is not convex, and its least value is $f^*$. Gradient descent starts at $(0, <<height>>)$
  with the step $1/L$, where $L = <<L>>$. You may assume that this $L$ bounds the curvature wherever the run goes.

figure:
  description: Contours of f, which form a winding valley, and the start.
  x: { label: $x$, range: [-5, 5] }
  y: { label: $y$, range: [-4, 4] }
  equal: true
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: contours of $f$ }
    - { type: points, at: "<<[[0, height]]>>", labels: [$x_0$], role: iterate }

parts:
  - prompt: Find the largest $\mu$ such that $\lVert\nabla f\rVert^2 \ge 2\mu\,(f - f^*)$ everywhere.
    check: value
    label: $\mu$
    answer: <<mu>>
    conditions:
      - name: the inequality holds
        holds: typed.value <= mu
        fail: With your $\mu$ the inequality fails at some points, such as $(\pi/2, 0)$.
      - name: largest
        holds: typed.value >= mu
        fail: The inequality also holds with a larger $\mu$.
    mistakes:
      - answer: <<2 mu>>
        feedback: That is the least value of $\lVert\nabla f\rVert^2/f$, which is $2\mu$.
      - answer: <<mu (1 + m^2)>>
        feedback: That works only where $\cos^2 x = 1$. The inequality must hold where the gradient is weakest.
  - prompt: For which $q$ do the descent lemma and this inequality give $f(x_{k+1}) - f^* \le q\,(f(x_k) - f^*)$? Give the least.
    check: value
    label: $q$
    answer: <<factor>>
    follows: [mu]
    mistakes:
      - answer: <<mu/L>>
        feedback: That is the share of the error that a step is sure to remove. $q$ is the share that may remain.
      - answer: <<1 - 2 mu/L>>
        feedback: The lemma promises a decrease of $\lVert\nabla f\rVert^2/(2L)$, and its $2$ cancels that of $2\mu$.
      - answer: <<(L - mu)/(L + mu)>>
        feedback: That is the rate of the step $2/(L + \mu)$ on a strongly convex function. Neither applies here.
  - prompt: What is the least $k$ for which this bound guarantees $f(x_k) - f^* \le 10^{-<<digits>>}$? Use a calculator, and do not round $q$.
    check: value
    type: integer
    label: $k$
    answer: <<count>>
    follows: [factor]
    conditions:
      - name: enough
        holds: typed.value >= needed
        fail: After that many iterations the bound is still $<<decimal(gap factor^typed.value)>>$.
      - name: least
        holds: typed.value < needed + 1
        fail: The bound is small enough after fewer iterations.
    mistakes:
      - answer: <<ceil(digits log(10)/log(1/factor))>>
        feedback: That many multiply the error by $10^{-<<digits>>}$, but it does not start at $1$.

hints:
  - Here $f^* = 0$. Write $\lVert\nabla f\rVert^2$ as $f$ times a function of $x$, and find that function's least value.
  - With the step $1/L$, the descent lemma says that $f$ falls by at least $\lVert\nabla f\rVert^2/(2L)$.
  - After $k$ steps the bound is $q^k (f(x_0) - f^*)$.

solution: |
  **(a)** $f^* = 0$, on the curve $y = <<m sin(x)>>$. With $r = <<r>>$, the gradient is $<<2 c>> r\,(<<-m cos(x)>>, 1)$, so

  $$\lVert\nabla f\rVert^2 = <<4 c>> (1 + <<m^2 if m > 1 else "">>\cos^2 x)\, f \ge <<4 c>> f,$$

  with equality where $\cos x = 0$. So $2\mu = <<4 c>>$ and $\mu = <<mu>>$.

  **(b)** A step lowers $f$ by at least $\lVert\nabla f\rVert^2/(2L) \ge (\mu/L)(f - f^*)$, so $q = 1 - \mu/L = <<factor>>$.

  **(c)** $f(x_0) - f^* = <<gap>>$, so we need $k \ge \log <<gap 10^digits>> / \log <<1/factor>> \approx <<decimal(needed)>>$.
  That is $k = <<count>>$.
