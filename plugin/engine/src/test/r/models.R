# Makes the reference values for shared terms, weights, clusters, strata, periods and recurrent events. From
# plugin/engine, after `mvn test`:
#   java -cp target/classes:target/test-classes org.sojourn.engine.cox.Wards target/cohorts
#   Rscript src/test/r/models.R target/cohorts > src/test/resources/org/sojourn/engine/cox/models.txt
suppressMessages({ library(survival); library(splines) })
cat("# Made by src/test/r/models.R with", R.version.string, "and survival", format(packageVersion("survival")), "\n")

stays <- transform(read.csv(file.path(commandArgs(TRUE)[1], "wards.csv"), na.strings = ""), entry_time = entry)
rows <- function(origin, target) transform(stays[stays$from == origin, ], status = as.numeric(to %in% target))
say <- function(name, values) cat(name, ": ", paste(sprintf("%.15g", values), collapse = " "), "\n", sep = "")
exact <- coxph.control(eps = 1e-11, iter.max = 100, timefix = FALSE)
cox <- function(terms, data, ..., control = exact)
  do.call(coxph, list(reformulate(terms, quote(Surv(entry, exit, status))), data, ..., control = control, model = TRUE))
lrt <- function(small, large) unlist(anova(small, large)[2, 2:4])
wald <- function(fit, terms) {
  statistic <- drop(coef(fit)[terms] %*% solve(vcov(fit)[terms, terms], coef(fit)[terms]))
  c(statistic, length(terms), pchisq(statistic, length(terms), lower.tail = FALSE))
}
report <- function(name, fit, terms = seq_along(coef(fit))) {
  say(paste(name, "estimate"), coef(fit)[terms])
  say(paste(name, "std_error"), sqrt(diag(vcov(fit)))[terms])
  say(paste(name, "fit"), c(fit$loglik, concordance(fit, timefix = FALSE)$concordance))
}
split <- function(data, cuts) survSplit(Surv(entry, exit, status) ~ ., data, cut = cuts, episode = "period")
icu <- rows("Ward", "ICU")

for (ties in c("efron", "breslow")) {
  fit <- cox(c("x", "arm", "site"), icu, weights = icu$weight, cluster = icu$id, ties = ties)
  report(paste("weights", ties), fit)
  say(paste("weights", ties, "model_std_error"), sqrt(diag(fit$naive.var)))
}
say("weights cohort test", wald(fit, 4))
say("weights baseline", max(basehaz(fit, centered = FALSE)$hazard))
report("cluster", cox(c("x", "arm", "strata(site)"), icu, cluster = icu$unit))

report("log", cox(c("log(dose)", "x", "site"), icu))
product <- cox(c("x", "arm", "site", "x:arm"), icu)
report("product", product, c(1:3, 5:6, 4))
say("product test", lrt(cox(c("x", "arm", "site"), icu), product))
say("product ratios", exp(coef(product)[1] + c(0, coef(product)[5:6])))
report("strata", cox(c("x", "strata(site, arm)"), icu))

pieces <- split(icu, c(2, 5))
for (k in 1:3) pieces[[paste0("x", k)]] <- pieces$x * (pieces$period == k)
periods <- cox(c("x1", "x2", "x3", "arm", "site"), pieces, ties = "breslow")
report("periods", periods)
say("periods test", lrt(cox(c("x", "arm", "site"), pieces, ties = "breslow"), periods))
report("weighted periods", cox(c("x1", "x2", "x3", "arm", "site"), pieces, weights = pieces$weight, cluster = pieces$id))
X <- model.matrix(periods)
steps <- sapply(1:9, function(t) {
  risk <- exp(drop(X %*% coef(periods))) * (pieces$entry < t & pieces$exit >= t)
  events <- sum(pieces$status[pieces$exit == t])
  own <- c(t <= 2, t > 2 & t <= 5, t > 5, 0, 0, 0)
  hazard <- events / sum(risk) * exp(sum(own * coef(periods)))
  c(hazard, hazard^2 / events, hazard * (own - colSums(X * risk) / sum(risk)))
})
total <- rowSums(steps)
say("periods hazard", c(total[1], sqrt(total[2] + total[-(1:2)] %*% vcov(periods) %*% total[-(1:2)])))

