/**
 * Runs in the page, and lists what is cut off or too small to read. An option must be in sight, but
 * on a phone that lies sideways or shows a figure it may be scrolled to. On a slide, formulas must be in sight too.
 */
export async function cutOff(): Promise<string[]> {
  await document.fonts.ready;
  // A figure is laid out for its room a frame after that is known.
  for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  const isPhone = Math.min(innerWidth, innerHeight) < 500;
  const isSlide = !!document.querySelector('[data-mode=present]');
  const figure = document.querySelector('.stage-area').dataset.figure;
  const mayScroll = isPhone && (innerWidth > innerHeight || (figure && figure !== 'caption'));
  const faults: string[] = [];
  const all = (selector: string) =>
    [...document.querySelectorAll(selector)].filter((part) => part.checkVisibility());
  const report = (fault: string, part: Element) =>
    faults.push(`${fault}: ${part.textContent.slice(0, 40)}`);

  const isInSight = (part: Element) => {
    const own = part.getBoundingClientRect();
    const frames = [new DOMRect(0, 0, innerWidth, innerHeight)];
    for (let box = part.parentElement; box; box = box.parentElement) {
      if (getComputedStyle(box).overflowY !== 'visible') frames.push(box.getBoundingClientRect());
    }
    const isWithin = ({ left, right, top, bottom }: DOMRect) =>
      Math.max(left - own.left, own.right - right, top - own.top, own.bottom - bottom) < 4;
    return frames.every(isWithin);
  };
  const isUncovered = (part: Element) => {
    const { x, y, width, height } = part.getBoundingClientRect();
    const found = [0.1, 0.9].map((up) => document.elementFromPoint(x + width / 2, y + up * height));
    return found.every((other) => part.contains(other));
  };

  if (document.documentElement.scrollWidth > innerWidth) faults.push('the page is too wide');
  for (const part of all('.figure > *, .pseudocode li')) {
    if (!isInSight(part) || (figure && !isUncovered(part))) report('cut off', part);
  }
  for (const text of all('.easel svg text').filter((label) => label.textContent)) {
    const size = 11 * (text as SVGTextElement).getScreenCTM().a;
    if (size < (isSlide ? 16 : isPhone ? 9.5 : 13)) report(`type of ${Math.round(size)} px`, text);
    if (!isInSight(text)) report('label cut off', text);
  }
  const { width, height } = document.querySelector('canvas').getBoundingClientRect();
  if (figure && Math.min(width, height) < 80) faults.push(`a drawing of ${width} by ${height}`);
  for (const words of all('.prose, .katex-display')) {
    if (words.scrollWidth > words.clientWidth + 2) report('too wide', words);
  }
  for (const formula of isSlide ? all('.lesson .katex-html') : []) {
    if (!isInSight(formula)) report('formula cut off', formula);
  }
  for (const option of all('.choice')) {
    if (mayScroll) option.scrollIntoView({ block: 'center' });
    if (!isInSight(option) || !(mayScroll || isUncovered(option))) report('option cut off', option);
  }
  scrollTo(0, 0);
  return faults;
}
