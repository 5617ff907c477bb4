import type { RepoView } from "../../core/repo-view.ts";
import { LINTERS } from "../../engines/linters.ts";
import { classify } from "../../repo/discover.ts";

const LINTED_KINDS = ["dockerfile", "prometheus", "gitlab-ci"] as const;
type LintedKind = (typeof LINTED_KINDS)[number];

const SCRIPT = String.raw`[cm]?[jt]s`;
const DATA = String.raw`json[c5]?|ya?ml`;

const named = (pattern: string) => new RegExp(`(?:^|/)(?:${pattern})$`, "i");
const toolFile = (tool: string) =>
  named(String.raw`\.${tool}rc(?:\.(?:${SCRIPT}|${DATA}))?|${tool}\.config(?:\.[\w-]+)?\.(?:${SCRIPT}|${DATA})`);

/** The configs that we generate and have no rules for, by their generators' names. */
const CONFIG_PATHS = {
  "github-workflow": named(String.raw`\.github/workflows/[^/]+\.ya?ml`),
  nginx: named(String.raw`(?:[^/]*nginx[^/]*|default|(?:nginx|sites-available|sites-enabled)/.+)\.conf`),
  webpack: named(String.raw`webpack\.(?:config|common|dev|prod)(?:\.[\w-]+)?\.(?:${SCRIPT}|${DATA})`),
  eslint: toolFile("eslint"),
  prettier: toolFile("prettier"),
  babel: toolFile("babel"),
  typescript: named(String.raw`[tj]sconfig(?:\.[\w.-]+)?\.json`),
  jest: toolFile("jest"),
  postcss: toolFile("postcss"),
  tailwind: named(String.raw`tailwind\.(?:css|config\.${SCRIPT})`),
};
export type ConfigKind = keyof typeof CONFIG_PATHS;
const CONFIG_KINDS = Object.keys(CONFIG_PATHS) as ConfigKind[];

export type AdviceKind = LintedKind | ConfigKind;
export const ADVICE_KINDS: readonly AdviceKind[] = [...LINTED_KINDS, ...CONFIG_KINDS];

export const isLinted = (kind: string): kind is LintedKind => LINTED_KINDS.some((linted) => linted === kind);

export function kindOf(view: RepoView, path: string): AdviceKind | undefined {
  const byName = CONFIG_KINDS.find((kind) => CONFIG_PATHS[kind].test(path));
  if (byName) return byName;
  const target = classify(view, path, LINTERS);
  return target && !target.skipped && isLinted(target.kind) ? target.kind : undefined;
}
