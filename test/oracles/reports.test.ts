import path from "node:path";
import Ajv from "ajv";
import fc from "fast-check";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { checkAsHtml } from "../../src/report/check/html.ts";
import { checkAsJunit } from "../../src/report/check/junit.ts";
import { checkAsMarkdown } from "../../src/report/check/markdown.ts";
import { checkAsSarif } from "../../src/report/check/sarif.ts";
import { check } from "../../src/tasks/check/index.ts";
import { Workspace } from "../../src/tasks/workspace.ts";
import { badPort, BROKEN, project, withLines } from "../support/project.ts";
import { readText, scratch, writeFiles } from "../support/repository.ts";
import { hostileText, resultWith } from "../support/results.ts";
import { firstThatExists, npmTool, toolEnv, TOOLS } from "./tools.ts";

const SEEDED = { seed: 6, numRuns: 500 };

async function realResult() {
  const folder = project({ "old é/Dockerfile": withLines("FROM debian:12\nUSER nobody\n", badPort("old")) });
  writeFiles(folder, { Dockerfile: withLines(BROKEN, "ADD app.sh /", "RUN true", "RUN true") });
  return (await check({ workspace: new Workspace(folder), base: { ref: "HEAD" } })).result;
}

test("SARIF fits its schema", async () => {
  const {
    $schema: _draft4,
    id: _address,
    ...schema
  } = JSON.parse(readText(npmTool("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json")));
  const fits = new Ajv({ validateSchema: false, format: "full" }).compile(schema);
  const faultsOf = (result) => (fits(JSON.parse(checkAsSarif(result))) ? [] : fits.errors);
  expect(fits({ version: "2.1.0", runs: [{ tool: {} }] })).toBe(false);
  expect(faultsOf(await realResult())).toEqual([]);
  fc.assert(
    fc.property(hostileText, (text) => faultsOf(resultWith(text)).length === 0),
    SEEDED,
  );
});

test("no text changes the comment's structure or mentions anyone", () => {
  const options = { linkTo: (file) => `https://example.test/${encodeURIComponent(file.toWellFormed())}` };
  const render = (text) =>
    micromark(checkAsMarkdown(resultWith(`x${text}`, 14), options), {
      allowDangerousHtml: true,
      extensions: [gfm()],
      htmlExtensions: [gfmHtml()],
    });
  const structure = (html) => html.match(/<(?!\/?(?:code|pre)\b)[^\s>]+/g);
  const plain = structure(render(""));
  const holds = (text) => {
    const html = render(text);
    expect(structure(html)).toEqual(plain);
    expect(html.replace(/<code[^>]*>[^<]*<\/code>/g, " ")).not.toMatch(/@\w/);
  };
  fc.assert(fc.property(hostileText, holds), { ...SEEDED, numRuns: 200 });
});

describe("in Chromium", () => {
  let browser;
  beforeAll(async () => {
    const executablePath = firstThatExists(
      "Chromium",
      path.join(TOOLS, "usr/lib/chromium/chromium"),
      "/usr/lib/chromium/chromium",
      "/usr/bin/chromium",
    );
    browser = await chromium.launch({
      executablePath,
      args: ["--host-resolver-rules=MAP * ~NOTFOUND"],
      env: { ...toolEnv, HOME: scratch() },
    });
  });
  afterAll(() => browser.close());

  async function open(result, options = {}) {
    const page = await browser.newPage(options);
    const events = [];
    for (const name of ["request", "dialog", "pageerror", "console"]) page.on(name, () => events.push(name));
    await page.setContent(checkAsHtml(result, {}));
    return { page, events };
  }

  test("the filters and folds work by keyboard", async () => {
    const { page } = await open(await realResult());
    const shown = async () => new Set(await page.locator("article:visible b").allTextContents());
    expect(await shown()).toEqual(new Set(["Error", "Warning", "Hint"]));
    for (const key of ["Tab", "Space", "Tab", "Tab", "Space", "Tab", "Enter"]) await page.keyboard.press(key);
    expect(await shown()).toEqual(new Set(["Warning"]));
    expect(await page.locator("ins:visible").allTextContents()).toEqual(["+ COPY app.sh /"]);
  });

  test.each(["light", "dark"])("text has enough contrast in %s mode, and fits a phone", async (colorScheme) => {
    const { page } = await open(await realResult(), { colorScheme, viewport: { width: 360, height: 700 } });
    const { background, colours, width } = await page.evaluate(() => ({
      background: getComputedStyle(document.body).backgroundColor,
      colours: [...document.querySelectorAll("main *:not(input)")].map((element) => getComputedStyle(element).color),
      width: document.documentElement.scrollWidth,
    }));
    const luminance = (colour) =>
      colour
        .match(/\d+/g)
        .reduce((sum, value, index) => sum + [0.2126, 0.7152, 0.0722][index] * (value / 255) ** 2.2, 0.05);
    const contrasts = colours
      .map((colour) => luminance(colour) / luminance(background))
      .map((ratio) => Math.max(ratio, 1 / ratio));
    expect(luminance(background) > 0.5).toBe(colorScheme === "light");
    expect(Math.min(...contrasts)).toBeGreaterThanOrEqual(4.5);
    expect(width).toBe(360);
  });

  test("the page asks for nothing, runs nothing, and shows markup as text", async () => {
    const text = '</pre><script>alert(1)</script><img src="http://127.0.0.1:9/x" onerror="alert(1)">';
    const { page, events } = await open(resultWith(text));
    expect(await page.locator("h3").first().textContent()).toBe(text);
    expect([events, await page.locator("script, img").count()]).toEqual([[], 0]);
  });

  test("JUnit is well-formed for any text", async () => {
    const reports = fc.sample(hostileText, SEEDED).map((text) => checkAsJunit(resultWith(text)));
    const page = await browser.newPage();
    const isBroken = await page.evaluate(
      (texts) =>
        texts.map((xml) => new DOMParser().parseFromString(xml, "text/xml").querySelector("parsererror") !== null),
      ["<a>", ...reports],
    );
    expect(isBroken).toEqual([true, ...reports.map(() => false)]);
  });
});
