title: Why 2/e
screens:
  - title: Who pays for the repair?
    drawing:
      grid: 3..4..2 2..3..5 3..2..4 2..5..3 4..3..2
      segments: ab bc de ef gh hi jk kl mn no ad dg gj jm bh hn cf fl lo
      masses: 1/2
      shifts: 0.2 0.7 0.8 0.6 0.3
    step: blocks
    conceal: true
    text: |
      A heavy block's repair costs at most its masses. So send each point in a heavy block a bill
      for $w(p)\,x_p$. Write $A_p$ for the event that $p$ gets one. Then

      $$\mathbb E[\text{repair}] \le \sum_p w(p)\,x_p \Pr[A_p].$$
    ask: Every mass is [[mass(a)]]. Click the points that get a bill, in blocks of mass 1 or more.
    task: heavy
    right: If we can show $\Pr[A_p] \le 2/e$ for every point, the repair averages at most $\frac2e\,\mathrm{LP}$.

  - title: Look down, and look up
    drawing:
      grid: 1..1..1..1 1..1..1..1 1..1..1..1 1..1..1..1 1..1..1..1 1..1..1..1
      segments: ad eh il mp qt ux am eq iu bn fr jv co gs kw dp ht lx
      masses: 1/4
      shifts: 0.3 0.6 0.1 0.9 0.6 0.3
    step: blocks
    conceal: true
    marks: [{ style: glow, ink: block, points: j }]
    text: |
      Fix a point $p$, here j, and cut its block in two.

      $D_p$ is the mass of the unpicked run that starts at the point and goes **down**. $U_p$ is the
      mass of the unpicked run that goes **up** from just above it.
      The block is heavy when $D_p + U_p \ge 1$.
    ask: Click the points whose masses make up $D_p$ for j.
    task: below j
    right: Here $D_p = [[mass(below j)]]$ and $U_p = [[mass(above j)]]$. Other shifts give other runs.

  - title: A long run needs many misses
    step: lp
    marks: [{ style: capsule, ink: accent, points: j v }]
    text: |
      For $D_p \ge 1$, all four points from j down must be unpicked. Each has mass [[mass(j)]].

      They lie in **different rows**, and each row has its own shift. So they are picked
      independently.
    ask: What is the chance that none of the four is picked?
    number: unpicked(j n r v)
    claims: [unpicked(j n r v) < 1 / e]
    traps:
      - equals: "0"
        say: In a row, mass 1 is sure to be hit. In a column it is not, because four different combs decide.
      - equals: mass(j) ^ 4
        say: That is the chance that all four are picked.
    hint: Each is unpicked with chance [[unpicked(j)]]. Multiply; you can type a power with ^.
    right: |
      About [[unpicked(j n r v) as decimal]], just under $1/e \approx [[1 / e]]$. That is no accident:
      $1 - x \le e^{-x}$, so a run of mass $t$ survives with chance $\prod (1 - x_i) \le e^{-t}$.

  - title: Both tails fall exponentially
    step: blocks
    show: tails
    point: j
    text: |
      **Lemma 2.4:** $\Pr[D_p \ge t]$ and $\Pr[U_p \ge t]$ are at most $e^{-t}$, the dashed curve. Try any point.
    ask: Why are $D_p$ and $U_p$ independent?
    choices:
      - say: They depend on different rows, and so on different shifts.
        when: unpicked(j f) = unpicked(j) * unpicked(f)
      - say: They have the same distribution.
        because: They do not, as the plot shows. And equal distributions would not make them independent.
      - say: A pick always lies between them.
        because: None does. Together they form one unpicked block.
    right: So $D_p + U_p$ is no larger, in distribution, than the sum of two independent exponential variables.

  - title: Two runs make 2/e
    step: lp
    text: |
      In the worst case, each mass is tiny and both tails are exactly $e^{-t}$. There are two ways to
      reach $D_p + U_p \ge 1$.

      **$D_p$ does it alone.** That has chance $e^{-1}$.

      **$D_p$ stops at some $s < 1$**, with density $e^{-s}$, and $U_p$ supplies the other $1 - s$, with
      chance $e^{-(1-s)}$. In all that is $\int_0^1 e^{-s}\,e^{-(1-s)}\,ds$.
    ask: What is that integral? You can type e.
    number: 1 / e
    traps:
      - equals: 2 / e
        say: That is both ways together. The integral is only the second.
      - equals: 1 / e ^ 2
        say: The exponents add up to −1, not −2.
    hint: Multiply the two factors first. The s cancels, and a constant is left.
    right: Each way has chance $1/e$. So $\Pr[A_p] \le \frac1e + \frac1e = \frac2e$.

  - title: The same as a picture
    step: blocks
    show: heavy
    point: j
    text: |
      The outcomes in which this point's block is heavy fill the orange area. Whichever point you
      choose, it fits in the grey one.

  - title: Add it up
    drawing: { example: welcome }
    step: result
    show: ledger
    text: |
      Phase I averages the LP. Each point is billed $w(p)\,x_p$ with chance at most $2/e$. And the
      LP is at most OPT.
    ask: So why is the factor $1 + 2/e$?
    choices:
      - say: Phase I pays 1, and each of the two directions is missed with chance 1/e.
        because: Horizontal segments are never missed. Both of the 1/e are about one column.
      - say: Phase I pays 1, and a point's block is heavy with chance at most 2/e, from the runs below and above it.
        when: charge <= 2 / e * lp
      - say: Phase I pays 1, and a share 2/e of the vertical segments is left unhit.
        because: The proof never counts segments. It bills points, by the mass of their blocks.
    right: That is **Theorem 1.1**, and you have seen all of its proof.
