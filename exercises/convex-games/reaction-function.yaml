id: convex-games/reaction-function
version: 1
title: A reaction function
level: warm-up
variables: [x, y]

parameters:
  a: integer(1, 3)
  b: integer(1, 4)
  stop: integer(4, 12)
  probe: integer(1, 3)
  cap: integer(1, 6)
derived:
  f: a x^2 + b x y - b stop x
  free: expand(b (stop - y)/(2 a))
  best: b (stop - probe)/(2 a)
  kink: stop - 2 a cap/b
require:
  - kink > 0 and tidy(kink, 1)

statement: |
  Firm 1 chooses its output $x \ge 0$ to minimise

  $$f_1(x, y) = <<f>>,$$

  where $y \ge 0$ is the output of its rival.

figure:
  description: Contours of firm 1's cost, on which your best response is drawn.
  x: { label: $x$, range: "<<[0, b stop/(2 a) + 1]>>" }
  y: { label: $y$, range: "<<[0, stop + 3]>>" }
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: contours of $f_1$ }

parts:
  - prompt: Find the best response to $y = <<probe>>$.
    check: value
    label: $x$
    answer: <<best>>
    conditions:
      - name: stationary
        holds: at(diff(f, x), [typed.value, probe]) = 0
        fail: There $\partial f_1/\partial x = <<at(diff(f, x), [typed.value, probe])>>$, so a small change of $x$ lowers the cost.
    mistakes:
      - answer: <<2 best>>
        feedback: Differentiating $x^2$ brings down a factor 2.
    draw:
      - { type: points, at: "<<[[typed.value, probe]]>>", role: answer, legend: your response }
  - prompt: Find the reaction function for all $y \ge 0$. You may use `max(a, b)` and `min(a, b)`.
    check: value
    fields: { value: { label: $R_1(y)$, variables: [y] } }
    options: { domain: { y: [0, null] } }
    answer: <<max(0, free)>>
    mistakes:
      - answer: <<free>>
        feedback: For large $y$ this is negative, but an output cannot be.
  - prompt: The firm now has the capacity $x \le <<cap>>$ too. Find its new reaction function.
    check: value
    fields: { value: { label: $R_1(y)$, variables: [y] } }
    options: { domain: { y: [0, null] } }
    answer: <<min(cap, max(0, free))>>
    mistakes:
      - answer: <<min(cap, free)>>
        feedback: The constraint $x \ge 0$ still applies.

hints:
  - Hold $y$ fixed. The cost is then a parabola in $x$.
  - If the bottom of the parabola lies outside the feasible interval, the nearer end is best.

solution: |
  **(a)** The cost is convex in $x$, and $\partial f_1/\partial x = <<diff(f, x)>>$ vanishes at $x = <<free>>$. For $y = <<probe>>$
  that is $<<best>>$, which is feasible.

  **(b)** For $y > <<stop>>$ the stationary point is negative, and the cost rises on all of $x \ge 0$. So

  $$R_1(y) = <<max(0, free)>>.$$

  **(c)** For $y < <<kink>>$ the stationary point exceeds the capacity, and the cost falls all the way up to it. So

  $$R_1(y) = <<min(cap, max(0, free))>>.$$
