# A Node.js app as it is often first written. Try: shipgate check examples/dockerfiles --fix-unsafe --diff
FROM node:latest
RUN mkdir -p /srv/shop && cd /srv/shop
WORKDIR /srv/shop
ADD . .
RUN npm ci
RUN npm run build
CMD ["node", "dist/server.js", "--port", "3000"]
