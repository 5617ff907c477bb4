import { describe, expect, test } from "vitest";
import { check, fixed, found, linesOf, STRICT } from "./support.ts";

const DEBIAN = "FROM debian:12\n";
const SECRET = "vq83Lm2x" + "Tz7Rk4Wd";

/** For each rule or alias: steps on Debian that it reports, and steps that it leaves alone. */
const RECOMMENDED = {
  DL0001: [
    ["FROM node", "FROM node AS node", "FROM example.com:5000/app", "FROM ${REGISTRY:-a.io}/b:latest"],
    [
      "FROM scratch",
      "FROM a:1 AS b\nFROM B",
      `FROM a@sha256:${"0".repeat(64)}`,
      "FROM a:1 AS check-deb\nFROM check-${KIND:-rpm}",
    ],
  ],
  DL0002: [
    [
      "RUN sudo -E apt-get -q install a",
      "RUN cat list | xargs apt-get install",
      "RUN (env A=b apt-get install a)",
      'RUN ["sh", "-c", "apt-get install a"]',
      "RUN bash <<EOF\napt-get install a\nEOF",
      "ONBUILD RUN apt-get install a",
      "RUN apt-get install a && rm -y",
    ],
    [
      "RUN apt-get -qy install a",
      "RUN apt-get install a --yes",
      "RUN apt-get -q -q install a",
      "RUN apt-get -q=2 install a",
      "RUN apt-get -o APT::Get::Assume-Yes=true install a",
      "RUN yes | apt-get install a",
      "RUN echo apt-get install a",
      'ARG X="-y"\nRUN apt-get install $X a',
      "RUN x=-y; apt-get install $x a",
      "RUN apt-get install $APT_OPTS a",
      "RUN echo 'APT::Get::Assume-Yes \"true\";' > /etc/apt/apt.conf.d/y\nRUN apt-get install a",
      "COPY yes.conf /etc/apt/apt.conf.d/\nRUN apt-get install a",
    ],
  ],
  DL0003: [
    [
      "RUN apt-get install -y a && apt-get clean",
      "RUN --mount=type=cache,target=/var/cache/apt apt-get install -y a",
      "RUN rm -rf /var/lib/apt/lists/* && apt-get update && apt-get install -y a",
    ],
    [
      "RUN --mount=type=cache,target=/var/lib/apt apt-get install -y a",
      "RUN apt-get install -y a; apt-get dist-clean",
      "RUN apt-get install -y a && rm -r /var/lib/{apt,dpkg}",
      `RUN apt-get install -y a\n${DEBIAN}`,
    ],
  ],
  DL0004: [
    ["ADD . /a", 'ADD ["a b", "/c"]'],
    ["ADD a.tgz /", "ADD https://example.com/a /a", "ADD git@example.com:a/b.git /a", "ARG F\nADD $F /"],
  ],
  DL0005: [["RUN mkdir a/\nRUN cd a"], ["RUN mkdir a && cd b"]],
  DL0006: [
    [`USER a\n${DEBIAN}`, "ONBUILD USER a"],
    ["FROM a:1 AS b\nUSER a\nFROM b", "FROM gcr.io/distroless/static:nonroot", "FROM scratch\nCOPY a /"],
  ],
  DL0007: [["RUN a\nRUN b"], ["RUN a\nRUN --network=none b", "RUN a\nUSER b\nRUN c"]],
  DL0008: [
    ["CMD a --port=81\nEXPOSE 80", "ENV P=81\nCMD a --port $P"],
    ["CMD a --port 81\nEXPOSE 80-90", "ARG P\nEXPOSE $P\nCMD a --port 81"],
  ],
  bashism: [
    ["RUN [[ -d a ]]", "RUN a &> b", "RUN rm !(a)", "RUN set -o pipefail", "FROM alpine:3\nRUN mkdir {a,b}"],
    [
      "RUN bash -c 'source a'",
      "FROM alpine:3\nRUN source a",
      "FROM fedora:42\nRUN pushd a",
      "RUN ln -sf bash /bin/sh\nRUN source a",
      'FROM debian:12 AS a\nSHELL ["bash", "-c"]\nFROM a\nRUN source a',
      "RUN find . -exec a {} +",
    ],
  ],
  "masked-failure": [
    ["RUN make; a", "RUN cd a; b"],
    ["RUN set -eu; make; a", "RUN a || true", "RUN for s in a b; do get $s && break || :; done"],
  ],
  "malformed-exec-form": [
    ['CMD ["a"] # b', 'CMD ["a" "b"]', "VOLUME [/a]"],
    ['RUN [ "$a" = b ]', "RUN [Net.Manager]::Protocol = 1"],
  ],
  "swallowed-instruction": [["RUN a && \\\n  RUN b"], ['RUN echo "a \\\nFROM b"', "ENV A=1 \\\n  USER=b"]],
  "literal-secret": [
    [
      `ARG API_KEY=${SECRET}`,
      `RUN git clone https://a:${SECRET}@example.com/b`,
      `RUN curl -u a:${SECRET} b`,
      `RUN A_TOKEN=${SECRET} b`,
    ],
    [
      "ENV A_PASSWORD_FILE=/a",
      "ENV GPG_KEY=A035C8C1",
      "ARG TOKEN",
      "ENV EOS_TOKEN=end PASS=2 TLS_PRIVATE_KEY=server.pem",
      "ENV ALLOW_EMPTY_PASSWORD=yes",
      "RUN git clone https://a:$T@example.com/b",
    ],
  ],
  "download-to-shell": [
    ["RUN wget -O- a | sudo bash -s -- -y", 'RUN sh -c "$(curl a)"', "RUN curl a | python3 -"],
    ["RUN curl a | tar x", "RUN curl a | python3 -m json.tool", 'RUN sh a.sh "$(curl a)"'],
  ],
  "tls-check-off": [
    ["RUN git config http.sslVerify false", "ENV NODE_TLS_REJECT_UNAUTHORIZED=0", "RUN wget --no-check-certificate a"],
    ["RUN curl -o keys a", "RUN curl -k https://localhost/"],
  ],
  UndefinedVar: [
    ["ENV A=$HOME/a", "WORKDIR /$A\nARG A", "LABEL a=$TARGETARCH"],
    ["ENV PATH=/a:$PATH", "ENV L=/a:$L", "FROM golang:1\nWORKDIR $GOPATH/a", "WORKDIR /${A:-b}"],
  ],
  DL3002: [["USER 0:0"], [`USER root\n${DEBIAN}`]],
  DL3042: [
    ["RUN python3 -m pip install a"],
    ["ENV PIP_NO_CACHE_DIR=1\nRUN pip install a", "RUN pip install a && rm -rf ~/.cache"],
  ],
};

