import { found, type Found, type Project } from "../project/project.ts";
import { manifestWith, pythonInstaller, type PythonInstaller } from "../project/python.ts";
import { DEFAULT_VERSIONS, pythonVersion } from "../project/versions.ts";
import { when } from "../syntax/values.ts";
import { procfileCommand } from "./command.ts";
import { APP_USER, cached, type Recipe, type RecipeRequest } from "./recipe.ts";

const VENV = "/opt/venv";
const pip = (command: string) => cached(["/root/.cache"], command);

/** uv and Poetry are installed outside the environment, so that they stay behind in the build stage. */
const INSTALLS: Record<PythonInstaller, string[]> = {
  requirements: [
    "COPY requirements*.txt ./",
    pip(`python -m venv ${VENV} && ${VENV}/bin/pip install -r requirements.txt`),
  ],
  pyproject: ["COPY . .", pip(`python -m venv ${VENV} && ${VENV}/bin/pip install .`)],
  uv: [
    `ENV UV_PROJECT_ENVIRONMENT=${VENV} UV_LINK_MODE=copy UV_PYTHON_DOWNLOADS=never`,
    "COPY pyproject.toml uv.lock ./",
    pip('pip install "uv<1" && uv sync --frozen --no-dev --no-install-workspace'),
    "COPY . .",
    pip("uv sync --locked --no-dev --no-editable"),
  ],
  poetry: [
    "COPY pyproject.toml poetry.lock ./",
    pip(`pip install "poetry<3" && python -m venv ${VENV} && VIRTUAL_ENV=${VENV} poetry install --only main --no-root`),
  ],
};

function startCommand(project: Project, port: number): Found<string> | undefined {
  const file = project.first("main.py", "app.py", "app/main.py", "server.py", "wsgi.py");
  const settings = project.match("manage.py", /DJANGO_SETTINGS_MODULE["'], *["'](\w+)\./)?.value;
  const app = file && project.match(file, /^(\w+)(?:: *\w+)? *= *(?:FastAPI|Flask|Starlette|create_app)\(/m)?.value;
  const target = settings ? `${settings}.wsgi` : app && `${file.replace(/\.py$/, "").replace("/", ".")}:${app}`;
  const script = found(`python ${file}`, file);
  if (!target) return script;
  const isAsync = !settings && project.match(file!, /(FastAPI|Starlette)\b/) !== undefined;
  const [command, source] = isAsync
    ? [
        `uvicorn ${target} --host 0.0.0.0 --port ${port}`,
        manifestWith(project, String.raw`uvicorn|fastapi\[(?:standard|all)\]`),
      ]
    : [`gunicorn --bind 0.0.0.0:${port} ${target}`, manifestWith(project, "gunicorn")];
  // With no server among the dependencies, only a file that starts its own is known to work.
  const startsItself = !settings && project.match(file!, /(0\.0\.0\.0)/) !== undefined;
  return found(command, source) ?? (startsItself ? script : found(command, "default"));
}

export function pythonRecipe({ fields, project, workdir, port }: RecipeRequest): Recipe {
  const version = pythonVersion(project);
  const image = fields.or(
    "base-image",
    found(`python:${version?.value}-slim`, version?.source),
    `python:${DEFAULT_VERSIONS.python}-slim`,
  );
  const installer = fields.note(
    "installer",
    pythonInstaller(project) ?? { value: "requirements" as const, source: "default" },
  );
  // Such a line names another file or folder of the project.
  const needsSources =
    installer === "requirements" && project.match("requirements.txt", /^(-[rce]|--(?:req|con|edi)|\.)/m);
  const install = needsSources ? INSTALLS[installer].with(0, "COPY . .") : INSTALLS[installer];
  const build = fields.get("build-command");
  return {
    builder: [`FROM ${image} AS build`, `WORKDIR ${workdir}`, ...install],
    image,
    environment: { PYTHONDONTWRITEBYTECODE: "1", PYTHONUNBUFFERED: "1" },
    steps: [
      `COPY --from=build ${VENV} ${VENV}`,
      `ENV PATH="${VENV}/bin:$PATH"`,
      `COPY --chown=${APP_USER} . .`,
      ...when(build, `RUN ${build}`),
    ],
    user: APP_USER,
    command: procfileCommand(project) ?? startCommand(project, port || 8000) ?? found("python main.py", "default"),
    ignored: ["**/__pycache__", "**/*.pyc", ".venv", "venv", ".pytest_cache", ".mypy_cache"],
  };
}
