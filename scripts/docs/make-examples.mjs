// Fills the examples that are real output or real source.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { fence } from "../../build/core/text/markdown.js";
import { filled } from "./parts.mjs";

const RULE = "src/engines/dockerfile/rules/security/sudo-in-run.ts";

function exampleComment() {
  const args = ["../../dist/cli.js", "check", "--format", "markdown"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: "examples/shop", encoding: "utf8" });
  if (status !== 1) throw new Error(`The example should fail its check. ${stderr}`);
  return stdout
    .trimEnd()
    .replace(/^(?=.)/gm, "> ")
    .replace(/^$/gm, ">");
}

export const files = () => ({
  ...filled("README.md", { comment: exampleComment() }),
  ...filled("docs/architecture.md", { rule: fence(fs.readFileSync(RULE, "utf8"), "ts") }),
});
