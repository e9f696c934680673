id: gramians/observability
version: 1
title: What the output reveals
variables: [t, x_2]

parameters:
  modes: shuffle([-3, -2, -1, 1, 2], 2)
  p: nonzero(-2, 2)
  q: nonzero(-1, 1)
  x0: nonzero(-3, 3, 2)
  k: integer(1, 3)
  T: integer(1, 3)
derived:
  Wo: "[[T, k * T^2/2], [k * T^2/2, k^2 T^3/3]]"
  V: "[[1, q], [p, 1 + p * q]]"
  A: V * diag(modes) * inv(V)
  z: inv(V) * x0
  y: z[1] * exp(modes[1] * t) + q * z[2] * exp(modes[2] * t)
  slope: dot(A[1], x0)
  hidden: "[1, p]"
  blind: "[-p, 1]"
  seen: "[typed.value, typed.value * A]"
require:
  - z[1] != 0 and z[2] != 0 and max(abs(flatten(A))) <= 8 and A[2, 1] != 0

statement: |
  We watch $\dot x = Ax$ through one output $y = Cx$, where

  $$A = <<A>>.$$

parts:
  - prompt: With $C = <<[[1, 0]]>>$, the output is $y(t) = <<y>>$. Find the initial state.
    check: value
    label: $x(0)$
    answer: <<x0>>
    conditions:
      - name: output
        holds: typed.value[1] = x0[1] and dot(A[1], typed.value) = slope
        fail: Your state gives $y(0) = <<typed.value[1]>>$ and $\dot y(0) = <<dot(A[1], typed.value)>>$.
    mistakes:
      - answer: <<[x0[1], slope]>>
        feedback: Those are $y(0)$ and $\dot y(0)$. The second is $CAx(0)$, not $x_2(0)$.
  - prompt: Give any $C \ne 0$ for which the system is not observable.
    check: conditions
    label: $C$
    answer: <<blind>>
    conditions:
      - name: nonzero
        holds: norm(typed.value) > 0
        fail: $C$ must not be zero.
      - name: rank
        holds: seen[1, 1] * seen[2, 2] = seen[1, 2] * seen[2, 1]
        fail: The rows $C$ and $CA$ form $<<seen>>$, which has rank 2.
    mistakes:
      - answer: <<hidden>>
        when: norm(typed.value) > 0 and det([typed.value, A * typed.value]) = 0
        feedback: That is an eigenvector of $A$. The row $C$ must be perpendicular to one.
  - prompt: Another system has $\dot x_1 = <<k * x_2>>$, $\dot x_2 = 0$ and $y = x_1$. Find its observability Gramian on $[0, <<T>>]$.
    check: value
    label: $W_o$
    answer: <<Wo>>
    mistakes:
      - answer: <<[[Wo[2, 2], Wo[1, 2]], [Wo[1, 2], T]]>>
        feedback: The diagonal is the wrong way round. The integrand is $(Ce^{As})^\top Ce^{As}$, and $Ce^{As}$ is the first row of $e^{As}$.

hints:
  - Differentiate the output. At time 0 we have $y = Cx$ and $\dot y = CAx$.
  - A motion that starts on an eigenvector stays on its line. Which $C$ cannot see that line?

solution: |
  **(a)** The output has $y(0) = <<x0[1]>>$ and $\dot y(0) = <<slope>>$. These are $Cx(0)$ and $CAx(0)$, so

  $$<<[[1, 0], A[1]]>> x(0) = <<column([x0[1], slope])>>,$$

  and $x(0) = <<x0>>$.

  **(b)** $A$ has the eigenvector $<<hidden>>$ for $<<modes[1]>>$, and $<<V'[2]>>$ for $<<modes[2]>>$. A row that is perpendicular to
  either one never sees that mode. So $C = <<[blind]>>$ will do, and so will $<<[[-V[2, 2], q]]>>$ and their nonzero multiples.

  **(c)** Here $y(t) = x_1(0) + <<paren(k * t)>>\,x_2(0)$, so $Ce^{At} = <<[[1, k * t]]>>$. Integrating the products of its entries gives

  $$W_o = <<Wo>>.$$
