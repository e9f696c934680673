id: controllability/choose-input
version: 1
title: Place the actuators

# Both matrices have the rows of W as left eigenvectors. No unit vector works for A, nor does (1, 1, 1).
parameters:
  modes: shuffle(range(-2, 3), 3)
  w: choose([[-1, 0, 1], [-1, 0, 2], [-1, 0, -2], [1, 0, -1], [2, 0, -1], [-2, 0, -1], [1, -2, 0], [-2, 1, 0]])
derived:
  W: "[[1, w[1], w[2]], [0, 1, w[3]], [0, 0, 1]]"
  A: inv(W) * diag(modes) * W
  F: inv(W) * diag(modes[[1, 2, 1]]) * W
  good: inv(W) * [1, 1, 1]
  bad: inv(W) * [0, 3, 1]
  pair: inv(W) * [[1, 0], [1, 0], [0, 1]]
  volume: det([typed.value, A * typed.value, A^2 * typed.value])
require:
  - max(abs(flatten([A, F]))) <= 6

problem: { kind: controllability, A: <<A>>, B: <<good>> }

statement: |
  You may choose how the input enters two systems, $\dot x = Ax + Bu$ and $\dot x = Fx + Bu$, where

  $$A = <<A>>,$$

  $$F = <<F>>.$$

parts:
  - prompt: Give any single column $B$ for which $(A, B)$ is controllable.
    check: controllability/input
    answer: <<column(good)>>
    mistakes:
      - answer: <<column([1, 1, 1])>>
        feedback: Pushing on every state is not enough. The input must push on every mode.
  - prompt: Give a column $B$ with no zero entry for which $(A, B)$ is **not** controllable.
    check: conditions
    label: $B$
    answer: <<bad>>
    conditions:
      - name: no zero entry
        holds: min(abs(typed.value)) > 0
        fail: Your $B = <<typed.value>>$ has a zero entry.
      - name: not controllable
        holds: volume = 0
        fail: Your Kalman matrix has the determinant $<<volume>>$, so the pair is controllable.
  - prompt: No single column controls $F$. Give any $3 \times 2$ matrix $B$ for which $(F, B)$ is controllable.
    points: 2
    check: controllability/input
    problem: { kind: controllability, A: <<F>>, B: <<pair>> }
    answer: <<pair>>
    mistakes:
      - answer: <<transpose([good, good])>>
        feedback: Two equal columns act as one input.

hints:
  - The eigenvalues of a triangular matrix are on its diagonal. Find the left eigenvectors, $p^\top A = \lambda p^\top$.
  - By the Hautus test, no left eigenvector may be perpendicular to all columns of $B$. For $F$, one eigenvalue has a whole plane of them.

solution: |
  The left eigenvectors of $A$, for the eigenvalues <<words(modes)>>, are the multiples of the rows of

  $$W = <<W>>.$$

  **(a)** The pair is controllable exactly when $WB$ has no zero entry. For example, $WB = (1, 1, 1)$ gives $B = <<good>>$.

  **(b)** Make one entry of $WB$ zero. For example, $WB = (0, 3, 1)$ gives $B = <<bad>>$.

  **(c)** The rows of $W$ are also left eigenvectors of $F$, but the first and third share the eigenvalue $<<modes[1]>>$.
  Some combination of them is perpendicular to any single column. So rows 1 and 3 of $WB$ must be independent, and
  row 2 must not be zero. For example,

  $$WB = <<W * pair>>, \quad B = <<pair>>.$$