const UNDER_STRICT = {
  DL3002: [[`USER root\n${DEBIAN}`], ["USER root\nUSER a"]],
  DL3003: [["RUN cd a && b"], ["WORKDIR /a"]],
  DL3008: [["RUN apt-get install -y a=1 b"], ["RUN apt-get install -y -t sid a=1 ./b.deb"]],
  DL3013: [["RUN pip3 install a"], ["RUN pip install -r a.txt . b~=1 git+https://example.com/c@v1"]],
  DL3016: [["RUN npm install -g @a/b"], ["RUN npm install @a/b@1", "RUN npm install"]],
  DL3018: [["RUN apk add a"], ["RUN apk add --virtual .deps a=1"]],
  DL3028: [["RUN gem install a"], ["RUN gem install a -v 1", "RUN gem install a:1 -- --with b"]],
  DL3041: [["RUN dnf install -y python3-pip"], ["RUN dnf install -y git-2.45.1"]],
  DL3059: [["RUN a\nRUN b"], ["RUN a\n# apart\nRUN b", "RUN a && b\nRUN c"]],
  DL3062: [["RUN go install example.com/a@latest"], ["RUN go install ./... example.com/a@v1"]],
  DL4006: [["RUN a | b"], ["RUN set -o pipefail && a | b", "RUN a || b"]],
};

