sources:
  - name: market
    description: The current version of every input row. Each table has a layout in dagster_project/ingest/layouts.
    tables:
      - name: advance_action_notices
      - name: ancillary_responsibilities
      - name: billed_amounts
      - name: constraints
      - name: cop
      - name: cost_notices
      - name: dam_ancillary_only_awards
      - name: dam_bid_awards
      - name: dam_loads
      - name: dam_mcpc
      - name: dam_offer_awards
      - name: dam_prices
      - name: dam_resources
      - name: designations
      - name: determinants
      - name: extract_headers
      - name: extract_intervals
      - name: extract_names
      - name: fuel_prices
      - name: fuel_purchases
      - name: heat_rates
      - name: holidays
      - name: instructions
      - name: interval_adders
      - name: lambdas
      - name: lmps
      - name: load_bids
      - name: metered_energy
      - name: offer_curves
      - name: qses
      - name: resources
      - name: rt_prices
      - name: rules
      - name: run_adders
      - name: sced_resources
      - name: starts
      - name: switches
      - name: train_units
      - name: verifiable_costs
  - name: run
    description: What the pipeline asks of this run.
    tables:
      - name: days
      - name: stale_months
      - name: overrides
