# The published recipe (Ray et al., "Flusion: Integrating multiple data sources for accurate influenza predictions"):
# 4,600 LightGBM fits, which take hours. The preset paper-quick has the same members with cheaper trees.
extends: default
replaces: [transforms, features, models, experiments]

transforms:
  fourth_root: {power: 0.25}
  no_root: {power: 1}

features:
  identity: [{type: one_hot, of: signal}, {type: one_hot, of: place}, {type: one_hot, of: scale}]
  population: [log_population]
  calendar: [season_week, {type: weeks_from_holiday, name: christmas, month: 12, day: 25}, step_ahead]
  level:
    - {type: value, lags: [0, 1, 2]}
    - {type: taylor, degree: 2, windows: [4, 6], terms: [0], lags: [0, 1, 2]}
    - {type: taylor, degree: 1, windows: [3, 5], terms: [0], lags: [0, 1, 2]}
    - {type: mean, windows: [2, 4], lags: [0, 1, 2]}
  trend:
    - {type: taylor, degree: 2, windows: [4, 6], terms: [1, 2], lags: [0, 1, 2]}
    - {type: taylor, degree: 1, windows: [3, 5], terms: [1], lags: [0, 1, 2]}

models:
  flusion: {type: ensemble, members: [gbq, gbq_no_level, arx]}
  gbq:
    type: gbq
    signals: [ili_plus, flusurv]
    features: [identity, population, calendar, level, trend]
    bags: 100
  gbq_no_level: {like: gbq, features: [identity, population, calendar, trend]}
  arx: {type: arx, order: 8, holiday: {month: 12, day: 25}, future_spike: forecast}
  baseline_flat:
    type: baseline_flat
    ignore:
      - {to: 2021-12-03}
      - {to: 2022-08-05, rounds_from: 2024-08-01}
      - {from: 2024-05-04, to: 2024-11-02, rounds_from: 2024-08-01}
  baseline_trend: {type: baseline_trend}

  # Not in the paper: these serve FluSight's other targets.
  season: {type: analog, signals: [ili_plus, flusurv, nhsn]}
  visits: {type: ensemble, members: [season, arx]}

  # The variants of the paper's Table 2.
  gbq_and_arx: {type: ensemble, members: [gbq, arx]}
  gbq_and_no_level: {type: ensemble, members: [gbq, gbq_no_level]}
  no_level_and_arx: {type: ensemble, members: [gbq_no_level, arx]}
  arx_no_holiday: {like: arx, holiday: null}   # Not in the paper, but it is how the authors' published ARX behaves.
  gbq_by_location: {like: gbq, by_location: true}
  gbq_only_nhsn: {like: gbq, signals: []}
  gbq_no_reporting_adj: {like: gbq, signals: [ili, flusurv_rates]}
  gbq_no_transform: {like: gbq, transform: no_root}

experiments:
  A:
    description: The members, alone and together.
    reference: gbq
    models: [flusion, gbq_and_arx, gbq_and_no_level, no_level_and_arx, gbq_no_level, arx, arx_no_holiday]
    baseline: baseline_flat
  B:
    description: Less training data.
    reference: gbq
    models: [gbq_by_location, gbq_only_nhsn]
    baseline: baseline_flat
  C:
    description: Less preparation of the data.
    reference: gbq
    models: [gbq_no_reporting_adj, gbq_no_transform]
    baseline: baseline_flat
