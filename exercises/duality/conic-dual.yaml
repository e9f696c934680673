id: duality/conic-dual
version: 1
title: A conic dual
level: exam
variables: [x1, x2, x3, x4, y]

# A Pythagorean triple makes the ends of the dual's interval whole. Either cone may set the upper end.
parameters:
  triple: choose([[5, 3, 4], [5, 4, 3], [10, 8, 6], [13, 12, 5]])
  side: choose([-1, 1])
  middle: nonzero(-3, 3)
  shift: choose([-2, -1, 1, 2, 3])
  times: integer(1, 2)
derived:
  k: triple[3]
  c: "[triple[1], middle, side triple[2], middle + k + shift]"
  b: times k
  s: c - y [0, 1, 0, 1]
  feasible: interval(middle - k, min(middle + k, c[4]))
  best: feasible[2]
  p: times [c[1], k, -c[3], 0] if shift > 0 else [0, 0, 0, b]
  onCone: >-
    "$s_4 > 0$, so $x_4 = 0$ and $x_2 = <<b>>$. The block $(s_1, s_2, s_3)$ is on the boundary of its cone, and the only vectors of the cone perpendicular to it are multiples of $(s_1, -s_2, -s_3)$."
  onOrthant: >-
    "$(s_1, s_2, s_3)$ is inside its cone, and the only vector of the cone perpendicular to it is zero. The equation then gives $x_4$."
require:
  - c[4] != 0

statement: |
  Consider

  $$\begin{aligned}
  \text{minimise}\quad & <<dot(c, [x1, x2, x3, x4])>> \\
  \text{subject to}\quad & x_2 + x_4 = <<b>> \\
  & \sqrt{x_2^2 + x_3^2} \le x_1, \quad x_4 \ge 0.
  \end{aligned}$$

  This is $\min c^\top x$ subject to $Ax = b$ and $x \in K$, where $K$ is a second-order cone times a half-line. Its dual
  maximises $b \cdot y$ over the numbers $y$ with $s = c - A^\top y \in K^*$.

parts:
  - prompt: Write $s$ in terms of $y$.
    check: value
    fields:
      value: { label: $s$, variables: [y] }
    answer: <<s>>
    mistakes:
      - answer: <<2 c - s>>
        feedback: That is $c + A^\top y$. The conic dual is written with the opposite sign of the multiplier.
  - prompt: Which $y$ are feasible for the dual? Give an interval, such as `[-1, 2]`.
    points: 2
    check: value
    label: $y \in$
    answer: <<feasible>>
    mistakes:
      - answer: <<interval(middle - k, middle + k)>>
        feedback: The half-line has a dual cone too, which constrains $s_4$.
      - answer: <<interval(-inf, min(middle, c[4]), "(]")>>
        feedback: Only the last entry of $s$ belongs to an orthant. The first three must lie in a second-order cone.
      - answer: <<interval(-inf, c[4], "(]")>>
        feedback: That is the condition on $s_4$ alone. The first three entries must lie in a second-order cone.
      - answer: <<interval(middle - c[1], min(middle + c[1], c[4]))>>
        feedback: The norm that $s_1$ bounds includes $s_3$.
  - prompt: Find the dual's optimal value.
    check: value
    label: $d^*$
    answer: <<b best>>
    follows: [feasible]
    mistakes:
      - answer: <<b (middle - k)>>
        feedback: The dual is a maximisation.
      - answer: <<best>>
        feedback: That is the best $y$. The value is $b \cdot y$.
  - prompt: At the optimum $x^\top s = 0$. Use this to find the solution $(x_1, x_2, x_3, x_4)$ of the original problem.
    check: value
    label: $x^*$
    answer: <<p>>
    conditions:
      - name: the equation
        holds: typed.value[2] + typed.value[4] = b
        fail: Your point has $x_2 + x_4 = <<typed.value[2] + typed.value[4]>>$.
      - name: the cone
        holds: norm(typed.value[[2, 3]]) <= typed.value[1] and typed.value[4] >= 0
        fail: Your point is not in $K$. It has $\sqrt{x_2^2 + x_3^2} = <<norm(typed.value[[2, 3]])>>$, $x_1 = <<typed.value[1]>>$ and $x_4 = <<typed.value[4]>>$.
      - name: no gap
        holds: dot(c, typed.value) = dot(c, p)
        fail: Its cost is $<<dot(c, typed.value)>>$, which is not the dual's optimal value.

hints:
  - Both cones are their own duals, so $s$ must satisfy the same two inequalities as $x$.
  - Each block of $x$ is perpendicular to its block of $s$. Is that block of $s$ inside its cone, or on the boundary?

solution: |
  **(a)** $A = (0, 1, 0, 1)$, so $s = <<s>>$.

  **(b)** $K^* = K$. The second-order cone asks for $<<s[2]^2>> + <<c[3]^2>> \le <<c[1]^2>>$, that is
  $<<middle - k>> \le y \le <<middle + k>>$. The half-line asks for $y \le <<c[4]>>$. Together, $y \in <<feasible>>$.

  **(c)** $<<b y>>$ is largest at $y = <<best>>$, so $d^* = <<b best>>$.

  **(d)** There $s = <<at(s, best, y)>>$. Now <<onCone if shift > 0 else onOrthant>> So $x^* = <<p>>$, whose cost is
  $<<dot(c, p)>>$ too.
