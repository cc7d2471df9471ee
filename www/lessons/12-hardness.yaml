version: 1
title: Hardness
screens:
  - title: A ring is a switch
    drawing:
      grid: 1.1.1.1 ....... 1.1.1.1
      segments: ab bc cd ef fg gh ae! dh!
    text: |
      Could some fast algorithm come within 1% of OPT on every drawing, and then 0.1%, and so on? Not
      unless P = NP. To see why, we build logic out of segments.

      Here is an even ring, closed by {{two whole vertical lines|a-e d-h}}.
    ask: Find a smallest hitting set.
    task: cheapest
    claims: [opt = points / 2]
    right: |
      Each pick must hit two new objects, so there are just two answers: {{this half|a c f h}} and
      {{that half|b d e g}}. Call them **true** and **false**. A mixture takes at least one point more.

  - title: Formulas become drawings
    drawing: { example: two-sat }
    showAfter: construction
    marks: [{ style: capsule, ink: accent, points: p10 p21, text: clause }]
    text: |
      A **clause** such as "$x_2$ or not $x_3$" names two variables. Each variable gets a ring, and is in at
      most three clauses.

      Each clause gets a vertical line through just two points: here, {{a true one|p10}} of
      {{$x_2$'s ring|p8 p9 p10 p11 p12 p13 p14 p15}} and {{a false one|p21}} of {{$x_3$'s|p16 p17 p18 p19 p20 p21 p22 p23}}.
    ask: The rings are set so that a clause fails. What does that cost?
    choices:
      - say: One more point, on the clause's line.
        when: opt >= points / 2
      - say: Two more points, one for each variable.
        because: The line needs only one hit, and either of its points will do.
      - say: Nothing, since the rings hit the line.
        because: Its line holds only the two points that would satisfy it, and neither is picked.
    right: So the rings, and one point for each failed clause, are a hitting set. Flip the variables, and watch.

  - id: mixing
    title: Cheating does not pay
    marks:
      - { style: glow, ink: good, points: p0 p2 p4 p6, text: "true" }
      - { style: glow, ink: bad, points: p1 p3 p5 p7, text: "false" }
    text: |
      A hitting set might mix true and false points in {{one ring|p0 p1 p2 p3 p4 p5 p6 p7}}, to hit more clauses' lines. That costs at
      least one point more than a pure ring.

      Make the ring pure, in the value that hits most of its clauses' lines, and spend the saved point on
      what is lost.
    ask: The variable is in three clauses. How many of their lines can lose their hit?
    number: "1"
    traps:
      - equals: "2"
        say: We keep the value that hit more of the three, so the other hit fewer than half.
      - equals: "0"
        say: A line that was hit through the other value loses that hit.
    hint: Split three lines between true and false, and keep the larger share.
    right: |
      One at most, and the saved point mends it. So any hitting set gives an assignment, with no more failed
      clauses than it has points beyond the rings'.

  - title: Three slopes
    drawing: { example: three-slopes }
    showAfter: construction
    text: |
      Whole lines in three directions can spell out a graph with three edges at each vertex. Each edge is a
      diagonal. Each vertex is a **staircase**: five points, joined by four lines.

      Its second and fourth points hit those four. To hit any of its diagonals takes three points, and the
      first, third and fifth hit them all. So the staircases with three points form a **vertex cover**: they
      touch every edge.
    ask: This graph has 4 vertices, and OPT = [[opt]]. How large is its smallest vertex cover?
    number: opt - 2 * 4
    traps:
      - equals: opt - 4
        say: Every staircase takes two points, whether or not its vertex is in the cover.
    hint: Each vertex costs 2, and 1 more if it is in the cover.
    right: Vertex cover is known to be hard to approximate on such graphs, so this problem is too (**Theorem 1.7**).

  - id: result
    title: Theorems 1.6 and 1.7
    drawing: { example: two-sat }
    text: |
      **Unless P = NP, no fast algorithm comes arbitrarily close to OPT**, even with whole vertical lines.

      1. For a formula of $m$ clauses, OPT is the rings' $B \le 6m$ points, plus the fewest clauses that fail.
         So $\mathrm{OPT} \le 7m$.
      2. A hitting set within $1 + \varepsilon$ gives an assignment that fails at most $7\varepsilon m$ clauses too many.
      3. The best assignment satisfies at least $m/2$, as a random one does. So ours is within $1 - 14\varepsilon$ of it.
      4. For small $\varepsilon$ that is NP-hard: a known theorem, **not proved here**.

      For **lines of three slopes**, OPT is twice the vertices plus the smallest vertex cover, which is at least
      half the vertices. Its hardness is also known, and not proved here.
