// The two reductions, as far as a form needs to know them.
import type { Recipe } from '../../../wasm/hitseg.js';

export interface Source {
  label: string;
  hint: string;
  recipe: (text: string) => Recipe;
}

export const FORMULA: Source = {
  label: 'Formula',
  hint: 'Each clause has two literals, and each variable is in at most three clauses: (a or not b) and (b or c).',
  recipe: (formula: string): Recipe => ({ name: 'two-sat', formula }),
};

export const GRAPH: Source = {
  label: 'Edges',
  hint: 'Three edges at every vertex: a-b, a-c, a-d and so on. The path a-b-c stands for two edges.',
  recipe: (graph: string): Recipe => ({ name: 'three-slopes', graph }),
};
