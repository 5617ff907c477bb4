import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** The tests start thousands of git commands, none of which needs hooks, housekeeping or a flush to the disk. */
const GIT_SETTINGS = '[init]\ntemplateDir = ""\n[maintenance]\nauto = false\n[core]\nfsync = none\n';

/** One folder holds all that a run of the tests writes, and is their home. */
export default function setup({ provide }) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "shipgate-test-")));
  fs.writeFileSync(path.join(root, ".gitconfig"), GIT_SETTINGS);
  provide("root", root);
  return () => fs.rmSync(root, { recursive: true, force: true });
}
