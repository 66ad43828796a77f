import type {ElementContent} from "../views/charts/element.js";
import {drawExercises, type Exercise, type ExerciseSet} from "../course/shared/exercise.js";
import {plural} from "../lib/notation/format.js";
import {MAX_SEED} from "../lib/models/simulation/random.js";
import {answerTo, keepAnswer, keepSeed, seedOnReturn} from "./exercise-answers.js";
import {readQuery, writeQuery} from "./form/address.js";
import {html} from "./elements/html.js";
import {markTyped} from "./mark-typed.js";
import {tex, texBlock} from "./elements/tex.js";
import {working} from "./elements/working.js";

/** The query name of the seed. Its value `new` draws another on each visit. */
const SEED = "exercises";
const NEW_SEED = "new";
const DEFAULT = "1";

const freshSeed = (): number => 1 + Math.floor(Math.random() * 99_999);

/** A chapter's exercises, with their numbers drawn from the seed in the address. */
export function exercises(set: ExerciseSet): HTMLElement {
  const box = html("input", {
    id: "exercise-seed",
    type: "text",
    inputmode: "numeric",
    autocomplete: "off",
    "aria-describedby": "exercise-seed-note"
  });
  const note = html("p", {id: "exercise-seed-note", class: "exercise-note", "aria-live": "polite"});
  const another = html("button", {type: "button", class: "button"}, "New numbers");
  const always = html("input", {type: "checkbox"});
  const list = html("div");

  function show(text: string, fresh = String(freshSeed())): void {
    always.checked = text === NEW_SEED;
    if (box.value !== text) box.value = always.checked ? fresh : text;
    keepSeed(box.value);
    const valid = /^\d+$/.test(box.value.trim()) && Number(box.value) <= MAX_SEED;
    box.setAttribute("aria-invalid", String(!valid));
    note.textContent = !valid
      ? `The seed must be a whole number from 0 to ${MAX_SEED.toLocaleString("en-GB")}, not “${box.value}”.`
      : `A link to this page gives everyone ${always.checked ? "numbers of their own" : "these same numbers"}.`;
    list.replaceChildren(...(valid ? drawExercises(set, Number(box.value)).map(exerciseView) : []));
  }
  function choose(text: string): void {
    show(text);
    writeQuery(new Map([[SEED, text === DEFAULT ? undefined : text]]));
  }
  box.addEventListener("input", () => choose(box.value));
  another.addEventListener("click", () => choose(always.checked ? NEW_SEED : String(freshSeed())));
  always.addEventListener("change", () => choose(always.checked ? NEW_SEED : box.value));
  const linked = (): string => readQuery().get(SEED) ?? DEFAULT;
  addEventListener("popstate", () => linked() !== (always.checked ? NEW_SEED : box.value) && show(linked()));
  show(linked(), seedOnReturn());

  const controls = [
    html("label", {for: box.id}, "Seed"),
    box,
    another,
    html("label", {}, always, " Fresh on every visit")
  ];
  return html("div", {class: "exercises"}, html("div", {class: "exercise-seed"}, controls, note), list);
}

function exerciseView(exercise: Exercise, k: number): HTMLElement {
  const id = `exercise-${k + 1}`;
  const box = html("input", {id, type: "text", autocomplete: "off", "aria-describedby": `${id}-mark`});
  const verdict = html("p", {id: `${id}-mark`, class: "exercise-mark", role: "status"});
  const precision = exercise.decimals === 0 ? "the nearest whole number" : plural(exercise.decimals, "decimal");
  const label = html("label", {for: id}, `Answer ${k + 1}, to ${precision}`);
  const form = html("form", {class: "exercise-answer"}, label, box, html("button", {class: "button"}, "Check"));
  function show(checked: boolean): void {
    const {right, words} = markTyped(exercise, box.value);
    verdict.dataset.right = String(right);
    verdict.replaceChildren(...(checked ? [html("span", {}, withFormulas(words))] : []));
  }
  function answer(checked: boolean): void {
    show(checked);
    keepAnswer(exercise.question, {typed: box.value, checked});
  }
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    answer(true);
  });
  box.addEventListener("input", () => answer(false));
  const earlier = answerTo(exercise.question);
  if (earlier) {
    box.value = earlier.typed;
    show(earlier.checked);
  }

  const paragraph = (text: string): HTMLElement =>
    text.startsWith("\\[") ? texBlock(text.slice(2, -2)) : html("p", {}, withFormulas(text));
  const solution = html("details", {class: "exercise-solution"}, html("summary", {}, `Worked solution ${k + 1}`));
  const fill = (): void =>
    solution.append(
      ...exercise.solution.map(paragraph),
      ...(exercise.working ? [working(exercise.working, {currency: "€"})] : [])
    );
  solution.addEventListener("toggle", fill, {once: true});
  const question = html("p", {}, html("b", {}, `${k + 1}. `), withFormulas(exercise.question));
  return html("div", {class: "exercise"}, question, form, verdict, solution);
}

/** Punctuation stays on the line of the formula before it. */
function withFormulas(text: string): ElementContent {
  const parts = text.replaceAll("'", "’").split(/\\\((.+?)\\\)([.,;:?]?)/);
  return parts.map((part, k) =>
    k % 3 === 0 ? part : k % 3 === 1 && html("span", {class: "unbroken"}, tex(part.replaceAll("’", "'")), parts[k + 1])
  );
}
