skip_without_program()

test_that("one run gives every result, with keys that join", {
  table <- cases_in(c(7L, 100000L))
  results <- flusion_run(table, value = "cases", by = "place", steps = 2, threshold = c(1, 1e5), samples = 100)

  expect_named(results, c("forecast", "quantiles", "totals", "chances", "samples", "notes"))
  for (rows in results[1:5]) {
    expect_identical(names(rows)[1:2], c("series", "place"))
    expect_identical(unique(rows$place), c(7L, 100000L))
  }
  expect_identical(results$forecast$date, rep(as.Date(c("2024-08-03", "2024-08-10")), 2))
  expect_equal(results$forecast$median, c(45, 45, 405, 405), tolerance = 0.2)
  expect_identical(results$quantiles$value[results$quantiles$level == 0.5], results$forecast$median)
  expect_identical(results$chances$chance > 0.5, results$chances$limit == 1)
  expect_identical(nrow(results$samples), 2L * 2L * 100L)
  expect_match(results$notes[1], "2 series")
})

test_that("each kind of result has its own function", {
  table <- cases_in("North")

  expect_identical(nrow(flusion_quantiles(table, steps = 1)), 23L)
  expect_identical(flusion_totals(table, steps = 2)$to, as.Date("2024-08-10"))
  expect_identical(flusion_chances(table, steps = 1, threshold = 30)$limit, 30)
  expect_equal(flusion_samples(table, steps = 1)$sample, 1:100)
  expect_s3_class(suppressWarnings(flusion_peaks(table))$date_median, "Date")
})

test_that("awkward names come back as they were", {
  places <- c("01", "=A1", "S\u00e3o Jos\u00e9 ", "it's, \"$HOME\"", NA)

  expect_identical(flusion_forecast(cases_in(places), by = "place", steps = 1)$place, places)
})

test_that("a total gets a level in a factor", {
  result <- flusion_forecast(cases_in(factor(c("b", "a"))), steps = 1, total = TRUE)

  expect_identical(result$place, factor(c("b", "a", "Total"), levels = c("a", "b", "Total")))
})

test_that("relative paths are the caller's", {
  withr::local_dir(withr::local_tempdir())
  write.csv(cases_in("North"), "-cases.csv", row.names = FALSE)
  writeLines("seed: 5", "mine.yaml")

  flusion_report("-cases.csv", "pages/north.html", config = "mine.yaml", out = "kept", model = "baseline_flat")

  expect_match(readLines("pages/north.html", n = 1), "<!doctype html>", ignore.case = TRUE)
  expect_true(file.exists("kept/forecast.csv"))
})

test_that("a backtest has keys, dates and scores", {
  table <- cases_in(c(7L, 8L))
  result <- flusion_backtest(table, value = "cases", by = "place", from = as.Date("2024-07-13"), steps = 1)

  joined <- merge(result$forecasts, table, by.x = c("place", "date"), by.y = c("place", "week"))
  expect_identical(nrow(joined), 2L * 2L * 2L)
  expect_identical(joined$observed, joined$cases)
  expect_setequal(result$scores$model_id, result$forecasts$model)
})

test_that("an error names the row of the data frame", {
  table <- cases_in("North")
  table$cases[12] <- "many"

  error <- expect_error(flusion_forecast(table, value = "cases"), "^Row 12 of the data frame", class = "flusion_error")
  expect_identical(error$exit_code, 2L)
})

test_that("the program's warnings are R's", {
  table <- cases_in(c("North", "South"))
  table$cases[31:60] <- NA

  expect_warning(flusion_forecast(table, steps = 1), "South", class = "flusion_warning")
})
