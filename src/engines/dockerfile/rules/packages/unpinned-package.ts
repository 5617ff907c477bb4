import { listOf, quote } from "../../../../core/words.ts";
import { packageCalls, type Manager, type PackageCall } from "../../model/packages.ts";
import { isSetIn } from "../../model/shell-words.ts";
import type { DockerfileRule } from "../../rule.ts";

interface Pinning {
  id: string;
  installs: RegExp;
  /** Matches a package with a version, and one that is a file or an address. */
  pinned: RegExp;
  form: string;
}

const RPM = {
  installs: /^install$/,
  pinned: /-(?:\d+:)?\d[\w+~^]*(?:[.*-]|$)|[<>=]|\.rpm$|^@|\//,
  form: "name-version",
};

const PINNING: Partial<Record<Manager, Pinning>> = {
  apt: { id: "DL3008", installs: /^install$/, pinned: /[=/]|\.deb$|-$/, form: "name=version" },
  apk: { id: "DL3018", installs: /^add$/, pinned: /[=~<>]|\.apk$/, form: "name=version" },
  pip: {
    id: "DL3013",
    installs: /^install$/,
    pinned: /[=<>@]|^[./~]|\.(?:whl|zip|tar\.\w+)$|^[^+:]*\//,
    form: "name==version",
  },
  npm: {
    id: "DL3016",
    installs: /^(?:install|i|add)$/,
    pinned: /.@[^/]*$|#|^[./~]|^file:|\.(?:tgz|tar|tar\.gz)$/,
    form: "name@version",
  },
  gem: { id: "DL3028", installs: /^(?:install|i)$/, pinned: /:|\.gem$/, form: "name:version" },
  yum: { id: "DL3033", ...RPM },
  dnf: { id: "DL3041", ...RPM },
  zypper: { id: "DL3037", installs: /^(?:install|in)$/, pinned: /[=<>]|\.rpm$/, form: "name=version" },
  go: {
    id: "DL3062",
    installs: /^(?:install|get|run)$/,
    pinned: /@(?!latest$)|^[./]|\.go$|^[^.]*$/,
    form: "path@version",
  },
};

function candidates({ manager, action, packages, given, step, command }: PackageCall) {
  if (manager === "pip" && (given.has("-c", "--constraint") || isSetIn(step, "PIP_CONSTRAINT"))) return [];
  if (manager === "go" && action === "run") return packages.slice(0, 1);
  if (manager !== "gem") return packages;
  const ownEnd = command.args.find(({ value }) => value === "--")?.start ?? Infinity;
  return given.has("-v", "--version") ? [] : packages.filter(({ start }) => start < ownEnd);
}

export const unpinnedPackage: DockerfileRule = {
  name: "dockerfile/unpinned-package",
  aliases: Object.values(PINNING).map(({ id }) => id),
  severity: "warning",
  preset: "strict",
  summary: "A package is installed without a version.",
  reason:
    "The same file builds a different image later. Distributions drop old versions, so pins need regular updates.",
  examples: {
    bad: "FROM python:3.13\nRUN pip install flask\n",
    good: "FROM python:3.13\nRUN pip install flask==3.1.0\n",
  },
  check(dockerfile, report) {
    for (const call of packageCalls(dockerfile)) {
      const pinning = PINNING[call.manager];
      if (!pinning) continue;
      const isModule = call.action === "module" && call.packages[0]?.value === "install";
      if (!isModule && !pinning.installs.test(call.action)) continue;
      const loose = isModule
        ? call.packages.slice(1).filter(({ value }) => !value.includes(":"))
        : candidates(call).filter(({ value, dynamic }) => !dynamic && !pinning.pinned.test(value));
      if (loose.length === 0) continue;
      const names = loose.slice(0, 3).map(({ value }) => quote(value));
      report({
        at: loose[0]!,
        aliases: [pinning.id],
        message: `${listOf(loose.length > 3 ? [...names, `${loose.length - 3} more`] : names)} ${loose.length > 1 ? "have" : "has"} no version.`,
        suggestion: `Write ${quote(isModule ? "name:stream" : pinning.form)}.`,
      });
    }
  },
};
