import { computed, useSignalEffect } from '@preact/signals';
import { Ellipsis, Redo2, Undo2, Waypoints } from 'lucide';
import type { JSX } from 'preact';
import type { Command } from '../../../wasm/hitseg.js';
import { edits } from '../../state/actions.ts';
import { drawing } from '../../state/facts.ts';
import { hasEdited, hasMovedCamera } from '../../state/first-screen.ts';
import { canEdit, may } from '../../state/permissions.ts';
import { isDrawing } from '../../state/playback.ts';
import { Icon, IconButton } from '../../ui/Icon.tsx';
import { MODIFIER } from '../../ui/keys.ts';
import { Menu } from '../../ui/Menu.tsx';
import { Reserved } from '../../ui/Reserved.tsx';
import { chooseTool, editorState, runCommand } from './commands.ts';
import { helpOpen, PAN, type PageTool, TOOLS, type ToolInfo, tool } from './tools.ts';

const DRAWING_TOOLS: PageTool[] = ['point', 'segment', 'line'];

const canUndo = computed((): boolean => editorState.value.canUndo);
const canRedo = computed((): boolean => editorState.value.canRedo);

function toolButton(info: ToolInfo): JSX.Element {
  return (
    <IconButton
      key={info.tool}
      icon={info.icon}
      label={info.label}
      shortcut={info.key}
      pressed={tool.value === info.tool}
      onClick={(): void => chooseTool(info.tool)}
    />
  );
}

/** It stands beside the drawing, and stays there, idle, while a tab asks for a point. */
export function Toolbar(): JSX.Element | null {
  useSignalEffect((): void => {
    if (edits.value > 0 || DRAWING_TOOLS.includes(tool.value)) isDrawing.value = true;
  });
  if (!may.editDrawing.value) return null;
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
      {TOOLS.filter((info: ToolInfo): boolean => info !== PAN).map(toolButton)}
      <IconButton
        icon={Waypoints}
        label="Join neighbours"
        shortcut="J"
        disabled={drawing.value.points < 2}
        onClick={(): void => runCommand('join-neighbours')}
      />
      <Menu label={<Icon of={Ellipsis} />} name="More editing">
        {item('Put a point at every crossing', 'points-at-crossings', 'X')}
        {item('Select all', 'select-all', `${MODIFIER}A`)}
        {drawing.value.givenMasses && item("Go back to the LP's masses", 'clear-masses')}
        <hr />
        <button type="button" class="hinted" onClick={showHelp}>
          Shortcuts and gestures <small>?</small>
        </button>
      </Menu>
      <Reserved until={hasMovedCamera.value || tool.value === 'pan'}>{toolButton(PAN)}</Reserved>
      <Reserved until={hasEdited.value}>
        <IconButton
          icon={Undo2}
          label="Undo"
          shortcut={`${MODIFIER}Z`}
          disabled={!canUndo.value}
          onClick={(): void => runCommand('undo')}
        />
        <IconButton
          icon={Redo2}
          label="Redo"
          shortcut={`${MODIFIER}Y`}
          disabled={!canRedo.value}
          onClick={(): void => runCommand('redo')}
        />
      </Reserved>
    </fieldset>
  );
}
