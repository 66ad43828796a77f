import {plural} from "../../lib/notation/format.js";
import {checkLayout, LAYOUT_FORMAT, type PolicyLayout} from "../../lib/read/policies/layout.js";
import {bodyOf} from "../../lib/stored/versioned.js";
import {shelf} from "../store/shelf.js";
import {pageAddress} from "../elements/page-address.js";

/** A record is the very JSON that the command prints and takes. */
export const layoutShelf = shelf<PolicyLayout>({
  id: "policy-layout",
  noun: "policy file layout",
  encode: (layout) => JSON.stringify({format: LAYOUT_FORMAT, ...layout}),
  decode(record) {
    bodyOf(record, LAYOUT_FORMAT, ["columns"], ["sheet", "defaults"], 1);
    return checkLayout(record);
  },
  nameOf: ({columns}) =>
    `Layout of ${columns
      .slice(0, 3)
      .map(({heading}) => heading)
      .join(", ")}`,
  about: ({columns}) => plural(columns.length, "column"),
  page: () => `${pageAddress("best-estimate.html")}#a-file-of-policies`
});
