import { insert } from "../../../../core/text/edits.ts";
import { quote } from "../../../../core/words.ts";
import { addOption, endOfScript, joiner } from "../../edits.ts";
import { keepsOut } from "../../model/cleanup.ts";
import { predatesNoCache } from "../../model/known-images.ts";
import { isMounted } from "../../model/mounts.ts";
import { headOf, mayHideOptions, packageCalls, type Manager, type PackageCall } from "../../model/packages.ts";
import { isSetIn, valueIn } from "../../model/shell-words.ts";
import { byStep, seenBy } from "../../model/traces.ts";
import type { Dockerfile } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";

interface Cache {
  id: string;
  fills: RegExp;
  folders: string[];
  /** The option that keeps it from filling. */
  option?: string;
  /** The words that empty it. */
  clean: string;
}

const RPM_FOLDERS = ["/var/cache/yum", "/var/cache/dnf", "/var/cache/libdnf5"];
const RPM_FILLS = /^(?:group|local|re)?install$/;

const CACHES: Partial<Record<Manager, Cache>> = {
  apk: {
    id: "DL3019",
    fills: /^add$/,
    folders: ["/var/cache/apk", "/etc/apk/cache"],
    option: "--no-cache",
    clean: "cache clean",
  },
  pip: {
    id: "DL3042",
    fills: /^install$/,
    folders: ["/root/.cache/pip"],
    option: "--no-cache-dir",
    clean: "cache purge",
  },
  yum: { id: "DL3032", fills: RPM_FILLS, folders: RPM_FOLDERS, clean: "clean all" },
  dnf: { id: "DL3040", fills: RPM_FILLS, folders: RPM_FOLDERS, clean: "clean all" },
  zypper: { id: "DL3036", fills: /^(?:install|in)$/, folders: ["/var/cache/zypp"], clean: "clean" },
  yarn: {
    id: "DL3060",
    fills: /^install$/,
    folders: ["/usr/local/share/.cache/yarn", "/root/.cache/yarn", "/root/.yarn"],
    clean: "cache clean",
  },
};

const cleans = ({ action, packages }: PackageCall) =>
  action === "clean" || action === "cc" || (action === "cache" && /^(?:clean|purge)$/.test(packages[0]?.value ?? ""));

function isKeptOut(call: PackageCall, { folders, option }: Cache): boolean {
  const { step, given, manager, command } = call;
  if (
    given.has(option ?? "", "--no-cache", "--no-network") ||
    mayHideOptions(call) ||
    (manager === "pip" && isSetIn(step, "PIP_NO_CACHE_DIR"))
  )
    return true;
  const chosen = [
    ...given.values("--cache-dir", "--cache-folder"),
    valueIn(step, manager === "pip" ? "PIP_CACHE_DIR" : "YARN_CACHE_FOLDER") ?? [],
  ];
  const isItsOwn = (target: string) => target.toLowerCase().includes(manager) || target.endsWith("/.cache");
  return keepsOut(step, [...folders, ...chosen.flat()], command.start) || isMounted(step, isItsOwn);
}

const NAMES_CACHE =
  /\/var\/cache\b|\/etc\/apk\/cache|\/\.cache\b|\bpip[\d.]* cache\b|\bapk (?:search|list|policy)\b|--(?:cacheonly|no-network|cache-dir)\b|keepcache/;
/** It does not mind a folder that is empty or missing. */
const FORCED_REMOVAL = /\brm(?: +-[\w-]+){0,3}? +(?:-[a-zA-Z]{0,4}f|--force)[^;&|\n]*/g;

/** Where the last instruction that may need a cache to be there ends: it copies one, reads it, or removes it without `-f`. */
const lastUseOfCache = ({ tree }: Dockerfile) =>
  tree.instructions.findLast((each) => {
    const { rest, heredocs } = each.trigger ?? each;
    return [rest, ...heredocs.map(({ body }) => body)].some(
      ({ text }) => NAMES_CACHE.test(text) && NAMES_CACHE.test(text.replace(FORCED_REMOVAL, "")),
    );
  })?.end ?? -1;

