import type { Arguments } from "../../../core/shell/arguments.ts";
import type { ShellCommand, ShellWord } from "../../../core/shell/script.ts";
import { argumentsOf } from "./shell-words.ts";
import type { Dockerfile, Invocation } from "./types.ts";

const words = (list: string) => list.split(" ");

const RPM_VALUED =
  "-c -d -e -x -R --config --exclude --enablerepo --disablerepo --repo --releasever --installroot --setopt";

/** For each package manager, the options that take a value. */
const VALUED = {
  apt: words("-o -t -c -a --option --target-release --default-release --config-file --host-architecture"),
  apk: words("-t -X -p --virtual --repository --root --arch --cache-dir --keys-dir --repositories-file"),
  yum: words(RPM_VALUED),
  dnf: words(RPM_VALUED),
  zypper: words("-r -t -R -c --repo --from --type --root --config"),
  pip: words(
    "-r -c -e -t -i -f -b -C --requirement --constraint --editable --target --index-url --extra-index-url --find-links " +
      "--prefix --root --src --trusted-host --cache-dir --timeout --default-timeout --retries --proxy --cert --client-cert " +
      "--no-binary --only-binary --platform --python --python-version --implementation --abi --upgrade-strategy --build " +
      "--progress-bar --root-user-action --config-settings --global-option --use-feature --use-deprecated --log --group",
  ),
  npm: words("-w --prefix --registry --loglevel --cache --workspace --omit --include --tag --userconfig"),
  yarn: words("--cwd --cache-folder --registry --network-timeout --modules-folder"),
  pnpm: words("-C -F --dir --filter --store-dir"),
  gem: words("-v -i -n -s -g --version --install-dir --bindir --source --platform"),
  go: words("-C"),
};

export type Manager = keyof typeof VALUED;

export interface PackageCall extends Invocation {
  manager: Manager;
  given: Arguments;
  /** `install`, `add` and so on; empty when there is none. */
  action: string;
  actionAt: ShellWord;
  packages: ShellWord[];
}

function managerOf({ command: { name, args } }: Invocation): Manager | undefined {
  if (name === "apt-get") return "apt";
  if (name === "microdnf" || name === "dnf5") return "dnf";
  if (/^pip[\d.]*$/.test(name)) return "pip";
  if (/^(?:python|pypy)[\d.]*$/.test(name))
    return args[0]?.value === "-m" && args[1]?.value === "pip" ? "pip" : undefined;
  return Object.hasOwn(VALUED, name) ? (name as Manager) : undefined;
}

const callsIn = new WeakMap<Dockerfile["tree"], PackageCall[]>();

function readCalls(dockerfile: Dockerfile): PackageCall[] {
  return dockerfile.runs().flatMap((invocation) => {
    const manager = managerOf(invocation);
    if (!manager) return [];
    const { step, command } = invocation;
    const given = argumentsOf(invocation, VALUED[manager]);
    const [action, ...packages] = given.operands.slice(manager === "pip" && !command.name.startsWith("pip") ? 1 : 0);
    return {
      step,
      command,
      manager,
      given,
      action: action?.value ?? "",
      actionAt: action ?? command.program,
      packages,
    };
  });
}

/** Every call of these package managers in a RUN, or with none given, of any; in order. */
export function packageCalls(dockerfile: Dockerfile, ...managers: Manager[]): PackageCall[] {
  let calls = callsIn.get(dockerfile.tree);
  if (!calls) callsIn.set(dockerfile.tree, (calls = readCalls(dockerfile)));
  return managers.length === 0 ? calls : calls.filter(({ manager }) => managers.includes(manager));
}

/** It only fetches a package index, so if it fails, the install that needs the index fails too. */
export const onlyUpdatesIndex = ({ name, args }: ShellCommand) =>
  ["apt", "apt-get", "apk"].includes(name) && args.find(({ value }) => !value.startsWith("-"))?.value === "update";

/** From the program to its action, such as `apt-get install`. */
export const headOf = ({ command, actionAt }: PackageCall) => ({ start: command.program.start, end: actionAt.end });

/** Whether an argument that we cannot work out may well hold options. */
export function mayHideOptions({ given, command }: PackageCall): boolean {
  const hides = ({ dynamic, value }: ShellWord) =>
    dynamic && /^\$\{?(?:[@*]|\w*(?:opt|flag|arg|param|yes|apt))/i.test(value);
  return given.operands.some(hides) || command.args.some(({ dynamic, value }) => dynamic && value.startsWith("-$"));
}
