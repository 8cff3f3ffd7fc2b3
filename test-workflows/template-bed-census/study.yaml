data: ../data/beds.csv
layout: beds
id: admission
columns: {state: unit, entry: time_in, exit: time_out, outcome: outcome}
states:
  - {name: Assessment, values: [AMU]}
  - {name: Medicine, values: [Ward 4, Ward 5, Ward 6]}
  - {name: Surgery, values: [Ward 8, Ward 9]}
  - {name: ICU, values: [ITU]}
  - {name: Discharged, values: [Home, Care home]}
  - {name: Died}
model: {covariates: [age, severity], clock: reset}
census: {streams: route, capacity: {Medicine: 58, Surgery: 30, ICU: 8}}
output: {figures: false, report: false}
