version: 1
title: Every key
hints: true
solutions: false
screens:
  - title: A sketch
    drawing:
      grid: 1.2.2 ..... 2...2
      segments: ab bc de ad ce
      options: { method: round, seed: 7, spread: false }
    text: |
      # A ring
      The LP pays [[lp]], with $x_p = 1/2$ on {{every point|all}}.

      - *one*, **two**, [three](https://arxiv.org/abs/2605.14499)
    claims: [lp < opt]
    marks:
      - { style: ring, ink: accent, points: a, text: light }
      - { style: glow, ink: good, segments: a-b, answered: true }
    ask: Find the cheapest hitting set.
    task: cheapest
    hint: Start with {{a}}.
    right: OPT = [[opt]].
    after: lp
  - id: listed
    title: A listing
    drawing:
      points:
        - { x: 0, y: 0, weight: 2.5, label: u, mass: 1/3 }
        - { x: 0.000000001, y: 0, mass: 2/3 }
      segments:
        - { from: [0, 0], to: [1, 0], line: true, group: g }
    view: [-1, -1, 1, 1]
    strip: false
    ask: What do the masses cost?
    number: worth(all)
    traps: [{ equals: 3.5, say: That buys both whole. }]
  - title: An example
    drawing: { example: odd-cycle }
    step: blocks
    from: problem
    show: tails
    showAfter: heavy
    point: p0
    ask: Is there a gap?
    choices:
      - { say: "No", when: lp = opt, because: The ring is odd. }
      - { say: "Yes", correct: true }
  - title: A link
    drawing: { link: v1.RcC7DUBQFAbgc_57LiESbEBjDbN4tSQSvREkJCQWUCrpxBw6pSXofCrSiqQdnkvxh_AxBSIgYvppGwlSZMhReIauq6bMfebA0d3yjGcMBlRo8dHP-zYxy-2uLw }
    step: shift a
    slide: a
    ask: Find a shift that picks a.
    until: picked(a) = 1
  - title: The same drawing
    step: shift a
    conceal: true
    reveal: false
    ask: Which points are picked?
    task: picks a
