id: line-search/backtrack-by-hand
version: 1
title: Backtrack by hand
level: core
variables: [x, y, alpha]

parameters:
  q: shuffle([1, 2, 3, 5], 2)
  p: nonzero(-2, 2, 2)
  c1: choose([1/10, 1/4, 1/5, 2/5])
derived:
  f: q[1] x^2 + q[2] y^2
  g: at(gradient(f, [x, y]), p)
  phi: expand(at(f, p - alpha g))
  slope: -dot(g, g)
  bound: at(f, p) + c1 slope alpha
  trials: "[1/2^k for k in range(0, 6)]"
  count: where([at(phi <= bound, t, alpha) for t in trials])[1]
  step: trials[count]
  firstDecrease: trials[where([at(phi, t, alpha) < at(f, p) for t in trials])[1]]
  verdicts: '["too long", "accepted"]'
require:
  - dot(g, g) <= 150
  - count >= 2 and count <= 4
  - at(phi, step, alpha) != at(bound, step, alpha)

statement: |
  Let $f(x, y) = <<f>>$, $x_0 = <<p>>$ and $d = -\nabla f(x_0)$. Backtracking tries $\alpha = 1, \frac12, \frac14, \dots$
  and stops at the first step that meets Armijo's condition with $c_1 = <<c1>>$.

figure:
  description: The parabola φ(α), which falls from α = 0 and then rises steeply.
  x: { label: $\alpha$, variable: alpha, range: "<<[0, min(1.1, 4.4 step)]>>" }
  y: { label: $\varphi(\alpha)$, range: "<<[0, 3 at(f, p)]>>" }
  marks:
    - { type: graph, formula: <<phi>>, role: objective, legend: $\varphi(\alpha) = f(x_0 + \alpha d)$ }

parts:
  - prompt: Compute the initial slope $\varphi'(0) = \nabla f(x_0)^\top d$.
    check: value
    label: $\varphi'(0)$
    answer: <<slope>>
    mistakes:
      - answer: <<-slope>>
        feedback: $d$ points downhill, so the slope along it is negative.
      - answer: <<-norm(g)>>
        feedback: That is the slope along a unit vector. Here $d = -\nabla f(x_0)$ is not normalised.
  - prompt: Which step does backtracking return?
    points: 2
    check: value
    label: $\alpha$
    answer: <<step>>
    follows: [slope]
    conditions:
      - name: sufficient decrease
        holds: at(phi, typed.value, alpha) <= at(bound, typed.value, alpha)
        pass: Your step meets Armijo's condition.
        fail: >-
          $\varphi(<<typed.value>>) = <<at(phi, typed.value, alpha)>>$ is above Armijo's bound
          $<<at(bound, typed.value, alpha)>>$, so backtracking would go on.
      - name: a trial step
        holds: contains([1/2^k for k in range(0, 40)], typed.value)
        fail: Backtracking tries only $1, \frac12, \frac14, \dots$, and $<<typed.value>>$ is not among them.
    mistakes:
      - answer: <<firstDecrease>>
        feedback: That is the first step that lowers $f$ at all. Armijo's condition asks for a decrease in proportion to the step.
      - answer: <<2 step>>
        feedback: Each refused step is halved, and the first one that passes is returned.
      - answer: <<step/2>>
        feedback: A longer trial step passes already, and backtracking stops at the first that does.
    draw:
      - { type: graph, formula: <<bound>>, role: constraint, dashed: true, legend: Armijo's bound }
      - { type: points, at: "<<[[typed.value, at(phi, typed.value, alpha)]]>>", role: answer, legend: your step }

hints:
  - Armijo's condition is $\varphi(\alpha) \le \varphi(0) + c_1 \alpha \varphi'(0)$, where $\varphi(\alpha) = f(x_0 + \alpha d)$.
  - Make a table of $\alpha$, $\varphi(\alpha)$ and the bound.

solution: |
  **(a)** $\nabla f(x_0) = <<g>>$, so $\varphi'(0) = -\|\nabla f(x_0)\|^2 = <<slope>>$.

  **(b)** Along the line, $\varphi(\alpha) = <<phi>>$, and Armijo's bound is $<<at(f, p)>> - <<decimal(-c1 slope, 6)>>\alpha$.

  | $\alpha$ | $\varphi(\alpha)$ | bound | |
  |:-:|:-:|:-:|:-:|
  <<lines(["| <<t>> | <<decimal(at(phi, t, alpha), 6)>> | <<decimal(at(bound, t, alpha), 6)>> | <<verdicts[1 + (t = step)]>> |" for t in trials[range(count)]])>>

  Backtracking returns $\alpha = <<step>>$.
