# The examples have faults on purpose. Naming one on the command line still checks it.
paths: ["*", "!/examples"]

release-notes:
  audience: developers
