# Made by `npm run docs` from the declarations in src/. Edit those, not this file.
# Checks Dockerfiles, Prometheus configs and pipelines, and fails on what the change broke.
spec:
  component: [sha]
  inputs:
    job-name:
      type: string
      description: "The job's name."
      default: shipgate
    stage:
      type: string
      description: "The job's stage. `.post` is in every pipeline and never starts one by itself, so the job only joins pipelines that run anyway. With another stage, set `rules` or `workflow:rules` to match your other jobs."
      default: .post
    image:
      type: string
      description: "An image with git and Node.js 20.19 or later."
      default: node:24-bookworm
    rules:
      type: array
      description: "When the job runs."
      default:
        - if: $CI_MERGE_REQUEST_IID
        - if: $CI_COMMIT_BRANCH
    project:
      type: string
      description: "The path of the project that holds this component."
      default: shipgate/shipgate
    task:
      type: string
      description: "What to do. Default: `check`."
      default: "check"
      options: ["check", "generate", "criteria", "test-cases"]
    paths:
      type: string
      description: "Files, folders or patterns to check, one a line. Default: all."
      default: ""
    working-directory:
      type: string
      description: "The folder to work from. Default: the checkout."
      default: ""
    config:
      type: string
      description: "A settings file to use in place of `.shipgate.yml`."
      default: ""
    config-from:
      type: string
      description: "Which side's settings hold. With `base`, a change cannot relax its own gate. Default: `head`."
      default: ""
      options: ["", "head", "base"]
    preset:
      type: string
      description: "Which rules run. Default: `recommended`."
      default: ""
      options: ["", "recommended", "strict"]
    fail-on:
      type: string
      description: "The mildest finding that fails the run. Default: `error`."
      default: ""
      options: ["", "error", "warning", "info", "never"]
    fail-on-readiness:
      type: string
      description: "The mildest readiness gate that fails the run. Default: `blocker`."
      default: ""
      options: ["", "blocker", "review", "never"]
    min-severity:
      type: string
      description: "Leave out milder findings, unless they fail the run. Default: `info`."
      default: ""
      options: ["", "error", "warning", "info"]
    only-new:
      type: string
      description: "With a base, count only the findings that the change brings. Default: `true`."
      default: ""
      options: ["", "true", "false"]
    prometheus-version:
      type: string
      description: "The Prometheus server that configs must suit, from 2.42 on. Default: the newest."
      default: ""
    comment:
      type: string
      description: "Keep one comment on the pull or merge request. Default: `true`."
      default: ""
      options: ["", "true", "false"]
    comment-key:
      type: string
      description: "Tells this job's comment from those of other jobs, as in a matrix. Default: the working directory."
      default: ""
    suggestions:
      type: string
      description: "Offer fixes as one-click review suggestions. Default: `true`."
      default: ""
      options: ["", "true", "false"]
    advise:
      type: string
      description: "Score the changed files, and add a model's opinion if `SHIPGATE_ADVISOR_URL` is set. It never gates. Default: `false`."
      default: ""
      options: ["", "true", "false"]
    reports:
      type: string
      description: "More reports to write, one `FORMAT=FILE` a line."
      default: ""
    issue:
      type: string
      description: "For `criteria` and `test-cases`, the number of an issue to read. Default: the event's issue, pull request or merge request."
      default: ""
    results:
      type: string
      description: "For `criteria` and `test-cases`, JUnit reports to match ids against: files, folders or patterns, one a line."
      default: ""
    spec:
      type: string
      description: "A YAML or JSON file of options for the release notes or a generator."
      default: ""
    generator:
      type: string
      description: "For the task `generate`: the generator to run. Default: check the files that the settings list under `generated`."
      default: ""
    output:
      type: string
      description: "For the task `generate`: the file to write, with its companions beside it."
      default: ""
    force:
      type: string
      description: "For the task `generate`: replace a file that differs. Default: `false`."
      default: ""
      options: ["", "true", "false"]
    check:
      type: string
      description: "For the task `generate`: write nothing, and fail if a file differs. Default: `false`."
      default: ""
      options: ["", "true", "false"]
