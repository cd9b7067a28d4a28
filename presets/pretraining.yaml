# The real data that the built-in networks learn from, for "flusion train": CDC's signals of influenza and COVID-19.
# Pandemic seasons are kept, since the networks must cope with those too.
extends: default
replaces: [signals, targets]

data:
  skip: ["**/target-hospital-admissions*", "**/nssp/**", "**/target-data/**", "**/burden*"]

signals:
  flu:
    files: &nhsn ["**/nhsn_2024-11-22.csv"]
    column: totalconfflunewadm
    ignore: [{to: 2022-01-31}]   # Reporting influenza was not yet required.
    related: [ili_plus, flusurv]
    broader: [ili]
  covid: {files: *nhsn, column: totalconfc19newadm}
  ili: {source: ilinet}
  positivity: {source: nrevss}
  ili_plus: {from: ili, times_percent: positivity}
  flusurv: {source: flusurv}

# "flusion train" learns from the targets' signals, and from those related to them.
targets:
  wk inc flu hosp: {type: weekly, signal: flu}
  wk inc covid hosp: {type: weekly, signal: covid}
