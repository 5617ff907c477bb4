import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // Most tests wait for a process, so no core need be kept free.
    maxWorkers: "100%",
    globalSetup: "test/support/setup.ts",
    // Loading the source afresh for each file would take a fifth of the run.
    isolate: false,
    restoreMocks: true,
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: "main", include: ["test/**/*.test.ts"], exclude: ["test/oracles/**"] } },
      {
        extends: true,
        test: { name: "oracles", include: ["test/oracles/**/*.test.ts"], testTimeout: 240_000 },
      },
    ],
  },
});
