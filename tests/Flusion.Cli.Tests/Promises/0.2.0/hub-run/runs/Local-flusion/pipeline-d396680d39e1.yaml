team: Local
submit: flusion
seed: 1
hub:
  weeks: mmwr
  cutoff_weeks: 1
  deadline_days: -3
  layout: hubverse
  format: csv
signals:
  nhsn:
    label: Flu admissions per week
    source: nhsn
    target: wk inc flu hosp
    files: [nhsn/**, '**/*hospital-admissions*', '**/*nhsn*', '**/hhs*', '**/*time-series*']
    related: [ili_plus, flusurv]
    broader: [ili]
    offset: 0.31640625
    ignore:
      - to: 2022-08-31
      - from: 2024-05-01
        to: 2024-10-31
  nssp:
    label: Flu share of emergency visits
    source: nssp
    target: wk inc flu prop ed visits
    files: [nssp/**, '**/*ed-visits*', '**/*nssp*', '**/*time-series*']
    related: [ili_plus, flusurv, nhsn]
    broader: [ili]
    scale: 100
  ili:
    source: ilinet
    offset: 0.0009118819655545162
    scale: 4
    ignore:
      - seasons: [2008/09, 2009/10, 2020/21, 2021/22]
      - places: [Region 10]
        to: 2010-08-01
  positivity:
    source: nrevss
  ili_plus:
    from: ili
    times_percent: positivity
    offset: 0.0009118819655545162
    scale: 4
    ignore:
      - seasons: [2008/09, 2009/10, 2020/21, 2021/22]
      - places: [Region 10]
        to: 2010-08-01
  flusurv_rates:
    source: flusurv
    places: [US, CA, CO, CT, GA, MD, MI, MN, NM, NY, OH, OR, TN, UT]
    offset: 0.049787068367863944
    scale: 0.4
    ignore:
      - to: 2010-08-01
      - seasons: [2020/21, 2021/22]
  burden:
    source: burden
  flusurv:
    from: flusurv_rates
    burden:
      estimates: burden
      population:
        2010/11: 309.32e6
        2011/12: 311.56e6
        2012/13: 313.83e6
        2013/14: 315.99e6
        2014/15: 318.30e6
        2015/16: 320.64e6
        2016/17: 322.94e6
        2017/18: 324.99e6
        2018/19: 326.69e6
        2019/20: 328.24e6
        2022/23: 333.29e6
    offset: 0.049787068367863944
    scale: 0.4
    ignore:
      - to: 2010-08-01
      - seasons: [2020/21, 2021/22]
targets:
  wk inc flu hosp:
    type: weekly
    signal: nhsn
    horizons: [0]
    whole_numbers: true
    samples:
      models: [season, baseline_flat]
    levels: [0.1, 0.5, 0.9]
  wk flu hosp rate change:
    type: rate_change
    signal: nhsn
    paths:
      models: [season, baseline_flat]
      follow: 0.8
    thresholds:
      2023/24:
        stable: [1, 1, 2, 2.5]
        large: [2, 3, 4, 5]
      2024/25:
        stable: [0.3, 0.5, 0.7, 1]
        large: [1.7, 3, 4, 5]
  peak week inc flu hosp:
    type: peak_week
    signal: nhsn
    paths:
      models: [season]
      follow: 0.8
  peak inc flu hosp:
    type: peak_size
    signal: nhsn
    paths:
      models: [season]
      follow: 0.8
    whole_numbers: true
  wk inc flu prop ed visits:
    type: weekly
    signal: nssp
    horizons: [-1, 0, 1, 2, 3]
    model: visits
review:
  mask: {}
  leave_out: []
transforms:
  fourth_root:
    power: 0.25
  square_root:
    power: 0.5
  unit_free:
    power: 0.25
    relative_offset: 0.005
    season_weeks:
      from: 1
      to: 53
features:
  signal:
    - type: one_hot
      of: signal
  population: [log_population]
  calendar: [season_week, step_ahead]
  christmas:
    - type: weeks_from_holiday
      name: christmas
      month: 12
      day: 25
      at_target: true
      by_day: true
      within: 6
  recent:
    - value
    - type: mean
      windows: [3]
    - type: change
      lags: [0, 1, 2]
    - type: change
      spans: [2, 8]
    - type: taylor
      degree: 1
      windows: [5]
      terms: [1]
    - type: taylor
      degree: 2
      windows: [4, 6]
      terms: [2]
  other_places:
    - type: other_places
      in: nation
      features:
        - value
        - type: change
          spans: [1, 2, 4]
        - type: taylor
          degree: 2
          windows: [3]
          terms: [2]
    - type: other_places
      in: nation
      gap: true
      features:
        - value
        - type: change
          spans: [1, 2]
    - type: other_places
      in: region
      features:
        - type: change
          spans: [1, 2]
    - type: other_places
      in: region
      gap: true
      features: [value]
  season_so_far: [season_so_far]
  level: [value]
  lags:
    - type: change
      lags: [0, 1, 2]
  national_lags:
    - type: other_places
      in: nation
      features:
        - type: change
          lags: [0, 1]
    - type: product
      of: value
      times:
        type: other_places
        in: nation
        features:
          - type: change
            spans: [2]
  noisy_lags:
    - type: product
      of: noise
      times:
        type: change
        lags: [0, 1]
    - type: product
      of: noise
      times:
        type: other_places
        in: nation
        features:
          - type: change
            spans: [2]
  regional_trend:
    - type: other_places
      in: region
      features:
        - type: change
          spans: [2]
  peak_and_burden:
    - type: season_so_far
      measures: [below_peak, burden]
  christmas_spike:
    - type: holiday_effect
      name: christmas
      month: 12
      day: 25
models:
  flusion:
    type: nowcast
    model: blend
    doubt: true
  blend:
    type: blend
    members: [pretrained, recent_only, tuned, long_tuned, gbq, seasonal_ar]
    weights:
      pretrained: 0.25
      recent_only: 0.45
      tuned: 1.3
      long_tuned: 1.5
      gbq: 6
      seasonal_ar: 5
    narrowing:
      below: 0.25
      totals: 0.25
    needs:
      tuned:
        years: 3
      long_tuned:
        years: 12
      gbq:
        years: 4.5
        own_years: 1
        values: 100000
        least_values: 5000
      seasonal_ar:
        years: 4.5
        own_years: 1
        values: 100000
        least_values: 500
  pretrained:
    type: pretrained
  recent_only:
    type: pretrained
    hide_earlier_years: true
  tuned:
    type: pretrained
    tuning: {}
  long_tuned:
    type: pretrained
    tuning:
      passes: 5
      half_life: 20
    seed_of: tuned
  gbq:
    type: gbq
    related: true
    transform: unit_free
    find_seasons: true
    season_weeks:
      from: 1
      to: 53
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
    calibration:
      rows: 20000
      trees: 30
      leaves: 8
      learning_rate: 0.2
      min_rows_per_leaf: 200
      feature_share: 0.5
      bins: 63
      binning_rows: 10000
  seasonal_ar:
    type: quantile_ar
    related: true
    transform: unit_free
    find_seasons: true
    most_origins: 100000
    shrinkage_weeks: 2
    season_weeks:
      from: 1
      to: 53
    season_window: 3
    own_weight: 10
    features: [level, lags, noisy_lags, national_lags, regional_trend, peak_and_burden, christmas_spike]
    spread_features: [level, signal, population]
  baseline_flat:
    type: baseline_flat
    ignore:
      - to: 2021-12-03
      - to: 2022-08-05
        rounds_from: 2024-08-01
      - from: 2024-05-04
        to: 2024-11-02
        rounds_from: 2024-08-01
  season:
    type: analog
    related: true
  visits:
    type: nowcast
    model: visits_blend
    doubt: true
  visits_blend:
    type: blend
    members: [pretrained, recent_only, tuned, seasonal_ar]
    weights:
      pretrained: 0.25
      recent_only: 0.45
      tuned: 1.3
      long_tuned: 1.5
      gbq: 6
      seasonal_ar: 5
    narrowing:
      below: 0.1
      totals: 0.25
    needs:
      tuned:
        years: 3
      long_tuned:
        years: 12
      gbq:
        years: 4.5
        own_years: 1
        values: 100000
        least_values: 5000
      seasonal_ar:
        years: 4.5
        own_years: 1
        values: 100000
        least_values: 500
