id: pontryagin/short-horizon
version: 1
title: Two steps under a limit
variables: [u_0, u_1, x_k, u_k]

parameters:
  a: choose([-1, 1, 2])
  q: integer(1, 3)
  S: integer(1, 3)
  x0: nonzero(-9, 9)
  limit: integer(1, 6)
derived:
  x1: a * x0 + u_0
  x2: a^2 x0 + a * u_0 + u_1
  J: expand(q * x0^2 + u_0^2 + q * x1^2 + u_1^2 + S * x2^2)
  share: a * S/(1 + S)
  P1: q + a * share
  first: -a * x0 * P1/(1 + P1)
  free: -inv(at(hessian(J, [u_0, u_1]), [0, 0], [u_0, u_1])) * at(gradient(J, [u_0, u_1]), [0, 0], [u_0, u_1])
  held: sign(first) * limit
  plan: "[held, -share * (a * x0 + held)]"
  slopes: at(gradient(J, [u_0, u_1]), plan, [u_0, u_1])
  theirs: at(gradient(J, [u_0, u_1]), typed.value, [u_0, u_1])
require:
  - abs(first) > limit and abs(plan[2]) < limit and tidy(plan, 4) and tidy(free, 2)

statement: |
  The system $x_{k+1} = <<a * x_k + u_k>>$ starts at $x_0 = <<x0>>$. We choose $u_0$ and $u_1$ to minimise

  $$J = <<"" if S = 1 else S>>x_2^2 + \sum_{k=0}^{1} \left(<<q * x_k^2 + u_k^2>>\right).$$

parts:
  - prompt: Eliminate the states, and write $J$ in terms of `u0` and `u1`.
    check: value
    label: $J$
    fields: { value: { variables: [u_0, u_1] } }
    answer: <<J>>
    mistakes:
      - answer: <<J - q * x0^2>>
        feedback: The sum starts at $k = 0$, so it holds the cost of $x_0$ too.
  - prompt: Find the best inputs when there is no limit.
    check: value
    label: $(u_0, u_1)$
    answer: <<free>>
    follows: [J]
    conditions:
      - name: stationarity
        holds: theirs = [0, 0]
        fail: There $\nabla J = <<theirs>>$, which is not zero.
  - prompt: Find the best inputs with $\lvert u_k \rvert \le <<limit>>$.
    points: 2
    check: value
    label: $(u_0, u_1)$
    answer: <<plan>>
    conditions:
      - name: limits
        holds: max(abs(typed.value)) <= limit
        fail: An input of size $<<max(abs(typed.value))>>$ is beyond the limit.
      - name: optimality
        holds: max(min(typed.value - theirs, limit), -limit) = typed.value
        fail: There $\nabla J = <<theirs>>$, so a step downhill, kept within the limits, still moves the inputs.
    mistakes:
      - answer: <<[held, free[2]]>>
        feedback: That only clips the unlimited plan. Once $u_0$ is held back, the best $u_1$ changes too.
  - prompt: Find the multiplier $\lambda \ge 0$ of the active limit, written as $\pm u_k - <<limit>> \le 0$.
    check: value
    label: $\lambda$
    answer: <<abs(slopes[1])>>
    follows: [plan]
    mistakes:
      - answer: <<abs(slopes[1])/2>>
        feedback: That belongs to half this cost.

hints:
  - Write $x_1$ and then $x_2$ in terms of the inputs.
  - Hold the input that breaks its limit at that limit, and minimise over the other. Then test the KKT conditions.

solution: |
  **(a)** With $x_1 = <<x1>>$ and $x_2 = <<x2>>$, we get $J = <<J>>$.

  **(b)** The gradient vanishes where

  $$\begin{aligned} <<expand(diff(J, u_0))>> &= 0, \\ <<expand(diff(J, u_1))>> &= 0, \end{aligned}$$

  which is at $<<free>>$.

  **(c)** That $u_0$ is beyond the limit, so try $u_0 = <<held>>$. The second equation then gives $u_1 = <<plan[2]>>$, which is allowed.

  **(d)** There $\partial J/\partial u_0 = <<slopes[1]>>$, so $J$ falls only if $u_0$ passes its limit. The multiplier is
  $\lambda = <<abs(slopes[1])>>$. The KKT conditions hold and the program is convex, so the plan is optimal.
