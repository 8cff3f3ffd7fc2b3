<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <created>2026-12-20T01:31:49.015Z</created>
    <last-modified>2026-12-20T01:31:49.015Z</last-modified>
    <description/>
</workflow-metadata>