<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" key="settings.xml">
  <entry key="node_file" type="xstring" value="settings.xml"/>
  <config key="flow_stack"/>
  <config key="internal_node_subsettings">
    <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
  </config>
  <config key="model">
    <entry key="settingsVersion" type="xint" value="2"/>
    <entry key="layout" type="xstring" value="BEDS"/>
    <entry key="idColumn" type="xstring" value="admission"/>
    <entry key="stateColumn" type="xstring" value="unit"/>
    <entry key="entryColumn" type="xstring" value="time_in"/>
    <entry key="exitColumn" type="xstring" value="time_out"/>
    <entry key="outcomeColumn" type="xstring" value="outcome"/>
    <config key="stateValues">
      <config key="0">
        <entry key="state" type="xstring" value="Assessment"/>
        <entry key="values" type="xstring" value="AMU"/>
      </config>
      <config key="1">
        <entry key="state" type="xstring" value="ICU"/>
        <entry key="values" type="xstring" value="ITU"/>
      </config>
      <config key="2">
        <entry key="state" type="xstring" value="Discharged"/>
        <entry key="values" type="xstring" value="Home; Care home"/>
      </config>
      <config key="3">
        <entry key="state" type="xstring" value="Died"/>
        <entry key="values" type="xstring" value=""/>
      </config>
    </config>
    <entry key="exportedAt" type="xstring" value="2025-10-13 00:00"/>
  </config>
  <entry key="customDescription" type="xstring" isnull="true" value=""/>
  <entry key="state" type="xstring" value="IDLE"/>
  <entry key="factory" type="xstring" value="org.sojourn.nodes.expander.ExpanderNodeFactory"/>
  <entry key="node-name" type="xstring" value="Multistate Expander"/>
  <entry key="node-bundle-name" type="xstring" value="Sojourn Nodes"/>
  <entry key="node-bundle-symbolic-name" type="xstring" value="org.sojourn.nodes"/>
  <entry key="node-bundle-vendor" type="xstring" value="Sojourn"/>
  <entry key="node-bundle-version" type="xstring" value="0.1.0"/>
  <entry key="node-feature-name" type="xstring" value="Sojourn Multistate Models"/>
  <entry key="node-feature-symbolic-name" type="xstring" value="org.sojourn.feature.feature.group"/>
  <entry key="node-feature-vendor" type="xstring" value="Sojourn"/>
  <entry key="node-feature-version" type="xstring" value="0.1.0"/>
  <config key="factory_settings"/>
  <config key="node_creation_config">
    <config key="State values">
      <config key="port_0">
        <entry key="object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
      </config>
    </config>
  </config>
  <entry key="name" type="xstring" value="Multistate Expander"/>
  <entry key="hasContent" type="xboolean" value="false"/>
  <entry key="isInactive" type="xboolean" value="false"/>
  <config key="ports"/>
  <config key="filestores">
    <entry key="file_store_location" type="xstring" isnull="true" value=""/>
    <entry key="file_store_id" type="xstring" isnull="true" value=""/>
  </config>
</config>
