id: line-search/wolfe-step
version: 1
title: Any Wolfe step
level: core
variables: [x, y, alpha]

parameters:
  a: integer(1, 3)
  b: integer(1, 3)
  c: integer(-2, 2)
  p: nonzero(-3, 3, 2)
  d: integer(-2, 2, 2)
  c1: choose([1/10, 1/5, 1/4])
  c2: choose([1/2, 3/5, 3/4])
derived:
  f: a x^2 + c x y + b y^2
  phi: expand(at(f, p + alpha d))
  slope: dot(at(gradient(f, [x, y]), p), d)
  curvature: at(f, d)
  best: -slope/(2 curvature)
  shortest: (1 - c2) best
  longest: 2 (1 - c1) best
require:
  - 4 a b > c^2
  - slope < 0
  # Neither the unit step nor a half may be a lucky guess.
  - longest < 1/2 or shortest > 1
  - tidy(best, 10)

problem:
  kind: minimize
  variables: [x, y]
  objective: <<f>>
  start: <<p>>
  direction: <<d>>
  lineSearch: { rule: wolfe, c1: <<c1>>, c2: <<c2>> }

statement: |
  Let $f(x, y) = <<f>>$. A line search starts at $x_0 = <<p>>$ along $d = <<d>>$.

figure:
  description: Elliptical contours of f, the start, and the line along which the search runs.
  x: { label: $x$, range: [-5, 5] }
  y: { label: $y$, range: [-5, 5] }
  equal: true
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: contours of $f$ }
    - { type: path, through: "<<[p, p + 12 d]>>", role: neutral, dashed: true, legend: $x_0 + \alpha d$ }
    - { type: points, at: "<<[p]>>", labels: [$x_0$], role: iterate }

parts:
  - prompt: Give any step that meets both Wolfe conditions with $c_1 = <<c1>>$ and $c_2 = <<c2>>$. Your number counts as exact, so do not round an end of the accepted interval.
    points: 2
    check: line-search/wolfe
    answer: <<best>>
    mistakes:
      - answer: <<shortest/2>>
        when: typed.step > 0 and typed.step < shortest
        feedback: Every short enough step meets Armijo's condition. The curvature condition is there to rule such steps out.
      - answer: <<2 best>>
        when: abs(typed.step - 2 best) < best/100
        feedback: At that step $f$ is back at its starting value. Did you lose a factor 2 in $\varphi'$?
    draw:
      - { type: points, at: "<<[p + typed.step d]>>", role: answer, legend: where your step lands }

hints:
  - Write $\varphi(\alpha) = f(x_0 + \alpha d)$ as a quadratic in $\alpha$.
  - The conditions are $\varphi(\alpha) \le \varphi(0) + c_1 \alpha \varphi'(0)$ and $\varphi'(\alpha) \ge c_2 \varphi'(0)$. Each is linear in $\alpha$ once you simplify it.

solution: |
  Along the line, $\varphi(\alpha) = <<phi>>$, so $\varphi'(0) = <<slope>>$.

  Armijo's condition, $<<phi>> \le <<at(f, p) + c1 slope alpha>>$, gives $\alpha \le <<longest>>$.

  The curvature condition, $<<diff(phi, alpha)>> \ge <<c2 slope>>$, gives $\alpha \ge <<shortest>>$.

  Any step in $<<interval(shortest, longest)>>$ will do, such as the exact one, $<<best>>$.
