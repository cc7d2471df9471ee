import type { Page } from '@playwright/test';

/** Runs in the page. Notes each text, as the browser measures it, and each stroke of the last paint. */
function listenToCanvas() {
  const context = CanvasRenderingContext2D.prototype;
  let [texts, legs, path, start, at, ground] = [[], [], [], undefined, undefined, 0];
  const reach = (x, y) => {
    if (at) path.push([at, [x, y]]);
    at = [x, y];
    start ??= at;
  };
  const notes = {
    setTransform: () => ([texts, legs, ground] = [[], [], 0]),
    beginPath: () => ([path, at, start] = [[], undefined, undefined]),
    moveTo: (x, y) => (start = at = [x, y]),
    lineTo: reach,
    closePath: () => start && reach(...start),
    arc(x, y, radius, from, to) {
      for (let n = 0; n <= 12; n++) {
        const angle = from + ((to - from) * n) / 12;
        reach(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
      }
    },
    fill() {
      // The band's ground hides what was drawn before it.
      const [from, to] = path[0] ?? [];
      if (from?.[0] === 0 && to[0] >= this.canvas.clientWidth - 1) ground++;
    },
    stroke() {
      const isWash = this.globalAlpha < 0.4 && this.lineWidth > 4;
      if (isWash || this.globalAlpha === 0) return;
      for (const ends of path) legs.push({ ends, half: this.lineWidth / 2, ground });
    },
    fillText(text, x, y) {
      const size = this.measureText(text);
      const [left, right] = [x - size.actualBoundingBoxLeft, x + size.actualBoundingBoxRight];
      const [top, bottom] = [y - size.actualBoundingBoxAscent, y + size.actualBoundingBoxDescent];
      const [pixels, isBold] = [
        Number(/([\d.]+)px/.exec(this.font)[1]),
        /bold|700/.test(this.font),
      ];
      texts.push({ text, left, right, top, bottom, ground, pixels, isBold });
    },
  };
  for (const [name, note] of Object.entries(notes)) {
    const original = context[name];
    context[name] = function (...inputs) {
      if (this.canvas.dataset?.testid === 'drawing') note.apply(this, inputs);
      return original.apply(this, inputs);
    };
  }

  const meets = (box, { ends: [[x1, y1], [x2, y2]], half }) => {
    if (Math.max(x1, x2) < box.left - half || Math.min(x1, x2) > box.right + half) return false;
    if (Math.max(y1, y2) < box.top - half || Math.min(y1, y2) > box.bottom + half) return false;
    const steps = Math.ceil(Math.hypot(x2 - x1, y2 - y1)) || 1;
    return Array.from({ length: steps + 1 }, (_, n) => n / steps).some((share) => {
      const [x, y] = [x1 + share * (x2 - x1), y1 + share * (y2 - y1)];
      const outside = (value, low, high) => Math.max(low - value, value - high, 0);
      // Browsers round a text's bounds outward, to whole pixels.
      return (
        Math.hypot(outside(x, box.left, box.right), outside(y, box.top, box.bottom)) < half - 0.5
      );
    });
  };
  const overlap = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const faultsOf = (box, number) => [
    ...texts
      .slice(0, number)
      .filter((other) => overlap(box, other))
      .map((other) => `"${box.text}" meets "${other.text}"`),
    ...(legs.some((leg) => leg.ground === box.ground && meets(box, leg))
      ? [`"${box.text}" meets a stroke`]
      : []),
  ];
  window.painted = async () => {
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    return { texts, faults: texts.flatMap(faultsOf) };
  };
}

/** Call before the page is opened. */
export const watchCanvas = (page: Page) => page.addInitScript(listenToCanvas);

/** The canvas's texts, with `ground` 0 on the drawing, and which of them are overprinted. */
export const painted = (page: Page) => page.evaluate(() => window.painted());

/** The same at the end of each step. */
export const paintedAtEveryStep = (page: Page) =>
  page.getByLabel('Position').evaluate(async (scrubber: HTMLInputElement) => {
    const all = [];
    for (let step = 0; step <= Number(scrubber.max); step++) {
      scrubber.value = String(step);
      scrubber.dispatchEvent(new Event('input', { bubbles: true }));
      all.push(await window.painted());
    }
    return all;
  });
