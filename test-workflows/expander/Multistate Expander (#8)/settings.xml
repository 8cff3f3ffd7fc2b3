<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" key="settings.xml">
  <entry key="node_file" type="xstring" value="settings.xml"/>
  <config key="flow_stack"/>
  <config key="internal_node_subsettings">
    <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
  </config>
  <config key="model">
    <entry key="settingsVersion" type="xint" value="1"/>
    <entry key="idColumn" type="xstring" value="patient"/>
    <entry key="endOfFollowUpColumn" type="xstring" value="last_day"/>
    <config key="startStates">
      <entry key="array-size" type="xint" value="2"/>
      <entry key="0" type="xstring" value="Ward"/>
      <entry key="1" type="xstring" value="Severe"/>
    </config>
    <config key="impliedStates">
      <entry key="array-size" type="xint" value="1"/>
      <entry key="0" type="xstring" value="Severe"/>
    </config>
    <config key="fixedStays">
      <config key="0">
        <entry key="state" type="xstring" value="Recovery"/>
        <entry key="next" type="xstring" value="Home"/>
        <entry key="duration" type="xdouble" value="2.0"/>
      </config>
    </config>
    <config key="statesAfter">
      <config key="0">
        <entry key="state" type="xstring" value="Recovery"/>
        <entry key="endColumn" type="xstring" value="vent_end"/>
      </config>
    </config>
    <entry key="keepAllColumns" type="xboolean" value="false"/>
    <config key="covariates">
      <entry key="array-size" type="xint" value="1"/>
      <entry key="0" type="xstring" value="age"/>
    </config>
    <entry key="deathState" type="xstring" value="Death"/>
    <config key="states">
      <config key="0">
        <entry key="name" type="xstring" value="Ward"/>
        <entry key="timeColumn" type="xstring" value="&lt;none&gt;"/>
        <entry key="statusColumn" type="xstring" value="&lt;none&gt;"/>
      </config>
      <config key="1">
        <entry key="name" type="xstring" value="Severe"/>
        <entry key="timeColumn" type="xstring" value="severe_day"/>
        <entry key="statusColumn" type="xstring" value="severe"/>
      </config>
      <config key="2">
        <entry key="name" type="xstring" value="Vent"/>
        <entry key="timeColumn" type="xstring" value="vent_day"/>
        <entry key="statusColumn" type="xstring" value="&lt;none&gt;"/>
      </config>
      <config key="3">
        <entry key="name" type="xstring" value="Recovery"/>
        <entry key="timeColumn" type="xstring" value="&lt;none&gt;"/>
        <entry key="statusColumn" type="xstring" value="&lt;none&gt;"/>
      </config>
      <config key="4">
        <entry key="name" type="xstring" value="Home"/>
        <entry key="timeColumn" type="xstring" value="home_day"/>
        <entry key="statusColumn" type="xstring" value="&lt;none&gt;"/>
      </config>
      <config key="5">
        <entry key="name" type="xstring" value="Death"/>
        <entry key="timeColumn" type="xstring" value="death_day"/>
        <entry key="statusColumn" type="xstring" value="&lt;none&gt;"/>
      </config>
    </config>
    <config key="transitions">
      <config key="0">
        <entry key="from" type="xstring" value="Ward"/>
        <entry key="to" type="xstring" value="Severe"/>
      </config>
      <config key="1">
        <entry key="from" type="xstring" value="Ward"/>
        <entry key="to" type="xstring" value="Home"/>
      </config>
      <config key="2">
        <entry key="from" type="xstring" value="Ward"/>
        <entry key="to" type="xstring" value="Death"/>
      </config>
      <config key="3">
        <entry key="from" type="xstring" value="Severe"/>
        <entry key="to" type="xstring" value="Vent"/>
      </config>
      <config key="4">
        <entry key="from" type="xstring" value="Severe"/>
        <entry key="to" type="xstring" value="Recovery"/>
      </config>
      <config key="5">
        <entry key="from" type="xstring" value="Severe"/>
        <entry key="to" type="xstring" value="Death"/>
      </config>
      <config key="6">
        <entry key="from" type="xstring" value="Vent"/>
        <entry key="to" type="xstring" value="Recovery"/>
      </config>
      <config key="7">
        <entry key="from" type="xstring" value="Vent"/>
        <entry key="to" type="xstring" value="Death"/>
      </config>
      <config key="8">
        <entry key="from" type="xstring" value="Recovery"/>
        <entry key="to" type="xstring" value="Home"/>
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
