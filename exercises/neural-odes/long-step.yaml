id: neural-odes/long-step
version: 1
title: A step that is too long
level: exam

parameters:
  left: integer(-3, 1)
  width: integer(1, 2)
  fall: integer(2, 5)
  climb: integer(1, 3)
derived:
  right: left + width
  v: "[-fall, fall + climb]"
  pair: "[typed.a, typed.b]"
  images: "[t + dot(v, max(t - [left, right], 0)) for t in pair]"

statement: |
  One residual layer on the line is the map $F(x) = x + h f(x)$, where

  $$\begin{aligned} f(x) = {} & {<<v[1]>>} \max(0,\, x <<signed(-left) if left != 0 else "">>) \\
  & + <<v[2]>> \max(0,\, x <<signed(-right) if right != 0 else "">>). \end{aligned}$$

parts:
  - prompt: The flow of $\dot x = f(x)$ is strictly increasing, and so is $F$ for a short step. Find the least $h > 0$ for which it is not.
    points: 2
    check: value
    label: $h$
    answer: <<1/fall>>
    mistakes:
      - answer: <<1/v[2]>>
        feedback: Add the slopes of the neurons that are on. Only a piece where $f$ falls can spoil the order.
      - answer: <<2/fall>>
        feedback: Up to there $\lvert 1 + hf'\rvert < 1$ where $f$ falls. To keep order, $1 + hf'$ must be positive.
  - prompt: Take $h = 1$. Give any two inputs $a < b$ that the layer swaps, so that $F(a) > F(b)$.
    check: conditions
    fields: { a: { label: $a$ }, b: { label: $b$ } }
    answer: { a: <<left>>, b: <<right>> }
    conditions:
      - name: order of the inputs
        holds: typed.a < typed.b
        fail: $a = <<typed.a>>$ is not less than $b = <<typed.b>>$.
      - name: swapped
        holds: images[1] > images[2]
        fail: $F(a) = <<images[1]>>$ is not greater than $F(b) = <<images[2]>>$.
    mistakes:
      - answer: { a: <<left - 1>>, b: <<left>> }
        when: typed.a < typed.b <= left
        feedback: Both neurons are off at these inputs, so the layer leaves them where they are.

hints:
  - $f$ is piecewise linear. Find its slope on each of the three pieces.
  - $F$ has the slope $1 + h f'$. Where is that least?

solution: |
  **(a)** $f$ has the slope $0$ up to $<<left>>$, then $<<-fall>>$ up to $<<right>>$, and $<<climb>>$ beyond. The slope $1 + hf'$ of $F$ is
  positive on all three pieces exactly when $1 - <<fall>>h > 0$, that is for $h < <<1/fall>>$. At $h = <<1/fall>>$ the layer
  merges the whole middle piece into one point.

  **(b)** With $h = 1$, $F$ falls on the middle piece, so any two points of it will do. Its ends give $F(<<left>>) = <<left>>$ and
  $F(<<right>>) = <<right - fall width>>$. The flow itself would never swap them: the swap is an error of Euler's method.
