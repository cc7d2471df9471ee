import type { JSX } from 'preact';
import { causeOf } from '../../state/messages.ts';
import { Cancelled } from '../../worker/lane.ts';

/** Why a recipe was refused, beside the field that it was typed in. */
export function Refusal({ error }: { error: unknown }): JSX.Element | null {
  if (error === undefined || error instanceof Cancelled) return null;
  return (
    <p class="notice bad" role="alert" data-testid="problem">
      {causeOf(error)}
    </p>
  );
}
