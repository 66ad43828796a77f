/** The sidebar, in course order. Previous and next follow it. To add a page, add a line. */
export const contents = [
  {
    name: "Foundations",
    pages: [
      {name: "Survival", path: "/pages/survival"},
      {name: "Insurance", path: "/pages/insurance"},
      {name: "Annuities", path: "/pages/annuities"},
      {name: "Premiums", path: "/pages/premiums"},
      {name: "Reserves", path: "/pages/reserves"}
    ]
  },
  {
    name: "One life in depth",
    pages: [
      {name: "Life tables and laws", path: "/pages/laws"},
      {name: "Selection", path: "/pages/selection"},
      {name: "Payments within the year", path: "/pages/within-the-year"},
      {name: "Interest and yield curves", path: "/pages/interest"},
      {name: "Risk and pooling", path: "/pages/risk"},
      {name: "Commutation functions", path: "/pages/commutation"},
      {name: "Expenses and gross premiums", path: "/pages/expenses"},
      {name: "More on reserves", path: "/pages/more-reserves"}
    ]
  },
  {
    name: "Cash flows",
    pages: [
      {name: "Best estimates", path: "/pages/best-estimate"},
      {name: "Profit testing", path: "/pages/profit-testing"},
      {name: "Sensitivities", path: "/pages/sensitivities"},
      {name: "A simulated portfolio", path: "/pages/simulation"}
    ]
  },
  {
    name: "Beyond one life",
    pages: [
      {name: "Two lives", path: "/pages/two-lives"},
      {name: "Several decrements", path: "/pages/decrements"},
      {name: "Several states", path: "/pages/states"},
      {name: "Universal life", path: "/pages/universal-life"},
      {name: "Variable annuities", path: "/pages/variable-annuities"},
      {name: "Statutory and principle-based reserves", path: "/pages/statutory-reserves"}
    ]
  },
  {
    name: "Calculators",
    pages: [
      {name: "Term insurance", path: "/pages/term-insurance"},
      {name: "Any product", path: "/pages/calculator"},
      {name: "Report generator", path: "/pages/report"},
      {name: "My work", path: "/pages/my-work"}
    ]
  },
  {
    name: "Worked examples",
    pages: [
      {name: "Example 1", path: "/pages/example-1"},
      {name: "Example 2", path: "/pages/example-2"},
      {name: "Term premiums on the US table", path: "/pages/us-term"},
      {name: "Monthly best estimate of a whole-life policy", path: "/pages/whole-life"}
    ]
  },
  {
    name: "Reference",
    pages: [
      {name: "Notation and terms", path: "/pages/notation"},
      {name: "Scratchpad", path: "/pages/scratchpad"},
      {name: "Tables and curves", path: "/pages/tables"},
      {name: "The library", path: "/pages/library"}
    ]
  }
];
