id: controllability/lose-control
version: 1
title: A parameter that loses control
variables: [a]

# A is built to have the eigenvectors (1, slopes[i]), with the eigenvalues modes[i]: the first unstable, the second stable.
parameters:
  slopes: shuffle(range(-3, 3), 2)
  p: integer(-3, 3)
  q: nonzero(-2, 2)
derived:
  A: "[[p, q], [-q * prod(slopes), p + q * sum(slopes)]]"
  modes: p + q * slopes
  AB: "[A[1, 1] + A[1, 2] * a, A[2, 1] + A[2, 2] * a]"
  D: expand(AB[2] - a * AB[1])
require:
  - modes[1] > 0 and modes[2] < 0 and max(abs(flatten(A))) <= 6

statement: |
  The position of an actuator sets the real number $a$ in $\dot x = Ax + Bu$, where

  $$A = <<A>>, \quad B = <<column([1, a])>>.$$

parts:
  - prompt: Find $\det [B \;\; AB]$ as a function of $a$.
    check: value
    label: Determinant
    answer: <<D>>
    mistakes:
      - answer: <<-D>>
        feedback: The sign is reversed. The first column is $B$, and the second is $AB$.
      - answer: <<A[1, 2] + A[2, 2] * a - a * (A[1, 1] + A[2, 1] * a)>>
        feedback: You multiplied $B$ by $A^\top$ instead of $A$.
  - prompt: Find all $a$ for which the system is not controllable.
    check: value
    label: Values of $a$
    answer: <<set(slopes)>>
    conditions:
      - name: dependent columns
        holds: all([at(D, t) = 0 for t in typed.value])
        fail: At your values the determinant is <<words([at(D, t) for t in typed.value])>>. It must vanish at each.
    mistakes:
      - answer: <<set(modes)>>
        feedback: Those are the eigenvalues of $A$. The question asks when $B$ is an eigenvector.
      - answer: <<set([slopes[1]])>>
        feedback: Control is lost there, but the determinant has another root.
  - prompt: For which one of these values is the system still stabilisable?
    check: value
    label: $a$
    answer: <<slopes[1]>>
    mistakes:
      - answer: <<slopes[2]>>
        feedback: There the input reaches only the stable mode. It is the mode that it cannot reach which must be stable.

hints:
  - With two states, control is lost exactly when $AB$ is a multiple of $B$.
  - If $AB = \lambda B$, the input moves the mode $\lambda$, and the other eigenvalue of $A$ is uncontrollable.

solution: |
  **(a)** The Kalman matrix is

  $$[B \;\; AB] = <<[[1, AB[1]], [a, AB[2]]]>>,$$

  and its determinant is $<<D>>$.

  **(b)** The roots are <<words(sort(slopes))>>. At each, $B$ is an eigenvector of $A$.

  **(c)** For $a = <<slopes[1]>>$, $AB = \lambda B$ with $\lambda = <<modes[1]>>$. The eigenvalues add up to the trace,
  $<<sum(modes)>>$, so the uncontrollable one is $<<modes[2]>>$. It decays by itself, and the system is stabilisable.
  For $a = <<slopes[2]>>$ the roles are swapped, and nothing can stop the mode $<<modes[1]>>$ from growing.
