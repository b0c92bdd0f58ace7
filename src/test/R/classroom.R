# Prints the figures that the tests of the working quote. Run it alone: Rscript src/test/R/classroom.R
options(digits = 9)

# Boeing 7907 stopped at 100 h: the lower r* limit of the Weibull shape, from analytic scores.
t <- c(15, 29, 33, 41, 100, 100)
d <- c(1, 1, 1, 1, 0, 0)
rows <- function(b, e) d * (log(b) - b * log(e) + (b - 1) * log(t)) - (t / e)^b
best_scale <- function(b) (sum(t^b) / 4)^(1 / b)
scores <- function(b, e) cbind(d / b + (d - (t / e)^b) * log(t / e), b / e * ((t / e)^b - d))
information <- function(b, e) {
  z <- (t / e)^b
  across <- sum(d - z * (1 + b * log(t / e))) / e
  matrix(c(4 / b^2 + sum(z * log(t / e)^2), across, across, b / e^2 * sum((b + 1) * z - d)), 2)
}
shape <- uniroot(function(b) sum(scores(b, best_scale(b))[, 1]), c(0.1, 9), tol = 1e-13)$root
scale <- best_scale(shape)
roots <- function(b) {
  fall <- rows(shape, scale) - rows(b, best_scale(b))
  w <- sign(shape - b) * sqrt(2 * sum(fall))
  mixed <- t(scores(shape, scale)) %*% cbind(fall, scores(b, best_scale(b))[, 2])
  q <- det(mixed) / det(crossprod(scores(shape, scale))) *
    sqrt(det(information(shape, scale)) / information(b, best_scale(b))[2, 2])
  c(w = w, q = q, modified = w + log(q / w) / w)
}
lower <- uniroot(function(b) roots(b)["modified"] - qnorm(0.975), c(0.05, 0.7 * shape), tol = 1e-12)$root
print(c(shape = shape, lower = lower, roots(lower), error = sqrt(solve(information(shape, scale))[1, 1])))

# The complete sample: the exponential plots, the Weibull moments, and the test of a uniform law.
x <- sort(c(194, 15, 41, 29, 33, 181))
height <- log(1 - 1:5 / 6)
print(c(spacings = cor(sort(6:1 * diff(c(0, x)))[1:5], height), mttf = -1 / coef(lm(height ~ x[1:5]))[[2]]))
ratio <- mean(x^2) / mean(x)^2
b <- uniroot(function(b) gamma(1 + 2 / b) / gamma(1 + 1 / b)^2 - ratio, c(0.3, 9), tol = 1e-12)$root
print(c(shape = b, scale = mean(x) / gamma(1 + 1 / b)))
print(ks.test(x, "punif", 0, 200)[c("statistic", "p.value")])

# Stopped at the fourth failure, with T = 200: the wait for the last two.
waited <- function(w) 1 - 2 * (1 + w / 200)^-4 + (1 + 2 * w / 200)^-4
print(sapply(c(0.025, 0.975), function(p) uniroot(function(w) waited(w) - p, c(0, 1e4), tol = 1e-10)$root))
