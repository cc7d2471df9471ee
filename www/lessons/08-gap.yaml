version: 1
title: The integrality gap
screens:
  - title: The limit of LP rounding
    drawing: { example: gap }
    text: |
      Our proofs compare the cost with [LP](#term=linear-program), but no [hitting set](#term=hitting-set) costs less
      than [OPT](#term=opt). So the cost divided by LP is at least $\mathrm{OPT}/\mathrm{LP}$, and such a proof
      cannot give a ratio below that. The largest value of $\mathrm{OPT}/\mathrm{LP}$ over all drawings is the **integrality gap**.

      We will compute $\mathrm{OPT}/\mathrm{LP}$ for this drawing. It has [[points]] points of weight 1, and each segment contains exactly two of them.
    ask: Give all points the same mass, the smallest that is feasible. What is the total cost?
    number: points / 2
    claims: [lp = points / 2, weight(all) = points, shortest = 2 and longest = 2]
    traps:
      - equals: 1 / 2
        say: That is the mass of one point. Add up the masses of all [[points]] points.
    hint: The masses of a segment's two points must add up to 1.
    after: lp
    right: These masses are feasible, so LP is at most [[lp]].

  - title: A lower bound on LP
    text: |
      Now we show that no [feasible](#term=feasible) [masses](#term=mass) are cheaper. Every segment needs a mass
      of 1. If we choose segments that share no points, each of them needs its own mass of 1.
    claims: [weight(all) = points, lp = points / 2]
    ask: Click [[lp]] segments so that no two of them share a point.
    task: disjoint
    right: These segments need a total mass of [[lp]]. So LP is exactly [[lp]].

  - title: A hitting set costs more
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
      Next we find [OPT](#term=opt). The points form three cycles. The [odd cycles](#term=odd-cycle) {{L|0-1 1-8 8-11 10-11 0-10}} and {{R|4-5 5-15 14-15 7-14 4-7}} have five
      segments each, and {{C|2-3 3-9 9-13 12-13 6-12 2-6}} has six. A point hits only two segments of its cycle, so each cycle needs at
      least three points.
    claims: [points = 16 and longest = 2, weight(all) = points, opt > 9]
    ask: Find a smallest hitting set.
    task: cheapest
    right: OPT = [[opt]]. The next screen shows why 3 + 3 + 3 points are not enough.

  - title: What one drawing tells us
    show: construction
    text: |
      Go through the two cases below. They show that this drawing has $\mathrm{OPT}/\mathrm{LP} = [[opt]]/[[lp]]$ (**Theorem 3.1**).
    claims: [weight(all) = points]
    ask: Using Theorem 1.2 as well, what do we know about the integrality gap for equal weights?
    choices:
      - say: It is 5/4, because this drawing is the worst one.
        because: One drawing gives only a lower bound on the gap. Another drawing might be worse.
      - say: It lies between 5/4 and 1 + 1/(e − 1).
        when: opt / lp = 5 / 4
      - say: It is 1 + 1/(e − 1), because that ratio is tight.
        because: That ratio is tight for our algorithm. But on the grids that show this, OPT equals LP.
    right: |
      OPT is at most the algorithm's expected cost, which is at most $(1 + \frac1{e-1})\,\mathrm{LP}$. The exact gap is an open
      problem. You can [look for a drawing with a larger OPT/LP](#challenge=gap).

  - id: result
    title: Theorem 3.1, and its proof
    step: lp
    text: |
      **This drawing has $\mathrm{OPT}/\mathrm{LP} = 5/4$, so the integrality gap is at least $5/4$.**

      1. Giving every point the [mass](#term=mass) 1/2 is [feasible](#term=feasible) and costs 8. There are {{eight segments|0-1 2-3 4-5 6-7 8-9 10-11 12-13 14-15}} of which no
         two share a point, so no feasible masses cost less. Thus LP = 8.
      2. The cycles {{L|0 1 8 11 10}}, {{C|2 3 9 13 12 6}} and {{R|4 5 15 14 7}} need three points each. Suppose that nine points are enough.
         Then each cycle has exactly three, and in C we must pick every second point.
      3. Suppose that we pick the points {{3, 6 and 13|3 6 13}} in C. To hit {{1-2}}, {{8-9}} and {{11-12}}, we must
         then pick {{1, 8 and 11|1 8 11}}. These
         are already three points of L, and {{0-10}} is still unhit.
      4. If we pick {{2, 9 and 12|2 9 12}} instead, the same happens in R. So nine points are not enough. But {{these ten|optimum}} hit every
         segment, so [OPT](#term=opt) = 10.
    claims:
      - lp = 8 and opt = 10
      - points = 16 and segments = 22 and weight(all) = points and shortest = 2 and longest = 2
