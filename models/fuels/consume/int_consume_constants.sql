{{ consume_constants(ref('consume_coefficients')) }}
