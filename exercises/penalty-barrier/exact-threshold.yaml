id: penalty-barrier/exact-threshold
version: 1
title: When is the penalty exact?
level: core
variables: [x, y]

parameters:
  p: integer(-2, 3, 2)
  pull: shuffle([1, 2, 3, 4], 2)
  side: choose([-1, 1])
derived:
  c: p + [pull[1], side pull[2]]
  f: (x - c[1])^2 + (y - c[2])^2
  multipliers: 2 (c - p)
  largest: 2 max(pull)
  cap: sum(pull)
  dear: argmax(pull)
  point: c - max(-cap, min(cap, multipliers))/2

problem:
  kind: minimize
  variables: [x, y]
  objective: <<f>>
  constraints: <<[x <= p[1], y = p[2]]>>

statement: |
  Minimise $f = <<f>>$ subject to $g = <<x - p[1]>> \le 0$ and $h = <<y - p[2]>> = 0$. The solution is $<<p>>$. The exact penalty is

  $$E_\varepsilon = f + \frac1\varepsilon \bigl( \max(0, g) + \lvert h\rvert \bigr).$$

parts:
  - prompt: Find the multipliers $(\lambda, \mu)$ in $L = f + \lambda g + \mu h$.
    check: kkt/point
    given: { x: <<p>> }
    label: $(\lambda, \mu)$
    answer: <<multipliers>>
  - prompt: Find the largest $\varepsilon$ for which the solution minimises $E_\varepsilon$.
    check: value
    label: $\varepsilon$
    answer: <<1/largest>>
    mistakes:
      - answer: <<largest>>
        feedback: That is the threshold for the weight $1/\varepsilon$.
      - answer: <<1/(2 min(pull))>>
        feedback: The weight $1/\varepsilon$ must be at least every multiplier in absolute value, that of the equality too.
      - answer: <<1/(2 sum(pull))>>
        feedback: That is safe, but too cautious. Each constraint has its own term, so only the largest multiplier counts.
  - prompt: Find the minimiser of $E_\varepsilon$ for $\varepsilon = <<1/cap>>$.
    points: 2
    check: value
    label: $(x, y)$
    answer: <<point>>
    mistakes:
      - answer: <<p>>
        feedback: This $\varepsilon$ is above the threshold, so it pays to violate a constraint.
      - answer: <<c - cap sign(c - p)/2>>
        feedback: One coordinate has passed its kink, beyond which the slope of the penalty is different.

hints:
  - A unit of violation costs $1/\varepsilon$. What does it gain in $f$, for each constraint?
  - $E_\varepsilon$ is a function of $x$ plus a function of $y$. Each is least either at its kink or where its derivative vanishes.

solution: |
  **(a)** At the solution $\nabla f = <<-multipliers>>$, and the constraints' gradients are the unit vectors. So $(\lambda, \mu) = <<multipliers>>$.

  **(b)** The weight $1/\varepsilon$ must be at least $\lambda$ and at least $\lvert\mu\rvert$, so $\varepsilon \le <<1/largest>>$. At that
  threshold a violation still gains nothing.

  **(c)** The weight is $<<cap>>$. That exceeds $<<2 min(pull)>>$, so $<<[x, y][3 - dear]>>$ stays at its kink, $<<p[3 - dear]>>$. It is below
  $<<largest>>$, so $<<[x, y][dear]>>$ moves towards $<<c[dear]>>$ until

  $$<<2 ([x, y][dear] - c[dear])>> <<signed(cap sign(multipliers[dear]))>> = 0.$$

  The minimiser is $<<point>>$.
