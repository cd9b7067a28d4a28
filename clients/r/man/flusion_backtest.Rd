\name{flusion_backtest}
\alias{flusion_backtest}
\title{Score Forecasts from Earlier Periods}
\description{
Forecasts from each period of a range with only what was known then, and compares the model with a flat line.
}
\usage{
flusion_backtest(table, ..., program = NULL)
}
\arguments{
\item{table}{A data frame, or the path of a file or of a folder of exports.}
\item{...}{The options of \code{\link{flusion_forecast}}. The dates \code{from} and \code{to} give the range, which is
  the last year if they are left out.}
\item{program}{The program's name or path; see \code{\link{flusion_program}}.}
}
\value{
A list of:
\item{forecasts}{Each model's forecasts, with their \code{origin}, the \code{observed} value and the weighted interval
  score \code{wis}.}
\item{scores}{A row for each model. A \code{relative_wis} below 1 beats the flat line.}
\item{answer_scores}{The scores of totals, and of the chances and peaks that were asked for.}
\item{notes}{How the table was understood.}
}
\examples{
\dontrun{
flusion_backtest("cases.csv", from = as.Date("2024-10-01"))$scores
}
}
