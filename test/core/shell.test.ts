import { expect, test } from "vitest";
import { Arguments } from "../../src/core/shell/arguments.ts";
import { parseShell } from "../../src/core/shell/parse.ts";

const names = (text) => parseShell(text).commands.map(({ name }) => name);

test.each([
  ["sudo -u app env A=1 /usr/bin/make all", ["make"]],
  ["a | xargs -n 1 b", ["a", "b"]],
  ["if a; then (b); fi; echo $(c)", ["a", "b", "echo", "c"]],
  ["bash -euo pipefail -c 'a && b'", ["bash", "a", "b"]],
  ["sh <<E\na\nE\ncat <<E\nb\nE", ["sh", "a", "cat"]],
  ["command -v git", ["command"]],
])("finds the commands of %j", (text, expected) => expect(names(text)).toEqual(expected));

test("places what is inside another shell's script", () => {
  const { commands } = parseShell("sh -c 'a; make'", (start, end) => ({ start: start + 100, end: end + 100 }));
  expect(commands.at(-1)).toMatchObject({ start: 110, end: 114, isolated: true });
});

test("gives the first syntax error, and none for a script that is only too deep", () => {
  expect(parseShell("a; ; b").error).toMatchObject({ start: 3 });
  expect(parseShell(`${"$(".repeat(5000)}a`)).toMatchObject({ tooDeep: true, error: undefined });
});

test("reads options as getopt does", () => {
  const given = new Arguments(parseShell("a -qyo x one --to=y -- -z").commands[0].args, ["-o"]);
  expect(given.options.map(({ name, value }) => [name, value])).toEqual([
    ["-q", undefined],
    ["-y", undefined],
    ["-o", "x"],
    ["--to", "y"],
  ]);
  expect(given.operands.map(({ value }) => value)).toEqual(["one", "-z"]);
});
