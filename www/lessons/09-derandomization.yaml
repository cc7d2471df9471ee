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
      - say: Half of all shifts cost less than [[expected]].
        because: That would be the median. A few cheap runs can balance many that are slightly dear.
      - say: Some shifts cost [[expected]] or less.
        when: opt <= expected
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
      Fix the bottom row's shift, and leave the others random. The plot under the comb shows the
      exact expected cost for each choice; the dashed line is their average.

      It is a **step function**: the picks change only when a tooth crosses into another interval.
    ask: Slide the comb to where the expected cost is least.
    until: after(m) = least(m)
    hint: The dot in the plot follows the shift. Bring it onto the lowest step.
    right: |
      The old expectation, [[before(m)]], is the average height of these steps. So the lowest step,
      [[least(m)]], cannot be above it.

  - title: Then the next, and the next
    drawing: { example: derandomized }
    step: result
    from: lp
    text: |
      Here is another drawing. Take the lowest step in every row: the expectation starts at
      [[expected]] and never rises. After the last row nothing is random, so it is simply the cost.
    ask: What is now guaranteed?
    choices:
      - say: The answer is optimal.
        because: Each row's choice is greedy. It may happen to reach OPT, but nothing proves that.
      - say: The same factor, but only on average.
        because: There is nothing left to average over. The one answer keeps the bound.
      - say: This one answer costs at most (1 + 2/e) times the LP.
        when: cost <= expected and expected <= factor * lp
    right: Here it costs [[cost]], against a guarantee of [[factor * lp]] (**Theorem C.1**).
