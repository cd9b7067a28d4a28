# The preset "default". To change it, write a file with "extends: default" and only what differs, and pass that to
# --config. docs/configuration.md has every key.

team: Local
submit: flusion
seed: 1

hub:
  weeks: mmwr
  cutoff_weeks: 1     # FluSight's newest week ends seven days before the reference date.
  deadline_days: -3   # Forecasts are due on the Wednesday before.
  layout: hubverse
  format: csv

# Models learn from (rate + offset) × scale. The offsets and scales are the paper's.
signals:
  nhsn:               # Hospital admissions, the signal that is forecast.
    label: Flu admissions per week
    source: nhsn
    target: wk inc flu hosp
    files: ["nhsn/**", "**/*hospital-admissions*", "**/*nhsn*", "**/hhs*", "**/*time-series*"]
    related: [ili_plus, flusurv]
    broader: [ili]
    offset: 0.31640625              # 0.75⁴
    ignore:
      - {to: 2022-08-31}            # Influenza hardly circulated, and reporting was still being set up.
      - {from: 2024-05-01, to: 2024-10-31}   # Reporting was voluntary, so counts are incomplete.
  nssp:               # The share of emergency visits that are for influenza.
    label: Flu share of emergency visits
    source: nssp
    target: wk inc flu prop ed visits
    files: ["nssp/**", "**/*ed-visits*", "**/*nssp*", "**/*time-series*"]
    related: [ili_plus, flusurv, nhsn]
    broader: [ili]
    scale: 100
  ili:                # The percentage of outpatient visits that are for influenza-like illness.
    source: ilinet
    offset: 0.0009118819655545162   # e⁻⁷
    scale: 4
    ignore: &unusable_ili
      - {seasons: [2008/09, 2009/10, 2020/21, 2021/22]}   # Pandemics.
      - {places: [Region 10], to: 2010-08-01}
  positivity:         # The percentage of laboratory tests that find influenza.
    source: nrevss
  ili_plus:           # The part of that illness that is influenza.
    from: ili
    times_percent: positivity
    offset: 0.0009118819655545162
    scale: 4
    ignore: *unusable_ili
  flusurv_rates:      # Admission rates in FluSurv-NET's sites, as reported.
    source: flusurv
    places: [US, CA, CO, CT, GA, MD, MI, MN, NM, NY, OH, OR, TN, UT]
    offset: 0.049787068367863944    # e⁻³
    scale: 0.4
    ignore: &unusable_flusurv [{to: 2010-08-01}, {seasons: [2020/21, 2021/22]}]
  burden:             # CDC's estimate of each season's admissions.
    source: burden
  flusurv:            # The rates, corrected for the cases that were missed.
    from: flusurv_rates
    burden:
      estimates: burden
      population: {2010/11: 309.32e6, 2011/12: 311.56e6, 2012/13: 313.83e6, 2013/14: 315.99e6, 2014/15: 318.30e6, 2015/16: 320.64e6,
                   2016/17: 322.94e6, 2017/18: 324.99e6, 2018/19: 326.69e6, 2019/20: 328.24e6, 2022/23: 333.29e6}
    offset: 0.049787068367863944
    scale: 0.4
    ignore: *unusable_flusurv

# The first is always made; of the others, those that the hub's tasks.json lists for the round.
targets:
  wk inc flu hosp:
    type: weekly
    signal: nhsn
    horizons: [-1, 0, 1, 2, 3]
    whole_numbers: true
    samples: {}
  wk flu hosp rate change:
    type: rate_change
    signal: nhsn
    thresholds:       # Admissions per 100,000, for horizons 0 to 3.
      2023/24: {stable: [1, 1, 2, 2.5], large: [2, 3, 4, 5]}
      2024/25: {stable: [0.3, 0.5, 0.7, 1], large: [1.7, 3, 4, 5]}
  peak week inc flu hosp: {type: peak_week, signal: nhsn, paths: {models: [season]}}
  peak inc flu hosp: {type: peak_size, signal: nhsn, paths: {models: [season]}, whole_numbers: true}
  wk inc flu prop ed visits:
    type: weekly
    signal: nssp
    horizons: [-1, 0, 1, 2, 3]
    model: visits

# For a user's table, in its own periods: how far it may be forecast, how late a series may be, and how far back the
# track record starts.
periods:
  day: {most_steps: 56, most_late: 14, tracked: 156}
  week: {most_steps: 52, most_late: 4, tracked: 26}
  month: {most_steps: 26, most_late: 2, tracked: 12}

# What to do about doubtful values; docs/bad-values.md has examples.
review:
  mask: {}
  leave_out: []

transforms:
  fourth_root: {power: 0.25}
  square_root: {power: 0.5}
  unit_free: {power: 0.25, relative_offset: 0.005, season_weeks: {from: 1, to: 53}}

