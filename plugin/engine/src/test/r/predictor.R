# Makes the reference values for the Predictor's tests. From plugin/engine, after `mvn test`:
#   java -cp target/classes:target/test-classes org.sojourn.engine.cox.Cohorts target/cohorts
#   Rscript src/test/r/predictor.R target/cohorts > src/test/resources/org/sojourn/engine/predict/etm.txt
# Each line: start state, start time, state, time, Aalen-Johansen probability, Greenwood-type standard error.
suppressMessages(library(etm))
cat("# Made by src/test/r/predictor.R with", R.version.string, "and etm", format(packageVersion("etm")), "\n")

long <- read.csv(file.path(commandArgs(TRUE)[1], "cyclic.csv"))
long <- long[order(-long$status), ]
stays <- long[!duplicated(long[c("id", "entry")]), c("id", "from", "to", "entry", "exit", "status")]
stays$to[stays$status == 0] <- "censored"
states <- c("Well", "Ill", "Dead")
allowed <- matrix(c(FALSE, TRUE, TRUE, TRUE, FALSE, TRUE, FALSE, FALSE, FALSE), 3, byrow = TRUE)

for (start in c(0, 4)) {
  fit <- etm(stays[1:5], states, allowed, "censored", s = start)
  for (from in states[1:2]) for (to in states) for (time in c(5, 10, 20)) {
    pair <- paste(from, to)
    cat(from, start, to, time, sprintf("%.15g", c(trprob(fit, pair, time), sqrt(trcov(fit, pair, time)))), fill = TRUE)
  }
}
