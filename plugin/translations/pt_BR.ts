<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
  <context>
    <name>GeoPrumo</name>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>Astronomic levelling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>levelling,astrogeodetic,geoid,profile,deflection,helmert,network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>Integrates deflections of the vertical into geoid heights, from an origin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>Stations are joined by the legs of a table or, with none, by a Delaunay net. Loops are adjusted by least squares. geoid_m is on the datum of the layer's CRS, and sigma_m is what the deflections' errors make of it, relative to the origin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>The geoid between stations is not observed, and sigma_m does not cover it. With stations 5 km apart it costs centimetres; at 100 km, metres. With “Use the model between stations”, only the differences from the gravity model are levelled, which removes most of that error. The report draws each profile beside the model's geoid, and lists the loops' misclosures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>Stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>Id field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>North-south deflection ξ (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>East-west deflection η (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>Standard error of an observed ξ or η (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>Astronomic and geodetic coordinates each good to 0.1″ make 0.14″.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>Table of legs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>Id of a leg's start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>Id of a leg's end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>Id of the origin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>By default, the first station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>Geoid height at the origin (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>Use the model between stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>Height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>For the model. By default Z or, if the points have none, 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>Longest leg of the Delaunay net (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>Levelled stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>Levelled legs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/astro_levelling.py" />
      <source>Levelled geoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>Best-fitting datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>datum,orientation,origin,geoid,astrogeodetic,least squares</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>Moves the ellipsoid of the layer's datum until it best fits the geoid heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>The sum of their squares is made least, and the ellipsoid keeps its size and shape. DN0, DXI0 and DETA0 are the changes of N in metres, and of ξ and η in arc seconds, at the origin. geoid_fit is each point's N on the new datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>DX, DY and DZ are the same change as a translation. To apply it, give the pipeline to “Shift a layer's datum”, with the method “Own parameters” and the layer's own CRS as the target. The points must not lie on one line. The standard errors take them as independent, so close points flatter them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>Points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>Geoid height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>Origin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>By default the datum's own origin or, if it has none, the points' centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>Geoid on the best-fitting datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>Pipeline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>not a geoid height in metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>Points: {count:,}. The root mean square of their geoid heights falls from {before} m to {after} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>Parameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>Value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>Standard error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>Point, in the layer's order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>Before</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/best_fit_datum.py" />
      <source>After</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/deflections.py" />
      <source>Deflections of the vertical</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/deflections.py" />
      <source>deflection,vertical,plumb line,astronomic,laplace point,xi,eta</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/deflections.py" />
      <source>Finds the deflection of the vertical at points with astronomic coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/deflections.py" />
      <source>Each point's geometry is its geodetic position, on the datum of the layer's CRS. xi_sec is Φ − φ and eta_sec is (Λ − λ) cos φ, in arc seconds. defl_sec is the whole deflection, and defl_az its azimuth, towards the astronomic zenith. They are as good as the two sets of coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/deflections.py" />
      <source>xi_res and eta_res are observed minus predicted by the gravity model. EGM2008 is good to about 2″, so a point that misses it by four times that is marked as an outlier and drawn in red: a blunder, or steep mountains. A deflection above 2′ is not computed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/deflections.py" />
      <source>Astronomic latitude (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/deflections.py" />
      <source>Astronomic longitude (°, west negative)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/deflections.py" />
      <source>Deflections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/deflections.py" />
      <source>Points that are far from the model, and marked as outliers: {count:,}. Check their coordinates. If they are many, check the layer's datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/geodetic_inverse.py" />
      <source>Geodetic length and azimuths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/geodetic_inverse.py" />
      <source>geodesic,inverse problem,azimuth,back azimuth,distance,length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/geodetic_inverse.py" />
      <source>Adds the length and the azimuths of the geodesic between each line's two ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/geodetic_inverse.py" />
      <source>The geodesic lies on the ellipsoid of the layer's datum, whatever the projection, and vertices between the ends are passed over. length_m is in metres. az_fwd is the azimuth at the start, and az_back that from the end back to the start, in degrees. The computation is good to far below a millimetre at any distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/geodetic_inverse.py" />
      <source>Lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/geodetic_inverse.py" />
      <source>Geodesics</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/geodetic_inverse.py" />
      <source>the line ends where it starts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_azimuth.py" />
      <source>Laplace azimuth correction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_azimuth.py" />
      <source>laplace,azimuth,astronomic,geodetic,gyro,sun,star,true north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_azimuth.py" />
      <source>Turns astronomic azimuths, from the Sun, a star or a gyro, into geodetic ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_azimuth.py" />
      <source>The input is points, or lines that start at the station. The correction is −η tan φ, plus a term for inclined sights if zenith distances are given. In each row, η comes from the astronomic longitude, else from its field, else from the gravity model on the layer's datum. The field source says which.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_azimuth.py" />
      <source>az_out is the result in degrees, and az_dms the same as text. laplace_s is the result minus the input, and sigma_sec its standard error, in arc seconds. That leaves out the error of your azimuth. EGM2008 gives η to about 2″, which makes 0.8″ at latitude 22°. For lines, misclose_s is the geodetic azimuth minus that from the line's first vertex to its last.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_azimuth.py" />
      <source>Astronomic to geodetic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_azimuth.py" />
      <source>Geodetic to astronomic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_azimuth.py" />
      <source>Stations or lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_azimuth.py" />
      <source>Azimuth (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_azimuth.py" />
      <source>Direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_azimuth.py" />
      <source>It matters only for inclined sights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_azimuth.py" />
      <source>Or the north-south deflection ξ (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_azimuth.py" />
      <source>Or the east-west deflection η (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_azimuth.py" />
      <source>Zenith distance of the target (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_azimuth.py" />
      <source>If left out, every sight is level: 90°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_azimuth.py" />
      <source>Corrected azimuths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_azimuth.py" />
      <source>the azimuth is 180° from its line: check AZIMUTH_ORIGIN, and the line's direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>Traverse with Laplace points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>traverse,laplace,azimuth,misclosure,angles,coordinates,ellipsoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>Carries coordinates and azimuth along a traverse on the ellipsoid, and closes the azimuth on each Laplace point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>The table has a row for each station. Its angle runs clockwise from the station behind to the one ahead, and its distance, already on the ellipsoid, is to the one ahead. A Laplace point also has the astronomic azimuth of that sight, and its astronomic longitude; without the longitude, the gravity model gives η. At the last station the sight is to any mark or, with no angle, to the station behind.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>The first station is a Laplace point, or you give its geodetic azimuth. Each misclosure is shared equally among the angles since the last known azimuth, and is reported beside the error expected of it. Positions are not closed, so a wrong distance goes unnoticed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>Table of stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>Order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>If left out, the order of the rows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>Station's name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>Clockwise angle (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>Distance to the next station (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>Astronomic azimuth (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>Position of the first station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>Geodetic azimuth of the first leg (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>Only if the first station is not a Laplace point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>Target CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>It sets the datum. By default the first station's, else SIRGAS 2000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>Standard error of an angle (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>Standard error of an astronomic azimuth (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>Traverse stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>Traverse legs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>START is on another datum than {crs}. Shift it first, or change TARGET_CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/laplace_traverse.py" />
      <source>START is missing. Give the position of the first station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelled_net.py" />
      <source>Repeated ids, left out: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelled_net.py" />
      <source>No usable leg leads from the origin, {name}. Choose another ORIGIN.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelled_net.py" />
      <source>no leg connects it to the origin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelled_net.py" />
      <source>Stations that no leg connects to the origin: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelled_net.py" />
      <source>ORIGIN is “{name}”, and no station has that id. The ids are: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelled_net.py" />
      <source>The origin, {name}, cannot be used: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_legs.py" />
      <source>There is no leg. Levelling needs two usable stations, within MAX_LENGTH.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_legs.py" />
      <source>there is no station “{name}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_legs.py" />
      <source>the station “{name}” cannot be used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_legs.py" />
      <source>the leg is repeated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_legs.py" />
      <source>No leg can be used. The first one: {reason}. The legs must name stations as ID_FIELD does.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_legs.py" />
      <source>Legs that name no station, left out: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_report.py" />
      <source>Stations: {stations:,}. Legs: {legs:,}. Loops: {loops:,}. Origin: {origin}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_report.py" />
      <source>Loop misclosures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_report.py" />
      <source>The worst come first. The expected error is from the deflections alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_report.py" />
      <source>Loop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_report.py" />
      <source>Length (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_report.py" />
      <source>Misclosure (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_report.py" />
      <source>Expected (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_report.py" />
      <source>Ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_report.py" />
      <source>Station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_report.py" />
      <source>Standard error (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_report.py" />
      <source>Profiles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_report.py" />
      <source>They lead from the origin to the net's four ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_report.py" />
      <source>The band is two standard errors on either side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_report.py" />
      <source>The model's geoid is moved up or down to meet the origin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_report.py" />
      <source>From {start} to {end} (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/levelling_report.py" />
      <source>Levelled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/prediction.py" />
      <source>It is not known how the datum “{name}” lies with respect to the Earth's centre, so nothing is compared with the gravity model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_book.py" />
      <source>The first station has no distance, and the last has one. Each row's distance must be to the next station, not from the one before.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_book.py" />
      <source>its angle is empty, or its distance is not above zero</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_book.py" />
      <source>the traverse breaks at {name}: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_book.py" />
      <source>No row could be computed: {reasons}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_book.py" />
      <source>{field}: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_book.py" />
      <source>not used as a Laplace point: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_book.py" />
      <source>{name} is {remark}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_book.py" />
      <source>From {start} to {end} the azimuth misses by {degrees:.4f}°, where {sigma:.1f}″ is expected. That is a blunder, and is not distributed. Check the angles, which run clockwise, the azimuths and AZIMUTH_ORIGIN.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_book.py" />
      <source>From {start} to {end} the azimuth misses by {found:.2f}″, over three times the {sigma:.2f}″ expected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_book.py" />
      <source>No Laplace point follows {name}, so the angles after it are not checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_output.py" />
      <source>Stations: {count:,}. Length: {length} km. Laplace points: {points:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_output.py" />
      <source>Misclosures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_output.py" />
      <source>The carried azimuth minus the Laplace azimuth. The expected error joins those of the angles and of the two azimuths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_output.py" />
      <source>Section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_output.py" />
      <source>Angles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_output.py" />
      <source>Misclosure (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_output.py" />
      <source>Expected (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_output.py" />
      <source>Latitude (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_output.py" />
      <source>Longitude (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_output.py" />
      <source>Geodetic azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_output.py" />
      <source>Correction to the angle (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/astro/traverse_output.py" />
      <source>Laplace correction (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/about.py" />
      <source>GeoPrumo needs the Python package {name}, which this QGIS lacks. Install python3-{name} with your system's package manager or the OSGeo4W installer, then restart QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/base.py" />
      <source>There is not enough memory. Close other programs, or lower the degree.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/collocation_report.py" />
      <source>Covariance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/collocation_report.py" />
      <source>Drawn as half the mean squared difference between stations, which is the variance minus the covariance. The fit weighs short distances most, as prediction does.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/collocation_report.py" />
      <source>Distance (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/collocation_report.py" />
      <source>Semivariance ({unit}²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/collocation_report.py" />
      <source>Fitted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/collocation_report.py" />
      <source>Observed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/collocation_report.py" />
      <source>Leave-one-out residuals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/collocation_report.py" />
      <source>Their root mean square is {rms} {unit}, and {share:.0%} are within one stated error.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/collocation_report.py" />
      <source>Residual ({unit}); the end bars hold all beyond</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/contours.py" />
      <source>A contour interval of {interval:g} makes more than {limit:,} levels. Give a larger one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/download.py" />
      <source>“{url}” is not a web address. It must start with https://.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/download.py" />
      <source>it is far too large</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/download.py" />
      <source>{url} could not be downloaded: {reason}. Check the connection and QGIS's proxy settings, or get the files another way and give their folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/feature_writer.py" />
      <source>{count:,} of {total:,} rows could not be computed, and have their reason in the status field: {reasons}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/geographic_nodes.py" />
      <source>The extent ({extent}) lies outside the data. Check its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/geographic_nodes.py" />
      <source>The work would take {columns:,} × {rows:,} pixels of {name}, and the limit is {limit:,}. Take a smaller extent, or a coarser raster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/geoid_choice.py" />
      <source>The geoid raster does not cover the origin of {datum}, so N cannot be set to zero there. Use a larger raster, or turn ORIGIN_ZERO off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/grid_choice.py" />
      <source>The raster has {columns:,} × {rows:,} pixels of {size:.10g} in {crs}: {extent}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/grid_choice.py" />
      <source>The extent's CRS, “{value}”, is not known. Give a code such as [EPSG:4674].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/model_choice.py" />
      <source>{model} does not vary with time, so the epoch is not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/parameters.py" />
      <source>HTML files (*.html)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/parameters.py" />
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/parameters.py" />
      <source>All files (*)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/point_choice.py" />
      <source>The CRS of {name}, “{value}”, is not known. Give a code such as [EPSG:4674].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/point_choice.py" />
      <source>{name} is {x:.10g}, {y:.10g}, which is no place in {crs}. Write it as x,y, followed by its CRS if that is another: -48.1,-19.76 [EPSG:4618].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/provenance.py" />
      <source>The output's format has no room for the provenance. Keep this log.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/raster_input.py" />
      <source>The raster {path} cannot be read ({reason}). Check the file, or save it as a GeoTIFF.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/raster_output.py" />
      <source>{name} is “{path}”, but rasters are written as GeoTIFF. End the name in .tif.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/raster_output.py" />
      <source>No pixel could be computed: the extent lies outside the input data or the map projection. Check the extent and its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/raster_output.py" />
      <source>{count:,} of {total:,} pixels are nodata: they lie outside the input data or the map projection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/raster_warp.py" />
      <source>The raster has a colour table, so its values cannot be blended. Use nearest neighbour or mode.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/raster_warp.py" />
      <source>The additional nodata values in the layer's properties are warped as data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/report.py" />
      <source>The first {count:,} rows are shown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/report.py" />
      <source>Provenance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/rows.py" />
      <source>{field} is not a number: “{text}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/rows.py" />
      <source>{field} is beyond {limit}°</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/rows.py" />
      <source>{field} is empty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/rows.py" />
      <source>{field} is repeated: {value:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/rows.py" />
      <source>The rows cannot be put in order: {reason}. Give each a number of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/rows.py" />
      <source>the id is repeated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/run.py" />
      <source>Canceled. No file was left half-written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/run.py" />
      <source>{name} is {value}. Give a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/run.py" />
      <source>{name} is {value:g}. It must be above zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/run.py" />
      <source>{name} is “{value}”, which is not a known CRS. Give a code such as EPSG:4674.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/run.py" />
      <source>{name}: the layer “{value}” cannot be opened. Check its path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/run.py" />
      <source>The layer “{layer}” has no CRS. Set the one that its coordinates are in, in the layer's properties, or in SOURCE_CRS where the algorithm has it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Angles are packed as DD.MMSS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>As on a calculator: -22.3045 is 22°30′45″ S.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Azimuths count from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>North</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>South</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Clockwise, in the input and the output alike. Old Brazilian records count from south.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Gravity models (*.gfc *.egm *.txt *.gz *.zip);;All files (*)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Tide-free</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Zero tide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Mean tide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Usual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>GM only, as ICGEM does</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>None</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Epoch (year or date)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>For a model that varies with time: 2010.5 or 2010-07-02. By default, its latest reference epoch.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Tide system of the result</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>The model's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Zero-degree term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>“Usual” is NGA's offset for the built-in models. For a file it is the file's own offset or, if it has none, its GM with the W0 of the International Height Reference System.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>GM of a file with no header (m³/s²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>By default EGM2008's, 398600441500000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Radius of a file with no header (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>By default EGM2008's, 6378136.3.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Tide system of a file that states none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Unknown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Gravity model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Or a model file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>An ICGEM .gfc, an NGA coefficient file or a GeographicLib .egm, which may be zipped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Maximum degree</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>By default, all of the model. Degree n resolves about 20,000 km / n.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Extent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>The raster's outer edge. By default that of the input or, with none, Brazil.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>By default that of the input or, with none, SIRGAS 2000 (EPSG:4674).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Resolution (in the target CRS's units)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>By default that of the input or, with none, 5′: 0.083333°, or 9000 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>N = 0 at the datum's origin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>For SAD69 (Chuá) and Córrego Alegre: subtracts the geoid height at the origin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Ellipsoidal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Orthometric (above sea level)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Kind of height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Density (kg/m³)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>DEM (m above sea level)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Sea floor, under water</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Dry land</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Taken as sea level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>The DEM's negative elevations are</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Radius of the terrain correction (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>22 km is the edge of Hammer's zones, and 166.7 km that of Hayford's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Geoid raster (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>If left out, the gravity model gives the geoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Best available</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>IBGE's grids</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Geocentric translation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Abridged Molodensky</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Own parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Own translation in {axis} (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Own rotation about {axis} (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Own scale difference (ppm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Convention of the rotations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Position vector</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Coordinate frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Or the pipeline from “Estimate a datum shift”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Source CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Only if the layer has no CRS, or a wrong or incomplete one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Folder of IBGE's grids</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>By default, they are looked for where QGIS keeps its PROJ grids.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Greatest distance from a station (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>By default, enough to bridge the survey's ordinary gaps.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>By default it is chosen from the data's extent and spacing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Kernel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Degree of the kernel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Radius of the cap (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Free-air anomalies (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>For the terrain correction and the indirect effect. The sea counts as level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Terrain corrections (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>If left out, they are computed from the DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>From ellipsoidal: H = h − N</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>To ellipsoidal: h = H + N</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Its uncertainty (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Interpolation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Cubic spline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shared_parameters.py" />
      <source>Bilinear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shift_choice.py" />
      <source>GRID_FOLDER is “{path}”, which is not a folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shift_choice.py" />
      <source>Own parameters are given but not used. To use them, set METHOD to 4.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/shift_choice.py" />
      <source>Both PIPELINE and own parameters are given. Give one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/staging.py" />
      <source>{path} could not be written: {reason}. Check that the disk is not full, that you may write to the folder, and that no program holds the file open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/staging.py" />
      <source>{path} is not a file. Give a file's name for the output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/stations.py" />
      <source>{parameter}: the layer has no field “{name}”. Its fields are: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/stations.py" />
      <source>{parameter} is missing. Choose one of the fields: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/stations.py" />
      <source>The layer has no Z, so {parameter} is needed. Choose one of the fields: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/stations.py" />
      <source>The layer “{layer}” has more than {limit:,} features, which is the limit. Use a part of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/stations.py" />
      <source>The layer “{layer}” has no features. Check its filter and its selection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/stations.py" />
      <source>not a single point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/stations.py" />
      <source>not a single line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/stations.py" />
      <source>no geometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/stations.py" />
      <source>latitude beyond 90°: swapped with the longitude?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/stations.py" />
      <source>coordinates outside the range of the layer's CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/stations.py" />
      <source>Z is empty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/stations.py" />
      <source>{count:,} of {total:,} rows are left out. The first is row {row:,}: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/toolbox.py" />
      <source>Geoid and heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/toolbox.py" />
      <source>Datums</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/toolbox.py" />
      <source>Astrogeodesy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/toolbox.py" />
      <source>Gravity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/toolbox.py" />
      <source>Satellites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/toolbox.py" />
      <source>Ready-made models</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/toolbox.py" />
      <source>Import</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/vector_output.py" />
      <source>{name} is missing. Give a file or a temporary layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/vector_output.py" />
      <source>The input already has a field “{name}”, so the result is in “{other}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/vector_output.py" />
      <source>it came out incomplete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/vector_styles.py" />
      <source>Other stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/vector_styles.py" />
      <source>Deflection, {scale:g} mm for 1″</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/common/vector_styles.py" />
      <source>Outlier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/common_points.py" />
      <source>Only one layer has heights. Give them for both, or for neither.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/common_points.py" />
      <source>Every height in one of the layers is 0. If they are not real heights, drop Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/common_points.py" />
      <source>not in the target layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/common_points.py" />
      <source>in the target layer: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/common_points.py" />
      <source>The layers have no usable point in common. The first one: {reason}. Check the id fields.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift.py" />
      <source>Shift a layer's datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift.py" />
      <source>datum,transform,reproject,sad69,sirgas,corrego alegre,progrid,ibge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift.py" />
      <source>Converts a layer between Córrego Alegre, SAD69 and SIRGAS 2000, as IBGE's ProGriD does.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift.py" />
      <source>“Best available” uses IBGE's grids if they are installed, and its translation if not, or beyond them. The grids are good to decimetres and the translation to about 5 m. For SAD69 coordinates that came from GPS or Doppler, choose the translation. Own parameters work between any two CRSs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift.py" />
      <source>Each feature is shifted by one method, named in the field operation. shift_m is how far its first vertex moved, and accuracy_m the error there. With the grids, sigma_lat and sigma_lon are ProGriD's standard errors, in metres. A feature that cannot be shifted loses its geometry, and has the reason in status.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift.py" />
      <source>Layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift.py" />
      <source>Z is an ellipsoidal height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift.py" />
      <source>Then Z changes with the datum. Heights above sea level do not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift.py" />
      <source>Shifted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift.py" />
      <source>Operation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift_raster.py" />
      <source>Shift a raster's datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift_raster.py" />
      <source>datum,warp,reproject,sad69,sirgas,corrego alegre,progrid,ibge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift_raster.py" />
      <source>Converts a raster between Córrego Alegre, SAD69 and SIRGAS 2000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift_raster.py" />
      <source>The methods are those of “Shift a layer's datum”, and the whole raster takes one of them. Every band keeps its type and its values: for a raster of geoid heights, use “Carry a geoid to another datum”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift_raster.py" />
      <source>Nearest neighbour suits maps and classes, and may place a value up to half a pixel off. For heights and other smooth surfaces, choose bilinear or cubic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift_raster.py" />
      <source>Nearest neighbour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift_raster.py" />
      <source>Cubic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift_raster.py" />
      <source>Cubic B-spline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift_raster.py" />
      <source>Lanczos</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift_raster.py" />
      <source>Average</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift_raster.py" />
      <source>Mode</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift_raster.py" />
      <source>Raster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/datum_shift_raster.py" />
      <source>Resampling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_report.py" />
      <source>Datum shift from {source} to {target}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_report.py" />
      <source>Common points: {count}. Outliers left out: {outliers}. Degrees of freedom: {freedom}. Standard error of one coordinate: {sigma} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_report.py" />
      <source>Parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_report.py" />
      <source>Scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_report.py" />
      <source>Rotations follow the position-vector convention.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_report.py" />
      <source>Residuals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_report.py" />
      <source>Target minus shifted source. North is up. Outliers are red, and not to scale.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_report.py" />
      <source>Point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_report.py" />
      <source>North (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_report.py" />
      <source>East (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_report.py" />
      <source>Up (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_report.py" />
      <source>outlier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_shift.py" />
      <source>Estimate a datum shift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_shift.py" />
      <source>datum,helmert,parameters,least squares,common points,bursa-wolf</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_shift.py" />
      <source>Finds three or seven datum parameters from points that are known on two datums.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_shift.py" />
      <source>Points are matched by their ids. Heights must be ellipsoidal, each on its own datum, and come from the fields or from Z. Without them, only horizontal differences count. Seven parameters need points spread over hundreds of kilometres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_shift.py" />
      <source>The residuals are target minus shifted source, in metres: north, east, up and in all. Outliers are marked and left out of the solution. Rotations follow the position-vector convention. To apply the result, give its pipeline to “Shift a layer's datum”, with the method “Own parameters”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_shift.py" />
      <source>Points on the source datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_shift.py" />
      <source>The same points on the target datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_shift.py" />
      <source>Id field of the target</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_shift.py" />
      <source>Only if it has another name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_shift.py" />
      <source>Ellipsoidal height of the source (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_shift.py" />
      <source>Ellipsoidal height of the target (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_shift.py" />
      <source>Three</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_shift.py" />
      <source>Seven</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/estimate_shift.py" />
      <source>Outliers, left out of the solution: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/feature_shifter.py" />
      <source>outside IBGE's grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/feature_shifter.py" />
      <source>outside the range of a CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/feature_shifter.py" />
      <source>Features beyond IBGE's grid, which took the translation: {count:,}. They may miss their neighbours by metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/geocentric.py" />
      <source>Geocentric coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/geocentric.py" />
      <source>geocentric,cartesian,xyz,ecef,gnss</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/geocentric.py" />
      <source>Converts points to Cartesian X, Y and Z, or a table of X, Y and Z to points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/geocentric.py" />
      <source>X, Y and Z are in metres from the centre of the datum's own ellipsoid: no datum is shifted. To XYZ, the new fields are x_m, y_m and z_m. From XYZ, they are lat_deg, lon_deg and height_m, which is also the points' Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/geocentric.py" />
      <source>Heights above sea level need the geoid, from a raster or the model. Leaving it out would move a point by N, which is tens of metres. The conversion itself is exact.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/geocentric.py" />
      <source>Points, or a table of XYZ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/geocentric.py" />
      <source>To XYZ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/geocentric.py" />
      <source>From XYZ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/geocentric.py" />
      <source>To XYZ: height field (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/geocentric.py" />
      <source>By default Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/geocentric.py" />
      <source>From XYZ: {axis} field (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/geocentric.py" />
      <source>By default {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/geocentric.py" />
      <source>From XYZ: CRS of the points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/geocentric.py" />
      <source>It must be on the datum of X, Y and Z. By default the layer's, else SIRGAS 2000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/geocentric.py" />
      <source>Converted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/geocentric.py" />
      <source>There is no height field and no Z, so every height is taken as 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/geocentric.py" />
      <source>deep inside the Earth: are X, Y and Z in metres?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/install_grids.py" />
      <source>Install IBGE's grids</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/install_grids.py" />
      <source>grid,ntv2,gsb,progrid,ibge,download,datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/install_grids.py" />
      <source>Installs the four ProGriD grids that take Córrego Alegre and SAD69 to SIRGAS 2000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/install_grids.py" />
      <source>With nothing filled in, they are downloaded from PROJ, about 1 MB in all, into your QGIS profile. With no connection, give a folder or a ZIP that holds the br_ibge_….tif files or IBGE's own .GSB files.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/install_grids.py" />
      <source>Each file is checked against the published grid first. If one fails, nothing is installed. The grids are IBGE's, under the licence CC BY-SA 4.0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/install_grids.py" />
      <source>Folder or ZIP with the grids</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/install_grids.py" />
      <source>For a folder, type its path or pick any grid in it. If left out, they are downloaded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/install_grids.py" />
      <source>Install into</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/install_grids.py" />
      <source>By default, the profile's PROJ folder, where the shifts look for them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/install_grids.py" />
      <source>Download from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/install_grids.py" />
      <source>Folder of the grids</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/install_grids.py" />
      <source>Installed in {folder}: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/install_grids.py" />
      <source>Still not installed: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reduce_distances.py" />
      <source>Reduce distances to the ellipsoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reduce_distances.py" />
      <source>distance,baseline,reduction,slope,ellipsoid,geoid,traverse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reduce_distances.py" />
      <source>Reduces each line's measured distance to the ellipsoid of the layer's datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reduce_distances.py" />
      <source>A slope distance is the straight line between the two ends, and a horizontal one is level at their mean height. Both need the heights of the ends, from the fields or from Z. A distance that was reduced to the geoid needs none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reduce_distances.py" />
      <source>ellips_m is the length on the ellipsoid. corr_m and corr_ppm are that minus the measured one. The geometry only gives the place and direction, for the geoid and the radius of curvature. An error of 1 m in height makes 0.16 ppm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reduce_distances.py" />
      <source>Slope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reduce_distances.py" />
      <source>Horizontal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reduce_distances.py" />
      <source>Reduced to the geoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reduce_distances.py" />
      <source>Distance field (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reduce_distances.py" />
      <source>Kind of distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reduce_distances.py" />
      <source>Height at the start (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reduce_distances.py" />
      <source>Height at the end (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reduce_distances.py" />
      <source>Reduced distances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reduce_distances.py" />
      <source>The heights of both ends are needed. Give START_HEIGHT_FIELD and END_HEIGHT_FIELD, or lines with Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reduce_distances.py" />
      <source>the distance is not above zero</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>Constants of a reference system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>ellipsoid,constants,grs80,grs67,wgs84,flattening,normal gravity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>Lists the geometric and physical constants of a level ellipsoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>All follow from four: the semi-major axis, GM, the angular velocity, and either J2 or the flattening. For your own system, any of the first three that you leave out is GRS80's. The results match those published for GRS80 to the last digit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>From a gravity model, GM and J2 are the model's, and the table adds the ellipticity of the equator and the longitude of its long axis. SAD69 defines only a shape, so it borrows the GM and angular velocity of GRS67.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>International 1924/1930</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>Own constants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>From the gravity model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>System</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>Own semi-major axis (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>Own GM (m³/s²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>Own J2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>Or own inverse flattening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>Own angular velocity (rad/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>Constants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>Constant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>Symbol</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>Unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/reference_system.py" />
      <source>{name} is given, but this system has its own. Choose “Own constants”, or leave it out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/scale_correction_raster.py" />
      <source>Scale correction raster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/scale_correction_raster.py" />
      <source>scale,ppm,distance,baseline,geoid,reduction,triangulation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/scale_correction_raster.py" />
      <source>Maps the correction, in ppm, for distances that were reduced to the geoid instead of the ellipsoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/scale_correction_raster.py" />
      <source>Classical baselines were reduced to sea level. To reach the ellipsoid they need −N/R more, which is 1 ppm for each 6.4 m of geoid height. Add the raster's value to such a distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/scale_correction_raster.py" />
      <source>N refers to the datum of the target CRS, so choose that of the old survey. A geoid raster on another datum is carried over by IBGE's translation. An error of 0.3 m in N makes 0.05 ppm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/scale_correction_raster.py" />
      <source>Contour interval (ppm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/scale_correction_raster.py" />
      <source>Scale correction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/datums/scale_correction_raster.py" />
      <source>Contours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/convert_dem.py" />
      <source>Convert a DEM's heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/convert_dem.py" />
      <source>dem,height,orthometric,ellipsoidal,geoid,drone,lidar,srtm,hgeohnor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/convert_dem.py" />
      <source>Converts a DEM from ellipsoidal heights to heights above sea level, or back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/convert_dem.py" />
      <source>H = h − N at each pixel's centre, as in “Convert heights”, whose help tells of IBGE's grids. The pixels stay where they are, and the geoid may have any CRS. Voids, and pixels outside the geoid, are nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/convert_dem.py" />
      <source>To change from one geoid to another, go to ellipsoidal heights with the first, and back with the second. SRTM's heights are on EGM96, and Copernicus's on EGM2008.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/convert_dem.py" />
      <source>DEM (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/convert_dem.py" />
      <source>Converted DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/convert_dem.py" />
      <source>OUTPUT_ERROR needs the raster UNCERTAINTY.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/convert_dem.py" />
      <source>A part of the DEM lies outside the geoid, and is nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/convert_dem.py" />
      <source>The DEM holds −9999. If that marks voids, declare it as nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/convert_heights.py" />
      <source>Convert heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/convert_heights.py" />
      <source>height,orthometric,normal,ellipsoidal,gnss,geoid,hgeohnor,mapgeo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/convert_heights.py" />
      <source>Converts ellipsoidal heights, as GNSS gives them, to heights above sea level, or back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/convert_heights.py" />
      <source>H = h − N. A geoid, such as EGM2008 or MAPGEO2015, gives orthometric heights. IBGE's hgeoHNOR2020 gives the normal heights of Brazil's official system. geoid_m is N, height_m the result, and sigma_m the value of the uncertainty raster. With no height field, Z is converted, at every vertex of any geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/convert_heights.py" />
      <source>IBGE publishes hgeoHNOR2020 on its site, under Geociências, as text grids of factors and uncertainties, which “Import a grid” reads. Most of Brazil takes the Imbituba grid. Amapá takes Santana, although Imbituba has values there, and parts of the far west take another: see IBGE's map. The cubic spline gives IBGE's own results; bilinear interpolation is up to 3 cm off. EGM2008 alone fits Brazil's levelling to about 0.3 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/convert_heights.py" />
      <source>If left out, Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/convert_heights.py" />
      <source>Converted heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/convert_heights.py" />
      <source>Every Z is zero. If the heights are in a field, choose it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/export_geoid.py" />
      <source>Export a geoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/export_geoid.py" />
      <source>geoid,export,proj,vgridshift,gtx,isg,gravsoft,receiver</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/export_geoid.py" />
      <source>Writes a geoid raster as a grid for PROJ, GDAL, GRAVSOFT or survey software.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/export_geoid.py" />
      <source>Each pixel's centre becomes a node, with its value as it stands. These formats hold longitudes and latitudes, so a projected raster is first resampled. PROJ and GDAL take the GeoTIFF or the GTX in +proj=vgridshift and in +geoidgrids.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/export_geoid.py" />
      <source>PROJ interpolates bilinearly, which on a 5′ grid can differ by 3 cm from the spline of “Convert heights”. Beside any format but GeoTIFF, a text file keeps the provenance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/export_geoid.py" />
      <source>Format</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/export_geoid.py" />
      <source>GeoTIFF for PROJ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/export_geoid.py" />
      <source>Exported geoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/export_geoid.py" />
      <source>OUTPUT ends in {given}, but FORMAT asks for {ending}. Change one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fit_geoid.py" />
      <source>Fit a geoid to benchmarks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fit_geoid.py" />
      <source>geoid,hybrid,gnss,levelling,benchmark,corrector,collocation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fit_geoid.py" />
      <source>Fits a geoid to GNSS/levelling benchmarks, so that it gives your datum's heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fit_geoid.py" />
      <source>Give each benchmark's h − H, or both heights. The differences from the geoid are fitted by a surface, which is added to it. Collocation needs ten benchmarks or more, and takes EGM2008 from 0.27 m to 0.18 m over Brazil. Trust any surface only among the benchmarks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fit_geoid.py" />
      <source>resid_m is a benchmark's misfit to the result, which flatters it. loo_m is its misfit to a surface made without it, and shows what to expect at a new point. SD_BEFORE and SD_LOO are the standard deviations before the fit and of loo_m. Outliers are marked, and stay in the fit unless you ask otherwise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fit_geoid.py" />
      <source>Trend and collocation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fit_geoid.py" />
      <source>Bias</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fit_geoid.py" />
      <source>Plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fit_geoid.py" />
      <source>Four parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fit_geoid.py" />
      <source>Benchmarks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fit_geoid.py" />
      <source>Geoid height, h − H (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fit_geoid.py" />
      <source>Or the ellipsoidal height h (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fit_geoid.py" />
      <source>And the levelled height H (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fit_geoid.py" />
      <source>Surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fit_geoid.py" />
      <source>Leave outliers out of the grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fit_geoid.py" />
      <source>Fitted geoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fit_geoid.py" />
      <source>Checked benchmarks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fitted_benchmarks.py" />
      <source>There is no benchmark to spare, so nothing checks the fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fitted_benchmarks.py" />
      <source>Benchmarks marked as outliers: {count:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fitted_benchmarks.py" />
      <source>Geoid fitted to benchmarks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fitted_benchmarks.py" />
      <source>Before the fit (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fitted_benchmarks.py" />
      <source>Residual (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fitted_benchmarks.py" />
      <source>Left out (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fitted_benchmarks.py" />
      <source>Benchmarks: {count:,}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fitted_benchmarks.py" />
      <source>Mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fitted_benchmarks.py" />
      <source>Standard deviation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fitted_benchmarks.py" />
      <source>Least</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fitted_benchmarks.py" />
      <source>Greatest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fitted_benchmarks.py" />
      <source>Benchmarks, the worst first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fitted_benchmarks.py" />
      <source>Row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/fitted_benchmarks.py" />
      <source>Give GEOID_FIELD, or else both ELLIPSOIDAL_FIELD and LEVELLED_FIELD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/geoid_export.py" />
      <source>The raster is resampled to pixels of {size:g}°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/geoid_export.py" />
      <source>{name} is in {unit}, so it is no geoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/geoid_export.py" />
      <source>{name} has too few values for a grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/geoid_raster.py" />
      <source>Geoid height raster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/geoid_raster.py" />
      <source>geoid,undulation,height,egm2008,egm96,icgem,sad69,corrego alegre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/geoid_raster.py" />
      <source>Writes a raster of the geoid height N, in metres, from a global gravity model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/geoid_raster.py" />
      <source>N is the height of the geoid above the ellipsoid: a GNSS height h and a height above sea level H are related by h = H + N. With nothing filled in, you get Brazil from EGM2008, every 5′, in SIRGAS 2000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/geoid_raster.py" />
      <source>N refers to the datum of the target CRS. On SAD69 and Córrego Alegre it is carried over by IBGE's translation, and differs from N on SIRGAS 2000 by up to tens of metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/geoid_raster.py" />
      <source>The built-in models reproduce NGA's geoids within 0.2 mm. The models themselves are far less exact: EGM2008 fits Brazil's levelling to about 0.3 m. For official heights in Brazil, use IBGE's hgeoHNOR2020.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/geoid_raster.py" />
      <source>Most model files have no correction series. They give the height anomaly on the ellipsoid, which equals N at sea and departs from it under mountains. The log and the raster's metadata say which you got.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/geoid_raster.py" />
      <source>Geoid height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/height_conversion.py" />
      <source>Ellipsoidal heights are taken to be on the ellipsoid of {datum}. Those from GNSS are not: for them, first shift the layer to SIRGAS 2000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/height_conversion.py" />
      <source>UNCERTAINTY holds {value:g}, which is no error of a geoid in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/kernel_choice.py" />
      <source>The kernel is chosen for data {side:,.0f} km across and {spacing:.3g} km apart, and a model of degree {degree}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/kernel_choice.py" />
      <source>This kernel has no degree, so KERNEL_DEGREE is not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/remove_restore.py" />
      <source>TERRAIN needs a DEM too: the two effects must go in together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/remove_restore.py" />
      <source>{name} has too few anomalies in or near the extent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/remove_restore.py" />
      <source>With no DEM, the anomalies are taken to be at sea level, and the terrain is left out. In mountains that costs decimetres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/remove_restore.py" />
      <source>{name} does not cover the data: it has no value under {share:.0%} of the anomalies. Give a larger raster, and fill its voids; at sea, with 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/remove_restore.py" />
      <source>{name} has voids under the data, which count as gaps.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/remove_restore.py" />
      <source>Less the model, the anomalies have a mean of {mean:.1f} mGal and an RMS of {rms:.1f} mGal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/remove_restore.py" />
      <source>{share:.1%} of the grid is gaps. They take the model's anomalies.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/remove_restore.py" />
      <source>The cap leaves the data at every pixel, so the result leans on the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/remove_restore.py" />
      <source>The cap leaves the data at {share:.0%} of the pixels, where the result leans on the model. The others lie within {extent}. OUTPUT_COVER maps this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/station_cells.py" />
      <source>No triangle is within MAX_DISTANCE, {reach:g} m. Raise it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/station_cells.py" />
      <source>no station within the cap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/station_cells.py" />
      <source>At {share:.0%} of the points, over a tenth of the cap is not surveyed, and takes the model's anomalies. See the field cover.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/station_cells.py" />
      <source>Geoid straight from stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/station_cells.py" />
      <source>Cells: {cells:,}. Points computed: {points:,}. What the stations add to the model's geoid has a root mean square of {rms} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/station_cells.py" />
      <source>Where it comes from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/station_cells.py" />
      <source>A ring's share is how much of that sum it explains, over all points. The shares add up to 100%.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/station_cells.py" />
      <source>Share (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/station_cells.py" />
      <source>Ring (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/station_cells.py" />
      <source>Mean (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/station_cells.py" />
      <source>Root mean square (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_geoid.py" />
      <source>Gravimetric geoid (Stokes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_geoid.py" />
      <source>geoid,quasigeoid,stokes,gravimetric,remove,restore,fft,wong-gore</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_geoid.py" />
      <source>Computes a regional geoid from a grid of free-air anomalies, by Stokes's integral.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_geoid.py" />
      <source>The gravity model is removed, what is left is integrated over a cap on the sphere, and the model is put back. With a DEM, terrain corrections and the indirect effect are applied, and the quasigeoid, for normal heights, follows from the Bouguer anomaly. Give anomalies that include the atmospheric correction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_geoid.py" />
      <source>The kernel's degree and cap are chosen from the data, and logged. Gaps, and all beyond the data, take the model's anomalies, so the data should reach a cap's width, about 1°, beyond where the geoid is wanted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_geoid.py" />
      <source>With dense gravity in Auvergne, France, the result fits GNSS/levelling to 3 cm. To convert heights with it, first fit it to your own benchmarks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_geoid.py" />
      <source>Gravimetric geoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_geoid.py" />
      <source>Quasigeoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_geoid.py" />
      <source>Share of the cap that has data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_points.py" />
      <source>geoid,stokes,voronoi,delaunay,deflection,scattered,gravity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_points.py" />
      <source>Computes geoid heights and deflections from free-air anomalies at stations, with no grid, by the method of Santos and Escobar (2004).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_points.py" />
      <source>The gravity model is removed, and what is left is integrated over the stations' Voronoi cells or Delaunay triangles. They are cut to the surveyed region, and beyond it the model stands alone. The field cover is the share of a point's cap that was surveyed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_points.py" />
      <source>With stations 2′ apart, the computation is good to 1 or 2 cm, and to some tenths of an arc second. The terrain between stations is not seen: in mountains, grid the anomalies with a DEM and use “Gravimetric geoid”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_points.py" />
      <source>Free-air anomaly (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_points.py" />
      <source>Cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_points.py" />
      <source>Voronoi cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_points.py" />
      <source>Delaunay triangles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_points.py" />
      <source>Points to compute at</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_points.py" />
      <source>If left out, the stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_points.py" />
      <source>Height above sea level (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_points.py" />
      <source>The model is then removed at each station's height, and not at sea level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/stokes_points.py" />
      <source>Gravimetric geoid at points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/transform_geoid.py" />
      <source>Carry a geoid to another datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/transform_geoid.py" />
      <source>geoid,undulation,datum,mapgeo,sad69,sirgas,corrego alegre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/transform_geoid.py" />
      <source>Turns a raster of geoid heights on one datum into those on another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/transform_geoid.py" />
      <source>The geoid stays where it is and the ellipsoid moves, so both the pixels' places and their values change. From SIRGAS 2000 to SAD69, N changes by up to tens of metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/transform_geoid.py" />
      <source>IBGE's grids hold no heights. With them, places follow the grids and N follows the translation. The result is as good as the input and the translation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/vening_meinesz.py" />
      <source>Gravimetric deflections (Vening Meinesz)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/vening_meinesz.py" />
      <source>deflection,vertical,vening meinesz,gravimetric,xi,eta,fft</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/vening_meinesz.py" />
      <source>Computes deflections of the vertical from a grid of free-air anomalies.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/vening_meinesz.py" />
      <source>ξ and η are in arc seconds, on the datum of the target CRS. They are the slopes of the geoid that “Gravimetric geoid” gives for the same parameters, found by Vening Meinesz's integral. With a DEM, they include the slope of the indirect effect.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/vening_meinesz.py" />
      <source>The computation is good to about 0.1″ on a 2′ grid. Deflections depend on the nearest kilometres, so real ones are only as good as the gravity nearby. In mountains, those observed on the ground differ from these by arc seconds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/vening_meinesz.py" />
      <source>Deflection ξ, north-south (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/vening_meinesz.py" />
      <source>Deflection η, east-west (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/geoid/vening_meinesz.py" />
      <source>Give OUTPUT_XI, OUTPUT_ETA or both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/geopotential_numbers.py" />
      <source>Geopotential numbers and heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/geopotential_numbers.py" />
      <source>levelling,geopotential,helmert,orthometric,normal,dynamic,height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/geopotential_numbers.py" />
      <source>Turns a line of levelling and its gravity into geopotential numbers and heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/geopotential_numbers.py" />
      <source>Each benchmark's rise is the levelled difference from the one before, so the first has none. geopot is in m²/s². h_helmert, h_normal and h_dynamic are the Helmert orthometric, normal and dynamic heights, with GRS80. Brazil's official heights have been normal heights since 2018.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/geopotential_numbers.py" />
      <source>Where gravity is empty, the model gives it, and the field source says so. An error of 10 mGal costs 1 mm for each 100 m of rise. Loops are not adjusted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/geopotential_numbers.py" />
      <source>Helmert orthometric</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/geopotential_numbers.py" />
      <source>Normal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/geopotential_numbers.py" />
      <source>Dynamic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/geopotential_numbers.py" />
      <source>Rise from the benchmark before (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/geopotential_numbers.py" />
      <source>Observed gravity (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/geopotential_numbers.py" />
      <source>Height of the first benchmark (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/geopotential_numbers.py" />
      <source>Kind of that height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/geopotential_numbers.py" />
      <source>Geopotential numbers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_anomalies.py" />
      <source>Gravity anomalies at stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_anomalies.py" />
      <source>gravity,anomaly,free-air,bouguer,reduction,disturbance,terrain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_anomalies.py" />
      <source>Reduces observed gravity to free-air and Bouguer anomalies.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_anomalies.py" />
      <source>Gravity is in mGal, such as 978636.66, and heights are above sea level, or below it. gamma_mgal is normal gravity on the ellipsoid. freeair and bouguer are the free-air and simple Bouguer anomalies, and dist_mgal the disturbance, for which the model gives N. With a DEM, terrain is the terrain correction, and bouguer_c is bouguer plus that. An error of 1 m in height makes 0.3 mGal in freeair, and 0.2 mGal in bouguer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_anomalies.py" />
      <source>To bring old GRS67 anomalies to GRS80, subtract 0.8316 + 0.0782 sin²φ − 0.0007 sin⁴φ mGal. Gravity from before IGSN71 is usually on the Potsdam datum, which was about 14 mGal too high. The old factor of 0.1119 mGal/m is a density of 2668.4.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_anomalies.py" />
      <source>International 1930</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_anomalies.py" />
      <source>Second order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_anomalies.py" />
      <source>Linear, 0.3086 mGal/m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_anomalies.py" />
      <source>Normal gravity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_anomalies.py" />
      <source>Free-air reduction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_anomalies.py" />
      <source>Add the atmospheric correction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_anomalies.py" />
      <source>0.87 mGal at sea level. A geoid needs it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_anomalies.py" />
      <source>Gravity is on the Potsdam datum: subtract 14 mGal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_anomalies.py" />
      <source>For the terrain correction and the complete Bouguer anomaly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_anomalies.py" />
      <source>Gravity anomalies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_points.py" />
      <source>Gravity field at points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_points.py" />
      <source>geoid,gravity,anomaly,disturbance,deflection,stations,egm2008,icgem</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_points.py" />
      <source>Adds the geoid height, gravity anomaly and deflection of a global gravity model to each point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_points.py" />
      <source>The new fields are the geoid height geoid_m and the height anomaly zeta_m, in metres; the gravity anomaly anom_mgal and disturbance dist_mgal, in mGal; and the deflections xi_sec (north) and eta_sec (east), in arc seconds. Heights and deflections refer to the datum of the layer's CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_points.py" />
      <source>All but geoid_m are taken at the point's ellipsoidal height: from the height field, else from Z, else 0. A row that cannot be computed is kept, with the reason in the field status.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_points.py" />
      <source>Results agree with NGA's and GeographicLib's within 0.2 mm, 0.02 mGal and 0.005″. EGM2008 itself is good to about 0.3 m and 2″ in Brazil.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_points.py" />
      <source>Ellipsoidal height field (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_points.py" />
      <source>By default Z or, if the points have none, 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_points.py" />
      <source>Points with the gravity field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_points.py" />
      <source>height outside {lowest:,.0f} m to {highest:,.0f} m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>Gravity field raster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>gravity,anomaly,free-air,bouguer,disturbance,deflection,egm2008,icgem</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>Writes a raster of gravity anomalies, deflections or another quantity of a global gravity model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>The field is taken on the ellipsoid, at one height above it, or on a DEM. With nothing filled in, you get the free-air anomaly of Brazil from EGM2008, every 5′. To compare with gravity measured on high ground, give a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>The DEM holds metres above sea level, and gives the raster its default grid. Negative values are the sea floor: the field is then taken at sea level, and the Bouguer anomaly replaces the water with rock.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>ξ is positive where the zenith lies north of the ellipsoid's normal, and η where it lies east. They and the height anomaly refer to the datum of the target CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>Results agree with GeographicLib's within 0.02 mGal and 0.005″. EGM2008 itself resolves about 9 km, and less where it had few ground data, as in the Amazon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>Gravity anomaly (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>Gravity disturbance (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>Height anomaly (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>Disturbing potential (m²/s²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>Second radial derivative (E)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>Simple Bouguer anomaly, from the DEM (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>Quantity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>Minimum degree</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>Leaves out the longer waves, for a residual field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>Height above the ellipsoid (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>Or a DEM (m above sea level)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>Density for the Bouguer anomaly (kg/m³)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>Gravity field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>The Bouguer anomaly needs the terrain's heights. Give a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_field_raster.py" />
      <source>Both HEIGHT and DEM are given. Give one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_grid.py" />
      <source>Grid gravity anomalies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_grid.py" />
      <source>gravity,grid,collocation,kriging,interpolation,bouguer,free-air</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_grid.py" />
      <source>Grids anomalies from stations by least-squares collocation, with a map of errors.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_grid.py" />
      <source>The covariance is fitted to the data, and repeated stations are merged. Pixels far from any station are nodata. The error is that of foretelling a new station, and follows the field's local roughness: about seven stations in ten fall within it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_grid.py" />
      <source>Free-air anomalies follow the hills, and grid badly. Give their heights and a DEM: they are then gridded as Bouguer anomalies, and the DEM's plate is put back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_grid.py" />
      <source>The check predicts each station from the others. loo_mgal is its value minus that prediction, and outlier is 1 where that is five times what is usual nearby. Outliers stay in the grid unless you ask otherwise, since they may be real.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_grid.py" />
      <source>Anomaly (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_grid.py" />
      <source>For free-air anomalies, with a DEM. If left out, Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_grid.py" />
      <source>Only for free-air anomalies.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_grid.py" />
      <source>Anomaly grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gravity_grid.py" />
      <source>Checked stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gridded_survey.py" />
      <source>HEIGHT_FIELD is of use only with a DEM. Give both, or neither.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gridded_survey.py" />
      <source>Repeated stations, merged: {count:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gridded_survey.py" />
      <source>Leaving each station out in turn gives an RMS of {rms:.2f} mGal. Outliers: {count:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gridded_survey.py" />
      <source>The DEM does not cover the whole survey. The rest is nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gridded_survey.py" />
      <source>Grid of gravity anomalies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gridded_survey.py" />
      <source>Stations: {count:,}, about {spacing} km apart. Outliers: {outliers:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/gridded_survey.py" />
      <source>Outliers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/levelling_line.py" />
      <source>The first benchmark has a rise of {rise:g} m. Each rise must be from the benchmark before, not to the next, so leave the first empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/levelling_line.py" />
      <source>the line breaks at benchmark {place}: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/levelling_line.py" />
      <source>The line passes over its bad rows with gravity from their neighbours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/levelling_line.py" />
      <source>The first benchmark cannot be used: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain_choice.py" />
      <source>the DEM covers {share:.1%} of the terrain correction's circle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain_choice.py" />
      <source>the height differs from the DEM's by {misfit:+.0f} m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain_choice.py" />
      <source>outside the DEM, or in a void: no terrain correction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain_choice.py" />
      <source>The DEM has no height at any station. Check its extent and its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain_choice.py" />
      <source>{count:,} of {total:,} places lie outside the DEM or in its voids, and have no terrain correction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain_choice.py" />
      <source>At {count:,} of {total:,} places, the DEM's edge or its voids cut the circle of RADIUS, at worst to {share:.1%}. What is missing adds nothing, so those corrections are too small.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain_choice.py" />
      <source>The heights of {count:,} of {total:,} stations disagree grossly with the DEM, and they have no terrain correction. Check their anomalies: is a height in feet, or a place wrong?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain_correction.py" />
      <source>Terrain correction raster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain_correction.py" />
      <source>terrain,correction,topography,dem,prism,bouguer,faye,hammer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain_correction.py" />
      <source>Writes the gravity terrain correction at each pixel of a DEM, in mGal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain_correction.py" />
      <source>It is what to add to a simple Bouguer anomaly for the hills and valleys within the radius. Near pixels are exact prisms, far ones are merged into blocks, and all follow the Earth's curvature. That is within 0.1 mGal of a sum over every prism. A DEM misses the relief inside its pixels, so a coarse one gives too little.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain_correction.py" />
      <source>By default, negative elevations are the sea floor, under water of 1030 kg/m³, and a pixel at sea is corrected at the surface. Voids and what lies beyond the DEM add nothing, and the log says how many pixels that affects. For stations, give the DEM to “Gravity anomalies at stations”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/gravity/terrain_correction.py" />
      <source>Terrain correction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_grid.py" />
      <source>Import a grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_grid.py" />
      <source>grid,geoid,ibge,hgeohnor,mapgeo,gravsoft,icgem,gdf,isg,gtx,xyz</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_grid.py" />
      <source>Makes a raster from a geoid or gravity grid in one of geodesy's own formats.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_grid.py" />
      <source>It reads IBGE's text grids, GRAVSOFT, ICGEM's .gdf, ISG, GTX and lists of x, y and value, zipped or not. Each node becomes the centre of a pixel, with its value as it stands. Longitudes from 0° to 360° become −180° to 180°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_grid.py" />
      <source>The CRS is the one that you give, else the file's own, else SIRGAS 2000 for a grid of Brazil and WGS 84 for any other. A file that is cut short is refused.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_grid.py" />
      <source>Grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_grid.py" />
      <source>Grids (*.txt *.xyz *.gri *.gdf *.isg *.gtx *.gz *.zip)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_grid.py" />
      <source>CRS of the coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_grid.py" />
      <source>A list has latitude or northing first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_grid.py" />
      <source>For a format that states none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_grid.py" />
      <source>Imported grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_grid.py" />
      <source>The file names no known CRS, so {crs} is taken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_grid.py" />
      <source>{file}: the first node is at {x:.10g}, {y:.10g}, which does not suit {crs}. Give the grid's CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_stations.py" />
      <source>Import stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_stations.py" />
      <source>csv,txt,xlsx,ods,table,points,dms,degrees,minutes,seconds,utm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_stations.py" />
      <source>Makes a point layer from a text file or a spreadsheet, as it was saved or typed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_stations.py" />
      <source>The encoding, separator, decimal mark, titles and header are told from the file. Angles may be decimal, or degrees, minutes and seconds in any usual spelling, such as 22°30'45,0" S. For UTM, give the zone's CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_stations.py" />
      <source>The coordinate columns are found by their names, in Portuguese or English, or else by their values. The log says which were taken. Every column is kept, and codes such as 007 stay text. A row whose coordinates cannot be read has no geometry, and its line and the reason are in the field status.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_stations.py" />
      <source>Tables (*.csv *.txt *.dat *.tsv *.xlsx *.ods)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_stations.py" />
      <source>A name, or a number from 1. If left out, it is detected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_stations.py" />
      <source>North and east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_stations.py" />
      <source>North and west</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_stations.py" />
      <source>South and west</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_stations.py" />
      <source>Table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_stations.py" />
      <source>Latitude or northing column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_stations.py" />
      <source>Longitude or easting column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_stations.py" />
      <source>Angles are packed: −22.3045 is 22°30′45″ S</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_stations.py" />
      <source>Angles with no sign or letter are</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/import_stations.py" />
      <source>Sheet of a spreadsheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/spreadsheet.py" />
      <source>{file} cannot be read ({reason}). Save it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/spreadsheet.py" />
      <source>{file} unpacks to more than {limit:,} bytes, which is the limit. Save it as CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/spreadsheet.py" />
      <source>{file} has no sheet “{sheet}” with data. Its sheets are: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/importing/spreadsheet.py" />
      <source>Only the sheet “{name}” is read, of: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/campaign.py" />
      <source>no row of this station can be used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/campaign.py" />
      <source>it comes out at a height of {height:,.0f} m, with residuals of {scatter:.1f}″: check the times, the units and the residuals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/campaign.py" />
      <source>so few directions say little of their own error: give SIGMA</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/campaign.py" />
      <source>Station {name}: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/campaign.py" />
      <source>The rows of station {name} give it differing local coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/campaign.py" />
      <source>A translation is over 5 km, which no datum has. Are west and south negative?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/campaign.py" />
      <source>Station position from satellite directions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/campaign.py" />
      <source>Geocentric positions (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/campaign.py" />
      <source>Standard errors and ellipses (m and °)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/campaign.py" />
      <source>From the local datum to the satellites' frame (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/campaign.py" />
      <source>In right ascension, along the sky (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/campaign.py" />
      <source>In declination (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/element_parameters.py" />
      <source>Satellite's name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/element_parameters.py" />
      <source>Semi-major axis (m or km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/element_parameters.py" />
      <source>Eccentricity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/element_parameters.py" />
      <source>Inclination (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/element_parameters.py" />
      <source>Right ascension of the node (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/element_parameters.py" />
      <source>Argument of perigee (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/element_parameters.py" />
      <source>Mean anomaly (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/element_parameters.py" />
      <source>Epoch (UTC)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/element_parameters.py" />
      <source>Table of elements, or a TLE file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/element_parameters.py" />
      <source>For a TLE file, browse to it with the filter “All files”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/elements.py" />
      <source>Semi-major axes below a million are read as kilometres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/elements.py" />
      <source>No field is given for {names}. An angle is then 0, and the epoch 2000-01-01 12:00.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/ground_tracks.py" />
      <source>That makes {count:,.0f} positions, and the limit is {limit:,}. DURATION is in hours, and STEP in seconds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/ground_tracks.py" />
      <source>Some tracks lie weeks from their elements' epoch, and may be far off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/ground_tracks.py" />
      <source>STEP is over a twelfth of an orbit, so the lines cut corners.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/node_drift.py" />
      <source>Zonal harmonics from orbits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/node_drift.py" />
      <source>Satellites: {count:,}. J2 gives a flattening of 1/{inverse}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/node_drift.py" />
      <source>The zonals above J{degree} were held at the values of {model}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/node_drift.py" />
      <source>The higher zonals were not held, and count among the errors.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/node_drift.py" />
      <source>Correlation with {symbol}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/node_drift.py" />
      <source>Rates of the nodes, in degrees a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/node_drift.py" />
      <source>Sun and Moon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/node_drift.py" />
      <source>Precession</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/node_drift.py" />
      <source>Residual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/node_drift.py" />
      <source>Satellite</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/node_drift.py" />
      <source>a standard error must be above zero</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/satellite_track.py" />
      <source>Satellite ground track</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/satellite_track.py" />
      <source>satellite,orbit,ground track,kepler,tle,elements,animation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/satellite_track.py" />
      <source>Draws the ground tracks of satellites, from Keplerian elements or a TLE file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/satellite_track.py" />
      <source>A table has the fields a, e, i, raan, argp, mean_anom and epoch, or others that you choose. Of several TLEs of one satellite, the latest is used, or that nearest to the start. The points carry their time, so the temporal controller animates them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/satellite_track.py" />
      <source>The node, perigee and mean anomaly drift under J2, J2² and J4. This is not SGP4: it has no periodic terms, drag, Sun or Moon. Over a day it stays within 20 km of SGP4 for geodetic satellites up to LAGEOS's height, and 45 km for Etalon; two-body motion strays by up to 800 km. Use it to learn and to plan, and not to point an instrument.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/satellite_track.py" />
      <source>Start (UTC)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/satellite_track.py" />
      <source>As in 2024-03-01 12:30. By default, each satellite's epoch.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/satellite_track.py" />
      <source>Duration (hours)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/satellite_track.py" />
      <source>Step (seconds)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/satellite_track.py" />
      <source>Motion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/satellite_track.py" />
      <source>With the secular drift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/satellite_track.py" />
      <source>Two-body</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/satellite_track.py" />
      <source>Ground tracks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/satellite_track.py" />
      <source>Positions in time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/sightings.py" />
      <source>the direction has no length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/sightings.py" />
      <source>Give the directions: UX_FIELD, UY_FIELD and UZ_FIELD, or RA_FIELD and DEC_FIELD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/sightings.py" />
      <source>No right ascension is above 24. If they are in hours, turn RA_HOURS on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/sightings.py" />
      <source>Some local coordinates are not used: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>satellite,direction,triangulation,camera,station,geocentric,datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>Finds stations' positions from the directions in which they saw satellites.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>Each row has a station's name, the satellite's Earth-fixed x, y and z in metres, and the direction from the station: an Earth-fixed vector ux, uy and uz, or ra and dec of date, in degrees, with the time. Directions must be free of refraction and aberration. An error of 1″ is 5 m at a range of 1000 km, and so is 0.07 s of time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>The output has each station's geocentric position, its standard errors and its error ellipse. With lat, lon and ellipsoidal height on a local datum, it adds dx_m, dy_m and dz_m, the translation from that datum to the satellites' frame.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>Satellite's {axis} (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>Earth-fixed direction: {axis}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>Or the right ascension of date (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>Declination of date (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>Time (UTC)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>Right ascension is in hours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>UT1 − UTC (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>Polar motion x (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>Polar motion y (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>Latitude on the local datum (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>Longitude on the local datum (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>Height above its ellipsoid (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>Table of observations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>Standard error of a direction (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>If left out, each station's residuals give it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>CRS of the local datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>By default the target CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/station_position.py" />
      <source>Station positions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/zonal_harmonics.py" />
      <source>satellite,zonal,j2,j4,flattening,node,precession,tle,dynamic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/zonal_harmonics.py" />
      <source>Finds J2, J4 and the Earth's flattening from the drift of satellites' nodes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/zonal_harmonics.py" />
      <source>Give a file of TLEs that span months or years, or a table with a, e, i and the observed node_rate in degrees a day. The pull of the Sun and Moon, their tides and the precession of the equinox are taken out, and the even zonals are solved by weighted least squares. It takes a satellite for each zonal, at differing inclinations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/zonal_harmonics.py" />
      <source>The zonals above those solved are held at the gravity model's values, unless you let them count as errors. Three years of ten geodetic satellites give J2 and J4 to a few parts in 100 million.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/zonal_harmonics.py" />
      <source>Held at the model's values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/zonal_harmonics.py" />
      <source>Unknown: counted as errors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/zonal_harmonics.py" />
      <source>Observed rate of the node (°/day)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/zonal_harmonics.py" />
      <source>Its standard error (°/day)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/zonal_harmonics.py" />
      <source>The table's rates are free of Sun, Moon and precession</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/zonal_harmonics.py" />
      <source>Highest degree to solve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/zonal_harmonics.py" />
      <source>Higher zonals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/zonal_harmonics.py" />
      <source>Zonal harmonics</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/satellites/zonal_harmonics.py" />
      <source>Rates of the nodes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/astro/datum_fit.py" />
      <source>A datum needs three stations or more with geoid heights, and there are {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/astro/datum_fit.py" />
      <source>The stations lie on one line, so the datum's tilt across it cannot be found. Add stations to the side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/astro/datum_fit.py" />
      <source>The stations lie nearly on one line, so the datum's tilt across it is poorly determined. Look at the standard errors.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/astro/deflections.py" />
      <source>the deflection is above 2′</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/astro/deflections.py" />
      <source>the astronomic longitude has the wrong sign: west must be negative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/astro/deflections.py" />
      <source>the astronomic latitude has the wrong sign: south must be negative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/astro/deflections.py" />
      <source>the astronomic latitude and longitude are swapped</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/astro/laplace.py" />
      <source>too near a pole to have an azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/astro/laplace.py" />
      <source>the zenith distance is not from 1° to 179°</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/astro/laplace.py" />
      <source>Some zenith distances are below 15°. A level sight has 90°: are they vertical angles?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/astro/laplace.py" />
      <source>Some azimuths differ by over 1° from their lines': see misclose_s. They must be in degrees, and each line must start at its station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/astro/levelling.py" />
      <source>Levelling needs a leg or more, between stations that exist.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/astro/levelling.py" />
      <source>Each station on a leg needs its coordinates and both deflections.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/astro/levelling.py" />
      <source>The stations are about {length:,.0f} km apart, and miss the geoid's relief between them. That error can far exceed sigma_m. USE_MODEL removes much of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/astro/levelling.py" />
      <source>The loops miss by {ratio:.1f} times what SIGMA explains, so sigma_m is too small. Look for a blunder in the worst loops, or raise SIGMA.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/astro/surface.py" />
      <source>The levelled stations lie on one line, so they span no raster. Leave OUTPUT_RASTER out, or add stations to the side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/astro/traverse.py" />
      <source>A traverse needs two stations or more, an angle at all but the first, and a distance at all but the last.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/astro/traverse.py" />
      <source>The traverse has no azimuth to start from. Give its first station an astronomic azimuth, with a longitude within 2′ of the start's, or give a geodetic azimuth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/crs.py" />
      <source>The CRS cannot be used: {reason}. Choose another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/crs.py" />
      <source>The CRS “{name}” is neither geographic nor projected. Choose one that is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/crs.py" />
      <source>The CRS “{name}” is not on the Earth. Choose another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/crs.py" />
      <source>The projection of “{name}” cannot be inverted. Choose another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/datum.py" />
      <source>The datum “{name}” has no known origin point, so N cannot be set to zero there. That is for SAD69 and Córrego Alegre: choose one of them, or turn the option off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/datum.py" />
      <source>It is not known how the datum “{name}” lies with respect to the Earth's centre. Use a CRS with an EPSG code, or one with +towgs84 parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/datum.py" />
      <source>Córrego Alegre 1961 has no translation of its own, so that of Córrego Alegre 1970-72 is borrowed. The two share their origin and ellipsoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/estimate.py" />
      <source>The common points, {points} in all, cannot determine {count} parameters: they are too few, too close together or on one line. Add points that are spread over an area, or estimate three parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/estimate.py" />
      <source>There are no ellipsoidal heights, so only horizontal differences count.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/estimate.py" />
      <source>Points without heights cannot determine seven parameters: the scale is held at 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/estimate.py" />
      <source>There are no more coordinates than parameters, so nothing checks them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/estimate.py" />
      <source>The points span too small an area, and cannot determine the {count} parameters separately: an error of 1 cm in them makes {error:.3g} m in a translation. Use the parameters only together, and only among these points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/geoid.py" />
      <source>outside the geoid raster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/geoid.py" />
      <source>The geoid raster holds {value:g}, which is no geoid height in metres. If it marks voids, declare it as the nodata value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/grid_sources.py" />
      <source>{place} holds none of IBGE's grids. Their names are like {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/ibge_grids.py" />
      <source>{file} is not IBGE's grid {name}: it is cut off, damaged or another file. Get it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/identify.py" />
      <source>The datum “{name}” is tied to the geocentre by “{source}”. An error in that tie, commonly metres, passes into heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/identify.py" />
      <source>The datum “{name}” is taken to be geocentric.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/pipelines.py" />
      <source>The pipeline “{text}” cannot be used. It must be one forward +proj=helmert step, with its convention if it rotates, as “Estimate a datum shift” writes it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/pipelines.py" />
      <source>The pipeline was made for other ellipsoids than {source} to {target}. Check the two CRSs, and the direction of the shift.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/proj.py" />
      <source>pyproj cannot find PROJ's data. Set the environment variable PROJ_DATA to the folder that holds proj.db.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/shift.py" />
      <source>Run “Install IBGE's grids” (geoprumo:installgrids), or give their folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/shift.py" />
      <source>{name} is taken as SIRGAS 2000. Coordinates of today's epoch differ from it by some decimetres, as the continent drifts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/shift.py" />
      <source>The datum “{name}” is none of IBGE's, but has the ellipsoid of {alike}. If it is one of them, say which by its EPSG code, in SOURCE_CRS or TARGET_CRS. If not, use own parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/shift.py" />
      <source>The datum “{name}” is none of IBGE's. Use own parameters or, if the layer's CRS is wrong, give the right one in SOURCE_CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/shift.py" />
      <source>IBGE's grid {grid} was not found. {how}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/shift.py" />
      <source>IBGE's grid {grid} was not found, and Córrego Alegre 1961 has no translation of its own. {how} Or choose the geocentric translation, which borrows that of 1970-72 and errs by metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/shift.py" />
      <source>IBGE's grid {grid} was not found, so its translation is used. On the classical networks that errs by up to about 10 m, where the grids err by decimetres. {how}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/shift.py" />
      <source>{source} and {target} share one translation, so it moves nothing. Only the grids tell them apart, by metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/shift.py" />
      <source>No own parameters are given. Give DX, DY and DZ, or a pipeline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/shift.py" />
      <source>The own parameters ({values}) are too large for a datum. Check their units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/slips.py" />
      <source>Are the two coordinates swapped?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/slips.py" />
      <source>West and south must be negative: are the signs missing?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/datums/slips.py" />
      <source>Some coordinates lie far from where {crs} is used. {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/ellipsoid.py" />
      <source>The ellipsoid {name} has no GM, so it has no gravity field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/field/conventions.py" />
      <source>{model} does not state its tide system, so it cannot be converted to another. Say which system the file is in, or keep the model's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/field/gravity_field.py" />
      <source>The maximum degree is {degree}, but {model} goes from degree 2 to {limit}. Give a degree in that range, or leave it out to use them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/field/gravity_field.py" />
      <source>The minimum degree is {degree}. It must be from 0 to the maximum, {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/field/gravity_field.py" />
      <source>{model} has no correction series, so the geoid height given is the height anomaly on the ellipsoid. They agree at sea, and differ by up to 3.5 m under the highest mountains.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/field/gravity_field.py" />
      <source>The latitude {value:g}° is beyond a pole. Are latitude and longitude swapped?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/field/gravity_field.py" />
      <source>The height {value:,.0f} m is outside the range of the models, {lowest:,.0f} m to {highest:,.0f} m. Give an ellipsoidal height in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/field/terrain.py" />
      <source>The density is {density:g}. Give it in kg/m³, such as 2670, not in g/cm³.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/field/terrain.py" />
      <source>a height is not that of any land</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/field/terrain.py" />
      <source>the height looks like a mark for nodata</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/field/terrain.py" />
      <source>The DEM has an elevation of {value:,.0f} m, which no place on Earth has. If it marks voids, declare it as the nodata value; if the DEM is not in metres, convert it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/source.py" />
      <source>{file} unpacks to more than {limit:g} GiB, which is the limit for one file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/source.py" />
      <source>{file} cannot be opened: {reason}. Check the path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/source.py" />
      <source>{file} is cut off or damaged ({reason}). Download or unpack it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/text.py" />
      <source>{file}, line {line}: the line is over {limit:,} characters long. This is not a text file of the expected kind.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/geoid/checks.py" />
      <source>{name} holds {value:g}, which is too large for an anomaly in mGal. If it marks voids, declare it as the nodata value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/geoid/checks.py" />
      <source>The anomalies fall below the model's in step with the heights, by {mean:.0f} mGal on average. They look like Bouguer anomalies, and free-air ones are needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/geoid/checks.py" />
      <source>The anomalies differ from the model's by {mean:+.0f} mGal on average. They must be free-air anomalies: Bouguer ones are lower, and those on the Potsdam datum higher.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/geoid/convolution.py" />
      <source>The data reach latitude {latitude:.1f}°, and with the cap come too near the pole for a grid of parallels. Use “Geoid straight from stations”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/geoid/defaults.py" />
      <source>The kernel leaves degrees up to {degree} to the model, which stops at {limit}. Those between are lost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/geoid/defaults.py" />
      <source>The model stops at degree {degree}, and the data are too small to supply the next waves. Raise MAX_DEGREE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/geoid/fit.py" />
      <source>This surface needs benchmarks at {fewest} places or more, and there are {count}. Choose a simpler one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/geoid/fit.py" />
      <source>The benchmarks lie on one line, so the tilt across it cannot be found. Choose a bias alone, or add benchmarks to the side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/geoid/fit.py" />
      <source>The benchmarks' geoid heights have the wrong sign. They must be the ellipsoidal height minus the levelled one: are the two fields swapped?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/geoid/kernels.py" />
      <source>The cap is {cap:g}. It must be in degrees, above 0 and at most {limit:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/geoid/kernels.py" />
      <source>The kernel's degree is {degree}. With this kernel and cap, it must be from 2 to {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/gravity/anomalies.py" />
      <source>gravity lacks its leading digits, or is an anomaly: give 978636.66</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/gravity/anomalies.py" />
      <source>gravity is in Gal, or lacks its leading digits: give mGal, as in 978636.66</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/gravity/anomalies.py" />
      <source>gravity is over 1000 mGal from normal: check it, the height and the latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/gravity/anomalies.py" />
      <source>gravity is in m/s²: multiply it by 100000 for mGal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/gravity/anomalies.py" />
      <source>gravity is in µm/s²: divide it by 10 for mGal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/gravity/anomalies.py" />
      <source>gravity is in µGal: divide it by 1000 for mGal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/gravity/anomalies.py" />
      <source>too large for an anomaly in mGal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/gravity/anomalies.py" />
      <source>The values do not follow the stations' heights, as free-air anomalies do. If they are Bouguer anomalies, give no DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/gravity/terrain_correction.py" />
      <source>The radius is {radius:g} m. It must be in metres, from the DEM's pixel of {pixel:,.0f} m to {limit:,.0f} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/grids/grid.py" />
      <source>{file}: the header's limits, {first:.10g} and {last:.10g}, are not a whole number of steps of {step:.10g} apart. Correct the header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/grids/grid.py" />
      <source>{file}: the grid has {columns:,} × {rows:,} nodes, and the limit is {limit:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/grids/grid.py" />
      <source>{file}: {expected:,} values were expected, and {found:,} were found. The file is cut short, or its header is wrong. Download or export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/grids/header.py" />
      <source>{file}: the header has no “{key}”. Correct it, or download the file again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/grids/header.py" />
      <source>{file}, line {line}: “{found}” is not a possible value of {key}. Correct the line, or download the file again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/grids/isg.py" />
      <source>The values were in feet, and are now in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/grids/isg.py" />
      <source>{file}: the header's “{name}” limits make {marks:,} nodes, but it states {count:,}. Correct the header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/grids/numbers.py" />
      <source>{file}, line {line}: {expected} numbers were expected, and “{text}” was found. Is the file cut short?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/grids/numbers.py" />
      <source>{file}, line {line}: “{text}” is not a number. Correct the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/grids/reader.py" />
      <source>{file} holds {count} files. Unpack it, and choose one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/grids/reader.py" />
      <source>{file} is not an ISG, GRAVSOFT, ICGEM or GTX grid, nor a list of x, y and value that has only numbers. QGIS itself opens GeoTIFF and most other rasters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/grids/xyz.py" />
      <source>x, y and the value are read from the columns {columns}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/grids/xyz.py" />
      <source>The value {value:g} is read as nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/grids/xyz.py" />
      <source>The file lists {found:,} of the grid's {expected:,} nodes. The others are nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/grids/xyz.py" />
      <source>{file} lists more than {limit:,} nodes, which is the limit for a list. Split it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/grids/xyz.py" />
      <source>{file}: the node at {x:.10g}, {y:.10g} has two different values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/grids/xyz.py" />
      <source>{file}: the points are not the nodes of a regular grid. For scattered points, use “Import stations”, then “Grid gravity anomalies”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/builtin.py" />
      <source>There is no built-in model {name}. Choose from {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/builtin.py" />
      <source>The built-in model {path} is missing or damaged ({reason}). Reinstall GeoPrumo.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/checks.py" />
      <source>{file} is a model of another body: {body}. Choose a model of the Earth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/checks.py" />
      <source>{file}: GM = {gm:.10g} and radius = {radius:.10g} are not the Earth's, which are near 3.986e14 m³/s² and 6378136 m. Check their units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/checks.py" />
      <source>{file} goes to degree {degree}, and the limit is {limit}. Set a maximum degree within the limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/checks.py" />
      <source>{file}: C20 is {found:.5g}, and the Earth's is {expected:.5g}. The file does not seem to hold the Earth's whole potential, fully normalised.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/egm.py" />
      <source>{file}, line 1: only version EGMF-1 can be read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/egm.py" />
      <source>{file} has the ID “{found}”, but its header has “{expected}”. The two files do not belong together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/egm.py" />
      <source>{file} holds no coefficients.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/egm.py" />
      <source>{file} is missing. It holds the coefficients, and must lie beside the .egm file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/egm.py" />
      <source>{file} is cut off after {size:,} bytes. Download or unpack it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/egm.py" />
      <source>{file} is garbled near byte {byte:,}. Download or unpack it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/epochs.py" />
      <source>The epoch “{text}” is neither a decimal year, such as 2010.5, nor a date, such as 2010-07-02.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/header.py" />
      <source>{file}, line {line}: there are still no coefficients. This is not a gravity model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/header.py" />
      <source>{file}: the header has no “{key}”. The file is incomplete, or not a gravity model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/header.py" />
      <source>{file}, line {line}: {key} is “{found}”, and only {choices} can be used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/icgem.py" />
      <source>{file} ends on line {line} with no “end_of_head” and no coefficients. It is cut off, or not a gravity model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/nga.py" />
      <source>{file} has no header, so GM = {gm:.10g} m³/s² and the radius a = {radius:.10g} m are taken from the parameters. Check them against the model's documentation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/reader.py" />
      <source>The maximum degree is {degree}. It must be 2 or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/reader.py" />
      <source>{file} is not a gravity model, or is cut off before its coefficients: line 1 reads “{text}”. Give an ICGEM .gfc, an NGA coefficient file or a GeographicLib .egm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/reader.py" />
      <source>{file} states its own tide system, which is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/reader.py" />
      <source>{file} states its own GM and radius, which are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/reader.py" />
      <source>{file} holds {count} gravity models, and should hold one. Its files are: {names}. Unpack it and choose the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/table.py" />
      <source>{file}, line {line}: degree {degree} is above the header's max_degree, {limit}. Correct one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/table.py" />
      <source>{file}, line {line}: “{text}” is not a whole line of coefficients. The file is cut off or garbled: correct the line, or download it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/table.py" />
      <source>{file}, line {line}: degree {degree}, order {order} comes a second time. Correct the line, or download the file again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/table.py" />
      <source>{file} has no coefficients of degree 2 or more. It is cut off, or not a gravity model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/table.py" />
      <source>{file} ends on line {line}, at degree {degree} and order {order}, so it seems to be cut off. Missing coefficients count as zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/table.py" />
      <source>{file} ends on line {line}, at degree {degree} and order {order}, but its header promises degree {declared}. The file is cut off: download it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/table.py" />
      <source>{file} lacks {count:,} of its coefficients, the first at degree {degree} and order {order}. They count as zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/variation.py" />
      <source>{file} varies with time and no epoch was given, so its latest reference epoch, {epoch:.3f}, is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/variation.py" />
      <source>Time-variable terms are evaluated at {epoch:.3f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/variation.py" />
      <source>The epoch {epoch:.3f} is outside the range of {file}, which is {first:.3f} to {last:.3f}. Give an epoch within it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/variation.py" />
      <source>{file} ends on line {line}, amid the terms of a coefficient. The file is cut off: download it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/models/variation.py" />
      <source>{file}, line {line}: degree {degree}, order {order} has no value for the epoch {epoch:.3f}. Give another epoch or, if the file is cut off, download it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/nets/normals.py" />
      <source>The net is {count:,} stations wide, and the limit is {limit:,}. Join neighbours to each other, not all to one station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/nets/survey.py" />
      <source>Each station needs its coordinates and a value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/nets/survey.py" />
      <source>The method needs stations at {fewest} places or more, and there are {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/nets/survey.py" />
      <source>The stations spread over more than a hemisphere. Take them by regions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/nets/survey.py" />
      <source>The stations lie on one line, and say nothing of the field to its sides. Add stations off the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rasters/extent.py" />
      <source>The extent ({extent}) in {source} lies outside {target}. Check both CRSs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rasters/extent.py" />
      <source>Brazil lies outside {crs}. Give an extent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rasters/extent.py" />
      <source>The extent ({extent}) is empty. Give xmin, xmax, ymin and ymax, with some area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rasters/extent.py" />
      <source>The extent ({extent}) is not in degrees, as {crs} is. Name the extent's own CRS, or change the target CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rasters/grid.py" />
      <source>The extent ({extent}) runs past a pole of {crs}. Longitudes come first, then latitudes: xmin, xmax, ymin, ymax.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rasters/grid.py" />
      <source>The raster would have {columns:,} × {rows:,} pixels, and the limit is {limit:,}. The resolution, {size:g}, is in the units of {crs}. Give a coarser one, or split the extent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rasters/grid.py" />
      <source>The resolution is {size:g}. It must be above zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rasters/grid.py" />
      <source>The resolution is {size:g}, which looks like degrees, but {crs} is projected. Give it in that CRS's units, 1 m or more: 5′ is about 9000 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rasters/grid.py" />
      <source>The extent ({extent}) looks like degrees, but {crs} is projected. Name the extent's own CRS, as in [EPSG:4674].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rasters/grid.py" />
      <source>The resolution is {size:g}, which looks like metres, but {crs} is in degrees. Give it in degrees: 0.01 is about 1100 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rasters/shifted.py" />
      <source>The raster ({extent}) lies outside the area of {operation}. Check its CRS, or choose another method.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rasters/shifted.py" />
      <source>The raster reaches beyond IBGE's grid, so all of it takes the translation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/rasters/shifted.py" />
      <source>A part of the raster lies outside the area of {operation}, and is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>{name} is {value:g}, and must be from {low:g} to {high:g}. The Earth's is about {earth}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>A body of this size and GM cannot spin so fast. Check their units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Give either J2 or INVERSE_FLATTENING: each follows from the other.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Sectorial harmonic, unnormalised</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Ellipticity of the equator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Difference of the equator's semi-axes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Longitude of the equator's long axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Semi-major axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Geocentric gravitational constant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Dynamic form factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Angular velocity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Semi-minor axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Linear eccentricity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Polar radius of curvature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>First eccentricity, squared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Second eccentricity, squared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Flattening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Inverse flattening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Meridian quadrant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Mean of the three semi-axes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Radius of the sphere of equal area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Radius of the sphere of equal volume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Volume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Normal potential on the ellipsoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Zonal harmonic of degree {n}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Zonal coefficient, fully normalised</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Centrifugal ratio, ω²a²b/GM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Normal gravity at the equator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Normal gravity at the poles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Mean normal gravity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Normal gravity at latitude 45°</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Gravity flattening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/reference_systems.py" />
      <source>Constant of Somigliana's formula</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/node_rates.py" />
      <source>a single epoch gives no rate: element sets days apart are needed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/node_rates.py" />
      <source>an equatorial orbit has no node to follow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/orbits.py" />
      <source>the eccentricity is {value:g}, and must be at least 0 and below 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/orbits.py" />
      <source>the inclination is {value:g}°, and must be from 0° to 180°</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/orbits.py" />
      <source>the perigee is inside the Earth, {value:,.0f} km from its centre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/orbits.py" />
      <source>the semi-major axis is beyond a million kilometres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/station.py" />
      <source>the directions are parallel, or there is only one: they fix no point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/station.py" />
      <source>a satellite lies behind its direction, which must point away from the station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/station.py" />
      <source>the satellite is inside the Earth: X, Y and Z must be in metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/times.py" />
      <source>“{text}” is not a time from 1900 to 2100. Write the year first: 2024-03-01 12:30:05</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/tle.py" />
      <source>{file} has more than {limit:,} element sets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/tle.py" />
      <source>{file} holds no two-line elements.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/tle.py" />
      <source>a set needs its line 1, and then its line 2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/tle.py" />
      <source>{file}, line {line}: {reason}. Correct it, or download the file again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/tle.py" />
      <source>it has {count} characters, and needs 69, with every blank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/tle.py" />
      <source>the checksum is {found}, and the digits give {total}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/tle.py" />
      <source>“{text}” is not a number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/tle.py" />
      <source>the two lines are of different satellites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/zonals.py" />
      <source>The degree is {degree}. With {count} usable satellites it must be from 2 to {limit}: each gives one even zonal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/zonals.py" />
      <source>These orbits are too alike to separate the zonals up to degree {degree}. Add other inclinations, or lower the degree.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/zonals.py" />
      <source>The rates give J2 = {value:.3g}, where the Earth's is 0.00108. They must be in degrees a day, and negative for inclinations below 90°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/zonals.py" />
      <source>These inclinations cannot separate the zonals well: J{first} and J{second} are correlated by {link:.4f}. Add other orbits, or lower the degree.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/zonals.py" />
      <source>There is no satellite to spare, so nothing checks the solution.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/satellites/zonals.py" />
      <source>The rates scatter {scatter:.0f} times as much as expected. Look at their residuals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/survey/lines.py" />
      <source>the distance is less than the difference in height, or too long</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/survey/lines.py" />
      <source>Some distances differ by over 20% from their lines' lengths. Are they in metres?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/angles.py" />
      <source>“{text}” has a hemisphere's letter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/angles.py" />
      <source>“{text}” is not an angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/angles.py" />
      <source>“{text}” has the other coordinate's letter: latitude and longitude swapped?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/angles.py" />
      <source>“{text}” is beyond {limit}°</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/angles.py" />
      <source>“{text}” has minutes or seconds of 60 or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/columns.py" />
      <source>The column “{name}” is kept as text, since “{text}” is not a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/columns.py" />
      <source>In the column “{name}”, “{text}” is read with decimals, although other columns use “{mark}” between thousands. If that is wrong, save it without the mark.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/detection.py" />
      <source>as given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/detection.py" />
      <source>by their names</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/detection.py" />
      <source>by their letters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/detection.py" />
      <source>by their values alone: check them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/detection.py" />
      <source>Both coordinates are in the column “{name}”. Give two.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/detection.py" />
      <source>{file} has no column “{name}”. Its columns are: {names}. Give a name, or a number from 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/detection.py" />
      <source>{file} has several columns that could hold the same coordinate: {names}. Choose with LAT_FIELD and LON_FIELD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/detection.py" />
      <source>{file}: the columns {names} hold metres, but {crs} is in degrees. Give their projected CRS, such as the UTM zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/detection.py" />
      <source>{file}: the columns {names} seem to hold degrees, but {crs} is projected. Give a geographic CRS, or choose the columns with LAT_FIELD and LON_FIELD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/detection.py" />
      <source>{file}: no names tell the coordinates, and several pairs of columns give possible points: {pairs}. Choose with LAT_FIELD and LON_FIELD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/detection.py" />
      <source>{file}: no names tell the coordinates, and no two columns give points where {crs} is used. Check the CRS and the signs, or choose with LAT_FIELD and LON_FIELD among: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/layout.py" />
      <source>{file} has no row with two coordinates. Check that it is a table of stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/layout.py" />
      <source>{file} has a header but no stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/layout.py" />
      <source>Taken as titles, comments or totals, and left out: lines {lines}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/layout.py" />
      <source>{file} has {count:,} columns, and the limit is {limit:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/layout.py" />
      <source>line {line} has {found} cells instead of {expected}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/layout.py" />
      <source>{file}, line {line}: there are {found} cells, but the header has {expected} names. If the separator also stands inside names or numbers, save the file with semicolons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>{file} holds several files. Unpack it, and choose the table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>{file}, line {line}: this is not text. Save the table as CSV, XLSX or ODS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>{file} has more than {cells:,} cells or {characters:,} characters, which is the limit. Split it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Each angle is read from {count} columns in a row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>line {line}: outside the range of the CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>empty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>line {line}, {name}: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/stations.py" />
      <source>Points far from where {crs} is used: {count:,}. Check the CRS and the coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/bundled_models.py" />
      <source>From gravity stations to a fitted geoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/bundled_models.py" />
      <source>model,gravity,anomaly,grid,geoid,stokes,benchmark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/bundled_models.py" />
      <source>Goes from a file of observed gravity to a geoid that is fitted to benchmarks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/bundled_models.py" />
      <source>It imports both tables, computes free-air anomalies, grids them, integrates them by Stokes, and fits the result to the benchmarks by collocation, which needs ten. Give a DEM wherever there are hills. The report says how good the result is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/bundled_models.py" />
      <source>To try it, give the synthetic files in the plugin's folder “examples”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/bundled_models.py" />
      <source>From Laplace points to a best-fitting datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/bundled_models.py" />
      <source>model,laplace,deflection,levelling,geoid,datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/bundled_models.py" />
      <source>Goes from a file of Laplace points to the datum that best fits their geoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/bundled_models.py" />
      <source>It imports the table, finds the deflections of the vertical, levels the geoid from the first station, and fits the ellipsoid to it. With no table of legs, a Delaunay net joins the stations. Stations far apart miss metres of the geoid between them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/bundled_models.py" />
      <source>To try it, give the Laplace files in the plugin's folder “examples”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/bundled_models.py" />
      <source>From an old datum to SIRGAS 2000, with orthometric heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/bundled_models.py" />
      <source>model,sad69,corrego alegre,sirgas,gnss,height,orthometric</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/bundled_models.py" />
      <source>Brings a Córrego Alegre or SAD69 layer to SIRGAS 2000, and its GNSS heights to sea level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/bundled_models.py" />
      <source>Positions take IBGE's grids if they are installed, and else IBGE's translation, which errs by metres. The heights must be as GNSS gives them, on the ellipsoid of SIRGAS 2000. The result is in height_m. With no geoid raster, EGM2008 is used, which fits Brazil's levelling to about 0.3 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/models/gravitytogeoid.model3" />
      <source>Table of benchmarks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/models/gravitytogeoid.model3" />
      <source>Ellipsoidal height h (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/models/gravitytogeoid.model3" />
      <source>Table of gravity stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/models/gravitytogeoid.model3" />
      <source>Levelled height H (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/models/laplacetodatum.model3" />
      <source>Table of Laplace points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/models/laplacetodatum.model3" />
      <source>Report of the datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/models/laplacetodatum.model3" />
      <source>Report of the levelling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin/models/tosirgasheights.model3" />
      <source>GNSS height (m); if left out, Z</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
