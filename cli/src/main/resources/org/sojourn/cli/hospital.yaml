# A study file: the data, the states, and the steps to run. Paths are relative to this file.
format: 1
title: "${title}"
note: "${credit}"
simulated: true

data: patients.csv
id: id
cohort: wave
layout: wide               # one row per patient; or stays, log, expanded
timeUnit: days
start: {column: start}
states:
  - {name: NSP}            # non-severe pneumonia
  - {name: SP, time: sp_time, status: sp_status}
  - {name: Recovery, time: recovery_time, status: recovery_status}
  - {name: NIMV, time: nimv_time, status: nimv_status}
  - {name: IMV, time: imv_time, status: imv_status}
  - {name: Discharge, time: discharge_time, status: discharge_status}
  - {name: Death, time: death_time, status: death_status}
transitions:
  - NSP -> SP
  - NSP -> Discharge
  - NSP -> Death
  - SP -> Recovery
  - SP -> NIMV
  - SP -> IMV
  - SP -> Death
  - Recovery -> Discharge
  - Recovery -> Death
  - NIMV -> Recovery
  - NIMV -> IMV
  - NIMV -> Death
  - IMV -> Recovery
  - IMV -> Death

model:
  approach: M1             # the wave is a covariate; M2 gives each wave its own baseline
  covariates: [sex, age, safi]
  center: true
  build: auto              # rules and tests choose each transition's terms
  rules: {holm: true}      # an interaction must stand out from all that were tried
  transitions:
    NSP -> SP: {interaction: safi}   # expected beforehand, from the paper, so it need not be searched for

markovTest:
  resamples: 2000
  seed: 1

hazardRatios:
  increments: {age: 5, safi: 25}

predict:
  profiles: profiles.csv
  times: [5, 10, 20, 30]
  horizon: 30              # also the expected days in each state up to day 30

occupancy:
  patients: current_patients.csv
  times: {to: 14, step: 1}
  group: ward

# More steps. Remove a "#" to run one.
# secondModel: {approach: M2}
# diagnostics: {resamples: 1000}
# aalenJohansen: {startState: NSP}
# score: {times: [5, 10, 20]}
# simulate: {profiles: profiles.csv, paths: 1000}
