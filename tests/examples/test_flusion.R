# Runs examples/flusion.R, from the repository's root, against the program that the first argument names.
# With a second argument, --package, the same calls go to the installed package.
if ("--package" %in% commandArgs()) library(flusion) else source("examples/flusion.R")

program <- commandArgs(trailingOnly = TRUE)[1]
levels <- c("01" = 40, "=A1" = 400, "it's $HOME" = 4000)
table <- expand.grid(week = as.Date("2024-01-06") + 7 * 0:29, place = names(levels), stringsAsFactors = FALSE)
table$cases <- levels[table$place] + (seq_len(nrow(table)) * 7) %% 5

result <- flusion_forecast(table, steps = 2, program = program)
stopifnot(
  setequal(result$place, names(levels)),
  setequal(format(result$date), c("2024-08-03", "2024-08-10")),
  abs(result$median / levels[result$place] - 1) < 0.2
)

error <- tryCatch(flusion_forecast(table, "--value", "new deaths", program = program), flusion_error = identity)
stopifnot(error$exit_code == 2, grepl("new deaths", conditionMessage(error)))

cat("The R function works.\n")
