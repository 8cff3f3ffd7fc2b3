<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/sojourn" factory-class="org.sojourn.views.report.ReportNodeFactory"
          after="org.sojourn.nodes.scorer.ScorerNodeFactory"/>
    <node category-path="/community/sojourn" factory-class="org.sojourn.views.explorer.ExplorerNodeFactory"
          after="org.sojourn.views.report.ReportNodeFactory"/>
  </extension>
  <extension point="org.knime.core.EarlyStartup">
    <provider startupStage="BEFORE_WFM_CLASS_LOADED" class="org.sojourn.views.port.Startup"/>
  </extension>
</plugin>
