# The command line runs this. Its tables must equal those of nodes 3 to 8.
data: data/stays.csv
id: id
person: unit
cohort: site
layout: stays
states: [Ward, ICU, Home, Dead]
transitions: [Ward -> ICU, Ward -> Home, Ward -> Dead, ICU -> Ward, ICU -> Dead]
model:
  covariates: [x, dose]
  weights: weight
  strata: [arm]
  forms: {dose: log}
  interactions: [x:dose]
  periods: [{covariate: x, cuts: [3], transitions: [Ward -> ICU]}]
  shared: [{transitions: [Ward -> Dead, ICU -> Dead], baseline: true, covariates: [x]}]
predict: {profiles: data/profiles.csv, times: [3, 8]}
hazardRatios: true
diagnostics: true
aalenJohansen: {times: [3, 8]}
output: {figures: false}
