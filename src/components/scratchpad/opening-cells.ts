/** The cells that a first visit opens with. */
export const example: readonly string[] = [
  `// Change the age or the rate, and everything below follows.
const x = life(standardUltimate, 40);
const rate = 0.04;
const policy = {product: "term", benefit: 100_000, term: 25};
display(premium(x, rate, policy));`,

  `// Early premiums are more than the early risk. The rest is held back.
const path = reserves(x, rate, policy);
Plot.plot({
  height: 260,
  marginLeft: 50,
  marginBottom: 40,
  x: {label: "Years since the sale"},
  y: {label: "Reserve (€)", grid: true},
  marks: [
    Plot.ruleY([0]),
    Plot.lineY(path, {x: "t", y: "reserve", stroke: "var(--q-reserve)"})
  ]
})`,

  `// A list of rows is shown as a table.
[30, 40, 50, 60].map((age) => ({
  age,
  men: premium(life(ssa2020Male, age), rate, policy),
  women: premium(life(ssa2020Female, age), rate, policy)
}))`
];
