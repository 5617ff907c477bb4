import { managerName, packageManager, scriptCommand } from "../project/node.ts";
import { found, type Found, type Project } from "../project/project.ts";
import { DEFAULT_VERSIONS, nodeVersion } from "../project/versions.ts";
import { when } from "../syntax/values.ts";
import { isCommand } from "./command.ts";
import { cached, type Recipe, type RecipeRequest } from "./recipe.ts";

/** The `node` user of the official image. */
const USER = "1000:1000";
const INSTALL_SCRIPTS = ["preinstall", "install", "postinstall", "prepare"];

function startCommand(project: Project): Found<string> | undefined {
  const start = project.textField("scripts", "start")?.trim();
  // Started directly, Node.js gets the container's signals.
  const isDirect = start !== undefined && /^node [^&|;]+$/.test(start) && !isCommand(start);
  if (start) return found(isDirect ? start : "npm start", "package.json (scripts.start)");
  const main = project.textField("main");
  if (main && /^[\w./-]+$/.test(main)) return found(`node ${main}`, "package.json (main)");
  const file = project.first("server.js", "index.js", "app.js", "src/server.js", "src/index.js");
  return found(`node ${file}`, file);
}

/** Workspaces, install scripts, patches and local packages need more of the project than its manifest. */
function installNeedsSources(project: Project): boolean {
  return (
    project.field("workspaces") !== undefined ||
    project.first("pnpm-workspace.yaml", ".yarnrc.yml", "binding.gyp") !== undefined ||
    INSTALL_SCRIPTS.some((name) => project.textField("scripts", name)) ||
    /"(?:file|link):|"patchedDependencies"/.test(project.text("package.json") ?? "")
  );
}

export function nodeRecipe({ fields, project, workdir, staged }: RecipeRequest): Recipe {
  const version = nodeVersion(project);
  const image = fields.or(
    "base-image",
    found(`node:${version?.value}-slim`, version?.source),
    `node:${DEFAULT_VERSIONS.node}-slim`,
  );
  const manager = packageManager(project, fields.or("package-manager", managerName(project), "npm"));
  const build = fields.get("build-command", scriptCommand(project, manager.name, "build"));
  if (project.isFor("node") && !manager.lockFile)
    fields.review(
      "lock-file",
      `There is no lock file of ${manager.name}, so builds can differ.`,
      "Commit one, and generate again.",
    );
  const hasCredentials = project.match(".npmrc", /(_auth(?:Token)?|_password)[ \t]*=/) !== undefined;
  if (hasCredentials)
    fields.review(
      "npmrc",
      "`.npmrc` holds credentials, so it is kept out of the image.",
      "Mount it as a build secret for the install.",
    );
  const manifests = [
    manager.lockFile ? `package.json ${manager.lockFile}` : "package*.json",
    ...when(project.has(".npmrc") && !hasCredentials, ".npmrc"),
  ];
  const needsSources = installNeedsSources(project);
  const copyManifests = `COPY ${manifests.join(" ")} ./`;
  const recipe = {
    image,
    environment: { NODE_ENV: "production" },
    user: USER,
    command: startCommand(project) ?? found("npm start", "default"),
    ignored: ["**/node_modules", "coverage", ...when(hasCredentials, ".npmrc")],
  };
  if (!staged && !build && !manager.setup && !needsSources) {
    const install = cached([manager.cache], `${manager.install} --omit=dev`);
    return { ...recipe, builder: [], steps: [copyManifests, install, `COPY --chown=${USER} . .`] };
  }
  const install = cached([manager.cache], manager.install);
  const builder = [
    `FROM ${image} AS build`,
    // With no terminal, pnpm refuses to prune outside CI. Yarn's Plug'n'Play would leave no node_modules to copy.
    ...when(manager.name === "pnpm", "ENV CI=true"),
    ...when(manager.name === "yarn" && project.has(".yarnrc.yml"), "ENV YARN_NODE_LINKER=node-modules"),
    `WORKDIR ${workdir}`,
    ...when(manager.setup, `RUN ${manager.setup}`),
    ...(needsSources ? ["COPY . .", install] : [copyManifests, install, "COPY . ."]),
    ...when(build, `RUN ${build}`),
    cached([manager.cache], manager.prune),
  ];
  return { ...recipe, builder, steps: [`COPY --from=build --chown=${USER} ${workdir} ./`] };
}
