# A Python API whose build stops at apt's question.
FROM python:3.13-slim
RUN apt-get update && apt-get install libpq5
WORKDIR /srv/api
COPY requirements.txt ./
RUN pip install -r requirements.txt
COPY api ./api
CMD ["uvicorn", "api.main:app", "--host", "0.0.0.0", "--port", "8000"]
