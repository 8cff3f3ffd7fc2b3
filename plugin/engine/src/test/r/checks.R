# Makes the reference values for the tests of hazard ratios, diagnostics and validation. From plugin/engine, after `mvn test`:
#   java -cp target/classes:target/test-classes org.sojourn.engine.cox.Cohorts target/cohorts
#   Rscript src/test/r/checks.R target/cohorts > src/test/resources/org/sojourn/engine/cox/checks.txt
suppressMessages({ library(survival); library(splines); library(mets); library(etm) })
packages <- c("survival", "mets", "etm")
cat("# Made by src/test/r/checks.R with ", R.version.string, ", ",
    paste(packages, sapply(packages, function(p) format(packageVersion(p))), collapse = ", "), "\n", sep = "")
set.seed(1)

cohort <- function(name)
  transform(read.csv(file.path(commandArgs(TRUE)[1], paste0(name, ".csv")), na.strings = ""), entry_time = entry)
rows <- function(data, from, to) data[data$from == from & data$to == to, ]
say <- function(name, values) cat(name, ": ", paste(sprintf("%.15g", values), collapse = " "), "\n", sep = "")
cox <- function(terms, data, ...)
  coxph(reformulate(terms, quote(Surv(entry, exit, status))), data, ..., model = TRUE, x = TRUE,
        control = coxph.control(eps = 1e-11, iter.max = 100, timefix = FALSE))

hospital <- transform(cohort("hospital"), wave = factor(wave))
mgus <- transform(cohort("mgus2"), decade = factor(decade))
nimv <- rows(hospital, "SP", "NIMV")
nimv$by_wave <- sapply(1:3, function(g) nimv$safi * (nimv$wave == g))
death <- rows(mgus, "MGUS", "Death")
death <- death[!is.na(death$hgb), ]
m1 <- cox(c("sex", "age", "safi", "entry_time", "wave", "wave:safi"), nimv)
m2 <- cox(c("sex", "age", "entry_time", "by_wave", "strata(wave)"), nimv, ties = "breslow")

# Hazard ratios: a ratio and its 95% bounds from two rows of a design.
ratio <- function(fit, a, b) {
  d <- drop(model.matrix(fit, data = a) - model.matrix(fit, data = b))
  exp(sum(d * coef(fit)) + c(0, -1, 1) * qnorm(0.975) * sqrt(drop(d %*% vcov(fit) %*% d)))
}
patient <- function(wave = 1, safi = 400, age = 60, sex = "Female", entry_time = 0) {
  one <- data.frame(wave = factor(wave, 1:3), safi, age, sex, entry_time, entry = 0, exit = 1, status = 0)
  one$by_wave <- t(safi * (1:3 == wave))
  one
}
say("ratio age", ratio(m1, patient(age = 65), patient()))
say("ratio sex", ratio(m1, patient(sex = "Male"), patient()))
say("ratio time in state", ratio(m1, patient(), patient(entry_time = 1)))
say("ratio M1 safi", sapply(1:3, function(g) ratio(m1, patient(g, 425), patient(g))))
say("ratio M2 safi", sapply(1:3, function(g) ratio(m2, patient(g, 425), patient(g))))
say("ratio waves", sapply(2:3, function(g) ratio(m1, patient(g), patient(1))))
say("ratio wave 3 at the ends", sapply(range(hospital$safi), function(z) ratio(m1, patient(3, z), patient(1, z))))
curved <- cox(c("ns(age, 3)", "sex", "hgb", "decade"), death)
say("ratio spline", ratio(curved, transform(death[1, ], age = 65), transform(death[1, ], age = 60)))
last <- max(nimv$exit[nimv$status == 1])
for (g in 1:3) {
  curve <- survfit(m2, patient(g), ctype = 1)
  steps <- findInterval(last * c(21, 47) / 100, curve$time)
  say(paste("cumulative hazard", g), c(curve$cumhaz[steps], curve$std.err[steps]))
}

# The Schoenfeld test: statistics, then degrees of freedom, then p-values.
for (transform in c("km", "rank", "identity", "log"))
  say(paste("zph M1", transform), cox.zph(m1, transform)$table)
