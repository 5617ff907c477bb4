import { quote } from "../../../core/words.ts";
import { readIgnoreFile } from "../../dockerfile/model/build-context.ts";
import type { Expanded } from "../../dockerfile/model/types.ts";
import { copying } from "../examples.ts";
import type { CrossFileRule } from "../rule.ts";

export const ignoredCopySource: CrossFileRule = {
  name: "cross-file/ignored-copy-source",
  aliases: ["CopyIgnoredFile"],
  severity: "error",
  replaces: "dockerfile/copy-ignored-file",
  summary: "COPY or ADD names a file that the ignore file of the build's context leaves out.",
  reason: "The file is not in the context, so the build fails.",
  examples: {
    path: "docker/Dockerfile",
    files: {
      "compose.yaml": "services:\n  api:\n    build: { context: api, dockerfile: ../docker/Dockerfile }\n",
      "api/.dockerignore": "*.json\n",
      "api/settings.json": "{}\n",
      "api/server.js": "",
    },
    bad: copying("settings.json"),
    good: copying("server.js"),
  },
  check(repository, report) {
    const { view } = repository;
    const seen = new Set<Expanded>();
    for (const { build, dockerfile, ignoreFile, isFiltered, sources } of repository.imagesInContext()) {
      if (!ignoreFile || isFiltered) continue;
      const { file } = dockerfile;
      const excludedBy = readIgnoreFile(view, ignoreFile);
      for (const { word } of sources) {
        const line = excludedBy(word.value);
        if (line === undefined || seen.has(word)) continue;
        seen.add(word);
        report({
          file,
          at: word.at,
          severity: build.isCertain ? "error" : "warning",
          message: `${quote(word.value)} is left out by ${quote(line)} in ${quote(ignoreFile)} when ${quote(build.file.path)} builds this file.`,
          suggestion: `Add ${quote(`!${word.value}`)} below that line, or do not copy it.`,
          related: [{ file: build.file, at: build.at, message: "It is built here." }],
        });
      }
    }
  },
};
