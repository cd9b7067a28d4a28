test_that("arguments become options", {
  withr::local_options(OutDec = ",", scipen = -5)
  settings <- list(
    "--value", "new cases",
    by = c("a", "b"), total = TRUE, peak = FALSE, seed = NULL, threshold = list(0.5, 1e5, "usual"),
    as_of = as.Date("2024-01-06"), where = list(age = c(1, 2), sex = "-")
  )

  expect_identical(flags_of(settings), c(
    "--value", "new cases", "--by=a", "--by=b", "--total", "--threshold=0.5", "--threshold=100000",
    "--threshold=usual", "--as-of=2024-01-06", "--where=age=1", "--where=age=2", "--where=sex=-"
  ))
})

test_that("a time keeps the day of its own zone", {
  times <- as.POSIXct(c("2024-01-06 00:00", "2024-01-06 23:30", NA), tz = "Pacific/Auckland")

  expect_identical(text_of(times), c("2024-01-06", "2024-01-06 23:30:00", ""))
})
