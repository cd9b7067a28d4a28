# Writes a data frame for the program, and reads its results back.

date_columns <- c("date", "origin", "from", "to", "date_median", "date_lower_95", "date_upper_95")
text_columns <- c("series", "model", "model_id", "threshold", "kind", "statistic", "question", "score")

# In these files, the table's grouping columns follow the first column.
files_with_groups <- c("forecast", "totals", "chances", "peaks", "samples")

# write.csv would turn letters that the session's locale lacks into codes such as <U+00E3>.
write_frame <- function(frame, path) {
  cells_of <- function(values) {
    text <- text_of(values)
    needs_quotes <- grepl('[",;]', text)
    text[needs_quotes] <- paste0('"', gsub('"', '""', text[needs_quotes], fixed = TRUE), '"')
    text
  }
  rows <- do.call(paste, c(unname(lapply(frame, cells_of)), sep = ","))
  writeLines(c(paste(cells_of(names(frame)), collapse = ","), rows), path, useBytes = TRUE)
  path
}

# Those of the wanted CSV files that the run wrote, by their names without the extension.
read_results <- function(result, frame, wanted) {
  paths <- unlist(result$files)
  paths <- paths[basename(paths) %in% paste0(wanted, ".csv")]
  names(paths) <- tools::file_path_sans_ext(basename(paths))
  series <- vapply(result$series, function(each) each$name, "")
  keys <- keys_of(result, frame)
  Map(function(path, name) with_keys(read_result(path, name, length(keys)), series, keys), paths, names(paths))
}

read_result <- function(path, name, group_count) {
  # Names such as 01 or NA stay text.
  rows <- utils::read.csv(
    path,
    colClasses = "character", na.strings = character(), check.names = FALSE, encoding = "UTF-8"
  )
  if (name %in% files_with_groups) {
    rows <- rows[!seq_along(rows) %in% (1 + seq_len(group_count))]
  }
  rows[] <- Map(typed_column, names(rows), rows)
  rows
}

typed_column <- function(name, cells) {
  cells[!nzchar(cells)] <- NA
  if (name %in% date_columns) {
    return(as.Date(cells))
  }
  numbers <- suppressWarnings(as.numeric(cells))
  if (name %in% text_columns || any(is.na(numbers) & !is.na(cells))) {
    # For spreadsheets, Flusion puts an apostrophe before a name that looks like a formula.
    return(sub("^'([=+@\t\r-])", "\\1", cells))
  }
  numbers
}

# A key that has the name of another column gets a suffix, as in the program's own files.
with_keys <- function(rows, series, keys) {
  position <- match("series", names(rows))
  if (is.na(position)) {
    return(rows)
  }
  own <- seq_along(rows)
  for (index in seq_along(keys)) {
    name <- names(keys)[index]
    while (tolower(name) %in% tolower(names(rows))) {
      name <- paste0(name, "_group")
    }
    rows[[name]] <- keys[[index]][match(rows[["series"]], series)]
  }
  rows[append(own, length(own) + seq_along(keys), after = position)]
}

# The grouping columns, with a value for each series and the types that they have in the caller's frame.
keys_of <- function(result, frame) {
  keys <- list()
  for (index in seq_along(result$groups)) {
    group <- result$groups[[index]]
    labels <- vapply(result$series, function(each) each$labels[[index]], "")
    column <- match_text(group, names(frame))
    if (is.na(column)) {
      keys[[group]] <- labels
    } else {
      keys[[names(frame)[column]]] <- as_in(frame[[column]], labels)
    }
  }
  keys
}

# The column's values that the labels stand for.
# A label that Flusion made, such as Total, stays as it is in text or a factor, and is NA in any other column.
# An empty label stands for the rows whose key was NA.
as_in <- function(column, labels) {
  known <- column[!duplicated(column) & !is.na(column)]
  positions <- match_text(labels, known)
  values <- known[positions]
  is_new <- is.na(positions) & nzchar(labels)
  if (is.factor(values)) {
    levels(values) <- union(levels(values), labels[is_new])
  }
  if (is.factor(values) || is.character(values)) {
    values[is_new] <- labels[is_new]
  }
  values
}

# Finds values by the texts that come back for them, in which the program may have tidied spaces and accents.
match_text <- function(texts, values) {
  written <- text_of(values)
  tidy <- function(text) tolower(trimws(gsub("(*UTF)[\\s\\p{Z}]+", " ", text, perl = TRUE)))
  exact <- match(texts, written)
  ifelse(is.na(exact), match(tidy(texts), tidy(written)), exact)
}
