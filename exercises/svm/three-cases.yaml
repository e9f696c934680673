id: svm/three-cases
version: 1
title: Read the multipliers

# Multipliers in quarters of C. Each list balances its first three against its last three.
parameters:
  C: choose([1, 2, 4, 8])
  quarters: choose([[4, 2, 0, 4, 1, 1], [4, 4, 0, 4, 3, 1], [4, 1, 0, 3, 2, 0], [4, 3, 0, 4, 3, 0], [4, 1, 1, 4, 2, 0], [4, 0, 0, 3, 1, 0], [4, 3, 1, 4, 4, 0]])
  side: choose([1, -1])
  order: shuffle(range(6))
  hidden: integer(1, 6)
derived:
  alpha: C quarters[order]/4
  y: side [1, 1, 1, -1, -1, -1][order]
  missing: alpha[hidden]
  known: "[missing if i = hidden else alpha[i] for i in range(6)]"
  free: where([0 < a < C for a in known])
  bound: where([a = C for a in known])
  zero: where([a = 0 for a in alpha])
  rest: dot(alpha, y) - alpha[hidden] y[hidden]
require:
  - missing > 0

statement: |
  A soft-margin machine with $C = <<C>>$ has these optimal multipliers, of which one was lost. The points themselves are
  not given, so argue from the KKT conditions alone.

  <<table(concat([["$i$", "$y_i$", "$\alpha_i$"]], [[i, y[i], "?" if i = hidden else alpha[i]] for i in range(6)]))>>

parts:
  - prompt: Recover the lost multiplier.
    check: value
    label: $\alpha_<<hidden>>$
    answer: <<missing>>
    conditions:
      - name: balance
        holds: rest + y[hidden] typed.value = 0
        fail: With this value, the multipliers of the class $+1$ add up to $<<sum([alpha[i] if i != hidden else typed.value for i in range(6) if y[i] > 0])>>$ and those of the class $-1$ to $<<sum([alpha[i] if i != hidden else typed.value for i in range(6) if y[i] < 0])>>$.
    mistakes:
      - answer: <<-missing>>
        feedback: A multiplier is never negative. The sign belongs to the label.
  - prompt: Which points must lie exactly on an edge of the band, with $y_i f(x_i) = 1$?
    check: value
    label: Points
    answer: <<set(free)>>
    follows: [missing]
    mistakes:
      - answer: <<set(concat(free, bound))>>
        feedback: These are all the support vectors. One with $\alpha_i = C$ may have slack, and so leave the edge.
  - prompt: Which points does complementary slackness allow to be misclassified?
    check: value
    label: Points
    answer: <<set(bound)>>
    follows: [missing]
    mistakes:
      - answer: <<set(zero)>>
        feedback: A zero multiplier means that the point exerts no pull on the line. A misclassified point pulls as hard as it can.
      - answer: <<set(concat(free, bound))>>
        feedback: A misclassified point has slack, and $(C - \alpha_i)\,\xi_i = 0$ forbids that for some of these.
  - prompt: Which values of $y_<<zero[1]>> f(x_<<zero[1]>>)$ do the conditions allow? Give an interval.
    check: value
    label: Interval
    answer: '<<interval(1, inf, "[)")>>'
    mistakes:
      - answer: '<<interval(1, inf, "()")>>'
        feedback: A constraint can be active and still have a zero multiplier.
      - answer: '<<interval(0, inf, "()")>>'
        feedback: The point is classified correctly, but more is true. Can it have slack?

hints:
  - The dual has one equality constraint.
  - Complementary slackness reads $\alpha_i (1 - \xi_i - y_i f(x_i)) = 0$ and $(C - \alpha_i)\,\xi_i = 0$.

solution: |
  **(a)** The multipliers satisfy $\sum_i \alpha_i y_i = 0$. The known terms add up to $<<rest>>$ and $y_<<hidden>> = <<y[hidden]>>$, so
  $\alpha_<<hidden>> = <<missing>>$.

  **(b)** If $\alpha_i < C$ then $\xi_i = 0$, and if $\alpha_i > 0$ then $y_i f(x_i) = 1 - \xi_i$. Both hold for $i \in <<set(free)>>$.

  **(c)** A misclassified point has slack, which needs $\alpha_i = C$. That leaves $i \in <<set(bound)>>$.

  **(d)** Here $\alpha_<<zero[1]>> = 0 < C$, so there is no slack and $y f(x) \ge 1$. Nothing rules out equality, so the interval is $[1, \infty)$.
