{{ ancillary_charge(ref('ancillary_payments'), 'RD', has_resource=false) }}
