{{ qse_total(ref('swmwamt')) }}
