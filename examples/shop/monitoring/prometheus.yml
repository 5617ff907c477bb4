global:
  scrape_interval: 15s

scrape_configs:
  - job_name: api
    scrape_timeout: 30s
    static_configs:
      - targets: ["api:8080"]
