import { posix } from "node:path";
import { didYouMean } from "../../../core/nearest.ts";
import { findLikelySecrets } from "../../../core/text/secrets.ts";
import { quote } from "../../../core/words.ts";
import { isDataMap, type DataMap } from "../../../core/yaml/data.ts";
import { found, type Found, type Project, type Runtime } from "../project/project.ts";
import { merge, paragraphs, scalarText, when } from "../syntax/values.ts";
import { defineTemplate, type Inputs } from "../template.ts";
import { argvOf, execForm } from "./command.ts";
import { goRecipe, isGoImage } from "./go.ts";
import { nodeRecipe } from "./node.ts";
import { pythonRecipe } from "./python.ts";
import { APP_USER, CHECKS, OPTIONS, type Recipe, type RecipeRequest } from "./recipe.ts";

type Kind = Runtime | "plain";
type Fields = RecipeRequest["fields"];

const PORTS = { node: 3000, python: 8000, go: 8080, plain: 8080 };
const IGNORED = [".git", "**/.env", "**/.env.*", "**/*.log", ".dockerignore", "Dockerfile*"];
const SETTINGS = { env: "ENV", labels: "LABEL" };

function plainRecipe({ fields }: RecipeRequest): Recipe {
  const image = fields.or("base-image", undefined, "debian:13-slim");
  const build = fields.get("build-command");
  fields.review(
    "runtime",
    `No dependencies are installed in ${quote(image)}, and it must be able to run as user ${APP_USER}.`,
    "If the image is for Node.js, Python or Go, say which with `sample`.",
  );
  const steps = [`COPY --chown=${APP_USER} . .`, ...when(build, `RUN ${build}`)];
  return { builder: [], image, environment: {}, steps, user: APP_USER, ignored: [] };
}

const RECIPES = { node: nodeRecipe, python: pythonRecipe, go: goRecipe, plain: plainRecipe };

function kindOf(fields: Fields, project: Project): Found<Kind> | undefined {
  const image = fields.given("base-image");
  if (image === undefined) return project.runtime;
  const name = /(?:^|\/)(node|python)(?:js)?(?:-\d+)?(?:[:@]|$)/.exec(image)?.[1] as Runtime | undefined;
  if (name ?? isGoImage(image)) return found(name ?? "go", "base-image");
  // A Go program runs in any image, and the others need their runtime in it.
  return project.runtime?.value === "go" ? project.runtime : found("plain", "base-image");
}

/** `ENV` or `LABEL` lines whose values stay text: Docker expands nothing in them. */
function pairLines(fields: Fields, key: keyof typeof SETTINGS, ours: DataMap, settings: DataMap): string[] {
  const custom = settings[key] ?? {};
  if (!isDataMap(custom))
    fields.refuse("settings", `has no mapping under ${quote(key)}`, "Write one `name: value` a line.");
  return Object.entries(merge(ours, isDataMap(custom) ? custom : {}) as DataMap).flatMap(([name, value]) => {
    const text = scalarText(value);
    if (
      text === undefined ||
      /\p{Cc}/u.test(text) ||
      !(key === "env" ? /^[a-z_]\w*$/i : /^[a-z\d][\w./-]*$/i).test(name)
    )
      fields.refuse("settings", `cannot set ${quote(name)}`, "Use a plain name, and one line of text as its value.");
    else if (key === "env" && findLikelySecrets(`${name}=${text}`).length > 0)
      fields.refuse(
        "settings",
        `would put the secret ${quote(name)} in the image`,
        "Pass it in when the container starts.",
      );
    else return `${SETTINGS[key]} ${name}=${/^[\w./:-]+$/.test(text) ? text : `"${text.replace(/["\\$]/g, "\\$&")}"`}`;
    return [];
  });
}

function commandLines(fields: Fields, { command: inProject, image }: Recipe): string[] {
  const command = fields.get("command", inProject);
  if (inProject?.source === "default" && !fields.given("command"))
    fields.review(
      "command",
      `Nothing says how the application starts, so ${quote(command!)} is a guess.`,
      "Set `command`.",
    );
  if (command === undefined) return [];
  const words = argvOf(command);
  if (words[0] === "sh" && /distroless|^scratch$/.test(image))
    fields.refuse(
      "command",
      `needs a shell, which ${quote(image)} lacks`,
      "Leave out variables and operators, or set a `base-image` such as `alpine:3`.",
    );
  return [`CMD ${execForm(words)}`];
}

function ignoreFile({ ignored }: Recipe, { fields, project, output = "Dockerfile" }: Inputs<typeof OPTIONS>) {
  const text = paragraphs(IGNORED, ignored);
  // Docker reads `.dockerignore` only at the root of the context, and a file named after the Dockerfile anywhere.
  if (project.runtime && project.isAbove(output)) return { path: `${posix.basename(output)}.dockerignore`, text };
  if ((project.text(".dockerignore") ?? text) !== text)
    fields.review(
      "dockerignore",
      "The project has a different `.dockerignore`, which `force` replaces.",
      "To keep it, set `dockerignore: false`.",
    );
  return { path: ".dockerignore", text };
}

export const dockerfileGenerator = defineTemplate({
  title: "Dockerfile",
  options: OPTIONS,
  checks: CHECKS,
  settings: "`env` and `labels`, each a mapping that is merged over ours.",
  build(inputs) {
    const { fields, project, settings } = inputs;
    const sample = fields.given("sample");
    const staged = sample === "multi-stage";
    const detected = kindOf(fields, project);
    const chosen = fields.or("sample", detected, "node");
    const kind = chosen !== "multi-stage" ? chosen : !detected || detected.value === "plain" ? "go" : detected.value;
    if (kind !== "plain" && !project.isFor(kind))
      fields.review(
        "manifest",
        `The folder has no manifest of a ${kind} project, so the usual layout is assumed.`,
        "Generate in the project's folder.",
      );
    const base = fields.given("base-image");
    if (base !== undefined && base !== "scratch" && !/@|:(?!latest$)[^/]+$/.test(base))
      fields.review("image-tag", `${quote(base)} names no version, so builds can differ.`, "Add a version as its tag.");
    for (const key of Object.keys(settings).filter((name) => !Object.hasOwn(SETTINGS, name)))
      fields.refuse("settings", `has no key ${quote(key)}`, didYouMean(key, Object.keys(SETTINGS)));

    const workdir = fields.get("workdir");
    const port = fields.or("port", undefined, PORTS[kind]);
    const recipe = RECIPES[kind]({ fields, project, workdir, port, staged });
    // A Procfile's command, and most Node.js servers, take their port from this variable.
    const readsPort =
      kind === "node" || recipe.command?.source === "Procfile" || /\$\{?PORT\b/.test(fields.given("command") ?? "");
    const environment = { ...recipe.environment, ...(readsPort && port > 0 && { PORT: port }) };
    const text = paragraphs(recipe.builder, [
      `FROM ${recipe.image}`,
      ...pairLines(fields, "labels", {}, settings),
      ...pairLines(fields, "env", environment, settings),
      `WORKDIR ${workdir}`,
      ...recipe.steps,
      `USER ${recipe.user}`,
      ...when(port > 0, `EXPOSE ${port}`),
      ...commandLines(fields, recipe),
    ]);
    const companions = fields.get("dockerignore") ? [ignoreFile(recipe, inputs)] : [];
    return {
      text,
      language: "dockerfile",
      fileName: "Dockerfile",
      target: "Docker 23 or later (BuildKit)",
      companions,
    };
  },
});
