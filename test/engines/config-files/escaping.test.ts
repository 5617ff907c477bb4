import vm from "node:vm";
import fc from "fast-check";
import { load } from "js-yaml";
import { expect, test } from "vitest";
import { parseDockerfile } from "../../../src/engines/dockerfile/syntax/parse.ts";
import { awkwardText, holds } from "../../support/awkward-text.ts";
import { blockers, draft } from "../../support/generators.ts";
import { PROJECTS } from "./projects.ts";

const oneOf = (...values) => fc.constantFrom(...values);

/** Statements as lists of words, split as `ngx_conf_read_token` does. A brace is a statement of its own. */
function nginxStatements(text) {
  const statements = [[]];
  for (const [token] of text.matchAll(
    /#.*|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|[;{}]|(?:\$\{|\\[^]|[^ \t\r\n;{])+/g,
  )) {
    if (token === ";") statements.push([]);
    else if (token === "{" || token === "}") statements.push([token], []);
    else if (/^["']/.test(token)) statements.at(-1).push(token.slice(1, -1).replace(/\\(["'\\])/g, "$1"));
    else if (!token.startsWith("#")) statements.at(-1).push(token);
  }
  return statements.filter((words) => words.length > 0);
}

const directives = (spec) => nginxStatements(draft("nginx", spec).text).map(([name]) => name);

test("no field adds an nginx directive", () => {
  const spec = { "max-body-size": "1m", "ssl-certificate": "/a", "ssl-certificate-key": "/b" };
  const allowed = directives(spec);
  holds(
    fc.property(oneOf("server-name", "proxy-pass", ...Object.keys(spec)), awkwardText, (key, text) => {
      const found = directives({ ...spec, [key]: text });
      expect(found).toEqual(allowed.filter((name) => found.includes(name)));
    }),
  );
});

test("a custom nginx directive is one statement with its value as given, or is refused", () => {
  const ours = nginxStatements(draft("nginx").text);
  holds(
    fc.property(awkwardText, awkwardText, (leading, value) => {
      const result = draft("nginx", { settings: { [`custom ${leading}`]: value } });
      const added = blockers(result).length > 0 ? [] : [["custom", ...leading.split(" ").filter(Boolean), value]];
      expect(nginxStatements(result.text)).toEqual([...ours.slice(0, -1), ...added, ["}"]]);
    }),
  );
});

/** Each line, with its continuations, must be one instruction. */
function instructionsOf({ text }) {
  const { instructions, faults } = parseDockerfile(text);
  expect([faults, instructions.flatMap(({ heredocs }) => heredocs)]).toEqual([[], []]);
  expect(instructions).toHaveLength(text.replaceAll(" \\\n", " ").split("\n").filter(Boolean).length);
  return instructions.map(({ keyword }) => keyword);
}

test("no field adds a Dockerfile instruction", () => {
  const keys = oneOf("base-image", "workdir", "command", "build-command");
  holds(
    fc.property(oneOf("node", "python", "go", "plain"), keys, awkwardText, (sample, key, text) => {
      const spec = { sample, "build-command": "make", command: "run" };
      const result = draft("dockerfile", { ...spec, [key]: text });
      const isUsed = result.ledger.rows.some(({ setting, source }) => setting === key && source === "given");
      expect(instructionsOf(result)).toEqual(
        instructionsOf(draft("dockerfile", isUsed ? spec : { ...spec, [key]: null })),
      );
    }),
  );
});

test("a custom variable or label is one instruction, or is refused", () => {
  const ours = instructionsOf(draft("dockerfile")).length;
  holds(
    fc.property(oneOf("env", "labels"), fc.oneof(oneOf("NAME"), awkwardText), awkwardText, (kind, name, value) => {
      const result = draft("dockerfile", { settings: { [kind]: { [name]: value } } });
      expect(instructionsOf(result)).toHaveLength(ours + (blockers(result).length > 0 ? 0 : 1));
    }),
  );
});

test("no text in the project's files adds a Dockerfile instruction", () => {
  const filesWith = (text) => ({
    ...PROJECTS.npm,
    ".nvmrc": text,
    Procfile: `web: ${text}`,
    "package.json": {
      main: text,
      packageManager: `npm@${text}`,
      engines: { node: text },
      scripts: { start: text.length % 2 ? `node ${text}` : undefined },
    },
  });
  const ours = instructionsOf(draft("dockerfile", {}, PROJECTS.npm));
  holds(
    fc.property(awkwardText, (text) => {
      expect(instructionsOf(draft("dockerfile", {}, filesWith(text)))).toEqual(ours);
    }),
  );
});

test("a command's quoted words come out as they went in", () => {
  const word = awkwardText.filter((text) => !/[\p{Cc}\u2028]|<</u.test(text));
  holds(
    fc.property(fc.array(word, { maxLength: 3 }), (words) => {
      const command = ["run", ...words.map((text) => `'${text.replaceAll("'", "'\\''")}'`)].join(" ");
      expect(JSON.parse(draft("dockerfile", { command }).text.split("\nCMD ")[1])).toEqual(["run", ...words]);
    }),
  );
});

const keysOf = (value, path = "") =>
  typeof value === "object" && value
    ? Object.entries(value).flatMap(([key, item]) => keysOf(item, `${path}/${key}`))
    : [path];

test("no field adds a key to a workflow, and a command stays as given", () => {
  const spec = {
    name: "CI",
    runner: "a",
    "node-version": "24",
    "build-command": "a",
    "test-command": "b",
    cron: "0 0 * * *",
    trigger: ["schedule"],
  };
  const ours = keysOf(load(draft("github-workflow", spec).text));
  holds(
    fc.property(oneOf(...Object.keys(spec).slice(0, -1)), awkwardText, (key, text) => {
      const result = draft("github-workflow", { ...spec, [key]: text });
      const workflow = load(result.text);
      expect(ours).toEqual(expect.arrayContaining(keysOf(workflow)));
      if (key === "test-command" && blockers(result).length === 0 && text.trim())
        expect(workflow.jobs.build.steps.at(-1).run).toBe(text.trim());
    }),
  );
});

const data = fc.dictionary(
  awkwardText,
  fc.oneof(awkwardText, fc.integer(), fc.boolean(), fc.array(awkwardText, { maxLength: 2 })),
  { maxKeys: 3 },
);

test.each([
  ["github-workflow", undefined, load],
  ["prettier", ".prettierrc.yaml", load],
  ["prettier", ".prettierrc.json", JSON.parse],
  [
    "prettier",
    "prettier.config.cjs",
    (text) => vm.runInThisContext(`(module) => {${text}\nreturn module.exports}`)({}),
  ],
])("custom settings of %s in %s are read back as data", (name, output, read) => {
  const ours = read(draft(name, {}, {}, output).text);
  holds(
    fc.property(data, (custom) => {
      const settings = JSON.parse(JSON.stringify(custom));
      expect(Object.entries(read(draft(name, { settings }, {}, output).text))).toEqual(
        Object.entries({ ...ours, ...settings }),
      );
    }),
  );
});

test("no value adds a CSS rule or declaration", () => {
  const punctuation = ({ text }) =>
    text.replace(/\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g, "").replace(/[^;{}"']/g, "");
  holds(
    fc.property(awkwardText, awkwardText, (value, glob) => {
      expect(punctuation(draft("tailwind", { settings: { color: { brand: value } } }))).toMatch(/^;(?:\{;\})?$/);
      expect(punctuation(draft("tailwind", { content: [glob] }))).toMatch(/^;+$/);
    }),
  );
});
