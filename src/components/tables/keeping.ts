import {plural} from "../../lib/notation/format.js";
import {html} from "../elements/html.js";
import {temporaryStorageNotice} from "../store/storage-notices.js";
import {EXPORT_IT, keyOf, shelfOf, type OwnItem} from "./item.js";

/** Keeps these, all of one kind, and says what became of them. What is already kept for good keeps its name. */
export async function keepAll(items: readonly OwnItem[]): Promise<HTMLElement[]> {
  if (!items.length) return [];
  const shelf = shelfOf(items[0]);
  await shelf.load();
  const held = shelf.contents().kept.filter(({place}) => place === "browser");
  const names = new Map(held.map(({key, value}) => [key, value.name]));
  const [added, repeats]: string[][] = [[], []];
  const namesakes = new Set<string>();
  for (const item of items) {
    const key = keyOf(item);
    if (names.has(key)) repeats.push(`The rates of “${item.name}” are already kept, as “${names.get(key)}”.`);
    else {
      shelf.put(item);
      if ([...names.values()].includes(item.name)) namesakes.add(item.name);
      names.set(key, item.name);
      added.push(item.name);
    }
  }
  await shelf.settled();
  const places = new Set(items.map((item) => shelf.find(keyOf(item))?.place ?? "browser"));
  const what = added.length === 1 ? `“${added[0]}”. It is` : `${plural(added.length, shelf.kind.noun)}. They are`;
  const where = places.has("page") ? "in the list below" : "in the list below, and in the pickers on the other pages";
  const warnings = [...places].flatMap((place) => temporaryStorageNotice(place, EXPORT_IT) || []);
  return [
    ...(added.length ? [html("p", {}, `Kept ${what} now ${where}.`)] : []),
    ...(repeats.length > 3 ? [`${repeats.length} have rates that are already kept.`] : repeats).map((words) =>
      html("p", {}, words)
    ),
    ...[...namesakes].map((name) =>
      html(
        "p",
        {},
        `You now have more than one ${shelf.kind.noun} called “${name}”. The pickers add a fingerprint to each, until you rename one.`
      )
    ),
    ...warnings.map((words) => html("p", {class: "field-error"}, words))
  ];
}
