{{ qse_total(ref('daepamt')) }}
