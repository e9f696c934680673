id: penalty-barrier/central-path
version: 1
title: The central path and its gap
level: exam
variables: [x, y, epsilon]

parameters:
  b: integer(1, 4)
  c: choose([1, 2, 4])
  low: nonzero(-2, 3)
  tolerance: choose([1/10, 1/20, 1/50, 1/100])
derived:
  f: x^2 + c y
  path: "[(b + sqrt(b^2 + 2 epsilon))/2, low + epsilon/c]"
  e: 2 (b + 1)
  point: "[b + 1, low + e/c]"
  value: point[1]^2 + c point[2]
  bound: value - 2 e

statement: |
  To minimise $f = <<f>>$ subject to $x \ge <<b>>$ and $y \ge <<low>>$, the barrier method minimises

  $$B_\varepsilon = f - \varepsilon \log(<<x - b>>) - \varepsilon \log(<<y - low>>).$$

  Type $\varepsilon$ as `epsilon`.

parts:
  - prompt: Find the central path, for $\varepsilon > 0$.
    points: 2
    check: value
    fields:
      value: { label: "$(x, y)$", variables: [epsilon] }
    answer: <<path>>
    options: { domain: { epsilon: [0, null] } }
    mistakes:
      - answer: <<[b - path[1], path[2]]>>
        feedback: That root of the quadratic lies outside the feasible set, where the barrier is undefined.
  - prompt: Find the multiplier estimates of the two constraints for $\varepsilon = <<e>>$.
    check: value
    label: $(\lambda_1, \lambda_2)$
    answer: <<[e, c]>>
    conditions:
      - name: softened complementarity
        holds: typed.value = [e, c]
        fail: Find the point of the path for this $\varepsilon$. There each estimate has $\lambda_i g_i = -\varepsilon$.
    mistakes:
      - answer: <<-[e, c]>>
        feedback: The estimate is $-\varepsilon/g_i$, and $g_i$ is negative inside the feasible set.
  - prompt: Which lower bound $d(\lambda)$ on the optimal value do those estimates prove?
    check: value
    label: $d(\lambda)$
    answer: <<bound>>
    mistakes:
      - answer: <<value - e>>
        feedback: Each of the two inequalities adds $\varepsilon$ to the gap.
      - answer: <<value>>
        feedback: The value at a feasible point is an upper bound.
  - prompt: What is the largest $\varepsilon$ for which the duality gap $f - d(\lambda)$ on the path is at most $<<decimal(tolerance, 3)>>$?
    check: value
    label: $\varepsilon$
    answer: <<tolerance/2>>
    mistakes:
      - answer: <<tolerance>>
        feedback: The gap is $\varepsilon$ times the number of inequalities.

hints:
  - Set both partial derivatives to zero. One equation is quadratic, and only one of its roots is feasible.
  - On the central path $\lambda_i g_i = -\varepsilon$ for each constraint, and $d(\lambda) = f + \sum_i \lambda_i g_i$.

solution: |
  **(a)** $B_\varepsilon$ is convex. Its gradient vanishes where $2x(<<x - b>>) = \varepsilon$ and $<<expand(c (y - low))>> = \varepsilon$. With the root that
  exceeds $<<b>>$,

  $$x = <<path[1]>>, \qquad y = <<path[2]>>.$$

  **(b)** For $\varepsilon = <<e>>$ the point is $<<point>>$, where $g = <<[-1, -e/c]>>$. So $\lambda_i = -\varepsilon/g_i$ gives $<<[e, c]>>$.

  **(c)** There $f = <<value>>$, so $d(\lambda) = f - 2\varepsilon = <<bound>>$. The true optimal value, $<<b^2 + c low>>$, lies between the two.

  **(d)** The gap is $2\varepsilon$, so $\varepsilon = <<decimal(tolerance/2, 3)>>$.
