import {execFileSync} from "node:child_process";
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {pathToFileURL} from "node:url";
import {strFromU8, strToU8, unzipSync, zipSync} from "fflate";
import {open, placeOf} from "../report/workbook/agreement.js";

/** The workbook with numbers typed into cells, by name or by address, and with no cached value to fall back on. */
export function edited(bytes, inputs = {}) {
  const book = open(bytes, []);
  const files = unzipSync(bytes);
  const change = (path, edit) => (files[path] = strToU8(edit(strFromU8(files[path]))));
  for (const [name, value] of Object.entries(inputs)) {
    const [sheet, address] = name.includes("!") ? name.split("!") : placeOf(book, name);
    const cell = new RegExp(`(<c r="${address}"[^>]*>).*?</c>`);
    change(`xl/worksheets/sheet${book.SheetNames.indexOf(sheet) + 1}.xml`, (xml) =>
      xml.replace(cell, `$1<v>${value}</v></c>`)
    );
  }
  for (const path of Object.keys(files)) change(path, (xml) => xml.replace(/<\/f><v>[^<]*<\/v>/g, "</f>"));
  return zipSync(files, {level: 1});
}

/** Has LibreOffice open each workbook, calculate it and save it. One run with a profile of its own does them all. */
export function recalculated(workbooks) {
  const folder = mkdtempSync(join(tmpdir(), "workbooks-"));
  try {
    const names = workbooks.map((_, k) => `${k}.xlsx`);
    names.forEach((name, k) => writeFileSync(join(folder, name), workbooks[k]));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    execFileSync("soffice", [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", ...names], {
      cwd: folder,
      stdio: "pipe",
      timeout: 540_000
    });
    return names.map((name) => readFileSync(join(folder, "out", name)));
  } finally {
    rmSync(folder, {recursive: true, force: true});
  }
}
