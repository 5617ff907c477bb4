import path from "node:path";
import { ROOT, run } from "./bundle.ts";
import { TOKEN } from "./fake-github.ts";
import { checkOut, testMerge } from "./project.ts";
import { git, readText, scratch } from "./repository.ts";

const unescape = (text) => text.replace(/%(0D|0A|3A|2C|25)/g, (_all, hex) => String.fromCharCode(parseInt(hex, 16)));

/** Every line that GitHub's runner would obey, in both of its forms. */
export function commandsIn(output) {
  return output.split(/\r\n|\r|\n/).flatMap((line) => {
    const [, name, properties = "", message] =
      /^\s*::([^\s:]+)(?: (.*?))?::(.*)$/.exec(line) ?? /##\[([^\]\s]*)()(.*)/.exec(line) ?? [];
    const pairs = properties
      .split(",")
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/s).map(unescape));
    return name === undefined ? [] : [{ name, message: unescape(message), ...Object.fromEntries(pairs) }];
  });
}

/** Starts the Action as the runner does. */
export async function action(
  github,
  { workspace, name, payload = {}, ref = "refs/heads/main" },
  inputs = {},
  { env = {}, node = process.execPath } = {},
) {
  const temp = scratch({
    "event.json": JSON.stringify({ repository: { default_branch: "main" }, ...payload }),
    output: "",
    summary: "",
  });
  const given = Object.entries({ "github-token": TOKEN, ...inputs }).map(([key, value]) => [
    `INPUT_${key.toUpperCase()}`,
    String(value),
  ]);
  const before = github.server.requests.length;
  const result = await run(node, [path.join(ROOT, "dist/action.js")], {
    cwd: workspace,
    env: {
      ...github.env,
      ...Object.fromEntries(given),
      GITHUB_ACTIONS: "true",
      GITHUB_WORKSPACE: workspace,
      GITHUB_EVENT_NAME: name,
      GITHUB_REF: ref,
      GITHUB_RUN_ID: "1",
      GITHUB_EVENT_PATH: path.join(temp, "event.json"),
      GITHUB_OUTPUT: path.join(temp, "output"),
      GITHUB_STEP_SUMMARY: path.join(temp, "summary"),
      RUNNER_TEMP: temp,
      ...env,
    },
  });
  const outputs = [...readText(temp, "output").matchAll(/^([\w-]+)<<(\S+)\n([^]*?)\n\2$/gm)].map(([, key, , value]) => [
    key,
    value,
  ]);
  const commands = commandsIn(result.stdout + result.stderr);
  return {
    ...result,
    outputs: Object.fromEntries(outputs),
    summary: readText(temp, "summary"),
    commands,
    notices: commands.filter(({ title }) => title === "shipgate").map(({ message }) => message),
    requests: github.server.requests.slice(before).map(({ line }) => line),
  };
}

/** The event for the branch `feature`, with the merge commit checked out unless told otherwise. */
export function pullRequest(
  github,
  origin,
  {
    title = "fix: mend the image",
    body = "",
    fork = false,
    checkout = "refs/pull/7/merge",
    depth = 1,
    name = "pull_request",
    user = "dev",
  } = {},
) {
  testMerge(origin, "refs/pull/7/merge");
  const head = git(origin, "rev-parse", "feature");
  const pull = {
    number: 7,
    title,
    body,
    user: { login: user },
    head: { ref: "feature", sha: head, repo: { full_name: fork ? "other/shop" : "acme/shop" } },
    // As stale as it can be.
    base: { ref: "main", sha: git(origin, "rev-list", "--max-parents=0", "main"), repo: { full_name: "acme/shop" } },
  };
  github.pull = { folder: origin, base: "main", head, payload: pull };
  return {
    workspace: checkOut(origin, checkout, depth),
    name,
    ref: "refs/pull/7/merge",
    payload: { action: "synchronize", pull_request: pull },
  };
}

export const push = (origin, ref, payload = {}) => ({ workspace: checkOut(origin, ref), name: "push", ref, payload });
