version: 1
title: Derandomization
screens:
  - title: An average has something below it
    drawing: { example: welcome }
    step: result
    show: roundings
    text: |
      Random shifts cost [[expected]] on average here. Run many, and see how they spread.
    ask: What follows from the average alone?
    choices:
      - say: Half of all shifts cost [[expected]] or less.
        because: That would be the median. A few cheap runs can balance many that are slightly dear.
      - say: Some shifts cost [[expected]] or less.
        when: opt <= expected
      - say: Some shifts cost exactly [[expected]].
        because: An average need not occur. A die averages 3.5.
    right: We will find such shifts one row at a time, and use no luck at all.

  - title: Fix one shift
    drawing:
      grid: 343463 3.5.2. ...355 4465.2
      segments: ab bc de ef gh jk kl mn no op pq am ch ho dp ei ik fl lq
      shifts: 0.4 0.2 0.2 0.2
      options: { method: derandomized }
    step: shift m
    slide: m
    text: |
      Fix the shift of {{the bottom row|row m}}, and leave the others random. The plot under the comb shows
      the **expectation**, the exact average cost, for each choice. The dashed line is the expectation before the choice.

      It is a **step function**: the picks change only when a tooth crosses into another interval. So
      there is at most one step more than the row has points.
    ask: Slide the comb to where the expectation is least.
    until: after(m) = least(m)
    hint: The dot in the plot follows the shift. Bring it onto the lowest step.
    right: |
      The old expectation, [[before(m)]], is the average height of these steps. So the lowest step,
      [[least(m)]], cannot be above it.

  - id: expectation
    title: An average without trying
    step: lp
    show: possible h
    text: |
      How is such an average computed? Phase I adds weight times chance for each point. For the
      repairs, list every run of a column that holds a segment.

      A run is a block if all its points are missed and its neighbours are picked. That chance is a
      product, with one factor for each row.
    ask: What is the expected repair of {{this column|column h}}?
    number: repair(h)
    hint: Multiply each chance by its repair, and add the three terms.
    right: |
      A column of $m$ points has at most $m^2$ runs, so this is quick. Once a row is fixed, its points simply
      have chance 0 or 1 in the products.

  - id: terms
    title: One term for each point
    step: shift m
    slide: m
    show: terms m
    text: |
      Start from a **base**, the expectation if {{the row|row m}} picked nothing. A pick adds its weight, and
      saves some expected repair in its column. Slide: each step's height is the base plus its picks' terms.
    ask: Why does one pick not change the term of another?
    choices:
      - say: The points of a row are picked independently.
        because: They are not, since one comb decides them all. It is their effects that do not mix.
      - say: The points of a row all lie in different columns.
        correct: true
      - say: The points of a row share no segment at all.
        because: They share horizontal ones, such as m–n. But those are always hit, and need no repair.
    right: Each column is repaired on its own. So one number for each point gives the whole step function.

  - title: Then the next, and the next
    drawing: { example: derandomized }
    step: result
    from: lp
    text: |
      Here is another drawing. Take the lowest step in every row: the expectation starts at
      [[expected]] and never rises. After the last row nothing is random, so it is simply the cost.
    ask: What is now guaranteed?
    choices:
      - say: No other shifts give a cheaper answer than these.
        because: Each row's choice is greedy. It is best on average, not best for the rows that come later.
      - say: The factor 1 + 2/e holds, but only on average.
        because: There is nothing left to average over. The one answer keeps the bound.
      - say: The factor 1 + 2/e holds for this one answer.
        when: cost <= expected and expected <= factor * lp
    right: Here it costs [[cost]], against a guarantee of [[factor * lp]] (**Theorem C.1**).

  - id: result
    title: Theorem C.1, and its proof
    step: result
    strip: false
    text: |
      **Without any luck, we can find shifts that cost at most the random algorithm's average.**

      1. Let $\Phi_k$ be the expected cost when the first $k$ rows' shifts are fixed. $\Phi_0$ is the average.
      2. $\Phi_{k-1}$ is the mean of $\Phi_k$ over row $k$'s shift. So some shift has $\Phi_k \le \Phi_{k-1}$.
      3. A row of $m$ points has at most $m + 1$ different sets of picks. Try one shift for each.
      4. Each value is a short sum: weight times chance for each point, and repair times chance for each
         run of a column.
      5. After the last row, $\Phi$ is the cost itself, and it has never risen.
