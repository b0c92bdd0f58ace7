# What several subjects share: lifetimes, their fits, and the tests of repaired systems.

# Lifetimes with one row a unit.
lives <- function(time, failed = TRUE) data.frame(time = time, failed = failed)
read_lives <- function(name) {
  rows <- read(name)
  each <- if (is.null(rows$count)) seq_len(nrow(rows)) else rep(seq_len(nrow(rows)), rows$count)
  time <- if (is.null(rows$time)) rows$interarrival else rows$time
  lives(time, if (is.null(rows$status)) TRUE else rows$status %in% c("F", FALSE))[each, ]
}
first_four <- function(stop) lives(c(read("small/first_four")$time, stop, stop), rep(c(TRUE, FALSE), c(4, 2)))

# The Weibull fit from its profile score. survreg gives the same on ordinary data, but not at extreme scales.
weibull <- function(d) {
  y <- log(d$time / max(d$time))
  r <- sum(d$failed)
  score <- function(b) 1 / b + mean(y[d$failed]) - weighted.mean(y, exp(b * y))
  shape <- exp(root(function(u) score(exp(u)), c(-4, 10)))
  scale <- max(d$time) * (sum(exp(shape * y)) / r)^(1 / shape)
  list(shape = shape, scale = scale, loglik = weibull_loglik(d, shape, scale))
}
weibull_loglik <- function(d, shape, scale) {
  z <- shape * log(d$time / scale)
  sum((log(shape / d$time) + z)[d$failed]) - sum(exp(z))
}
weibull_keys <- function(d, prefix = "") {
  fit <- weibull(d)
  setNames(lapply(fit, value), paste0(prefix, "weibull.", names(fit)))
}

# A constant rate has 2r degrees of freedom, and two more for the upper limit after a stop by time.
rate_limits <- function(r, total, by_time) qchisq(tails, 2 * r + c(0, 2 * by_time)) / (2 * total)

# Kaplan-Meier and Nelson-Aalen at some times.
model_free_keys <- function(d, times, type = "log-log") {
  at <- summary(survfit(Surv(time, failed) ~ 1, d, conf.type = type), times = times)
  do.call(c, lapply(seq_along(times), function(i) {
    keyed(
      paste0("km.reliability@", times[i]), c(limits(at$surv[i], c(at$lower[i], at$upper[i])), se = at$std.err[i]),
      paste0("na.cumulative_hazard@", times[i]), value(at$cumhaz[i], se = at$std.chaz[i])
    )
  }))
}

# Each system's failure times, its end, and the times that are free to fall anywhere before that end.
histories <- function(name) {
  rows <- read(name)
  lapply(split(rows, if (is.null(rows$unit)) 1 else rows$unit), function(own) {
    time <- if (is.null(own$time)) cumsum(own$interarrival) else own$time
    history(sort(time[if (is.null(own$status)) TRUE else own$status != "S"]), max(time), any(own$status == "S"))
  })
}
history <- function(times, end, by_time) list(times = times, end = end, free = if (by_time) times else head(times, -1))
over <- function(systems, f) sum(unlist(lapply(systems, f)))

trend_keys <- function(systems) {
  sided <- function(x, improving) {
    value(x, p = 2 * min(improving, 1 - improving), p_improving = improving, p_worsening = 1 - improving)
  }
  u <- over(systems, function(s) s$free - s$end / 2) / sqrt(over(systems, function(s) length(s$free) * s$end^2 / 12))
  v <- 2 * over(systems, function(s) log(s$end / s$free))
  m <- over(systems, function(s) length(s$free))
  list(trend.laplace = sided(u, pnorm(u)), trend.mil189 = sided(v, pchisq(v, 2 * m, lower.tail = FALSE)))
}

crow <- function(systems) {
  n <- over(systems, function(s) length(s$times))
  ends <- sapply(systems, function(s) s$end)
  score <- function(b) 1 / b + over(systems, function(s) log(s$times)) / n - weighted.mean(log(ends), ends^b)
  shape <- root(score, c(0.05, 10))
  list(shape = shape, scale = n / sum(ends^shape))
}
