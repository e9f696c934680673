id: neural-networks/dead-neurons
version: 1
title: Dead neurons

parameters:
  cells: shuffle(range(0, 15), 3)
  rows: shuffle([[1, 1], [1, -1], [-1, 1], [-1, -1], [2, -1], [-1, 2], [1, -2], [-2, 1]], 4)
  peaks: shuffle([-3, -2, -1, 1, 1, 2], 4)
derived:
  X: "[[mod(cell, 4) - 1, floor(cell/4) - 1] for cell in cells]"
  sums: rows X'
  b: "[peaks[j] - max(sums[j]) for j in range(4)]"
  Z: "[sums[j] + b[j] for j in range(4)]"
  dead: where([peak < 0 for peak in peaks])
  first: dead[1]
  ranked: sort(sums[first])
  lit: len(where([s + typed.value > 0 for s in sums[first]]))
require:
  - ranked[3] > ranked[2]

statement: |
  The first layer of a network has four ReLU neurons, $a = \max(0, Wx + b)$, with

  $$W = <<rows>>, \quad b = <<column(b)>>.$$

  It is trained on the inputs <<words(X)>>. A neuron is *on* at an input if its value there is positive, and *dead* if it is on at none.

parts:
  - prompt: Which neurons are dead? Number them by their rows.
    check: value
    label: Neurons
    answer: <<set(dead)>>
    conditions:
      - name: dead
        holds: all([not contains(typed.value, j) or contains(dead, j) for j in range(4)])
        fail: Neuron <<[j for j in range(4) if contains(typed.value, j) and not contains(dead, j)][1]>> is on at one of the inputs at least.
      - name: complete
        holds: all([contains(typed.value, j) for j in dead])
        fail: A neuron that you left out is off at all three inputs.
    mistakes:
      - answer: <<set(where([min(z) < 0 for z in Z]))>>
        feedback: Being off at some inputs is normal. A dead neuron is off at all of them.
  - prompt: Give any new bias for the dead neuron with the lowest number, so that it is on at exactly one input.
    check: conditions
    label: Bias
    answer: <<-(ranked[2] + ranked[3])/2>>
    conditions:
      - name: on at one input
        holds: lit = 1
        fail: With this bias it is on at <<"none" if lit = 0 else lit>> of the inputs.
    mistakes:
      - answer: <<-ranked[3]>>
        feedback: This brings the largest $z$ up to zero, where the neuron is still off.

hints:
  - For each row $w$ of $W$, compute $w^\top x + b$ at the three inputs.
  - As its bias grows, a neuron comes on first at the input with the largest $w^\top x$.

solution: |
  **(a)** With a row for each neuron and a column for each input, the values of $Wx + b$ are

  $$<<Z>>.$$

  No entry is positive in <<"row" if len(dead) = 1 else "rows">> <<words(dead)>>. There $\sigma' = 0$ at every input, so gradient descent
  never changes those weights.

  **(b)** For neuron <<first>>, $w^\top x$ takes the values <<words(sums[first])>>. The bias must lift the largest above zero and no other, so
  any bias in $<<interval(-ranked[3], -ranked[2], "(]")>>$ will do.
