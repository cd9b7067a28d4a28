test_that("a question has its choices", {
  log <- '{"kind":"error","code":"c","text":"Which?","choices":[{"meaning":"m","settings":{"by":["a","b"],"x":[]}}]}'

  error <- expect_error(relay(log, 2L, paste), "^Which[?]$", class = "flusion_error")

  expect_identical(error$code, "c")
  expect_identical(error$choices, list(list(meaning = "m", settings = list(by = c("a", "b"), x = TRUE))))
})

test_that("a crash shows what was printed", {
  expect_error(relay("{Out of memory\n", 134L, paste), "exit code 134.\n[{]Out of memory", class = "flusion_error")
})

test_that("a program of an earlier release is named as the cause", {
  expect_error(relay("", 0L, paste), "needs 0.3.0", class = "flusion_error")
})

test_that("an interrupt ends the program", {
  withr::local_dir(withr::local_tempdir())
  program <- stand_in("./slow", "echo $$ >pid", sprintf("kill -INT %d", Sys.getpid()), "exec sleep 60")

  outcome <- tryCatch(flusion_forecast("cases.csv", program = program), interrupt = function(signal) "interrupted")

  expect_identical(outcome, "interrupted")
  expect_false(tools::pskill(as.integer(readLines("pid")), signal = 0))
})
