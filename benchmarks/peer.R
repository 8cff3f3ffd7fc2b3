# R's side of the speed table: Rscript peer.R TASK FILE prints the seconds of each run, the first one first.
task <- commandArgs(TRUE)[1]
file <- commandArgs(TRUE)[2]
suppressMessages({ library(survival); if (task != "fit") library(mstate) })

states <- c("NSP", "SP", "Recovery", "NIMV", "IMV", "Discharge", "Death")
exits <- list(c(2, 6, 7), c(3, 4, 5, 7), c(6, 7), c(3, 5, 7), c(3, 7), c(), c())
with_terms <- setdiff(1:14, c(3, 7, 9, 12))
terms <- c("male", "age", "safi", "wave2", "wave3")
coded <- function(d) transform(d, male = +(sex == "Male"), wave2 = +(wave == 2), wave3 = +(wave == 3))

timed <- function(runs, work) cat(replicate(runs, system.time(suppressWarnings(work()))[["elapsed"]]))

expand <- function(wide) {
  column <- function(suffix) c(NA, paste0(tolower(states[-1]), suffix))
  msprep(column("_time"), column("_status"), wide, transMat(exits, states), id = "id", keep = terms,
         start = list(state = match(wide$start, states), time = rep(0, nrow(wide))))
}

# Without timefix, which would merge close times and cost coxph time that Sojourn does not spend.
cox <- function(rows, response) coxph(reformulate(terms, response), rows, control = coxph.control(timefix = FALSE))

one_profile <- function(variance) {
  long <- expand.covs(expand(coded(read.csv(file))), terms, longnames = FALSE)
  specific <- as.vector(outer(terms, with_terms, paste, sep = "."))
  fit <- coxph(reformulate(c(specific, "strata(trans)"), quote(Surv(Tstart, Tstop, status))), long, model = TRUE)
  profile <- data.frame(trans = 1:14, strata = 1:14)
  for (k in with_terms) profile[paste(terms, k, sep = ".")] <- outer(1:14 == k, c(1, 70, 410, 0, 0))
  timed(5, function() probtrans(msfit(fit, profile, variance = variance, trans = attr(long, "trans")),
                                predt = 0, variance = variance))
}

if (task == "expand") {
  wide <- coded(read.csv(file))
  timed(2, function() expand(wide))
} else if (task == "fit") {
  long <- coded(read.csv(file, colClasses = c(id = "NULL", from = "NULL", to = "NULL")))
  rows <- split(long[c("entry", "exit", "status", terms)], long$transition)[with_terms]
  rm(long)
  timed(2, function() estimates <<- sapply(rows, function(d) coef(cox(d, quote(Surv(entry, exit, status))))))
  ours <- read.csv(file.path(dirname(file), "coefficients.csv"))$estimate
  stopifnot(length(ours) == length(estimates), max(abs(ours - estimates)) < 1e-5)
} else if (task == "markov") {
  long <- expand(coded(read.csv(file)))
  timed(1, function() MarkovTest(long, id = "id", formula = paste(terms, collapse = " + "), transition = 5,
                                 grid = 1:10, B = 2000))
} else if (task == "predict" || task == "intervals") {
  one_profile(variance = task == "intervals")
} else if (task == "whole") {
  long <- expand(coded(read.csv(file)))
  fits <- lapply(with_terms, function(k) cox(long[long$trans == k, ], quote(Surv(Tstart, Tstop, status))))
  write.csv(do.call(rbind, lapply(fits, function(fit) coef(summary(fit)))), file.path(dirname(file), "peer.csv"))
} else {
  stop("Unknown task ", task)
}
