<!DOCTYPE qgis>
<!-- Blue below zero, red above. Each output gets its own round steps along this ramp. -->
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <provider>
      <resampling enabled="true" zoomedInResamplingMethod="bilinear" zoomedOutResamplingMethod="nearestNeighbour" maxOversampling="2"/>
    </provider>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="1" alphaBand="-1" classificationMin="0" classificationMax="1">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" classificationMode="1" clip="0" minimumValue="0" maximumValue="1">
          <item value="0" label="0" color="#12386b" alpha="255"/>
          <item value="0.125" label="0.125" color="#2a6fb0" alpha="255"/>
          <item value="0.25" label="0.25" color="#6aa9d4" alpha="255"/>
          <item value="0.375" label="0.375" color="#c0dceb" alpha="255"/>
          <item value="0.5" label="0.5" color="#f7f6f2" alpha="255"/>
          <item value="0.625" label="0.625" color="#f8cdb0" alpha="255"/>
          <item value="0.75" label="0.75" color="#e8896a" alpha="255"/>
          <item value="0.875" label="0.875" color="#c03a35" alpha="255"/>
          <item value="1" label="1" color="#6e0b20" alpha="255"/>
          <rampLegendSettings useContinuousLegend="0" orientation="2" direction="0" suffix=""/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
    <resamplingStage>provider</resamplingStage>
  </pipe>
</qgis>
