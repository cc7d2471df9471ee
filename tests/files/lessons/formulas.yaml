version: 1
title: The factor $1 + 2/e$
screens:
  - title: S1
    drawing: { grid: 1.1, segments: ab }
    text: 'Q1 $$a = b \\ c = d$$'
  - title: S2
    text: 'Q2 $\mathbb{1}[p \in H]$ and $\mathcal{l}$ $\mathbb{k}$'
  - title: S3
    text: 'Q3 $\left⌊ x/2 \right⌋$'
  - title: S4
    text: 'Q4 $$\begin{array}{c:c} a & b \end{array}$$'
  - title: S5
    text: 'Q5 $$\begin{array}{ll} \min & x \\ \text{s.t.} & x \ge 1 & \forall s \end{array}$$'
  - title: S6
    text: 'Q6 $$\begin{cases} 1 & p \in H & (a) \\ 0 & \text{else} \end{cases}$$'
  - title: S7
    text: 'Q7 $a \\ b$'
  - title: S8
    text: "Q8\n\n- one\n  3. x\n\n  4. y\n\n- two\n\n  5. five\n  6. six"
  - title: S9
    text: 'Q9 $$\begin{aligned} x &= 1 \\ y &= 2 \end{aligned}$$ $x_\text{a} \sum_{\substack{a\\b}} \argmin_x \R^2 x^\R a \lt b ∑_{i} x_i ≤ 1$'
  - title: S10
    text: 'Q10 $$\begin{array}{ll} [0,1] & x \\ [1,2] & y \end{array}$$'
  - title: S11
    text: 'Q11 $x² ≤ y_i²$ $x′^2$ $\text{a--b \{c\} < > |}$ $\hat{\vec{x}}$ $\sqrt[3]{x}$ $\boldsymbol{\alpha}$ $\textbf{x}$ $\not\in$ $\bar x$'
  - title: Primal
    text: |
      $$\begin{align*}
      \min\ & \sum_p w_p x_p \\
      \text{s.t. } & \sum_{p \in s} x_p \ge 1
      \end{align*}$$
  - title: Who guarantees what
    text: |
      | method | factor |
      | --- | --- |
      | split | $2$ |
      | lattice | $1 + 2/e$ |
  - title: What is paid
    text: |
      The cost splits in two:
      $$
      \mathbb{E}[\mathrm{cost}] = \sum_p w_p x_p
        + \sum_b \Pr[b]\,\mathrm{repair}(b)
      $$
  - title: The relaxation
    text: |
      Give each point \(p\) a mass \(x_p \ge 0\), and ask of each segment that
      \[ \sum_{p \in s} x_p \ge 1. \]
  - title: From cost to optimum
    text: |
      $$\mathbb{E}[\mathrm{cost}] = \sum_{p} w_p x_p + \sum_{b} \Pr[b]\,\mathrm{repair}(b) \le \mathrm{LP} + \frac{2}{e}\,\mathrm{LP} = \Bigl(1 + \frac{2}{e}\Bigr)\mathrm{LP} \le 1.736\,\mathrm{OPT}$$
