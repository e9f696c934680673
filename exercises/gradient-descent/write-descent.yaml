id: gradient-descent/write-descent
version: 1
title: Write gradient descent
level: exam
variables: [x, y]

# Every test is a quadratic ½xᵀQx − bᵀx, so the iterates have a closed form.
parameters:
  q: integer(3, 8)
  start: nonzero(-4, 4, 2)
  limit: integer(6, 12)
derived:
  Q: "[[2, 0], [0, 2 q]]"
  b: "[0, 0]"
  p: start
  step: round(0.8/q, 2)
  tolerance: 0.001
  most: limit
  f: expand([x, y] Q [x, y]/2 - dot(b, [x, y]))
  best: inv(Q) b
  iterates: "[best + (eye(2) - step Q)^k (p - best) for k in range(0, most)]"
  stops: "[norm(Q iterates[k] - b, 2) <= tolerance or k > most for k in range(most + 1)]"
  count: where(stops)[1] - 1
  last: iterates[count + 1]
require:
  - count == most

statement: |
  Write gradient descent with a constant `step` in JavaScript. Points are arrays of numbers, and `gradient(x)` gives an array.
  Return the first iterate, counting the start, whose gradient has Euclidean norm at most `tolerance`. If there is none within
  `maxSteps` steps, return the point reached after exactly that many.

  The figure shows the first test: $f = <<f>>$ from $<<p>>$, with `step` $= <<decimal(step)>>$, `tolerance`
  $= <<decimal(tolerance)>>$ and `maxSteps` $= <<most>>$.

figure:
  description: Elliptical contours of the first test function, and the start.
  x: { label: $x$, range: [-5, 5] }
  y: { label: $y$, range: [-5, 5] }
  equal: true
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: contours of $f$ }
    - { type: points, at: "<<[p]>>", labels: [start], role: iterate }

parts:
  - prompt: Complete `descend`.
    points: 3
    check: value
    type: vector
    answer: <<last>>
    program:
      name: descend
      arguments: [{ gradient: <<f>> }, <<p>>, <<step>>, <<tolerance>>, <<most>>]
      traces: gradient
      starter: |
        function descend(gradient, start, step, tolerance, maxSteps) {
          let x = start;
          // Step against the gradient until it is small, or the steps run out.
          return x;
        }
      solution: |
        function descend(gradient, start, step, tolerance, maxSteps) {
          let x = start;
          for (let k = 0; k < maxSteps; k++) {
            const g = gradient(x);
            if (Math.hypot(...g) <= tolerance) break;
            x = x.map((entry, i) => entry - step * g[i]);
          }
          return x;
        }
      cases:
        - title: The problem in the figure
        - title: A run that the tolerance stops
          with: { Q: "[[2, 0], [0, 6]]", p: "[4, 3]", step: 0.25, tolerance: 0.6, most: 20 }
        - title: A start that is good enough already
          with: { Q: "[[2, 0], [0, 2]]", p: "[0.15, -0.2]", step: 0.25, tolerance: 0.6, most: 20 }
        - title: Coupled variables, which must move together
          with: { Q: "[[4, 3], [3, 4]]", b: "[1, -2]", p: "[3, 1]", step: 0.2, most: 3 }
        - title: A step that is too long, so that only `maxSteps` ends the run
          with: { Q: "[[2, 0], [0, 10]]", p: "[2, 1]", step: 0.25, most: 5 }
    mistakes:
      - answer: <<last - step (Q last - b)>>
        feedback: This is one step too many.
      - answer: <<iterates[max(count, 1)]>>
        feedback: This is one step too few.
    draw:
      - { type: points, at: <<reference>>, role: neutral, legend: the reference's iterates }
      - { type: path, through: <<path>>, dots: true, role: answer, legend: your iterates }

hints:
  - In each round, compute the gradient once, test it, and only then step.
  - JavaScript cannot subtract arrays with `-`. Use `x.map((entry, i) => …)`, and `Math.hypot(...g)` for the norm.

solution: |
  The loop runs at most `maxSteps` times. Testing before the step returns a start that is good enough already, and computing
  the whole gradient first moves all coordinates together. In the figure a step multiplies $x$ by $<<decimal(1 - 2 step)>>$ and
  $y$ by $<<decimal(1 - 2 q step)>>$. The gradient stays above the tolerance, so all $<<most>>$ steps are taken, and the run ends at
  $(<<decimal(last[1])>>, <<decimal(last[2])>>)$.
