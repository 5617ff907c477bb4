- id: shipgate
  name: shipgate
  description: Fails on the errors that a commit brings to Dockerfiles, Prometheus configs and GitLab pipelines.
  language: node
  # A change to one file can break another, so the repository is compared with HEAD as a whole.
  entry: shipgate check --base HEAD
  pass_filenames: false
  always_run: true
