id: lqr/choose-weights
version: 1
title: Weights that meet a specification
level: exam
variables: [x, u, s]

parameters:
  a: integer(1, 3)
  margin: integer(1, 3)
  room: integer(1, 2)
  decay: integer(2, 4)
  turn: integer(1, 3)
derived:
  rate: a + margin
  limit: a + rate + room
  ratios: "[rate^2 - a^2, (rate + room)^2 - a^2]"
  valid: typed.Q >= 0 and typed.R > 0
  speed: sqrt(a^2 + typed.Q/typed.R) if valid else 0
  k: "[decay^2 + turn^2, 2 decay]"
  q: "[k[1]^2, k[2]^2 - 2 k[1]]"
  polynomial: s^2 + sqrt(abs(typed.value[2] + 2 sqrt(abs(typed.value[1])))) * s + sqrt(abs(typed.value[1]))
require:
  - turn <= decay

statement: |
  A designer chooses the weights, and the Riccati equation chooses the gain. In both parts the cost is
  $\int_0^\infty (x^\top Qx + Ru^2)\,dt$, and $u = -Kx$ is the optimal feedback.

parts:
  - prompt: >-
      For $\dot x = <<a * x + u>>$, give any $Q \ge 0$ and $R > 0$ for which the closed-loop pole is at most $<<-rate>>$,
      while $K \le <<limit>>$.
    points: 2
    check: conditions
    fields: { Q: { label: $Q$ }, R: { label: $R$ } }
    answer: { Q: <<mean(ratios)>>, R: 1 }
    conditions:
      - name: signs
        holds: valid
        fail: The weights need $Q \ge 0$ and $R > 0$.
      - name: fast enough
        holds: speed >= rate
        fail: <<"Your weights put the pole at $<<-speed>>$, to the right of $<<-rate>>$." if valid else "Without such weights there is no pole to test.">>
      - name: gentle enough
        holds: a + speed <= limit
        fail: Your weights give $K = <<a + speed>>$, which is above $<<limit>>$.
    mistakes:
      - answer: { Q: 1, R: <<mean(ratios)>> }
        when: valid and ratios[1] * typed.Q <= typed.R <= ratios[2] * typed.Q
        feedback: The weights are swapped. $Q$ is the price of the state, and $R$ that of the input.
  - prompt: >-
      For $\dot x_1 = x_2$, $\dot x_2 = u$ with $R = 1$, find the $Q = \operatorname{diag}(q_1, q_2)$ that puts the
      closed-loop poles at $<<-decay>> \pm <<"" if turn = 1 else turn>> i$.
    points: 2
    check: value
    label: $(q_1, q_2)$
    answer: <<q>>
    conditions:
      - name: poles
        holds: typed.value = q
        fail: <<"Your weights give the characteristic polynomial $<<polynomial>>$." if typed.value >= 0 else "A weight must not be negative.">>
    mistakes:
      - answer: <<k>>
        feedback: That is the gain. Now find the weights for which it is optimal.
      - answer: <<[k[1]^2, k[2]^2]>>
        feedback: In the bottom right entry of the Riccati equation, $A^\top P + PA$ also contributes.

hints:
  - For one state, solve the Riccati equation with letters. The pole depends only on $Q/R$.
  - For two states, the poles fix $K$, and $K$ is the last row of $P$. The diagonal of the Riccati equation then gives $Q$.

solution: |
  **(a)** With $A = <<a>>$ and $B = 1$, the stabilising root gives $K = <<a>> + \sqrt{<<a^2>> + Q/R}$ and the pole
  $-\sqrt{<<a^2>> + Q/R}$. The square root must lie between $<<rate>>$ and $<<rate + room>>$, so

  $$<<ratios[1]>> \le Q/R \le <<ratios[2]>>.$$

  One choice is $Q = <<mean(ratios)>>$ and $R = 1$.

  **(b)** The closed loop has the characteristic polynomial $s^2 + k_2s + k_1$, which must be $<<s^2 + k[2] * s + k[1]>>$.
  Since $K = B^\top P$ is the last row of $P$, the diagonal of the Riccati equation reads $q_1 - k_1^2 = 0$ and
  $q_2 + 2k_1 - k_2^2 = 0$. So $q_1 = <<q[1]>>$ and $q_2 = <<q[2]>>$.
