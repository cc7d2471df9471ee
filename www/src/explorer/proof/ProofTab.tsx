import { ChevronDown, ChevronRight } from 'lucide';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { changePanel } from '../../navigation/go.ts';
import { display, panel } from '../../state/activity.ts';
import { run } from '../../state/facts.ts';
import { withLineNames } from '../../state/line-names.ts';
import { seek, step, stepAt } from '../../state/playback.ts';
import { Icon } from '../../ui/Icon.tsx';
import { Say } from '../../ui/Rich.tsx';
import { MakeFractional } from '../gallery/MakeFractional.tsx';
import { hasFigure, TakesStage } from '../stage/easel.tsx';
import { PARTS, type Part } from './parts.tsx';

export function ProofTab(): JSX.Element {
  if (!run.value) return <p class="muted">The proof is shown here once the drawing is solved.</p>;
  const { ledger, ...parts } = PARTS;
  return (
    <div class="stack proof">
      <ledger.Content />
      {run.value.integral && (
        <div class="notice stack">
          <p>Every mass is 0 or 1 here, so all shifts give the same answer.</p>
          {display.value === 'explore' && <MakeFractional />}
        </div>
      )}
      <div>
        {Object.entries(parts).map(
          ([id, part]: [string, Part]): JSX.Element => (
            <Section key={id} id={id} {...part} />
          ),
        )}
      </div>
    </div>
  );
}

function Section({ id, title, lead, chapter, Content }: Part & { id: string }): JSX.Element {
  const isOpen = panel.value.part === id;
  const section = useRef<HTMLElement>(null);
  // A figure that takes the stage moves the section.
  useEffect((): void => {
    const panel = section.current?.closest('.panel-body');
    if (!isOpen) return;
    panel?.scrollTo({ top: section.current?.offsetTop });
    // On a phone it is the whole panel that scrolls, or if it is upright, the page.
    panel?.parentElement?.scrollTo({ top: section.current?.offsetTop });
    const top = section.current?.getBoundingClientRect().top ?? 0;
    if (top > 0.8 * window.innerHeight) window.scrollBy(0, top - 0.55 * window.innerHeight);
  }, [isOpen, hasFigure.value]);
  useEffect((): void => {
    // A link that names a step keeps it.
    if (isOpen && chapter && step.peek() === 0) seek(stepAt({ chapter, offset: 0 }));
  }, [isOpen]);
  const toggle = (): void => {
    changePanel({ part: isOpen ? undefined : id });
    if (!isOpen && chapter) seek(stepAt({ chapter, offset: 0 }));
  };
  return (
    <section ref={section} class="part" data-open={isOpen}>
      <h2>
        <button type="button" class="quiet" aria-expanded={isOpen} onClick={toggle}>
          <Icon of={isOpen ? ChevronDown : ChevronRight} />
          {title}
        </button>
      </h2>
      {isOpen && (
        <div class="stack">
          {lead && <Say text={withLineNames(lead)} />}
          <TakesStage.Provider value={true}>
            <Content />
          </TakesStage.Provider>
        </div>
      )}
    </section>
  );
}
