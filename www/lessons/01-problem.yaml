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
      The number beside a point is its **weight**. We want the hitting set of least total weight,
      and call that weight OPT.
    ask: Find the cheapest hitting set.
    task: cheapest
    claims: [weight(b) < weight(a c)]
    right: |
      OPT = [[opt]]. Point b is dearer than a or c, but cheaper than both together: taking the
      cheapest point of each segment is not enough.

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
      [[2 ^ points]], and every further point doubles it. The problem is NP-hard, so we settle for
      an answer that is **provably close** to OPT.

  - title: The algorithm, once through
    step: result
    from: problem
    text: |
      Watch it once; the next lessons take it apart.

      1. Buy **fractions** of points, by a linear program.

      2. Round each row to whole points, with a random **shift**.

      3. **Repair** what the columns still lack.
    ask: This random algorithm has the factor $1 + 2/e \approx [[1 + 2/e]]$, and here OPT = [[opt]]. What do you think that promises?
    choices:
      - say: Every run costs at most [[(1 + 2/e) * opt]].
        because: The bound is on the average over all shifts. One unlucky run may cost more.
      - say: The average over all shifts is at most [[(1 + 2/e) * opt]].
        when: expected <= (1 + 2/e) * opt
      - say: Some run is sure to cost [[opt]].
        because: Nothing promises that. If it did, rounding would solve an NP-hard problem.
    right: Here the exact average is [[expected]], well inside the promise.
