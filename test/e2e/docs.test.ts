import fs from "node:fs";
import path from "node:path";
import { load, loadAll } from "js-yaml";
import { describe, expect, test } from "vitest";
import { SETTINGS_OPTIONS } from "../../src/core/settings-options.ts";
import { checkJson, ROOT, run } from "../support/bundle.ts";
import { manualProject } from "../support/manual-project.ts";
import { readText, scratch } from "../support/repository.ts";

const PAGES = [
  "README.md",
  "gitlab-component/README.md",
  ...fs.readdirSync(path.join(ROOT, "docs"), { recursive: true, encoding: "utf8" }).map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md"));
const FENCED = /^```(\w*)\n([^]*?)^```$/gm;

const blocksOf = (page, ...languages) =>
  [...readText(ROOT, page).matchAll(FENCED)].filter(([, language]) => languages.includes(language)).map((m) => m[2]);

/** A block that opens with `# NAME` is that file, and `# NAME, for: COMMAND` says what reads it. */
const captionOf = (block) => /^(?:#|<!--) ([\w./-]*\.\w+)(?:, for: (.*?))?(?: -->)?$/m.exec(block.split("\n")[0]);

function shell(cwd, line) {
  const script = `shipgate() { "$NODE" "$CLI" "$@"; }\n${line.replace(/^node dist\/cli\.js/, "shipgate")}`;
  return run("bash", ["-c", script], { cwd, env: { NODE: process.execPath, CLI: path.join(ROOT, "dist/cli.js") } });
}

function expectKnownInputs(block) {
  const data = load(block);
  const steps = [data, ...Object.values(data.jobs ?? {})].flatMap((job) =>
    Array.isArray(job) ? job : (job.steps ?? []),
  );
  const { inputs } = load(readText(ROOT, "action.yml"));
  const uses = [
    ...steps.filter((step) => step.uses?.includes("/shipgate@")).map((step) => [step.with, inputs]),
    ...(data.include ?? []).map(({ component, inputs: given }) => {
      const [header] = loadAll(readText(ROOT, `templates/${/([\w-]+)@/.exec(component)![1]}.yml`));
      return [given, header.spec.inputs];
    }),
  ];
  expect(uses).not.toEqual([]);
  for (const [given = {}, known] of uses) expect(Object.keys(given).filter((name) => !(name in known))).toEqual([]);
}

async function expectClean(files, ...args) {
  const report = await checkJson(scratch(files), ...args);
  expect(report.files).not.toEqual([]);
  expect(report.findings.filter(({ severity }) => severity !== "info")).toEqual([]);
}

// The rules' own examples are run by the engines' tests.
describe.each(PAGES.filter((page) => !page.startsWith("docs/rules/")))("%s", (page) => {
  const shown = blocksOf(page, "yaml", "json", "markdown", "dockerfile");
  const named = Object.fromEntries(shown.flatMap((block) => (captionOf(block) ? [[captionOf(block)![1], block]] : [])));
  const commands = [
    ...blocksOf(page, "sh").flatMap((block) => block.replaceAll("\\\n", " ").split("\n")),
    ...shown.map((block) => captionOf(block)?.[2] ?? ""),
  ].filter((line) => /^(shipgate|node dist\/cli\.js) /.test(line));

  test("ends each block that it opens", () => expect(readText(ROOT, page).replace(FENCED, "")).not.toMatch(/^```/m));

  test.each(commands)("runs: %s", async (line) => {
    const { status, stdout, stderr } = await shell(manualProject(named, line), line);
    expect([0, 1], stderr).toContain(status);
    expect(stdout + stderr).not.toBe("");
    if (/ (generate|release-notes) /.test(line) && !line.includes("--check")) expect(status, stderr).toBe(0);
  });

  test.each(blocksOf(page, "yaml", "dockerfile").filter((block) => !captionOf(block)?.[2]))(
    "holds: %j",
    async (block) => {
      if (/\/shipgate@|component:/.test(block)) return expectKnownInputs(block);
      if (/^FROM /m.test(block)) return expectClean({ Dockerfile: block });
      if (block.includes("job_name:")) return expectClean({ "jobs.yml": block }, "--kind", "prometheus", "jobs.yml");
      const data = load(block);
      if (data.repos) {
        const hooks = load(readText(ROOT, ".pre-commit-hooks.yaml"));
        return expect(hooks).toMatchObject(data.repos[0].hooks);
      }
      const isRead = commands.some((line) => line.includes(captionOf(block)?.[1] ?? "\0"));
      if (isRead) return expect(data).toBeTypeOf("object");
      expect(Object.keys(SETTINGS_OPTIONS)).toEqual(expect.arrayContaining(Object.keys(data)));
      const { status, stderr } = await shell(manualProject({ ...named, ".shipgate.yml": block }), "shipgate check");
      expect([0, 1], stderr).toContain(status);
    },
  );
});

test.each(PAGES)("every link of %s leads somewhere", (page) => {
  const prose = (name) => readText(ROOT, name).replace(FENCED, "");
  const anchorsOf = (name) =>
    [...prose(name).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const links = [
    ...prose(page)
      .replace(/`[^`\n]*`/g, "")
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
  ];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? path.join(path.dirname(page), file) : page;
    return !fs.existsSync(path.join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
