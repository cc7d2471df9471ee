// Prose on the page, ours or a stranger's. docs/lesson-format.md gives its syntax.
import { type ComponentChild, h, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { causeOf } from '../state/messages.ts';
import { Formula } from './Formula.tsx';
import { Term } from './glossary/Term.tsx';
import { entryAt, TERM_LINK } from './glossary/terms.ts';
import { liveNumber } from './prose/live.ts';
import { Mistake } from './prose/Mistake.tsx';
import { Name } from './prose/Name.tsx';
import { LIVE_NUMBER, type Part, type Piece, parseLine, parseProse } from './prose/parse.ts';
import './prose/prose.css';

export interface ProseProps {
  text: string;
  /** Whether every new line starts one. */
  keepsLines?: boolean;
  isInControl?: boolean;
  /** On paper, a name is only its words. */
  isStill?: boolean;
}

const TAGS: Partial<Record<Part['kind'], string>> = {
  paragraph: 'p',
  bullets: 'ul',
  item: 'li',
  strong: 'strong',
  emphasis: 'em',
};

function Live({ kind, value }: Part): JSX.Element {
  try {
    if (kind === 'number') return <>{liveNumber(value)}</>;
    const tex = value.replace(LIVE_NUMBER, (_: string, query: string): string => liveNumber(query));
    return <Formula tex={tex} display={kind === 'display'} />;
  } catch (error) {
    return <Mistake source={kind === 'number' ? `[[${value}]]` : value} cause={causeOf(error)} />;
  }
}

function shown(pieces: Piece[], props: ProseProps): ComponentChild[] {
  return pieces.map((piece: Piece): ComponentChild => {
    if (typeof piece === 'string') return piece;
    const { kind, value } = piece;
    const inner = shown(piece.children, props);
    switch (kind) {
      case 'heading':
        return h(`h${Math.min(Number(value) + 2, 5)}`, null, inner);
      case 'numbered':
        return h('ol', { start: Number(value || 1) }, inner);
      case 'link': {
        if (value.startsWith(TERM_LINK)) {
          const entry = entryAt(value);
          const isPlain = !entry || props.isStill || props.isInControl;
          return isPlain ? inner : h(Term, { entry, children: inner });
        }
        // On paper, a link to a handout that stands alone says nothing.
        if (props.isStill && pieces.length === 1 && value.startsWith('#handout')) return null;
        if (props.isStill && value.startsWith('#')) return inner;
        if (props.isStill) return piece.children[0] === value ? value : [inner, ` (${value})`];
        const outside = { target: '_blank', rel: 'noopener noreferrer' };
        const tag = props.isInControl ? 'span' : 'a';
        return h(tag, { href: value, ...(!value.startsWith('#') && outside) }, inner);
      }
      case 'name':
        if (props.isStill) return inner;
        return h(Name, { phrase: value, isInControl: props.isInControl, children: inner });
      case 'code':
        return h('code', null, value);
      case 'newline':
      case 'break':
        return kind === 'break' || props.keepsLines ? h('br', null) : ' ';
      case 'number':
      case 'formula':
      case 'display':
        return h(Live, piece);
      default:
        return h(TAGS[kind] ?? 'span', null, inner);
    }
  });
}

/** Paragraphs, headings and lists. */
export function Prose(props: ProseProps): JSX.Element {
  const pieces = useMemo((): Piece[] => parseProse(props.text), [props.text]);
  return <div class="prose">{shown(pieces, props)}</div>;
}

/** Words within a line. */
export function Rich(props: ProseProps): JSX.Element {
  const pieces = useMemo((): Piece[] => parseLine(props.text), [props.text]);
  return <>{shown(pieces, props)}</>;
}

export function Say({ text }: { text: string }): JSX.Element {
  return (
    <p>
      <Rich text={text} />
    </p>
  );
}
