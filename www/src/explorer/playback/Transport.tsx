import {
  ChevronLeft,
  ChevronRight,
  Dices,
  EyeOff,
  Pause,
  Play,
  SkipBack,
  SkipForward,
} from 'lucide';
import type { JSX, TargetedEvent } from 'preact';
import type { StepInfo } from '../../../wasm/hitseg.js';
import { go } from '../../navigation/go.ts';
import { newShifts } from '../../state/actions.ts';
import { display, predicts } from '../../state/activity.ts';
import { run, steps } from '../../state/facts.ts';
import { may } from '../../state/permissions.ts';
import {
  finishedStep,
  lastStep,
  playing,
  seek,
  speed,
  step,
  stepBack,
  stepForward,
  time,
  togglePlay,
} from '../../state/playback.ts';
import { Icon, IconButton } from '../../ui/Icon.tsx';
import { Zoom } from '../editor/Zoom.tsx';
import { moveByKey } from './keys.ts';
import './transport.css';

const SPEEDS = [0.5, 1, 2, 4];

export function Transport(): JSX.Element {
  const isIdle = lastStep.value === 0;
  const [isAtStart, isAtEnd] = [step.value === 0, finishedStep.value === lastStep.value];
  const toEnd = (): void => seek(lastStep.value);
  return (
    <div class="transport-room">
      <fieldset class="transport" aria-label="Playback">
        <div class="transport-buttons">
          <IconButton
            icon={SkipBack}
            label="To the start"
            shortcut="Home"
            disabled={isAtStart}
            onClick={(): void => seek(0)}
          />
          <IconButton
            icon={ChevronLeft}
            label="Step back"
            shortcut="←"
            disabled={isAtStart}
            onClick={stepBack}
          />
          <button type="button" class="primary play" disabled={isIdle} onClick={togglePlay}>
            <Icon of={playing.value ? Pause : Play} />
            <span>{playing.value ? 'Pause' : 'Play'}</span>
          </button>
          <IconButton
            icon={ChevronRight}
            label="Step forward"
            shortcut="→"
            disabled={isAtEnd}
            onClick={stepForward}
          />
          <IconButton
            icon={SkipForward}
            label="To the end"
            shortcut="End"
            disabled={isAtEnd}
            onClick={toEnd}
          />
        </div>
        <Scrubber />
        <Speed />
        <NewShifts />
        {display.value !== 'embed' && <Predict />}
        <Zoom />
      </fieldset>
    </div>
  );
}

function Scrubber(): JSX.Element {
  const last = lastStep.value;
  // Step `at` begins at time `at - 1`.
  const ticks = steps.value.flatMap(({ chapter }: StepInfo, at: number): number[] =>
    at > 1 && chapter !== steps.value[at - 1].chapter ? [(at - 1) / last] : [],
  );
  return (
    <div class="scrubber" style={{ '--played': last === 0 ? 0 : time.value / last }}>
      {ticks.map(
        (share: number): JSX.Element => (
          <span key={share} class="chapter-start" style={{ '--at': share }} />
        ),
      )}
      <input
        type="range"
        aria-label="Position"
        aria-valuetext={`Step ${step.value} of ${last}`}
        max={last}
        step="any"
        value={time.value}
        disabled={last === 0}
        onInput={({ currentTarget }: TargetedEvent<HTMLInputElement>): void =>
          seek(currentTarget.valueAsNumber)
        }
        onKeyDown={moveByKey}
      />
    </div>
  );
}

function Speed(): JSX.Element {
  const choose = ({ currentTarget }: TargetedEvent<HTMLSelectElement>): void => {
    speed.value = Number(currentTarget.value);
  };
  return (
    <select aria-label="Speed" title="Speed" value={speed.value} onChange={choose}>
      {SPEEDS.map(
        (times: number): JSX.Element => (
          <option key={times} value={times}>
            {times}×
          </option>
        ),
      )}
    </select>
  );
}

function NewShifts(): JSX.Element {
  return (
    <button
      type="button"
      class="worded"
      title="Round the same masses with new random shifts"
      disabled={!run.value?.phases || !may.drawShifts.value}
      onClick={newShifts}
    >
      <Icon of={Dices} />
      <span>New shifts</span>
    </button>
  );
}

function Predict(): JSX.Element {
  const isOn = predicts.value;
  return (
    <button
      type="button"
      class="worded"
      title="Hide each step's outcome until the next press"
      aria-pressed={isOn}
      onClick={() => go({ predicts: !isOn })}
    >
      <Icon of={EyeOff} />
      <span>Predict</span>
    </button>
  );
}
