import type { Detector } from "../../core/lint/linter.ts";

const BY_NAME = /^(?:.+[._-])?(?:docker|container)file$/i;
const WITH_SUFFIX = /^(?:.+[._-])?(?:docker|container)file[._-]./i;

const LOOK_ALIKES: [RegExp, string][] = [
  [/\.(?:docker|container|git)?ignore$/i, "an ignore file, not a Dockerfile"],
  [/\.(?:md|mdx|markdown|rst|adoc|html?)$/i, "a document, not a Dockerfile"],
  [
    /[._-](?:j2|jinja2?|tmpl|tpl|template|templ|gotmpl|erb|ejs|hbs|mustache|liquid|twig|eex|m4|envsubst)(?:\.|$)|\.(?:in|tt)$/i,
    "a template; check the Dockerfile made from it",
  ],
  [/\.(?:bak|orig|rej|swp|patch|diff)$|~$/i, "a backup or a patch, not a Dockerfile"],
];

/** Source and data files about Dockerfiles. `Dockerfile.go` and `Dockerfile.py` may still be real ones. */
const NEVER = /\.(?:ya?ml|json|toml|xml|lock|snap|map|svg|png|jpe?g|gif|ico|pdf|gz|zip|wasm|pyc|class|so|o)$/i;
const SOURCE =
  /\.(?:[cm]?[jt]sx?|go|py|rb|rs|java|kt|cs|php|sh|ps1|c|h|cpp|hs|lua|vim|el|ex|nix|txt|css|vue|scala|swift|pl|bats|bzl|tf)$/i;

export const dockerfileDetector: Detector = {
  byPath(path) {
    const name = path.slice(path.lastIndexOf("/") + 1);
    if (BY_NAME.test(name)) return /[_-][a-z]+$/i.test(name) ? "maybe" : "yes";
    if (!WITH_SUFFIX.test(name) || NEVER.test(name)) return undefined;
    const skipped = LOOK_ALIKES.find(([pattern]) => pattern.test(name))?.[1];
    if (skipped) return { skipped };
    return /^(?:docker|container)file\./i.test(name) && !SOURCE.test(name) ? "yes" : "maybe";
  },

  byContent({ text }) {
    const first = /^[ \t]*([^#\s].*)/m.exec(text)?.[1] ?? "";
    return /^(?:from|arg)[ \t]/i.test(first) && !/\simport\s/.test(first);
  },
};
