// The currency and the number style that text is written in. Workings and chart labels are made deep in the library,
// so the style is held here and not passed to every function.

/** Each style is named by how it writes the same number. */
export const NUMBER_STYLES = ["1,234.56", "1.234,56", "1 234,56", "1'234.56"] as const;

export type NumberStyle = (typeof NUMBER_STYLES)[number];

export interface Style {
  /** A three-letter code, such as "EUR". */
  readonly currency: string;
  readonly numberStyle: NumberStyle;
}

export const DEFAULT_STYLE: Style = Object.freeze({currency: "EUR", numberStyle: "1,234.56"});

let current = DEFAULT_STYLE;

export const currentStyle = (): Style => current;

/**
 * Runs `write` in a style, and then restores the one before. What is left out stays as it is. The style does not last
 * past an `await`, so fetch and read first, and write afterwards.
 *
 * @example inStyle({currency: "GBP"}, currencySign) // "£"
 */
export function inStyle<Result>(style: Partial<Style>, write: () => Result): Result {
  const before = current;
  current = {currency: style.currency ?? before.currency, numberStyle: style.numberStyle ?? before.numberStyle};
  try {
    return write();
  } finally {
    current = before;
  }
}

/** A function that runs in the present style whenever it is called, such as a chart that is drawn again later. */
export function keepingStyle<Args extends unknown[], Result>(write: (...args: Args) => Result) {
  const style = current;
  return (...args: Args): Result => inStyle(style, () => write(...args));
}

const SIGNS: Readonly<Record<string, string>> = {EUR: "€", GBP: "£", USD: "$"};

/** For a heading or an axis: "€", or a code such as "CHF". */
export const currencySign = (): string => SIGNS[current.currency] ?? current.currency;

/** What goes before an amount. A code stands apart from the digits. */
export const moneyPrefix = (): string => SIGNS[current.currency] ?? `${current.currency}\u00a0`;
