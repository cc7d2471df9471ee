title: One line is easy, so factor 2
screens:
  - title: All on one line
    drawing:
      grid: "2434523"
      segments: ab bd ce df fg
    text: |
      When all segments lie on one line they are intervals. These are a–b, b–d, c–e, d–f and
      f–g, drawn in lanes so that each can be seen.
    ask: Find the cheapest points that hit all [[segments]].
    task: cheapest
    right: |
      A computer sweeps from left to right. For each point it notes the cheapest solution whose last
      pick is that point. This dynamic program is exact, and takes linear time.

  - title: Forget the vertical segments
    drawing:
      grid: 3.2.4 ..... 2.4.3 ..... 4.3.2
      segments: ac de gi ad bh fi
    text: |
      Two horizontal lines share no point, so each is a problem of its own, and an easy one.
    ask: Hit the blue, horizontal segments as cheaply as you can. Ignore the others.
    task: cheapest horizontal
    claims: [weight(optimum horizontal) <= opt]
    right: |
      That costs [[weight(optimum horizontal)]]. It cannot be more than OPT, since the optimum hits
      these segments too.

  - title: Now forget the horizontal ones
    drawing: { example: split-trap }
    step: result
    from: lp
    text: |
      Solve the vertical segments in the same way, and buy both answers. Each half costs at most
      OPT, so together they cost at most $2 \cdot \mathrm{OPT}$. This is the folklore method.

      On this drawing the halves cost [[weight(optimum horizontal)]] and
      [[weight(optimum vertical)]], and share no point. But OPT = [[opt]].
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
      the first half must know about the second. The LP is how it finds out.
