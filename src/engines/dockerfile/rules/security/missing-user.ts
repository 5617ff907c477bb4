import { insert } from "../../../../core/text/edits.ts";
import { casedLike, insertAbove } from "../../edits.ts";
import { isOfficial } from "../../model/image.ts";
import { dropsRootItself, mayHaveOwnUser, runsAsNonRoot } from "../../model/known-images.ts";
import { inheritedSteps, type Dockerfile, type Stage } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";

/** A number needs no account, and Kubernetes can tell that it is not root. */
const USER_ID = "10001";
const IS_FOR_DEVELOPERS = /^(?:dev|development|test|debug)\b/;
const SWITCHES_USER = /\b(?:gosu|su-exec|setpriv|s6-setuidgid|chpst)\b/;

/** Above the closing instructions that only describe the container, so that every RUN is still root. */
function addUser(dockerfile: Dockerfile, { from, steps, image }: Stage) {
  const line = `${casedLike(from!.written, "USER")} ${image && isOfficial(image) && image.repository === "node" ? "node" : USER_ID}`;
  const closing =
    steps[
      steps.findLastIndex(
        ({ instruction, deferred }) => deferred || !["CMD", "ENTRYPOINT"].includes(instruction.keyword),
      ) + 1
    ];
  if (closing) return insertAbove(dockerfile, closing.instruction, line);
  const { text } = dockerfile.file;
  return insert(text.length, `${text.endsWith("\n") ? "" : "\n"}${line}\n`);
}

export const missingUser: DockerfileRule = {
  name: "dockerfile/missing-user",
  aliases: ["DL0006"],
  severity: "warning",
  fix: "unsafe",
  summary: "The final image has no USER.",
  reason: "Its process runs as root, so a flaw in it gives an attacker root in the container and on mounted files.",
  examples: {
    bad: 'FROM alpine:3.21\nCMD ["date"]\n',
    good: 'FROM alpine:3.21\nUSER 10001\nCMD ["date"]\n',
    fixed: 'FROM alpine:3.21\nUSER 10001\nCMD ["date"]\n',
  },
  check(dockerfile, report) {
    const { final, tree, file } = dockerfile;
    if (!final?.base || final.state.user || final.windows || tree.faults.length > 0) return;
    const { image, state, fromScratch } = final;
    const starts = state.cmd ?? state.entrypoint;
    // With nothing to start, a stage on `scratch` only exports files.
    if (image ? runsAsNonRoot(image) : fromScratch && !starts) return;
    const steps = ["RUN", "ENTRYPOINT", "CMD"].flatMap((keyword) => inheritedSteps(final, keyword));
    const switches =
      (image && dropsRootItself(image)) || steps.some(({ instruction }) => SWITCHES_USER.test(file.slice(instruction)));
    const isCertain = fromScratch || (image !== undefined && isOfficial(image));
    // An image that only adds to another's service leaves the choice of user to that image.
    const isLeftToBase = image ? !starts && mayHaveOwnUser(image) : !fromScratch;
    report({
      at: final.from!,
      identity: "",
      ...((switches || IS_FOR_DEVELOPERS.test(final.name ?? "") || isLeftToBase) && { severity: "info" }),
      message: `The final image sets no USER, so it starts as root${isCertain ? "" : " unless its base image sets one"}.`,
      suggestion: switches
        ? "That is fine if the entry point switches user itself. Otherwise add a USER after the steps that need root."
        : `Add a USER, such as \`USER ${USER_ID}\`, after the steps that need root.`,
      fix: {
        description: "Add a USER that is not root",
        safe: false,
        edits: switches ? [] : [addUser(dockerfile, final)],
      },
    });
  },
};
