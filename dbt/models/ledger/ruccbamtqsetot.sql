{{ qse_total(ref('ruccbamt')) }}
