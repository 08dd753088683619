<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.isopleth.ui.results.summary" name="Summary" icon="icons/summary.svg"
        class="org.isopleth.ui.results.internal.summary.SummaryView"/>
    <view id="org.isopleth.ui.results.spot" name="Risk here" icon="icons/spot.svg"
        class="org.isopleth.ui.results.internal.explain.SpotView"/>
    <view id="org.isopleth.ui.results.ranking" name="Ranking" icon="icons/ranking.svg"
        class="org.isopleth.ui.results.internal.explain.RankingView"/>
    <view id="org.isopleth.ui.results.uncertainty" name="Uncertainty" icon="icons/uncertainty.svg"
        class="org.isopleth.ui.results.internal.chart.UncertaintyView"/>
    <view id="org.isopleth.ui.results.fn" name="F-N" icon="icons/fn.svg"
        class="org.isopleth.ui.results.internal.chart.FnView"/>
    <view id="org.isopleth.ui.results.transects" name="Transects" icon="icons/transects.svg"
        class="org.isopleth.ui.results.internal.chart.TransectsView"/>
    <view id="org.isopleth.ui.results.windRose" name="Wind rose" icon="icons/wind-rose.svg"
        class="org.isopleth.ui.results.internal.chart.WindRoseView"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.isopleth.ui.results.internal.explain.SpotWatcher"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.isopleth.ui.results.writeReport" name="Write Report…"
        description="Write the report and the result files"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.isopleth.ui.results.writeReport"
        class="org.isopleth.ui.results.internal.report.WriteReportHandler">
      <enabledWhen>
        <with variable="activeEditor"><instanceof value="org.eclipse.ui.IEditorPart"/></with>
      </enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+R" commandId="org.isopleth.ui.results.writeReport" contextId="org.isopleth.ui.window"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.isopleth.ui.study?after=results">
      <command commandId="org.isopleth.ui.results.writeReport" icon="icons/report.svg" mnemonic="W"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.isopleth.ui.toolbar?after=results">
      <command commandId="org.isopleth.ui.results.writeReport" icon="icons/report.svg"/>
    </menuContribution>
  </extension>
</plugin>
