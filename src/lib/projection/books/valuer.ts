// Values the rows of a book on one basis. What rows have in common is worked out once, in bounded memory.
import {type Basis, mortalityOf, PERSONAL} from "../../assumptions/basis.js";
import {fieldsOf} from "../../assumptions/by-group.js";
import {checkExpenses} from "../../assumptions/expenses.js";
import {monthlyLapses} from "../../assumptions/lapse.js";
import {forfeitsSavings, surrenderRule} from "../../assumptions/surrender.js";
import type {Shape} from "../../contracts/contract.js";
import {checkChoice} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {inContext} from "../../input/refusal.js";
import {interestOf} from "../../interest/interest.js";
import {FRACTIONALS} from "../../life/fractional.js";
import {NEGLIGIBLE} from "../../life/status.js";
import {lastSurvivor} from "../../life/two-lives.js";
import {checkMortality} from "../../mortality/mortality.js";
import {LEGS, signOf} from "../../valuation/legs.js";
import {viewAtIssue} from "../../valuation/policy-states.js";
import {monthsIn, monthsOf} from "../months.js";
import {projectionRows} from "../project.js";
import {NumberColumn, withRoomFor} from "./column.js";
import {bookShapes, type BookPolicy, hasSpouse} from "./model-point.js";
import {type Survivors, survivorsIn} from "./survivors.js";
import {type Outlook, type Stream, streamsOf, streamValue} from "./unit-values.js";

/** A contract's shape, ready to be valued on this basis. */
export interface Plan {
  readonly shape: Shape;
  readonly streams?: readonly Stream[];
  readonly toSpouse: readonly Stream[];
  /** Whether, while it can lapse, a lapse forfeits savings. */
  readonly forfeits: boolean;
  /** The unit values found so far, by life and by months since issue. */
  readonly known: Map<number, UnitValues>;
}

/** Present values for a benefit of 1, for a premium of 1 a year, and for one policy. */
interface UnitValues {
  benefits: number;
  refunds: number;
  fixedExpenses: number;
  commission: number;
  premiums: number;
}

export interface PresentValues {
  readonly pvBenefits: number;
  readonly pvExpenses: number;
  readonly pvPremiums: number;
}

/** A life takes about 8 kB, and a set of values 100 bytes. Later ones are worked out every time they are needed. */
const MOST_LIVES = 8192;
const MOST_VALUES = 200_000;

const EMPTY = new Float64Array(0);

export class BookValuer {
  readonly plans;
  private readonly interest;
  private readonly discount;
  private readonly lapses;
  private readonly noLapses = new NumberColumn(() => 1);
  private readonly surrender;
  private readonly fields: readonly string[];
  private readonly groups = new Map<unknown, ReturnType<typeof survivorsIn>>();
  private persistency: Float64Array = EMPTY;
  private byMonth: Float64Array = EMPTY;
  private readonly values = {pvBenefits: NaN, pvExpenses: NaN, pvPremiums: NaN};
  private lives = 0;
  private kept = 0;

  constructor(private readonly basis: Basis) {
    this.interest = interestOf(basis.interest);
    this.discount = new NumberColumn((month) => this.interest.discount(month / 12));
    this.lapses = new NumberColumn(monthlyLapses(basis.lapse, Infinity));
    this.surrender = surrenderRule(basis.surrender);
    this.fields = [...new Set(PERSONAL.flatMap((part) => fieldsOf(basis[part])))];
    if (this.fields.length === 0) this.groupOf({});
    const expenses = basis.expenses && checkExpenses(basis.expenses);
    this.plans = bookShapes((shape): Plan => {
      const streams = streamsOf(shape, expenses);
      const toSpouse = streams?.filter((stream) => stream.toSpouse) ?? [];
      return {shape, streams, toSpouse, forfeits: forfeitsSavings(shape, basis), known: new Map()};
    });
  }

  /**
   * One policy of a row, `elapsed` months after issue, at a yearly premium. Its lives are `back` years younger than now.
   * The next call writes over the result.
   */
  value(row: BookPolicy, plan: Plan, elapsed: number, benefit: number, premium: number, back = 0): PresentValues {
    const {shape, streams} = plan;
    const since = (row.duration ?? 0) - back;
    const life = this.groupOf(row)(row.age - back, since);
    const spouse = hasSpouse(row, shape) ? this.spouseOf(row, back, since) : undefined;
    if (!streams) return this.projected(shape, life, spouse, {benefit, premium, elapsed});
    const {share, listed} = this.surrender;
    if ((share || listed) && elapsed / 12 < shape.lapsesUntil) {
      return this.withSurrenders(plan, this.outlookOf(plan, life, spouse, elapsed), benefit, premium);
    }
    const key = life.id === undefined ? -1 : elapsed * MOST_LIVES + life.id;
    let unit = plan.known.get(key);
    if (!unit) {
      unit = unitValues(streams, this.outlookOf(plan, life, undefined, elapsed));
      if (key >= 0 && this.kept++ < MOST_VALUES) plan.known.set(key, unit);
    }
    if (!spouse) return this.scaled(unit, benefit, premium);
    // What depends on the annuitant alone is shared with other rows. Only the spouse's part is this row's own.
    const widow = unitValues(plan.toSpouse, this.outlookOf(plan, life, spouse, elapsed));
    const [benefits, fixedExpenses] = [unit.benefits + widow.benefits, unit.fixedExpenses + widow.fixedExpenses];
    return this.scaled({...unit, benefits, fixedExpenses}, benefit, premium);
  }

