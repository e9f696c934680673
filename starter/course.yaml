# yaml-language-server: $schema=.schemas/course.json
title: My course
summary: Two lessons to start from. Edit the files, and this page follows.
lab: descent
tracks:
  - title: Week 1
    lessons:
      - name: matrices
        title: Three uses of a matrix
        summary: Directions that it keeps, the line that fits best, and where a chain settles.
        exercises: [eigenvector, least-squares, markov-chain]
      - builtin: line-search
        exercises: [descent-direction, wolfe-step]
