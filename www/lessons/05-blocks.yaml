title: Blocks and repair
screens:
  - title: What Phase I leaves
    drawing:
      grid: 3..4..2 2..3..5 3..2..4 2..5..3 4..3..2
      segments: ab bc de ef gh hi jk kl mn no ad dg gj jm bh hn cf fl lo
      masses: 1/2
      shifts: 0.2 0.7 0.8 0.6 0.3
    step: blocks
    conceal: true
    text: |
      Every point had mass [[mass(a)]], and Phase I picked the green ones. They hit every horizontal
      segment, and by luck many vertical ones.
    ask: Click the segments that are still unhit.
    task: unhit
    reveal: false
    right: All of them are vertical, and none holds a green point.

  - title: Picks cut columns into blocks
    step: blocks
    conceal: true
    text: |
      A **block** is a run of unpicked points in one column, up to a pick or the column's end on each
      side. An unhit segment holds no pick, so it lies inside a single block.
    ask: Click the points of the block that holds g.
    task: block g
    right: Blocks share no point and no unhit segment, so each can be mended on its own.

  - title: Repair a block
    step: repair g
    conceal: true
    text: |
      A block lies on one line, and one line is easy. **Phase II** buys the cheapest points that
      hit the segments inside each block.
    ask: Repair the block of g as cheaply as you can.
    task: repair g
    right: Repairs are drawn as diamonds. This one costs [[weight(repairs g)]].

  - title: A repair is never dearer than its block
    step: repair g
    text: |
      The masses in this block still give each segment inside it a total of 1. So they are a
      fractional repair.

      On one line, fractions save nothing: a comb would round them at the same average cost.
    claims: [weight(repairs g) <= worth(block g)]
    ask: What do the masses of [[names(block g)]] cost? Add up weight times mass.
    number: worth(block g)
    traps:
      - equals: mass(block g)
        say: That is the block's mass. Multiply each point's mass by its weight.
      - equals: weight(block g)
        say: That buys all of them whole. Each has only mass [[mass(g)]].
    hint: The weights are [[weight(d)]], [[weight(g)]] and [[weight(j)]], and each mass is [[mass(g)]].
    right: |
      The repair cost [[weight(repairs g)]], no more than [[worth(block g)]]. So all repairs together
      cost at most the LP, which gives factor 2 again.

  - title: Light blocks are free
    step: result
    marks: [{ style: ring, ink: accent, points: b }]
    text: |
      The gain over 2 comes from blocks such as the ringed one, of mass [[mass(block b)]].
    ask: Why can a block of mass below 1 never need a repair?
    choices:
      - say: Its points are cheap.
        because: Weights play no part. Point b weighs [[weight(b)]], more than most.
      - say: Every segment holds mass 1 or more, so none fits inside it.
        when: count(repairs b) = 0
      - say: It has only one point.
        because: That is so here, but ten points of mass 1/20 would be just as free.
    right: Call a block **heavy** if its mass is 1 or more. Only heavy blocks pay. How rare are they?
