import fc from "fast-check";
import { expect, it } from "vitest";
import { parseYaml } from "../../../src/core/yaml/parse.ts";
import { redactForModel } from "../../../src/tasks/advise/redact.ts";

const SEEDED = { seed: 11, numRuns: 600 };

/** Letters that none of the files below has, so that any one that is left over shows. */
const SECRET_LETTERS = /[äöüßλж]/;
const made = (marks: string) =>
  fc.array(fc.constantFrom(...`äöüßλж7${marks}`.split("")), { maxLength: 24 }).map((middle) => `ä${middle.join("")}ж`);
const word = made("-_.+=!%^~@:,*?");
const phrase = made("-_.+=!%^~@:,*? /#;&|(){}[]<>$");
const name = fc.constantFrom(
  ..."password DB_PASSWORD db_pass MYSQL_PWD apiKey API_KEY SSH_KEY client_secret NPM_TOKEN TOKEN_2".split(" "),
  ..."credentials SENTRY_DSN SECRET_KEY_BASE _authToken REGISTRY_AUTH KEYSTORE_PASSWORD_B64".split(" "),
);

type Place = (name: string, secret: string) => string;

const FOR_WORDS: Place[] = [
  (key, value) => `ENV A=b ${key}=${value} C=d`,
  (key, value) => `ARG ${key}=${value}`,
  (key, value) => `RUN ${key}=${value} make`,
  (key, value) => `# was ${key}=${value}`,
  (key, value) => `  - export ${key}=${value}`,
  (key, value) => `job: { ${key}: ${value} }`,
  (key, value) => `RUN npm config set ${key} ${value}`,
  (key, value) => `  proxy_set_header ${key} ${value};`,
  (key, value) => `${key}:\n  - ${value}`,
  (_key, value) => `RUN tool --password ${value} --verbose`,
  (_key, value) => `RUN tool --api-key \\\n  ${value}`,
  (_key, value) => `  - docker login -u ci -p ${value} registry`,
  (_key, value) => `RUN mysql -uroot -p${value} shop`,
  (_key, value) => `RUN curl -fsSL -u ci:${value} https://example.com`,
  (_key, value) => `RUN curl -H "Authorization: Bearer ${value}" https://example.com`,
  (_key, value) => `RUN curl -H 'X-Api-Key: ${value}' https://example.com`,
  (_key, value) => `  url: postgres://shop:${value}@db/shop`,
  (_key, value) => `  url: https://example.com/a?b=c&token=${value}`,
  (_key, value) => `  url: https://hooks.slack.com/services/${value}`,
  (_key, value) => `RUN echo root:${value} | chpasswd`,
];
const FOR_PHRASES: Place[] = [
  (key, value) => `ENV ${key}="${value}"`,
  (key, value) => `ENV ${key}="${value}\\"${value}"`,
  (key, value) => `ENV ${key} ${value}`,
  (key, value) => `  ${key}: ${value.replaceAll(" #", "#")}`,
  (key, value) => `  ${key}: '${value}''${value}'`,
  (key, value) => `  ${key}: &shared "${value}"`,
  (key, value) => `  ${key}: "${value}\n    ${value}"`,
  (key, value) => `  ${key}: |\n    ${value}\n\n    more: ${value}`,
  (key, value) => `  ${key}:\n    description: Signs in\n    value: ${value}`,
  (key, value) => `  ${key}:\n    value: >-\n      ${value}`,
  (key, value) => `  - name: ${key}\n    value: ${value}`,
  (key, value) => `{"a":1,"${key}":"${value}"}`,
  (key, value) => `const ${key} = \`${value}\`;`,
  (key, value) => `new DefinePlugin({ ${key}: JSON.stringify('${value}') })`,
  (key, value) => `const ${key} = process.env.${key} || "${value}";`,
  (key, value) => `ENV ${key}=\${GIVEN:-${value.replace(/[ }]/g, "")}}`,
  (_key, value) => `-----BEGIN RSA PRIVATE KEY-----\n${value}\n-----END RSA PRIVATE KEY-----`,
];

const planted = (places: Place[], secret: fc.Arbitrary<string>) =>
  fc.tuple(fc.constantFrom(...places), name, secret).map(([place, key, value]) => place(key, value));
const file = fc
  .array(fc.oneof(planted(FOR_WORDS, word), planted(FOR_PHRASES, phrase)), { minLength: 1, maxLength: 4 })
  .map((parts) => `${parts.join("\nkept: line\n")}\n`);

it("leaves no part of a secret, wherever it is written", () => {
  fc.assert(
    fc.property(file, (text) => !SECRET_LETTERS.test(redactForModel(text).text)),
    SEEDED,
  );
});

it("keeps the lines, and can put back exactly what it took", () => {
  const noise = fc.array(fc.constantFrom("REDACTED_1_", "token=", "$&", '"', "'", "\n", " ", "7", "pw: |", "\\"));
  const property = fc.property(file, noise, (start, parts) => {
    const text = start + parts.join("");
    const redaction = redactForModel(text);
    expect(redaction.text.split("\n")).toHaveLength(text.split("\n").length);
    expect(redaction.restore(redaction.text)).toBe(text);
  });
  fc.assert(property, SEEDED);
});

it("hides a secret where it is repeated with no name, and keeps YAML valid", () => {
  const property = fc.property(name, phrase, (key, tail) => {
    const secret = `ßßßß${tail}`;
    const { text, count } = redactForModel(`a:\n  ${key}: "${secret}"\n  note: "use ${secret}"\n`);
    expect(text).toBe(`a:\n  ${key}: "REDACTED_1_"\n  note: "use REDACTED_1_"\n`);
    expect({ count, error: parseYaml(text).error }).toEqual({ count: 1, error: undefined });
  });
  fc.assert(property, SEEDED);
});

it("hides issued tokens, random strings and given values with no name near", () => {
  const secrets = [
    `glpat-${"x".repeat(20)}`,
    "9fK2mQ7xLp4Zr8Tv1Bn6",
    "0f3a9c7e5b1d48a2c6e0f3a9c7e5b1d4",
    "open-sesame",
  ];
  expect(redactForModel(`RUN use ${secrets.join(" ")}`, [], ["open-sesame"]).text).toBe(
    "RUN use REDACTED_1_ REDACTED_2_ REDACTED_3_ REDACTED_4_",
  );
});

it.each([
  `FROM node:22@sha256:${"0f3a9c7e".repeat(8)}`,
  `- uses: actions/checkout@${"0f3a9c7e".repeat(5)}`,
  "  token: ${{ secrets.DEPLOY_TOKEN }}",
  "  id-token: write",
  '  - docker login -u ci -p "$CI_JOB_TOKEN" registry',
  "  password_file: /run/secrets/db",
  "cache:\n  key: modules",
  "RUN --mount=type=secret,id=npmrc npm ci",
  "  proxy_pass http://app:3000;",
  "  proxy_set_header Authorization $http_authorization;",
  "RUN mkdir -p /usr/lib/x86_64-linux-gnu/libfoo2",
  "authorization:\n  type: Bearer\n  credentials_file: /etc/token",
])("leaves %j for the model to read", (text) => {
  expect(redactForModel(text).text).toBe(text);
});
