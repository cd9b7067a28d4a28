# For trying ideas: a season in about a minute. The default's main target alone, with fewer bags and rows.
extends: default

hub: {targets: main}

models:
  gbq:
    bags: 3
    most_origins: 20000
    calibration: {rows: 12000}
