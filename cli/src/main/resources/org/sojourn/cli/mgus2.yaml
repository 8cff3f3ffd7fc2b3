# A study file: the data, the states, and the steps to run. Paths are relative to this file.
format: 1
title: "${title}"
note: "${credit}"

data: patients.csv
id: id
cohort: decade
layout: wide               # one row per patient; or stays, log, expanded
timeUnit: months
sameDayMoves: keepAll      # a progression and a death in one month are spaced half a month apart
states:
  - {name: MGUS}
  - {name: PCM, time: ptime, status: pstat}   # plasma cell malignancy
  - {name: Death, time: futime, status: death}
transitions:
  - MGUS -> PCM
  - MGUS -> Death
  - PCM -> Death

model:
  approach: M1             # the decade is a covariate; M2 gives each decade its own baseline
  covariates: [age, sex, hgb, mspike]
  center: true
  transitions:
    PCM -> Death: {entryTime: true}

markovTest:
  resamples: 2000
  seed: 1

hazardRatios:
  increments: {age: 10, entry_time: 12}

predict:
  profiles: profiles.csv
  times: [60, 120, 240]
  horizon: 240             # also the expected months in each state over 20 years

aalenJohansen: true

# More steps. Remove a "#" to run one.
# secondModel: {approach: M2}
# diagnostics: {resamples: 1000}
# score: {times: [60, 120]}
# occupancy: {patients: current_patients.csv, times: [12, 24, 60]}
# simulate: {profiles: profiles.csv, paths: 1000}
