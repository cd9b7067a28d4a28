# Forecast a data frame with Flusion. It needs only base R: source("flusion.R").
# The package in clients/r takes the same calls, and does more.

#' Forecast every series in a table, and return the rows of forecast.csv.
#'
#' @param table A data frame, in any shape that "flusion forecast" reads.
#' @param ... Further options of that command, such as "--value", "cases".
#' @param steps How many periods to forecast.
#' @param program The program's name or path.
#'
#' Flusion's warnings become R's. Its errors have the class "flusion_error" and an exit_code: 2 for bad input, and 3
#' for something missing on this machine.
flusion_forecast <- function(table, ..., steps = 4, program = "flusion") {
  fail <- function(message, exit_code) {
    stop(errorCondition(message, exit_code = exit_code, class = "flusion_error"))
  }
  if (!nzchar(Sys.which(program))) {
    fail(sprintf('"%s" was not found. Put it on the PATH, or pass its path as program.', program), 3)
  }

  folder <- tempfile("flusion")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  input <- file.path(folder, "table.csv")
  log <- file.path(folder, "messages.txt")
  write.csv(table, input, row.names = FALSE, na = "", fileEncoding = "UTF-8")
  arguments <- c("forecast", input, "--steps", steps, "--decimal-mark", "point", "--no-report", "--out", folder, ...)
  exit_code <- system2(program, shQuote(arguments), stdout = FALSE, stderr = log)

  # A message goes on in indented lines.
  lines <- readLines(log, encoding = "UTF-8")
  messages <- vapply(split(trimws(lines), cumsum(!startsWith(lines, " "))), paste, "", collapse = "\n")
  of_kind <- function(prefix) sub(prefix, "", messages[startsWith(messages, prefix)], fixed = TRUE)
  if (exit_code != 0) {
    errors <- of_kind("error: ")
    fail(paste(if (length(errors) > 0) errors else lines, collapse = "\n"), exit_code)
  }
  for (message in of_kind("warning: ")) {
    warning(message, call. = FALSE)
  }

  # Names such as 01 or NA stay text.
  result <- read.csv(
    file.path(folder, "forecast.csv"),
    colClasses = "character", na.strings = character(), check.names = FALSE, encoding = "UTF-8"
  )
  numbers <- c("steps_ahead", "median", "lower_50", "upper_50", "lower_95", "upper_95")
  labels <- setdiff(names(result), c("date", numbers))
  result$date <- as.Date(result$date)
  result[numbers] <- lapply(result[numbers], as.numeric)
  # For spreadsheets, Flusion puts an apostrophe before a name that looks like a formula.
  result[labels] <- lapply(result[labels], sub, pattern = "^'([=+@-])", replacement = "\\1")
  result
}
