{{ qse_total(ref('daesamt')) }}
