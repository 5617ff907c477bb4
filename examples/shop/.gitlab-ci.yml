compile:
  stage: build
  image: python:3.13-slim
  script:
    - python -m compileall api

smoke-test:
  stage: test
  image: python:3.13-slim
  needs: [compiel]
  script:
    - python -m py_compile api/app.py
