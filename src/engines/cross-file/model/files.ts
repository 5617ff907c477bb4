import { posix } from "node:path";
import { tryRead, type RepoView } from "../../../core/repo-view.ts";
import { ignoreLines, matches, partsOf, possibleContexts } from "../../dockerfile/model/build-context.ts";

const MAX_PATTERNS = 5000;
const MAX_PATTERN = 300;

const OUTPUT_FOLDER =
  /(?:^|\/)(?:_?(?:dist|build|out|output|site|artifacts?)|target|bin|obj|publish|generated|node_modules|vendor|\.next|\.output|\.git)(?:\/|$)/i;
const OUTPUT_FILE = /\.(?:jar|war|ear|whl|zip|tar|tgz|gz|xz|deb|rpm|apk|exe|dll|so|wasm)$/i;
const RECIPES = ["Makefile", "makefile", "justfile", "Taskfile.yml", "package.json", "README.md"];

/** Errs towards yes: a character class counts as any character, and a file past our limits as leaving out all. */
export function mayExclude(lines: readonly string[], path: string): boolean {
  if (lines.length > MAX_PATTERNS || [path, ...lines].some(({ length }) => length > MAX_PATTERN)) return true;
  const parts = partsOf(path);
  const last = lines.findLast((line) => {
    const pattern = line.startsWith("!") ? line.slice(1).trim() : line.replace(/\[[^\]]*\]/g, "?");
    // Docker lets `**` cross folders wherever it stands, as in `**.pem`.
    return matches(partsOf(pattern.replace(/\*\*(?=[^/])/g, "**/*")), parts);
  });
  return last !== undefined && !last.startsWith("!");
}

/** Git's pattern with no slash in it holds at any depth, where Docker's holds at the top. */
const atAnyDepth = (line: string) => (/\/./.test(line) ? line : line.replace(/^!?/, "$&**/"));

/** Answers whether a path is in the repository, or would be there by the time that it is needed. */
export class Files {
  readonly #view: RepoView;
  #listed: Set<string> | undefined;

  constructor(view: RepoView) {
    this.#view = view;
  }

  exists(path: string): boolean {
    return this.#view.has(path) || this.#view.hasFolder(path);
  }

  /** Not there, and not in a submodule, behind a link or among what git ignores, which a checkout lacks too. */
  isMissing(path: string): boolean {
    if (this.exists(path)) return false;
    const listed = (this.#listed ??= new Set(this.#view.paths()));
    const folders = possibleContexts(path);
    if ([path, ...folders].some((each) => listed.has(each))) return false;
    return !folders.some((folder) => {
      const lines = ignoreLines(this.#view, posix.join(folder, ".gitignore")).map(atAnyDepth);
      const below = folder === "." ? path : path.slice(folder.length + 1);
      return mayExclude(lines, below) || lines.some((line) => line.replace(/^\/|\/\*+$/g, "") === below);
    });
  }

  looksBuilt(path: string): boolean {
    return OUTPUT_FOLDER.test(path) || OUTPUT_FILE.test(path);
  }

  /** For a build that a person starts: its name is a build's output, or a script or a guide nearby mentions it. */
  mayBeMadeByHand(path: string, from: string): boolean {
    // A folder that is there, such as a `build` full of scripts, says nothing by its name.
    const present = possibleContexts(path).find((folder) => this.exists(folder))!;
    if (this.looksBuilt(present === "." ? path : path.slice(present.length))) return true;
    const folders = new Set([...possibleContexts(path), from]);
    const isNear = (script: string) => folders.has(posix.dirname(script).replace(/(?:^|\/)scripts?$/, "") || ".");
    const scripts = this.#view.paths().filter((each) => each.endsWith(".sh") && isNear(each));
    const name = posix.basename(path).replace(/[^\w]/g, String.raw`\$&`);
    const making = new RegExp(
      String.raw`(?:>|\b(?:cp|mv|ln|touch|mkdir|clone|curl|wget|tee|openssl|[cC]reate|[cC]opy|[gG]enerate)\b| -o| --out).{0,200}${name}(?![\w-]|\.\w)|^${name}:`,
      "m",
    );
    const recipes = [...folders].flatMap((folder) => RECIPES.map((recipe) => posix.join(folder, recipe)));
    if ([...recipes, ...scripts].some((each) => making.test(tryRead(this.#view, each)?.text ?? ""))) return true;
    return ["example", "sample", "template", "dist"].some((suffix) => this.#view.has(`${path}.${suffix}`));
  }

  /** The entries beside where `path` would be. */
  neighbours(path: string): string[] {
    const prefix = path.slice(0, path.lastIndexOf("/") + 1);
    const inside = this.#view.paths().filter((each) => each.startsWith(prefix));
    return [...new Set(inside.map((each) => each.slice(prefix.length).split("/")[0]!))];
  }
}
