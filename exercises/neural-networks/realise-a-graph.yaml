id: neural-networks/realise-a-graph
version: 1
title: Weights for a graph
variables: [x]

# Both functions are linear between their kinks, so they agree on [0, 6] if they do at its ends and at every kink in it.
# A search for exact weights near rounded ones stalls at the kinks. So a neuron typed in simple fractions is taken as
# exact, and any other may be off by what a unit in the third digit of its weights can cause.
parameters:
  kinks: sort(shuffle(range(1, 5), 2))
  slopes: shuffle(range(-2, 2), 3)
  c: integer(-2, 2)
derived:
  starts: concat([0], kinks)
  knots: concat(starts, [6])
  v: slopes - [0, slopes[1], slopes[2]]
  heights: "[c + dot(v, max(t - starts, 0)) for t in knots]"
  corners: "[knots, heights]'"
  typedKinks: "[min(max(-typed.b[j]/typed.w[j], 0), 6) if abs(typed.w[j]) > 0 else 0 for j in range(3)]"
  places: concat(knots, typedKinks)
  wanted: "[c + dot(v, max(t - starts, 0)) for t in places]"
  got: "[typed.c + dot(typed.v, max(t typed.w + typed.b, 0)) for t in places]"
  neurons: "[typed.w, typed.b, typed.v]'"
  units: "[[0 if tidy(n) or abs(e) <= 0 else 10^(floor(log(abs(e))/log(10)) - 2) for e in n] for n in neurons]"
  shifts: "[units * [t, 1, 0] for t in places]"
  reach: "[max(places[i] typed.w + typed.b + shifts[i], 0) for i in range(7)]"
  allowance: "[dot(abs(typed.v), min(shifts[i], reach[i])) + dot(units'[3], reach[i]) for i in range(7)]"
  excess: abs(got - wanted) - min(allowance + (0 if tidy(typed.c) else abs(typed.c)/100), 2/5)
  worst: argmax(excess)
require:
  - slopes[1] != 0
  - max(abs(heights)) <= 5

statement: |
  The graph of $f$ on $[0, 6]$ joins the points <<words(corners)>> by straight lines. A network with three ReLU neurons computes

  $$g(x) = c + \sum_{j=1}^3 v_j \max(0,\, w_j x + b_j).$$

figure:
  description: The graph of f, made of three straight pieces.
  x: { label: $x$, range: [-0.5, 6.5] }
  y: { label: $y$, range: "<<[min(heights) - 2, max(heights) + 2]>>" }
  marks:
    - { type: path, through: <<corners>>, dots: true, role: objective, legend: $f$ }

parts:
  - prompt: Give any weights for which $g = f$ on all of $[0, 6]$. Type fractions, or at least three significant digits.
    points: 3
    check: conditions
    fields: { w: { label: $w$ }, b: { label: $b$ }, v: { label: $v$ }, c: { label: $c$ } }
    answer: { w: [1, 1, 1], b: <<-starts>>, v: <<v>>, c: <<c>> }
    conditions:
      - name: same function
        holds: max(excess) <= 10^-9
        fail: At $x = <<places[worst]>>$ your network gives $<<got[worst]>>$, but $f$ is $<<wanted[worst]>>$.
    mistakes:
      - answer: { w: [1, 1, 1], b: <<-starts>>, v: <<slopes>>, c: <<c>> }
        feedback: A neuron stays on to the right of its kink, so the next one must supply only the change of slope.
      - answer: { w: [1, 1, 1], b: <<starts>>, v: <<v>>, c: <<c>> }
        feedback: The kink of $\max(0, x + b)$ is at $x = -b$.
    draw:
      - type: path
        through: "<<[[t, got[argmin(abs(places - t))]] for t in sort(places)]>>"
        role: answer
        dashed: true
        legend: your $g$

hints:
  - The function $\max(0, x - t)$ is zero up to $t$ and has slope 1 from there on.
  - Work from left to right, with one neuron switching on where each piece begins.

solution: |
  The pieces begin at <<words(starts)>> and have the slopes <<words(slopes)>>. Let one neuron switch on at the start of each:
  $w = (1, 1, 1)$ and $b = <<-starts>>$. At $x = 0$ all three are zero, so $c = f(0) = <<c>>$.

  The first neuron supplies the first slope, and each of the others the change of slope at its kink:
  $<<slopes[2]>> - <<paren(slopes[1])>> = <<v[2]>>$ and $<<slopes[3]>> - <<paren(slopes[2])>> = <<v[3]>>$. So $v = <<v>>$.

  Many other weights give the same function: neurons can be reordered, rescaled, or made to face left.
