// The place beside the drawing where a figure stands, large, while it is being explained.
import { computed, signal } from '@preact/signals';
import { type ComponentChildren, createContext, createPortal, type JSX } from 'preact';
import { useContext, useLayoutEffect, useMemo } from 'preact/hooks';
import { explorer } from '../../state/engine.ts';
import { crop, view } from '../../state/view.ts';
import { isWhatIfOpen } from '../../state/what-if.ts';
import './easel.css';

/** The shape of the part of the drawing that stays in view. A `caption` only explains the drawing. */
type Arrangement = 'tall' | 'wide' | 'whole' | 'caption';

/** The easel's width and the size of its type, in pixels. */
interface Room {
  width: number;
  typeSize: number;
}

/** Missing while no figure is on the stage. */
const arrangement = signal<Arrangement | undefined>(undefined);
/** Whether a figure, and not the drawing, has most of the stage. */
export const hasFigure = computed(
  (): boolean => !!arrangement.value && arrangement.value !== 'caption',
);
const easel = signal<HTMLElement | undefined>(undefined);
const room = signal<Room>({ width: 0, typeSize: 15 });
let users = 0;

/** True round the figures that are being explained. Any other stays where it is written. */
export const TakesStage = createContext(false);
const IsOnStage = createContext(false);

/** Missing for a figure that is not on the stage. */
export function useRoom(): Room | undefined {
  return useContext(IsOnStage) ? room.value : undefined;
}

/** Keeps the easel standing, so that the drawing does not jump between one figure and the next. */
export function useEaselKept(isKept: boolean): void {
  useLayoutEffect((): (() => void) | undefined => {
    if (!isKept) return;
    users++;
    return (): void => {
      users--;
      queueMicrotask((): void => {
        if (users > 0) return;
        arrangement.value = undefined;
        crop.value = [];
      });
    };
  }, [isKept]);
}

function shapeOf(points: number[]): Arrangement {
  if (points.length === 0) return 'whole';
  const zoomIn = (width: number, height: number): number => {
    const shown = { ...view.peek(), width, height, scale: 1, strip: false, gauges: false };
    return explorer.fitAround(shown, Uint32Array.from(points)).zoom;
  };
  return zoomIn(150, 600) >= zoomIn(600, 150) ? 'tall' : 'wide';
}

interface Props {
  /** The drawing is cropped to these points. */
  around?: number[];
  isCaption?: boolean;
  children: ComponentChildren;
}

export function OnStage({ around = [], isCaption, children }: Props): JSX.Element {
  const place = useContext(TakesStage) ? easel.value : undefined;
  // Whoever draws needs the whole drawing.
  const points = useMemo(
    (): number[] => (isWhatIfOpen.value ? [] : around),
    [around.join(), isWhatIfOpen.value],
  );
  useEaselKept(!!place);
  useLayoutEffect((): void => {
    if (!place) return;
    arrangement.value = isCaption ? 'caption' : shapeOf(points);
    crop.value = points;
  }, [place, points]);
  const figure = (
    <div class="figure" data-testid="figure">
      <IsOnStage.Provider value={!!place}>{children}</IsOnStage.Provider>
    </div>
  );
  return place ? createPortal(figure, place) : figure;
}

function measure(element: HTMLElement | null): (() => void) | undefined {
  if (!element) return undefined;
  easel.value = element;
  const resizes = new ResizeObserver(([{ contentRect }]: ResizeObserverEntry[]): void => {
    const typeSize = Number.parseFloat(getComputedStyle(element).fontSize);
    // The figure's height follows from this, and must not change while it is being observed.
    requestAnimationFrame((): void => {
      const { width } = contentRect;
      if (width !== room.value.width || typeSize !== room.value.typeSize) {
        room.value = { width, typeSize };
      }
    });
  });
  resizes.observe(element);
  return (): void => resizes.disconnect();
}

/** Holds the drawing, and the easel beside it. */
export function StageArea({ children }: { children: ComponentChildren }): JSX.Element {
  // Fit takes the crop away.
  const shown = hasFigure.value && crop.value.length === 0 ? 'whole' : arrangement.value;
  return (
    <div class="stage-area" data-figure={shown}>
      {children}
      <div ref={measure} class="easel" hidden={!shown} />
    </div>
  );
}
