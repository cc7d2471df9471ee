version: 1
title: Equal weights, whole lines, tightness
screens:
  - title: Equal weights round down
    drawing:
      grid: 1.......1 1.......1 1.......1 1.......1 1.......1 1.......1 1.......1
      segments: ab cd ef gh ij kl mn ac eg ik km bf fj jn
      masses: 1/2 1/2 3/4 1/4 1/2 1/2 3/4 1/4 3/4 1/4 2/3 1/3 1/3 2/3
      shifts: 0.6 0.3 0.5 0.2 0.3 0.9 0.2
    step: repair j
    conceal: true
    strip: false
    text: |
      Now all weights are equal. Dividing them by the same number changes no ratio, so let each be 1.

      Then a block's LP weight is just its mass. {{The block of j|block j}} has mass
      [[mass(block j)]], and its repair costs no more than that. But a repair is a whole number of points.
    ask: Repair this block with as few points as you can.
    task: repair j
    right: |
      A whole number that is at most the mass is at most its **floor** $\lfloor \text{mass} \rfloor$, the mass
      rounded down. The rest is free.

  - id: starts
    title: Every block has a start
    step: blocks
    conceal: true
    reveal: false
    strip: false
    marks:
      - { style: label, ink: text, points: n, text: "i=1" }
      - { style: label, ink: text, points: l, text: "i=2" }
      - { style: label, ink: text, points: j, text: "i=3" }
      - { style: label, ink: text, points: h, text: "i=4" }
      - { style: label, ink: text, points: f, text: "i=5" }
      - { style: label, ink: text, points: d, text: "i=6" }
      - { style: label, ink: text, points: b, text: "i=7" }
    text: |
      Number a column's points $1, \dots, m$ from the bottom; here {{n}} is 1 and {{b}} is 7. Imagine a point 0
      under them that is always picked. Then each block starts just above a pick.

      As before, $U_i$ is the mass of the unpicked run just above point $i$. Write $Y_i = \lfloor U_i \rfloor$. The
      column's repair costs at most

      $$Y_0 + \sum_{i \text{ picked}} Y_i.$$
    ask: Click the run that the pick {{n}} starts.
    task: above n
    right: Its mass is [[mass(above n)]], so this pick's $Y$ is 1. We now bound the average of each $Y_i$.

  - id: bars
    title: A floor is a count
    step: lp
    show: bars n
    marks:
      - { style: label, ink: text, points: n, text: "i=1" }
    text: |
      The floor of $U_i$ counts how many of $1, 2, 3, \dots$ it reaches. Take $i = 1$, the run above {{n}}. Bar $k$ has
      width 1 and height $\Pr[U_i \ge k]$. Drag the rank: each outcome crosses as many bars as its floor.
    ask: The bars are [[unpicked(l j h f)]] and [[unpicked(l j h f d b)]] high. What is the average floor?
    number: unpicked(l j h f) + unpicked(l j h f d b)
    traps:
      - equals: unpicked(l j h f) + 2 * unpicked(l j h f d b)
        say: A run that reaches 2 is in both bars already, so the second bar counts only once.
    hint: Each bar adds 1 to the floor, with the chance of its height.
    right: |
      It is the bars' area. In general $\mathbb E[Y_i] = \Pr[U_i \ge 1] + \Pr[U_i \ge 2] + \dots$

  - title: The average floor
    step: lp
    show: bars n
    marks:
      - { style: label, ink: text, points: n, text: "i=1" }
    text: |
      By Lemma 2.4, $\Pr[U_i \ge k] \le e^{-k}$: each bar's right corner is under the dashed curve. That holds
      for $U_0$ too, since the proof only looks at the points that must be missed.
    ask: What is $S = e^{-1} + e^{-2} + e^{-3} + \dots$?
    number: 1 / (e - 1)
    traps:
      - equals: e / (e - 1)
        say: That sum starts at 1. This one starts at 1/e.
    hint: Multiplying by e shifts every term along, so eS = 1 + S.
    right: From $eS = 1 + S$ we get $\mathbb E[Y_i] \le 1/(e-1)$, for every $i$ (**Lemma 2.6**).

  - id: term
    title: Paid only after a pick
    step: lp
    marks:
      - { style: label, ink: text, points: n, text: "i=1" }
      - { style: capsule, ink: diagonal, points: l j h f d b, text: decide Y }
    text: |
      The column pays $Y_i$ only if point $i$ is picked, which has chance $x_i$. For {{n}}, the value of $Y_i$
      is decided by {{the points above it|l j h f d b}}.
    ask: Why does that payment average $x_i \cdot \mathbb E[Y_i]$?
    choices:
      - say: Any product's average is the product of the averages.
        because: Not always. If picks came only together with long runs, the payment would be larger.
      - say: A pick makes it less likely that the next point is picked.
        because: That happens along a row, where one comb decides. Up a column each point has its own comb.
      - say: The pick and the run depend on different rows' shifts.
        correct: true
    right: |
      They are independent. So the column averages at most $(1 + x_1 + \dots + x_m)/(e-1)$. The 1, for the
      bottom block, is more than we want to pay.

  - title: Count the blocks
    step: lp
    marks:
      - { style: label, ink: text, points: n, text: "i=1" }
      - { style: label, ink: text, points: l, text: "i=2" }
      - { style: label, ink: text, points: j, text: "i=3" }
      - { style: label, ink: text, points: h, text: "i=4" }
      - { style: label, ink: text, points: f, text: "i=5" }
      - { style: label, ink: text, points: d, text: "i=6" }
      - { style: label, ink: text, points: b, text: "i=7" }
    text: |
      We can drop some terms. A pick with less than mass 1 above it starts a light block, so its
      $Y_i$ is always 0.

      Go down from the top of {{the right column|column b}}, and stop as soon as you have a mass of 1 or more.
    ask: Click this shortest top run.
    task: top b
    right: |
      Its lowest point is {{f}}. Call its number $t$, here 5: this $t$ is a place, not a mass. Above it lies only [[mass(b d)]]. So
      $Y_i = 0$ for every point of {{the run|b d f}}.

  - id: shortest
    title: Why the shortest?
    step: lp
    show: count b
    text: |
      We drop the top run's terms from the count, and let its mass pay for the bottom block. Move the
      place where the run starts, and watch both checks.
    ask: What goes wrong with a longer top run?
    choices:
      - say: It drops a pick that can start a heavy block.
        when: mass(b d f) >= 1
      - say: It has too little mass to pay for the bottom.
        because: That is what goes wrong with a shorter one. A longer run has more mass.
      - say: Its points are no longer picked independently.
        because: They lie in different rows, however many there are.
    right: |
      Only the shortest top run of mass 1 or more passes both. A column that holds a segment has that
      much mass, and any other column needs no repair.

  - id: sum
    title: Write out the sum
    step: lp
    marks:
      - { style: capsule, ink: accent, points: b d f, text: top run }
      - { style: label, ink: text, points: n, text: "i=1" }
      - { style: label, ink: text, points: l, text: "i=2" }
      - { style: label, ink: text, points: j, text: "i=3" }
      - { style: label, ink: text, points: h, text: "i=4" }
      - { style: label, ink: text, points: f, text: "i=5" }
      - { style: label, ink: text, points: d, text: "i=6" }
      - { style: label, ink: text, points: b, text: "i=7" }
    text: |
      What is left is the bottom block, and {{the points under the top run|h j l n}}:

      $$\mathbb E[\text{column's repair}] \le \frac{1 + x_1 + \dots + x_{t-1}}{e - 1}.$$

      {{The whole column|column b}} has mass [[mass(column b)]].
    ask: What is the numerator, for this column?
    number: 1 + mass(h j l n)
    claims: [1 + mass(h j l n) <= mass(column b)]
    traps:
      - equals: mass(h j l n)
        say: Add 1 for the bottom block, whose start is always picked.
      - equals: 1 + mass(f h j l n)
        say: Point f is t itself. It belongs to the top run.
    hint: Add 1 and the masses of n, l, j and h.
    right: |
      At most the column's mass, since $1 \le x_t + \dots + x_m$. So a column averages at most its mass
      over $e - 1$ (**Lemma 2.7**). All columns together have mass LP.

  - id: unweighted
    title: Theorem 1.2, and its proof
    step: lp
    marks: [{ style: capsule, ink: accent, points: b d f, text: top run }]
    text: |
      **With weights 1, the average cost is at most $(1 + \frac1{e-1})\,\mathrm{OPT}$.**

      1. Equal weights scale to 1. The cheapest repair is then a whole number, at most the floor of its block's mass.
      2. Number a column $1, \dots, m$ upward, over an always picked 0. Let $Y_i$ be the floor of the unpicked
         mass just above $i$. The column costs at most $Y_0 + \sum_{i \text{ picked}} Y_i$.
      3. $\mathbb E[Y_i] = \sum_{k \ge 1} \Pr[U_i \ge k] \le \sum_{k \ge 1} e^{-k} = \frac1{e-1}$, and $Y_i$ is independent of the pick at $i$.
      4. A column of mass below 1 is free. In any other, let {{$t, \dots, m$|b d f}} be the shortest top run of mass 1 or more. There $Y_i = 0$. So the column averages at most
         $\frac{1 + x_1 + \dots + x_{t-1}}{e-1} \le \frac{x_1 + \dots + x_m}{e-1}$.
      5. Over all columns that is $\frac{\mathrm{LP}}{e-1}$. Phase I adds LP, and $\mathrm{LP} \le \mathrm{OPT}$.

      [The whole proof, to print](#handout=whole-proof)

  - title: Whole vertical lines
    drawing: { example: lines }
    step: lp
    marks: [{ style: capsule, ink: accent, points: column a }]
    text: |
      Let weights differ again, but make the vertical segments whole lines. Now a column needs a repair
      only if Phase I misses all of it. Then it is one block, and costs at most its LP weight.
    claims: [mass(a) = mass(j), mass(a) = mass(n)]
    ask: What is the chance that Phase I misses {{the marked line|column a}}?
    number: unpicked(column a)
    traps:
      - equals: 1 / e
        say: That is the bound, which many tiny masses approach. These three do a little better.
    hint: Multiply the three chances of not being picked.
    right: |
      A line holds mass 1 or more, so the product is at most $1/e$. The repairs average at most
      $\mathrm{LP}/e$, and the factor is [[1 + 1 / e]] (**Theorem 1.5**).

  - id: grid
    title: A grid that is hard to round
    drawing:
      grid: 1111 1111 1111 1111
      segments: ab bc cd ef fg gh ij jk kl mn no op ae ei im bf fj jn cg gk ko dh hl lp
      masses: 1/2
    step: lp
    marks: [{ style: capsule, ink: accent, points: a b }]
    text: |
      In this $k^2 \times k^2$ grid of weights 1, any $k$ neighbours form a segment, such as {{a-b}}. Here
      $k = 2$.

      A row splits into $k$ segments with no common point, so any masses cost $k$ or more in each row. Taking
      {{every second diagonal|a c f h i k n p}}, or in general every $k$-th, hits all segments with just $k$ points in each row.
    ask: What is OPT here?
    number: opt
    claims: [lp = opt]
    hint: Multiply the number of rows by what each one costs.
    right: |
      And the LP is the same. Masses $1/k$ cost that too, so they are optimal. With them Phase I picks every
      $k$-th point of each row: it costs OPT already, and every repair is a loss.

  - title: No room for a better proof
    drawing: { example: tight }
    step: blocks
    strip: false
    showAfter: construction
    text: |
      Here $k = 3$. A block splits into as many separate segments as the floor of its mass, so it needs that full floor.
      And a run of mass 1 is missed with chance $(1 - 1/k)^k$, which tends to $1/e$. So as $k$ grows, our proof
      gives nothing away. We do not work out the limit; the paper's Appendix B does.
    ask: The ratio tends to 1 + 1/(e − 1). What does that show?
    choices:
      - say: No fast algorithm can have a smaller factor.
        because: These drawings are easy for other methods. They show something about this algorithm only.
      - say: No better proof gives this one a smaller factor.
        when: tight(1000) > 1 + 1 / (e - 1) - 0.01
      - say: No method that rounds the LP has a smaller factor.
        because: Here the LP equals OPT, so another rounding might lose nothing.
    right: |
      To do better one needs another algorithm, or a better choice among the LP's optima.

  - id: result
    title: Three sharper results
    drawing:
      grid: 1.......1 1.......1 1.......1 1.......1 1.......1 1.......1 1.......1
      segments: ab cd ef gh ij kl mn ac eg ik km bf fj jn
      masses: 1/2 1/2 3/4 1/4 1/2 1/2 3/4 1/4 3/4 1/4 2/3 1/3 1/3 2/3
      shifts: 0.6 0.3 0.5 0.2 0.3 0.9 0.2
    step: blocks
    strip: false
    text: |
      **Equal weights: $1 + \frac1{e-1}$** (Theorem 1.2). A block costs at most the floor of its mass, which
      averages at most $\sum_k e^{-k} = \frac1{e-1}$. A point starts a block with the chance of its mass. The
      shortest top run of mass 1 or more starts no heavy block, and its mass pays for the bottom one.

      **Whole vertical lines: $1 + \frac1e$** (Theorem 1.5). A line holds mass 1 or more, so it is missed with
      chance $\prod (1 - x_i) \le \frac1e$. Only then does it cost anything, and at most its LP weight.

      **The first factor is tight** for this algorithm. On grids of masses $1/k$, every step of its proof
      comes close to an equality as $k$ grows; the limit itself is not worked out here.
