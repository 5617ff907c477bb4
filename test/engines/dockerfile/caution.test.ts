import { describe, expect, test } from "vitest";
import { check, errorsOf, fixed, found } from "./support.ts";

const DEBIAN = "FROM debian:12\n";
const severities = (id: string, text: string) => found(id, `${text}\n`).map(({ severity }) => severity);

describe("what only Podman and Buildah accept", () => {
  test.each([
    ["FROM a:1\nARG TOOLS=b:1\nCOPY --from=$TOOLS /a /a", "error"],
    ["FROM a:1\nARG TOOLS=b:1\nRUN --mount=from=${TOOLS},target=/a a", "error"],
    ["FROM oci-archive:./base.tar", "warning"],
    ["FROM docker://quay.io/a/b:1", "warning"],
    ["FROM dir:/srv/base", "warning"],
  ])("%j is a fault in a Dockerfile alone", (steps, severity) => {
    const text = `${steps}\nUSER 1\n`;
    expect(check(text)).toMatchObject([{ severity }]);
    expect(check(text, { path: "images/web.Containerfile" })).toEqual([]);
    expect(check(text, { path: "containerfiles/Dockerfile" })).toHaveLength(1);
  });
});

describe("no error", () => {
  test.each([
    `${DEBIAN}RUN yes | (apt-get update && apt-get install a)`,
    `${DEBIAN}RUN yes | sh -c 'apt-get install a'`,
    `${DEBIAN}RUN { echo y; } | apt-get install a`,
    `${DEBIAN}RUN apt-get install --help`,
    "ARG BASE\nFROM $BASE\nRUN msiexec /i C:\\Tools (x86)\\a.msi",
  ])("%j", (text) => expect(errorsOf(`${text}\n`)).toEqual([]));
});

test.each([
  ["apt-without-yes", `${DEBIAN}RUN apt-get purge && apt-get clean`, []],
  ["apt-without-yes", `${DEBIAN}RUN apt-get purge --auto-remove`, ["warning"]],
  ["apt-without-yes", `${DEBIAN}RUN apt-get install $(cat list)`, ["error"]],
  ["apt-without-yes", `${DEBIAN}RUN (apt-get install a) | tee log`, ["error"]],
  ["package-cache-left", "FROM fedora:42\nRUN dnf install -y --downloadonly a", []],
  ["install-without-yes", "FROM fedora:42\nRUN echo y | dnf install a", []],
  ["unquoted-version-bound", `${DEBIAN}RUN python3 -m pip install a>=1.2 b<3 'c>=1'`, ["warning", "warning"]],
  ["unquoted-version-bound", `${DEBIAN}RUN pip install a\\>=1 >/dev/null 2>&1 && pip list > 1.txt`, []],
  ["heredoc-without-errexit", `${DEBIAN}RUN <<EOF\napt-get -q update\napt-get install -y a\nEOF`, ["info"]],
  ["heredoc-without-errexit", `${DEBIAN}RUN <<EOF\napt-get update\napt-get install -y a\nb\nEOF`, ["warning"]],
  ["masked-failure", `${DEBIAN}RUN apt-get update; apt-get install -y a`, ["info"]],
  ["masked-failure", `${DEBIAN}RUN apt-get update; apt-get install -y a; b`, ["warning"]],
  ["copy-target-not-folder", `${DEBIAN}COPY --from tools /a /b`, []],
  ["latest-tag", "FROM base", ["info"]],
  ["latest-tag", "FROM localhost/shop", ["info"]],
  ["latest-tag", "FROM shop_web:latest", ["info"]],
  ["latest-tag", "FROM couchbase", ["warning"]],
  ["missing-user", "FROM shop-base\nCOPY a /", ["info"]],
  ["literal-secret", `${DEBIAN}RUN SECRET_KEY=unused ./manage.py collectstatic`, []],
  ["literal-secret", `${DEBIAN}RUN DB_PASSWORD=test ./migrate`, ["warning"]],
  ["literal-secret", `${DEBIAN}ENV SECRET_KEY=unused`, ["warning"]],
  ["download-to-shell", `${DEBIAN}RUN curl https://example.com/a | tee a | sh`, ["warning"]],
])("%s in %j", (id, text, expected) => expect(severities(id, text)).toEqual(expected));

test("masking a weak password does not show in the message", () => {
  expect(found("literal-secret", `${DEBIAN}ENV DB_PASSWORD=secret\n`)[0]!.message).not.toContain("*");
});

describe("safe fixes", () => {
  const changes = (rule: string, text: string, unsafe = false) =>
    fixed(`${text}\n`, { rule: `dockerfile/${rule}`, unsafe }) !== `${text}\n`;

  test.each([
    ["package-cache-left", "FROM alpine:3.21\nRUN apk add a\nRUN rm /var/cache/apk/*"],
    ["package-cache-left", "FROM python:3\nRUN pip install a\nRUN rm -r ~/.cache/pip"],
    ["package-cache-left", "FROM python:3\nRUN pip install a\nRUN pip cache purge"],
    ["package-cache-left", "FROM fedora:42\nRUN dnf install -y a\nRUN cp -r /var/cache/dnf /srv"],
    ["package-cache-left", "FROM python:3\nENV PIP_CACHE_DIR=/wheels\nRUN pip install a"],
    ["package-cache-left", "FROM alpine:3.21\nRUN apk add a && apk search b"],
    ["install-without-yes", "FROM fedora:42\nRUN dnf install a || true"],
    ["package-cache-left", "FROM ubuntu:14.04\nRUN pip install a"],
    ["package-cache-left", "FROM alpine:3.2\nRUN apk add a"],
    ["apt-lists-left", `${DEBIAN}RUN apt-get update && apt-get install -y a\nCMD apt-get install -y b && b`],
    ["apt-without-yes", `${DEBIAN}RUN apt-get autoremove; a`],
    ["apt-without-yes", `${DEBIAN}RUN apt-get install a || true`],
    ["add-instead-of-copy", `${DEBIAN}ADD shop.gem /srv/`],
    ["deprecated-maintainer", `${DEBIAN}LABEL org.opencontainers.image.authors=a\nMAINTAINER b`],
  ])("leave %s in %j to --fix-unsafe", (rule, text) => {
    expect([changes(rule, text), changes(rule, text, true)]).toEqual([false, true]);
  });

  test.each([
    ["package-cache-left", "FROM alpine:3.21\nRUN apk add a\nRUN rm -r -f /var/cache/apk/*"],
    ["package-cache-left", "FROM alpine:3.21\nRUN ls /var/cache\nRUN apk add a"],
    ["package-cache-left", "FROM fedora:42\nRUN set -e; dnf install -y a; b"],
    ["apt-without-yes", `${DEBIAN}RUN set -e; apt-get autoremove; a`],
  ])("mend %s in %j", (rule, text) => expect(changes(rule, text)).toBe(true));

  test.each([
    "if which yum; then yum install -y a; else b; fi",
    "apk add --no-cache a || yum install -y a",
    "dnf install -y a && rpm -e dnf",
    "/opt/tools/dnf install -y a",
  ])("never call a package manager that %j may lack", (script) =>
    expect(changes("package-cache-left", `FROM a:1\nRUN ${script}`, true)).toBe(false),
  );
});
