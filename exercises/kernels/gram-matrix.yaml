id: kernels/gram-matrix
version: 1
title: Two Gram matrices
level: warm-up

parameters:
  X: integer(-1, 2, 3, 2)
derived:
  dots: X * transpose(X)
  G: "[[(s + 1)^2 for s in row] for row in dots]"
  D: "[[dot(a - b, a - b) for b in X] for a in X]"
  H: "[[2^(-d) for d in row] for row in D]"
  apart: G[1, 1] - 2 G[1, 2] + G[2, 2]
require:
  - len(unique(X)) = 3
  - 2 <= max(flatten(D)) <= 5

statement: |
  Take the points $x_1 = <<X[1]>>$, $x_2 = <<X[2]>>$ and $x_3 = <<X[3]>>$. Their Gram matrix has the entries $G_{ij} = K(x_i, x_j)$.

parts:
  - prompt: Find it for $K(x, z) = (x^\top z + 1)^2$.
    check: value
    label: $G$
    answer: <<G>>
    conditions:
      - name: symmetric
        holds: typed.value = transpose(typed.value)
        fail: A Gram matrix is symmetric, and yours is not.
    mistakes:
      - answer: <<[[s^2 + 1 for s in row] for row in dots]>>
        feedback: Add the $1$ before you square.
      - answer: <<(dots + 1)^2>>
        feedback: Square each entry, not the matrix.
  - prompt: Let $\varphi$ be features of that kernel. Find $\lVert \varphi(x_1) - \varphi(x_2)\rVert^2$.
    check: value
    label: Squared distance
    answer: <<apart>>
    follows: [G]
    mistakes:
      - answer: <<D[1, 2]>>
        feedback: That is the squared distance between the points, not between their features.
      - answer: <<apart + G[1, 2]>>
        feedback: The mixed term occurs twice.
  - prompt: Find the Gram matrix for $K(x, z) = \exp(-\gamma \lVert x - z\rVert^2)$ with $\gamma = \log 2$, the natural logarithm.
    check: value
    label: $G$
    answer: <<H>>
    conditions:
      - name: diagonal
        holds: "[typed.value[i, i] for i in range(3)] = 1"
        fail: Every point is at distance zero from itself. What does that put on the diagonal?
    mistakes:
      - answer: <<[[2^(-sqrt(d)) for d in row] for row in D]>>
        feedback: The exponent has the squared distance.

hints:
  - Make a table of the dot products first, and another of the squared distances.
  - Expand $\lVert a - b\rVert^2$ into dot products. Each dot product of features is an entry of $G$.

solution: |
  **(a)** The dot products are $<<dots>>$. Add $1$ to each and square it: $G = <<G>>$.

  **(b)** The squared distance is $G_{11} - 2G_{12} + G_{22} = <<G[1, 1]>> - <<2 G[1, 2]>> + <<G[2, 2]>> = <<apart>>$.

  **(c)** The squared distances are $<<D>>$, and $e^{-d \log 2} = 2^{-d}$. So $G = <<H>>$.
