version: 1
title: Local search
screens:
  - title: Trade two for one
    drawing:
      grid: 1.1.1 ..... 1.1..
      segments: ab bc ad de
    text: |
      With equal weights there is a method that needs no LP. Start from any hitting set. While you
      can, **swap** up to $t$ of its points for fewer.

      The points {{a}}, {{b}} and {{e}} hit everything, and none of them is spare.
    ask: Improve them by taking out two points and putting in one.
    task: swap 2 a b e
    right: Each swap makes the set smaller, so the search must end.

  - title: Small swaps can get stuck
    text: |
      The points {{a}}, {{c}} and {{e}} are also a hitting set. But no swap of two points for one improves it.
    ask: Find a swap with t = 3.
    task: swap 3 a c e
    right: A larger $t$ escapes more dead ends, and takes longer to search. How bad can a dead end be?

  - title: The exchange graph
    drawing:
      grid: 1.1.1.1 ....... 1.1.1.1 ....... 1.1.1..
      segments: ab bc cd dh gh fg ef ei ij jk ac eg
    show: exchange a c f h i k / b d e g j
    text: |
      A search with $t = 3$ has stopped at {{L|a c f h i k}}, and {{O|b d e g j}} is an optimum. Any point in both
      is left aside, with the segments that it hits.

      On each segment, join a point of L to a point of O, with no point of either set between them. These edges are the **exchange graph**.
    ask: Why does every segment hold such a pair?
    choices:
      - say: Both sets hit it, so somewhere they are next to each other.
        correct: true
      - say: The search has stopped, so the two sets take turns along it.
        because: They need not take turns. One change from L to O is enough, and any two hitting sets have one.
      - say: O is optimal, so it has exactly one point on every segment.
        because: An optimum may hit a segment twice, as O does with e–g.
    right: So every segment holds both ends of an edge. That is all that the proof asks of the graph.

  - id: trade
    title: One trade
    show: exchange a c f h i k / b d e g j
    marks: [{ style: label, ink: bad, points: c h, text: out }]
    text: |
      Take some points out of L, and put in all their **neighbours** in the graph. Each segment holds an
      edge: either its end in L stays, or its end in O comes in. So everything is still hit.
    ask: We take out {{c}} and {{h}}. Click the points that come in.
    task: trade a c f h i k / b d e g j / c h
    right: |
      Three for two, which is no gain. It never is, or the search would have made that swap: **any $t$ or
      fewer points of L have at least as many neighbours.**

  - id: cut
    title: Cut it into small pieces
    show: exchange a c f h i k / b d e g j
    text: |
      That rule speaks only of small sets. To use it on all of L, set a few points aside, so that the graph
      falls into **pieces** of at most $t$ points with no edge between them.
    ask: Click two points that leave pieces of at most 3.
    task: cut 2 3 a c f h i k / b d e g j
    right: Now the rule speaks of every piece.

  - id: pieces
    title: Each piece is a trade
    show: pieces a c f h i k / b d e g j / d e
    text: |
      Piece $i$ has some points $L_i$ of L, some $O_i$ of O, and a **border** $B_i$: the points set aside that have an edge into it. It is small, so the
      rule holds for $L_i$, whose neighbours all lie in the piece or on its border.
    ask: What does the trade say about a piece?
    choices:
      - say: "The border goes out: $|L_i| + |B_i| \\le |O_i|$."
        because: Piece 1 has two points of L and one of O. The border comes in with O, not out with L.
      - say: "It stays as it is: $|L_i| \\le |O_i|$."
        because: Piece 1 has two points of L and one of O. Its neighbours on the border must come in too.
      - say: "The border comes in: $|L_i| \\le |O_i| + |B_i|$."
        correct: true
    right: |
      Add them up. Let $B$ count each point set aside once for every piece that it borders, and at least once. The
      borders then add at most $B$, and so do the points of L that were set aside: $|L| \le |O| + 2B$.

  - id: count
    title: The borders are small
    show: exchange a c f h i k / b d e g j
    text: |
      We have $|L| \le |O| + 2B$. Suppose that no segment crosses segments on more than $k$ lines. Edges run along
      segments, and those on one line do not overlap. So an edge crosses at most $k$ others.

      **We use a theorem that we do not prove:** by planar separators (Lipton and Tarjan), such a graph falls
      into pieces of at most $t$ points with $B \le \delta\,(|L| + |O|)$, where $\delta$ tends to 0 as $t$ grows.
    ask: Take δ = 0.05. How large can $|L|/|O|$ be?
    number: 1.1 / 0.9
    traps:
      - equals: "1.1"
        say: The bound on B holds |L| too. Bring that part to the left side.
      - equals: "1.2"
        say: That takes |L| + |O| as 2|O|, but L may be larger than O.
    hint: From |L| ≤ |O| + 0.1 |L| + 0.1 |O|, collect |L| on the left.
    right: In general it is $(1 + 2\delta)/(1 - 2\delta)$, as close to 1 as we like.

  - id: result
    title: Theorem 1.8, and its proof
    show: exchange a c f h i k / b d e g j
    text: |
      **With equal weights, and each segment crossing segments on at most $k$ lines, local search with a
      large enough $t$ is within $1 + \varepsilon$ of OPT.**

      1. Give each segment an edge between its answer {{L|a c f h i k}} and an optimum {{O|b d e g j}}. Trading
         points of L for their neighbours keeps everything hit.
      2. The search has stopped, so any $t$ or fewer points of L have at least as many neighbours.
      3. By planar separators, **not proved here**, the graph falls into pieces of at most $t$ points, and what is
         set aside, counted for each piece that it borders, is $B \le \delta\,(|L| + |O|)$.
      4. Step 2 in each piece gives $|L| \le |O| + 2B$. So $|L| \le \frac{1 + 2\delta}{1 - 2\delta}\,|O|$.
