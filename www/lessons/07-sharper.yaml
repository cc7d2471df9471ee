title: Equal weights, whole lines, tightness
screens:
  - title: Equal weights round down
    drawing:
      grid: 1..1..1 1..1..1 1..1..1 1..1..1 1..1..1
      segments: ab bc de ef gh hi jk kl mn no ad dg gj jm bh hn cf fl lo
      masses: 1/2
      shifts: 0.2 0.7 0.8 0.6 0.3
    step: repair g
    conceal: true
    text: |
      Now every point weighs 1. The block of g has mass [[mass(block g)]], so its repair costs no
      more than that. But a repair is a whole number of points.
    ask: Repair this block with as few points as you can.
    task: repair g
    right: A block needs at most $\lfloor \text{mass} \rfloor$ points. The part after the floor is free.

  - title: The average floor
    drawing: { example: unweighted }
    step: blocks
    show: floors
    text: |
      Every block starts at the bottom, or just above a pick. Its floor counts how many of
      $1, 2, 3, \dots$ its mass reaches, and it reaches $k$ with chance at most $e^{-k}$.
    ask: What is $e^{-1} + e^{-2} + e^{-3} + \dots$?
    number: 1 / (e - 1)
    traps:
      - equals: e / (e - 1)
        say: That sum starts at 1. This one starts at 1/e.
    hint: A geometric series adds up to its first term, divided by 1 minus its ratio.
    right: So each block costs $1/(e-1)$ at most, on average (**Lemma 2.6**). How many blocks are there?

  - title: Count the blocks
    step: blocks
    text: |
      A block starts just above $p$ only if $p$ is picked, which has chance $x_p$. So on average a
      column starts as many blocks as it has mass, and one more at the bottom.
    ask: Why can the proof leave that extra block out of the count?
    choices:
      - say: The bottom block is always light.
        because: It is heavy whenever the lowest points, of mass 1, are all unpicked.
      - say: The top points, of mass 1 or more, start only light blocks. Their mass pays for it.
        when: expected <= (1 + 1 / (e - 1)) * lp
      - say: The lowest point is always picked.
        because: It is picked with the chance of its mass, like any other.
    right: |
      A pick with less than mass 1 above it starts no heavy block. So the repair averages
      $\mathrm{LP}/(e-1)$ at most (**Lemma 2.7**), and the factor is [[1 + 1 / (e - 1)]] (**Theorem 1.2**).

  - title: Whole vertical lines
    drawing: { example: lines }
    step: lp
    marks: [{ style: ring, ink: accent, points: column a }]
    text: |
      If the vertical objects are whole lines, any pick in a column serves it. There is no "below
      and above": the only bad event is that the whole column is missed.

      The ringed points have mass [[mass(a)]] each.
    claims: [mass(a) = mass(j), mass(a) = mass(n)]
    ask: What is the chance that Phase I misses this line?
    number: unpicked(column a)
    traps:
      - equals: 1 / e
        say: That is the bound, which many tiny masses approach. These three do a little better.
    hint: Multiply the three chances of not being picked.
    right: A line holds mass 1, so this is at most $1/e$. The factor is [[1 + 1 / e]] (**Theorem 1.5**).

  - title: No room for a better proof
    drawing: { example: tight }
    show: construction
    text: |
      In this family every mass is $1/k$ and Phase I alone costs OPT, so every repair is a loss. The
      expected ratio is [[tight(3)]] for $k = 3$ and [[tight(100)]] for $k = 100$.
    ask: What does the family show?
    choices:
      - say: No algorithm can beat 1 + 1/(e − 1).
        because: These drawings are easy for other methods. It shows something about this algorithm only.
      - say: No sharper analysis of this algorithm can beat 1 + 1/(e − 1).
        when: tight(1000) > 1 + 1 / (e - 1) - 0.01
      - say: The LP is far below OPT.
        because: Here the LP equals OPT. All of the loss is in the rounding.
    right: To do better with equal weights, one needs another algorithm, or a better choice among the LP's optima.
