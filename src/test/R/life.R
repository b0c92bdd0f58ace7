# Fits of one sample, their limits, and tests of fit.

# A Weibull quantity is fixed by a time t and a cumulative hazard h with (t/scale)^shape = h.
# `solve` finds the limits of log t at a given h, or of log h at a given t.
weibull_limit_keys <- function(d, time, shape_limits, solve) {
  fit <- weibull(d)
  quantile <- function(h) {
    estimate <- fit$scale * h^(1 / fit$shape)
    limits(estimate, exp(solve(function(u) c(exp(u), h), log(estimate))))
  }
  hazard <- (time / fit$scale)^fit$shape
  keyed(
    "weibull.shape", limits(fit$shape, shape_limits),
    "weibull.scale", quantile(1),
    "weibull.b@10", quantile(-log(0.9)),
    paste0("weibull.reliability@", time), limits(exp(-hazard), exp(-exp(solve(function(u) c(time, exp(u)), log(hazard))))),
    "weibull.mttf", value(fit$scale * gamma(1 + 1 / fit$shape))
  )
}

# Lawless's conditional limits.
conditional_keys <- function(d, time) {
  r <- sum(d$failed)
  sums <- function(b, t) vapply(b, function(one) sum((d$time / t)^one), 0)
  last <- max(d$time)
  density <- function(b) b^(r - 2) * exp(b * sum(log(d$time[d$failed] / last))) / sums(b, last)^r
  area <- function(f, to = 30 * weibull(d)$shape) integrate(f, 0, to, rel.tol = 1e-11, abs.tol = 0)$value
  whole <- area(density)
  chance <- function(th) area(function(b) density(b) * pgamma(th[2] * sums(b, th[1]), r)) / whole
  solve <- function(point, centre) sapply(tails, function(p) root(function(u) chance(point(u)) - p, centre + c(-5, 5)))
  shape <- sapply(tails, function(p) root(function(b) area(density, b) / whole - p, c(0.01, 20)))
  weibull_limit_keys(d, time, shape, solve)
}

likelihood_ratio_keys <- function(d, time) {
  fit <- weibull(d)
  ends <- function(profile, centre) {
    above <- function(u) profile(u) - fit$loglik + qchisq(0.95, 1) / 2
    c(root(above, centre - c(3, 0)), root(above, centre + c(0, 3)))
  }
  through <- function(th) {
    optimize(function(b) weibull_loglik(d, b, th[1] / th[2]^(1 / b)), c(0.05, 20), maximum = TRUE, tol = 1e-12)$objective
  }
  at_shape <- function(u) weibull_loglik(d, exp(u), (sum(d$time^exp(u)) / sum(d$failed))^exp(-u))
  solve <- function(point, centre) ends(function(u) through(point(u)), centre)
  weibull_limit_keys(d, time, exp(ends(at_shape, log(fit$shape))), solve)
}

wald_keys <- function(d) {
  fit <- survreg(Surv(time, failed) ~ 1, d)
  spread <- function(i) exp(qnorm(tails) * sqrt(fit$var[i, i]))
  scale <- exp(coef(fit)[[1]])
  list(weibull.shape = limits(1 / fit$scale, spread(2) / fit$scale), weibull.scale = limits(scale, spread(1) * scale))
}

interval_case <- function(name, file) {
  d <- read(file)
  ages <- Surv(ifelse(d$lower == 0, NA, d$lower), ifelse(is.finite(d$upper), d$upper, NA), type = "interval2")
  w <- survreg(ages ~ 1, weights = d$count, dist = "weibull")
  l <- survreg(ages ~ 1, weights = d$count, dist = "lognormal")
  case(name, sprintf("life %s.csv --model weibull,lognormal", file), rel = 1e-5, lapply(list(
    weibull.shape = 1 / w$scale, weibull.scale = exp(coef(w)), weibull.loglik = w$loglik[1],
    lognormal.mu = coef(l), lognormal.sigma = l$scale, lognormal.loglik = l$loglik[1]
  ), value))
}

# D, W2 and A2 against the fitted exponential law, with simulated p-values and Stephens's modified forms.
distances <- function(x) {
  n <- length(x)
  i <- seq_len(n)
  u <- pexp(sort(x) / mean(x))
  c(
    max(i / n - u, u - (i - 1) / n),
    1 / (12 * n) + sum((u - (i - 0.5) / n)^2),
    -n - mean((2 * i - 1) * (log(u) + log1p(-rev(u))))
  )
}
distance_keys <- function(x, prefix) {
  n <- length(x)
  seen <- distances(x)
  set.seed(1)
  p <- rowMeans(replicate(100000, distances(rexp(n))) >= seen)
  modified <- c((seen[1] - 0.2 / n) * (sqrt(n) + 0.26 + 0.5 / sqrt(n)), seen[2:3] * (1 + c(0.16, 0.6) / n))
  setNames(
    lapply(1:3, function(k) value(seen[k], p = c(round(p[k], 3), 0.02), modified = modified[k])),
    paste0("exponential.test.", prefix, c("ks", "cvm", "ad"))
  )
}
spacings <- function(x, n) (n - seq_along(x) + 1) * diff(c(0, sort(x)))

