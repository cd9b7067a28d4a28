# The preset "default". To change it, write a file with "extends: default" and only what differs, and pass that to
# --config. docs/configuration.md has every key.

team: Local
submit: flusion
seed: 1

hub:
  weeks: mmwr
  cutoff_weeks: 1     # FluSight's newest week ends seven days before the reference date.
  layout: hubverse
  format: csv

# Models learn from (rate + offset) × scale. The offsets and scales are the paper's.
signals:
  nhsn:               # Hospital admissions, the signal that is forecast.
    source: nhsn
    target: wk inc flu hosp
    files: ["nhsn/**", "**/*hospital-admissions*", "**/*nhsn*", "**/hhs*", "**/*time-series*"]
    offset: 0.31640625              # 0.75⁴
    ignore:
      - {to: 2022-08-31}            # Influenza hardly circulated, and reporting was still being set up.
      - {from: 2024-05-01, to: 2024-10-31}   # Reporting was voluntary, so counts are incomplete.
  nssp:               # The share of emergency visits that are for influenza.
    source: nssp
    target: wk inc flu prop ed visits
    files: ["nssp/**", "**/*ed-visits*", "**/*nssp*", "**/*time-series*"]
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

targets:
  wk inc flu hosp: {type: weekly, signal: nhsn, horizons: [0, 1, 2, 3], whole_numbers: true}

transforms:
  fourth_root: {power: 0.25}

features:
  identity: [{type: one_hot, of: signal}, {type: one_hot, of: scale}]
  population: [log_population]
  calendar: [season_week, {type: weeks_from_holiday, name: christmas, month: 12, day: 25}, step_ahead]
  recent:
    - {type: value, lags: [0, 1, 2]}
    - {type: taylor, degree: 2, windows: [4, 6], lags: [0, 1, 2]}
    - {type: taylor, degree: 1, windows: [3, 5], lags: [0, 1, 2]}
    - {type: mean, windows: [2, 4], lags: [0, 1, 2]}

models:
  flusion: {type: ensemble, members: [gbq, arx], weights: {gbq: 4, arx: 1}}
  gbq:
    type: gbq
    signals: [ili_plus, flusurv]
    features: [identity, population, calendar, recent]
    bags: 3
    one_step_per_week: true
    trees: 70
    learning_rate: 0.15
    feature_share: 0.3
    bins: 63
    binning_rows: 5000
  arx: {type: arx, holiday: {month: 12, day: 25}}
  baseline_flat:      # FluSight-baseline, with the history that the hub gives it.
    type: baseline_flat
    ignore:
      - {to: 2021-12-03}
      - {to: 2022-08-05, rounds_from: 2024-08-01}
      - {from: 2024-05-04, to: 2024-11-02, rounds_from: 2024-08-01}
  baseline_trend: {type: baseline_trend}
