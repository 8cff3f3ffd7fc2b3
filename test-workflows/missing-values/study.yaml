# The command line's coefficients.csv for this study is expected/coefficients.csv.
data: data/stays.csv
id: id
layout: stays
model: {covariates: [x], missing: impute, imputations: 12, seed: 5}