exponential_checks <- function(name, file) {
  x <- sort(read_lives(file)$time)
  n <- length(x)
  height <- log(1 - seq_len(n - 1) / n)
  line <- coef(lm(height ~ x[-n]))
  sums <- cumsum(spacings(x, n))
  durbin <- lapply(trend_keys(list(history(sums, sums[n], FALSE))), head, 2)
  case(name, sprintf("life %s.csv", file), c(
    list(
      exponential.plot_slope = value(line[2]), exponential.plot_intercept = value(line[1]),
      exponential.plot_correlation = value(cor(x[-n], height))
    ),
    distance_keys(x, ""),
    list(exponential.test.durbin_laplace = durbin[[1]], exponential.test.durbin_mil189 = durbin[[2]])
  ))
}

awkward <- function(name, file) case(name, sprintf("life awkward/%s.csv", file), weibull_keys(read_lives(paste0("awkward/", file))))
no_weibull <- function(name, file, ...) {
  case(name, sprintf("life awkward/%s.csv", file), ..., absent = list("weibull.shape"), note = "no_estimate")
}

boeing <- read_lives("published/boeing_7907")
r <- nrow(boeing)
total <- sum(boeing$time)
gaps <- read_lives("published/boeing_7909")$time
variance <- mean((gaps - mean(gaps))^2)
first <- min(first_four(41)$time)
beyond <- sum(first_four(41)$time - first)
below <- pgamma(0.03 * total, r, lower.tail = FALSE)
cut <- pgamma(c(0.005, 0.015), r + 1, total)
zero <- read_lives("awkward/zero_time_failure")

list(
  case("Conditional limits, complete test", "life published/boeing_7907.csv --at 100", conditional_keys(boeing, 100), 1e-3),
  case(
    "Conditional limits, type II", "life small/first_four.csv --plan type2 --units 6 --at 20",
    conditional_keys(first_four(41), 20), 1e-3
  ),
  case(
    "Likelihood-ratio limits, type I", "life published/nist_weibull.csv --plan type1 --at 200 --intervals likelihood",
    likelihood_ratio_keys(read_lives("published/nist_weibull"), 200), 1e-4
  ),
  case("Wald limits", "life published/generator_fans.csv --intervals wald", wald_keys(read_lives("published/generator_fans")), 1e-5),
  interval_case("One cohort inspected repeatedly", "published/cracks"),
  interval_case("Units inspected once each", "published/turbine_wheels"),
  interval_case("Intervals that start at 0 and end at infinity", "awkward/interval_mixed_0_inf"),
  case(
    "Gamma by moments", "life published/boeing_7909.csv --model gamma --method moments",
    list(gamma.shape = value(mean(gaps)^2 / variance), gamma.rate = value(mean(gaps) / variance))
  ),
  case("Shifted exponential, type II", "life small/first_four.csv --plan type2 --units 6 --model exponential2", list(
    exponential2.threshold = value(first), exponential2.rate = value(4 / beyond),
    exponential2.rate_unbiased = value(2 / beyond), exponential2.threshold_unbiased = value(first - beyond / (6 * 3))
  )),
  case("Gamma prior, and tests of a rate", "life published/boeing_7907.csv --prior mean:0.01 --test-rate 0.03", list(
    exponential.rate_bayes = limits((r + 1) / (total + 100), qgamma(tails, r + 1, total + 100)),
    exponential.test.rate_below = list(p = below), exponential.test.rate_above = list(p = 1 - below),
    exponential.test.rate_differs = list(p = 2 * below)
  )),
  case("Uniform prior", "life published/boeing_7907.csv --prior uniform:0.005,0.015", list(
    exponential.rate_bayes = limits(
      (r + 1) / total * diff(pgamma(c(0.005, 0.015), r + 2, total)) / diff(cut),
      qgamma(cut[1] + tails * diff(cut), r + 1, total)
    )
  )),
  case(
    "Known shape with no failure", "life small/no_failures.csv --plan type1 --shape 2 --sided lower --confidence 0.9",
    list(weibull.scale = list(lower = sqrt(sum(read_lives("small/no_failures")$time^2) / qgamma(0.9, 1))))
  ),
  exponential_checks("Is it exponential? Six failures", "published/boeing_7907"),
  exponential_checks("Is it exponential? 29 failures", "published/boeing_7909"),
  case(
    "Spacings of a type I test", "life small/first_four.csv --plan type1 --units 6 --stop 100",
    distance_keys(spacings(read("small/first_four")$time, 6), "spacings_")
  ),
  awkward("Five failures and 100 suspensions", "five_failures_100_suspended"),
  awkward("Heavy censoring", "heavy_censoring_bounds"),
  awkward("Weibull with failures tied to suspensions", "ties_failure_and_suspension"),
  awkward("Times near 1e-9", "tiny_scale"),
  awkward("A shape over 1,000", "large_shape"),
  no_weibull("The only failure is the last time", "one_failure_at_max"),
  no_weibull("All times equal", "all_times_equal"),
  no_weibull("A single interval", "interval_single_row"),
  no_weibull("No failure", "zero_failures"),
  case(
    "A threshold with no interior maximum", "life awkward/three_param_four_points.csv --model weibull,weibull3",
    weibull_keys(read_lives("awkward/three_param_four_points")), absent = list("weibull3.shape"), note = "no_estimate"
  ),
  no_weibull("A failure at time 0", "zero_time_failure", list(exponential.rate = value(sum(zero$failed) / sum(zero$time))))
)
