id: conjugates/simplex
version: 1
title: Projecting onto a simplex

parameters:
  excess: shuffle(concat(integer(1, 4, 2), [integer(-2, 2), integer(-4, -1)]))
  theta: nonzero(-2, 3)
derived:
  v: excess + theta
  point: max(excess, 0)
  s: sum(point)
  kept: where([entry > 0 for entry in excess])
require:
  - max(v) > 0

statement: Let $v = <<v>>$, and let $C$ be the set of $x \ge 0$ whose entries add up to $<<s>>$.

parts:
  - prompt: Find the Euclidean projection of $v$ onto $C$.
    points: 2
    check: value
    label: $x$
    answer: <<point>>
    conditions:
      - name: signs
        holds: typed.value >= 0
        fail: Your point has the negative entry $<<min(typed.value)>>$.
      - name: total
        holds: sum(typed.value) = s
        fail: Your entries add up to $<<sum(typed.value)>>$, not $<<s>>$.
    mistakes:
      - answer: <<max(0, v - (sum(v) - s)/4)>>
        feedback: Clipping after the shift spoils the total. Find the shift from the entries that stay positive.
      - answer: <<s max(v, 0)/sum(max(v, 0))>>
        feedback: Rescaling reaches $C$, but not at its nearest point. The entries that stay positive all move by the same amount.
  - prompt: Let $\delta_C$ be the indicator of $C$. Evaluate its conjugate at $v$.
    check: value
    label: $\delta_C^*(v)$
    answer: <<s max(v)>>
    mistakes:
      - answer: <<dot(v, point)>>
        feedback: The nearest point of $C$ need not maximise $v^\top x$. Try the vertices.
      - answer: <<max(v)>>
        feedback: That is the value for entries that add up to $1$.
      - answer: 0
        feedback: The indicator is $0$ on $C$. Its conjugate at $v$ is the greatest value of $v^\top x$ there.
  - prompt: Find the $z$ that minimises $<<s>> \max_i z_i + \tfrac12 \lVert z - v\rVert_2^2$.
    check: value
    label: $z$
    answer: <<v - point>>
    follows: [point]
    mistakes:
      - answer: <<point>>
        feedback: That is the prox of the indicator. Moreau's identity links it to the prox of the conjugate.

hints:
  - The projection is $\max(v_i - \theta, 0)$. Guess which entries stay positive, find $\theta$, and check the guess.
  - Part (c) asks for the prox of the conjugate in (b).

solution: |
  **(a)** Keep entries <<words(kept)>>. Then $<<sum(v[kept])>> - <<len(kept)>>\theta = <<s>>$ gives $\theta = <<theta>>$, and exactly those entries exceed it.
  So $x = <<point>>$.

  **(b)** A linear function is largest at a vertex, so $\delta_C^*(v) = <<s>> \max_i v_i = <<s max(v)>>$.

  **(c)** This is the prox of $\delta_C^*$. By Moreau's identity, $z = v - x = <<v - point>>$.
