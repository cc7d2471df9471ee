version: 1
title: The shifted lattice
screens:
  - title: Randomized rounding
    drawing:
      grid: "11111"
      segments: ac bd de
      masses: 1/2 1/4 1/2 1/2 3/4
      shifts: "0.6"
    step: lp
    marks: [{ style: glow, ink: accent, segments: d-e }]
    text: |
      The [LP](#term=linear-program) gives us [masses](#term=mass), but we need a set of points. **Randomized rounding**
      turns each mass into 0 or 1: it picks the point $p$ with probability $x_p$.

      The simplest way is to decide for each point [independently](#term=independent), as if by tossing a coin. But then a segment can
      stay unhit. The marked segment contains {{d}}, with mass [[mass(d)]], and {{e}}, with mass [[mass(e)]].
    claims: [differ(segment d-e / d e) = 0, mass(d e) > 1, unpicked(d e) > 0]
    ask: What is the probability that neither d nor e is picked?
    number: unpicked(d e)
    traps:
      - equals: mass(d) * mass(e)
        say: That is the probability that both are picked.
      - equals: "0"
        say: The masses add up to more than 1, but two independent coins can both fail.
    hint: Multiply the probability that d is not picked by the probability that e is not picked.
    right: So the segment may stay unhit, although its constraint is satisfied. We need a better way to round.

  - title: Lay the masses end to end
    step: shift a
    conceal: true
    text: |
      We want to hit every segment of the row for certain. Lay the row's [masses](#term=mass) end to end, as shown below the
      drawing. Each point gets an **interval** whose length is its mass. An interval includes its left end but not its right end.

      Choose a **shift** $U$ uniformly at random from $[0, 1)$. The positions $U, U+1, U+2, \dots$ are
      called **lattice points**. They form a **lattice**, like the teeth of a comb. Pick each point whose interval contains a lattice point.
    claims: [unhit(picks) = 0]
    ask: Here the shift is [[shift(a)]]. Click the points that are picked.
    task: picks a
    right: One random number decided the whole row, and every segment is hit.

  - title: Move the lattice
    step: shift a
    slide: a
    text: |
      Drag the [lattice](#term=lattice) below the drawing, or use the slider. The lattice points always stay 1 apart.
    claims: [count(row a) = points]
    ask: Find a shift that picks {{a}}, {{c}} and {{e}}.
    until: picked(a c e) = 3
    hint: The first lattice point must lie in the interval of a. The second must lie in the interval of c, which ends at [[end(c)]].
    right: Other shifts pick other points. Try some, and notice that every segment is always hit.

  - title: Every segment is hit
    step: shift a
    slide: a
    text: |
      The points of a segment are consecutive in the row, so their intervals join into one longer interval. Below
      the drawing, a bracket shows this interval for each segment.
    claims:
      - start(b) > 0.3 and end(c) <= 1.3 and end(d) > 1.3 and end(e) > 2.3
      - mass(e) < 1 and mass(e) >= mass(a) and mass(e) >= mass(b) and mass(e) >= mass(c) and mass(e) >= mass(d)
    ask: Why does every bracket contain a lattice point, whatever the shift?
    choices:
      - say: It covers two or more points, and every second point is picked.
        because: It is not always every second point. The shift 0.3 picks a, d and e, and skips both b and c.
      - say: It covers one point whose interval is too long to be skipped.
        because: An interval shorter than 1 can be skipped, and the longest one here has length [[mass(e)]].
      - say: Its length is the segment's mass, which is at least 1.
        when: mass(segment a-c) >= 1 and mass(segment b-d) >= 1 and mass(segment d-e) >= 1
    right: |
      Lattice points are 1 apart, so every interval of length at least 1 contains one. Thus every segment of the
      row is hit (**Lemma 2.2**).

  - title: Which shifts pick a point?
    step: shift a
    strip: false
    show: fold d
    text: |
      Next we check that each point is picked with the right probability. Move **Fold** to the right. It cuts the
      row at the integers and stacks the pieces, so that all [lattice points](#term=lattice) line up at the [shift](#term=shift).

      The interval of {{d}} goes from [[start(d)]] to [[end(d)]].
    claims: [start(d) >= 1 and end(d) <= 2]
    ask: The shifts that pick d start at [[start(d) - 1 as fraction]]. Where do they end?
    number: end(d) - 1
    traps:
      - equals: end(d)
        say: That is the position of the second lattice point, U + 1. Subtract 1 to get the shift U.
      - equals: mass(d)
        say: That is the length of the range of shifts. The range starts at [[start(d) - 1 as fraction]], not at 0.
    hint: Fold the row, and drag the vertical line to the right until it leaves d.
    right: These shifts form a range of length [[mass(d)]]. So the probability that d is picked equals its mass.

  - id: wrap
    title: An interval that is cut in two
    step: shift a
    strip: false
    show: fold c folded
    text: |
      The interval of {{c}} goes from [[start(c)]] to [[end(c)]]. It contains the integer 1, so folding cuts it in two.
      The first [lattice point](#term=lattice) picks c if the [shift](#term=shift) is at least [[start(c)]].
    claims: [start(c) < 1 and end(c) > 1]
    ask: The second lattice point picks c if the shift is below some value. Which value?
    number: end(c) - 1
    traps:
      - equals: end(c)
        say: That is the position of the lattice point, U + 1. Subtract 1 to get the shift U.
      - equals: mass(c)
        say: That is the length of both pieces together.
    hint: Drag the vertical line from 0 to the right until it leaves c.
    right: The two ranges of shifts have a total length of [[mass(c)]], which is again the point's mass.

  - id: due
    title: The probability equals the mass
    step: shift a
    strip: false
    show: fold e folded
    text: |
      Folding does not change any lengths, so the pieces of the interval of $p$ have the total length $x_p$. That is also
      the probability that $p$ is picked, provided that no [shift](#term=shift) lies in two of these pieces.
    ask: Why can no shift lie in two pieces of the same point?
    choices:
      - say: Lattice points are 1 apart, and a mass is at most 1.
        when: mass(e) <= 1
      - say: The two pieces lie on different levels of the stack.
        because: The vertical line crosses all levels at once. It could meet an interval of length 1.5 twice.
      - say: Every segment of the row has a mass of at least 1.
        because: That explains why segments are hit. Here we need the interval of a single point to be short.
    right: So each point $p$ is picked with probability exactly $x_p$ (**Lemma 2.1**).

  - title: The expected cost of Phase I
    drawing:
      grid: 3..5..2 1..5..1 3..9..6 2..5..5 2..7..2
      segments: ab bc de ef gh hi jl mn no dg gj en fi il
      masses: 3/4 1/4 3/4 3/4 1/4 3/4 3/4 1/4 3/4 1/2 1/4 1/4 3/4 1/4 3/4
      shifts: 0.2 0.9 0.9 0.8 0.8
    step: lp
    marks: [{ style: capsule, ink: accent, points: row d }]
    text: |
      **Phase I** of the algorithm rounds every row in this way. Each row gets its own random [shift](#term=shift), [independently](#term=independent)
      of the other rows.

      A point $p$ adds $w(p)$ to the cost with probability $x_p$, so its [expected cost](#term=expected-cost) is $w(p)\,x_p$. By **linearity of
      expectation**, the expected value of a sum is the sum of the expected values. This holds even if the terms are
      not independent.
    claims: [differ(row d / d e f) = 0]
    ask: What is the expected cost of the points picked in {{the marked row|row d}}?
    number: worth(row d)
    traps:
      - equals: mass(row d)
        say: That is the expected number of picked points. Multiply each mass by the point's weight.
      - equals: weight(row d)
        say: That is the cost of all three points. Each one is picked only with a probability equal to its mass.
    hint: Multiply weight by mass for each of d, e and f, and add the results.
    right: |
      Adding over all rows, the expected cost of Phase I is $\sum_p w(p)\,x_p = \mathrm{LP}$ (**Lemma 2.3**).

  - id: result
    title: What Phase I achieves
    step: shift d
    text: |
      **Phase I.** In each row, lay the [masses](#term=mass) end to end as intervals. Choose a [shift](#term=shift) $U$ uniformly from $[0, 1)$,
      [independently](#term=independent) for each row. Pick each point whose interval contains one of the **lattice points**
      $U, U + 1, U + 2, \dots$

      - **Lemma 2.1.** Each point $p$ is picked with probability $x_p$. To get the shifts that pick $p$, cut its
        interval at the integers and move the pieces into $[0, 1)$. They do not overlap, because $x_p \le 1$. So their
        total length is $x_p$.
      - **Lemma 2.2.** Every horizontal segment is hit. The intervals of its points join into an interval of length
        at least 1, which must contain a lattice point.
      - **Lemma 2.3.** The expected cost of Phase I is $\sum_p w(p)\,x_p = \mathrm{LP}$, by Lemma 2.1 and linearity of
        expectation.
