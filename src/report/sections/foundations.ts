// The part of the method that comes before any payment: discounting and survival.
import {texExactly, texNumber} from "../../lib/notation/format.js";
import {texTerm} from "../../lib/notation/tex-term.js";
import {range} from "../../lib/numeric/range.js";
import {type Content, markup, p} from "../typeset/html.js";
import {needsFractions} from "./conventions.js";
import {improves, spelledOut} from "./improvement.js";
import type {Context, SectionWriter} from "./section.js";
import {mortalitiesOf, mortalityUses} from "./mortality-uses.js";

const WITHIN_A_YEAR = {
  udd: "1 - s\\,q_y",
  "constant-force": "(1 - q_y)^s",
  balducci: "\\frac{1 - q_y}{1 - (1 - s)\\,q_y}"
};

const onePlus = (rate: number): string => `(1 ${rate < 0 ? "-" : "+"} ${texExactly(Math.abs(rate))})`;

export const foundations: SectionWriter = (context) => [
  context.set.heading("Discounting and survival"),
  discounting(context),
  laws(context),
  adjustment(context),
  survival(context)
];

function discounting({results: {interest}, set}: Context): Content {
  if (!("name" in interest)) {
    const v = `v = \\frac{1}{1 + i} = \\frac{1}{${texExactly(1 + interest.rate)}} = ${texNumber(interest.discount(1), "factor")}`;
    return [
      p`At the rate of interest ${set.tex("i")}, a payment of 1 due in ${set.tex("t")} years is worth ${set.tex("v^t")} now, where`,
      set.equation(v).block
    ];
  }
  const {year, spot} = interest.rates[Math.min(9, interest.rates.length - 1)];
  const example = `v(${texNumber(year)}) = ${onePlus(spot)}^{-${texNumber(year)}} = ${texNumber(interest.discount(year), "factor")}`;
  return [
    p`With a spot rate ${set.tex("r_t")}, a payment of 1 due in ${set.tex("t")} years is worth ${set.tex("v(t)")} now:`,
    set.equation(`v(t) = (1 + r_t)^{-t}, \\qquad ${example}`).block
  ];
}

function laws({results, set, numbers}: Context): Content {
  return mortalitiesOf(results).map(({mortality: law}) => {
    if (law.kind !== "law") return undefined;
    const {name, a, b, c, select} = law;
    return [
      p`For the mortality “${name}”, the force of mortality at age ${set.tex("y")} follows Makeham’s law:`,
      set.equation(`\\mu_y = a + b\\,c^y = ${texExactly(a)} + ${texExactly(b)} \\times ${texExactly(c)}^y`).block,
      p`${select && markup`For ${numbers.count(select.years, "year")} after selection it is multiplied by ${set.tex(`${texExactly(select.factor)}^{${texExactly(select.years)} - s}`)}, where ${set.tex("s")} is the time since selection.`}
        Survival comes from integrating the force exactly.`
    ];
  });
}

