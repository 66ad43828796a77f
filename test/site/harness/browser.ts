import {execFileSync} from "node:child_process";
import {existsSync, readFileSync} from "node:fs";
import {delimiter, join} from "node:path";
import {chromium} from "playwright-core";

const COMMANDS = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "microsoft-edge"];
const MAC_APPS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_PROGRAMS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

/** The browser that CHROME_PATH names, or else any Chrome, Chromium or Edge on this machine. */
export function findBrowser(env = process.env): string | undefined {
  if (env.CHROME_PATH) {
    if (!existsSync(env.CHROME_PATH)) throw new Error(`CHROME_PATH is ${env.CHROME_PATH}, but there is no such file.`);
    return env.CHROME_PATH;
  }
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  const programFolders = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA];
  return [
    ...COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...programFolders.flatMap((folder) => (folder ? WINDOWS_PROGRAMS.map((program) => join(folder, program)) : [])),
    chromium.executablePath()
  ].find((path) => existsSync(path));
}

/** Finds a browser, and installs one where there is none. */
export function ensureBrowser(): string {
  const found = findBrowser();
  if (found) return found;
  if (process.getuid?.() === 0 && isDebian()) {
    console.log("No Chrome, Chromium or Edge was found. Installing Chromium with apt.");
    run("apt-get", "update", "-qq");
    run("apt-get", "install", "-y", "-qq", "--no-install-recommends", "chromium", "fonts-liberation");
  } else {
    console.log("No Chrome, Chromium or Edge was found. Downloading Playwright's Chromium.");
    run(process.execPath, "node_modules/playwright-core/cli.js", "install", "--no-shell", "chromium");
  }
  const installed = findBrowser();
  if (!installed)
    throw new Error("No browser could be installed. Install Chrome, Chromium or Edge, or set CHROME_PATH.");
  return installed;
}

const FEATURES_OFF = [
  // Each window would load its address bar's menus as two more pages, which costs as much as the page under test.
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,SpareRendererForSitePerProcess",
  // This list replaces Playwright's, which turns off the browser's own requests and what disturbs a driven page.
  "AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch,Translate",
  "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable",
  "PaintHolding,SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning,AvoidCorsURLLoaderRestartOnRedirect",
  "TcpPortRandomizationWin,msForceBrowserSignIn,msEdgeUpdateLaunchServicesPreferredVersion"
];

export function launchBrowser(executablePath: string) {
  const args = ["--disable-gpu", "--disable-quic", `--disable-features=${FEATURES_OFF.join()}`];
  return chromium.launch({executablePath, args});
}

/** Debian itself: Ubuntu's package of the same name only points to a snap. */
function isDebian(): boolean {
  return existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));
}

function run(command: string, ...args: string[]): void {
  execFileSync(command, args, {stdio: "inherit", env: {...process.env, DEBIAN_FRONTEND: "noninteractive"}});
}
