version: 1
title: Derandomization
screens:
  - title: What an expected cost tells us
    drawing: { example: welcome }
    step: result
    show: roundings
    text: |
      Our guarantee is only about the [expected cost](#term=expected-cost), which is [[expected]] here. A single run may cost more. Try many runs, and see
      how their costs vary.
    claims: [cost > expected]
    ask: What follows from the expected cost alone?
    choices:
      - say: Half of all runs cost [[expected]] or less.
        because: That describes the median. A few very cheap runs can balance many slightly expensive ones.
      - say: Some run costs [[expected]] or less.
        when: opt <= expected
      - say: Some run costs exactly [[expected]].
        because: The expected value need not occur. For a die it is 3.5.
    right: We will find the shifts of such a run without any randomness. This is called **derandomization**.

  - id: conditional
    title: A conditional expectation
    drawing:
      grid: 3.4.5 ..... 2...4
      segments: ab bc de ad ce
      shifts: 0.2 0.2
      options: { method: derandomized }
    step: shift d
    strip: false
    text: |
      We will fix the [shifts](#term=shift) one row at a time. To compare the choices for a row, we compute the expected cost when its shift is
      fixed and the later shifts are still random. This is a **conditional expectation**.

      In this example, every [mass](#term=mass) is 1/2. Fix the shift of {{the bottom row|row d}} at [[shift(d)]], so that it picks {{d}} and not {{e}}.

      - The bottom row costs [[weight(d)]].
      - {{The top row|row a}} is still random. Its expected cost is $\frac12 ([[weight(a)]] + [[weight(b)]] + [[weight(c)]]) = [[worth(row a)]]$.
      - {{a-d}} is hit by d, so it needs no repair.
      - {{c-e}} is unhit if c is not picked, which has probability 1/2. Its cheapest [repair](#term=repair) is then e, of weight [[weight(e)]].

      So the conditional expectation is

      $$[[weight(d)]] + [[worth(row a)]] + 0 + \tfrac12 \cdot [[weight(e)]] = [[after(d)]].$$
    claims:
      - mass(a) = 1/2 and mass(b) = 1/2 and mass(c) = 1/2 and mass(d) = 1/2 and mass(e) = 1/2
      - differ(picks d / d) = 0 and differ(row a / a b c) = 0 and weight(e) <= weight(c)
      - after(d) = weight(d) + worth(row a) + weight(e) / 2

  - id: better-choice
    title: Take the better choice
    drawing:
      grid: 3.4.5 ..... 2...4
      segments: ab bc de ad ce
      shifts: 0.7 0.2
      options: { method: derandomized }
    step: shift d
    strip: false
    text: |
      Every [shift](#term=shift) below 1/2 picks {{d}}, and gives the [conditional expectation](#term=conditional-expectation) [[least(d)]]. Every other shift picks {{e}}, of weight [[weight(e)]].
      Then {{a-d}} is unhit with probability 1/2, and the cheapest [repair](#term=repair) then picks d. So the conditional expectation is

      $$[[weight(e)]] + [[worth(row a)]] + \tfrac12 \cdot [[weight(d)]] = [[after(d)]].$$

      The two cases are equally likely. So before we fixed anything, the expected cost was halfway between them,
      [[before(d)]]. We choose the better case, and the expected cost falls to [[least(d)]].

      Then we do the same for the next row. This is the **method of conditional expectations**.
    claims:
      - mass(a) = 1/2 and mass(d) = 1/2 and mass(e) = 1/2
      - differ(picks d / e) = 0 and weight(d) <= weight(a)
      - after(d) = weight(e) + worth(row a) + weight(d) / 2
      - least(d) < after(d) and before(d) = (least(d) + after(d)) / 2

  - title: Fix one shift
    drawing:
      grid: 343463 3.5.2. ...355 4465.2
      segments: ab bc de ef gh jk kl mn no op pq am ch ho dp ei ik fl lq
      shifts: 0.4 0.2 0.2 0.2
      options: { method: derandomized }
    step: shift m
    slide: m
    show: steps m
    text: |
      Now we fix the shift of {{the bottom row|row m}} in a larger drawing. In the plot, the solid line shows the
      [conditional expectation](#term=conditional-expectation) for each shift. The dashed line is the expected cost before we choose.
    claims: [least(m) < before(m)]
    ask: Move the lattice to a shift with the smallest conditional expectation.
    until: after(m) = least(m)
    hint: The dot in the plot follows the shift. Move it onto the lowest part of the solid line.
    right: |
      The solid line is a **step function**: it changes only when a lattice point moves into another interval. The dashed line, at
      [[before(m)]], is a weighted average of its steps. So the lowest step, here [[least(m)]], can never be above it.

  - id: expectation
    title: Computing the expected cost
    step: lp
    show: possible h
    text: |
      There are too many combinations of shifts to try them all. Instead we use [linearity of expectation](#term=linearity-of-expectation). For Phase II, we list the blocks that
      could need a repair: the [stretches](#term=stretch) that contain a vertical segment.

      Such a stretch is a [block](#term=block) if its points are unpicked, and the points just above and below it (if any) are picked. These points lie in
      different rows, so we multiply their probabilities.
    claims: [differ(column h / c h o) = 0, count(segment c-h) = 2 and count(segment h-o) = 2]
    ask: What is the expected cost of the repairs in {{this column|column h}}?
    number: repair(h)
    hint: In each of the three lines of the table, multiply the probability by the cost. Then add the results.
    right: |
      A column of $m$ points has at most $m^2$ stretches, so this takes polynomial time. If a row's shift is already fixed, its points simply
      have the probability 0 or 1.

  - id: terms
    title: One term for each point
    step: shift m
    slide: m
    show: terms m
    text: |
      There is a quick way to compute the step function. Start from a **base** value: the [expected cost](#term=expected-cost)
      if {{the row|row m}} picked nothing. Each picked
      point then adds one term: its weight, minus the expected repair cost that it saves in its column.
    claims: [differ(segment m-n / m n) = 0]
    ask: Why does a point's term not depend on which other points of the row are picked?
    choices:
      - say: The points of a row are picked independently.
        because: They are not independent, because one shift decides them all.
      - say: The points of a row lie in different columns.
        correct: true
      - say: The points of a row never share a segment.
        because: They share horizontal segments, such as m–n. But those are always hit, so they need no repair.
    right: Each column is repaired separately. So one term for each point is enough to compute the whole step function.

  - title: Fix all the shifts
    drawing: { example: derandomized }
    step: result
    from: lp
    text: |
      In this drawing we take the lowest step in every row. The [conditional expectation](#term=conditional-expectation) starts at [[expected]] and never rises. After the last row,
      nothing is random any more, so the conditional expectation is the actual cost.
    ask: What is now guaranteed?
    choices:
      - say: No other shifts give a cheaper answer than these.
        because: Each shift is the best choice if the later shifts are random. Another combination of shifts may still be cheaper.
      - say: The ratio 1 + 2/e holds, but only in expectation.
        because: Nothing is random any more. There is only one answer, and it satisfies the bound.
      - say: The ratio 1 + 2/e holds for this one answer.
        when: cost <= expected and expected <= factor * lp
    claims: [factor = 1 + 2 / e]
    right: Here the answer costs [[cost]], and the guarantee is $(1 + 2/e)\,\mathrm{LP} = [[factor * lp]]$ (**Theorem C.1**).

  - id: result
    title: Theorem C.1, and its proof
    step: result
    strip: false
    text: |
      **In polynomial time and without randomness, we can find shifts whose run costs at most the expected cost of the randomized algorithm.**

      1. Let $\Phi_k$ be the [conditional expectation](#term=conditional-expectation) of the cost when the shifts of the first $k$ rows are fixed. So $\Phi_0$ is the expected cost.
      2. If the shift of row $k$ is random, the expected value of $\Phi_k$ is $\Phi_{k-1}$. So some shift gives $\Phi_k \le \Phi_{k-1}$.
      3. In a row of $m$ points, the shifts pick at most $m + 1$ different sets. Try one shift for each set, and keep the best.
      4. Each $\Phi_k$ is a sum of polynomially many terms. Each point contributes its weight times the probability that it is picked. Each [stretch](#term=stretch) of a
         column contributes the cost of its [repair](#term=repair) times the probability that it is a block.
      5. After the last row, $\Phi_k$ is the actual cost, and it is at most $\Phi_0$.
