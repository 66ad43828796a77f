import {plural} from "../../lib/notation/format.js";
import {nameOf} from "../../lib/assumptions/shock.js";
import type {ElementContent} from "../../views/charts/element.js";
import type {BasisFile} from "../../report/basis/schema.js";
import {button, fill, row} from "../elements/controls.js";
import {panel} from "../form/panel.js";
import {html} from "../elements/html.js";
import {fileChooser} from "../elements/take-files.js";
import {GROUPS} from "./entries.js";
import type {Entries} from "./entry.js";
import {PROFIT_BASES} from "./optional-entries.js";
import {quotable} from "./quotable.js";
import type {Read} from "./read-draft.js";

const MOST_SHOCKS = 50;

export interface FormActions {
  change(name: string, text: string): void;
  addShock(): void;
  removeShock(index: number): void;
  loadPolicies(file: File): void;
  removePolicies(): void;
}

/** The site's fields, set out in panels that fold. */
export function basisForm(actions: FormActions) {
  const part = (key: string, title: string, open = false) => {
    const [summary, body] = [html("summary", {}, title), html("div", {class: "form-group"})];
    const error = html("p", {class: "field-error", role: "alert"});
    return {summary, body, error, node: html("details", {"data-part": key, open}, summary, error, body)};
  };
  const groups = new Map(Object.entries(GROUPS).map(([key, title], k) => [key, part(key, title, k === 0)]));
  const node = html(
    "div",
    {class: "report-form"},
    [...groups.values()].map(({node}) => node)
  );
  const bases = Object.entries(PROFIT_BASES).map(([path, title]) => part(path, title));
  const names = quotable(node);
  const policyRemark = html("div", {role: "status"});
  const add = button("Add a sensitivity", () => {
    actions.addShock();
    reveal(`sensitivities[${shocks.length - 1}].name`);
  });
  let shocks: ReturnType<typeof part>[] = [];
  let view: ReturnType<typeof panel>;

  function build(entries: Entries, {sensitivities, policies}: BasisFile): void {
    view = panel(entries, {change: actions.change, reset() {}});
    const rows = [...view.node.querySelectorAll<HTMLElement>(".field")];
    const rowsWhere = (test: (name: string) => boolean) => rows.filter(({dataset}) => test(dataset.field!));
    shocks = sensitivities.map((_, k) => {
      const shock = part(`sensitivities[${k}]`, "");
      const remove = button("Remove this sensitivity", () => (actions.removeShock(k), add.focus()));
      fill(
        shock.body,
        rowsWhere((name) => name.startsWith(`sensitivities[${k}]`)),
        row(remove)
      );
      return shock;
    });
    add.disabled = shocks.length >= MOST_SHOCKS;
    const about = policies
      ? `The basis holds ${plural(policies.records.length, "row")} of policies, and so does a saved report.`
      : "A report can also value a book of policies. The plainest file has policy_id, age, sex, sum_assured and premium.";
    const before: Record<string, ElementContent> = {
      text: names.node,
      policies: [
        html("p", {class: "field-hint"}, about),
        row(
          fileChooser("Choose a policy file", actions.loadPolicies),
          policies && button("Remove the policies", actions.removePolicies)
        ),
        policyRemark
      ]
    };
    fill(policyRemark);
    for (const [key, {body}] of groups) {
      const title = GROUPS[key as keyof typeof GROUPS];
      if (key === "sensitivities")
        fill(
          body,
          html(
            "div",
            {},
            shocks.map(({node}) => node)
          ),
          row(add)
        );
      else
        fill(
          body,
          before[key],
          rowsWhere((name) => entries[name].group === title)
        );
    }
    for (const {node, body} of bases) {
      const hint = html("p", {class: "field-hint"}, "Changes to the report’s own basis. A blank changes nothing.");
      fill(
        body,
        hint,
        rowsWhere((name) => name.startsWith(`${node.dataset.part}.`))
      );
    }
    groups.get("profitTest")!.body.append(
      html(
        "div",
        {},
        bases.map(({node}) => node)
      )
    );
  }

  function show({texts, state, basis}: Read): void {
    view.show(texts, state);
    for (const {node} of bases) node.hidden = !state.values.profitTest;
    const parts = [...shocks, ...bases, ...groups.values()];
    const loose = [...state.errors].filter(([path]) => !(path in texts));
    const homeOf = (path: string) => parts.find(({node}) => path.startsWith(node.dataset.part!));
    for (const one of parts) {
      const words = loose.flatMap(([path, message]) => (homeOf(path) === one ? message : [])).join("\n");
      if (one.error.textContent !== words) one.error.textContent = words;
      one.summary.classList.toggle("at-fault", Boolean(one.node.querySelector("p.field-error:not(:empty)")));
    }
    shocks.forEach(({summary}, k) => (summary.textContent = nameOf(basis.sensitivities[k])));
  }

  /** Opens the panels around a field, or around the part of the basis at that path, and goes there. */
  function reveal(path: string): void {
    const field = [...node.querySelectorAll<HTMLElement>("[name]")].find((one) => one.getAttribute("name") === path);
    const target =
      field ?? [...shocks, ...bases, ...groups.values()].find(({node}) => path.startsWith(node.dataset.part!))?.summary;
    for (let at = target?.closest("details"); at; at = at.parentElement!.closest("details")) at.open = true;
    target?.focus();
  }

  return {node, build, show, reveal, showFigures: names.show, policyRemark};
}
