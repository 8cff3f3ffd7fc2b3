<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" key="settings.xml">
  <entry key="node_file" type="xstring" value="settings.xml"/>
  <config key="flow_stack"/>
  <config key="internal_node_subsettings">
    <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
  </config>
  <config key="model">
    <config key="rowIndices">
      <entry key="array-size" type="xint" value="10"/>
      <entry key="0" type="xint" value="0"/>
      <entry key="1" type="xint" value="0"/>
      <entry key="2" type="xint" value="0"/>
      <entry key="3" type="xint" value="0"/>
      <entry key="4" type="xint" value="1"/>
      <entry key="5" type="xint" value="1"/>
      <entry key="6" type="xint" value="1"/>
      <entry key="7" type="xint" value="2"/>
      <entry key="8" type="xint" value="2"/>
      <entry key="9" type="xint" value="2"/>
    </config>
    <config key="columnIndices">
      <entry key="array-size" type="xint" value="10"/>
      <entry key="0" type="xint" value="0"/>
      <entry key="1" type="xint" value="1"/>
      <entry key="2" type="xint" value="2"/>
      <entry key="3" type="xint" value="3"/>
      <entry key="4" type="xint" value="0"/>
      <entry key="5" type="xint" value="1"/>
      <entry key="6" type="xint" value="2"/>
      <entry key="7" type="xint" value="0"/>
      <entry key="8" type="xint" value="1"/>
      <entry key="9" type="xint" value="3"/>
    </config>
    <config key="values">
      <entry key="array-size" type="xint" value="10"/>
      <entry key="0" type="xstring" value="1"/>
      <entry key="1" type="xstring" value="2021-03-01T21:30-05:00[America/New_York]"/>
      <entry key="2" type="xstring" value="2021-03-05T22:00-05:00[America/New_York]"/>
      <entry key="3" type="xstring" value="2021-03-05"/>
      <entry key="4" type="xstring" value="2"/>
      <entry key="5" type="xstring" value="2021-01-02T20:00-05:00[America/New_York]"/>
      <entry key="6" type="xstring" value="2021-01-03T21:00-05:00[America/New_York]"/>
      <entry key="7" type="xstring" value="2"/>
      <entry key="8" type="xstring" value="2021-03-02T20:00-05:00[America/New_York]"/>
      <entry key="9" type="xstring" value="2021-03-02"/>
    </config>
    <entry key="rowIdPrefix" type="xstring" value="Row"/>
    <entry key="rowIdSuffix" type="xstring" value=""/>
    <entry key="rowIdStartValue" type="xint" value="0"/>
    <entry key="highlightOutputTable" type="xboolean" value="false"/>
    <config key="columnProperties">
      <config key="0">
        <entry key="UserSetValues" type="xboolean" value="true"/>
        <entry key="MissValuePattern" type="xstring" value=""/>
        <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
        <entry key="ColumnName" type="xstring" value="patient"/>
        <config key="ColumnClass">
          <entry key="cell_class" type="xstring" value="org.knime.core.data.def.IntCell"/>
          <entry key="is_null" type="xboolean" value="false"/>
        </config>
      </config>
      <config key="1">
        <entry key="UserSetValues" type="xboolean" value="true"/>
        <entry key="MissValuePattern" type="xstring" value=""/>
        <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
        <entry key="ColumnName" type="xstring" value="admitted"/>
        <config key="ColumnClass">
          <entry key="cell_class" type="xstring" value="org.knime.core.data.time.zoneddatetime.ZonedDateTimeCell"/>
          <entry key="is_null" type="xboolean" value="false"/>
        </config>
      </config>
      <config key="2">
        <entry key="UserSetValues" type="xboolean" value="true"/>
        <entry key="MissValuePattern" type="xstring" value=""/>
        <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
        <entry key="ColumnName" type="xstring" value="icu"/>
        <config key="ColumnClass">
          <entry key="cell_class" type="xstring" value="org.knime.core.data.time.zoneddatetime.ZonedDateTimeCell"/>
          <entry key="is_null" type="xboolean" value="false"/>
        </config>
      </config>
      <config key="3">
        <entry key="UserSetValues" type="xboolean" value="true"/>
        <entry key="MissValuePattern" type="xstring" value=""/>
        <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
        <entry key="ColumnName" type="xstring" value="death"/>
        <config key="ColumnClass">
          <entry key="cell_class" type="xstring" value="org.knime.core.data.time.localdate.LocalDateCell"/>
          <entry key="is_null" type="xboolean" value="false"/>
        </config>
      </config>
    </config>
  </config>
  <entry key="customDescription" type="xstring" isnull="true" value=""/>
  <entry key="state" type="xstring" value="IDLE"/>
  <entry key="factory" type="xstring" value="org.knime.base.node.io.tablecreator.TableCreator2NodeFactory"/>
  <entry key="node-name" type="xstring" value="Table Creator"/>
  <entry key="node-bundle-name" type="xstring" value="KNIME Base Nodes"/>
  <entry key="node-bundle-symbolic-name" type="xstring" value="org.knime.base"/>
  <entry key="node-bundle-vendor" type="xstring" value="KNIME AG, Zurich, Switzerland"/>
  <entry key="node-bundle-version" type="xstring" value="5.8.0"/>
  <config key="factory_settings"/>
  <entry key="name" type="xstring" value="Table Creator"/>
  <entry key="hasContent" type="xboolean" value="false"/>
  <entry key="isInactive" type="xboolean" value="false"/>
  <config key="ports"/>
  <config key="filestores">
    <entry key="file_store_location" type="xstring" isnull="true" value=""/>
    <entry key="file_store_id" type="xstring" isnull="true" value=""/>
  </config>
</config>
