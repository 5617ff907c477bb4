import fs from "node:fs";
import { variableFor, type CiOutputs } from "../../core/ci-options.ts";
import { printable } from "../../report/terminal.ts";
import type { Conclusion, Env, Job } from "../host.ts";

/** A dotenv report has no quoting and no empty or multi-line values, and holds 5 KB. */
function dotenv(outputs: CiOutputs): string {
  const entries = Object.entries(outputs).filter(
    ([name, value]) => name !== "notes" && /^[^\0-\x1f]{1,400}$/.test(String(value ?? "")),
  );
  return entries.map(([name, value]) => `${variableFor(name)}=${value}\n`).join("");
}

export class GitLabJob implements Job {
  readonly checkout: string;
  /** Artifacts must be inside the project's folder. */
  readonly scratch: string;
  readonly standardReports = [
    "codequality=gl-code-quality-report.json",
    "junit=shipgate-junit.xml",
    "html=shipgate-report.html",
  ];
  readonly defaultRelease = "publish";
  readonly fullReport: string;
  readonly #env: Env;

  constructor(env: Env) {
    this.#env = env;
    // A local runner may name a folder that only a container would have.
    const named = env.CI_PROJECT_DIR;
    this.checkout = this.scratch = named && fs.existsSync(named) ? named : process.cwd();
    this.fullReport = `The ${env.CI_JOB_URL ? `[job's artifacts](${env.CI_JOB_URL}/artifacts/browse)` : "job's artifacts"} have the whole report.`;
  }

  input(name: string) {
    return { value: this.#env[variableFor(name)]?.trim() ?? "", name: variableFor(name) };
  }

  /** With no escape or carriage return, text cannot forge a section of the log. */
  log(text: string): void {
    process.stdout.write(`${text.trimEnd().split("\n").map(printable).join("\n")}\n`);
  }

  warn(message: string): void {
    process.stderr.write(`Warning: ${printable(message)}\n`);
  }

  async conclude({ outputs }: Conclusion): Promise<Record<string, string>> {
    return { "shipgate.env": dotenv(outputs) };
  }
}
