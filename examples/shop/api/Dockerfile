FROM python:3.13-slim
RUN apt-get update \
  && apt-get install --no-install-recommends libpq5 \
  && rm -rf /var/lib/apt/lists/*
WORKDIR /app
COPY app.py .
USER nobody
EXPOSE 8000
CMD ["python", "app.py"]
