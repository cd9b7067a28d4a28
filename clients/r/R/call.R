# One run of the program on a table. Returns the wanted results by name, and the notes.
# The report is copied to its path, if one is given.
call_program <- function(command, table, settings, program, wanted, report = NULL) {
  program <- flusion_program(program)
  folder <- tempfile("flusion-")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))

  if (is.null(settings[["out"]])) {
    settings[["out"]] <- file.path(folder, "out")
    settings[["no_report"]] <- command == "forecast" && is.null(report)
  }
  frame <- if (is.data.frame(table)) table
  if (is.null(frame)) {
    path <- path_of(table)
  } else {
    path <- write_frame(frame, file.path(folder, "table.csv"))
    settings[["decimal_mark"]] <- or_else(settings[["decimal_mark"]], "point")
  }

  # It runs in the caller's folder, so relative paths keep their meaning. processx ends it if R is interrupted.
  run <- processx::run(
    program, c(command, path, flags_of(settings)),
    env = c("current", FLUSION_LOG_FORMAT = "json"), stdout = NULL, error_on_status = FALSE, encoding = "UTF-8"
  )
  told <- relay(run$stderr, run$status, function(file, line) place_of(file, line, path, frame))
  if (!is.null(report)) {
    copy_report(unlist(told$result$files), report)
  }
  c(read_results(told$result, frame, wanted), list(notes = told$notes))
}

path_of <- function(table) {
  if (!is.character(table) || length(table) != 1) {
    stop("The table must be a data frame or a path, not ", class(table)[1], ".", call. = FALSE)
  }
  # A name that starts with a dash would be taken for an option.
  sub("^-", "./-", path.expand(table))
}

# The caller knows the data frame, and not the temporary file that it was written to.
place_of <- function(file, line, path, frame) {
  if (is.null(frame) || !file %in% c(path, basename(path))) {
    return(if (is.null(line)) file else paste0(file, ", line ", line))
  }
  # The header is line 1.
  if (is.null(line) || line < 2) "The data frame" else paste("Row", line - 1, "of the data frame")
}

copy_report <- function(files, target) {
  page <- files[endsWith(files, ".html")]
  dir.create(dirname(target), recursive = TRUE, showWarnings = FALSE)
  is_there <- normalizePath(page) == normalizePath(target, mustWork = FALSE)
  if (!is_there && (dir.exists(target) || !file.copy(page, target, overwrite = TRUE))) {
    fail(sprintf('The report could not be written to "%s". Name a file that you may write.', target), bad_input)
  }
}

or_else <- function(value, fallback) {
  if (is.null(value)) fallback else value
}
