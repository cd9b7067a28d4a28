# The methods that "flusion curves study" ranks by their peaks, onsets and durations. The six SEIR configurations cross
# three kinds of transmission with two beliefs about the season's size.
extends: default

models:
  seir_fixed: {type: seir_particle, drift: 0}
  seir_drift: {type: seir_particle}
  seir_seasonal: {type: seir_particle, forcing: 0.15, reproduction_number: 1.1}

  # The same, blind to the size of earlier seasons, as for a new disease.
  seir_fixed_blind: {like: seir_fixed, past_seasons: 0}
  seir_drift_blind: {like: seir_drift, past_seasons: 0}
  seir_seasonal_blind: {like: seir_seasonal, past_seasons: 0}

  arima: {type: arima, p: 2, d: 0, q: 1}

curves:
  methods: [seir_fixed, seir_drift, seir_seasonal, seir_fixed_blind, seir_drift_blind, seir_seasonal_blind, arima, season]
