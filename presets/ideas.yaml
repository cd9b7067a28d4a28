# The ideas behind the default model, each taken out in turn, for "flusion ablate". A positive difference is what the idea adds.
extends: screen

models:
  no_revisions: {like: flusion, weeks: 0}
  no_widening: {like: flusion, widen: false}

  no_regression: {like: flusion, model: blend_no_regression}
  blend_no_regression: {like: blend, weights: {seasonal_ar: 0}}

  no_trees: {like: flusion, model: blend_no_trees}
  blend_no_trees: {like: blend, weights: {gbq: 0}}

  no_networks: {like: flusion, model: blend_no_networks}
  blend_no_networks: {like: blend, members: [gbq, seasonal_ar]}

  no_tuning: {like: flusion, model: blend_no_tuning}
  blend_no_tuning: {like: blend, weights: {tuned: 0}}

  no_recent_only: {like: flusion}   # A name that release 0.2.0 had. The blend no longer has that member.
  blend_no_recent_only: {like: blend}

  no_weights: {like: flusion, model: blend_no_weights}
  blend_no_weights: {type: ensemble, members: [pretrained, tuned, gbq, seasonal_ar]}

  # The variants below change the trees and the regression, which keep their full weights however short the history.
  no_other_places: {like: flusion, model: blend_no_other_places}
  blend_no_other_places:
    like: blend
    members: [pretrained, tuned, gbq_no_other_places, ar_no_other_places]
    weights: {gbq_no_other_places: 6, ar_no_other_places: 5}
  gbq_no_other_places: {like: gbq, features: [signal, population, calendar, christmas, recent, season_so_far]}
  ar_no_other_places: {like: seasonal_ar, features: [level, lags, peak_and_burden, christmas_spike]}

  no_season_so_far: {like: flusion, model: blend_no_season_so_far}
  blend_no_season_so_far:
    like: blend
    members: [pretrained, tuned, gbq_no_season_so_far, ar_no_season_so_far]
    weights: {gbq_no_season_so_far: 6, ar_no_season_so_far: 5}
  gbq_no_season_so_far: {like: gbq, features: [signal, population, calendar, christmas, recent, other_places]}
  ar_no_season_so_far: {like: seasonal_ar, features: [level, lags, noisy_lags, national_lags, regional_trend, christmas_spike]}

  no_noise: {like: flusion, model: blend_no_noise}
  blend_no_noise:
    like: blend
    members: [pretrained, tuned, gbq_no_noise, ar_no_noise]
    weights: {gbq_no_noise: 6, ar_no_noise: 5}
  gbq_no_noise: {like: gbq}   # Only the regression uses the noise.
  ar_no_noise: {like: seasonal_ar, features: [level, lags, national_lags, regional_trend, peak_and_burden, christmas_spike]}

  no_holiday: {like: flusion, model: blend_no_holiday}
  blend_no_holiday:
    like: blend
    members: [pretrained, tuned, gbq_no_holiday, ar_no_holiday]
    weights: {gbq_no_holiday: 6, ar_no_holiday: 5}
  gbq_no_holiday: {like: gbq, features: [signal, population, calendar, recent, other_places, season_so_far]}
  ar_no_holiday: {like: seasonal_ar, features: [level, lags, noisy_lags, national_lags, regional_trend, peak_and_burden]}

  no_plain_ili: {like: flusion, model: blend_no_plain_ili}
  blend_no_plain_ili:
    like: blend
    members: [pretrained, tuned, gbq_no_plain_ili, ar_no_plain_ili]
    weights: {gbq_no_plain_ili: 6, ar_no_plain_ili: 5}
  gbq_no_plain_ili: {like: gbq, signals: [ili_plus, flusurv]}
  ar_no_plain_ili: {like: seasonal_ar, signals: [ili_plus, flusurv]}

  # A fit for each level on all seasons, which costs three times as much.
  no_calibration: {like: flusion, model: blend_no_calibration}
  blend_no_calibration:
    like: blend
    members: [pretrained, tuned, gbq_no_calibration, seasonal_ar]
    weights: {gbq_no_calibration: 6}
  gbq_no_calibration: {like: gbq, calibration: null, bags: 1, season_share: 1}

  with_visits: {like: flusion, model: blend_with_visits}
  blend_with_visits:
    like: blend
    members: [pretrained, tuned, gbq_with_visits, ar_with_visits]
    weights: {gbq_with_visits: 6, ar_with_visits: 5}
  gbq_with_visits: {like: gbq, features: [signal, population, calendar, christmas, recent, other_places, season_so_far, emergency_visits]}
  ar_with_visits: {like: seasonal_ar, features: [level, lags, noisy_lags, national_lags, regional_trend, peak_and_burden, christmas_spike, emergency_visits]}

experiments:
  stages:
    description: The correction of revisions, the members and their weights.
    reference: flusion
    models: [no_revisions, no_widening, no_networks, no_tuning, no_regression, no_trees, no_weights]
    baseline: baseline_flat
  inputs:
    description: Features and training signals.
    reference: flusion
    models: [no_other_places, no_season_so_far, no_noise, no_holiday, no_plain_ili]
    baseline: baseline_flat
  calibration:
    description: Quantiles fitted to the training rows, in place of those learnt from unseen seasons.
    reference: flusion
    models: [no_calibration]
    baseline: baseline_flat
  visits:
    description: Emergency visits in the same week. Without their own history of releases, this needs --final-data.
    reference: flusion
    models: [with_visits]
    baseline: baseline_flat
