title: Hardness
screens:
  - title: A ring is a switch
    drawing:
      grid: 1.1.1.1 ....... 1.1.1.1
      segments: ab bc cd ef fg gh ae! dh!
    text: |
      Could some algorithm come within 1% of OPT on every drawing, and then 0.1%, and so on? Not
      unless P = NP. To see why, we build logic out of segments.

      Here is an even ring, closed by two whole vertical lines.
    ask: Find a smallest hitting set.
    task: cheapest
    claims: [opt = points / 2]
    right: |
      It takes every second point, and the other half would do as well. These two answers are
      **true** and **false**.

  - title: Formulas become drawings
    drawing: { example: two-sat }
    show: construction
    text: |
      Each variable gets a ring. Each clause gets a vertical line through one point of each of its
      two variables. Flip the variables, and watch the clauses' lines.
    ask: What does a clause that is not satisfied cost?
    choices:
      - say: Nothing, since its line is always hit.
        because: Its line holds only the points of its two literals. If both are false, neither is picked.
      - say: One more point.
        when: opt >= points / 2
      - say: A whole ring.
        because: One point on its line is enough.
    right: |
      So the smallest hitting set tells how many clauses can be satisfied. That number is hard even
      to approximate closely, and so is ours (**Theorem 1.6**).

  - title: Three slopes
    drawing: { example: three-slopes }
    show: construction
    text: |
      Whole lines in two directions are easy: they are an edge cover problem. With a third
      direction, they can spell out any graph with three edges at each vertex.

      OPT is then twice the number of vertices, plus the smallest vertex cover. This graph has 4
      vertices, and OPT = [[opt]].
    ask: How large is its smallest vertex cover?
    choices:
      - say: "2"
        when: opt - 2 * 4 = 2
        because: Two vertices leave the edge between the other two uncovered.
      - say: "3"
        when: opt - 2 * 4 = 3
      - say: "4"
        when: opt - 2 * 4 = 4
        because: Any one vertex can be left out, since its three edges end at the others.
    right: Vertex cover is hard to approximate on such graphs, so this problem is too (**Theorem 1.7**).
