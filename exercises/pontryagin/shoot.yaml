id: pontryagin/shoot
version: 1
title: Shooting for a target
variables: [t, u, a, b]

parameters:
  T: integer(1, 3)
  r: integer(1, 2)
  alpha: nonzero(-4, 4)
  beta: choose([-6, -3, -2, 2, 3, 6])
  x0: "[integer(-3, 3), integer(-2, 2)]"
derived:
  drift: "[x0[1] + T * x0[2], x0[2]]"
  J: "[[T^3/6, -T^2/2], [T^2/2, -T]]/(2 r)"
  end: drift + J * [a, b]
  right: 2 r * [beta, -alpha]
  target: drift + J * right
  # Read off the formula for the end, so that a slip in that formula is followed through.
  p0: inv([at(diff(end, a), [0, 0], [a, b]), at(diff(end, b), [0, 0], [a, b])]') * (target - at(end, [0, 0], [a, b]))
  input: (p0[1]/(2 r)) * t - p0[2]/(2 r)
  cost: r * (alpha^2 T + alpha * beta * T^2 + beta^2 T^3/3)
  shot: '{kind: "extremal", A: [[0, 1], [0, 0]], B: [0, 1], R: r, x0: x0, horizon: T, samples: 51}'
require:
  - tidy(target, 1) and max(abs(target)) <= 5 and norm(target - x0) >= 2

statement: |
  The trolley $\dot x_1 = x_2$, $\dot x_2 = u$ must go from $<<x0>>$ to $<<target>>$ in the time $T = <<T>>$, at the least
  cost $\int_0^T <<r * u^2>>\,dt$. Use $H = \ell + p^\top f$.

figure:
  description: The plane of position and velocity, with the start and the target.
  x: { label: position $x_1$, range: ["<<min(x0[1], target[1]) - 4>>", "<<max(x0[1], target[1]) + 4>>"] }
  y: { label: velocity $x_2$, range: ["<<min(x0[2], target[2]) - 4>>", "<<max(x0[2], target[2]) + 4>>"] }
  marks:
    - { type: points, at: [<<x0>>], role: iterate, legend: start }
    - { type: points, at: [<<target>>], role: optimum, legend: target }

parts:
  - prompt: Where does the extremal with $p(0) = (a, b)$ end?
    points: 2
    check: value
    label: $x(T)$
    fields: { value: { variables: [a, b] } }
    answer: <<end>>
    mistakes:
      - answer: <<drift + J * [-a, b]>>
        feedback: Check the sign in $\dot p_2 = -\partial H/\partial x_2$.
      - answer: <<drift + 2 J * [a, b]>>
        feedback: Our cost has no factor $1/2$, so the derivative of $u^2$ leaves a 2.
      - answer: <<J * [a, b]>>
        feedback: Add the initial state and its drift.
  - prompt: Which $p(0)$ hits the target?
    check: value
    label: $p(0)$
    answer: <<p0>>
    follows: [end]
    conditions:
      - name: target
        holds: drift + J * typed.value = target
        fail: Your shot ends at $<<drift + J * typed.value>>$.
    draw:
      - { type: path, through: "<<solve(shot, {p0: typed.value}).motion.x>>", role: answer, legend: your shot }
    mistakes:
      - answer: <<-p0>>
        feedback: That is the costate for $H = p^\top f - \ell$.
  - prompt: Find the optimal input.
    check: value
    label: $u(t)$
    fields: { value: { type: expression, variables: [t] } }
    options: { domain: { t: [0, <<T>>] } }
    answer: <<input>>
    follows: [p0]

hints:
  - $H$ does not depend on $x_1$, so $p_1$ is constant, and $p_2$ is affine in $t$.
  - Minimise $H$ over $u$, and integrate the input twice. The end is affine in $(a, b)$.

solution: |
  **(a)** From $H = <<r * u^2>> + p_1x_2 + p_2u$ we get $\dot p_1 = 0$, $\dot p_2 = -p_1$ and $u = -p_2/<<2 r>>$. So
  $p_2 = b - at$ and $u = (at - b)/<<2 r>>$. Integrating from $<<x0>>$ gives

  $$x(<<T>>) = <<column(end)>>.$$

  **(b)** Setting this equal to $<<target>>$ gives $p(0) = <<p0>>$.

  **(c)** Then $u(t) = <<input>>$, at the cost $<<cost>>$. The problem is convex, so this extremal is the minimum.
