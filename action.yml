# Made by `npm run docs` from the declarations in src/. Edit those, not this file.
name: shipgate
description: Checks Dockerfiles, Prometheus configs and GitLab pipelines, gates a merge on what it broke, and drafts release notes.
branding:
  icon: anchor
  color: blue
inputs:
  github-token:
    description: "The token for comments, the check run and releases. Default: the job's own."
    default: ${{ github.token }}
  task:
    description: "What to do. `auto` writes release notes for a tag, and checks everything else. Default: `auto`. One of: auto, check, release-notes, generate, criteria, test-cases."
    default: ""
  paths:
    description: "Files, folders or patterns to check, one a line. Default: all."
    default: ""
  working-directory:
    description: "The folder to work from. Default: the checkout."
    default: ""
  config:
    description: "A settings file to use in place of `.shipgate.yml`."
    default: ""
  config-from:
    description: "Which side's settings hold. With `base`, a change cannot relax its own gate. Default: `head`. One of: head, base."
    default: ""
  preset:
    description: "Which rules run. Default: `recommended`. One of: recommended, strict."
    default: ""
  fail-on:
    description: "The mildest finding that fails the run. Default: `error`. One of: error, warning, info, never."
    default: ""
  fail-on-readiness:
    description: "The mildest readiness gate that fails the run. Default: `blocker`. One of: blocker, review, never."
    default: ""
  min-severity:
    description: "Leave out milder findings, unless they fail the run. Default: `info`. One of: error, warning, info."
    default: ""
  only-new:
    description: "With a base, count only the findings that the change brings. Default: `true`."
    default: ""
  prometheus-version:
    description: "The Prometheus server that configs must suit, from 2.42 on. Default: the newest."
    default: ""
  comment:
    description: "Keep one comment on the pull or merge request. Default: `true`."
    default: ""
  comment-key:
    description: "Tells this job's comment from those of other jobs, as in a matrix. Default: the working directory."
    default: ""
  suggestions:
    description: "Offer fixes as one-click review suggestions. Default: `true`."
    default: ""
  advise:
    description: "Score the changed files, and add a model's opinion if `SHIPGATE_ADVISOR_URL` is set. It never gates. Default: `false`."
    default: ""
  reports:
    description: "More reports to write, one `FORMAT=FILE` a line."
    default: ""
  release:
    description: "What to do with the release of a tag. Default: `draft` on GitHub, `publish` on GitLab. One of: draft, publish, none."
    default: ""
  overwrite-notes:
    description: "Replace our block of a release body even if a person has edited it. Default: `false`."
    default: ""
  tag:
    description: "The tag to write release notes for. Default: the one that was pushed."
    default: ""
  release-path:
    description: "In a monorepo, the folder whose commits the release notes cover."
    default: ""
  issue:
    description: "For `criteria` and `test-cases`, the number of an issue to read. Default: the event's issue, pull request or merge request."
    default: ""
  results:
    description: "For `criteria` and `test-cases`, JUnit reports to match ids against: files, folders or patterns, one a line."
    default: ""
  spec:
    description: "A YAML or JSON file of options for the release notes or a generator."
    default: ""
  generator:
    description: "For the task `generate`: the generator to run. Default: check the files that the settings list under `generated`."
    default: ""
  output:
    description: "For the task `generate`: the file to write, with its companions beside it."
    default: ""
  force:
    description: "For the task `generate`: replace a file that differs. Default: `false`."
    default: ""
  check:
    description: "For the task `generate`: write nothing, and fail if a file differs. Default: `false`."
    default: ""
outputs:
  status:
    description: "`passed`, `failed` or `skipped`."
  errors:
    description: "How many errors there are, old and new."
  warnings:
    description: "How many warnings there are, old and new."
  infos:
    description: "How many hints there are, old and new."
  new-errors:
    description: "How many errors the change brings."
  new-warnings:
    description: "How many warnings the change brings."
  new-infos:
    description: "How many hints the change brings."
  fixed:
    description: "How many findings the change ends."
  report-file:
    description: "The path of the JSON report."
  advice-file:
    description: "With `advise`, the path of the advice as JSON, if a changed file got any."
  draft-file:
    description: "The path of a file with the acceptance criteria or the test cases."
  readiness:
    description: "The worst readiness gate: `ready`, `review` or `blocker`."
  comment-url:
    description: "The address of the comment, if there is one."
  notes:
    description: "The release notes, as Markdown. Not on GitLab, whose dotenv files hold single lines."
  notes-file:
    description: "The path of a file with the release notes."
  previous-tag:
    description: "The tag that the notes start after; empty for a first release."
  next-version:
    description: "The version that the changes imply. On a pull request it is empty unless the checkout has the tags."
  generated-file:
    description: "The path of the job's own copy of what a generator made."
  release-url:
    description: "The address of the release, if it was written."
runs:
  using: node24
  main: dist/action.js
