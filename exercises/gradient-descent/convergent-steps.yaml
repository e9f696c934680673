id: gradient-descent/convergent-steps
version: 1
title: The steps that converge
level: warm-up
variables: [x, y]

parameters:
  a: shuffle([1, 2, 3, 4, 5], 2)
  p: nonzero(-3, 3, 2)
  step: choose([1/4, 1/5, 1/10])
derived:
  f: a[1] x^2 + a[2] y^2
  g: at(gradient(f), p)
  next: p - step g
  L: 2 max(a)
  steep: '"x" if a[1] > a[2] else "y"'
require:
  - all([entry != 0 for entry in next])

statement: |
  Gradient descent with a constant step $\alpha$ is applied to $f(x, y) = <<f>>$.

figure:
  description: Elliptical contours of f, and the start.
  x: { label: $x$, range: [-5, 5] }
  y: { label: $y$, range: [-5, 5] }
  equal: true
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: contours of $f$ }
    - { type: points, at: "<<[p]>>", labels: [$x_0$], role: iterate }

parts:
  - prompt: Take one step from $x_0 = <<p>>$ with $\alpha = <<step>>$.
    check: value
    label: $x_1$
    type: vector
    answer: <<next>>
    mistakes:
      - answer: <<p + step g>>
        feedback: That step goes uphill. Subtract $\alpha \nabla f(x_0)$.
      - answer: <<p - step g/2>>
        feedback: Your gradient is half as long as it should be. The derivative of $x^2$ is $2x$.
    draw:
      - { type: arrow, from: <<p>>, to: <<typed.value>>, role: answer, legend: your step }
  - prompt: For which steps $\alpha$ do the iterates converge to the minimiser from every start? Give an interval, such as `(1, 2]`.
    check: value
    label: Steps
    answer: <<interval(0, 2/L, "()")>>
    mistakes:
      - answer: <<interval(0, 2/L, "(]")>>
        feedback: At your right end one coordinate is multiplied by $-1$, so it changes sign for ever and never shrinks.
      - answer: <<interval(0, 4/L, "()")>>
        feedback: The curvatures are the second derivatives, which are twice the coefficients of $f$.
      - answer: <<interval(0, 1/min(a), "()")>>
        feedback: That makes the shallow coordinate converge. The steep one must converge too.
      - answer: <<interval(0, 1/L, "(]")>>
        feedback: These steps never overshoot. A longer one may overshoot and still converge, if it lands closer than it started.
  - prompt: Give a step with which one of the two coordinates is exactly zero after one iteration, from every start.
    check: conditions
    label: $\alpha$
    answer: <<1/L>>
    conditions:
      - name: a factor vanishes
        holds: (1 - 2 a[1] typed.value) (1 - 2 a[2] typed.value) = 0
        fail: Your step multiplies $x$ by $<<1 - 2 a[1] typed.value>>$ and $y$ by $<<1 - 2 a[2] typed.value>>$.

hints:
  - Write out the iteration for each coordinate. Each is simply multiplied by a number that depends on $\alpha$.
  - The powers of a number tend to zero exactly when it lies strictly between $-1$ and $1$.

solution: |
  **(a)** $\nabla f = <<gradient(f)>>$, so $x_1 = <<p>> - <<step>> <<g>> = <<next>>$.

  **(b)** A step multiplies $x$ by $1 - <<2 a[1]>>\alpha$ and $y$ by $1 - <<2 a[2]>>\alpha$. Both factors must lie strictly
  between $-1$ and $1$. The one on $<<steep>>$, with curvature $L = <<L>>$, is the first to reach $-1$, so
  $0 < \alpha < 2/L = <<2/L>>$.

  **(c)** A factor vanishes at $\alpha = <<1/(2 a[1])>>$ and at $\alpha = <<1/(2 a[2])>>$. Either will do.
