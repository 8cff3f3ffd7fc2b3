<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="sojourn" name="Multistate Models" icon="category.png"
              description="How patients move between states: Cox-based multistate models by Sojourn"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/sojourn" factory-class="org.sojourn.nodes.expander.ExpanderNodeFactory"/>
    <node category-path="/community/sojourn" factory-class="org.sojourn.nodes.learner.LearnerNodeFactory"
          after="org.sojourn.nodes.expander.ExpanderNodeFactory"/>
    <node category-path="/community/sojourn" factory-class="org.sojourn.nodes.markov.MarkovNodeFactory"
          after="org.sojourn.nodes.learner.LearnerNodeFactory"/>
    <node category-path="/community/sojourn" factory-class="org.sojourn.nodes.predictor.PredictorNodeFactory"
          after="org.sojourn.nodes.markov.MarkovNodeFactory"/>
    <node category-path="/community/sojourn" factory-class="org.sojourn.nodes.effect.HazardRatioNodeFactory"
          after="org.sojourn.nodes.predictor.PredictorNodeFactory"/>
    <node category-path="/community/sojourn" factory-class="org.sojourn.nodes.comparison.ComparisonNodeFactory"
          after="org.sojourn.nodes.effect.HazardRatioNodeFactory"/>
    <node category-path="/community/sojourn" factory-class="org.sojourn.nodes.publisher.PublisherNodeFactory"
          after="org.sojourn.nodes.comparison.ComparisonNodeFactory"/>
    <node category-path="/community/sojourn" factory-class="org.sojourn.nodes.diagnostics.DiagnosticsNodeFactory"
          after="org.sojourn.nodes.publisher.PublisherNodeFactory"/>
    <node category-path="/community/sojourn" factory-class="org.sojourn.nodes.observed.AalenJohansenNodeFactory"
          after="org.sojourn.nodes.diagnostics.DiagnosticsNodeFactory"/>
    <node category-path="/community/sojourn" factory-class="org.sojourn.nodes.scorer.ScorerNodeFactory"
          after="org.sojourn.nodes.observed.AalenJohansenNodeFactory"/>
    <node category-path="/community/sojourn" factory-class="org.sojourn.nodes.simulator.SimulatorNodeFactory"
          after="org.sojourn.nodes.scorer.ScorerNodeFactory"/>
    <node category-path="/community/sojourn" factory-class="org.sojourn.nodes.census.ForecasterNodeFactory"
          after="org.sojourn.nodes.predictor.PredictorNodeFactory"/>
    <node category-path="/community/sojourn" factory-class="org.sojourn.nodes.census.BacktesterNodeFactory"
          after="org.sojourn.nodes.census.ForecasterNodeFactory"/>
    <node category-path="/community/sojourn" factory-class="org.sojourn.nodes.example.ExampleNodeFactory"
          after="org.sojourn.nodes.simulator.SimulatorNodeFactory"/>
  </extension>

  <extension point="org.knime.core.PortType">
    <portType name="Multistate Model" color="#0072B2"
              objectClass="org.sojourn.nodes.port.ModelPort"
              objectSerializer="org.sojourn.nodes.port.ModelPort$Serializer"
              specClass="org.sojourn.nodes.port.ModelPortSpec"
              specSerializer="org.sojourn.nodes.port.ModelPortSpec$Serializer"/>
    <portType name="Multistate Report Section" color="#E69F00"
              objectClass="org.sojourn.nodes.port.SectionPort"
              objectSerializer="org.sojourn.nodes.port.SectionPort$Serializer"
              specClass="org.sojourn.nodes.port.SectionPort$Spec"
              specSerializer="org.sojourn.nodes.port.SectionPort$SpecSerializer"/>
  </extension>
</plugin>
