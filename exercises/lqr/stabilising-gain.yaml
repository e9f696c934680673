id: lqr/stabilising-gain
version: 1
title: Any gain that stabilises
level: warm-up
variables: [k_1, k_2, g]

parameters:
  A: integer(-2, 3, 2, 2)
  B: choose([[1, 0], [0, 1], [1, 1], [1, -1]])
  c: nonzero(-2, 2, 2)
derived:
  trace: A[1, 1] + A[2, 2]
  # det(A − BK) = det A − K · v.
  v: "[[A[2, 2], -A[1, 2]], [-A[2, 1], A[1, 1]]] * B"
  K: inv([B, v]) * [trace + 2, det(A) - 1]
  low: trace/dot(c, B)
  high: det(A)/dot(c, v)
  loop: '{kind: "closed-loop", A: A, B: B, K: [[0, 0]]}'
require:
  - trace > 0 and dot(c, B) > 0 and dot(c, v) > 0
  - low < high and det([B, v]) != 0
  - tidy(K, 2)

problem: { kind: lqr, A: <<A>>, B: <<B>>, Q: [[1, 0], [0, 1]], R: 1 }

statement: |
  The system $\dot x = Ax + Bu$ is unstable:

  $$A = <<A>>, \quad B = <<column(B)>>.$$

  A gain stabilises it if both eigenvalues of $A - BK$ have negative real parts.

figure:
  description: The complex plane with its left half shaded. The eigenvalues of A lie outside the shaded half.
  x: { label: real part, range: [-7, 7] }
  y: { label: imaginary part, range: [-4, 4] }
  equal: true
  marks:
    - { type: band, range: [-7, 0], role: optimum, legend: stable }
    - { type: points, at: "<<[[p.re, p.im] for p in solve(loop).poles]>>", role: iterate, legend: eigenvalues of $A$ }

parts:
  - prompt: Give any stabilising gain $K$, where $u = -Kx$.
    check: lqr/stabilizing
    answer: <<[K]>>
    mistakes:
      - answer: <<[-K]>>
        feedback: The minus sign is already in $u = -Kx$.
    draw:
      - type: points
        at: "<<[[p.re, p.im] for p in solve(loop, {K: typed.K}).poles]>>"
        role: answer
        legend: of your $A - BK$
  - prompt: Only $y = Cx$ with $C = <<[c]>>$ is measured. For which $g$ does $u = -gy$ stabilise the system?
    points: 2
    check: value
    label: Interval of $g$
    answer: <<interval(low, high, "()")>>
    mistakes:
      - answer: <<interval(low, high)>>
        feedback: At either end an eigenvalue lies on the imaginary axis, and its mode does not decay.
      - answer: <<interval(low, inf, "()")>>
        feedback: A negative trace is not enough. Too much gain makes the determinant negative.
      - answer: <<interval(-high, -low, "()")>>
        feedback: Those gains fit $u = +gy$.

hints:
  - A $2 \times 2$ matrix is stable exactly when its trace is negative and its determinant is positive.
  - Both are affine in the entries of $K$. In the second part, $K = gC$.

solution: |
  **(a)** With $K = <<[[k_1, k_2]]>>$, the matrix $A - BK$ has the trace $<<trace - B[1] * k_1 - B[2] * k_2>>$ and the
  determinant $<<det(A) - v[1] * k_1 - v[2] * k_2>>$. Any gain that makes the first negative and the second positive will
  do. The values $-2$ and $1$ put both eigenvalues at $-1$, and give $K = <<[K]>>$.

  **(b)** With $K = gC$ the conditions become $<<trace - dot(c, B) * g>> < 0$ and $<<det(A) - dot(c, v) * g>> > 0$. So
  $<<low>> < g < <<high>>$.
