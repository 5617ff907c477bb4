export const id = 2917;
export const ids = [2917];
export const modules = {

/***/ 2917:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   infoOf: () => (/* binding */ infoOf),
/* harmony export */   mergeRequestLookup: () => (/* binding */ mergeRequestLookup)
/* harmony export */ });
function infoOf({ iid, title, description, labels = [], author }) {
    return { number: iid, title, body: description ?? "", labels, author: author?.username };
}
const MAX_PAGES = 20;
/**
 * GitLab has no batched lookup by commit, so merged requests are read a hundred at a time, newest first,
 * and matched by the commits that merging them made. Reading stops at the first page after the release's.
 */
function mergeRequestLookup(api, project) {
    return async (commits) => {
        const wanted = new Set(commits);
        const found = new Map();
        let pages = 0;
        for await (const page of api.pages(`${project}/merge_requests?state=merged&order_by=updated_at&sort=desc`)) {
            const before = found.size;
            for (const request of page) {
                for (const commit of [request.merge_commit_sha, request.squash_commit_sha, request.sha]) {
                    if (commit && wanted.delete(commit))
                        found.set(commit, infoOf(request));
                }
            }
            if (wanted.size === 0 || (before > 0 && found.size === before) || ++pages === MAX_PAGES)
                break;
        }
        return found;
    };
}


/***/ })

};
