# Writes the values that the test workflows expect of the mgus2 example. Run it in this folder: Rscript expected.R
# The stored files are from R 4.2.2 with survival 3.5-3.
library(survival)

store <- function(table, workflow, name) {
  dir.create(file.path(workflow, "expected"), showWarnings = FALSE)
  write.csv(table, file.path(workflow, "expected", paste0(name, ".csv")), row.names = FALSE, quote = which(names(table) == "id"))
}

patients <- transform(mgus2, decade = factor(paste0(dxyr %/% 10 * 10, "s")))
store(patients[c(1, 700, 1384), c("id", "age", "sex", "ptime", "futime", "death")], "example-data", "mgus2")

# A death in the month of progression is put half a month later.
ill <- subset(patients, pstat == 1 & (futime > ptime | death == 1))
stays <- list(
  transform(patients, from = "MGUS", to = "PCM", entry = 0, exit = ptime, status = pstat),
  transform(patients, from = "MGUS", to = "Death", entry = 0, exit = ptime, status = death * (1 - pstat)),
  transform(ill, from = "PCM", to = "Death", entry = ptime, exit = pmax(futime, ptime + 0.5), status = death))
each <- function(indices, rows) do.call(rbind, lapply(indices, function(i) cbind(stays[[i]][1, c("from", "to")], rows(i), row.names = NULL)))
terms <- function(fit) data.frame(term = sub("^(sex|decade)", "\\1=", names(coef(fit))), estimate = coef(fit), std_error = sqrt(diag(vcov(fit))))
exact <- coxph.control(eps = 1e-11)

store(each(1:3, function(i) {
  events <- tapply(stays[[i]]$status, stays[[i]]$decade, sum)
  data.frame(cohort = names(events), events)
}), "expander", "counts")

m1 <- lapply(stays, function(rows) coxph(Surv(entry, exit, status) ~ age + sex + decade, rows, control = exact, model = TRUE))
store(each(1:3, function(i) terms(m1[[i]])), "learner", "m1")

m2 <- each(1:3, function(i) {
  rows <- transform(stays[[i]], sex = relevel(sex, "M"), entry_time = entry)
  formula <- if (i < 3) . ~ . + sex else . ~ . + entry_time
  terms(coxph(update(Surv(entry, exit, status) ~ age + strata(decade), formula), rows, ties = "breslow", cluster = id, control = exact))
})
store(m2, "learner", "m2")
store(subset(m2, from == "MGUS"), "flow-variables", "m2")

store(each(1:3, function(i) data.frame(model = "M1", variable = "age", hazard_ratio = exp(5 * coef(m1[[i]])[["age"]]))), "hazard-ratios", "ratios")

store(each(1:2, function(i) {
  tests <- cox.zph(m1[[i]], transform = "rank")$table
  data.frame(test = "schoenfeld", term = sub("GLOBAL", "global", rownames(tests)), statistic = tests[, "chisq"])
}), "diagnostics", "tests")

# The Markov test's trace is the score test of "in PCM at the landmark", after the landmark.
store(each(3, function(i) {
  landmark <- c(60, 90, 120)
  statistic <- sapply(landmark, function(s) {
    rows <- transform(survSplit(Surv(entry, exit, status) ~ ., stays[[i]], cut = s), earlier = entry >= s & ptime < s)
    null <- coxph(Surv(entry, exit, status) ~ age + sex + decade, rows, ties = "breslow", control = exact)
    coxph(Surv(entry, exit, status) ~ age + sex + decade + earlier, rows, ties = "breslow", init = c(coef(null), 0), iter.max = 0)$score
  })
  data.frame(landmark, qualifying_state = "overall", statistic)
}), "markov-test", "traces")

# The product integral of Breslow's hazards.
woman <- data.frame(age = 60, sex = "F", decade = "1980s")
probability <- c(MGUS = 1, PCM = 0, Death = 0)
risks <- lapply(m1, function(fit) exp(predict(fit) - predict(fit, woman)))
for (time in seq(0.5, 120, 0.5)) {
  moved <- sapply(1:3, function(i) with(stays[[i]], {
    events <- sum(status[exit == time])
    if (events == 0) 0 else probability[[from[1]]] * events / sum(risks[[i]][entry < time & exit >= time])
  }))
  probability <- probability + c(-moved[1] - moved[2], moved[1] - moved[3], moved[2] + moved[3])
}
store(data.frame(id = "woman of 60, 1980s", time = 120, state = names(probability), probability), "predictor", "probabilities")

# Staying in the first state is the Kaplan-Meier curve of leaving it.
staying <- summary(survfit(Surv(ptime, pmax(pstat, death)) ~ 1, patients), times = c(60, 120))
store(data.frame(time = staying$time, state = "MGUS", probability = staying$surv), "aalen-johansen", "observed")

# Andersen and Gill's model, on the made-up infections of that workflow.
infections <- read.csv("further-models/data/infections.csv")
again <- coxph(Surv(entry, exit, to == "Well") ~ x, infections, cluster = id)
store(data.frame(from = "Well", to = "Well", term = "x", estimate = coef(again), std_error = sqrt(vcov(again)[1])), "further-models", "recurrent")

free <- summary(survfit(Surv(ptime, pstat | death) ~ decade, patients), times = 60)
store(data.frame(cohort = levels(patients$decade), time = 60, state = "MGUS", probability = free$surv, crude = free$surv), "comparison", "standardised")
