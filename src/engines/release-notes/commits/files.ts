import { isListed, place, type Entry } from "../entry.ts";

const TESTS =
  /(?:^|\/)(?:tests?|__tests__|__snapshots__|testdata|e2e|integrations?(?=\/.*\.test\.))\/|[._-](?:test|spec|bench)\.\w+$|(?:^|\/)test_\w+\.py$|\.snap$/;
const TOOLING =
  /^\.(?:github|gitlab|circleci|vscode|husky|devcontainer)\/|(?:^|\/)(?:\.(?:gitlab-ci\.yml|travis\.yml|git\w+|editorconfig|npmrc|prettier[\w.]*|eslint[\w.]*)|CHANGELOG\.md|(?:package|pnpm)-lock\.\w+|\w+\.lock|go\.sum)$/;
const DOCS = /^docs?\/|(?:^|\/)(?:README|CONTRIBUTING)(?:\.\w+)?$/i;

/** An entry whose section rests on wording alone, which its files may correct. */
export const isOpenToDoubt = (entry: Entry) =>
  entry.isGuess === true && isListed(entry) && !entry.isMaintenance && !entry.isSteered && entry.section !== "breaking";

/** A change that touches only tests and tooling reaches no user, whatever its subject sounds like. */
export function correctByFiles(entries: readonly Entry[], files: ReadonlyMap<string, readonly string[]>): void {
  for (const entry of entries) {
    const paths = files.get(entry.commit ?? "");
    if (!paths?.length) continue;
    const shipped = paths.filter((path) => !TESTS.test(path) && !TOOLING.test(path));
    if (shipped.length === 0) place(entry, "maintenance");
    else if (shipped.every((path) => DOCS.test(path)) && entry.section !== "added") place(entry, "docs");
  }
}
