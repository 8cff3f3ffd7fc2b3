<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" key="settings.xml">
  <entry key="node_file" type="xstring" value="settings.xml"/>
  <config key="flow_stack"/>
  <config key="internal_node_subsettings">
    <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
  </config>
  <config key="model">
    <entry key="settingsVersion" type="xint" value="1"/>
    <entry key="layout" type="xstring" value="STAYS"/>
    <entry key="idColumn" type="xstring" value="id"/>
    <entry key="fromColumn" type="xstring" value="from"/>
    <entry key="toColumn" type="xstring" value="to"/>
    <entry key="entryColumn" type="xstring" value="entry"/>
    <entry key="exitColumn" type="xstring" value="exit"/>
    <entry key="inferScheme" type="xboolean" value="false"/>
    <entry key="cohortColumn" type="xstring" value="site"/>
    <entry key="personColumn" type="xstring" value="unit"/>
    <config key="states">
      <config key="0">
        <entry key="name" type="xstring" value="Ward"/>
        <entry key="timeColumn" type="xstring" value="&lt;none&gt;"/>
        <entry key="statusColumn" type="xstring" value="&lt;none&gt;"/>
      </config>
      <config key="1">
        <entry key="name" type="xstring" value="ICU"/>
        <entry key="timeColumn" type="xstring" value="&lt;none&gt;"/>
        <entry key="statusColumn" type="xstring" value="&lt;none&gt;"/>
      </config>
      <config key="2">
        <entry key="name" type="xstring" value="Home"/>
        <entry key="timeColumn" type="xstring" value="&lt;none&gt;"/>
        <entry key="statusColumn" type="xstring" value="&lt;none&gt;"/>
      </config>
      <config key="3">
        <entry key="name" type="xstring" value="Dead"/>
        <entry key="timeColumn" type="xstring" value="&lt;none&gt;"/>
        <entry key="statusColumn" type="xstring" value="&lt;none&gt;"/>
      </config>
    </config>
    <config key="transitions">
      <config key="0">
        <entry key="from" type="xstring" value="Ward"/>
        <entry key="to" type="xstring" value="ICU"/>
      </config>
      <config key="1">
        <entry key="from" type="xstring" value="Ward"/>
        <entry key="to" type="xstring" value="Home"/>
      </config>
      <config key="2">
        <entry key="from" type="xstring" value="Ward"/>
        <entry key="to" type="xstring" value="Dead"/>
      </config>
      <config key="3">
        <entry key="from" type="xstring" value="ICU"/>
        <entry key="to" type="xstring" value="Ward"/>
      </config>
      <config key="4">
        <entry key="from" type="xstring" value="ICU"/>
        <entry key="to" type="xstring" value="Dead"/>
      </config>
    </config>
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
  <entry key="name" type="xstring" value="Multistate Expander"/>
  <entry key="hasContent" type="xboolean" value="false"/>
  <entry key="isInactive" type="xboolean" value="false"/>
  <config key="ports"/>
  <config key="filestores">
    <entry key="file_store_location" type="xstring" isnull="true" value=""/>
    <entry key="file_store_id" type="xstring" isnull="true" value=""/>
  </config>
</config>
