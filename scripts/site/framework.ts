import {resolve} from "node:path";
import {pathToFileURL} from "node:url";

const FRAMEWORK = "node_modules/@observablehq/framework/dist";

/** Framework's own command. */
export const frameworkCommand = `${FRAMEWORK}/bin/observable.js`;

/** One of Framework's modules. The package exports none of them, and has no types. */
export const frameworkModule = (name: string) => import(pathToFileURL(resolve(FRAMEWORK, `${name}.js`)).href);
