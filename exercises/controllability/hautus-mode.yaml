id: controllability/hautus-mode
version: 1
title: Which mode is out of reach?

# The rows of W are left eigenvectors, and B is perpendicular to one of them.
parameters:
  modes: shuffle(range(-3, 2), 3)
  w: integer(-1, 1, 4)
  lost: integer(1, 3)
  push: nonzero(-2, 2, 3)
derived:
  W: "[[1, 0, 0], [w[1], 1, 0], [0, w[2], 1]] * [[1, w[3], 0], [0, 1, w[4]], [0, 0, 1]]"
  A: inv(W) * diag(modes) * W
  B: inv(W) * [0 if i = lost else push[i] for i in range(3)]
  mode: modes[lost]
  p: W[lost]
require:
  - sum(abs(sign(p))) >= 2 and max(abs(flatten(A))) <= 5

problem: { kind: controllability, A: <<A>>, B: <<B>> }

statement: |
  In $\dot x = Ax + Bu$ with

  $$A = <<A>>, \quad B = <<column(B)>>,$$

  the eigenvalues of $A$ are <<words(sort(modes))>>.

parts:
  - prompt: Find the eigenvalue $\lambda$ at which the Hautus test fails.
    check: controllability/mode
    label: $\lambda$
    answer: <<mode>>
    mistakes:
      - answer: <<modes[mod(lost, 3) + 1]>>
        feedback: The left eigenvector of that eigenvalue is not perpendicular to $B$, so the input moves this mode.
  - prompt: For that eigenvalue, find $p \ne 0$ with $p^\top [A - \lambda I \;\; B] = 0$.
    points: 2
    check: controllability/witness
    label: $p$
    answer: <<p>>
    mistakes:
      - answer: <<inv(W)'[lost]>>
        feedback: That is a right eigenvector, $Ap = \lambda p$. The test needs a left one, $p^\top A = \lambda p^\top$.
  - prompt: Can a feedback $u = -Kx$ make every solution tend to $0$?
    check: value
    choices: { can: "Yes", cannot: "No" }
    answer: <<"can" if mode < 0 else "cannot">>
    mistakes:
      - answer: <<"cannot" if mode < 0 else "can">>
        feedback: Feedback moves the controllable eigenvalues anywhere and leaves the other where it is. Does its mode decay?

hints:
  - For each eigenvalue, solve $p^\top (A - \lambda I) = 0$ and compute $p^\top B$.
  - If $p^\top B = 0$, then $y = p^\top x$ obeys $\dot y = \lambda y$ whatever the input.

solution: |
  **(a), (b)** Solve $p^\top (A - \lambda I) = 0$ for each eigenvalue:

  <<table(concat([["$\lambda$", "$p$", "$p^\top B$"]], [[modes[i], W[i], dot(W[i], B)] for i in range(3)]))>>

  Only for $\lambda = <<mode>>$ is $p^\top B = 0$. There $[A - \lambda I \;\; B]$ has rank $2$, and $p = <<p>>$ or any
  nonzero multiple shows it.

  **(c)** The eigenvalue $<<mode>>$ stays in $A - BK$ for every $K$, and the other two can be placed freely. It is
  <<"negative, so the system can" if mode < 0 else "not negative, so the system cannot">> be stabilised.
