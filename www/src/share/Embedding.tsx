// The code that puts the page, or its picture alone, into another page.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { fragmentOf, pageOf } from '../address/fragment.ts';
import { embedSnippet, publishedAt } from '../address/links.ts';
import { packedDrawing } from '../state/packed-drawing.ts';
import { may, recordSeen } from '../state/permissions.ts';
import { Copyable } from '../ui/Copyable.tsx';
import { Tick } from '../ui/Tick.tsx';
import { choices, chosenLink } from './choices.ts';

type Size = [width: number, height: number];

const SIZES: Size[] = [
  [320, 240],
  [480, 360],
  [640, 480],
  [800, 450],
];

/** Of the drawing on the canvas, also where that is a lesson's. */
function pictureFragment(): string | undefined {
  const { encoded } = packedDrawing.value;
  if (encoded?.kind !== 'fits' || !may.seeAnswers.value || choices.value.challenge)
    return undefined;
  const at = choices.value.isAtStart ? 'start' : undefined;
  return fragmentOf({ data: encoded.data, at, mode: 'figure' });
}

export function Embedding(): JSX.Element {
  const [isAlone, setAlone] = useState(false);
  const [size, setSize] = useState(SIZES[1]);
  const offered = pictureFragment();
  const picture = isAlone ? offered : undefined;
  const chooseAlone = (): void => {
    recordSeen('drawing');
    setAlone(true);
  };
  const code = (): string =>
    picture
      ? embedSnippet(`${publishedAt.value}#${picture}`, size)
      : embedSnippet(chosenLink({ mode: 'embed' }) ?? '');
  return (
    <div class="stack">
      {offered && (
        <div class="row" role="radiogroup" aria-label="What to embed">
          <Tick group="embedded" isOn={!isAlone} onChange={() => setAlone(false)}>
            with its words
          </Tick>
          <Tick group="embedded" isOn={isAlone} onChange={chooseAlone}>
            the picture alone
          </Tick>
          {picture && (
            <select
              aria-label="Size"
              value={SIZES.indexOf(size)}
              onChange={({ currentTarget }) => setSize(SIZES[currentTarget.selectedIndex])}
            >
              {SIZES.map(([width, height], at) => (
                <option key={width} value={at}>
                  {width} × {height}
                </option>
              ))}
            </select>
          )}
        </div>
      )}
      <Copyable name="Embed code" text={code} />
      {/* A frame that is sent to another address would add to this page's history. */}
      {picture && <LivePreview key={picture} fragment={picture} size={size} />}
    </div>
  );
}

/** The real thing, shrunk if the dialog is narrower. */
function LivePreview({ fragment, size }: { fragment: string; size: Size }): JSX.Element {
  const [width, height] = size;
  const room = useRef<HTMLDivElement>(null);
  const [scale, setScale] = useState(1);
  useLayoutEffect((): void => {
    setScale(Math.min(1, (room.current?.clientWidth || width) / width));
  }, [width]);
  return (
    <div ref={room} class="live-preview" style={{ height: `${height * scale}px` }}>
      <iframe
        title="A preview of the figure"
        src={`${pageOf(location.href)}#${fragment}`}
        width={width}
        height={height}
        style={{ scale: String(scale) }}
      />
    </div>
  );
}
