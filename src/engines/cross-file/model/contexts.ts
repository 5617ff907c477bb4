import { posix } from "node:path";
import type { RepoView } from "../../../core/repo-view.ts";
import { ignoreFileFor, partsOf } from "../../dockerfile/model/build-context.ts";
import { plainSources } from "../../dockerfile/model/copies.ts";
import type { Expanded } from "../../dockerfile/model/types.ts";
import { copiesIn, holdsIn, type Image } from "./images.ts";
import type { Written } from "./types.ts";

const MAX_SOURCES = 500;

/** An image whose build context is a folder of the repository. */
export interface ImageInContext extends Image {
  context: Written;
  /** The ignore file that its builder reads. */
  ignoreFile?: string;
  /** An earlier step writes an ignore file, so what the context holds is not known. */
  isFiltered: boolean;
  /** What it surely copies from the context, with each one's path in the repository. */
  sources: { word: Expanded; path: string }[];
}

export function inContext(image: Image, view: RepoView): ImageInContext | undefined {
  const { build, dockerfile } = image;
  const { context } = build;
  if (!context || !view.hasFolder(context.text)) return undefined;
  const forBuildah = posix.join(context.text, ".containerignore");
  const found = ignoreFileFor(view, dockerfile.file.path, context.text);
  const ignoreFile =
    build.builder === "buildah"
      ? view.has(forBuildah)
        ? forBuildah
        : found
      : found === forBuildah
        ? undefined
        : found;
  const sources = copiesIn(image)
    .flatMap(plainSources)
    .filter((word) => holdsIn(build, word) && !word.at.text.includes("\\"))
    .slice(0, MAX_SOURCES)
    .map((word) => ({ word, path: posix.join(context.text, ...partsOf(word.value)) }));
  const isFiltered = build.earlier.edits(ignoreFile ?? posix.join(context.text, ".dockerignore"));
  return { ...image, context, ignoreFile, isFiltered, sources };
}
