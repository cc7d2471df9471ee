// The generators and their settings. A recipe's keys are also `hitseg generate`'s options.
import type { Recipe } from '../../../../wasm/hitseg.js';

export interface Settings {
  points: number;
  seed: number;
  directions: number;
  union: number;
  unweighted: boolean;
  k: number;
  formula: string;
  graph: string;
}

export type Control = keyof Settings;

export interface Kind {
  name: Recipe['name'];
  title: string;
  about: string;
  controls: Control[];
}

export const FIRST_SETTINGS: Settings = {
  points: 100,
  seed: 1,
  directions: 3,
  union: 1,
  unweighted: false,
  k: 3,
  formula: '(a or b) and (a or not b) and (not a or c) and (not c or d) and (not c or not d)',
  graph: 'prism',
};

const SIZED: Control[] = ['points', 'seed'];

export const KINDS: Kind[] = [
  {
    name: 'streets',
    title: 'Streets',
    about:
      'A sparse weighted grid with short overlapping segments. Small ones are seldom fractional.',
    controls: SIZED,
  },
  {
    name: 'windows',
    title: 'Windows',
    about: 'A full weighted grid on which any four consecutive points form a segment.',
    controls: SIZED,
  },
  {
    name: 'long',
    title: 'Long segments',
    about: 'A full weighted grid whose segments grow with it, so that the LP is dense.',
    controls: SIZED,
  },
  {
    name: 'lines',
    title: 'Whole lines',
    about: 'Short horizontal segments, and a whole vertical line through every column.',
    controls: SIZED,
  },
  {
    name: 'random',
    title: 'Directions and unions',
    about: 'Segments through two or three points, in several directions, alone or in groups.',
    controls: [...SIZED, 'directions', 'union', 'unweighted'],
  },
  {
    name: 'surprise',
    title: 'Always fractional',
    about:
      'What "Surprise me" draws: a small drawing whose LP has only one optimal solution, which is fractional.',
    controls: ['seed'],
  },
  {
    name: 'split-trap',
    title: 'Split trap',
    about: 'Nested corners on which solving each direction alone costs nearly twice OPT.',
    controls: ['points'],
  },
  {
    name: 'gap',
    title: 'Integrality gap',
    about: 'Section 3: three cycles on which OPT is 5/4 times LP.',
    controls: [],
  },
  {
    name: 'tight',
    title: 'Tight family',
    about:
      'Appendix B: a grid of k⁴ points of mass 1/k, in which any k consecutive points form a segment.',
    controls: ['k'],
  },
  {
    name: 'two-sat',
    title: 'Max-2SAT(3)',
    about: 'Section 6: an even cycle for each variable, and a vertical line for each clause.',
    controls: ['formula'],
  },
  {
    name: 'three-slopes',
    title: 'Three slopes',
    about:
      'Appendix D: a staircase for each vertex of a cubic graph, and a diagonal for each edge.',
    controls: ['graph'],
  },
];

export function recipeOf({ name, controls }: Kind, settings: Settings): Recipe {
  const entries = controls.map((key: Control): [Control, unknown] => [key, settings[key]]);
  return { name, ...Object.fromEntries(entries) } as Recipe;
}

/** The command that writes the same instance, for a POSIX shell. */
export function commandOf({ name, controls }: Kind, settings: Settings): string {
  const option = (key: Control): string => {
    const value = settings[key];
    if (typeof value === 'boolean') return value ? ` --${key}` : '';
    const text = String(value);
    const quoted = /^\w+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
    return ` ${key.length === 1 ? '-' : '--'}${key} ${quoted}`;
  };
  return `hitseg generate ${name}${controls.map(option).join('')}`;
}
