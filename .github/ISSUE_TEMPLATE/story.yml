# shipgate finds each field by its label. See docs/acceptance-tests.md for the labels that it knows.
name: Story
description: A change, with the criteria by which it is accepted.
body:
  - type: textarea
    id: story
    attributes:
      label: Story
      description: Who wants what, and why.
      placeholder: As a support agent, I want to attach files to a reply so that I can share logs.
    validations:
      required: true
  - type: textarea
    id: criteria
    attributes:
      label: Acceptance criteria
      description: One behavior a line, or Given, When and Then. Open a line with an id, and it keeps that id.
      placeholder: |
        - AC-01: The agent can upload a file
        - AC-02: When the upload ends, the file name appears under the reply
    validations:
      required: true
  - type: textarea
    id: edge-cases
    attributes:
      label: Edge cases
      description: Limits, refusals and failures, each with what must happen.
      placeholder: |
        - AC-03: A file larger than 10 MB is rejected
        - AC-04: If the network drops, the reply keeps its text
  - type: textarea
    id: preconditions
    attributes:
      label: Preconditions
      description: What must hold before a test starts.
      placeholder: "- The agent has an open ticket"
  - type: textarea
    id: test-data
    attributes:
      label: Test data
      description: The records and values to test with.
      placeholder: "- server.log, 2 MB"
  - type: textarea
    id: steps
    attributes:
      label: Steps
      description: The main path, one action a line.
      placeholder: |
        1. Open the ticket
        2. Attach server.log
        3. Send the reply
  - type: input
    id: expected
    attributes:
      label: Expected result
      description: What shows that those steps worked.
      placeholder: The sent reply lists server.log
