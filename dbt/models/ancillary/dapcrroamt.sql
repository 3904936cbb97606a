{{ ancillary_charge(ref('ancillary_payments'), 'RR', has_resource=false) }}
