id: neural-odes/euler-limit
version: 1
title: The limit of many layers
variables: [N]

# The rate is never 1: the limit would be typed as 4e-3, which reads as 0.004.
parameters:
  rate: choose([-1, 1/2, 2, 3])
  kink: nonzero(-3, 3)
  lead: integer(1, 4)
derived:
  start: kink + lead
  two: kink + lead (1 + rate/2)^2
  general: kink + lead (1 + rate/N)^N

statement: |
  On the line, a residual network of $N \ge 2$ equal layers takes the steps $x_{k+1} = x_k + f(x_k)/N$ from $x_0 = <<start>>$, where

  $$f(x) = <<"-" if rate = -1 else rate>> \max(0,\, x <<signed(-kink)>>).$$

parts:
  - prompt: Find the output for $N = 2$.
    check: value
    label: $x_2$
    answer: <<two>>
    mistakes:
      - answer: <<kink + lead (1 + rate)^2>>
        feedback: With two layers the step is $\frac12$, not 1.
      - answer: <<start + rate lead>>
        feedback: Evaluate $f$ again after the first step.
  - prompt: Find the output as a formula in $N$.
    check: value
    label: $x_N$
    answer: <<general>>
    options: { domain: { N: [2, 50] } }
    mistakes:
      - answer: <<start (1 + rate/N)^N>>
        feedback: What each layer multiplies is the distance from the kink, not $x$ itself.
  - prompt: Find its limit as $N \to \infty$.
    check: value
    label: $x(1)$
    answer: <<kink + lead exp(rate)>>
    mistakes:
      - answer: <<lead exp(rate)>>
        feedback: This is the distance from the kink. Add the place of the kink.

hints:
  - Follow the distance $d_k$ of $x_k$ from the kink of $f$. Does the neuron ever switch off?
  - The limit is the solution of $\dot x = f(x)$ at time 1.

solution: |
  Put $d_k = x_k <<signed(-kink)>>$, so that $d_0 = <<lead>>$. While $d_k > 0$, a layer multiplies it by $<<1 + rate/N>>$. That is
  positive, so the neuron stays on.

  **(a)** The factor is $<<1 + rate/2>>$, so $d_2 = <<two - kink>>$ and $x_2 = <<two>>$.

  **(b)** After $N$ layers, $x_N = <<general>>$.

  **(c)** Since $(1 + a/N)^N \to e^a$, the limit is $<<kink + lead exp(formula(rate))>> \approx <<decimal(kink + lead exp(rate), 4)>>$.
  This is the solution of $\dot x = f(x)$ at time 1.
