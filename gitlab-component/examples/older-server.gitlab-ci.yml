# GitLab 17.0 to 18.5, with a copy of shipgate in the project tools/shipgate.
include:
  - component: $CI_SERVER_FQDN/tools/shipgate/check-legacy@v1.0.0
    inputs:
      project: tools/shipgate
      ref: v1.0.0
      # For a project with branch pipelines. In `.post`, the default, neither input is needed.
      stage: test
      rules:
        - if: $CI_COMMIT_BRANCH
