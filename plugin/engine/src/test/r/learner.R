# Makes the reference values for the Learner's and the Markov test's tests. From plugin/engine, after `mvn test`:
#   java -cp target/classes:target/test-classes org.sojourn.engine.cox.Cohorts target/cohorts
#   Rscript src/test/r/learner.R target/cohorts > src/test/resources/org/sojourn/engine/cox/learner.txt
suppressMessages({ library(survival); library(splines) })
cat("# Made by src/test/r/learner.R with", R.version.string, "and survival", format(packageVersion("survival")), "\n")

cohort <- function(name)
  transform(read.csv(file.path(commandArgs(TRUE)[1], paste0(name, ".csv")), na.strings = ""), entry_time = entry)
rows <- function(data, from, to) data[data$from == from & data$to == to, ]
say <- function(name, values) cat(name, ": ", paste(sprintf("%.15g", values), collapse = " "), "\n", sep = "")
exact <- coxph.control(eps = 1e-11, iter.max = 100, timefix = FALSE)
cox <- function(terms, data, ..., control = exact)
  coxph(reformulate(terms, quote(Surv(entry, exit, status))), data, ..., control = control, model = TRUE)
lrt <- function(small, large) unlist(anova(small, large)[2, 2:4])
report <- function(name, fit) {
  say(paste(name, "estimate"), coef(fit))
  say(paste(name, "std_error"), sqrt(diag(vcov(fit))))
  say(paste(name, "fit"), c(fit$loglik, AIC(fit), concordance(fit, timefix = FALSE)$concordance))
}

hospital <- transform(cohort("hospital"), wave = factor(wave))
nimv <- rows(hospital, "SP", "NIMV")
main <- c("sex", "age", "safi")
m1 <- cox(c(main, "entry_time", "wave", "wave:safi"), nimv)
report("M1", m1)
say("M1 interval", exp(confint(m1, level = 0.9)))
say("M1 p_value", summary(m1)$coefficients[, 5])
say("M1 entry time test", lrt(cox(c(main, "wave", "wave:safi"), nimv), m1))
say("M1 interaction test", lrt(cox(c(main, "entry_time", "wave"), nimv), m1))
say("M1 cohort test", lrt(cox(c(main, "entry_time"), nimv), m1))

for (g in 1:3) nimv[[paste0("safi", g)]] <- nimv$safi * (nimv$wave == g)
by_wave <- c("sex", "age", "entry_time", paste0("safi", 1:3), "strata(wave)")
m2 <- cox(by_wave, nimv, ties = "breslow")
report("M2", m2)
say("M2 interaction test", lrt(cox(c(main, "entry_time", "strata(wave)"), nimv, ties = "breslow"), m2))
baseline <- basehaz(m2, centered = FALSE)
say("M2 baseline", tapply(baseline$hazard, baseline$strata, max))

reset <- transform(nimv, exit = exit - entry, entry = 0)
report("reset", cox(c(main, "entry_time", "wave"), reset))

mgus <- transform(cohort("mgus2"), decade = factor(decade))
death <- rows(mgus, "MGUS", "Death")
death <- death[!is.na(death$hgb), ]
curved <- cox(c("ns(age, 3)", "sex", "hgb", "I(hgb^2)", "decade"), death)
say("curved log_likelihood", curved$loglik[2])
say("curved age test", lrt(cox(c("age", "sex", "hgb", "I(hgb^2)", "decade"), death), curved))
say("curved hgb test", lrt(cox(c("ns(age, 3)", "sex", "hgb", "decade"), death), curved))
ages <- transform(death[rep(1, 6), ], age = c(70, 10, 45, 62, 88, 110))
shape <- predict(curved, ages)
say("curved age shape", shape[-1] - shape[1])
late <- rows(mgus, "PCM", "Death")
say("entry spline test", lrt(cox(c("age", "entry_time"), late), cox(c("age", "ns(entry_time, 4)"), late)))

cyclic <- cohort("cyclic")
relapse <- rows(cyclic, "Well", "Ill")
for (ties in c("efron", "breslow"))
  report(paste("robust", ties), cox(c("x", "arm", "entry_time", "strata(site)", "cluster(id)"), relapse, ties = ties))
report("robust mgus2", cox(c("age", "sex", "hgb", "decade", "cluster(id)"), death))

# Firth's estimate, as the root of the penalised likelihood's slope, with coxph's own likelihood and information.
separated <- data.frame(entry = 0, exit = c(1, 2, 2, 4, 5, 6, 7, 8), status = c(1, 1, 1, 1, 1, 0, 1, 1),
                        x = c(1, 1, 1, 0, 0, 0, 0, 0))
penalised <- function(beta) {
  fit <- cox("x", separated, init = beta, control = coxph.control(iter.max = 0))
  fit$loglik[2] - log(fit$var[1]) / 2
}
say("Firth estimate", uniroot(function(b) penalised(b + 1e-4) - penalised(b - 1e-4), c(0, 8), tol = 1e-12)$root)

# The Markov trace is the score test of "in state j at s" from s onward, at the null model's coefficients.
trace <- function(all, data, terms, s, states) {
  null <- cox(terms, data, ties = "breslow")
  then <- all[all$entry < s & all$exit >= s, ]
  before <- transform(data[data$entry < s, ], status = status * (exit <= s), exit = pmin(exit, s), was = "")
  after <- transform(data[data$exit > s, ], entry = pmax(entry, s))
  after$was <- then$from[match(after$id, then$id)]
  split <- rbind(before, after)
  score <- function(members) {
    split$member <- sapply(members, function(j) as.numeric(split$was == j))
    cox(c("member", terms), split, ties = "breslow", init = c(rep(0, length(members)), coef(null)),
        control = coxph.control(iter.max = 0, timefix = FALSE))
  }
  z <- sapply(states, function(j) { fit <- score(j); sign(sum(residuals(fit) * (split$was == j))) * sqrt(fit$score) })
  c(z, score(states[-1])$score)
}
imv <- rows(hospital, "NIMV", "IMV")
say("Markov M1", sapply(c(2, 4), trace, all = hospital, data = imv, terms = c(main, "wave"), states = c("NSP", "SP", "NIMV")))
say("Markov M2", sapply(c(3, 6.5, 10), trace, all = cyclic, data = relapse, terms = c("x", "arm", "strata(site)"),
                        states = c("Well", "Ill")))
