# yaml-language-server: $schema=../.schemas/exercise.json
id: matrices/least-squares
version: 1
title: The line of best fit
variables: [x]
parameters:
  m: nonzero(-2, 2) / 2
  c: integer(-2, 2)
  e: nonzero(-1, 1)
derived:
  xs: "[0, 2, 4, 6]"
  # These errors sum to zero and are orthogonal to xs, so the best line stays m x + c.
  ys: m xs + c + e [1, -1, -1, 1]
  points: transpose([xs, ys])
  slope: m
  intercept: mean(ys) - slope mean(xs)
statement: Fit a line $y = mx + c$ by least squares to the points <<words(points)>>.
figure:
  description: Four points that lie near a line.
  x: { label: $x$, range: [-1, 7] }
  y: { label: $y$, range: ["<<min(ys) - 2>>", "<<max(ys) + 2>>"] }
  marks:
    - { type: points, at: <<points>>, role: first, legend: data }
parts:
  - prompt: Find the slope.
    check: value
    label: $m$
    answer: <<slope>>
  - prompt: Find the intercept.
    check: value
    label: $c$
    answer: <<intercept>>
    follows: [slope]
    draw:
      - { type: graph, formula: "<<slope x + typed.value>>", legend: your intercept }
hints:
  - The line passes through the mean of the points, $<<mean(points)>>$.
solution: >-
  $m = <<dot(xs - mean(xs), ys)>> / <<dot(xs - mean(xs), xs)>> = <<slope>>$, and
  $c = \bar y - m \bar x = <<intercept>>$.
