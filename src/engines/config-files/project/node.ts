import { found, type Found, type Project } from "./project.ts";

const MANAGER_NAMES = ["npm", "pnpm", "yarn", "bun"] as const;
export type ManagerName = (typeof MANAGER_NAMES)[number];

export const MANAGER_OPTION = {
  type: "choice",
  choices: MANAGER_NAMES,
  help: "Installs a Node.js project. By default the one that `packageManager` or the lock file names.",
} as const;

const LOCK_FILES: Record<ManagerName, string[]> = {
  npm: ["package-lock.json", "npm-shrinkwrap.json"],
  pnpm: ["pnpm-lock.yaml"],
  yarn: ["yarn.lock"],
  bun: ["bun.lock", "bun.lockb"],
};

export interface PackageManager {
  name: ManagerName;
  lockFile?: string;
  /** Puts the manager on a machine that has only Node.js and npm. */
  setup?: string;
  install: string;
  /** Leaves only what production needs. */
  prune: string;
  /** Its download cache, when it runs as root. */
  cache: string;
}

function declared(project: Project): { name?: ManagerName; version?: string } {
  const [, name, version] = /^(\w+)@(\d+\.\d+\.\d+)/.exec(project.textField("packageManager") ?? "") ?? [];
  return { name: MANAGER_NAMES.find((known) => known === name), version };
}

export function managerName(project: Project): Found<ManagerName> | undefined {
  const byLockFile = MANAGER_NAMES.map((name) => found(name, project.first(...LOCK_FILES[name])));
  return found(declared(project).name, "package.json (packageManager)") ?? byLockFile.find(Boolean);
}

export function packageManager(project: Project, name: ManagerName): PackageManager {
  const lockFile = project.first(...LOCK_FILES[name]);
  const version = declared(project).name === name ? declared(project).version : undefined;
  const frozen = (flag = "--frozen-lockfile") => `${name} install${lockFile ? ` ${flag}` : ""}`;
  const common = { name, lockFile, install: frozen() };
  switch (name) {
    case "npm": {
      const install = lockFile || !project.isFor("node") ? "npm ci" : "npm install";
      return { ...common, install, prune: "npm prune --omit=dev", cache: "/root/.npm" };
    }
    case "pnpm": {
      const format = project.match("pnpm-lock.yaml", /^lockfileVersion: ["']?(\d+)/m)?.value;
      const major = format === "5" ? "7" : format === "6" ? "8" : "10";
      const setup = `npm install --global pnpm@${version ?? major}`;
      return { ...common, setup, prune: "pnpm prune --prod --ignore-scripts", cache: "/root/.cache/pnpm" };
    }
    case "bun": {
      const prune = `rm -rf node_modules && ${frozen()} --production`;
      return {
        ...common,
        setup: `npm install --global bun@${version ?? "1"}`,
        prune,
        cache: "/root/.bun/install/cache",
      };
    }
    case "yarn": {
      // `--force` replaces the Yarn 1 that some images and runners come with.
      if (version ? version.startsWith("1.") : !project.has(".yarnrc.yml")) {
        const setup = `npm install --global --force yarn@${version ?? "1"}`;
        // The project's own install scripts have run, and may need what is removed here.
        const prune = `${frozen()} --production --ignore-scripts`;
        return { ...common, setup, prune, cache: "/usr/local/share/.cache/yarn" };
      }
      // Node.js 25 dropped Corepack.
      const setup = "npm install --global --force corepack@0";
      const prune = "yarn workspaces focus --all --production";
      return { ...common, setup, install: frozen("--immutable"), prune, cache: "/root/.yarn/berry/cache" };
    }
  }
}

/** The command that runs a script of `package.json`, if it has that script. */
export function scriptCommand(project: Project, manager: ManagerName, script: string): Found<string> | undefined {
  const body = project.textField("scripts", script);
  // `npm init` writes a test script that only fails.
  if (body === undefined || body.includes("no test specified")) return undefined;
  return found(`${manager} run ${script}`, `package.json (scripts.${script})`);
}

export function addCommand(manager: ManagerName, packages: readonly string[]): string {
  return `${manager} ${manager === "npm" ? "install" : "add"} -D ${packages.join(" ")}`;
}
