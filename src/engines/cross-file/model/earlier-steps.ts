import { isInside } from "../../../core/repo-view.ts";
import { matches, partsOf } from "../../dockerfile/model/build-context.ts";

/** Whether a path or pattern names `path`, a folder above it or something in it. */
function overlaps(pattern: string, path: string): boolean {
  if (pattern === "." || isInside(path, pattern)) return true;
  return matches(partsOf(pattern.replace(/\[[^\]]{0,99}\]|\{[^}]{0,99}\}/g, "*")), partsOf(path));
}

/** What may have happened to the checked-out files before a build. */
export class EarlierSteps {
  /** Written or removed by name. */
  readonly edited: string[];
  /** Brought by artifacts and caches. */
  brought: readonly string[];
  /** Something ran whose effects cannot be told. */
  anything: boolean;
  /** A compiler, package manager or test runner ran, which may make any file but a Dockerfile. */
  outputs: boolean;

  constructor(from?: EarlierSteps) {
    this.edited = [...(from?.edited ?? [])];
    this.brought = from?.brought ?? [];
    this.anything = from?.anything ?? false;
    this.outputs = from?.outputs ?? false;
  }

  edits(path: string): boolean {
    return this.edited.some((pattern) => overlaps(pattern, path));
  }

  mayMakeDockerfile(path: string): boolean {
    return this.anything || this.edits(path) || this.brought.some((pattern) => overlaps(pattern, path));
  }

  mayMake(path: string): boolean {
    return this.outputs || this.mayMakeDockerfile(path);
  }
}
