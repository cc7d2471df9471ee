title: The LP and its dual
screens:
  - title: A ring of five
    drawing:
      grid: 1.1.1 ..... 1...1
      segments: ab bc de ad ce
    text: |
      Five segments form a ring, and every point weighs 1. Each point lies on two segments.
    ask: Find the smallest hitting set.
    task: cheapest
    right: Two points reach only four segments, so OPT = [[opt]]. One segment is hit twice, in vain.

  - title: Buy fractions of points
    text: |
      The **linear program** (LP) may buy a part $x_p$ of each point, its **mass**, for
      $w(p)\,x_p$. Every segment must hold a total mass of 1 or more.

      $$\min \sum_p w(p)\,x_p \quad\text{where}\quad \sum_{p \in s} x_p \ge 1$$
    ask: Type masses that serve every segment for less than [[opt]], as cheaply as possible. Fractions such as 1/3 work.
    task: masses
    claims: [lp < opt]
    after: lp
    right: |
      LP = [[lp]], with nothing wasted. A hitting set is a solution with masses 0 and 1, so always
      $\mathrm{LP} \le \mathrm{OPT}$. And unlike OPT, the LP can be solved quickly.

  - title: Prove that nothing is cheaper
    step: problem
    text: |
      Put a **price** on each segment, so that the segments through any point together ask for no
      more than its weight.

      Whoever buys the point pays those prices. Every segment gets mass 1, so every solution costs
      at least the sum of all prices. This is the LP's **dual**.
    ask: Type prices that add up to [[lp]].
    task: prices
    right: Masses and prices meet at [[lp]], so each proves the other optimal.

  - title: A certificate for any drawing
    drawing: { example: welcome }
    step: lp
    show: prices
    text: |
      The best prices always add up to the LP exactly. Each disc is filled as far as its mass.
    ask: Suppose that a hitting set costs 1.2 times the LP. What do you know about it?
    choices:
      - say: It costs at most 1.2 times OPT.
        when: lp <= opt
      - say: It costs at least 1.2 times OPT.
        because: OPT is at least the LP, so dividing by OPT gives a ratio that is smaller, not larger.
      - say: Nothing, until OPT is known.
        because: The LP is a floor under OPT. Being close to the floor is enough.
    right: That is the whole plan. We compare with the LP, and never need to know OPT.
