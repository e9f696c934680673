title: Margins and clusters
instructions: >-
  Separate two classes, then group points that have none. Give exact values, or three significant digits.
attempts: 3
exercises:
  - { id: svm/any-separator }
  - { id: svm/widest-margin }
  - { id: clustering/update }
  - { id: clustering/fixed-point }
