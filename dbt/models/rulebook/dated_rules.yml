models:
  - name: dated_rules
    description: >-
      Every rule and parameter with its dates: the shipped ones, cut short by your own.
    config:
      schema: rulebook
      meta:
        grain: [name, effective_from]
        published_by: whole
