title: Finding equilibria
instructions: >-
  Best responses, then pure and mixed equilibria. Give exact values, or three significant digits.
attempts: 3
exercises:
  - { id: nash/best-response, attempts: 2 }
  - { id: nash/pure-equilibria }
  - { id: nash/mixed-equilibrium }
