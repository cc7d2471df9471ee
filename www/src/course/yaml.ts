// A lesson's file. The built-in ones pass through here too, when the page is built.
import {
  Composer,
  type CST,
  Document,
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
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { LESSON_VERSION, type LessonFile } from './format.ts';
import * as limits from './limits.ts';
import { checkedLesson, Misshapen, type Path, placeInWords } from './schema.ts';

export interface ReadLesson {
  lesson: LessonFile;
  /** A message that names the line and the key. */
  blame: (path: Path, cause: string) => string;
}

/** Every value is read as text, so that the grid 1.10 is not the number 1.1. */
const READING = { schema: 'failsafe', logLevel: 'silent' } as const;
/** Repeated keys are looked for in quadratic time. */
const MOST_KEYS = 100;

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
  const lines = new LineCounter();
  const at = (offset: number): string => `line ${lines.linePos(offset).line}`;
  const [document, second] = new Composer(READING).compose(
    tokensOf(text, lines),
    true,
    text.length,
  );
  const [error] = document.errors;
  if (error) throw new Error(`${at(error.pos[0])}: ${explained(error.code, error.message)}`);
  if (second?.contents && !(isScalar(second.contents) && !second.contents.value)) {
    throw new Error(`${at(second.range[0])}: a file holds one lesson`);
  }

  let [aliases, firstAlias] = [0, 0];
  visit(document, {
    Alias(_: unknown, { range }: Node): void {
      firstAlias ||= range?.[0] ?? 0;
      if (++aliases <= limits.MOST_ALIASES) return;
      throw new Error(`${at(range?.[0] ?? 0)}: ${limits.tooMany(limits.MOST_ALIASES, 'aliases')}`);
    },
  });
  const blame = (path: Path, cause: string): string =>
    `${[at(offsetOf(document, path)), placeInWords(path)].filter(Boolean).join(', ')}: ${cause}`;
  try {
    const lesson = checkedLesson(document.toJS({ maxAliasCount: limits.MOST_ALIASES }));
    return { lesson, blame };
  } catch (failure) {
    const { message } = failure as Error;
    if (failure instanceof Misshapen) throw new Error(blame(failure.path, message));
    const cause = message.startsWith('Excessive') ? 'its aliases repeat too much' : message;
    throw new Error(`${at(firstAlias)}: ${cause}`);
  }
}

function explained(code: string, message: string): string {
  const needsQuotes = ['BLOCK_AS_IMPLICIT_KEY', 'BAD_SCALAR_START'].includes(code);
  return needsQuotes ? `${message}. Put quotes round text that holds a colon or a sign` : message;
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
