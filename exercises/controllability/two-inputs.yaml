id: controllability/two-inputs
version: 1
title: Brunovský's form with two inputs
level: exam

# Two chains of integrators, disguised by a feedback and a change of basis.
parameters:
  longest: integer(2, 3)
  F: choose([-1, 0, 0, 1], 2, 4)
  w: nonzero(-1, 1, 2)
  order: shuffle([1, 2, 3, 4])
derived:
  indices: "[longest, 4 - longest]"
  chains: "[[1 if j = i + 1 and i != longest else 0 for j in range(4)] for i in range(4)]"
  ends: transpose(eye(4)[[longest, 4]])
  T: "[[1, 0, 0, w[1]], [0, 1, 0, 0], [0, w[2], 1, 0], [0, 0, 0, 1]] * eye(4)[order]"
  A: inv(T) * (chains + ends * F) * T
  B: inv(T) * ends
  K: F * T
  left: (A - B * typed.value)^longest
require:
  - max(abs(flatten(A))) <= 2 and max(abs(flatten(A^4))) > 0

problem: { kind: controllability, A: <<A>>, B: <<B>> }

statement: |
  A controllable system $\dot x = Ax + Bu$ has four states and two inputs:

  $$A = <<A>>,$$

  $$B = <<B>>.$$

parts:
  - prompt: Find the controllability indices $\kappa_1 \ge \kappa_2$.
    check: value
    label: $(\kappa_1, \kappa_2)$
    answer: <<indices>>
    conditions:
      - name: total
        holds: sum(typed.value) = 4
        fail: Your indices add up to $<<sum(typed.value)>>$, but the chains must hold all four states.
      - name: order
        holds: typed.value[1] >= typed.value[2]
        fail: Give the larger index first.
    mistakes:
      - answer: <<[5 - longest, longest - 1]>>
        feedback: Check the rank of $[B \;\; AB]$. It tells how many chains have a second link.
  - prompt: >-
      Find any invertible $T$ whose rows form two chains $q, qA, qA^2, \dots$ of lengths $\kappa_1$ and $\kappa_2$, such that
      $TB$ is zero except in the last row of each chain.
    points: 2
    check: controllability/normal-form
    answer: <<T>>
    mistakes:
      - answer: <<inv(T)>>
        feedback: Your matrix turns $z$ into $x$. The chains are the rows of its inverse.
  - prompt: >-
      Find any $K$ with $(A - BK)^{\kappa_1} = 0$. In discrete time, $u = -Kx$ then brings every state to $0$ in $\kappa_1$ steps.
    points: 2
    check: conditions
    label: $K$
    answer: <<K>>
    conditions:
      - name: nilpotent
        holds: left = 0
        fail: With your gain, $(A - BK)^{\kappa_1} = <<left>>$.
    mistakes:
      - answer: <<-K>>
        feedback: That gain fits $u = +Kx$. Here $u = -Kx$.

hints:
  - The rank of $[B \;\; AB]$ exceeds that of $B$ by the number of indices that are at least $2$.
  - A chain of length $\kappa$ starts with a row $q$ for which $qB, \dots, qA^{\kappa - 2}B$ are all zero. A chain of length $1$ needs only to be independent of the other.
  - The last state of a chain has the derivative $qA^\kappa x + qA^{\kappa - 1}Bu$. Choose the feedback that makes both of these derivatives zero.

solution: |
  **(a)** $B$ has rank $2$, and

  $$[B \;\; AB] = <<transpose(concat(B', (A * B)'))>>$$

  has rank $<<6 - longest>>$. So <<"both chains have" if longest = 2 else "only one chain has">> a second link, and the
  indices are $<<indices>>$.

  **(b)** <<"Take two independent rows with $qB = 0$" if longest = 2 else "Take $q_1$ with $q_1B = 0$ and $q_1AB = 0$, and any $q_2$ independent of its chain">>,
  say $q_1 = <<T[1]>>$ and $q_2 = <<T[longest + 1]>>$. The rows
  <<"$q_1$, $q_1A$, $q_2$, $q_2A$" if longest = 2 else "$q_1$, $q_1A$, $q_1A^2$, $q_2$">> make

  $$T = <<T>>.$$

  **(c)** For this $T$, rows $<<longest>>$ and $4$ of $TB$ form the identity, so the last state of chain $i$ has the derivative
  $q_iA^{\kappa_i}x + u_i$. The gain with the rows $q_iA^{\kappa_i}$ cancels the first term:

  $$K = <<K>>.$$

  Then $T(A - BK)T^{-1}$ only shifts each chain by one place, and $<<longest>>$ shifts leave nothing.
