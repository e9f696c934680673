id: pontryagin/costate-equation
version: 1
title: The costate equation
level: warm-up
variables: [x_1, x_2, p_1, p_2, u]

parameters:
  k: integer(1, 4)
  c: integer(1, 3)
  b: integer(1, 3)
  q: integer(1, 4)
  r: integer(1, 3)
  S: integer(1, 4)
  goal: integer(1, 3)
  spring: choose([sin(x_1), x_1^3])
derived:
  force: -k * spring - c * x_2 + b * u
  running: q * x_1^2 + r * u^2
  H: running + p_1 * x_2 + p_2 * force
  rates: "[-2 q * x_1 + k * p_2 * diff(spring, x_1), c * p_2 - p_1]"
  best: -b/(2 r) * p_2
  last: "[2 S * (x_1 - goal), 0]"

statement: |
  We steer $\dot x_1 = x_2$, $\dot x_2 = <<force>>$, with no limit on $u$ and a free end. The cost is

  $$<<"" if S = 1 else S>>(x_1(T) - <<goal>>)^2 + \int_0^T \left(<<running>>\right) dt.$$

  Use the Hamiltonian $H = \ell + p^\top f$, which the optimal input minimises. Type the variables as `x1`, `x2`, `p1` and `p2`.

parts:
  - prompt: Find the costate equation.
    points: 2
    check: value
    label: $(\dot p_1, \dot p_2)$
    answer: <<rates>>
    mistakes:
      - answer: <<-rates>>
        feedback: The costate runs against the gradient, $\dot p = -\nabla_x H$.
      - answer: <<[k * p_2 * diff(spring, x_1), rates[2]]>>
        feedback: The running cost depends on $x_1$, and is part of $H$.
      - answer: <<[-2 q * x_1 - p_2, k * p_1 * diff(spring, x_1) + c * p_2]>>
        feedback: The Jacobian of $f$ must be transposed. Write out $H$ and differentiate it.
      - answer: <<[2 q * x_1 + k * p_2 * diff(spring, x_1), rates[2]]>>
        feedback: That belongs to $H = p^\top f - \ell$. Here the cost is added.
  - prompt: Express the optimal input by the costate.
    check: value
    label: $u$
    fields: { value: { variables: [x_1, x_2, p_1, p_2] } }
    answer: <<best>>
    mistakes:
      - answer: <<2 best>>
        feedback: Our cost has no factor $1/2$, so the derivative of $u^2$ leaves a 2.
  - prompt: Express $p(T)$ by the final state. Type its entries as `x1` and `x2`, without the time.
    check: value
    label: $p(T)$
    fields: { value: { variables: [x_1, x_2] } }
    answer: <<last>>
    mistakes:
      - answer: <<[formula(0), 0]>>
        feedback: The costate ends at zero only if there is no terminal cost.
      - answer: <<last/2>>
        feedback: The terminal cost has no factor $1/2$, so its derivative has a 2.

hints:
  - Here $\ell$ is the integrand and $f$ is the right side of the system. Write $H = \ell + p_1f_1 + p_2f_2$ in full.
  - At a free end, the costate is the gradient of the terminal cost.

solution: |
  The Hamiltonian is

  $$\begin{aligned} H = {} & <<running>> + p_1x_2 \\ & + p_2(<<force>>). \end{aligned}$$

  **(a)** $\dot p_1 = -\partial H/\partial x_1 = <<rates[1]>>$, and $\dot p_2 = -\partial H/\partial x_2 = <<rates[2]>>$.

  **(b)** $H$ is convex in $u$, and $\partial H/\partial u = <<2 r * u + b * p_2>>$ vanishes at $u = <<best>>$.

  **(c)** The gradient of the terminal cost is $p(T) = <<last>>$.
