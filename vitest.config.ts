import {availableParallelism} from "node:os";
import {defineConfig} from "vitest/config";

// `npm test` runs in the mode "quick", which leaves out every folder named `full` and the last three projects.
export default defineConfig(({mode}) => {
  const quick = mode === "quick";
  const leftOut = quick ? ["**/full/**"] : [];
  const projects = [
    {
      name: "unit",
      include: ["test/**/*.test.ts"],
      exclude: ["test/{site,package,real-files,libreoffice}/**", ...leftOut],
      // Files share their imports, which would otherwise take nearly as long as the tests. So none may mock a module.
      isolate: false,
      unstubEnvs: true,
      unstubGlobals: true,
      testTimeout: 90_000
    },
    {
      // The set-up builds the site, and runs only when one of these tests does.
      name: "site",
      include: ["test/site/**/*.test.ts"],
      exclude: leftOut,
      globalSetup: "test/site/harness/global-setup.ts",
      testTimeout: 600_000,
      expect: {poll: {timeout: 30_000}},
      hookTimeout: 60_000
    }
  ];
  const slow = {testTimeout: 120_000, hookTimeout: 600_000};
  const further = [
    "package",
    // Publishers' files cannot be copied into the project, so this runs only when TABLE_FILES says where they are.
    ...(process.env.TABLE_FILES ? ["real-files"] : []),
    // This needs `soffice` on the path, so it runs only when LIBREOFFICE is set, as it is by .ci/run.
    ...(process.env.LIBREOFFICE ? ["libreoffice"] : [])
  ].map((name) => ({name, include: [`test/${name}/**/*.test.ts`], ...slow}));

  return {
    test: {
      // A browser test spends much of its time waiting for frames, so even two cores can run two.
      maxWorkers: Math.max(2, availableParallelism() - 1),
      projects: [...projects, ...(quick ? [] : further)].map((test) => ({test}))
    }
  };
});
