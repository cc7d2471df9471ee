import { Copy, Trash2 } from 'lucide';
import type { JSX } from 'preact';
import type { Command, Field } from '../../../wasm/hitseg.js';
import { explorer } from '../../state/engine.ts';
import { runVersion } from '../../state/facts.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { MODIFIER } from '../../ui/keys.ts';
import { count } from '../../ui/numbers.ts';
import { TextField } from '../../ui/TextField.tsx';
import { editorState, runCommand, setField } from './commands.ts';

export function focusField(): void {
  document.querySelector<HTMLElement>('.inspector input')?.focus();
}

/** The selection's properties. */
export function Inspector(): JSX.Element | null {
  const { points, segments, first } = editorState.value;
  runVersion.value;
  if (!first) return null;
  const isOne = points + segments === 1;
  const counts = [points && count(points, 'point'), segments && count(segments, 'segment')];
  const isPoint = first.kind === 'point';
  const name = isPoint ? `Point ${explorer.nameOfPoint(first.index)}` : `Segment ${first.index}`;
  const group = segments > 0 ? explorer.selectedField('group') : '';
  const isLine = explorer.selectedField('kind') === 'line';
  const action = (label: string, command: Command): JSX.Element => (
    <button type="button" onClick={(): void => runCommand(command)}>
      {label}
    </button>
  );
  return (
    <fieldset class="card inspector" aria-label="Selection" key={`${name} ${counts}`}>
      <strong>{isOne ? name : counts.filter(Boolean).join(', ')}</strong>
      {points > 0 && <Property field="weight" label="Weight" />}
      {points > 0 && (
        <Property field="mass" label="Mass" hint={isOne ? explorer.solvedMass(first.index) : ''} />
      )}
      {isOne && isPoint && <Property field="label" label="Label" />}
      {points === 0 && (
        <label>
          <input
            type="checkbox"
            checked={isLine}
            onChange={(): unknown => setField('kind', isLine ? 'segment' : 'line')}
          />
          Whole line
        </label>
      )}
      {segments > 1 && !group && action('Group', 'group')}
      {group && segments === 1 && action('Select its group', 'select-groups')}
      {group !== '' && action('Ungroup', 'ungroup')}
      <span>
        <IconButton
          icon={Copy}
          label="Duplicate"
          shortcut={`${MODIFIER}D`}
          onClick={(): void => runCommand('duplicate')}
        />
        <IconButton
          icon={Trash2}
          label="Delete"
          shortcut="Delete"
          onClick={(): void => runCommand('delete')}
        />
      </span>
    </fieldset>
  );
}

interface PropertyProps {
  field: Field;
  label: string;
  hint?: string;
}

function Property({ field, label, hint }: PropertyProps): JSX.Element {
  editorState.value;
  const shared = explorer.selectedField(field);
  return (
    <span class="property">
      <span aria-hidden="true">{label}</span>
      <TextField
        name={label}
        value={shared ?? ''}
        placeholder={shared === undefined ? 'mixed' : hint}
        numeric={field === 'weight'}
        onCommit={(text: string): boolean => setField(field, text)}
      />
    </span>
  );
}
