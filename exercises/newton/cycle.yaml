id: newton/cycle
version: 1
title: A start that cycles
level: exam
variables: [x]

# With u = x − c and f = sqrt(s + u²), Newton's step is u ↦ −u³/s.
parameters:
  c: nonzero(-4, 4)
  r: integer(2, 5)
derived:
  u: x - c
  f: sqrt(r^2 + u^2)
  map: c - u^3/r^2

statement: |
  The function $f(x) = <<f>>$ is strictly convex, with its minimum at $x^* = <<c>>$. Pure Newton's method is applied to it.

figure:
  description: The graph of f, a rounded V.
  x: { label: $x$, range: [-12, 12] }
  y: { label: $f(x)$, range: [0, 14] }
  marks:
    - { type: graph, formula: <<f>>, role: objective, legend: $f$ }

parts:
  - prompt: One step leads from $x$ to $N(x)$. Find $N(x)$ as a formula.
    check: value
    label: $N(x)$
    answer: <<map>>
    mistakes:
      - answer: <<x - f/diff(f, x)>>
        feedback: That step seeks a zero of $f$. To minimise, seek a zero of $f'$.
      - answer: <<map - x>>
        feedback: That is the step $-f'/f''$. Add it to $x$.
      - answer: <<2 x - map>>
        feedback: The step is $-f'/f''$, with a minus sign.
  - prompt: Give a start $x_0 \ne x^*$ from which the method cycles, with $x_2 = x_0$.
    points: 2
    check: conditions
    type: number
    label: $x_0$
    answer: <<c + r>>
    conditions:
      - name: it moves
        holds: typed.value != c
        fail: That is the minimiser, where the method stays put.
      - name: it returns
        # The only solutions of N(N(x)) = x besides x*.
        holds: (typed.value - c)^2 = r^2
        fail: Your start leads to $x_1 = <<at(map, typed.value)>>$ and $x_2 \approx <<decimal(at(map, at(map, typed.value)))>>$. A cycle must leave $x_0$ and come back.
    mistakes:
      - answer: <<r>>
        feedback: That is a distance from $x^*$. The function is not centred at $0$.
    draw:
      - type: path
        through: <<[[t, at(f, t)] for t in [typed.value, at(map, typed.value), at(map, at(map, typed.value))]]>>
        dots: true
        role: answer
        legend: two steps from your start
  - prompt: From which starts does the method converge? Give an interval, such as `(1, 2]`.
    check: value
    label: Starts
    answer: <<interval(c - r, c + r, "()")>>
    mistakes:
      - answer: <<interval(c - r, c + r)>>
        feedback: Follow the iterates from an end of your interval. Do they get any closer?
      - answer: <<interval(-inf, inf, "()")>>
        feedback: Convexity is not enough. Far out $f''$ is tiny, so the step is huge.

hints:
  - Write $u = <<u>>$. Then $f' = u/f$, and $f''$ simplifies to a constant over $f^3$.
  - By symmetry, look for a start that one step sends to its mirror image in $x^*$.
  - Compare $\lvert N(x) - x^*\rvert$ with $\lvert x - x^*\rvert$.

solution: |
  **(a)** With $u = <<u>>$ we have $f' = u/f$ and $f'' = <<r^2>>/f^3$. So $f'/f'' = u f^2/<<r^2>> = u + u^3/<<r^2>>$, and

  $$N(x) = x - \frac{f'}{f''} = <<map>>.$$

  **(b)** A step sends $u$ to $-u^3/<<r^2>>$, which is $-u$ when $u^2 = <<r^2>>$. So the method hops between $<<c - r>>$ and
  $<<c + r>>$, and either is such a start.

  **(c)** Each step multiplies $\lvert u\rvert$ by $u^2/<<r^2>>$. If $\lvert u\rvert < <<r>>$ that factor is below $1$ and keeps
  falling; otherwise it is at least $1$ for ever. The method converges exactly from $<<interval(c - r, c + r, "()")>>$.
