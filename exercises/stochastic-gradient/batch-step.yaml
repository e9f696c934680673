id: stochastic-gradient/batch-step
version: 1
title: A step with a mini-batch
level: warm-up
variables: [w, c]

parameters:
  t: sort(shuffle([-2, -1, 1, 2, 3], 4))
  z: integer(-3, 4, 4)
  p: nonzero(-2, 2, 2)
  batch: sort(shuffle(range(4), 2))
  step: choose([1/2, 1/4, 1/5, 1/10])
derived:
  r: p[1] t + p[2] - z
  gradients: "[r[i] [t[i], 1] for i in range(4)]"
  G: mean(gradients[batch])
  full: mean(gradients)
  next: p - step G
require:
  - all([abs(e) > 0 and abs(e) < 6 for e in r]) and norm(G - full, 2) > 0 and norm(G, 2) > 0 and norm(full, 2) > 0

statement: |
  A line $z = w t + c$ is fitted to four points by minimising the mean of the terms
  $f_i(w, c) = \tfrac12 (w t_i + c - z_i)^2$.

  <<table([concat(["$i$"], range(4)), concat(["$t_i$"], t), concat(["$z_i$"], z)])>>

  Stochastic gradient descent stands at $(w, c) = <<p>>$, and draws the mini-batch $\{<<batch[1]>>, <<batch[2]>>\}$.

figure:
  description: The four data points and the current line.
  x: { label: $t$, range: [-3, 4] }
  y: { label: $z$, range: [-6, 7] }
  marks:
    - { type: line, normal: "<<[p[1], -1]>>", offset: "<<p[2]>>", role: iterate, legend: the current line }
    - { type: points, at: "<<[t, z]'>>", labels: ["1", "2", "3", "4"], role: first, legend: data }

parts:
  - prompt: Find the mini-batch's estimate of the gradient with respect to $(w, c)$.
    check: value
    label: $G$
    answer: <<G>>
    mistakes:
      - answer: <<2 G>>
        feedback: That is the sum of the two gradients. Average them, as the objective averages its terms.
      - answer: <<full>>
        feedback: That is the gradient of all four terms. Use only those in the batch.
      - answer: <<-G>>
        feedback: The residual is the prediction minus the data, $w t_i + c - z_i$.
  - prompt: Take the step, with $\alpha = <<step>>$.
    check: value
    label: $(w, c)$
    answer: <<next>>
    follows: [G]
    mistakes:
      - answer: <<p + step G>>
        feedback: Step against the gradient.
    draw:
      - { type: line, normal: "<<[typed.value[1], -1]>>", offset: "<<typed.value[2]>>", role: answer, legend: your new line }
  - prompt: At $<<p>>$, what is the expectation of $G$ over all equally likely batches of two?
    check: value
    label: $\mathbb{E}\,G$
    answer: <<full>>
    mistakes:
      - answer: <<4 full>>
        feedback: The objective is the mean of the four terms, not their sum.
      - answer: <<G>>
        feedback: That is the value for one batch. Average over all of them.

hints:
  - By the chain rule, $\nabla f_i$ is the residual $w t_i + c - z_i$ times the vector $(t_i, 1)$.
  - Every term is equally likely to be in the batch, so there is no need to list the batches.

solution: |
  With the residuals $r_i = w t_i + c - z_i$, the gradients are $\nabla f_i = r_i\,(t_i, 1)$:

  <<table(concat([["$i$", "$r_i$", "gradient"]], [[i, r[i], gradients[i]] for i in range(4)]))>>

  **(a)** The mean of rows $<<batch[1]>>$ and $<<batch[2]>>$ is $G = <<G>>$.

  **(b)** $<<p>> - <<step>> <<G>> = <<next>>$.

  **(c)** The estimate is unbiased, so its expectation is the mean of all four rows, $<<full>>$.
