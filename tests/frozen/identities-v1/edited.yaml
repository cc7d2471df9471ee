version: 1
title: Week 3
hints: false
solutions: false
screens:
  - title: Both
    drawing:
      link: v1.JYjBCYAwEARvN3cqecVSLEmNXwXRv11YgWALNmI9nmRZhmFCZyY87vepASGDBpJQET9Kp5s4fkKg1iSfRfYcODJzSpWtyz7nFri2eH4
    ask: Which value is less?
    choices:
      - say: The relaxation
        when: lp < opt
        uid: tg3s0
      - say: OPT
        when: opt < lp
        uid: aobgs
    uid: mcffx
  - title: Whole points
    drawing:
      grid: 9.2.2 ..... 2...2
      segments: ab bc de ad ce
    ask: Find the cheapest hitting set.
    task: cheapest
    points: 2.5
    uid: lhtdx
  - title: Fractions
    drawing:
      link: v1.JYjBCYAwEARvN3cqecVSLEmNXwXRv11YgWALNmI9nmRZhmFCZyY87vepASGDBpJQET9Kp5s4fkKg1iSfRfYcODJzSpWtyz7nFri2eH4
    ask: What does the LP cost?
    number: lp
    points: 0
    uid: pful4
shared:
  - version: 6susmh
    questions: [ lhtdx, pful4, mcffx ]
