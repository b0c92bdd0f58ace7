triangle <- read.csv("src/test/resources/data/simulated/warranty_simulated.csv")
returned <- as.matrix(triangle[, -(1:2)])
seen <- which(!is.na(returned), arr.ind = TRUE)
seen <- seen[returned[seen] > 0, ]
age <- seen[, "col"] - seen[, "row"] + 1
elapsed <- rev(seq_len(nrow(triangle)))
out <- triangle$Shipped - rowSums(returned, na.rm = TRUE)

warranty <- function(width, cover = Inf, future = numeric()) {
  lower <- c(age - width, elapsed)
  fit <- survreg(
    Surv(ifelse(lower == 0, NA, lower), c(age, rep(NA, length(out))), type = "interval2") ~ 1,
    weights = c(returned[seen], out), control = survreg.control(rel.tolerance = 1e-13, maxiter = 200)
  )
  alive <- function(t) pweibull(pmin(t, cover), 1 / fit$scale, exp(coef(fit)), lower.tail = FALSE)
  now <- c(elapsed, -seq_along(future))
  ahead <- function(k) sum(c(out, future) * (alive(now + k - 1) - alive(now + k)) / alive(now))
  keyed(
    "weibull.shape", value(1 / fit$scale), "weibull.loglik", value(fit$loglik[1]),
    "weibull.returns@1", value(ahead(1)), "weibull.returns@3", value(ahead(3)),
    "weibull.returns", value(sum(sapply(1:3, ahead)))
  )
}

machines <- split(read("simulated/compressors_simulated"), ~unit)
kijima <- function(name, after) {
  loglik <- function(p) {
    sum(sapply(machines, function(rows) {
      gaps <- diff(c(0, rows$time))
      v <- head(Reduce(function(v, x) after(v, x, plogis(p[3])), gaps, 0, accumulate = TRUE), -1) / exp(p[2])
      end <- v + gaps / exp(p[2])
      sum((rows$status == "F") * (p[1] - p[2] + (exp(p[1]) - 1) * log(end)) - end^exp(p[1]) + v^exp(p[1]))
    }))
  }
  best <- list(par = c(1, 7, -1))
  for (again in 1:3) best <- optim(best$par, loglik, control = list(fnscale = -1, reltol = 1e-15, maxit = 5000))
  setNames(
    lapply(c(exp(best$par[1:2]), plogis(best$par[3]), best$value), value),
    paste0(name, c(".shape", ".scale", ".q", ".loglik"))
  )
}

overload <- integrate(function(x) dlnorm(x, 5.3, 0.18) * pweibull(x, 14, 420), 50, 900, rel.tol = 1e-12)$value

list(
  case("Warranty returns", "warranty simulated/warranty_simulated.csv --periods 3 --only fit", warranty(1)),
  case("Returns at exact ages", "warranty simulated/warranty_simulated.csv --periods 3 --ages exact --only fit", warranty(0)),
  case(
    "A cover, and shipments to come",
    "warranty simulated/warranty_simulated.csv --periods 3 --warranty 8.5 --future 1300,900 --only fit",
    warranty(1, 8.5, c(1300, 900))
  ),
  case("Imperfect repair", "repairable simulated/compressors_simulated.csv --model kijima1,kijima2", rel = 1e-5, c(
    kijima("kijima1", function(v, x, q) v + q * x), kijima("kijima2", function(v, x, q) q * (v + x))
  )),
  case(
    "Stress against strength", "interference --stress lognormal(5.3,0.18) --strength weibull(14,420)",
    list(interference.failure = value(overload))
  )
)
