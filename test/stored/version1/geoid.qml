<!DOCTYPE qgis>
<!-- Dark to light. Values from 0 to 1 are stretched to each output. -->
<qgis styleCategories="Symbology" version="3.22.0">
  <pipe>
    <rasterrenderer band="1" type="singlebandpseudocolor" opacity="1" classificationMin="-35" classificationMax="28" alphaBand="-1">
      <rastershader>
        <colorrampshader clip="0" colorRampType="INTERPOLATED" classificationMode="1" minimumValue="-35" maximumValue="28">
          <item label="-35 m" color="#2b1b5a" value="-35" alpha="255"/>
          <item label="-27.125 m" color="#33478c" value="-27.125" alpha="255"/>
          <item label="-19.25 m" color="#2b6f9e" value="-19.25" alpha="255"/>
          <item label="-11.375 m" color="#24929b" value="-11.375" alpha="255"/>
          <item label="-3.5 m" color="#35b087" value="-3.5" alpha="255"/>
          <item label="4.375 m" color="#74c865" value="4.375" alpha="255"/>
          <item label="12.25 m" color="#b9d94f" value="12.25" alpha="255"/>
          <item label="20.125 m" color="#ece263" value="20.125" alpha="255"/>
          <item label="28 m" color="#fdf4b5" value="28" alpha="255"/>
          <rampLegendSettings useContinuousLegend="1" orientation="2" suffix=" m" direction="0"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
