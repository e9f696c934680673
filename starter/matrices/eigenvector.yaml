# yaml-language-server: $schema=../.schemas/exercise.json
id: matrices/eigenvector
version: 1
title: An eigenvector
level: warm-up
parameters:
  values: shuffle(range(-4, 4), 2)
  s: nonzero(-2, 2)
  t: nonzero(-2, 2)
derived:
  V: "[[1, s], [t, 1 + s t]]"
  A: V diag(values) inv(V)
  largest: max(values)
  v: V'[argmax(values)]
require:
  - max(abs(flatten(A))) <= 12
statement: Let $A = <<A>>$.
parts:
  - prompt: Find the eigenvalues of $A$.
    check: value
    answer: <<set(values)>>
    mistakes:
      - answer: <<set(-values)>>
        feedback: Check the signs. The eigenvalues add up to the trace of $A$.
  - prompt: Give an eigenvector for the larger eigenvalue.
    check: value
    label: $v$
    answer: <<v>>
    options: { upTo: scale }
    mistakes:
      - answer: <<V'[argmin(values)]>>
        feedback: That is an eigenvector for the smaller eigenvalue.
hints:
  - The eigenvalues have sum $<<sum(values)>>$ and product $<<prod(values)>>$.
solution: >-
  The roots of $\det(A - \lambda I)$ are <<words(sort(values))>>. For $\lambda = <<largest>>$,
  $A - \lambda I = <<A - largest eye(2)>>$ sends every multiple of $<<v>>$ to zero.
