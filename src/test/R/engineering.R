# Systems, test planning and accelerated tests.

components <- function(...) paste0("--component '", names(c(...)), "=", c(...), "'", collapse = " ")
mean_life <- function(reliability) value(integrate(reliability, 0, Inf, rel.tol = 1e-11)$value)

nested <- function(t) exp(-0.001 * t) * (1 - pexp(t, 0.002) * pexp(t, 0.003))
vote <- function(t) pbinom(1, 3, pweibull(t, 2, 1000, lower.tail = FALSE), lower.tail = FALSE)
states <- expand.grid(a = 0:1, b = 0:1, c = 0:1, d = 0:1, e = 0:1)
bridged <- with(states, a & d | b & e | a & c & e | b & c & d)

fewest_units <- function(failures, reliability, confidence) {
  value(min(which(pbinom(failures, 1:1000, 1 - reliability) <= 1 - confidence)))
}

accelerated_case <- function(name, file, law, g, model, use) {
  d <- read(file)
  fit <- survreg(Surv(time, status %in% c("F", FALSE)) ~ g(stress), d, dist = model)
  case(name, sprintf("accelerated %s.csv --law %s --model %s --use %s", file, law, model, use), rel = 1e-5, lapply(keyed(
    "accelerated.intercept", coef(fit)[1], "accelerated.slope", coef(fit)[2], "accelerated.sigma", fit$scale,
    "accelerated.loglik", fit$loglik[2], "use.b@10", predict(fit, data.frame(stress = use), type = "quantile", p = 0.1)
  ), value))
}

list(
  case(
    "Series with a parallel pair",
    paste(
      "system 'series(a, parallel(b, c))' --at 100",
      components(a = "exponential(0.001)", b = "exponential(0.002)", c = "exponential(0.003)")
    ),
    keyed(
      "system.reliability@100", value(nested(100)), "system.mttf", mean_life(nested),
      "system.importance.b@100", value(exp(-0.1) * pexp(100, 0.003))
    )
  ),
  case(
    "Two out of three",
    paste(
      "system 'kofn(2, a, b, c)' --at 500",
      components(a = "weibull(2,1000)", b = "weibull(2,1000)", c = "weibull(2,1000)")
    ),
    keyed("system.reliability@500", value(vote(500)), "system.mttf", mean_life(vote))
  ),
  case(
    "A bridge",
    paste(
      "system 'parallel(series(a,d), series(b,e), series(a,c,e), series(b,c,d))' --at 1",
      components(a = 0.9, b = 0.9, c = 0.9, d = 0.9, e = 0.9)
    ),
    keyed("system.reliability@1", value(sum((0.9^rowSums(states) * 0.1^rowSums(1 - states))[bridged])))
  ),
  case("A component with no law", "system 'series(a, pump)' --at 1 --component 'a=0.9'", exit = 2, says = list("pump")),
  case(
    "Time to show an MTBF", "plan mtbf --target 1000 --failures 2 --confidence 0.9",
    list(plan.total_time = value(1000 * qchisq(0.9, 6) / 2))
  ),
  case(
    "Units to show a reliability", "plan reliability --target 0.9 --failures 1 --confidence 0.95",
    list(plan.units = fewest_units(1, 0.9, 0.95))
  ),
  case(
    "Units for a lengthened test", "plan reliability --target 0.95 --failures 0 --confidence 0.9 --shape 2 --lives 1.5",
    list(plan.units = fewest_units(0, 0.95^(1.5^2), 0.9))
  ),
  case("Duration of a type II test", "plan type2 --units 6 --failures 4 --rate 0.01", list(
    plan.expected_duration = value(sum(1 / 6:3) / 0.01), plan.time_saved = value(1 - sum(1 / 6:3) / sum(1 / 6:1))
  )),
  accelerated_case(
    "Arrhenius with lognormal lives", "published/class_b_motorettes", "arrhenius",
    function(celsius) 1 / ((celsius + 273.15) * 8.617333262e-5), "lognormal", 130
  ),
  accelerated_case("Inverse power with Weibull lives", "published/insulating_fluid", "power", log, "weibull", 20)
)
