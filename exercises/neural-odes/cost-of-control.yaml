id: neural-odes/cost-of-control
version: 1
title: Training as optimal control
level: exam

parameters:
  starts: sort(shuffle(range(-3, 3), 2))
  drawn: nonzero(-2, 2)
  spread: nonzero(-2, 2)
  T: integer(1, 3)
  alpha: integer(1, 3)
derived:
  shift: (T + alpha) drawn
  best: shift/(T + alpha)
  moves: shift + [spread, -spread]
  targets: starts + moves
  misses: T best - moves
  cost: dot(misses, misses)/4 + alpha T best^2/2

statement: |
  The simplest residual network on the line only shifts: $x_{k+1} = x_k + h \theta_k$ for $k = 0, \dots, N - 1$, with $Nh = T = <<T>>$.
  It should carry $<<starts[1]>>$ to $y^1 = <<targets[1]>>$ and $<<starts[2]>>$ to $y^2 = <<targets[2]>>$. With $\alpha = <<alpha>>$, training minimises

  $$J = \frac12 \sum_{i=1}^2 \tfrac12 (x_N^i - y^i)^2 + \frac\alpha2\, h \sum_k \theta_k^2.$$

parts:
  - prompt: The optimal $\theta_k$ is the same in every layer. Find it.
    points: 2
    check: value
    label: $\theta_k$
    answer: <<best>>
    conditions:
      - name: stationary
        holds: (T + alpha) typed.value = shift
        fail: With this control the gradient $\partial J/\partial\theta_k$ is $h$ times $<<(T + alpha) typed.value - shift>>$, not zero.
    mistakes:
      - answer: <<shift/T>>
        feedback: This minimises the misfit alone. The control has a cost too.
      - answer: <<2 shift/(2 T + alpha)>>
        feedback: The misfit is the mean over the two points, not their sum.
  - prompt: Find the least cost.
    check: value
    label: $J$
    answer: <<cost>>
    follows: [best]
    mistakes:
      - answer: <<dot(misses, misses)/4>>
        feedback: This is the misfit. Add the cost of the control.
  - prompt: What does the least cost tend to as $\alpha \to 0$?
    check: value
    label: Limit
    answer: <<spread^2/2>>
    mistakes:
      - answer: 0
        feedback: One control moves both points by the same amount, but they need different shifts.

hints:
  - The field does not depend on $x$, so each point's costate is the same in all layers.
  - Set $\partial J/\partial\theta_k = h (p^1 + p^2) + \alpha h \theta_k$ to zero, with $p^i = (x_N^i - y^i)/2$.

solution: |
  **(a)** Since $f_x = 0$, the costates $p^i = (x_N^i - y^i)/2$ are constant, and $\partial J/\partial\theta_k = 0$ gives
  $\alpha\theta_k = -(p^1 + p^2)$ for every $k$. A constant $\theta$ shifts both points by $T\theta$. They need the shifts <<words(moves)>>, with
  mean $<<shift>>$, so $\alpha\theta = <<shift>> - T\theta$ and $\theta = <<shift>>/<<T + alpha>> = <<best>>$. As $J$ is convex, this is the minimum.

  **(b)** The errors $x_N^i - y^i$ are <<words(misses)>>, so the misfit is $<<dot(misses, misses)/4>>$. The control costs
  $\frac\alpha2 T\theta^2 = <<alpha T best^2/2>>$. Together they make $J = <<cost>>$.

  **(c)** A free control shifts by the mean, $<<shift>>$. Each point still misses by $<<abs(spread)>>$, so the limit is $<<spread^2/2>>$.
