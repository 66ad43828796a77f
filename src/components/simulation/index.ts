import type {
  ManyScenarios,
  OnePortfolio,
  PortfolioRequest,
  ScenarioRequest
} from "../../course/simulation/portfolio-runs.js";
import type {ClientFile} from "../../lib/models/simulation/client-file.js";
import {csvBlob, toCsv} from "../../views/csv.js";
import {button, fill, labelled, row} from "../elements/controls.js";
import {downloadButton} from "../elements/download.js";
import {html} from "../elements/html.js";
import {table} from "../elements/table.js";
import {fileInput, takeDrops} from "../elements/take-files.js";
import {task} from "../task/task.js";

const worker = import.meta.resolve("./worker.js");

export const portfolioTask = () =>
  task<PortfolioRequest, OnePortfolio>({worker, job: "portfolio", doing: "Following the clients"});

export const scenarioTask = () =>
  task<ScenarioRequest, ManyScenarios>({worker, job: "scenarios", doing: "Running the scenarios"});

/** Takes a file of clients. Its `value` is null until one has been read. */
export function clientFile(): HTMLElement & {value: ClientFile | null} {
  const reading = task<{file: File}, ClientFile>({worker, job: "file", doing: "Reading the file"});
  const take = ([file]: FileList) => reading.run({file});
  const chooser = fileInput(take);
  const found = html("div", {class: "client-file", role: "status"});
  const label = "To use your own clients, drop a file with columns for age and benefit here, or choose one";
  const zone = html("div", {class: "drop-zone client-zone"}, labelled(label, chooser), reading, found);
  const node = Object.assign(zone, {value: null as ClientFile | null});

  function use(file: ClientFile | null): void {
    const notes = file?.notes.map((note) => html("p", {class: "field-hint"}, note));
    const back = button("Go back to random clients", () => use(null));
    fill(found, file && [html("p", {}, `The clients come from “${file.name}”.`), notes, row(back)]);
    reading.clear();
    node.value = file;
    node.dispatchEvent(new Event("input"));
  }

  reading.addEventListener("input", () => use(reading.value!));
  chooser.addEventListener("input", (event) => event.stopPropagation());
  takeDrops(window, zone, (files) => {
    take(files);
    zone.scrollIntoView({block: "center"});
  });
  return node;
}

const COLUMNS = [
  {key: "Age", label: "Age"},
  {key: "Benefit", label: "Benefit (€)", unit: "money"},
  {key: "NetSinglePremium", label: "Net premium (€)", unit: "money"},
  {key: "Die", label: "Age at death"},
  {key: "SurviveYears", label: "Years survived"}
] as const;

/** The first few clients, and a button that saves them all. */
export function clientTable({lives, clients: {ages, benefits, premiums, yearsSurvived}}: OnePortfolio): HTMLElement {
  const rows = (length: number) =>
    Array.from({length}, (_, k) => ({
      Age: ages[k],
      Benefit: benefits[k],
      NetSinglePremium: premiums[k],
      Die: yearsSurvived && ages[k] + yearsSurvived[k],
      SurviveYears: yearsSurvived?.[k]
    }));
  const caption = yearsSurvived
    ? "The head of the list. The age at death is the age last birthday."
    : "The head of the list. With deaths as expected, no one client has a date of death, so the last two columns are empty.";
  const view = table(rows(Math.min(lives, 8)), COLUMNS, {caption, download: false});
  const csv = () => csvBlob(toCsv(rows(lives), COLUMNS));
  view.append(
    html("div", {class: "table-actions"}, downloadButton("Download every client as CSV", "clients.csv", csv))
  );
  return view;
}
