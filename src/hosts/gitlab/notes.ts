import type { Host, Suggestion, SuggestRequest } from "../host.ts";
import {
  isMarkedComment,
  isSameText,
  markComment,
  markSuggestion,
  suggestionBlock,
  suggestionIn,
  unmarked,
} from "../markers.ts";
import { createOnce, HostError, needing, type Api } from "../requests.ts";
import { withoutQuickActions } from "./api.ts";

const MEND = "`SHIPGATE_GITLAB_TOKEN` needs the `api` scope and at least the Developer role in this project";

interface Note {
  id: number;
  body: string;
  author: { id: number };
  resolved?: boolean;
}

interface Version {
  base_commit_sha: string;
  start_commit_sha: string;
  head_commit_sha: string;
}

/** The lines become the user's code, so a fix that could run a quick action is not posted at all. */
const isPostable = ({ replacement }: Suggestion) =>
  !replacement.some((line) => line.startsWith("/") || /[\r\u2028\u2029]/.test(line));

export class Notes {
  readonly #api: Api;
  readonly #project: { path: string; url: string };
  #self: Promise<{ id: number }> | undefined;

  /** @param project The project that holds the merge request, which in a fork's pipeline is another. */
  constructor(api: Api, project: { path: string; url: string }) {
    this.#api = api;
    this.#project = project;
  }

  /** Anyone can write our marker, so the author must be us too. */
  async #own<T>(items: readonly T[], noteOf: (item: T) => Note): Promise<T[]> {
    if (items.length === 0) return [];
    const self = await (this.#self ??= this.#api.json<{ id: number }>("GET", "/user"));
    return items.filter((item) => noteOf(item).author.id === self.id);
  }

  upsert: Host["upsertComment"] = ({ number, isIssue }, key, body) => {
    const api = this.#api;
    const item = `${isIssue ? "issues" : "merge_requests"}/${number}`;
    const notes = `${this.#project.path}/${item}/notes`;
    const urlOf = (note: Note | undefined) => note && `${this.#project.url}/-/${item}#note_${note.id}`;
    const look = async () => {
      const all = await api.all<Note>(`${notes}?order_by=created_at&sort=asc`);
      return (
        await this.#own(
          all.filter((note) => isMarkedComment(note.body, key)),
          (note) => note,
        )
      )[0];
    };
    return needing(MEND, async () => {
      const present = await look();
      const text = body(present && unmarked(present.body));
      if (text === undefined) return urlOf(present);
      const request = { body: markComment(withoutQuickActions(text), key) };
      if (!present) return urlOf(await createOnce(() => api.json<Note>("POST", notes, request), look));
      if (!isSameText(present.body, request.body)) await api.send("PUT", `${notes}/${present.id}`, request);
      return urlOf(present);
    });
  };

  async #openThread(request: string, suggestion: Suggestion, version: Version, key: string): Promise<boolean> {
    const { id, path, formerPath, line, endLine, formerLine, text, replacement } = suggestion;
    const block = suggestionBlock(`suggestion:-0+${endLine - line}`, replacement);
    const position = {
      position_type: "text",
      base_sha: version.base_commit_sha,
      start_sha: version.start_commit_sha,
      head_sha: version.head_commit_sha,
      old_path: formerPath,
      new_path: path,
      // An unchanged line needs both numbers, and an added one only the new.
      old_line: formerLine,
      new_line: line,
    };
    try {
      await this.#api.send("POST", `${request}/discussions`, {
        body: markSuggestion(`${withoutQuickActions(text)}\n\n${block}`, id, key),
        position,
      });
      return true;
    } catch (error) {
      // GitLab's diff may differ from ours. The note then shows this fix instead.
      if (error instanceof HostError && error.status === 400) return false;
      throw error;
    }
  }

  suggest({ number, head, key, suggestions, standing }: SuggestRequest): Promise<ReadonlySet<string>> {
    const api = this.#api;
    const request = `${this.#project.path}/merge_requests/${number}`;
    return needing(MEND, async () => {
      const discussions = await api.all<{ id: string; notes: Note[] }>(`${request}/discussions`);
      const marked = discussions.flatMap(({ id, notes: [note] }) => {
        const about = suggestionIn(note?.body, key);
        return about ? [{ thread: id, note: note!, ...about }] : [];
      });
      const threads = await this.#own(marked, ({ note }) => note);
      for (const { thread, note, id, isOwn } of threads) {
        if (isOwn && !note.resolved && !standing.has(id))
          await api.send("PUT", `${request}/discussions/${thread}`, { resolved: true });
      }
      const open = new Set(threads.filter(({ note }) => !note.resolved).map(({ id }) => id));
      const due = suggestions.filter(
        (suggestion) => isPostable(suggestion) && !threads.some(({ id }) => id === suggestion.id),
      );
      const [version] = due.length > 0 ? await api.json<Version[]>("GET", `${request}/versions`) : [];
      // After a newer push, our lines are no longer the diff's; that push's pipeline will post its own.
      if (version?.head_commit_sha !== head) return open;
      for (const suggestion of due)
        if (await this.#openThread(request, suggestion, version, key)) open.add(suggestion.id);
      return open;
    });
  }
}
