id: neural-odes/keeps-order
version: 1
title: A flow on the line keeps order

parameters:
  starts: sort(shuffle(range(-4, 4), 2))
  centre: integer(-2, 2)
  half: integer(1, 3)
  K: integer(1, 3)
  T: integer(1, 2)
derived:
  gap: starts[2] - starts[1]
  targets: centre + [half, -half]
  least: gap exp(-K T)

statement: |
  A neural ODE $\dot x = f(x, \theta(t))$ on the line runs from $t = 0$ to $T = <<T>>$. It should carry $a(0) = <<starts[1]>>$ to the target
  $<<targets[1]>>$, and $b(0) = <<starts[2]>>$ to the target $<<targets[2]>>$.

parts:
  - prompt: >-
      Suppose that $\lvert f(x, \theta) - f(\tilde x, \theta)\rvert \le K \lvert x - \tilde x\rvert$ at all times, with $K = <<K>>$.
      What is the least possible value of $b(T) - a(T)$?
    points: 2
    check: value
    label: Least gap
    answer: <<least>>
    mistakes:
      - answer: <<gap exp(K T)>>
        feedback: This is the largest possible gap.
      - answer: <<gap (1 - K T)>>
        feedback: This is one Euler step. In the flow, the gap closes more slowly as it gets smaller.
  - prompt: Why can no choice of bounded weights meet both targets?
    check: value
    choices:
      affine: The map from $x(0)$ to $x(T)$ is always affine.
      meet: The two paths would have to meet, and solutions that start apart never do.
      time: The time $T$ is too short; a longer one would do.
      width: The field has too few neurons; a wider one would do.
    answer: meet
    mistakes:
      - answer: affine
        feedback: A nonlinear field bends the line. Besides, an affine map could meet two targets.
      - answer: time
        feedback: Look at the sign of your bound on the gap. Does it depend on $T$?
      - answer: width
        feedback: A wider field may have a larger $K$. Does the sign of your bound on the gap depend on $K$?
  - prompt: >-
      The misfit is the mean, over the two points, of half the squared distance from the target at time $T$. Find its infimum over
      all Lipschitz fields, with any $K$.
    points: 2
    check: value
    label: Infimum
    answer: <<half^2/2>>
    mistakes:
      - answer: 0
        feedback: The points cannot change order, so they cannot both come close to their targets.
      - answer: <<half^2>>
        feedback: Take the mean of the two halved squares, with both points at their best common place.

hints:
  - Bound the derivative of the gap $d = b - a$ from below, in terms of $d$ itself.
  - For the infimum, minimise the misfit over all end points with $a(T) \le b(T)$.

solution: |
  **(a)** While the gap $d = b - a$ is positive, $\dot d = f(b) - f(a) \ge -Kd$, so $e^{Kt} d$ does not decrease. Hence

  $$d(T) \ge e^{-KT} d(0) = <<gap exp(formula(-K T))>> \approx <<decimal(least, 3)>>,$$

  with equality for $f = -Kx$.

  **(b)** The targets need $d(T) = <<-2 half>>$. But $d$ is continuous, so it would have to pass through zero, which the bound forbids for every $K$ and $T$.

  **(c)** The misfit is convex in the end points, and its free minimum breaks $a(T) \le b(T)$. So the best under that constraint has
  $a(T) = b(T)$, midway between the targets, at $<<centre>>$. Each point then misses by $<<half>>$, and the misfit is
  $\frac12 \cdot <<half>>^2 = <<half^2/2>>$. A field that contracts strongly towards $<<centre>>$ comes as close to this as we like.
