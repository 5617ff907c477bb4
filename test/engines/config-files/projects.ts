const node = (manifest, files = {}) => ({ "package.json": manifest, "server.js": "", ...files });
const NPM = { "package-lock.json": "{}" };
const scripts = { build: "tsc", start: "node dist/main.js", test: "jest" };

export const GO_MAIN = "package main\n\nfunc main() {}\n";

/** One project for each way to install and build. */
export const PROJECTS = {
  empty: {},
  npm: node({}, NPM),
  "npm with a build": node({ scripts }, NPM),
  "npm with no lock file": node({ scripts }),
  "npm with hooks": node({ scripts: { prepare: "husky" } }, NPM),
  "npm workspaces": node({ scripts, workspaces: ["packages/*"] }, NPM),
  pnpm: node({ scripts, packageManager: "pnpm@10.4.1" }, { "pnpm-lock.yaml": "" }),
  "Yarn 1": node({ scripts }, { "yarn.lock": "" }),
  "Yarn 4": node({ scripts, packageManager: "yarn@4.6.0" }, { "yarn.lock": "", ".yarnrc.yml": "" }),
  Bun: node({ scripts: { start: "bun server.js", test: "bun test" } }, { "bun.lock": "" }),
  pip: { "requirements.txt": "flask\ngunicorn\npytest\n", "app.py": "app = Flask(__name__)\n" },
  pyproject: { "pyproject.toml": '[project]\nname = "a"\n', "main.py": "" },
  uv: { "pyproject.toml": "", "uv.lock": "", Procfile: "web: uvicorn main:app --port $PORT\n" },
  Poetry: { "pyproject.toml": "", "poetry.lock": "", "main.py": "" },
  Go: { "go.mod": "module example.com/shop\n\ngo 1.25.1\n", "go.sum": "", "main.go": GO_MAIN },
};
