import {execFile} from "node:child_process";
import {cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync} from "node:fs";
import {join, resolve} from "node:path";
import {pathToFileURL} from "node:url";
import {promisify} from "node:util";
import {npm} from "../../scripts/npm.js";

// npm describes this project in the environment, which an install elsewhere must not inherit.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|GIT_(DIR|INDEX|WORK))/.test(name)
  )
);
Object.assign(env, {npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false"});

export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, {cwd, env})).stdout;
  } catch (error) {
    error.message += error.stdout;
    throw error;
  }
}

export const runNpm = (cwd, ...args) => run(cwd, ...npm(...args).flat());

/** What a fresh clone would hold if the work tree were committed as it stands. */
async function copyOfProject(folder) {
  const files = await run(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0").filter(existsSync)) cpSync(file, join(folder, file));
}

/** Each makes the package available in a new folder, and gives what `npm install` should be asked for. */
export const sources = {
  async tarball(folder) {
    await copyOfProject(folder);
    symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
    const [{filename}] = JSON.parse(await runNpm(folder, "pack", "--json", "--silent"));
    return join(folder, filename);
  },
  async "git URL"(folder) {
    await copyOfProject(folder);
    const settings = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
    await run(folder, "git", "init");
    await run(folder, "git", "add", ".");
    await run(folder, "git", ...settings, "commit", "-m", "Copy the work tree");
    return `git+${pathToFileURL(folder)}`;
  }
};

export async function install(spec, folder) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({private: true, type: "module"}));
  await runNpm(folder, "install", spec);
}
