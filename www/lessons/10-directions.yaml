title: More directions, and unions
screens:
  - title: Round more than once
    drawing: { example: three-directions }
    step: lp
    marks: [{ style: ring, ink: accent, points: a }]
    text: |
      With $d$ directions there is more to repair. So round $k$ of them, each with its own combs,
      and keep every pick. That costs up to $k \cdot \mathrm{LP}$, but far fewer points survive.

      Here rows and columns are both rounded, and a has mass [[mass(a)]].
    ask: What is the chance that neither comb picks a?
    number: unpicked(a)
    traps:
      - equals: 1 - mass(a)
        say: That is one round. It must survive two, independently.
      - equals: 1 - 2 * mass(a)
        say: The two combs are independent, and may both pick it. Multiply instead.
    hint: It survives one round with chance [[1 - mass(a) as fraction]].
    right: In general $(1-x)^k \le e^{-kx}$. A block is then heavy with chance at most $(k+1)e^{-k}$.

  - title: Choose k
    step: result
    from: lp
    text: |
      Each of the other $d - k$ directions is repaired on its own. So the factor is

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
    right: The factor is then [[directions(8 3)]], in place of 8. It grows like $\ln d + \ln\ln d$ (**Theorem 1.3**).

  - title: Unions of segments
    drawing:
      grid: 1.1.1 ..... 1.1.1
      segments: ab+cf bc+de
      masses: 1/2 1/4 0 1/4 1/2 1/4
    step: lp
    text: |
      Now an object is a union of up to $h$ segments, and one hit serves it. Here $h = 2$: a–b with
      c–f is one object, and b–c with d–e the other.

      An object holds mass 1, so its heaviest segment holds at least $1/h$. We keep only that one.
    ask: Click the segment to keep from each object.
    task: heaviest
    after: unions
    right: |
      Multiply all masses by $h$, and each kept segment holds 1. That is an ordinary drawing, at
      $h$ times the cost (**Corollary 4.2**).
