import {sum, sumOf} from "../../numeric/sum.js";

/** Where the scenarios stand at one time: 5% of them are below `p5`, and so on. */
export interface FanRow {
  readonly t: number;
  readonly p5: number;
  readonly p25: number;
  readonly p50: number;
  readonly p75: number;
  readonly p95: number;
}

/** The percentiles of the scenarios' values at time t, interpolated between neighbours. It sorts `values` in place. */
export function fanRow(t: number, values: Float64Array): FanRow {
  values.sort();
  const at = (p: number) => {
    const place = p * (values.length - 1);
    const [below, above] = [values[Math.floor(place)], values[Math.ceil(place)]];
    return below + (above - below) * (place % 1);
  };
  return {t, p5: at(0.05), p25: at(0.25), p50: at(0.5), p75: at(0.75), p95: at(0.95)};
}

/** A sample's mean, its variance with n − 1, and the standard error of the mean. A single value shows no spread. */
export function sampleMoments(values: Float64Array): {mean: number; variance: number; standardError: number} {
  const n = values.length;
  const mean = sum(values) / n;
  const variance = sumOf(values, (value) => (value - mean) ** 2) / Math.max(1, n - 1);
  return {mean, variance, standardError: Math.sqrt(variance / n)};
}

/** A bar of a histogram. */
export interface Bin {
  readonly middle: number;
  readonly count: number;
}

/** Up to about forty bins of a round width. Each holds its lower edge, and the last its upper edge too. */
export function binned(values: Float64Array): {bins: Bin[]; width: number} {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  const rough = Math.max((most - least) / 40, Math.abs(most) * 1e-6, 0.01);
  const power = 10 ** Math.floor(Math.log10(rough));
  const width = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(least / width);
  const counts = new Array<number>(Math.max(1, Math.ceil(most / width) - first)).fill(0);
  for (const value of values) counts[Math.min(counts.length - 1, Math.floor(value / width) - first)]++;
  return {bins: counts.map((count, k) => ({middle: (first + k + 0.5) * width, count})), width};
}
