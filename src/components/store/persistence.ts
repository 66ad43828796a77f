let asked: Promise<boolean> | undefined;

/** Asks the browser, once on a page, not to clear the site's data when it is short of room. True if it agrees. */
export function askToPersist(): Promise<boolean> {
  return (asked ??= (async () => navigator.storage.persist())().catch(() => false));
}

export async function isPersistent(): Promise<boolean> {
  return (async () => navigator.storage.persisted())().catch(() => false);
}
