title: Saddlepoint
headline: Optimisation, control, learning and games
summary: >-
  Drag a figure and watch the method answer. Then practise on fresh variants, where every valid answer is accepted
  and a wrong one is told which condition it fails.
lab: descent
tracks:
  - title: Optimisation
    lessons:
      - name: convex-sets
        title: Convex sets
        summary: Sets with no dents, their nearest points, and the hyperplanes that separate them.
        exercises: [convex-weights, not-convex, separating-line, dual-cone, project-on-polyhedron]
      - name: convex-functions
        title: Convex functions
        summary: Chords above the graph, tangents below it, and why a local minimum is then global.
        prerequisites: [convex-sets]
        exercises: [gradient-and-hessian, break-the-chord, constants, does-a-minimum-exist, classify]
      - name: conjugates
        title: Subgradients and conjugates
        summary: Describe a convex function by the lines below it, and kinks and constraints become easy.
        prerequisites: [convex-functions]
        exercises: [subdifferential, logarithm, broken-line, prox-of-norms, simplex, two-wells]
      - name: gradient-descent
        title: Gradient descent
        summary: The largest curvature limits the step, and the smallest decides how fast the error falls.
        prerequisites: [convex-functions]
      - name: line-search
        title: Line search
        summary: How far to go along a descent direction, and why a good enough step beats the best one.
        prerequisites: [gradient-descent]
      - name: newton
        title: Newton's method and its relatives
        summary: Curvature buys speed, whether it is computed, learnt from the steps or built into the directions.
        prerequisites: [gradient-descent, line-search]
      - name: stochastic-gradient
        title: Stochastic gradient descent
        summary: Cheap, noisy gradients descend to a noise floor. Shrinking steps get below it.
        prerequisites: [gradient-descent]
      - name: proximal-methods
        title: Proximal methods
        summary: A gradient step for the smooth part and a prox for the rest give sparse fits and clean signals.
        prerequisites: [conjugates, gradient-descent]
        exercises: [ista-step, projected-step, least-lambda, certificate, total-variation]
      - name: kkt
        title: The KKT conditions
        summary: At a constrained minimum, the gradients of the active constraints balance that of the objective.
        prerequisites: [convex-functions]
      - name: duality
        title: Duality
        summary: Every choice of multipliers gives a lower bound. When is the best bound exact?
        prerequisites: [kkt]
      - name: sensitivity
        title: Sensitivity
        summary: A multiplier is a price. It says what one more unit of a resource, or of a return, is worth.
        prerequisites: [kkt, duality]
      - name: penalty-barrier
        title: Penalty and barrier methods
        summary: Move the constraints into the objective, and follow the minimisers to the solution from outside or inside.
        prerequisites: [kkt, duality]
      - name: multi-objective
        title: Several objectives
        summary: When goals conflict, which compromises are worth considering, and how to reach each of them.
        prerequisites: [kkt]
  - title: Control
    lessons:
      - name: controllability
        title: Controllability
        summary: Which states the input of a linear system can reach, and how to prove that one is out of reach.
      - name: gramians
        title: Gramians and steering
        summary: One matrix says which targets can be reached, by which input, and with how much energy.
        prerequisites: [controllability]
        exercises:
          [exponential, reach-a-target, least-energy, ellipsoid, transition-matrix, observability, varying-system]
      - name: lqr
        title: The linear-quadratic regulator
        summary: The Riccati equation turns a trade between error and effort into a stabilising feedback.
        prerequisites: [controllability]
      - name: pontryagin
        title: The maximum principle
        summary: A multiplier for every moment tells how to hit a target, follow a path and respect a limit.
        prerequisites: [kkt, gramians, lqr]
        exercises: [costate-equation, shoot, short-horizon, fixed-end, tracking-law]
  - title: Learning
    lessons:
      - name: regression
        title: Regression
        summary: The loss decides which points a fit listens to, and a penalty decides which weights it keeps.
        prerequisites: [convex-functions]
        exercises: [best-constant, normal-equations, minimax-line, logistic-gradient, absolute-line, no-weights]
      - name: svm
        title: Support vector machines
        summary: The widest margin between two classes, and the few points that decide it.
        prerequisites: [kkt, duality]
        exercises:
          [any-separator, widest-margin, from-multipliers, three-cases, find-multipliers, two-points, hinge-loss]
      - name: kernels
        title: Kernels
        summary: Replace the dot product, and the same dual gives curved boundaries and curved fits.
        prerequisites: [svm, regression]
        exercises: [gram-matrix, is-it-a-kernel, tube, xor]
      - name: clustering
        title: Clustering
        summary: Assign each point, move each centre, repeat. The method always stops, but not always well.
        exercises: [assign, update, run-to-the-end, fixed-point, medians-and-means, poor-start, seeding]
      - name: neural-networks
        title: Neural networks
        summary: Layers of simple neurons can fit any curve. Backpropagation finds the gradient, and depth can lose it.
        prerequisites: [gradient-descent]
        exercises: [forward-pass, backward-pass, dead-neurons, realise-a-graph, realise-a-table, vanishing-gradient]
      - name: neural-odes
        title: Residual networks and neural ODEs
        summary: With many small layers, depth becomes time and training becomes optimal control.
        prerequisites: [neural-networks]
        exercises: [residual-step, euler-limit, adjoint-step, keeps-order, long-step, cost-of-control]
  - title: Games
    lessons:
      - name: matrix-games
        title: Matrix games
        summary: When one player's loss is the other's gain, a linear program finds the best worst case for both.
        prerequisites: [duality]
        exercises: [min-max, eliminate, dominating-mixture, optimal-mixture]
      - name: nash
        title: Nash equilibria
        summary: Strategies from which neither player gains by deviating, and how to find all of them.
        prerequisites: [matrix-games, kkt]
        exercises:
          - pure-equilibria
          - best-response
          - profitable-deviation
          - mixed-equilibrium
          - equilibrium-program
          - all-equilibria
          - continuum
          - lemke-howson
      - name: convex-games
        title: Convex games
        summary: Two convex problems that depend on each other, and whether reacting in turn will solve them.
        prerequisites: [nash, kkt]
        exercises: [reaction-function, cartel, convergence, with-multipliers]
