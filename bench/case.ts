/** One piece of work, done through the public library and again by `bench/numpy/<name>.py`. */
export interface Case {
  readonly title: string;
  /** The most that the library's time may be, as a multiple of NumPy's. */
  readonly target: number;
  /** The file in bench/numpy that it is timed against. The default has the name of the case. */
  readonly baseline?: string;
  /** Everything that the baseline needs, as JSON. */
  readonly inputs: object;
  /** Does the work. Only this is timed, so it must start afresh each time. */
  run(): unknown;
  /** Says how the two answers compare, or throws if they disagree. `ours` is what `run` returned. */
  compare(ours: never, theirs: never): string;
}

/** The largest difference between two lists, relative to the larger of 1 and the baseline. Past `tolerance` it throws. */
export function agreement(ours: ArrayLike<number>, theirs: readonly number[], tolerance: number): string {
  if (ours.length !== theirs.length) throw new Error(`${ours.length} answers against NumPy's ${theirs.length}`);
  const worst = theirs.reduce(
    (most, value, k) => Math.max(most, Math.abs(ours[k] - value) / Math.max(1, Math.abs(value))),
    0
  );
  if (!(worst <= tolerance)) throw new Error(`the answers differ by up to ${worst.toExponential(1)}`);
  return `${theirs.length.toLocaleString("en-GB")} values agree to ${worst.toExponential(0)}`;
}
