import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { dockerfiles } from "../engines/dockerfile/samples.ts";
import { found, fixed, STRICT } from "../engines/dockerfile/support.ts";
import { scratch } from "../support/repository.ts";

/** tally embeds BuildKit's parser. With every rule off, it exits 0 exactly when all its files parse. */
const TALLY = fileURLToPath(new URL("node_modules/@wharflab/tally-linux-x64/bin/tally", import.meta.url));

function buildKitParses(texts) {
  if (!fs.existsSync(TALLY)) throw new Error("tally is missing: run test/oracles/install.sh");
  const names = texts.map((_, index) => path.join(String(index), "Dockerfile"));
  const cwd = scratch(Object.fromEntries(texts.map((text, index) => [names[index], text])));
  return spawnSync(TALLY, ["lint", "--slow-checks=off", "--ignore", "*", ...names], { cwd }).status === 0;
}

const parses = (text) => found("DL1000", text).length === 0;

test.each([
  "RUN a << E\nb\nE",
  "RUN a<<E\nb\nE",
  "RUN <<-E\n  E",
  'RUN echo "<<E"',
  "RUN echo $((1 << 2))",
  "RUN a \\\\\nb",
  "ENV A",
  "ENV A=1 B",
  "COPY a",
  'CMD ["a", 1]',
  "FROM a AS b:c",
  "FROM a AS b_c.d-e",
  "HEALTHCHECK CMD",
  "SHELL sh",
  "RUN",
])("BuildKit agrees on whether %j parses", (step) => {
  const text = `FROM debian:12\n${step}\n`;
  expect(parses(text)).toBe(buildKitParses([text]));
});

test("BuildKit parses what the unsafe fixes leave", () => {
  const texts = fc.sample(dockerfiles, { seed: 2, numRuns: 150 }).filter(parses);
  expect(buildKitParses(texts.map((text) => fixed(text, { ...STRICT, unsafe: true })))).toBe(true);
}, 60_000);
