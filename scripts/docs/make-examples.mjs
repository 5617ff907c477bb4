// Fills the examples that are real output or real source.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fence } from "../../build/core/text/markdown.js";
import { filled } from "./parts.mjs";

const RULE = "src/engines/dockerfile/rules/security/sudo-in-run.ts";

function exampleComment() {
  // A copy is a repository of its own, so its paths read as a user's would.
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "shipgate-example-"));
  fs.cpSync("examples/shop", cwd, { recursive: true });
  const args = [path.resolve("dist/cli.js"), "check", "--format", "markdown"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  fs.rmSync(cwd, { recursive: true });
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
