version: 1
title: The integrality gap
screens:
  - title: Halves everywhere
    drawing: { example: gap }
    text: |
      We compare with the LP. So no rounding can prove a factor below the worst $\mathrm{OPT}/\mathrm{LP}$,
      the **integrality gap**.

      Here are [[points]] points of weight 1, and each segment holds exactly two.
    ask: Give every point the same mass, as little as serves every segment. What does that cost?
    number: points / 2
    claims: [lp = points / 2]
    traps:
      - equals: 1 / 2
        say: That is each point's mass. Add up all [[points]].
    hint: A segment's two points must hold 1 together.
    after: lp
    right: Every segment then holds 1, so the LP is at most [[lp]].

  - title: The LP is no cheaper
    text: |
      Segments that share no point each need a mass of 1 of their own. In the dual's terms, each
      can have price 1.
    ask: Click [[lp]] segments, no two of which share a point.
    task: disjoint
    right: So LP = [[lp]] exactly.

  - title: Whole points cost more
    marks:
      - { style: glow, ink: diagonal, points: 0 1 8 11 10 }
      - { style: glow, ink: block, points: 2 3 9 13 12 6 }
      - { style: glow, ink: good, points: 4 5 15 14 7 }
      - { style: glow, ink: diagonal, segments: 0-1 1-8 8-11 10-11 0-10 }
      - { style: glow, ink: block, segments: 2-3 3-9 9-13 12-13 6-12 2-6 }
      - { style: glow, ink: good, segments: 4-5 5-15 14-15 7-14 4-7 }
      - { style: label, ink: text, segments: 0-1, text: L }
      - { style: label, ink: text, segments: 2-3, text: C }
      - { style: label, ink: text, segments: 4-5, text: R }
    text: |
      The points fall into three rings: {{L|0-1 1-8 8-11 10-11 0-10}} and {{R|4-5 5-15 14-15 7-14 4-7}} of five
      segments, and {{C|2-3 3-9 9-13 12-13 6-12 2-6}} of six. A point hits two segments of its ring, so each
      ring needs three points.
    ask: Find a smallest hitting set.
    task: cheapest
    right: OPT = [[opt]]. The rings need 3 + 3 + 3 points, and the next screen shows why that is never enough.

  - title: The gap is at least 5/4
    show: construction
    text: |
      Step through both cases. So this drawing has $\mathrm{OPT}/\mathrm{LP} = [[opt]]/[[lp]]$ (**Theorem 3.1**).
    ask: With Theorem 1.2, what is known about the worst gap for equal weights?
    choices:
      - say: It is 5/4, since this drawing is the worst one.
        because: One drawing gives only a lower bound. Another might be worse.
      - say: It lies between 5/4 and 1 + 1/(e − 1).
        when: opt / lp = 5 / 4
      - say: It is 1 + 1/(e − 1), since that factor is tight.
        because: The factor is tight for our algorithm. On the grids that show it, OPT equals the LP.
    right: |
      The algorithm averages at most $1 + \frac1{e-1}$ times the LP, and OPT is at most that average. The true
      value is open: among the challenges, you can try to draw a wider gap.

  - id: result
    title: Theorem 3.1, and its proof
    step: lp
    text: |
      **This drawing has $\mathrm{OPT}/\mathrm{LP} = 5/4$.**

      1. Halves cost 8, and {{eight segments|0-1 2-3 4-5 6-7 8-9 10-11 12-13 14-15}} share no point. So LP = 8.
      2. The rings {{L|0 1 8 11 10}}, {{C|2 3 9 13 12 6}} and {{R|4 5 15 14 7}} need three points each. With nine
         in all, C has every second point.
      3. If it has {{3, 6 and 13|3 6 13}}, then {{1-2}}, {{8-9}} and {{11-12}} force {{1, 8 and 11|1 8 11}}. That uses
         up L's three, and leaves {{0-10}} unhit.
      4. If it has {{2, 9 and 12|2 9 12}}, the same happens in R. So nine are too few, and
         {{these ten|optimum}} are enough.
