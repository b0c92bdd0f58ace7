# Laws in two parts and the generalised gamma law, by optim on R's own densities, from many random starts.

# A family gives R(t) and f(t) at some parameters, their names, and the map from free coordinates to them.
alive <- function(t, p) pweibull(t, p[1], p[2], lower.tail = FALSE)
dense <- function(t, p) dweibull(t, p[1], p[2])
with_share <- function(x) c(plogis(x[1]), exp(x[-1]))
gamma_point <- function(t, p) exp(p[3] * (log(t) - p[1]) / p[2]) / p[3]^2
families <- list(
  defective = list(
    names = c("fraction", "shape", "scale"), from = with_share, start = function(y) c(rnorm(2), y[1]), order = identity,
    R = function(t, p) ifelse(is.finite(t), 1 - p[1] + p[1] * alive(t, p[2:3]), 0), f = function(t, p) p[1] * dense(t, p[2:3])
  ),
  mixture = list(
    names = c("weight", "shape1", "scale1", "shape2", "scale2"), from = with_share,
    start = function(y) c(rnorm(1), runif(1), min(y), runif(1), max(y)),
    order = function(x) if (x[3] < x[5]) x else c(-x[1], x[c(4, 5, 2, 3)]),
    R = function(t, p) p[1] * alive(t, p[2:3]) + (1 - p[1]) * alive(t, p[4:5]),
    f = function(t, p) p[1] * dense(t, p[2:3]) + (1 - p[1]) * dense(t, p[4:5])
  ),
  competing = list(
    names = c("shape1", "scale1", "shape2", "scale2"), from = exp, start = function(y) c(-runif(1), max(y) + 1, 1, max(y)),
    order = function(x) if (x[1] < x[3]) x else x[c(3, 4, 1, 2)],
    R = function(t, p) alive(t, p[1:2]) * alive(t, p[3:4]),
    f = function(t, p) dense(t, p[1:2]) * alive(t, p[3:4]) + dense(t, p[3:4]) * alive(t, p[1:2])
  ),
  gengamma = list(
    names = c("mu", "sigma", "q"), from = function(x) c(x[1], exp(x[2]), x[3]), start = function(y) c(y[1], 0, rnorm(1)),
    order = identity,
    R = function(t, p) pgamma(gamma_point(t, p), 1 / p[3]^2, lower.tail = p[3] < 0),
    f = function(t, p) dgamma(gamma_point(t, p), 1 / p[3]^2) * gamma_point(t, p) * abs(p[3]) / (p[2] * t)
  )
)

spans <- function(file) {
  d <- read(file)
  if (is.null(d$lower)) {
    d <- read_lives(file)
    d <- data.frame(lower = d$time, upper = ifelse(d$failed, d$time, Inf), count = 1)
  }
  d$upper[is.na(d$upper)] <- Inf
  if (is.null(d$entry)) d$entry <- 0
  d
}
height <- function(family, d) function(x) suppressWarnings({
  p <- family$from(x)
  seen <- ifelse(d$lower == d$upper, family$f(d$lower, p), family$R(d$lower, p) - family$R(d$upper, p))
  total <- sum(d$count * log(seen / family$R(d$entry, p)))
  if (is.finite(total)) total else -1e10
})
climb <- function(f, x) {
  for (again in 1:3) x <- optim(x, f, control = list(fnscale = -1, reltol = 1e-15, maxit = 5000))$par
  x
}

# The estimates, B10, and the likelihood-ratio limits of the first parameter.
fitted_case <- function(name, file, model, profiled = TRUE) {
  family <- families[[model]]
  d <- spans(file)
  f <- height(family, d)
  set.seed(1)
  peaks <- replicate(12, climb(f, family$start(sample(log(d$upper[is.finite(d$upper)]), 2))), simplify = FALSE)
  x <- family$order(peaks[[which.max(sapply(peaks, f))]])
  p <- family$from(x)
  above <- function(u) f(c(u, climb(function(rest) f(c(u, rest)), x[-1]))) - f(x) + qchisq(0.95, 1) / 2
  reach <- 2.2 * sqrt(solve(-optimHess(x, f))[1, 1])
  ends <- if (profiled) sapply(c(-1, 1), function(side) family$from(c(root(above, sort(x[1] + c(0, side * reach)), extendInt = if (side < 0) "upX" else "downX"), x[-1]))[1])
  b10 <- exp(root(function(u) family$R(exp(u), p) - 0.9, c(-5, 12)))
  expected <- c(list(if (profiled) limits(p[1], ends) else value(p[1])), lapply(c(p[-1], f(x), b10), value))
  case(
    name, sprintf("life %s.csv --model %s --only fit --intervals likelihood", file, model),
    setNames(expected, paste0(model, ".", c(family$names, "loglik", "b@10"))), 1e-4
  )
}

list(
  fitted_case("Defective fraction, with every kind of row", "small/defective_every_row", "defective"),
  fitted_case("Mixture, complete", "misleading/two_populations", "mixture"),
  fitted_case("Mixture, with every kind of row", "small/two_kinds_every_row", "mixture"),
  fitted_case("Competing modes, complete", "misleading/two_populations", "competing"),
  fitted_case("Competing modes, with every kind of row", "small/two_kinds_every_row", "competing"),
  fitted_case("Generalised gamma, complete", "published/boeing_7909", "gengamma", profiled = FALSE),
  fitted_case("Generalised gamma, inspected", "published/cracks", "gengamma", profiled = FALSE),
  case("Two populations are noticed", "life misleading/two_populations.csv", note = "looks_mixed")
)
