{{ qse_total(ref('damwamt')) }}
