# Moves to an empty folder that is also R's folder for user data, and hides any other program.
local_machine <- function(env = parent.frame()) {
  folder <- withr::local_tempdir(.local_envir = env)
  withr::local_dir(folder, .local_envir = env)
  withr::local_envvar(R_USER_DATA_DIR = folder, FLUSION_PROGRAM = NA, no_proxy = "127.0.0.1", .local_envir = env)
}

# Writes release/flusion.tar.gz and its SHA256SUMS, and returns the checksum.
release <- function(...) {
  stand_in("flusion-9/flusion", ...) # nolint: object_usage_linter. It is a helper of the tests.
  dir.create("release", showWarnings = FALSE)
  utils::tar("release/flusion.tar.gz", "flusion-9", compression = "gzip")
  checksum <- digest::digest(file = "release/flusion.tar.gz", algo = "sha256")
  writeLines(c("0123  other.zip", paste0(checksum, "  flusion.tar.gz")), "release/SHA256SUMS")
  checksum
}

printed <- function() processx::run(flusion_program())$stdout

test_that("an installed program is found, and a later one replaces it", {
  local_machine()
  release("printf first")
  flusion_install("release/flusion.tar.gz")
  expect_identical(printed(), "first")

  checksum <- release("printf second")
  unlink("release/SHA256SUMS")
  expect_error(flusion_install("release/flusion.tar.gz"), "SHA256SUMS", class = "flusion_error")
  flusion_install("release/flusion.tar.gz", sha256 = toupper(checksum))
  expect_identical(printed(), "second")
})

test_that("a changed archive, or one for another machine, leaves the installed program", {
  local_machine()
  first <- release("printf first")
  flusion_install("release/flusion.tar.gz")

  release("exit 126")
  expect_error(flusion_install("release/flusion.tar.gz", first), "checksum", class = "flusion_error")
  expect_error(flusion_install("release/flusion.tar.gz"), "no program that runs", class = "flusion_error")

  expect_identical(printed(), "first")
  expect_identical(list.files(tools::R_user_dir("flusion")), "program")
})

test_that("an archive is installed from an address", {
  skip_if(!nzchar(Sys.which("python3")), "Python serves the files.")
  local_machine()
  release("printf served")
  arguments <- c("-u", "-m", "http.server", "0", "--bind", "127.0.0.1", "--directory", "release")
  server <- processx::process$new("python3", arguments, stdout = "|", cleanup_tree = TRUE)
  withr::defer(server$kill())
  server$poll_io(60000)
  address <- sub(".*(http://127.0.0.1:[0-9]+/).*", "\\1", server$read_output())

  flusion_install(paste0(address, "flusion.tar.gz"))

  expect_identical(printed(), "served")
  expect_error(flusion_install(paste0(address, "absent.tar.gz")), "could not be downloaded", class = "flusion_error")
})

test_that("a missing program has the exit code 3", {
  error <- expect_error(flusion_program("no-such-program"), "flusion_install", class = "flusion_error")

  expect_identical(error$exit_code, 3L)
})
