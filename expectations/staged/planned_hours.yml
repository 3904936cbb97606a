status_is_known:
  never: is_known_status is not true
  says: "{resource} plans the status {status}, which is not in 3.9.1."
limits_are_in_order:
  never: lel > lsl or lsl > hsl or hsl > hel
  says: "The limits of {resource} are out of order: LEL {lel}, LSL {lsl}, HSL {hsl}, HEL {hel}."
limits_are_reasonable:
  never: greatest(hsl, hel) > hrl or (status != 'OUT' and least(lsl, lel) < lrl)
  says: "The limits of {resource} (LEL {lel}, LSL {lsl}, HSL {hsl}, HEL {hel}) go outside LRL {lrl} to HRL {hrl}."
emrswgr_is_for_switchables:
  never: status = 'EMRSWGR' and is_registered and is_switchable is not true
  says: "{resource} plans EMRSWGR and is not registered as switchable (3.9.1(15))."
status_allows_a_curve:
  never: status in ('ONTEST', 'ONOS', 'ONDSR') and has_curve_under_2010_rules
  says: "{resource} plans {status} while it has an offer curve (3.9.2(8))."
hsl_is_within_the_forecast:
  never: hsl > forecast_mw
  says: "{resource} plans an HSL of {hsl}, above its forecast of {forecast_mw} (3.9.1(8))."
