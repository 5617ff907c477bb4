import { matching, type Fields } from "../fields.ts";
import { MANAGER_OPTION } from "../project/node.ts";
import type { Found, Project } from "../project/project.ts";
import { isCommand, isScript } from "./command.ts";

export const OPTIONS = {
  sample: {
    type: "choice",
    choices: ["node", "python", "go", "multi-stage", "plain"],
    help: "The kind of project. `multi-stage` always has a build stage, and `plain` only copies files. By default what the base image or the manifest is for, or `node`.",
  },
  "base-image": {
    type: "string",
    placeholder: "IMAGE",
    help: "The image to start from. By default the official one, at the project's version.",
  },
  workdir: { type: "string", default: "/app", placeholder: "PATH", help: "The application's folder in the image." },
  port: {
    type: "integer",
    min: 0,
    max: 65535,
    help: "The port to expose, or 0 for none. Default: 3000 for Node.js, 8000 for Python, else 8080.",
  },
  command: {
    type: "string",
    placeholder: "COMMAND",
    help: "What the container runs, quoted as for a shell. By default what the project starts.",
  },
  "build-command": {
    type: "string",
    placeholder: "COMMAND",
    help: "What builds the application. By default the project's `build` script, or `go build`.",
  },
  "package-manager": MANAGER_OPTION,
  dockerignore: { type: "boolean", default: true, help: "Write a `.dockerignore` too." },
} as const;

export const CHECKS = {
  "base-image": matching(
    /^(?=.{1,400}$)(?:[a-zA-Z\d.-]+(?::\d+)?\/)?[a-z\d]+(?:(?:[._/]|__|-+)[a-z\d]+)*(?::\w[\w.-]{0,127})?(?:@sha256:[\da-f]{64})?$/,
    "Use an image's name in lower case and its tag, such as `node:24-slim`.",
  ),
  workdir: matching(
    /^\/[\p{L}\d_.][\p{L}\d_./@+-]*$/u,
    "Use an absolute path below `/` with no spaces, such as `/app`.",
  ),
  command: isCommand,
  "build-command": isScript,
};

export interface RecipeRequest {
  fields: Fields<typeof OPTIONS>;
  project: Project;
  workdir: string;
  port: number;
  /** The user asked for a build stage. */
  staged: boolean;
}

/** What differs from one runtime to the next. */
export interface Recipe {
  /** The lines of a stage named `build`, if there is one. */
  builder: string[];
  image: string;
  environment: Record<string, string>;
  /** The lines that put the application in the last stage. */
  steps: string[];
  /** Numeric, so that Kubernetes can tell that it is not root. */
  user: string;
  command?: Found<string>;
  ignored: string[];
}

export const APP_USER = "10001:10001";

export const cached = (folders: readonly string[], command: string) =>
  `RUN ${folders.map((folder) => `--mount=type=cache,target=${folder} `).join("")}\\\n    ${command}`;
