import fc from "fast-check";

const STEPS = [
  "RUN apt-get update && apt-get install git",
  "RUN apt-get update \\\n    # tools\n    && sudo apt install \\\n\n    make # why",
  'RUN ["apt-get", "install", "git"]',
  "RUN apt-get install -y git;",
  "RUN <<EOF\napt-get install git\n\tADD a b  \nEOF",
  "COPY <<-'A' <<B /srv/\n\tRUN x\n\tA\n# kept\nB",
  "RUN cat <<EOF > /x && apt-get install git\nbody\nEOF",
  "RUN mkdir -p /app && cd /app && make",
  "RUN mkdir /app \\\n  # note\n  && cd /app",
  "run pip install flask",
  "RUN source /etc/profile || true",
  "RUN dnf install git &",
  "RUN wget https://example.com/a \\",
  "ADD a.txt b.txt /srv",
  "ONBUILD ADD . /srv/",
  "ENV A b \\\n  c",
  "ENV B it's",
  'MAINTAINER "A" $b \\c',
  "EXPOSE 80:80/TCP",
  "CMD serve --port 80",
  "CMD ['a', 'b']",
  "# a comment",
  "# hadolint ignore=DL3020",
  "",
  "FROM --platform=$TARGETPLATFORM debian:12 as Next",
  "RUN echo $TARGETARCH",
];

/** Files that mix fixable faults with the forms that a fix could break. */
export const dockerfiles = fc
  .tuple(fc.array(fc.constantFrom(...STEPS), { maxLength: 7 }), fc.constantFrom("\n", "\r\n"), fc.boolean())
  .map(([steps, newline, ended]) =>
    `${["FROM debian:12", ...steps].join("\n")}${ended ? "\n" : ""}`.replaceAll("\n", newline),
  );

const PIECES =
  "FROM |RUN |ENV |ARG |COPY |ADD |ONBUILD |HEALTHCHECK |CMD |LABEL |EXPOSE |USER |WORKDIR |SHELL |VOLUME |STOPSIGNAL |\n|\n|\n|\\\n|\\|`|\r| |\t|#|# escape=`\n|<<|<<-|E|\nE\n|\"|'|[|]|,|=|$|${|}|:-|%|/|--|--mount=|--from=|$(|)|&&|;|a|0|é|😀|sh -c |sudo |apt-get install |constructor| AS ";

/** Texts made of the marks that mean something to the parser, in any order. */
export const soup = fc
  .array(fc.constantFrom(...PIECES.split("|")), { maxLength: 40, size: "max" })
  .map((pieces) => pieces.join(""));
