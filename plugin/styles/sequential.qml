<!DOCTYPE qgis>
<!-- Dark to light. Each output gets its own round steps along this ramp. -->
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="1" alphaBand="-1" classificationMin="0" classificationMax="1">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" classificationMode="1" clip="0" minimumValue="0" maximumValue="1">
          <item value="0" label="0" color="#2b1b5a" alpha="255"/>
          <item value="0.125" label="0.125" color="#33478c" alpha="255"/>
          <item value="0.25" label="0.25" color="#2b6f9e" alpha="255"/>
          <item value="0.375" label="0.375" color="#24929b" alpha="255"/>
          <item value="0.5" label="0.5" color="#35b087" alpha="255"/>
          <item value="0.625" label="0.625" color="#74c865" alpha="255"/>
          <item value="0.75" label="0.75" color="#b9d94f" alpha="255"/>
          <item value="0.875" label="0.875" color="#ece263" alpha="255"/>
          <item value="1" label="1" color="#fdf4b5" alpha="255"/>
          <rampLegendSettings useContinuousLegend="0" orientation="2" direction="0" suffix=""/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
    <rasterresampler zoomedInResampler="bilinear" maxOversampling="2"/>
  </pipe>
</qgis>
