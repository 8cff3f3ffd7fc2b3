# Writes the embedded copy of survival's mgus2, unchanged. Made with R 4.2.2 and survival 3.5-3 (r-cran-survival).
# Run from plugin/engine:  Rscript src/test/r/mgus2.R
write.csv(survival::mgus2, "src/main/resources/org/sojourn/engine/example/mgus2.csv",
          row.names = FALSE, quote = FALSE, na = "")
