# Several stresses, labels, steps of stress and degradation. The simulated tables are those of sample-data, which the
# cases reach from the folders of test data.
samples <- "small/../../../../../sample-data/"
sample_table <- function(name) read.csv(sprintf("sample-data/%s.csv", name), check.names = FALSE)
inverse_kt <- function(celsius) 1 / ((celsius + 273.15) * 8.617333262e-5)
exactly <- survreg.control(rel.tolerance = 1e-13, maxiter = 200)

# The likelihood ratio of two nested fits, with the p-value of the F test that it would be for normal lives.
effect_test <- function(with, without, failures, dropped, fitted) {
  statistic <- 2 * (with - without)
  ratio <- (failures - fitted) / dropped * expm1(statistic / failures)
  value(statistic, p = pf(ratio, dropped, failures - fitted, lower.tail = FALSE))
}

capacitors <- function() {
  rows <- read("published/glass_capacitors")
  lives <- Surv(rows$time, rows$status == "F")
  heat <- inverse_kt(rows$temperature)
  volts <- log(rows$voltage)
  fit <- survreg(lives ~ volts + heat, control = exactly)
  top <- fit$loglik[2]
  b <- coef(fit)
  fallen <- function(slope) 2 * (top - survreg(lives ~ heat + offset(slope * volts))$loglik[2]) - qchisq(0.95, 1)
  ends <- c(root(fallen, b[2] + c(-2, 0)), root(fallen, b[2] + c(0, 2)))
  cells <- survreg(lives ~ interaction(heat, volts), control = exactly)$loglik[2]
  case(
    "Two stresses, in the order given",
    paste(
      "accelerated published/glass_capacitors.csv --column stress=voltage --column stress=temperature",
      "--law power,arrhenius --use 150,160 --intervals likelihood"
    ),
    keyed(
      "accelerated.intercept", value(b[1]), "accelerated.slope1", limits(b[2], ends), "accelerated.slope2", value(b[3]),
      "accelerated.sigma", value(fit$scale), "accelerated.loglik", value(top),
      "accelerated.effect1", limits((350 / 200)^b[2], (350 / 200)^ends),
      "accelerated.factor@300,180", value(exp(b[2] * log(150 / 300) + b[3] * (inverse_kt(160) - inverse_kt(180)))),
      "accelerated.test.effect2", effect_test(top, survreg(lives ~ volts, control = exactly)$loglik[2], 32, 1, 3),
      "accelerated.test.stress_law", effect_test(cells, top, 32, 5, 8),
      "use.b@10", value(predict(fit, data.frame(volts = log(150), heat = inverse_kt(160)), type = "quantile", p = 0.1))
    ),
    rel = 1e-5, note = "extrapolation"
  )
}

modules <- function() {
  rows <- sample_table("modules_simulated")
  lives <- Surv(rows$hours, rows$status == "F")
  heat <- inverse_kt(rows[[3]])
  damp <- 1 / rows[[4]]
  arden <- as.numeric(rows$supplier == "Arden")
  fit <- survreg(lives ~ heat + damp + arden, dist = "lognormal", control = exactly)
  without <- survreg(lives ~ heat + damp, dist = "lognormal", control = exactly)
  b10 <- predict(fit, data.frame(heat = inverse_kt(40), damp = 1 / 50, arden = 0:1), type = "quantile", p = 0.1)
  case(
    "Two stresses and a supplier",
    paste0(
      "accelerated ", samples, "modules_simulated.csv --model lognormal --law arrhenius,reciprocal --use 40,50",
      " --covariates supplier --reference brunel"
    ),
    keyed(
      "accelerated.slope1", value(coef(fit)[2]), "accelerated.slope2", value(coef(fit)[3]),
      "accelerated.effect@supplier=Arden", value(exp(coef(fit)[4])),
      "accelerated.test.effect@supplier", effect_test(fit$loglik[2], without$loglik[2], sum(lives[, 2]), 1, 4),
      "use.b@10", value(b10[1]), "supplier=Arden/use.b@10", value(b10[2])
    ),
    rel = 1e-5
  )
}

# At a given slope, the exposures are a plain sample, whose density gains the rate of ageing as a factor.
steps <- function() {
  rows <- sample_table("cable_steps_simulated")
  failed <- rows$status == "F"
  starts <- c(0, 200, 300, 400, 500)
  g <- log(c(20, 24, 28, 32, 36) / 20)
  spent <- pmax(0, outer(rows$hours, c(starts[-1], Inf), pmin) - rep(starts, each = nrow(rows)))
  dim(spent) <- c(nrow(rows), length(starts))
  at <- function(slope) survreg(Surv(drop(spent %*% exp(-slope * g)), failed) ~ 1, control = exactly)
  last <- findInterval(rows$hours, starts, left.open = TRUE)
  height <- function(slope) at(slope)$loglik[1] - slope * sum(g[last[failed]])
  best <- optimize(height, c(-12, 0), maximum = TRUE, tol = 1e-10)
  fallen <- function(slope) 2 * (best$objective - height(slope)) - qchisq(0.95, 1)
  fit <- at(best$maximum)
  case(
    "Steps of stress",
    paste0(
      "accelerated ", samples, "cable_steps_simulated.csv --law power --use 20 --intervals likelihood",
      " --steps 0:20,200:24,300:28,400:32,500:36"
    ),
    keyed(
      "accelerated.slope", limits(best$maximum, c(root(fallen, c(-25, best$maximum)), root(fallen, c(best$maximum, 2)))),
      "accelerated.sigma", value(fit$scale), "accelerated.loglik", value(best$objective),
      "use.b@10", value(predict(fit, type = "quantile", p = 0.1)[1])
    ),
    rel = 1e-5
  )
}

# A limit of a crossing is where the line's confidence band meets the threshold.
pads <- function(path, across, back, up, threshold) {
  rows <- sample_table("brake_pads_simulated")
  rows <- data.frame(unit = rows$unit, x = across(rows$km), y = up(rows[[3]]))
  lines <- lapply(split(rows[is.finite(rows$x), ], ~unit), function(own) lm(y ~ x, own))
  crossings <- sapply(lines, function(line) (up(threshold) - coef(line)[[1]]) / coef(line)[[2]])
  ends <- sapply(2:3, function(side) {
    band <- function(x) predict(lines$P06, data.frame(x = x), interval = "confidence")[side] - up(threshold)
    root(band, crossings[["P06"]] * c(0.99, 1.01), extendInt = "downX")
  })
  fit <- survreg(Surv(back(crossings)) ~ 1, control = exactly)
  case(
    paste("Degradation along", path, "paths"),
    sprintf("degradation %sbrake_pads_simulated.csv --path %s --threshold %s --only fit", samples, path, threshold),
    keyed(
      "P06/crossing", limits(back(crossings[["P06"]]), back(ends)), "P12/crossing", value(back(crossings[["P12"]])),
      "weibull.shape", value(1 / fit$scale), "weibull.scale", value(exp(coef(fit)))
    )
  )
}

list(
  capacitors(), modules(), steps(),
  pads("linear", identity, identity, identity, 3),
  pads("exponential", identity, identity, log, 3),
  pads("power", log, exp, log, 5)
)
