<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" key="settings.xml">
  <entry key="node_file" type="xstring" value="settings.xml"/>
  <config key="flow_stack"/>
  <config key="internal_node_subsettings">
    <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
  </config>
  <config key="model">
    <entry key="partitioningMode" type="xstring" value="RELATIVE"/>
    <entry key="percentage" type="xdouble" value="100.0"/>
    <entry key="rowCount" type="xlong" value="100"/>
    <entry key="mode" type="xstring" value="FIRST_ROWS"/>
    <entry key="class_column" type="xstring" value=""/>
    <entry key="seed" type="xlong" value="1678807467440"/>
    <entry key="seed_is_present" type="xboolean" value="true"/>
    <entry key="actionEmpty" type="xstring" value="OUTPUT_EMPTY"/>
  </config>
  <entry key="customDescription" type="xstring" isnull="true" value=""/>
  <entry key="state" type="xstring" value="IDLE"/>
  <entry key="factory" type="xstring" value="org.knime.base.node.preproc.partition.PartitionNodeFactory"/>
  <entry key="node-name" type="xstring" value="Table Partitioner"/>
  <entry key="node-bundle-name" type="xstring" value="KNIME Base Nodes"/>
  <entry key="node-bundle-symbolic-name" type="xstring" value="org.knime.base"/>
  <entry key="node-bundle-vendor" type="xstring" value="KNIME AG, Zurich, Switzerland"/>
  <entry key="node-bundle-version" type="xstring" value="5.8.0"/>
  <config key="factory_settings"/>
  <entry key="name" type="xstring" value="Table Partitioner"/>
  <entry key="hasContent" type="xboolean" value="false"/>
  <entry key="isInactive" type="xboolean" value="false"/>
  <config key="ports"/>
  <config key="filestores">
    <entry key="file_store_location" type="xstring" isnull="true" value=""/>
    <entry key="file_store_id" type="xstring" isnull="true" value=""/>
  </config>
</config>
