// A lesson's file. The built-in ones pass through here too, when the page is built.
import {
  type Alias,
  Composer,
  type CST,
  Document,
  type ErrorCode,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type Node,
  type Pair,
  Parser,
  visit,
  type YAMLError,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { LESSON_VERSION, type LessonFile } from '../format/lesson.ts';
import * as limits from '../format/limits.ts';
import type { Path } from '../format/schema-parts.ts';
import { Misshapen, placeInWords } from '../format/schema-parts.ts';
import { checkedLesson } from './schema.ts';
import { adviceOnLine, BACKSLASH_ADVICE, slipIn } from './slips.ts';

export interface ReadLesson {
  lesson: LessonFile;
  /** A message that names the line and the key. */
  blame: (path: Path, cause: string) => string;
  /** What is valid but looks like a mistake, each with its line. */
  slips: string[];
}

/** Every value is read as text, so that the grid 1.10 is not the number 1.1. */
const READING = { schema: 'failsafe', logLevel: 'silent' } as const;
/** Repeated keys are looked for in quadratic time. */
const MOST_KEYS = 100;
const NEEDS_QUOTES = 'Put quotes around text that holds a colon or a sign';
const ADVICE: Partial<Record<ErrorCode, string>> = {
  BLOCK_AS_IMPLICIT_KEY: NEEDS_QUOTES,
  BAD_SCALAR_START: NEEDS_QUOTES,
  BAD_INDENT: 'Indent it as far as the keys beside it',
  BAD_DQ_ESCAPE: BACKSLASH_ADVICE,
};

/** The syntax, token by token, so that a file past a limit is refused before the rest is read. */
function* tokensOf(text: string, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  const refuse = (cause: string): never => {
    throw new Error(`line ${lines.linePos(parser.offset).line}: ${cause}`);
  };
  lines.addNewLine(0);
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    const top = parser.stack.at(-1);
    const isKeyed =
      top?.type === 'block-map' || (top?.type === 'flow-collection' && top.start.source === '{');
    if (++count > limits.MOST_TOKENS) refuse(limits.tooMany(limits.MOST_TOKENS, 'words and signs'));
    if (parser.stack.length > limits.DEEPEST_YAML)
      refuse(limits.tooMany(limits.DEEPEST_YAML, 'levels'));
    if (isKeyed && top.items.length > MOST_KEYS)
      refuse(limits.tooMany(MOST_KEYS, 'keys in one place'));
  }
  yield* parser.end();
}

/** Where the last key of the path that exists begins. */
function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = isNode(node) ? (node.range?.[0] ?? 0) : 0;
  for (const key of path) {
    const isWanted = (pair: Pair): boolean => isScalar(pair.key) && pair.key.value === key;
    const pair = isMap(node) ? node.items.find(isWanted) : undefined;
    node = isSeq(node) ? node.items[key as number] : pair?.value;
    offset = ((pair?.key ?? node) as Node | undefined)?.range?.[0] ?? offset;
  }
  return offset;
}

/** An Error names the line of the mistake. */
export function readLesson(source: string): ReadLesson {
  if (source.length > limits.MOST_BYTES)
    throw new Error(limits.tooMany(limits.MOST_BYTES, 'bytes'));
  // biome-ignore lint/suspicious/noControlCharactersInRegex: DOS ends a file with Ctrl-Z.
  const text = source.replace(/^\ufeff|\x1a$/g, '').replace(/\r\n?/g, '\n');
  try {
    return readText(text);
  } catch (error) {
    if (asTyped(text) === text) throw error;
    return readText(asTyped(text));
  }
}

/** Without what a copy from a web page or a chat adds: a fence, and no-break spaces before values. */
function asTyped(text: string): string {
  const unfenced = /^\s*```/.test(text) ? text.replace(/^```.*$/gm, '') : text;
  return unfenced.replace(/^[ \u00a0-]*(\w+:[ \u00a0]+)?/gm, (start: string): string =>
    start.replaceAll('\u00a0', ' '),
  );
}

function readText(text: string): ReadLesson {
  const lines = new LineCounter();
  const at = (offset: number): string => `line ${lines.linePos(offset).line}`;
  const [document, second] = new Composer(READING).compose(
    tokensOf(text, lines),
    true,
    text.length,
  );
  const [error] = document.errors;
  // A key that is indented too far goes on from the value above it, which gets the first error.
  const runOn = document.errors.find(
    ({ code, pos }: YAMLError): boolean =>
      code === 'MULTILINE_IMPLICIT_KEY' && pos[0] === error.pos[0],
  );
  const refuseStart = (offset: number): void => {
    const advice = adviceOnLine(text.split('\n')[lines.linePos(offset).line - 1] ?? '');
    if (advice) throw new Error(`${at(offset)}: ${advice}`);
  };
  if (error) refuseStart(error.pos[0]);
  if (runOn && error.code === 'BLOCK_AS_IMPLICIT_KEY') {
    throw new Error(`${at(runOn.pos[1])}: it is indented further than the key above it`);
  }
  if (error) throw new Error(`${at(error.pos[0])}: ${explained(error)}`);
  if (second?.contents && !(isScalar(second.contents) && !second.contents.value)) {
    throw new Error(`${at(second.range[0])}: a file holds one lesson`);
  }

  let [aliases, firstAlias] = [0, 0];
  const slips: string[] = [];
  visit(document, {
    Pair(_: unknown, { key, value }: Pair): void {
      if (!isScalar(key) || !isScalar(value)) return;
      const slip = slipIn(String(key.value), value, text);
      if (slip) slips.push(`${at(value.range?.[0] ?? 0)}: ${slip}`);
    },
    Alias(_: unknown, { range, source }: Alias): void {
      const start = range?.[0] ?? 0;
      firstAlias ||= start;
      if (++aliases > limits.MOST_ALIASES) {
        throw new Error(`${at(start)}: ${limits.tooMany(limits.MOST_ALIASES, 'aliases')}`);
      }
      if (text.lastIndexOf(`&${source}`, start) < 0) refuseStart(start);
    },
  });
  const blame = (path: Path, cause: string): string =>
    `${[at(offsetOf(document, path)), placeInWords(path)].filter(Boolean).join(', ')}: ${cause}`;
  try {
    const lesson = checkedLesson(document.toJS({ maxAliasCount: limits.MOST_ALIASES }));
    return { lesson, blame, slips };
  } catch (failure) {
    const { message } = failure as Error;
    if (failure instanceof Misshapen) {
      if (!isScalar(document.getIn(failure.path, true)) || !document.getIn(failure.path)) {
        refuseStart(offsetOf(document, failure.path));
      }
      throw new Error(blame(failure.path, message));
    }
    const cause = message.startsWith('Excessive') ? 'its aliases repeat too much' : message;
    throw new Error(`${at(firstAlias)}: ${cause}`);
  }
}

function explained({ code, message }: YAMLError): string {
  const advice = ADVICE[code] ?? (message.includes('- indicator') && ADVICE.BAD_INDENT);
  return advice ? `${message}. ${advice}` : message;
}

export function writeLesson(lesson: LessonFile): string {
  const document = new Document(
    { version: LESSON_VERSION, ...checkedLesson(lesson) },
    { aliasDuplicateObjects: false },
  );
  visit(document, {
    Seq(_: unknown, list: YAMLSeq): void {
      list.flow = list.items.every((item: unknown): boolean => isScalar(item));
    },
    Map(_: unknown, map: YAMLMap): void {
      map.flow = ['x', 'to', 'ink'].some((key: string): boolean => map.has(key));
    },
  });
  return document.toString({ lineWidth: 0 });
}
