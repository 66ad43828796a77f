// Loaded before the command, to send it SIGNAL at a known moment: as it opens its second temporary file.
import fs from "node:fs";
import {syncBuiltinESMExports} from "node:module";

const {openSync} = fs;
let opened = 0;
fs.openSync = (path, ...rest) => {
  const file = openSync(path, ...rest);
  if (/\.lifecon-.*\.tmp$/.test(String(path)) && ++opened === 2) process.kill(process.pid, process.env.SIGNAL);
  return file;
};
syncBuiltinESMExports();
