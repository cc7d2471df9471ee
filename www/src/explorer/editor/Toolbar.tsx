import { useSignalEffect } from '@preact/signals';
import { Ellipsis, Redo2, Undo2 } from 'lucide';
import type { JSX } from 'preact';
import type { Command } from '../../../wasm/hitseg.js';
import { edits } from '../../state/actions.ts';
import { drawing } from '../../state/facts.ts';
import { canEdit, may } from '../../state/permissions.ts';
import { isDrawing } from '../../state/playback.ts';
import { Icon, IconButton } from '../../ui/Icon.tsx';
import { MODIFIER } from '../../ui/keys.ts';
import { Menu } from '../../ui/Menu.tsx';
import { chooseTool, editorState, runCommand } from './commands.ts';
import { helpOpen, type PageTool, TOOLS, type ToolInfo, tool } from './tools.ts';

const DRAWING_TOOLS: PageTool[] = ['point', 'segment', 'line'];

/** It stands beside the drawing, and stays there, idle, while a tab asks for a point. */
export function Toolbar(): JSX.Element | null {
  useSignalEffect((): void => {
    if (edits.value > 0 || DRAWING_TOOLS.includes(tool.value)) isDrawing.value = true;
  });
  if (!may.editDrawing.value) return null;
  const { canUndo, canRedo } = editorState.value;
  const item = (label: string, command: Command, shortcut?: string): JSX.Element => (
    <button type="button" class="hinted" onClick={(): void => runCommand(command)}>
      {label} {shortcut && <small>{shortcut}</small>}
    </button>
  );
  const showHelp = (): void => {
    helpOpen.value = true;
  };
  return (
    <fieldset class="toolbar" aria-label="Tools" disabled={!canEdit.value}>
      {TOOLS.map(
        (info: ToolInfo): JSX.Element => (
          <IconButton
            key={info.tool}
            icon={info.icon}
            label={info.label}
            shortcut={info.key}
            pressed={tool.value === info.tool}
            onClick={(): void => chooseTool(info.tool)}
          />
        ),
      )}
      <hr />
      <IconButton
        icon={Undo2}
        label="Undo"
        shortcut={`${MODIFIER}Z`}
        disabled={!canUndo}
        onClick={(): void => runCommand('undo')}
      />
      <IconButton
        icon={Redo2}
        label="Redo"
        shortcut={`${MODIFIER}Y`}
        disabled={!canRedo}
        onClick={(): void => runCommand('redo')}
      />
      <Menu label={<Icon of={Ellipsis} />} name="More editing">
        {item('Put a point at every crossing', 'points-at-crossings', 'X')}
        {item('Join neighbours', 'join-neighbours', 'J')}
        {item('Select all', 'select-all', `${MODIFIER}A`)}
        {drawing.value.givenMasses && item("Go back to the LP's masses", 'clear-masses')}
        <hr />
        <button type="button" class="hinted" onClick={showHelp}>
          Shortcuts and gestures <small>?</small>
        </button>
      </Menu>
    </fieldset>
  );
}
