# A project with merge request pipelines: warnings fail too, and tags publish a release.
workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
    - if: $CI_COMMIT_TAG

include:
  - component: $CI_SERVER_FQDN/shipgate/shipgate/check@v1.0.0
    inputs:
      stage: test
      fail-on: warning
      config-from: base
  - component: $CI_SERVER_FQDN/shipgate/shipgate/release-notes@v1.0.0
    inputs:
      stage: deploy
