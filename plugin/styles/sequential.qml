<!DOCTYPE qgis>
<!-- Blue to red, and light enough for contours. Each output gets its own round steps along this ramp. -->
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <provider>
      <resampling enabled="true" zoomedInResamplingMethod="bilinear" zoomedOutResamplingMethod="nearestNeighbour" maxOversampling="2"/>
    </provider>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="1" alphaBand="-1" classificationMin="0" classificationMax="1">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" classificationMode="1" clip="0" minimumValue="0" maximumValue="1">
          <item value="0" label="0" color="#4a62b0" alpha="255"/>
          <item value="0.125" label="0.125" color="#5290c8" alpha="255"/>
          <item value="0.25" label="0.25" color="#72bcd8" alpha="255"/>
          <item value="0.375" label="0.375" color="#a8dcc8" alpha="255"/>
          <item value="0.5" label="0.5" color="#e2f0b4" alpha="255"/>
          <item value="0.625" label="0.625" color="#fbe592" alpha="255"/>
          <item value="0.75" label="0.75" color="#f8b868" alpha="255"/>
          <item value="0.875" label="0.875" color="#ea8050" alpha="255"/>
          <item value="1" label="1" color="#c84444" alpha="255"/>
          <rampLegendSettings useContinuousLegend="0" orientation="2" direction="0" suffix=""/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
    <resamplingStage>provider</resamplingStage>
  </pipe>
</qgis>
