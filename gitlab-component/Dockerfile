# From the repository's root: docker build -f gitlab-component/Dockerfile -t shipgate .
FROM node:24-bookworm-slim

RUN apt-get update \
  && apt-get install -y --no-install-recommends ca-certificates git \
  && rm -rf /var/lib/apt/lists/* \
  && ln -s /opt/shipgate/cli.js /usr/local/bin/shipgate

COPY dist /opt/shipgate

USER node
CMD ["shipgate", "--help"]
