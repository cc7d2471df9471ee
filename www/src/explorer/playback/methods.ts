import type { Method } from '../../../wasm/hitseg.js';

export interface MethodCard {
  name: string;
  about: string;
}

export const METHODS: Record<Method, MethodCard> = {
  round: {
    name: 'Random shifts',
    about: "The paper's algorithm, with nothing added.",
  },
  derandomized: {
    name: 'Derandomized',
    about: 'Chooses each shift in turn so that the expected cost is least (Appendix C).',
  },
  'local-search': {
    name: 'Local search',
    about: 'Keeps swapping a few points for fewer. It needs equal weights (Section 5).',
  },
  split: {
    name: 'Split',
    about: 'Solves each direction exactly, and takes the union of the answers.',
  },
  greedy: {
    name: 'Greedy',
    about: 'Keeps picking the point with the least weight per newly hit segment.',
  },
  exact: {
    name: 'Exact',
    about: 'Searches by branch and bound, until its answer is proved optimal or the time is up.',
  },
  best: {
    name: 'Best (our addition)',
    about: 'Derandomizes, then improves the answer piece by piece. It is not in the paper.',
  },
};
