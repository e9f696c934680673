id: conjugates/logarithm
version: 1
title: A conjugate and its domain
variables: [x, y]

parameters:
  a: integer(1, 4)
  b: nonzero(-3, 3)
  p: integer(-2, 2)
derived:
  f: b x - a log(x - p)
  touch: p + a/(b - y)
  inside: expand(p (y - b) - a) + a log(a/(b - y))
  conjugate: inside if y < b else inf

statement: |
  Let $f(x) = <<f>>$ for $x > <<p>>$, and $f(x) = \infty$ otherwise. Its conjugate is $f^*(y) = \sup_x \bigl(yx - f(x)\bigr)$.

parts:
  - prompt: For which $y$ is $f^*(y)$ finite? Type an interval, such as `[1, inf)`.
    check: value
    label: Domain
    answer: <<interval(-inf, b, "()")>>
    mistakes:
      - answer: <<interval(-inf, b, "(]")>>
        feedback: At the end of your interval the logarithm is left on its own, and it grows without limit.
      - answer: <<interval(p, inf, "()")>>
        feedback: That is the domain of $f$. The domain of $f^*$ is a set of slopes.
      - answer: <<interval(-inf, 0, "()")>>
        feedback: That is the domain for the logarithm alone. The linear term of $f$ shifts every slope.
  - prompt: For such $y$, which $x$ attains the supremum?
    check: value
    fields: { value: { label: $x$, variables: [y] } }
    options: { domain: { y: [null, "<<b - 1/100>>"] } }
    answer: <<touch>>
    mistakes:
      - answer: <<p - a/(b - y)>>
        feedback: That point is outside the domain of $f$. Check the sign of the logarithm's derivative.
  - prompt: Give $f^*(y)$ for all $y$. Type cases like `log(y) if y > 0 else inf`.
    points: 2
    check: value
    fields: { value: { label: $f^*(y)$, variables: [y] } }
    answer: <<conjugate>>
    mistakes:
      - answer: <<-inside if y < b else inf>>
        feedback: That is the least value of $f(x) - yx$, which is $-f^*(y)$.
      - answer: <<inside + a if y < b else inf>>
        feedback: At the maximiser, the terms outside the logarithm leave a constant. Keep it.
      - answer: <<inside if y < b else 0>>
        feedback: Where $yx - f(x)$ is unbounded, the conjugate is $\infty$.

hints:
  - What does $yx - f(x)$ do as $x \to \infty$? The answer depends on $y$.
  - Where there is a maximiser, it has $f'(x) = y$. Put it back into $yx - f(x)$.

solution: |
  We maximise $<<(y - b) x + a log(x - p)>>$ over $x > <<p>>$.

  **(a)** For $y \ge <<b>>$ it grows without limit as $x \to \infty$. For $y < <<b>>$ it falls to $-\infty$ at both ends, so the
  domain is $<<interval(-inf, b, "()")>>$.

  **(b)** It is concave, and its derivative $<<y - b + a/(x - p)>>$ vanishes at $x = <<touch>>$.

  **(c)** Substituting gives, for $y < <<b>>$,

  $$f^*(y) = <<inside>>,$$

  and $f^*(y) = \infty$ otherwise.
