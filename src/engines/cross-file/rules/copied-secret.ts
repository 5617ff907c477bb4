import { posix } from "node:path";
import { isInside } from "../../../core/repo-view.ts";
import { quote } from "../../../core/words.ts";
import { ignoreLines } from "../../dockerfile/model/build-context.ts";
import { wholeContext, type Copy } from "../../dockerfile/model/copies.ts";
import { lineage } from "../../dockerfile/model/types.ts";
import { flagOf } from "../../dockerfile/syntax/tree.ts";
import { copying, STACK } from "../examples.ts";
import { mayExclude } from "../model/files.ts";
import { copiesIn, type Image } from "../model/images.ts";
import { hasSecretName, secretIn } from "../model/secret-files.ts";
import type { CrossFileRule } from "../rule.ts";

/** The step that takes the whole context into the image: in its own layers, or in a folder that is then copied there. */
function shippedCopy(image: Image): Copy | undefined {
  const shipped = image.stage ? lineage(image.stage) : [];
  const copies = copiesIn(image).filter(({ step }) => !flagOf(step.instruction, "exclude"));
  const isPassedOn = ({ step, target }: Copy) => {
    const folder = posix.resolve("/", step.state.workdir ?? "/", target.value);
    return copies.some((later) => {
      const origin = later.from === undefined ? undefined : image.dockerfile.findStage(later.from);
      if (!origin || !shipped.includes(later.step.stage) || !lineage(origin).includes(step.stage)) return false;
      const removes = lineage(origin).some(({ steps }) =>
        steps.some(({ script }) => script.commands.some(({ name }) => name === "rm")),
      );
      return !removes && later.sources.some(({ value, known }) => known && posix.resolve("/", value) === folder);
    });
  };
  return copies.find((copy) => wholeContext(copy) && (shipped.includes(copy.step.stage) || isPassedOn(copy)));
}

export const copiedSecret: CrossFileRule = {
  name: "cross-file/copied-secret",
  severity: "warning",
  replaces: "dockerfile/missing-dockerignore",
  summary: "`COPY . .` takes a file of the repository that holds a credential into the image.",
  reason: "Anyone who can pull the image can read it, even if a later step deletes it.",
  examples: {
    path: "api/Dockerfile",
    files: { ...STACK, "api/.env": "DB_PASSWORD=tr0ub4dor\n" },
    goodFiles: { "api/.dockerignore": ".env\n" },
    bad: copying("."),
    good: copying("."),
  },
  check(repository, report) {
    const { view } = repository;
    const seen = new Set<string>();
    const suspects = repository.imagesInContext().length > 0 ? view.paths().filter(hasSecretName) : [];
    for (const image of repository.imagesInContext()) {
      const { build, context, ignoreFile, isFiltered } = image;
      const copy = isFiltered ? undefined : shippedCopy(image);
      if (!copy) continue;
      const { file } = image.dockerfile;
      const lines = ignoreFile ? ignoreLines(view, ignoreFile) : [];
      for (const path of suspects) {
        if (!isInside(context.text, path) || build.earlier.edits(path) || seen.has(`${file.path}\0${path}`)) continue;
        const below = context.text === "." ? path : path.slice(context.text.length + 1);
        const secret = mayExclude(lines, below) ? undefined : secretIn(view, path, below);
        if (!secret) continue;
        seen.add(`${file.path}\0${path}`);
        report({
          file,
          at: copy.step.instruction,
          identity: below,
          message: `This copies ${quote(path)}, which holds a secret, into the image that ${quote(build.file.path)} builds.`,
          suggestion: `List ${quote(below)} in ${quote(ignoreFile ?? posix.join(context.text, ".dockerignore"))}. If the secret is real, take it out of git and replace it.`,
          related: [
            { file: secret.file, at: { start: secret.offset, end: secret.offset }, message: "The secret is here." },
          ],
        });
      }
    }
  },
};
