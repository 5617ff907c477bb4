# With an image built from gitlab-component/Dockerfile, and no component.
shipgate:
  image: $CI_REGISTRY/tools/shipgate:1.0.0
  variables:
    SHIPGATE_FAIL_ON: warning
  script:
    - shipgate ci
  artifacts:
    when: always
    expire_in: 30 days
    paths:
      - shipgate-report.html
      - shipgate-release-notes.md
    reports:
      codequality: gl-code-quality-report.json
      junit: shipgate-junit.xml
      dotenv: shipgate.env
