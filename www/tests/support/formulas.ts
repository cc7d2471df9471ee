// Seeded formulas, made of what people write and of what only KaTeX forgives.
const words = (text: string): string[] => text.trim().split(/\s+/);

const ATOMS = words(String.raw`
  x y p k 1 2 0.5 + - = < > , ; ! ( ) [ ] | / * ' ~ \alpha \Omega \le \ne \notin \not\in \not= \to \infty
  \sum \prod\limits \int\nolimits \min \lim \limsup \Pr \argmin \arctg \operatorname*{cost} \bmod \pmod{3}
  \dots \cdots \vdots \colon \coloneqq \iff \implies \quad \, \! \; \{ \} \% \# \& \_ \$ \| \R \N \lt \empty
  α ≤ ∑ ∈ ≠ ℝ 𝔼 𝟙 é ° x² x₁ ′ ⌊ — 東 й \imath \llbracket \LaTeX \char"5C \verb|\input{a}| \hspace{3cm}
  \kern-1em \rule{1em}{2pt} \mathstrut \displaystyle \scriptstyle \large \bf \cal \color{red} \\ \\[2pt] {}
  \bigl( \Big\| \bigg⟩ \text{} \text{a--b~\{c\}<>|~é\ss\%} \textbf{if~$x$~\emph{is}} \mbox{or} \label{a}
`);
/** Each # is a formula. */
const FORMS = words(String.raw`
  {#} {#}^{#} {#}_{#} x_{#}^{#} \sum_{#}^{#} \hat{x}^{#} \frac{#}{#} \dfrac{#}{#} \cfrac{#}{#} \binom{#}{#}
  {{#}\over{#}} {{#}\choose{#}} {{#}\atop{#}} \sqrt{#} \sqrt[{#}]{#} \hat{#} \vec{#} \widetilde{#} \dddot{#}
  \overline{#} \underline{#} \overbrace{#}^{#} \underbrace{#}_{#} \overset{#}{#} \stackrel{#}{=}
  \xrightarrow[{#}]{#} \xmapsto{#} \mathbb{#} \mathcal{#} \mathscr{#} \mathfrak{#} \mathrm{#} \mathbf{#}
  \mathsf{#} \mathtt{#} \mathit{#} \bm{#} \pmb{#} \mathbbm{1}[#] \operatorname{#} \mathop{#} \mathrel{#}
  \left(#\right) \left⌊#\right⌋ \left\{#\middle|#\right. \left<{#\middle/}\right> \Set{x|{#}} \boxed{#}
  \cancel{#} \phantom{#} \smash{#} \mathclap{#} \textcolor{blue}{#} \colorbox{yellow}{$#$} \text{for~$#$}
  \raisebox{1ex}{$#$} \sum_{\substack{{#}\\{#}}} \begin{cases}#&#&#\\{#}&#\end{cases}
  \begin{array}{l:c|}\hline#&#\\\hdashline[0]&#\\\hline\end{array} \begin{pmatrix}#&#\\[1ex]*&#\end{pmatrix}
  \begin{aligned}[t]#&=#\\&#&#\end{aligned} \begin{smallmatrix}#&#\end{smallmatrix} \begin{gathered}#\\{#}\end{gathered}
`);
const DISPLAYS = words(String.raw`
  $$#$$ \[x#\] $$#\tag{a}$$ \begin{align*}#&=#\\&\le#\tag{1}\end{align*} \begin{equation}#\end{equation}
  \begin{eqnarray}#&=&#\end{eqnarray} \begin{multline}#\\{#}\end{multline} \begin{alignat}{2}#&#&#&#\end{alignat}
  \begin{equation*}\begin{split}#&#\end{split}\end{equation*}
`);

/** With its delimiters. `random` gives a whole number below its argument. */
export function generatedFormula(random: (below: number) => number): string {
  const oneOf = (list: string[]): string => list[random(list.length)];
  const filled = (form: string, depth: number): string =>
    form.replaceAll('#', (): string => ` ${formula(depth)} `);
  const term = (depth: number): string =>
    depth > 0 && random(2) ? filled(oneOf(FORMS), depth - 1) : oneOf(ATOMS);
  const formula = (depth: number): string =>
    Array.from({ length: 1 + random(depth + 2) }, (): string => term(depth)).join(' ');
  return filled(random(2) ? oneOf(DISPLAYS) : String.raw`\(#\)`, 1 + random(2));
}
