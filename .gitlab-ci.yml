# Tests the components at this very commit, and publishes them to the CI/CD catalog on a tag.
stages: [test, notes, release]

workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
    - if: $CI_COMMIT_TAG =~ /^v\d+\.\d+\.\d+/

include:
  - component: $CI_SERVER_FQDN/$CI_PROJECT_PATH/check@$CI_COMMIT_SHA
    inputs:
      project: $CI_PROJECT_PATH
      stage: test
      fail-on: warning
  # The catalog takes only a release that the `release` keyword made, so the component leaves a file.
  - component: $CI_SERVER_FQDN/$CI_PROJECT_PATH/release-notes@$CI_COMMIT_SHA
    inputs:
      project: $CI_PROJECT_PATH
      stage: notes
      release: draft

test:
  stage: test
  image: node:20-bookworm
  script:
    - bash .ci/run

publish:
  stage: release
  image: registry.gitlab.com/gitlab-org/cli:v1.58.0
  rules:
    - if: $CI_COMMIT_TAG
  script:
    - echo "Publishing $CI_COMMIT_TAG to the catalog"
  release:
    tag_name: $CI_COMMIT_TAG
    description: shipgate-release-notes.md
