// The peer: HiGHS as WebAssembly. Only its solve is timed, not the building of its model.

import loadHighs from 'highs';

const highs = await loadHighs();

export const EXACT_MODES = {
  IPM: { solver: 'ipm' },
  simplex: { solver: 'simplex' },
  'simplex, no presolve': { solver: 'simplex', presolve: 'off' },
};

const LOOSE = { kkt_tolerance: 1e-3 };
export const PDLP_MODES = {
  PDLP: { solver: 'pdlp', ...LOOSE },
  HiPDLP: { solver: 'hipdlp', ...LOOSE },
};

/** The covering LP of an axis-parallel instance on whole coordinates, row by row. */
export function coveringModel({ points, segments }) {
  const numberAt = new Map(points.map(({ x, y }, number) => [`${x},${y}`, number]));
  const side = points.reduce((most, { x, y }) => Math.max(most, x, y), 0);
  const starts = [0];
  const indices = [];
  for (const { from, to, line } of segments) {
    const axis = from[0] === to[0] ? 1 : 0;
    const [first, last] = line ? [0, side] : [from[axis], to[axis]].sort((a, b) => a - b);
    for (let along = first; along <= last; along++) {
      const number = numberAt.get(from.with(axis, along).join());
      if (number !== undefined) indices.push(number);
    }
    starts.push(indices.length);
  }
  const [numCols, numRows] = [points.length, segments.length];
  const filled = (length, value) => new Float64Array(length).fill(value);
  return {
    numCols,
    numRows,
    colCost: points.map(({ weight = 1 }) => weight),
    colLower: filled(numCols, 0),
    colUpper: filled(numCols, 1),
    rowLower: filled(numRows, 1),
    rowUpper: filled(numRows, highs.infinity),
    matrix: { format: 'csr', numCols, numRows, starts, indices, values: filled(indices.length, 1) },
  };
}

export function withWholeVariables(model) {
  const { integer } = highs.constants.variableType;
  return { ...model, integrality: new Array(model.numCols).fill(integer) };
}

/** `finished` is false when a time limit ended the solve. */
export function solveWithHighs(data, options, clock) {
  return highs.withModel(data, (model) => {
    model.options.set({ output_flag: false, ...options });
    const started = clock();
    model.run();
    const ms = clock() - started;
    // At a loose tolerance PDLP may end as "unknown", which is counted in its favour.
    const { optimal, unknown } = highs.constants.modelStatus;
    const finished = [optimal, unknown].includes(model.getModelStatus());
    return { ms, finished, value: model.getObjectiveValue() };
  });
}
