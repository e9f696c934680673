id: stochastic-gradient/bias-and-variance
version: 1
title: Bias, variance and the floor

parameters:
  centre: integer(-3, 5)
  offsets: choose([[-1, -1, 2], [-2, 1, 1], [-3, 0, 3], [-2, -2, 4], [-3, -1, 1, 3], [-4, 0, 2, 2], [-2, -2, 2, 2], [-3, 1, 1, 1]])
  distance: choose([-8, -4, 4, 8])
  step: choose([1/2, 1/3, 1/4])
  share: choose([1/10, 1/20, 1/25, 1/50])
derived:
  a: centre + offsets
  start: centre + distance
  noise: mean([e^2 for e in offsets])
  q: 1 - step
  bias: q^2 distance
  variance: step^2 noise (1 + q^2)
  level: step noise/(2 - step)
  size: ceil(level/share - 1e-9)
require:
  - size > 1

statement: |
  Stochastic gradient descent minimises the mean of the terms $f_i(x) = \tfrac12 (x - a_i)^2$, where the $a_i$ are
  <<words(a)>>. It starts at $x_0 = <<start>>$ with the constant step $\alpha = <<step>>$. Each step draws one term, uniformly
  and independently of the others.

parts:
  - prompt: Find the variance of the gradient estimate, which is the same at every $x$.
    check: value
    label: $\sigma^2$
    answer: <<noise>>
    mistakes:
      - answer: <<noise len(a)/(len(a) - 1)>>
        feedback: Divide by $N$, not $N - 1$. These terms are the whole distribution, not a sample from it.
      - answer: <<noise + centre^2>>
        feedback: Subtract the mean before you square.
  - prompt: Find the bias after two steps.
    check: value
    label: $\mathbb{E}\,x_2 - x^*$
    answer: <<bias>>
    mistakes:
      - answer: <<centre + bias>>
        feedback: That is $\mathbb{E}\,x_2$. Subtract the minimiser.
      - answer: <<q distance>>
        feedback: That is the bias after one step.
      - answer: <<bias^2>>
        feedback: That is the squared bias.
      - answer: <<0>>
        feedback: The gradient estimate is unbiased, but the iterate still remembers its start.
  - prompt: Find the variance of $x_2$.
    check: value
    label: $V_2$
    answer: <<variance>>
    follows: [noise]
    mistakes:
      - answer: <<2 step^2 noise>>
        feedback: The second step also shrinks the noise that the first one added.
      - answer: <<step^2 noise (1 + q)>>
        feedback: Multiplying a random number by $1 - \alpha$ multiplies its variance by $(1 - \alpha)^2$.
  - prompt: Find the limit of $\mathbb{E}(x_k - x^*)^2$ as $k \to \infty$.
    check: value
    label: $V_\infty$
    answer: <<level>>
    follows: [noise]
    conditions:
      - name: fixed point
        holds: q^2 typed.value + step^2 noise = typed.value
        fail: One more step would turn a variance of $<<typed.value>>$ into $<<q^2 typed.value + step^2 noise>>$.
    mistakes:
      - answer: <<0>>
        feedback: The bias dies out, but a constant step keeps adding noise.
  - prompt: Now each step averages $b$ independent draws. What is the least $b$ that makes this limit at most $<<share>>$?
    check: value
    type: integer
    label: $b$
    answer: <<size>>
    follows: [level]
    conditions:
      - name: enough
        holds: typed.value share >= level
        fail: With that batch the limit is still above $<<share>>$.
      - name: least
        holds: (typed.value - 1) share < level
        fail: A smaller batch is enough.
    mistakes:
      - answer: <<ceil(sqrt(level/share))>>
        feedback: The mean of $b$ draws has $1/b$ of the variance of one, not $1/b^2$.

hints:
  - A step is $x_{k+1} = (1 - \alpha) x_k + \alpha a_i$, and $a_i$ is independent of $x_k$.
  - Take the expectation of that equation for the bias, and its variance for a recursion in $V_k$, with $V_0 = 0$.
  - In the limit the variance no longer changes from one step to the next.

solution: |
  The minimiser is the mean of the $a_i$, $x^* = <<centre>>$, and a step is $x_{k+1} = <<q>> x_k + <<step>> a_i$.

  **(a)** The estimate $x - a_i$ differs from $f'(x)$ by $x^* - a_i$, so
  $\sigma^2 = (<<join([e^2 for e in offsets], " + ")>>)/<<len(a)>> = <<noise>>$.

  **(b)** The bias starts at $<<distance>>$ and each step multiplies it by $<<q>>$, which gives $<<bias>>$.

  **(c)** $V_{k+1} = (1 - \alpha)^2 V_k + \alpha^2\sigma^2 = <<q^2>> V_k + <<step^2 noise>>$. From $V_0 = 0$ come
  $V_1 = <<step^2 noise>>$ and $V_2 = <<variance>>$.

  **(d)** The bias tends to zero, and the variance to the fixed point of that recursion, $V_\infty = <<level>>$.

  **(e)** A batch divides $\sigma^2$, and so the limit, by $b$. We need $b \ge <<level/share>>$, so $b = <<size>>$.
