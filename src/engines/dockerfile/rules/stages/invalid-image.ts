import { quote } from "../../../../core/words.ts";
import { isForBuildah, namesTransport } from "../../model/buildah.ts";
import { imageFault, splitImage } from "../../model/image.ts";
import { AUTOMATIC_ARGS } from "../../model/variables.ts";
import type { DockerfileRule } from "../../rule.ts";

export const invalidImage: DockerfileRule = {
  name: "dockerfile/invalid-image",
  aliases: ["InvalidDefaultArgInFrom"],
  severity: "error",
  summary: "FROM does not give a valid image name.",
  reason: "The build stops, or, where the name comes from an ARG, stops unless that argument is passed.",
  examples: { bad: "FROM Ubuntu:24.04\n", good: "FROM ubuntu:24.04\n" },
  check(dockerfile, report) {
    const { stages, globals } = dockerfile;
    for (const { base, parent, fromScratch } of stages) {
      if (!base || parent || fromScratch || base.error || base.reads.some(({ declared }) => !declared)) continue;
      const fault = imageFault(splitImage(base.value));
      if (!fault) continue;
      const { at, reads, known } = base;
      if (namesTransport(base.value)) {
        if (isForBuildah(dockerfile)) continue;
        const message = `Podman and Buildah can read ${quote(base.value)}, but Docker cannot.`;
        const suggestion = "Name an image in a registry, or call the file `Containerfile` if Docker never builds it.";
        report({ at, aliases: [], severity: "warning", message, suggestion });
        continue;
      }
      if (reads.length === 0) {
        const suggestion = "Write `[registry/]name[:tag][@digest]`, with the name in lower case.";
        report({ at, aliases: [], message: `${quote(base.value)} is not a valid image: ${fault}.`, suggestion });
        continue;
      }
      const isRequired = reads.some(({ name }) => !AUTOMATIC_ARGS.includes(name) && !globals.get(name)?.value);
      if (!known && !reads.some(({ name }) => globals.get(name)?.value === undefined)) continue;
      report({
        at,
        severity: "warning",
        // An ARG with no default is the usual way to demand a build argument.
        strictOnly: isRequired,
        message: `With the default build arguments, ${quote(at.text)} is not a valid image: ${fault}.`,
        suggestion: "Give the ARG a default that builds.",
      });
    }
  },
};
