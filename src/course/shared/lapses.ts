/** Lapse rates that were typed in per cent, as the library takes them. With none, nobody lapses. */
export function lapseFractions(percents: readonly number[]): number[] {
  return percents.length > 0 ? percents.map((percent) => Number((percent / 100).toPrecision(15))) : [0];
}
