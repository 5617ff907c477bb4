import { posix } from "node:path";
import { quote } from "../../../../core/words.ts";
import { ignoreFileFor, possibleContexts } from "../../model/build-context.ts";
import { copiesOf, wholeContext } from "../../model/copies.ts";
import type { DockerfileRule } from "../../rule.ts";

/** What a working copy holds beside a file of that name, and an image should not. */
const CLUTTER = [
  [".env", ".env"],
  ["package.json", "node_modules"],
] as const;

export const missingDockerignore: DockerfileRule = {
  name: "dockerfile/missing-dockerignore",
  severity: "warning",
  summary: "The whole build context is copied, and there is no `.dockerignore`.",
  reason: "`.git`, `.env` and `node_modules` then go into the image, and any change to them breaks the cache.",
  examples: {
    bad: "FROM node:22\nCOPY . /app\n",
    good: "FROM node:22\nCOPY . /app\n",
    files: { "package.json": "{}\n" },
    goodFiles: { ".dockerignore": ".git\nnode_modules\n" },
  },
  check(dockerfile, report) {
    const { path } = dockerfile.file;
    const { view } = dockerfile.context;
    const copies = copiesOf(dockerfile).filter((copy) => !copy.step.deferred && wholeContext(copy));
    const copy = copies.find(({ step }) => step.stage.shipped) ?? copies[0];
    const folders = possibleContexts(path);
    if (!copy || folders.some((folder) => ignoreFileFor(view, path, folder))) return;
    const clutter = CLUTTER.find(([sign]) => view.has(posix.join(folders[0]!, sign)))?.[1];
    const risk =
      clutter ?? (folders.length === 1 && view.has(".gitignore") && copy.step.stage.shipped ? ".git" : undefined);
    if (!risk) return;
    report({
      at: copy.step.instruction,
      identity: "",
      message: `This copies the whole build context, and no \`.dockerignore\` keeps ${quote(risk)} out of it.`,
      suggestion: `Add a \`.dockerignore\` that lists ${quote(risk)} and whatever else the build does not need.`,
    });
  },
};
