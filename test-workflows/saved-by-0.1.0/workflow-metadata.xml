<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <created>2026-12-20T02:03:28.889Z</created>
    <last-modified>2026-12-20T02:03:28.889Z</last-modified>
    <description/>
</workflow-metadata>