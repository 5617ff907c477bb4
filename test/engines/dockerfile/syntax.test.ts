import { describe, expect, test } from "vitest";
import { expand } from "../../../src/engines/dockerfile/syntax/expand.ts";
import { parseDockerfile } from "../../../src/engines/dockerfile/syntax/parse.ts";
import { errorsOf, found } from "./support.ts";

const read = (text) =>
  parseDockerfile(text).instructions.map(({ keyword, args }) => [keyword, ...args.map((arg) => arg.text)].join("|"));

test.each([
  ["blanks after the escape", "RUN a \\ \t\n b", ["RUN|a  b"]],
  ["two escapes", "RUN a \\\\\nUSER b", ["RUN|a \\\\", "USER|b"]],
  ["a split keyword", "RU\\\nN a", ["RUN|a"]],
  ["comments and blank lines inside", "RUN a \\\n # c\n\n b", ["RUN|a  b"]],
  ["a continuation at the end", "RUN a \\", ["RUN|a"]],
  ["the backtick", "# escape=`\nCOPY a C:\\\nRUN b `\nc", ["COPY|a|C:\\", "RUN|b c"]],
  ["a directive after an unknown one", "# a=b\n# escape=`\nRUN b `\nUSER c", ["RUN|b `", "USER|c"]],
  ["JSON", 'CMD ["a b", "\\u0063"]', ["CMD|a b|c"]],
  ["broken JSON", "CMD ['a']", ["CMD|['a']"]],
  ["flags up to a bare --", "COPY --link -- --a b", ["COPY|--a|b"]],
  ["two heredocs", "COPY <<A <<-B /\nRUN x\nA\n\tB\nUSER u", ["COPY|<<A|<<-B|/", "USER|u"]],
  ["a heredoc after a blank or a number", "RUN a << A 3<<'B'\nA\nB\nUSER u", ["RUN|a << A 3<<'B'", "USER|u"]],
  ["what is no heredoc", 'RUN a<<A "<<B" <<<C\nCMD <<D', ['RUN|a<<A "<<B" <<<C', "CMD|<<D"]],
])("reads %s", (_, text, instructions) => expect(read(text)).toEqual(instructions));

test.each([
  ["ENV A", "syntax-error"],
  ["ENV A=1 B", "syntax-error"],
  ["ARG =1", "syntax-error"],
  ["COPY a", "syntax-error"],
  ["FROM a # b", "syntax-error"],
  ["FROM a:1 AS 1st", "syntax-error"],
  ["SHELL bash -c", "syntax-error"],
  ['CMD ["a", 1]', "syntax-error"],
  ["HEALTHCHECK curl x", "syntax-error"],
  ["RUN <<-A\n  A", "syntax-error"],
  ["  && a\n  && b", "syntax-error"],
  [`RUN ${"a".repeat(66_000)}`, "syntax-error"],
  ["COPY --form=a b c", "invalid-flag"],
  ["COPY --link --link b c", "invalid-flag"],
  ["COPY --chmod=999 b c", "invalid-flag"],
  ["HEALTHCHECK --interval=30 CMD a", "invalid-flag"],
  ["RUN --mount=type=cache a", "invalid-mount"],
  ["COPY --from=$A b c", "wrong-stage-reference"],
  ["COPY --from=3 b c", "wrong-stage-reference"],
  ["COPY --from=next b c\nFROM a:1 AS next", "wrong-stage-reference"],
  ['COPY "a b" c', "invalid-expansion"],
  ["EXPOSE 80, 443", "invalid-port"],
  ["FROM a:$TAG", "undefined-from-arg"],
  ["RUN a && && b", "shell-syntax"],
  ["RUN echo $(a &&)", "shell-syntax"],
])("refuses, once, case %#", (text, rule) =>
  expect(errorsOf(`FROM debian:12\n${text}\n`)).toEqual([`2 dockerfile/${rule}`]),
);

test.each([
  "COPY --timestamp=0 a b",
  "RUN --mount=type=image,target=/a,lazy=true a",
  "RUN --mount=type=secret,id=a,env=A,required --network=none a",
  "ARG MODE=755\nCOPY --chmod=$MODE a b",
  "HEALTHCHECK --interval=1m30s --retries=3 CMD a",
  "ARG PORT\nEXPOSE $PORT 1-2/UDP",
  "STOPSIGNAL RTMIN+3",
  "RUN <<EOF\n#!/usr/bin/env python3\nprint('(')\nEOF",
  "RUN python3 <<EOF\nif (a):\nEOF",
  'SHELL ["pwsh", "-c"]\nRUN if ($a) { b }',
  "FROM mcr.microsoft.com/windows/nanoserver:ltsc2022\nRUN if exist a (b)",
  "FROM example.com/base:1\nWORKDIR C:/app\nRUN if exist a (b)",
  `RUN ${"(".repeat(3000)}`,
])("accepts case %#", (text) => expect(errorsOf(`FROM debian:12\n${text}\n`)).toEqual([]));

test("refuses a file past either limit", () => {
  expect(found("DL9999", `FROM a:1\n${"\n".repeat(9999)}`)).toEqual([]);
  expect(found("DL9999", `FROM a:1\n${`#${"a".repeat(999)}\n`.repeat(1100)}`)).toHaveLength(1);
});

describe("expansion", () => {
  const values = new Map([
    ["V", "1.20.3"],
    ["E", ""],
  ]);
  const run = (text) =>
    expand(text, "\\", (name) => (values.has(name) ? { value: values.get(name), known: true } : undefined));

  test.each([
    ["\"$V\"-'$V'-\\$V", "1.20.3-$V-$V"],
    ["${E:-a}${E-b}${V:+c}${N+d}${N:-${V}}", "ac1.20.3"],
    ["${V%.*} ${V%%.*} ${V#*.} ${V##*.}", "1.20 1 20.3 3"],
    ["${V/./_} ${V//./_}", "1_20.3 1_20_3"],
  ])("%s", (text, value) => expect(run(text)).toMatchObject({ value, known: true }));

  test("an unset variable is unknown", () => expect(run("a$N")).toMatchObject({ value: "a", known: false }));
  test.each(["${V:0:1}", "${V^^}", "${V", "${}", "'a"])("%s is refused", (text) =>
    expect(run(text).error).toBeTruthy(),
  );
});
