# Models of growth, and fleets.

fleet_keys <- function(systems) {
  fit <- crow(systems)
  c(trend_keys(systems), list(crow.shape = value(fit$shape), crow.scale = value(fit$scale)))
}

# The mean cumulative function, with Lawless and Nadeau's error.
mean_count <- function(systems, age) {
  failures <- unlist(lapply(systems, function(s) s$times[s$times <= age]))
  at_risk <- function(times) vapply(times, function(t) over(systems, function(s) s$end >= t), 0)
  residuals <- sapply(systems, function(s) {
    sum(1 / at_risk(s$times[s$times <= age])) - sum(1 / at_risk(failures[failures <= s$end])^2)
  })
  value(sum(1 / at_risk(failures)), se = sqrt(sum(residuals^2)))
}

gaps <- read("published/ntds")$interarrival
n <- length(gaps)
i <- seq_len(n)
end <- sum(gaps)
ratio <- root(function(x) sum((n - 2 * i + 1) * x^(i - 1) * gaps), c(0.5, 1.5))
first_rate <- n / sum(ratio^(i - 1) * gaps)
faults <- root(function(x) sum(1 / (x - i + 1)) - n * end / sum((x - i + 1) * gaps), c(n, 100))
detection <- root(function(b) n / b - sum(cumsum(gaps)) - n * end / expm1(b * end), c(1e-4, 0.1))

periods <- read("published/mil_hdbk_189_grouped")
stop <- max(periods$upper)
slope <- function(t, b) ifelse(t == 0, 0, t^b * log(t))
grouped <- root(function(b) {
  with(periods, sum(count * ((slope(upper, b) - slope(lower, b)) / (upper^b - lower^b) - log(stop))))
}, c(0.1, 3))

seats <- histories("published/valve_seats")

list(
  case("Software growth models", "repairable published/ntds.csv --model all", rel = 1e-5, lapply(list(
    moranda.ratio = ratio, moranda.rate = first_rate, moranda.mttf = 1 / (first_rate * ratio^n),
    jelinski_moranda.faults = faults, jelinski_moranda.rate = n / sum((faults - i + 1) * gaps),
    goel_okumoto.rate = detection, goel_okumoto.total = -n / expm1(-detection * end)
  ), value)),
  case(
    "A fleet stopped by time", "repairable published/valve_seats.csv --at 377,586",
    c(keyed("mcf@377", mean_count(seats, 377), "mcf@586", mean_count(seats, 586)), fleet_keys(seats))
  ),
  case("A fleet stopped at failures", "repairable published/boeing_fleet.csv", fleet_keys(histories("published/boeing_fleet"))),
  case("Counts per period", "repairable published/mil_hdbk_189_grouped.csv", rel = 1e-5, list(
    crow.shape = value(grouped), crow.scale = value(sum(periods$count) / stop^grouped)
  )),
  case("Lewis-Robinson", "repairable published/ntds.csv", list(
    trend.lewis_robinson = value(trend_keys(histories("published/ntds"))$trend.laplace$value * mean(gaps) / sd(gaps))
  ))
)
