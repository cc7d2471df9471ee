// Small things that the browser remembers. With storage blocked, they last as long as the tab.

export function readSetting(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

export function writeSetting(key: string, value: string): void {
  try {
    localStorage.setItem(key, value);
  } catch {
    // No work of the user's is at stake, so this is not worth a message.
  }
}
