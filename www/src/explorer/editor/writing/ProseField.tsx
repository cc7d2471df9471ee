// A field for prose: buttons that write its syntax, and a preview with each mistake at its place.
import { signal } from '@preact/signals';
import { Bold, Heading, type IconNode, Italic, Link, List, Sigma } from 'lucide';
import type { JSX, TargetedEvent } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { IconButton } from '../../../ui/Icon.tsx';
import { hasMarkup } from '../../../ui/prose/literal.ts';
import { LONGEST_PROSE } from '../../../ui/prose/parse.ts';
import { Prose } from '../../../ui/Rich.tsx';
import { FactMenu } from './FactMenu.tsx';
import { Pointing, type Request } from './Pointing.tsx';
import './writing.css';

interface Props {
  name: string;
  value: string;
  placeholder?: string;
  rows?: number;
  /** Its buttons appear only while it is being typed in. */
  isMinor?: boolean;
  keepsLines?: boolean;
  onInput: (text: string) => void;
  onLeave?: () => void;
}

/** An icon, its label, what comes before the selection, what stands for an empty one, and after. */
const STYLES: [IconNode, string, string, string, string][] = [
  [Bold, 'Bold', '**', 'bold', '**'],
  [Italic, 'Emphasis', '*', 'emphasis', '*'],
  [Heading, 'Heading', '\n# ', 'Heading', ''],
  [List, 'List', '\n- ', 'item', ''],
  [Link, 'Web address', '[', 'words', '](https://example.org)'],
  [Sigma, 'Formula', '$', String.raw`\sum_p w(p)\,x_p`, '$'],
];

/** The field that was last typed in. */
const inUse = signal<unknown>(undefined);

export function ProseField(props: Props): JSX.Element {
  const { name, value, placeholder, rows = 1, isMinor, keepsLines, onInput, onLeave } = props;
  const area = useRef<HTMLTextAreaElement>(null);
  const [request, setRequest] = useState<Request>();
  // Not on focus: the form would move between a press and its release.
  const takeTools = (): void => {
    inUse.value = area;
  };
  const selected = (): string => {
    const { value = '', selectionStart, selectionEnd } = area.current ?? {};
    return value.slice(selectionStart, selectionEnd).trim();
  };
  const write = (before: string, inner: string, after: string, selects?: boolean): void => {
    const field = area.current;
    if (!field) return;
    // A double click may have selected the space after a word.
    if (selected()) {
      const start = field.value.indexOf(selected(), field.selectionStart);
      field.setSelectionRange(start, start + selected().length);
    }
    const start = field.selectionStart;
    const opening = /(^|\n)$/.test(field.value.slice(0, start)) ? before.replace('\n', '') : before;
    field.focus();
    // Only this way does the field's own undo know of the change.
    if (!document.execCommand('insertText', false, opening + inner + after)) {
      field.setRangeText(opening + inner + after, start, field.selectionEnd, 'end');
      onInput(field.value);
    }
    const from = start + opening.length;
    if (selects) field.setSelectionRange(from, from + inner.length);
  };
  const style = ([icon, label, before, sample, after]: (typeof STYLES)[number]): JSX.Element => (
    <IconButton
      key={label}
      icon={icon}
      label={label}
      onClick={(): void => write(before, selected() || sample, after, true)}
    />
  );
  const writeName = (names: string[]): void => {
    const words = selected() || (names.length > 1 ? names.join(', ') : '');
    write('{{', words ? `${words}|${names.join(' ')}` : names[0], '}}');
  };
  const point = (): void =>
    setRequest({ prompt: 'Click the points that it stands for.', isMany: true, use: writeName });
  return (
    <div class="prose-field">
      <textarea
        ref={area}
        aria-label={name}
        placeholder={placeholder}
        rows={Math.max(rows, Math.min(value.split('\n').length, 12))}
        maxLength={LONGEST_PROSE}
        value={value}
        onInput={({ currentTarget }: TargetedEvent<HTMLTextAreaElement>): void =>
          onInput(currentTarget.value)
        }
        onClick={takeTools}
        onKeyUp={takeTools}
        onBlur={onLeave}
      />
      {(!isMinor || inUse.value === area) && (
        <div class="prose-tools">
          {STYLES.filter(
            ([, , before]: (typeof STYLES)[number]): boolean => !isMinor || before[0] !== '\n',
          ).map(style)}
          <FactMenu
            label="Live number"
            ask={setRequest}
            use={(expression: string): void => write('[[', expression, ']]')}
          />
          <button type="button" class="quiet" title="A name that lights up points" onClick={point}>
            Point at
          </button>
        </div>
      )}
      {request && <Pointing request={request} onEnd={(): void => setRequest(undefined)} />}
      {hasMarkup(value) && (
        <div class="preview" data-testid="preview">
          <Prose text={value} keepsLines={keepsLines} />
        </div>
      )}
    </div>
  );
}
