import { expect, test } from 'vitest';
import { fragmentOf, isLink, parseAddress } from '../../src/address/fragment.ts';

const PAGE = 'https://example.org/hitseg/';
const ADDRESSES = [
  { lesson: 'lp' },
  { lesson: 'two-over-e', screen: '3' },
  { example: 'two-sat', chosen: '0.2' },
  { data: 'v1.Ab-c_9-' },
  { data: 'v1.Ab-c_9_', challenge: 'hand' },
  { data: 'v1.Abc', mode: 'embed', challenge: 'hand' },
  { lesson: 'v1.Ab-c_', answers: 'v1.x_-' },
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

test('an exercise that is cut off does not pass for its drawing alone', () => {
  for (const rest of ['c', 'chall', 'challenge', 'challenge=']) {
    expect(parseAddress(`#v1.Abc&${rest}`).challenge).toBeTruthy();
  }
});

test('a file that mentions a link is no link', () => {
  for (const text of [`{"notes": "${PAGE}#lesson=lp"}`, '# x y\n1 2', `x,y\n${PAGE}#v1.A`, PAGE]) {
    expect(isLink(text), text).toBe(false);
  }
});

test('every key that was ever released reads as it did, and is written back the same', () => {
  for (const [fragment, address] of [
    [
      'v1.Abc&example=gap&at=start&tab=proof&part=tails&point=3',
      { data: 'v1.Abc', example: 'gap', at: 'start', tab: 'proof', part: 'tails', point: 3 },
    ],
    [
      'example=two-sat&claim=lp&gadget=2&chosen=0.2&read=run',
      { example: 'two-sat', claim: 'lp', gadget: 2, chosen: '0.2', read: 'run' },
    ],
    ['local=k1&mode=present&predict=1', { local: 'k1', mode: 'present', predict: true }],
    [
      'lesson=local.k1&own=k1&edit=1&screen=cut',
      { lesson: 'local.k1', own: 'k1', edit: true, screen: 'cut' },
    ],
    [
      'challenge=steps&seed=7&hints=no&solutions=no&answers=v1.A',
      { challenge: 'steps', seed: '7', hints: false, solutions: false, answers: 'v1.A' },
    ],
    [
      'lesson=lp&handout=this&solved=no&mode=embed',
      { lesson: 'lp', handout: 'this', solved: false, mode: 'embed' },
    ],
  ]) {
    expect(parseAddress(`#${fragment}`)).toEqual(address);
    expect(parseAddress(`#${fragment.replace(/^([^&]*)(.*)&([^&]*)$/, '$1&$3$2')}`)).toEqual(
      address,
    );
    expect(fragmentOf(address)).toBe(fragment);
  }
});

test('a value that is none, and a key that is not ours, count as absent', () => {
  expect(parseAddress('#example=gap&point=-1&mode=loud&gadget=x&predict=&score=3')).toEqual({
    example: 'gap',
  });
});
