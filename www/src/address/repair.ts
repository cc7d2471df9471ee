// Undoes what mail, chat and course pages do to a link. It relies on how ours are written: keys in
// lower case, a space as '+', and all punctuation escaped but for '-', '_' and an inner '.' or '*'.

/** Escapes within escapes, as when a link passes a course page and then a mail filter. */
const MOST_LAYERS = 5;
/** Keys whose value is somebody's words, so that escaped punctuation at its end is its own. */
const FREE_TEXT = /^(name|title|task)=/;
/** A sentence's, a bracket's or a quotation's. */
const PUNCTUATION = /[^\p{L}\p{N}_=%+-]/u;
const TRACKING = /^(utm_\w+|mc_[ce]id|fbclid|gclid|msclkid|igshid|_hs\w+|_gl?|_ga|_)(=|$)/;
const AMPERSAND = /&(?:amp(?:;|%3B)|#0*38;|#x0*26;)+|\\u0026/gi;
/** The start of another key, behind an escaped '&'. */
const ESCAPED_KEY = /%(?:25)*26(?:amp(?:;|%(?:25)*3B))*[a-z_]+(?:=|%(?:25)*3D)/i;
/** One of our links, or a filter's, as a parameter of another address. */
const ESCAPED_LINK = /%(?:25)*3A%(?:25)*2F.*?(?:%(?:25)*23|urldefense)/i;
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

function unescaped(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes: string): string => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** Proofpoint's second format writes '%' as '-' and '/' as '_'. */
function fromProofpoint2(text: string): string | undefined {
  const [, link] = /urldefense[\w.]*\/v2\/url\?u=([\w.-]+)/.exec(text) ?? [];
  return link && unescaped(link.replaceAll('-', '%').replaceAll('_', '/'));
}

/**
 * Its third format takes signs out of the link, and lists them behind it in base64url. '*' stands
 * for one of them, and '**' with a digit of base64url for two or more.
 */
function fromProofpoint3(text: string): string | undefined {
  const [, link, listed = ''] = /urldefense[\w.]*\/v3\/__(.+?)(?:__;([\w-]*)|$)/.exec(text) ?? [];
  if (!link) return undefined;
  const sixes = [...listed].map((digit) => DIGITS.indexOf(digit).toString(2).padStart(6, '0'));
  const bytes = sixes.join('').match(/.{8}/g) ?? [];
  const signs = bytes.map((bits: string): string => String.fromCharCode(Number.parseInt(bits, 2)));
  return link.replace(/\*(?:\*([\w-]))?/g, (_: string, run?: string): string => {
    // If the list is lost, the one sign that our links need is the likeliest.
    return signs.splice(0, run ? DIGITS.indexOf(run) + 2 : 1).join('') || '#';
  });
}

/** What follows the '#', also where a filter has made the link a part of its own address. */
export function fragmentIn(text: string, layers: number = MOST_LAYERS): string {
  // A quoted mail puts '>' before each line of a link that it has broken.
  const whole = text.replace(/\n[> ]+/g, '').replace(/[\s\u00ad\u200b-\u200f\ufeff]/g, '');
  const defended = layers > 0 && (fromProofpoint2(whole) ?? fromProofpoint3(whole));
  if (defended) return fragmentIn(defended, layers - 1);
  const start = whole.search(/(?<!&)#/);
  if (start >= 0) return whole.slice(start + 1);
  if (!/^\W?(https?|file)(:|%)/.test(whole) || layers === 0) return whole;
  const wrapped = whole.split('&').find((part: string): boolean => ESCAPED_LINK.test(part));
  if (wrapped) return fragmentIn(unescaped(wrapped), layers - 1);
  // Only the '#' was escaped, so each '&' behind it is the link's own.
  return /%(?:25)*23(.*)/.exec(whole)?.[1] ?? whole;
}

/** The drawing's data and each `key=value`, as they were written. */
export function piecesOf(fragment: string, layers: number = MOST_LAYERS): string[] {
  return fragment
    .replace(/:~:.*/, '')
    .replace(AMPERSAND, '&')
    .replace(/\\(?=[_&=-])/g, '')
    .replace(/%20|%0[9AD]|%C2%A[0D]|%E2%80%8B/gi, '')
    .split(/[&?#]|;(?=\w+=)/)
    .flatMap((piece: string): string[] => restored(piece, layers))
    .filter((piece: string): boolean => piece !== '' && !TRACKING.test(piece));
}

function restored(piece: string, layers: number): string[] {
  const inner = piece.search(ESCAPED_KEY);
  const isEscaped = inner >= 0 || (!piece.includes('=') && unescaped(piece) !== piece);
  if (isEscaped && layers > 0) {
    const start = Math.max(0, inner);
    // Whatever escaped the first '=' escaped all of it.
    const from = piece.slice(0, start).includes('=') ? start : 0;
    const rest = piecesOf(unescaped(piece.slice(from)), layers - 1);
    return [...restored(piece.slice(0, from), layers - 1), ...rest];
  }
  const named = piece.replace(/^[a-z]+=/i, (key: string): string => key.toLowerCase());
  const bare = withoutPunctuation(named);
  if (FREE_TEXT.test(bare)) return [bare.replace(/(%3E|%22)+$/i, '')];
  // Browsers escape some of it themselves. It is no part of a value that is otherwise one word.
  const word = withoutPunctuation(unescaped(bare));
  return [/^\w+=[\w.,-]*$/.test(word) ? word : bare];
}

function withoutPunctuation(text: string): string {
  let end = text.length;
  while (end > 0 && PUNCTUATION.test(text[end - 1])) end--;
  return text.slice(0, end);
}
