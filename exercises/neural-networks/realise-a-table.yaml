id: neural-networks/realise-a-table
version: 1
title: Beyond an affine map
level: exam

# A search for exact weights near rounded ones stalls at the kinks. So a neuron typed in simple fractions is taken as
# exact, and any other may be off by what a unit in the third digit of its weights can cause.
parameters:
  base: integer(-1, 2)
  rise: nonzero(-2, 2, 2)
  twist: nonzero(-3, 3)
derived:
  X: "[[0, 0], [1, 0], [0, 1], [1, 1]]"
  flat: base + X rise
  y: flat + [0, 0, 0, twist]
  lift: -min(X rise)
  got: "[typed.c + dot(typed.v, max(typed.W * p + typed.b, 0)) for p in X]"
  neurons: "[concat(typed.W[j], [typed.b[j], typed.v[j]]) for j in range(2)]"
  units: "[[0 if tidy(n) or abs(e) <= 0 else 10^(floor(log(abs(e))/log(10)) - 2) for e in n] for n in neurons]"
  shifts: "[units * concat(p, [1, 0]) for p in X]"
  reach: "[max(typed.W * X[i] + typed.b + shifts[i], 0) for i in range(4)]"
  allowance: "[dot(abs(typed.v), min(shifts[i], reach[i])) + dot(units'[4], reach[i]) for i in range(4)]"
  excess: abs(got - y) - min(allowance + (0 if tidy(typed.c) else abs(typed.c)/100), 1/5)
  worst: argmax(excess)

statement: |
  We want a function with these values at the corners of the unit square.

  <<table([concat(["$x$"], X), concat(["$y$"], y)])>>

parts:
  - prompt: An affine function has the first three values. What is its value at $(1, 1)$?
    check: value
    label: Value
    answer: <<flat[4]>>
    mistakes:
      - answer: <<y[2] + y[3]>>
        feedback: Adding the values at $(1, 0)$ and $(0, 1)$ counts the constant term twice.
  - prompt: >-
      So a hidden layer is needed. Give any weights for which $g(x) = v^\top \max(0, Wx + b) + c$ has all four values.
      There are two neurons, each with a row of $W$. Type fractions, or at least three significant digits.
    points: 3
    check: conditions
    fields: { W: { label: $W$ }, b: { label: $b$ }, v: { label: $v$ }, c: { label: $c$ } }
    answer: { W: "<<[rise, [1, 1]]>>", b: "<<[lift, -1]>>", v: "<<[1, twist]>>", c: <<base - lift>> }
    conditions:
      - name: four values
        holds: max(excess) <= 10^-9
        fail: At $x = <<X[worst]>>$ your hidden neurons are $<<max(typed.W * X[worst] + typed.b, 0)>>$ and the output is $<<got[worst]>>$, not $<<y[worst]>>$.
    mistakes:
      - answer: { W: "<<[rise, [1, 1]]>>", b: [0, -1], v: "<<[1, twist]>>", c: <<base>> }
        feedback: The first neuron is cut off at a corner. To act as an affine function, it needs a bias that keeps it from going negative.

hints:
  - A neuron whose bias is large enough is on at all four corners, and so acts there as an affine function.
  - Find a second neuron that is on at $(1, 1)$ only, and let it make up the difference.

solution: |
  **(a)** From $(0, 0)$, a unit step in $x_1$ adds $<<rise[1]>>$ and one in $x_2$ adds $<<rise[2]>>$. An affine function would reach
  $<<base>> <<signed(rise[1])>> <<signed(rise[2])>> = <<flat[4]>>$, but the table asks for $<<y[4]>>$.

  **(b)** Give the first neuron the weights $<<rise>>$. With the bias $<<lift>>$ it is never cut off at a corner, so with $v_1 = 1$ and
  $c = <<base - lift>>$ it gives the affine function. The neuron $\max(0, x_1 + x_2 - 1)$ is 1 at $(1, 1)$ and 0 at the other corners, so
  it corrects the last value with $v_2 = <<y[4]>> - <<paren(flat[4])>> = <<twist>>$. Altogether

  $$\begin{gathered} W = <<[rise, [1, 1]]>>, \quad b = <<[lift, -1]>>, \\ v = <<[1, twist]>>, \quad c = <<base - lift>>. \end{gathered}$$
