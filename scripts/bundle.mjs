// Builds dist/: tsc first, since ncc cannot read TypeScript 7.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import ncc from "@vercel/ncc";
import { minifySync } from "oxc-minify";

fs.rmSync("build", { recursive: true, force: true });
execFileSync(process.execPath, [path.join("node_modules", "typescript", "bin", "tsc")], { stdio: "inherit" });

const { code, assets } = await ncc(path.resolve("build/main.js"), {
  // Node starts CommonJS and loads its chunks sooner, and start-up is most of a run.
  esm: false,
  minify: true,
  cache: false,
  quiet: true,
  target: "es2022",
  license: "licenses.txt",
  // Otherwise a path such as "Dockerfile" in our code is bound to this repository's file of that name.
  filterAssetBase: path.resolve("build"),
});

/** ncc minifies only its entry. */
function minified(name, source) {
  // V8 compiles a bracketed `function` at once. It would parse each module's arrow function twice.
  const eager = source.replace(/^\/\*\*\*\/ \((\([\w, ]*\)) => \{$/gm, "(function $1 {");
  const result = minifySync(name, eager, { compress: { target: "es2022" } });
  if (result.errors.length > 0) throw new Error(`${name}: ${result.errors[0].message}`);
  return result.code;
}

fs.rmSync("dist", { recursive: true, force: true });
fs.mkdirSync("dist");
fs.writeFileSync("dist/index.js", code);
for (const [name, { source }] of Object.entries(assets)) {
  if (!/^(\d+\.index\.js|licenses\.txt)$/.test(name)) throw new Error(`unexpected asset ${name}`);
  fs.writeFileSync(path.join("dist", name), name.endsWith(".js") ? minified(name, source.toString()) : source);
}
fs.writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
fs.writeFileSync("dist/cli.js", '#!/usr/bin/env node\nrequire("./index.js").runCli();\n', { mode: 0o755 });
fs.writeFileSync("dist/action.js", 'require("./index.js").runAction();\n');
