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
      Here is one row, with the segments a–c, b–d and d–e. We must turn its masses into whole picks.

      The obvious way is a coin for each point: pick $p$ with chance $x_p$. But then a segment can
      be missed. The marked one holds d with mass [[mass(d)]] and e with mass [[mass(e)]].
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
      its mass.

      One random **shift** $U$ in $[0, 1)$ places the **lattice**, a comb with teeth at $U, U+1, U+2, \dots$ A point
      is picked if a tooth lands in its interval. Here $U = [[shift(a)]]$.
    ask: Click the points that this comb picks.
    task: picks a
    right: One number decided the whole row, and every segment is hit.

  - title: Slide the comb
    step: shift a
    slide: a
    text: |
      Drag the comb below the drawing, or use the slider. The teeth always stay one unit apart.
    ask: Find a shift that picks a, c and e.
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
      - say: Each segment holds a point of mass 1.
        because: Not here. The largest mass is [[mass(e)]].
      - say: It is only very likely.
        because: Try to find a shift that misses one. There is none.
      - say: Each bracket is at least 1 long, and the teeth are 1 apart.
        when: mass(a b c) >= 1 and mass(b c d) >= 1 and mass(d e) >= 1
    right: That is **Lemma 2.2**. The LP's constraint is exactly what makes a bracket long enough.

  - title: Each point gets its due
    step: shift a
    slide: a
    marks: [{ style: ring, ink: accent, points: c }]
    text: |
      Point c owns the interval from [[start(c)]] to [[end(c)]]. Slide the comb through a whole
      turn, and watch when c is picked.
    ask: For what share of all shifts is c picked?
    number: mass(c)
    traps:
      - equals: 1 - start(c)
        say: That counts one tooth. The next tooth passes through the rest of the interval.
    hint: As the shift goes from 0 to 1, the teeth sweep over every place exactly once.
    right: |
      That is its mass, as **Lemma 2.1** says. So on average a point costs $w(p)\,x_p$, just what
      the LP paid for it.

  - title: Phase I costs the LP
    drawing: { example: welcome }
    step: shift a
    from: lp
    text: |
      **Phase I** does this on every row, each with a shift of its own. The LP here costs [[lp]].
    ask: What does Phase I cost on average? Give a number.
    number: lp
    traps:
      - equals: weight(picks)
        say: That is what these shifts happen to cost. Average over all of them.
    hint: Each point is picked with the chance of its mass. Add up weight times mass, as the LP does.
    right: |
      Exactly the LP (**Lemma 2.3**), and every horizontal segment is hit. Only vertical ones can
      be left.
