<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by pom.xml, which sets the properties. -->
<project default="publish">
  <property name="publisher" location="${project.build.directory}/publisher"/>
  <property name="work" location="${project.build.directory}/work"/>
  <property name="site" location="${project.build.directory}/repository"/>

  <macrodef name="stage">
    <attribute name="id"/>
    <attribute name="in"/>
    <sequential>
      <copy file="${org.sojourn:@{id}:jar}" tofile="${work}/source/@{in}/@{id}_${bundle.version}.jar"/>
    </sequential>
  </macrodef>

  <target name="publish">
    <delete dir="${work}"/>
    <delete dir="${site}"/>
    <stage id="org.sojourn.engine" in="plugins"/>
    <stage id="org.sojourn.nodes" in="plugins"/>
    <stage id="org.sojourn.views" in="plugins"/>
    <stage id="org.sojourn.feature" in="features"/>
    <copy file="site.xml" todir="${work}/source">
      <filterset>
        <filter token="version" value="${bundle.version}"/>
      </filterset>
    </copy>

    <pathconvert property="bundles" pathsep=",">
      <fileset dir="${publisher}" excludes="org.eclipse.osgi* *.launcher.jar *.p2.repository.jar"/>
      <chainedmapper>
        <flattenmapper/>
        <globmapper from="*" to="reference:file:*@start"/>
      </chainedmapper>
    </pathconvert>
    <java jar="${publisher}/org.eclipse.equinox.launcher.jar" dir="${publisher}" jvm="${java.home}/bin/java"
          fork="true" failonerror="true" timeout="600000">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <sysproperty key="osgi.framework" value="file:org.eclipse.osgi.jar"/>
      <sysproperty key="osgi.compatibility.bootdelegation" value="true"/>
      <!-- p2's core needs its repository bundle while it stops, so that one starts first and stops last. -->
      <sysproperty key="osgi.bundles" value="reference:file:org.eclipse.equinox.p2.repository.jar@3:start,${bundles}"/>
      <sysproperty key="osgi.framework.extensions" value="reference:file:org.eclipse.osgi.compatibility.state.jar"/>
      <sysproperty key="eclipse.p2.data.area" value="@config.dir/p2"/>
      <arg line="-consoleLog -application org.eclipse.equinox.p2.updatesite.UpdateSitePublisher -publishArtifacts"/>
      <arg line="-metadataRepositoryName Sojourn -artifactRepositoryName Sojourn -compress -categoryQualifier org.sojourn"/>
      <arg value="-install"/>
      <arg file="${publisher}"/>
      <arg value="-configuration"/>
      <arg file="${work}/configuration"/>
      <arg value="-source"/>
      <arg file="${work}/source"/>
      <!-- p2 escapes these itself. -->
      <arg value="-metadataRepository"/>
      <arg value="file:${site}"/>
      <arg value="-artifactRepository"/>
      <arg value="file:${site}"/>
    </java>

    <fail message="p2 did not publish the feature and its three bundles.">
      <condition>
        <resourcecount when="ne" count="6">
          <fileset dir="${site}" includes="content.jar artifacts.jar */*_${bundle.version}.jar"/>
        </resourcecount>
      </condition>
    </fail>
    <zip destfile="${project.build.directory}/sojourn-update-site-${project.version}.zip" basedir="${site}"/>
  </target>
</project>
