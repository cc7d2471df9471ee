// Each question's points, and what the class got wrong in it.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { pageOf } from '../../address/fragment.ts';
import { decisionOn } from '../../storage/marking.ts';
import { NumberField } from '../../ui/NumberField.tsx';
import { Rich } from '../../ui/Rich.tsx';
import { Tick } from '../../ui/Tick.tsx';
import { Title } from '../../ui/Title.tsx';
import { MOST_POINTS } from '../format/limits.ts';
import type { Row } from './class.ts';
import type { Column, Standing } from './marking.ts';
import { linksTo, type Mistake, mistakesIn } from './mistakes.ts';
import type { Decide, Marked } from './useMarking.ts';

interface Props {
  marked: Marked;
  decide: Decide;
}

const MOST_UNFOLDED = 5;

export function Questions(props: Props): JSX.Element {
  return (
    <div class="stack" data-testid="mistakes">
      {props.marked.columns.map((column: Column, at: number) => (
        <Question key={column.subject} {...props} at={at} />
      ))}
    </div>
  );
}

function Question({ marked, decide, at }: Props & { at: number }): JSX.Element {
  const { rows, columns, original } = marked;
  const { asked, subject, obstacle } = columns[at];
  // The controls show a decision at once, before the class is marked again.
  const points = Number(decisionOn(subject) ?? asked.screen.points ?? 1);
  const [mistakes, links] = useMemo((): [Mistake[], string[]] => {
    const found = mistakesIn(rows, at, !!original?.exercise.variants);
    return [found, found.length > 0 ? linksTo(found, asked) : []];
  }, [marked]);
  const counted = (standing: Standing): number =>
    rows.filter(({ script }: Row): boolean => script?.cells[at].standing === standing).length;
  const item = ({ words, prose, rows: members }: Mistake, place: number): JSX.Element => (
    <li key={place} title={members.map(({ name }: Row): string => name).join(', ')}>
      <a href={pageOf(location.href) + (links[place] ?? '')} target="_blank" rel="noreferrer">
        {words}
      </a>{' '}
      {prose && (
        <small inert>
          <Rich text={prose.replace(/\{\{(.*?)(?:\|.*?)?\}\}/g, '$1')} />
        </small>
      )}
    </li>
  );
  const items = mistakes.map(item);
  const leaveOut = (isOut: boolean): void =>
    decide(subject, String(isOut ? 0 : asked.screen.points || 1));
  return (
    <section class="tally" aria-label={`Question ${asked.number}`}>
      <div class="row">
        <h3>
          {asked.number}. <Title text={asked.title} />
        </h3>
        {!obstacle && (
          <>
            <NumberField
              name={`Points for question ${asked.number}`}
              min={0}
              max={MOST_POINTS}
              value={points}
              onCommit={(worth: number): void => decide(subject, String(worth))}
            />
            <span aria-hidden>{points === 1 ? 'point' : 'points'}</span>
            <Tick isOn={points === 0} onChange={leaveOut}>
              Leave it out
            </Tick>
          </>
        )}
      </div>
      <p class="muted">
        {obstacle ?? `${counted('right')} right, ${counted('blank')} without an answer.`}
      </p>
      {items.length > 0 && <ul>{items.slice(0, MOST_UNFOLDED)}</ul>}
      {items.length > MOST_UNFOLDED && (
        <details>
          <summary>{items.length - MOST_UNFOLDED} more</summary>
          <ul>{items.slice(MOST_UNFOLDED)}</ul>
        </details>
      )}
    </section>
  );
}
