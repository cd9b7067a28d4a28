# Finds the program, or installs it from one of a release's archives.

# An archive has some tens of megabytes, for which R's usual minute is too short on a slow line.
download_seconds <- 1800

flusion_program <- function(program = NULL) {
  named <- c(program, Sys.getenv("FLUSION_PROGRAM"))
  named <- named[nzchar(named)]
  candidates <- if (length(named) > 0) named[1] else c(file.path(installed_folder(), program_name()), "flusion")
  for (candidate in path.expand(candidates)) {
    found <- unname(Sys.which(candidate))
    if (nzchar(found) && !dir.exists(found)) {
      return(normalizePath(found))
    }
  }
  advice <- "Install it with flusion_install(), put it on the PATH, or pass its path as program."
  fail(sprintf('"%s" was not found. %s', candidates[length(candidates)], advice), missing_on_this_machine)
}

flusion_install <- function(archive, sha256 = NULL) {
  # On the same disk as the installed copy, so that a rename can replace that.
  dir.create(dirname(installed_folder()), recursive = TRUE, showWarnings = FALSE)
  work <- tempfile("installing-", tmpdir = dirname(installed_folder()))
  dir.create(work)
  on.exit(unlink(work, recursive = TRUE))

  file <- local_copy(archive, file.path(work, "archive"), "Check the archive's path or address.")
  expected <- or_else(sha256, listed_checksum(archive, work))
  actual <- digest::digest(file = file, algo = "sha256")
  if (!identical(tolower(expected), actual)) {
    problem <- sprintf('"%s" has the SHA-256 checksum %s, and not %s.', archive, actual, expected)
    fail(paste(problem, "Nothing was installed. Download it again."), bad_input)
  }

  unpacked <- unpack(file, archive, file.path(work, "unpacked"))
  replace_folder(installed_folder(), unpacked, backup = file.path(work, "earlier"))
  invisible(normalizePath(file.path(installed_folder(), program_name())))
}

installed_folder <- function() {
  file.path(tools::R_user_dir("flusion", "data"), "program")
}

program_name <- function() {
  if (.Platform$OS.type == "windows") "flusion.exe" else "flusion"
}

# The path of a file, after downloading it to the target if it is an address.
local_copy <- function(origin, target, advice) {
  if (!grepl("^(https?|file)://", origin)) {
    if (!utils::file_test("-f", origin)) {
      fail(sprintf('There is no file "%s". %s', origin, advice), bad_input)
    }
    return(path.expand(origin))
  }

  earlier <- options(timeout = max(download_seconds, getOption("timeout")))
  on.exit(options(earlier))
  outcome <- tryCatch(
    utils::download.file(origin, target, mode = "wb", quiet = TRUE),
    warning = identity, error = identity
  )
  if (inherits(outcome, "condition")) {
    cause <- conditionMessage(outcome)
    fail(sprintf('"%s" could not be downloaded (%s). %s', origin, cause, advice), missing_on_this_machine)
  }
  target
}

listed_checksum <- function(archive, work) {
  name <- sub(".*[/\\\\]", "", archive)
  listing <- paste0(substr(archive, 1, nchar(archive) - nchar(name)), "SHA256SUMS")
  advice <- "Keep the release's SHA256SUMS beside the archive, or give the archive's checksum as sha256."
  lines <- trimws(readLines(local_copy(listing, file.path(work, "SHA256SUMS"), advice), warn = FALSE))
  listed <- lines[sub("^[[:xdigit:]]+ +[*]?", "", lines) == name]
  if (length(listed) == 0) {
    fail(sprintf('"%s" does not list %s. %s', listing, name, advice), bad_input)
  }
  sub(" .*", "", listed[1])
}

# Returns the folder of the program, once that has shown that it runs on this machine.
unpack <- function(file, archive, folder) {
  if (endsWith(archive, ".zip")) utils::unzip(file, exdir = folder) else utils::untar(file, exdir = folder)
  program <- Sys.glob(file.path(folder, "*", program_name()))
  runs <- length(program) == 1 && !inherits(try(processx::run(program, "--version"), silent = TRUE), "try-error")
  if (!runs) {
    machine <- paste(Sys.info()[c("sysname", "machine")], collapse = ", ")
    fail(sprintf('"%s" has no program that runs here. Take the archive for %s.', archive, machine), bad_input)
  }
  dirname(program)
}

replace_folder <- function(folder, replacement, backup) {
  is_free <- !dir.exists(folder) || file.rename(folder, backup)
  if (!is_free || !file.rename(replacement, folder)) {
    suppressWarnings(file.rename(backup, folder))
    fail(sprintf('"%s" could not be replaced. Stop any Flusion that is running, and try again.', folder), bad_input)
  }
}
