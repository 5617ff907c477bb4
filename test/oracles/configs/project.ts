import fs from "node:fs";
import path from "node:path";
import { ROOT, run } from "../../support/bundle.ts";
import { asTexts, blockers, draft } from "../../support/generators.ts";
import { readText, scratch, writeFiles } from "../../support/repository.ts";
import { firstThatExists } from "../tools.ts";

export const CURRENT = path.join(import.meta.dirname, "current");
export const PREVIOUS = path.join(import.meta.dirname, "previous");
export { ROOT as OUR_OWN };

export const packageIn = (set, name) =>
  firstThatExists(name, ...[set, CURRENT].map((folder) => path.join(folder, "node_modules", name)));

/** Several of the tools need a newer Node.js than shipgate does. */
export const NODE = path.join(packageIn(CURRENT, "node"), "bin/node");

const manifestOf = (folder) => JSON.parse(readText(folder, "package.json"));

function link(folder, set, wanted) {
  const [name, major] = wanted.split(/(?<=.)@/);
  const source = packageIn(set, name);
  const { version } = manifestOf(source);
  if (major && !version.startsWith(`${major}.`))
    throw new Error(`The draft asks for ${wanted}, and ${version} is tested.`);
  const target = path.join(folder, "node_modules", name);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  if (!fs.existsSync(target)) fs.symlinkSync(source, target);
}

/** A tiny project with a generated config, in which only `extra` and the packages that the draft lists are installed. */
export function configured(
  name,
  spec,
  files,
  { set = CURRENT, extra = [] as string[], output = undefined as string | undefined } = {},
) {
  const all = asTexts({ "package.json": {}, ...files });
  const result = draft(name, spec, all, output);
  if (blockers(result).length > 0) throw new Error(JSON.stringify(result.gates));
  const folder = writeFiles(scratch(all), { [result.fileName]: result.text });
  // Jest's types are for the editor: no run reads them.
  const listed = result.stats.packages.filter((wanted) => !wanted.startsWith("@types/jest"));
  for (const wanted of [...listed, ...extra]) link(folder, set, wanted);

  const node = async (...args) => {
    const { status, stdout, stderr } = await run(NODE, args, { cwd: folder });
    return { status, stdout, log: stdout + stderr };
  };
  return {
    fileName: result.fileName,
    node,
    read: (file) => readText(folder, file),
    /** Runs the first command of an installed package. */
    tool(tool, ...args) {
      const home = path.join(folder, "node_modules", tool);
      const { bin } = manifestOf(home);
      return node(path.join(home, typeof bin === "string" ? bin : Object.values<string>(bin)[0]), ...args);
    },
  };
}
