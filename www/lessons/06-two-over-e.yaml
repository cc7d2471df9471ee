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
    drawing:
      grid: 3.......3 2.......2 4.......4 2.......2 3.......3 5.......5 2.......2
      segments: ab cd ef gh ij kl mn ac eg ik km bf fj jn
      masses: 1/2 1/2 3/4 1/4 1/2 1/2 3/4 1/4 3/4 1/4 2/3 1/3 1/3 2/3
      shifts: 0.6 0.3 0.5 0.2 0.3 0.9 0.2
    step: blocks
    conceal: true
    reveal: false
    strip: false
    marks: [{ style: label, ink: text, points: j, text: p }]
    text: |
      Fix any point $p$. In the pictures it is {{j}}.

      Walk **down** its column from $p$ itself, until you meet a pick or the end. $D_p$ is the mass of
      the unpicked points that you passed. If $p$ itself is picked, $D_p = 0$.
    ask: Click the points whose masses make up $D_p$.
    task: below j
    right: Here $D_p = [[mass(below j)]]$. Other shifts give other runs.

  - id: up
    title: Look up
    step: blocks
    conceal: true
    strip: false
    marks: [{ style: label, ink: text, points: j, text: p }]
    text: |
      $U_p$ is the mass of the unpicked run that goes **up** from just above {{$p$|j}}.

      This U stands for "up", and belongs to a point. It has nothing to do with $U_h$, the shift of a row.
    ask: Click the points whose masses make up $U_p$.
    task: above j
    right: |
      If $p$ is unpicked, {{$D_p$|below j}} and {{$U_p$|above j}} cover {{its block|block j}}, each point once.
      So a bill needs $D_p + U_p \ge 1$. Here the sum is [[mass(block j)]].

  - id: once
    title: Why p is counted once
    step: blocks
    conceal: true
    reveal: false
    strip: false
    marks:
      - { style: label, ink: text, points: j, text: p }
      - { style: capsule, ink: accent, points: below j, text: D }
      - { style: capsule, ink: diagonal, points: above j, text: U }
    text: |
      A column has at most one point in each row, and each row has its own shift. So a column's points are
      picked **independently**.

      {{$D_p$|below j}} is decided by {{the rows from $p$ down|row j; row l; row n}}, and {{$U_p$|above j}} by
      {{the rows above|row h; row f; row d; row b}}.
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
    marks: [{ style: label, ink: text, points: j, text: p }]
    text: |
      Now forget these shifts, and ask how likely it is that $D_p \ge t$, for some mass $t > 0$.

      The run starts at {{$p$|j}} and has no gaps. So it reaches $t$ exactly when the **shortest** run
      from $p$ down with mass $t$ or more is all unpicked.
    ask: Take t = 1/2. Click the points that must all be unpicked.
    task: reach j 1/2
    right: Point {{j}} alone has too little, and with {{l}} it is [[mass(j l)]]. What happens further down does not matter.

  - id: 3
    title: A long run needs many misses
    step: lp
    marks:
      - { style: capsule, ink: accent, points: j l n }
      - { style: label, ink: text, points: j, text: p }
    text: |
      For $D_p \ge 1$, the points {{j}}, {{l}} and {{n}} must all be unpicked.

      Each is picked with the chance of its mass (Lemma 2.1), and they lie in different rows.
    ask: What is the chance that none of the three is picked?
    number: unpicked(j l n)
    traps:
      - equals: "0"
        say: In a row, mass 1 is sure to be hit. In a column it is not, because three different combs decide.
      - equals: mass(j) * mass(l) * mass(n)
        say: That is the chance that all three are picked.
    hint: Point j is unpicked with chance [[unpicked(j)]]. Multiply the three such chances.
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
    hint: The exponents add up to −2. You can type e^-2.
    right: However the mass is shared out, $\prod (1 - x_i) \le e^{-\sum x_i}$.

  - id: 4
    title: Both tails fall exponentially
    step: lp
    show: misses j
    marks:
      - { style: label, ink: text, points: j, text: p }
    text: |
      Drag $t$. The drawing marks the points that must be missed, and the steps plot their product,
      $\Pr[D_p \ge t]$, the **tail** of $D_p$.
    ask: Why do the steps stay under $e^{-t}$, in any column?
    choices:
      - say: Together the marked points hold a mass of t or more.
        when: unpicked(j l n) <= 1 / e ^ mass(j l n)
      - say: At least t points are marked, and each may fail.
        because: The bound counts mass, not points. A hundred points of tiny mass are easily all missed.
      - say: Each marked point is missed with chance 1/e.
        because: A point is missed with chance 1 − x, which is [[unpicked(j)]] for j.
    right: |
      So the product is at most $e^{-\text{their mass}} \le e^{-t}$. If the column has too little mass, the
      chance is 0. The same holds for $U_p$, looking up. That is **Lemma 2.4**.

  - id: rank
    title: Line up the outcomes
    step: lp
    show: rank j
    marks:
      - { style: label, ink: text, points: j, text: p }
    text: |
      Give each value of $D_p$ a slab as thick as its chance, and stack them, **longest at the bottom**.

      Once the shifts have chosen a slab, choose a height $\alpha$ uniformly within it: the run's **rank**.
      Each slab is chosen as often as it is thick, so $\alpha$ is uniform in $[0, 1]$.
    ask: Drag α. Up to which rank is $D_p \ge 1/2$?
    number: unpicked(j l)
    traps:
      - equals: unpicked(j)
        say: Up to there j is unpicked, but it holds only [[mass(j)]].
    hint: Lower α until the marked run first holds 1/2 or more.
    right: |
      The slabs of length $t$ or more reach up to $\Pr[D_p \ge t] \le e^{-t}$. Take $t = D_p$ itself:
      always $\alpha \le e^{-D_p}$.

  - id: worst-case
    title: Exponentials are the worst case
    step: lp
    show: rank j
    marks:
      - { style: label, ink: text, points: j, text: p }
    text: |
      So $D_p \le E_1 = \ln(1/\alpha)$, the dashed curve. $E_1 \ge t$ means $\alpha \le e^{-t}$, which has chance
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
    show: square j
    marks:
      - { style: label, ink: text, points: j, text: p }
    text: |
      The ranks $\alpha$ and $\beta$ come from different rows, so $(\alpha, \beta)$ is a uniform point of a
      square, and **chances are areas**. Drag it: in the orange part, {{$p$|j}} gets a bill.

      The grey part, under the dashed curve, is where $\ln(1/\alpha) + \ln(1/\beta) \ge 1$.
    ask: How large can αβ be in the grey part? You can type e.
    number: 1 / e
    traps:
      - equals: e
        say: That is the least value of 1/(αβ). Turn it over.
    hint: The two logarithms add up to ln(1/(αβ)).
    right: Every bill lies in the grey part, $\alpha\beta \le 1/e$. Its area is the same for every column.

  - id: 5
    title: Two runs make 2/e
    step: lp
    show: square j parts
    marks:
      - { style: label, ink: text, points: j, text: p }
    text: |
      Cut the grey part, $\alpha\beta \le 1/e$, at $\alpha = 1/e$. To the left, $E_1$ reaches 1 alone and any
      $\beta$ will do: a rectangle of area $1/e$.

      To the right, the grey part has height $1/(e\alpha)$.
    ask: What is the area to the right, $\int_{1/e}^1 \frac{d\alpha}{e\alpha}$?
    number: 1 / e
    traps:
      - equals: 2 / e
        say: That is both parts together. The integral is only the right one.
      - equals: "1"
        say: That is the integral of 1/α. A factor 1/e stands before it.
    hint: The integral of 1/α is ln α, and ln(1/e) = −1.
    right: It is $\frac1e\,(\ln 1 - \ln\frac1e) = \frac1e$. So $\Pr[A_p] \le \frac1e + \frac1e = \frac2e$.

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
      - say: The chance of a miss, 1/e in each of the two directions.
        because: Horizontal segments are never missed. Both of the 1/e are about one column.
      - say: The share of the LP that the repairs pay again, on average.
        when: charge <= 2 / e * lp
      - say: The share of vertical segments that Phase I leaves unhit.
        because: The proof never counts segments. It bills points, by the mass of their blocks.
    right: In all $(1 + 2/e)\,\mathrm{LP}$ at most, and $\mathrm{LP} \le \mathrm{OPT}$. That is **Theorem 1.1**.

  - id: result
    title: Theorem 1.1, and its proof
    drawing:
      grid: 3.......3 2.......2 4.......4 2.......2 3.......3 5.......5 2.......2
      segments: ab cd ef gh ij kl mn ac eg ik km bf fj jn
      masses: 1/2 1/2 3/4 1/4 1/2 1/2 3/4 1/4 3/4 1/4 2/3 1/3 1/3 2/3
      shifts: 0.6 0.3 0.5 0.2 0.3 0.9 0.2
    step: blocks
    conceal: true
    reveal: false
    strip: false
    marks:
      - { style: capsule, ink: accent, points: below j, text: D }
      - { style: capsule, ink: diagonal, points: above j, text: U }
      - { style: label, ink: text, points: j, text: p }
    text: |
      **The average cost is at most $(1 + 2/e)\,\mathrm{OPT}$.**

      1. Let $A_p$ say that $p$ is in a heavy block. The repairs average at most $\sum_p w(p)\,x_p \Pr[A_p]$.
      2. Let {{$D_p$|below j}} be the unpicked mass from $p$ down to the next pick, and {{$U_p$|above j}} that above $p$.
         They share no row, so they are independent. $A_p$ needs $D_p + U_p \ge 1$.
      3. $D_p \ge t$ needs the shortest run of mass $t$ or more to be missed, which has chance
         $\prod (1 - x_i) \le e^{-t}$. Likewise $U_p$.
      4. Rank each run's outcomes, longest first, by uniform $\alpha$ and $\beta$ in $[0, 1]$. By 3,
         $\alpha \le e^{-D_p}$ and $\beta \le e^{-U_p}$. So $A_p$ needs $\alpha\beta \le 1/e$, which has area
         $\frac1e + \int_{1/e}^1 \frac{d\alpha}{e\alpha} = \frac2e$.
      5. With Phase I, that is $\mathrm{LP} + \frac2e\,\mathrm{LP}$, and $\mathrm{LP} \le \mathrm{OPT}$.

      [The whole proof, to print](#handout=whole-proof)
