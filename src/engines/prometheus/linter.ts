import { runRules, type LintContext, type Linter, type Outcome } from "../../core/lint/linter.ts";
import type { SourceFile } from "../../core/text/source-file.ts";
import { yamlSuppressions } from "../../core/yaml/suppressions.ts";
import { OPERATOR } from "./dialects.ts";
import { findHomes, type Home } from "./homes/find.ts";
import { isTakenAsJobs } from "./homes/neighbours.ts";
import { isRunByVersion2 } from "./homes/old-server.ts";
import { neverQuoted } from "./model/secrets.ts";
import { buildServer } from "./model/server.ts";
import { RULES } from "./rules/index.ts";
import { syntax, unparsedProblem } from "./rules/loading/syntax.ts";
import { NEWEST, release, type Version } from "./version.ts";

const REMOVED_IN_3 = /\bapi_version: *["']?v1\b|\bscrape_classic_histograms:/;

/** With no setting, what 3.0 removed is no error in a config that is handed to a 2.x image. */
function versionFor(file: SourceFile, { settings, view }: LintContext): Version {
  if (settings.prometheusVersion !== undefined) return release(settings.prometheusVersion);
  return REMOVED_IN_3.test(file.text) && isRunByVersion2(file, view) ? release("2") : NEWEST;
}

function check(file: SourceFile, context: LintContext): Outcome {
  const { homes, errors, skipped } = findHomes(file, context.forced);
  const isEmpty = context.forced && skipped.length === 0;
  if (homes.length + errors.length === 0 && !isEmpty) return { problems: [], skipped: skipped[0] ?? true };

  const version = versionFor(file, context);
  const asTaken = (home: Home): Home =>
    home.holds === "config" && isTakenAsJobs(home, file, context)
      ? { ...home, holds: "jobs", dialect: OPERATOR }
      : home;
  const servers = homes.map((home) => buildServer(file, asTaken(home), context.view, version));
  const parts = servers.flatMap((server) => server.parts.files);
  const unchecked = [
    ...skipped.map((reason) => `one config in it was skipped, as ${reason}`),
    ...servers.flatMap((server) => server.parts.unchecked),
  ];
  return {
    problems: [
      ...errors.map((error) => ({ ...unparsedProblem(error), rule: syntax })),
      ...servers.flatMap((server) => runRules(RULES, server, context.settings)),
    ],
    unchecked: [...new Set(unchecked)].join("; ") || undefined,
    parts: parts.map(({ path }) => path),
    suppressions: [file, ...parts].flatMap(yamlSuppressions),
    secrets: servers.flatMap(neverQuoted),
  };
}

export const prometheusLinter: Linter = { rules: RULES, examplePath: "prometheus.yml", check };
