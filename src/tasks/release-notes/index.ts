export type { ChangeReadiness } from "../../engines/release-notes/change.ts";
export type { Notes } from "../../engines/release-notes/draft.ts";
export {
  NOTES_OPTIONS,
  PLACEMENT_NAMES,
  readNotesSettings,
  SETTINGS_OPTIONS,
  SOURCE_OPTION,
} from "../../engines/release-notes/options.ts";
export type { OperationalChange } from "../../engines/release-notes/release.ts";
export { isReleaseTag } from "../../engines/release-notes/version.ts";
export { changeReadiness, type ChangeRequest } from "./change.ts";
export type { EndsReview } from "./extras.ts";
export { gitIn, releaseNotes, type ReleaseNotes, type ReleaseNotesRequest } from "./from-history.ts";
export { notesFromText } from "./from-text.ts";
export { operationalReview } from "./operational.ts";
