version: 1
title: Blocks and repair
screens:
  - title: What Phase I leaves unhit
    drawing:
      grid: 3..5..2 1..5..1 3..9..6 2..5..5 2..7..2
      segments: ab bc de ef gh hi jl mn no dg gj en fi il
      masses: 3/4 1/4 3/4 3/4 1/4 3/4 3/4 1/4 3/4 1/2 1/4 1/4 3/4 1/4 3/4
      shifts: 0.2 0.9 0.9 0.8 0.8
    step: blocks
    conceal: true
    strip: false
    text: |
      [Phase I](#term=phase-one) has picked {{these points|picks}}. They hit every horizontal segment. They may also hit some vertical
      segments, but only by luck.
    claims: [directions = 2, unhit(picks) > 0]
    ask: Click the segments that are still unhit.
    task: unhit
    reveal: false
    right: All of them are vertical. In this lesson we hit them too, and find a bound on what that costs.

  - title: Picked points cut columns into blocks
    step: blocks
    conceal: true
    strip: false
    text: |
      The picked points cut each column into stretches of consecutive unpicked points. We call these stretches
      **blocks**. An unhit segment contains no picked point, so all its points lie in one block.
    ask: Click the points of the block that contains {{g}}.
    task: block g
    right: Two blocks never share a point or an unhit segment, so we can treat each block separately.

  - title: Repair a block
    step: repair g
    conceal: true
    strip: false
    text: |
      A **repair** of a [block](#term=block) is a set of its points that hits all segments inside the block.

      **Phase II** of the algorithm adds the cheapest [repair](#term=repair) of each block. A block lies on one line, so the dynamic
      program of lesson 2 finds that repair.
    ask: Find the cheapest repair of {{the block of g|block g}}.
    task: repair g
    right: This repair costs [[weight(repairs g)]]. The points of a repair are drawn as diamonds.

  - title: A lattice also gives a repair
    step: blocks
    strip: false
    show: comb g
    marks:
      - { style: capsule, ink: block, points: block g }
    text: |
      We want an upper bound on the cost of the cheapest [repair](#term=repair). The cost of any repair is such a bound. So imagine that we
      round {{this block|block g}} with a [lattice](#term=lattice), as we did with a row. The brackets show its segments, {{g-j}} and {{d-g}}.
    claims:
      - differ(block g / a d g j) = 0
      - mass(g) > 1/2 and mass(j) > 0.3 and mass(j g) <= 1.3
    ask: Why does every shift give a repair?
    choices:
      - say: The block as a whole has a mass of at least 1.
        because: That puts a lattice point somewhere in the block, but not in each of its segments.
      - say: Each segment in the block has a mass of at least 1.
        when: mass(segment d-g) >= 1 and mass(segment g-j) >= 1
      - say: The lattice picks every point of mass over 1/2.
        because: Try the shift 0.3. It skips g, whose mass is [[mass(g)]].
    right: |
      All points of such a segment lie in the block. So its bracket has a length of at least 1, and contains a lattice
      point, as in Lemma 2.2.

  - id: average
    title: The expected cost of that repair
    step: blocks
    strip: false
    show: comb g costs
    marks:
      - { style: capsule, ink: block, points: block g }
    text: |
      Different [shifts](#term=shift) give different repairs. Move the shift from 0 to 1 to see the cost of each one in the plot.
    claims: [weight(repairs g) < worth(block g)]
    ask: What is the expected cost of the repair, if the shift is random?
    number: worth(block g)
    traps:
      - equals: mass(block g)
        say: That is the expected number of picked points. We want their expected cost.
      - equals: weight(repairs g)
        say: That is the cost of the cheapest repair. The lattice does not look for the cheapest one.
    hint: The width of a bar is its probability. Multiply each cost by its probability, and add the results.
    right: |
      By Lemma 2.1, each point $p$ is picked with probability $x_p$. So the expected cost is the sum of $w(p)\,x_p$ over
      the block. We call this sum the block's **LP cost**.

  - id: cheapest
    title: A bound on the cheapest repair
    step: blocks
    strip: false
    marks:
      - { style: capsule, ink: block, points: block g }
    text: |
      A random shift always gives a [repair](#term=repair) of {{this block|block g}}. Its expected cost is the [block](#term=block)'s [LP cost](#term=lp-cost),
      $\sum w(p)\,x_p = [[worth(block g)]]$.

      Phase II does not use a lattice. It takes the cheapest of all repairs.
    claims:
      - differ(repairs g / d j) = 0 and differ(block g / a d g j) = 0
      - mass(j) = 1/2 and mass(g) = 3/4 and mass(d) = 3/4 and mass(a) = 3/4
      - weight(d j) < weight(g d) and weight(d j) < weight(g a)
    ask: What is the strongest true statement about the cost of that repair, in any block?
    choices:
      - say: It is always at most the block's LP cost.
        when: weight(repairs g) <= worth(block g)
      - say: Its expected value is at most the LP cost.
        because: That is true, but we can say more. Once the block is given, nothing in Phase II is random.
      - say: It equals the cost of the cheapest shift.
        because: It may be cheaper than every shift. Here it costs [[weight(repairs g)]], and every shift costs more.
    right: |
      Some shift's repair costs no more than the expected cost. So neither does the cheapest repair. Adding over
      all blocks, Phase II costs at most LP. With Phase I, that gives the ratio 2 again.

  - title: Light blocks need no repair
    step: blocks
    strip: false
    marks: [{ style: capsule, ink: accent, points: block k }]
    text: |
      To get a ratio below 2, we use the fact that many [blocks](#term=block) need no repair. The [mass](#term=mass) of a block is the total
      mass of its points. {{The block of k and n|block k}} has a mass of only [[mass(block k)]].
    claims: [differ(block k / k n) = 0, mass(block k) < 1, count(segment d-g) = 2]
    ask: Why does a block of mass below 1 never need a repair?
    choices:
      - say: Points of small mass lie on very few segments.
        because: Such a point may lie on many segments. What matters is whether a whole segment fits inside the block.
      - say: A segment has mass at least 1, so none fits inside.
        when: count(repairs k) = 0
      - say: It has too few points for a segment to fit inside it.
        because: Two points are enough for a segment, as d–g shows. And a block of ten points of mass 1/20 needs no repair.
    right: We call a block **heavy** if its mass is at least 1, and **light** otherwise. Only a heavy block can need a repair.

  - id: by-hand
    title: Run it yourself
    drawing:
      grid: 3..6..3 2..5..3 1..4..1 1..3..1 1..4..3
      segments: ab bc df gi jl mn no ad dj gm bh ek hn cf fo
      masses: 3/4 1/4 3/4 1/2 1/4 1/4 1/4 1/2 1/4 1/2 1/4 1/4 1/3 2/3 1/3
      shifts: 0.3 0.8 0.6 0.6 0.8
    step: lp
    strip: false
    text: You now know the whole algorithm. Here is a new drawing, with its masses and shifts.
    ask: Carry out every step.
    task: steps
    right: For more practice, [run the algorithm by hand](#challenge=steps&seed=1) on other drawings.

  - id: result
    title: What Phase II costs
    drawing:
      grid: 3..5..2 1..5..1 3..9..6 2..5..5 2..7..2
      segments: ab bc de ef gh hi jl mn no dg gj en fi il
      masses: 3/4 1/4 3/4 3/4 1/4 3/4 3/4 1/4 3/4 1/2 1/4 1/4 3/4 1/4 3/4
      shifts: 0.2 0.9 0.9 0.8 0.8
    step: blocks
    strip: false
    text: |
      **Phase II.** The points picked in [Phase I](#term=phase-one) cut each column into **blocks** of unpicked points. Every unhit
      segment lies inside one block. For each block, the [dynamic program](#term=dynamic-program) finds the cheapest **repair**: a set of its
      points that hits these segments. After we add the repairs, every segment is hit.

      **The repair of a block $B$ costs at most its LP cost, $\sum_{p \in B} w(p)\,x_p$.** To see this, round $B$ with a
      [lattice](#term=lattice). Every shift gives a repair (Lemma 2.2), and the expected cost is that sum (Lemma 2.1). The cheapest
      repair cannot cost more.

      **A block of mass below 1 needs no repair.** Every segment has a mass of at least 1, so none lies inside such
      a block. We call a block **heavy** if its mass is at least 1.
