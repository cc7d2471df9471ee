title: The integrality gap
screens:
  - title: Halves everywhere
    drawing: { example: gap }
    text: |
      We compare with the LP. So no rounding can prove a factor below the worst $\mathrm{OPT}/\mathrm{LP}$,
      the **integrality gap**.

      Here are [[points]] points of weight 1, and each segment holds exactly two.
    ask: Give every point mass 1/2. What does that cost?
    number: points / 2
    claims: [lp = points / 2]
    hint: Each of the [[points]] points costs 1 times 1/2.
    after: lp
    right: Every segment then holds 1, so the LP is at most [[lp]].

  - title: The LP is no cheaper
    text: |
      Segments that share no point each need a mass of 1 of their own. In the dual's terms, each
      can have price 1.
    ask: Click [[lp]] segments, no two of which share a point.
    task: disjoint
    right: So LP = [[lp]] exactly.

  - title: Whole points cost more
    text: |
      The drawing has a ring of five on each side, and a ring of five needs three points. A ring of
      six lies between them.
    ask: Find a smallest hitting set.
    task: cheapest
    right: OPT = [[opt]]. The rings need 3 + 3 + 3 points, and cannot all have their way at once.

  - title: The gap is at least 5/4
    show: construction
    text: |
      So this drawing has $\mathrm{OPT}/\mathrm{LP} = [[opt]]/[[lp]]$ (**Theorem 3.1**).
    ask: What is known about the worst gap, over all unweighted drawings?
    choices:
      - say: It is exactly 5/4.
        because: One drawing gives only a lower bound. Another might be worse.
      - say: It is between 5/4 and 1 + 1/(e − 1).
        when: opt / lp = 5 / 4
      - say: It can be as large as 2.
        because: The algorithm's average is at most 1 + 1/(e − 1) times the LP, and OPT is below any average.
    right: The true value is open. Among the challenges, you can try to draw a wider gap.
