id: line-search/accepted-interval
version: 1
title: All the accepted steps
level: exam
variables: [alpha]

# φ is a cubic with its minimum at m, and the constants are chosen so that the ends come out rational.
parameters:
  m: integer(3, 8)
  scale: integer(1, 3)
  height: integer(0, 9)
  low: integer(1, 4)
  high: integer(4, 13)
derived:
  phi: scale alpha^3 - 3 scale m^2 alpha + height
  slope: -3 scale m^2
  c1: 1 - high^2/(3 m^2)
  c2: 1 - low^2/m^2
  strongEnd: sqrt(2 m^2 - low^2)
  armijo: interval(0, high, "(]")
  wolfe: interval(low, high)
  strong: interval(low, min(high, strongEnd))
require:
  - low < m and m < high
  - 0 < c1 and c1 < 1/2 and c1 < c2
  - tidy([c1, c2], 50)

statement: |
  Along a descent direction a function takes the values $\varphi(\alpha) = <<phi>>$ for $\alpha > 0$.
  Take $c_1 = <<c1>>$ and $c_2 = <<c2>>$. Give each answer as an interval, such as `(0, 2]`.

figure:
  description: The cubic φ(α), which falls to a minimum and rises again.
  x: { label: $\alpha$, variable: alpha, range: "<<[0, 2 m]>>" }
  y: { label: $\varphi(\alpha)$, range: "<<height + scale m^3 [-2.5, 1]>>" }
  marks:
    - { type: graph, formula: <<phi>>, role: objective, legend: $\varphi(\alpha)$ }

parts:
  - prompt: Which steps $\alpha > 0$ meet Armijo's condition?
    check: value
    label: Armijo
    answer: <<armijo>>
    mistakes:
      - answer: <<interval(0, sqrt(3) m, "(]")>>
        feedback: These steps give $\varphi(\alpha) \le \varphi(0)$. Armijo's bound also has the term $c_1 \alpha \varphi'(0)$.
      - answer: <<interval(0, m, "(]")>>
        feedback: These steps end at the minimiser of $\varphi$. A step may overshoot it and still decrease $\varphi$ enough.
      - answer: <<interval(0, high, "()")>>
        feedback: Armijo's condition allows equality.
      - answer: <<interval(0, high)>>
        feedback: A step must be positive, so the interval is open at 0.
    draw: &band
      - { type: band, range: "<<max(min(typed.value, 2 m), 0)>>", role: answer, legend: your interval }
  - prompt: Which meet both Wolfe conditions?
    check: value
    label: Wolfe
    answer: <<interval(low, armijo[2])>>
    follows: [armijo]
    mistakes:
      - answer: <<interval(0, low, "(]")>>
        feedback: The curvature condition asks for a slope of at least $c_2 \varphi'(0)$, so it rules short steps out, not long ones.
      - answer: <<interval(low, inf)>>
        feedback: That is the curvature condition alone. Wolfe's conditions include Armijo's.
    draw: *band
  - prompt: Which meet the strong Wolfe conditions?
    check: value
    label: Strong Wolfe
    answer: <<interval(low, min(armijo[2], strongEnd))>>
    follows: [armijo]
    mistakes:
      - answer: <<wolfe>>
        feedback: The strong condition also limits how steeply $\varphi$ may rise, $\varphi'(\alpha) \le c_2 |\varphi'(0)|$.
      - answer: <<interval(low, strongEnd)>>
        feedback: That is the bound on the slope alone. The step must still meet Armijo's condition.
    draw: *band

hints:
  - Armijo's condition is $\varphi(\alpha) \le \varphi(0) + c_1 \alpha \varphi'(0)$. Divide by $\alpha > 0$.
  - The curvature condition is $\varphi'(\alpha) \ge c_2 \varphi'(0)$, and its strong form is $|\varphi'(\alpha)| \le c_2 |\varphi'(0)|$.

solution: |
  Here $\varphi'(\alpha) = <<diff(phi, alpha)>>$ and $\varphi'(0) = <<slope>>$.

  **(a)** Subtract $\varphi(0)$ from Armijo's condition and divide by $\alpha$: $<<scale alpha^2 + slope>> \le <<c1 slope>>$.
  So $\alpha^2 \le <<high^2>>$, and the steps are $<<armijo>>$.

  **(b)** The curvature condition $<<diff(phi, alpha)>> \ge <<c2 slope>>$ gives $\alpha^2 \ge <<low^2>>$. With (a), the
  steps are $<<wolfe>>$.

  **(c)** The strong form adds $<<diff(phi, alpha)>> \le <<-c2 slope>>$, that is $\alpha^2 \le <<strongEnd^2>>$.
  <<"This is stricter than (a)" if strongEnd < high else "This follows from (a) already">>, so the steps are $<<strong>>$.
