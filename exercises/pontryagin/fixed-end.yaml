id: pontryagin/fixed-end
version: 1
title: A fixed end with a cost on the state
level: exam
variables: [t, x, u, p]

parameters:
  a: integer(-2, 2)
  w: integer(1, 3)
  grow: nonzero(-2, 2)
  fade: choose([-8, -4, 4, 8])
derived:
  q: w^2 - a^2
  x0: grow + fade
  target: 2 grow + fade/2
  T: log(2)/w
  path: grow * exp(w * t) + fade * exp(-w * t)
  input: (w - a) * grow * exp(w * t) - (w + a) * fade * exp(-w * t)
  first: (w - a) * grow - (w + a) * fade
  run: 'solve({kind: "response", A: a, B: 1, x0: [x0], horizon: T, u: typed.value, samples: 41})'
require:
  - q > 0 and first != 0

statement: |
  The system $\dot x = <<a * x + u>>$ must go from $x(0) = <<x0>>$ to $x(T) = <<target>>$, where
  $T = <<"\ln 2" if w = 1 else "(\ln 2)/<<w>>">>$. We minimise

  $$\int_0^T \left(<<q * x^2 + u^2>>\right) dt.$$

  Use $H = \ell + pf$, where $\ell$ is the integrand and $f$ is the right side of the system.

figure:
  description: The state against time, with the start and the target.
  x: { label: $t$, range: [<<-T/20>>, <<21 T/20>>] }
  y: { label: $x$, range: ["<<min(x0, target) - 3>>", "<<max(x0, target) + 3>>"] }
  marks:
    - { type: points, at: [[0, <<x0>>]], role: iterate, legend: start }
    - { type: points, at: [[<<T>>, <<target>>]], role: optimum, legend: target }

parts:
  - prompt: Eliminate the input, and give the equations of an extremal in terms of $x$ and $p$.
    check: value
    label: $(\dot x, \dot p)$
    fields: { value: { variables: [x, p] } }
    answer: <<[a * x - p/2, -2 q * x - a * p]>>
    mistakes:
      - answer: <<[a * x - p, -q * x - a * p]>>
        feedback: That belongs to half this cost. Here the squares leave factors of 2.
      - answer: <<[a * x - p/2, 2 q * x + a * p]>>
        feedback: The costate runs against the gradient, $\dot p = -\partial H/\partial x$.
      - answer: <<[a * x + p/2, 2 q * x - a * p]>>
        feedback: That belongs to $H = pf - \ell$. Here the cost is added, and the input minimises $H$.
  - prompt: Find the optimal input.
    points: 3
    check: value
    label: $u(t)$
    fields: { value: { variables: [t] } }
    options: { domain: { t: [0, <<T>>] } }
    answer: <<input>>
    conditions:
      - name: target
        holds: (abs(run.end[1] - target) <= 1/1000) if run.status = "solved" else false
        pass: Your input reaches the target, but another does so at a lower cost.
        fail: <<"Your input ends at <<run.end[1]>>." if run.status = "solved" else "Your input is not defined throughout.">>
    draw:
      - type: path
        through: <<[run.motion.t, flatten(run.motion.x)]'>>
        role: answer
        legend: your path
    mistakes:
      - answer: <<path>>
        feedback: That is the optimal state. The input follows from the system's equation.
      - answer: <<diff(path, t)>>
        feedback: That is $\dot x$. Part of it comes from the drift.
  - prompt: At what rate does the least cost change with $x(0)$?
    check: value
    type: number
    label: Rate
    answer: <<-2 at(input, [0], [t])>>
    follows: [input]
    mistakes:
      - answer: <<2 first>>
        feedback: The rate is $p(0)$ itself, and $u = -p/2$.

hints:
  - Differentiate the equation for $x$ once more, and eliminate $p$. What is left is $\ddot x = \omega^2x$.
  - Write $x = c_1e^{\omega t} + c_2e^{-\omega t}$. The horizon is chosen so that $e^{\omega T}$ is a whole number.
  - The costate is the gradient of the least cost to go.

solution: |
  **(a)** $H = <<q * x^2 + u^2>> + p\,<<paren(a * x + u)>>$ is least at $u = -p/2$. So $\dot x = <<a * x - p/2>>$ and
  $\dot p = <<-2 q * x - a * p>>$.

  **(b)** Together they give $\ddot x = <<w^2 * x>>$, so $x = c_1<<exp(w * t)>> + c_2<<exp(-w * t)>>$. At the end the first
  exponential is 2, so $c_1 + c_2 = <<x0>>$ and $2c_1 + c_2/2 = <<target>>$. Hence $x = <<path>>$, and the system's equation gives

  $$u(t) = <<input>>.$$

  **(c)** The rate is $p(0) = -2u(0) = <<-2 first>>$.
