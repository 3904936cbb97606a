{{ ancillary_charge(ref('ancillary_payments'), 'ECR', has_resource=true) }}
