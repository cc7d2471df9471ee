// Reading or writing a file, in a worker of its own.
import { signal } from '@preact/signals';
import { Cancelled, Lane } from '../../worker/lane.ts';

export interface Task {
  label: string;
  stop: AbortController;
}

export const tasks = signal<Task[]>([]);

/** Lists `work` as under way. Its worker is ended afterwards, since a large file bloats it. */
export async function runTask<T>(
  label: string,
  work: (lane: Lane, stop: AbortSignal) => Promise<T>,
  stop: AbortController = new AbortController(),
): Promise<T> {
  const [lane, task] = [new Lane(), { label, stop }];
  const stopped = new Promise<never>((_: unknown, reject: (error: Error) => void): void => {
    stop.signal.onabort = (): void => reject(new Cancelled());
  });
  tasks.value = [...tasks.value, task];
  const working = work(lane, stop.signal);
  try {
    return await Promise.race([working, stopped]);
  } finally {
    const close = (): void => lane.close();
    close();
    // Work that was stopped before it reached the worker may start one yet.
    working.then(close, close);
    tasks.value = tasks.value.filter((other: Task): boolean => other !== task);
  }
}
