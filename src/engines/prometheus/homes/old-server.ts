import { posix } from "node:path";
import { tryRead, type RepoView } from "../../../core/repo-view.ts";
import type { SourceFile } from "../../../core/text/source-file.ts";
import { runnersOf } from "./compose.ts";

/** Bitnami's tags have no `v`, and a Compose file may give the tag as a variable's default. */
const VERSION_2 = /(?:^|[/"'\s])prometheus:(?:\$\{\w+:?-)?v?2\./;

const isManifest = ({ text }: SourceFile) => /^apiVersion:/m.test(text);
const imageLines = ({ text }: SourceFile) => text.match(/^[ \t-]*image:.*/gm) ?? [];

/** Whether a Compose service hands the config to a 2.x image, or a manifest in the folder of its own manifest runs one. */
export function isRunByVersion2(config: SourceFile, view: RepoView): boolean {
  if (!isManifest(config)) return runnersOf(config.path, view).some(({ image }) => VERSION_2.test(image));
  const folder = posix.dirname(config.path);
  const beside = view.paths().filter((path) => posix.dirname(path) === folder && /\.ya?ml$/.test(path));
  return [config, ...beside.flatMap((path) => tryRead(view, path) ?? [])]
    .filter(isManifest)
    .flatMap(imageLines)
    .some((line) => VERSION_2.test(line));
}
