import { groupBy } from "../../../core/group-by.ts";
import { nearest } from "../../../core/nearest.ts";
import { quote } from "../../../core/words.ts";
import type { Dockerfile } from "../../dockerfile/model/types.ts";
import { AUTOMATIC_ARGS } from "../../dockerfile/model/variables.ts";
import { DOCKERFILE, jobRunning } from "../examples.ts";
import type { Repository } from "../model/repository.ts";
import type { Written } from "../model/types.ts";
import type { CrossFileRule } from "../rule.ts";

/** The builder reads these itself. */
const PREDEFINED = /^(?:(?:https?|ftp|no|all)_proxy|BUILDKIT_\w+|BUILDX_\w+|DOCKER_BUILDKIT|SOURCE_DATE_EPOCH)$/i;

const declaredIn = (dockerfile: Dockerfile) =>
  dockerfile.steps("ARG").flatMap(({ instruction }) => instruction.pairs.map(({ key }) => key.text));

/** A base image's ONBUILD steps may declare more. */
const mayDeclareMore = ({ stages }: Dockerfile) => stages.some(({ base }) => /onbuild/i.test(base?.at.text ?? ""));

interface Dropped {
  arg: Written;
  dockerfile: Dockerfile;
}

/** One for each place where such an argument is written. */
function droppedArgs(repository: Repository): Dropped[] {
  const images = new Map(repository.images().map((image) => [image.build, image]));
  const uses = repository.builds().flatMap((build) => build.args.map((arg) => ({ arg, image: images.get(build) })));
  const placeOf = ({ file, at }: Written) => `${at.start} ${file.path}`;
  // A template or an anchor may pass one list to several Dockerfiles, each of which takes what it needs.
  return [...groupBy(uses, ({ arg }) => `${placeOf(arg)} ${arg.text}`).values()].flatMap((sharing) => {
    const { arg, image } = sharing[0]!;
    const isTaken = sharing.some(
      ({ image: each }) => !each || mayDeclareMore(each.dockerfile) || declaredIn(each.dockerfile).includes(arg.text),
    );
    if (!image || isTaken || PREDEFINED.test(arg.text) || AUTOMATIC_ARGS.includes(arg.text)) return [];
    return [{ arg, dockerfile: image.dockerfile }];
  });
}

export const undeclaredBuildArg: CrossFileRule = {
  name: "cross-file/undeclared-build-arg",
  severity: "warning",
  summary: "A build passes an argument that no ARG of the Dockerfile declares.",
  reason: "The builder drops it, so the image is built with the default, or with nothing.",
  examples: {
    path: ".gitlab-ci.yml",
    files: { Dockerfile: `${DOCKERFILE}ARG APP_VERSION\nENV APP_VERSION=$APP_VERSION\n`, "server.js": "" },
    bad: jobRunning("docker build --build-arg VERSION=1.4.0 -t shop ."),
    good: jobRunning("docker build --build-arg APP_VERSION=1.4.0 -t shop ."),
  },
  check(repository, report) {
    const keyOf = ({ arg, dockerfile }: Dropped) => JSON.stringify([arg.file.path, dockerfile.file.path, arg.text]);
    // One ARG mends every build of a Dockerfile that passes the argument, so they share a finding.
    for (const alike of groupBy(droppedArgs(repository), keyOf).values()) {
      const { arg, dockerfile } = alike[0]!;
      const others = alike.slice(1).map(({ arg: { file, at } }) => ({ file, at, message: "It is passed here too." }));
      const elsewhere = others.length > 0 ? ` This file passes it in ${alike.length} places.` : "";
      const guess = nearest(arg.text, declaredIn(dockerfile));
      const [first] = dockerfile.steps("ARG");
      report({
        file: arg.file,
        at: arg.at,
        scope: dockerfile.file.path,
        identity: arg.text,
        message: `No ARG in ${quote(dockerfile.file.path)} declares ${quote(arg.text)}, so its value is dropped.${elsewhere}`,
        suggestion: guess
          ? `Did you mean ${quote(guess)}?`
          : `Add ${quote(`ARG ${arg.text}`)} to the stage that needs it, or stop passing it.`,
        related: [
          {
            file: dockerfile.file,
            at: first?.instruction ?? dockerfile.final!.from!,
            message: first ? "Its first ARG is here." : "It has no ARG.",
          },
          ...others,
        ],
      });
    }
  },
};
