// An objective and its constraints. This is HTML and not KaTeX, so that each term can be pointed at.
import type { ComponentChild, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type {
  Program,
  ProgramConstraint,
  ProgramSide,
  ProgramSum,
  ProgramTerm,
  Target,
} from '../../../wasm/hitseg.js';
import { isSame } from '../../state/pointing.ts';
import { count } from '../../ui/numbers.ts';
import { useSubject } from '../../ui/subject.ts';
import type { Following } from './following.ts';
import './program.css';

interface Notation {
  goal: string;
  letter: string;
  index: string;
  owner: string;
  relation: string;
  strict: string;
}

const NOTATION: Record<ProgramSide, Notation> = {
  primal: { goal: 'minimize', letter: 'x', index: 'p', owner: 'point', relation: '≥', strict: '>' },
  dual: { goal: 'maximize', letter: 'y', index: 's', owner: 'segment', relation: '≤', strict: '<' },
};

interface Props extends Following {
  program: Program;
  hasSolution: boolean;
}

export function WrittenProgram(props: Props): JSX.Element {
  const { program, hasSolution, lit, isFromDrawing, point } = props;
  const { objective, constraints, omitted, partial, exact } = program;
  const { goal, letter, index, owner } = NOTATION[program.side];
  const { isOnCanvas } = useSubject();
  const box = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (isFromDrawing) scrollToLit(box.current);
  }, [lit?.kind, lit?.index, isFromDrawing]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const move = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!move || constraints.length === 0) return;
    event.preventDefault();
    event.stopPropagation();
    const place = constraints.findIndex(({ target }) => isSame(target, lit));
    const next = Math.max(0, Math.min(place + move, constraints.length - 1));
    point(constraints[next].target);
    box.current?.querySelectorAll('li')[next].scrollIntoView({ block: 'nearest' });
  };
  const nonzero = { ...objective, terms: objective.terms.filter(({ value }) => value !== '0') };
  return (
    <>
      <section
        ref={box}
        class={isOnCanvas ? 'program scrolls' : 'program'}
        data-testid="program"
        aria-label={program.side === 'dual' ? 'The dual program' : 'The linear program'}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys go through its constraints.
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerOver={() => point()}
        onPointerLeave={() => point()}
        onBlur={() => point()}
      >
        <p class="keyword">{goal}</p>
        <p class="objective" translate={false}>
          <Sum {...props} sum={objective} />
        </p>
        {hasSolution && (
          <p class="objective substituted" translate={false}>
            {exact ? '= ' : '≈ '}
            {!partial && [<Sum key="sum" {...props} sum={nonzero} isSubstituted />, equals(exact)]}
            <strong>{objective.value}</strong>
          </p>
        )}
        <p class="keyword">subject to</p>
        <ul translate={false}>
          {constraints.map((constraint) => (
            <Constraint key={constraint.target.index} {...props} constraint={constraint} />
          ))}
        </ul>
        {omitted > 0 && <p class="keyword">and {count(omitted, 'more constraint')},</p>}
        <p class="keyword">
          and{' '}
          <span class="maths" translate={false}>
            <var>{letter}</var>
            <sub>{index}</sub> ≥ 0
          </span>{' '}
          for every {owner} <var class="maths">{index}</var>.
        </p>
      </section>
      {partial && isOnCanvas && (
        <small>
          This drawing is large, so you see one part of its program. Point at a point or a segment
          to see another part, and click to keep it.
        </small>
      )}
    </>
  );
}

const equals = (isExact: boolean): string => (isExact ? ' =\u00a0' : ' ≈\u00a0');

/** Scrolls the box alone, since on a phone the page would take the drawing out of sight. */
function scrollToLit(box: HTMLElement | null): void {
  const rows = [...(box?.querySelectorAll<HTMLElement>('li.lit, li:has(.lit)') ?? [])];
  if (!box || rows.length === 0) return;
  const isInSight = ({ offsetTop, offsetHeight }: HTMLElement): boolean =>
    offsetTop >= box.scrollTop && offsetTop + offsetHeight <= box.scrollTop + box.clientHeight;
  if (!rows.some(isInSight)) box.scrollTop = rows[0].offsetTop - box.clientHeight / 3;
}

type Handlers = Record<'onPointerOver' | 'onClick', (event: Event) => void>;

/** The innermost part under the pointer wins. A click does the same for a finger. */
function pointsAt(target: Target, { point, keep }: Following): Handlers {
  const onPointerOver = (event: Event): void => {
    event.stopPropagation();
    point(target);
  };
  const onClick = (event: Event): void => {
    onPointerOver(event);
    keep(target);
  };
  return { onPointerOver, onClick };
}

function Constraint(props: Props & { constraint: ProgramConstraint }): JSX.Element {
  const { target, name, sum, bound, tight } = props.constraint;
  const { relation, strict } = NOTATION[props.program.side];
  const hasTerms = sum.terms.length + sum.omitted > 1;
  return (
    <li class={isSame(target, props.lit) ? 'lit' : undefined} {...pointsAt(target, props)}>
      <span class="owner">{name}</span>
      <span class="sides">
        <span>
          <Sum {...props} sum={sum} />
          &nbsp;{relation}&nbsp;{bound}
        </span>
        {props.hasSolution && (
          <span class="substituted">
            {hasTerms && [
              <Sum key="sum" {...props} sum={sum} isSubstituted />,
              equals(props.program.exact),
            ]}
            <span class="summand">
              {sum.value} {tight ? <b class="tight">tight</b> : `${strict} ${bound}`}
            </span>
          </span>
        )}
      </span>
    </li>
  );
}

function Sum(props: Props & { sum: ProgramSum; isSubstituted?: boolean }): JSX.Element {
  const { letter } = NOTATION[props.program.side];
  const written = ({ coefficient, subscript, value }: ProgramTerm): ComponentChild =>
    props.isSubstituted ? (
      [coefficient && `${coefficient}·`, value]
    ) : (
      <>
        {coefficient}
        <var>{letter}</var>
        <sub>{subscript}</sub>
      </>
    );
  const terms: ComponentChild[] = props.sum.terms.map((term) => (
    <span
      key={term.target.index}
      class={isSame(term.target, props.lit) ? 'summand lit' : 'summand'}
      {...pointsAt(term.target, props)}
    >
      {written(term)}
    </span>
  ));
  if (props.sum.omitted > 0)
    terms.push(<span title={count(props.sum.omitted, 'more term')}>⋯</span>);
  return (
    <>{terms.length > 0 ? terms.flatMap((term, at) => (at ? [' +\u00a0', term] : term)) : 0}</>
  );
}
