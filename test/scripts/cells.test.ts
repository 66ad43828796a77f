import {expect, test} from "vitest";
import {checkCells} from "../../scripts/cells/check.js";
import {codeOf} from "../../scripts/cells/extract.js";

const PAGE = `# A page

It costs \${formatMoney(inputs.cost)}, in \`\${code}\` and \\(x\${y}\\).

\`\`\`ts
import {formatMoney} from "../lib/notation/format.js";
const inputs = view(Object.assign(document.createElement("div"), {value: {cost: 1, age: 30, term: 10}}))
\`\`\`

\`\`\`ts echo
[1, 2].forEach((k) => display(double(k * inputs.age)));
const double = (n) => 2 * n;
\`\`\`

\`\`\`js run=false
\${shown} but not run
\`\`\`

<p class="lede">For \${inputs.term} years.</p>

| Term |
| ---- |
| \${inputs.term \\|\\| 1} |

- A list, with \${[1,
  inputs.term].length}
`;

test("a page's code keeps its place, and its prose and listings are left out", () => {
  const lines = codeOf(PAGE).split("\n");
  expect(lines[2].trimEnd()).toBe("         ;[formatMoney(inputs.cost)]");
  expect(lines[10]).toBe(PAGE.split("\n")[10]);
  expect(lines[15].trim()).toBe("");
});

test("a rename is an error at the page's own line and column, in a cell or in the prose", () => {
  const pages = {
    sound: PAGE,
    export: PAGE.replace("{formatMoney} from", "{money as formatMoney} from"),
    file: PAGE.replace("format.js", "formats.js"),
    cell: PAGE.replace("age: 30", "years: 30"),
    prose: PAGE.replace("cost: 1", "price: 1"),
    blocks: PAGE.replace("term: 10", "n: 10"),
    global: PAGE.replace("display(double", "Plot(double")
  };
  const errors = checkCells(new Map(Object.entries(pages).map(([name, page]) => [`src/pages/${name}.md`, page])));
  expect(errors.map((error) => /^src\/pages\/(.+?): error TS\d+: /.exec(error)[1])).toEqual([
    "export.md(6,9)",
    "file.md(6,27)",
    "cell.md(11,49)",
    "prose.md(3,31)",
    "blocks.md(19,30)",
    "blocks.md(23,12)",
    "blocks.md(26,10)",
    "global.md(11,23)"
  ]);
});
