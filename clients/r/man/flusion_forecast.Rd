\name{flusion_forecast}
\alias{flusion}
\alias{flusion_forecast}
\alias{flusion_quantiles}
\alias{flusion_totals}
\alias{flusion_chances}
\alias{flusion_peaks}
\alias{flusion_samples}
\alias{flusion_report}
\alias{flusion_run}
\title{Forecast Every Series in a Table}
\description{
Each function forecasts the table once, and returns one kind of result. \code{flusion_run} returns them all.
}
\usage{
flusion_forecast(table, ..., program = NULL)
flusion_quantiles(table, ..., program = NULL)
flusion_totals(table, ..., program = NULL)
flusion_chances(table, ..., threshold = "usual", program = NULL)
flusion_peaks(table, ..., program = NULL)
flusion_samples(table, ..., samples = 100, program = NULL)
flusion_report(table, path, ..., program = NULL)
flusion_run(table, ..., program = NULL)
}
\arguments{
\item{table}{A data frame, or the path of a file or of a folder of exports. It may be long, wide or a list of cases.}
\item{...}{Options of \command{flusion forecast}, with underscores for dashes; see below. A vector repeats an option,
  and \code{TRUE} gives one that takes no value. Arguments without a name are passed on as they would be typed.}
\item{threshold}{Numbers, names of columns of limits, \code{"usual"} for the usual limit for the time of year, or
  \code{"mem"} for the levels of the Moving Epidemic Method.}
\item{samples}{The number of draws.}
\item{path}{The file for the report, a page that opens in any browser.}
\item{program}{The program's name or path; see \code{\link{flusion_program}}.}
}
\section{Common options}{
\describe{
\item{\code{value}, \code{by}, \code{date_column}}{The columns of the values, of the series' names and of the dates.
  They are recognised if left out.}
\item{\code{where}}{Keeps only some rows, as in \code{list(disease = "dengue")}.}
\item{\code{steps}}{How many periods to forecast; 4 if left out.}
\item{\code{period}}{\code{"day"}, \code{"week"} or \code{"month"}.}
\item{\code{using}}{Columns that may move before the cases, such as calls or rainfall.}
\item{\code{total}}{\code{TRUE} adds the sum over all series.}
\item{\code{threshold}, \code{peak}, \code{samples}}{Ask \code{flusion_run} for those results too.}
\item{\code{out}}{A folder in which to keep the results' files and the report.}
}
}
\section{Errors and warnings}{
Warnings have the class \code{flusion_warning}, and errors \code{flusion_error}. Both have a \code{code} that names the
kind of message. An error's \code{exit_code} is 2 for bad input, and 3 for something missing on this machine. If the
table is ambiguous, the error's \code{choices} are the ways to read it, each with its \code{meaning} and the
\code{settings} to call again with.
}
\value{
A data frame with \code{series}, the table's grouping columns with the types that they had, and:
\describe{
\item{\code{flusion_forecast}}{\code{date} (the period's last day), \code{steps_ahead}, \code{median}, and the 50\% and
  95\% intervals.}
\item{\code{flusion_quantiles}}{The \code{value} at each of 23 quantile levels.}
\item{\code{flusion_totals}}{The sum over all steps ahead, or the mean of a level or rate.}
\item{\code{flusion_chances}}{The \code{chance} of a value above the \code{limit} in each step, and
  \code{chance_so_far} for any step up to it.}
\item{\code{flusion_peaks}}{The date and height of the present season's peak, and the chance that it has passed.}
\item{\code{flusion_samples}}{The \code{value} of each \code{sample}, which is the same draw in all steps and series.}
}
In the rows of an added total, a grouping column that is neither text nor a factor is \code{NA}.

\code{flusion_run} returns a list of those that were asked for, and \code{notes} on how the table was understood.
\code{flusion_report} returns the report's path, invisibly.
}
\seealso{\code{\link{flusion_backtest}}, \code{\link{flusion_install}}}
\examples{
cases <- data.frame(week = as.Date("2024-01-06") + 7 * 0:29, cases = round(50 + 30 * sin(0:29 / 5)))

# The program must be installed.
if (!inherits(try(flusion_program(), silent = TRUE), "try-error")) {
  results <- flusion_run(cases, value = "cases", steps = 2, threshold = 40)
  print(results$forecast)
  print(results$chances)
}
}