---
"$[[ inputs.job-name ]]":
  stage: $[[ inputs.stage ]]
  image: $[[ inputs.image ]]
  rules: $[[ inputs.rules ]]
  # Starts at once, whatever its stage.
  needs: []
  interruptible: true
  # The project's runners, but none of its scripts, services or caches.
  inherit:
    default: [tags]
  variables:
    SHIPGATE_COMPONENT_PROJECT: "$[[ inputs.project ]]"
    SHIPGATE_COMPONENT_REF: { value: "$[[ component.sha ]]", expand: false }
    SHIPGATE_TASK: { value: "$[[ inputs.task ]]", expand: false }
    SHIPGATE_PATHS: { value: "$[[ inputs.paths ]]", expand: false }
    SHIPGATE_WORKING_DIRECTORY: { value: "$[[ inputs.working-directory ]]", expand: false }
    SHIPGATE_CONFIG: { value: "$[[ inputs.config ]]", expand: false }
    SHIPGATE_CONFIG_FROM: { value: "$[[ inputs.config-from ]]", expand: false }
    SHIPGATE_PRESET: { value: "$[[ inputs.preset ]]", expand: false }
    SHIPGATE_FAIL_ON: { value: "$[[ inputs.fail-on ]]", expand: false }
    SHIPGATE_FAIL_ON_READINESS: { value: "$[[ inputs.fail-on-readiness ]]", expand: false }
    SHIPGATE_MIN_SEVERITY: { value: "$[[ inputs.min-severity ]]", expand: false }
    SHIPGATE_ONLY_NEW: { value: "$[[ inputs.only-new ]]", expand: false }
    SHIPGATE_PROMETHEUS_VERSION: { value: "$[[ inputs.prometheus-version ]]", expand: false }
    SHIPGATE_COMMENT: { value: "$[[ inputs.comment ]]", expand: false }
    SHIPGATE_COMMENT_KEY: { value: "$[[ inputs.comment-key ]]", expand: false }
    SHIPGATE_SUGGESTIONS: { value: "$[[ inputs.suggestions ]]", expand: false }
    SHIPGATE_ADVISE: { value: "$[[ inputs.advise ]]", expand: false }
    SHIPGATE_REPORTS: { value: "$[[ inputs.reports ]]", expand: false }
    SHIPGATE_ISSUE: { value: "$[[ inputs.issue ]]", expand: false }
    SHIPGATE_RESULTS: { value: "$[[ inputs.results ]]", expand: false }
    SHIPGATE_SPEC: { value: "$[[ inputs.spec ]]", expand: false }
    SHIPGATE_GENERATOR: { value: "$[[ inputs.generator ]]", expand: false }
    SHIPGATE_OUTPUT: { value: "$[[ inputs.output ]]", expand: false }
    SHIPGATE_FORCE: { value: "$[[ inputs.force ]]", expand: false }
    SHIPGATE_CHECK: { value: "$[[ inputs.check ]]", expand: false }
  script:
    - |
      if [ -f "${CI_SERVER_TLS_CA_FILE:-}" ]; then export GIT_SSL_CAINFO="$CI_SERVER_TLS_CA_FILE"; fi
      bundle=$(mktemp -d)
      git init --quiet "$bundle"
      git -C "$bundle" -c credential.helper= \
        -c credential.helper='!f() { echo username=gitlab-ci-token; echo "password=$CI_JOB_TOKEN"; }; f' \
        fetch --quiet --depth 1 -- "$CI_SERVER_URL/$SHIPGATE_COMPONENT_PROJECT.git" "$SHIPGATE_COMPONENT_REF" ||
        { echo "shipgate could not be fetched. Set the input 'project' to the path of the component's project." >&2; exit 2; }
      git -C "$bundle" checkout --quiet FETCH_HEAD -- dist
    - node "$bundle/dist/cli.js" ci
  artifacts:
    when: always
    expire_in: 30 days
    paths:
      - gl-code-quality-report.json
      - shipgate-junit.xml
      - shipgate-report.*
      - shipgate-advice.json
      - shipgate-generated/
      - shipgate-criteria.*
      - shipgate-test-cases.*
    reports:
      codequality: gl-code-quality-report.json
      junit: shipgate-junit.xml
      dotenv: shipgate.env
