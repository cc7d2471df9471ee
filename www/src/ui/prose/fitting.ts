// A formula wraps at its signs. Its widest piece is measured, and formula.css shrinks it to fit that.

/** A smaller change comes from the rounding of the type's size. */
const LEAST_CHANGE = 0.02;

/** Keeps `--widest` and `--whole`, in em, on the holder of a formula. Returns the function that stops it. */
export function watchWidth(holder: HTMLElement): () => void {
  const pieces = [...holder.querySelectorAll<HTMLElement>('.katex-html > .katex-base')];
  const tag = holder.querySelector<HTMLElement>('.katex-html > .katex-tag');
  let [known, frame] = [0, 0];
  const measure = (): void => {
    const inEm = (piece: HTMLElement): number =>
      piece.offsetWidth / Number.parseFloat(getComputedStyle(piece).fontSize) || 0;
    const widest = Math.max(0, ...pieces.map(inEm)) + (tag ? inEm(tag) : 0);
    if (Math.abs(widest - known) <= LEAST_CHANGE * known) return;
    known = widest;
    if (widest === 0) return;
    const whole = pieces.reduce((sum, piece) => sum + inEm(piece), 0);
    holder.style.setProperty('--widest', widest.toFixed(2));
    holder.style.setProperty('--whole', whole.toFixed(2));
  };
  // It fires when the formula is first shown, and when its fonts arrive.
  const observer = new ResizeObserver((): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(measure);
  });
  for (const piece of pieces) observer.observe(piece);
  return (): void => {
    observer.disconnect();
    cancelAnimationFrame(frame);
  };
}
