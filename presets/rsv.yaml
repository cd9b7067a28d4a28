# CDC's RSV hub: admissions and emergency visits in the US states. The models are the default's.
extends: default
replaces: [signals, targets]

fetch:
  repository: CDCgov/rsv-forecast-hub
  data: [target-data/time-series.parquet]
  other_files: [auxiliary-data/locations.csv]
  history: nhsn

signals:
  nhsn:               # The hub's own series starts in November 2024; nhsn/ has the earlier years.
    label: RSV admissions per week
    source: nhsn
    target: wk inc rsv hosp
    files: ["nhsn/**", "**/time-series*"]
    related: [nhsn_voluntary, nssp]
    ignore:
      - {to: 2024-10-31}            # Reporting was voluntary, so counts are incomplete.
  nhsn_voluntary:     # The winter before reporting became mandatory: fewer hospitals, but the shape of a season.
    source: nhsn
    target: wk inc rsv hosp
    files: ["nhsn/**"]
    ignore:
      - {to: 2023-10-31}            # Hardly any hospital reported.
      - {from: 2024-05-01}
  nssp:
    label: RSV share of emergency visits
    source: nssp
    target: wk inc rsv prop ed visits
    files: ["nssp/**", "**/time-series*"]
    related: [nhsn, nhsn_voluntary]

targets:
  wk inc rsv hosp:
    type: weekly
    signal: nhsn
    horizons: [-1, 0, 1, 2, 3]
    whole_numbers: true
  wk inc rsv prop ed visits:
    type: weekly
    signal: nssp
    horizons: [-1, 0, 1, 2, 3]

models:
  baseline_flat: {ignore: []}   # The default's periods are FluSight's.