function adjustment({results, set}: Context): Content {
  const {file, people} = results;
  const {multiple = 1, add = 0} = file.mortality.rating ?? {};
  const uses = mortalityUses(results);
  const improved = uses
    .map(({improvement}) => improvement)
    .filter(improves)
    .map(spelledOut);
  const isPlain = improved.every(({rate, baseYear}) => rate === improved[0].rate && baseYear === undefined);
  const classed = people.some(({options}) => options.selection?.length);
  if (!classed && improved.length === 0 && multiple === 1 && add === 0) return undefined;
  const factors = [
    classed && ["f_k", "the class factor", "f_k"],
    multiple !== 1 && ["M", "the rating’s multiple", texExactly(multiple)],
    improved.length > 0 &&
      (isPlain
        ? ["(1 - \\rho)^k", "the improvement", `${onePlus(-improved[0].rate!)}^k`]
        : ["I_k", "the improvement", "I_k"])
  ].filter((factor) => factor !== false);
  const side = (pick: number, plus: string) =>
    `${["q^{\\text{std}}_k", ...factors.map((factor) => factor[pick])].join(" \\cdot ")} ${add ? plus : ""}`;
  const numeric =
    factors.some(([symbol, , value]) => symbol !== value) || add !== 0
      ? ` = ${side(2, `${add < 0 ? "-" : "+"} ${texExactly(Math.abs(add))}`)}`
      : "";
  const named = [...factors, ...(add ? [["\\varepsilon", "the rating’s addition"]] : [])];
  return [
    p`In policy year ${set.tex("k + 1")}, the standard death rate is adjusted by
      ${named.map(([symbol, name], k) => markup`${k > 0 && (k === named.length - 1 ? " and " : ", ")}${name} ${set.tex(symbol)}`)}${uses.length > 1 && ", as far as each applies to that life"}:`,
    set.equation(`q_k = ${side(0, "+ \\varepsilon")}${numeric}`).block,
    !isPlain && [
      p`With a fall of ${set.tex("\\rho(a, z)")} in the death rate at age ${set.tex("a")} in the calendar year ${set.tex("z")}, a table for the year ${set.tex("B")} and a first policy year in ${set.tex("Y")}, the factor at the age then reached is`,
      set.equation("I_k = \\prod_{z=B+1}^{Y+k} \\bigl(1 - \\rho(a, z)\\bigr)").block
    ]
  ];
}

function survival({results, set, numbers}: Context): Content {
  const {file, people, status, contract} = results;
  const [{life}] = people;
  const years = Math.min(3, Math.floor(contract.term));
  const rates = range(0, years - 1)
    .filter((k) => life.survival(k) > 0)
    .map((k) => 1 - life.survival(k + 1, k));
  const t = rates.length || contract.term;
  const product = rates.map((q) => `(1 - ${texNumber(q, "probability", 7)})`).join("");
  const tabulated = mortalitiesOf(results).some(({mortality}) => mortality.kind === "table");
  const [px, py] = people.map((person) => texTerm(person.life.survival(t)));
  const both = `\\px{t}{x} \\cdot \\px{t}{y}`;
  const joint = file.secondLife?.status === "joint";
  return [
    p`The chance that a life aged ${set.tex("x")} survives ${set.tex("k")} years is the product of its chances of surviving
      each year, where ${set.tex("q")} is the yearly death rate.${life.letter === "[x]" && " Square brackets mark the age at selection."}`,
    set.equation(`\\px{k}{${life.letter}} = \\prod_{j=0}^{k-1} (1 - q_{${life.letter}+j})`).block,
    rates.length > 0 && [
      p`Over the first ${t === 1 ? "year" : numbers.count(t, "year")},`,
      set.equation(`\\px{${t}}{${life.symbol()}} = ${product} = ${px}`).block
    ],
    tabulated &&
      needsFractions(results) && [
        p`Within a year of age, from a whole age ${set.tex("y")} and for ${set.tex("0 \\le s \\le 1")},`,
        set.equation(`\\px{s}{y} = ${WITHIN_A_YEAR[file.mortality.fractional]}`).block
      ],
    results.spouse && [
      p`The spouse, aged ${set.tex("y")}, is paid only after the annuitant has died. Since the lives are independent, the chance that the spouse is alive at time ${set.tex("t")} and the annuitant is not is ${set.tex("\\px{t}{y} \\cdot \\qx{t}{x}")}. With the numbers in,`,
      set.equation(`${py} \\times (1 - ${px}) = ${texTerm(results.spouse.survival(t) * (1 - life.survival(t)))}`).block
    ],
    file.secondLife &&
      contract.reversion === undefined && [
        p`The policy depends on a status that lasts while ${joint ? "both lives are" : "either life is"} alive. Since they are independent,`,
        set.equation(`\\px{t}{${status.letter}} = ${joint ? both : `\\px{t}{x} + \\px{t}{y} - ${both}`}`).block,
        p`With the numbers in,`,
        set.equation(
          `\\px{${texNumber(t)}}{${status.symbol()}} = ${joint ? "" : `${px} + ${py} - `}${px} \\times ${py} = ${texTerm(status.survival(t))}`
        ).block
      ]
  ];
}
