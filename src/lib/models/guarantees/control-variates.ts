import type {Estimate} from "./run.js";

export interface Controlled extends Estimate {
  /** The ordinary average, for comparison. */
  readonly plain: Estimate;
}

/**
 * Averages that are corrected by control variates: quantities drawn in the same scenarios whose true mean is 0. What
 * a regression on the controls can explain of an average's error is taken out. Only running sums are kept.
 */
export class ControlledSample {
  private count = 0;
  private readonly sums: Float64Array;
  private readonly products: Float64Array;

  /** A scenario gives `size` numbers, of which the first `controls` are the controls. */
  constructor(
    private readonly size: number,
    private readonly controls: number
  ) {
    this.sums = new Float64Array(size);
    this.products = new Float64Array(size * size);
  }

  add(values: Float64Array): void {
    const {size, sums, products} = this;
    this.count++;
    for (let i = 0; i < size; i++) {
      sums[i] += values[i];
      for (let j = 0; j < size; j++) products[i * size + j] += values[i] * values[j];
    }
  }

  /** An estimate for each quantity after the controls. */
  estimates(): Controlled[] {
    const {size, count, controls, products} = this;
    const plain = Array.from(this.sums, (sum) => sum / count);
    const before = plain.map((a, i) => plain.map((b, j) => products[i * size + j] / count - a * b));
    let [means, covariances] = [plain, before];
    for (let c = 0; c < controls; c++) {
      const [row, error] = [covariances[c], means[c]];
      // A control that does not vary, or only repeats an earlier one, has nothing to tell.
      if (row[c] <= 1e-9 * before[c][c] + 1e-20) continue;
      means = means.map((mean, i) => mean - (row[i] / row[c]) * error);
      covariances = covariances.map((line, i) => line.map((value, j) => value - (row[i] * row[j]) / row[c]));
    }
    const errorOf = (variance: number, fitted: number) => Math.sqrt(Math.max(0, variance) / (count - fitted));
    return means.slice(controls).map((value, k) => {
      const i = controls + k;
      const average = {value: plain[i], standardError: errorOf(before[i][i], 1)};
      return {value, standardError: errorOf(covariances[i][i], 1 + controls), plain: average};
    });
  }
}
