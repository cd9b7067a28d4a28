skip_without_program <- function() {
  testthat::skip_if(inherits(try(flusion_program(), silent = TRUE), "try-error"), "The program is not installed.")
}

# Thirty weeks up to 2024-07-27. The first place has about 40 cases a week, the second 400, and so on.
cases_in <- function(places) {
  table <- data.frame(week = rep(as.Date("2024-01-06") + 7 * 0:29, length(places)))
  table$place <- rep(places, each = 30)
  table$cases <- rep(4 * 10^seq_along(places), each = 30) + (seq_len(nrow(table)) * 7) %% 11
  table
}

# A shell script that stands in for the program.
stand_in <- function(path, ...) {
  testthat::skip_on_os("windows")
  dir.create(dirname(path), recursive = TRUE, showWarnings = FALSE)
  writeLines(c("#!/bin/sh", ...), path)
  Sys.chmod(path, "755")
  path
}
