library(testthat)
library(flusion)

test_check("flusion")
