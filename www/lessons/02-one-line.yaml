version: 1
title: One line, and the ratio 2
screens:
  - title: All on one line
    drawing:
      grid: "2434523"
      segments: ab bd ce df fg
    text: |
      We start with an easy case, in which all segments lie on one line. Here they are {{a-b}}, {{b-d}},
      {{c-e}}, {{d-f}} and {{f-g}}. They overlap, so they are drawn slightly apart.
    claims: [segments = 5, count(row a) = points]
    ask: Find the cheapest set of points that hits all [[segments]] segments.
    task: cheapest
    right: That costs [[opt]]. Next we build an algorithm that finds it without trying every set.

  - id: window
    title: The previous picked point
    marks: [{ style: glow, ink: block, points: f }]
    text: |
      We will pick points from left to right. There is only one rule: never skip a whole segment. That is, no
      segment may lie entirely between two consecutive picked points, before the first one, or after the last one.

      Suppose that we pick {{f}}.
    claims: [differ(segment c-e / c d e) = 0, differ(segment d-f / d e f) = 0]
    ask: Click every point that could be the last one picked before f.
    task: window f
    right: If the previous point were before c, we would skip {{c-e}}. The {{possible previous points|c d e}} form the **window** of {{f}}.

  - id: table
    title: A dynamic program
    text: |
      A **dynamic program** solves small subproblems first, and keeps their answers in a table. Let $C(q)$ be
      the least cost of a set that ends with the point $q$ and skips no segment before $q$.

      If no segment ends before $q$, then $C(q) = w(q)$. Otherwise we also need a previous point $p$ from the
      window of $q$, and we choose the best one:

      $$C(q) = w(q) + \min_{p \text{ in the window of } q} C(p).$$
    ask: Type C for each point, from left to right.
    task: table
    claims: [entry(f) = opt, entry(g) > opt, differ(segment f-g / f g) = 0, count(row a) = 7]
    right: |
      The last picked point must be {{f}} or {{g}}, or we would skip {{f-g}}. So OPT is the smaller of their two
      entries, [[entry(f)]].

  - title: Ignore the vertical segments
    drawing:
      grid: 3.2.4 ..... 2.4.3 ..... 4.3.2
      segments: ac de gi ad bh fi
    text: |
      Now we return to two directions, and first look at the horizontal segments alone. Two rows have no point
      in common, so the [dynamic program](#term=dynamic-program) can solve each row separately.
    ask: Hit the {{horizontal segments|a-c d-e g-i}} as cheaply as you can. Ignore the others.
    task: cheapest horizontal
    claims: [weight(optimum horizontal) <= opt, segments = 6]
    right: |
      That costs [[weight(optimum horizontal)]]. It cannot be more than OPT, because an optimal hitting set hits
      these segments too.

  - title: Combine the two directions
    drawing: { example: split-trap }
    step: result
    strip: false
    text: |
      Solve the vertical segments in the same way, and take the union of the two sets. Each set costs at most
      [OPT](#term=opt), so this algorithm has the [approximation ratio](#term=approximation-ratio) 2.

      Here {{the horizontal solution|optimum horizontal}} (circles) costs [[weight(optimum horizontal)]], and
      {{the vertical solution|optimum vertical}} (diamonds) costs [[weight(optimum vertical)]]. They have no point in
      common. But {{an optimal set|optimum}} costs only [[opt]].
    claims:
      - count(split) = count(optimum horizontal) + count(optimum vertical)
      - weight(split) > 1.8 * opt and weight(split) < 2 * opt
      - differ(optimum / split) = count(optimum) + count(split)
      - 2 * count(optimum) = segments
    ask: What is the algorithm's cost here, divided by OPT?
    number: weight(split) / opt
    traps:
      - equals: "2"
        say: That is the upper bound. This drawing comes close to it, but does not reach it.
      - equals: weight(split)
        say: That is the cost. Now divide it by OPT.
    hint: Add the two costs, then divide by [[opt]]. You can type the division itself.
    right: |
      Both solutions ignore the points where two segments meet, because those weigh slightly more than the rest. To do better than 2, we
      must consider both directions at once. The linear program of the next lesson does that.

  - id: result
    title: One line can be solved exactly
    drawing:
      grid: "2434523"
      segments: ab bd ce df fg
    marks: [{ style: solid, ink: phase-one, points: optimum }]
    text: |
      **On one line, a dynamic program finds the cheapest hitting set in polynomial time.**

      1. A set of points hits every segment exactly when no segment lies entirely before its first point,
         between two consecutive points, or after its last point.
      2. Let $C(q)$ be the least cost of a set that ends with $q$ and hits all segments that end before $q$. If
         there are no such segments, $C(q) = w(q)$. Otherwise $C(q) = w(q) + \min C(p)$, where $p$ is an earlier
         point and no segment lies entirely between $p$ and $q$.
      3. The answer is the least $C(q)$ among the points $q$ that have no whole segment after them.

      **This gives the approximation ratio 2.** Solve all rows, solve all columns, and take the union. An optimal
      set hits the segments of both directions, so each of the two parts costs at most [OPT](#term=opt).
