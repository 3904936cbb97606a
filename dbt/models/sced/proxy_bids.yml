models:
  - name: proxy_bids
    description: A controllable load's real-time bid, extended over its whole range.
    config:
      schema: sced
      meta:
        section: "6.5.7.3(6)"
        unit: "$/MWh"
        grain: [resource, interval_start]
        value: price
        formula: >-
          the bid, moved to end at MPC {mpc} and flat back to LPC {lpc}: {price} at {mw} MW
