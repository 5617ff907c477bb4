import { isListed, place, type Entry } from "../entry.ts";

const TESTS =
  /(?:^|\/)(?:tests?|__tests__|__snapshots__|testdata|e2e|integrations?(?=\/.*\.test\.))\/|[._-](?:test|spec|bench)\.\w+$|(?:^|\/)test_\w+\.py$|\.snap$/;
const TOOLING = new RegExp(
  [
    String.raw`^(?:\.(?:github|gitlab|circleci|vscode|husky|devcontainer|changeset)|ci|scripts|benches)/`,
    String.raw`(?:^|/)\.(?:gitlab-ci\.yml|travis\.yml|git\w+|editorconfig|npmrc|mailmap|(?:prettier|eslint|pre-commit|golangci)[\w.-]*)$`,
    String.raw`(?:^|/)(?:(?:package|pnpm)-lock\.\w+|\w+\.lock|go\.sum|requirements[-/](?:dev|tests?|docs|lint)[\w-]*\.(?:txt|in))$`,
    String.raw`(?:^|/)(?:tox\.ini|noxfile\.py|CODEOWNERS|(?:AGENTS|CLAUDE)\.md)$`,
  ].join("|"),
);
const CHANGELOG = /(?:^|\/)(?:CHANGELOG|CHANGES|HISTORY|NEWS)(?:\.(?:md|rst|txt))?$/;
const DOCS =
  /^(?:docs?(?:[_-]src)?|examples)\/|^mkdocs[\w.-]*\.ya?ml$|(?:^|\/)(?:README|CONTRIBUTING|SECURITY|CODE_OF_CONDUCT)(?:\.(?:md|rst|txt|adoc))?$/i;
const REWORK = /^(?:refactor|clean ?up|tidy) /i;

/** An entry whose section rests on wording alone, which its files may correct. */
export const isOpenToDoubt = (entry: Entry) =>
  entry.isGuess === true &&
  isListed(entry) &&
  (!entry.isMaintenance || REWORK.test(entry.note)) &&
  !entry.isSteered &&
  entry.section !== "breaking";

/**
 * A change that touches only tests and tooling reaches no user, whatever its subject sounds like. A rework that its
 * author put in the changelog does.
 */
export function correctByFiles(entries: readonly Entry[], files: ReadonlyMap<string, readonly string[]>): void {
  for (const entry of entries) {
    const paths = files.get(entry.commit ?? "");
    if (!paths?.length) continue;
    const shipped = paths.filter((path) => !TESTS.test(path) && !TOOLING.test(path) && !CHANGELOG.test(path));
    const isOnlyDocs = shipped.every((path) => DOCS.test(path));
    if (entry.isMaintenance) {
      if (!isOnlyDocs && paths.some((path) => CHANGELOG.test(path))) place(entry, "changed");
    } else if (shipped.length === 0) place(entry, "maintenance");
    else if (isOnlyDocs && entry.section !== "security") place(entry, "docs");
  }
}
