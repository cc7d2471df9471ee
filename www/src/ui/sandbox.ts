// A host's `<iframe sandbox>` blocks forms and downloads without a word.
import { showNote } from '../state/messages.ts';

/** Our forms go nowhere, so they need only their event, which a sandbox would withhold. */
export function submitFormsInFrames(): void {
  if (window.parent === window) return;
  // Enter in a field clicks the form's button too.
  window.addEventListener('click', (event: MouseEvent): void => {
    const submitter = (event.target as Element).closest?.<HTMLButtonElement>('button, input');
    const form = submitter?.type === 'submit' ? submitter.form : null;
    if (!form || event.defaultPrevented) return;
    event.preventDefault();
    if (form.noValidate || form.reportValidity()) {
      form.dispatchEvent(new SubmitEvent('submit', { submitter, bubbles: true, cancelable: true }));
    }
  });
}

/** A frame cannot ask what it is allowed. That it has no origin shows that it is sandboxed. */
export function warnOfBlockedDownload(): void {
  if (window.parent === window || window.origin !== 'null') return;
  showNote(
    'If no file was saved, the page around this frame must add "allow-downloads" to its sandbox.',
  );
}
