// What the editor's "join" makes: a grid on which every few points in a row or column are a segment.
// Equal and nearly equal weights leave the LP far below the optimum, so these are hard to prove.

/** The share of the cells that hold a point, the points on a segment, and the range of weights. */
export const GRIDS = {
  pairs: { density: 0.5, run: 2, weights: [1, 1] },
  'pairs-near': { density: 0.5, run: 2, weights: [5, 9] },
  triples: { density: 0.5, run: 3, weights: [1, 1] },
  'triples-near': { density: 0.8, run: 3, weights: [5, 9] },
  full: { density: 1, run: 4, weights: [1, 1] },
  'full-near': { density: 1, run: 3, weights: [100, 105] },
  'wide-near': { density: 0.9, run: 8, weights: [100, 101] },
};

/** Numbers in [0, 1), by Park and Miller's generator. */
export function seededRandom(seed) {
  const MODULUS = 2 ** 31 - 1;
  let state = 1 + ((seed * 1_000_003) % (MODULUS - 1));
  const next = () => {
    state = (state * 48_271) % MODULUS;
    return state / MODULUS;
  };
  next();
  return next;
}

export function gridInstance({ density, run, weights: [least, most] }, size, seed) {
  const random = seededRandom(seed);
  const side = Math.round(Math.sqrt(size / density));
  const points = [];
  for (let cell = 0; cell < side * side; cell++) {
    if (random() >= density) continue;
    const weight = least + Math.floor(random() * (most - least + 1));
    points.push({ x: cell % side, y: Math.floor(cell / side), weight });
  }
  const segments = [];
  for (const axis of ['y', 'x']) {
    for (let at = 0; at < side; at++) {
      const line = points.filter((point) => point[axis] === at).map(({ x, y }) => [x, y]);
      segments.push(...line.slice(run - 1).map((to, first) => ({ from: line[first], to })));
    }
  }
  return { version: 1, points, segments };
}
