# For trying ideas: a season in a minute or two. The default with fewer bags and 7 fitted levels, between which the
# others are interpolated.
extends: default

hub: {targets: main}

models:
  gbq:
    bags: 3
    levels: [0.025, 0.1, 0.25, 0.5, 0.75, 0.9, 0.975]
    calibration: {rows: 20000}
