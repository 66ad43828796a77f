/** What an action gives, or nothing if it throws, as the browser's storage does when it is blocked or full. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
