import { Fragment, type JSX } from 'preact';
import type { Argument, Ledger } from '../../../wasm/hitseg.js';
import { formatNumber } from '../../ui/numbers.ts';
import { Say } from '../../ui/Rich.tsx';
import { useSubject } from '../../ui/subject.ts';
import type { Lane } from '../../worker/lane.ts';
import { OnStage } from '../stage/easel.tsx';
import { Figures, type Line } from './Figures.tsx';
import { type Job, Pending, useJob } from './job.tsx';

const tex = String.raw;

/** The bound on the repair, as a multiple of the LP. */
const REPAIR: Record<Argument, string> = {
  'no-repair': '0',
  weighted: tex`\tfrac2e\,\mathrm{LP}`,
  unweighted: tex`\tfrac1{e-1}\,\mathrm{LP}`,
  lines: tex`\tfrac1e\,\mathrm{LP}`,
  directions: tex`(d-k)\tfrac{k+1}{e^k}\,\mathrm{LP}`,
};

export function useLedger(): Job<Ledger> {
  return useJob(
    (lane: Lane, snapshot: Uint8Array): Promise<Ledger> => lane.call('proofLedger', [snapshot]),
  );
}

/** The whole proof as three sums. */
export function LedgerPart({ isFigure }: { isFigure?: boolean }): JSX.Element {
  const { run } = useSubject();
  const job = useLedger();
  if (!job.result) return <Pending of={job} />;
  const { argument, primary, unionSize, phaseOne, repair, expected, guarantee } = job.result;
  const { lp, lpOptimal, factor, source, repaired, improved } = job.result;
  const first = primary.length > 1 ? tex`k\,\mathrm{LP}` : tex`\mathrm{LP}`;
  const sum = tex`\underbrace{${first}}_{\text{Phase I}} + \underbrace{${REPAIR[argument]}}_{\text{repair}}`;
  const bound = unionSize > 1 ? tex`h\Big(${sum}\Big)` : sum;
  const lines: Line[] = [
    ['Phase I', phaseOne.exact, phaseOne.bound],
    [
      repaired > 1 ? 'Sum of the repairs' : 'Repairs',
      repair,
      Math.max(0, guarantee - phaseOne.bound),
    ],
    ['**Total**', expected, guarantee],
  ];
  const base = lpOptimal ? 'LP' : 'these masses cost';
  const Place = isFigure ? OnStage : Fragment;
  return (
    <div class="stack" data-testid="ledger">
      <Place>
        <Say text={tex`$$\mathbb E[\text{cost}] \le ${bound}$$`} />
        <Figures lines={lines} headings={['expected', 'at most']} />
      </Place>
      <small>
        {source} gives the approximation ratio {formatNumber(factor)}. Here {base}{' '}
        {lpOptimal && '= '}
        {run?.lpExact ?? formatNumber(lp)}. The expected costs are computed exactly.
      </small>
      {improved && (
        <small>
          An argument of hitseg's own lowers the ratio to {formatNumber(improved[0])}, and the bound
          to {formatNumber(improved[1])}. It is not in the paper, and has not been peer reviewed.
        </small>
      )}
    </div>
  );
}
