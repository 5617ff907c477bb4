import type { HostFlavour } from "../../core/pull-request.ts";

/** Spells the addresses of one repository's pages. */
export class Links {
  readonly #url: URL;
  readonly #pages: string;
  readonly flavour: HostFlavour;
  /** The last part of the repository's path. */
  readonly name: string;

  private constructor(url: URL, flavour: HostFlavour) {
    const path = url.pathname.replace(/\/$/, "").replace(/\.git$/, "");
    this.#url = url;
    this.#pages = url.origin + path + (flavour === "gitlab" ? "/-" : "");
    this.flavour = flavour;
    this.name = path.slice(path.lastIndexOf("/") + 1);
  }

  /** `undefined` unless it is a web address with a path. Credentials in it are dropped. */
  static parse(address: string, flavour?: HostFlavour): Links | undefined {
    const text = address.trim().replace(/^git@([^:/]+):/, "https://$1/");
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (!url || !/^https?:$/.test(url.protocol) || url.pathname === "/") return undefined;
    const evident = url.hostname === "github.com" ? "github" : url.hostname === "gitlab.com" ? "gitlab" : undefined;
    return new Links(url, evident ?? flavour ?? (url.hostname.includes("gitlab") ? "gitlab" : "github"));
  }

  get home(): string {
    return this.#pages.replace(/\/-$/, "");
  }

  compare(from: string, to: string): string {
    return `${this.#pages}/compare/${encodeRef(from)}...${encodeRef(to)}`;
  }

  tag(name: string): string {
    return `${this.#pages}/${this.flavour === "gitlab" ? "tags" : "releases/tag"}/${encodeRef(name)}`;
  }

  commit(id: string): string {
    return `${this.#pages}/commit/${id}`;
  }

  /** GitHub sends an issue's address on to the pull request of that number. */
  reference(reference: string): string {
    return `${this.#pages}/${reference.startsWith("!") ? "merge_requests" : "issues"}/${reference.slice(1)}`;
  }

  profile(login: string): string {
    return `${this.#url.origin}/${encodeRef(login)}`;
  }
}

function encodeRef(ref: string): string {
  return encodeURIComponent(Buffer.from(ref).toString()).replaceAll("%2F", "/");
}
