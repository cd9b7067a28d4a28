# Influcast, Italy's hub: influenza-like illness until 2025, and acute respiratory infection since then. The models
# are the default's.
extends: default
replaces: [signals, targets, experiments]

hub:
  weeks: iso
  cutoff_weeks: 0     # A round is named after its newest week.
  deadline_days: 9    # Forecasts are due on the Tuesday after that week is published.
  layout: influcast
  targets: all        # The hub publishes no list of its targets.
  needs: any

data:
  geography: italy

signals:
  ili:
    label: ILI cases per 1,000 patients
    files: ["sorveglianza/ILI/**"]
    unit: rate
    ignore: [{seasons: [2009/10, 2020/21]}]   # Pandemics.
  ari:                # A wider definition than ILI, so its series starts anew.
    label: ARI cases per 1,000 patients
    files: ["sorveglianza/ARI/**"]
    target: ARI
    unit: rate
    related: [ili]
  flu_a:
    label: Influenza A cases per 1,000 patients
    files: ["sorveglianza/ARI+_FLU/**"]
    target: ARI+_FLU_A
    unit: rate
  flu_b:
    label: Influenza B cases per 1,000 patients
    files: ["sorveglianza/ARI+_FLU/**"]
    target: ARI+_FLU_B
    unit: rate

targets:
  ILI: {type: weekly, signal: ili, horizons: &horizons [1, 2, 3, 4], last_round: 2025-07-27}
  ARI: {type: weekly, signal: ari, horizons: *horizons, first_round: &first_of_ari 2025-08-03}
  ARI+_FLU_A: {type: weekly, signal: flu_a, horizons: *horizons, first_round: *first_of_ari}
  ARI+_FLU_B: {type: weekly, signal: flu_b, horizons: *horizons, first_round: *first_of_ari}

models:
  baseline_flat: {steps: resampled, this_season_only: true, ignore: []}   # The hub's baseline.
  gbq_fourth_root: {like: gbq}   # A name that release 0.1.0 had.