# Named sets of columns, all on the standardised scale. docs/default-model.md says what each is for.
features:
  signal: [{type: one_hot, of: signal}]
  population: [log_population]
  calendar: [season_week, step_ahead]
  christmas: [{type: weeks_from_holiday, name: christmas, month: 12, day: 25, at_target: true, by_day: true, within: 6}]
  recent:             # The place's own level, slope and curvature.
    - value
    - {type: mean, windows: [3]}
    - {type: change, lags: [0, 1, 2]}
    - {type: change, spans: [2, 8]}
    - {type: taylor, degree: 1, windows: [5], terms: [1]}
    - {type: taylor, degree: 2, windows: [4, 6], terms: [2]}
  other_places:       # The same week in the nation and the region, and how the place differs from them.
    - type: other_places
      in: nation
      features: [value, {type: change, spans: [1, 2, 4]}, {type: taylor, degree: 2, windows: [3], terms: [2]}]
    - {type: other_places, in: nation, gap: true, features: [value, {type: change, spans: [1, 2]}]}
    - {type: other_places, in: region, features: [{type: change, spans: [1, 2]}]}
    - {type: other_places, in: region, gap: true, features: [value]}
  season_so_far: [season_so_far]
  noise: [noise]      # No model uses it alone: it changed no score.

  # The regression gets few columns, since it cannot ignore any.
  level: [value]
  lags: [{type: change, lags: [0, 1, 2]}]
  national_lags:
    - {type: other_places, in: nation, features: [{type: change, lags: [0, 1]}]}
    - {type: product, of: value, times: {type: other_places, in: nation, features: [{type: change, spans: [2]}]}}   # Growth fades at high levels.
  noisy_lags:         # A change in a noisy series says less, and the nation's then says more.
    - {type: product, of: noise, times: {type: change, lags: [0, 1]}}
    - {type: product, of: noise, times: {type: other_places, in: nation, features: [{type: change, spans: [2]}]}}
  regional_trend: [{type: other_places, in: region, features: [{type: change, spans: [2]}]}]
  peak_and_burden: [{type: season_so_far, measures: [below_peak, burden]}]
  christmas_spike: [{type: holiday_effect, name: christmas, month: 12, day: 25}]

  # Emergency visits in the same week. No model uses them unless you add them to its features.
  emergency_visits:
    - {type: covariate, signal: nssp, features: [{type: change, lags: [0, 1]}]}
    - {type: covariate, signal: nssp, gap: true, features: [value]}

models:
  flusion: {type: nowcast, model: led, doubt: true, add_up: true}   # Mends reporting errors and corrects for revisions to come.
  led: {type: leading, model: blend, tried_on: pretrained}   # Corrects the blend by leading signals, as far as they have helped.
  blend:              # Members that learn from the data count for more as the history grows.
    type: blend
    members: [pretrained, tuned, gbq, seasonal_ar]
    weights: &weights {pretrained: 1, tuned: 3, gbq: 6, seasonal_ar: 3}
    needs: &needs
      tuned: {years: 3, periods: [day, week, month]}
      gbq: {years: 3, values: 100000, least_values: 5000, steps: 4}
      seasonal_ar: {years: 4.5, values: 100000, least_values: 500, steps: 8}
  pretrained: {type: pretrained}   # Small networks that ship with the program, and need no history.
  tuned: {type: pretrained, tuning: {passes: 2, half_life: 15}}   # A copy that has gone on to learn from the round's own data.
  gbq:                # Boosted trees, with intervals learnt from the seasons that each bag leaves out.
    type: gbq
    related: true
    transform: unit_free
    find_seasons: true
    season_weeks: {from: 1, to: 53}
    most_origins: 30000
    focus_weeks: 10
    features: [signal, population, calendar, christmas, recent, other_places, season_so_far]
    bags: 4
    season_share: 0.75
    levels: [0.025, 0.1, 0.25, 0.5, 0.75, 0.9, 0.975]
    one_step_per_week: true
    trees: 80
    learning_rate: 0.12
    min_rows_per_leaf: 50
    feature_share: 0.4
    bins: 63
    binning_rows: 10000
    calibration: {rows: 20000, trees: 30, leaves: 8, learning_rate: 0.2, min_rows_per_leaf: 200, feature_share: 0.5, bins: 63, binning_rows: 10000}
  seasonal_ar:        # A regression on this time of year in every signal's past.
    type: quantile_ar
    related: true
    transform: unit_free
    find_seasons: true
    most_origins: 100000
    shrinkage_weeks: 2
    season_weeks: {from: 1, to: 53}
    season_window: 3
    own_weight: 10
    features: [level, lags, noisy_lags, national_lags, regional_trend, peak_and_burden, christmas_spike]
    spread_features: [level, signal, population]
  arx: {type: arx, holiday: {month: 12, day: 25}}
  baseline_flat:      # FluSight-baseline, with the history that the hub gives it.
    type: baseline_flat
    ignore:
      - {to: 2021-12-03}
      - {to: 2022-08-05, rounds_from: 2024-08-01}
      - {from: 2024-05-04, to: 2024-11-02, rounds_from: 2024-08-01}
  baseline_trend: {type: baseline_trend}
  season: {type: analog, related: true}   # Carries the weekly quantiles on to the season's end, for peaks.
  visits: {type: nowcast, model: visits_blend, doubt: true}   # Emergency visits, at a fraction of the cost of trees.
  visits_blend:
    type: blend
    members: [pretrained, tuned, seasonal_ar]
    weights: *weights
    needs: *needs
  recent_only: {type: pretrained, hide_earlier_years: true}   # Not in the blend: for a season that is unlike the last.
  long_tuned: {like: tuned, tuning: {passes: 5, half_life: 20}}   # Not in the blend: it learns for longer.
