import { quote } from "../../../../core/words.ts";
import { rename } from "../../edits.ts";
import { copyOf, isArchive, isRemote } from "../../model/copies.ts";
import type { DockerfileRule } from "../../rule.ts";

const ADD_ONLY_FLAGS = new Set(["checksum", "keep-git-dir", "unpack"]);

/** ADD knows an archive by its content, so only a folder or a name that plainly is none makes COPY the same. */
const isPlainlyNoArchive = (path: string) =>
  /(?:^|\/)\.?$|\.[a-z][a-z\d]{0,9}$/i.test(path) &&
  !/\.(?:bin|dat|img|pkg|apk|box|crate|gem|ipk|oci|ova|tarball|xbps|tar\w*|tgz|gz|gzip|bz2|xz)$/i.test(path);

export const addInsteadOfCopy: DockerfileRule = {
  name: "dockerfile/add-instead-of-copy",
  aliases: ["DL0004", "DL3020"],
  severity: "warning",
  fix: "safe",
  summary: "ADD is used for plain local files.",
  reason: "ADD also downloads URLs and unpacks archives, so a reader cannot tell what it does. COPY only copies.",
  examples: {
    bad: "FROM alpine:3.21\nADD app.conf /etc/\n",
    good: "FROM alpine:3.21\nCOPY app.conf /etc/\nADD rootfs.tar.gz /\n",
    fixed: "FROM alpine:3.21\nCOPY app.conf /etc/\n",
  },
  check({ steps, context }, report) {
    for (const step of steps("ADD")) {
      const { instruction } = step;
      const { sources } = copyOf(step);
      const needsAdd = sources.some(
        ({ value, known, reads }) =>
          !known ||
          isRemote(value) ||
          isArchive(value) ||
          /\.t(?:ar)?\.?\*$/.test(value) ||
          (reads.length > 0 && !isPlainlyNoArchive(value)),
      );
      if (needsAdd || instruction.flags.some(({ name }) => ADD_ONLY_FLAGS.has(name))) continue;
      const safe = sources.every(
        ({ value, reads }) => reads.length === 0 && (isPlainlyNoArchive(value) || context.view.hasFolder(value)),
      );
      report({
        at: instruction.written,
        identity: instruction.rest.text,
        message: `ADD only copies ${sources[0] ? quote(sources[0].at.text) : "a heredoc"} here, which COPY does with no surprises.`,
        suggestion: "Use COPY, and keep ADD for URLs and for archives to unpack.",
        fix: { description: "Replace ADD with COPY", safe, edits: [rename(instruction, "COPY")] },
      });
    }
  },
};
