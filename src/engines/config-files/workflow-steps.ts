import type { Fields } from "./fields.ts";
import { managerName, packageManager, scriptCommand } from "./project/node.ts";
import { found, type Found, type Project, type Runtime } from "./project/project.ts";
import { manifestWith, pythonInstaller } from "./project/python.ts";
import { DEFAULT_VERSIONS, VERSION_READERS } from "./project/versions.ts";
import { when, type ValueMap } from "./syntax/values.ts";
import type { WorkflowOptions } from "./workflow-options.ts";

interface Toolchain {
  setup: ValueMap[];
  install: string;
  build?: Found<string>;
  test?: Found<string>;
}

type Reader = (version: string, project: Project, fields: Fields<WorkflowOptions>) => Toolchain;

const node: Reader = (version, project, fields) => {
  const { name, setup, lockFile, install } = packageManager(
    project,
    fields.or("package-manager", managerName(project), "npm"),
  );
  const isUnknown = !project.isFor("node");
  // setup-node asks the manager for its cache folder, so it can cache only for one that is there already.
  const cache = name === "npm" && (lockFile || isUnknown) ? name : undefined;
  const inputs = { "node-version": version, cache, "package-manager-cache": cache ? undefined : false };
  return {
    setup: [{ uses: "actions/setup-node@v7", with: inputs }, ...when(setup, { name: `Set up ${name}`, run: setup })],
    install,
    build: isUnknown ? found(`${name} run build`, "default") : scriptCommand(project, name, "build"),
    test: scriptCommand(project, name, "test"),
  };
};

const PYTHON_INSTALLS = {
  uv: "pipx install uv && uv sync --locked",
  poetry: "pipx install poetry && poetry install",
  requirements: "pip install -r requirements.txt",
  pyproject: "pip install .",
};

const python: Reader = (version, project, fields) => {
  const installer = fields.note(
    "installer",
    pythonInstaller(project) ?? { value: "requirements" as const, source: "default" },
  );
  const isPip = installer === "requirements" || installer === "pyproject";
  const pytest = manifestWith(project, "pytest");
  const interpreter = isPip ? "python" : `${installer} run python`;
  return {
    setup: [{ uses: "actions/setup-python@v7", with: { "python-version": version, cache: isPip ? "pip" : undefined } }],
    // `pip install .` leaves out the optional dependencies, where pytest is mostly named.
    install: PYTHON_INSTALLS[installer] + (isPip && pytest === "pyproject.toml" ? " pytest" : ""),
    test:
      found(`${interpreter} -m pytest`, pytest) ?? found(`${interpreter} manage.py test`, project.first("manage.py")),
  };
};

const go: Reader = (version) => ({
  setup: [{ uses: "actions/setup-go@v7", with: { "go-version": version } }],
  install: "go mod download",
  build: found("go build ./...", "default"),
  test: found("go test ./...", "default"),
});

export function workflowSteps(runtime: Runtime, project: Project, fields: Fields<WorkflowOptions>): ValueMap[] {
  const version = fields.or(`${runtime}-version`, VERSION_READERS[runtime](project), DEFAULT_VERSIONS[runtime]);
  const { setup, install, build, test } = { node, python, go }[runtime](version, project, fields);
  const commands = {
    Install: install,
    Build: fields.get("build-command", build),
    Test: fields.get("test-command", test),
  };
  if (!commands.Build && !commands.Test)
    fields.review(
      "steps",
      "Nothing says how the project is built or tested, so the workflow only installs it.",
      "Set `build-command` or `test-command`.",
    );
  return [
    { uses: "actions/checkout@v7", with: { "persist-credentials": false } },
    ...setup,
    ...Object.entries(commands).flatMap(([name, run]) => when(run, { name, run })),
  ];
}
