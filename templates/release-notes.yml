# Made by `npm run docs` from the declarations in src/. Edit those, not this file.
# Writes the notes of a tag into its release, and reviews the release's readiness.
spec:
  component: [sha]
  inputs:
    job-name:
      type: string
      description: "The job's name."
      default: shipgate-release-notes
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
        - if: $CI_COMMIT_TAG
    project:
      type: string
      description: "The path of the project that holds this component."
      default: shipgate/shipgate
    working-directory:
      type: string
      description: "The folder to work from. Default: the checkout."
      default: ""
    config:
      type: string
      description: "A settings file to use in place of `.shipgate.yml`."
      default: ""
    fail-on-readiness:
      type: string
      description: "The mildest readiness gate that fails the run. Default: `blocker`."
      default: ""
      options: ["", "blocker", "review", "never"]
    release:
      type: string
      description: "What to do with the release of a tag. Default: `draft` on GitHub, `publish` on GitLab."
      default: ""
      options: ["", "draft", "publish", "none"]
    overwrite-notes:
      type: string
      description: "Replace our block of a release body even if a person has edited it. Default: `false`."
      default: ""
      options: ["", "true", "false"]
    tag:
      type: string
      description: "The tag to write release notes for. Default: the one that was pushed."
      default: ""
    release-path:
      type: string
      description: "In a monorepo, the folder whose commits the release notes cover."
      default: ""
    spec:
      type: string
      description: "A YAML or JSON file of options for the release notes or a generator."
      default: ""
---
"$[[ inputs.job-name ]]":
  stage: $[[ inputs.stage ]]
  image: $[[ inputs.image ]]
  rules: $[[ inputs.rules ]]
  # Waits for the earlier stages, but needs none of their artifacts.
  dependencies: []
  # The project's runners, but none of its scripts, services or caches.
  inherit:
    default: [tags]
  variables:
    SHIPGATE_COMPONENT_PROJECT: "$[[ inputs.project ]]"
    SHIPGATE_COMPONENT_REF: { value: "$[[ component.sha ]]", expand: false }
    SHIPGATE_TASK: { value: "release-notes", expand: false }
    SHIPGATE_WORKING_DIRECTORY: { value: "$[[ inputs.working-directory ]]", expand: false }
    SHIPGATE_CONFIG: { value: "$[[ inputs.config ]]", expand: false }
    SHIPGATE_FAIL_ON_READINESS: { value: "$[[ inputs.fail-on-readiness ]]", expand: false }
    SHIPGATE_RELEASE: { value: "$[[ inputs.release ]]", expand: false }
    SHIPGATE_OVERWRITE_NOTES: { value: "$[[ inputs.overwrite-notes ]]", expand: false }
    SHIPGATE_TAG: { value: "$[[ inputs.tag ]]", expand: false }
    SHIPGATE_RELEASE_PATH: { value: "$[[ inputs.release-path ]]", expand: false }
    SHIPGATE_SPEC: { value: "$[[ inputs.spec ]]", expand: false }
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
      - shipgate-release-notes.*
      - shipgate-junit.xml
    reports:
      junit: shipgate-junit.xml
      dotenv: shipgate.env
