export const DOCKERFILE = `FROM node:24-slim AS release
WORKDIR /app
COPY server.js .
USER node
EXPOSE 8080
CMD ["node", "server.js"]
`;

/** A service built from `api`, and a Prometheus that is given the folder `monitoring`. */
export const STACK = {
  "compose.yaml": `services:
  api:
    build: ./api
  prometheus:
    image: prom/prometheus:v3.5.0
    volumes: ["./monitoring:/etc/prometheus"]
`,
  "api/Dockerfile": DOCKERFILE,
  "api/server.js": "",
};

export const scraping = (target: string) => `scrape_configs:
  - job_name: api
    static_configs:
      - targets: ["${target}"]
`;

export const jobRunning = (command: string) => `image-build:
  image: docker:28
  script:
    - ${command}
`;

export const copying = (source: string) => DOCKERFILE.replace("COPY server.js", `COPY ${source}`);
