// Gathers the phrases in which a screen speaks of its drawing, since a variant must bear them out.
import { encodeLink, type Needs } from '../../../wasm/hitseg.js';
import { LIVE_NUMBER, parseProse, partsIn } from '../../ui/prose/parse.ts';
import { bytesOf } from '../format/drawings.ts';
import {
  type Drawing,
  firstWord,
  isProseAt,
  mapTexts,
  type WholeScreen,
} from '../format/lesson.ts';
import { kindOf } from '../questions/kinds.ts';

function linkOf(drawing: Drawing): string {
  return 'link' in drawing ? drawing.link : (encodeLink(bytesOf(drawing)) ?? '');
}

export function needsOf(screen: WholeScreen): Needs {
  const { claims = [], marks = [], vary, added = 0 } = screen;
  const numbers: string[] = [];
  const names = marks.flatMap(({ points }) => points ?? []);
  mapTexts(screen, (text, path): string => {
    for (const [, query] of text.matchAll(LIVE_NUMBER)) numbers.push(query);
    for (const { kind, value } of isProseAt(path) ? partsIn(parseProse(text)) : []) {
      if (kind === 'name') names.push(...value.split(';'));
    }
    return text;
  });
  const figures = [screen.show, screen.showAfter].map((phrase) => firstWord(phrase));
  for (const [figure, argument] of figures) {
    if (figure === 'comb') names.push(`block ${firstWord(argument)[0]}`);
  }
  const kind = kindOf(screen);
  const isFixed = vary === 'nothing' || (!!kind && !kind.asked);
  // A construction is recognised only with its own weights.
  const isConstruction = figures.some(([figure]) => figure === 'construction');
  return {
    drawing: linkOf(screen.drawing),
    claims,
    numbers,
    names,
    steps: [screen.step, screen.from, screen.after].flatMap((step) => step ?? []),
    asked: kind?.asked?.(screen),
    keepsWeights: isFixed || vary === 'shifts' || isConstruction,
    keepsShifts: isFixed || vary === 'weights',
    added,
  };
}
