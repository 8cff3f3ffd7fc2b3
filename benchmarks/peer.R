# R's side of the speed table: Rscript peer.R TASK FILE prints the seconds of each run, the first one first.
task <- commandArgs(TRUE)[1]
file <- commandArgs(TRUE)[2]
suppressMessages({ library(survival); if (!startsWith(task, "fit")) library(mstate) })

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

# What coxph calls once it has made its matrices, and without the residuals.
bare_fit <- function(d) agreg.fit(d$x, d$y, strata = NULL, offset = NULL, init = NULL, control = coxph.control(),
                                  weights = NULL, method = "efron", rownames = NULL, resid = FALSE)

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
} else if (startsWith(task, "fit")) {
  long <- as.data.frame(matrix(readBin(file, "double", file.size(file) / 8, endian = "big"), ncol = 8))
  names(long) <- c("transition", "entry", "exit", "status", "age", "safi", "male", "wave")
  long <- transform(long, wave2 = +(wave == 2), wave3 = +(wave == 3))
  rows <- lapply(with_terms, function(k) long[long$transition == k, c("entry", "exit", "status", terms)])
  rm(long)
  if (task == "fitter") rows <- lapply(rows, function(d) list(x = as.matrix(d[terms], rownames.force = FALSE),
                                                              y = Surv(d$entry, d$exit, d$status)))
  fit <- if (task == "fitter") bare_fit else function(d) cox(d, quote(Surv(entry, exit, status)))
  timed(2, function() estimates <<- sapply(rows, function(d) fit(d)$coefficients))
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
