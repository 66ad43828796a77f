type Range = readonly [number, number];

/** Anything smaller is drawn as zero. */
const TINY = 1e-100;
/** The most powers of ten on a logarithmic axis. Values further below the greatest fall off it. */
const DECADES = 16;

/** An axis needs some length, even when every value is the same. */
export function widen([least, most]: Range): Range {
  if (most - least > Math.max(TINY, 1e-9 * Math.abs(most))) return [least, most];
  const pad = Math.max(1, Math.abs(most) / 10);
  return [least && least - pad, most + pad];
}

/** The multiple of 1, 2 or 5 times a power of ten that cuts a range into about `count` parts. */
function stepOf([least, most]: Range, count: number): number {
  const rough = (most - least) / Math.max(2, count);
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => rough / power < factor * 1.5) ?? 10);
}

/** A range taken out to round numbers. An overshoot that is only rounding error does not cost a whole step. */
export function linearDomain(range: Range): Range {
  const [least, most] = widen(range);
  const step = stepOf([least, most], 5);
  return [Math.floor(least / step + 1e-6) * step, Math.ceil(most / step - 1e-6) * step];
}

export function linearTicks([least, most]: Range, count: number): number[] {
  const step = stepOf([least, most], count);
  const first = Math.ceil(least / step - 1e-9);
  const length = Math.floor(most / step + 1e-9) - first + 1;
  return Array.from({length}, (_, k) => Number(((first + k) * step).toPrecision(12)));
}

/** A range taken out to powers of ten. */
export function logDomain([least, most]: Range): Range {
  const high = Math.ceil(Math.log10(Math.max(most, TINY)));
  const low = least > 0 ? Math.floor(Math.log10(least)) : high;
  return [Number(`1e${Math.min(high - 1, Math.max(low, high - DECADES))}`), Number(`1e${high}`)];
}

/** Powers of ten, thinned out over a long range and filled in with 2 and 5 over a short one. */
export function logTicks(least: number, most: number): number[] {
  const [low, high] = [Math.floor(Math.log10(least)), Math.ceil(Math.log10(most))];
  const stride = Math.max(1, Math.ceil((high - low) / 8));
  const ticks: number[] = [];
  for (let power = high; power >= low; power -= stride) {
    for (const factor of high - low <= 2 && power < high ? [5, 2, 1] : [1]) ticks.push(Number(`${factor}e${power}`));
  }
  return ticks;
}
