id: controllability/kalman-matrix
version: 1
title: The Kalman matrix and its rank
level: warm-up

# A system in staircase form, whose links decide the rank, seen in a sheared basis.
parameters:
  upper: integer(-2, 2, 6)
  links: choose([[1, 1], [1, -1], [-1, 2], [1, 0], [-1, 0], [2, 0], [0, 1]])
  shear: integer(-1, 1, 3)
derived:
  S: "[[1, 0, 0], [shear[1], 1, 0], [shear[2], shear[3], 1]]"
  H: "[upper[[1, 2, 3]], [links[1], upper[4], upper[5]], [0, links[2], upper[6]]]"
  A: S * H * inv(S)
  B: S'[1]
  C: transpose([B, A * B, A^2 * B])
  r: rank(C)
require:
  - shear[1] != 0 and max(abs(flatten(A))) <= 3 and norm(A * B) > 0

statement: |
  Consider $\dot x = Ax + Bu$ with

  $$A = <<A>>, \quad B = <<column(B)>>.$$

parts:
  - prompt: Find the Kalman matrix $\mathcal C = [B \;\; AB \;\; A^2B]$.
    points: 2
    check: value
    label: $\mathcal C$
    answer: <<C>>
    conditions:
      - name: first column
        holds: typed.value'[1] = B
        fail: Your first column is $<<typed.value'[1]>>$, which is not $B$.
      - name: second column
        holds: typed.value'[2] = A * typed.value'[1]
        fail: Your second column, $<<typed.value'[2]>>$, is not $A$ times your first.
      - name: third column
        holds: typed.value'[3] = A * typed.value'[2]
        fail: Your third column, $<<typed.value'[3]>>$, is not $A$ times your second.
    mistakes:
      - answer: <<C'>>
        feedback: The vectors $B$, $AB$ and $A^2B$ are the columns, not the rows.
      - answer: <<transpose([B, B * A, B * A^2])>>
        feedback: You multiplied by $A^\top$. Entry $i$ of $AB$ is row $i$ of $A$ times $B$.
  - prompt: What is the dimension of the subspace of states that can be reached from $0$?
    check: value
    type: integer
    label: Dimension
    answer: <<r>>
    follows: [C]
    mistakes:
      - answer: <<3 - r>>
        feedback: That is the dimension of the null space of $\mathcal C$. The reachable states are its range.

hints:
  - There is no need to square $A$. Multiply $AB$ by $A$ once more.
  - The reachable states are the combinations of the columns of $\mathcal C$. Count the independent ones.

solution: |
  **(a)** Multiplying by $A$ twice gives $AB = <<A * B>>$ and $A(AB) = <<A^2 * B>>$, so

  $$\mathcal C = <<C>>.$$

  **(b)** <<["Every column is a multiple of $B$", "$B$ and $AB$ are independent, but $\det \mathcal C = 0$", "Here $\det \mathcal C = <<det(C)>>$"][r]>>,
  so the rank is $<<r>>$. That is the dimension of the reachable subspace, and the system is
  <<"controllable" if r = 3 else "not controllable">>.
