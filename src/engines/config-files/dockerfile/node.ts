import { quote } from "../../../core/words.ts";
import { managerName, packageManager, scriptCommand } from "../project/node.ts";
import { found, type Found, type Project } from "../project/project.ts";
import { DEFAULT_VERSIONS, nodeVersion } from "../project/versions.ts";
import { when } from "../syntax/values.ts";
import { isCommand, procfileCommand } from "./command.ts";
import { cached, type Recipe, type RecipeRequest } from "./recipe.ts";

/** The `node` user of the official image. */
const USER = "1000:1000";
const INSTALL_SCRIPTS = ["preinstall", "install", "postinstall", "prepare"];

/** Git's hooks have no place in an image, and the tool that sets them up is no production dependency. */
const HOOK_SETUP = /^(?:npx )?(?:husky|lefthook|simple-git-hooks)(?: install)?(?: \|\| true)?$/;
/** Programs whose package has another name. */
const PACKAGES = new Map([
  ["nest", "@nestjs/cli"],
  ["ng", "@angular/cli"],
  ["tsc", "typescript"],
  ["babel-node", "@babel/node"],
]);

const startScript = (project: Project) => ["start:prod", "start"].find((name) => project.textField("scripts", name));
const startWords = (project: Project) =>
  project.textField("scripts", startScript(project) ?? "start")?.split(/[\s&|;]+/) ?? [];

function startCommand(project: Project): Found<string> | undefined {
  const script = startScript(project);
  if (script) {
    const body = project.textField("scripts", script)!.trim();
    // Started directly, Node.js gets the container's signals.
    const isDirect = /^node [^&|;]+$/.test(body) && !isCommand(body) && !project.textField("scripts", `pre${script}`);
    const byNpm = script === "start" ? "npm start" : `npm run ${script}`;
    return found(isDirect ? body : byNpm, `package.json (scripts.${script})`);
  }
  const declared = procfileCommand(project);
  if (declared) return declared;
  const main = project.textField("main");
  if (main && /^[\w./-]+$/.test(main)) return found(`node ${main}`, "package.json (main)");
  const file = project.first("server.js", "index.js", "app.js", "src/server.js", "src/index.js");
  return found(`node ${file}`, file);
}

function reviewStartScript({ fields, project }: RecipeRequest): void {
  const isPruned = (name: string) =>
    project.field("devDependencies", name) !== undefined && project.field("dependencies", name) === undefined;
  const pruned = startWords(project)
    .map((word) => PACKAGES.get(word) ?? word)
    .find(isPruned);
  if (pruned && !fields.given("command"))
    fields.review(
      "command",
      `The start script needs ${quote(pruned)}, and the image has no \`devDependencies\`.`,
      "Set `command`, or move it to `dependencies`.",
    );
}

const preparesHooks = (project: Project) => HOOK_SETUP.test(project.textField("scripts", "prepare") ?? "");

/** Workspaces, install scripts, patches and local packages need more of the project than its manifest. */
function installNeedsSources(project: Project): boolean {
  return (
    project.field("workspaces") !== undefined ||
    project.first("pnpm-workspace.yaml", ".yarnrc.yml", "binding.gyp") !== undefined ||
    INSTALL_SCRIPTS.some(
      (name) => project.textField("scripts", name) && !(name === "prepare" && preparesHooks(project)),
    ) ||
    /"(?:file|link):|"patchedDependencies"/.test(project.text("package.json") ?? "")
  );
}

export function nodeRecipe(request: RecipeRequest): Recipe {
  const { fields, project, workdir, staged } = request;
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
  reviewStartScript(request);
  const needsSources = installNeedsSources(project);
  const managing = (command: string) =>
    cached([manager.cache], preparesHooks(project) ? `npm pkg delete scripts.prepare && ${command}` : command);
  const copyManifests = `COPY ${manifests.join(" ")} ./`;
  const recipe = {
    image,
    environment: { NODE_ENV: "production" },
    user: USER,
    command: startCommand(project) ?? found("npm start", "default"),
    ignored: ["**/node_modules", "coverage", ...when(hasCredentials, ".npmrc")],
  };
  if (!staged && !build && !manager.setup && !needsSources) {
    const install = managing(`${manager.install} --omit=dev`);
    return { ...recipe, builder: [], steps: [copyManifests, install, `COPY --chown=${USER} . .`] };
  }
  const install = managing(manager.install);
  const builder = [
    `FROM ${image} AS build`,
    // With no terminal, pnpm refuses to prune outside CI. Yarn's Plug'n'Play would leave no node_modules to copy.
    ...when(manager.name === "pnpm", "ENV CI=true"),
    ...when(manager.name === "yarn" && project.has(".yarnrc.yml"), "ENV YARN_NODE_LINKER=node-modules"),
    `WORKDIR ${workdir}`,
    ...when(manager.setup, `RUN ${manager.setup}`),
    ...(needsSources ? ["COPY . .", install] : [copyManifests, install, "COPY . ."]),
    ...when(build, `RUN ${build}`),
    managing(manager.prune),
  ];
  const words = fields.given("command")?.split(/\W+/) ?? startWords(project);
  const steps = [
    ...when(manager.setup && words.includes(manager.name), `RUN ${manager.setup}`),
    `COPY --from=build --chown=${USER} ${workdir} ./`,
  ];
  return { ...recipe, builder, steps };
}
