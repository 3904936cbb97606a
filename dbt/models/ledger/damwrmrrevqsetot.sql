{{ qse_total(ref('damwrmrrev')) }}