say("zph M2", cox.zph(m2)$table)
say("zph mgus2", cox.zph(curved)$table)
say("zph reset", cox.zph(cox(c("sex", "age", "wave"), transform(nimv, exit = exit - entry, entry = 0)))$table)
late <- cohort("late")
tied <- cox(c("x", "arm", "entry_time", "strata(site)"), rows(late, "Well", "Ill"))
say("zph late", cox.zph(tied)$table)

# Log-linearity.
lrt <- function(small, large) unlist(anova(small, large)[2, 2:4])
straight <- cox(c("age", "sex", "hgb", "decade"), death)
say("linearity age", lrt(straight, curved))
say("linearity hgb", lrt(curved, cox(c("ns(age, 3)", "sex", "ns(hgb, 3)", "decade"), death)))
say("linearity safi", lrt(m1, cox(c("sex", "age", "safi", "entry_time", "wave", "wave:safi", "ns(safi, 3)"), nimv)))
pcm <- rows(mgus, "PCM", "Death")
say("linearity entry", lrt(cox(c("age", "entry_time"), pcm), cox(c("age", "ns(entry_time, 4)"), pcm)))
at <- function(age) { one <- death[1, ]; one$age <- age; one }
say("shape age", sapply(quantile(death$age, c(0.01, 0.99)), function(age)
  log(c(ratio(curved, at(age), at(median(death$age))), ratio(straight, at(age), at(median(death$age)))[1]))))

# The supremum test without ties, by mets, whose statistic is not standardised.
relapse <- rows(cohort("untied"), "Well", "Ill")
for (approach in c("M1", "M2")) {
  terms <- c("x", "arm", "entry_time", if (approach == "M1") "site" else "strata(site)")
  fit <- phreg(reformulate(terms, quote(Surv(entry, exit, status))), relapse)
  test <- gof(fit, n.sim = 50000, robust = FALSE)$res
  say(paste("supremum", approach), test[, 1] * sqrt(diag(vcov(cox(terms, relapse)))))
  say(paste("supremum", approach, "p_value"), test[, 2])
}
# With ties, strata and late entry, from survival's residuals and information, with one multiplier per event.
residuals <- residuals(tied, "schoenfeld")
times <- as.numeric(rownames(residuals))
detail <- coxph.detail(tied)
scale <- sqrt(diag(vcov(tied)))
observed <- apply(abs(apply(rowsum(residuals, times), 2, cumsum)), 2, max)
shares <- lapply(sort(unique(times)), function(t) rowSums(detail$imat[, , detail$time <= t, drop = FALSE], dims = 2) %*% vcov(tied))
shares <- do.call(rbind, shares)
simulated <- replicate(20000, {
  walk <- apply(rowsum(residuals * rnorm(length(times)), times), 2, cumsum)
  apply(abs(t(walk) - drop(shares %*% walk[nrow(walk), ])), 1, max)
})
say("supremum tied", observed * scale)
say("supremum tied p_value", rowMeans(simulated >= observed))

# Aalen-Johansen: probabilities by survival, and with Greenwood's variance by etm.
stays <- function(data) {
  moved <- data[data$status == 1, ]
  all <- data[!duplicated(data[c("id", "entry")]), ]
  all$to <- moved$to[match(paste(all$id, all$entry), paste(moved$id, moved$entry))]
  all$to[is.na(all$to)] <- "censored"
  all
}
occupancy <- function(data, states, times) {
  fit <- survfit(Surv(entry, exit, factor(to, c("censored", states))) ~ 1, data, id = id, istate = factor(from, states))
  t(summary(fit, times = times, extend = TRUE)$pstate[, match(states, fit$states)])
}
wards <- c("NSP", "SP", "Recovery", "NIMV", "IMV", "Discharge", "Death")
say("observed hospital", sapply(split(stays(hospital), ~wave), occupancy, wards, c(3, 10, 30)))
greenwood <- function(name, data, states, from, s, times) {
  allowed <- table(factor(data$from, states), factor(data$to, states)) > 0
  fit <- etm(data[c("id", "from", "to", "entry", "exit")], states, unclass(allowed), "censored", s)
  pairs <- paste(from, states)
  say(paste(name, "probability"), t(sapply(pairs, function(pair) trprob(fit, pair, times))))
  say(paste(name, "std_error"), t(sapply(pairs, function(pair) sqrt(trcov(fit, pair, times)))))
}
greenwood("observed mgus2", stays(mgus), c("MGUS", "PCM", "Death"), "MGUS", 0, c(12, 120, 240))
cycle <- stays(late)
greenwood("observed late", cycle, c("Well", "Ill", "Dead"), "Ill", 4, c(6, 10, 20))
ill <- cycle$id[cycle$from == "Ill" & cycle$entry <= 4 & cycle$exit > 4]
greenwood("observed landmark", cycle[cycle$id %in% ill, ], c("Well", "Ill", "Dead"), "Ill", 4, c(6, 10, 20))

