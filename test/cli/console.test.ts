import { expect, onTestFinished, test, vi } from "vitest";
import fs from "node:fs";
import { progress } from "../../src/cli/console.ts";

/** What reaches stderr when work reports each of `steps`, a second apart. */
function shown(isTerminal, steps) {
  const written = [];
  const { isTTY } = process.stderr;
  process.stderr.isTTY = isTerminal;
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => {
    process.stderr.isTTY = isTTY;
    vi.useRealTimers();
  });
  vi.spyOn(fs, "fstatSync").mockReturnValue({ isCharacterDevice: () => isTerminal });
  vi.spyOn(process.stderr, "write").mockImplementation((text) => written.push(text) > 0);
  vi.spyOn(fs, "writeSync").mockImplementation((_descriptor, bytes) => written.push(String(bytes)) && bytes.length);
  const report = progress("Reading");
  for (const step of steps) {
    report(...step);
    vi.advanceTimersByTime(1000);
  }
  vi.restoreAllMocks();
  return written.map((text) => text.replace("\r\x1b[K", ""));
}

const STEPS = [[1, 4], [2, 4], [3], [4, 4]];

test("long work shows progress on a terminal, after a quiet start, and wipes it", () => {
  expect(shown(true, STEPS)).toEqual(["Reading 2 of 4", "Reading 3", ""]);
});

test("a pipe gets no progress", () => expect(shown(false, STEPS)).toEqual([]));
