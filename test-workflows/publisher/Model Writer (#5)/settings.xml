<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" key="settings.xml">
  <entry key="node_file" type="xstring" value="settings.xml"/>
  <config key="flow_stack"/>
  <config key="internal_node_subsettings">
    <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
  </config>
  <config key="model">
    <config key="filechooser_Internals">
      <entry key="SettingsModelID" type="xstring" value="SMID_WriterFileChooser"/>
      <entry key="EnabledStatus" type="xboolean" value="true"/>
    </config>
    <config key="filechooser">
      <config key="file_system_chooser__Internals">
        <entry key="has_fs_port" type="xboolean" value="false"/>
        <entry key="overwritten_by_variable" type="xboolean" value="false"/>
        <entry key="convenience_fs_category" type="xstring" value="LOCAL"/>
        <entry key="relative_to" type="xstring" value="knime.workflow.data"/>
        <entry key="mountpoint" type="xstring" value="LOCAL"/>
        <entry key="spaceId" type="xstring" value=""/>
        <entry key="spaceName" type="xstring" value=""/>
        <entry key="custom_url_timeout" type="xint" value="10000"/>
        <entry key="connected_fs" type="xboolean" value="true"/>
      </config>
      <config key="path">
        <entry key="location_present" type="xboolean" value="true"/>
        <entry key="file_system_type" type="xstring" value="RELATIVE"/>
        <entry key="path" type="xstring" value="published.model"/>
        <entry key="file_system_specifier" type="xstring" value="knime.workflow.data"/>
      </config>
      <config key="filter_mode_Internals">
        <entry key="SettingsModelID" type="xstring" value="SMID_FilterMode"/>
        <entry key="EnabledStatus" type="xboolean" value="true"/>
      </config>
      <entry key="create_missing_folders" type="xboolean" value="false"/>
      <entry key="if_path_exists" type="xstring" value="overwrite"/>
    </config>
  </config>
  <entry key="customDescription" type="xstring" isnull="true" value=""/>
  <entry key="state" type="xstring" value="IDLE"/>
  <entry key="factory" type="xstring" value="org.knime.base.node.io.filehandling.model.writer.ModelWriterNodeFactory"/>
  <entry key="node-name" type="xstring" value="Model Writer"/>
  <entry key="node-bundle-name" type="xstring" value="KNIME Base Nodes"/>
  <entry key="node-bundle-symbolic-name" type="xstring" value="org.knime.base"/>
  <entry key="node-bundle-vendor" type="xstring" value="KNIME AG, Zurich, Switzerland"/>
  <entry key="node-bundle-version" type="xstring" value="5.8.0"/>
  <config key="factory_settings"/>
  <entry key="name" type="xstring" value="Model Writer"/>
  <entry key="hasContent" type="xboolean" value="false"/>
  <entry key="isInactive" type="xboolean" value="false"/>
  <config key="ports"/>
  <config key="filestores">
    <entry key="file_store_location" type="xstring" isnull="true" value=""/>
    <entry key="file_store_id" type="xstring" isnull="true" value=""/>
  </config>
</config>
