# The paper's features, members and experiments with few bags and cheap trees, so that its Table 2 takes minutes.
extends: paper

models:
  gbq:
    bags: 3
    levels: [0.025, 0.1, 0.25, 0.5, 0.75, 0.9, 0.975]
    one_step_per_week: true
    trees: 70
    learning_rate: 0.15
    feature_share: 0.3
    bins: 63
    binning_rows: 5000

  # These have so few rows that they keep every step. With 53 fits to a bag, one bag of all seasons has to do.
  gbq_by_location: {one_step_per_week: false, bags: 1, season_share: 1}
  gbq_only_nhsn: {one_step_per_week: false}
