version: 1
title: The shifted lattice
screens:
  - title: Coins are not good enough
    drawing:
      grid: "11111"
      segments: ac bd de
      masses: 1/2 1/4 1/2 1/2 3/4
      shifts: "0.6"
    step: lp
    marks: [{ style: glow, ink: accent, segments: d-e }]
    text: |
      Here is one row, with the segments {{a-c}}, {{b-d}} and {{d-e}}. We must turn its masses into
      whole picks.

      The obvious way is a coin for each point: pick $p$ with chance $x_p$. But then a segment can
      be missed. The marked one holds {{d}} with mass [[mass(d)]] and {{e}} with mass [[mass(e)]].
    ask: What is the chance that the coins pick neither d nor e?
    number: unpicked(d e)
    traps:
      - equals: mass(d) * mass(e)
        say: That is the chance that both are picked.
      - equals: "0"
        say: The masses add up to more than 1, but two separate coins can both fail.
    hint: Multiply the chance that d is not picked by the chance that e is not.
    right: One time in [[1 / unpicked(d e)]], though the segment holds more than enough mass.

  - title: Unroll the row
    step: shift a
    conceal: true
    text: |
      Below the drawing, the masses are laid end to end: each point owns an **interval** as long as
      its mass, with its left end and without its right.

      The row $h$ draws one **shift** $U_h$, uniformly from $[0, 1)$. It places the **lattice**, a comb
      with teeth at $U_h, U_h+1, U_h+2, \dots$ A point is picked if a tooth lands in its interval.
    ask: Here the shift is [[shift(a)]]. Click the points that this comb picks.
    task: picks a
    right: One number decided the whole row, and every segment is hit.

  - title: Slide the comb
    step: shift a
    slide: a
    text: |
      Drag the comb below the drawing, or use the slider. The teeth always stay one unit apart.
    ask: Find a shift that picks {{a}}, {{c}} and {{e}}.
    until: picked(a c e) = 3
    hint: The first tooth must lie in a's interval, and the second in c's, which ends at [[end(c)]].
    right: Other shifts give other picks. But keep sliding, and no segment is ever left unhit.

  - title: No segment can slip through
    step: shift a
    slide: a
    text: |
      A segment's points are neighbours in the row, so their intervals join into one stretch. These
      are the brackets below the drawing.
    ask: Why does every bracket hold a tooth, whatever the shift?
    choices:
      - say: It holds two or more points, and every second point is picked.
        because: Picks need not alternate. At shift 0.3 the comb picks a, d and e, and passes over both b and c.
      - say: It holds one point whose interval is too long to be skipped.
        because: Only an interval of length 1 cannot be skipped, and the longest here is [[mass(e)]].
      - say: It is as long as its segment's mass, which is 1 or more.
        when: mass(a b c) >= 1 and mass(b c d) >= 1 and mass(d e) >= 1
    right: |
      The teeth are 1 apart, so a stretch of length 1 cannot fit between two. That is **Lemma 2.2**:
      the comb hits every segment of its row.

  - title: Fold the row
    step: shift a
    strip: false
    show: fold d
    text: |
      How likely is a point to be picked? Move **Fold** to the right: it cuts the row at the whole
      numbers, and stacks the pieces. The teeth then line up, and the comb is one line at the shift.

      Point {{d}} owns the interval from [[start(d)]] to [[end(d)]].
    ask: The shifts that pick d start at [[start(d) - 1 as fraction]]. Where do they end?
    number: end(d) - 1
    traps:
      - equals: end(d)
        say: That is where the second tooth is by then. The shift is 1 less.
      - equals: mass(d)
        say: That is how long the stretch is. It starts at [[start(d) - 1 as fraction]], not at 0.
    hint: Fold the row, and drag the line until it leaves d.
    right: The winning shifts are d's own interval, moved by 1. They fill [[mass(d)]] of all shifts, which is its mass.

  - id: wrap
    title: An interval that wraps
    step: shift a
    strip: false
    show: fold c folded
    text: |
      Point {{c}} owns the interval from [[start(c)]] to [[end(c)]]. A whole number lies inside it, so the
      fold cuts it in two. The first tooth picks it at shifts from [[start(c)]] on.
    ask: The second tooth picks c at small shifts. Below which value?
    number: end(c) - 1
    traps:
      - equals: end(c)
        say: That is where the tooth is. The shift is 1 less.
      - equals: mass(c)
        say: That is both pieces together.
    hint: Drag the line from 0 until it leaves c.
    right: Two pieces, and together they are again as long as the mass, [[mass(c)]].

  - id: due
    title: Each point gets its due
    step: shift a
    strip: false
    show: fold e folded
    text: |
      Folding moves pieces without stretching them, so a point's pieces add up to its mass $x_p$. That
      is its share of the shifts, as long as its pieces do not lie over one another.
    ask: Why does no shift ever meet two pieces of one point?
    choices:
      - say: The two teeth are 1 apart, and a mass is at most 1.
        when: mass(e) <= 1
      - say: The two pieces lie on different levels of the stack.
        because: The line crosses every level at once. An interval of length 1.5 would be met twice.
      - say: Every segment of the row holds a mass of 1 or more.
        because: That makes a segment long enough to be hit. Here one point must be short enough.
    right: So each point is picked with chance exactly $x_p$. That is **Lemma 2.1**.

  - title: Phase I costs the LP
    drawing:
      grid: 3..5..2 1..5..1 3..9..6 2..5..5 2..7..2
      segments: ab bc de ef gh hi jl mn no dg gj en fi il
      masses: 3/4 1/4 3/4 3/4 1/4 3/4 3/4 1/4 3/4 1/2 1/4 1/4 3/4 1/4 3/4
      shifts: 0.2 0.9 0.9 0.8 0.8
    step: lp
    marks: [{ style: capsule, ink: accent, points: row d }]
    text: |
      **Phase I** of the algorithm does this on every row. Each row draws its own shift, independently
      of the others.

      A point costs $w(p)$ with chance $x_p$, and otherwise nothing. Averages add up, even when the
      picks depend on one another.
    ask: What do the picks of {{the marked row|row d}} cost on average?
    number: worth(row d)
    traps:
      - equals: mass(row d)
        say: That is the average number of picks. Each costs its weight.
      - equals: weight(row d)
        say: That buys all three. Each is bought only with the chance of its mass.
    hint: Add up weight times mass, over d, e and f.
    right: |
      Just what the LP pays for that row. Over all rows, Phase I averages $\sum_p w(p)\,x_p = \mathrm{LP}$
      (**Lemma 2.3**).

  - id: result
    title: Phase I hits every row, for the LP
    step: shift d
    text: |
      **Phase I.** On each row $h$, lay the masses end to end as intervals. Draw a shift $U_h$ uniformly
      from $[0, 1)$, independently for each row. Pick the points whose interval holds a tooth of the **comb**
      $U_h, U_h + 1, \dots$

      - **Lemma 2.1.** $p$ is picked with chance $x_p$. The shifts that pick it are its interval,
        folded onto $[0, 1)$. The pieces do not overlap, as $x_p \le 1$, so their length is $x_p$.
      - **Lemma 2.2.** Every horizontal segment is hit. Its points' intervals join into a stretch of
        length 1 or more, which must hold a tooth.
      - **Lemma 2.3.** Phase I costs $\sum_p w(p)\,x_p = \mathrm{LP}$ on average, by Lemma 2.1.
