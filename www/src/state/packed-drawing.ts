// The open drawing, its run and its step, packed at most once between two changes.
import { computed, signal } from '@preact/signals';
import { encodeLink } from '../../wasm/hitseg.js';
import { Lane } from '../worker/lane.ts';
import { drawingBytes } from './actions.ts';
import { drawingVersion, runVersion } from './facts.ts';
import { isLarge } from './idle.ts';
import { step } from './playback.ts';
import { status } from './solving.ts';

export type Encoded = { kind: 'fits'; data: string } | { kind: 'too-large' };

const lane = new Lane();
/** A drawing that did not fit is not compressed again for every step and shift. */
let tooLargeVersion: number | undefined;

/** Ask it for nothing once `packedDrawing` has moved on. */
export class PackedDrawing {
  #bytes?: Uint8Array;
  #encoding?: Promise<Encoded>;
  readonly #version = drawingVersion.peek();
  readonly #fromWorker = signal<Encoded | undefined>(undefined);
  #quick?: Encoded;

  get bytes(): Uint8Array {
    this.#bytes ??= drawingBytes();
    return this.#bytes;
  }

  /** At once for a small drawing. For a large one, `undefined` until `encode` has finished. */
  get encoded(): Encoded | undefined {
    if (this.#version === tooLargeVersion) return { kind: 'too-large' };
    if (isLarge.peek()) return this.#fromWorker.value;
    this.#quick ??= this.#outcome(encodeLink(this.bytes));
    return this.#quick;
  }

  /** Rejects with `Cancelled` if a later state is encoded in the meantime. */
  async encode(): Promise<Encoded> {
    if (this.encoded) return this.encoded;
    this.#encoding ??= lane.call('encodeLink', [this.bytes]).then(
      (data: string | undefined): Encoded => this.#outcome(data),
      (error: unknown): never => {
        this.#encoding = undefined;
        throw error;
      },
    );
    this.#fromWorker.value = await this.#encoding;
    return this.#fromWorker.value;
  }

  #outcome(data: string | undefined): Encoded {
    if (data !== undefined) return { kind: 'fits', data };
    tooLargeVersion = this.#version;
    return { kind: 'too-large' };
  }
}

const solvingStage = computed((): string => status.value.kind);

/** A new object whenever a link to the page would be a different one. */
export const packedDrawing = computed((): PackedDrawing => {
  for (const cause of [drawingVersion, runVersion, solvingStage, step]) cause.value;
  return new PackedDrawing();
});
