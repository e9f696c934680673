id: convex-sets/dual-cone
version: 1
title: A dual cone
variables: [x, y]

# g₂ is anticlockwise from g₁, so a quarter turn of each towards the other gives an edge of the dual.
parameters:
  g: integer(-3, 3, 2)
  h: integer(-3, 3, 2)
  z: integer(-4, 4, 2)
derived:
  u: "[-g[2], g[1]]"
  v: "[h[2], -h[1]]"
  witness: u if dot(u, z) < 0 else v
require:
  - det([g, h]) >= 2 and dot(g, h) != 0
  - gcd(g) = 1 and gcd(h) = 1
  - dot(u, z) dot(v, z) < 0
  - min(dot(z, g), dot(z, h)) < 0 < max(dot(z, g), dot(z, h))

statement: |
  Let $K$ be the cone of all nonnegative combinations of $g_1 = <<g>>$ and $g_2 = <<h>>$. Its dual cone is

  $$K^* = \{y : y^\top x \ge 0 \text{ for all } x \in K\}.$$

figure:
  description: The cone K between its two generators, and a point z outside it.
  x: { label: $x_1$, range: [-5, 5] }
  y: { label: $x_2$, range: [-5, 5] }
  equal: true
  marks:
    - { type: region, constraints: "<<[dot(u, [x, y]) >= 0, dot(v, [x, y]) >= 0]>>", role: first, legend: cone $K$ }
    - { type: arrow, from: [0, 0], to: <<g>>, label: $g_1$, role: first }
    - { type: arrow, from: [0, 0], to: <<h>>, label: $g_2$, role: first }
    - { type: points, at: "<<[z]>>", labels: [$z$], role: second }

parts:
  - prompt: Find vectors $u$ and $v$ that generate $K^*$, with $u$ orthogonal to $g_1$ and $v$ orthogonal to $g_2$. Any lengths will do.
    points: 2
    check: conditions
    fields:
      u: { label: $u$ }
      v: { label: $v$ }
    answer: { u: <<u>>, v: <<v>> }
    conditions:
      - name: u is an edge
        holds: g[1] typed.u[1] = -g[2] typed.u[2]
        fail: Your $u^\top g_1$ is $<<dot(typed.u, g)>>$, not $0$.
      - name: u points into the dual
        holds: dot(typed.u, h) > 0
        fail: Your $u^\top g_2$ is $<<dot(typed.u, h)>>$, but it must be positive.
      - name: v is an edge
        holds: h[1] typed.v[1] = -h[2] typed.v[2]
        fail: Your $v^\top g_2$ is $<<dot(typed.v, h)>>$, not $0$.
      - name: v points into the dual
        holds: dot(typed.v, g) > 0
        fail: Your $v^\top g_1$ is $<<dot(typed.v, g)>>$, but it must be positive.
    mistakes:
      - answer: { u: <<-u>>, v: <<-v>> }
        when: dot(typed.u, g) = 0 and dot(typed.v, h) = 0 and dot(typed.u, h) < 0 and dot(typed.v, g) < 0
        feedback: These generate the polar cone $-K^*$, which is defined by $y^\top x \le 0$.
    draw:
      - { type: arrow, from: [0, 0], to: <<typed.u>>, label: $u$, role: answer }
      - { type: arrow, from: [0, 0], to: <<typed.v>>, label: $v$, role: answer }
  - prompt: Prove that $z = <<z>>$ is not in $K$, by giving any $y \in K^*$ with $y^\top z < 0$.
    check: conditions
    options: { rounding: true }
    label: $y$
    answer: <<witness>>
    conditions:
      - name: in the dual
        holds: g[1] typed.value[1] >= -g[2] typed.value[2] and h[1] typed.value[1] >= -h[2] typed.value[2]
        fail: Your $y^\top g_1$ and $y^\top g_2$ are $<<dot(typed.value, g)>>$ and $<<dot(typed.value, h)>>$. Neither may be negative.
      - name: obtuse to z
        holds: dot(typed.value, z) < 0
        fail: Your $y^\top z$ is $<<dot(typed.value, z)>>$, which is not negative.
    mistakes:
      - answer: <<-z>>
        feedback: The vector $-z$ is at an obtuse angle to $z$, but here it is not in $K^*$.
    draw:
      - { type: line, normal: <<typed.value>>, offset: 0, role: answer, dashed: true, legend: $y^\top x = 0$ }

hints:
  - A vector is in $K^*$ exactly when its products with $g_1$ and $g_2$ are not negative. On an edge, one of them is zero.
  - The vectors orthogonal to $(a, b)$ are the multiples of $(-b, a)$. The other generator decides the sign.
  - If some vector of $K^*$ has a negative product with $z$, then so has one of its generators.

solution: |
  **(a)** $K^*$ is the set where $y^\top g_1 \ge 0$ and $y^\top g_2 \ge 0$. The vectors orthogonal to $g_1$ are the multiples of
  $u = <<u>>$, and $u^\top g_2 = <<dot(u, h)>>$ is positive, so this is the right sign. Likewise $v = <<v>>$ is orthogonal to $g_2$
  and has $v^\top g_1 = <<dot(v, g)>>$.

  **(b)** We have $u^\top z = <<dot(u, z)>>$ and $v^\top z = <<dot(v, z)>>$, so take $y = <<witness>>$. Every point of $K$ has a
  nonnegative product with $y$, and $z$ does not.
