<?xml version="1.0" encoding="UTF-8"?>
<site>
  <description name="Sojourn">Multistate models for KNIME Analytics Platform</description>
  <feature url="features/org.sojourn.feature_@version@.jar" id="org.sojourn.feature" version="@version@">
    <category name="sojourn"/>
  </feature>
  <category-def name="sojourn" label="Sojourn">
    <description>Multistate models for KNIME Analytics Platform</description>
  </category-def>
</site>