describe.each([
  ["recommended", RECOMMENDED, undefined],
  ["strict", UNDER_STRICT, STRICT],
])("under %s", (_, table, setup) => {
  describe.each(Object.entries(table))("%s", (id, [bad, good]) => {
    test.each(bad)("reports %j", (text) => expect(found(id, `${DEBIAN}${text}\n`, setup)).toHaveLength(1));
    test.each(good)("leaves %j", (text) => expect(found(id, `${DEBIAN}${text}\n`, setup)).toEqual([]));
  });
});

test("a base image is judged by its ARG's default", () => {
  expect(linesOf("DL0001", "ARG A=node:22\nARG B=latest\nARG C\nFROM $A\nFROM a:${B}\nFROM $C\n")).toEqual([5]);
});

test("a finding sits on its own line of a long RUN", () => {
  expect(linesOf("DL0002", `${DEBIAN}RUN a \\\n# b\n && apt-get -y install c \\\n && apt-get install d\n`)).toEqual([
    5,
  ]);
});

test("a secret is in no finding", () => {
  const text = `${DEBIAN}ENV DB_PASS ${SECRET}\nRUN sshpass -p ${SECRET} a | sudo b\nRUN echo root:${SECRET} | chpasswd\n`;
  expect(linesOf("literal-secret", text)).toEqual([2, 3, 4]);
  expect(JSON.stringify(check(text, STRICT))).not.toContain(SECRET);
});

test("an exception in .dockerignore lets a file through", () => {
  const files = { ".dockerignore": "**/*.md\nconf\n!conf/app.ini\n" };
  expect(
    linesOf("CopyIgnoredFile", `${DEBIAN}COPY a/b.md /\nCOPY conf /c\nCOPY conf/app.ini /\nCOPY conf/x /\n`, { files }),
  ).toEqual([2, 5]);
});

describe("fixes", () => {
  test.each([
    ["a RUN heredoc", "RUN <<EOF\napt-get install a\nEOF\n"],
    ["lists that a later RUN installs from", "RUN apt-get update && apt-get install -y a\nRUN ./install.sh\n"],
    ["lists that only sudo may remove", "FROM acme/tools:2\nRUN sudo apt-get update && sudo apt-get install -y a\n"],
    ["an ADD that may be an archive", "ADD bundle /\n"],
  ])("--fix leaves %s alone", (_, text) => expect(fixed(DEBIAN + text)).toBe(DEBIAN + text));

  test.each(["RUN cd a\nRUN b\n", "RUN a\nRUN b || c\n", "RUN a # b\nRUN c\n", "RUN a\n# b\nRUN c\n"])(
    "does not merge %j",
    (text) => {
      expect(fixed(DEBIAN + text, { unsafe: true, rule: "dockerfile/consecutive-runs" })).toBe(DEBIAN + text);
    },
  );

  test("merges a long row of RUNs", () => {
    const merged = fixed(DEBIAN + "RUN a\n".repeat(30), { unsafe: true, rule: "dockerfile/consecutive-runs" });
    expect(merged).toBe(`${DEBIAN}RUN a${" \\\n    && a".repeat(29)}\n`);
  });

  test("adds an option to the exec form as an item", () => {
    expect(fixed(`${DEBIAN}RUN ["apt-get", "install", "a"]\n`)).toContain('["apt-get", "install", "-y", "a"]');
  });
});

