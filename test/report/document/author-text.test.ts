import {expect, it} from "vitest";
import {authorText} from "../../../src/report/sections/author-text.js";

const figures = ["premium.level", "reserve.0", "reserve.1", "reserve.2"].map((name) => ({
  name,
  about: "",
  text: "€4.23",
  tex: "4.23"
}));
const set = (text) => authorText(text, "text.summary", figures).markup;
const formulasIn = (text) => [...set(text).matchAll(/x-tex">([^<]*)</g)].map(([, tex]) => tex.trim());

it("quotes a figure in prose and in formulas, but not in code", () => {
  expect(set("**{{ premium.level }}** `{{x}}`")).toContain("<strong>€4.23</strong> <code>{{x}}</code>");
  expect(formulasIn("\\(\\frac{{premium.level}}{2}\\) and ${{reserve.1}} > 0$")).toEqual([
    "\\frac{4.23}{2}",
    "{4.23} &gt; 0"
  ]);
});

it.each(["\\(a+b\\)", "so \\[a+b\\] then", "\\[\na+b\n\\]", "$a+b$", "so $$a+b$$ then", "$$\na+b\n$$"])(
  "sets %j",
  (text) => {
    expect(formulasIn(text)).toEqual(["a+b"]);
  }
);

it.each(["$5 or $10", "$5-$10", "US$5 and US$ 6", "(${{premium.level}}) or (${{reserve.1}})", "\\$a\\$"])(
  "leaves the dollars in %j",
  (text) => {
    expect(formulasIn(text)).toEqual([]);
  }
);

it.each(["{{premium}}", "\\({{constructor}}\\)"])("lists the known names when it meets %s", (text) => {
  expect(() => set(text)).toThrow(/^text.summary: There is no figure named.*premium.level, reserve.0 to reserve.2/);
});

it("lets through no HTML, image, unsafe link or numbered heading", () => {
  const html = set(
    "# Mine\n<script>x</script> ![a](https://example.org/a.png) [b](javascript:x) [c](data:text/html,x) [d](https://example.org)"
  );
  expect(html).not.toMatch(/<(script|img|h1|h2)/);
  expect(html.match(/href="[^"]*"/g)).toEqual(['href="https://example.org"']);
});

it.each([
  "\\href{https://example.org}{x}",
  "\\includegraphics{a.png}",
  "\\htmlClass{a}{b}",
  "\\def\\a{\\a\\a}\\a",
  "\\frac{1",
  "{".repeat(4000)
])("refuses the formula %#, and names the field", (tex) => {
  expect(() => set(`\\(${tex}\\)`)).toThrow(expect.objectContaining({name: "InputError", field: "text.summary"}));
});

it.each([
  ["paid $m$thly", ["m"]],
  ["the $k$th and $(k+1)$st years", ["k", "(k+1)"]],
  ["CO$_2$, and sub$x$", ["_2", "x"]],
  ["$5 or $6, paid $m$thly", ["m"]],
  ["$5 or $6", []],
  ["$20,000 and $30,000", []],
  ["$x$2 and $ y$", []],
  ["in US$, not A$.", []],
  ["5$/month or 60$/year", []]
])("follows Pandoc's rule in %j", (text, formulas) => {
  expect(formulasIn(text)).toEqual(formulas);
});
