# Makes the reference values for shrunken cohort effects. From plugin/engine, after `mvn test`:
#   java -cp target/classes:target/test-classes org.sojourn.engine.cox.Wards target/cohorts
#   Rscript src/test/r/shrunken.R target/cohorts > src/test/resources/org/sojourn/engine/cox/shrunken.txt
suppressMessages(library(survival))
cat("# Made by src/test/r/shrunken.R with", R.version.string, "and survival", format(packageVersion("survival")), "\n")

stays <- read.csv(file.path(commandArgs(TRUE)[1], "wards.csv"), na.strings = "")
stays <- transform(stays[stays$from == "Ward", ], unit = factor(as.integer(sub("u", "", unit))))
say <- function(name, values) cat(name, ": ", paste(sprintf("%.15g", values), collapse = " "), "\n", sep = "")
fit <- function(target, ties, theta) {
  coxph(Surv(entry, exit, to %in% target) ~ x + frailty(unit, distribution = "gaussian", theta = theta, sparse = FALSE),
        stays, ties = ties, control = coxph.control(eps = 1e-11, iter.max = 100, timefix = FALSE))
}
for (ties in c("efron", "breslow")) {
  death <- fit("Dead", ties, 0.3)
  say(paste("shrunken", ties, "estimate"), coef(death))
  say(paste("shrunken", ties, "std_error"), sqrt(diag(death$var)))
}

# The variance at which the restricted likelihood times s exp(-2 s) stops rising, with R's fit at each variance.
slope <- function(s) {
  worse <- fit("ICU", "efron", s^2)
  sum((coef(worse)[-1]^2 + diag(worse$var)[-1]) / s^2 - 1) + 1 - 2 * s
}
say("shrunken variance", uniroot(slope, c(0.02, 2), tol = 1e-9)$root^2)
