// What a formula may use on a slide: LaTeX, amsmath and amssymb know each, and none defines or opens anything.

const named = (names: string): Set<string> => new Set(names.trim().split(/\s+/));

export const COMMANDS = named(`
  alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi
  varpi rho varrho sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi
  Pi Sigma Upsilon Phi Psi Omega ell infty emptyset varnothing partial nabla aleph prime

  frac tfrac dfrac binom tbinom dbinom sqrt over choose sum prod int iint oint bigcup bigcap bigvee
  bigwedge bigsqcup bigoplus limits nolimits substack overset underset stackrel operatorname
  min max inf sup lim liminf limsup log ln lg exp sin cos tan arg deg det dim gcd Pr mod bmod pmod

  le leq ge geq leqslant geqslant ne neq approx sim simeq cong equiv propto ll gg prec succ preceq
  succeq in notin ni subset subseteq subsetneq supset supseteq nsubseteq mid nmid parallel perp not
  lesssim gtrsim nleq ngeq models vdash asymp doteq

  pm mp times div cdot ast star circ bullet cup cap sqcup uplus setminus backslash vee wedge lor
  land neg lnot oplus otimes forall exists nexists top bot dagger triangle square blacksquare Box
  diamond checkmark angle therefore because colon dots ldots cdots vdots ddots dotsb dotsc

  to gets mapsto rightarrow leftarrow leftrightarrow Rightarrow Leftarrow Leftrightarrow
  longrightarrow longleftarrow Longrightarrow Longleftarrow Longleftrightarrow implies impliedby iff
  uparrow downarrow nearrow searrow xrightarrow xleftarrow

  left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr lfloor rfloor
  lceil rceil langle rangle lvert rvert lVert rVert vert Vert lbrace rbrace

  hat widehat bar overline underline tilde widetilde vec dot ddot overbrace underbrace boxed
  mathrm mathbf mathit mathsf mathtt mathbb mathcal mathfrak boldsymbol text textrm textbf textit
  textsf texttt mathop mathrel mathbin quad qquad phantom displaystyle textstyle scriptstyle
`);

export const ENVIRONMENTS = named('aligned gathered cases array matrix pmatrix bmatrix vmatrix');

/** KaTeX knows these, and LaTeX does not. */
export const STAND_INS = new Map([
  ['lt', '<'],
  ['gt', '>'],
  ['R', String.raw`\mathbb{R}`],
  ['N', String.raw`\mathbb{N}`],
  ['Z', String.raw`\mathbb{Z}`],
  ['coloneqq', ':='],
  ['argmin', String.raw`\operatorname*{arg\,min}`],
  ['argmax', String.raw`\operatorname*{arg\,max}`],
]);
