// The symbols that KaTeX shares with LaTeX and amssymb. No other command of a user reaches a slide.

/** Each word is a command's name, after the character that stands for it, if one does. */
const NAMES = `
  nobreak allowbreak And lparen rparen ldotp lbrack backslash rbrack lbrace rbrace £mathsterling
  pounds ¥yen §S ¬neg lnot ®circledR ±pm ¶P ×times ðeth ÷div ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi
  ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota
  κkappa λlambda μmu νnu ξxi πpi ρrho ςvarsigma σsigma τtau υupsilon φvarphi χchi ψpsi ωomega
  ϑvartheta ϕphi ϖvarpi ϝdigamma ϰvarkappa ϱvarrho ϵepsilon †dag dagger ‡ddag ddagger …ldots
  mathellipsis ′prime ‵backprime ℏhbar hslash ℑIm ℓell ℘wp ℜRe ℧mho ℲFinv ℵaleph ℶbeth ℷgimel
  ℸdaleth ⅁Game ←leftarrow gets ↑uparrow →rightarrow to ↓downarrow ↔leftrightarrow ↕updownarrow
  ↖nwarrow ↗nearrow ↘searrow ↙swarrow ↚nleftarrow ↛nrightarrow ↞twoheadleftarrow
  ↠twoheadrightarrow ↢leftarrowtail ↣rightarrowtail ↦mapsto ↩hookleftarrow ↪hookrightarrow
  ↫looparrowleft ↬looparrowright ↭leftrightsquigarrow ↮nleftrightarrow ↰Lsh ↱Rsh ↶curvearrowleft
  ↷curvearrowright ↺circlearrowleft ↻circlearrowright ↼leftharpoonup ↽leftharpoondown
  ↾upharpoonright restriction ↿upharpoonleft ⇀rightharpoonup ⇁rightharpoondown ⇂downharpoonright
  ⇃downharpoonleft ⇄rightleftarrows ⇆leftrightarrows ⇇leftleftarrows ⇈upuparrows ⇉rightrightarrows
  ⇊downdownarrows ⇋leftrightharpoons ⇌rightleftharpoons ⇍nLeftarrow ⇎nLeftrightarrow ⇏nRightarrow
  ⇐Leftarrow ⇑Uparrow ⇒Rightarrow ⇓Downarrow ⇔Leftrightarrow ⇕Updownarrow ⇚Lleftarrow ⇛Rrightarrow
  ⇝rightsquigarrow leadsto ⇠dashleftarrow ⇢dashrightarrow ∀forall ∁complement ∂partial ∃exists
  ∄nexists ∅emptyset varnothing ∇nabla ∈in ∋ni owns ∍backepsilon ∏prod ∐coprod ∑sum ∓mp ∔dotplus
  ∖setminus smallsetminus ∗ast ∘circ ∙bullet √surd ∝propto varpropto ∞infty ∠angle ∡measuredangle
  ∢sphericalangle ∣mid shortmid lvert rvert vert ∤nmid ∥parallel shortparallel lVert rVert Vert
  ∦nparallel ∧wedge land ∨vee lor ∩cap ∪cup ∫int intop smallint ∬iint ∭iiint ∮oint ∴therefore
  ∵because ∼sim thicksim ∽backsim ≀wr ≁nsim ≂eqsim ≃simeq ≅cong ≆ncong ≈approx thickapprox
  ≊approxeq ≍asymp ≎Bumpeq ≏bumpeq ≐doteq ≑Doteq doteqdot ≒fallingdotseq ≓risingdotseq ≖eqcirc
  ≗circeq ≜triangleq ≡equiv ≤leq le ≥geq ge ≦leqq ≧geqq ≨lneqq ≩gneqq ≪ll ≫gg ≬between ≮nless
  ≯ngtr ≰nleq ≱ngeq ≲lesssim ≳gtrsim ≶lessgtr ≷gtrless ≺prec ≻succ ≼preccurlyeq ≽succcurlyeq
  ≾precsim ≿succsim ⊀nprec ⊁nsucc ⊂subset ⊃supset ⊆subseteq ⊇supseteq ⊈nsubseteq ⊉nsupseteq
  ⊊subsetneq ⊋supsetneq ⊎uplus ⊏sqsubset ⊐sqsupset ⊑sqsubseteq ⊒sqsupseteq ⊓sqcap ⊔sqcup ⊕oplus
  ⊖ominus ⊗otimes ⊘oslash ⊙odot ⊚circledcirc ⊛circledast ⊝circleddash ⊞boxplus ⊟boxminus ⊠boxtimes
  ⊡boxdot ⊢vdash ⊣dashv ⊤top ⊥perp bot ⊨vDash models ⊩Vdash ⊪Vvdash ⊬nvdash ⊭nvDash ⊮nVdash
  ⊯nVDash ⊲vartriangleleft lhd ⊳vartriangleright rhd ⊴unlhd trianglelefteq ⊵unrhd trianglerighteq
  ⊸multimap ⊺intercal ⊻veebar ⊼barwedge ⋀bigwedge ⋁bigvee ⋂bigcap ⋃bigcup ⋄diamond ⋅cdot cdotp
  centerdot ⋆star ⋇divideontimes ⋈bowtie Join ⋉ltimes ⋊rtimes ⋋leftthreetimes ⋌rightthreetimes
  ⋍backsimeq ⋎curlyvee ⋏curlywedge ⋐Subset ⋑Supset ⋒Cap doublecap ⋓Cup doublecup ⋔pitchfork
  ⋖lessdot ⋗gtrdot ⋘lll llless ⋙ggg gggtr ⋚lesseqgtr ⋛gtreqless ⋞curlyeqprec ⋟curlyeqsucc ⋠npreceq
  ⋡nsucceq ⋦lnsim ⋧gnsim ⋨precnsim ⋩succnsim ⋪ntriangleleft ⋫ntriangleright ⋬ntrianglelefteq
  ⋭ntrianglerighteq ⋱ddots ⌈lceil ⌉rceil ⌊lfloor ⌋rfloor ⌢frown smallfrown ⌣smile smallsmile
  ⎰lmoustache ⎱rmoustache ⓈcircledS ╱diagup ╲diagdown ■blacksquare □square Box ▲blacktriangle
  △vartriangle triangle bigtriangleup ▶blacktriangleright ▹triangleright ▼blacktriangledown
  ▽triangledown bigtriangledown ◀blacktriangleleft ◃triangleleft ◊lozenge Diamond ◯bigcirc
  ★bigstar ♠spadesuit ♡heartsuit ♢diamondsuit ♣clubsuit ♭flat ♮natural ♯sharp ✓checkmark ✠maltese
  ⟨langle ⟩rangle ⟮lgroup ⟯rgroup ⟵longleftarrow ⟶longrightarrow ⟷longleftrightarrow
  ⟸Longleftarrow ⟹Longrightarrow ⟺Longleftrightarrow ⟼longmapsto ⧫blacklozenge ⨀bigodot ⨁bigoplus
  ⨂bigotimes ⨄biguplus ⨆bigsqcup ⨿amalg ⩞doublebarwedge ⩽leqslant ⩾geqslant ⪅lessapprox ⪆gtrapprox
  ⪇lneq ⪈gneq ⪉lnapprox ⪊gnapprox ⪋lesseqqgtr ⪌gtreqqless ⪕eqslantless ⪖eqslantgtr ⪯preceq ⪰succeq
  ⪵precneqq ⪶succneqq ⪷precapprox ⪸succapprox ⪹precnapprox ⪺succnapprox ⫅subseteqq ⫆supseteqq
  ⫋subsetneqq ⫌supsetneqq ≠neq ∉notin ⋯cdots ⋮vdots ·cdot imath jmath ulcorner urcorner llcorner
  lrcorner nleqslant nleqq lvertneqq nshortmid varsubsetneq varsubsetneqq ngeqslant ngeqq
  gvertneqq nshortparallel nsupseteqq varsupsetneq varsupsetneqq nsubseteqq
`;

