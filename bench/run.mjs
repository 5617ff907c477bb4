// npm run bench -- [CASE…] [--dockerfiles DIR] [--history DIR] [--rounds N]
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { dockerfile, dockerfiles, git, history, otherFiles, pipeline, repository } from "./inputs.mjs";
import { inTurns } from "./measure.mjs";
import { pullRequest } from "./pull-request.mjs";

const options = {
  dockerfiles: { type: "string" },
  history: { type: "string" },
  rounds: { type: "string", default: "7" },
};
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const rounds = Number(values.rounds);
const here = (...parts) => path.join(import.meta.dirname, ...parts);
const shipgate = (cwd, ...args) => ({ command: [process.execPath, here("../dist/cli.js"), ...args], cwd });
const bareNode = { command: [process.execPath, "-e", "0"] };

function peer(file) {
  if (!fs.existsSync(here("node_modules")))
    execFileSync("npm", ["ci", "--no-audit", "--no-fund"], { cwd: here(), stdio: ["ignore", 2, 2] });
  return here("node_modules", file);
}

const shown = ({ ms, mib }) => `${Math.round(ms)} ms, ${Math.round(mib)} MiB`;
const ratio = (a, b) => (a / b).toFixed(1);
const row = (work, ours, other, verdict) => console.log(`| ${[work, shown(ours), other, verdict].join(" | ")} |`);
const faster = (work, ours, name, theirs) =>
  row(work, ours, `${name}: ${shown(theirs)}`, `${ratio(theirs.ms, ours.ms)} times faster`);
const against = (work, ours, name, floor) =>
  row(work, ours, `${name}: ${shown(floor)}`, `${ratio(ours.ms, floor.ms)} times as long`);

async function tenfold(what, size, contenderFor) {
  const [small, large] = await inTurns([contenderFor(size), contenderFor(size * 10)], Math.min(rounds, 3));
  row(
    `${size * 10} ${what}`,
    large,
    `${size}: ${shown(small)}`,
    `${ratio(large.ms, small.ms)} times the time, ${ratio(large.mib, small.mib)} the memory`,
  );
}

const CASES = {
  async dockerfiles() {
    const cwd = values.dockerfiles ?? repository(dockerfiles(200));
    const tally = { command: [peer("@wharflab/tally-linux-x64/bin/tally"), "lint", "--slow-checks=off", "."], cwd };
    const [ours, theirs] = await inTurns([shipgate(cwd, "check", "--kind", "dockerfile"), tally], Math.min(rounds, 5));
    faster("A repository of Dockerfiles", ours, "tally", theirs);
  },
  async dockerfile() {
    const [ours, floor] = await inTurns(
      [shipgate(repository({ Dockerfile: dockerfile(0) }), "check", "Dockerfile"), bareNode],
      rounds * 3,
    );
    against("One Dockerfile", ours, "`node -e 0`", floor);
  },
  async pipeline() {
    const cwd = repository({ ".gitlab-ci.yml": pipeline(50) });
    const [ours, theirs] = await inTurns(
      [shipgate(cwd, "check", ".gitlab-ci.yml"), { command: [peer(".bin/gitlab-ci-local"), "--list"], cwd }],
      rounds,
    );
    faster("A 50-job pipeline", ours, "`gitlab-ci-local --list`", theirs);
  },
  async history() {
    const cwd = values.history ?? history(40_000);
    const range = `${git(cwd, ["rev-list", "--max-parents=0", "HEAD"]).split("\n").at(-1)}..HEAD`;
    const cliff = {
      command: [peer("git-cliff-linux-x64/bin/git-cliff"), "--offline", "--no-exec", "--ignore-tags", ".*", range],
      cwd,
    };
    const notes = shipgate(cwd, "release-notes", "--from", range.split("..")[0], "--to", "HEAD");
    const [ours, floor, theirs] = await inTurns(
      [notes, { command: ["git", "log", range], cwd }, cliff],
      Math.min(rounds, 5),
    );
    against("A whole history as one release", ours, "`git log`", floor);
    faster("The same", ours, "git-cliff", theirs);
  },
  async action() {
    const { contender, counter } = await pullRequest(here("../dist/action.js"));
    const [ours, floor] = await inTurns([contender, bareNode], rounds);
    against(`The Action on a pull request, ${counter.requests} requests`, ours, "`node -e 0`", floor);
  },
  async growth() {
    await tenfold("files", 200, (size) => shipgate(repository(dockerfiles(size)), "check"));
    await tenfold("jobs", 200, (size) => shipgate(repository({ ".gitlab-ci.yml": pipeline(size) }), "check"));
    await tenfold("lines", 900, (size) => shipgate(repository({ Dockerfile: dockerfile(0, size / 2) }), "check"));
    await tenfold("commits", 4000, (size) => shipgate(history(size), "release-notes"));
    await tenfold("other files, with a base", 10_000, (size) =>
      shipgate(repository({ ...otherFiles(size), ...dockerfiles(5) }), "check", "--base", "HEAD"),
    );
  },
};

const unknown = positionals.find((name) => !(name in CASES));
if (unknown) throw new Error(`There is no case "${unknown}". The cases are: ${Object.keys(CASES).join(", ")}.`);
console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}\n`);
console.log("| Work | shipgate | Beside | Ratio |\n| --- | --- | --- | --- |");
for (const name of positionals.length > 0 ? positionals : Object.keys(CASES)) await CASES[name]();
