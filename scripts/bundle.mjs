// Builds dist/: tsc first, since ncc cannot read TypeScript 7.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import ncc from "@vercel/ncc";
import { minifySync } from "oxc-minify";

fs.rmSync("build", { recursive: true, force: true });
execFileSync(process.execPath, [path.join("node_modules", "typescript", "bin", "tsc")], { stdio: "inherit" });

const { code, assets } = await ncc(path.resolve("build/main.js"), {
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
  const result = minifySync(name, source, { module: true, compress: { target: "es2022" } });
  if (result.errors.length > 0) throw new Error(`${name}: ${result.errors[0].message}`);
  return result.code;
}

fs.rmSync("dist", { recursive: true, force: true });
fs.mkdirSync("dist");
fs.writeFileSync("dist/index.js", code);
for (const [name, { source }] of Object.entries(assets)) {
  if (!/^(\d+\.index\.js|package\.json|licenses\.txt)$/.test(name)) throw new Error(`unexpected asset ${name}`);
  fs.writeFileSync(path.join("dist", name), name.endsWith(".js") ? minified(name, source.toString()) : source);
}
const entry = (name) => `import { ${name} } from "./index.js";\n\nawait ${name}();\n`;
fs.writeFileSync("dist/cli.js", `#!/usr/bin/env node\n${entry("runCli")}`, { mode: 0o755 });
fs.writeFileSync("dist/action.js", entry("runAction"));
