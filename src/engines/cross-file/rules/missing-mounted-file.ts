import { posix } from "node:path";
import { mountsOf, type Mount } from "../../../core/compose/services.ts";
import type { Problem } from "../../../core/lint/rule.ts";
import { didYouMean, nearest } from "../../../core/nearest.ts";
import { isInside, resolveInRepo } from "../../../core/repo-view.ts";
import { quote } from "../../../core/words.ts";
import { valueAt } from "../../../core/yaml/nodes.ts";
import { matchLengths } from "../../dockerfile/syntax/patterns.ts";
import type { Runner } from "../../prometheus/homes/compose.ts";
import { STACK } from "../examples.ts";
import type { Repository } from "../model/repository.ts";
import type { Written } from "../model/types.ts";
import type { CrossFileRule } from "../rule.ts";

type Fault = Pick<Problem, "message" | "suggestion">;

const MAX_PATH = 300;
const isPattern = (path: string) => /[*?]/.test(path);
const fits = (name: string, pattern: string) => matchLengths(name, pattern).includes(name.length);

function matching(pattern: string, { files }: Repository): string[] {
  return files.neighbours(pattern).filter((name) => fits(name, posix.basename(pattern)));
}

/** No mount reaches the path. A pattern that would match nothing here either is a place kept for later. */
function unmounted(
  text: string,
  inside: string,
  { service }: Runner,
  config: string,
  repository: Repository,
): Fault | undefined {
  const beside = resolveInRepo(posix.dirname(config), text.replace(/^\/etc\/prometheus\//, ""));
  if (isPattern(text) && (!beside || matching(beside, repository).length === 0)) return undefined;
  return {
    message: `${quote(text)} is not in the container: ${quote(service.compose.file.path)} mounts nothing at ${quote(inside)}.`,
    suggestion: `Mount it in the service ${quote(service.name)}, or remove this entry.`,
  };
}

/** The mount leads to a path of the repository, where there is nothing. */
function absent(text: string, path: string, { service }: Runner, repository: Repository): Fault | undefined {
  const name = posix.basename(path);
  const neighbours = repository.files.neighbours(path);
  const where = `where ${quote(service.compose.file.path)} has the container look`;
  if (!isPattern(path)) {
    if (!repository.files.isMissing(path) || repository.files.mayBeMadeByHand(path, service.compose.folder))
      return undefined;
    const guess = nearest(name, neighbours) ? didYouMean(name, neighbours) : "";
    return {
      message: `${quote(text)} is not at ${quote(path)}, ${where}.`,
      suggestion: guess || "Add the file, or remove this entry.",
    };
  }
  // A pattern may match nothing yet, unless it only spells the extension the other way.
  const respelt = path.replace(/\.ya?ml$/, (extension) => (extension === ".yml" ? ".yaml" : ".yml"));
  if (matching(path, repository).length > 0 || matching(respelt, repository).length === 0) return undefined;
  return {
    message: `${quote(text)} matches nothing in ${quote(posix.dirname(path))}, ${where}.`,
    suggestion: `The files there end in ${quote(posix.extname(respelt))}.`,
  };
}

function faultOf({ text, file }: Written, runner: Runner, repository: Repository): Fault | undefined {
  const { service: own, project, mountedAs } = runner;
  const entries = project.filter(({ name }) => name === own.name);
  const addsFiles = entries.some(({ node }) =>
    ["build", "entrypoint", "volumes_from", "extends"].some((key) => valueAt(node, key)),
  );
  if (
    !mountedAs ||
    addsFiles ||
    text === "" ||
    text.length > MAX_PATH ||
    /[$[\\{]/.test(text) ||
    isPattern(posix.dirname(text))
  )
    return undefined;
  const inside = posix.resolve(posix.dirname(mountedAs), text);
  const mounts = entries.flatMap(mountsOf);
  const isOwnMount = ({ target }: Mount) =>
    posix.dirname(target) === posix.dirname(inside) && fits(posix.basename(target), posix.basename(inside));
  if (mounts.some(({ target }) => target.includes("$")) || (isPattern(text) && mounts.some(isOwnMount)))
    return undefined;
  const reaching = mounts
    .filter(({ target }) => isInside(target, inside))
    .sort((a, b) => b.target.length - a.target.length);
  if (reaching.length === 0) return unmounted(text, inside, runner, file.path, repository);

  const writable = project
    .filter(({ name }) => name !== own.name)
    .flatMap(mountsOf)
    .filter(({ readOnly }) => !readOnly);
  const deepest = reaching.filter(({ target }) => target === reaching[0]!.target);
  // A file that mounts something else in the config's own place runs another config.
  const withConfig = deepest.filter(({ node }) => node === runner.at);
  const faults = (withConfig.length > 0 ? withConfig : deepest).map((mount) => {
    const path = mount.source && posix.join(mount.source, inside.slice(mount.target.length));
    // Another service may write it, as a discovery sidecar does.
    if (!path || writable.some(({ source }) => source !== undefined && source !== "." && isInside(source, path)))
      return undefined;
    return absent(text, path, runner, repository);
  });
  return faults.every(Boolean) ? faults[0] : undefined;
}

export const missingMountedFile: CrossFileRule = {
  name: "cross-file/missing-mounted-file",
  severity: "warning",
  summary: "A config that Compose mounts names a rule file or a target file that the container will not have.",
  reason: "Prometheus starts without it, so its alerts never fire or its targets are never scraped.",
  examples: {
    path: "monitoring/prometheus.yml",
    files: { ...STACK, "monitoring/alerts.yml": "groups: []\n" },
    bad: "rule_files:\n  - alert.yml\nscrape_configs: []\n",
    good: "rule_files:\n  - alerts.yml\nscrape_configs: []\n",
  },
  check(repository, report) {
    for (const { config, runners } of repository.deployments()) {
      for (const named of [...config.ruleFiles, ...config.jobs.flatMap(({ targetFiles }) => targetFiles)]) {
        for (const runner of runners) {
          const fault = faultOf(named, runner, repository);
          if (!fault) continue;
          const related = [
            { file: runner.service.compose.file, at: runner.at, message: "The config is mounted here." },
          ];
          report({ file: named.file, at: named.at, ...fault, related });
          break;
        }
      }
    }
  },
};
