# RespiCast, ECDC's hub: influenza-like illness and acute respiratory infection in European countries. The models
# are the default's.
extends: default
replaces: [signals, targets]

hub:
  weeks: iso
  round_date_offset: 10   # A round is named after its deadline, the Wednesday ten days after horizon 0 has ended.
  cutoff_weeks: 0         # Horizon 0 is the newest published week.
  deadline_days: 0
  needs: any

fetch:
  repository: european-modelling-hubs/RespiCast-SyndromicIndicators
  other_files: [supporting-files/locations_iso2_codes.csv]
  snapshots:
    first: 2024-10-11     # Then every seventh day; some Fridays have none.
    latest: target-data/latest-ILI_incidence.csv
    files:
      - target-data/ERVISS/snapshots/{date}-ILI_incidence.csv
      - target-data/ERVISS/snapshots/{date}-ARI_incidence.csv
      - target-data/FluID/snapshots/{date}-ILI_incidence.csv
      - target-data/FluID/snapshots/{date}-ARI_incidence.csv

data:
  geography: none

signals:
  ili:
    label: Influenza-like illness per 100,000
    files: ["target-data/**/*ILI_incidence*"]
    target: ILI incidence
    unit: rate
    broader: [ari]
    ignore: &pandemic [{from: 2020-03-01, to: 2022-07-31}]   # COVID-19 upset both transmission and consultations.
  ari:
    label: Acute respiratory infections per 100,000
    files: ["target-data/**/*ARI_incidence*"]
    target: ARI incidence
    unit: rate
    related: [ili]
    ignore: *pandemic

targets:
  ILI incidence: {type: weekly, signal: ili, horizons: &horizons [-1, 0, 1, 2, 3, 4]}
  ARI incidence: {type: weekly, signal: ari, horizons: *horizons}

models:
  baseline_flat: {ignore: []}   # The default's periods are FluSight's.
