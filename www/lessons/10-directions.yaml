version: 1
title: More directions, and unions
screens:
  - title: Round more than one direction
    drawing: { example: three-directions }
    step: lp
    marks: [{ style: ring, ink: accent, points: a }]
    text: |
      Now let the segments have $d$ different directions. Rounding only one direction would leave much to repair. So we choose $k$
      directions, and round all their lines in [Phase I](#term=phase-one). Each line
      gets its own random [shift](#term=shift), and we keep every point that is picked at least once.

      Phase I then has an expected cost of at most $k \cdot \mathrm{LP}$, but far fewer points stay unpicked. Here we round both the rows and the
      columns. Point {{a}} has [mass](#term=mass) [[mass(a)]].
    claims: [directions = 3, unpicked(a) = (1 - mass(a)) ^ 2]
    ask: What is the probability that a is picked neither in its row nor in its column?
    number: unpicked(a)
    traps:
      - equals: 1 - mass(a)
        say: That is the probability for the row alone. The column gives a second, independent try.
      - equals: 1 - 2 * mass(a)
        say: The row and the column may both pick it. They are independent, so multiply the two probabilities.
    hint: Its row leaves it unpicked with probability [[1 - mass(a) as fraction]].
    right: |
      For a mass $x$, this probability is $(1-x)^k \le e^{-kx}$. On a line that is not rounded, no two points share
      a shift, so they are picked independently. The tail
      bound of Lemma 2.4 therefore becomes $e^{-kt}$.

  - id: square
    title: The same square, with a lower curve
    step: lp
    show: square f parts
    text: |
      We repeat the [coupling](#term=coupling) of lesson 6 for the point $p$ = {{f}}, along its diagonal. The new tail bound gives $\alpha \le e^{-kD_p}$ and
      $\beta \le e^{-kU_p}$. So the [block](#term=block) of $p$ can be [heavy](#term=heavy-block) only if $\alpha\beta \le e^{-k}$. To find the area of this region, cut it at $\alpha = e^{-k}$.
    claims: [directions = 3, unpicked(f) = (1 - mass(f)) ^ 2, heavy(f) > 0]
    ask: For k = 2, what is $e^{-k} + \int_{e^{-k}}^1 \frac{e^{-k}}{\alpha}\,d\alpha$?
    number: 3 / e ^ 2
    traps:
      - equals: 2 / e ^ 2
        say: That is the integral alone. Add the area of the rectangle.
    hint: The integral of 1/α is ln α, and ln(e^-2) = −2.
    right: In general, a point lies in a heavy block with probability at most $(k+1)\,e^{-k}$ (**Lemma 4.1**).

  - title: Choose k
    step: result
    from: lp
    text: |
      We repair each of the other $d - k$ directions separately. One direction's repairs have an [expected cost](#term=expected-cost) of at most $(k+1)\,e^{-k} \cdot \mathrm{LP}$. Adding
      [Phase I](#term=phase-one), the [approximation ratio](#term=approximation-ratio) is

      $$k + (d-k)\,(k+1)\,e^{-k}.$$

      For $d = 2$ and $k = 1$, this is $1 + 2/e$ again.
    ask: Which k gives the smallest ratio for d = 8?
    number: best_primary(8)
    traps:
      - equals: "1"
        say: That gives [[directions(8 1)]]. Rounding one more direction would save more than it costs.
      - equals: "2"
        say: That gives [[directions(8 2)]]. Rounding one more direction would still save more than it costs.
      - equals: "4"
        say: That gives [[directions(8 4)]]. Rounding the fourth direction costs more than it saves.
    hint: Put d = 8 into the formula, and try k = 1, 2, 3 and so on until the value starts to rise.
    right: |
      The ratio is then [[directions(8 3)]]. Solving each direction separately would only give 8. For large $d$, take $k \approx \ln d + \ln\ln d$. Then
      $e^{-k} \approx 1/(d \ln d)$, so the repairs add only a constant to the ratio (**Theorem 1.3**).

  - title: Unions of segments
    drawing:
      grid: 1.1.1 ..... 1.1.1
      segments: ab+cf bc+de
      masses: 1/2 1/4 0 1/4 1/2 1/4
    step: lp
    text: |
      Now each thing that we must hit is a **union** of up to $h$ segments. It is enough to hit one segment of each
      union. Here $h = 2$. One union consists of
      {{a-b}} and {{c-f}}, and the other of {{b-c}} and {{d-e}}.

      We want to get back to single segments. The LP now gives each union a [mass](#term=mass) of at least 1, so one of its segments has a mass of at least $1/h$. From each
      union, we keep only the segment with the largest mass.
    claims:
      [
        segments = 4 and unhit(a) = 1 and unhit(f) = 1 and unhit(d) = 1 and unhit(b) = 0 and unhit(c) = 0,
      ]
    ask: Click the segment that we keep from each union.
    task: heaviest
    after: unions
    right: |
      Now replace each mass $x_p$ by $\min(1, h\,x_p)$. Every kept segment then has a mass of at least 1, so we can round as before. The new masses
      cost at most $h \cdot \mathrm{LP}$, so the ratio is multiplied by $h$ (**Corollary 4.2**).

  - id: result
    title: Theorem 1.3, and its proof
    drawing: { example: three-directions }
    step: result
    strip: false
    text: |
      **With $d$ directions, the approximation ratio is $\ln d + \ln\ln d + O(1)$.** Here $O(1)$ means at most a constant.

      1. Round the lines of $k$ directions. This hits all their segments, at an expected cost of at most $k \cdot \mathrm{LP}$.
      2. On any other line, the points stay unpicked [independently](#term=independent), each with probability $(1-x)^k \le e^{-kx}$. So a point lies in a [heavy block](#term=heavy-block) only
         if $\alpha\beta \le e^{-k}$, which has probability $(k+1)\,e^{-k}$.
      3. Repair the other $d - k$ directions. The ratio is $k + (d-k)(k+1)\,e^{-k}$.
      4. For large $d$, take $k = \lceil \ln d + \ln\ln d \rceil$ (rounded up). The second term is then at most $(k+1)/\ln d = O(1)$.

      **With unions of up to $h$ segments, the ratio is $h$ times as large.** From each union, keep the segment with the largest [mass](#term=mass). Then round
      the masses $\min(1, h\,x_p)$.
