id: convex-functions/constants
version: 1
title: Bound the curvature
variables: [x, y]

# The Hessian of q has eigenvalues `low` and `high`, with the eigenvector v for one of them.
parameters:
  v: choose([[1, 1], [1, -1], [1, 2], [2, -1], [2, 1], [1, -2]])
  low: integer(2, 6)
  gap: integer(1, 3)
  linear: nonzero(-4, 4)
  k: integer(1, 3)
  m: integer(1, 5)
  ends: sort(shuffle(range(1, 3), 2))
derived:
  high: low + gap dot(v, v)
  Q: low eye(2) + gap outer(v, v)
  q: expand([x, y] Q [x, y]/2 + linear x)
  h: k x^4 + m x^2
  second: diff(diff(h, x), x)
  least: 2 m
  greatest: 12 k ends[2]^2 + 2 m
  nearer: 12 k ends[1]^2 + 2 m
require:
  - mod(Q[1, 1], 2) = 0 and mod(Q[2, 2], 2) = 0

statement: |
  For each function, find the greatest $\mu$ and the least $L$ such that $\mu I \preceq \nabla^2 f \preceq L I$ on its domain.

parts:
  - prompt: $f(x, y) = <<q>>$ on $\mathbb{R}^2$.
    check: value
    fields:
      mu: { label: $\mu$ }
      L: { label: $L$ }
    answer: { mu: <<low>>, L: <<high>> }
    conditions:
      - name: lower bound
        holds: typed.mu <= low
        fail: The matrix $\nabla^2 f - \mu I$ has a negative eigenvalue for $\mu = <<typed.mu>>$.
      - name: upper bound
        holds: typed.L >= high
        fail: The matrix $L I - \nabla^2 f$ has a negative eigenvalue for $L = <<typed.L>>$.
      - name: tight
        holds: typed.mu >= low and typed.L <= high
        fail: One of your bounds is valid but can be improved.
    mistakes:
      - answer: { mu: <<low/2>>, L: <<high/2>> }
        feedback: The Hessian of $x^\top A x$ is $2A$, for a symmetric $A$.
      - answer: { mu: "<<min(Q[1, 1], Q[2, 2])>>", L: "<<max(Q[1, 1], Q[2, 2])>>" }
        feedback: The diagonal entries are the curvatures along the axes only. The extremes over all directions are the eigenvalues.
  - prompt: $f(x) = <<h>>$ on the interval $[<<-ends[2]>>, <<ends[1]>>]$.
    check: value
    fields:
      mu: { label: $\mu$ }
      L: { label: $L$ }
    answer: { mu: <<least>>, L: <<greatest>> }
    conditions:
      - name: lower bound
        holds: typed.mu <= least
        fail: Somewhere in the interval $f'' < <<typed.mu>>$.
      - name: upper bound
        holds: typed.L >= greatest
        fail: Somewhere in the interval $f'' > <<typed.L>>$.
      - name: tight
        holds: typed.mu >= least and typed.L <= greatest
        fail: One of your bounds is valid but can be improved.
    mistakes:
      - answer: { mu: <<nearer>>, L: <<greatest>> }
        feedback: You compared the two ends. The second derivative is least inside the interval.
      - answer: { mu: <<least>>, L: <<nearer>> }
        feedback: Check the left end of the interval too.

hints:
  - The constants are the least and the greatest eigenvalue that the Hessian has anywhere on the domain.
  - The eigenvalues of a $2 \times 2$ matrix add up to its trace and multiply to its determinant.
  - In one variable the only eigenvalue is $f''(x)$. Sketch it over the interval.

solution: |
  **(a)** The Hessian is the constant matrix $<<Q>>$, with trace $<<low + high>>$ and determinant $<<low high>>$. Its
  eigenvalues are therefore $\mu = <<low>>$ and $L = <<high>>$. The linear term plays no part.

  **(b)** Here $f''(x) = <<second>>$, which grows with $\lvert x \rvert$. It is least at $x = 0$, so $\mu = <<least>>$, and greatest at
  $x = <<-ends[2]>>$, so $L = <<greatest>>$. On the whole line there would be no $L$.
