version: 1
title: Equal weights, whole lines, tightness
screens:
  - title: Equal weights round down
    drawing: &ladder
      points:
        - { x: 6, y: 0, label: p1, mass: 2/3 }
        - { x: 6, y: 1, label: p2, mass: 1/3 }
        - { x: 6, y: 2, label: p3, mass: 1/4 }
        - { x: 6, y: 3, label: p4, mass: 1/4 }
        - { x: 6, y: 4, label: p5, mass: 1/2 }
        - { x: 6, y: 5, label: p6, mass: 1/4 }
        - { x: 6, y: 6, label: p7, mass: 1/2 }
        - { x: 0, y: 0, label: q1, mass: 1/3 }
        - { x: 0, y: 1, label: q2, mass: 2/3 }
        - { x: 0, y: 2, label: q3, mass: 3/4 }
        - { x: 0, y: 3, label: q4, mass: 3/4 }
        - { x: 0, y: 4, label: q5, mass: 1/2 }
        - { x: 0, y: 5, label: q6, mass: 3/4 }
        - { x: 0, y: 6, label: q7, mass: 1/2 }
      segments:
        - { from: [0, 6], to: [6, 6] }
        - { from: [0, 5], to: [6, 5] }
        - { from: [0, 4], to: [6, 4] }
        - { from: [0, 3], to: [6, 3] }
        - { from: [0, 2], to: [6, 2] }
        - { from: [0, 1], to: [6, 1] }
        - { from: [0, 0], to: [6, 0] }
        - { from: [0, 6], to: [0, 5] }
        - { from: [0, 4], to: [0, 3] }
        - { from: [0, 2], to: [0, 1] }
        - { from: [0, 1], to: [0, 0] }
        - { from: [6, 6], to: [6, 4] }
        - { from: [6, 4], to: [6, 2] }
        - { from: [6, 2], to: [6, 0] }
      options: { shifts: [0.6, 0.3, 0.5, 0.2, 0.3, 0.9, 0.2] }
    step: repair p3
    conceal: true
    strip: false
    text: |
      Now all weights are equal. Dividing them by the same number changes no ratio, so let each be 1.

      Then a block's LP weight is just its mass. {{The block of p3|block p3}} has mass
      [[mass(block p3)]], and its repair costs no more than that. But a repair is a whole number of points.
    ask: Repair this block with as few points as you can.
    task: repair p3
    right: |
      A whole number that is at most the mass is at most its **floor** $\lfloor \text{mass} \rfloor$, the mass
      rounded down. The rest is free.

  - id: starts
    title: Every block has a start
    step: blocks
    conceal: true
    reveal: false
    strip: false
    text: |
      Call {{a column's points|column p1}} $p_1, \dots, p_m$, from the bottom. Imagine a point $p_0$
      under them that is always picked. Then each block starts just above a pick.

      As before, $U_i$ is the mass of the unpicked run just above $p_i$, which may be empty. Write $Y_i = \lfloor U_i \rfloor$. The
      column's repair costs at most

      $$Y_0 + \sum_{i \text{ picked}} Y_i.$$
    ask: Click the run that the pick {{p1}} starts.
    task: above p1
    right: Its mass is [[mass(above p1)]], so this pick's $Y$ is 1. We now bound the average of each $Y_i$.

  - id: bars
    title: A floor is a count
    step: lp
    show: bars p1
    text: |
      The floor of $U_i$ counts how many of $1, 2, 3, \dots$ it reaches. Take $i = 1$, the run above {{p1}}. Bar $k$ has
      width 1 and height $\Pr[U_i \ge k]$. Drag the rank: each outcome crosses as many bars as its floor.
    ask: The bars are [[unpicked(p2 p3 p4 p5)]] and [[unpicked(p2 p3 p4 p5 p6 p7)]] high. What is the average floor?
    number: unpicked(p2 p3 p4 p5) + unpicked(p2 p3 p4 p5 p6 p7)
    traps:
      - equals: unpicked(p2 p3 p4 p5) + 2 * unpicked(p2 p3 p4 p5 p6 p7)
        say: A run that reaches 2 is in both bars already, so the second bar counts only once.
    hint: Each bar adds 1 to the floor, with the chance of its height.
    right: |
      It is the bars' area. In general $\mathbb E[Y_i] = \Pr[U_i \ge 1] + \Pr[U_i \ge 2] + \dots$

  - title: The average floor
    step: lp
    show: bars p1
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
      - { style: capsule, ink: diagonal, points: p2 p3 p4 p5 p6 p7, text: decide Y }
    text: |
      Each $Y_i$ averages at most $1/(e-1)$. The column pays it only if $p_i$ is picked, which has chance $x_i$. For {{p1}}, the value of $Y_i$
      is decided by {{the points above it|p2 p3 p4 p5 p6 p7}}.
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
    text: |
      The column averages at most $(1 + x_1 + \dots + x_m)/(e-1)$, but we can drop some terms. A pick with less than mass 1 above it starts a light block, so its
      $Y_i$ is always 0.

      Go down from the top of {{the right column|column p7}}, and stop as soon as you have a mass of 1 or more.
    ask: Click this shortest top run.
    task: top p7
    right: |
      Above its lowest point, {{p5}}, lies only [[mass(p7 p6)]]. So
      $Y_i = 0$ for every point of {{the run|p7 p6 p5}}.

  - id: shortest
    title: Why the shortest?
    step: lp
    show: count p7
    text: |
      We drop the top run's terms from the count, and let its mass pay for the bottom block. Move the
      place where the run starts, and watch both checks.
    ask: What goes wrong with a longer top run?
    choices:
      - say: It leaves out a term that need not be zero.
        when: mass(p7 p6 p5) >= 1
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
      - { style: capsule, ink: accent, points: p7 p6 p5, text: top run }
    text: |
      Let {{the shortest top run|p7 p6 p5}} start at $p_t$, here {{p5}}. What is left is the bottom block, and {{the points under $p_t$|p4 p3 p2 p1}}:

      $$\mathbb E[\text{column's repair}] \le \frac{1 + x_1 + \dots + x_{t-1}}{e - 1}.$$

      {{The whole column|column p7}} has mass [[mass(column p7)]].
    ask: What is the numerator, for this column?
    number: 1 + mass(p4 p3 p2 p1)
    claims: [1 + mass(p4 p3 p2 p1) <= mass(column p7)]
    traps:
      - equals: mass(p4 p3 p2 p1)
        say: Add 1 for the bottom block, whose start is always picked.
      - equals: 1 + mass(p5 p4 p3 p2 p1)
        say: Point p5 belongs to the top run.
    hint: Add 1 and the masses of p1, p2, p3 and p4.
    right: |
      At most the column's mass, since $1 \le x_t + \dots + x_m$. So a column averages at most its mass
      over $e - 1$ (**Lemma 2.7**). All columns together have mass LP.

  - id: unweighted
    title: Theorem 1.2, and its proof
    step: lp
    marks: [{ style: capsule, ink: accent, points: p7 p6 p5, text: top run }]
    text: |
      **With weights 1, the average cost is at most $(1 + \frac1{e-1})\,\mathrm{OPT}$.**

      1. Equal weights scale to 1. The cheapest repair is then a whole number, at most the floor of its block's mass.
      2. Let a column be $p_1, \dots, p_m$ upward, over an always picked $p_0$. Let $Y_i$ be the floor of the unpicked
         mass $U_i$ just above $p_i$. The column costs at most $Y_0 + \sum_{i \text{ picked}} Y_i$.
      3. A floor counts the $k \ge 1$ that it reaches, so $\mathbb E[Y_i] = \sum_k \Pr[U_i \ge k] \le \sum_k e^{-k} = \frac1{e-1}$.
         Other rows than that of $p_i$ decide $Y_i$, so its term averages $x_i\,\mathbb E[Y_i]$.
      4. A column of mass below 1 is free. In any other, let {{$p_t, \dots, p_m$|p7 p6 p5}} be the shortest top run of mass 1 or more.
         Less than 1 lies above $p_t$, so $Y_i = 0$ from $t$ on. The column averages at most
         $\frac{1 + x_1 + \dots + x_{t-1}}{e-1} \le \frac{x_1 + \dots + x_m}{e-1}$, as the run holds 1 or more.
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

  - title: No room to spare
    drawing: { example: tight }
    step: blocks
    strip: false
    showAfter: construction
    text: |
      Here $k = 3$. A block splits into as many separate segments as the floor of its mass, so it needs that full floor.
      And a run of mass 1 is missed with chance $(1 - 1/k)^k$, which tends to $1/e$. So as $k$ grows, each step
      comes close to an equality. We do not work out the limit; the paper's Appendix B does.
    ask: The average cost over OPT tends to 1 + 1/(e − 1). What does that show?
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
    drawing: *ladder
    step: blocks
    strip: false
    text: |
      **Equal weights: $1 + \frac1{e-1}$** (Theorem 1.2). A block costs at most the floor of its mass. For the run
      above a point, which may be empty, that floor averages at most $\sum_k e^{-k} = \frac1{e-1}$. It is paid only if the point is picked. The
      shortest top run of mass 1 or more starts no heavy block, and its mass pays for the bottom one.

      **Whole vertical lines: $1 + \frac1e$** (Theorem 1.5). A line holds mass 1 or more, so it is missed with
      chance $\prod (1 - x_i) \le \frac1e$. Only then does it cost anything, and at most its LP weight.

      **The first factor is tight** for this algorithm. On grids of masses $1/k$, every step of its proof
      comes close to an equality as $k$ grows; the limit itself is not worked out here.
