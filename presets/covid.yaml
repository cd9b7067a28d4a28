# CDC's COVID-19 hub: admissions and emergency visits in the US states. The models are the default's.
extends: default
replaces: [signals, targets]

fetch:
  repository: CDCgov/covid19-forecast-hub
  data: [target-data/time-series.parquet]
  other_files: [auxiliary-data/locations.csv]
  history: nhsn

signals:
  nhsn:               # The hub's own series starts in November 2024; nhsn/ has the earlier years.
    label: COVID-19 admissions per week
    source: nhsn
    target: wk inc covid hosp
    files: ["nhsn/**", "**/time-series*"]
    related: [nssp]
    ignore:
      - {from: 2024-05-01, to: 2024-10-31}   # Reporting was voluntary, so counts are incomplete.
  nssp:
    label: COVID-19 share of emergency visits
    source: nssp
    target: wk inc covid prop ed visits
    files: ["nssp/**", "**/time-series*"]
    related: [nhsn]

targets:
  wk inc covid hosp:
    type: weekly
    signal: nhsn
    horizons: [-1, 0, 1, 2, 3]
    whole_numbers: true
  wk inc covid prop ed visits:
    type: weekly
    signal: nssp
    horizons: [-1, 0, 1, 2, 3]

models:
  baseline_flat: {ignore: []}   # The default's periods are FluSight's.
