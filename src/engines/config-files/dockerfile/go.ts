import { posix } from "node:path";
import { quote } from "../../../core/words.ts";
import { found, type Found, type Project } from "../project/project.ts";
import { DEFAULT_VERSIONS, goVersion } from "../project/versions.ts";
import { when } from "../syntax/values.ts";
import { cached, type Recipe, type RecipeRequest } from "./recipe.ts";

const CACHES = ["/go/pkg/mod", "/root/.cache/go-build"];
const STATIC_IMAGE = "gcr.io/distroless/static-debian13:nonroot";
/** That image's `nonroot` user. */
const USER = "65532:65532";

export const isGoImage = (image: string) => /(?:^|\/)golang(?:[:@]|$)/.test(image);

const MOST_FILES_READ = 200;

/** The folders that hold a program, likeliest first, each with the file that says so. */
function mainPackages(project: Project): Found<string>[] {
  const name = project.match("go.mod", /^module\s+(?:\S*?\/)?([^\s/]+)(?:\/v\d+)?\s*$/m)?.value;
  const mains = project
    .paths()
    .filter((path) => /^(?:cmd\/(?:[\w.-]+\/)?)?[\w.-]+(?<!_test)\.go$/.test(path))
    .slice(0, MOST_FILES_READ)
    .filter((path) => project.match(path, /^(func main)\(/m) && !project.match(path, /^\/\/go:build (ignore)/m));
  const likely = [".", `cmd/${name}`, "cmd/server", "cmd/api", "cmd"];
  return [...new Set([...likely, ...mains.map((path) => posix.dirname(path))])].flatMap((folder) => {
    const file = mains.find((path) => posix.dirname(path) === folder);
    return found(folder === "." ? "." : `./${folder}`, file) ?? [];
  });
}

function buildCommand({ fields, project }: RecipeRequest): string {
  const [main, ...others] = mainPackages(project);
  const ours = `go build -trimpath -ldflags="-s -w" -o /out/server ${main?.value ?? "."}`;
  if (!fields.given("build-command") && project.isFor("go") && (!main || (main.value !== "." && others.length > 0)))
    fields.review(
      "main-package",
      main
        ? `Of ${others.length + 1} programs, ${quote(main.value)} is built.`
        : "Neither the module's folder nor `cmd` holds a program.",
      "To name the package, set `build-command`.",
    );
  return fields.or("build-command", found(ours, main?.source), ours);
}

/** A `golang` base image builds the program, and any other runs it. */
export function goRecipe(request: RecipeRequest): Recipe {
  const { fields, project, workdir } = request;
  const version = goVersion(project);
  const ours = found(`golang:${version?.value}`, version?.source) ?? {
    value: `golang:${DEFAULT_VERSIONS.go}`,
    source: "default",
  };
  const base = fields.get("base-image", ours)!;
  const build = buildCommand(request);
  if (!build.includes("/out"))
    fields.review(
      "build-output",
      "The image takes only what the build leaves in `/out`.",
      "Add `-o /out/server` to `build-command`.",
    );
  const hasLocalModules = project.has("go.work") || project.match("go.mod", /(=>) *\./);
  return {
    builder: [
      `FROM ${isGoImage(base) ? base : fields.note("build-image", ours)} AS build`,
      "ENV CGO_ENABLED=0",
      "WORKDIR /src",
      ...when(!hasLocalModules, "COPY go.* ./", cached(CACHES.slice(0, 1), "go mod download")),
      "COPY . .",
      cached(CACHES, build),
    ],
    image: isGoImage(base) ? STATIC_IMAGE : base,
    environment: {},
    steps: ["COPY --from=build /out/ ./"],
    user: USER,
    command: found(`${workdir.replace(/\/$/, "")}/server`, "build-command"),
    ignored: ["bin", "**/*.test"],
  };
}
