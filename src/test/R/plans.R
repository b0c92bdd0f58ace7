# Each test plan, and each way of stopping a growth test.

rate_keys <- function(r, total, by_time) {
  ends <- rate_limits(r, total, by_time)
  list(
    sample.failures = value(r), sample.total_time = value(total),
    exponential.rate = limits(r / total, ends), exponential.mttf = limits(total / r, 1 / ends)
  )
}
plan_keys <- function(d, by_time) c(rate_keys(sum(d$failed), sum(d$time), by_time), weibull_keys(d))
unbiased <- function(count, d) list(exponential.rate_unbiased = value(count / sum(d$time)))

# The lives at positions that stop at these times. A unit that has not run at the stop is dropped.
renewals <- function(stops) {
  rows <- read("small/positions")
  d <- do.call(rbind, lapply(names(stops), function(position) {
    clock <- rows$time[rows$unit == position]
    lives(diff(c(0, clock, stops[[position]])), c(rep(TRUE, length(clock)), FALSE))
  }))
  d[d$time > 0, ]
}
common <- function(stop) renewals(c(A = stop, B = stop, C = stop, D = stop))
own_ends <- with(subset(read("small/positions_own_stops"), status == "S"), setNames(time, unit))
last_failures <- with(read("small/positions"), tapply(time, unit, max))

growth_case <- function(name, file) {
  systems <- histories(file)
  s <- systems[[1]]
  n <- length(s$times)
  m <- length(s$free)
  fit <- crow(systems)
  case(name, sprintf("repairable %s.csv --mission 1", file), c(trend_keys(systems), list(
    crow.shape = limits(fit$shape, fit$shape * qchisq(tails, 2 * m) / (2 * n)), crow.scale = value(fit$scale),
    crow.shape_unbiased = value(fit$shape * (m - 1) / n), crow.mtbf = value(s$end / (n * fit$shape)),
    hpp.rate = limits(n / s$end, rate_limits(n, s$end, m == n)),
    crow.mission_reliability = value(exp(n - fit$scale * (s$end + 1)^fit$shape))
  )))
}

boeing <- read_lives("published/boeing_7907")
total <- sum(boeing$time)
highest <- qgamma(0.95, 6) / total
fans <- read_lives("published/generator_fans")

list(
  case("Complete", "life published/boeing_7907.csv --at 100", c(plan_keys(boeing, FALSE), unbiased(5, boeing), keyed(
    "exponential.reliability@100", limits(exp(-600 / total), exp(-100 * rate_limits(6, total, FALSE))),
    "exponential.reliability_unbiased@100", value((1 - 100 / total)^5)
  ))),
  case("Upper bounds", "life published/boeing_7907.csv --sided upper", list(exponential.rate = list(upper = highest))),
  case("Lower bounds", "life published/boeing_7907.csv --sided lower --at 100", keyed(
    "exponential.mttf", list(lower = 1 / highest), "exponential.reliability@100", list(lower = exp(-100 * highest))
  )),
  case("Type I", "life small/first_four.csv --plan type1 --units 6 --stop 100", c(plan_keys(first_four(100), TRUE), list(
    exponential.rate_from_count = limits(-log(2 / 6) / 100, -log1p(-binom.test(4, 6)$conf.int) / 100)
  )), absent = list("exponential.rate_unbiased")),
  case("Type II", "life small/first_four.csv --plan type2 --units 6 --at 50", c(
    plan_keys(first_four(41), FALSE), unbiased(3, first_four(41)),
    keyed("exponential.reliability_unbiased@50", value((1 - 50 / sum(first_four(41)$time))^3))
  )),
  case(
    "Multi-censored", "life published/generator_fans.csv --at 4000,8000",
    c(plan_keys(fans, TRUE), model_free_keys(fans, c(4000, 8000)))
  ),
  case(
    "Type I with replacement", "life small/positions.csv --plan type1 --replacement --units 4 --stop 500",
    c(plan_keys(common(500), TRUE), unbiased(8, common(500)))
  ),
  case(
    "Type II with replacement", "life small/positions.csv --plan type2 --replacement --units 4",
    c(plan_keys(common(max(last_failures)), FALSE), unbiased(7, common(max(last_failures))))
  ),
  case(
    "Multi-censored type I with replacement", "life small/positions_own_stops.csv --plan multi --replacement",
    plan_keys(renewals(own_ends), TRUE)
  ),
  case(
    "Multi-censored type II with replacement", "life small/positions.csv --plan multi-type2 --replacement",
    plan_keys(renewals(last_failures), FALSE)
  ),
  case(
    "Replacement without positions", "life small/first_four.csv --plan type1 --replacement --units 6 --stop 100",
    rate_keys(4, 600, TRUE), absent = list("weibull.shape"), note = "no_estimate"
  ),
  case(
    "A bound with no failure", "life small/no_failures.csv --plan type1 --sided lower --confidence 90",
    list(exponential.mttf = list(lower = sum(read_lives("small/no_failures")$time) / qgamma(0.9, 1))),
    absent = list("weibull.shape"), note = "no_estimate"
  ),
  case("A failure after the stop", "life small/first_four.csv --plan type1 --units 6 --stop 30", exit = 2, says = list("33")),
  case("More rows than units", "life small/first_four.csv --plan type2 --units 3", exit = 2, says = list("3", "4")),
  case("A suspension in a complete test", "life published/generator_fans.csv --plan complete", exit = 2, says = list("suspen")),
  growth_case("Growth stopped by time", "published/nist_growth"),
  growth_case("Growth stopped at a failure", "published/growth_22"),
  growth_case("A history given as gaps", "published/boeing_7909")
)
