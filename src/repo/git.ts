import { UserError } from "../core/errors.ts";
import { quote } from "../core/words.ts";

/** Loaded when first needed, since it brings all of `net` with it and many runs start no git. */
const childProcess = () => process.getBuiltinModule("node:child_process");

export class GitError extends UserError {}

export interface GitOptions {
  input?: string;
  env?: Record<string, string>;
  timeoutMs?: number;
}

/** Settings of the user's, or the repository's, that would change what we parse or would run a program. */
const NEUTRAL_SETTINGS = [
  "core.quotepath=off",
  "core.fsmonitor=false",
  "color.ui=false",
  "log.showSignature=false",
  "i18n.logOutputEncoding=UTF-8",
  "gc.auto=0",
  "maintenance.auto=false",
];

const FIXED_ENV = {
  LC_ALL: "C",
  GIT_TERMINAL_PROMPT: "0",
  // On Windows, the credential manager would wait for someone to sign in.
  GCM_INTERACTIVE: "Never",
  GIT_OPTIONAL_LOCKS: "0",
  GIT_LITERAL_PATHSPECS: "1",
};

/** Runs git in one folder, never through a shell. */
export class Git {
  readonly folder: string;
  readonly #settings: readonly string[];
  /** What every command needs to reach `origin`: in a partial clone, reading a file may fetch it. */
  access: Readonly<Record<string, string>> = {};

  /** @param settings Further `key=value` settings, such as `safe.directory` in a CI job. */
  constructor(folder: string, settings: readonly string[] = []) {
    this.folder = folder;
    this.#settings = [...NEUTRAL_SETTINGS, ...settings].flatMap((setting) => ["-c", setting]);
  }

  #spawnOptions(env: Record<string, string> = {}) {
    return { cwd: this.folder, env: { ...process.env, ...FIXED_ENV, ...this.access, ...env }, windowsHide: true };
  }

  /** Throws `GitError` with git's own words. */
  bytes(args: readonly string[], { input, env, timeoutMs }: GitOptions = {}): Buffer {
    const options = { ...this.#spawnOptions(env), input, timeout: timeoutMs, maxBuffer: 1 << 30 };
    const { error, status, stdout, stderr } = childProcess().spawnSync("git", [...this.#settings, ...args], options);
    if (error || status !== 0) throw failure(args, error, stderr?.toString() ?? "");
    return stdout;
  }

  /** Without the final line ending. */
  run(args: readonly string[], options?: GitOptions): string {
    return this.bytes(args, options).toString().replace(/\n$/, "");
  }

  /** For a question whose answer may be "no". */
  ask(args: readonly string[], options?: GitOptions): string | undefined {
    try {
      return this.run(args, options);
    } catch {
      return undefined;
    }
  }

  /** Output that is too large to hold at once. */
  async *stream(args: readonly string[], { input, env }: GitOptions = {}): AsyncGenerator<Buffer> {
    const child = childProcess().spawn("git", [...this.#settings, ...args], this.#spawnOptions(env));
    let stderr = "";
    child.stderr.on("data", (chunk: Buffer) => (stderr += chunk.toString()));
    const ended = new Promise<Error | number | null>((resolve) => child.on("error", resolve).on("close", resolve));
    // If git stops reading, its exit code tells why.
    child.stdin.on("error", () => {}).end(input);
    try {
      for await (const chunk of child.stdout) yield chunk as Buffer;
      const result = await ended;
      if (result !== 0) throw failure(args, result instanceof Error ? result : undefined, stderr);
    } finally {
      child.kill();
    }
  }

  /** The commit that a user's ref names. Pass only such ids on to git, since a ref can look like a flag. */
  commitOf(ref: string): string | undefined {
    return this.ask(["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]);
  }

  isShallow(): boolean {
    return this.ask(["rev-parse", "--is-shallow-repository"]) === "true";
  }

  /** Refuses a folder that git cannot work in. @param purpose Such as "`--base`". */
  requireRepository(purpose: string): void {
    try {
      this.run(["rev-parse", "--git-dir"]);
    } catch (error) {
      if (!(error instanceof GitError) || !/not a git repository/i.test(error.message)) throw error;
      throw new GitError(`${quote(this.folder)} is not in a git repository, which ${purpose} needs.`);
    }
  }
}

function failure(args: readonly string[], error: NodeJS.ErrnoException | undefined, stderr: string): GitError {
  if (error?.code === "ENOENT") return new GitError("git is not installed, or not on the PATH.");
  if (error?.code === "ETIMEDOUT") return new GitError(`git ${args[0]} timed out.`);
  const lines = stderr.trim().split("\n");
  const cause = lines.find((line) => /^(?:fatal|error):/.test(line)) ?? lines[0];
  // A remote's address may hold a token.
  const words = (cause || error?.message || "no message").replace(/:\/\/[^\s/]*@/g, "://");
  return new GitError(`git ${args[0]} failed: ${words.replace(/^(?:fatal|error): /, "")}`);
}
