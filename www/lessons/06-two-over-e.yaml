version: 1
title: Why 2/e
screens:
  - id: 1
    title: Who pays for the repair?
    drawing:
      grid: 3..5..2 1..5..1 3..9..6 2..5..5 2..7..2
      segments: ab bc de ef gh hi jl mn no dg gj en fi il
      masses: 3/4 1/4 3/4 3/4 1/4 3/4 3/4 1/4 3/4 1/2 1/4 1/4 3/4 1/4 3/4
      shifts: 0.2 0.9 0.9 0.8 0.8
    step: blocks
    conceal: true
    strip: false
    text: |
      A heavy block, of mass 1 or more, costs at most its LP weight. A light one costs nothing. So send
      each point $p$ of a heavy block a bill for $w(p)\,x_p$: the bills cover all repairs.

      Write $A_p$ for the event that $p$ gets a bill, $\Pr$ for a chance, and $\mathbb E$ for the average
      over all shifts. Then

      $$\mathbb E[\text{repair}] \le \sum_p w(p)\,x_p \Pr[A_p].$$
    ask: Click the points that get a bill with {{these picks|picks}}.
    task: heavy
    right: If we can show $\Pr[A_p] \le 2/e$ for every point, the repair averages at most $\frac2e\,\mathrm{LP}$.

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
      Fix any point $p$. In the pictures we take {{p3}}.

      Walk **down** its column from $p$ itself, until you meet a pick or the end. $D_p$ is the mass of
      the unpicked points that you passed. If $p$ itself is picked, $D_p = 0$.
    ask: Click the points whose masses make up $D_p$.
    task: below p3
    right: Here $D_p = [[mass(below p3)]]$. Other shifts give other runs.

  - id: up
    title: Look up
    step: blocks
    conceal: true
    strip: false
    marks: [{ style: label, ink: text, points: p3, text: p }]
    text: |
      $U_p$ is the mass of the unpicked run that goes **up** from just above {{$p$|p3}}.

      This U stands for "up", and belongs to a point. It has nothing to do with $U_h$, the shift of a row.
    ask: Click the points whose masses make up $U_p$.
    task: above p3
    right: |
      If $p$ is unpicked, {{$D_p$|below p3}} and {{$U_p$|above p3}} cover {{its block|block p3}}, each point once.
      So a bill needs $D_p + U_p \ge 1$. Here the sum is [[mass(block p3)]].

  - id: once
    title: Why p is counted once
    step: blocks
    conceal: true
    reveal: false
    strip: false
    marks:
      - { style: label, ink: text, points: p3, text: p }
      - { style: capsule, ink: accent, points: below p3, text: D }
      - { style: capsule, ink: diagonal, points: above p3, text: U }
    text: |
      A bill needs $D_p + U_p \ge 1$. A column has at most one point in each row, and each row has its own shift.

      {{$D_p$|below p3}} is decided by {{the rows from $p$ down|row p3; row p2; row p1}}, and {{$U_p$|above p3}} by
      {{the rows above|row p4; row p5; row p6; row p7}}.
    ask: Suppose that both runs started at p itself. What would be lost?
    choices:
      - say: A heavy block could then have a sum below 1.
        because: Counting p twice only makes the sum larger. The trouble is that one row would decide both runs.
      - say: Nothing, since one point has very little mass.
        because: Its mass can be anything up to 1. And its row would decide both runs, however small the mass.
      - say: The two runs would then not be independent.
        correct: true
    right: |
      A pick at $p$ would end both, and the sum would count $x_p$ twice. As they are, $D_p$ and $U_p$
      share no row, so they are **independent**.

  - id: reach
    title: What a long run needs
    step: lp
    marks: [{ style: label, ink: text, points: p3, text: p }]
    text: |
      Now forget these shifts, and ask how likely it is that $D_p \ge t$, for some mass $t > 0$.

      The run starts at {{$p$|p3}} and has no gaps. So it reaches $t$ exactly when the **shortest** run
      from $p$ down with mass $t$ or more is all unpicked.
    ask: Take t = 1/2. Click the points that must all be unpicked.
    task: reach p3 1/2
    right: Point {{p3}} alone has too little, and with {{p2}} it is [[mass(p3 p2)]]. What happens further down does not matter.

  - id: 3
    title: A long run needs many misses
    step: lp
    marks:
      - { style: capsule, ink: accent, points: p3 p2 p1 }
      - { style: label, ink: text, points: p3, text: p }
    text: |
      For $D_p \ge 1$, the points {{p3}}, {{p2}} and {{p1}} must all be unpicked.

      Each is picked with the chance of its mass (Lemma 2.1). They lie in different rows, so they are picked **independently**.
    ask: What is the chance that none of the three is picked?
    number: unpicked(p3 p2 p1)
    traps:
      - equals: "0"
        say: In a row, mass 1 is sure to be hit. In a column it is not, because three different combs decide.
      - equals: mass(p3) * mass(p2) * mass(p1)
        say: That is the chance that all three are picked.
    hint: Point p3 is unpicked with chance [[unpicked(p3)]]. Multiply the three such chances.
    right: In general the chance is the product $\prod (1 - x_i)$ over the points that must be missed.

  - id: tangent
    title: From a product to a sum
    step: lp
    show: tangent
    text: |
      Compare $1 - x$ with $e^{-x}$. Both start at 1. The line falls with slope $-1$, and the curve with the
      gentler slope $-e^{-x}$. So $1 - x \le e^{-x}$.
    ask: Some points have a total mass of 2. Replace each factor $1 - x_i$ by $e^{-x_i}$. What does the product become?
    number: 1 / e ^ 2
    traps:
      - equals: 2 / e
        say: The factors multiply, so their exponents add up.
    hint: When powers of e are multiplied, their exponents add up. You can type a power such as e^-5.
    right: However the mass is shared out, $\prod (1 - x_i) \le e^{-\sum x_i}$.

  - id: 4
    title: Both tails fall exponentially
    step: lp
    show: misses p3
    marks:
      - { style: label, ink: text, points: p3, text: p }
    text: |
      Drag $t$. The drawing marks the points that must be missed, and the steps plot their product,
      $\Pr[D_p \ge t]$, the **tail** of $D_p$.
    ask: Why do the steps stay under $e^{-t}$, in any column?
    choices:
      - say: Together the marked points hold a mass of t or more.
        when: unpicked(p3 p2 p1) <= 1 / e ^ mass(p3 p2 p1)
      - say: At least t points are marked, and each may fail.
        because: The bound counts mass, not points. A hundred points of tiny mass are easily all missed.
      - say: Each marked point is missed with chance 1/e.
        because: A point is missed with chance 1 − x, which is [[unpicked(p3)]] for p3.
    right: |
      So the product is at most $e^{-\text{their mass}} \le e^{-t}$. If the column has too little mass, the
      chance is 0. The same holds for $U_p$, looking up. That is **Lemma 2.4**.

  - id: rank
    title: Line up the outcomes
    step: lp
    show: rank p3
    marks:
      - { style: label, ink: text, points: p3, text: p }
    text: |
      We know $\Pr[D_p \ge t] \le e^{-t}$. Give each value of $D_p$ a slab as thick as its chance, and stack them,
      **longest at the bottom**.

      Once the shifts have chosen a slab, choose a height $\alpha$ uniformly within it: the run's **rank**.
      Each slab is chosen as often as it is thick, so $\alpha$ is uniform in $[0, 1]$.
    ask: Drag α. Up to which rank is $D_p \ge 0.4$?
    number: unpicked(p3 p2)
    traps:
      - equals: unpicked(p3)
        say: Up to there p3 is unpicked, but it holds only [[mass(p3)]].
    hint: Lower α until the marked run first holds 0.4 or more.
    right: |
      The slabs of length $t$ or more reach up to $\Pr[D_p \ge t] \le e^{-t}$. Take $t = D_p$ itself:
      always $\alpha \le e^{-D_p}$.

  - id: worst-case
    title: Exponentials are the worst case
    step: lp
    show: rank p3
    marks:
      - { style: label, ink: text, points: p3, text: p }
    text: |
      The slabs stay under the dashed curve, so $\alpha \le e^{-D_p}$. That is, $D_p \le E_1 = \ln(1/\alpha)$.
      $E_1 \ge t$ means $\alpha \le e^{-t}$, which has chance
      $e^{-t}$: we call $E_1$ **exponential**. The run above has its own rank $\beta$, and $U_p \le E_2 = \ln(1/\beta)$.
    ask: Point p gets a bill. What must be true?
    choices:
      - say: One of $E_1$ and $E_2$ is at least 1.
        because: Two runs of mass 0.6 make a heavy block, and neither exponential need reach 1.
      - say: The sum $E_1 + E_2$ is at least 1.
        correct: true
      - say: The sum $E_1 + E_2$ is at most 1.
        because: The exponentials are at least as long as the runs, and the runs add up to 1 or more.
    right: |
      So $\Pr[A_p] \le \Pr[E_1 + E_2 \ge 1]$, whatever the column (**Lemma 2.5**). With many tiny
      masses the slabs come close to the curve.

  - id: 6
    title: Both runs in one picture
    step: lp
    show: square p3
    marks:
      - { style: label, ink: text, points: p3, text: p }
    text: |
      The two runs share no row, and we choose the two heights independently. So $(\alpha, \beta)$ is a uniform
      point of a square, and **chances are areas**. Drag it: in the orange part, {{$p$|p3}} gets a bill.

      Under the dashed curve, $\ln(1/\alpha) + \ln(1/\beta) \ge 1$.
    ask: How large can αβ be under the curve? Your formula may use e.
    number: 1 / e
    traps:
      - equals: e
        say: That is the least value of 1/(αβ). Turn it over.
    hint: The two logarithms add up to ln(1/(αβ)).
    right: Every bill lies under the curve, where $\alpha\beta \le 1/e$. That area is the same for every column.

  - id: 5
    title: Two runs, one area
    step: lp
    show: square p3 parts
    marks:
      - { style: label, ink: text, points: p3, text: p }
    text: |
      A bill needs $\alpha\beta \le 1/e$: the grey and orange parts together. Cut them at $\alpha = 1/e$. To the left,
      any $\beta$ will do, so that is a rectangle of height 1.

      To the right the height is $1/(e\alpha)$, and the area $\int_{1/e}^1 \frac{d\alpha}{e\alpha}$.
    ask: What is the whole area?
    number: 2 / e
    traps:
      - equals: 1 / e
        say: That is one of the two parts. Add the other.
      - equals: 1 + 1 / e
        say: The integral of 1/α is 1, but a factor 1/e stands before it.
    hint: The integral of 1/α is ln α, and ln(1/e) = −1.
    right: The integral is $\frac1e\,(\ln 1 - \ln\frac1e) = \frac1e$. With the rectangle, $\Pr[A_p] \le \frac1e + \frac1e = \frac2e$.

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
      We have all the parts: what Phase I averages, what the bills cover, and how likely a bill is.
    ask: So what does the 2/e in the factor 1 + 2/e bound?
    choices:
      - say: The chance of a miss, 1/e for rows and 1/e for columns.
        because: Horizontal segments are never missed. Both of the 1/e are about one column.
      - say: The share of the LP that the repairs pay again, on average.
        when: charge <= 2 / e * lp
      - say: The share of vertical segments that Phase I leaves unhit.
        because: The proof never counts segments. It bills points, by the mass of their blocks.
    right: In all $(1 + 2/e)\,\mathrm{LP}$ at most, and $\mathrm{LP} \le \mathrm{OPT}$. That is **Theorem 1.1**.

  - id: lemmas
    title: The two runs, written out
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
      {{$D_p$|below p3}} is the unpicked mass from $p$ down to the next pick, and {{$U_p$|above p3}} that above $p$ (it is no shift).

      **Tails (Lemma 2.4).** $D_p \ge t$ needs the shortest run down from $p$ with mass $t$ or more to be missed; with
      no such run, it cannot happen. Its points lie in different rows, so they are missed independently. By
      $1 - x \le e^{-x}$, the chance is $\prod (1 - x_i) \le e^{-\sum x_i} \le e^{-t}$. Likewise for $U_p$.

      **Ranks.** Stack the values of $D_p$ on $[0, 1]$, longest first, each as thick as its chance. Choose $\alpha$
      uniformly in the slab that came up, so that it is uniform in $[0, 1]$. The slab of $d$ ends at
      $\Pr[D_p \ge d] \le e^{-d}$, so $\alpha \le e^{-D_p}$.

      With a fresh choice, $\beta \le e^{-U_p}$ in the same way. The two runs share no row, so $\alpha$ and $\beta$ are independent.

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
      **The average cost is at most $(1 + 2/e)\,\mathrm{OPT}$.**

      1. Let $A_p$ say that $p$ is in a heavy block. Only those pay, each at most its LP weight. So the repairs
         average at most $\sum_p w(p)\,x_p \Pr[A_p]$.
      2. If $p$ is unpicked, the runs {{$D_p$|below p3}} and {{$U_p$|above p3}} make up its block. So $A_p$ needs $D_p + U_p \ge 1$.
      3. Each run reaches $t$ with chance at most $e^{-t}$. So their ranks, which are independent and uniform, have
         $\alpha \le e^{-D_p}$ and $\beta \le e^{-U_p}$.
      4. Then $A_p$ needs $\alpha\beta \le 1/e$. That part of the unit square has area
         $\frac1e + \int_{1/e}^1 \frac{d\alpha}{e\alpha} = \frac2e$.
      5. With Phase I, the average is at most $\mathrm{LP} + \frac2e\,\mathrm{LP}$, and $\mathrm{LP} \le \mathrm{OPT}$.

      [The whole proof, to print](#handout=whole-proof)
