import { effect } from '@preact/signals';
import { render } from 'preact';
import { parseAddress } from './address/fragment.ts';
import { cameIntoView } from './present/in-view.ts';
import { App } from './shell/App.tsx';
import { startStorage } from './shell/start.ts';
import { startEngine } from './state/engine.ts';
import { causeOf, problem, showProblem } from './state/messages.ts';
import { keepOptimumCurrent } from './state/optimum.ts';
import { applyTheme } from './state/theme.ts';
import { ignoreStraySecondPresses } from './ui/double-press.ts';
import { ignorePalms } from './ui/palm.ts';
import { submitFormsInFrames } from './ui/sandbox.ts';
import { surviveTranslation } from './ui/translation.ts';
import { GONE, retryNow } from './wasm/network.ts';
import { downloadAhead, holdUp } from './wasm/parts.ts';

/** Says what the user is waiting for, for as long as they are. */
function reportHoldUps(): void {
  effect((): (() => void) | undefined => {
    if (!holdUp.value) return;
    const { cause } = holdUp.value;
    const text = `A part of the page has not arrived, and is being tried again. ${cause}`;
    const reload = { label: 'Reload', run: (): void => location.reload() };
    showProblem(text, cause === GONE ? reload : { label: 'Try now', run: retryNow });
    const starting = document.querySelector('.starting span');
    starting?.replaceChildren(text);
    starting?.setAttribute('data-testid', 'problem');
    return (): void => {
      if (problem.peek()?.text === text) problem.value = undefined;
    };
  });
}

async function start(page: HTMLElement): Promise<void> {
  applyTheme();
  reportHoldUps();
  const isFigure = parseAddress(location.hash).mode === 'figure';
  if (isFigure) await cameIntoView();
  await startEngine();
  window.addEventListener('unhandledrejection', (event: PromiseRejectionEvent): void => {
    event.preventDefault();
    showProblem(event.reason);
  });
  if (!isFigure) keepOptimumCurrent();
  ignorePalms();
  await startStorage();
  page.replaceChildren();
  render(<App />, page);
  surviveTranslation(page);
  submitFormsInFrames();
  ignoreStraySecondPresses();
  if (!isFigure) downloadAhead();
}

const page = document.getElementById('page') as HTMLElement;
start(page).catch((error: unknown): void => {
  page.replaceChildren();
  render(
    <p class="starting" role="alert" data-testid="problem">
      {causeOf(error)}
    </p>,
    page,
  );
});