# The Brier score of mgus2 at 60 months, from coxph's fits. Its error is from numerical derivatives in the case weights.
people <- stays(mgus)
first <- people[!duplicated(people$id), ]
final <- people[!duplicated(people$id, fromLast = TRUE), ]
horizon <- 60
predicted <- function(terms) {
  grid <- sort(unique(mgus$exit[mgus$exit <= horizon]))
  hazards <- lapply(list(c("MGUS", "PCM"), c("MGUS", "Death"), c("PCM", "Death")), function(move) {
    data <- rows(mgus, move[1], move[2])
    beta <- coef(cox(terms, data))
    risk <- function(d) exp(drop(model.matrix(reformulate(terms), d)[, -1, drop = FALSE] %*% beta))
    outer(risk(first), sapply(grid, function(t) with(data, {
      events <- sum(status[exit == t])
      if (events == 0) 0 else events / sum(risk(data)[entry < t & exit >= t])
    })))
  })
  p <- cbind(rep(1, nrow(first)), 0, 0)
  for (k in seq_along(grid)) {
    h <- sapply(hazards, function(hazard) hazard[, k])
    flow <- cbind(h[, 1:2] / pmax(1, rowSums(h[, 1:2])), pmin(1, h[, 3])) * p[, c(1, 1, 2)]
    p <- p + cbind(-flow[, 1] - flow[, 2], flow[, 1] - flow[, 3], flow[, 2] + flow[, 3])
  }
  p
}
dead <- final$to == "Death"
now <- people[people$entry <= horizon & people$exit > horizon, ]
state <- ifelse(final$exit > horizon, now$from[match(final$id, now$id)], ifelse(final$to == "censored", final$from, final$to))
outcome <- outer(state, c("MGUS", "PCM", "Death"), "==")
lost <- unique(final[!dead & final$exit < horizon, c("decade", "exit")])
same <- outer(final$decade, lost$decade, "==")
later <- same & outer(final$exit, lost$exit, ">")
censored <- same & outer(final$exit, lost$exit, "==") & !dead
weights <- function(case) {
  staying <- crossprod(later, case) / crossprod(later | censored, case)
  case * (dead | final$exit >= horizon) / exp(drop(later %*% log(staying)))
}
ones <- rep(1, nrow(final))
slopes <- sapply(seq_along(ones), function(i) {
  share <- function(step) { case <- ones; case[i] <- 1 + step; weights(case) / sum(case) }
  (share(1e-3) - share(-1e-3)) / 2e-3
})
p <- predicted(c("age", "sex"))
total <- function(x) cbind(x, rowSums(x))
loss <- total((outcome - p)^2)
gain <- total((outcome - predicted("sex"))^2) - loss
w <- weights(ones)
error <- function(x) sqrt(colSums(crossprod(slopes, x)^2))
say("brier", colMeans(w * loss))
say("brier std_error", error(loss))
say("brier null", colMeans(w * total(sweep(outcome, 2, colMeans(w * outcome))^2)))
say("brier difference", colMeans(w * gain))
say("brier difference_upper", colMeans(w * gain) + qnorm(0.975) * error(gain))
group <- cut(p[, 3], c(-1, sort(p[, 3])[length(w) * 1:4 / 4]))
say("calibration predicted", tapply(p[, 3], group, mean))
say("calibration observed", tapply(w * outcome[, 3], group, sum) / tapply(w, group, sum))
