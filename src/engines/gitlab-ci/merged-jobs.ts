import type { RepoView } from "../../core/repo-view.ts";
import type { ShellScript } from "../../core/shell/script.ts";
import type { SourceFile } from "../../core/text/source-file.ts";
import { entriesOf, get, isFalse, isScalar, shortOrLong, stringsOf, type Place, type Value } from "./config/values.ts";
import { readProject } from "./model/project.ts";
import { linesOf, parseLine } from "./model/scripts.ts";
import type { Job, Pipeline } from "./model/types.ts";

/** A value with the file and the range where it is written. */
export interface PlacedText extends Place {
  text: string;
}

export interface MergedJob {
  /** With the suffix that `parallel` gives it. */
  name: string;
  /** Where the job's name is written. */
  place: Place;
  image?: PlacedText;
  /** The global variables that it inherits, then its own, then its matrix values. */
  variables: ReadonlyMap<string, PlacedText>;
  /** `before_script`, `script` and `after_script`. The ranges in `shell()` are in the line's own file. */
  script: (PlacedText & { shell: () => ShellScript })[];
  /** Its definition and its pipeline, for all else. */
  job: Job;
  pipeline: Pipeline;
  /** An include that could not be read may change it. */
  partial: boolean;
}

function variablesOf({ config }: Job, pipeline: Pipeline): [string, PlacedText][] {
  const inherit = get(config, "inherit", "variables");
  const inherits = (name: string) =>
    inherit?.kind === "list" ? stringsOf(inherit).some(({ text }) => text === name) : !isFalse(inherit);
  const global = entriesOf(get(pipeline.config, "variables")).filter(({ key }) => inherits(key.text));
  return [...global, ...entriesOf(get(config, "variables"))].flatMap(({ key, value }) => {
    const scalar: Value | undefined = shortOrLong(value, "value");
    return isScalar(scalar) ? [[key.text, scalar]] : [];
  });
}

/** The jobs of the pipeline that begins in `file` and of its child pipelines, as GitLab would merge them. */
export function mergedJobs(file: SourceFile, view: RepoView): MergedJob[] {
  return readProject(file, view).pipelines.flatMap(({ pipeline }) =>
    pipeline.jobs.flatMap((job) => {
      const [image] = stringsOf(shortOrLong(get(job.config, "image"), "name"));
      const shared = variablesOf(job, pipeline);
      const script = linesOf(job).map((line) => ({
        text: line.text,
        file: line.file,
        at: line.at,
        shell: () => parseLine(line),
      }));
      return job.instances.map(({ name, variables }) => {
        return {
          name,
          place: job.key,
          image,
          variables: new Map([...shared, ...variables]),
          script,
          job,
          pipeline,
          partial: job.partial,
        };
      });
    }),
  );
}
