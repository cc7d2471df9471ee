import type { JSX } from 'preact';
import type { Construction } from '../../../../wasm/hitseg.js';
import { GapPanel } from './GapPanel.tsx';
import { ThreeSlopesPanel } from './ThreeSlopesPanel.tsx';
import { TightPanel } from './TightPanel.tsx';
import { TwoSatPanel } from './TwoSatPanel.tsx';
import './constructions.css';

function partsOf(construction: Construction): [heading: string, body: JSX.Element] {
  switch (construction.name) {
    case 'gap':
      return ['Why OPT / LP is 5/4 here', <GapPanel key="gap" />];
    case 'tight':
      return ['The analysis is tight', <TightPanel key="tight" k={construction.k} />];
    case 'two-sat':
      return ['From a formula', <TwoSatPanel key="two-sat" formula={construction.formula} />];
    case 'three-slopes':
      return ['From a cubic graph', <ThreeSlopesPanel key="slopes" graph={construction.graph} />];
  }
}

export function Exhibit({ of }: { of: Construction }): JSX.Element {
  const [heading, body] = partsOf(of);
  return (
    <section class="exhibit stack" aria-label="Construction">
      <h3>{heading}</h3>
      {body}
    </section>
  );
}
