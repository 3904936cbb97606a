models:
  - name: heat_rate_curves
    description: The heat-rate curves in force, as lists.
    config:
      schema: determinants
      meta:
        section: "5.6.1"
        unit: MMBtu/MWh
        grain: [operating_day, resource]
        formula: at {ihr_mw} MW, IHR {ihr_points}; at {ahr_mw} MW, AHR {ahr_points}
