import { fragmentOf, isLink, parseAddress } from '../../src/address/fragment.ts';
import { expect, open, test } from '../support/page.ts';

const PAGE = 'https://example.org/hitseg/';
const ADDRESSES = [
  { params: { lesson: 'lp' } },
  { params: { lesson: 'two-over-e', screen: '3' } },
  { params: { example: 'two-sat', chosen: '0.2' } },
  { data: 'v1.Ab-c_9-', params: {} },
  { data: 'v1.Ab-c_9_', params: { challenge: 'hand' } },
  { data: 'v1.Abc', params: { mode: 'embed', challenge: 'hand' } },
  { params: { lesson: 'v1.Ab-c_', answers: 'v1.x_-' } },
];
const ENDINGS = [
  ...'.,;:!?)]>"\'…。»”*/ ',
  ').',
  '".',
  '...',
  '\u200b',
  '</',
  '%2C',
  '%29.',
  '%20',
];
const DELIVERIES: ((fragment: string) => string)[] = [
  ...ENDINGS.map((ending) => (fragment: string) => fragment + ending),
  (fragment) => fragment,
  encodeURIComponent,
  (fragment) => encodeURIComponent(encodeURIComponent(fragment)),
  (fragment) => `${encodeURIComponent(fragment)}.`,
  (fragment) => encodeURIComponent(`${fragment.replaceAll('&', '&amp;')},`),
  (fragment) => fragment.replaceAll('&', '%26'),
  (fragment) => fragment.replaceAll('=', '%3d'),
  (fragment) => fragment.replace(/&.*/, encodeURIComponent),
  ...['&amp;', '&amp;amp;', '&#38;', '&#x26;', '\\u0026', '%20&', '\n> &', '?'].map(
    (ampersand) => (fragment: string) => fragment.replaceAll('&', ampersand),
  ),
  (fragment) => fragment.replaceAll('_', '\\_'),
  (fragment) => `${fragment}?utm_source=course&utm_medium=mail`,
  (fragment) => `${fragment}&fbclid=IwAR0`,
  (fragment) => `${fragment}#_=_`,
  (fragment) => `${fragment}:~:text=the%20LP`,
  (fragment) => `#${fragment}`,
];

test('a link reads the same however it was delivered', () => {
  for (const address of ADDRESSES) {
    const fragment = fragmentOf(address);
    for (const deliver of DELIVERIES) {
      const link = `${PAGE}#${deliver(fragment)}`;
      expect(parseAddress(link), link).toEqual(address);
      expect(isLink(link), link).toBe(true);
      // As the browser hands it over, with some more escaped.
      if (!link.includes('\n')) expect(parseAddress(new URL(link).hash), link).toEqual(address);
    }
    const wrapped = `https://filter.example/?a=1&url=${encodeURIComponent(`${PAGE}#${fragment}`)}&data=05`;
    expect(parseAddress(wrapped)).toEqual(address);
    expect(isLink(wrapped)).toBe(true);
  }
});

test('words in a link keep their own punctuation', () => {
  for (const name of ['Ann B.', 'Q&A', '(Bo)', '50%', 'a*', 'Ёж!', 'a=b', 'C#?']) {
    const address = { data: 'v1.Abc', params: { name } };
    expect(parseAddress(`#${fragmentOf(address)}`)).toEqual(address);
    expect(parseAddress(`#${fragmentOf(address)}.`)).toEqual(address);
  }
});

test('an exercise that is cut off does not pass for its drawing alone', () => {
  for (const rest of ['c', 'chall', 'challenge', 'challenge=']) {
    expect(parseAddress(`#v1.Abc&${rest}`).params.challenge).toBeTruthy();
  }
});

test('a file that mentions a link is no link', () => {
  for (const text of [`{"notes": "${PAGE}#lesson=lp"}`, '# x y\n1 2', `x,y\n${PAGE}#v1.A`, PAGE]) {
    expect(isLink(text), text).toBe(false);
  }
});

test('the page opens delivered links as it does the clean ones', async ({ page }) => {
  await open(page, 'example=gap');
  const drawing = new URL(page.url()).hash.slice(1).split('&')[0];
  for (const [clean, delivered] of [
    ['lesson=lp', 'lesson=lp.'],
    [`${drawing}&challenge=hand`, `${drawing}&challenge=hand,`],
    [`${drawing}&challenge=hand`, `${drawing}%26challenge%3Dhand`],
  ]) {
    await open(page, clean);
    const heading = await page.getByRole('heading', { level: 2 }).first().textContent();
    await open(page, delivered);
    await expect(page.getByRole('heading', { level: 2 }).first()).toHaveText(heading ?? '');
    await expect(page.getByTestId('problem')).toHaveCount(0);
    expect(page.url()).toContain(clean.split('&').at(-1));
  }
});
