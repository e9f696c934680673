id: regression/normal-equations
version: 1
title: The normal equations

# Second differences are orthogonal to 1 and x, so they can serve as the errors.
parameters:
  X: sort(shuffle(range(-2, 4), 4))
  c: nonzero(-2, 2, 2)
  mix: integer(-1, 1, 2)
derived:
  A: "[[1, t] for t in X]"
  r: mix[1] [X[3] - X[2], X[1] - X[3], X[2] - X[1], 0] + mix[2] [0, X[4] - X[3], X[2] - X[4], X[3] - X[2]]
  Y: A * c + r
  G: transpose(A) * A
  right: transpose(A) * Y
  own: Y - A * typed.value
require:
  - 0 < max(abs(r)) <= 3
  - sum(X) != 0

statement: |
  Fit a line $f(x) = c_0 + c_1 x$ to these points by least squares. Row $i$ of the matrix $A$ is $(1, x_i)$.

  <<table(concat([["$i$", "$x_i$", "$y_i$"]], [[i, X[i], Y[i]] for i in range(len(X))]))>>

figure:
  description: The data points, numbered from left to right.
  x: { label: $x$, range: "<<[min(X) - 1, max(X) + 1]>>" }
  y: { label: $y$, range: "<<[min(Y) - 2, max(Y) + 2]>>" }
  marks:
    - { type: points, at: "<<transpose([X, Y])>>", labels: <<range(len(X))>>, members: <<range(len(X))>>, role: iterate }

parts:
  - prompt: Find the matrix of the normal equations.
    check: value
    label: $A^\top A$
    answer: <<G>>
    mistakes:
      - answer: <<[[G[2, 2], G[1, 2]], [G[1, 2], 4]]>>
        feedback: The column of ones comes first in $A$.
      - answer: <<[[4, sum(X)], [sum(X), sum(X)^2]]>>
        feedback: The last entry is the sum of the squares, not the square of the sum.
  - prompt: Find their right-hand side.
    check: value
    label: $A^\top y$
    answer: <<right>>
    mistakes:
      - answer: <<reverse(right)>>
        feedback: The column of ones comes first in $A$.
  - prompt: Find the least-squares line.
    points: 2
    check: value
    label: $(c_0, c_1)$
    answer: <<inv(G) * right>>
    follows: [G, right]
    conditions:
      - name: forces
        holds: sum(own) = 0
        fail: Your errors $y_i - f(x_i)$ are $<<own>>$. Their sum is $<<sum(own)>>$, not zero.
      - name: moments
        holds: dot(own, X) = 0
        fail: Your errors have $\sum_i r_i x_i = <<dot(own, X)>>$, not zero.
    mistakes:
      - answer: <<reverse(c)>>
        feedback: Give the constant first and the slope second.
    draw:
      - { type: line, normal: "<<[typed.value[2], -1]>>", offset: "<<typed.value[1]>>", role: answer }

hints:
  - Each entry of $A^\top A$ is the dot product of two columns of $A$.
  - Solve $A^\top A\, c = A^\top y$. As a check, the errors must add up to zero.

solution: |
  **(a)** The entries are the number of points, $\sum_i x_i$ and $\sum_i x_i^2$, so $A^\top A = <<G>>$.

  **(b)** The entries are $\sum_i y_i$ and $\sum_i x_i y_i$, so $A^\top y = <<right>>$.

  **(c)** The determinant is $<<det(G)>>$, and Cramer's rule gives $c_0 = <<det(G) c[1]>>/<<det(G)>> = <<c[1]>>$ and
  $c_1 = <<det(G) c[2]>>/<<det(G)>> = <<c[2]>>$. The errors $<<r>>$ are indeed orthogonal to both columns of $A$.
