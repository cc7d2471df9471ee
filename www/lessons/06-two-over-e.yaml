version: 1
title: The cost of the repairs
screens:
  - id: 1
    title: Charge the repairs to points
    drawing:
      grid: 3..5..2 1..5..1 3..9..6 2..5..5 2..7..2
      segments: ab bc de ef gh hi jl mn no dg gj en fi il
      masses: 3/4 1/4 3/4 3/4 1/4 3/4 3/4 1/4 3/4 1/2 1/4 1/4 3/4 1/4 3/4
      shifts: 0.2 0.9 0.9 0.8 0.8
    step: blocks
    conceal: true
    strip: false
    text: |
      We want to bound the expected cost of Phase II. The blocks change from run to run, so it is easier to count
      point by point.

      Only a [heavy block](#term=heavy-block) (of mass at least 1) can need a [repair](#term=repair), which costs at most $\sum w(p)\,x_p$ over the block.
      So we assign a **charge** of $w(p)\,x_p$ to each point $p$ in a heavy block. The total charge is then at least the cost of Phase II.

      Let $A_p$ be the event that $p$ is [charged](#term=charge). We write $\Pr$ for a probability and $\mathbb E$ for an expected value:

      $$\mathbb E[\text{Phase II}] \le \sum_p w(p)\,x_p \Pr[A_p].$$
    ask: Phase I picked {{these points|picks}}. Click the points that are charged.
    task: heavy
    right: Our goal for the rest of this lesson is an upper bound on $\Pr[A_p]$ that holds for every point.

  - id: 2
    title: Look down
    drawing: &ladder
      points:
        - { x: 6, y: 0, label: p1, weight: 2, mass: 2/3 }
        - { x: 6, y: 1, label: p2, weight: 5, mass: 1/3 }
        - { x: 6, y: 2, label: p3, weight: 3, mass: 1/4 }
        - { x: 6, y: 3, label: p4, weight: 2, mass: 1/4 }
        - { x: 6, y: 4, label: p5, weight: 4, mass: 1/2 }
        - { x: 6, y: 5, label: p6, weight: 2, mass: 1/4 }
        - { x: 6, y: 6, label: p7, weight: 3, mass: 1/2 }
        - { x: 0, y: 0, label: q1, weight: 2, mass: 1/3 }
        - { x: 0, y: 1, label: q2, weight: 5, mass: 2/3 }
        - { x: 0, y: 2, label: q3, weight: 3, mass: 3/4 }
        - { x: 0, y: 3, label: q4, weight: 2, mass: 3/4 }
        - { x: 0, y: 4, label: q5, weight: 4, mass: 1/2 }
        - { x: 0, y: 5, label: q6, weight: 2, mass: 3/4 }
        - { x: 0, y: 6, label: q7, weight: 3, mass: 1/2 }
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
    step: blocks
    conceal: true
    reveal: false
    strip: false
    marks: [{ style: label, ink: text, points: p3, text: p }]
    text: |
      Fix a point $p$. In the pictures it is {{p3}}. To study the [mass](#term=mass) of its [block](#term=block), we split the block into a lower
      part and an upper part.

      Start at $p$ and walk **down** its column, until you meet a picked point or the column ends. Let $D_p$ be the total
      mass of the unpicked points on the way, including $p$. If $p$ itself is picked, then $D_p = 0$.
    ask: Click the points whose masses add up to $D_p$.
    task: below p3
    right: Here $D_p = [[mass(below p3)]]$. Other shifts give other values, so $D_p$ is a random variable.

  - id: up
    title: Look up
    step: blocks
    conceal: true
    strip: false
    marks: [{ style: label, ink: text, points: p3, text: p }]
    text: |
      Now start just above {{$p$|p3}} and walk **up**, until you meet a picked point or the column ends. Let $U_p$ be the
      total [mass](#term=mass) of the unpicked points on the way. Like $D_p$, it depends on the random [shifts](#term=shift).

      The letter in $U_p$ stands for "up". Do not confuse this mass with a row's shift $U$.
    claims: [picked(p3) = 0]
    ask: Click the points whose masses add up to $U_p$.
    task: above p3
    right: |
      If $p$ is unpicked, the mass of {{its block|block p3}} is {{$D_p$|below p3}} + {{$U_p$|above p3}}, here [[mass(block p3)]].
      So $p$ is charged only if $D_p + U_p \ge 1$.

  - id: once
    title: Why p is counted only once
    step: blocks
    conceal: true
    reveal: false
    strip: false
    marks:
      - { style: label, ink: text, points: p3, text: p }
      - { style: capsule, ink: accent, points: below p3, text: D }
      - { style: capsule, ink: diagonal, points: above p3, text: U }
    text: |
      The points of a column all lie in different rows, and each row has its own [shift](#term=shift).

      So {{$D_p$|below p3}} depends only on the shifts of {{the row of $p$ and the rows below it|row p3; row p2; row p1}}, and
      {{$U_p$|above p3}} depends only on the shifts of {{the rows above|row p4; row p5; row p6; row p7}}.
    claims: [differ(column p3 / p1 p2 p3 p4 p5 p6 p7) = 0]
    ask: Suppose that the upward walk also started at p. What would go wrong?
    choices:
      - say: The sum could be below 1 in a heavy block.
        because: Counting p twice can only make the sum larger. Think about which rows the two variables depend on.
      - say: Nothing, because one point has very little mass.
        because: Its mass can be as large as 1. And both variables would depend on its row, however small the mass.
      - say: The two variables would not be independent.
        correct: true
    right: |
      Picking $p$ would then make both 0. With our definitions, $D_p$ and $U_p$ depend on different rows, so they are
      **independent**.

  - id: reach
    title: When is the lower part large?
    step: lp
    marks: [{ style: label, ink: text, points: p3, text: p }]
    text: |
      We now show that $D_p$ is rarely large. Fix a number $t > 0$. We want the probability that $D_p \ge t$.

      Take the shortest [stretch](#term=stretch) of points that goes down from {{$p$|p3}} and has a [mass](#term=mass) of at least $t$. Then $D_p \ge t$
      exactly when all points of this stretch are unpicked.
    claims: [mass(p3) < 1/2 and mass(p3 p2) >= 1/2]
    ask: Let t = 1/2. Click the points that must all be unpicked.
    task: reach p3 1/2
    right: The mass of {{p3}} alone is too small, but with {{p2}} it is [[mass(p3 p2)]]. The points further down do not matter.

  - id: 3
    title: Multiply the probabilities
    step: lp
    marks:
      - { style: capsule, ink: accent, points: p3 p2 p1 }
      - { style: label, ink: text, points: p3, text: p }
    text: |
      For $D_p \ge 1$, the points {{p3}}, {{p2}} and {{p1}} must all be unpicked.

      Each one is picked with a probability equal to its [mass](#term=mass) (Lemma 2.1). They lie in different rows, so they are
      picked [independently](#term=independent).
    claims: [mass(p3 p2) < 1 and mass(p3 p2 p1) >= 1, unpicked(p3 p2 p1) > 0]
    ask: What is the probability that none of the three is picked?
    number: unpicked(p3 p2 p1)
    traps:
      - equals: "0"
        say: In a row, a stretch of mass 1 always has a picked point. In a column it may not, because each point has a different shift.
      - equals: mass(p3) * mass(p2) * mass(p1)
        say: That is the probability that all three are picked.
    hint: Point p3 is unpicked with probability [[unpicked(p3)]]. Find the other two probabilities, and multiply all three.
    right: In general, the probability is the product $\prod (1 - x_i)$ over the points $i$ of the stretch.

  - id: tangent
    title: From a product to a sum
    step: lp
    show: tangent
    text: |
      We want a bound on this product that depends only on the total [mass](#term=mass). The plot shows the tool for that:
      $1 - x \le e^{-x}$. Both functions are 1 at $x = 0$, and $1 - x$ falls faster as $x$ grows.
    ask: Some points have a total mass of 2. If we replace each $1 - x_i$ by $e^{-x_i}$, what is the new product?
    number: 1 / e ^ 2
    traps:
      - equals: 2 / e
        say: The powers of e are multiplied, so add their exponents.
    hint: To multiply powers of e, add their exponents. You can type a power, such as e^-5.
    right: In general, $\prod (1 - x_i) \le e^{-\sum x_i}$, however the mass is divided among the points.

  - id: 4
    title: An exponential tail bound
    step: lp
    show: misses p3
    marks:
      - { style: label, ink: text, points: p3, text: p }
    text: |
      The solid line in the plot is $\Pr[D_p \ge t]$, which is called the **tail** of $D_p$. Drag $t$, and the drawing
      marks the points that must all be unpicked.
    ask: Why is the tail at most $e^{-t}$, in any column?
    choices:
      - say: The marked points have a total mass of at least t.
        when: unpicked(p3 p2 p1) <= 1 / e ^ mass(p3 p2 p1)
      - say: The number of marked points is always at least t.
        because: What matters is their mass, not their number. A hundred points of tiny mass can easily all be unpicked.
      - say: Each of them is unpicked with probability 1/e.
        because: A point of mass x is unpicked with probability 1 − x. For p3 that is [[unpicked(p3)]].
    right: |
      So $\prod (1 - x_i) \le e^{-\sum x_i} \le e^{-t}$. If the column ends before the mass reaches $t$, the probability is 0.
      The same argument works for $U_p$ (**Lemma 2.4**).

  - id: dominance
    title: Stochastic dominance
    step: lp
    marks:
      - { style: label, ink: text, points: p3, text: p }
    text: |
      We have bounds for $D_p$ and $U_p$ separately, but we need a bound for their sum. Their distributions depend
      on the column. So we will replace them by larger random variables with one fixed distribution.

      A random variable $E$ is **exponential** if $\Pr[E \ge t] = e^{-t}$ for all $t \ge 0$. So Lemma 2.4 says that

      $$\Pr[D_p \ge t] \le \Pr[E \ge t] \quad\text{for all } t.$$

      This relation is called **stochastic dominance**: $E$ dominates $D_p$.

      Our plan has two steps. First we show that $\Pr[D_p + U_p \ge 1]$ can only grow if we replace $D_p$ and $U_p$ by
      two [independent](#term=independent) [exponential](#term=exponential) variables. Then we compute that larger probability.

  - id: rank
    title: A coupling
    step: lp
    show: rank p3
    marks:
      - { style: label, ink: text, points: p3, text: p }
    text: |
      To compare $D_p$ with an [exponential](#term=exponential) variable, we build both from the same uniform random number $\alpha$ between 0
      and 1. This is called a **coupling**. We start with $D_p$.

      The plot has a horizontal bar for each possible value of $D_p$, with the largest at the bottom. The bar's length is the value, and its
      thickness is the probability. So the bar at a random height $\alpha$ gives each value with the right probability.
    claims: [mass(p3) < 0.4 and mass(p3 p2) >= 0.4]
    ask: Drag α. What is the largest α that gives $D_p \ge 0.4$?
    number: unpicked(p3 p2)
    traps:
      - equals: unpicked(p3)
        say: Just below that height, the bar has a length of only [[mass(p3)]]. Go further down.
    hint: Lower α until the bar has a length of at least 0.4.
    right: |
      That height is $\Pr[D_p \ge 0.4]$. In the same way, the top of a bar of length $t$ is at the height $\Pr[D_p \ge t]$.
      So all bars stay under the dashed curve, $e^{-t}$.

  - id: worst-case
    title: Exponentials are the worst case
    step: lp
    show: rank p3
    marks:
      - { style: label, ink: text, points: p3, text: p }
    text: |
      The dashed curve $e^{-t}$ has the height $\alpha$ at $t = \ln(1/\alpha)$. Let $E_1 = \ln(1/\alpha)$. It is exponential, because
      $\Pr[E_1 \ge t] = \Pr[\alpha \le e^{-t}] = e^{-t}$. No bar crosses the curve, so $D_p \le E_1$ for every $\alpha$.

      In the same way, we build $U_p$ and $E_2 = \ln(1/\beta)$ from a second random number $\beta$. Then $U_p \le E_2$.
    ask: Suppose that p is charged. What must be true?
    choices:
      - say: One of $E_1$ and $E_2$ is at least 1.
        because: If both parts of the block have mass 0.6, then p is charged. But both exponentials may still be below 1.
      - say: The sum $E_1 + E_2$ is at least 1.
        correct: true
      - say: The sum $E_1 + E_2$ is at most 1.
        because: We know that $E_1 + E_2 \ge D_p + U_p$, and that the block of p is heavy.
    right: |
      So $\Pr[A_p] \le \Pr[E_1 + E_2 \ge 1]$ in every column (**Lemma 2.5**). It remains to compute the right side.

  - id: 6
    title: Probabilities as areas
    step: lp
    show: square p3
    marks:
      - { style: label, ink: text, points: p3, text: p }
    text: |
      Since $D_p$ and $U_p$ are [independent](#term=independent), we choose $\alpha$ and $\beta$ independently. Then $(\alpha, \beta)$ is uniform in
      a square of side 1, and the probability of a region is its area.

      In the orange region, {{$p$|p3}} is [charged](#term=charge). The new dashed curve bounds the region where $E_1 + E_2 = \ln(1/\alpha) + \ln(1/\beta) \ge 1$.
    claims: [heavy(p3) > 0]
    ask: What is the largest value of αβ on or under the curve? Your answer may use e.
    number: 1 / e
    traps:
      - equals: e
        say: That is the smallest value of 1/(αβ). Take its reciprocal.
    hint: The two logarithms add up to ln(1/(αβ)).
    right: So $\Pr[A_p]$ is at most the area of the region where $\alpha\beta \le 1/e$. That region is the same for every column.

  - id: 5
    title: Compute the area
    step: lp
    show: square p3 parts
    marks:
      - { style: label, ink: text, points: p3, text: p }
    text: |
      The region $\alpha\beta \le 1/e$ is the grey and orange parts together. Cut it at $\alpha = 1/e$. The left part is a
      rectangle of height 1.

      In the right part, the curve has the height $1/(e\alpha)$, so the area is $\int_{1/e}^1 \frac{d\alpha}{e\alpha}$.
    ask: What is the total area of the region?
    number: 2 / e
    traps:
      - equals: 1 / e
        say: That is the area of one of the two parts. Add the other.
      - equals: 1 + 1 / e
        say: The integral of 1/α is 1 here, but you must still multiply it by 1/e.
    hint: The integral of 1/α is ln α, and ln(1/e) = −1.
    right: The integral is $\frac1e\,(\ln 1 - \ln\frac1e) = \frac1e$. Adding the rectangle, we get $\Pr[A_p] \le \frac1e + \frac1e = \frac2e$.

  - id: 7
    title: Add it up
    drawing:
      grid: 3..5..2 1..5..1 3..9..6 2..5..5 2..7..2
      segments: ab bc de ef gh hi jl mn no dg gj en fi il
      masses: 3/4 1/4 3/4 3/4 1/4 3/4 3/4 1/4 3/4 1/2 1/4 1/4 3/4 1/4 3/4
      shifts: 0.2 0.9 0.9 0.8 0.8
    step: result
    strip: false
    showAfter: ledger
    text: |
      We now have all the parts. The expected cost of [Phase I](#term=phase-one) is LP. [Phase II](#term=phase-two) costs at most the total charge, and each
      point $p$ is [charged](#term=charge) $w(p)\,x_p$ with probability at most $2/e$.
    ask: In the ratio 1 + 2/e, what is 2/e an upper bound on?
    choices:
      - say: The probability of failure, 1/e for rows and 1/e for columns.
        because: Horizontal segments are always hit. Both terms 1/e came from an area for a single column.
      - say: The expected cost of all the repairs, divided by LP.
        when: charge <= 2 / e * lp
      - say: The share of the vertical segments that Phase I leaves unhit.
        because: The proof never counts segments. It charges the points that lie in heavy blocks.
    right: So the total expected cost is at most $(1 + 2/e)\,\mathrm{LP}$. Since $\mathrm{LP} \le \mathrm{OPT}$, this proves **Theorem 1.1**.

  - id: lemmas
    title: The tail bound and the coupling
    drawing: *ladder
    step: blocks
    conceal: true
    reveal: false
    strip: false
    marks:
      - { style: capsule, ink: accent, points: below p3, text: D }
      - { style: capsule, ink: diagonal, points: above p3, text: U }
      - { style: label, ink: text, points: p3, text: p }
    text: |
      Let {{$D_p$|below p3}} be the [mass](#term=mass) of the unpicked [stretch](#term=stretch) that goes down from $p$, including $p$. Let
      {{$U_p$|above p3}} be the mass of the unpicked stretch just above $p$. They depend on different rows, so they are [independent](#term=independent).

      **Tail bound (Lemma 2.4).** Take the shortest stretch down from $p$ with a mass of at least $t$. If there is none, then
      $D_p < t$. Otherwise $D_p \ge t$ exactly when all its points are unpicked. They lie in different rows, and $1 - x \le e^{-x}$, so
      $\Pr[D_p \ge t] = \prod (1 - x_i) \le e^{-\sum x_i} \le e^{-t}$. The same holds for $U_p$.

      **Coupling.** Choose $\alpha$ uniformly from $(0, 1]$, and take the largest $t$ with $\Pr[D_p \ge t] \ge \alpha$.
      This random value has the same distribution as $D_p$, so we may use it as $D_p$. The tail bound then gives $\alpha \le e^{-D_p}$.

      In the same way, we build $U_p$ from an independent $\beta$, and get $\beta \le e^{-U_p}$.

  - id: result
    title: Theorem 1.1, and its proof
    drawing: *ladder
    step: blocks
    conceal: true
    reveal: false
    strip: false
    marks:
      - { style: capsule, ink: accent, points: below p3, text: D }
      - { style: capsule, ink: diagonal, points: above p3, text: U }
      - { style: label, ink: text, points: p3, text: p }
    text: |
      **The expected cost is at most $(1 + 2/e)\,\mathrm{OPT}$.**

      1. Let $A_p$ be the event that $p$ lies in a [heavy block](#term=heavy-block). Only a heavy block can need a
         repair, which costs at most its LP cost. So the expected cost of Phase II is at most $\sum_p w(p)\,x_p \Pr[A_p]$.
      2. If $p$ is unpicked, its block has the mass {{$D_p$|below p3}} + {{$U_p$|above p3}}. So $A_p$ implies $D_p + U_p \ge 1$.
      3. By the [coupling](#term=coupling), $\alpha \le e^{-D_p}$ and $\beta \le e^{-U_p}$, where $\alpha$ and $\beta$ are [independent](#term=independent) and uniform
         between 0 and 1.
      4. So $A_p$ implies $\alpha\beta \le 1/e$. The probability of that is the area
         $\frac1e + \int_{1/e}^1 \frac{d\alpha}{e\alpha} = \frac2e$.
      5. Adding Phase I, the expected cost is at most $\mathrm{LP} + \frac2e\,\mathrm{LP}$. Finally, $\mathrm{LP} \le \mathrm{OPT}$.

      [Print the whole proof](#handout=whole-proof)
