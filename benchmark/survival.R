# The same work in R: Rscript survival.R FILE process, or FILE kernels REGRESSION_FILE
suppressMessages({
  library(data.table)
  library(survival)
})
arguments <- commandArgs(trailingOnly = TRUE)
rows <- fread(arguments[1])
lives <- Surv(rows$time, rows$status == "F")

if (arguments[2] == "process") {
  print(coef(survreg(lives ~ 1)))
  print(survfit(lives ~ 1))
} else {
  # The median of three runs, in milliseconds.
  report <- function(name, work) {
    cat(name, " ", 1000 * median(replicate(3, system.time(work())[["elapsed"]])), "\n", sep = "")
  }
  groups <- lapply(0:1999, function(i) lives[20 * i + 1:20])
  report("weibull", function() survreg(lives ~ 1))
  report("lognormal", function() survreg(lives ~ 1, dist = "lognormal"))
  report("small", function() for (group in groups) suppressWarnings(survreg(group ~ 1)))
  report("kaplanMeier", function() survfit(lives ~ 1))
  field <- fread(arguments[3])
  report("regression", function() {
    survreg(Surv(time, status == "F") ~ stress1 + stress2 + stress3 + stress4 + stress5, field)
  })
}
