\name{flusion_install}
\alias{flusion_install}
\alias{flusion_program}
\title{Install or Find the Program}
\description{
\code{flusion_install} verifies one of a release's archives, and unpacks it in \code{tools::R_user_dir("flusion")}. An
earlier copy is replaced only once the new one has run.

\code{flusion_program} takes the program that its argument names, or else the one in the environment variable
\env{FLUSION_PROGRAM}, or else the installed one, or else one on the path.
}
\usage{
flusion_install(archive, sha256 = NULL)
flusion_program(program = NULL)
}
\arguments{
\item{archive}{The path or web address of the archive for this machine.}
\item{sha256}{The archive's checksum. If left out, it is read from the file \file{SHA256SUMS} beside the archive.}
\item{program}{The program's name or path.}
}
\value{
The program's path; invisibly from \code{flusion_install}. On failure, both signal a \code{flusion_error}.
}
\examples{
\dontrun{
flusion_install("~/Downloads/flusion-0.3.0-linux-x64.tar.gz")
}
try(flusion_program())
}
