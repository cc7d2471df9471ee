version: 1
title: One line is easy, so factor 2
screens:
  - title: All on one line
    drawing:
      grid: "2434523"
      segments: ab bd ce df fg
    text: |
      When all segments lie on one line they are intervals. These are {{a-b}}, {{b-d}}, {{c-e}},
      {{d-f}} and {{f-g}}, drawn in lanes so that each can be seen.
    ask: Find the cheapest points that hit all [[segments]].
    task: cheapest
    right: That costs [[opt]]. Next comes a method that finds it without trying every set.

  - id: window
    title: The pick before
    marks: [{ style: glow, ink: block, points: f }]
    text: |
      Read a hitting set from left to right. No whole segment may lie between two consecutive picks,
      before the first or after the last, since nothing would hit it. That is the only rule.

      Suppose that {{f}} is picked.
    ask: Click every point that could be the pick just before f.
    task: window f
    right: Any earlier point would jump over {{c-e}}. Call {{these three|c d e}} the **window** of {{f}}.

  - id: table
    title: Fill in the table
    text: |
      Let $C(q)$ be the least cost of picking $q$ and hitting every segment that ends before $q$.

      If none ends before it, $C(q) = w(q)$. Otherwise some $r$ in its window is the pick before it,
      and $C(r)$ is the best way to get that far:

      $$C(q) = w(q) + \min_{r \text{ in the window of } q} C(r).$$
    ask: Type C for each point, from left to right.
    task: table
    claims: [entry(f) = opt, entry(g) > opt]
    right: |
      The last pick must leave no whole segment after it, so it is {{f}} or {{g}}. The smaller entry,
      [[entry(f)]], is OPT. One pass along the line has solved it exactly.

  - title: Forget the vertical segments
    drawing:
      grid: 3.2.4 ..... 2.4.3 ..... 4.3.2
      segments: ac de gi ad bh fi
    text: |
      Two rows share no point, so each is a problem of its own, and an easy one.
    ask: Hit the {{horizontal segments|a-c d-e g-i}} as cheaply as you can. Ignore the others.
    task: cheapest horizontal
    claims: [weight(optimum horizontal) <= opt]
    right: |
      That costs [[weight(optimum horizontal)]]. It cannot be more than OPT, since the optimum hits
      these segments too.

  - title: Now forget the horizontal ones
    drawing: { example: split-trap }
    step: result
    strip: false
    text: |
      Solve the vertical segments in the same way, and buy both answers. Each half costs at most
      OPT, so together they cost at most $2 \cdot \mathrm{OPT}$.

      Here the {{horizontal half|optimum horizontal}} (circles) costs [[weight(optimum horizontal)]], the
      {{vertical half|optimum vertical}} (diamonds) costs [[weight(optimum vertical)]], and they share no point.
      But {{the optimum|optimum}} costs [[opt]].
    claims: [weight(split) = weight(optimum horizontal) + weight(optimum vertical)]
    ask: What is the method's cost divided by OPT here?
    number: weight(split) / opt
    traps:
      - equals: "2"
        say: That is the bound. This drawing comes close to it without reaching it.
      - equals: weight(split)
        say: That is the cost. Now divide it by OPT.
    hint: Add the two halves, then divide by [[opt]]. You can type the division itself.
    right: |
      Each half passes over the slightly dearer points that would serve both directions. To beat 2,
      the first half must know about the second. The next lesson shows how it finds out.

  - id: result
    title: One line is solved exactly
    drawing:
      grid: "2434523"
      segments: ab bd ce df fg
    marks: [{ style: solid, ink: phase-one, points: optimum }]
    text: |
      **On one line, the cheapest hitting set can be found quickly.**

      1. Picks hit everything exactly when no whole segment lies before the first, between two
         consecutive ones, or after the last.
      2. Let $C(q)$ be the least cost of picking $q$ and hitting all segments that end before it. It
         is $w(q)$ if there are none. Otherwise it is $w(q) + \min C(r)$, over the earlier $r$ with no
         whole segment between $r$ and $q$.
      3. The answer is the least $C(q)$ with no whole segment after $q$.

      **So factor 2 is easy.** Solve all rows, then all columns. The optimum serves each half, so
      each half costs at most OPT.
