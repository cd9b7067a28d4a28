# For trying ideas: the default with fewer fitted levels, so that a season takes a few minutes.
extends: default

models:
  gbq: {levels: [0.025, 0.1, 0.25, 0.5, 0.75, 0.9, 0.975]}
