import {anyWord} from "../file/plain-words.js";
import type {CurvePer} from "./reading.js";

/** What a column of a curve file holds. */
export type CurveQuantity = "spot" | "forward" | "discount" | "par";

const QUANTITIES: readonly [CurveQuantity, RegExp][] = [
  [
    "discount",
    anyWord(
      "discount ?(factors?|function)|^discount$|dfs?|^v( t)?$|prices?|precos?|precios?|prix|prezz[oi]|preise?",
      "fac?tor(es)? de (desconto|descuento|ac?tualiza[a-z]+)|(facteurs?|coefficients?) d (actualisation|escompte)",
      "fattor[ei] di (sconto|attualizzazione)|(diskont|abzins)[a-z]*faktor(en)?"
    )
  ],
  [
    "forward",
    anyWord("forward[a-z]*|fwds?|termin(zins|satz)[a-z]*|a terme|a termine|(taxas?|tipos?|tasas?) a p[lr]azo")
  ],
  ["spot", anyWord("spot[a-z]*|zero[a-z]*|zc|cero|nullkupon[a-z]*|kassa[a-z]*|a vista|contado|comptant|a pronti")],
  [
    "par",
    anyWord(
      "par (yields?|rates?|curve|swap)|^par( %)?$|[a-z]+ par$|au pair|pari|swaps?|swap(satz|rate)[a-z]*|constant maturity"
    )
  ]
];

/** Every quantity that the words name, the most particular first. */
export function quantitiesIn(words: string): CurveQuantity[] {
  return QUANTITIES.filter(([, pattern]) => pattern.test(words)).map(([quantity]) => quantity);
}

const RATE = anyWord("rates?|yields?|interest|taxas?|juros?|tasas?|tipos?|taux|tass[oi]|[a-z]*zins[a-z]*|rendite|%");

export const namesRates = (words: string): boolean => RATE.test(words) || quantitiesIn(words).length > 0;

const BASIS_POINTS = anyWord("bps?|pbs?|basis ?points?|basispunkten?|(pontos|puntos|points|punti) (de )?bas[ei][a-z]*");
const PERCENT = anyWord("%|pct|per ?cent[a-z]*|por ?ci?ent[a-z]*|pour ?cent[a-z]*|prozent");
const FRACTION = anyWord("decimals?|fractions?");

export function unitIn(words: string): CurvePer | undefined {
  return BASIS_POINTS.test(words) ? 10_000 : PERCENT.test(words) ? 100 : FRACTION.test(words) ? 1 : undefined;
}

const COMPOUNDING: readonly [number, RegExp][] = [
  [Infinity, anyWord("continu(ous|ously|[aoe]s?)?|stetig[a-z]*|force of interest")],
  [2, anyWord("semi ?annual(ly)?|bond equivalent")],
  [4, anyWord("(compounded|convertible) quarterly|quarterly compound[a-z]+")],
  [12, anyWord("(compounded|convertible) monthly|monthly compound[a-z]+")],
  [
    1,
    anyWord(
      "(compounded|convertible) (annually|yearly)|(annual|annually|yearly) (compound[a-z]+|effective)|compounding annual(ly)?",
      "effective (annual|yearly|spot|rates?|yields?)|aer|effektiv[a-z]*|efec?tiv[ao]s?|effettiv[oi]|actuariels?"
    )
  ]
];

/** How many times a year the words say that interest is compounded. */
export function compoundingIn(words: string): number | undefined {
  return COMPOUNDING.find(([, pattern]) => pattern.test(words))?.[0];
}

const SPANS: readonly [number, RegExp][] = [
  [12, anyWord("(per|a) month|p m|monthly effective|effective monthly")],
  [4, anyWord("(per|a) quarter|quarterly effective|effective quarterly")],
  [2, anyWord("per half year")],
  [1, anyWord("p a|pa|per (annum|year)|a year|annuali[sz]ed|annual|yearly|ao ano|anual|annuel|annuo|jahrlich")]
];

/** How many times in a year the words say that a rate is earned: 12 for a rate "per month", and 1 for one "p.a." */
export function timesAYearIn(words: string): number | undefined {
  return SPANS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** A whole heading, or a sheet's name, for what is added to a curve. */
export const ADJUSTMENT =
  /^(va|ma|cra|delta|diff|(\w+ ){0,2}(adjustments?|adj|spreads?|differences?|premium|premia|shocks?|shifts?|margin|add on))( %| bps?)?$/;

/** Words about how a curve was made, as in "flat forward rates after 20 years", which do not say what it holds. */
export const METHOD = anyWord(
  "ultimate|flat|last|(extra|inter)pol[a-z]*|bootstrap[a-z]*|(derived|built|calculated) from|based on"
);

export const INSTANTANEOUS = anyWord("inst|i[n]?stantan[a-z]*");

/** Headings of columns that tell one curve from another, even when they hold numbers. */
export const CURVE_KEY = anyWord(
  "^(curve|curva|courbe|kurve|scenario|cenario|escenario|szenario|currency|ccy|country)( id| name| no)?$",
  "date|data|fecha|datum|stichtag|as of"
);

export const NOT_RATES = anyWord("^(id|index|weights?|volume|count|ufr|llp|alpha|(spreads?|shocks?)( [a-z]+)?)$");

export const MORTALITY = anyWord(
  "ages?|idades?|edad(es)?|eta|alter|[qlp] ?x|mortalit[a-z]*|mortalida[a-z]*|life tables?|sterbe[a-z]*|lapses?"
);

export const POLICIES = anyWord("policy (id|no|number)|sum ?(assured|insured)|benefit|face amount|versicherungssumme");
