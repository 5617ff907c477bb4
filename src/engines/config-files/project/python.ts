import { found, type Found, type Project } from "./project.ts";

export type PythonInstaller = "uv" | "poetry" | "requirements" | "pyproject";

export function pythonInstaller(project: Project): Found<PythonInstaller> | undefined {
  return (
    found("uv", project.first("uv.lock")) ??
    found("poetry", project.first("poetry.lock")) ??
    found("requirements", project.first("requirements.txt")) ??
    found("pyproject", project.first("pyproject.toml"))
  );
}

/** The manifest that names a package. */
export function manifestWith(project: Project, name: string): string | undefined {
  const pattern = new RegExp(String.raw`(?:^|["'])(${name})(?![\w.-])`, "im");
  return (project.match("requirements.txt", pattern) ?? project.match("pyproject.toml", pattern))?.source;
}
