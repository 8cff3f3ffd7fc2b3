# The whole-process row of the speed table: what peer.R does with read.csv, msprep and coxph.
data: whole.csv
id: id
cohort: wave
layout: wide
start: {column: start}
states:
  - {name: NSP}
  - {name: SP, time: sp_time, status: sp_status}
  - {name: Recovery, time: recovery_time, status: recovery_status}
  - {name: NIMV, time: nimv_time, status: nimv_status}
  - {name: IMV, time: imv_time, status: imv_status}
  - {name: Discharge, time: discharge_time, status: discharge_status}
  - {name: Death, time: death_time, status: death_status}
transitions: [NSP -> SP, NSP -> Discharge, NSP -> Death, SP -> Recovery, SP -> NIMV, SP -> IMV, SP -> Death,
  Recovery -> Discharge, Recovery -> Death, NIMV -> Recovery, NIMV -> IMV, NIMV -> Death, IMV -> Recovery, IMV -> Death]
model:
  covariates: [sex, age, safi]
  transitions:
    NSP -> Death: {baselineOnly: true}
    SP -> Death: {baselineOnly: true}
    Recovery -> Death: {baselineOnly: true}
    NIMV -> Death: {baselineOnly: true}
