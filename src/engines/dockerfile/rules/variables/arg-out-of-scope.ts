import { quote } from "../../../../core/words.ts";
import { casedLike, insertAbove } from "../../edits.ts";
import { isOfficial } from "../../model/image.ts";
import { isBareSystem } from "../../model/known-images.ts";
import { isSetIn } from "../../model/shell-words.ts";
import type { Stage, Step } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";

/** `node` sets NODE_VERSION, `python` PYTHON_VERSION, and so on; an image that we do not know may set anything in its name. */
function baseMaySet({ image, base }: Stage, name: string): boolean {
  if (!image || isBareSystem(image)) return false;
  const subject = name.split("_")[0]!.toLowerCase();
  if (isOfficial(image))
    return (
      /_(?:VERSION|MAJOR)$/.test(name) &&
      (image.repository.split("-")[0] === subject || ["pg", "java"].includes(subject))
    );
  return base?.reads.some((read) => read.name === name) ?? false;
}

function readsOf({ instruction, words, script }: Step) {
  const expanded = words.flatMap(({ at, reads }) => reads.map((read) => ({ ...read, at, byBuilder: true })));
  const inScript = instruction.keyword === "RUN" ? script.expansions : [];
  return [
    ...expanded,
    ...inScript.map(({ name = "", hasFallback, start, end }) => ({
      name,
      hasFallback,
      at: { start, end },
      byBuilder: false,
    })),
  ];
}

export const argOutOfScope: DockerfileRule = {
  name: "dockerfile/arg-out-of-scope",
  aliases: ["UndefinedVar"],
  severity: "warning",
  fix: "unsafe",
  summary: "A stage reads a global ARG, or one like TARGETARCH, without declaring it again.",
  reason: "An ARG before the first FROM serves only FROM lines, so inside the stage it is empty.",
  examples: {
    bad: "ARG VERSION=1.4\nFROM alpine:3.21\nRUN echo $VERSION > /version\n",
    good: "ARG VERSION=1.4\nFROM alpine:3.21\nARG VERSION\nRUN echo $VERSION > /version\n",
    fixed: "ARG VERSION=1.4\nFROM alpine:3.21\nARG VERSION\nRUN echo $VERSION > /version\n",
  },
  check(dockerfile, report) {
    for (const stage of dockerfile.stages) {
      const reported = new Set<string>();
      for (const step of stage.steps) {
        const { instruction } = step;
        for (const { name, at, byBuilder } of step.deferred ? [] : readsOf(step)) {
          if (!dockerfile.globals.get(name) || reported.has(name)) continue;
          if (stage.variables.get(name, at.start) || isSetIn(step, name) || baseMaySet(stage, name)) continue;
          // A file such as /etc/os-release may set it.
          if (step.script.commands.some((command) => [".", "source", "eval", "read"].includes(command.name))) continue;
          reported.add(name);
          const line = `${casedLike(instruction.written, "ARG")} ${name}`;
          report({
            at,
            identity: name,
            aliases: byBuilder ? ["UndefinedVar"] : [],
            message: `${quote(name)} is a global build argument that this stage has not declared, so it is unset here.`,
            suggestion: `Add ${quote(line)} to the stage, above this line.`,
            fix: {
              description: `Add ${quote(line)}`,
              safe: false,
              edits: [insertAbove(dockerfile, instruction, line)],
            },
          });
        }
      }
    }
  },
};
