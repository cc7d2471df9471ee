version: 1
title: Equal weights, whole lines, tightness
screens:
  - title: Equal weights give a better bound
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
      In this lesson we prove a better ratio for the case that all weights are equal. Scaling the weights changes no
      ratio, so we may assume that each weight is 1.

      Then the [LP cost](#term=lp-cost) of a [block](#term=block) is simply its mass. {{The block of p3|block p3}} has mass [[mass(block p3)]], so its [repair](#term=repair)
      costs at most that. But the cost is now a number of points, so it is an integer.
    claims: [weight(all) = points, count(repairs p3) < mass(block p3)]
    ask: Repair this block with as few points as you can.
    task: repair p3
    right: |
      So a repair costs at most $\lfloor \text{mass} \rfloor$, the **floor** of the block's mass: the largest integer that is not above it.

  - id: starts
    title: Every block starts above a picked point
    step: blocks
    conceal: true
    reveal: false
    strip: false
    text: |
      We want to add up these [floors](#term=floor) in one column. Call {{its points|column p1}} $p_1, \dots, p_m$, from the bottom up. Imagine
      an extra point $p_0$ below them that is always picked. Then every [block](#term=block) starts just above a picked point.

      Like $U_p$ before, let $U_i$ be the mass of the unpicked [stretch](#term=stretch) just above $p_i$. Let $Y_i = \lfloor U_i \rfloor$. The
      repairs in this column cost at most

      $$Y_0 + \sum_{p_i \text{ picked}} Y_i.$$
    claims: [picked(p1) = 1, mass(above p1) >= 1 and mass(above p1) < 2]
    ask: Point {{p1}} is picked. Click the block that starts just above it.
    task: above p1
    right: Its mass is [[mass(above p1)]], so $Y_1 = 1$ in this run. Next we bound the expected value of each $Y_i$.

  - id: bars
    title: The expected value of a floor
    step: lp
    show: bars p1
    text: |
      The [floor](#term=floor) $Y_i$ counts how many of the statements $U_i \ge 1$, $U_i \ge 2$, … are true. The plot is for the [stretch](#term=stretch)
      above {{p1}}. Its first bar has the height $\Pr[U_1 \ge 1]$, and its second bar has the height $\Pr[U_1 \ge 2]$.
    claims:
      - mass(p2 p3 p4) < 1 and mass(p2 p3 p4 p5) >= 1
      - mass(p2 p3 p4 p5 p6) < 2 and mass(p2 p3 p4 p5 p6 p7) >= 2 and mass(column p1) - mass(p1) < 3
    ask: The heights are [[unpicked(p2 p3 p4 p5)]] and [[unpicked(p2 p3 p4 p5 p6 p7)]]. What is the expected value of $Y_1$?
    number: unpicked(p2 p3 p4 p5) + unpicked(p2 p3 p4 p5 p6 p7)
    traps:
      - equals: unpicked(p2 p3 p4 p5) + 2 * unpicked(p2 p3 p4 p5 p6 p7)
        say: A stretch of mass 2 is already counted in the first bar. So the second bar adds only 1 more, not 2.
    hint: Each statement adds 1 to the floor if it is true. Use linearity of expectation.
    right: |
      In general, $\mathbb E[Y_i] = \Pr[U_i \ge 1] + \Pr[U_i \ge 2] + \dots$ This is called the **tail-sum formula**.

  - title: A geometric series
    step: lp
    show: bars p1
    text: |
      By Lemma 2.4, $\Pr[U_i \ge k] \le e^{-k}$, and its proof also works for $U_0$. In the plot, the top right corner of each bar lies under the dashed curve.
      So each $\mathbb E[Y_i]$ is at most the sum $S$ below.
    ask: What is $S = e^{-1} + e^{-2} + e^{-3} + \dots$?
    number: 1 / (e - 1)
    traps:
      - equals: e / (e - 1)
        say: That is the sum of the series that starts with 1. This one starts with 1/e.
    hint: Multiply every term by e. You get eS = 1 + S.
    right: From $eS = 1 + S$ we get $S = 1/(e-1)$. So $\mathbb E[Y_i] \le 1/(e-1)$ for every $i$ (**Lemma 2.6**).

  - id: term
    title: Only picked points contribute
    step: lp
    marks:
      - { style: capsule, ink: diagonal, points: p2 p3 p4 p5 p6 p7, text: decide Y }
    text: |
      Our bound for the column includes $Y_i$ only if $p_i$ is picked, which happens with probability $x_i$. The value of
      $Y_i$ depends only on the points above $p_i$. For {{p1}}, these are {{the marked points|p2 p3 p4 p5 p6 p7}}.
    claims: [differ(column p1 / p1 p2 p3 p4 p5 p6 p7) = 0]
    ask: Why is the expected contribution of $p_i$ equal to $x_i \cdot \mathbb E[Y_i]$?
    choices:
      - say: Expected values can always be multiplied like this.
        because: That needs independence. If a point were picked only when a long stretch lies above it, it would contribute more.
      - say: If a point is picked, the next one is picked less often.
        because: That can happen in a row, where all points share one shift. In a column, each point has its own shift.
      - say: The point and those above it have different shifts.
        correct: true
    right: |
      So $Y_i$ is independent of whether $p_i$ is picked. The column's repairs therefore have an expected cost of at most
      $(1 + x_1 + \dots + x_m)/(e-1)$. The 1 comes from $p_0$, which is always picked.

  - title: Some terms are always zero
    step: lp
    text: |
      We want to remove the extra 1 from the bound $(1 + x_1 + \dots + x_m)/(e-1)$. To do so, we look for terms that
      we can leave out. If the total [mass](#term=mass) above $p_i$ is less than 1, then $Y_i$ is always 0.

      Go down from the top of {{the right-hand column|column p7}}, and stop as soon as you have collected a mass of at least 1. We
      call these points the **top stretch**.
    claims: [mass(p7 p6) < 1 and mass(p7 p6 p5) >= 1]
    ask: Click the points of the top stretch.
    task: top p7
    right: |
      Its lowest point is {{p5}}, and the mass above that point is only [[mass(p7 p6)]]. So $Y_i = 0$ for every point of
      {{the top stretch|p7 p6 p5}}.

  - id: shortest
    title: Why stop exactly there?
    step: lp
    show: count p7
    text: |
      We need two things from the top [stretch](#term=stretch). Its terms $Y_i$ must all be 0, so that we can leave them out. And its [mass](#term=mass) must
      be at least 1, to make up for the extra 1. Move its lowest point, and watch both conditions.
    ask: What would go wrong with a longer top stretch?
    choices:
      - say: We would leave out a term that may not be 0.
        when: mass(p7 p6 p5) >= 1
      - say: Its mass would be too small to make up for the 1.
        because: That goes wrong with a shorter stretch. A longer one has more mass.
      - say: Its points would not be picked independently.
        because: They lie in different rows, so they are independent however many there are.
    right: |
      Only our choice meets both conditions. A column that contains a segment has a mass of at least 1, so it has a top
      stretch. Any other column needs no repair.

  - id: sum
    title: The bound for one column
    step: lp
    marks:
      - { style: capsule, ink: accent, points: p7 p6 p5, text: top stretch }
    text: |
      Let $p_t$ be the lowest point of {{the top stretch|p7 p6 p5}}. Here it is {{p5}}. The terms that remain are those of $p_0$ and of
      {{the points below $p_t$|p4 p3 p2 p1}}:

      $$\mathbb E[\text{column's repairs}] \le \frac{1 + x_1 + \dots + x_{t-1}}{e - 1}.$$

      Compare the numerator with the [mass](#term=mass) of {{the whole column|column p7}}, which is [[mass(column p7)]].
    ask: What is the numerator for this column?
    number: 1 + mass(p4 p3 p2 p1)
    claims:
      - 1 + mass(p4 p3 p2 p1) <= mass(column p7)
      - mass(p7 p6) < 1 and mass(p7 p6 p5) >= 1
      - differ(column p7 / p1 p2 p3 p4 p5 p6 p7) = 0
    traps:
      - equals: mass(p4 p3 p2 p1)
        say: Add 1 for the extra point at the bottom, which is always picked.
      - equals: 1 + mass(p5 p4 p3 p2 p1)
        say: Point p5 belongs to the top stretch, so leave it out.
    hint: Add 1 and the masses of p1, p2, p3 and p4.
    right: |
      The numerator is at most the column's mass, because $1 \le x_t + \dots + x_m$. So the expected cost of a column's repairs is
      at most its mass divided by $e - 1$ (**Lemma 2.7**).

  - id: unweighted
    title: Theorem 1.2, and its proof
    step: lp
    marks: [{ style: capsule, ink: accent, points: p7 p6 p5, text: top stretch }]
    text: |
      **With equal weights, the expected cost is at most $(1 + \frac1{e-1})\,\mathrm{OPT}$.**

      1. Scale the weights to 1. The cost of a repair is then an integer, so it is at most the [floor](#term=floor) of the block's mass.
      2. Call the points of a column $p_1, \dots, p_m$, from the bottom up, and add a point $p_0$ that is always picked. Let $U_i$
         be the mass of the unpicked [stretch](#term=stretch) just above $p_i$, and let $Y_i = \lfloor U_i \rfloor$. The column's repairs cost at most
         $Y_0 + \sum_{p_i \text{ picked}} Y_i$.
      3. By Lemma 2.4, $\mathbb E[Y_i] = \sum_{k \ge 1} \Pr[U_i \ge k] \le \sum_{k \ge 1} e^{-k} = \frac1{e-1}$. Also, $Y_i$ is [independent](#term=independent)
         of whether $p_i$ is picked. So the expected contribution of $p_i$ is at most $\frac{x_i}{e-1}$.
      4. A column of mass below 1 needs no repair. In any other column, let {{$p_t, \dots, p_m$|p7 p6 p5}} be the shortest stretch at the
         top with a mass of at least 1. The mass above $p_t$ is less than 1, so $Y_i = 0$ for $i \ge t$. The expected cost is thus at most
         $\frac{1 + x_1 + \dots + x_{t-1}}{e-1} \le \frac{x_1 + \dots + x_m}{e-1}$.
      5. The masses of all columns add up to LP, so the expected cost of Phase II is at most $\frac{\mathrm{LP}}{e-1}$. Phase I adds
         LP, and $\mathrm{LP} \le \mathrm{OPT}$.

      [Print the whole proof](#handout=whole-proof)
    claims: [mass(p7 p6) < 1 and mass(p7 p6 p5) >= 1]

  - title: Whole vertical lines
    drawing: { example: lines }
    step: lp
    marks: [{ style: capsule, ink: accent, points: column a }]
    text: |
      Here is a second special case. The weights may differ again, but every vertical segment is a whole line.

      Now a column needs a [repair](#term=repair) only if Phase I picks none of its points. The column is then a single [block](#term=block), and its
      repair costs at most its [LP cost](#term=lp-cost).
    claims:
      - mass(a) = mass(j) and mass(a) = mass(n)
      - differ(column a / a j n) = 0
      - factor = 1 + 1 / e
    ask: What is the probability that Phase I picks no point of {{the marked column|column a}}?
    number: unpicked(column a)
    traps:
      - equals: 1 / e
        say: That is the upper bound, which many tiny masses come close to. For these three points the probability is smaller.
    hint: For each of the three points, find the probability that it is unpicked. Then multiply.
    right: |
      Every vertical line has a mass of at least 1, so this probability is at most $1/e$. The expected cost of Phase II is then at most
      $\mathrm{LP}/e$, and the approximation ratio is $1 + 1/e \approx [[1 + 1 / e]]$ (**Theorem 1.5**).

  - id: grid
    title: A grid that is hard to round
    drawing:
      grid: 1111 1111 1111 1111
      segments: ab bc cd ef fg gh ij jk kl mn no op ae ei im bf fj jn cg gk ko dh hl lp
      masses: 1/2
    step: lp
    marks: [{ style: capsule, ink: accent, points: a b }]
    text: |
      Could a better proof give a ratio below $1 + \frac1{e-1}$? To find out, take a $k^2 \times k^2$ grid of points of weight 1. Any $k$
      consecutive points of a row or column form a segment, such as {{a-b}}. Here $k = 2$.

      Each row contains $k$ segments that do not overlap. So it needs $k$ points, or a [mass](#term=mass) of $k$ in the [LP](#term=linear-program). And $k$ points in
      each row are enough: take every $k$-th diagonal, {{like this|a c f h i k n p}}.
    ask: What is OPT here?
    number: opt
    claims:
      - lp = opt
      - points = 16 and segments = 24 and weight(all) = points and shortest = 2 and longest = 2
      - unhit(a c f h i k n p) = 0 and count(a c f h i k n p) = opt
      - mass(a) = 1/2 and weight(picks) = opt
    hint: Multiply the number of rows by the number of points that each row needs.
    right: |
      LP has the same value, and giving each point the mass $1/k$ is an optimal solution. With these masses, Phase I alone already
      costs OPT. The repairs add to that cost.

  - title: The analysis is tight
    drawing: { example: tight }
    step: blocks
    strip: false
    showAfter: construction
    text: |
      Here $k = 3$. In these grids, the repair of a [block](#term=block) costs exactly the [floor](#term=floor) of its mass. Also, a [stretch](#term=stretch) of mass 1 is unpicked with
      probability $(1 - 1/k)^k$, which tends to $1/e$.

      So as $k$ grows, each inequality in our proof comes close to an equality. Appendix B of the paper computes the limit.
    claims: [points = 3 ^ 4 and shortest = 3 and longest = 3, lp = opt, expected = tight(3) * opt]
    ask: The expected cost divided by OPT tends to 1 + 1/(e − 1). What does that show?
    choices:
      - say: No polynomial-time algorithm has a smaller ratio.
        because: Other algorithms solve these grids easily. The grids tell us only about this algorithm.
      - say: No proof can give this algorithm a smaller ratio.
        when: tight(1000) > 1 + 1 / (e - 1) - 0.01
      - say: No way of rounding the LP has a smaller ratio.
        because: Here LP equals OPT, so another way of rounding might lose nothing.
    right: |
      We say that the analysis is **tight**. To do better, we would need another algorithm, or a careful choice among the optimal
      solutions of the LP.

  - id: result
    title: Three more results
    drawing: *ladder
    step: blocks
    strip: false
    text: |
      **With equal weights, the ratio is $1 + \frac1{e-1}$** (Theorem 1.2). A repair costs at most the [floor](#term=floor) of its block's mass. For the
      block above a picked point, the expected value of this floor is at most $\frac1{e-1}$. Adding up, a column's
      repairs have an expected cost of at most its mass divided by $e - 1$.

      **With whole vertical lines, the ratio is $1 + \frac1e$** (Theorem 1.5). Each line has a mass of at least 1, so it stays unhit with
      probability $\prod (1 - x_i) \le \frac1e$. Only then does it need a [repair](#term=repair), which costs at most its [LP cost](#term=lp-cost).

      **The ratio $1 + \frac1{e-1}$ is tight** for this algorithm. On grids with masses $1/k$, the expected cost divided by OPT tends to
      this value as $k$ grows. We have not computed that limit here.
