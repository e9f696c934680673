id: controllability/bounded-steps
version: 1
title: Reachable sets in discrete time

parameters:
  A: integer(-2, 2, 2, 2)
  B: nonzero(-2, 2, 2)
  u: shuffle([-1, -1/2, 1/2, 1], 2)
derived:
  AB: A * B
  corners: "[AB + B, AB - B, -AB - B, B - AB]"
  target: u[1] * AB + u[2] * B
  weights: "[(A * AB)[1], AB[1], B[1]]"
  reached: typed.value[1] * AB + typed.value[2] * B
require:
  - abs(det([B, AB])) >= 2 and max(abs(AB)) <= 3 and min(weights) * max(weights) < 0

statement: |
  The system $x_{k+1} = Ax_k + Bu_k$ starts at $x_0 = 0$, and its input is bounded by $\lvert u_k \rvert \le 1$. Here

  $$A = <<A>>, \quad B = <<column(B)>>.$$

figure:
  description: The segment from −B to B, which is reachable in one step, and the target.
  x: { label: first state, range: [-6, 6] }
  y: { label: second state, range: [-6, 6] }
  equal: true
  marks:
    - { type: path, through: "<<[-B, B]>>", role: first, legend: reachable in one step }
    - { type: points, at: "<<[target]>>", role: optimum, legend: target }

parts:
  - prompt: The states that can be reached in two steps fill a parallelogram. List its corners.
    check: value
    label: Corners
    answer: <<set(corners)>>
    mistakes:
      - answer: <<set([B, -B, AB, -AB])>>
        feedback: Those use only one of the two steps. At a corner, both inputs are at a bound.
    draw:
      - { type: points, at: <<typed.value>>, role: answer, legend: your corners }
  - prompt: Find the inputs that reach the target $x_2 = <<target>>$.
    check: value
    label: $(u_0, u_1)$
    answer: <<u>>
    conditions:
      - name: arrival
        holds: reached = target
        fail: Your inputs lead to $x_2 = <<reached>>$.
    mistakes:
      - answer: <<reverse(u)>>
        feedback: The order is reversed. The earlier input is the one that $A$ acts on.
    draw:
      - { type: path, through: "<<[[0, 0], typed.value[1] * B, reached]>>", dots: true, role: answer, legend: your path }
  - prompt: How large can the first entry of $x_3$ be?
    check: value
    label: Maximum
    answer: <<sum(abs(weights))>>
    mistakes:
      - answer: <<abs(sum(weights))>>
        feedback: That is the best constant input. Each $u_k$ can have its own sign.

hints:
  - Apply the recursion twice to write $x_2$ in terms of $u_0$ and $u_1$.
  - A linear function of the inputs is largest when each has the sign of its coefficient.

solution: |
  **(a)** Two steps give $x_2 = ABu_0 + Bu_1$, with $AB = <<AB>>$. The corners $\pm AB \pm B$ are <<words(corners)>>.

  **(b)** The equations

  $$u_0 <<column(AB)>> + u_1 <<column(B)>> = <<column(target)>>$$

  give $u_0 = <<u[1]>>$ and $u_1 = <<u[2]>>$, both within the bound.

  **(c)** In $x_3 = A^2Bu_0 + ABu_1 + Bu_2$, the first entries of the three vectors are <<words(weights)>>. The inputs
  $<<sign(weights)>>$ give the sum of their absolute values, $<<sum(abs(weights))>>$.
