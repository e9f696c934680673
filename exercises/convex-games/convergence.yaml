id: convex-games/convergence
version: 1
title: Do best responses converge?
variables: [x, y, t]

parameters:
  s: choose([-3, -2, -3/2, -1/2, 1/2, 3/2, 2, 3])
  r: choose([-2, -1, -1/2, -1/4, 1/4, 1/2, 1])
  p: nonzero(-3, 3, 2)
  offset: choose([-4, -2, 2, 4])
derived:
  # The reactions are x = p₁ + s (y − p₂) and y = p₂ + r (x − p₁).
  first: expand(p[1] + s (y - p[2]))
  second: expand(p[2] + r (x - p[1]))
  f: expand(x^2 - 2 x first)
  g: expand(2 y^2 - 4 y second)
  start: p[2] + offset
  next: p + [s offset, r s offset]
  factor: r s
  verdict: '"converges" if abs(factor) < 1 else ("cycles" if factor = -1 else "diverges")'
  limit: 4/abs(s)
require:
  - factor != 1

statement: |
  Player 1 chooses $x$ and player 2 chooses $y$, with no constraints, to minimise

  $$\begin{aligned} f_1 &= <<f>>, \\ f_2 &= <<g>>. \end{aligned}$$

  They respond in turn: $x_{k+1} = R_1(y_k)$ and then $y_{k+1} = R_2(x_{k+1})$, from $y_0 = <<start>>$.

parts:
  - prompt: Carry out one round.
    check: value
    label: $(x_1, y_1)$
    answer: <<next>>
    mistakes:
      - answer: "<<[next[1], at(second, [start], [x])]>>"
        feedback: Player 2 responds to the new $x_1$.
  - prompt: Let $(x^*, y^*)$ be the equilibrium. Find the number $\rho$ with $y_{k+1} - y^* = \rho\,(y_k - y^*)$.
    check: value
    label: $\rho$
    answer: <<factor>>
    mistakes:
      - answer: <<-factor>>
        feedback: Mind the signs of the two slopes. A negative $\rho$ means that the error changes sides in each round.
      - answer: <<8 factor>>
        feedback: Divide each mixed derivative by the second derivative in that player's own variable.
  - prompt: What does the iteration do?
    check: value
    choices:
      converges: It converges to the equilibrium.
      cycles: It stays bounded but does not converge.
      diverges: It grows without bound.
    answer: <<verdict>>
    follows: [factor]
  - prompt: Replace the coefficient of $xy$ in $f_2$ by $t$. For which $t$ does the iteration converge from every start? Give an interval.
    check: value
    label: $t \in$
    answer: <<interval(-limit, limit, "()")>>
    mistakes:
      - answer: <<interval(-limit, limit)>>
        feedback: At the ends the error keeps its size.
      - answer: <<interval(-inf, limit, "()")>>
        feedback: An error that changes sign can grow too. Bound the size of $\rho$.

hints:
  - Set each cost's derivative in its own variable to zero. Both reaction functions are straight lines.
  - A round multiplies the error by the slope of $R_1$, and then by that of $R_2$.

solution: |
  **(a)** From $\partial f_1/\partial x = 0$ and $\partial f_2/\partial y = 0$,

  $$R_1(y) = <<first>>, \qquad R_2(x) = <<second>>.$$

  So $x_1 = R_1(<<start>>) = <<next[1]>>$ and $y_1 = R_2(<<next[1]>>) = <<next[2]>>$.

  **(b)** The lines cross at $<<p>>$. A round multiplies the error by both slopes: $\rho = <<s>> \cdot <<paren(r)>> = <<factor>>$.

  **(c)** The first error is $<<offset>>$, and $\lvert\rho\rvert <<"<" if abs(factor) < 1 else ("=" if factor = -1 else ">")>> 1$, so the iteration <<verdict>>.

  **(d)** Now $R_2$ has the slope $-t/4$, so $\rho = <<expand(-s t/4)>>$. Its size is below $1$ exactly when $\lvert t \rvert < <<limit>>$.
