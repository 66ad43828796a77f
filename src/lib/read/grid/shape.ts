// What mortality looks like, for columns whose header does not say what they are or what they are out of.

/** A value at an age. */
export type Sample = readonly [age: number, value: number];

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** A middling human death rate. Real tables lie within a few times this at old ages, and units lie ten times apart. */
function usualRate(age: number): number {
  return Math.min(0.5, 0.0004 + 0.00003 * Math.exp(0.095 * age));
}

/** How many times the usual rate these rates are, judged at their oldest ages up to 100. */
export function multipleOfUsualRate(rates: readonly Sample[]): number {
  const positive = rates.filter(([, q]) => q > 0);
  const comparable = positive.filter(([age]) => age > 0 && age <= 100);
  return median((comparable.length > 0 ? comparable : positive).slice(-15).map(([age, q]) => q / usualRate(age)));
}

export function within(factor: number, heaviness: number): boolean {
  return heaviness >= 1 / factor && heaviness <= factor;
}

/** Whether the values climb through adult life and stay up. It is undefined if they cover too few ages to tell. */
export function risesWithAge(samples: readonly Sample[]): boolean | undefined {
  const adult = samples.filter(([age]) => age >= 30);
  if (adult.length < 20) return undefined;
  const values = adult.map(([, value]) => value).filter((value) => value > 0);
  const [young, old] = [median(values.slice(0, 5)), median(values.slice(-5))];
  const high = values.toSorted((a, b) => a - b)[Math.floor(0.9 * values.length)];
  return old > 1.5 * young && old >= 0.5 * high;
}

/** Whether the values fall, with hardly a step up, as the number alive must. */
export function falls(samples: readonly Sample[]): boolean {
  const rises = samples.filter(([, value], k) => k > 0 && value > samples[k - 1][1]).length;
  return samples.length > 1 && rises <= 0.05 * samples.length && samples.at(-1)![1] < samples[0][1];
}

/** The death rates that a column of survivors implies. */
export function ratesOfSurvivors(samples: readonly Sample[]): Sample[] {
  return samples.slice(0, -1).map(([age, lives], k) => [age, lives > 0 ? 1 - samples[k + 1][1] / lives : 0]);
}

export function isPowerOfTen(value: number): boolean {
  return value > 0 && 10 ** Math.round(Math.log10(value)) === value;
}
