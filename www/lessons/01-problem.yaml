version: 1
title: The problem
screens:
  - title: Hit every segment
    drawing:
      grid: 2.3.2 ..... 1.4.1
      segments: ab bc de ef ad cf
    text: |
      Here are [[points]] points and [[segments]] segments. Each segment is horizontal or vertical. Think of
      the segments as corridors, and of the points as places where a camera may go.

      A point **hits** every segment that it lies on. A set of points that hits all the segments is a
      **hitting set**.
    claims: [directions = 2, unhit(a) = segments - 2]
    ask: Click points until every segment is hit.
    task: hit
    right: That is a hitting set. Notice that a point at a corner hits two segments at once.

  - title: Points have weights
    text: |
      The number beside a point $p$ is its **weight** $w(p)$, which is never negative. The **cost** of a set
      of points is their total weight.

      We want a [hitting set](#term=hitting-set) of the least cost. Such a set is called **optimal**, and its cost is written [OPT](#term=opt).
    ask: Find the cheapest hitting set.
    task: cheapest
    claims:
      - weight(a) < weight(b) and weight(c) < weight(b) and weight(b) < weight(a c)
      - differ(optimum / b d f) = 0
    right: |
      OPT = [[opt]]. Point {{b}} is more expensive than {{a}} or {{c}}, but it replaces both, and costs less than
      both together. So it is not always best to take the cheapest point of each segment.

  - title: Trying every set takes too long
    drawing: { example: welcome }
    text: |
      We could find [OPT](#term=opt) by trying every set of points. This drawing has only [[points]] points, and each of them
      is either in the set or not.
    ask: How many sets of points are there to try?
    number: 2 ^ points
    traps:
      - equals: 2 * points
        say: Each point doubles the number of sets, so multiply the twos.
    hint: There are two choices for each of the [[points]] points. You can type a power, such as 2^5.
    right: There are [[2 ^ points]] sets, and each new point doubles that number.

  - id: approximation
    title: Approximation algorithms
    text: |
      We want an algorithm that runs in **polynomial time**. On an input of size $n$, it may take $n^2$ or
      $n^3$ steps, for example, but not $2^n$.

      Our problem is **NP-hard**: almost certainly, no polynomial-time algorithm can always find [OPT](#term=opt). So we
      look for an **approximation algorithm**: one that runs in polynomial time, and finds a [hitting set](#term=hitting-set) whose
      cost is close to OPT.

      If the cost is at most $r \cdot \mathrm{OPT}$ on every input, we say that the algorithm has the
      **approximation ratio** $r$. The closer $r$ is to 1, the better.

  - title: One run of the algorithm
    step: result
    from: problem
    text: |
      Our algorithm is **randomized**: it makes random choices, so two runs may give different answers. Their average
      cost is the **expected cost**. Watch one run. The next lessons explain each step.

      1. Solve an easier problem, which gives each point a value between 0 and 1.
      2. Use these values to pick points at random in each **row** (horizontal line).
      3. Add points in each **column** (vertical line) where a segment is still unhit.
    ask: Our approximation ratio is $1 + 2/e \approx [[1 + 2/e]]$, where $e \approx [[e]]$. Here OPT = [[opt]]. What do you think that guarantees?
    choices:
      - say: Every single run costs at most [[(1 + 2/e) * opt]].
        because: The guarantee is about the expected cost. One unlucky run may cost more.
      - say: The expected cost is at most [[(1 + 2/e) * opt]].
        when: expected <= (1 + 2/e) * opt
      - say: The luckiest run costs exactly OPT, [[opt]].
        because: There is no such guarantee. On some drawings, no run finds an optimal set.
    right: |
      This average is over all possible runs, weighted by their probabilities. Here it is
      [[expected]].

  - id: result
    title: What we will prove
    drawing:
      grid: 2.3.2 ..... 1.4.1
      segments: ab bc de ef ad cf
    text: |
      We are given points with weights $w(p) \ge 0$, and horizontal and vertical segments. Each segment
      contains at least one point. OPT is the least cost of a set of points that hits every segment.

      **Theorem 1.1.** A randomized algorithm finds a [hitting set](#term=hitting-set) in [polynomial time](#term=polynomial-time), with an [expected cost](#term=expected-cost) of at
      most $(1 + 2/e)\,\mathrm{OPT} \approx [[1 + 2/e]]\,\mathrm{OPT}$.

      **Theorem 1.2.** If all weights are equal, its expected cost is at most
      $(1 + \frac1{e-1})\,\mathrm{OPT} \approx [[1 + 1/(e - 1)]]\,\mathrm{OPT}$.

      Our plan is to find a lower bound on OPT that is easy to compute. We then compare the cost of the points picked
      in rows, and then in columns, with that bound.

      The theorems are by Raman, Sarkar and Yadav (arXiv:2605.14499), and we number them as their paper does.
