# Writes the expected values under src/test/resources/reference, without running Fiable.
# From the project's root: Rscript src/test/R/reference.R
library(survival)

read <- function(name) read.csv(file.path("src/test/resources/data", paste0(name, ".csv")))

# A case is a command line with what it must give. Each expected field is a number, or a number with its own tolerance.
case <- function(name, args, expect = NULL, rel = 1e-6, ...) {
  c(list(name = name, args = args), if (!is.null(expect)) list(expect = expect, rel = rel), list(...))
}
value <- function(x, ...) list(value = unname(x), ...)
limits <- function(x, ends) value(x, lower = min(ends), upper = max(ends))
keyed <- function(...) {
  parts <- list(...)
  setNames(parts[c(FALSE, TRUE)], unlist(parts[c(TRUE, FALSE)]))
}
tails <- c(0.025, 0.975)
root <- function(f, range, ...) uniroot(f, range, tol = 1e-13, ...)$root

json <- function(x) {
  if (is.character(x)) return(paste0('"', x, '"'))
  if (is.numeric(x) && length(x) == 1) return(sprintf("%.10g", x))
  items <- vapply(x, json, "")
  if (is.null(names(x))) return(paste0("[", paste(items, collapse = ", "), "]"))
  paste0("{", paste0('"', names(x), '": ', items, collapse = ", "), "}")
}

source("src/test/R/formulas.R")
for (subject in c("life", "modified", "plans", "empirical", "repairable", "engineering", "field", "stresses", "populations")) {
  cases <- source(sprintf("src/test/R/%s.R", subject), local = new.env())$value
  writeLines(
    c("[", paste(vapply(cases, json, ""), collapse = ",\n"), "]"),
    sprintf("src/test/resources/reference/%s.json", subject)
  )
}
