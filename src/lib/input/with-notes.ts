/** A list that also carries things to say wherever it is shown. They are not enumerable, so it is still a plain list. */
export function withNotes<T>(list: T[], notes: readonly string[]): T[] & {readonly notes: readonly string[]} {
  return Object.defineProperty(list, "notes", {value: notes}) as T[] & {readonly notes: readonly string[]};
}
