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

unit_tests:
  - name: table_of_the_load_bid_ends_at_mpc_and_is_flat_back_to_lpc
    model: proxy_bids
    given:
      - input: source('market', 'load_bids')
        rows:
          - {resource: PARTIAL, lpc: 5, mpc: 60, mw: 0, price: 900}
          - {resource: PARTIAL, lpc: 5, mpc: 60, mw: 20, price: 300}
          - {resource: WHOLE, lpc: 40, mpc: 60, mw: 0, price: 900}
          - {resource: WHOLE, lpc: 40, mpc: 60, mw: 20, price: 300}
    expect:
      rows:
        - {resource: PARTIAL, is_proxy: true, mw: "[5, 40, 60]", price: "[900, 900, 300]"}
        - {resource: WHOLE, is_proxy: false, mw: "[40, 60]", price: "[900, 300]"}
