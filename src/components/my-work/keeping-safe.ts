import {InputError} from "../../lib/input/input-error.js";
import {plural} from "../../lib/notation/format.js";
import {button, fill, row} from "../elements/controls.js";
import {saveFile} from "../elements/download.js";
import {html} from "../elements/html.js";
import {fileChooser, takeDrops} from "../elements/take-files.js";
import {askToPersist, isPersistent} from "../store/persistence.js";
import {shelves} from "./shelves.js";
import {temporaryStorageNotice} from "../store/storage-notices.js";
import {restoreWork, workFile} from "../store/work-file.js";

/** A browser cannot hold a much longer text. */
const LARGEST_FILE = 500 * 2 ** 20;

const SAFARI =
  "Your work is kept only in this browser, and goes if you clear the browser’s data. " +
  "Safari may clear it by itself if you do not visit the site for a week. Save a copy of anything that matters.";

const settled = () => Promise.all(shelves.map((shelf) => shelf.settled()));

export function saveWork(name: string, parts: Parameters<typeof workFile>[0]): void {
  saveFile(`${name}.json`, new Blob([workFile(parts)], {type: "application/json"}));
}

async function saveEverything(): Promise<void> {
  await settled();
  const parts = shelves.map((shelf) => ({shelf, contents: shelf.contents()}));
  // The Swedish form of a date is the year, the month and the day.
  saveWork(`my-work-${new Date().toLocaleDateString("sv")}`, parts);
}

/** Restores a file, and says what became of it. */
async function restore(file: File): Promise<HTMLElement[]> {
  if (file.size > LARGEST_FILE) throw new InputError("file", "The file is larger than 500 MB.", "too-large");
  const [text] = await Promise.all([file.text(), settled()]);
  const {added, same, skipped} = restoreWork(text, shelves);
  await settled();
  const beside = added.filter(({isBeside}) => isBeside).length;
  const words = [
    `Restored ${plural(added.length, "item")} from ${file.name}.`,
    same > 0 && `${plural(same, "item was", "items were")} already here.`,
    beside > 0 &&
      `${plural(beside, "draft differs", "drafts differ")} from the version here, so both are kept, and the file’s is marked “restored”.`,
    skipped > 0 &&
      `${plural(skipped, "item is", "items are")} from a newer release, or could not be read when the file was saved. Keep the file.`
  ];
  const places = new Set(added.map(({shelf, key}) => shelf.find(key)?.place ?? "browser"));
  const warnings = [...places].map((place) => temporaryStorageNotice(place, "Keep the file.")).filter(Boolean);
  return [
    html("p", {}, words.filter(Boolean).join(" ")),
    ...warnings.map((warning) => html("p", {class: "field-error"}, warning))
  ];
}

/** How long the browser keeps the reader's work, and the buttons that save all of it and restore it. */
export async function keepingSafe(): Promise<HTMLElement> {
  const [outcome, promise] = [html("div", {role: "status"}), html("p", {class: "field-hint", role: "status"})];

  async function take(file: File): Promise<void> {
    fill(outcome, html("p", {"aria-busy": "true"}, `Reading ${file.name}…`));
    try {
      fill(outcome, await restore(file));
    } catch (error) {
      const words = `Nothing was restored from ${file.name}, and your work is as it was. ${(error as Error).message}`;
      fill(outcome, html("p", {class: "field-error"}, words));
    }
    outcome.scrollIntoView({block: "nearest"});
  }

  function showPromise(agreed: boolean): void {
    const answer = agreed ? "has agreed" : "has not promised";
    promise.textContent = `This browser ${answer} to keep your work when it is short of room.`;
  }

  const node = html(
    "div",
    {class: "form keeping-safe"},
    html("p", {}, SAFARI),
    row(
      button("Save everything to one file", saveEverything, {class: "button primary"}),
      fileChooser("Restore from a file", take)
    ),
    promise,
    outcome
  );
  takeDrops(window, node, ([file]) => void take(file));
  showPromise(await isPersistent());
  if (shelves.some((shelf) => shelf.contents().kept.length)) void askToPersist().then(showPromise);
  return node;
}
