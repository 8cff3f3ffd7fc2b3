<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
  <last-modified>2026-12-20T00:00:00Z</last-modified>
  <description>Forecasts the next 14 days of occupancy from a saved model and the current patients.</description>
</workflow-metadata>
