id: gramians/transition-matrix
version: 1
title: A transition matrix
variables: [t, s]

parameters:
  k: integer(1, 2)
  j: integer(0, 2)
  c: nonzero(-2, 2)
  x0: nonzero(-2, 2, 2)
derived:
  q: k + j + 1
  A: "[[0, c * q * t^j], [0, k/t]]"
  Phi: "[[1, c * t^q - c], [0, t^k]]"
  later: at(Phi, [2], [t])
  end: "[x0[1] + c * (2^q - 1) * x0[2], 2^k * x0[2]]"

statement: |
  For $t \ge 1$, a system obeys $\dot x = A(t)x$ with

  $$A(t) = <<A>>.$$

parts:
  - prompt: Find the transition matrix $\Phi(t, 1)$.
    points: 2
    check: value
    label: $\Phi(t, 1)$
    fields: { value: { variables: [t] } }
    options: { domain: { t: [1, null] } }
    answer: <<Phi>>
    conditions:
      - name: start
        holds: at(typed.value, [1], [t]) = eye(2)
        fail: At $t = 1$ your matrix is $<<at(typed.value, [1], [t])>>$, not the identity.
      - name: equation
        holds: at(diff(typed.value, t), [2], [t]) = at(A, [2], [t]) * at(typed.value, [2], [t])
        fail: >-
          At $t = 2$ its derivative is $<<at(diff(typed.value, t), [2], [t])>>$, but $A$ times your matrix is
          $<<at(A, [2], [t]) * at(typed.value, [2], [t])>>$.
    mistakes:
      - answer: <<[[1, c * q * (t^(j + 1) - 1)/(j + 1)], [0, t^k]]>>
        feedback: In the first equation $x_2$ is not constant. Put in its solution before you integrate.
      - answer: <<[[1, c * t^q], [0, t^k]]>>
        feedback: The motion starts at time 1, so integrate from 1.
  - prompt: At time 2 the state is $<<end>>$. What was it at time 1?
    check: value
    label: $x(1)$
    answer: <<inv(later) * end>>
    follows: [Phi]
    conditions:
      - name: motion
        holds: later * typed.value = end
        fail: From your state, the system moves to $<<later * typed.value>>$.
    mistakes:
      - answer: <<later * end>>
        feedback: That goes forwards once more. Going back needs $\Phi(1, 2)$, the inverse of $\Phi(2, 1)$.

hints:
  - The matrices $A(t)$ do not commute, so do not exponentiate their integral. Solve for $x_2$, and then for $x_1$.
  - Try a power of $t$ for $x_2$.

solution: |
  **(a)** The equation $\dot x_2 = <<"" if k = 1 else k>>x_2/t$ gives $x_2(t) = <<t^k>>\,x_2(1)$. Then $\dot x_1 = <<c * q * t^(q - 1)>>\,x_2(1)$,
  and integrating from 1 gives $x_1(t) = x_1(1) + (<<c * t^q - c>>)\,x_2(1)$. So

  $$\Phi(t, 1) = <<Phi>>.$$

  **(b)** Solve $<<later>> x(1) = <<column(end)>>$, which gives $x(1) = <<x0>>$.
