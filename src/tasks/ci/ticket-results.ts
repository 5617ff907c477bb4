import fs from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { UserError } from "../../core/errors.ts";
import { SourceFile } from "../../core/text/source-file.ts";
import { quote } from "../../core/words.ts";
import { readInput } from "../files.ts";
import { confined, type CiContext } from "./context.ts";

/** Git usually ignores reports, so the disk is searched and not the repository. */
function filesUnder(root: string, folder: string): string[] {
  return fs.readdirSync(path.resolve(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const name = path.posix.join(folder, entry.name);
    if (!entry.isDirectory()) return entry.isFile() ? name : [];
    return entry.name === ".git" || entry.name === "node_modules" ? [] : filesUnder(root, name);
  });
}

function namesFor({ job, workspace: { cwd } }: CiContext, entry: string): string[] {
  const { base, isGlob } = picomatch.scan(entry);
  const found = fs.statSync(confined(job, cwd, base), { throwIfNoEntry: false });
  if (found?.isFile() && !isGlob) return [entry];
  const matches = isGlob
    ? picomatch(path.posix.normalize(entry), { dot: true })
    : (name: string) => name.endsWith(".xml");
  const names = found?.isDirectory() ? filesUnder(cwd, base).filter((name) => matches(name)) : [];
  if (names.length > 0) return names.sort();
  throw new UserError(
    `${quote(entry)} in \`results\` matches no file. Run the tests, or fetch their reports, before this step.`,
  );
}

/** The JUnit reports that the input `results` names by file, folder or pattern. */
export function reportsOf(context: CiContext): SourceFile[] {
  const entries = context.inputs.results.map((entry) => entry.trim()).filter(Boolean);
  const names = new Set(entries.flatMap((entry) => namesFor(context, entry)));
  return [...names].map((name) => new SourceFile(name, readInput(confined(context.job, context.workspace.cwd, name))));
}
