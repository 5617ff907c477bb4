import fs from "node:fs";
import path from "node:path";

export const TOOLS = path.join(import.meta.dirname, ".tools");

/** The machine's own programs, and then those that `install.sh` unpacked, with their libraries. */
export const toolEnv = {
  PATH: [process.env.PATH, path.join(TOOLS, "usr/bin")].join(path.delimiter),
  LD_LIBRARY_PATH: ["usr/lib", "lib"]
    .flatMap((folder) => ["x86_64", "aarch64"].map((machine) => path.join(TOOLS, folder, `${machine}-linux-gnu`)))
    .flatMap((folder) => [folder, path.join(folder, "pulseaudio")])
    .join(path.delimiter),
};

export function firstThatExists(name, ...candidates) {
  const found = candidates.find((candidate) => fs.existsSync(candidate));
  if (!found) throw new Error(`${name} is missing. Run test/oracles/install.sh.`);
  return found;
}

export const npmTool = (name) => firstThatExists(name, path.join(import.meta.dirname, "node_modules", name));
