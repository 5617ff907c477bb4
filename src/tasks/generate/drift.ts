import { UserError } from "../../core/errors.ts";
import type { Gate } from "../../core/gate.ts";
import { count, quote } from "../../core/words.ts";
import { isInside } from "../../repo/root.ts";
import type { Settings } from "../../repo/settings/model.ts";
import type { Workspace } from "../workspace.ts";
import { listedFiles, tryStandings, type Listed } from "./listed.ts";
import type { Standing } from "./write.ts";

const blocker = (name: string, evidence: string, action: string): Gate => ({
  id: "generated-file",
  title: `Generated file ${name}`,
  status: "blocker",
  evidence,
  action,
});

function gateFor({ name, state }: Standing, { spec }: Listed): Gate[] {
  const source = quote(typeof spec === "string" ? spec : spec.path);
  const run = "Run `shipgate generate --force` and commit the result";
  if (state === "same") return [];
  if (state === "missing")
    return [blocker(name, `${quote(name)} is listed as generated, and does not exist.`, `${run}.`)];
  const action = `${run}, after moving any edit to keep into the spec. \`shipgate generate --check\` shows the difference.`;
  return [blocker(name, `${quote(name)} has drifted from what ${source} gives.`, action)];
}

/** The base's settings say which files are held, but a change may bring new options together with the new file. */
async function withOwnOptions(listed: readonly Listed[], workspace: Workspace): Promise<readonly Listed[]> {
  try {
    const own = new Map(listedFiles(await workspace.settings()).map((entry) => [entry.output, entry]));
    return listed.map((entry) => own.get(entry.output) ?? entry);
  } catch (error) {
    if (error instanceof UserError) return listed;
    throw error;
  }
}

/** @param folders The folders that the run searches. */
export async function driftGates(
  workspace: Workspace,
  settings: Settings,
  folders: readonly string[],
  isFromBase: boolean,
): Promise<Gate[]> {
  const all = listedFiles(settings);
  const listed = (isFromBase ? await withOwnOptions(all, workspace) : all).filter(({ output }) =>
    folders.some((folder) => isInside(folder, output)),
  );
  const gates: Gate[] = [];
  for (const entry of listed) {
    const standings = await tryStandings(entry, workspace.tree);
    if (typeof standings === "string")
      gates.push(blocker(entry.output, standings, "Mend it, or its entry under `generated`."));
    else gates.push(...standings.flatMap((standing) => gateFor(standing, entry)));
  }
  if (gates.length > 0 || listed.length === 0) return gates;
  const evidence = `${count(listed.length, "generated file is", "generated files are")} up to date.`;
  return [{ id: "generated-file", title: "Generated files", status: "ready", evidence, action: "" }];
}