/** In a branch, or beside an `||`, it may be one of several package managers, of which the image has only one. */
function alwaysRuns({ step, command }: PackageCall): boolean {
  const chain = step.script.chains.find(
    ({ links, topLevel }) => topLevel && links.some((link) => link.command === command),
  );
  return chain !== undefined && chain.links.every(({ operator }) => operator !== "||");
}

/** Whether the program can still be called by its name when the script ends. */
const staysOnPath = ({ step, command: { name, program, start } }: PackageCall) =>
  /^(?:(?:\/usr)?\/bin\/)?\w+$/.test(program.value) &&
  !step.script.commands.some(
    (later) =>
      later.start > start &&
      later.args.some(({ value }) => /^(?:-e|--erase|erase|remove)$/.test(value)) &&
      later.args.some(({ value }) => value.includes(name)),
  );

export const packageCacheLeft: DockerfileRule = {
  name: "dockerfile/package-cache-left",
  aliases: Object.values(CACHES).map(({ id }) => id),
  severity: "info",
  fix: "safe",
  summary: "The cache of apk, pip, yum, dnf, zypper or yarn stays in a layer of the final image.",
  reason: "It makes the image larger and is never used again.",
  examples: {
    bad: "FROM python:3.13\nRUN pip install flask\n",
    good: "FROM python:3.13\nRUN --mount=type=cache,target=/root/.cache/pip pip install flask\n",
    fixed: "FROM python:3.13\nRUN pip install --no-cache-dir flask\n",
  },
  check(dockerfile, report) {
    const isPipConfigured = seenBy(dockerfile, ({ instruction }) =>
      /\.no-cache-dir\b|no-cache-dir ?=/.test(instruction.rest.text),
    );
    let neededUntil: number | undefined;
    for (const [step, calls] of byStep(packageCalls(dockerfile))) {
      const cleanedAt = new Map(calls.filter(cleans).map(({ manager, command }) => [manager, command.start]));
      const reported = new Set<Manager>();
      for (const call of calls) {
        const { manager, command } = call;
        const cache = CACHES[manager];
        if (!cache?.fills.test(call.action) || reported.has(manager) || (cleanedAt.get(manager) ?? -1) > command.start)
          continue;
        if ((manager === "pip" && isPipConfigured(step)) || isKeptOut(call, cache)) continue;
        // Here the cache is what the command is for.
        if (call.given.has("--downloadonly", "--download-only")) continue;
        const { option } = cache;
        if (!option) reported.add(manager);
        const clean = `${command.name} ${cache.clean}`;
        const end =
          !option && command.wrappers.length === 0 && alwaysRuns(call) && staysOnPath(call) && !command.isolated
            ? endOfScript(step)
            : undefined;
        const appended = end === undefined ? [] : [insert(end, joiner(dockerfile, step.instruction) + clean)];
        const description = option ? `Add ${quote(option)}` : `End the RUN with ${quote(clean)}`;
        const { image } = step.stage;
        const mayBreak =
          command.start < (neededUntil ??= lastUseOfCache(dockerfile)) ||
          (manager === "pip" && isSetIn(step, "PIP_CACHE_DIR")) ||
          (option && image && predatesNoCache(image));
        report({
          at: headOf(call),
          aliases: [cache.id],
          strictOnly: !step.stage.shipped,
          message: `${command.name.startsWith("py") ? "pip" : command.name} leaves its cache in this layer.`,
          suggestion: `${description}, or mount a cache.`,
          // With Plug'n'Play, yarn's cache is the installation.
          fix: {
            description,
            safe: manager !== "yarn" && !mayBreak,
            edits: option ? addOption(dockerfile, step, call.actionAt, option) : appended,
          },
        });
      }
    }
  },
};
