import {listOf} from "../../input/check.js";
import {formatNumber, formatRate, HALF_A_CENT} from "../../notation/format.js";
import {range} from "../../numeric/range.js";
import {sumOf} from "../../numeric/sum.js";
import {ROUNDING} from "./signature.js";

/** What a signature's internal rates of return say about it, in words. */
export function verdictOn(
  signature: readonly number[],
  rates: readonly number[],
  hurdle: number,
  netPresentValue: number
): string {
  const amounts = signature.filter(Boolean);
  if (amounts.length === 0) return "There is no profit or loss in any year, and so no internal rate of return.";
  const target = `the hurdle of ${formatRate(hurdle)}`;
  const shown = rates.map((rate) => formatNumber(rate, "percent"));
  const even = Math.abs(netPresentValue) <= ROUNDING * sumOf(amounts, Math.abs);
  // A value that prints as 0.00 would seem to contradict a plain "missed".
  const narrowly = Math.abs(netPresentValue) < HALF_A_CENT;
  const met = even ? "just met" : `${netPresentValue > 0 ? "met" : "missed"}${narrowly ? " by less than a cent" : ""}`;
  const judgement = `By the net present value, ${target} is ${met}.`;
  if (rates.length === 0) return `There is no internal rate of return: ${whyNone(amounts)}. ${judgement}`;
  if (rates.length > 1) {
    const count = `There are ${rates.length} internal rates of return, ${listOf(shown, "and")}`;
    return `${count}, so no one of them measures the return. ${judgement}`;
  }
  const only = `The internal rate of return is ${shown[0]}`;
  if (amounts[0] * amounts.at(-1)! > 0) return `${only}, but the value only touches zero there. ${judgement}`;
  if (amounts[0] > 0) {
    return `${only}, but the profit comes before the loss, so it is a cost of borrowing and lower is better. ${judgement}`;
  }
  const decimals = even ? undefined : decimalsToTell(rates[0], hurdle);
  if (decimals === undefined) return `${only}, which just meets ${target}.`;
  const rate = `The internal rate of return is ${formatNumber(rates[0], "percent", decimals)}`;
  const [beats, falls] = decimals > 2 ? ["just beats", "falls just short of"] : ["beats", "falls short of"];
  const margin = narrowly ? ", by less than a cent of net present value" : "";
  return `${rate}, which ${netPresentValue > 0 ? beats : falls} ${target}${margin}.`;
}

/** The fewest decimals of a per cent at which the rate, as printed, is on its own side of the hurdle. */
function decimalsToTell(rate: number, hurdle: number): number | undefined {
  const printed = (value: number, decimals: number): number => Number((100 * value).toFixed(decimals));
  return range(2, 10).find((decimals) => (printed(rate, decimals) - printed(hurdle, 6)) * (rate - hurdle) > 0);
}

function whyNone(amounts: readonly number[]): string {
  if (amounts.every((amount) => amount > 0)) return "no year makes a loss, so nothing is invested";
  if (amounts.every((amount) => amount < 0)) return "no year makes a profit";
  return `the net present value is ${amounts[0] > 0 ? "positive" : "negative"} at every rate`;
}
