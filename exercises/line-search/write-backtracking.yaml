id: line-search/write-backtracking
version: 1
title: Write backtracking
level: exam
variables: [x, y]

parameters:
  q: integer(3, 12)
  start: nonzero(-3, 3, 2)
  c1: choose([0.1, 0.2, 0.3])
  shrink: choose([0.5, 0.6, 0.7])
derived:
  f: x^2 + q y^2
  p: start
  g: at(gradient(f), p)
  d: -g
  margins: "[at(f, p) + c1 shrink^k dot(g, d) - at(f, p + shrink^k d) for k in range(0, 40)]"
  step: shrink^(where([m >= 0 for m in margins])[1] - 1)
  inDomain: at(f, p + typed.value d) > -inf
require:
  # No trial may fall on the bound, where rounding would decide.
  - all([abs(margins[k]) > 1e-6 for k in range(12)])

statement: |
  Write Armijo backtracking in JavaScript. Points and vectors are arrays of numbers; `f(x)` gives a number and
  `gradient(x)` an array. Try $\alpha = 1$ first and multiply it by `shrink` until

  $$f(x + \alpha d) \le f(x) + c_1 \alpha \nabla f(x)^\top d.$$

  Outside its domain `f` gives `NaN`, and such a step must be refused. The figure shows the first test:
  $f = <<f>>$ from $<<p>>$ along $d = -\nabla f$, with $c_1 = <<c1>>$ and `shrink` $= <<decimal(shrink)>>$.

figure:
  description: Elliptical contours of the first test function, and the start.
  x: { label: $x$, range: [-8, 8] }
  y: { label: $y$, range: [-8, 8] }
  equal: true
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: contours of $f$ }
    - { type: points, at: "<<[p]>>", labels: [start], role: iterate }

parts:
  - prompt: Complete `backtrack` so that it returns the first step that is accepted.
    points: 3
    check: value
    answer: <<step>>
    program:
      name: backtrack
      arguments: [{ value: <<f>> }, { gradient: <<f>> }, <<p>>, <<d>>, <<c1>>, <<shrink>>]
      starter: |
        function backtrack(f, gradient, x, d, c1, shrink) {
          let step = 1;
          // Shrink the step until it is accepted.
          return step;
        }
      solution: |
        function backtrack(f, gradient, x, d, c1, shrink) {
          const value = f(x);
          const slope = gradient(x).reduce((sum, g, i) => sum + g * d[i], 0);
          const along = (step) => f(x.map((entry, i) => entry + step * d[i]));
          let step = 1;
          while (!(along(step) <= value + c1 * step * slope)) step *= shrink;
          return step;
        }
      cases:
        - title: The problem in the figure
        - title: A first step that is accepted at once
          with: { f: (x^2 + y^2)/4 }
        - title: A direction other than $-\nabla f$, with $c_1 = 0.45$
          with: { f: x^2 + 3y^2, p: "[2, 1]", d: "[-3, 0]", c1: 0.45, shrink: 0.8 }
        - title: Rosenbrock's function
          with: { f: (1 - x)^2 + 100 (y - x^2)^2, p: "[-1.2, 1]", shrink: 0.5 }
        - title: A first step that leaves the domain of $\log$
          with: { f: x^2 + y^2 - log(x), p: "[2, 1]", c1: 0.1, shrink: 0.5 }
    conditions:
      - name: sufficient decrease
        holds: not inDomain or at(f, p + typed.value d) <= at(f, p) + c1 typed.value dot(g, d)
        fail: There $f = <<decimal(at(f, p + typed.value d))>>$, but Armijo's bound is $<<decimal(at(f, p) + c1 typed.value dot(g, d))>>$.
      - name: domain
        holds: inDomain
        fail: There `f` gives `NaN`, and every comparison with `NaN` is false.
      - name: first accepted
        holds: typed.value > 0.999 step
        fail: A longer trial step is accepted already.
    mistakes:
      - answer: <<step/shrink>>
        when: typed.value > step
        feedback: That step should have been refused.
      - answer: <<step shrink>>
        when: typed.value < step
        feedback: Check the bound, and that the step is not shrunk again once it has passed.
    draw:
      - { type: points, at: <<reference>>, role: neutral, legend: the reference's trials }
      - { type: path, through: <<path>>, dots: true, role: answer, legend: your trials }

hints:
  - Compute $f(x)$ and the slope $\nabla f(x)^\top d$ once, before the loop.
  - JavaScript cannot add arrays with `+`. The trial point is `x.map((entry, i) => entry + step * d[i])`.
  - Every comparison with `NaN` is false, so loop while the condition is *not* true, rather than while its opposite is.

solution: |
  The value and the slope at $x$ do not change, so they are computed once. The loop runs while Armijo's condition fails
  to hold; written that way, it also shrinks a step at which `f` is `NaN`. On the problem in the figure,
  $\nabla f(x)^\top d = <<dot(g, d)>>$ and the step returned is $<<decimal(step)>>$.
