id: kernels/is-it-a-kernel
version: 1
title: Is it a kernel?
variables: [x, z]

# The first five candidates are kernels. Each impostor fails on its two points.
parameters:
  a: integer(2, 5)
  shown: shuffle(range(10), 4)
  which: integer(1, 3)
derived:
  candidates: "[x z + a, a x^2 z^2 + x z, exp(x + z), (x z + a)^3, cos(x - z), x z - a, abs(x - z), x + z + a, x z^2, exp((x - z)^2)]"
  reasons: >-
    ["is a sum of the linear kernel and a positive constant",
    "has the features $(\sqrt{<<a>>}\, x^2, x)$",
    "has the single feature $e^x$",
    "is a product of three kernels",
    "has the features $(\cos x, \sin x)$",
    "is not a kernel, since $K(0, 0) < 0$",
    "is not a kernel, since the points $0$ and $1$ give a Gram matrix with determinant $-1$",
    "is not a kernel, since $K(-<<a>>, -<<a>>) < 0$",
    "is not a kernel, since it is not symmetric",
    "is not a kernel, since the points $0$ and $1$ give a Gram matrix with determinant $1 - e^2$"]
  keys: '["A", "B", "C", "D"]'
  valid: "[keys[i] for i in range(4) if shown[i] <= 5]"
  K: "[(x z - a)^2, (x - z)^2 + a, x^2 + z^2 + a][which]"
  pair: "[[1, -1], [1, -1], [0, a]][which]"
  c: "[[1, -1], [1, -1], [a + 1, -1]][which]"
  G: "[[at(K, [s, t]) for t in pair] for s in pair]"
  own: "[[at(K, [s, t]) for t in typed.points] for s in typed.points]"
  form: dot(typed.c, own * typed.c)
require:
  - 1 <= len(valid) <= 3

statement: |
  In this exercise $x$ and $z$ are real numbers. A kernel is a symmetric function whose Gram matrices are all positive semidefinite.

parts:
  - prompt: Which of these functions are kernels?
    check: value
    choices:
      A: $<<candidates[shown[1]]>>$
      B: $<<candidates[shown[2]]>>$
      C: $<<candidates[shown[3]]>>$
      D: $<<candidates[shown[4]]>>$
    answer: <<valid>>
    conditions:
      - name: only kernels
        holds: all([contains(valid, key) for key in typed.value])
        fail: One of your choices is not a kernel. Test symmetry, the sign of $K(x, x)$, and the Gram matrix of $0$ and $1$.
      - name: all kernels
        holds: all([contains(typed.value, key) for key in valid])
        fail: You left out a kernel. Try to write each function as a sum of terms $g(x)\, g(z)$.
  - prompt: The function $K(x, z) = <<K>>$ is symmetric and never negative. Show that it is not a kernel. Give two numbers $x_1$, $x_2$ and a vector $c$ such that their Gram matrix has $c^\top G c < 0$.
    points: 2
    check: conditions
    fields:
      points: { label: "$(x_1, x_2)$" }
      c: { label: $c$ }
    answer: { points: <<pair>>, c: <<c>> }
    conditions:
      - name: negative
        holds: form < 0
        fail: Your points have $G = <<own>>$, and $c^\top G c = <<form>>$ is not negative.
    mistakes:
      - answer: { points: <<pair>>, c: [1, 1] }
        when: typed.c[1] typed.c[2] > 0
        feedback: No entry of $G$ is negative, so the entries of $c$ need opposite signs.

hints:
  - Sums and products of kernels are kernels, and so is $g(x)\, g(z)$.
  - Look for two points with $G_{12}^2 > G_{11} G_{22}$. Then fix $c_2 = -1$ and minimise $c^\top G c$ over $c_1$.

solution: |
  **(a)**

  - $<<candidates[shown[1]]>>$ <<reasons[shown[1]]>>.
  - $<<candidates[shown[2]]>>$ <<reasons[shown[2]]>>.
  - $<<candidates[shown[3]]>>$ <<reasons[shown[3]]>>.
  - $<<candidates[shown[4]]>>$ <<reasons[shown[4]]>>.

  **(b)** The numbers $<<pair[1]>>$ and $<<pair[2]>>$ have $G = <<G>>$, whose determinant is negative. For $c = <<c>>$ we get
  $c^\top G c = <<dot(c, G * c)>>$.
