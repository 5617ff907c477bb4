import { expect, test } from "vitest";
import { shipgate } from "../support/bundle.ts";
import { scratch } from "../support/repository.ts";

const latin1 = (text) => Buffer.from(text, "latin1");
const notesOf = (changes) =>
  shipgate(scratch({ changes }), ["release-notes", "--input", "changes", "--version", "1.0.0"]);

test.each([
  [
    "Windows-1252",
    latin1("Added: cartes \xab\xa0\xc9t\xe9\xa0\xbb, MA\xc7\xc3 e p\xe3o\r\n"),
    "Cartes « Été », MAÇÃ e pão",
  ],
  ["UTF-16", Buffer.from("\uFEFFAdded: Größen\r\n", "utf16le"), "Größen"],
  ["terminal colours", "\x1b[32mAdded:\x1b[0m gift cards\n", "Gift cards"],
])("a list of changes in %s is read", async (_name, changes, entry) => {
  expect((await notesOf(changes)).stdout).toContain(`New\n\n- ${entry}`);
});

test.each([
  ["Windows-1251", latin1("Added: a\nAdded: \xca\xe0\xf0\xf2\xfb\n")],
  ["UTF-8 with a stray byte", Buffer.concat([Buffer.from("Added: a\nAdded: für"), latin1(" caf\xe9\n")])],
])("a list of changes in %s is refused, not garbled", async (_name, changes) => {
  const { status, stdout, stderr } = await notesOf(changes);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/changes:2: .* Save the file as UTF-8/);
});

test.each([
  ["```yaml\nfail-on: warning\n```\n", /yml:1: .*code fence/],
  ["preset: strict\nfail-on:\xa0warning\ncomment: false\n", /yml:2: .*no-break space/],
])("pasted settings %j name their fault", async (settings, message) => {
  expect((await shipgate(scratch({ ".shipgate.yml": settings }), ["check"])).stderr).toMatch(message);
});

test.each([
  ["Inventory, March,,\nExported at 14:05,,\n,,\nHost,Port,Site\nweb1,9100.0,a\n", ["web1:9100"]],
  ["Our servers\n\nTarget\nweb1:9100\n", ["web1:9100"]],
  ["web1\nserver\nweb2\n", ["web1", "server", "web2"]],
])("the target list %j", async (hosts, targets) => {
  const args = ["generate", "scrape-config", "--job-name", "a", "--targets-file", "hosts"];
  const { status, stdout } = await shipgate(scratch({ hosts }), args);
  expect([status, [...stdout.matchAll(/^ +- "(.*)"$/gm)].map(([, target]) => target)]).toEqual([0, targets]);
});
