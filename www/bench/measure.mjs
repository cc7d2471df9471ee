// Timing, and the statistics and tables made of it.

/** Short work is run for many rounds, and is warmed up first. */
const MANY_ROUNDS = 5;
const WARM_UP_MS = 400;

export const MEGABYTE = 1e6;

export const wallClock = () => performance.now();

/** Steadier than the wall clock on a busy machine. */
export function processorClock() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function timed(work, clock) {
  const started = clock();
  const result = work();
  return { ms: clock() - started, result };
}

function median(values) {
  return percentile(values, 0.5);
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[
    Math.min(values.length - 1, Math.floor(share * values.length))
  ];
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Runs the contenders in turn, `rounds` times. Each returns its time; the result is the medians. */
export function alternate(contenders, rounds) {
  // The engine optimises a function only once it has been hot for a while.
  for (const contender of contenders) {
    for (let spent = 0; rounds > MANY_ROUNDS && spent < WARM_UP_MS; ) spent += contender();
  }
  const times = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, contender] of contenders.entries()) times[at].push(contender());
  }
  return times.map(median);
}

export const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

export const times = (ratio) => `${figure(ratio)}x`;

export const whole = (value) => Math.round(value).toLocaleString('en');

export function markdownTable(header, rows) {
  const lines = [header, header.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
