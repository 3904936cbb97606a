{{ ancillary_charge(ref('ancillary_payments'), 'NS', has_resource=true) }}
