import { render } from 'preact';
import { App } from './shell/App.tsx';
import { startEngine } from './state/engine.ts';
import { causeOf, showProblem } from './state/messages.ts';
import { keepOptimumCurrent } from './state/optimum.ts';
import { applyTheme } from './state/theme.ts';
import { startStorage } from './storage/start.ts';

async function start(page: HTMLElement): Promise<void> {
  applyTheme();
  await startEngine();
  window.addEventListener('unhandledrejection', (event: PromiseRejectionEvent): void => {
    event.preventDefault();
    showProblem(event.reason);
  });
  keepOptimumCurrent();
  await startStorage();
  page.replaceChildren();
  render(<App />, page);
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
