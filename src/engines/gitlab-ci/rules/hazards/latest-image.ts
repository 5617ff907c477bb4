import { quote } from "../../../../core/words.ts";
import { problemAt } from "../../config/faults.ts";
import { flatten, get, shortOrLong, stringsOf } from "../../config/values.ts";
import type { PipelineRule } from "../../rule.ts";

const withImage = (image: string) => `test:\n  image: ${image}\n  script: make test\n`;

export const latestImage: PipelineRule = {
  name: "gitlab-ci/latest-image",
  severity: "warning",
  summary: "A job's image or service has the `latest` tag, or no tag, which means the same.",
  reason: "The tag moves to each new major version, so a pipeline that passes today can fail tomorrow with no change.",
  examples: { bad: withImage("gcc:latest"), good: withImage("gcc:15") },
  check({ jobs }, report) {
    const images = jobs.flatMap(({ config }) => [get(config, "image"), ...flatten(get(config, "services"))]);
    for (const image of new Set(images.flatMap((each) => stringsOf(shortOrLong(each, "name"))))) {
      const name = image.text.slice(image.text.lastIndexOf("/") + 1);
      // The project's own images move only when the project moves them.
      if (/\$\{?CI_REGISTRY/.test(image.text) || !(name.endsWith(":latest") || /^[\w.-]+$/.test(name))) continue;
      const message = `The image ${quote(image.text)} ${name.includes(":") ? "follows" : "has no tag, so it follows `latest`,"} whatever is newest.`;
      report(problemAt(image, message, "Name the version that you use today, as a tag or a digest."));
    }
  },
};
