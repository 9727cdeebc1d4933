{{ consume_phase_fractions(ref('consume_strata')) }}
