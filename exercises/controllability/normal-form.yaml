id: controllability/normal-form
version: 1
title: Change to the normal form
level: exam
variables: [s]

# A companion matrix, seen in a basis with a whole-number inverse.
parameters:
  a: integer(-2, 2, 3)
  w: integer(-1, 1, 4)
  order: shuffle([1, 2, 3])
  rate: integer(1, 2)
derived:
  basis: ([[1, w[1], 0], [0, 1, w[2]], [0, 0, 1]] * [[1, 0, 0], [w[3], 1, 0], [0, w[4], 1]]) * eye(3)[order]
  companion: "[[0, 1, 0], [0, 0, 1], -a]"
  A: inv(basis) * companion * basis
  B: inv(basis)'[3]
  T: basis
  chi: s^3 + a[3] * s^2 + a[2] * s + a[1]
  wanted: "[rate^3, 3 rate^2, 3 rate]"
  coefficients: "[at(chi, [0]), at(diff(chi, s), [0]), at(diff(diff(chi, s), s), [0])/2]"
  K: (wanted - coefficients) * T
  M: A - outer(B, typed.value)
  traces: "[sum([(M^k)[i, i] for i in range(3)]) for k in range(2)]"
  got: "[-det(M), (traces[1]^2 - traces[2])/2, -traces[1]]"
require:
  - sum(abs(w)) >= 2 and max(abs(flatten(A))) <= 3

problem: { kind: controllability, A: <<A>>, B: <<B>> }

statement: |
  The system $\dot x = Ax + Bu$ is controllable:

  $$A = <<A>>, \quad B = <<column(B)>>.$$

  In its normal form, $TAT^{-1}$ has the first two rows $(0, 1, 0)$ and $(0, 0, 1)$, and $TB = (0, 0, 1)$.

parts:
  - prompt: Find the characteristic polynomial $\det(sI - A)$.
    check: value
    label: $\det(sI - A)$
    answer: <<chi>>
    mistakes:
      - answer: <<-chi>>
        feedback: That is $\det(A - sI)$. With three states the two differ in sign.
  - prompt: Find the matrix $T$ for which $z = Tx$ gives the normal form.
    points: 2
    check: controllability/normal-form
    answer: <<T>>
    mistakes:
      - answer: <<inv(T)>>
        feedback: Your matrix turns $z$ into $x$. Invert it.
  - prompt: Find the gain $K$ for which $u = -Kx$ puts all three eigenvalues of the closed loop at $<<-rate>>$.
    points: 2
    check: value
    label: $K$
    answer: <<K>>
    follows: [chi, T]
    conditions:
      - name: characteristic polynomial
        holds: got = wanted
        fail: Your $A - BK$ has the characteristic polynomial $<<s^3 + got[3] * s^2 + got[2] * s + got[1]>>$, not $<<(s + rate)^3>>$.
    mistakes:
      - answer: <<wanted - a>>
        feedback: That gain acts on $z$. Substitute $z = Tx$.
      - answer: <<-K>>
        feedback: That gain fits $u = +Kx$. Here $u = -Kx$.

hints:
  - The rows of $T$ are $q$, $qA$ and $qA^2$, where the row $q$ has $qB = 0$, $qAB = 0$ and $qA^2B = 1$.
  - In the normal form, the last row holds the coefficients of the characteristic polynomial, negated. Feedback changes only that row.

solution: |
  **(a)** Expanding the determinant gives $<<chi>>$.

  **(b)** With $AB = <<A * B>>$ and $A^2B = <<A^2 * B>>$, the equations $qB = 0$, $qAB = 0$ and $qA^2B = 1$ give
  $q = <<T[1]>>$. The rows $q$, $qA$ and $qA^2$ make

  $$T = <<T>>,$$

  $$TAT^{-1} = <<companion>>.$$

  **(c)** We want $<<(s + rate)^3>> = <<expand((s + rate)^3)>>$. The feedback $u = -kz$ adds $k$ to the coefficients of
  $1$, $s$ and $s^2$, so $k = <<wanted>> - <<a>> = <<wanted - a>>$. Then $K = kT = <<K>>$.
