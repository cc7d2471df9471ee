version: 1
title: Hardness
screens:
  - title: An even cycle acts as a variable
    drawing:
      grid: 1.1.1.1 ....... 1.1.1.1
      segments: ab bc cd ef fg gh ae! dh!
    text: |
      Is there a [PTAS](#term=ptas) for all drawings? We will show that the problem is **APX-hard**. Such a problem has no
      PTAS, unless [NP-hard](#term=np-hard) problems can be solved in polynomial time (P = NP).

      The proof is a **reduction**: we translate a problem that is known to be APX-hard into ours. That problem is about logical formulas, so we first need a
      drawing that acts as a variable. Here is an even cycle. Two of its segments are {{whole vertical lines|a-e d-h}}.
    ask: Find a smallest hitting set.
    task: cheapest
    claims:
      - opt = points / 2
      - points = 8 and segments = 8 and whole_lines = 2 and shortest = 2 and longest = 2
      - unhit(a c f h) = 0 and unhit(b d e g) = 0
    right: |
      There are exactly two smallest sets: {{this half|a c f h}} of the points and {{the other half|b d e g}}. We call them **true** and **false**. Any other hitting set has at least
      one more point.

  - title: Formulas become drawings
    drawing: { example: two-sat }
    showAfter: construction
    marks: [{ style: capsule, ink: accent, points: p10 p21, text: clause }]
    text: |
      The problem **Max-2SAT(3)** asks us to satisfy as many clauses as possible. A **clause** has two true-or-false variables, as in "$x_2$ or not $x_3$". Each variable occurs in at
      most three clauses.

      We draw a cycle for each variable, and a vertical line for each clause. The line passes through just two points,
      one for each way to satisfy the clause. Here they are
      {{a true point|p10}} in {{the cycle of $x_2$|p8 p9 p10 p11 p12 p13 p14 p15}} and {{a false point|p21}} in {{the cycle of $x_3$|p16 p17 p18 p19 p20 p21 p22 p23}}.
    claims:
      [
        points = 24 and segments = 27 and longest = 2,
        differ(segment p10-p21 / p10 p21) = 0,
        weight(all) = points,
      ]
    ask: We pick true or false in each cycle, and one clause is not satisfied. What does that add to the cost?
    choices:
      - say: One more point, on the clause's line.
        when: opt >= points / 2
      - say: Two more points, one for each variable.
        because: The line needs to be hit only once, and either of its points will do.
      - say: Nothing, because the cycles hit the line.
        because: The line contains only the two points that would satisfy the clause, and neither is picked.
    right: So an assignment of true or false to each variable gives a hitting set with half of each cycle, and one more point for each unsatisfied clause. Change the variables to see this.

  - id: mixing
    title: Mixing true and false does not help
    marks:
      - { style: glow, ink: good, points: p0 p2 p4 p6, text: "true" }
      - { style: glow, ink: bad, points: p1 p3 p5 p7, text: "false" }
    text: |
      We must also turn any [hitting set](#term=hitting-set) back into an assignment. But a hitting set may mix true and false points in {{one cycle|p0 p1 p2 p3 p4 p5 p6 p7}}. It then uses at least
      one extra point there.

      Replace the cycle's picked points by the true half or the false half, which saves a point. Choose the half
      that hit more of the clauses' lines before this change.
    claims:
      - unhit(p0 p2 p4 p6) <= segments - 8 and unhit(p1 p3 p5 p7) <= segments - 8
      - points = 24 and segments = 27 and weight(all) = points
    ask: A variable occurs in three clauses. At most how many of their lines can become unhit?
    number: "1"
    traps:
      - equals: "2"
        say: We keep the value that was hitting more of the three lines. So the other value was hitting fewer than half of them.
      - equals: "0"
        say: A line that was hit only by a point of the other value becomes unhit.
    hint: Divide three lines between true and false, and keep the larger group.
    right: |
      We use the saved point to hit that line, so the set does not grow. After we have done this in every cycle, we can read off an assignment. Each clause that it does
      not satisfy costs one extra point.

  - title: Lines in three directions
    drawing: { example: three-slopes }
    showAfter: construction
    text: |
      A second reduction starts from a graph with three edges at each vertex. We want a smallest **vertex cover**:
      a set of vertices that contains an end of every edge.

      Each edge becomes a diagonal line. Each vertex becomes a staircase of five points, joined by four lines. The
      second and fourth points hit these four lines, but no
      diagonal. The other three points hit the four lines and also the vertex's three diagonals.

      So a staircase needs three points if its vertex is in the cover, and two otherwise.
    claims:
      [
        points = 5 * 4 and segments = 4 * 4 + 6 and whole_lines = segments,
        directions = 3,
        weight(all) = points,
      ]
    ask: This graph has 4 vertices, and OPT = [[opt]]. How large is its smallest vertex cover?
    number: opt - 2 * 4
    traps:
      - equals: opt - 4
        say: Every staircase needs two points, even if its vertex is not in the cover.
    hint: Each vertex costs 2, and 1 more if it is in the cover.
    right: Vertex cover is known to be APX-hard on such graphs. So hitting lines in three directions is APX-hard too (**Theorem 1.7**).

  - id: result
    title: Theorems 1.6 and 1.7
    drawing: { example: two-sat }
    text: |
      **Hitting horizontal segments and whole vertical lines is APX-hard** (Theorem 1.6).

      1. Take a formula with $m$ clauses. Our cycles are built to need at most $6m$ points, and each unsatisfied
         clause needs one more. So $\mathrm{OPT} \le 7m$.
      2. Suppose that we find a hitting set of size at most $(1 + \varepsilon)\,\mathrm{OPT}$. That is at most $7\varepsilon m$ points too many. So its assignment satisfies at most
         $7\varepsilon m$ fewer clauses than the best assignment does.
      3. The best assignment satisfies at least $m/2$ clauses, because a random one does so in expectation. So ours satisfies at least $1 - 14\varepsilon$ times as many.
      4. A [PTAS](#term=ptas) for our problem would thus give a PTAS for Max-2SAT(3). That problem is known to be [APX-hard](#term=apx-hard), which we do not prove.

      **Hitting lines in three directions is APX-hard** (Theorem 1.7). For a graph with $n$ vertices, OPT is $2n$ plus the size of a smallest [vertex cover](#term=vertex-cover). That size is at least
      $n/2$ (one vertex for every three edges), so OPT is at most five times that size. A PTAS for our problem would thus give one for vertex cover.
