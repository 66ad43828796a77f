// eslint-disable-next-line no-restricted-imports -- The sections are cut from the pages as the build renders them.
import {sectionsOf, sitePages} from "../../scripts/site/sections.js";

process.stdout.write(JSON.stringify(sectionsOf(await sitePages())));
