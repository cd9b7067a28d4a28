# What "flusion lab" compares: the models and ensembles of Béchade, Lundh and Gerlee, and GBQ trained on outbreaks.
# The default's models can enter too.
extends: default

# The covariates of an outbreak. In the lab, a model does without those that the outbreaks lack.
signals:
  infectious: {files: ["infectious/**"]}
  mobility: {files: ["mobility/**"], unit: rate}

models:
  moving_average: {type: moving_average}
  arima: {type: arima}
  exponential: {type: exponential}
  linear_regression: {type: linear_regression}
  bayesian_regression: {type: bayesian_regression}
  sirh1: {type: sirh1}
  sirh2: {type: sirh2}
  sirh3: {type: sirh3}
  sirh4: {type: sirh4}
  var: {type: var, covariates: [infectious, mobility]}
  exponential_multi: {type: exponential_multi, covariates: [infectious, mobility]}
  sirh_multi1: {type: sirh_multi1, mobility: mobility}
  sirh_multi2: {type: sirh_multi2, mobility: mobility}
  seir_mob: {type: seir_mob, mobility: mobility}
  transfer_gbq: {type: transfer_gbq}

  # These members are for a weekly run. In the lab, the members are the models of the run.
  EnsAvg: {type: ensemble, members: &without_covariates [moving_average, arima, exponential, bayesian_regression]}
  EnsMedian: {type: ensemble, members: *without_covariates, method: median}
  EnsReg: {type: ensemble, members: *without_covariates, learn: regression}
  EnsRMSE: {type: ensemble, members: *without_covariates, learn: squared_error}
  EnsWIS: {type: ensemble, members: *without_covariates, learn: wis}
  EnsRank: {type: ensemble, members: *without_covariates, learn: rank, by_regime: true}

lab:
  study: [moving_average, arima, exponential, linear_regression, bayesian_regression, sirh1, sirh2, sirh3, sirh4,
          var, exponential_multi, sirh_multi1, sirh_multi2, seir_mob]
  also: [transfer_gbq]
  ensembles: [EnsAvg, EnsMedian, EnsReg, EnsRMSE, EnsWIS, EnsRank]
  thin: [var, seir_mob]
  names: {transfer_gbq: gbq}
