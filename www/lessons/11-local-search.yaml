title: Local search
screens:
  - title: Trade two for one
    drawing:
      grid: 1.1.1 ..... 1.1..
      segments: ab bc ad de
    text: |
      With equal weights there is a method that needs no LP. Start from any hitting set. While you
      can, **swap** up to $t$ of its points for fewer.

      The marked points hit everything, and none of them is spare.
    ask: Improve them by taking out two points and putting in one.
    task: swap 2 a b e
    right: Each swap makes the set smaller, so the search must end.

  - title: Small swaps can get stuck
    text: |
      This start is also a hitting set. But no swap of two points for one improves it.
    ask: Find a swap with t = 3.
    task: swap 3 a c e
    right: A larger $t$ escapes more dead ends, and takes longer to search.

  - title: The exchange graph
    drawing: { example: local-search }
    step: exchange
    from: lp
    text: |
      When the search stops, compare its answer L with an optimum O. For each segment, link a point of
      each that hits it. Any set of our points can then be traded for its neighbours.

      If each segment meets at most $k$ crossing lines (here $k = [[restriction]]$), this graph falls
      apart into small pieces when a few points are taken out.
    ask: Suppose that our answer is much larger than the optimum. What follows?
    choices:
      - say: In some small piece we have more points than the optimum, which is an improving swap.
        when: cost >= opt
      - say: Some segment is unhit.
        because: Every swap keeps all segments hit. Being large does not make a set miss anything.
      - say: The LP must be fractional.
        because: Local search never looks at the LP.
    right: |
      But the search stopped, so there is no such swap. With $t$ large enough, the answer is within
      $1 + \varepsilon$ of OPT (**Theorem 1.8**). Here it has [[cost]] points, and OPT = [[opt]].
