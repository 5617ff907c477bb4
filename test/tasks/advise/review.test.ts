import fc from "fast-check";
import { expect, it } from "vitest";
import { readAnswer } from "../../../src/hosts/advisor/answer.ts";
import { AdvisorError, endpointFrom } from "../../../src/hosts/advisor/endpoint.ts";
import { adviceAsMarkdown } from "../../../src/report/advice/markdown.ts";
import { ADVISOR_KEY, completion, fakeAdvisor, OPINION, saying } from "../../support/fake-advisor.ts";
import { markdownSoup } from "../../support/markdown.ts";
import { badPort, BROKEN, CLEAN, project, withLines } from "../../support/project.ts";
import { readText, scratch } from "../../support/repository.ts";
import { commandsIn } from "../../support/runner.ts";
import { adviceOn, advise } from "./support.ts";

const broken = () => scratch({ Dockerfile: BROKEN, "app.sh": "" });

it("adds the model's opinion, and lints its rewrite without applying it", async () => {
  const { env, questions } = await fakeAdvisor(() => saying({ optimizedFile: withLines(CLEAN, badPort("a")) }));
  const folder = broken();
  const { status, stdout, stderr } = await advise(folder, "Dockerfile", env);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(questions).toMatchObject([{ kind: "dockerfile", content: BROKEN, findings: [{ line: 2 }] }]);
  expect(stdout).toMatch(/^Dockerfile: 75[^]*A model's opinion[^]*Security score: 61\/100[^]*1\. Pin by digest/);
  expect(stdout).toMatch(/Do\s+not\s+use\s+it[^]*dockerfile\/invalid-port[^]*\| \+EXPOSE port-a/);
  expect(readText(folder, "Dockerfile")).toBe(BROKEN);
});

it.each([
  [".gitlab-ci.yml", "build:\n  script: [make]\n", "Sorry, no."],
  ["prometheus.yml", "scrape_configs: []\n", "scrape_configs: [\n"],
  ["prometheus.yml", "scrape_configs: []\n", "Sorry, no."],
  ["tsconfig.json", "{}\n", '{ "compilerOptions": {'],
  ["nginx.conf", "server {}\n", "server {"],
])("finds the error in a rewrite of %s", async (name, text, optimizedFile) => {
  const { env } = await fakeAdvisor(() => saying({ optimizedFile }));
  const { review } = await adviceOn(scratch({ [name]: text }), name, env);
  expect(review.rewrite.introduced[0]).toMatchObject({ severity: "error" });
});

it("takes an answer and a rewrite out of fences, chatter and reasoning", async () => {
  const answer = JSON.stringify({ ...OPINION, optimizedFile: `Here:\r\n\`\`\`dockerfile\n${CLEAN}\`\`\`\n` }, null, 2);
  const { env } = await fakeAdvisor(() =>
    completion(`<think>{ hm }</think>Sure {:\n\`\`\`json\n${answer}\n\`\`\`\nBye }`),
  );
  const { review } = await adviceOn(broken(), "Dockerfile", env);
  expect(review).toMatchObject({ model: "small", rewrite: { text: CLEAN, score: 100, introduced: [] } });
});

it("neither sends nor shows a secret, even one that the rewrite moves to where a finding would quote it", async () => {
  const { env, server } = await fakeAdvisor(({ content }) =>
    saying({ optimizedFile: `${content}EXPOSE REDACTED_1_\n`, summary: `Your key is ${ADVISOR_KEY}.` }),
  );
  const Dockerfile = withLines(CLEAN, "ENV DB_PWORD=tide4pool", `RUN echo ${ADVISOR_KEY} tide4pool`);
  const advice = await adviceOn(project({ Dockerfile }), "Dockerfile", env);
  expect(JSON.stringify(server.requests[0].body)).not.toMatch(/tide4pool|advisor-key/);
  expect(JSON.stringify(advice)).not.toMatch(/tide4pool|advisor-key/);
  expect(advice.review).toMatchObject({ redacted: 2, rewrite: { score: advice.score - 25 } });
});

const error = (status, message, headers = {}) => ({ status, headers, body: { error: { message } } });

it.each([
  ["a refusal", completion(null, { refusal: "I cannot help" }), "the model refused (`I cannot help`)"],
  ["a refusal in prose", completion("I cannot help with that."), "holds no JSON object"],
  ["a filter", completion("", { ending: "content_filter" }), "the model refused"],
  ["a cut answer", completion('{"summary', { ending: "length" }), "reached its limit"],
  ["a time-out", "hang", "did not answer within 0.05 seconds"],
  ["a dropped connection", "drop", "the connection to the endpoint failed"],
  ["429", error(429, "Slow down", { "retry-after": "1" }), "answered 429 (`Slow down`). Its rate limit"],
  ["500", { status: 500, body: "<html>" }, "answered 500."],
  ["a redirect", error(307, "", { location: "/v1/chat/completions" }), "A redirect is not followed"],
  ["an oversized answer", completion("x".repeat(1024 * 1024)), "larger than 1 MiB"],
  ["an oversized rewrite", saying({ optimizedFile: "x".repeat(100_001) }), "longer than 100,000"],
  ["a page", { status: 200, body: "<html>" }, "not a chat completion"],
  ["no choices", { status: 200, body: { choices: [] } }, "not a chat completion"],
  ["no summary", saying({ summary: undefined }), "`summary` is missing"],
  ["a score out of range", saying({ securityScore: 140 }), "`securityScore` is no number"],
  ["untitled suggestions", saying({ suggestions: ["Pin it"] }), "`title` is missing"],
  ["a rewrite that is no text", saying({ optimizedFile: {} }), "`optimizedFile` is not text"],
])("gives one notice and the deterministic result for %s", async (_name, reply, reason) => {
  const { env, server } = await fakeAdvisor();
  server.fail(/POST/, reply);
  const folder = broken();
  const timeout = { SHIPGATE_ADVISOR_TIMEOUT: reply === "hang" ? "0.05" : "" };
  const { status, stdout, stderr } = await advise(folder, "Dockerfile", { ...env, ...timeout });
  expect({ status, stdout }).toEqual({ status: 0, stdout: (await advise(folder, "Dockerfile")).stdout });
  expect(stderr).toMatch(/^Note: There is no model review of `Dockerfile`: .*\n$/);
  expect(stderr).toContain(reason);
  expect(server.requests.length).toBeLessThanOrEqual(1);
});

it("does not repeat a wrong key that the endpoint quotes", async () => {
  const { env } = await fakeAdvisor();
  const { stderr } = await advise(broken(), "Dockerfile", { ...env, SHIPGATE_ADVISOR_KEY: "mistyped-key" });
  expect(stderr).toContain("answered 401 (`Incorrect key: Bearer ***`). Check `SHIPGATE_ADVISOR_KEY`.");
});

it("sends nothing when offline, previewing, given a long file, or told of an endpoint only by the repository", async () => {
  const { env, server } = await fakeAdvisor();
  const dotenv = Object.entries(env).map(([name, value]) => `${name}=${value}\n`);
  const folder = project({ ".env": dotenv.join(""), "long/Dockerfile": CLEAN + "# note\n".repeat(8000) });
  expect(await adviceOn(folder, "Dockerfile")).toMatchObject({ review: null, notices: [] });
  expect(await adviceOn(folder, "Dockerfile --offline", env)).toMatchObject({ review: null, notices: [] });
  expect((await adviceOn(folder, "long/Dockerfile", env)).notices[0]).toContain("50,000 characters");
  const preview = await advise(folder, "Dockerfile --print-request", env);
  expect(server.requests).toEqual([]);
  await advise(folder, "Dockerfile", env);
  expect(JSON.parse(preview.stdout)).toEqual(server.requests[0].body.messages);
});

const endpoint = (URL, more = {}) => endpointFrom({ SHIPGATE_ADVISOR_URL: URL, SHIPGATE_ADVISOR_MODEL: "m", ...more });

it("reads the endpoint's variables, and says what is wrong with them", () => {
  expect(endpointFrom({})).toBeUndefined();
  for (const path of ["/v1", "/v1/", "/v1/chat/completions"])
    expect(endpoint(`http://127.0.0.1:1${path}?v=2`)!.url.href).toBe("http://127.0.0.1:1/v1/chat/completions?v=2");
  expect(() => endpoint("")).toThrow("there is no default");
  expect(() => endpoint("localhost:1")).toThrow("starts with `https://`");
  expect(() => endpoint("http://a:b@127.0.0.1")).toThrow("holds a user");
  expect(() => endpoint("http://127.0.0.1", { SHIPGATE_ADVISOR_MODEL: " " })).toThrow("Name the model");
  expect(() => endpoint("http://127.0.0.1", { SHIPGATE_ADVISOR_KEY: "a\nb" })).toThrow("a header cannot carry");
  expect(() => endpoint("http://127.0.0.1", { SHIPGATE_ADVISOR_TIMEOUT: "1m" })).toThrow("number of seconds");
  expect(() => endpoint("http://model.invalid", { SHIPGATE_ADVISOR_KEY: "k" })).toThrow("unencrypted");
});

it("keeps the model's words from acting on a terminal, a runner or a host", async () => {
  const words = "::error::no\n##[error]no \x1b[2J\u202e @all <img src=x> [a](https://example.com)\n/close\n```";
  const fields = { summary: words, suggestions: [{ title: words, description: words }], optimizedFile: CLEAN + words };
  const { env } = await fakeAdvisor(() => saying(fields));
  const print = async (format) => (await advise(broken(), `Dockerfile --format ${format}`, env)).stdout;
  const [text, json, markdown] = [await print("text"), await print("json"), await print("markdown")];
  for (const output of [text, json, markdown]) {
    expect(output).toContain("@all");
    expect(output).not.toMatch(/[\x1b\u202e]|^\/close/m);
    expect(commandsIn(output)).toEqual([]);
  }
  expect(markdown.replace(/^(`{3,}).*\n[^]*?\n\1$|`[^`\n]*`/gm, "")).not.toMatch(/@all|<img|https:/);
});

it("reads any answer or refuses it, and fits any review into the room that it has", () => {
  const anything = fc.oneof(markdownSoup, fc.jsonValue());
  const suggestions = fc.array(fc.record({ title: markdownSoup, description: markdownSoup }), { maxLength: 12 });
  const answer = fc.record({ summary: anything, securityScore: fc.nat(110), suggestions, optimizedFile: anything });
  const property = fc.property(answer, fc.integer({ min: 600, max: 2000 }), (fields, maxBytes) => {
    let opinion;
    try {
      opinion = readAnswer(JSON.stringify(fields), "", (text) => text);
    } catch (error) {
      expect(error).toBeInstanceOf(AdvisorError);
      return;
    }
    const file = {
      path: "a",
      kind: "nginx",
      score: 100,
      deductions: [],
      review: { ...opinion, model: "m", redacted: 0 },
    };
    const markdown = adviceAsMarkdown({ files: [file, file], notices: [] }, { maxBytes });
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(maxBytes);
    expect(markdown.includes("Security score")).toBe(markdown.includes("A model's opinion"));
  });
  fc.assert(property, { seed: 11, numRuns: 500 });
});
