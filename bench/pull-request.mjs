import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { commit, dockerfile, dockerfiles, git, pipeline, repository } from "./inputs.mjs";
import { scratchRoot } from "./measure.mjs";

/** The Action on a pull request that brings one error, from a fresh depth-1 checkout each time, against a host that agrees to all. */
export async function pullRequest(actionPath) {
  const scrapeConfig = "scrape_configs:\n  - job_name: app\n    static_configs:\n      - targets: [app:8080]\n";
  const origin = repository({ ...dockerfiles(3), ".gitlab-ci.yml": pipeline(10), "prometheus.yml": scrapeConfig });
  git(origin, ["checkout", "--quiet", "-b", "feature"]);
  const head = commit(origin, "feat: add a tool", {
    "app1/Dockerfile": dockerfile(1).replace("install -y", "install"),
  });
  git(origin, ["checkout", "--quiet", "main"]);
  git(origin, ["merge", "--quiet", "--no-ff", "-m", "Merge", "feature"]);

  const counter = { requests: 0 };
  const server = http.createServer((request, response) => {
    counter.requests++;
    request
      .resume()
      .on("end", () =>
        response
          .writeHead(200, { "content-type": "application/json" })
          .end(request.method === "GET" ? "[]" : '{"id":1}'),
      );
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve).unref());

  const [workspace, event] = [path.join(scratchRoot, "workspace"), path.join(scratchRoot, "event.json")];
  fs.writeFileSync(
    event,
    JSON.stringify({
      pull_request: { number: 1, title: "feat: add a tool", head: { sha: head }, base: { ref: "main" } },
    }),
  );
  const env = {
    "INPUT_GITHUB-TOKEN": "token",
    GITHUB_API_URL: `http://127.0.0.1:${server.address().port}`,
    GITHUB_REPOSITORY: "acme/shop",
    GITHUB_EVENT_NAME: "pull_request",
    GITHUB_EVENT_PATH: event,
    GITHUB_WORKSPACE: workspace,
    GITHUB_STEP_SUMMARY: path.join(scratchRoot, "summary"),
    RUNNER_TEMP: scratchRoot,
  };
  const before = () => {
    counter.requests = 0;
    fs.rmSync(workspace, { recursive: true, force: true });
    git(scratchRoot, ["clone", "--quiet", "--depth=1", `file://${origin}`, workspace]);
    return workspace;
  };
  return { contender: { command: [process.execPath, actionPath], env, before }, counter };
}
