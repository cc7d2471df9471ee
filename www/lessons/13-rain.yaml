version: 1
title: "Beyond the paper: a better ratio"
screens:
  - id: goal
    title: A better ratio for the same algorithm
    drawing: &column
      points:
        - { x: 5, y: 0, label: p1, weight: 2, mass: 1/2 }
        - { x: 5, y: 1, label: p2, weight: 5, mass: 1/2 }
        - { x: 5, y: 2, label: p3, weight: 4, mass: 1/4 }
        - { x: 5, y: 3, label: p4, weight: 3, mass: 1/2 }
        - { x: 5, y: 4, label: p5, weight: 6, mass: 1/4 }
        - { x: 5, y: 5, label: p6, weight: 2, mass: 3/4 }
        - { x: 0, y: 0, label: q1, weight: 2, mass: 1/2 }
        - { x: 0, y: 1, label: q2, weight: 5, mass: 1/2 }
        - { x: 0, y: 2, label: q3, weight: 4, mass: 3/4 }
        - { x: 0, y: 3, label: q4, weight: 3, mass: 1/2 }
        - { x: 0, y: 4, label: q5, weight: 6, mass: 3/4 }
        - { x: 0, y: 5, label: q6, weight: 2, mass: 1/4 }
      segments:
        - { from: [0, 0], to: [5, 0] }
        - { from: [0, 1], to: [5, 1] }
        - { from: [0, 2], to: [5, 2] }
        - { from: [0, 3], to: [5, 3] }
        - { from: [0, 4], to: [5, 4] }
        - { from: [0, 5], to: [5, 5] }
        - { from: [5, 0], to: [5, 1] }
        - { from: [5, 2], to: [5, 4] }
        - { from: [5, 4], to: [5, 5] }
      options: { shifts: [0.7, 0.2, 0.3, 0.2, 0.4, 0.6] }
    step: result
    strip: false
    text: |
      The paper proves the [approximation ratio](#term=approximation-ratio) $1 + 2/e \approx [[1 + 2/e]]$. We will show that the same algorithm has the
      ratio $1 + \frac1{e-1} \approx [[1 + 1/(e - 1)]]$, with any weights. **This argument is hitseg's own. It is not in the
      paper, and has not been peer reviewed.**

      The [expected cost](#term=expected-cost) of [Phase I](#term=phase-one) is LP. It remains to bound the repairs, one column at a time.
    claims: [count(column p3) = 6 and count(row p3) = 2, count(repairs) > 0]
    ask: Phase I picks each point $p$ of {{this column|column p3}} with probability $x_p$. How are these picks related?
    choices:
      - say: They are 1 apart, because one lattice makes them.
        because: A lattice runs along a row. These points lie in different rows.
      - say: They are independent, like the rows' shifts.
        when: unpicked(p1 p2) = unpicked(p1) * unpicked(p2)
      - say: They hit every segment of mass 1 or more.
        because: That is true in a row. In a column, both p1 and p2 stay unpicked with probability [[unpicked(p1 p2)]].
    right: So we may make these picks in another way, if they stay independent and keep their probabilities.

  - id: rain
    title: Let it rain on the column
    step: lp
    strip: false
    show: rain p3 drops
    text: |
      Lay the column's [masses](#term=mass) end to end, with {{p1}} on the left. Now let random **drops** fall on the whole number line.
      This rain is called a **Poisson process**, and we need only two facts about it:

      1. An interval of length $t$ gets no drop with probability $e^{-t}$.
      2. Intervals that do not overlap get their drops [independently](#term=independent).

      A point is **wet** if a drop falls in its interval, and **dry** if not.
    claims: [differ(column p3 / p1 p2 p3 p4 p5 p6) = 0]
    ask: The mass of {{p3}} is [[mass(p3)]]. What is the probability that it is wet?
    number: 1 - e ^ (0 - mass(p3))
    traps:
      - equals: e ^ (0 - mass(p3))
        say: That is the probability that it stays dry.
      - equals: mass(p3)
        say: That is the length of its interval. Use the first fact.
    hint: It is wet unless its interval gets no drop. You can type a formula, such as 1 - e^(-2).
    right: A point $p$ is wet with probability $1 - e^{-x_p}$. By the second fact, the points are wet independently.

  - id: coupling
    title: Let the rain make the picks
    step: lp
    strip: false
    show: tangent
    text: |
      The plot shows that $1 - x \le e^{-x}$, so a point is wet with probability at most $x_p$.

      We can therefore imitate [Phase I](#term=phase-one) with the rain. Pick every wet point. If $p$ is dry, a biased coin may
      still pick it, so that its total probability of being picked is exactly $x_p$. Such a link between two random experiments is called a **coupling**.
    ask: What does this coupling guarantee?
    choices:
      - say: Every unpicked point is dry.
        when: unpicked(p3) <= e ^ (0 - mass(p3))
      - say: Every dry point is unpicked.
        because: A dry point may still be picked by its coin.
      - say: Every picked point is wet.
        because: The coins pick some dry points too.
    right: An unhit segment has only unpicked points, so it is completely dry. It is therefore enough to hit the dry segments.

  - id: marks
    title: Put marks after each drop
    step: lp
    strip: false
    show: rain p3 at -0.4 2.4
    text: |
      Start at a drop and walk to the right. Put a **mark** at the distances 1, 2, 3 and so on, and stop at the next drop.
      Do this for every drop, including those to the left of the column.

      Let $R$ be the set of dry points whose interval contains a mark. We will show that $R$ repairs the column.
    claims:
      - mass(p1) <= 0.6 and mass(p1 p2) > 0.6
      - mass(p1 p2 p3) <= 1.6 and mass(p1 p2 p3 p4) > 1.6
      - mass(p1 p2 p3 p4 p5) <= 2.4 and mass(column p3) > 2.4 and mass(column p3) < 3.4
    ask: What is the total weight of $R$ for these two drops? The weights are in the drawing.
    number: weight(p2 p4)
    traps:
      - equals: weight(p2 p4 p6)
        say: The point p6 is wet, and the marks stop at its drop.
      - equals: mass(p2 p4)
        say: That is the mass of R. Add up the weights.
    hint: Find the two intervals that contain a mark, and add the weights of their points.
    right: $R$ consists of {{p2}} and {{p4}}. The algorithm never computes $R$. We use it only to bound the cost.

  - id: repair
    title: Try to beat the marks
    step: lp
    strip: false
    show: rain p3
    text: |
      Each bracket is a segment of the column, and the solid ones are dry. Drag the drops, or click to add more. Try to
      leave a dry segment without a mark.
    ask: Why does every dry segment get a mark?
    choices:
      - say: Its first point always lies exactly 1 after the last drop.
        because: The last drop can be at any distance. Drag it, and watch the mark move through the segment.
      - say: The rain puts a drop in every interval of length 1.
        because: Such an interval stays dry with probability 1/e. That is why a segment can be dry.
      - say: It is at least 1 long, and has no drop in it.
        when: mass(segment p1-p2) >= 1 and mass(segment p3-p5) >= 1 and mass(segment p5-p6) >= 1
    right: |
      Take the last drop before the segment. Its marks are 1 apart, like a lattice, so one falls in the segment. Thus $R$ hits every
      unhit segment. Phase II finds the cheapest repair, so it costs at most the weight of $R$.

  - id: distance
    title: When is a point in R?
    step: lp
    strip: false
    show: drop p3
    text: |
      To find the expected weight of $R$, we need the probability that a point is in $R$. Suppose that {{p3}} is dry. Its [mass](#term=mass) is
      [[mass(p3)]].

      Then only the last drop before its interval matters. Let $G$ be the distance from that drop to the start of the interval.
      Drag the drop to change $G$.
    ask: The first mark is in the interval if $G$ is at most 1, and more than some value. Which value?
    number: 1 - mass(p3)
    traps:
      - equals: mass(p3)
        say: That is the length of the range of G that works. The range ends at 1.
      - equals: 1 + mass(p3)
        say: If G is more than 1, the first mark comes before the interval.
    hint: Start at G = 1, and move the drop to the right until the mark leaves the interval.
    right: In the same way, mark number $j$ is in the interval of a dry point $p$ if $j - x_p < G \le j$.

  - id: window
    title: The probability of one mark
    step: lp
    strip: false
    show: drop p3 areas
    text: |
      $G$ is more than $t$ exactly when the interval of length $t$ before the point gets no drop. By our first fact,

      $$\Pr[G > t] = e^{-t}.$$

      In the figure, the area above a range is the probability that the last drop lies there.
    ask: What is the probability that $[[1 - mass(p3) as fraction]] < G \le 1$?
    number: e ^ (mass(p3) - 1) - 1 / e
    traps:
      - equals: e ^ (mass(p3) - 1)
        say: That includes the cases in which G is more than 1. Subtract their probability.
      - equals: mass(p3)
        say: That is the length of the range, but G is not uniform.
    hint: Take the probability that G is more than [[1 - mass(p3) as fraction]], and subtract the probability that it is more than 1.
    right: For mark number $j$, the probability is $e^{-(j - x_p)} - e^{-j} = (e^{x_p} - 1)\,e^{-j}$.

  - id: sum
    title: Add up over all marks
    step: lp
    strip: false
    text: |
      An interval holds at most one mark, because $x_p \le 1$. So we may add the probabilities for $j = 1, 2, \dots$

      The point must also be dry, which has probability $e^{-x_p}$. By our second fact, being dry is [independent](#term=independent) of $G$. Together,

      $$\begin{aligned}\Pr[p \in R] &= e^{-x_p} \sum_j (e^{x_p} - 1)\,e^{-j} \\ &= (1 - e^{-x_p}) \sum_j e^{-j}.\end{aligned}$$
    ask: What is $\sum_j e^{-j} = e^{-1} + e^{-2} + e^{-3} + \dots$?
    number: 1 / (e - 1)
    traps:
      - equals: e / (e - 1)
        say: That sum starts with the term 1. Ours starts with 1/e.
    hint: The geometric series r + r² + r³ + … adds up to r / (1 − r).
    right: |
      We know that $1 - e^{-x_p} \le x_p$. So

      $$\Pr[p \in R] = \frac{1 - e^{-x_p}}{e - 1} \le \frac{x_p}{e - 1}.$$

  - id: cost
    title: The expected cost of the repairs
    step: lp
    strip: false
    marks: [{ style: capsule, ink: accent, points: column p3 }]
    text: |
      Each point $p$ adds $w(p)$ to the weight of $R$ with probability at most $\frac{x_p}{e-1}$. This holds for cheap and expensive
      points alike, because the rain looks the same everywhere.

      In {{this column|column p3}}, $\sum w(p)\,x_p = [[worth(column p3)]]$.
    claims: [repair(p3) <= worth(column p3) / (e - 1)]
    ask: What bound does linearity of expectation give for the expected cost of this column's repair?
    number: worth(column p3) / (e - 1)
    traps:
      - equals: worth(column p3) * e / (e - 1)
        say: That includes the cost of Phase I.
      - equals: mass(column p3) / (e - 1)
        say: That bounds the number of points in R. Use the weights too.
    hint: Add up w(p) times the bound on the probability. Every term has the same factor 1/(e − 1).
    right: |
      The exact expected cost here is [[repair(p3)]]. Adding over all columns, the expected cost of Phase II is at most $\frac{\mathrm{LP}}{e-1}$.

  - id: tight
    title: No proof can do better
    drawing: { example: tight }
    step: result
    strip: false
    show: construction
    text: |
      In these grids from the paper, any $k$ consecutive points of a row or column form a segment, and every [mass](#term=mass)
      is $1/k$. Move $k$ to the right.
      The [expected cost](#term=expected-cost) divided by [OPT](#term=opt) approaches our bound, $1 + \frac1{e-1}$.

      So our analysis is **tight**, unless the algorithm chooses carefully among the LP's optimal solutions.
    claims:
      - lp = opt and expected = tight(3) * opt
      - tight(1000) > 1 + 1 / (e - 1) - 0.01 and tight(1000) < 1 + 1 / (e - 1)

  - id: result
    title: The whole proof
    drawing: *column
    step: result
    strip: false
    text: |
      **With any weights, the expected cost is at most ${(1 + \frac1{e-1})\,\mathrm{LP}}$.** This proof is hitseg's own, and has not been
      peer reviewed.

      The expected cost of Phase I is LP. For the repairs, lay each column's masses end to end.

      1. **Rain.** Let drops fall as a Poisson process. A point is wet with probability $1 - e^{-x_p} \le x_p$.
      2. **Coupling.** The column's picks are [independent](#term=independent), so we may assume that every wet point is picked.
      3. **Marks.** Put marks 1 apart from each drop to the next. An unhit segment is dry and at least 1 long, so it gets a mark.
         Thus the set $R$ of dry points with a mark is a [repair](#term=repair).
      4. **Cost.** A dry point has a mark if its distance $G$ from the last drop is in $(j - x_p, j]$ for some $j \ge 1$. So
         $\Pr[p \in R] = \frac{1 - e^{-x_p}}{e-1} \le \frac{x_p}{e-1}$.

      [Phase II](#term=phase-two) costs at most the weight of $R$, so its expected cost is at most $\frac{\mathrm{LP}}{e-1}$. Finally, $\mathrm{LP} \le \mathrm{OPT}$.
