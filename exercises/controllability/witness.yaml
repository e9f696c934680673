id: controllability/witness
version: 1
title: A witness that control fails

# The plane z3 = 0 of a block triangular system is tilted to x3 = tilt · (x1, x2).
parameters:
  top: integer(-1, 1, 2, 3)
  mode: integer(-2, 2)
  b: nonzero(-2, 2, 2)
  tilt: nonzero(-2, 2, 2)
  target: nonzero(-4, 4, 2)
derived:
  S: "[[1, 0, 0], [0, 1, 0], concat(tilt, [1])]"
  A: S * [top[1], top[2], [0, 0, mode]] * inv(S)
  B: S * concat(b, [0])
  C: transpose([B, A * B, A^2 * B])
  p: concat(-tilt, [1])
  c: dot(tilt, target)
require:
  - max(abs(flatten(A))) <= 4 and rank(C) = 2 and c != 0

problem: { kind: controllability, A: <<A>>, B: <<B>> }

statement: |
  The system $\dot x = Ax + Bu$ is not controllable:

  $$A = <<A>>, \quad B = <<column(B)>>.$$

parts:
  - prompt: Find a vector $p \ne 0$ such that $p^\top x(t) = 0$ for all $t$ and every input, when $x(0) = 0$.
    points: 2
    check: controllability/witness
    label: $p$
    answer: <<p>>
    mistakes:
      - answer: <<B>>
        feedback: That is a direction in which the input does move the state. A witness is perpendicular to all of those.
  - prompt: For which $c$ can the state $(<<target[1]>>, <<target[2]>>, c)$ be reached from $0$?
    check: value
    label: $c$
    answer: <<c>>
    conditions:
      - name: in the reachable subspace
        holds: dot(p, concat(target, [typed.value])) = 0
        fail: The state $<<concat(target, [typed.value])>>$ is not a combination of $B$, $AB$ and $A^2B$.
    mistakes:
      - answer: <<-c>>
        feedback: Check the sign when you solve $p^\top x = 0$ for the last entry.

hints:
  - Every reachable state is a combination of $B$, $AB$ and $A^2B$, so $p$ must be perpendicular to all three.
  - A cross product gives a vector perpendicular to two others. Reachable states satisfy $p^\top x = 0$.

solution: |
  **(a)** The Kalman matrix is

  $$\mathcal C = <<C>>.$$

  Its first two columns are independent. The equations $p^\top B = 0$ and $p^\top AB = 0$ give $p = <<p>>$ or any
  nonzero multiple, and $p^\top A^2B = 0$ holds as well.

  **(b)** The rank is $2$, so the reachable states fill the plane $p^\top x = 0$. For the target this reads
  $c <<signed(-c)>> = 0$, so $c = <<c>>$.
