import type { ReleaseOutcome, ReleaseRequest } from "../host.ts";
import { isSameText } from "../markers.ts";
import { createOnce, type Api } from "../requests.ts";

const MAX_DESCRIPTION = 1_000_000;

interface Release {
  description: string | null;
}

/** GitLab has no drafts, so a release that is not to be published is not written at all. */
export async function upsertRelease(
  api: Api,
  project: { path: string; url: string },
  request: ReleaseRequest,
): Promise<ReleaseOutcome> {
  if (!request.publish) return { state: "left alone" };
  const own = `releases/${encodeURIComponent(request.tag)}`;
  const look = () => api.find<Release>(`${project.path}/${own}`);
  const create = () => {
    const fields = { tag_name: request.tag, name: request.name, description: request.body("", MAX_DESCRIPTION) };
    return api.json<Release>("POST", `${project.path}/releases`, fields);
  };
  const present = ((await look()) ?? (await createOnce(create, look))).description ?? "";
  const description = request.body(present, MAX_DESCRIPTION);
  if (!isSameText(description, present)) await api.send("PUT", `${project.path}/${own}`, { description });
  return { state: "published", url: `${project.url}/-/${own}` };
}
