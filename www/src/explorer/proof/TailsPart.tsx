import type { JSX } from 'preact';
import type { Focus } from '../../../wasm/hitseg.js';
import { Say } from '../../ui/Rich.tsx';
import { useSubject } from '../../ui/subject.ts';
import { OnStage } from '../stage/easel.tsx';
import { AtPoint } from './AtPoint.tsx';
import { Figures } from './Figures.tsx';
import { isOneRound, SquarePlot, TailPlot } from './RunPlots.tsx';

const tex = String.raw;

/** Lemma 2.4. */
export function TailsPart(): JSX.Element {
  return <AtPoint show={(focus: Focus): JSX.Element => <Tails {...focus} />} />;
}

/** From Lemma 2.4 to 2/e. */
export function HeavyPart(): JSX.Element {
  return <AtPoint show={(focus: Focus): JSX.Element => <Heavy {...focus} />} />;
}

function Tails(focus: Focus): JSX.Element {
  const { below, above, reachesBound } = focus;
  return (
    <>
      <OnStage around={focus.ends}>
        <TailPlot focus={focus} sides={['below', 'above']} />
      </OnStage>
      <Figures
        lines={[
          [tex`$\Pr[D_p \ge 1]$`, below.reaches, reachesBound],
          [tex`$\Pr[U_p \ge 1]$`, above.reaches, reachesBound],
        ]}
      />
    </>
  );
}

function Heavy(focus: Focus): JSX.Element {
  const [curve, area] = isOneRound(useSubject().run) ? ['1/e', '2/e'] : ['e^{-k}', '(k+1)e^{-k}'];
  return (
    <>
      <OnStage around={focus.ends}>
        <SquarePlot focus={focus} />
      </OnStage>
      <Figures lines={[[tex`$\Pr[A_p]$, the orange area`, focus.heavy, focus.heavyBound]]} />
      <Say
        text={tex`We build $D_p$ and $U_p$ from two independent uniform random numbers $\alpha$ and $\beta$, so probabilities are areas in this square. By Lemma 2.4, the block can be heavy only if $\alpha\beta \le ${curve}$. That region has the area $${area}$.`}
      />
      {!focus.holdsSegment && (
        <small>No segment lies on this line, so even a heavy block needs no repair.</small>
      )}
    </>
  );
}
