<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" key="settings.xml">
  <entry key="node_file" type="xstring" value="settings.xml"/>
  <config key="flow_stack"/>
  <config key="internal_node_subsettings">
    <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
  </config>
  <config key="model">
    <config key="rowIndices">
      <entry key="array-size" type="xint" value="24"/>
      <entry key="0" type="xint" value="0"/>
      <entry key="1" type="xint" value="0"/>
      <entry key="2" type="xint" value="0"/>
      <entry key="3" type="xint" value="0"/>
      <entry key="4" type="xint" value="0"/>
      <entry key="5" type="xint" value="1"/>
      <entry key="6" type="xint" value="1"/>
      <entry key="7" type="xint" value="1"/>
      <entry key="8" type="xint" value="1"/>
      <entry key="9" type="xint" value="1"/>
      <entry key="10" type="xint" value="2"/>
      <entry key="11" type="xint" value="2"/>
      <entry key="12" type="xint" value="2"/>
      <entry key="13" type="xint" value="2"/>
      <entry key="14" type="xint" value="2"/>
      <entry key="15" type="xint" value="3"/>
      <entry key="16" type="xint" value="3"/>
      <entry key="17" type="xint" value="3"/>
      <entry key="18" type="xint" value="3"/>
      <entry key="19" type="xint" value="4"/>
      <entry key="20" type="xint" value="4"/>
      <entry key="21" type="xint" value="4"/>
      <entry key="22" type="xint" value="4"/>
      <entry key="23" type="xint" value="4"/>
    </config>
    <config key="columnIndices">
      <entry key="array-size" type="xint" value="24"/>
      <entry key="0" type="xint" value="0"/>
      <entry key="1" type="xint" value="1"/>
      <entry key="2" type="xint" value="2"/>
      <entry key="3" type="xint" value="3"/>
      <entry key="4" type="xint" value="4"/>
      <entry key="5" type="xint" value="0"/>
      <entry key="6" type="xint" value="1"/>
      <entry key="7" type="xint" value="2"/>
      <entry key="8" type="xint" value="3"/>
      <entry key="9" type="xint" value="4"/>
      <entry key="10" type="xint" value="0"/>
      <entry key="11" type="xint" value="1"/>
      <entry key="12" type="xint" value="2"/>
      <entry key="13" type="xint" value="3"/>
      <entry key="14" type="xint" value="4"/>
      <entry key="15" type="xint" value="0"/>
      <entry key="16" type="xint" value="1"/>
      <entry key="17" type="xint" value="2"/>
      <entry key="18" type="xint" value="3"/>
      <entry key="19" type="xint" value="0"/>
      <entry key="20" type="xint" value="1"/>
      <entry key="21" type="xint" value="2"/>
      <entry key="22" type="xint" value="3"/>
      <entry key="23" type="xint" value="4"/>
    </config>
    <config key="values">
      <entry key="array-size" type="xint" value="24"/>
      <entry key="0" type="xstring" value="1"/>
      <entry key="1" type="xstring" value="0"/>
      <entry key="2" type="xstring" value="400"/>
      <entry key="3" type="xstring" value="2"/>
      <entry key="4" type="xstring" value="14"/>
      <entry key="5" type="xstring" value="1"/>
      <entry key="6" type="xstring" value="192"/>
      <entry key="7" type="xstring" value="400"/>
      <entry key="8" type="xstring" value="2"/>
      <entry key="9" type="xstring" value="21"/>
      <entry key="10" type="xstring" value="2"/>
      <entry key="11" type="xstring" value="0"/>
      <entry key="12" type="xstring" value="500"/>
      <entry key="13" type="xstring" value="0"/>
      <entry key="14" type="xstring" value="1"/>
      <entry key="15" type="xstring" value="2"/>
      <entry key="16" type="xstring" value="182"/>
      <entry key="17" type="xstring" value="500"/>
      <entry key="18" type="xstring" value="0"/>
      <entry key="19" type="xstring" value="2"/>
      <entry key="20" type="xstring" value="365"/>
      <entry key="21" type="xstring" value="500"/>
      <entry key="22" type="xstring" value="0"/>
      <entry key="23" type="xstring" value="2"/>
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
        <entry key="ColumnName" type="xstring" value="id"/>
        <config key="ColumnClass">
          <entry key="cell_class" type="xstring" value="org.knime.core.data.def.IntCell"/>
          <entry key="is_null" type="xboolean" value="false"/>
        </config>
      </config>
      <config key="1">
        <entry key="UserSetValues" type="xboolean" value="true"/>
        <entry key="MissValuePattern" type="xstring" value=""/>
        <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
        <entry key="ColumnName" type="xstring" value="day"/>
        <config key="ColumnClass">
          <entry key="cell_class" type="xstring" value="org.knime.core.data.def.IntCell"/>
          <entry key="is_null" type="xboolean" value="false"/>
        </config>
      </config>
      <config key="2">
        <entry key="UserSetValues" type="xboolean" value="true"/>
        <entry key="MissValuePattern" type="xstring" value=""/>
        <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
        <entry key="ColumnName" type="xstring" value="futime"/>
        <config key="ColumnClass">
          <entry key="cell_class" type="xstring" value="org.knime.core.data.def.IntCell"/>
          <entry key="is_null" type="xboolean" value="false"/>
        </config>
      </config>
      <config key="3">
        <entry key="UserSetValues" type="xboolean" value="true"/>
        <entry key="MissValuePattern" type="xstring" value=""/>
        <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
        <entry key="ColumnName" type="xstring" value="status"/>
        <config key="ColumnClass">
          <entry key="cell_class" type="xstring" value="org.knime.core.data.def.IntCell"/>
          <entry key="is_null" type="xboolean" value="false"/>
        </config>
      </config>
      <config key="4">
        <entry key="UserSetValues" type="xboolean" value="true"/>
        <entry key="MissValuePattern" type="xstring" value=""/>
        <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
        <entry key="ColumnName" type="xstring" value="bili"/>
        <config key="ColumnClass">
          <entry key="cell_class" type="xstring" value="org.knime.core.data.def.IntCell"/>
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
