import { posix } from "node:path";
import { didYouMean, nearest } from "../../../core/nearest.ts";
import { compileRe2 } from "../../../core/re2.ts";
import { isInside, resolveInRepo, type RepoView } from "../../../core/repo-view.ts";
import { listOf, quote } from "../../../core/words.ts";
import { INCLUDE_KINDS } from "../keywords/include.ts";
import type { Faults } from "./faults.ts";
import type { Call } from "./inputs.ts";
import { contentOf, flatten, get, isScalar, textOf, type Scalar, type Value } from "./values.ts";

const OWN_COMPONENT =
  /^\$\{?CI_SERVER_(?:FQDN|HOST)\}?\/\$\{?CI_PROJECT_PATH\}?\/([\w.-]+)@\$\{?CI_COMMIT_(?:SHA|REF_NAME)\}?$/;
const isYaml = (path: string) => /.\.ya?ml$/i.test(path);

/** One file that an `include` asks for. With no `path` it cannot be read, and `unread` names it unless it is a fault. */
export interface Target extends Call {
  path?: string;
  unread?: string;
  /** The content of its `rules`. */
  condition?: string;
}

export interface Surroundings {
  view: RepoView;
  faults: Faults;
  /** Where local paths may start, in order: the root, and before it the folder of a pipeline that is kept below it. */
  folders: readonly string[];
  /** Files that are included already, which a wildcard leaves out. */
  seen: ReadonlySet<string>;
  /** The file is checked without the pipeline that uses it. */
  alone: boolean;
}

type Found = Pick<Target, "path" | "unread">[];

function matchWildcard(patterns: readonly string[], { view, seen }: Surroundings): Found {
  for (const pattern of patterns) {
    const source = pattern.replace(/\*\*|[^\w/]/gu, (part) =>
      part === "**" ? ".*" : part === "*" ? "[^/]*" : `\\x{${part.codePointAt(0)!.toString(16)}}`,
    );
    const { regex } = compileRe2(`^${source}$`);
    const start = pattern.slice(0, pattern.indexOf("*"));
    const paths = view.paths().filter((path) => path.startsWith(start) && regex?.test(path));
    if (paths.length > 0) return paths.filter((path) => !seen.has(path)).map((path) => ({ path }));
  }
  return [];
}

function adviceForMissing(location: Scalar, path: string, view: RepoView): string {
  const beside = resolveInRepo(posix.dirname(location.file.path), path);
  if (beside !== undefined && view.has(beside)) return `Paths start at the repository's root: write ${quote(beside)}.`;
  const guess = nearest(path, view.paths().filter(isYaml));
  return guess === undefined ? "Add the file, or remove the include." : `Did you mean ${quote(guess)}?`;
}

function findLocal(location: Scalar, rules: Value | undefined, around: Surroundings): Found {
  const { view, faults, folders, alone } = around;
  if (location.vague || location.text.includes("$")) return [{ unread: location.text }];
  const path = location.text.replace(/^\/+/, "");
  const candidates = folders.flatMap((folder) => resolveInRepo(folder, path) ?? []);
  const isWildcard = path.includes("*");
  const found = isWildcard ? matchWildcard(candidates, around) : [{ path: candidates.find((each) => view.has(each)) }];
  const other = isWildcard ? found.find((each) => !isYaml(each.path!))?.path : isYaml(path) ? undefined : path;
  if (other !== undefined) {
    const message = `The included file ${quote(other)} does not end in \`.yml\` or \`.yaml\`.`;
    faults.add("invalid-include", location, message, "Include only files that have one of these endings.");
    return [{}];
  }
  if (isWildcard || found[0]!.path !== undefined) return found;
  if (flatten(rules).some((rule) => get(rule, "exists"))) return [];
  // A pipeline below the root that names a folder which is not here was written for another repository.
  const hasFolder = (file: string) =>
    !path.includes("/") || view.paths().some((each) => isInside(posix.dirname(file), each));
  const isForeign = folders.length > 1 && !candidates.some(hasFolder);
  const message = `The included file ${quote(location.text)} does not exist${rules ? ", so the pipeline fails whenever these `rules` match" : ""}.`;
  faults.add(
    "invalid-include",
    location,
    message,
    adviceForMissing(location, path, view),
    rules || alone || isForeign ? { severity: "warning" } : {},
  );
  return [{}];
}

function findComponent(location: Scalar, { view, faults, folders }: Surroundings): Found {
  const name = OWN_COMPONENT.exec(location.text)?.[1];
  if (name === undefined) return [{ unread: location.text }];
  const paths = folders.flatMap((folder) =>
    [`${name}.yml`, `${name}/template.yml`].map((file) => posix.join(folder, "templates", file)),
  );
  const path = paths.find((each) => view.has(each));
  if (path !== undefined) return [{ path }];
  const names = view.paths().flatMap((each) => /^templates\/([^/]+?)(?:\/template)?\.yml$/.exec(each)?.[1] ?? []);
  const suggestion = didYouMean(name, names) || `Add ${quote(`templates/${name}.yml`)}.`;
  faults.add("invalid-include", location, `This project has no component ${quote(name)}.`, suggestion);
  return [{}];
}

function find(item: Value, around: Surroundings): Found {
  if (item.kind === "string")
    return /^https?:\/\//i.test(item.text) ? [{ unread: item.text }] : findLocal(item, undefined, around);
  if (item.kind !== "mapping") return [item.kind === "unknown" ? { unread: "an include that an input names" } : {}];
  const kinds = INCLUDE_KINDS.filter((kind) => get(item, kind));
  if (kinds.length !== 1) {
    const message = `An include takes exactly one of ${listOf(INCLUDE_KINDS.map(quote), "or")}, and this has ${listOf(kinds.map(quote)) || "none"}.`;
    around.faults.add(
      "invalid-include",
      item,
      message,
      "Give each file a list item of its own, with one of these keys.",
    );
    return [{}];
  }
  const location = get(item, kinds[0]!)!;
  if (location.kind !== "string") return [{}];
  if (kinds[0] === "local") return findLocal(location, get(item, "rules"), around);
  if (kinds[0] === "component") return findComponent(location, around);
  const files = kinds[0] === "project" ? flatten(get(item, "file")) : [location];
  return files.filter(isScalar).map((file) => {
    if (!isYaml(file.text) && !/[$?]/.test(file.text)) {
      const message = `The included file ${quote(file.text)} does not end in \`.yml\` or \`.yaml\`.`;
      around.faults.add("invalid-include", file, message, "Give the file's whole name.");
    }
    return { unread: file === location ? file.text : `${location.text}:${file.text}` };
  });
}

/** The files that the value of an `include` key asks for, in order. */
export function targetsOf(include: Value | undefined, around: Surroundings): Target[] {
  return flatten(include).flatMap((item) => {
    const rules = get(item, "rules");
    const canApply = flatten(rules).some((rule) => textOf(get(rule, "when")) !== "never");
    if (item.kind === "null" || (rules && !canApply)) return [];
    const place = get(item, "local") ?? get(item, "component") ?? item;
    const common = { place, inputs: get(item, "inputs"), condition: rules && contentOf(rules) };
    const found = find(item, around);
    // A `project` with no `file` is a fault, and still stands for something that we have not seen.
    return (found.length === 0 && get(item, "project") ? [{}] : found).map((each) => ({ ...common, ...each }));
  });
}
