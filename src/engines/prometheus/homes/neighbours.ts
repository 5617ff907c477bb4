import { posix } from "node:path";
import picomatch from "picomatch";
import type { LintContext } from "../../../core/lint/linter.ts";
import { resolveInRepo, tryRead, type RepoView } from "../../../core/repo-view.ts";
import type { SourceFile } from "../../../core/text/source-file.ts";
import { itemsAt, textAt, valueAt, type YamlNode } from "../../../core/yaml/nodes.ts";
import { parseYaml } from "../../../core/yaml/parse.ts";
import { stringOf } from "../values/scalars.ts";
import type { Home } from "./find.ts";
import { parseFirstDocument } from "./first-document.ts";

const CONTAINER_FOLDER = "/etc/prometheus/";

/**
 * The repository's files that a path in a config names. A path under the folder where images keep the config is
 * taken to lie beside it here too, which is only a guess.
 */
export function filesNamedBy(pattern: string, config: string, view: RepoView): { paths: string[]; guessed: boolean } {
  const guessed = pattern.startsWith(CONTAINER_FOLDER);
  const path = resolveInRepo(posix.dirname(config), guessed ? pattern.slice(CONTAINER_FOLDER.length) : pattern);
  if (path === undefined || pattern === "") return { paths: [], guessed };
  if (!/[*?[]/.test(pattern)) return { paths: view.has(path) ? [path] : [], guessed };
  const [folder, name] = [posix.dirname(path), posix.basename(path).replace(/\*+/g, "*")];
  // picomatch backtracks, so a pattern of many stars is not tried.
  if (!view.hasFolder(folder) || name.split("*").length > 5) return { paths: [], guessed };
  const matches = picomatch(name, { dot: true, nobrace: true, noextglob: true, nonegate: true });
  return {
    paths: view.paths().filter((each) => posix.dirname(each) === folder && matches(posix.basename(each))),
    guessed,
  };
}

/** The files in the folder of `path` and in those above it, nearest first. */
export function filesAbove(path: string, name: RegExp, view: RepoView): SourceFile[] {
  const isAbove = (other: string) => path.startsWith(other.slice(0, other.lastIndexOf("/") + 1));
  return view
    .paths()
    .filter((other) => other !== path && isAbove(other) && name.test(posix.basename(other)))
    .sort((a, b) => b.lastIndexOf("/") - a.lastIndexOf("/"))
    .flatMap((other) => tryRead(view, other) ?? []);
}

/** The config whose `scrape_config_files` names this file. */
export function includerOf(file: SourceFile, view: RepoView): YamlNode | undefined {
  for (const other of filesAbove(file.path, /\.ya?ml$/i, view)) {
    if (!other.text.includes("scrape_config_files")) continue;
    const { root } = parseFirstDocument(other.text);
    const named = itemsAt(root, "scrape_config_files").flatMap(
      (item) => filesNamedBy(stringOf(item), other.path, view).paths,
    );
    if (named.includes(file.path)) return root;
  }
  return undefined;
}

/** Whether an operator's resource takes this entry of a Secret as its list of further jobs. */
export function isTakenAsJobs({ secret }: Home, file: SourceFile, context: LintContext): boolean {
  if (!secret) return false;
  const others = context.known().filter(({ kind, path }) => kind === "prometheus" && path !== file.path);
  return [file, ...others.flatMap(({ path }) => tryRead(context.view, path) ?? [])].some(({ text }) => {
    const parsed = text.includes("additionalScrapeConfigs") ? parseYaml(text) : undefined;
    if (!parsed || parsed.error) return false;
    return parsed.documents.some((document) => {
      const reference = valueAt(document, "spec", "additionalScrapeConfigs");
      return textAt(reference, "name") === secret.name && textAt(reference, "key") === secret.key;
    });
  });
}
