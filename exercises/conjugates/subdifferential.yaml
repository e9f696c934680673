id: conjugates/subdifferential
version: 1
title: Slopes at a kink and at an edge
level: warm-up
variables: [x]

parameters:
  p: nonzero(-2, 2)
  a: integer(1, 4)
  b: nonzero(-3, 3)
  width: integer(1, 3)
derived:
  r: p + width
  smooth: x^2 + b x
  f: smooth + a abs(x - p)
  middle: 2p + b
  last: 2r + b + a
  best: min(r, p - sign(middle) max(abs(middle) - a, 0)/2)

statement: |
  Let $f(x) = <<f>>$ for $x \le <<r>>$, and $f(x) = \infty$ beyond. Type an interval as `[1, 2]` or `(-inf, 2]`.

parts:
  - prompt: Find $\partial f(<<p>>)$.
    check: value
    label: $\partial f(<<p>>)$
    answer: <<interval(middle - a, middle + a)>>
    mistakes:
      - answer: <<interval(-a, a)>>
        feedback: Those are the slopes of the absolute value alone. The smooth terms add their derivative to each.
      - answer: <<interval(middle - a, middle + a, "()")>>
        feedback: The one-sided derivatives are subgradients too, so the interval is closed.
  - prompt: Find $\partial f(<<r>>)$.
    check: value
    label: $\partial f(<<r>>)$
    answer: <<interval(last, inf, "[)")>>
    mistakes:
      - answer: <<interval(last, last)>>
        feedback: To the right $f$ is infinite, so other lines through this point stay below it too.
      - answer: <<interval(-inf, last, "(]")>>
        feedback: A line of smaller slope than the graph's rises above it just to the left.
  - prompt: Find the minimiser of $f$.
    check: value
    label: $x$
    answer: <<best>>
    conditions:
      - name: domain
        holds: typed.value <= r
        fail: $f(<<typed.value>>)$ is infinite.
      - name: optimal
        holds: typed.value = best
        fail: $0$ is not a subgradient at $<<typed.value>>$.
    mistakes:
      - answer: <<-b/2>>
        feedback: That minimises the smooth terms alone.

hints:
  - In one variable, the subdifferential runs from the left derivative to the right derivative.
  - Where the domain ends, the right derivative counts as $\infty$. A minimiser has $0 \in \partial f(x)$.

solution: |
  Left of the kink $f'(x) = <<2x + (b - a)>>$, and right of it $f'(x) = <<2x + (b + a)>>$.

  **(a)** At $<<p>>$ these give $\partial f(<<p>>) = <<interval(middle - a, middle + a)>>$.

  **(b)** The left derivative at $<<r>>$ is $<<last>>$. Any larger slope also gives a line below $f$, so $\partial f(<<r>>) = <<interval(last, inf, "[)")>>$.

  **(c)** <<"The interval in (a) holds $0$, so the kink is the minimiser" if best = p else "The slopes at the kink are positive, so we solve $f' = 0$ to its left" if best < p else "The interval in (b) holds $0$, so the edge is the minimiser" if best = r else "The slopes at the kink are negative, so we solve $f' = 0$ to its right">>: $x = <<best>>$.
