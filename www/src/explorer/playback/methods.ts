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
    about: 'Each line takes the shift of least expected cost (Appendix C).',
  },
  'local-search': {
    name: 'Local search',
    about: 'Swaps a few points for fewer, on unweighted input (Section 5).',
  },
  split: {
    name: 'Split',
    about: 'Solves each direction exactly and takes the union: the folklore method.',
  },
  greedy: {
    name: 'Greedy',
    about: 'Takes the point that costs least for each segment it newly hits, and repeats.',
  },
  exact: {
    name: 'Exact',
    about: 'Branch and cut, until it has a proof or runs out of time.',
  },
  best: {
    name: 'Best (our addition)',
    about: 'Derandomizes, then improves the answer piece by piece. It is not in the paper.',
  },
};
