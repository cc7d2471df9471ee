version: 1
title: Every way to vary
solutions: false
variants: true
screens:
  - title: The same masses
    drawing: { grid: 1.2.2 ..... 2...2, segments: ab bc de ad ce }
    claims: [lp < opt]
    ask: What is the LP's value?
    number: lp
  - title: Fixed
    ask: What is 1 + 2/e?
    number: 1 + 2/e
  - title: Only the weights
    ask: What is the optimum?
    number: opt
    vary: weights
    added: 1
  - title: Other masses
    drawing: { grid: 3141592, segments: ac bd ce dg }
    ask: Find the cheapest hitting set.
    task: cheapest
  - title: Only the shifts
    drawing:
      grid: 222 222 222 222 222
      segments: ac df gi jl mo ag dj bh hn fl io
      masses: 1/3
      shifts: 0.1 0.5 0.5 0.4 0.9
    vary: shifts
    ask: Repair the block of {{d}}.
    task: repair d
