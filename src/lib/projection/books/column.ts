import {checkLifetime} from "../../life/status.js";

/** A value for each of the months 0, 1, 2, …, worked out once, and only as far as some policy needs it. */
export class NumberColumn {
  private values: Float64Array = new Float64Array(0);
  private known = 0;

  constructor(private readonly valueAt: (month: number) => number) {}

  /** The values, good at least as far as this month. */
  upTo(month: number): Float64Array {
    if (month < this.known) return this.values;
    this.values = withRoomFor(this.values, month);
    for (; this.known <= month; this.known++) this.values[this.known] = this.valueAt(this.known);
    return this.values;
  }
}

export function withRoomFor(values: Float64Array, month: number): Float64Array {
  if (month < values.length) return values;
  checkLifetime(month / 12);
  const longer = new Float64Array(Math.max(month + 1, 2 * values.length));
  longer.set(values);
  return longer;
}
