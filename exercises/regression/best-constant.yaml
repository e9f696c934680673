id: regression/best-constant
version: 1
title: One number, four losses
level: warm-up

# Four readings lie within delta of Huber's fit, and their errors balance the outlier's capped pull.
parameters:
  centre: integer(5, 15)
  side: choose([1, -1])
  near: choose([[-3, -2, -1, 3], [-2, -2, -1, 2], [-3, -1, -1, 2], [-3, -3, 1, 2]])
  far: choose([13, 18, 23])
  order: shuffle(range(5))
derived:
  Y: centre + side concat(near, [far])[order]
  outlier: centre + side far
  pull: sum([max(-3, min(3, t - typed.value)) for t in Y])

statement: |
  Five readings of one quantity are $y = <<Y>>$. We fit a constant $c$, with errors $r_i = y_i - c$.

parts:
  - prompt: Which $c$ minimises $\sum_i r_i^2$?
    check: value
    label: $c$
    answer: <<mean(Y)>>
    conditions:
      - name: balance
        holds: sum(Y - typed.value) = 0
        fail: Your errors add up to $<<sum(Y - typed.value)>>$, so their pulls do not balance.
  - prompt: Which $c$ minimises $\sum_i \lvert r_i\rvert$?
    check: value
    label: $c$
    answer: <<median(Y)>>
    mistakes:
      - answer: <<mean(Y)>>
        feedback: That is the mean. Under this loss a far reading pulls no harder than a near one.
  - prompt: Which $c$ minimises $\max_i \lvert r_i\rvert$?
    check: value
    label: $c$
    answer: <<(min(Y) + max(Y))/2>>
    mistakes:
      - answer: <<(max(Y) - min(Y))/2>>
        feedback: That is the size of the largest error, not the constant that achieves it.
  - prompt: Which $c$ minimises Huber's loss with $\delta = 3$? A reading costs $\tfrac12 r^2$ if $\lvert r\rvert \le \delta$, and $\delta\lvert r\rvert - \tfrac12\delta^2$ otherwise.
    check: value
    label: $c$
    answer: <<centre>>
    conditions:
      - name: balance
        holds: pull = 0
        fail: Clipped to $[-3, 3]$, your errors add up to $<<pull>>$.
    mistakes:
      - answer: <<centre + side mean(near)>>
        feedback: That is the mean without the outlier. Its pull is capped, but it is not zero.

hints:
  - At the best $c$ the pulls, which are the slopes of the loss at the errors, add up to zero.
  - For Huber's loss, guess which readings are farther than $\delta$ from $c$, solve, and check the guess.

solution: |
  **(a)** The errors must add up to zero, so $c$ is the mean, $<<mean(Y)>>$.

  **(b)** Each reading above $c$ pulls with $1$ and each below with $-1$, so $c$ is the median, $<<median(Y)>>$.

  **(c)** The worst errors are at $<<min(Y)>>$ and $<<max(Y)>>$. They are equal in size at $c = <<(min(Y) + max(Y))/2>>$.

  **(d)** Suppose that only the reading $<<outlier>>$ is farther than $3$ from $c$. It pulls with $<<3 side>>$, and the others add up to
  $<<sum(Y) - outlier>>$. The balance $<<sum(Y) - outlier>> - 4c <<signed(3 side)>> = 0$ gives $c = <<centre>>$. The errors are then
  $<<Y - centre>>$, which confirms the guess.
