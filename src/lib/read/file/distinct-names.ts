/** Adds a suffix to each name that is not the only one of its kind. */
export function distinctNames(names: readonly string[], suffixOf: (k: number) => string): string[] {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return names.map((name, k) => (counts.get(name)! > 1 ? name + suffixOf(k) : name));
}
