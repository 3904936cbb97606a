{{ qse_total(ref('rucmwamt')) }}