  private scaled(unit: UnitValues, benefit: number, premium: number): PresentValues {
    const {values} = this;
    values.pvBenefits = benefit * unit.benefits + premium * unit.refunds;
    values.pvExpenses = unit.fixedExpenses + premium * unit.commission;
    values.pvPremiums = premium * unit.premiums;
    return values;
  }

  private groupOf(traits: object): ReturnType<typeof survivorsIn> {
    const {fields} = this;
    const given = traits as Record<string, unknown>;
    const key =
      fields.length > 1 ? JSON.stringify(fields.map((field) => given[field])) : fields.length && given[fields[0]];
    let group = this.groups.get(key);
    if (!group) {
      const mortality = mortalityOf(this.basis, traits);
      checkMortality(mortality.table);
      checkChoice("fractional", mortality.options.fractional ?? "udd", FRACTIONALS);
      group = survivorsIn(mortality, () => (this.lives < MOST_LIVES ? this.lives++ : undefined));
      this.groups.set(key, group);
    }
    return group;
  }

  /** The spouse has the row's traits, but for sex. */
  private spouseOf(row: BookPolicy, back: number, since: number): Survivors {
    try {
      const traits =
        this.fields.length > 1 || this.fields[0] !== "sex" ? {...row, sex: row.spouseSex} : {sex: row.spouseSex};
      return this.groupOf(traits)(row.spouseAge! - back, since);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const field = error.field === "sex" ? "spouseSex" : "spouseAge";
      throw inContext(error, {field, before: "The spouse cannot be valued. "});
    }
  }

  private outlookOf({shape, streams}: Plan, life: Survivors, spouse: Survivors | undefined, elapsed: number): Outlook {
    const left = monthsIn(shape.term) - elapsed;
    const [lived, spouseLived] = [life.reach(left), spouse?.reach(left) ?? -1];
    const months = streams!.reduce(
      (most, {guaranteed}) => Math.max(most, guaranteed - elapsed),
      Math.max(lived, spouseLived)
    );
    const lapsing = this.basis.lapse ? Math.max(0, Math.min(months, monthsIn(shape.lapsesUntil) - elapsed)) : 0;
    const persistency = lapsing > 0 ? this.persistencyOf(elapsed, lapsing, months) : this.noLapses.upTo(months);
    const discount = this.discount.upTo(months + 12);
    return {elapsed, months, life, lived, spouse: spouse ?? life, spouseLived, discount, persistency};
  }

  private persistencyOf(elapsed: number, lapsing: number, months: number): Float64Array {
    const persistency = (this.persistency = withRoomFor(this.persistency, months));
    const rates = this.lapses.upTo(elapsed + lapsing);
    persistency[0] = 1;
    for (let k = 0; k < lapsing; k++) persistency[k + 1] = persistency[k] * (1 - rates[elapsed + k]);
    return persistency.fill(persistency[lapsing], lapsing, months + 1);
  }

  /** A share of a positive reserve is not in proportion to the amounts, so such a policy shares no values. */
  private withSurrenders({shape, streams}: Plan, outlook: Outlook, benefit: number, premium: number): PresentValues {
    const {elapsed, months, life, lived, spouse, spouseLived, discount, persistency} = outlook;
    const byMonth = (this.byMonth = withRoomFor(this.byMonth, months)).fill(0, 0, months + 1);
    const values = this.scaled(unitValues(streams!, outlook, byMonth, {benefit, premium, policy: 1}), benefit, premium);
    const {share, listed} = this.surrender;
    let surrenders = 0;
    for (let k = months, reserve = 0; k > 0; k--) {
      reserve += byMonth[k];
      const leaving = persistency[k - 1] - persistency[k];
      if (leaving === 0) continue;
      const [x, y] = [
        k <= lived ? life.scale * life.values[k] : 0,
        k <= spouseLived ? spouse.scale * spouse.values[k] : 0
      ];
      const lapsing = leaving * (x + y - x * y);
      if (!listed) surrenders += leaving * share * Math.max(0, reserve);
      else if (lapsing > NEGLIGIBLE) surrenders += lapsing * discount[k] * listed((elapsed + k) / 12, shape, benefit);
    }
    return {...values, pvBenefits: values.pvBenefits + surrenders};
  }

  /** The plain path, for payments that do not fall on months. */
  private projected(
    shape: Shape,
    {life}: Survivors,
    spouse: Survivors | undefined,
    sold: {benefit: number; premium: number; elapsed: number}
  ): PresentValues {
    const view = viewAtIssue(spouse ? lastSurvivor(life, spouse.life) : life, this.interest, shape);
    return projectionRows(view, monthsOf(view, {...shape, ...sold}, this.basis))[0];
  }
}

function unitValues(
  streams: readonly Stream[],
  outlook: Outlook,
  byMonth?: Float64Array,
  amounts = {benefit: 0, premium: 0, policy: 0}
): UnitValues {
  const unit = {benefits: 0, refunds: 0, fixedExpenses: 0, commission: 0, premiums: 0};
  for (const stream of streams) {
    const {side, per} = LEGS[stream.leg];
    const value = streamValue(stream, outlook, byMonth, signOf(stream.leg) * amounts[per]);
    if (side === "premiums") unit.premiums += value;
    else if (side === "benefits") unit[per === "premium" ? "refunds" : "benefits"] += value;
    else unit[per === "premium" ? "commission" : "fixedExpenses"] += value;
  }
  return unit;
}
