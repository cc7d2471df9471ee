version: 1
title: The problem
screens:
  - title: Hit every segment
    drawing:
      grid: 2.3.2 ..... 1.4.1
      segments: ab bc de ef ad cf
    text: |
      Here are [[points]] points and [[segments]] segments, each horizontal or vertical. Think of
      corridors, and of the places where a camera may go.

      A point **hits** every segment that it lies on. A set of points that hits them all is a
      **hitting set**.
    ask: Click points until every segment is hit.
    task: hit
    right: That is a hitting set. A point at a corner does two jobs at once.

  - title: Points have a price
    text: |
      The number beside a point $p$ is its **weight** $w(p)$, which is never negative. We want the
      hitting set of least total weight, and call that weight OPT.
    ask: Find the cheapest hitting set.
    task: cheapest
    claims: [weight(b) < weight(a c)]
    right: |
      OPT = [[opt]]. Point {{b}} is dearer than {{a}} or {{c}}, but cheaper than both together: taking
      the cheapest point of each segment is not enough.

  - title: Trying everything does not scale
    drawing: { example: welcome }
    text: |
      This drawing is only a little larger: [[points]] points. Each one is either in the set or out.
    ask: How many sets of points are there to try?
    number: 2 ^ points
    traps:
      - equals: 2 * points
        say: Each point doubles the number of sets, so the twos multiply.
    hint: Two choices for each of [[points]] points. You can type a power, such as 2^5.
    right: |
      [[2 ^ points]], and every further point doubles it. No fast exact method is expected, as the
      last lesson explains. So we settle for an answer that is **provably close** to OPT.

  - title: The algorithm, once through
    step: result
    from: problem
    text: |
      Watch it once; the next lessons take it apart.

      1. Buy **fractions** of points.
      2. Round each **row** (a horizontal line) to whole points, at random.
      3. **Repair** what the **columns** (the vertical lines) still lack.
    ask: This random algorithm has the factor $1 + 2/e \approx [[1 + 2/e]]$, and here OPT = [[opt]]. What do you think that promises?
    choices:
      - say: Every single run costs at most [[(1 + 2/e) * opt]].
        because: The bound is on the average over all runs. One unlucky run may cost more.
      - say: The average run costs at most [[(1 + 2/e) * opt]].
        when: expected <= (1 + 2/e) * opt
      - say: The luckiest run costs exactly OPT, [[opt]].
        because: Nothing promises that. On some drawings no run finds an optimum.
    right: Here the exact average is [[expected]], well inside the promise.

  - id: result
    title: What we will prove
    drawing:
      grid: 2.3.2 ..... 1.4.1
      segments: ab bc de ef ad cf
    text: |
      We are given points with weights $w(p) \ge 0$, and horizontal and vertical segments that each
      hold a point. OPT is the least weight of a set of points that hits every segment.

      **Theorem 1.1.** A fast random algorithm finds a hitting set whose average cost is at most
      $(1 + 2/e)\,\mathrm{OPT} \approx [[1 + 2/e]]\,\mathrm{OPT}$.

      **Theorem 1.2.** If all weights are equal, the same algorithm averages at most
      $(1 + \frac1{e-1})\,\mathrm{OPT} \approx [[1 + 1/(e - 1)]]\,\mathrm{OPT}$.

      The plan: find a lower bound on OPT. Show that rounding the rows costs that bound on average, and
      that repairing the columns costs only a share of it.

      The theorems are by Raman, Sarkar and Yadav (arXiv:2605.14499), and we keep their numbers.
