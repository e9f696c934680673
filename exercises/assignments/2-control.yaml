title: Steering and regulating
instructions: >-
  Decide what a linear system can reach, then design its feedback. Give exact values, or three significant digits.
attempts: 3
exercises:
  - { id: controllability/kalman-matrix }
  - { id: controllability/witness }
  - { id: lqr/scalar-riccati }
  - { id: lqr/stabilising-gain }
