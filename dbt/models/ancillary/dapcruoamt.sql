{{ ancillary_charge(ref('ancillary_payments'), 'RU', has_resource=false) }}
