# A multi-stage build with nothing to report: the tools stay behind, and the image does not run as root.
FROM golang:1.24 AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY cmd ./cmd
RUN CGO_ENABLED=0 go build -o /out/server ./cmd/server

FROM alpine:3.21
COPY --from=build /out/server /usr/local/bin/server
USER 10001
EXPOSE 8080
CMD ["server", "--port", "8080"]
