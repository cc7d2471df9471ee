// A change to the open drawing that a worker searches for, and what is told of it afterwards.
import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { edit } from '../../state/actions.ts';
import { explorer } from '../../state/engine.ts';
import { drawingVersion } from '../../state/facts.ts';
import { showProblem } from '../../state/messages.ts';
import { may } from '../../state/permissions.ts';
import { Lane } from '../../worker/lane.ts';

export class SearchedChange<Report> {
  readonly #lane = new Lane();
  readonly #latest: Signal<{ version: number; report: Report } | undefined> = signal(undefined);
  readonly searching: Signal<boolean> = signal(false);
  /** It holds until the drawing changes again. */
  readonly report: ReadonlySignal<Report | undefined> = computed(() =>
    this.#latest.value?.version === drawingVersion.value ? this.#latest.value.report : undefined,
  );

  readonly cancel = (): void => this.#lane.cancel();

  readonly dismiss = (): void => {
    this.#latest.value = undefined;
  };

  /** `work` is given the open drawing's bytes. */
  async search(work: (lane: Lane, drawing: Uint8Array) => Promise<void>): Promise<void> {
    if (this.searching.peek()) return;
    // A late answer would overwrite a newer drawing, or one that has become a question's.
    const watchers = [drawingVersion, may.editDrawing].map((fact) => fact.subscribe(this.cancel));
    this.searching.value = true;
    try {
      await work(this.#lane, explorer.save(0));
    } catch (error) {
      showProblem(error);
    } finally {
      for (const stop of watchers) stop();
      this.searching.value = false;
    }
  }

  /** Puts `drawing` in place of the open one, as one undo step. Returns whether it differs. */
  take(drawing: number[]): boolean {
    const before = drawingVersion.peek();
    edit(() => explorer.takeChange(Uint8Array.from(drawing)));
    return drawingVersion.peek() !== before;
  }

  tell(report: Report): void {
    this.#latest.value = { version: drawingVersion.peek(), report };
  }
}
