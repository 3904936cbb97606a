{{ qse_total(ref('rucdcamt')) }}
