id: svm/two-points
version: 1
title: Solve a dual by hand
level: exam
variables: [a]

parameters:
  q: integer(-2, 2, 2)
  d: choose([[1, 1], [1, -1], [-1, 1], [2, 0], [0, -2], [1, 2], [-2, 1], [2, 2], [-2, 2]])
  share: choose([1/4, 1/2, 3/4])
derived:
  p: q + d
  s: dot(d, d)
  dual: 2 a - s a^2/2
  hard: -at(diff(dual, a), [0])/at(diff(diff(dual, a), a), [0])
  C: 2 share/s
  w: C d
  low: -1 - dot(w, q)
  high: 1 - dot(w, p)

statement: |
  There are two points: $x_1 = <<p>>$ with $y_1 = +1$, and $x_2 = <<q>>$ with $y_2 = -1$. The classifier is
  $f(x) = w^\top x + b$, and the primal objective is $\tfrac12 \lVert w\rVert^2 + C(\xi_1 + \xi_2)$.

parts:
  - prompt: The dual's equality constraint makes $\alpha_1 = \alpha_2 = a$. Write the dual objective, which is to be maximised, as a function of $a$.
    check: value
    label: $q(a)$
    answer: <<dual>>
    options: { domain: { a: [0, null] } }
    mistakes:
      - answer: <<a - s a^2/2>>
        feedback: The sum $\sum_i \alpha_i$ has two terms.
      - answer: <<2 a - s a^2>>
        feedback: The squared norm has a factor $\tfrac12$.
      - answer: <<2 a - dot(p + q, p + q) a^2/2>>
        feedback: The labels enter $\sum_i \alpha_i y_i x_i$, so it is a difference of the two points.
  - prompt: What is the least $C$ for which the optimal slacks are both zero?
    check: value
    label: $C$
    answer: <<hard>>
    follows: [dual]
    mistakes:
      - answer: <<2 hard>>
        feedback: $C$ bounds each multiplier, not their sum.
  - prompt: Now let $C = <<C>>$. Find the optimal $w$.
    check: value
    label: $w$
    answer: <<w>>
    mistakes:
      - answer: <<hard d>>
        feedback: That is the hard margin's $w$. Its multipliers break the bound $\alpha_i \le C$.
  - prompt: For this $C$, find all optimal $b$. Give an interval.
    check: value
    label: $b \in$
    answer: <<interval(low, high)>>
    follows: [w]
    mistakes:
      - answer: '<<interval(low, high, "()")>>'
        feedback: A point with $\alpha_i = C$ may also lie exactly on its edge of the band.
      - answer: <<interval(-high, -low)>>
        feedback: These fit $w^\top x - b$. In this course the offset is added.

hints:
  - The dual objective is $\sum_i \alpha_i - \tfrac12 \lVert \sum_i \alpha_i y_i x_i \rVert^2$, and $0 \le \alpha_i \le C$.
  - Maximise the parabola without the bound first. What happens when its peak lies beyond $C$?
  - A point with $\alpha_i = C$ gives only an inequality for $y_i f(x_i)$.

solution: |
  **(a)** Here $w = a(x_1 - x_2) = a\,<<d>>$, so $\lVert w\rVert^2 = <<s a^2>>$ and $q(a) = <<dual>>$.

  **(b)** The parabola peaks at $a = <<hard>>$. If $C$ is at least that, the bound changes nothing, and the solution is the hard margin's. A
  smaller $C$ gives a shorter $w$, which needs slack. So the least $C$ is $<<hard>>$.

  **(c)** Since $<<C>> < <<hard>>$, the parabola is still rising at $C$. So $a = C$ and $w = <<w>>$.

  **(d)** Both multipliers equal $C$, so the KKT conditions ask only for $y_i f(x_i) \le 1$. At $x_1$ that is $<<dot(w, p)>> + b \le 1$, and
  at $x_2$ it is $<<dot(w, q)>> + b \ge -1$. Hence $b \in <<interval(low, high)>>$. Throughout it, $\xi_1 + \xi_2 = <<high - low>>$.