describe("comments", () => {
  const TWO = "FROM a:latest\nFROM b:latest\n";
  test.each([
    ["# hadolint ignore = DL3006 , DL3007 # on purpose\n", [3]],
    ["# hadolint stage ignore=DL3007\n", [3]],
    ["# hadolint global ignore=DL3007\n", []],
    ["# shipgate ignore=dockerfile/latest-tag on purpose\n", [3]],
    ["# hadolint ignore=DL3006\n", [2, 3]],
    ["# check=skip=all\n", [2, 3]],
  ])("%j", (comment, lines) => expect(linesOf("DL0001", comment + TWO)).toEqual(lines));

  test("hadolint's can be turned off", () => {
    expect(
      linesOf("DL0001", `# hadolint global ignore=DL3007\n${TWO}`, { settings: { disableIgnorePragma: true } }),
    ).toEqual([2, 3]);
  });

  test("only ours is reported when it silences nothing", () => {
    const rules = check("# hadolint ignore=DL3007\n# shipgate ignore=DL0001\nFROM a:1\nUSER 1\n").map(
      ({ rule, line }) => [rule, line],
    );
    expect(rules).toEqual([["shipgate/unused-ignore", 2]]);
  });

  test("check= skips BuildKit's checks, or makes errors of them", () => {
    expect(found("MaintainerDeprecated", `# check=skip=MaintainerDeprecated\n${DEBIAN}MAINTAINER a\n`)).toEqual([]);
    expect(found("FromAsCasing", "# check=error=true\nFROM a:1 as b\n")).toMatchObject([{ severity: "error" }]);
  });

  test("shell= keeps a script from being read as sh", () => {
    expect(found("shell-syntax", "# hadolint shell=powershell\nFROM a:1\nRUN if (a) { b }\n")).toEqual([]);
  });
});

test.each([
  ["DL0006", "FROM acme/shop:2\nCOPY theme /theme", "info"],
  ["DL0006", 'FROM acme/shop:2\nCMD ["serve"]', "warning"],
  ["DL0006", "FROM quay.io/fedora/fedora:42\nCOPY a /", "warning"],
  ["DL0006", "FROM scratch AS out-linux\nFROM scratch AS out-darwin\nFROM out-$TARGETOS", undefined],
  ["DL0006", "FROM scratch AS out-linux\nFROM a:1 AS out-darwin\nFROM out-$TARGETOS", "info"],
  ["DL0002", `${DEBIAN}RUN apt-get install a || true`, "warning"],
  ["DL0002", `${DEBIAN}RUN apt-get install a || exit 1`, "error"],
  ["DL3003", `${DEBIAN}RUN cd a \\\nWORKDIR /a`, undefined],
  ["DL3004", `${DEBIAN}RUN sudo make`, "warning"],
  ["DL3004", `${DEBIAN}USER dev\nRUN sudo make`, "info"],
  ["DL3004", "FROM acme/tools:2\nRUN sudo make", "info"],
  ["UndefinedVar", "FROM python:3\nWORKDIR $HOME", "warning"],
  ["UndefinedVar", "FROM acme/tools:2\nWORKDIR $HOME", "info"],
  ["UndefinedVar", "FROM quay.io/jupyter/base-notebook:2025\nWORKDIR $HOME", undefined],
  ["DL4005", `${DEBIAN}RUN rm /bin/sh && ln -s bash /bin/sh`, "warning"],
  ["DL4005", 'FROM acme/bare:2\nRUN ["/tools/ln", "-s", "/tools/sh", "/bin/sh"]', undefined],
  ["DL0001", "FROM gcr.io/distroless/base-debian12", "info"],
  ["SC2164", `${DEBIAN}WORKDIR /src/\nRUN cd /src; a`, undefined],
  ["SC2164", `${DEBIAN}WORKDIR /src\nRUN cd /lib/a; a`, "warning"],
])("%s weighs what is known in %j", (id, text, severity) => {
  expect(found(id, `${text}\n`).map((finding) => finding.severity)).toEqual(severity ? [severity] : []);
});
