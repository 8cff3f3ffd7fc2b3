model: {file: data/knime.model}
predict: {profiles: ../data/profiles.csv, times: [120, 180]}
output: {figures: false, report: false}
