import { quote } from "../../../../core/words.ts";
import { copyOf, wholeContext } from "../../model/copies.ts";
import { packageCalls, type PackageCall } from "../../model/packages.ts";
import { byStep } from "../../model/traces.ts";
import type { Step } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";

/** The files that an install of dependencies alone needs. */
function manifestOf({ manager, action, packages, given }: PackageCall): string | undefined {
  if (manager === "pip") {
    const installsProject = packages.some(({ value }) => value.startsWith(".")) || given.has("-e", "--editable");
    return action === "install" && !installsProject ? given.values("-r", "--requirement")[0] : undefined;
  }
  if (manager === "go") return action === "mod" && packages[0]?.value === "download" ? "go.mod" : undefined;
  if (
    !["npm", "yarn", "pnpm"].includes(manager) ||
    packages.length > 0 ||
    given.has("-g", "--global", "-v", "--version")
  )
    return undefined;
  return ["install", "ci", "i"].includes(action) || (manager === "yarn" && action === "") ? "package.json" : undefined;
}

function bundlerManifest({ script }: Step): string | undefined {
  return script.commands.some(({ name, args }) => name === "bundle" && args[0]?.value === "install")
    ? "Gemfile"
    : undefined;
}

export const copyBeforeInstall: DockerfileRule = {
  name: "dockerfile/copy-before-install",
  severity: "warning",
  summary: "The whole build context is copied before dependencies are installed.",
  reason: "Any edit to any file then throws away the cached install.",
  examples: {
    bad: "FROM node:22\nWORKDIR /app\nCOPY . .\nRUN npm ci\n",
    good: "FROM node:22\nWORKDIR /app\nCOPY package*.json ./\nRUN npm ci\nCOPY . .\n",
  },
  check(dockerfile, report) {
    const calls = byStep(packageCalls(dockerfile));
    for (const { steps } of dockerfile.stages) {
      let copy: Step | undefined;
      for (const step of steps.filter(({ deferred }) => !deferred)) {
        const { instruction, mounts } = step;
        if (["COPY", "ADD"].includes(instruction.keyword) && wholeContext(copyOf(step))) copy ??= step;
        const manifest = calls.get(step)?.map(manifestOf).find(Boolean) ?? bundlerManifest(step);
        if (!manifest) continue;
        // After a first install, or with a cache mount, little is fetched again.
        if (copy && !mounts.some(({ type }) => type === "cache")) {
          report({
            at: copy.instruction,
            message: "Everything is copied before the dependencies are installed, so any edit installs them again.",
            suggestion: `Copy ${quote(manifest)} and any lock file first, install, and then copy the rest.`,
            related: [{ at: instruction, message: "The install." }],
          });
        }
        break;
      }
    }
  },
};
