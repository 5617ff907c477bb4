import type { PullRequestInfo, PullRequestLookup } from "../../core/pull-request.ts";
import { HostError } from "../requests.ts";
import type { GitHubApi } from "./api.ts";

const COMMITS_A_QUERY = 100;
const AUTHORS_A_QUERY = 25;
/** Each author costs a search, and a first release may have thousands. */
const MAX_AUTHORS = 200;

interface Node {
  number: number;
  title: string;
  body: string;
  mergedAt: string | null;
  author: { __typename: string; login: string } | null;
  baseRepository: { nameWithOwner: string } | null;
  labels: { nodes: { name: string }[] } | null;
}

const FRAGMENT = `fragment brought on Commit { associatedPullRequests(first: 3) { nodes {
  number title body mergedAt author { __typename login } baseRepository { nameWithOwner } labels(first: 20) { nodes { name } }
} } }`;

function batches<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

async function mergedRequests(api: GitHubApi, commits: readonly string[]): Promise<Map<string, Node>> {
  const [owner, name] = api.repository.split("/");
  const found = new Map<string, Node>();
  for (const batch of batches(commits, COMMITS_A_QUERY)) {
    const fields = batch
      .map((commit, index) => `c${index}: object(oid: ${JSON.stringify(commit)}) { ...brought }`)
      .join("\n");
    const { repository } = await api.query<{
      repository: Record<string, { associatedPullRequests: { nodes: (Node | null)[] } | null } | null> | null;
    }>(
      `query($owner: String!, $name: String!) { repository(owner: $owner, name: $name) {\n${fields}\n} }\n${FRAGMENT}`,
      { owner, name },
    );
    if (!repository) throw new HostError(`GitHub does not show ${api.repository} to this token`);
    for (const [index, commit] of batch.entries()) {
      // In a fork, a commit's pull request may be the parent repository's, whose numbers mean something else here.
      const own = (repository[`c${index}`]?.associatedPullRequests?.nodes ?? [])
        .filter((node) => node !== null)
        .filter(
          (node) => node.mergedAt && node.baseRepository?.nameWithOwner.toLowerCase() === api.repository.toLowerCase(),
        )
        .sort((a, b) => a.mergedAt!.localeCompare(b.mergedAt!));
      if (own[0]) found.set(commit, own[0]);
    }
  }
  return found;
}

/** `authorAssociation` stops saying "first" once the pull request is merged, so earlier ones are searched for. */
async function firstContributions(api: GitHubApi, nodes: readonly Node[]): Promise<Set<number>> {
  const earliest = new Map<string, Node>();
  for (const node of nodes.toSorted((a, b) => b.mergedAt!.localeCompare(a.mergedAt!))) {
    if (node.author?.__typename === "User") earliest.set(node.author.login, node);
  }
  const firsts = new Set<number>();
  for (const batch of batches([...earliest].slice(0, MAX_AUTHORS), AUTHORS_A_QUERY)) {
    const fields = batch.map(([login, { mergedAt }], index) => {
      const search = `repo:${api.repository} is:pr is:merged author:${login} merged:<=${mergedAt}`;
      return `a${index}: search(type: ISSUE, first: 1, query: ${JSON.stringify(search)}) { issueCount }`;
    });
    const counts = await api.query<Record<string, { issueCount: number } | null>>(`query {\n${fields.join("\n")}\n}`);
    // Exactly one, this one: none would mean that the search cannot see the author.
    for (const [index, [, { number }]] of batch.entries())
      if (counts[`a${index}`]?.issueCount === 1) firsts.add(number);
  }
  return firsts;
}

export function pullRequestLookup(api: GitHubApi): PullRequestLookup {
  return async (commits) => {
    const nodes = await mergedRequests(api, commits);
    // Titles and labels are worth having without the thanks.
    const firsts = await firstContributions(api, [...nodes.values()]).catch(() => new Set<number>());
    const infoOf = ({ number, title, body, labels, author }: Node): PullRequestInfo => ({
      number,
      title,
      body,
      labels: labels?.nodes.map(({ name }) => name) ?? [],
      author: author ? author.login + (author.__typename === "Bot" ? "[bot]" : "") : undefined,
      firstContribution: firsts.has(number),
    });
    return new Map([...nodes].map(([commit, node]) => [commit, infoOf(node)]));
  };
}
