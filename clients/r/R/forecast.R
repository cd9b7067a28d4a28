# The package's functions. Each runs the program once.

flusion_forecast <- function(table, ..., program = NULL) {
  one_result("forecast", table, list(...), program)
}

flusion_quantiles <- function(table, ..., program = NULL) {
  one_result("quantiles", table, list(...), program)
}

flusion_totals <- function(table, ..., program = NULL) {
  one_result("totals", table, list(...), program)
}

flusion_chances <- function(table, ..., threshold = "usual", program = NULL) {
  one_result("chances", table, list(..., threshold = threshold), program)
}

flusion_peaks <- function(table, ..., program = NULL) {
  settings <- list(...)
  settings[["peak"]] <- TRUE
  one_result("peaks", table, settings, program)
}

flusion_samples <- function(table, ..., samples = 100, program = NULL) {
  one_result("samples", table, list(..., samples = samples), program)
}

flusion_report <- function(table, path, ..., program = NULL) {
  call_program("forecast", table, list(...), program, wanted = character(), report = path)
  invisible(normalizePath(path))
}

flusion_run <- function(table, ..., program = NULL) {
  wanted <- c("forecast", "quantiles", "totals", "chances", "peaks", "samples")
  call_program("forecast", table, list(...), program, wanted)
}

flusion_backtest <- function(table, ..., program = NULL) {
  wanted <- c("backtest", "scores", "answer-scores")
  results <- call_program("backtest", table, list(...), program, wanted)
  structure(results[c(wanted, "notes")], names = c("forecasts", "scores", "answer_scores", "notes"))
}

one_result <- function(name, table, settings, program) {
  call_program("forecast", table, settings, program, wanted = name)[[name]]
}
