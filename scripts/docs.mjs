// Writes every file that is made from the source's declarations. With --check, fails on a stale one instead.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

execFileSync(process.execPath, [path.join("node_modules", "typescript", "bin", "tsc")], { stdio: "inherit" });
const makers = await Promise.all(
  fs
    .readdirSync("scripts/docs")
    .filter((name) => name.startsWith("make-"))
    .map((name) => import(`./docs/${name}`)),
);

for (const maker of makers) {
  for (const [file, text] of Object.entries(await maker.files())) {
    if (fs.existsSync(file) && fs.readFileSync(file, "utf8") === text) continue;
    if (process.argv.includes("--check")) {
      console.error(`${file} is stale. Run: npm run docs`);
      process.exitCode = 1;
    } else {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, text);
      console.log(`Wrote ${file}`);
    }
  }
}
