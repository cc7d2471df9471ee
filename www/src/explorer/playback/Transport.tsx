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
import { hasPlayed } from '../../state/first-screen.ts';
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
import { isSolving, onceSolved } from '../../state/solving.ts';
import { Icon, IconButton } from '../../ui/Icon.tsx';
import { Reserved } from '../../ui/Reserved.tsx';
import { Zoom } from '../editor/Zoom.tsx';
import { moveByKey } from './keys.ts';
import { steer, toEnd, toStart } from './steer.ts';
import './transport.css';

const SPEEDS = [0.5, 1, 2, 4];

export function Transport(): JSX.Element {
  const isIdle = lastStep.value === 0 && !isSolving.value;
  const isAtStart = step.value === 0;
  const isAtEnd = lastStep.value === 0 ? isIdle : finishedStep.value === lastStep.value;
  return (
    <div class="transport-room">
      <fieldset class="transport" aria-label="Playback">
        <div class="transport-buttons">
          <Reserved until={hasPlayed.value}>
            <IconButton
              icon={SkipBack}
              label="To the start"
              shortcut="Home"
              disabled={isAtStart}
              onClick={(): void => steer(toStart)}
            />
            <IconButton
              icon={ChevronLeft}
              label="Step back"
              shortcut="←"
              disabled={isAtStart}
              onClick={(): void => steer(stepBack)}
            />
          </Reserved>
          <button
            type="button"
            class="primary play"
            disabled={isIdle}
            onClick={(): void => steer(togglePlay)}
          >
            <Icon of={playing.value ? Pause : Play} />
            <span>{playing.value ? 'Pause' : 'Play'}</span>
          </button>
          <IconButton
            icon={ChevronRight}
            label="Step forward"
            shortcut="→"
            disabled={isAtEnd}
            onClick={(): void => steer(stepForward)}
          />
          <IconButton
            icon={SkipForward}
            label="To the end"
            shortcut="End"
            disabled={isAtEnd}
            onClick={(): void => steer(toEnd)}
          />
        </div>
        <Scrubber />
        <Reserved until={hasPlayed.value}>
          <Speed />
          <NewShifts />
          {display.value !== 'embed' && <Predict />}
        </Reserved>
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
  // The thumb glides in playback, but the hand moves it from step to step.
  const scrub = ({ currentTarget }: TargetedEvent<HTMLInputElement>): void => {
    const wanted = currentTarget.valueAsNumber;
    steer((): void => seek(wanted));
    currentTarget.valueAsNumber = time.value;
  };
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
        onInput={scrub}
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
      onClick={(): void => onceSolved(newShifts)}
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
