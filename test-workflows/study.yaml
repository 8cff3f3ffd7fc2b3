# The command line runs this, with the settings that the test workflows have. Its tables must equal the nodes'.
data: data/mgus2.csv
id: id
cohort: decade
layout: wide
timeUnit: months
keep: [age, sex, dxyr, hgb, creat, mspike]
states:
  - {name: MGUS}
  - {name: PCM, time: ptime, status: pstat}
  - {name: Death, time: futime, status: death}
transitions: [MGUS -> PCM, MGUS -> Death, PCM -> Death]
model: {covariates: [age, sex]}
secondModel: {approach: M2}
markovTest:
  resamples: 500
  seed: 3
  multipliers: normal
  transitions:
    PCM -> Death: {landmarks: [60, 90, 120]}
hazardRatios: {increments: {age: 5}, at: {age: 70}, bandwidth: 24}
diagnostics: {transitions: [MGUS -> PCM, MGUS -> Death], resamples: 200, seed: 3, paths: 5, timeTransform: rank}
predict: {profiles: data/profiles.csv, times: [120, 180], horizon: 150}
occupancy: {patients: data/current.csv, times: {from: 0, to: 12, step: 6}, group: sex}
simulate: {profiles: data/profiles.csv, paths: 20, seed: 3, horizon: 240}
aalenJohansen: {times: [120, 180], startTime: 60, startState: MGUS, landmark: true}
score: {times: [24, 60], groups: 5}
compare: {times: [24, 60], reference: 1980s, whatIf: {covariate: sex}}
publish: {smallestGroup: 15}
output: {figures: false}
