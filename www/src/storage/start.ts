import { openExample } from '../state/actions.ts';

/** Opens the first drawing. */
export async function startStorage(): Promise<void> {
  openExample(new URLSearchParams(location.hash.slice(1)).get('example') ?? 'welcome');
}
