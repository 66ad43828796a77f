import type {Block} from "./blocks.js";
import {distinct} from "./published.js";
import {sexIn} from "./wording.js";

/** Whether the ages go up in steps of several years, as opposed to by single years with some missing. */
export function isStepped(ages: readonly number[]): boolean {
  const steps = ages.slice(1).map((age, k) => age - ages[k]);
  const wide = steps.filter((step) => step > 1).length;
  return wide > steps.length / 2 || (wide >= 3 && steps.slice(-3).every((step) => step > 1));
}

/** Joins the tables that carry on, at later ages, from the one before. */
export function joined(blocks: readonly Block[]): Block[] {
  const whole: Block[] = [];
  for (const block of blocks) {
    const last = whole.at(-1);
    if (!last || !continuesBlock(last, block)) whole.push(block);
    else {
      whole[whole.length - 1] = {
        ...last,
        numbers: [...last.numbers, ...block.numbers],
        entries: last.entries.concat(block.entries),
        ages: [...last.ages, ...block.ages],
        durations: last.durations && distinct(last.durations.concat(block.durations!)),
        notes: [...last.notes, ...block.notes]
      };
    }
  }
  return whole;
}

/** An abridged table opens with up to this many single ages, which are no table by themselves. */
const FEW_AGES = 6;

export const isStub = ({ages, durations}: Block): boolean => !durations && ages.length <= FEW_AGES && !isStepped(ages);

function continuesBlock(before: Block, after: Block): boolean {
  const jump = after.ages[0] - before.ages.at(-1)!;
  if (jump < 1 || before.year !== after.year || before.duration !== after.duration) return false;
  if (before.durations?.[0] !== after.durations?.[0] || sexIn(before.title) !== sexIn(after.title)) return false;
  const [first, second] = [before, after].map(({title}) => title.replace(/\bages?\b[\d\s:+–-]*(to \d+)?/gi, ""));
  const fragments = before.ages.length <= FEW_AGES || isStepped(before.ages);
  if (first.toLowerCase() !== second.toLowerCase())
    return fragments && (isStepped(after.ages) || after.ages.length <= FEW_AGES);
  return jump === 1 || fragments || isStepped(after.ages);
}
