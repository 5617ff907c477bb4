import { quote } from "../../../../core/words.ts";
import { imageFault, isLocal } from "../../model/image.ts";
import { hasNoVersions } from "../../model/known-images.ts";
import type { DockerfileRule } from "../../rule.ts";

export const latestTag: DockerfileRule = {
  name: "dockerfile/latest-tag",
  aliases: ["DL0001", "DL3007", "DL3006"],
  severity: "warning",
  summary: "A base image has the `latest` tag, or no tag, which means the same.",
  reason: "The tag moves to each new major version, so the same file builds something else tomorrow.",
  examples: { bad: "FROM node:latest\n", good: "FROM node:22-bookworm-slim\n" },
  check({ stages }, report) {
    for (const { base, image, parent } of stages) {
      if (!base || !image || parent || image.digest !== undefined) continue;
      const isLatest = base.known ? image.tag === "latest" : base.at.text.endsWith(":latest");
      if (!isLatest && (!base.known || image.tag !== undefined)) continue;
      if (base.known && imageFault(image)) continue;
      // `FROM build-${OS}` chooses among stages, even where its default names none of them.
      const family = /^([\w-]+)\$/.exec(base.at.text)?.[1];
      if (family && !isLatest && stages.some((other) => other.name?.startsWith(family))) continue;
      const name = quote(base.known ? base.value : base.at.text);
      const byDefault = base.known && base.reads.length > 0 ? "With the default build arguments, the" : "The";
      report({
        at: base.at,
        ...((hasNoVersions(image) || isLocal(image)) && { severity: "info" }),
        aliases: ["DL0001", isLatest ? "DL3007" : "DL3006"],
        message: `${byDefault} base image ${name} ${isLatest ? "follows" : "has no tag, so it follows"} whatever is newest.`,
        suggestion: hasNoVersions(image)
          ? "Pin it by digest."
          : "Name the version that you build with today, as a tag or a digest.",
      });
    }
  },
};
