name: ercot_settle
profile: ercot_settle
flags:
  send_anonymous_usage_stats: false

on-run-start:
  - "{{ create_functions() }}"

models:
  ercot_settle:
    +materialized: settled

seeds:
  ercot_settle:
    +schema: rulebook
