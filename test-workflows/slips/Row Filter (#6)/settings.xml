<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" key="settings.xml">
  <entry key="node_file" type="xstring" value="settings.xml"/>
  <config key="flow_stack"/>
  <config key="internal_node_subsettings">
    <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
  </config>
  <config key="model">
    <config key="rowFilter">
      <entry key="RowFilter_TypeID" type="xstring" value="RangeVal_RowFilter"/>
      <entry key="ColumnName" type="xstring" value="exit"/>
      <entry key="include" type="xboolean" value="true"/>
      <entry key="deepFiltering" type="xboolean" value="false"/>
      <config key="lowerBound">
        <entry key="datacell" type="xstring" isnull="true" value=""/>
      </config>
      <config key="upperBound">
        <entry key="datacell" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
        <config key="org.knime.core.data.def.DoubleCell">
          <entry key="DoubleCell" type="xdouble" value="30.0"/>
        </config>
      </config>
    </config>
  </config>
  <entry key="customDescription" type="xstring" isnull="true" value=""/>
  <entry key="state" type="xstring" value="IDLE"/>
  <entry key="factory" type="xstring" value="org.knime.base.node.preproc.filter.row.RowFilterNodeFactory"/>
  <entry key="node-name" type="xstring" value="Row Filter"/>
  <entry key="node-bundle-name" type="xstring" value="KNIME Base Nodes"/>
  <entry key="node-bundle-symbolic-name" type="xstring" value="org.knime.base"/>
  <entry key="node-bundle-vendor" type="xstring" value="KNIME AG, Zurich, Switzerland"/>
  <entry key="node-bundle-version" type="xstring" value="5.8.0"/>
  <config key="factory_settings"/>
  <entry key="name" type="xstring" value="Row Filter"/>
  <entry key="hasContent" type="xboolean" value="false"/>
  <entry key="isInactive" type="xboolean" value="false"/>
  <config key="ports"/>
  <config key="filestores">
    <entry key="file_store_location" type="xstring" isnull="true" value=""/>
    <entry key="file_store_id" type="xstring" isnull="true" value=""/>
  </config>
</config>
