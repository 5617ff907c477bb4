import { found, type Found, type Project } from "../project/project.ts";
import { DEFAULT_VERSIONS, goVersion } from "../project/versions.ts";
import { when } from "../syntax/values.ts";
import { cached, type Recipe, type RecipeRequest } from "./recipe.ts";

const CACHES = ["/go/pkg/mod", "/root/.cache/go-build"];
const STATIC_IMAGE = "gcr.io/distroless/static-debian13:nonroot";
/** That image's `nonroot` user. */
const USER = "65532:65532";

export const isGoImage = (image: string) => /(?:^|\/)golang(?:[:@]|$)/.test(image);

function mainPackage(project: Project): Found<string> | undefined {
  if (project.has("main.go") || !project.isFor("go")) return found(".", project.first("main.go"));
  const main = project.paths().find((path) => /^cmd\/(?:[\w.-]+\/)?main\.go$/.test(path));
  return found(`./${main?.replace("/main.go", "")}`, main);
}

/** A `golang` base image builds the program, and any other runs it. */
export function goRecipe({ fields, project, workdir }: RecipeRequest): Recipe {
  const version = goVersion(project);
  const ours = found(`golang:${version?.value}`, version?.source) ?? {
    value: `golang:${DEFAULT_VERSIONS.go}`,
    source: "default",
  };
  const base = fields.get("base-image", ours)!;
  const main = fields.note("main-package", mainPackage(project) ?? { value: ".", source: "default" });
  const build = fields.or("build-command", undefined, `go build -trimpath -ldflags="-s -w" -o /out/server ${main}`);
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
