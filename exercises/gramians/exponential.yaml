id: gramians/exponential
version: 1
title: Two matrix exponentials
level: warm-up
variables: [t]

parameters:
  modes: shuffle([-3, -2, -1, 1, 2], 2)
  k: nonzero(-2, 2)
  a: nonzero(-2, 2)
  c: nonzero(-3, 3)
derived:
  l: modes[1]
  m: modes[2]
  A: "[[l, k * (l - m)], [0, m]]"
  E: "[[exp(l * t), k * exp(l * t) - k * exp(m * t)], [0, exp(m * t)]]"
  N: "[[c, -c], [c, -c]]"
  F: a * eye(2) + N
  EF: (eye(2) + t * N) * exp(a * t)

statement: |
  Let

  $$A = <<A>>, \quad F = <<F>>.$$

  Type each entry as a formula in $t$, such as `2e^(-3t)`.

parts:
  - prompt: Find $e^{At}$.
    check: value
    label: $e^{At}$
    answer: <<E>>
    conditions:
      - name: start
        holds: at(typed.value, [0]) = eye(2)
        fail: At $t = 0$ your matrix is $<<at(typed.value, [0])>>$, not the identity.
      - name: slope
        holds: at(diff(typed.value, t), [0]) = A
        fail: At $t = 0$ its derivative is $<<at(diff(typed.value, t), [0])>>$, not $A$.
    mistakes:
      - answer: <<[[exp(l * t), exp(A[1, 2] * t)], [1, exp(m * t)]]>>
        feedback: The exponential of a matrix is not taken entry by entry.
      - answer: <<[[exp(l * t), A[1, 2] * t * exp(l * t)], [0, exp(m * t)]]>>
        feedback: The diagonal part of $A$ does not commute with the rest, so their exponentials cannot just be multiplied.
  - prompt: Find $e^{Ft}$.
    check: value
    label: $e^{Ft}$
    answer: <<EF>>
    conditions:
      - name: start
        holds: at(typed.value, [0]) = eye(2)
        fail: At $t = 0$ your matrix is $<<at(typed.value, [0])>>$, not the identity.
      - name: slope
        holds: at(diff(typed.value, t), [0]) = F
        fail: At $t = 0$ its derivative is $<<at(diff(typed.value, t), [0])>>$, not $F$.
    mistakes:
      - answer: <<eye(2) * exp(a * t)>>
        feedback: $F$ has only one eigenvector, so it cannot be diagonalised. Expect terms with a factor $t$.
      - answer: <<(eye(2) + t * F) * exp(a * t)>>
        feedback: Subtract the eigenvalue first. It is $F - \lambda I$ whose square is zero.

hints:
  - Column $j$ of $e^{At}$ solves $\dot x = Ax$ from the $j$th unit vector. For a triangular matrix, start with the last equation.
  - $F$ has a double eigenvalue $\lambda$. Square $F - \lambda I$.

solution: |
  **(a)** The eigenvalues of $A$ are $\lambda = <<l>>$ and $\mu = <<m>>$. The diagonal entries of $e^{At}$ are $e^{\lambda t}$ and
  $e^{\mu t}$, and the corner is $a_{12}(e^{\lambda t} - e^{\mu t})/(\lambda - \mu)$:

  $$e^{At} = <<E>>.$$

  **(b)** $F$ has the trace $<<2 a>>$ and the determinant $<<a^2>>$, so $\lambda = <<a>>$ is a double eigenvalue. The matrix
  $N = F - \lambda I = <<N>>$ has $N^2 = 0$ and commutes with $\lambda I$. So $e^{Ft} = e^{\lambda t}(I + Nt)$, which is

  $$<<exp(a * t)>> <<eye(2) + t * N>>.$$
