data: ../data/beds.csv
layout: beds
id: admission
columns: {state: unit, entry: time_in, exit: time_out, outcome: outcome}
states:
  - {name: Assessment, values: [AMU]}
  - {name: ICU, values: [ITU]}
  - {name: Discharged, values: [Home, Care home]}
  - {name: Died}
model: {covariates: [age, severity], clock: reset}
stateValues: data/wards.csv
exportedAt: 2025-10-13 00:00
census:
  days: 7
  streams: route
  capacity: {Medicine: 58, Surgery: 30, ICU: 8}
  holidays: [2025-08-25, 2025-10-15]
  simulations: 200
  scenarios: [{stream: Emergency, factor: 1.3, from: 2025-10-16}]
  booked: data/booked.csv
  arrivals: data/arrivals.csv
backtest: {from: "2025-09-01 08:00", to: 2025-09-20, daysAhead: [1, 7], simulations: 100}
output: {figures: false, report: false}
