version: 1
title: More directions, and unions
screens:
  - title: Round more than once
    drawing: { example: three-directions }
    step: lp
    marks: [{ style: ring, ink: accent, points: a }]
    text: |
      With $d$ directions there is more to repair. So round $k$ of them, each line with its own comb,
      and keep every pick. That averages up to $k \cdot \mathrm{LP}$, but far fewer points stay unpicked.

      Here rows and columns are both rounded, and {{a}} has mass [[mass(a)]].
    ask: What is the chance that neither comb picks a?
    number: unpicked(a)
    traps:
      - equals: 1 - mass(a)
        say: That is one round. It must survive two, independently.
      - equals: 1 - 2 * mass(a)
        say: The two combs are independent, and may both pick it. Multiply instead.
    hint: It survives one round with chance [[1 - mass(a) as fraction]].
    right: |
      In general $(1-x)^k \le e^{-kx}$. Two points of a line that is not rounded share no rounded line, so
      they are independent, and a run reaches mass $t$ with chance at most $e^{-kt}$.

  - id: square
    title: The same square, a lower curve
    step: lp
    show: square f parts
    text: |
      The runs along the diagonal of {{f}}, our $p$, now have ranks $\alpha \le e^{-kD_p}$ and $\beta \le e^{-kU_p}$. So a heavy
      block needs $\alpha\beta \le e^{-k}$. Cut that part at $\alpha = e^{-k}$, as before.
    ask: For k = 2, what is $e^{-k} + \int_{e^{-k}}^1 \frac{e^{-k}}{\alpha}\,d\alpha$?
    number: 3 / e ^ 2
    traps:
      - equals: 2 / e ^ 2
        say: That is the integral alone. Add the rectangle.
    hint: The integral of 1/α is ln α, and ln(e^-2) = −2.
    right: In general a point's block is heavy with chance at most $(k+1)\,e^{-k}$ (**Lemma 4.1**).

  - title: Choose k
    step: result
    from: lp
    text: |
      Each of the other $d - k$ directions is repaired on its own, and sends its own bills. So the factor is

      $$k + (d-k)\,(k+1)\,e^{-k}.$$

      With $d = 2$ and $k = 1$ that is $1 + 2/e$ again.
    ask: Which k gives the least factor for d = 8?
    number: best_primary(8)
    traps:
      - equals: "1"
        say: That gives [[directions(8 1)]]. Seven repairs cost more than another round would.
      - equals: "2"
        say: That gives [[directions(8 2)]]. One more round still pays.
      - equals: "4"
        say: That gives [[directions(8 4)]]. The fourth round costs more than it saves.
    hint: A round costs 1. Add rounds while each saves more than that in repairs.
    right: |
      The factor is then [[directions(8 3)]], in place of 8. For large $d$ take $k \approx \ln d + \ln\ln d$: then
      $e^{-k} \approx 1/(d \ln d)$, and all repairs together add only a constant (**Theorem 1.3**).

  - title: Unions of segments
    drawing:
      grid: 1.1.1 ..... 1.1.1
      segments: ab+cf bc+de
      masses: 1/2 1/4 0 1/4 1/2 1/4
    step: lp
    text: |
      Now an **object** is a union of up to $h$ segments, and one hit serves it. Here $h = 2$: {{a-b}} with
      {{c-f}} is one object, and {{b-c}} with {{d-e}} the other.

      An object holds mass 1 or more, so one of its segments holds at least $1/h$. We keep only the one
      with the most mass.
    ask: Click the segment to keep from each object.
    task: heaviest
    after: unions
    right: |
      Multiply all masses by $h$, stopping at 1, and each kept segment holds 1 or more. That is an ordinary
      drawing, whose masses cost at most $h \cdot \mathrm{LP}$ (**Corollary 4.2**).

  - id: result
    title: Theorem 1.3, and its proof
    drawing: { example: three-directions }
    step: result
    strip: false
    text: |
      **With $d$ directions the factor is $\ln d + \ln\ln d + O(1)$.**

      1. Round $k$ directions. That hits all their segments, and averages at most $k \cdot \mathrm{LP}$.
      2. On any other line, points survive independently with chance $(1-x)^k \le e^{-kx}$. So a heavy block
         needs $\alpha\beta \le e^{-k}$, which has area $(k+1)\,e^{-k}$.
      3. Repair the other $d - k$ directions. The factor is $k + (d-k)(k+1)\,e^{-k}$.
      4. For large $d$ and $k = \lceil \ln d + \ln\ln d \rceil$, the second term is at most $(k+1)/\ln d$, which is bounded.

      **Unions of $h$ segments** cost $h$ times as much: keep each one's segment of most mass, and round
      the masses $\min(1, h x_p)$.
