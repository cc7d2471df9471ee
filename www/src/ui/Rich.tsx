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

/** Each block runs in the direction of its own first letter. */
const BLOCKS: Partial<Record<Part['kind'], string>> = {
  paragraph: 'p',
  bullets: 'ul',
  quotation: 'blockquote',
};
const TAGS: Partial<Record<Part['kind'], string>> = {
  item: 'li',
  row: 'tr',
  strong: 'strong',
  emphasis: 'em',
};
const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}]/u;

function Live({ kind, value }: Part): JSX.Element {
  try {
    if (kind === 'number') return <>{liveNumber(value)}</>;
    const tex = value.replace(LIVE_NUMBER, (_: string, query: string): string => liveNumber(query));
    return <Formula tex={tex} display={kind === 'display'} />;
  } catch (error) {
    return <Mistake source={kind === 'number' ? `[[${value}]]` : value} cause={causeOf(error)} />;
  }
}

/** By the first letter of its words. The browser's own guess would pass over a block within. */
function directionOf(pieces: Piece[]): 'ltr' | 'rtl' | undefined {
  for (const piece of pieces) {
    const letter = typeof piece === 'string' && /\p{L}/u.exec(piece)?.[0];
    if (letter) return RIGHT_TO_LEFT.test(letter) ? 'rtl' : 'ltr';
    const inner =
      typeof piece === 'string' || piece.kind === 'name' ? undefined : directionOf(piece.children);
    if (inner) return inner;
  }
  return undefined;
}

function shown(pieces: Piece[], props: ProseProps): ComponentChild[] {
  return pieces.map((piece: Piece): ComponentChild => {
    if (typeof piece === 'string') return piece;
    const { kind, value } = piece;
    const inner = shown(piece.children, props);
    const dir = directionOf(piece.children);
    switch (kind) {
      case 'heading':
        return h(`h${Math.min(Number(value) + 2, 5)}`, { dir }, inner);
      case 'numbered':
        return h('ol', { dir, start: Number(value || 1) }, inner);
      case 'table':
        return h('table', { dir }, h('thead', null, inner[0]), h('tbody', null, inner.slice(1)));
      case 'header':
      case 'cell':
        return h(kind === 'cell' ? 'td' : 'th', { style: { textAlign: value || 'start' } }, inner);
      case 'listing':
        return h('pre', { dir: 'ltr', translate: false }, h('code', null, value));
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
        return h(BLOCKS[kind] ?? TAGS[kind] ?? 'span', BLOCKS[kind] ? { dir } : null, inner);
    }
  });
}

/** Paragraphs, headings, lists and other blocks. */
export function Prose(props: ProseProps): JSX.Element {
  const pieces = useMemo((): Piece[] => parseProse(props.text), [props.text]);
  return <div class="prose">{shown(pieces, props)}</div>;
}

/** Words within a line. */
export function Rich(props: ProseProps): JSX.Element {
  const pieces = useMemo((): Piece[] => parseLine(props.text), [props.text]);
  const words = shown(pieces, props);
  return <>{directionOf(pieces) === 'rtl' ? <bdi dir="rtl">{words}</bdi> : words}</>;
}

export function Say({ text }: { text: string }): JSX.Element {
  return (
    <p>
      <Rich text={text} />
    </p>
  );
}
