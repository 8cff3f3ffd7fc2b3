<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="settingsVersion" type="xint" value="1"/>
        <entry key="idColumn" type="xstring" value="id"/>
        <entry key="cohortColumn" type="xstring" value="decade"/>
        <entry key="timeUnit" type="xstring" value="MONTHS"/>
        <config key="states">
            <config key="0">
                <entry key="name" type="xstring" value="MGUS"/>
                <entry key="timeColumn" type="xstring" value="&lt;none&gt;"/>
                <entry key="statusColumn" type="xstring" value="&lt;none&gt;"/>
            </config>
            <config key="1">
                <entry key="name" type="xstring" value="PCM"/>
                <entry key="timeColumn" type="xstring" value="ptime"/>
                <entry key="statusColumn" type="xstring" value="pstat"/>
            </config>
            <config key="2">
                <entry key="name" type="xstring" value="Death"/>
                <entry key="timeColumn" type="xstring" value="futime"/>
                <entry key="statusColumn" type="xstring" value="death"/>
            </config>
        </config>
        <config key="transitions">
            <config key="0">
                <entry key="from" type="xstring" value="MGUS"/>
                <entry key="to" type="xstring" value="PCM"/>
            </config>
            <config key="1">
                <entry key="from" type="xstring" value="MGUS"/>
                <entry key="to" type="xstring" value="Death"/>
            </config>
            <config key="2">
                <entry key="from" type="xstring" value="PCM"/>
                <entry key="to" type="xstring" value="Death"/>
            </config>
        </config>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="EXECUTED"/>
    <config key="nodecontainer_message">
        <entry key="type" type="xstring" value="WARNING"/>
        <entry key="message" type="xstring" value="Kept 1,384 of 1,384 patients. Settled by the rules: 9 moves at the same time as another. Kept as they are: 54 missing covariate values. The problems table lists each."/>
    </config>
    <entry key="factory" type="xstring" value="org.sojourn.nodes.expander.ExpanderNodeFactory"/>
    <entry key="node-name" type="xstring" value="Multistate Expander"/>
    <entry key="node-bundle-name" type="xstring" value="Sojourn Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.sojourn.nodes"/>
    <entry key="node-bundle-vendor" type="xstring" value="Sojourn"/>
    <entry key="node-bundle-version" type="xstring" value="0.1.0.v20261220020313"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="Patients"/>
        <config key="Scheme"/>
        <config key="Expanded table"/>
        <config key="Counts"/>
        <config key="Problems"/>
        <config key="State diagram"/>
        <config key="Characteristics"/>
    </config>
    <entry key="name" type="xstring" value="Multistate Expander"/>
    <entry key="hasContent" type="xboolean" value="true"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 2883, Cols: 14"/>
            <entry key="port_dir_location" type="xstring" value="port_1"/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 12, Cols: 5"/>
            <entry key="port_dir_location" type="xstring" value="port_2"/>
        </config>
        <config key="port_3">
            <entry key="index" type="xint" value="3"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 63, Cols: 6"/>
            <entry key="port_dir_location" type="xstring" value="port_3"/>
        </config>
        <config key="port_4">
            <entry key="index" type="xint" value="4"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.node.port.image.ImagePortObjectSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.port.image.ImagePortObject"/>
            <entry key="port_object_summary" type="xstring" value="PNG Image 2000 x 585 with 29 KB"/>
            <entry key="port_spec_location" type="xstring" value="spec/spec.zip"/>
            <entry key="port_object_location" type="xstring" value="object/portobject.zip"/>
            <entry key="port_dir_location" type="xstring" value="port_4"/>
        </config>
        <config key="port_5">
            <entry key="index" type="xint" value="5"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 55, Cols: 11"/>
            <entry key="port_dir_location" type="xstring" value="port_5"/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" value="8e4cf598-09fb-4840-8bd5-392b7850460a"/>
    </config>
</config>