/** By what KaTeX's tree calls each. */
export const IN_MATHEMATICS: ReadonlyMap<string, string> = new Map([
  ...NAMES.trim()
    .split(/\s+/)
    .flatMap((word: string): [string, string][] => {
      const name = word.replace(/^[^a-zA-Z]/, '');
      const keys = [`\\${name}`, `\\@${name}`, ...(name === word ? [] : [word[0]])];
      return keys.map((key: string): [string, string] => [key, `\\${name} `]);
    }),
  ...[...'#&$%_{}| '].map((sign: string): [string, string] => [`\\${sign}`, `\\${sign}`]),
  ...Object.entries({
    '\\lt': '<',
    '\\gt': '>',
    '−': '-',
    '\\omicron': 'o',
    '\\degree': '{}^\\circ ',
    '\\varvdots': '\\vdots ',
    '\\space': '\\ ',
    '\\nobreakspace': '\\ ',
    '\\@not': '\\not ',
  }),
]);

/** Each word is a command of text and then its character. */
const TEXT_NAMES = String.raw`
  yen¥ lbrack[ rbrack] textless< textgreater> textbar| ldots… textellipsis… iı jȷ ssß aeæ oeœ oø
  AEÆ OEŒ OØ degree° textdegree° pounds£ textsterling£ S§ P¶ dag† textdagger† ddag‡ textdaggerdbl‡
  circledR® checkmark✓ textdollar$ textunderscore_ textbraceleft{ textbraceright} textbardbl‖
  textasciitilde~ textbackslash\ textasciicircum^ textendash– textemdash— textquoteleft‘
  textquoteright’ textquotedblleft“ textquotedblright”
`;

/** The characters that KaTeX shows for these in text. */
export const IN_TEXT: ReadonlyMap<string, string> = new Map([
  ...TEXT_NAMES.trim()
    .split(/\s+/)
    .map((word: string): [string, string] => [`\\${word.slice(0, -1)}`, word.slice(-1)]),
  ...[...'#&$%_{} '].map((sign: string): [string, string] => [`\\${sign}`, sign]),
  ...Object.entries({ '\\space': ' ', '\\nobreakspace': ' ', '--': '–', '---': '—' }),
  ...Object.entries({ '`': '‘', "'": '’', '``': '“', "''": '”' }),
]);
