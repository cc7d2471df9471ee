version: 1
title: The linear program and its dual
screens:
  - title: An odd cycle
    drawing:
      grid: 1.1.1 ..... 1...1
      segments: ab bc de ad ce
    text: |
      To prove an [approximation ratio](#term=approximation-ratio), we need a lower bound on [OPT](#term=opt) that we can compute. We will find one with the
      help of this example.

      Its five segments form a cycle. Every point has weight 1 and lies on two segments.
    claims:
      [segments = 5 and points = 5, weight(all) = points, shortest = 2 and longest = 2, opt = 3]
    ask: Find a smallest hitting set.
    task: cheapest
    right: Two points can hit only four segments, so OPT = [[opt]]. One segment is then hit twice.

  - id: integer-program
    title: The integer program
    text: |
      First we write the problem with variables. Let $x_p = 1$ if we pick the point $p$, and $x_p = 0$ if we do
      not. We want to minimize the cost, $\sum_p w(p)\,x_p$.

      Each segment $s$, horizontal or vertical, must be hit. That gives one **constraint** for each segment:

      $$\sum_{p \in s} x_p \ge 1.$$

      For example, the constraint of {{a-b}} is $x_a + x_b \ge 1$. A solution that satisfies all constraints is
      called **feasible**.

      The variables must be integers, so this is an **integer program**. It is just our problem in other words,
      and it is just as hard.
    claims: [differ(segment a-b / a b) = 0]

  - title: The LP relaxation
    text: |
      Now we allow each $x_p$ to be any number from 0 to 1. The result is a **linear program** (LP), called the
      **LP relaxation** of our problem. In formulas, LP stands for its least cost:

      $$\mathrm{LP} = \min \sum_p w(p)\,x_p \quad\text{where}\quad \sum_{p \in s} x_p \ge 1.$$

      We call the value $x_p$ the **mass** of $p$. So the points of every segment $s$ must have a total mass of at least 1.
    ask: Type the cheapest feasible masses. They cost less than [[opt]]. You can type fractions.
    task: masses
    claims:
      [
        lp < opt,
        mass(a b) = 1 and mass(b c) = 1 and mass(d e) = 1 and mass(a d) = 1 and mass(c e) = 1,
      ]
    after: lp
    right: LP = [[lp]], and every segment has a mass of exactly 1. The drawing fills each point in proportion to its mass.

  - id: written-out
    title: The LP, written out
    step: lp
    show: lp-solution
    text: |
      Here is the whole LP of this drawing, with the optimal masses filled in. Point to a constraint or a
      variable to find it on the drawing.

      A constraint is **tight** if its two sides are equal. We can leave out $x_p \le 1$, because a point of mass 1 already satisfies all its constraints.

  - id: floor
    title: Compare LP with OPT
    marks: [{ style: solid, ink: phase-one, points: optimum }]
    text: |
      Take {{an optimal hitting set|optimum}}. Give its points [mass](#term=mass) 1, and all other points mass 0. Every segment is
      hit, so these masses are [feasible](#term=feasible). Their cost is [OPT](#term=opt).
    claims: [lp < opt]
    ask: What does that show, for every drawing?
    choices:
      - say: LP = OPT, because these masses are feasible.
        because: Other feasible masses may be cheaper. Here the least cost is [[lp]], not [[opt]].
      - say: LP ≥ OPT, because the LP has the same constraints.
        because: The LP allows more solutions. That cannot make the cheapest one more expensive.
      - say: LP ≤ OPT, because LP is the least feasible cost.
        when: lp <= opt
    right: |
      So LP is a lower bound on OPT. We can also compute it, because linear programs can be solved in polynomial
      time. We use that standard theorem without proof.

  - title: The dual program
    step: problem
    text: |
      How can we prove that no [feasible](#term=feasible) [masses](#term=mass) cost less than [[lp]]? Give each segment $s$ a **dual variable**
      $y_s \ge 0$, which we call its **price**. There is one rule: the prices of the segments through a point $p$ may add
      up to at most $w(p)$. Then, for any feasible masses,

      $$\sum_p w(p)\,x_p \ge \sum_s y_s \sum_{p \in s} x_p \ge \sum_s y_s.$$

      The first inequality uses this rule at each point, and the second uses the [constraints](#term=constraint). So the sum of the prices
      is at most LP. This is **weak duality**. The **dual program** asks for the largest such sum.
    ask: Type prices that add up to [[lp]].
    task: prices
    right: Your prices show that LP ≥ [[lp]], and the masses showed that LP ≤ [[lp]]. So both are optimal.

  - title: Why a lower bound is enough
    drawing: { example: integral }
    step: lp
    show: prices
    text: |
      On every drawing, the best prices add up to exactly [LP](#term=linear-program). This is called **strong duality**.
      Our proofs need only LP ≤ OPT, as this question shows.
    ask: Suppose that a hitting set costs 1.2 times LP. What do you know about its cost?
    choices:
      - say: It is at most 1.2 times OPT.
        when: lp <= opt
      - say: It is at least 1.2 times OPT.
        because: OPT is at least LP, so 1.2 times OPT is at least this cost.
      - say: Nothing, as long as OPT is unknown.
        because: We know that LP ≤ OPT. Multiply both sides by 1.2.
    right: This is how we will prove our ratio. We compare the cost with LP, so we never need to know OPT.

  - id: result
    title: LP is a lower bound on OPT
    drawing:
      grid: 1.1.1 ..... 1...1
      segments: ab bc de ad ce
    step: lp
    text: |
      The **LP relaxation** gives each point a **mass** $x_p$ in $[0, 1]$. The masses are [feasible](#term=feasible) if every segment
      has a total mass of at least 1. LP is the least cost $\sum_p w(p)\,x_p$ of feasible masses.

      **Claim.** $\mathrm{LP} \le \mathrm{OPT}$.

      **Proof.** Give mass 1 to the points of an optimal [hitting set](#term=hitting-set), and mass 0 to all others. These masses are
      feasible and cost OPT. So the cheapest feasible masses cost at most OPT.

      The algorithm starts by solving the LP. This takes [polynomial time](#term=polynomial-time), by a standard theorem that we do not
      prove. From now on, $x$ stands for an optimal solution of the LP.
