<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
  <last-modified>2026-12-20T00:00:00Z</last-modified>
  <description>Forecasts the bed census of the next 14 days from one export of the bed system.</description>
</workflow-metadata>
