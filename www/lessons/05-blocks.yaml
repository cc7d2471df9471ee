version: 1
title: Blocks and repair
screens:
  - title: What Phase I leaves
    drawing:
      grid: 3..5..2 1..5..1 3..9..6 2..5..5 2..7..2
      segments: ab bc de ef gh hi jl mn no dg gj en fi il
      masses: 3/4 1/4 3/4 3/4 1/4 3/4 3/4 1/4 3/4 1/2 1/4 1/4 3/4 1/4 3/4
      shifts: 0.2 0.9 0.9 0.8 0.8
    step: blocks
    conceal: true
    strip: false
    text: |
      Phase I has made {{its picks|picks}}. They hit every horizontal segment, and by luck some
      vertical ones.
    ask: Click the segments that are still unhit.
    task: unhit
    reveal: false
    right: All of them are vertical, and none holds a pick.

  - title: Picks cut columns into blocks
    step: blocks
    conceal: true
    strip: false
    text: |
      A **block** is a run of unpicked points in one column, up to a pick or the column's end on each
      side. An unhit segment holds no pick, so it lies inside a single block.
    ask: Click the points of the block that holds {{g}}.
    task: block g
    right: Blocks share no point and no unhit segment, so each can be mended on its own.

  - title: Repair a block
    step: repair g
    conceal: true
    strip: false
    text: |
      A **repair** of a block is any set of its points that hits the segments inside it.

      A block lies on one line, and one line is solved exactly. So **Phase II** buys each block's cheapest
      repair.
    ask: Repair {{the block of g|block g}} as cheaply as you can.
    task: repair g
    right: Repairs are drawn as diamonds. This one costs [[weight(repairs g)]].

  - title: A comb would repair it too
    step: blocks
    strip: false
    show: comb g
    marks:
      - { style: capsule, ink: block, points: block g }
    text: |
      How dear can the cheapest repair be? As a thought experiment, lay the masses of {{this block|block g}} end
      to end from the bottom, and slide a comb over them. The brackets are {{g-j}} and {{d-g}}.
    ask: Why is every shift's set of picks a repair?
    choices:
      - say: The block as a whole holds a mass of 1 or more.
        because: That puts a tooth somewhere in the block, but not yet in each of its segments.
      - say: Each segment inside the block still has all its mass.
        when: mass(d g) >= 1 and mass(g j) >= 1
      - say: The comb picks every point whose mass is over 1/2.
        because: Slide it to 0.3, and g is passed over with mass [[mass(g)]]. Only mass 1 is certain.
    right: |
      A segment inside the block has lost no point, so its bracket is 1 long or more, and holds a
      tooth. That is Lemma 2.2 again.

  - id: average
    title: What the comb costs
    step: blocks
    strip: false
    show: comb g costs
    marks:
      - { style: capsule, ink: block, points: block g }
    text: |
      Each shift gives a repair with some cost. Slide through all shifts, to fill in the plot.
    ask: What does the comb cost, on average over all shifts?
    number: worth(block g)
    traps:
      - equals: mass(block g)
        say: That is the average number of picks. Average their costs.
      - equals: weight(repairs g)
        say: That is the cheapest repair of all. The comb does not aim for it.
    hint: Multiply each bar's cost by its width, and add.
    right: |
      The comb picks each point with the chance of its mass (Lemma 2.1). So the average is always
      $\sum w(p)\,x_p$ over the block, its **LP weight**.

  - id: cheapest
    title: From combs to the cheapest repair
    step: blocks
    strip: false
    marks:
      - { style: capsule, ink: block, points: block g }
    text: |
      The combs over {{this block|block g}} are all repairs, and they cost [[worth(block g)]] on average,
      which is the block's **LP weight**, $\sum w(p)\,x_p$. Phase II uses no comb: it takes the cheapest repair that there is.
    ask: What is the most that follows for Phase II, in any block?
    choices:
      - say: It pays at most the LP weight, every time.
        when: weight(repairs g) <= worth(block g)
      - say: It pays at most the LP weight, on average.
        because: That is true but too weak. Once the block is given, Phase II leaves nothing to chance.
      - say: It pays exactly what the cheapest comb pays.
        because: It may do better than every comb. Here it pays [[weight(repairs g)]], and no comb was that cheap.
    right: |
      Some comb costs no more than the average, and the cheapest repair no more than that comb. All
      blocks together then cost at most the LP, which gives factor 2 again.

  - title: Light blocks are free
    step: blocks
    strip: false
    marks: [{ style: capsule, ink: accent, points: block k }]
    text: |
      The gain over 2 comes from blocks such as {{that of k and n|block k}}. Its **mass**, the sum of
      its points' masses, is only [[mass(block k)]].
    ask: Why can a block of mass below 1 never need a repair?
    choices:
      - say: The LP gives little mass only to points of little use.
        because: A point of little mass may lie on many segments. What counts is whether one fits in the block.
      - say: A segment holds mass 1 or more, so none fits inside.
        when: count(repairs k) = 0
      - say: It has too few points for any segment to fit inside it.
        because: Two points are enough for a segment, as d–g shows. And ten points of mass 1/20 would be free.
    right: Call a block **heavy** if its mass is 1 or more, and **light** if not. Only heavy blocks pay.

  - id: by-hand
    title: Run it yourself
    drawing:
      grid: 3..6..3 2..5..3 1..4..1 1..3..1 1..4..3
      segments: ab bc df gi jl mn no ad dj gm bh ek hn cf fo
      masses: 3/4 1/4 3/4 1/2 1/4 1/4 1/4 1/2 1/4 1/2 1/4 1/4 1/3 2/3 1/3
      shifts: 0.3 0.8 0.6 0.6 0.8
    step: lp
    strip: false
    text: You now know the whole algorithm. Here are new masses and shifts.
    ask: Do every step.
    task: steps
    right: For more, [run the algorithm by hand](#challenge=steps&seed=1) on fresh drawings.

  - id: result
    title: Only heavy blocks pay
    drawing:
      grid: 3..5..2 1..5..1 3..9..6 2..5..5 2..7..2
      segments: ab bc de ef gh hi jl mn no dg gj en fi il
      masses: 3/4 1/4 3/4 3/4 1/4 3/4 3/4 1/4 3/4 1/2 1/4 1/4 3/4 1/4 3/4
      shifts: 0.2 0.9 0.9 0.8 0.8
    step: blocks
    strip: false
    text: |
      **Phase II.** Phase I's picks cut each column into **blocks** of unpicked points. Every unhit
      segment lies in one block. Buy its cheapest **repair**, by solving it as one line. Then everything
      is hit.

      **A block $B$ costs at most its LP weight, $\sum_{p \in B} w(p)\,x_p$.** Slide a comb over its masses.
      Every shift hits all segments inside $B$ (Lemma 2.2), and the average cost is that sum
      (Lemma 2.1). The cheapest repair costs no more than the average.

      **A block of mass below 1 costs nothing.** Every segment holds mass 1 or more, so none lies
      inside it. The other blocks are called **heavy**.
