# Turns the program's lines of JSON into R's conditions.

bad_input <- 2L
missing_on_this_machine <- 3L

fail <- function(message, exit_code, code = NULL, choices = list()) {
  stop(errorCondition(message, exit_code = exit_code, code = code, choices = choices, class = "flusion_error"))
}

# Passes on the warnings, and signals the error if there is one. Returns the result's line, and the notes.
# name_place(file, line) says in words what a message is about.
relay <- function(log, exit_code, name_place) {
  texts <- strsplit(log, "\r?\n")[[1]]
  is_json <- startsWith(texts, "{") & vapply(texts, jsonlite::validate, logical(1))
  lines <- lapply(texts[is_json], jsonlite::parse_json)
  of_kind <- function(kind) Filter(function(line) identical(line$kind, kind), lines)
  words <- function(line) {
    if (is.null(line[["file"]])) line$text else paste0(name_place(line$file, line[["line"]]), ": ", line$text)
  }

  for (line in of_kind("warning")) {
    warning(warningCondition(words(line), code = line$code, class = "flusion_warning"))
  }
  for (line in of_kind("error")) {
    fail(words(line), exit_code, line$code, lapply(line$choices, choice_of))
  }
  if (exit_code != 0) {
    fail(paste(c(sprintf("Flusion ended with exit code %d.", exit_code), texts[!is_json]), collapse = "\n"), exit_code)
  }
  if (length(of_kind("result")) == 0) {
    fail("The program gave no result. This package needs 0.3.0 or later.", missing_on_this_machine)
  }
  list(result = of_kind("result")[[1]], notes = vapply(of_kind("note"), words, ""))
}

choice_of <- function(choice) {
  list(meaning = choice$meaning, settings = lapply(choice$settings, function(values) or_else(unlist(values), TRUE)))
}
