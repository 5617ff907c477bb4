import { setTimeout as sleep } from "node:timers/promises";
import type { ReleaseOutcome, ReleaseRequest } from "../host.ts";
import { isSameText } from "../markers.ts";
import { createOnce, HostError } from "../requests.ts";
import type { GitHubApi } from "./api.ts";

const MAX_BODY = 125_000;
/** Releases are listed newest first, so a draft for a fresh tag is near the top. */
const MAX_PAGES = 10;

interface Release {
  id: number;
  tag_name: string;
  body?: string | null;
  draft: boolean;
  prerelease: boolean;
  html_url: string;
}

/** Asking by tag finds only published releases. Of several drafts, the one that we wrote to before wins. */
async function findRelease(api: GitHubApi, tag: string): Promise<Release | undefined> {
  const published = await api.find<Release>(`${api.repo}/releases/tags/${encodeURIComponent(tag)}`);
  if (published) return published;
  let pages = 0;
  for await (const page of api.pages<Release>(`${api.repo}/releases`)) {
    const drafts = page.filter((release) => release.tag_name === tag);
    if (drafts.length > 0 || ++pages === MAX_PAGES)
      return drafts.find(({ body }) => body?.includes("<!-- shipgate:notes:")) ?? drafts[0];
  }
  return undefined;
}

/** Unless told, GitHub makes a backport the latest release. */
function latestField({ isLatest }: ReleaseRequest, publishesStable: boolean) {
  return isLatest && !publishesStable ? {} : { make_latest: String(isLatest) };
}

/** Someone may have chosen which release is the latest, and an update that is silent about it may count as a claim. */
async function standingOf(api: GitHubApi, { id }: Release) {
  return { make_latest: String((await api.find<Release>(`${api.repo}/releases/latest`))?.id === id) };
}

async function update(api: GitHubApi, release: Release, request: ReleaseRequest): Promise<Release> {
  const body = request.body(release.body ?? "", MAX_BODY);
  const publishes = request.publish && release.draft;
  if (!publishes && isSameText(body, release.body ?? "")) return release;
  const prerelease = release.prerelease || request.isPrerelease;
  // A draft that is updated without its tag loses it.
  const fields = {
    tag_name: request.tag,
    body,
    ...(publishes && { draft: false, prerelease }),
    ...(release.draft ? latestField(request, publishes && !prerelease) : await standingOf(api, release)),
  };
  for (let attempt = 0; attempt < 2; attempt++) {
    const updated = await api.json<Release>("PATCH", `${api.repo}/releases/${release.id}`, fields);
    if (updated.tag_name === request.tag) return updated;
    await sleep(500);
  }
  throw new HostError("GitHub detached the draft from its tag. Choose the tag again on the release's page");
}

export async function upsertRelease(api: GitHubApi, request: ReleaseRequest): Promise<ReleaseOutcome> {
  const { tag, name, publish, isPrerelease } = request;
  // `target_commitish` is left out: with it, a change to a workflow file makes GitHub refuse the job's token.
  const create = () =>
    api.json<Release>("POST", `${api.repo}/releases`, {
      tag_name: tag,
      name,
      body: request.body("", MAX_BODY),
      draft: !publish,
      prerelease: isPrerelease,
      ...latestField(request, publish && !isPrerelease),
    });
  const look = () => findRelease(api, tag);
  const release = (await look()) ?? (await createOnce(create, look));
  if (request.isBlocked && !release.draft) return { state: "left alone", url: release.html_url };
  const { draft, html_url: url } = await update(api, release, request);
  return { state: draft ? "draft" : "published", url };
}
