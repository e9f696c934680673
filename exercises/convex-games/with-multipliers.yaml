id: convex-games/with-multipliers
version: 1
title: An equilibrium with multipliers
level: exam
variables: [x, y]

# Built backwards from the equilibrium, at which one capacity binds. As |b₁b₂| < 4a₁a₂, there is no other.
parameters:
  p: integer(1, 5, 2)
  a: integer(1, 2, 2)
  b: choose([-1, 1, 1, 2], 2)
  price: integer(1, 5)
  bound: integer(1, 2)
  room: integer(1, 3)
derived:
  other: 3 - bound
  m: price eye(2)[bound]
  caps: p + room eye(2)[other]
  M: "[[2 a[1], b[1]], [b[2], 2 a[2]]]"
  c: M p + m
  f: "[a[1] x^2 + b[1] x y - c[1] x, a[2] y^2 + b[2] x y - c[2] y]"
  slopes: "[diff(f[1], x), diff(f[2], y)]"
  free: inv(M) c
  names: '["x", "y"]'
  letters: '["\lambda", "\mu"]'
  felt: at(slopes, typed.value)
require:
  - abs(prod(b)) < 4 prod(a) and min(c) > 0
  - tidy(free, 7)

statement: |
  Player 1 chooses $x$ and player 2 chooses $y$:

  $$\begin{aligned}
  &\min_x\; {<<f[1]>>} && \text{s.t. } x \le <<caps[1]>>, \\
  &\min_y\; {<<f[2]>>} && \text{s.t. } y \le <<caps[2]>>.
  \end{aligned}$$

figure:
  description: The feasible profiles, on which your answer is drawn.
  x: { label: $x$, range: [0, 9] }
  y: { label: $y$, range: [0, 9] }
  equal: true
  marks:
    - { type: region, constraints: "<<[x <= caps[1], y <= caps[2]]>>", role: constraint, legend: feasible profiles }

parts:
  - prompt: Find the equilibrium.
    points: 2
    check: value
    label: $(x, y)$
    answer: <<p>>
    conditions:
      - name: feasible
        holds: typed.value <= caps
        fail: The profile $<<typed.value>>$ breaks a constraint.
      - name: player 1
        holds: typed.value[1] = min(caps[1], (c[1] - b[1] typed.value[2])/(2 a[1]))
        fail: Your $x$ is not player 1's best response to your $y$. The slope of their cost there is $<<felt[1]>>$.
      - name: player 2
        holds: typed.value[2] = min(caps[2], (c[2] - b[2] typed.value[1])/(2 a[2]))
        fail: Your $y$ is not player 2's best response to your $x$. The slope of their cost there is $<<felt[2]>>$.
    mistakes:
      - answer: <<free>>
        feedback: This is the equilibrium of the game without constraints.
      - answer: <<min(free, caps)>>
        feedback: Cutting one player back is not enough, because the other then responds.
    draw:
      - { type: points, at: "<<[typed.value]>>", role: answer, legend: your profile }
  - prompt: Find the multipliers $\lambda$ of player 1's constraint and $\mu$ of player 2's.
    check: value
    fields: { lambda: { label: $\lambda$ }, mu: { label: $\mu$ } }
    answer: { lambda: "<<m[1]>>", mu: "<<m[2]>>" }
    conditions:
      - name: signs
        holds: typed.lambda >= 0 and typed.mu >= 0
        fail: The multiplier of an inequality cannot be negative.
    mistakes:
      - answer: { lambda: "<<-m[1]>>", mu: "<<-m[2]>>" }
        feedback: This course adds the term $\lambda g$ to the cost, with the constraint written as $g \le 0$.
      - answer: { lambda: "<<m[2]>>", mu: "<<m[1]>>" }
        feedback: Only a player whose constraint is active can have a positive multiplier.

hints:
  - Differentiate each cost by its own player's variable only, and add that player's multiplier.
  - First try $\lambda = \mu = 0$. If that breaks a constraint, make it active and solve again.

solution: |
  Each cost is convex in its player's variable, so the equilibria are the solutions of the joint KKT system. Stationarity reads

  $$\begin{aligned} {<<slopes[1]>>} + \lambda &= 0, \\ {<<slopes[2]>>} + \mu &= 0. \end{aligned}$$

  With $\lambda = \mu = 0$ this gives $<<free>>$, which breaks $<<names[bound]>> \le <<caps[bound]>>$. So try
  $<<names[bound]>> = <<caps[bound]>>$ and $<<letters[other]>> = 0$. Player <<other>>'s equation gives $<<names[other]>> = <<p[other]>>$, which is
  feasible, and player <<bound>>'s gives $<<letters[bound]>> = <<price>>$, which is not negative.

  The equilibrium is $<<p>>$, with $(\lambda, \mu) = <<m>>$. It is the only one, because the product of the reactions' Lipschitz
  constants is $<<abs(prod(b))/(4 prod(a))>> < 1$.
