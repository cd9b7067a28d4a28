# Flu MetroCast: emergency visits in US cities and their states. Each round gets the targets and places that the
# hub lists for it. The models are the default's.
extends: default
replaces: [signals, targets]

hub:
  needs: any          # The targets come from different publishers, and either may be late.

fetch:
  repository: reichlab/flu-metrocast
  data: [target-data/latest-data.csv, target-data/time-series.csv]
  other_files: [auxiliary-data/locations.csv]

data:
  geography: none

signals:
  flu_percent:
    label: Emergency visits for influenza (%)
    files: &files ["target-data/time-series*", "target-data/latest-data*"]
    target: Flu ED visits pct
    unit: rate
    broader: [ili_percent, ili_visits]
    ignore: &pandemic [{from: 2020-03-01, to: 2022-07-31}]   # COVID-19 displaced influenza.
  ili_percent:
    label: Emergency visits for influenza-like illness (%)
    files: *files
    target: ILI ED visits pct
    unit: rate
    related: [flu_percent]
    ignore: *pandemic
  ili_visits:         # New York's target in 2024/25.
    label: Emergency visits for influenza-like illness
    files: *files
    target: ILI ED visits
    related: [flu_percent]
    ignore: *pandemic

targets:
  Flu ED visits pct:
    type: weekly
    signal: flu_percent
    horizons: &horizons [-1, 0, 1, 2, 3, 4]
    # The hub takes only samples since November 2026. Add to_season_end: true for its optional long paths.
    samples: &samples {horizons: [0, 1, 2, 3]}
  ILI ED visits pct: {type: weekly, signal: ili_percent, horizons: *horizons, samples: *samples}
  ILI ED visits: {type: weekly, signal: ili_visits, horizons: *horizons}

models:
  baseline_flat: {ignore: []}   # The default's periods are FluSight's.
