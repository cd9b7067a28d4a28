# Turns a call's further arguments into the program's options. One without a name is passed on as it is.
flags_of <- function(settings) {
  labels <- or_else(names(settings), rep("", length(settings)))
  unlist(Map(flags_of_one, labels, settings), use.names = FALSE)
}

flags_of_one <- function(name, given) {
  if (!nzchar(name)) {
    return(text_of(given))
  }
  flag <- paste0("--", gsub("_", "-", name, fixed = TRUE))
  if (length(given) == 0 || isFALSE(given)) {
    return(character())
  }
  if (isTRUE(given) && name != "where") {
    return(flag)
  }

  # Each value is joined to its option, so that one that starts with a dash is not taken for another option.
  paste0(flag, "=", values_of(name, given))
}

values_of <- function(name, given) {
  texts <- lapply(as.list(given), text_of)
  if (name == "where" && !is.null(names(given))) {
    texts <- Map(paste0, names(given), "=", texts)
  }
  texts <- unlist(texts, use.names = FALSE)
  if (name %in% c("config", "out")) path.expand(texts) else texts
}

# Values as the program is given them, in options or in cells, whatever options(OutDec, scipen) say.
text_of <- function(values) {
  if (inherits(values, "POSIXt")) {
    text <- sub(" 00:00:00$", "", format(values, "%Y-%m-%d %H:%M:%S"))
  } else if (is.numeric(values) && !is.object(values)) {
    text <- sprintf("%.15g", as.double(values))
  } else {
    text <- enc2utf8(as.character(values))
  }
  text[is.na(values)] <- ""
  # Without line breaks in cells, a line of the file is a row of the data frame.
  gsub("[\r\n]+", " ", text)
}
