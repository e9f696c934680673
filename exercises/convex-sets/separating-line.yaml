id: convex-sets/separating-line
version: 1
title: Separate a triangle from a ball
variables: [x, y]

# The triangle lies beyond the line aᵀx = level, which clears the ball.
parameters:
  shape: integer(1, 3)
  r: integer(1, 2)
  a: choose([[1, 1], [1, -1], [-1, 1], [-1, -1], [1, 2], [2, -1], [-2, 1], [-1, -2], [2, 1], [1, -2]])
  P: integer(-5, 5, 3, 2)
  c: shuffle(choose([[3, 4], [-3, 4], [3, -4], [-3, -4], [5, 12], [-5, 12], [5, -12], [-6, -8], [6, -8]]))
derived:
  p: "[1, 2, inf][shape]"
  q: "[inf, 2, 1][shape]"
  ball: "[abs(x) + abs(y) <= r, x^2 + y^2 <= r^2, max(abs(x), abs(y)) <= r][shape]"
  top: r norm(a, q)
  heights: P a
  b: floor(top) + 1
  support: r norm(c, q)
  best: "[[r sign(c[i]) if i = argmax(abs(c)) else 0 for i in range(2)], r c/norm(c, 2), r sign(c)][shape]"
require:
  - b < min(heights) <= b + 2
  - abs(det([P[2] - P[1], P[3] - P[1]])) >= 6
  - max([max(min(row), -max(row)) for row in P']) <= r

statement: |
  Let $B = \{x \in \mathbb{R}^2 : \lVert x \rVert_{<<p>>} \le <<r>>\}$, and let $T$ be the triangle with corners
  $<<P[1]>>$, $<<P[2]>>$ and $<<P[3]>>$.

figure:
  description: The ball B round the origin and the triangle T, which do not meet.
  x: { label: $x_1$, range: [-6, 6] }
  y: { label: $x_2$, range: [-6, 6] }
  equal: true
  marks:
    - { type: region, constraints: "<<[ball]>>", role: first, legend: ball $B$ }
    - { type: polygon, through: <<P>>, role: second, legend: triangle $T$ }

parts:
  - prompt: For $c = <<c>>$, find the $\beta$ for which the line $c^\top x = \beta$ supports $B$, with $c^\top x \le \beta$ on $B$.
    check: value
    label: $\beta$
    answer: <<support>>
    conditions:
      - name: bounds B
        holds: typed.value >= support
        fail: Some points of $B$ have $c^\top x > <<typed.value>>$.
      - name: touches B
        holds: typed.value <= support
        fail: The line $c^\top x = <<typed.value>>$ does not touch $B$.
    mistakes:
      - answer: <<r norm(c, p)>>
        feedback: You measured $c$ in the norm of the ball. The greatest value of $c^\top x$ is given by the dual norm.
      - answer: <<support/r>>
        feedback: That is the answer for the ball of radius $1$.
  - prompt: Give any $a$ and $b$ such that $a^\top x < b$ on $B$ and $a^\top x > b$ on $T$.
    points: 2
    check: conditions
    fields:
      a: { label: $a$ }
      b: { label: $b$ }
    answer: { a: <<a>>, b: <<b>> }
    conditions:
      - name: ball
        holds: r norm(typed.a, q) < typed.b
        fail: On $B$, your $a^\top x$ reaches $<<r norm(typed.a, q)>>$, which is not below $b = <<typed.b>>$.
      - name: triangle
        holds: min(P typed.a) > typed.b
        fail: At the corner $<<P[argmin(P typed.a)]>>$, your $a^\top x$ is $<<min(P typed.a)>>$, which is not above $b = <<typed.b>>$.
    mistakes:
      - answer: { a: <<-a>>, b: <<-b>> }
        when: max(P typed.a) < typed.b < -r norm(typed.a, q)
        feedback: Your line does separate the sets, but the sides are swapped. The normal must point towards $T$.
    draw:
      - { type: line, normal: <<typed.a>>, offset: <<-typed.b>>, role: answer, legend: your line }

hints:
  - The greatest value of $c^\top x$ on the ball $\lVert x \rVert_p \le r$ is $r \lVert c \rVert_q$, where $1/p + 1/q = 1$.
  - Sketch a line between the sets, and take $a$ at a right angle to it. A linear function is least on $T$ at a corner.

solution: |
  **(a)** The dual of the $<<p>>$-norm is the $<<q>>$-norm, so the greatest value of $c^\top x$ on $B$ is
  $\beta = <<r if r > 1 else "">>\lVert c \rVert_{<<q>>} = <<support>>$. The line touches $B$ at $<<best>>$.

  **(b)** The picture suggests $a = <<a>>$. On $B$, $a^\top x$ is at most $<<r if r > 1 else "">>\lVert a \rVert_{<<q>>} = <<top>>$. At the
  corners of $T$ it takes the values $<<heights>>$, so on all of $T$ it is at least $<<min(heights)>>$. Any $b$ strictly
  between the two will do, such as $b = <<b>>$.
