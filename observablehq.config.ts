import {withUnbrokenAmounts} from "./scripts/site/amounts.js";
import {withResultsBelow} from "./scripts/site/cells.js";
import {contents} from "./scripts/site/contents.js";
import {withEditLinks} from "./scripts/site/edit-links.js";
import {fontsHead} from "./scripts/site/fonts.js";
import {type Markdown, withMaths} from "./scripts/site/maths.js";

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="6" fill="#1d5a85"/><path d="M5 8c13 0 14 3 17 11s3 6 5 6" fill="none" stroke="#fff" stroke-width="3" stroke-linecap="round"/></svg>`;

export default {
  title: "Life Contingencies",
  root: "src",
  output: "dist",
  pages: contents,
  dynamicPaths: ["/pages/basis.schema.json"],
  pager: true,
  toc: false,
  style: "styles/site.css",
  globalStylesheets: [],
  preserveExtension: true,
  typographer: true,
  markdownIt: (md: Markdown) => withEditLinks(withResultsBelow(withUnbrokenAmounts(withMaths(md)))),
  head: ({path}: {path: string}) =>
    [
      fontsHead(path),
      `<link rel="icon" href="data:image/svg+xml;base64,${btoa(ICON)}">`,
      `<link rel="stylesheet" href="/katex/katex.css">`,
      `<link rel="index" id="search-index" href="/pages/search.json">`,
      `<script>document.documentElement.classList.add("settling")</script>`,
      `<script type="module" src="/components/page/page.js"></script>`,
      // Framework remembers an open sidebar, which on a small screen would cover each new page.
      `<script>if (!matchMedia("(min-width: 1008px)").matches) sessionStorage.removeItem("observablehq-sidebar")</script>`,
      `<script type="module" src="/components/menu.js"></script>`,
      `<noscript><style>observablehq-loading {display: none}</style></noscript>`
    ].join("\n"),
  footer: "Everything is calculated on your own machine. Nothing you type leaves it."
};
