import { MASK, redact } from "../../../core/text/secrets.ts";
import type { SourceFile } from "../../../core/text/source-file.ts";
import { quote } from "../../../core/words.ts";
import { portsOf } from "../../dockerfile/model/ports.ts";
import { findSecrets } from "../../dockerfile/model/secrets.ts";
import { inheritedSteps, lineage, type Dockerfile, type Expanded, type Stage } from "../../dockerfile/model/types.ts";
import { soundDockerfile } from "../model/dockerfiles.ts";
import type { Change, FileChange, Revision } from "./change.ts";
import { compareTraits, type Traits } from "./traits.ts";

/** Set for the build's own sake, so no operator relies on them. */
const FOR_THE_BUILD =
  /^(?:PATH|LANG|LANGUAGE|LC_ALL|TERM|DEBIAN_FRONTEND|VIRTUAL_ENV|CGO_ENABLED|GO(?:OS|ARCH|PATH|FLAGS|PROXY|111MODULE)|PYTHON(?:UNBUFFERED|DONTWRITEBYTECODE)|(?:PIP|POETRY|UV|NPM_CONFIG|YARN|PNPM|CARGO)_\w+|\w+_(?:SHA\d*|CHECKSUM|DOWNLOAD_URL)|(?!\w*API_)\w+_VERSION)$/;
const RELEASED_STAGE = /prod|release|runtime|final/;

const textOf = ({ known, value, at }: Expanded) => (known ? value : at.text);

function entrypointOf({ state }: Stage, dockerfile: Dockerfile): string | undefined {
  const secrets = findSecrets(dockerfile).map(({ at }) => at);
  const words = state.entrypoint?.instruction.args.map(({ text, start, end }) => {
    const own = secrets.filter((at) => at.start < end && start < at.end);
    return own.reduce((shown, at) => {
      const secret = dockerfile.file.slice(at);
      return shown.includes(secret) ? shown.replaceAll(secret, MASK) : MASK;
    }, text);
  });
  return redact(words?.join(" ").replace(/\s+/g, " ") ?? "") || undefined;
}

function traitsOf(stage: Stage, dockerfile: Dockerfile): Traits {
  const ports = inheritedSteps(stage, "EXPOSE").flatMap(portsOf);
  const volumes = inheritedSteps(stage, "VOLUME").flatMap(({ words }) => words);
  const variables = lineage(stage).flatMap((each) => each.variables.declared);
  const { base } = lineage(stage)[0]!;
  const [user] = stage.state.user?.words ?? [];
  return {
    image: base?.known ? base.value : undefined,
    ports: ports.every(({ known }) => known)
      ? ports.map(({ text }) => text.toLowerCase().replace(/\/tcp$/, ""))
      : undefined,
    volumes: volumes.every(({ known }) => known)
      ? volumes.map(({ value }) => value.replace(/(?<=.)\/$/, ""))
      : undefined,
    user: user && textOf(user),
    entrypoint: entrypointOf(stage, dockerfile),
    variables: new Map(
      variables
        .filter(({ kind, name }) => kind === "ENV" && !FOR_THE_BUILD.test(name))
        .map(({ name, value }) => [name, value ?? ""]),
    ),
  };
}

/** For the last stage, and for any other whose name says that it is released. */
function changesIn(before: SourceFile, after: SourceFile | undefined): Change[] {
  const [then, now] = [soundDockerfile(before), soundDockerfile(after)];
  if (then && !after) {
    return [
      {
        change: "The Dockerfile was removed.",
        upgradeNote: `The image of ${quote(before.path)} is no longer built. Move the deployments that use it.`,
      },
    ];
  }
  if (!then || !now) return [];
  const others = now.stages.filter(({ name = "", shipped }) => !shipped && RELEASED_STAGE.test(name));
  const pairs = [
    [then.final, now.final!] as const,
    ...others.map((stage) => [then.findStage(stage.name!), stage] as const),
  ];
  const changes = pairs.flatMap(([old, stage]) =>
    old ? compareTraits(traitsOf(old, then), traitsOf(stage, now), "The image", "base image") : [],
  );
  return [...new Map(changes.map((each) => [each.change, each])).values()];
}

export function imageChanges(revisions: readonly Revision[]): FileChange[] {
  const [added, deleted] = [revisions.filter(({ before }) => !before), revisions.filter(({ after }) => !after)];
  // Git does not see the rename of a short file that was also edited.
  const moved = added.length === 1 && deleted.length === 1 ? added[0]!.after : undefined;
  return revisions.flatMap(({ before, after = moved }) =>
    before ? changesIn(before, after).map((change) => ({ ...change, path: (after ?? before).path })) : [],
  );
}
