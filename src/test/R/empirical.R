# Estimates without a model, and comparisons of groups.

pointwise <- function(name, type) {
  case(
    name, paste("life published/generator_fans.csv --at 2000,6100 --pointwise", type),
    model_free_keys(read_lives("published/generator_fans"), c(2000, 6100), type)
  )
}
chi_squared <- function(x, groups) value(x, p = pchisq(x, groups - 1, lower.tail = FALSE))
log_rank <- function(d, group) chi_squared(survdiff(Surv(d$time, d$failed) ~ group)$chisq, length(unique(group)))

gaps <- read_lives("published/boeing_7909")$time
n <- length(gaps)

# With one inspection a unit, Turnbull's estimate is the isotonic regression of failure on age.
wheels <- read("published/turbine_wheels")
cracked <- rep(is.finite(wheels$upper), wheels$count)
age <- rep(ifelse(is.finite(wheels$upper), wheels$upper, wheels$lower), wheels$count)
by_age <- order(age, !cracked)
turnbull <- function(time) value(1 - isoreg(as.numeric(cracked[by_age]))$yf[match(time, age[by_age])])

remission <- read_lives("published/freireich_6mp")
arm <- read("published/freireich_6mp")$group
treated <- remission[arm == "6-MP", ]

fleet <- read_lives("published/boeing_fleet")
aircraft <- read("published/boeing_fleet")$unit
at_best_rate <- function(time) -length(time) * log(mean(time))

list(
  pointwise("Kaplan-Meier limits on the log scale", "log"),
  pointwise("Plain Kaplan-Meier limits", "plain"),
  case("Exact limits, and the mean of a complete sample", "life published/boeing_7909.csv --at 100 --pointwise exact", keyed(
    "km.reliability@100", limits(mean(gaps > 100), binom.test(sum(gaps > 100), n)$conf.int),
    "sample.mean", limits(mean(gaps), mean(gaps) + qnorm(tails) * sqrt(mean((gaps - mean(gaps))^2) / n))
  )),
  case(
    "Failures come before tied suspensions", "life awkward/ties_failure_and_suspension.csv --at 9,20",
    model_free_keys(read_lives("awkward/ties_failure_and_suspension"), c(9, 20))
  ),
  case("The last step of Nelson-Aalen", "life awkward/nelson_aalen_last_step.csv --at 5", keyed(
    "na.cumulative_hazard@5", model_free_keys(read_lives("awkward/nelson_aalen_last_step"), 5)[[2]]["value"]
  )),
  case("Turnbull's estimate", "life published/turbine_wheels.csv --at 14,30,42 --only empirical", rel = 1e-4, keyed(
    "turnbull.reliability@14", turnbull(14), "turnbull.reliability@30", turnbull(30), "turnbull.reliability@42", turnbull(42)
  )),
  case("Two groups", "life published/freireich_6mp.csv --by group", c(
    keyed(
      "compare.logrank", log_rank(remission, arm),
      "6-MP/km.median", value(quantile(survfit(Surv(time, failed) ~ 1, treated), 0.5)$quantile)
    ),
    weibull_keys(treated, "6-MP/")
  )),
  case("Thirteen groups", "life published/boeing_fleet.csv --by unit", keyed(
    "compare.equal_rate", chi_squared(2 * (sum(tapply(fleet$time, aircraft, at_best_rate)) - at_best_rate(fleet$time)), 13),
    "compare.logrank", log_rank(fleet, aircraft),
    "7907/exponential.rate", value(1 / mean(fleet$time[aircraft == 7907]))
  ))
)
