version: 1
title: Local search
screens:
  - title: Swap two points for one
    drawing:
      grid: 1.1.1 ..... 1.1..
      segments: ab bc ad de
    text: |
      For equal weights there is another method, which needs no [LP](#term=linear-program). **Local search** starts from any [hitting set](#term=hitting-set), and improves it in small steps. Each
      step is a **swap**: take out at most $t$ points and put in fewer, so that every segment is still hit.

      The points {{a}}, {{b}} and {{e}} form a hitting set, and we cannot simply remove one of them.
    claims: [weight(all) = points, improvable(1 a b e) = 0]
    ask: Improve this set by taking out two points and putting in one.
    task: swap 2 a b e
    right: Each swap makes the set smaller, so the search must end. For a fixed $t$, it takes polynomial time.

  - title: A local optimum
    text: |
      The search ends at a **local optimum**: a [hitting set](#term=hitting-set) that no [swap](#term=swap) can improve. For $t = 2$, the points {{a}}, {{c}} and {{e}} are a local
      optimum, although a smaller hitting set exists.
    claims: [improvable(2 a c e) = 0, opt < 3]
    ask: Find a swap that improves this set when t = 3.
    task: swap 3 a c e
    right: A larger $t$ finds more improvements, but takes more time. Our goal is to show that, for a large $t$, the cost of a local optimum is close to OPT.

  - title: The exchange graph
    drawing: &stuck
      grid: 1.1.1.1 ....... 1.1.1.1 ....... 1.1.1..
      segments: ab bc cd dh gh fg ef ei ij jk ac eg
    show: exchange a c f h i k / b d e g j
    text: |
      We want to compare a [local optimum](#term=local-optimum) {{L|a c f h i k}} (here for $t = 3$) with an optimal set {{O|b d e g j}}. We may assume that they share no point.
      Otherwise we remove the shared points and the segments that they hit.

      On each segment, join a point of L and a point of O by an edge whenever no point of either set lies between
      them. These edges form the **exchange graph**.
    claims:
      - improvable(3 a c f h i k) = 0
      - unhit(b d e g j) = 0 and weight(b d e g j) = opt
      - differ(segment e-g / e f g) = 0
    ask: Why does every segment contain such a pair of points?
    choices:
      - say: Both sets hit it, so somewhere a point of L is next to one of O.
        correct: true
      - say: L is a local optimum, so the two sets alternate along it.
        because: They need not alternate. One change from L to O is enough, and any two hitting sets have one.
      - say: O is optimal, so it has exactly one point on every segment.
        because: An optimal set may hit a segment twice, as O does with e–g.
    right: So every segment contains both ends of some edge. Next we use these edges to find swaps.

  - id: trade
    title: Replace points by their neighbours
    show: exchange a c f h i k / b d e g j
    marks: [{ style: label, ink: bad, points: c h, text: out }]
    text: |
      Take some points out of L, and put in all their **neighbours**: the points joined to them by an edge. The result is still a [hitting set](#term=hitting-set). Each segment
      contains an edge, and if the edge's end in L goes out, then its end in O comes in.
    claims:
      - improvable(3 a c f h i k) = 0
      - differ(segment b-c / b c) = 0 and differ(segment c-d / c d) = 0 and differ(segment g-h / g h) = 0
    ask: We take out {{c}} and {{h}}. Click the points that come in.
    task: trade a c f h i k / b d e g j / c h
    right: |
      Two points go out and three come in, which is no improvement. No swap improves a local optimum. So **any $j$ points of L have at
      least $j$ neighbours, if $j \le t$.**

  - id: cut
    title: Cut the graph into small pieces
    show: exchange a c f h i k / b d e g j
    text: |
      We want to compare the sizes of L and O, but what we just proved holds only for sets of at most $t$ points. So
      we set aside (remove) a few points, to split the graph into **pieces** with no edges between them. Each piece should have at most $t$ points.
    ask: Click two points to set aside, so that no piece has more than 3 points.
    task: cut 2 3 a c f h i k / b d e g j
    right: Now every piece is small enough, and we can count its points of L and of O.

  - id: pieces
    title: Count in each piece
    show: pieces a c f h i k / b d e g j / d e
    text: |
      Let $L_i$ and $O_i$ be the points of L and of O in piece $i$. Its **border** $B_i$ consists of the points set aside that have an edge to the piece.

      The set $L_i$ has at most $t$ points, so it has at least $|L_i|$ neighbours. They all lie in $O_i$ or in $B_i$.
    claims:
      [
        improvable(3 a c f h i k) = 0,
        differ(segment a-c / a b c) = 0 and differ(segment c-d / c d) = 0,
      ]
    ask: Which inequality follows for every piece?
    choices:
      - say: "The border counts with L: $|L_i| + |B_i| \\le |O_i|$."
        because: With d and e set aside, piece 1 has two points of L and one of O. The border contains neighbours, so it belongs on the right side.
      - say: "The border does not count: $|L_i| \\le |O_i|$."
        because: With d and e set aside, piece 1 has two points of L and one of O. We must also count the neighbours on the border.
      - say: "The border counts with O: $|L_i| \\le |O_i| + |B_i|$."
        correct: true
    right: |
      Let $B$ be the total size of all borders. Together, the pieces contain at most $|O| + B$ points of L. At most $B$ more were set aside, since
      each of those lies on a border. So $|L| \le |O| + 2B$.

  - id: separators
    title: Separators
    show: exchange a c f h i k / b d e g j
    text: |
      It remains to make the borders small. A **separator** of a graph with $n$ vertices (our points) is a set of
      vertices whose removal leaves no piece with more than
      $2n/3$ vertices. Here {{f}} alone is a separator.

      A graph is **planar** if it can be drawn without crossing edges, like this one. We use the **planar separator theorem** of Lipton and Tarjan without
      proof: every planar graph has a separator of $O(\sqrt n)$ vertices (at most a constant times $\sqrt n$).

      Set such a separator aside, and repeat this in every piece that has more than $t$ points. One can show that this sets aside $O(n/\sqrt t)$ points in
      total. That is a small share of all points if $t$ is large.
    claims:
      - crossings(a c f h i k / b d e g j) = 0
      - largest_piece(a c f h i k / b d e g j / f) <= 2 / 3 * count(a c f h i k b d e g j)

  - id: crossings
    title: A few crossings do no harm
    drawing:
      grid: ..1.1.. ....... 1.....1 ....... 1.....1 ....... ..1.1..
      segments: ag bh cd ef
    show: exchange a d e h / b c f g
    text: |
      An [exchange graph](#term=exchange-graph) need not be planar. In this one, [[crossings(a d e h / b c f g)]]
      pairs of edges cross. To limit crossings, we assume that each segment meets perpendicular segments in at most $k$ places. Here $k = [[restriction]]$.

      Edges on the same line do not overlap, so each edge is crossed at most $k$ times. Also, a point has at most four edges. So a graph with $n$ points has at
      most $2n$ edges, and at most $kn$ crossings.

      Put a new vertex at each crossing. The graph is now planar, so it has a [separator](#term=separator) of $O(\sqrt{n + kn})$ vertices. If the separator uses a new vertex,
      we take the four ends of the two crossing edges instead. For a fixed $k$, we still have only $O(\sqrt n)$ points.
    claims: [crossings(a d e h / b c f g) > 1, directions = 2]

  - id: count
    title: A local optimum is nearly optimal
    drawing: *stuck
    show: exchange a c f h i k / b d e g j
    text: |
      [Separators](#term=separator) let us set aside only a small share of the $|L| + |O|$ points. Each of them has at most four edges, so it lies on at most four borders. Therefore

      $$B \le \delta\,(|L| + |O|),$$

      where $\delta$ tends to 0 as $t$ grows. We combine this with $|L| \le |O| + 2B$.
    ask: Let δ = 0.05. How large can $|L|/|O|$ be?
    number: 1.1 / 0.9
    traps:
      - equals: "1.1"
        say: The bound on B also contains |L|. Move that term to the left side.
      - equals: "1.2"
        say: That treats |L| + |O| as 2|O|, but L may be larger than O.
    hint: Start from |L| ≤ |O| + 0.1 |L| + 0.1 |O|, and collect the terms with |L| on the left.
    right: |
      In general the ratio is $(1 + 2\delta)/(1 - 2\delta)$. So for every $\varepsilon > 0$, some fixed $t$ gives the ratio $1 + \varepsilon$ in polynomial time. Such a
      family of algorithms is a **polynomial-time approximation scheme**, or **PTAS**.

  - id: result
    title: Theorem 1.8, and its proof
    show: exchange a c f h i k / b d e g j
    text: |
      **Suppose that all weights are equal, and that the perpendicular segments that meet any one segment lie on at most $k$ lines. For a fixed $k$, local search is a PTAS.**

      1. Build the [exchange graph](#term=exchange-graph) of a [local optimum](#term=local-optimum) {{L|a c f h i k}} and an optimal set {{O|b d e g j}}. If we replace points of L by their neighbours, every
         segment stays hit.
      2. No [swap](#term=swap) improves L. So any $j$ points of L have at least $j$ neighbours, if $j \le t$.
      3. Each edge is crossed at most $k$ times. So the planar separator theorem, which we do not prove, lets us cut the graph into pieces of at most $t$ points.
         Their borders have the total size $B \le \delta\,(|L| + |O|)$, where $\delta$ tends to 0 as $t$ grows.
      4. Applying step 2 to each piece gives $|L| \le |O| + 2B$. So $|L| \le \frac{1 + 2\delta}{1 - 2\delta}\,|O|$.
    claims: [improvable(3 a c f h i k) = 0, unhit(b d e g j) = 0 and weight(b d e g j) = opt]
