version: 1
title: The linear program and its dual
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
      The **linear program** may buy a part $x_p$ of each point $p$, between 0 and 1, for
      $w(p)\,x_p$. We call $x_p$ the point's **mass**. Every segment $s$ must hold a mass of 1 or more.

      $$\mathrm{LP} = \min \sum_p w(p)\,x_p \quad\text{where}\quad \sum_{p \in s} x_p \ge 1$$
    ask: Type masses that serve every segment for less than [[opt]], as cheaply as possible. You can type fractions.
    task: masses
    claims: [lp < opt]
    after: lp
    right: LP = [[lp]], with nothing wasted. Each disc is filled as far as its mass.

  - id: floor
    title: Fractions against whole points
    marks: [{ style: solid, ink: phase-one, points: optimum }]
    text: |
      Take {{an optimum|optimum}}. Give its points mass 1, and all others mass 0. Every segment is
      hit, so it holds a mass of 1 or more, and these masses cost OPT.
    ask: What does that show, for every drawing?
    choices:
      - say: LP = OPT, since these masses are a solution.
        because: They are one solution, and the program takes the cheapest. Here that costs [[lp]], not [[opt]].
      - say: LP ≥ OPT, since fractions must also serve all.
        because: Allowing fractions adds choices. More choices cannot make the cheapest one dearer.
      - say: LP ≤ OPT, since LP is the cheapest solution.
        when: lp <= opt
    right: |
      And unlike OPT, linear programs can be solved quickly. That is a textbook theorem, which we use
      without proof. It matters only for the running time.

  - title: Prove that nothing is cheaper
    step: problem
    text: |
      Put a **price** $y_s \ge 0$ on each segment, so that the segments through any point together ask
      for no more than its weight. Then any masses cost at least the sum of the prices:

      $$\sum_p w(p)\,x_p \ge \sum_s y_s \sum_{p \in s} x_p \ge \sum_s y_s.$$

      Finding the best prices is the **dual** program.
    ask: Type prices that add up to [[lp]].
    task: prices
    right: Masses and prices meet at [[lp]], so each proves the other optimal.

  - title: A certificate for any drawing
    drawing: { example: integral }
    step: lp
    show: prices
    text: |
      The best prices always add up to the LP exactly. That is the duality theorem, which we neither
      prove nor need.
    ask: Suppose that a hitting set costs 1.2 times the LP. What do you know about it?
    choices:
      - say: It costs at most 1.2 times OPT.
        when: lp <= opt
      - say: It costs at least 1.2 times OPT.
        because: OPT is at least the LP, so dividing by OPT gives a ratio that is smaller, not larger.
      - say: Nothing, as long as OPT is unknown.
        because: The LP is a lower bound on OPT. Being close to it is enough.
    right: That is the whole plan. We compare with the LP, and never need to know OPT.

  - id: result
    title: The LP is at most OPT
    drawing:
      grid: 1.1.1 ..... 1...1
      segments: ab bc de ad ce
    step: lp
    text: |
      Give each point a **mass** $x_p$ in $[0, 1]$, so that every segment holds a total of 1 or more.
      LP is the least cost $\sum_p w(p)\,x_p$ of such masses.

      **Claim.** $\mathrm{LP} \le \mathrm{OPT}$.

      **Proof.** Mass 1 on an optimum's points and 0 elsewhere serves every segment, and costs OPT.
      The cheapest masses cost no more.

      The algorithm starts by finding the cheapest masses. That this can be done quickly is a
      textbook theorem, not proved here. From now on $x$ stands for those masses.
