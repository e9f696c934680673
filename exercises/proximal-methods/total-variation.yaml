id: proximal-methods/total-variation
version: 1
title: Denoising through the dual
level: exam

parameters:
  lambda: choose([2, 4])
  low: integer(2, 5)
  jump: nonzero(-3, 3)
  inner: integer(-1, 1, 2)
derived:
  D: "[[-1, 1, 0, 0], [0, -1, 1, 0], [0, 0, -1, 1]]"
  point: low + [0, 0, jump, jump]
  dual: "[inner[1], lambda sign(jump), inner[2]]"
  b: point + D' dual
  first: max(-lambda, min(lambda, D b/4))
  sums: "[sum(mean(b) - b[range(i)]) for i in range(3)]"
  yours: "[sum((typed.value - b)[range(i)]) for i in range(3)]"

statement: |
  For the signal $b = <<b>>$ and $\lambda = <<lambda>>$, minimise

  $$\tfrac12 \lVert x - b\rVert_2^2 + \lambda \lVert Dx\rVert_1,$$

  where $(Dx)_i = x_{i+1} - x_i$. A dual point $u$ has $\lvert u_i\rvert \le \lambda$, and gives $x = b - D^\top u$.

figure:
  description: The four samples of the signal.
  x: { label: sample, range: [0.5, 4.5] }
  y: { label: value, range: "<<[min(b) - 2, max(b) + 2]>>" }
  marks:
    - { type: points, at: "<<[[i, b[i]] for i in range(4)]>>", role: neutral, legend: $b$ }

parts:
  - prompt: Take one step of dual proximal gradient from $u = 0$, with step $\tfrac14$.
    check: value
    label: $u$
    answer: <<first>>
    mistakes:
      - answer: <<-first>>
        feedback: The gradient of $\tfrac12 \lVert b - D^\top u\rVert_2^2$ is $-Dx$, so the step adds a multiple of $Dx$.
      - answer: <<D b/4>>
        feedback: That is the gradient step. It still has to be clipped to $[-\lambda, \lambda]$.
  - prompt: Find the solution $x$, given that $x_1 = x_2$ and $x_3 = x_4$ but it is not constant.
    points: 2
    check: value
    label: $x$
    answer: <<point>>
    draw:
      - { type: path, through: "<<[[i, typed.value[i]] for i in range(4)]>>", dots: true, role: answer, legend: your $x$ }
    conditions:
      - name: mean
        holds: sum(typed.value) = sum(b)
        fail: Any $b - D^\top u$ has the same sum as $b$, which is $<<sum(b)>>$. Yours is $<<sum(typed.value)>>$.
      - name: jump
        holds: yours[2] = dual[2]
        fail: Your $x$ needs $u_2 = <<yours[2]>>$. At a jump, $u_i$ must be $\lambda$ times the jump's sign.
    mistakes:
      - answer: <<point + dual[2] [-1, -1, 1, 1]/2>>
        feedback: Those are the means of the two halves. The penalty also pulls them towards each other.
  - prompt: Find the least $\lambda$ for which the solution is constant.
    check: value
    label: $\lambda$
    answer: <<max(abs(sums))>>
    conditions:
      - name: large enough
        holds: typed.value >= max(abs(sums))
        fail: With that $\lambda$, the $u$ that gives the constant signal is outside the box.
      - name: least
        holds: typed.value <= max(abs(sums))
        fail: The solution is constant for a smaller $\lambda$ too.
    mistakes:
      - answer: <<max(abs(D b))>>
        feedback: It is the dual point of the constant signal that must fit in the box, not the differences of $b$.

hints:
  - The equation $x = b - D^\top u$ says that $u$ is the running sum of $x - b$.
  - At an upward jump $u_i = \lambda$, and at a downward one $u_i = -\lambda$. A constant solution is the mean of $b$.

solution: |
  **(a)** At $u = 0$ we have $x = b$ and $Dx = <<D b>>$. A quarter of that, clipped to $[-<<lambda>>, <<lambda>>]$, is $u = <<first>>$.

  **(b)** The halves of $b$ have means $<<mean(b[[1, 2]])>>$ and $<<mean(b[[3, 4]])>>$. With $u_2 = <<dual[2]>>$, each moves $\lambda/2 = <<lambda/2>>$ towards the other, so
  $x = <<point>>$. The running sums of $x - b$ are $u = <<dual>>$, which is in the box and so confirms it.

  **(c)** The constant must be the mean, $<<mean(b)>>$. The running sums of $x - b$ are then $u = <<sums>>$, which fit in the box from $\lambda = <<max(abs(sums))>>$ on.
