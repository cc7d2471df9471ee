// The glossary. Lessons name a term by its key, so a key never changes.

export interface Entry {
  name: string;
  /** Plain text. */
  definition: string;
  /** The lesson that teaches it. */
  lesson?: string;
  /** How the narration writes it, if it does. */
  spelling?: RegExp;
}

export const TERMS: Record<string, Entry> = {
  'approximation-ratio': {
    name: 'Approximation ratio',
    definition:
      'An algorithm has the approximation ratio r if its answer costs at most r times OPT on every input. For a randomized algorithm, this applies to the expected cost.',
    lesson: 'problem',
    spelling: /approximation ratio/,
  },
  'apx-hard': {
    name: 'APX-hard',
    definition:
      'At least as hard to approximate as every problem that has a constant approximation ratio. An APX-hard problem has no PTAS, unless P = NP.',
    lesson: 'hardness',
  },
  block: {
    name: 'Block',
    definition:
      'A stretch of unpicked points in a column, or in another line that Phase I did not round. At each end, it stops at a picked point or at the end of the line.',
    lesson: 'blocks',
    spelling: /\bblocks?\b/,
  },
  'branch-and-bound': {
    name: 'Branch and bound',
    definition:
      'An exact search that splits a problem into cases. It skips a case when a lower bound shows that the case has no better answer.',
    spelling: /branch and bound/,
  },
  charge: {
    name: 'Charge',
    definition:
      'An amount that the proof assigns to a point. Each point of a heavy block is charged its weight times its mass. Together, the charges are at least the cost of the repairs.',
    lesson: 'two-over-e',
  },
  'conditional-expectation': {
    name: 'Conditional expectation',
    definition:
      'An expected value when some of the random choices are already fixed. Here it is the expected cost when the shifts of some rows are fixed.',
    lesson: 'derandomization',
  },
  constraint: {
    name: 'Constraint',
    definition:
      'A condition that every solution must satisfy. Our LP has one for each segment: the masses of its points must add up to at least 1.',
    lesson: 'lp',
  },
  cost: {
    name: 'Cost',
    definition:
      'The total weight of a set of points. In a solution of the LP, each point counts with its weight times its mass.',
    lesson: 'problem',
  },
  coupling: {
    name: 'Coupling',
    definition:
      'A way to build two random variables from the same random choices, so that we can compare their values in every outcome.',
    lesson: 'two-over-e',
  },
  derandomization: {
    name: 'Derandomization',
    definition:
      'Turning a randomized algorithm into one that makes no random choices and keeps the same guarantee.',
    lesson: 'derandomization',
    spelling: /derandomized/,
  },
  'dual-variable': {
    name: 'Dual variable (price)',
    definition:
      'A number of at least 0 for each segment. At every point, the prices of the segments through it may add up to at most its weight. The dual program makes the sum of all prices as large as possible.',
    lesson: 'lp',
  },
  'dynamic-program': {
    name: 'Dynamic program',
    definition:
      'An algorithm that solves small subproblems first, keeps their answers in a table, and uses them to solve larger ones.',
    lesson: 'one-line',
    spelling: /dynamic program/,
  },
  'exchange-graph': {
    name: 'Exchange graph',
    definition:
      'A graph on the points of two hitting sets. On every segment, an edge joins a point of one set to a point of the other.',
    lesson: 'local-search',
    spelling: /exchange graph/,
  },
  'expected-cost': {
    name: 'Expected cost',
    definition:
      'The average cost over all possible runs, where each run is weighted by its probability.',
    lesson: 'problem',
    spelling: /expected cost/,
  },
  exponential: {
    name: 'Exponential random variable',
    definition: 'A random variable that is at least t with probability exp(−t), for every t ≥ 0.',
    lesson: 'two-over-e',
  },
  feasible: {
    name: 'Feasible',
    definition:
      'Satisfying all constraints. Masses are feasible if every segment has a total mass of at least 1.',
    lesson: 'lp',
  },
  floor: {
    name: 'Floor',
    definition: 'A number rounded down to an integer. For example, the floor of 2.7 is ⌊2.7⌋ = 2.',
    lesson: 'sharper',
  },
  'heavy-block': {
    name: 'Heavy block',
    definition:
      'A block whose points have a total mass of at least 1. Any other block is light, and never needs a repair.',
    lesson: 'blocks',
  },
  'hitting-set': {
    name: 'Hitting set',
    definition: 'A set of points with at least one point on every segment.',
    lesson: 'problem',
    spelling: /hitting set/,
  },
  independent: {
    name: 'Independent',
    definition:
      'Random events are independent if knowing about some of them tells us nothing about the others. The probability that they all happen is then the product of their probabilities.',
    lesson: 'lattice',
  },
  'integer-program': {
    name: 'Integer program',
    definition:
      'A problem with a linear cost and linear constraints, whose variables must be integers. Ours has a variable for each point, which is 1 if the point is picked and 0 if not.',
    lesson: 'lp',
  },
  'integrality-gap': {
    name: 'Integrality gap',
    definition:
      'The largest value of OPT / LP over all inputs. A proof that compares the cost with LP cannot give a smaller approximation ratio.',
    lesson: 'gap',
  },
  lattice: {
    name: 'Lattice',
    definition:
      'The positions U, U + 1, U + 2 and so on, where U is the shift. Each of these positions is a lattice point.',
    lesson: 'lattice',
    spelling: /lattice( points?)?/,
  },
  'linear-program': {
    name: 'Linear program (LP)',
    definition:
      'A problem with a linear cost and linear constraints, whose variables are real numbers. It can be solved in polynomial time. In formulas, LP stands for the least cost of feasible masses.',
    lesson: 'lp',
    spelling: /linear program|\bLP\b/,
  },
  'linearity-of-expectation': {
    name: 'Linearity of expectation',
    definition:
      'The expected value of a sum is the sum of the expected values. This holds even if the terms are not independent.',
    lesson: 'lattice',
  },
  'local-optimum': {
    name: 'Local optimum',
    definition: 'A hitting set that no swap can improve. It need not be optimal.',
    lesson: 'local-search',
    spelling: /local optimum/,
  },
  'lp-cost': {
    name: 'LP cost of a block',
    definition: "The sum of weight times mass over the block's points.",
    lesson: 'blocks',
  },
  'lp-relaxation': {
    name: 'LP relaxation',
    definition:
      'The linear program that we get from an integer program by allowing fractional values. Its least cost is a lower bound on OPT.',
    lesson: 'lp',
  },
  mass: {
    name: 'Mass',
    definition:
      "A point's value in the solution of the LP, between 0 and 1. The mass of a segment or a block is the sum of the masses of its points.",
    lesson: 'lp',
    spelling: /\bmass(es)?\b/,
  },
  'method-of-conditional-expectations': {
    name: 'Method of conditional expectations',
    definition:
      'A way to derandomize an algorithm. Fix the random choices one at a time, each to a value with the smallest conditional expectation of the cost.',
    lesson: 'derandomization',
  },
  'np-hard': {
    name: 'NP-hard',
    definition:
      'At least as hard as every problem in NP, the problems whose solutions can be checked in polynomial time. No polynomial-time algorithm solves an NP-hard problem, unless P = NP. Most experts believe that P ≠ NP.',
    lesson: 'problem',
    spelling: /NP-hard/,
  },
  'odd-cycle': {
    name: 'Odd cycle',
    definition:
      'An odd number of segments that form a closed chain, in which each shares a point with the next. On an odd cycle, LP can be smaller than OPT.',
    lesson: 'lp',
  },
  opt: {
    name: 'OPT',
    definition: 'The least cost of any hitting set. A hitting set with this cost is optimal.',
    lesson: 'problem',
    spelling: /\bOPT\b/,
  },
  'phase-one': {
    name: 'Phase I',
    definition:
      'The first part of the algorithm. It rounds each line of one direction, usually the rows, with a randomly shifted lattice. This hits every segment in those lines.',
    lesson: 'lattice',
    spelling: /Phase I\b/,
  },
  'phase-two': {
    name: 'Phase II',
    definition: 'The second part of the algorithm. It adds the cheapest repair of every block.',
    lesson: 'blocks',
    spelling: /Phase II\b/,
  },
  planar: {
    name: 'Planar graph',
    definition: 'A graph that can be drawn in the plane so that no two edges cross.',
    lesson: 'local-search',
  },
  'polynomial-time': {
    name: 'Polynomial time',
    definition:
      'A running time that is at most a fixed power of the input size n, such as n² or n³. An algorithm with such a running time counts as efficient.',
    lesson: 'problem',
  },
  ptas: {
    name: 'PTAS',
    definition:
      'A polynomial-time approximation scheme. For every fixed ε > 0, it gives a polynomial-time algorithm with the approximation ratio 1 + ε.',
    lesson: 'local-search',
  },
  'randomized-rounding': {
    name: 'Randomized rounding',
    definition:
      'Turning a solution of the LP into a set of points at random, so that each point is picked with a probability equal to its mass.',
    lesson: 'lattice',
  },
  reduction: {
    name: 'Reduction',
    definition:
      'A translation of one problem into another. It shows that an algorithm for the second problem would also solve the first.',
    lesson: 'hardness',
  },
  repair: {
    name: 'Repair',
    definition: "A set of a block's points that hits every segment inside the block.",
    lesson: 'blocks',
    spelling: /\brepairs?\b/,
  },
  row: {
    name: 'Row, column',
    definition: 'A horizontal or a vertical line that contains at least one of the points.',
    lesson: 'problem',
  },
  run: {
    name: 'Run',
    definition: 'One execution of an algorithm, with one outcome of its random choices.',
    lesson: 'problem',
  },
  separator: {
    name: 'Separator',
    definition:
      'A set of vertices whose removal cuts a graph into pieces, each with at most two thirds of all the vertices.',
    lesson: 'local-search',
    spelling: /separators?/,
  },
  shift: {
    name: 'Shift',
    definition:
      'The position U of the first lattice point, between 0 and 1. Each line that Phase I rounds has its own shift.',
    lesson: 'lattice',
    spelling: /\bshifts?\b/,
  },
  'stochastic-dominance': {
    name: 'Stochastic dominance',
    definition:
      'A random variable Y dominates X if Pr[X ≥ t] ≤ Pr[Y ≥ t] for every t. So Y is at least as likely as X to be large.',
    lesson: 'two-over-e',
  },
  stretch: {
    name: 'Stretch',
    definition: 'Some consecutive points of one line.',
    lesson: 'blocks',
  },
  swap: {
    name: 'Swap',
    definition:
      'A step of local search. It takes at most t points out of a hitting set and puts in fewer, so that every segment is still hit.',
    lesson: 'local-search',
    spelling: /\bswaps?\b/,
  },
  tail: {
    name: 'Tail',
    definition: 'The probability that a random variable is at least t, as a function of t.',
    lesson: 'two-over-e',
  },
  'vertex-cover': {
    name: 'Vertex cover',
    definition: 'A set of vertices of a graph that includes at least one end of every edge.',
    lesson: 'hardness',
  },
  'weak-duality': {
    name: 'Weak duality',
    definition:
      'The sum of any feasible prices is at most the cost of any feasible masses. So prices prove a lower bound on LP, and on OPT.',
    lesson: 'lp',
  },
  weight: {
    name: 'Weight',
    definition: 'The number w(p) that a point p adds to the cost if it is picked.',
    lesson: 'problem',
  },
};

/** How a link in a lesson's text starts if it names a term. */
export const TERM_LINK = '#term=';

export function entryAt(link: string): Entry | undefined {
  const key = link.slice(TERM_LINK.length);
  return Object.hasOwn(TERMS, key) ? TERMS[key] : undefined;
}