deaths <- transform(rbind(rows("Ward", "Dead"), rows("ICU", "Dead")), icu = as.numeric(from == "ICU"), s1 = as.numeric(site == "s1"))
deaths <- transform(deaths, dose_ward = dose * (1 - icu), dose_icu = dose * icu, s1_ward = s1 * (1 - icu), s1_icu = s1 * icu)
own <- c("dose_ward", "s1_ward", "dose_icu", "s1_icu")
shared <- cox(c("x", own, "icu"), deaths)
report("shared", shared, c(1:3, 1, 4:6))
say("shared coefficients test", lrt(shared, cox(c("x", own, "icu", "x:icu"), deaths)))
times <- sort(deaths$exit[deaths$status == 1])
thirds <- split(deaths, times[1 + floor((length(times) - 1) * 1:2 / 3)])
say("shared baseline test", lrt(cox(c("x", own, "icu"), thirds), cox(c("x", own, "icu", "I(icu * (period == 2))", "I(icu * (period == 3))"), thirds)))
contrast <- c(0, -2, 0, 2, 0, 1)
say("shared ratio", exp(sum(contrast * coef(shared)) + c(0, -1, 1) * qnorm(0.975) * sqrt(drop(contrast %*% vcov(shared) %*% contrast))))
report("shared coefficient", cox(c("x", "dose_ward", "dose_icu", "strata(from, site)"), deaths), c(1, 2, 1, 3))
report("shared robust", cox(c("x", own, "icu"), deaths, weights = deaths$weight, cluster = deaths$unit), c(1:3, 1, 4:6))

# A prediction as a function of the rows' weights, from coxph's fit of all transitions stacked. Its derivatives in them
# give the robust error.
moves <- data.frame(from = c("Ward", "Ward", "Ward", "ICU", "ICU"), to = c("ICU", "Home", "Dead", "Ward", "Dead"), baseline = c(1, 2, 3, 4, 3))
stacked <- do.call(rbind, lapply(1:5, function(k) transform(rows(moves$from[k], moves$to[k]), move = k, baseline = moves$baseline[k])))
design <- function(move, x) cbind(outer(moves$baseline[move], 1:4, "==") * x, move == 5)
stacked$z <- design(stacked$move, stacked$x)
days <- 1:9
estimates <- function(weights) {
  fit <- cox(c("z", "strata(baseline)"), stacked, weights = weights, robust = FALSE, ties = "breslow")
  risk <- weights * exp(drop(stacked$z %*% coef(fit)))
  at_risk <- function(b, t) stacked$baseline == b & stacked$entry < t & stacked$exit >= t
  over <- function(f) outer(1:4, days, Vectorize(f))
  events <- over(function(b, t) sum((weights * stacked$status)[stacked$baseline == b & stacked$exit == t]))
  list(fit = fit, events = events, increments = events / over(function(b, t) sum(risk[at_risk(b, t)])))
}
probabilities <- function(beta, increments) {
  states <- c("Ward", "ICU", "Home", "Dead")
  p <- c(1, 0, 0, 0)
  for (t in days) {
    step <- matrix(0, 4, 4, dimnames = list(states, states))
    step[as.matrix(moves[1:2])] <- increments[moves$baseline, t] * exp(drop(design(1:5, 0.5) %*% beta))
    p <- p + drop(p %*% step) - p * rowSums(step)
  }
  p
}
predicted <- function(weights) with(estimates(weights), probabilities(coef(fit), increments))
say("joint probability", predicted(stacked$weight))
changes <- sapply(unique(stacked$unit), function(unit) {
  more <- 1e-4 * (stacked$unit == unit)
  (predicted(stacked$weight * (1 + more)) - predicted(stacked$weight * (1 - more))) / 2e-4
})
say("joint std_error", sqrt(rowSums(changes^2)))

observed <- function(weights) {
  states <- c("Ward", "ICU", "Home", "Dead")
  fit <- survfit(Surv(entry, exit, factor(ifelse(is.na(to), "", to), c("", states))) ~ site, cbind(stays, w = weights),
                 id = id, istate = factor(from, states), weights = w, timefix = FALSE, se.fit = FALSE)
  as.vector(t(summary(fit, times = c(3, 9))$pstate))
}
say("weighted observed probability", observed(stays$weight))
changes <- sapply(unique(stays$id), function(id) {
  more <- 1e-4 * (stays$id == id)
  (observed(stays$weight * (1 + more)) - observed(stays$weight * (1 - more))) / 2e-4
})
say("weighted observed std_error", sqrt(rowSums(changes^2)))

# The robust score test of x times time, from coxph's own score residuals on rows split at every day.
daily <- transform(split(icu, 1:30), xt = x * exit)
null <- cox(c("x", "site"), icu, weights = icu$weight)
start <- cox(c("x", "site", "xt"), daily, weights = daily$weight, robust = FALSE, init = c(coef(null), 0),
             control = coxph.control(iter.max = 0, timefix = FALSE))
changes <- rowsum(residuals(start, "dfbeta", weighted = TRUE)[, 3], daily$id)
say("robust schoenfeld", sum(changes)^2 / sum(changes^2))
say("robust linearity", wald(cox(c("x", "site", "ns(x, 3)"), icu, weights = icu$weight, cluster = icu$id), 3:4)[1])

stays <- read.csv(file.path(commandArgs(TRUE)[1], "infections.csv"), na.strings = "")
again <- rows("Well", "Well")
report("recurrent", cox("x", again, cluster = again$id))
report("gap times", cox("x", transform(again, exit = exit - entry, entry = 0), cluster = again$id))
