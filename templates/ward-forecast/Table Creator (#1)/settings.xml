<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" key="settings.xml">
  <entry key="node_file" type="xstring" value="settings.xml"/>
  <config key="flow_stack"/>
  <config key="internal_node_subsettings">
    <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
  </config>
  <config key="model">
    <config key="rowIndices">
      <entry key="array-size" type="xint" value="1"/>
      <entry key="0" type="xint" value="0"/>
    </config>
    <config key="columnIndices">
      <entry key="array-size" type="xint" value="1"/>
      <entry key="0" type="xint" value="0"/>
    </config>
    <config key="values">
      <entry key="array-size" type="xint" value="1"/>
      <entry key="0" type="xstring" value="now"/>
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
        <entry key="ColumnName" type="xstring" value="start"/>
        <config key="ColumnClass">
          <entry key="cell_class" type="xstring" value="org.knime.core.data.def.StringCell"/>
          <entry key="is_null" type="xboolean" value="false"/>
        </config>
      </config>
    </config>
  </config>
  <config key="nodeAnnotation">
    <entry key="text" type="xstring" value="Starts the workflow"/>
    <entry key="contentType" type="xstring" value="text/plain"/>
    <entry key="bgcolor" type="xint" value="16777215"/>
    <entry key="x-coordinate" type="xint" value="0"/>
    <entry key="y-coordinate" type="xint" value="0"/>
    <entry key="width" type="xint" value="120"/>
    <entry key="height" type="xint" value="30"/>
    <entry key="alignment" type="xstring" value="CENTER"/>
    <entry key="borderSize" type="xint" value="0"/>
    <entry key="borderColor" type="xint" value="16777215"/>
    <entry key="defFontSize" type="xint" value="-1"/>
    <entry key="annotation-version" type="xint" value="20151123"/>
    <config key="styles"/>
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
