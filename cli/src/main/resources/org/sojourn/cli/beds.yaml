# A bed system's export, as it comes: the census of the next two weeks, and how such forecasts have done.
title: "${title}"
note: "${credit}"
simulated: true

data: patients.csv
layout: beds                  # one row per bed stay; no time out for those who are still in
id: admission
columns: {state: unit, entry: time_in, exit: time_out, outcome: outcome}
exportedAt: 2025-10-13 00:00  # leave it out to take the file's latest time
states:                       # the unit names and outcome codes that mean each state
  - {name: Assessment, values: [AMU]}
  - {name: Medicine, values: [Ward 4, Ward 5, Ward 6]}
  - {name: Surgery, values: [Ward 8, Ward 9]}
  - {name: ICU, values: [ITU]}
  - {name: Discharged, values: [Home, Care home]}
  - {name: Died}

model:
  covariates: [age, severity]
  clock: reset                # hazards follow the time in the unit

census:
  days: 14
  streams: route              # emergency and planned admissions each have their own week
  capacity: {Medicine: 58, Surgery: 30, ICU: 8}
  # scenarios: [{stream: Emergency, factor: 1.3}, {stream: Planned, factor: 0, from: 2025-10-20}]

backtest:                     # the last 13 weeks
  daysAhead: [1, 3, 7, 14]
