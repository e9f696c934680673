id: kkt/solve-by-cases
version: 1
title: Solve with an equality
level: core
variables: [x, y]

# The nearest point of a chord. It is at an end of the chord unless λ is zero.
parameters:
  p: nonzero(-3, 3, 2)
  tilt: choose([-2, -1, 1, 2])
  lambda: choose([0, 1, 1, 2])
  mu: 2 nonzero(-2, 2)
  slack: integer(2, 6)
derived:
  a: "[1, tilt]"
  level: dot(a, p)
  centre: (1 + lambda) p + mu a/2
  f: (x - centre[1])^2 + (y - centre[2])^2
  squaredRadius: dot(p, p) + (slack if lambda = 0 else 0)
  constraints: "[x^2 + y^2 <= squaredRadius, dot(a, [x, y]) = level]"
  freeMu: 2 (dot(a, centre) - level)/dot(a, a)
  free: centre - freeMu a/2
  other: 2 level a/dot(a, a) - p
  otherMu: 2 dot(a, centre + (1 + lambda) other)/dot(a, a)
  inside: '"This lies in the disc, so all four conditions hold."'
  outside: >-
    "This has $x^2 + y^2 = <<dot(free, free)>> > <<squaredRadius>>$, so the guess is wrong and constraint 1 is active. The line meets the circle at <<p>> and <<other>>. At <<other>> stationarity gives $\lambda = <<-2 - lambda>>$, which is negative. At <<p>> it gives $\lambda = <<lambda>>$ and $\mu = <<mu>>$, so all four conditions hold."
require:
  - det([p, a]) != 0 and max(abs(centre)) <= 7
  - tidy(concat(free, other), 1)

problem:
  kind: minimize
  variables: [x, y]
  objective: <<f>>
  constraints: <<constraints>>

statement: |
  Consider

  $$\begin{aligned}
  \text{minimise}\quad & {<<f>>} \\
  \text{subject to}\quad & {<<constraints[1]>>} && (1) \\
  & {<<constraints[2]>>} && (2)
  \end{aligned}$$

  with $L = f + \lambda g + \mu h$, where $g$ and $h$ are the left sides minus the right sides.

figure:
  description: Circular contours of the objective, a disc, and a line that crosses it.
  x: { label: $x$, range: [-6, 6] }
  y: { label: $y$, range: [-6, 6] }
  equal: true
  marks:
    - { type: contours, formula: <<f>>, role: objective, legend: objective }
    - { type: region, constraints: "<<[constraints[1]]>>", role: constraint, legend: $g \le 0$ }
    - { type: line, normal: <<a>>, offset: <<-level>>, role: constraint, dashed: true, legend: $h = 0$ }

parts:
  - prompt: Find a KKT point and its multipliers.
    points: 3
    check: kkt/point
    fields:
      x: { label: "$(x, y)$" }
      multipliers: { label: '$(\lambda, \mu)$' }
    answer: { x: <<p>>, multipliers: "<<[lambda, mu]>>" }
    pick: { point: x }
    mistakes:
      - answer: { x: <<free>>, multipliers: "<<[0, freeMu]>>" }
        feedback: That is the best point of the whole line. A guess that a constraint is inactive must be checked afterwards.
      - answer: { x: <<other>>, multipliers: "<<[-2 - lambda, otherMu]>>" }
        feedback: The line meets the circle twice. Only the equality's multiplier may be negative.
    draw:
      - { type: points, at: "<<[typed.x]>>", role: answer, legend: your point }
  - prompt: Which reason proves that a KKT point of this problem is a global minimum?
    check: value
    choices:
      independent: The active gradients are linearly independent.
      convex: $f$ and $g$ are convex, and $h$ is affine.
      compact: The feasible set is closed and bounded.
      objective: The objective is strictly convex, whatever the constraints are.
    answer: convex
    mistakes:
      - answer: independent
        feedback: A constraint qualification makes a minimum a KKT point. It does not give the converse.
      - answer: compact
        feedback: That shows that a minimum exists, but not that every KKT point is one.
      - answer: objective
        feedback: On a set that is not convex, such as a circle, even the farthest point is a KKT point.

hints:
  - Guess first that constraint 1 is inactive, so that $\lambda = 0$. Solve the linear equations that remain, and test the guess.
  - If the guess fails, the point lies on both the line and the circle. The sign of $\mu$ is free, but that of $\lambda$ is not.

solution: |
  **(a)** Stationarity reads

  $$\begin{aligned} {<<diff(f, x)>>} + 2\lambda x + \mu &= 0, \\ {<<diff(f, y)>>} + 2\lambda y <<"+" if tilt > 0 else "-">> <<"2" if abs(tilt) = 2 else "">>\mu &= 0. \end{aligned}$$

  Guess $\lambda = 0$. With constraint 2 these give $\mu = <<freeMu>>$ and the point $<<free>>$.
  <<inside if lambda = 0 else outside>>

  **(b)** $f$ and $g$ are convex and $h$ is affine, so $L$ is convex in $(x, y)$ and the KKT conditions are sufficient.
  The least value is $<<at(f, p)>>$.
