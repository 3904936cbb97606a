models:
  - name: unused_inputs
    description: >-
      Rows of the participant's files that matched nothing, and so changed no figure.
    config:
      schema: staging
      meta:
        grain: [source_file, source_row]
