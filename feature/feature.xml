<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sojourn.feature" label="Sojourn Multistate Models" version="${bundle.version}" provider-name="Sojourn">
  <description>
    Nodes for Cox-based multistate models: how patients move between states, how that differs by cohort, and what will
    happen to the patients on the ward now.
  </description>

  <license url="https://www.gnu.org/licenses/gpl-3.0.html">
    Sojourn is free software under the GNU General Public License, version 3 or any later version. It comes without any
    warranty. The full text is in the file LICENSE of this feature.

    It includes Apache ECharts, under the Apache License 2.0, and the font Liberation Sans, under the SIL Open Font
    License 1.1.
  </license>

  <requires>
    <import plugin="org.knime.core" version="5.8.0" match="compatible"/>
  </requires>

  <plugin id="org.sojourn.engine" version="${bundle.version}" unpack="false"/>
  <plugin id="org.sojourn.nodes" version="${bundle.version}" unpack="false"/>
  <plugin id="org.sojourn.views" version="${bundle.version}" unpack="false"/>
</feature>
