import { expect, test } from "vitest";
import { hadolintSettings } from "../../src/repo/hadolint-settings.ts";

const read = (data) => hadolintSettings(data, ".hadolint.yaml");

test("reads every setting, and lets `ignored` win over `override`", () => {
  const data = {
    ignored: ["DL3008"],
    override: { error: ["DL3008"], style: "DL3015" },
    "failure-threshold": "style",
    trustedRegistries: "*.example.com",
    "label-schema": { team: "text" },
    "strict-labels": true,
    "disable-ignore-pragma": true,
    format: "json",
  };
  expect(read(data)).toEqual({
    lint: {
      rules: [
        ["DL3008", "error"],
        ["DL3015", "info"],
        ["DL3008", "off"],
      ],
      trustedRegistries: ["*.example.com"],
      labelSchema: { team: "text" },
      strictLabels: true,
      disableIgnorePragma: true,
    },
    failOn: "info",
    warnings: [],
  });
});

test("sets nothing that the file leaves out", () =>
  expect(read({ ignored: null })).toEqual({ lint: {}, warnings: [] }));

test.each([{ "no-fail": true }, { "failure-threshold": "none" }])("%j never fails", (data) =>
  expect(read(data).failOn).toBe("never"),
);

test.each([
  [{ ignore: [] }, "Did you mean `ignored`?"],
  [{ override: { warn: [] } }, "Did you mean `warning`?"],
  [{ override: [] }, "not a mapping"],
  [{ "label-schema": { a: "uri" } }, "Did you mean `url`?"],
])("warns of %j", (data, words) => expect(read(data).warnings).toEqual([expect.stringContaining(words)]));
