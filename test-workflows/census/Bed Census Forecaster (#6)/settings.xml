<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" key="settings.xml">
  <entry key="node_file" type="xstring" value="settings.xml"/>
  <config key="flow_stack"/>
  <config key="internal_node_subsettings">
    <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
  </config>
  <config key="model">
    <entry key="settingsVersion" type="xint" value="2"/>
    <entry key="days" type="xint" value="7"/>
    <entry key="streamColumn" type="xstring" value="route"/>
    <config key="capacity">
      <config key="0">
        <entry key="state" type="xstring" value="Medicine"/>
        <entry key="group" type="xstring" value=""/>
        <entry key="beds" type="xint" value="58"/>
      </config>
      <config key="1">
        <entry key="state" type="xstring" value="Surgery"/>
        <entry key="group" type="xstring" value=""/>
        <entry key="beds" type="xint" value="30"/>
      </config>
      <config key="2">
        <entry key="state" type="xstring" value="ICU"/>
        <entry key="group" type="xstring" value=""/>
        <entry key="beds" type="xint" value="8"/>
      </config>
    </config>
    <entry key="holidays" type="xstring" value="2025-08-25, 2025-10-15"/>
    <entry key="simulations" type="xint" value="200"/>
    <config key="scenarios">
      <config key="0">
        <entry key="stream" type="xstring" value="Emergency"/>
        <entry key="factor" type="xdouble" value="1.3"/>
        <entry key="from" type="xstring" value="2025-10-16"/>
        <entry key="to" type="xstring" value=""/>
      </config>
    </config>
  </config>
  <entry key="customDescription" type="xstring" isnull="true" value=""/>
  <entry key="state" type="xstring" value="IDLE"/>
  <entry key="factory" type="xstring" value="org.sojourn.nodes.census.ForecasterNodeFactory"/>
  <entry key="node-name" type="xstring" value="Bed Census Forecaster"/>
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
    <config key="Report section">
      <config key="port_0">
        <entry key="object_class" type="xstring" value="org.sojourn.nodes.port.SectionPort"/>
      </config>
    </config>
  </config>
  <entry key="name" type="xstring" value="Bed Census Forecaster"/>
  <entry key="hasContent" type="xboolean" value="false"/>
  <entry key="isInactive" type="xboolean" value="false"/>
  <config key="ports"/>
  <config key="filestores">
    <entry key="file_store_location" type="xstring" isnull="true" value=""/>
    <entry key="file_store_id" type="xstring" isnull="true" value=""/>
  </config>
</config>
