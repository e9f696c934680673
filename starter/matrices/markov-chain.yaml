# yaml-language-server: $schema=../.schemas/exercise.json
id: matrices/markov-chain
version: 1
title: Where a chain settles
parameters:
  a: integer(1, 9) / 10
  b: integer(1, 9) / 10
derived:
  P: "[[1 - a, a], [b, 1 - b]]"
  steps: 2
require:
  - a != b
statement: A Markov chain has the transition matrix $P = <<P>>$.
parts:
  - prompt: Give a stationary distribution.
    check: conditions
    label: $p$
    answer: <<[b, a] / (a + b)>>
    conditions:
      - name: total
        holds: sum(typed.value) = 1
        fail: The entries add up to $<<sum(typed.value)>>$.
      - name: balance
        holds: typed.value P = typed.value
        fail: One step takes it to $<<typed.value P>>$.
  - prompt: Write `advance(p, P, steps)`, which returns the distribution after that many steps.
    check: value
    points: 2
    answer: <<[1, 0] P^steps>>
    program:
      name: advance
      arguments: [[1, 0], <<P>>, <<steps>>]
      starter: |
        function advance(p, P, steps) {
          return p;
        }
      solution: |
        function advance(p, P, steps) {
          for (let k = 0; k < steps; k++) {
            p = p.map((_, j) => p.reduce((sum, pi, i) => sum + pi * P[i][j], 0));
          }
          return p;
        }
      cases:
        - title: Two steps
        - { title: No steps, with: { steps: 0 } }
        - { title: Ten steps, with: { steps: 10 } }
solution: >-
  The flows between the two states balance when $<<a>> p_1 = <<b>> p_2$, and $p_1 + p_2 = 1$.
