status_is_known:
  never: status is null or status not in (select status from rulebook.resource_statuses)
  says: "{resource} telemeters the status {status}, which is not in 3.9.1."
limits_are_in_order:
  never: lsl > hsl + 0.01
  says: "{resource} telemeters an LSL of {lsl} above its HSL of {hsl}."
wind_is_not_curtailed:
  never: category = 'WIND' and is_online(status) and exactly(hsl - base_point) > 2
  says: "{resource} is curtailed: its base point of {base_point} is over 2 MW below its HSL of {hsl} (6.5.5.2(3))."
