// Shows how a typed number is read, while it is typed.
import type { JSX } from 'preact';
import { typedTex } from '../../../wasm/hitseg.js';
import { causeOf } from '../../state/messages.ts';
import { Formula } from '../../ui/Formula.tsx';
import './read-as.css';

interface Reading {
  tex?: string;
  /** Why it cannot be read. */
  fault?: string;
}

/** An empty text has neither. */
export function readingOf(typed: string): Reading {
  try {
    return typed.trim() ? { tex: typedTex(typed) } : {};
  } catch (error) {
    return { fault: causeOf(error) };
  }
}

/** It says nothing of a plain number, which is read as it stands. */
export function ReadAs({ typed }: { typed: string }): JSX.Element {
  const { tex, fault } = readingOf(typed);
  return (
    <small class="read-as" data-testid="read-as" aria-live="polite">
      {tex && tex !== typed.trim() && (
        <>
          Read as <Formula tex={tex} />
        </>
      )}
      {/* The key starts its delay anew, so that it shows only when the typing stops. */}
      {fault && (
        <span key={typed} class="unreadable">
          {fault}
        </span>
      )}
    </small>
  );
}
