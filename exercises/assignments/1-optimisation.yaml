title: Descent and constraints
instructions: >-
  From the choice of a step to a certificate of optimality. Give exact values, or three significant digits.
attempts: 3
exercises:
  - { id: line-search/wolfe-step, points: 3 }
  - { id: line-search/write-backtracking, points: 4, attempts: unlimited }
  - { id: newton/newton-step, points: 3 }
  - { id: kkt/find-multipliers, points: 6 }
  - { id: duality/dual-function, points: 4 }
