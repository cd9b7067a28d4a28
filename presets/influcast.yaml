# Influenza-like illness in Italy and its regions, from a copy of the Influcast hub. The members and features are the
# default's, with smaller trees for a tenth of the rows.
extends: default
replaces: [signals, targets, transforms, models, experiments]

hub:
  weeks: iso
  cutoff_weeks: 0     # A round is named after its newest week.
  deadline_days: 9    # Forecasts are due on the Tuesday after the week is published.
  layout: influcast

data:
  geography: italy

signals:
  ili:
    files: ["sorveglianza/ILI/**"]
    unit: rate
    label: ILI cases per 1,000 patients
    offset: 1         # About what other viruses cause outside the epidemic; below it, ratios say little.
    ignore: [{seasons: [2009/10, 2020/21]}]   # Pandemics.

targets:
  ILI: {type: weekly, signal: ili, horizons: [1, 2, 3, 4]}

transforms:
  square_root: {power: 0.5}
  fourth_root: {power: 0.25}

features:
  emergency_visits: null

models:
  flusion: {type: nowcast, model: blend}
  blend: {type: ensemble, members: [gbq, gbq_fourth_root, seasonal_ar], weights: {gbq: 2, gbq_fourth_root: 2, seasonal_ar: 1}}
  gbq:
    type: gbq
    features: [calendar, christmas, recent, other_places, season_so_far, noise]
    bags: 10
    one_step_per_week: true
    trees: 60
    leaves: 15
    learning_rate: 0.12
    min_rows_per_leaf: 30
    feature_share: 0.4
    bins: 63
    calibration: {trees: 30, leaves: 8, learning_rate: 0.2, min_rows_per_leaf: 200, feature_share: 0.5, bins: 63}
  gbq_fourth_root: {like: gbq, transform: fourth_root}
  seasonal_ar:
    type: quantile_ar
    season_window: 4
    features: [level, lags, national_lags, peak_and_burden, christmas_spike]
    spread_features: [level, noise]
  arx: {type: arx, holiday: {month: 12, day: 25}}
  baseline_flat: {type: baseline_flat, steps: resampled, this_season_only: true}   # The hub's baseline.
  baseline_trend: {type: baseline_trend}
