<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<!-- Machine-made, and not checked by a native speaker. -->
<context>
<name>plumbline</name>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>Datum of the coordinates in the fields</source>
<translation>Datum de las coordenadas de los campos</translation>
</message>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>Any CRS on that datum. It gives the ellipsoid, and the CRS of the result.</source>
<translation>Cualquier SRC con ese datum. Da el elipsoide y el SRC del resultado.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>Decimal degrees or DMS text. Leave both empty to use the points' geometry.</source>
<translation>Grados decimales o texto GMS. Deje ambos vacíos para usar la geometría de los puntos.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>Latitude (°)</source>
<translation>Latitud (°)</translation>
</message>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>Longitude (°)</source>
<translation>Longitud (°)</translation>
</message>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>Ellipsoidal height (m)</source>
<translation>Altura elipsoidal (m)</translation>
</message>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>Leave it empty to use Z.</source>
<translation>Déjelo vacío para usar Z.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>The geometry is read in the layer's own CRS. The datum you gave is not used.</source>
<translation>La geometría se lee en el SRC de la capa. No se usa el datum que ha indicado.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>By its CRS, Z is not an ellipsoidal height, but it is taken as one.</source>
<translation>Según su SRC, Z no es una altura elipsoidal, pero se toma como tal.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>Layer {name}, feature {id}</source>
<translation>Capa {name}, objeto {id}</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>Geodetic to XYZ</source>
<translation>Geodésicas a XYZ</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>Converts latitude, longitude and ellipsoidal height to geocentric X, Y and Z, in the input's own datum. X points to Greenwich on the equator, Y to 90° east, and Z to the north pole.

Source: Heiskanen and Moritz (1967), chapter 5.</source>
<translation>Convierte latitud, longitud y altura elipsoidal en X, Y y Z geocéntricas, en el datum de la entrada. X apunta a Greenwich en el ecuador, Y a 90° este y Z al polo norte.

Fuente: Heiskanen and Moritz (1967), capítulo 5.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>Points</source>
<translation>Puntos</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>Points in any CRS, or a table.</source>
<translation>Puntos en cualquier SRC, o una tabla.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>Keep the input's geometry</source>
<translation>Conservar la geometría de entrada</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>Otherwise the points are geocentric, which QGIS cannot place on a 2-D map.</source>
<translation>Si no, los puntos son geocéntricos, y QGIS no puede situarlos en un mapa 2D.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>Geocentric coordinates</source>
<translation>Coordenadas geocéntricas</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>3-D points with the fields x_ecef, y_ecef and z_ecef.</source>
<translation>Puntos 3D con los campos x_ecef, y_ecef y z_ecef.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>No result, for lack of a position or a height</source>
<translation>Sin resultado, por falta de posición o de altura</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>X (m)</source>
<translation>X (m)</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>Y (m)</source>
<translation>Y (m)</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>Z (m)</source>
<translation>Z (m)</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>Point from a GNSS baseline</source>
<translation>Punto a partir de una línea base GNSS</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>Finds the position and ellipsoidal height of a new point from a known point and the baseline ΔX, ΔY, ΔZ between them. A baseline is its end minus its start.

It is added in the datum of the known point. If that datum is rotated against the frame of the baseline, each arc-second of rotation costs up to 5 mm a kilometre.

Source: Caporaso, Sinapi and Vassallo.</source>
<translation>Obtiene la posición y la altura elipsoidal de un punto nuevo a partir de un punto conocido y de la línea base ΔX, ΔY, ΔZ entre ambos. Una línea base es su final menos su inicio.

Se suma en el datum del punto conocido. Si ese datum está girado respecto al marco de la línea base, cada segundo de arco de giro supone hasta 5 mm por kilómetro.

Fuente: Caporaso, Sinapi and Vassallo.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>A geocentric component of the baseline, not north, east or up.</source>
<translation>Una componente geocéntrica de la línea base, no norte, este ni vertical.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>Known points</source>
<translation>Puntos conocidos</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>One feature for each baseline, at its known end.</source>
<translation>Un objeto por cada línea base, en su extremo conocido.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>ΔX (m)</source>
<translation>ΔX (m)</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>ΔY (m)</source>
<translation>ΔY (m)</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>ΔZ (m)</source>
<translation>ΔZ (m)</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>The baseline runs</source>
<translation>La línea base va</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>Whether the known point is its start or its end.</source>
<translation>Si el punto conocido es su inicio o su final.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>From the known point</source>
<translation>Desde el punto conocido</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>To the known point</source>
<translation>Hacia el punto conocido</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>New points</source>
<translation>Puntos nuevos</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>3-D points with the fields lat, lon and h_ell.</source>
<translation>Puntos 3D con los campos lat, lon y h_ell.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>No result, for lack of a position, height or component</source>
<translation>Sin resultado, por falta de posición, de altura o de una componente</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>The height changes by over 20 km; check the baseline's unit and direction</source>
<translation>La altura cambia más de 20 km; compruebe la unidad y el sentido de la línea base</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>XYZ to geodetic</source>
<translation>XYZ a geodésicas</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>Converts geocentric X, Y and Z to latitude, longitude and ellipsoidal height. North, east and up are positive. The default method is right to rounding everywhere, from the Earth's centre to beyond the Moon.

Source: Ligas (2013), after Fukushima (2006).</source>
<translation>Convierte X, Y y Z geocéntricas en latitud, longitud y altura elipsoidal. Son positivas hacia el norte, el este y arriba. El método por defecto es exacto salvo redondeo en todas partes, desde el centro de la Tierra hasta más allá de la Luna.

Fuente: Ligas (2013), según Fukushima (2006).</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>If all three are empty, 3-D points give them, or else fields named x, y and z.</source>
<translation>Si los tres están vacíos, los dan los puntos 3D o, si no, los campos llamados x, y, z.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>A table, or geocentric 3-D points.</source>
<translation>Una tabla, o puntos 3D geocéntricos.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>Method</source>
<translation>Método</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>Ligas's variants, for study. A1, A2, A3: parametric, geodetic or geocentric latitude. N, H: Newton or Halley. SC: the fractional form.</source>
<translation>Variantes de Ligas, para estudio. A1, A2, A3: latitud paramétrica, geodésica o geocéntrica. N, H: Newton o Halley. SC: la forma fraccionaria.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>Right to rounding</source>
<translation>Exacto salvo redondeo</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>Steps of a variant</source>
<translation>Pasos de una variante</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>One step is enough near the Earth's surface.</source>
<translation>Cerca de la superficie terrestre basta un paso.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>Geodetic coordinates</source>
<translation>Coordenadas geodésicas</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>This variant is more than 1 mm off</source>
<translation>Esta variante tiene un error de más de 1 mm</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>No result, for lack of X, Y or Z</source>
<translation>Sin resultado, por falta de X, Y o Z</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>The CRS of {name} is not geocentric, but its points are taken as X, Y and Z.</source>
<translation>El SRC de {name} no es geocéntrico, pero sus puntos se toman como X, Y y Z.</translation>
</message>
<message>
<location filename="../algorithms/data/_fetch.py" />
<source>Trying again: {reason}</source>
<translation>Se intenta de nuevo: {reason}</translation>
</message>
<message>
<location filename="../algorithms/data/_fetch.py" />
<source>{address} cannot be fetched: {reason}. Check the network and QGIS's proxy settings, or name a mirror in the Processing options.</source>
<translation>No se puede descargar {address}: {reason}. Revise la red y el proxy de QGIS, o indique un espejo en las opciones de Procesos.</translation>
</message>
<message>
<location filename="../algorithms/data/_sample/folder.py" />
<source>Cannot write {path}: {reason}</source>
<translation>No se puede escribir {path}: {reason}</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Download a DEM</source>
<translation>Descargar un MDE</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Fetches the Copernicus DEM for an extent and the margin that a geoid needs, and joins its tiles. They are kept, so none is fetched twice. The sea has no tiles, and is zero.

The heights are above the EGM2008 geoid, and follow the tops of forests and buildings. Use is free, with the credit that the log gives and the raster keeps.</source>
<translation>Descarga el MDE Copernicus para una extensión y el margen que necesita un geoide, y une sus teselas. Se conservan, así que ninguna se descarga dos veces. El mar no tiene teselas y vale cero.

Las alturas se refieren al geoide EGM2008 y siguen la cima de bosques y edificios. Su uso es libre, con el crédito que da el registro y que guarda el ráster.</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Extent</source>
<translation>Extensión</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Of the geoid or the stations.</source>
<translation>Del geoide o de las estaciones.</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Resolution</source>
<translation>Resolución</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>GLO-90 is enough for a geoid. GLO-30 suits terrain corrections.</source>
<translation>GLO-90 basta para un geoide. GLO-30 conviene para correcciones de terreno.</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>GLO-90: 90 m, about 5 MB a square degree</source>
<translation>GLO-90: 90 m, unos 5 MB por grado cuadrado</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>GLO-30: 30 m, about 40 MB</source>
<translation>GLO-30: 30 m, unos 40 MB</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Margin (°)</source>
<translation>Margen (°)</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Added on every side. The geoid's cap needs 1.5°.</source>
<translation>Se añade a cada lado. El casquete del geoide necesita 1,5°.</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Elevation model</source>
<translation>Modelo de elevaciones</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>In metres, in WGS 84.</source>
<translation>En metros, en WGS 84.</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Tiles with land</source>
<translation>Teselas con tierra</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>{label} has no area.</source>
<translation>{label} no tiene área.</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>The extent needs {count:,} tiles, and the limit is {limit:,}. Check its CRS.</source>
<translation>La extensión necesita {count:,} teselas y el límite es {limit:,}. Revise su SRC.</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>The server has no tile there. Check the extent, its CRS, and any mirror.</source>
<translation>El servidor no tiene ninguna tesela allí. Revise la extensión, su SRC y el espejo, si lo hay.</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>{land} tiles have land, and {sea} are sea.</source>
<translation>{land} teselas tienen tierra y {sea} son mar.</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Please cite: {text}</source>
<translation>Cite, por favor: {text}</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>what arrived is not the tile that was asked for</source>
<translation>lo recibido no es la tesela que se pidió</translation>
</message>
<message>
<location filename="../algorithms/data/download_model.py" />
<source>Download a global model</source>
<translation>Descargar un modelo global</translation>
</message>
<message>
<location filename="../algorithms/data/download_model.py" />
<source>Fetches a global gravity model from ICGEM, checks it, and keeps it. Every tool that takes a model then offers it under Downloaded model.

For a geoid from your own gravity take GOCO06s: it is from satellites alone, so it is independent of your data. EIGEN-6C4 and EGM2008 also hold ground gravity, and resolve 9 km: take them where you have little of your own.

ICGEM gives the models free of charge, and asks that you cite them; the log gives the citation. Each one's licence is on its page there.</source>
<translation>Descarga un modelo global de gravedad del ICGEM, lo comprueba y lo conserva. Toda herramienta que usa un modelo lo ofrece después en Modelo descargado.

Para un geoide con su propia gravedad tome GOCO06s: procede solo de satélites, así que es independiente de sus datos. EIGEN-6C4 y EGM2008 contienen también gravedad terrestre y resuelven 9 km: tómelos donde tenga pocos datos propios.

El ICGEM ofrece los modelos gratis y pide que se citen; el registro da la cita. La licencia de cada uno figura en su página.</translation>
</message>
<message>
<location filename="../algorithms/data/download_model.py" />
<source>{name}: degree {degree}, about {megabytes} MB</source>
<translation>{name}: grado {degree}, unos {megabytes} MB</translation>
</message>
<message>
<location filename="../algorithms/data/download_model.py" />
<source>Model</source>
<translation>Modelo</translation>
</message>
<message>
<location filename="../algorithms/data/download_model.py" />
<source>One that is already kept is not fetched again.</source>
<translation>Uno que ya se conserva no se descarga otra vez.</translation>
</message>
<message>
<location filename="../algorithms/data/download_model.py" />
<source>Global gravity model</source>
<translation>Modelo global de gravedad</translation>
</message>
<message>
<location filename="../algorithms/data/download_model.py" />
<source>what arrived is not the model that is listed</source>
<translation>lo recibido no es el modelo de la lista</translation>
</message>
<message>
<location filename="../algorithms/data/download_model.py" />
<source>{name} is kept already, so nothing is fetched.</source>
<translation>{name} ya se conserva, así que no se descarga nada.</translation>
</message>
<message>
<location filename="../algorithms/data/download_model.py" />
<source>The server has no {name}. Fetch it by hand from {address}.</source>
<translation>El servidor no tiene {name}. Descárguelo usted mismo de {address}.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Export geoid</source>
<translation>Exportar geoide</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Writes a geoid or quasigeoid for other software. The extension chooses the format: .tif for PROJ's GeoTIFF, .gtx, .isg for ISG, .gri or .grd for GRAVSOFT; and for GNSS rovers NGS's .bin, .byn, Carlson's .gsf, or Surfer's .grd.

For the first two, the log gives the PROJ string that turns ellipsoidal heights into heights above the geoid: H = h − N.

A raster in degrees keeps its nodes. Any other is resampled.</source>
<translation>Escribe un geoide o cuasigeoide para otros programas. La extensión elige el formato: .tif para el GeoTIFF de PROJ, .gtx, .isg para ISG, .gri o .grd para GRAVSOFT; y para receptores GNSS, .bin del NGS, .byn, .gsf de Carlson o .grd de Surfer.

Para los dos primeros, el registro da la cadena PROJ que convierte alturas elipsoidales en alturas sobre el geoide: H = h − N.

Un ráster en grados conserva sus nodos. Cualquier otro se remuestrea.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Geoid or quasigeoid (m)</source>
<translation>Geoide o cuasigeoide (m)</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Its height above the ellipsoid.</source>
<translation>Su altura sobre el elipsoide.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Name of the model</source>
<translation>Nombre del modelo</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>By default that of the layer.</source>
<translation>Por defecto, el de la capa.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Surface</source>
<translation>Superficie</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>For the file's header.</source>
<translation>Para la cabecera del archivo.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>As the raster states</source>
<translation>Según indique el ráster</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Geoid</source>
<translation>Geoide</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Quasigeoid</source>
<translation>Cuasigeoide</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>EPSG code of the heights it gives</source>
<translation>Código EPSG de las alturas que da</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>A vertical CRS, such as 5720, for the file's header.</source>
<translation>Un SRC vertical, como 5720, para la cabecera del archivo.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Write .grd as a Surfer grid</source>
<translation>Escribir .grd como malla de Surfer</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>The text form, DSAA, which Trimble's tools read. Otherwise it is GRAVSOFT's.</source>
<translation>La forma de texto, DSAA, que leen las herramientas de Trimble. Si no, es la de GRAVSOFT.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Sigma of the geoid, as a raster (m)</source>
<translation>Sigma del geoide, como ráster (m)</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>It is written beside the geoid, in its format, with _error in the name.</source>
<translation>Se escribe junto al geoide, en su formato, con _error en el nombre.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Exported geoid</source>
<translation>Geoide exportado</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Its extension chooses the format.</source>
<translation>Su extensión determina el formato.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>PROJ string</source>
<translation>Cadena PROJ</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Geoid error</source>
<translation>Error del geoide</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>{name} has too few values to export.</source>
<translation>{name} tiene muy pocos valores para exportar.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>PROJ string, from h to H: {text}</source>
<translation>Cadena PROJ, de h a H: {text}</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>{name} is not in degrees, so it is resampled in WGS 84.</source>
<translation>{name} no está en grados, por lo que se remuestrea en WGS 84.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>PROJ cannot open a path with a comma in it. Move or rename the file.</source>
<translation>PROJ no puede abrir una ruta que contenga una coma. Mueva el archivo o cámbiele el nombre.</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Import grid</source>
<translation>Importar malla</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Turns a grid into a north-up GeoTIFF, with each node at the centre of a cell. It reads {formats}, and whatever else GDAL reads. The format is found from the content, also inside gzip or zip.

Nothing is resampled. Lengths are converted to metres, and gravity to mGal.</source>
<translation>Convierte una malla en un GeoTIFF con el norte arriba, con cada nodo en el centro de una celda. Lee {formats}, y todo lo que lee GDAL. El formato se reconoce por el contenido, también dentro de gzip o zip.

No se remuestrea nada. Las longitudes se convierten a metros y la gravedad a mGal.</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Grid file</source>
<translation>Archivo de malla</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Its name and extension do not matter.</source>
<translation>Su nombre y su extensión no importan.</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Column order</source>
<translation>Orden de las columnas</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>For xyz text. The log says so if the file leaves it open.</source>
<translation>Para texto xyz. El registro avisa si el archivo no lo deja claro.</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>As the file shows</source>
<translation>Según se deduzca del archivo</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Latitude or northing first</source>
<translation>Primero latitud o norte</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Longitude or easting first</source>
<translation>Primero longitud o este</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Unit of the values</source>
<translation>Unidad de los valores</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Give it if the file does not, and it is neither metres nor mGal.</source>
<translation>Indíquela si el archivo no lo hace y no es metros ni mGal.</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>As the file states</source>
<translation>Según indique el archivo</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>CRS of the file</source>
<translation>SRC del archivo</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Degrees with no stated CRS are taken as WGS 84.</source>
<translation>Los grados sin SRC declarado se toman como WGS 84.</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Band</source>
<translation>Banda</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Which of several grids, variables or columns of values, counted from 1.</source>
<translation>Cuál de varias mallas, variables o columnas de valores, contando desde 1.</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Nodata value</source>
<translation>Valor sin datos</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>One that the file does not declare.</source>
<translation>Uno que el archivo no declara.</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Imported grid</source>
<translation>Malla importada</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>The grid as a GeoTIFF.</source>
<translation>La malla como GeoTIFF.</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Nodes with no data</source>
<translation>Nodos sin datos</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>{format}: {rows:,} by {columns:,} nodes, from {low:g} to {high:g} {unit}</source>
<translation>{format}: {rows:,} por {columns:,} nodos, de {low:g} a {high:g} {unit}</translation>
</message>
<message>
<location filename="../algorithms/data/sample_data.py" />
<source>Sample data</source>
<translation>Datos de ejemplo</translation>
</message>
<message>
<location filename="../algorithms/data/sample_data.py" />
<source>Makes a mountainous island in the South Pacific, with layers for every tool: gravity, a DEM, a global model, levelling, GNSS, altimetry, gradients and a metro line. Nothing is downloaded. It takes some seconds.

Its field comes from Newton's law, so the answers are known: they are in the layers and fields whose names start with true.</source>
<translation>Crea una isla montañosa en el Pacífico Sur, con capas para todas las herramientas: gravedad, un MDE, un modelo global, nivelación, GNSS, altimetría, gradientes y una línea de metro. No se descarga nada. Tarda unos segundos.

Su campo de gravedad procede de la ley de Newton, así que las soluciones se conocen: están en las capas y los campos cuyo nombre empieza por true.</translation>
</message>
<message>
<location filename="../algorithms/data/sample_data.py" />
<source>Add the main layers to the map</source>
<translation>Añadir las capas principales al mapa</translation>
</message>
<message>
<location filename="../algorithms/data/sample_data.py" />
<source>The rest stay on disk.</source>
<translation>Las demás quedan en el disco.</translation>
</message>
<message>
<location filename="../algorithms/data/sample_data.py" />
<source>Folder</source>
<translation>Carpeta</translation>
</message>
<message>
<location filename="../algorithms/data/sample_data.py" />
<source>Files of the same names in it are replaced.</source>
<translation>Se reemplazan los archivos del mismo nombre que contenga.</translation>
</message>
<message>
<location filename="../algorithms/data/sample_data.py" />
<source>Free-air anomalies</source>
<translation>Anomalías de aire libre</translation>
</message>
<message>
<location filename="../algorithms/data/sample_data.py" />
<source>Elevation model (m)</source>
<translation>Modelo de elevaciones (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/_stations.py" />
<source>No result, for lack of a position or a value</source>
<translation>Sin resultado, por falta de posición o de un valor</translation>
</message>
<message>
<location filename="../algorithms/deflections/_stations.py" />
<source>{name} needs at least {count} separate stations with all their values.</source>
<translation>{name} necesita al menos {count} estaciones distintas con todos sus valores.</translation>
</message>
<message>
<location filename="../algorithms/deflections/_stations.py" />
<source>Stations at the same place are averaged</source>
<translation>Se promedian las estaciones situadas en el mismo lugar</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Astronomical levelling</source>
<translation>Nivelación astronómica</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Finds geoid heights from deflections of the vertical and at least one known geoid height. dN = −(ξ cos α + η sin α) ds is summed along the sides of the stations' triangles and adjusted, with weights inverse to the square of a side's length. Long or flat triangles at the edge are left out. A single profile of stations works too.

ξ = Φ − φ and η = (Λ − λ) cos φ. With heights and gravity, the deflections are taken as those on the ground, and the plumb-line correction is applied.

Sources: Völgyesi (2001); Heiskanen and Moritz (1967), chapter 5.</source>
<translation>Obtiene alturas geoidales a partir de desviaciones de la vertical y de al menos una altura geoidal conocida. dN = −(ξ cos α + η sin α) ds se suma a lo largo de los lados de los triángulos de las estaciones y se ajusta, con pesos inversos al cuadrado de la longitud del lado. Se omiten los triángulos largos o achatados del borde. También sirve un solo perfil de estaciones.

ξ = Φ − φ y η = (Λ − λ) cos φ. Con alturas y gravedad, las desviaciones se consideran medidas sobre el terreno, y se aplica la corrección por curvatura de la plomada.

Fuentes: Völgyesi (2001); Heiskanen and Moritz (1967), capítulo 5.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Height and gravity together apply the plumb-line correction.</source>
<translation>Con altura y gravedad se aplica la corrección por curvatura de la plomada.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Stations</source>
<translation>Estaciones</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Scattered over an area, or along a profile.</source>
<translation>Repartidas por un área, o a lo largo de un perfil.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>ξ (″)</source>
<translation>ξ (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Positive if the zenith leans north.</source>
<translation>Positiva si el cenit se inclina hacia el norte.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>η (″)</source>
<translation>η (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Positive if the zenith leans east.</source>
<translation>Positiva si el cenit se inclina hacia el este.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Known geoid height (m)</source>
<translation>Altura geoidal conocida (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>NULL where it is to be found.</source>
<translation>NULL donde haya que determinarla.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Geoid height at check points (m)</source>
<translation>Altura geoidal en los puntos de control (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Compared with the result, and not used in it.</source>
<translation>Se compara con el resultado, y no interviene en él.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Orthometric height (m)</source>
<translation>Altura ortométrica (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Surface gravity (mGal)</source>
<translation>Gravedad en superficie (mGal)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Level along</source>
<translation>Nivelar a lo largo de</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>The classical grid needs interpolated deflections, and is less accurate.</source>
<translation>La malla clásica necesita desviaciones interpoladas, y es menos exacta.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>The stations' triangles</source>
<translation>Los triángulos de las estaciones</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>A square grid</source>
<translation>Una malla cuadrada</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Spacing of the square grid (m)</source>
<translation>Paso de la malla cuadrada (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>By default, half the median side.</source>
<translation>Por defecto, la mitad de la mediana de los lados.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Longest side (m)</source>
<translation>Lado máximo (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Longer sides are left out, anywhere in the net.</source>
<translation>Los lados más largos se omiten, en cualquier parte de la red.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Expected sigma of a deflection (″)</source>
<translation>Sigma esperada de una desviación (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Used for a profile, or a net too small to show its own.</source>
<translation>Se usa en un perfil, o en una red demasiado pequeña para estimar la suya.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Cell size of the raster (m)</source>
<translation>Tamaño de celda del ráster (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>By default, a fifth of the median side.</source>
<translation>Por defecto, un quinto de la mediana de los lados.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Geoid heights</source>
<translation>Alturas geoidales</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>The stations, with n_astro, its sigma and any difference from a check.</source>
<translation>Las estaciones, con n_astro, su sigma y la diferencia con el control, si lo hay.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Side residuals</source>
<translation>Residuos de los lados</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>The sides of the net, with the levelled difference and its residual.</source>
<translation>Los lados de la red, con la diferencia nivelada y su residuo.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Astrogeodetic geoid</source>
<translation>Geoide astrogeodésico</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Interpolated inside the triangles. A profile gives none.</source>
<translation>Interpolado dentro de los triángulos. Con un perfil no se obtiene.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Sigma of a deflection, as found (″)</source>
<translation>Sigma obtenida de una desviación (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Largest sigma of a geoid height (m)</source>
<translation>Sigma máxima de una altura geoidal (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>RMS difference at the check points (m)</source>
<translation>Diferencia RMS en los puntos de control (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>A deflection is beyond 200″; check the unit</source>
<translation>Una desviación supera los 200″; compruebe la unidad</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>The deflections are all tiny. Are they in arc-seconds?</source>
<translation>Todas las desviaciones son diminutas. ¿Están en segundos de arco?</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>No side is left. Raise “{label}”.</source>
<translation>No queda ningún lado. Aumente «{label}».</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>A fixed station is no check point</source>
<translation>Una estación fija no es un punto de control</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>No result, for lack of a side</source>
<translation>Sin resultado, por falta de un lado</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Geoid height (m)</source>
<translation>Altura geoidal (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Sigma of the geoid height (m)</source>
<translation>Sigma de la altura geoidal (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Result minus check (m)</source>
<translation>Resultado menos control (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>The plumb-line correction needs both height and gravity.</source>
<translation>La corrección por curvatura de la plomada necesita altura y gravedad.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>A geoid height is beyond 500 m; check the field</source>
<translation>Una altura geoidal supera los 500 m; compruebe el campo</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>A known geoid height is not used, since its station lacks other values</source>
<translation>No se usa una altura geoidal conocida, porque a su estación le faltan otros valores</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Several known heights are exactly 0. An unknown height must be NULL, not 0.</source>
<translation>Varias alturas conocidas son exactamente 0. Una altura desconocida debe ser NULL, no 0.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>No station has a known geoid height. Give one; 0 will do for a relative geoid.</source>
<translation>Ninguna estación tiene altura geoidal conocida. Indique una; para un geoide relativo sirve 0.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>{count} stations on {sides} sides; {out} long or flat sides are left out. Largest sigma: {worst:.1f} mm.</source>
<translation>{count} estaciones en {sides} lados; se omiten {out} lados largos o de triángulos achatados. Sigma máxima: {worst:.1f} mm.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>RMS at {count} check points: {rms:.1f} mm.</source>
<translation>RMS en {count} puntos de control: {rms:.1f} mm.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>The net has too little redundancy, so the sigmas are the expected ones.</source>
<translation>Las desviaciones tienen muy poca redundancia, por lo que las sigmas son las esperadas.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>The deflections disagree by {size:.1f}″. Check their signs, their order and the known heights, or add stations.</source>
<translation>Las desviaciones discrepan en {size:.1f}″. Compruebe sus signos, su orden y las alturas conocidas, o añada estaciones.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Length (m)</source>
<translation>Longitud (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Levelled geoid difference (m)</source>
<translation>Diferencia geoidal nivelada (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Plumb-line correction in it (m)</source>
<translation>Corrección por curvatura de la plomada incluida (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Residual, adjusted minus observed (m)</source>
<translation>Residuo, ajustado menos observado (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>The stations span no area, so there is no raster.</source>
<translation>Las estaciones no abarcan un área, por lo que no hay ráster.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Sigma (mm)</source>
<translation>Sigma (mm)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Residual (mm)</source>
<translation>Residuo (mm)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Check points</source>
<translation>Puntos de control</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Feature</source>
<translation>Objeto</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Result minus check (mm)</source>
<translation>Resultado menos control (mm)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Deflections from gravity gradients</source>
<translation>Desviaciones a partir de gradientes de gravedad</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Interpolates deflections of the vertical between a few stations where they are known, from the gradients WΔ = Wyy − Wxx and Wxy of a torsion balance. The gradients, less their normal values, are integrated along the sides of the stations' triangles and adjusted. Two known stations are the least; three or more around the area are best.

x is north, y east and z down. ξ = Φ − φ and η = (Λ − λ) cos φ.

Source: Völgyesi (2001).</source>
<translation>Interpola desviaciones de la vertical entre unas pocas estaciones donde se conocen, a partir de los gradientes WΔ = Wyy − Wxx y Wxy de una balanza de torsión. Los gradientes, menos sus valores normales, se integran a lo largo de los lados de los triángulos de las estaciones y se ajustan. El mínimo son dos estaciones conocidas; lo mejor, tres o más alrededor del área.

x apunta al norte, y al este y z hacia abajo. ξ = Φ − φ y η = (Λ − λ) cos φ.

Fuente: Völgyesi (2001).</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>With heights, this allows for the slope of each side. It matters in hills.</source>
<translation>Con alturas, permite considerar la pendiente de cada lado. Importa en terreno accidentado.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Torsion-balance stations.</source>
<translation>Estaciones de balanza de torsión.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>WΔ (E)</source>
<translation>WΔ (E)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Wyy − Wxx, with x north and y east.</source>
<translation>Wyy − Wxx, con x al norte e y al este.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Wxy (E)</source>
<translation>Wxy (E)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>For a table of 2Wxy, tick the box below.</source>
<translation>Para una tabla de 2Wxy, marque la casilla de abajo.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>The field holds 2Wxy</source>
<translation>El campo contiene 2Wxy</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>As many catalogues list it.</source>
<translation>Como figura en muchos catálogos.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Known ξ (″)</source>
<translation>ξ conocida (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Known η (″)</source>
<translation>η conocida (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>The normal gradients are already removed</source>
<translation>Los gradientes normales ya están restados</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>The normal WΔ is about 10.3 E × cos² φ.</source>
<translation>El WΔ normal es de unos 10.3 E × cos² φ.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Height (m)</source>
<translation>Altura (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Without it, the stations are taken to lie at sea level.</source>
<translation>Sin ella, las estaciones se consideran al nivel del mar.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Wzx (E)</source>
<translation>Wzx (E)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Wzy (E)</source>
<translation>Wzy (E)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Gradients along a side</source>
<translation>Gradientes a lo largo de un lado</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Cubics follow the stations around the side, and are more accurate.</source>
<translation>Los cúbicos siguen las estaciones que rodean el lado, y son más exactos.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Cubic</source>
<translation>Cúbicos</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Linear, as in the source</source>
<translation>Lineales, como en la fuente</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Expected sigma of a gradient (E)</source>
<translation>Sigma esperada de un gradiente (E)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Used only if the net is too small to show its own.</source>
<translation>Solo se usa si la red es demasiado pequeña para estimar la suya.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Deflections</source>
<translation>Desviaciones de la vertical</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>The stations, with xi_grad, eta_grad, xi_sigma and eta_sigma.</source>
<translation>Las estaciones, con xi_grad, eta_grad, xi_sigma y eta_sigma.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>The sides of the net, with the residual of the deflection across each.</source>
<translation>Los lados de la red, con el residuo de la desviación transversal a cada uno.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Sigma of a gradient, as found (E)</source>
<translation>Sigma obtenida de un gradiente (E)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Largest sigma of a deflection (″)</source>
<translation>Sigma máxima de una desviación (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>A known deflection is not used, since its station lacks other values</source>
<translation>No se usa una desviación conocida, porque a su estación le faltan otros valores</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Several known deflections are exactly 0. An unknown one must be NULL, not 0.</source>
<translation>Varias desviaciones conocidas son exactamente 0. Una desconocida debe ser NULL, no 0.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>{count} stations on {sides} sides. Sigma of a deflection: {typical:.2f}″ RMS, {worst:.2f}″ at worst.</source>
<translation>{count} estaciones en {sides} lados. Sigma de una desviación: {typical:.2f}″ RMS, {worst:.2f}″ en el peor caso.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>The deflections are only weakly determined. Fix stations further apart, and check the gradients' signs and units.</source>
<translation>Las desviaciones quedan mal determinadas. Fije estaciones más separadas, y compruebe los signos y las unidades de los gradientes.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Sigma of ξ (″)</source>
<translation>Sigma de ξ (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Sigma of η (″)</source>
<translation>Sigma de η (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Residual (″)</source>
<translation>Residuo (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Wzx and Wzy go together, and need the height.</source>
<translation>Wzx y Wzy van juntos, y necesitan la altura.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>A gradient is beyond 3000 E; check the unit</source>
<translation>Un gradiente supera los 3000 E; compruebe la unidad</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>The gradients must be in Eötvös, of which one is 10⁻⁹/s².</source>
<translation>Los gradientes deben estar en eötvös; uno equivale a 10⁻⁹/s².</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Deflections from gravity</source>
<translation>Desviaciones a partir de la gravedad</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Computes the deflection of the vertical at points on the ground, from the inputs of the geoid tool: ξ = Φ − φ to the north, and η = (Λ − λ) cos φ to the east. They correct zenith angles, and observed ones are an independent check of the gravity.

In mountains most of a deflection comes from the nearest kilometres of terrain, so the DEM should be as fine as you have.

Sources: Heiskanen and Moritz (1967), sections 2-22 and 8-9; Forsberg (1984).</source>
<translation>Calcula la desviación de la vertical en puntos del terreno, con las entradas de la herramienta del geoide: ξ = Φ − φ hacia el norte y η = (Λ − λ) cos φ hacia el este. Corrigen los ángulos cenitales, y las observadas son un control independiente de la gravedad.

En montaña, la mayor parte de una desviación procede de los primeros kilómetros de terreno, así que use el MDE más fino que tenga.

Fuentes: Heiskanen y Moritz (1967), secciones 2-22 y 8-9; Forsberg (1984).</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>From astronomy, to compare with. Points that have none are fine.</source>
<translation>De la astronomía, para comparar. Puede haber puntos sin ella.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>On the ground, in any CRS.</source>
<translation>Sobre el terreno, en cualquier SRC.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Height above sea level (m)</source>
<translation>Altura sobre el nivel del mar (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>By default the DEM's height.</source>
<translation>Por defecto, la altura del MDE.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Free-air anomalies (mGal)</source>
<translation>Anomalías de aire libre (mGal)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>On the terrain's surface, with no terrain correction. Gaps are filled.</source>
<translation>En la superficie del terreno, sin corrección de terreno. Los huecos se rellenan.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>It supplies the long wavelengths.</source>
<translation>Aporta las longitudes de onda largas.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Observed ξ (″)</source>
<translation>ξ observada (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Observed η (″)</source>
<translation>η observada (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>The points, with xi and eta, and the fine terrain's share of each.</source>
<translation>Los puntos, con xi y eta, y la parte del terreno fino en cada una.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>RMS of observed less computed ξ (″)</source>
<translation>RMS de ξ observada menos calculada (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>RMS of observed less computed η (″)</source>
<translation>RMS de η observada menos calculada (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>No result, outside the gravity</source>
<translation>Sin resultado, fuera de la gravedad</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Deflection ξ (″)</source>
<translation>Desviación ξ (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Deflection η (″)</source>
<translation>Desviación η (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>The fine terrain's share of ξ (″)</source>
<translation>Parte del terreno fino en ξ (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>The fine terrain's share of η (″)</source>
<translation>Parte del terreno fino en η (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Observed less computed ξ (″)</source>
<translation>ξ observada menos calculada (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Observed less computed η (″)</source>
<translation>η observada menos calculada (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>No point with a result has “{label}”.</source>
<translation>Ningún punto con resultado tiene «{label}».</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>“{label}” seems to have the opposite sign.</source>
<translation>«{label}» parece tener el signo contrario.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>{label}: mean {mean:.2f}, RMS {rms:.2f}, at {count} points.</source>
<translation>{label}: media {mean:.2f}, RMS {rms:.2f}, en {count} puntos.</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>Gravity</source>
<translation>Gravedad</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>Heights</source>
<translation>Alturas</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>Levelling</source>
<translation>Nivelación</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>Coordinates</source>
<translation>Coordenadas</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>Mass models</source>
<translation>Modelos de masas</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>Data</source>
<translation>Datos</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>The file is there, but QGIS cannot read it as a table. If it is in UTF-16, save it as UTF-8, or add it with Layer &gt; Add Layer &gt; Add Delimited Text Layer.</source>
<translation>El archivo existe, pero QGIS no puede leerlo como tabla. Si está en UTF-16, guárdelo en UTF-8, o añádalo con Capa &gt; Añadir capa &gt; Añadir capa de texto delimitado.</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>Cancelled. Nothing was written.</source>
<translation>Cancelado. No se ha escrito nada.</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>The computer ran out of memory. Use a smaller extent or larger cells.</source>
<translation>El equipo se ha quedado sin memoria. Use una extensión menor o celdas mayores.</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>This tool needs the Python package scipy, which this QGIS lacks. Windows: add python3-scipy in the OSGeo4W installer. Debian and Ubuntu: install python3-scipy. macOS and Flatpak: install scipy with the pip of QGIS's own Python. Then restart QGIS.</source>
<translation>Esta herramienta necesita el paquete de Python scipy, que falta en este QGIS. Windows: añada python3-scipy en el instalador de OSGeo4W. Debian y Ubuntu: instale python3-scipy. macOS y Flatpak: instale scipy con el pip del Python de QGIS. Después reinicie QGIS.</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>The disk is full. Free some space, or write to another disk.</source>
<translation>El disco está lleno. Libere espacio o escriba en otro disco.</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>A file could not be read or written: {reason}</source>
<translation>No se pudo leer o escribir un archivo: {reason}</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>quasigeoid,undulation,height anomaly,Stokes,Molodensky,KTH,RCR</source>
<translation>cuasigeoide,ondulación,anomalía de altura,Stokes,Molodensky,KTH,RCR</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>GNSS,GPS,residuals,check,accuracy,control marks</source>
<translation>GNSS,GPS,residuos,control,exactitud,puntos de control</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>GNSS,GPS,corrector surface,datum,fit,collocation</source>
<translation>GNSS,GPS,superficie correctora,datum,ajuste,colocación</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>difference,statistics,quasigeoid</source>
<translation>diferencia,estadísticas,cuasigeoide</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>quasigeoid,height anomaly,normal height,Bouguer</source>
<translation>cuasigeoide,anomalía de altura,altura normal,Bouguer</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>convolution,FFT,kernel,deflection,disturbance</source>
<translation>convolución,FFT,núcleo,desviación,perturbación</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>condensation,indirect effect,direct effect,DEM</source>
<translation>condensación,efecto indirecto,efecto directo,MDE</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>Poisson,airborne,gravity,gradient</source>
<translation>Poisson,aerotransportada,gravedad,gradiente</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>permanent tide,zero-tide,tide-free,mean-tide</source>
<translation>marea permanente,marea cero,libre de marea,marea media</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>EGM2008,ICGEM,gfc,spherical harmonics,synthesis</source>
<translation>EGM2008,ICGEM,gfc,armónicos esféricos,síntesis</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>free-air,Bouguer,disturbance,reduction,Potsdam</source>
<translation>aire libre,Bouguer,perturbación,reducción,Potsdam</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>DEM,topography,Bouguer,residual terrain,prisms</source>
<translation>MDE,topografía,Bouguer,terreno residual,prismas</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>interpolation,kriging,gridding,airborne,marine,offsets</source>
<translation>interpolación,krigeado,mallado,aerotransportada,marina,sesgos</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>sea surface,marine,lake,satellite,crossover</source>
<translation>superficie del mar,marina,lago,satélite,cruce</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>orthometric,Helmert,normal,dynamic,geopotential</source>
<translation>ortométrica,Helmert,normal,dinámica,geopotencial</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>Helmert,mean gravity,plumb line,terrain,DEM</source>
<translation>Helmert,gravedad media,línea de plomada,terreno,MDE</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>GPS,ellipsoidal,orthometric,sea level,vertical datum</source>
<translation>GPS,elipsoidal,ortométrica,nivel del mar,datum vertical</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>leveling,Helmert,normal correction,dynamic correction,geopotential</source>
<translation>nivelación,Helmert,corrección normal,corrección dinámica,geopotencial</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>leveling,least squares,loops,misclosure,blunder</source>
<translation>nivelación,mínimos cuadrados,anillos,cierre,error grosero</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>leveling,Leica,GSI,Trimble,DiNi,digital level</source>
<translation>nivelación,Leica,GSI,Trimble,DiNi,nivel digital</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>leveling,zenith angle,total station,refraction</source>
<translation>nivelación,ángulo cenital,estación total,refracción</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>ECEF,geocentric,Cartesian,latitude,longitude</source>
<translation>ECEF,geocéntricas,cartesianas,latitud,longitud</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>GPS,vector,ECEF,geocentric</source>
<translation>GPS,vector,ECEF,geocéntricas</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>astrogeodetic,deflection of the vertical,geoid</source>
<translation>astrogeodésico,desviación de la vertical,geoide</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>torsion balance,Eötvös,curvature,vertical</source>
<translation>balanza de torsión,Eötvös,curvatura,vertical</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>metro,subway,excavation,axis,TBM</source>
<translation>metro,subterráneo,excavación,eje,tuneladora</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>excavation,pit,station,building,reservoir,prisms</source>
<translation>excavación,foso,estación,edificio,embalse,prismas</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>settlement,trough,bowl,mining</source>
<translation>asentamiento,cubeta,subsidencia,minería</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>forward model,microgravity,level surface,deflection</source>
<translation>modelo directo,microgravedad,superficie de nivel,desviación</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>leveling,tunnel,metro,monitoring,settlement</source>
<translation>nivelación,túnel,metro,auscultación,asentamiento</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>geology,crust,Moho,interface,orthometric</source>
<translation>geología,corteza,Moho,interfaz,ortométrica</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>uplift,subsidence,time,repeated gravity</source>
<translation>levantamiento,subsidencia,tiempo,gravedad repetida</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>read,open,convert,geoid,ISG,GRAVSOFT,GTX,BYN</source>
<translation>leer,abrir,convertir,geoide,ISG,GRAVSOFT,GTX,BYN</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>write,save,rover,PROJ,ISG,GRAVSOFT,GTX,Trimble,Leica</source>
<translation>escribir,guardar,receptor,PROJ,ISG,GRAVSOFT,GTX,Trimble,Leica</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>drone,UAV,DSM,lidar,ellipsoidal,orthometric,raster</source>
<translation>dron,UAV,MDS,lidar,elipsoidal,ortométrica,ráster</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>fetch,ICGEM,EGM2008,GOCO,EIGEN,gfc</source>
<translation>descargar,ICGEM,EGM2008,GOCO,EIGEN,gfc</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>fetch,Copernicus,GLO-90,GLO-30,elevation,terrain</source>
<translation>descargar,Copernicus,GLO-90,GLO-30,elevación,terreno</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>Vening Meinesz,plumb line,vertical,zenith</source>
<translation>Vening Meinesz,plomada,vertical,cenit</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>leveling,settlement,deformation,congruence,Peck</source>
<translation>nivelación,asentamiento,deformación,congruencia,Peck</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>workflow,chain,download,gridding</source>
<translation>flujo de trabajo,cadena,descarga,mallado</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>workflow,chain,airborne,gridding,validation</source>
<translation>flujo de trabajo,cadena,aerotransportada,mallado,validación</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>workflow,chain,metro,tunnel,leveling</source>
<translation>flujo de trabajo,cadena,metro,túnel,nivelación</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>example,demo,tutorial,test,synthetic</source>
<translation>ejemplo,demostración,tutorial,prueba,sintético</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>workflow,chain,gridding,validation</source>
<translation>flujo de trabajo,cadena,mallado,validación</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>workflow,chain,KTH,Stokes-Helmert,RCR</source>
<translation>flujo de trabajo,cadena,KTH,Stokes-Helmert,RCR</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>workflow,chain,leveling,adjustment,orthometric</source>
<translation>flujo de trabajo,cadena,nivelación,ajuste,ortométrica</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>workflow,chain,torsion balance,deflection</source>
<translation>flujo de trabajo,cadena,balanza de torsión,desviación</translation>
</message>
<message>
<location filename="../algorithms/framework/field_names.py" />
<source>Choose a field of {name} for “{label}”. It could be: {fields}.</source>
<translation>Elija un campo de {name} para «{label}». Podría ser: {fields}.</translation>
</message>
<message>
<location filename="../algorithms/framework/field_names.py" />
<source>{label}: the field “{field}” is taken.</source>
<translation>{label}: se toma el campo «{field}».</translation>
</message>
<message>
<location filename="../algorithms/framework/landing.py" />
<source>{path} is a folder, or is given for two outputs. Choose another name.</source>
<translation>{path} es una carpeta, o se ha indicado para dos salidas. Elija otro nombre.</translation>
</message>
<message>
<location filename="../algorithms/framework/landing.py" />
<source>Writing {path} would destroy data of the input “{label}” that the result does not hold. Choose another name.</source>
<translation>Escribir {path} destruiría datos de la entrada «{label}» que el resultado no contiene. Elija otro nombre.</translation>
</message>
<message>
<location filename="../algorithms/framework/parameters.py" />
<source>All files (*)</source>
<translation>Todos los archivos (*)</translation>
</message>
<message>
<location filename="../algorithms/framework/parameters.py" />
<source>Reference ellipsoid</source>
<translation>Elipsoide de referencia</translation>
</message>
<message>
<location filename="../algorithms/framework/parameters.py" />
<source>The ellipsoid of normal gravity and of ellipsoidal heights.</source>
<translation>El elipsoide de la gravedad normal y de las alturas elipsoidales.</translation>
</message>
<message>
<location filename="../algorithms/framework/parameters.py" />
<source>Report</source>
<translation>Informe</translation>
</message>
<message>
<location filename="../algorithms/framework/parameters.py" />
<source>An HTML page with the results, plots, warnings and settings.</source>
<translation>Una página HTML con los resultados, los gráficos, las advertencias y la configuración.</translation>
</message>
<message>
<location filename="../algorithms/framework/parameters.py" />
<source>HTML files (*.html)</source>
<translation>Archivos HTML (*.html)</translation>
</message>
<message>
<location filename="../algorithms/framework/parameters.py" />
<source>Name of the result field {field}</source>
<translation>Nombre del campo de resultado {field}</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Gravimetric geoid</source>
<translation>Geoide gravimétrico</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Validation of a geoid</source>
<translation>Validación de un geoide</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Hybrid geoid</source>
<translation>Geoide híbrido</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Comparison of two geoids</source>
<translation>Comparación de dos geoides</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Gridded gravity anomalies</source>
<translation>Malla de anomalías de gravedad</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Gravity anomalies from altimetry</source>
<translation>Anomalías de gravedad por altimetría</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Adjustment of a levelling network</source>
<translation>Ajuste de una red de nivelación</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Level book</source>
<translation>Libreta de nivelación</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Settlement monitoring</source>
<translation>Control de asentamientos</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Orthometric corrections</source>
<translation>Correcciones ortométricas</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Project</source>
<translation>Proyecto</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Author</source>
<translation>Autor</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Date</source>
<translation>Fecha</translation>
</message>
<message>
<location filename="../algorithms/framework/run.py" />
<source>Done.</source>
<translation>Terminado.</translation>
</message>
<message>
<location filename="../algorithms/framework/settings.py" />
<source>Use numba when it is installed (faster, same results)</source>
<translation>Usar numba si está instalado (más rápido, mismos resultados)</translation>
</message>
<message>
<location filename="../algorithms/framework/settings.py" />
<source>Memory for a large geoid or gridding, in GB (0: up to 4)</source>
<translation>Memoria para un geoide o una malla grandes, en GB (0: hasta 4)</translation>
</message>
<message>
<location filename="../algorithms/framework/settings.py" />
<source>Dask scheduler for large grids (empty: this computer)</source>
<translation>Planificador de Dask para mallas grandes (vacío: este equipo)</translation>
</message>
<message>
<location filename="../algorithms/framework/settings.py" />
<source>Mirror for downloads, such as https://example.org/geodesy</source>
<translation>Espejo para las descargas, como https://example.org/geodesy</translation>
</message>
<message>
<location filename="../algorithms/framework/values.py" />
<source>“{label}” is empty, so the field {fields} is not used for it.</source>
<translation>«{label}» está vacío, así que el campo {fields} no se usa para ello.</translation>
</message>
<message>
<location filename="../algorithms/framework/values.py" />
<source>{label}: there is no file {path}.</source>
<translation>{label}: no existe el archivo {path}.</translation>
</message>
<message>
<location filename="../algorithms/framework/values.py" />
<source>{name}, selected features</source>
<translation>{name}, objetos seleccionados</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>From the errors that you stated, the expected error is {error:.1f} mm.</source>
<translation>Según los errores que indicó, el error esperado es de {error:.1f} mm.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Terms of the quasigeoid (m)</source>
<translation>Términos del cuasigeoide (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Terms of the geoid (m)</source>
<translation>Términos del geoide (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Geoid minus quasigeoid (m)</source>
<translation>Geoide menos cuasigeoide (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Gravity (mGal)</source>
<translation>Gravedad (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Residual (mGal)</source>
<translation>Residuo (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>What is integrated. Stripes, steps and spikes are faults in the data.</source>
<translation>Lo que se integra. Las franjas, los escalones y los picos son defectos de los datos.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Stokes-Helmert: the topography is condensed onto the geoid, and gravity is continued down to it by Poisson's integral.</source>
<translation>Stokes-Helmert: la topografía se condensa sobre el geoide, y la gravedad se continúa hasta él con la integral de Poisson.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>The model and the residual terrain are removed, Molodensky's problem is solved by analytic continuation, and both are restored.</source>
<translation>Se quitan el modelo y el terreno residual, se resuelve el problema de Molodensky por continuación analítica y se restituyen ambos.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>KTH's additive corrections sum to the same. It differs from remove-compute-restore only in its classical form, and in always taking a least-squares kernel.</source>
<translation>Las correcciones aditivas de KTH suman lo mismo. Solo difiere de quitar-calcular-restituir en su forma clásica y en que siempre toma un núcleo de mínimos cuadrados.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Error</source>
<translation>Error</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Standard error (mm)</source>
<translation>Error típico (mm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Of the quasigeoid. That of the geoid is larger by the rock's density: each 100 kg/m³ of error is 4 mm under 1000 m of ground, and 4 cm under 3000 m.</source>
<translation>Del cuasigeoide. El del geoide es mayor por la densidad de la roca: cada 100 kg/m³ de error son 4 mm bajo 1000 m de terreno y 4 cm bajo 3000 m.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Terrestrial gravity</source>
<translation>Gravedad terrestre</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Gridding</source>
<translation>Mallado</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Global model</source>
<translation>Modelo global</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Omitted waves</source>
<translation>Ondas omitidas</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Gaps in the gravity</source>
<translation>Huecos en la gravedad</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Beyond the gravity's edges</source>
<translation>Más allá de los bordes de la gravedad</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Total</source>
<translation>Total</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Source</source>
<translation>Fuente</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>RMS (mm)</source>
<translation>RMS (mm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Errors found in the data</source>
<translation>Errores hallados en los datos</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Random error of the gravity cells (mGal)</source>
<translation>Error aleatorio de las celdas de gravedad (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Correlated error of the gravity cells (mGal)</source>
<translation>Error correlacionado de las celdas de gravedad (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Correlation length of that error (°)</source>
<translation>Longitud de correlación de ese error (°)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Error common to the whole region (mGal)</source>
<translation>Error común a toda la región (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>The model's error over its stated one</source>
<translation>Error del modelo entre el que declara</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Independent differences between gravity and model</source>
<translation>Diferencias independientes entre gravedad y modelo</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Degree</source>
<translation>Grado</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Weight</source>
<translation>Peso</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Distance (km)</source>
<translation>Distancia (km)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>The share of each degree that comes from gravity and from the model.</source>
<translation>La parte de cada grado que procede de la gravedad y del modelo.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>The error of a height difference, away from gaps and edges.</source>
<translation>El error de una diferencia de altura, lejos de huecos y bordes.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Term</source>
<translation>Término</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Mean</source>
<translation>Media</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Standard deviation</source>
<translation>Desviación típica</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Minimum</source>
<translation>Mínimo</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Maximum</source>
<translation>Máximo</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Remove-compute-restore</source>
<translation>Eliminar-calcular-restaurar</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>By default the errors are found from the data. If you state one of these three, the others are 1 mGal, 1 mGal and 0.25°.</source>
<translation>Por defecto los errores se hallan en los datos. Si indica uno de estos tres, los otros son 1 mGal, 1 mGal y 0,25°.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>The gravity cells are</source>
<translation>Las celdas de gravedad son</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>It matters only with a DEM finer than the cells, and shows in the data.</source>
<translation>Solo importa con un MDE más fino que las celdas, y se aprecia en los datos.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Found from the data</source>
<translation>Según se deduzca de los datos</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Point values at their centres</source>
<translation>Valores puntuales en sus centros</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Means</source>
<translation>Valores medios</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Residual terrain</source>
<translation>Terreno residual</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Takes off the terrain that the gravity cells cannot resolve, and puts it back.</source>
<translation>Elimina el terreno que las celdas de gravedad no pueden resolver, y lo restaura después.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>If the DEM has detail within the cells</source>
<translation>Si el MDE tiene detalle dentro de las celdas</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Always</source>
<translation>Siempre</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Never</source>
<translation>Nunca</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>By default the data choose it. With a named kernel it is 1.5° or more.</source>
<translation>Por defecto lo eligen los datos. Con un núcleo indicado es de 1,5° o más.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Naming it gives Featherstone's kernel, unless another is chosen. For a named kernel it is by default 270° divided by the cap.</source>
<translation>Indicarlo da el núcleo de Featherstone, salvo que se elija otro. Para un núcleo indicado es por defecto 270° entre el casquete.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Weighed by the errors in the data</source>
<translation>Ponderado por los errores de los datos</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Order of the analytic continuation</source>
<translation>Orden de la continuación analítica</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>By default terms are added while they matter. Stokes-Helmert does not use it.</source>
<translation>Por defecto se añaden términos mientras sean significativos. Stokes-Helmert no lo usa.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Classical form of the method</source>
<translation>Forma clásica del método</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>The geoid by the simple Bouguer separation, the topographic bias or the indirect effect alone, as in the textbooks. It can be decimetres off under summits.</source>
<translation>El geoide solo con la separación de Bouguer simple, el sesgo topográfico o el efecto indirecto, como en los libros de texto. Puede errar en decímetros bajo las cumbres.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Least-squares estimator</source>
<translation>Estimador de mínimos cuadrados</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>For kernels that are weighed by errors. Stokes-Helmert takes the unbiased one.</source>
<translation>Para núcleos ponderados por errores. Stokes-Helmert toma el insesgado.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Biased</source>
<translation>Sesgado</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Unbiased</source>
<translation>Insesgado</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Optimum</source>
<translation>Óptimo</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Potential of the geoid, W0 (m²/s²)</source>
<translation>Potencial del geoide, W0 (m²/s²)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>By default the ellipsoid's U0. The international reference is 62636853.4.</source>
<translation>Por defecto, el U0 del elipsoide. La referencia internacional es 62636853.4.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Zero-degree term</source>
<translation>Término de grado cero</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Adds the effect of the model's GM and of W0: about −0.93 m on GRS80.</source>
<translation>Añade el efecto del GM del modelo y de W0: unos −0.93 m en GRS80.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Tide system of the result</source>
<translation>Sistema de mareas del resultado</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>The model is converted to it.</source>
<translation>El modelo se convierte a él.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>As the model</source>
<translation>El del modelo</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Tide-free</source>
<translation>Libre de marea</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Zero-tide</source>
<translation>Marea cero</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Mean-tide</source>
<translation>Marea media</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>The gravity raster holds</source>
<translation>El ráster de gravedad contiene</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Anomalies are integrated with Stokes's kernel, disturbances with Hotine's.</source>
<translation>Las anomalías se integran con el núcleo de Stokes; las perturbaciones, con el de Hotine.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Anomalies</source>
<translation>Anomalías</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Disturbances</source>
<translation>Perturbaciones</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Plain</source>
<translation>Sin modificar</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Kernel</source>
<translation>Núcleo</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Wong-Gore removes the low degrees. Vaníček-Kleusberg makes the kernel least outside the cap. Meissl, Heck-Grüninger and Featherstone are the plain kernel and these two, shifted to zero at the cap's rim.</source>
<translation>Wong-Gore elimina los grados bajos. Vaníček-Kleusberg minimiza el núcleo fuera del casquete. Meissl, Heck-Grüninger y Featherstone son el núcleo sin modificar y esos dos, desplazados para anularse en el borde del casquete.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Cap radius (°)</source>
<translation>Radio del casquete (°)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Degree of modification</source>
<translation>Grado de modificación</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Degree at which the taper starts</source>
<translation>Grado en que empieza la transición</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Wong-Gore and Heck-Grüninger remove the degrees up to this one whole, and ever less of the higher ones. By default a third of the degree of modification.</source>
<translation>Wong-Gore y Heck-Grüninger eliminan por completo los grados hasta este, y cada vez menos de los superiores. Por defecto, un tercio del grado de modificación.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>A geoid for marks with orthometric heights, a quasigeoid for normal heights.</source>
<translation>Un geoide para puntos con alturas ortométricas; un cuasigeoide para alturas normales.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>GNSS/levelling marks</source>
<translation>Puntos GNSS/nivelación</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Points with an ellipsoidal height h and a levelled height H.</source>
<translation>Puntos con una altura elipsoidal h y una altura nivelada H.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Observed geoid height h − H (m)</source>
<translation>Altura geoidal observada h − H (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Give this field, or the two heights below.</source>
<translation>Indique este campo, o las dos alturas de abajo.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Ellipsoidal height h (m)</source>
<translation>Altura elipsoidal h (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>The height from GNSS.</source>
<translation>La altura obtenida con GNSS.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Levelled height H (m)</source>
<translation>Altura nivelada H (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>The orthometric or normal height.</source>
<translation>La altura ortométrica o normal.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>For a geoid that comes with an error grid.</source>
<translation>Para un geoide acompañado de una malla de errores.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Outlier limit (standard deviations)</source>
<translation>Límite de valores atípicos (desviaciones típicas)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Measured robustly, and widened when there are few marks.</source>
<translation>Se mide de forma robusta, y se amplía si hay pocos puntos.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Interpolation</source>
<translation>Interpolación</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>How the geoid is read between its cell centres.</source>
<translation>Cómo se lee el geoide entre los centros de sus celdas.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Bilinear</source>
<translation>Bilineal</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Bicubic</source>
<translation>Bicúbica</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Left out, since an earlier mark is the same</source>
<translation>Se omiten, porque repiten un punto anterior</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>No mark lies on the raster {name}. Check the CRS of each layer.</source>
<translation>Ningún punto cae sobre el ráster {name}. Compruebe el SRC de cada capa.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Geoid height N (m)</source>
<translation>Altura geoidal N (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Misfit h − H − N (m)</source>
<translation>Discrepancia h − H − N (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Choose either the field of h − H, or the fields of both h and H.</source>
<translation>Elija el campo de h − H, o bien los campos de h y de H.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>No height</source>
<translation>Sin altura</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>In {name}, h − H is empty or beyond ±150 m, so it is no geoid height. Check the fields, and that they are in metres.</source>
<translation>En {name}, h − H está vacío o supera ±150 m, por lo que no es una altura geoidal. Compruebe los campos, y que estén en metros.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Left out, since h − H is beyond ±150 m</source>
<translation>Se omiten, porque h − H supera ±150 m</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>The marks seem to have normal heights, which go with the quasigeoid.</source>
<translation>Los puntos parecen tener alturas normales, que van con el cuasigeoide.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>The marks seem to have orthometric heights, which go with the geoid.</source>
<translation>Los puntos parecen tener alturas ortométricas, que van con el geoide.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>The misfits grow with height. A geoid needs orthometric heights, and a quasigeoid normal ones.</source>
<translation>Las discrepancias crecen con la altura. Un geoide necesita alturas ortométricas, y un cuasigeoide, normales.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>The geoid has no value there</source>
<translation>El geoide no tiene valor allí</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>The marks lie {offset:.2f} m from the geoid, more than a height datum explains. Check the units, the ellipsoid, and that h and H are not swapped.</source>
<translation>Los puntos distan {offset:.2f} m del geoide, más de lo que explica un datum vertical. Compruebe las unidades, el elipsoide y que h y H no estén intercambiadas.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Marks</source>
<translation>Puntos</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>RMS</source>
<translation>RMS</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>Compare two geoids</source>
<translation>Comparar dos geoides</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>Subtracts a reference from a geoid or quasigeoid: the difference is positive where the geoid is the higher. The two need not share a grid or a CRS. Every cell counts alike in the figures.

Source: the reference is interpolated by cubic convolution, Keys (1981).</source>
<translation>Resta una referencia a un geoide o cuasigeoide: la diferencia es positiva donde el geoide está más alto. No necesitan compartir malla ni SRC. Todas las celdas pesan igual en las estadísticas.

Fuente: la referencia se interpola por convolución cúbica, Keys (1981).</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>The result lies on this raster's cells.</source>
<translation>El resultado usa las celdas de este ráster.</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>Reference (m)</source>
<translation>Referencia (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>On the same ellipsoid, and in one tide system.</source>
<translation>Sobre el mismo elipsoide y en el mismo sistema de mareas.</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>By default, the whole geoid raster.</source>
<translation>Por defecto, todo el ráster del geoide.</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>Difference</source>
<translation>Diferencia</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>The geoid less the reference (m).</source>
<translation>El geoide menos la referencia (m).</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>Mean difference (m)</source>
<translation>Diferencia media (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>Standard deviation (m)</source>
<translation>Desviación típica (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>RMS difference (m)</source>
<translation>Diferencia RMS (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>The rasters have no cell in common. Check the extent and the CRS of each.</source>
<translation>Los rásteres no tienen ninguna celda en común. Compruebe la extensión y el SRC de cada uno.</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>{name} differs between the rasters: {first} and {second}.</source>
<translation>{name} difiere entre los rásteres: {first} y {second}.</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>Mean difference {mean:.2f} cm, standard deviation {deviation:.2f} cm.</source>
<translation>Diferencia media {mean:.2f} cm, desviación típica {deviation:.2f} cm.</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>Difference (cm)</source>
<translation>Diferencia (cm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Upward and downward continuation</source>
<translation>Continuación ascendente y descendente</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Continues anomalies or disturbances by Poisson's integral, between the geoid and the terrain or a flight surface. Heights count upward from the geoid. No masses may lie in between: take the topography off first.

Downward continuation amplifies noise. Jacobi's iteration therefore stops once the surface data are met to their precision times the condition number; Tikhonov's method damps instead. The field is mirrored at the raster's edges, so trust the result only some ten heights away from them.

Source: Kingdon (2012), thesis, University of New Brunswick, chapter 6.</source>
<translation>Continúa anomalías o perturbaciones con la integral de Poisson, entre el geoide y el terreno o una superficie de vuelo. Las alturas se cuentan hacia arriba desde el geoide. No puede haber masas en medio: elimine antes la topografía.

La continuación descendente amplifica el ruido. Por eso la iteración de Jacobi se detiene cuando reproduce los datos de la superficie dentro de su precisión multiplicada por el número de condición; el método de Tikhonov, en cambio, amortigua. El campo se refleja en los bordes del ráster, así que confíe en el resultado solo a partir de unas diez veces la altura desde ellos.

Fuente: Kingdon (2012), tesis, University of New Brunswick, capítulo 6.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Anomalies or disturbances.</source>
<translation>Anomalías o perturbaciones.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Heights of the surface (m)</source>
<translation>Alturas de la superficie (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Without it the surface is level, at the added height.</source>
<translation>Sin ellas la superficie es horizontal, a la altura añadida.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Added height (m)</source>
<translation>Altura añadida (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Raises the whole surface.</source>
<translation>Eleva toda la superficie.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Direction</source>
<translation>Sentido</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Where the gravity is given, and where it is wanted.</source>
<translation>Dónde está dada la gravedad y dónde se desea.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Downward, from the surface</source>
<translation>Descendente, desde la superficie</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Upward, to the surface</source>
<translation>Ascendente, hasta la superficie</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Solver</source>
<translation>Método de resolución</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>For downward continuation.</source>
<translation>Para la continuación descendente.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Precision of the data (mGal)</source>
<translation>Precisión de los datos (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>By default the noise found in the shortest waves, and at least 0.005.</source>
<translation>Por defecto, el ruido hallado en las ondas más cortas, y al menos 0.005.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Height of the level (m)</source>
<translation>Altura del nivel (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>0 is the geoid.</source>
<translation>0 es el geoide.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Jacobi: tolerance (mGal)</source>
<translation>Jacobi: tolerancia (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>The largest residual allowed. By default it follows from the precision.</source>
<translation>El mayor residuo admitido. Por defecto se deduce de la precisión.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Tikhonov: damping</source>
<translation>Tikhonov: amortiguamiento</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Larger is smoother. By default it follows from the precision.</source>
<translation>Cuanto mayor, más suave. Por defecto se deduce de la precisión.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Most iterations</source>
<translation>Máximo de iteraciones</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>The solver stops here with a warning.</source>
<translation>El cálculo se detiene aquí con una advertencia.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Continued gravity (mGal)</source>
<translation>Gravedad continuada (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>On the gravity raster's cells.</source>
<translation>En las celdas del ráster de gravedad.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Condition number</source>
<translation>Número de condición</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Iterations</source>
<translation>Iteraciones</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Largest residual on the surface (mGal)</source>
<translation>Residuo máximo en la superficie (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Noise in the result (mGal)</source>
<translation>Ruido del resultado (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>The surface is nowhere above the level. Give its heights, or an added height.</source>
<translation>La superficie no está por encima del nivel en ningún lugar. Indique sus alturas, o una altura añadida.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Effect of the continuation (mGal)</source>
<translation>Efecto de la continuación (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>No cell has both gravity and a height. Check that the layers overlap.</source>
<translation>Ninguna celda tiene gravedad y altura a la vez. Compruebe que las capas se solapan.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>The solver had not converged after {count} iterations. Allow more, or state a coarser precision.</source>
<translation>El cálculo no ha convergido tras {count} iteraciones. Permita más, o indique una precisión menos exigente.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Noise is being amplified, from {before:.2g} to about {after:.2g} mGal. Use larger cells, or state a coarser precision.</source>
<translation>El ruido se amplifica, de {before:.2g} a unos {after:.2g} mGal. Use celdas mayores, o indique una precisión menos exigente.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Geoid from gravity</source>
<translation>Geoide a partir de la gravedad</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Computes the geoid N and the quasigeoid ζ from gridded gravity, a DEM and a global model. Both are heights above the ellipsoid: h = H + N = H* + ζ, for the orthometric height H and the normal height H*.

Gravity and model are weighed by the errors that their differences show, and the error raster says how good the result is. The gravity should reach 1.5° beyond the extent on every side, and the DEM should cover the gravity.

Sources: Sjöberg (2013), Journal of Geodetic Science 3; Kingdon (2012), thesis, University of New Brunswick.</source>
<translation>Calcula el geoide N y el cuasigeoide ζ a partir de una malla de gravedad, un MDE y un modelo global. Ambos son alturas sobre el elipsoide: h = H + N = H* + ζ, para la altura ortométrica H y la altura normal H*.

La gravedad y el modelo se ponderan por los errores que muestran sus diferencias, y el ráster de error dice cuán bueno es el resultado. La gravedad debe rebasar la extensión en 1,5° por cada lado, y el MDE debe cubrir la gravedad.

Fuentes: Sjöberg (2013), Journal of Geodetic Science 3; Kingdon (2012), tesis, Universidad de Nuevo Brunswick.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>All take the same inputs.</source>
<translation>Todos usan las mismas entradas.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Of the result. By default the whole raster.</source>
<translation>Del resultado. Por defecto, todo el ráster.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Atmospheric correction</source>
<translation>Corrección atmosférica</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Adds up to 0.87 mGal to the anomalies. Turn it off if they hold it already.</source>
<translation>Suma hasta 0.87 mGal a las anomalías. Desactívela si ya la incluyen.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Error of the anomalies (mGal)</source>
<translation>Error de las anomalías (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>The error raster of the gridding. It counts in the weights and in the error.</source>
<translation>El ráster de error del mallado. Cuenta en los pesos y en el error.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>N, in metres, on the gravity's cells.</source>
<translation>N, en metros, en las celdas de la gravedad.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>ζ, in metres, on the gravity's cells.</source>
<translation>ζ, en metros, en las celdas de la gravedad.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>The standard error of ζ, in metres. That of N is the same, but for the density of the rock.</source>
<translation>El error típico de ζ, en metros. El de N es el mismo, salvo por la densidad de la roca.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Terms</source>
<translation>Términos</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>A folder with a raster of each intermediate term.</source>
<translation>Una carpeta con un ráster de cada término intermedio.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Lowest geoid height (m)</source>
<translation>Altura geoidal mínima (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Highest geoid height (m)</source>
<translation>Altura geoidal máxima (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Expected error, away from gaps and edges (m)</source>
<translation>Error esperado, lejos de huecos y bordes (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Geoid and quasigeoid separation</source>
<translation>Separación entre geoide y cuasigeoide</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Turns a quasigeoid ζ into a geoid N, or back. The separation is N − ζ = H* − H.

The rigorous form takes the topography's potential at both ends of the plumb line, and goes with rigorous orthometric heights. The simple form, Δg_B H / γ with the simple Bouguer anomaly, goes with Helmert heights, and is off by decimetres under summits.

Sources: Heiskanen and Moritz (1967), section 8-13; Sjöberg (2013).</source>
<translation>Convierte un cuasigeoide ζ en un geoide N, o a la inversa. La separación es N − ζ = H* − H.

La forma rigurosa toma el potencial de la topografía en ambos extremos de la línea de la plomada, y corresponde a las alturas ortométricas rigurosas. La forma simple, Δg_B H / γ con la anomalía de Bouguer simple, corresponde a las alturas de Helmert, y tiene errores de decímetros bajo las cumbres.

Fuentes: Heiskanen and Moritz (1967), sección 8-13; Sjöberg (2013).</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Which of the two surfaces the input is.</source>
<translation>Cuál de las dos superficies es la entrada.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Quasigeoid to geoid</source>
<translation>De cuasigeoide a geoide</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Geoid to quasigeoid</source>
<translation>De geoide a cuasigeoide</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>On the terrain's surface, with no terrain correction.</source>
<translation>En la superficie del terreno, sin corrección de terreno.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Choose the simple one only to match Helmert heights.</source>
<translation>Elija la simple solo para concordar con alturas de Helmert.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Rigorous</source>
<translation>Separación rigurosa</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Simple Bouguer separation</source>
<translation>Separación de Bouguer simple</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Converted surface</source>
<translation>Superficie convertida</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>N or ζ, in metres.</source>
<translation>N o ζ, en metros.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Separation</source>
<translation>Separación</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>N − ζ, in metres.</source>
<translation>N − ζ, en metros.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Largest separation (m)</source>
<translation>Separación máxima (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>{name} is that surface already: {surface}. Change the direction.</source>
<translation>{name} ya es esa superficie: {surface}. Cambie el sentido.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>{count:,} cells stay empty, outside an input raster.</source>
<translation>{count:,} celdas quedan vacías, fuera de un ráster de entrada.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Fit a geoid to GNSS/levelling (hybrid geoid)</source>
<translation>Ajustar un geoide a GNSS/nivelación (geoide híbrido)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Adds to a gravimetric geoid a smooth corrector, so that H = h − N gives heights in the datum of the marks. The corrector is a parametric surface plus collocation of the misfits h − H − N, whose covariance is estimated from the marks.

Judge the result by its leave-one-out RMS, in which each mark is predicted from the others. Away from the marks the corrector is extrapolated: see the error raster.

Source: Moritz (1980), Advanced Physical Geodesy.</source>
<translation>Suma a un geoide gravimétrico una superficie correctora suave, para que H = h − N dé alturas en el datum de los puntos. La superficie correctora es una superficie paramétrica más la colocación de las discrepancias h − H − N, cuya covarianza se estima a partir de los puntos.

Juzgue el resultado por su RMS de validación cruzada, en la que cada punto se predice a partir de los demás. Lejos de los puntos la superficie correctora se extrapola: vea el ráster de error.

Fuente: Moritz (1980), Advanced Physical Geodesy.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>{count}-parameter fit</source>
<translation>Ajuste de {count} parámetro(s)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Parametric surface</source>
<translation>Superficie paramétrica</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Automatic fits a bias and two tilts; only a bias if the marks are fewer than ten or lie along a line.</source>
<translation>La automática ajusta un sesgo y dos inclinaciones; solo un sesgo si hay menos de diez puntos o están alineados.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Automatic</source>
<translation>Selección automática</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Standard deviation of each mark (m)</source>
<translation>Desviación típica de cada punto (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Of h − H. Where it is empty, the median of the others is used.</source>
<translation>De h − H. Donde está vacía se usa la mediana de las demás.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Standard deviation of all marks (m)</source>
<translation>Desviación típica de todos los puntos (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Used if no field is chosen. By default it is estimated.</source>
<translation>Se usa si no se elige ningún campo. Por defecto se estima.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Correlation length (km)</source>
<translation>Longitud de correlación (km)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Where the misfits' correlation is one half. By default it is estimated.</source>
<translation>Donde la correlación de las discrepancias vale un medio. Por defecto se estima.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Leave outliers out of the fit</source>
<translation>Excluir del ajuste los valores atípicos</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>They stay in the output layer, flagged.</source>
<translation>Permanecen en la capa de salida, marcados.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>The geoid plus the corrector (m).</source>
<translation>El geoide más la superficie correctora (m).</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Hybrid geoid error</source>
<translation>Error del geoide híbrido</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Its standard deviation (m). Detail finer than the marks' spacing, and gaps in the gravity, count only if the geoid's error raster is given.</source>
<translation>Su desviación típica (m). El detalle más fino que la separación de los puntos y los huecos de la gravedad solo cuentan si se da el ráster de error del geoide.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Corrector</source>
<translation>Superficie correctora</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>What was added to the geoid (m).</source>
<translation>Lo que se ha sumado al geoide (m).</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Leave-one-out residuals</source>
<translation>Residuos de validación cruzada</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>The marks, each against the prediction from the others.</source>
<translation>Los puntos, cada uno frente a la predicción a partir de los demás.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Marks used</source>
<translation>Puntos usados</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Outliers</source>
<translation>Valores atípicos</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Leave-one-out RMS (m)</source>
<translation>RMS de validación cruzada (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>In-sample RMS (m)</source>
<translation>RMS dentro de la muestra (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>The extent holds no cell of {name}.</source>
<translation>La extensión no contiene ninguna celda de {name}.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Left out as outliers</source>
<translation>Se omiten como valores atípicos</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>{count} marks: leave-one-out RMS {rms:.2f} cm.</source>
<translation>{count} puntos: RMS de validación cruzada {rms:.2f} cm.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>In-sample residual (m)</source>
<translation>Residuo dentro de la muestra (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Leave-one-out residual (m)</source>
<translation>Residuo de validación cruzada (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Its standard deviation (m)</source>
<translation>Su desviación típica (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Outlier</source>
<translation>Valor atípico</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Corrector (cm)</source>
<translation>Superficie correctora (cm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Error (cm)</source>
<translation>Error (cm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>The field “{field}” must hold standard deviations in metres.</source>
<translation>El campo «{field}» debe contener desviaciones típicas en metros.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>With so few marks the estimated errors are themselves uncertain.</source>
<translation>Con tan pocos puntos, los propios errores estimados son inciertos.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>The corrector is uncertain by up to {error:.1f} m. Limit the extent to the area of the marks, or choose a simpler surface.</source>
<translation>La superficie correctora tiene una incertidumbre de hasta {error:.1f} m. Limite la extensión al área de los puntos, o elija una superficie más simple.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Raw</source>
<translation>Sin ajuste</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Surface alone, leave-one-out</source>
<translation>Solo la superficie, validación cruzada</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Hybrid, leave-one-out</source>
<translation>Híbrido, validación cruzada</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Hybrid, in-sample (optimistic)</source>
<translation>Híbrido, dentro de la muestra (optimista)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Hybrid, leave-one-out, with outliers</source>
<translation>Híbrido, validación cruzada, con valores atípicos</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Misfit h − H − N</source>
<translation>Discrepancia h − H − N</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Surface: {parameters} parameters. Signal: {signal:.2f} cm, with a correlation length of {length:.1f} km. Noise of a mark: {noise:.2f} cm.</source>
<translation>Superficie: {parameters} parámetros. Señal: {signal:.2f} cm, con una longitud de correlación de {length:.1f} km. Ruido de un punto: {noise:.2f} cm.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Leave-one-out residual (cm)</source>
<translation>Residuo de validación cruzada (cm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/stokes_integral.py" />
<source>Stokes, Hotine and Vening Meinesz integrals</source>
<translation>Integrales de Stokes, Hotine y Vening Meinesz</translation>
</message>
<message>
<location filename="../algorithms/geoid/stokes_integral.py" />
<source>Integrates a gravity raster as it is, for those who build their own chain: nothing is removed, continued or restored. Empty cells and all beyond the raster count as zero, so give residuals.

The geoid rises over positive anomalies. The deflections are minus its slopes: ξ to the north and η to the east.

Source: Haagmans, de Min and van Gelderen (1993), Manuscripta Geodaetica 18.</source>
<translation>Integra un ráster de gravedad tal cual, para quien construye su propia cadena: no se elimina, continúa ni restaura nada. Las celdas vacías y todo lo que queda fuera del ráster cuentan como cero, así que use residuos.

El geoide se eleva sobre las anomalías positivas. Las desviaciones son sus pendientes cambiadas de signo: ξ hacia el norte y η hacia el este.

Fuente: Haagmans, de Min and van Gelderen (1993), Manuscripta Geodaetica 18.</translation>
</message>
<message>
<location filename="../algorithms/geoid/stokes_integral.py" />
<source>Residuals on one level surface.</source>
<translation>Residuos sobre una misma superficie de nivel.</translation>
</message>
<message>
<location filename="../algorithms/geoid/stokes_integral.py" />
<source>By default the whole raster counts for every cell.</source>
<translation>Por defecto, todo el ráster cuenta para cada celda.</translation>
</message>
<message>
<location filename="../algorithms/geoid/stokes_integral.py" />
<source>Needed for all kernels but the plain one and Meissl's.</source>
<translation>Necesario para todos los núcleos salvo el no modificado y el de Meissl.</translation>
</message>
<message>
<location filename="../algorithms/geoid/stokes_integral.py" />
<source>By Vening Meinesz's integral.</source>
<translation>Por la integral de Vening Meinesz.</translation>
</message>
<message>
<location filename="../algorithms/geoid/stokes_integral.py" />
<source>This kernel needs a degree of modification.</source>
<translation>Este núcleo necesita un grado de modificación.</translation>
</message>
<message>
<location filename="../algorithms/geoid/stokes_integral.py" />
<source>{count:,} empty cells count as zero.</source>
<translation>{count:,} celdas vacías cuentan como cero.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Convert between tide systems</source>
<translation>Convertir entre sistemas de mareas</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Converts a raster, a field of points or both between the three treatments of the permanent tide. The correction is added. A mean-tide geoid is 10 cm above the zero-tide one at the equator, and 20 cm below it at the poles; h = H + N holds in each system.

GNSS heights and most global models are tide-free, gravity is usually zero-tide, and levelling without a tidal correction is mean-tide.

Source: Ekman (1989), Bulletin Géodésique 63; IERS Conventions 2010.</source>
<translation>Convierte un ráster, un campo de una capa de puntos o ambos entre los tres tratamientos de la marea permanente. La corrección se suma. Un geoide de marea media está 10 cm por encima del de marea cero en el ecuador, y 20 cm por debajo en los polos; h = H + N se cumple en cada sistema.

Las alturas GNSS y la mayoría de los modelos globales son libres de marea, la gravedad suele ser de marea cero, y la nivelación sin corrección de marea es de marea media.

Fuente: Ekman (1989), Bulletin Géodésique 63; IERS Conventions 2010.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>The value with which the tide-free data are made.</source>
<translation>El valor con el que se obtienen los datos libres de marea.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Raster</source>
<translation>Ráster</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>A raster to convert.</source>
<translation>Un ráster que convertir.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Points to convert.</source>
<translation>Puntos que convertir.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Field (m, mGal or m²/s²)</source>
<translation>Campo (m, mGal o m²/s²)</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>The values of the points.</source>
<translation>Los valores de los puntos.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Quantity</source>
<translation>Magnitud</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>What the values are.</source>
<translation>Qué son los valores.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Geoid or quasigeoid height</source>
<translation>Altura del geoide o del cuasigeoide</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Orthometric or normal height</source>
<translation>Altura ortométrica o normal</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Ellipsoidal height</source>
<translation>Altura elipsoidal</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Gravity, anomaly or disturbance</source>
<translation>Gravedad, anomalía o perturbación</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Geopotential number</source>
<translation>Número geopotencial</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>From tide system</source>
<translation>Sistema de mareas de origen</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Rasters made by Plumbline record theirs.</source>
<translation>Los rásteres creados por Plumbline registran el suyo.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>As the raster records</source>
<translation>El registrado en el ráster</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>To tide system</source>
<translation>Sistema de mareas de destino</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>That of the result.</source>
<translation>El del resultado.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Love number k</source>
<translation>Número de Love k</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Love number h</source>
<translation>Número de Love h</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Gravimetric factor δ</source>
<translation>Factor gravimétrico δ</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Converted raster</source>
<translation>Ráster convertido</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>On the input's cells.</source>
<translation>En las celdas de la entrada.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Converted points</source>
<translation>Puntos convertidos</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>The points, with the correction and the converted value.</source>
<translation>Los puntos, con la corrección y el valor convertido.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Give a raster, or points and their field.</source>
<translation>Indique un ráster, o puntos y su campo.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>With points, choose their field and the converted points.</source>
<translation>Con puntos, elija su campo y los puntos convertidos.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>No value or no position</source>
<translation>Sin valor o sin posición</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Tide correction ({unit})</source>
<translation>Corrección de marea ({unit})</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Converted ({unit})</source>
<translation>Valor convertido ({unit})</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>The input records no tide system. Choose the one it is in.</source>
<translation>La entrada no registra ningún sistema de mareas. Elija aquel en el que está.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>The raster records that it is {recorded}, not {chosen}. Converting it would apply the tide twice.</source>
<translation>El ráster registra el sistema {recorded}, no {chosen}. Convertirlo aplicaría la marea dos veces.</translation>
</message>
<message>
<location filename="../algorithms/geoid/topographic_effects.py" />
<source>Topographic effects (Helmert)</source>
<translation>Efectos topográficos (Helmert)</translation>
</message>
<message>
<location filename="../algorithms/geoid/topographic_effects.py" />
<source>The effects of condensing the topography onto the geoid, on a sphere, each column keeping its mass. Each is that of the condensed layer less that of the real masses: Helmert anomaly = free-air anomaly + DTE + SITE, and geoid = cogeoid − PITE. So PITE is positive under a plateau.

The direct and the secondary effect hold on the surface, the primary one on the geoid.

Source: Kingdon (2012), chapters 1 and 4.</source>
<translation>Los efectos de condensar la topografía sobre el geoide, en una esfera, conservando la masa de cada columna. Cada uno es el de la capa condensada menos el de las masas reales: anomalía de Helmert = anomalía de aire libre + DTE + SITE, y geoide = cogeoide − PITE. Así, el PITE es positivo bajo una meseta.

El efecto directo y el secundario se refieren a la superficie; el primario, al geoide.

Fuente: Kingdon (2012), capítulos 1 y 4.</translation>
</message>
<message>
<location filename="../algorithms/geoid/topographic_effects.py" />
<source>Direct effect (DTE)</source>
<translation>Efecto directo (DTE)</translation>
</message>
<message>
<location filename="../algorithms/geoid/topographic_effects.py" />
<source>On gravity, in mGal.</source>
<translation>Sobre la gravedad, en mGal.</translation>
</message>
<message>
<location filename="../algorithms/geoid/topographic_effects.py" />
<source>Primary indirect effect (PITE)</source>
<translation>Efecto indirecto primario (PITE)</translation>
</message>
<message>
<location filename="../algorithms/geoid/topographic_effects.py" />
<source>On the geoid, in metres.</source>
<translation>Sobre el geoide, en metros.</translation>
</message>
<message>
<location filename="../algorithms/geoid/topographic_effects.py" />
<source>Secondary indirect effect (SITE)</source>
<translation>Efecto indirecto secundario (SITE)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Validate a geoid with GNSS/levelling</source>
<translation>Validar un geoide con GNSS/nivelación</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Compares a geoid or quasigeoid with marks that have both a GNSS and a levelled height. The misfit is h − H − N: positive where the marks put the geoid higher. Marks and geoid must share one ellipsoid and tide system.

Gives the mean, standard deviation and RMS, raw and after fitting 1 parameter (bias), 3 (bias and tilts), 4 (bias and shift of origin), 5 and 7, and the misfit against baseline length. Outliers are flagged, and stay in the figures unless you exclude them.

Source: Kotsakis and Sideris (1999), Journal of Geodesy 73.</source>
<translation>Compara un geoide o cuasigeoide con puntos que tienen altura GNSS y altura nivelada. La discrepancia es h − H − N: positiva donde los puntos sitúan el geoide más alto. Los puntos y el geoide deben compartir elipsoide y sistema de mareas.

Da la media, la desviación típica y el RMS, sin ajuste y tras ajustar 1 parámetro (sesgo), 3 (sesgo e inclinaciones), 4 (sesgo y traslación del origen), 5 y 7, y la discrepancia según la longitud de la línea base. Los valores atípicos se marcan, y siguen en las estadísticas salvo que los excluya.

Fuente: Kotsakis and Sideris (1999), Journal of Geodesy 73.</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Sigma of a mark's h − H (m)</source>
<translation>Sigma de h − H en un punto (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>With the geoid's error raster, it gives the misfit that is to be expected.</source>
<translation>Con el ráster de error del geoide, da la discrepancia que cabe esperar.</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Residuals</source>
<translation>Residuos</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>The marks, with their misfit after each fit.</source>
<translation>Los puntos, con su discrepancia tras cada ajuste.</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Mean misfit (m)</source>
<translation>Discrepancia media (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>RMS misfit (m)</source>
<translation>Discrepancia RMS (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Misfit found over misfit expected</source>
<translation>Discrepancia hallada entre la esperada</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Standard deviation after a {count}-parameter fit (m)</source>
<translation>Desviación típica tras un ajuste de {count} parámetro(s) (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Residual of a {count}-parameter fit (m)</source>
<translation>Residuo de un ajuste de {count} parámetro(s) (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>{count} marks: mean misfit {mean:.2f} cm, standard deviation {deviation} cm.</source>
<translation>{count} puntos: discrepancia media {mean:.2f} cm, desviación típica {deviation} cm.</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Geoid residuals</source>
<translation>Residuos del geoide</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>The misfits agree with the stated errors.</source>
<translation>Las discrepancias concuerdan con los errores declarados.</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>The misfits exceed the stated errors: those of the geoid or the marks are larger.</source>
<translation>Las discrepancias superan los errores declarados: los del geoide o los de los puntos son mayores.</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>The misfits are smaller than the stated errors.</source>
<translation>Las discrepancias son menores que los errores declarados.</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Sigma found over sigma expected: {found:.2f} (95 %: {low:.2f} to {high:.2f}).</source>
<translation>Sigma obtenida entre sigma esperada: {found:.2f} (95 %: de {low:.2f} a {high:.2f}).</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Mark</source>
<translation>Punto</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Misfit (cm)</source>
<translation>Discrepancia (cm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Less the mean (cm)</source>
<translation>Menos la media (cm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Raw, without outliers</source>
<translation>Sin ajuste, sin valores atípicos</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Leave-one-out</source>
<translation>Validación cruzada</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Each mark against a fit to the others. More parameters help only if these fall.</source>
<translation>Cada punto frente a un ajuste a los demás. Más parámetros solo ayudan si estos valores bajan.</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Misfit less its mean (cm)</source>
<translation>Discrepancia menos su media (cm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Baseline length (km)</source>
<translation>Longitud de la línea base (km)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>RMS difference of misfit (cm)</source>
<translation>Diferencia RMS de la discrepancia (cm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Misfit against baseline length</source>
<translation>Discrepancia según la longitud de la línea base</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>The error of a height difference levelled by GNSS with this geoid.</source>
<translation>El error de un desnivel obtenido por GNSS con este geoide.</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Pairs</source>
<translation>Pares</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Left out as blunders</source>
<translation>Se omiten como errores groseros</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Blunders</source>
<translation>Errores groseros</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Less model and terrain (mGal)</source>
<translation>Menos modelo y terreno (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Leave-one-out residual (mGal)</source>
<translation>Residuo de validación cruzada (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Its standard deviation (mGal)</source>
<translation>Su desviación típica (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Blunder</source>
<translation>Error grosero</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Leave-one-out RMS: {rms:.3g} mGal. Blunders: {count}.</source>
<translation>RMS de validación cruzada: {rms:.3g} mGal. Errores groseros: {count}.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Survey</source>
<translation>Campaña</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Count</source>
<translation>Recuento</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Offset (mGal)</source>
<translation>Sesgo (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Offset removed</source>
<translation>Sesgo eliminado</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Drift (mGal per 100 km)</source>
<translation>Deriva (mGal por 100 km)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Its standard deviation (mGal per 100 km)</source>
<translation>Su desviación típica (mGal por 100 km)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Drift removed</source>
<translation>Deriva eliminada</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Offsets removed, in mGal: {offsets}.</source>
<translation>Sesgos eliminados, en mGal: {offsets}.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>No survey has a significant offset.</source>
<translation>Ninguna campaña tiene un sesgo significativo.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Offsets of the surveys</source>
<translation>Sesgos de las campañas</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Yes</source>
<translation>Sí</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>No</source>
<translation>No</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Stations (mGal)</source>
<translation>Estaciones (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Free-air anomaly</source>
<translation>Anomalía de aire libre</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Less model and terrain</source>
<translation>Menos modelo y terreno</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Leave-one-out residual</source>
<translation>Residuo de validación cruzada</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Covariance</source>
<translation>Covarianza</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Estimated noise: {noise:.2g} mGal, and {share:.0%} of the terrain correction.</source>
<translation>Ruido estimado: {noise:.2g} mGal, y el {share:.0%} de la corrección de terreno.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Estimated noise in the air, of a mean along the track: {noise:.2g} mGal.</source>
<translation>Ruido estimado en el aire, de una media a lo largo de la línea: {noise:.2g} mGal.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Estimated noise at sea: {noise:.2g} mGal.</source>
<translation>Ruido estimado en el mar: {noise:.2g} mGal.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Empirical</source>
<translation>Empírica</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Covariance (mGal²)</source>
<translation>Covarianza (mGal²)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Covariance of the residuals. In a small area the model lies higher, by the waves that are longer than the area.</source>
<translation>Covarianza de los residuos. En un área pequeña el modelo queda más alto, debido a las ondas más largas que el área.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Maps</source>
<translation>Mapas</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Deflection ξ, north</source>
<translation>Desviación ξ, norte</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Deflection η, east</source>
<translation>Desviación η, este</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>{quantity}, spherical approximation</source>
<translation>{quantity}, aproximación esférica</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Gravity anomaly</source>
<translation>Anomalía de gravedad</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Gravity disturbance</source>
<translation>Perturbación de gravedad</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Height anomaly</source>
<translation>Anomalía de altura</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Geoid height</source>
<translation>Altura geoidal</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Deflections of the vertical (″)</source>
<translation>Desviaciones de la vertical (″)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Anomalous gravity gradients (E)</source>
<translation>Gradientes anómalos de gravedad (E)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Disturbing potential</source>
<translation>Potencial perturbador</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Gravity potential</source>
<translation>Potencial de gravedad</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Gravitational potential</source>
<translation>Potencial gravitatorio</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Gravitation</source>
<translation>Gravitación</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>h = H + N = H* + ζ. The anomaly is g − γ(telluroid), and the disturbance g − γ. ξ = Φ − φ and η = (Λ − λ) cos φ. Gradients are those of the disturbing potential T, to the north, east and up. The zero-degree term is included unless the lowest degree is above 0.

Source: Barthelmes (2013), Definition of functionals of the geopotential.</source>
<translation>h = H + N = H* + ζ. La anomalía es g − γ(teluroide), y la perturbación g − γ. ξ = Φ − φ y η = (Λ − λ) cos φ. Los gradientes son los del potencial perturbador T, hacia el norte, el este y arriba. Se incluye el término de grado cero salvo que el grado mínimo sea mayor que 0.

Fuente: Barthelmes (2013), Definition of functionals of the geopotential.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Heights are</source>
<translation>Las alturas son</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Heights above sea level are placed with the model's own height anomaly.</source>
<translation>Las alturas sobre el nivel del mar se sitúan con la anomalía de altura del propio modelo.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Above sea level</source>
<translation>Sobre el nivel del mar</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Ellipsoidal</source>
<translation>Elipsoidales</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Model: lowest degree</source>
<translation>Modelo: grado mínimo</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Lower degrees are left out. 2 leaves out the zero-degree term, and W0 with it.</source>
<translation>Se omiten los grados inferiores. Con 2 se omite el término de grado cero, y con él W0.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>The model's permanent tide is converted to it.</source>
<translation>La marea permanente del modelo se convierte a él.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>The model's own</source>
<translation>El del propio modelo</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>By default the ellipsoid's U0. The IHRS has 62636853.4.</source>
<translation>Por defecto, el U0 del elipsoide. El del IHRS es 62636853.4.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Density of the land (kg/m³)</source>
<translation>Densidad del terreno (kg/m³)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Used for geoid heights only.</source>
<translation>Solo se usa para alturas geoidales.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>W0 is {value:g}, but a value near {normal:.1f} m²/s² is needed.</source>
<translation>W0 es {value:g}, pero se necesita un valor cercano a {normal:.1f} m²/s².</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>The lowest degree, {lowest}, is above the highest, {highest}.</source>
<translation>El grado mínimo, {lowest}, es mayor que el máximo, {highest}.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>W0 is not used, since it belongs to the zero-degree term.</source>
<translation>No se usa W0, porque pertenece al término de grado cero.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Without heights the geoid lacks its topographic term: under land 1000 m high it is 0.11 m too high, and under 3000 m 1 m. Give a DEM.</source>
<translation>Sin alturas, al geoide le falta su término topográfico: bajo un terreno de 1000 m de altura queda 0.11 m demasiado alto, y bajo uno de 3000 m, 1 m. Indique un MDE.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>The DEM's heights must be above sea level. Set “Heights are” to that.</source>
<translation>Las alturas del MDE deben ser sobre el nivel del mar. Elija esa opción en «Las alturas son».</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>By default that of the observations.</source>
<translation>Por defecto, la de las observaciones.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Cell size (degrees)</source>
<translation>Tamaño de celda (grados)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>By default about half the spacing of the observations.</source>
<translation>Por defecto, cerca de la mitad del espaciado de las observaciones.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Standard deviation of all stations (mGal)</source>
<translation>Desviación típica de todas las estaciones (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Used where no field gives one. Any noise beyond it is estimated.</source>
<translation>Se usa donde ningún campo la da. El ruido que la exceda se estima.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>By default it is estimated.</source>
<translation>Por defecto se estima.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>The anomalies hold the atmospheric term</source>
<translation>Las anomalías incluyen el término atmosférico</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>The result holds it if they do, and says so to the geoid tool.</source>
<translation>Si lo incluyen, el resultado también, y así lo indica a la herramienta del geoide.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>If Gravity anomalies added it</source>
<translation>Si lo añadió «Anomalías de gravedad»</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Covariance model</source>
<translation>Modelo de covarianza</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Its size and length, and the noise, are fitted to the data.</source>
<translation>Su amplitud y su longitud, y el ruido, se ajustan a los datos.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Tscherning-Rapp</source>
<translation>Tscherning-Rapp</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Planar, second-order Markov</source>
<translation>Plano, Markov de segundo orden</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Standard deviation of the signal (mGal)</source>
<translation>Desviación típica de la señal (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Bjerhammar depth, or Markov length (km)</source>
<translation>Profundidad de Bjerhammar o longitud de Markov (km)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Thinning: block size (degrees)</source>
<translation>Diezmado: tamaño de bloque (grados)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>A block keeps its median station. By default half a cell; 0 merges duplicates.</source>
<translation>Cada bloque conserva la estación de su mediana. Por defecto, media celda; 0 fusiona los duplicados.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Blunder limit (standard deviations)</source>
<translation>Límite de errores groseros (desviaciones típicas)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Of an observation from what the others predict.</source>
<translation>De una observación respecto a lo que predicen las demás.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Leave blunders out</source>
<translation>Excluir los errores groseros</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>They are still flagged.</source>
<translation>Se marcan de todos modos.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>On the surface, at the cell centres (mGal).</source>
<translation>En la superficie, en los centros de las celdas (mGal).</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Anomaly error</source>
<translation>Error de las anomalías</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Their standard deviation (mGal).</source>
<translation>Su desviación típica (mGal).</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>No feature of {name} has a position and a value in “{field}”.</source>
<translation>Ningún objeto de {name} tiene posición y un valor en «{field}».</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Left out, for lack of a position, a height or an anomaly</source>
<translation>Se omiten, por falta de posición, de altura o de anomalía</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>The field “{field}” must hold standard deviations in mGal.</source>
<translation>El campo «{field}» debe contener desviaciones típicas en mGal.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>The cells are {size:.6g}° wide.</source>
<translation>Las celdas miden {size:.6g}° de ancho.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>{share:.0%} of the cells are too far from any observation to gain from it. See the error raster.</source>
<translation>El {share:.0%} de las celdas está demasiado lejos de toda observación para aprovecharla. Vea el ráster de error.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>{count:,} observations are used. Covariance: {kind}, with a signal of {signal:.3g} mGal and a depth or length of {length:.3g} km.</source>
<translation>Se usan {count:,} observaciones. Covarianza: {kind}, con una señal de {signal:.3g} mGal y una profundidad o longitud de {length:.3g} km.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Free-air anomaly (mGal)</source>
<translation>Anomalía de aire libre (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Collocated residual (mGal)</source>
<translation>Residuo por colocación (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Error (mGal)</source>
<translation>Error (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Airborne gravity</source>
<translation>Gravedad aerotransportada</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Points in the order flown. They count at their own height.</source>
<translation>Puntos en el orden del vuelo. Cuentan a su propia altura.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Airborne: anomaly or disturbance (mGal)</source>
<translation>Aerotransportada: anomalía o perturbación (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Airborne: height (m)</source>
<translation>Aerotransportada: altura (m)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Of the aircraft. By default the points' Z.</source>
<translation>Del avión. Por defecto, la Z de los puntos.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Airborne: line</source>
<translation>Aerotransportada: línea</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>The gravity stations are</source>
<translation>Las estaciones de gravedad están</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Automatic takes points that are clearly above the DEM to be in the air.</source>
<translation>En automático, los puntos claramente por encima del MDE se toman como en el aire.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>On the ground</source>
<translation>En tierra</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>In the air</source>
<translation>En el aire</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>At sea</source>
<translation>En el mar</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Values are</source>
<translation>Los valores son</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Airborne: values are</source>
<translation>Aerotransportada: los valores son</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Airborne: heights are</source>
<translation>Aerotransportada: las alturas son</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Airborne: standard deviation (mGal)</source>
<translation>Aerotransportada: desviación típica (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Airborne: length of the filter (km)</source>
<translation>Aerotransportada: longitud del filtro (km)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Its full width at half height, along the track: its time times the speed.</source>
<translation>Su anchura a media altura, a lo largo de la línea: su duración por la velocidad.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Marine gravity</source>
<translation>Gravedad marina</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Points at sea level.</source>
<translation>Puntos al nivel del mar.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Marine: anomaly or disturbance (mGal)</source>
<translation>Marina: anomalía o perturbación (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Marine: line</source>
<translation>Marina: línea</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Marine: values are</source>
<translation>Marina: los valores son</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Marine: standard deviation (mGal)</source>
<translation>Marina: desviación típica (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>By default it is found by its name.</source>
<translation>Por defecto se halla por su nombre.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Each line gets an offset and a drift, which are removed if significant.</source>
<translation>Cada línea recibe un sesgo y una deriva, que se eliminan si son significativos.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Disturbances need a global model.</source>
<translation>Las perturbaciones necesitan un modelo global.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Ellipsoidal heights need a global model.</source>
<translation>Las alturas elipsoidales necesitan un modelo global.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Any noise beyond it is estimated.</source>
<translation>El ruido que la exceda se estima.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Far above the DEM, so taken as in the air; “{label}” settles it</source>
<translation>Muy por encima del MDE, así que se toman como en el aire; «{label}» lo decide</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Negative heights are taken as depths under a ship</source>
<translation>Las alturas negativas se toman como profundidades bajo un barco</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>By its name, “{field}” holds disturbances. If so, say so under “{label}”.</source>
<translation>Por su nombre, «{field}» contiene perturbaciones. Si es así, indíquelo en «{label}».</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Disturbances and ellipsoidal heights need a global model.</source>
<translation>Las perturbaciones y las alturas elipsoidales necesitan un modelo global.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>The field “{field}” has {count:,} different values. Choose one that names surveys or lines, not stations.</source>
<translation>El campo «{field}» tiene {count:,} valores distintos. Elija uno que nombre campañas o líneas, no estaciones.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Gravity anomalies from satellite altimetry</source>
<translation>Anomalías de gravedad a partir de altimetría por satélite</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Turns heights of the sea or a lake along a satellite's tracks into free-air anomalies, g − γ(H), on the water's surface. Outliers are removed by Pope's τ test. The slopes between the heights, which are free of each pass's bias, are collocated together with any land gravity. The global model is removed first and restored after.

The water is taken to be level: currents and tides must be corrected for already.

Source: Kingdon (2012), chapter 7.</source>
<translation>Convierte alturas del mar o de un lago a lo largo de las trazas de un satélite en anomalías de aire libre, g − γ(H), en la superficie del agua. Los valores atípicos se eliminan con el test τ de Pope. Las pendientes entre las alturas, libres del sesgo de cada pasada, se tratan por colocación junto con la gravedad terrestre que haya. El modelo global se elimina primero y se restaura después.

Se supone que el agua forma una superficie de nivel: las corrientes y las mareas ya deben estar corregidas.

Fuente: Kingdon (2012), capítulo 7.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Water heights</source>
<translation>Alturas del agua</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Points along the tracks. Give these or a folder of passes.</source>
<translation>Puntos a lo largo de las trazas. Indique estos o una carpeta de pasadas.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Ellipsoidal height of the water (m)</source>
<translation>Altura elipsoidal del agua (m)</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>On any geocentric ellipsoid. By default the points' Z.</source>
<translation>Sobre cualquier elipsoide geocéntrico. Por defecto, la Z de los puntos.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Pass</source>
<translation>Pasada</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Different for each flight over. By default tracks are cut at gaps and turns.</source>
<translation>Distinta para cada sobrevuelo. Por defecto, las trazas se cortan en los huecos y los giros.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Time or number</source>
<translation>Tiempo o número</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Puts a pass in order. By default the layer's order holds.</source>
<translation>Ordena una pasada. Por defecto se sigue el orden de la capa.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Folder of passes</source>
<translation>Carpeta de pasadas</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>A netCDF file for each, with lat, lon and ssh, as from OpenADB.</source>
<translation>Un archivo netCDF por pasada, con lat, lon y ssh, como los de OpenADB.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Gravity stations</source>
<translation>Estaciones gravimétricas</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>On the shore or on ships.</source>
<translation>En la costa o en barcos.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Their free-air anomaly (mGal)</source>
<translation>Su anomalía de aire libre (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>g − γ(H).</source>
<translation>g − γ(H).</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Their height above sea level (m)</source>
<translation>Su altura sobre el nivel del mar (m)</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>By default that of the water.</source>
<translation>Por defecto, la del agua.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Significance of the τ test</source>
<translation>Nivel de significación del test τ</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>The chance that a clean pass loses a height. 0 turns the test off.</source>
<translation>La probabilidad de que una pasada sin errores pierda una altura. 0 desactiva el test.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Spacing along the tracks (km)</source>
<translation>Espaciado a lo largo de las trazas (km)</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Heights that lie closer are averaged.</source>
<translation>Las alturas más próximas entre sí se promedian.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Standard deviation of each station (mGal)</source>
<translation>Desviación típica de cada estación (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Tested heights</source>
<translation>Alturas comprobadas</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>The water's height over the model's level surface, with outliers.</source>
<translation>La altura del agua sobre la superficie de nivel del modelo, con los valores atípicos.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Slopes and stations used</source>
<translation>Pendientes y estaciones usadas</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Heights rejected by the τ test</source>
<translation>Alturas rechazadas por el test τ</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Estimated noise of a height (m)</source>
<translation>Ruido estimado de una altura (m)</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>No track is near the extent. Check it, and the layer's CRS.</source>
<translation>No hay ninguna traza cerca de la extensión. Compruébela, y también el SRC de la capa.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Removing the model, and testing the heights.</source>
<translation>Eliminando el modelo y comprobando las alturas.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Residual slope along the track (µrad)</source>
<translation>Pendiente residual a lo largo de la traza (µrad)</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Give either a layer of water heights or a folder of passes.</source>
<translation>Indique una capa de alturas del agua o bien una carpeta de pasadas.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>No water height is in metres and has a position.</source>
<translation>Ninguna altura del agua está en metros y tiene posición.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Left out, for lack of a position, a height or a time</source>
<translation>Se omiten, por falta de posición, de altura o de tiempo</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>{count:,} records have no height.</source>
<translation>{count:,} registros no tienen altura.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>There is no .nc file in {folder}.</source>
<translation>No hay ningún archivo .nc en {folder}.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>The points do not follow tracks. Choose the fields of the pass and the time.</source>
<translation>Los puntos no siguen trazas. Elija los campos de la pasada y del tiempo.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>The water is far from level. Its heights must be ellipsoidal, and in metres.</source>
<translation>El agua dista mucho de estar a nivel. Sus alturas deben ser elipsoidales y estar en metros.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>The heights do not follow the model's geoid. They must be ellipsoidal heights in metres, not sea-level anomalies or heights above a geoid.</source>
<translation>Las alturas no siguen el geoide del modelo. Deben ser alturas elipsoidales en metros, no anomalías del nivel del mar ni alturas sobre un geoide.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>No station is near the extent. Check it, and the layer's CRS.</source>
<translation>No hay ninguna estación cerca de la extensión. Compruébela, y también el SRC de la capa.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Arc</source>
<translation>Arco</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Height over the model's level surface (m)</source>
<translation>Altura sobre la superficie de nivel del modelo (m)</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>{count:,} heights in {arcs:,} arcs, with a noise of {noise:.1f} cm. Outliers: {heights:,} heights by the τ test, and {slopes:,} slopes against their neighbours.</source>
<translation>{count:,} alturas en {arcs:,} arcos, con un ruido de {noise:.1f} cm. Valores atípicos: {heights:,} alturas por el test τ, y {slopes:,} pendientes frente a sus vecinas.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Grid gravity anomalies by collocation</source>
<translation>Interpolar anomalías de gravedad por colocación</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Grids free-air anomalies, g − γ(H), by least-squares collocation, with their errors. The global model and the terrain's attraction are removed at the stations and restored at the cells, so that stations in valleys do not bias the mountains. The covariance and the noise are fitted to the data, and each station is tested against the others.

Flights and ship tracks join the stations, each at its own height and with its own noise. Surveys and lines that a field names get an offset each.

The result is ready for the geoid tool, with the same DEM.

Sources: Moritz (1980), Advanced Physical Geodesy; Tscherning and Rapp (1974).</source>
<translation>Interpola en una malla las anomalías de aire libre, g − γ(H), por colocación de mínimos cuadrados, con sus errores. El modelo global y la atracción del terreno se quitan en las estaciones y se restituyen en las celdas, para que las estaciones de los valles no sesguen las montañas. La covarianza y el ruido se ajustan a los datos, y cada estación se contrasta con las demás.

Los vuelos y las líneas marinas se unen a las estaciones, cada uno a su altura y con su ruido. Las campañas y líneas que nombra un campo reciben un sesgo cada una.

El resultado está listo para la herramienta del geoide, con el mismo MDE.

Fuentes: Moritz (1980), Advanced Physical Geodesy; Tscherning y Rapp (1974).</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Those near the extent are used too.</source>
<translation>También se usan las cercanas a la extensión.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>At the station, as Gravity anomalies gives it.</source>
<translation>En la estación, tal como la da «Anomalías de gravedad».</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Zero at sea. By default the DEM's height.</source>
<translation>Cero en el mar. Por defecto, la altura del MDE.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Each survey gets an offset, which is removed if it is significant.</source>
<translation>Cada campaña recibe un sesgo, que se elimina si es significativo.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>It fills the gaps between the stations.</source>
<translation>Rellena los huecos entre las estaciones.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Correct the DEM to the stations</source>
<translation>Corregir el MDE con las estaciones</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>This keeps its errors out of the result, as far as the stations reach.</source>
<translation>Así sus errores quedan fuera del resultado, hasta donde llegan las estaciones.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>If they disagree</source>
<translation>Si discrepan</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>The stations, each against the prediction from the others, with blunders.</source>
<translation>Las estaciones, cada una frente a la predicción a partir de las demás, con los errores groseros.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>The outline of each survey or line, with its offset and drift.</source>
<translation>El contorno de cada campaña o línea, con su sesgo y su deriva.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Corrected DEM</source>
<translation>MDE corregido</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>The DEM made to fit the stations' heights (m).</source>
<translation>El MDE adaptado a las alturas de las estaciones (m).</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Stations used, after thinning</source>
<translation>Estaciones usadas, tras el diezmado</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Surveys whose offset is removed</source>
<translation>Campañas cuyo sesgo se elimina</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Leave-one-out RMS (mGal)</source>
<translation>RMS de validación cruzada (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Removing the model and the terrain.</source>
<translation>Eliminando el modelo y el terreno.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>A corrected DEM needs a DEM, and stations with heights.</source>
<translation>Un MDE corregido necesita un MDE y estaciones con alturas.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>The stations are {mean:.1f} m above the DEM on average, with a standard deviation of {spread:.1f} m.</source>
<translation>Las estaciones están de media a {mean:.1f} m sobre el MDE, con una desviación típica de {spread:.1f} m.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>The DEM is corrected to the stations. Give the geoid tool the corrected DEM too.</source>
<translation>El MDE se corrige con las estaciones. Dé también el MDE corregido a la herramienta del geoide.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Without a DEM the terrain is not removed. In hills the result is then too low, by about 0.11 mGal for each metre that the land is higher than the stations.</source>
<translation>Sin MDE no se elimina el terreno. En zonas accidentadas el resultado queda entonces demasiado bajo, unos 0.11 mGal por cada metro que el terreno supere la altura de las estaciones.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Without a DEM, the flights are continued down to sea level.</source>
<translation>Sin MDE, los vuelos se continúan hasta el nivel del mar.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>The DEM does not overlap the stations and the extent. Check each layer's CRS.</source>
<translation>El MDE no se solapa con las estaciones y la extensión. Compruebe el SRC de cada capa.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Left out, outside the DEM</source>
<translation>Se omiten, fuera del MDE</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>{count:,} cells are outside the DEM, and stay empty.</source>
<translation>{count:,} celdas están fuera del MDE y quedan vacías.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>The anomalies spread by {before:.3g} mGal, and by {after:.3g} without the model and the terrain. Check that they are free-air anomalies in mGal, and that the heights are in metres.</source>
<translation>Las anomalías tienen una dispersión de {before:.3g} mGal, y de {after:.3g} sin el modelo ni el terreno. Compruebe que son anomalías de aire libre en mGal y que las alturas están en metros.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Gravity anomalies from observed gravity</source>
<translation>Anomalías de gravedad a partir de la gravedad observada</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>With g the observed gravity plus the atmospheric term, and γ the exact normal gravity: the free-air anomaly is g − γ(H), and the disturbance g − γ(h), where h = H + N. The simple Bouguer anomaly also takes away a flat plate, with water filled up with rock. The complete one takes away the DEM's masses on a sphere instead.

The disturbance needs ellipsoidal heights, a geoid or a global model.

Sources: Moritz (1980), Geodetic Reference System 1980; Hinze and others (2005).</source>
<translation>Siendo g la gravedad observada más el término atmosférico, y γ la gravedad normal exacta: la anomalía de aire libre es g − γ(H), y la perturbación g − γ(h), con h = H + N. La anomalía de Bouguer simple resta además una lámina plana, con el agua sustituida por roca. La completa resta en su lugar las masas del MDE sobre una esfera.

La perturbación necesita alturas elipsoidales, un geoide o un modelo global.

Fuentes: Moritz (1980), Geodetic Reference System 1980; Hinze y otros (2005).</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>On land, at sea or in the air.</source>
<translation>En tierra, en el mar o en el aire.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Observed gravity</source>
<translation>Gravedad observada</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Full gravity, such as 980612.5 mGal, corrected for tides, drift and motion.</source>
<translation>Gravedad total, como 980612.5 mGal, corregida de mareas, deriva y movimiento.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Unit of the observed gravity</source>
<translation>Unidad de la gravedad observada</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>The results are always in mGal.</source>
<translation>Los resultados siempre están en mGal.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Recognise it</source>
<translation>Detectarla</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Of the meter. By default the points' Z.</source>
<translation>Del gravímetro. Por defecto, la Z de los puntos.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Ellipsoidal heights give anomalies only with a geoid or a global model.</source>
<translation>Las alturas elipsoidales solo dan anomalías con un geoide o un modelo global.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Negative heights are</source>
<translation>Las alturas negativas son</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Automatic takes them as depths if any is below −450 m, as no land is.</source>
<translation>La selección automática las toma como profundidades si alguna baja de −450 m, lo que no ocurre en tierra.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Depths under a ship</source>
<translation>Profundidades bajo un barco</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Land below sea level</source>
<translation>Tierra bajo el nivel del mar</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Water depth (m)</source>
<translation>Profundidad del agua (m)</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Under a station on the sea or a lake, of either sign; empty on land.</source>
<translation>Bajo una estación en el mar o en un lago, con cualquier signo; vacía en tierra.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Geoid (m)</source>
<translation>Geoide (m)</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Links the two kinds of height.</source>
<translation>Relaciona los dos tipos de altura.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>It stands in for a geoid.</source>
<translation>Sustituye a un geoide.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Add the atmospheric term</source>
<translation>Añadir el término atmosférico</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>0.87 mGal at sea level. Collocation and the geoid then know that it is in.</source>
<translation>0.87 mGal al nivel del mar. Así la colocación y el geoide saben que está incluido.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Gravity anomalies</source>
<translation>Anomalías de gravedad</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>The stations, with results in mGal.</source>
<translation>Las estaciones, con los resultados en mGal.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Stations computed</source>
<translation>Estaciones calculadas</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Normal gravity on the ellipsoid</source>
<translation>Gravedad normal en el elipsoide</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Atmospheric term</source>
<translation>Término atmosférico</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>The disturbance is left out: it needs a geoid or a global model.</source>
<translation>Se omite la perturbación: necesita un geoide o un modelo global.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Normal gravity at H</source>
<translation>Gravedad normal en H</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Simple Bouguer anomaly</source>
<translation>Anomalía de Bouguer simple</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Anomalies are left out: they need a geoid or a global model.</source>
<translation>Se omiten las anomalías: necesitan un geoide o un modelo global.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>The stations are in the air</source>
<translation>Las estaciones están en el aire</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>The plate then ends at the DEM. Points clearly above it are recognised anyway.</source>
<translation>La lámina termina entonces en el MDE. Los puntos claramente por encima se reconocen de todos modos.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Old data: the gravity field holds</source>
<translation>Datos antiguos: el campo de gravedad contiene</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Anomalies, in mGal, are turned back into gravity, by the rock density.</source>
<translation>Las anomalías, en mGal, se convierten de nuevo en gravedad, con la densidad de la roca.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Simple Bouguer anomalies</source>
<translation>Anomalías de Bouguer simples</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Old data: normal gravity of those anomalies</source>
<translation>Datos antiguos: gravedad normal de esas anomalías</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>The formulas of 1967 and 1930 go with the gradient 0.3086 mGal/m.</source>
<translation>Las fórmulas de 1967 y 1930 van con el gradiente de 0,3086 mGal/m.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>That of the reference ellipsoid</source>
<translation>La del elipsoide de referencia</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Old data: in the Potsdam system</source>
<translation>Datos antiguos: en el sistema de Potsdam</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>14 mGal are taken off. Anomalies by the formula of 1930 nearly always are.</source>
<translation>Se restan 14 mGal. Las anomalías con la fórmula de 1930 casi siempre lo están.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Observed gravity has no normal gravity in it. Say which anomalies the field holds.</source>
<translation>La gravedad observada no contiene gravedad normal. Indique qué anomalías contiene el campo.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Anomalies by the formula of 1930 are nearly always in the Potsdam system.</source>
<translation>Las anomalías con la fórmula de 1930 casi siempre están en el sistema de Potsdam.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>The field “{field}” does not hold full gravity in {unit}.</source>
<translation>El campo «{field}» no contiene la gravedad total en {unit}.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Negative heights are taken as land below sea level</source>
<translation>Las alturas negativas se toman como tierra bajo el nivel del mar</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>No Bouguer anomaly in the air without a DEM</source>
<translation>Sin anomalía de Bouguer en el aire sin un MDE</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Terrain correction</source>
<translation>Corrección de terreno</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Complete Bouguer anomaly</source>
<translation>Anomalía de Bouguer completa</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>No station of {name} has a position, a height, gravity and a geoid.</source>
<translation>Ninguna estación de {name} tiene posición, altura, gravedad y geoide.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Results are missing, for lack of a position, a height, gravity or the geoid</source>
<translation>Faltan resultados, por no haber posición, altura, gravedad o geoide</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>The anomaly is larger than any on Earth; check the position and the height</source>
<translation>La anomalía es mayor que cualquiera de la Tierra; compruebe la posición y la altura</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>Global model on a grid</source>
<translation>Modelo global en una malla</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>Evaluates a global gravity model, or a band of its degrees, at the centres of the cells: on the terrain if a DEM is given, otherwise at one height.</source>
<translation>Evalúa un modelo global de gravedad, o un intervalo de sus grados, en los centros de las celdas: sobre el terreno si se indica un MDE y, si no, a una altura única.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>Deflections have two bands, and gradients six.</source>
<translation>Las desviaciones tienen dos bandas, y los gradientes seis.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>By default that of the DEM, or the whole Earth.</source>
<translation>Por defecto, la del MDE, o toda la Tierra.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>By default about an eighth of the model's shortest wave, or less.</source>
<translation>Por defecto, cerca de un octavo de la onda más corta del modelo, o menos.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>Heights above sea level. Cells below zero are taken as sea, at height zero.</source>
<translation>Alturas sobre el nivel del mar. Las celdas bajo cero se consideran mar, a altura cero.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>Of every cell. By default the DEM's height, or zero.</source>
<translation>De todas las celdas. Por defecto, la altura del MDE, o cero.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>Model grid</source>
<translation>Malla del modelo</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>The quantity, in the unit listed.</source>
<translation>La magnitud, en la unidad indicada.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>Minimum of the first band</source>
<translation>Mínimo de la primera banda</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>Maximum of the first band</source>
<translation>Máximo de la primera banda</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>{rows} by {columns} cells of {size:.6g}°.</source>
<translation>{rows} por {columns} celdas de {size:.6g}°.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>Global model at points</source>
<translation>Modelo global en puntos</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>Evaluates a global gravity model, or a band of its degrees, at points on the ground, in the air or in orbit.</source>
<translation>Evalúa un modelo global de gravedad, o un intervalo de sus grados, en puntos sobre el terreno, en el aire o en órbita.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>In any CRS.</source>
<translation>En cualquier SRC.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>By default the DEM's height, or zero.</source>
<translation>Por defecto, la altura del MDE, o cero.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>Quantities</source>
<translation>Magnitudes</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>Each gives a field; deflections give two, and gradients six.</source>
<translation>Cada una da un campo; las desviaciones dan dos, y los gradientes seis.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>Heights above sea level, for the geoid's topographic term. Without it the points are taken to be on the ground.</source>
<translation>Alturas sobre el nivel del mar, para el término topográfico del geoide. Sin ellas, los puntos se consideran sobre el terreno.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>Model values</source>
<translation>Valores del modelo</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>The input, with the chosen quantities.</source>
<translation>La entrada, con las magnitudes elegidas.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>Choose at least one quantity.</source>
<translation>Elija al menos una magnitud.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>Results are missing, for lack of a position, a height or the ground's height</source>
<translation>Faltan resultados, por no haber posición, altura o altura del terreno</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>A model does not hold under the ground or the sea's surface</source>
<translation>Un modelo no es válido bajo el terreno ni bajo la superficie del mar</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>No heights are given, so the points are at height zero.</source>
<translation>No se indican alturas, por lo que los puntos están a altura cero.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>For the geoid's topographic term the points are taken to be on the ground.</source>
<translation>Para el término topográfico del geoide, los puntos se consideran sobre el terreno.</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>Sums the DEM's masses on a curved Earth, out to 166.7 km by default.

topo_eff is their downward attraction. terr_corr is that of level ground at the station's height, cap_eff, less topo_eff: it is added to a Bouguer anomaly, and is positive except where far mountains dip under the horizon. rtm_eff and rtm_zeta are the effects of the terrain less a smooth one; they are subtracted from the data.

Sources: Hinze and others (2005); Forsberg (1984); Kingdon (2012), chapter 3.</source>
<translation>Suma las masas del MDE sobre una Tierra curva, por defecto hasta 166.7 km.

topo_eff es su atracción hacia abajo. terr_corr es la de un terreno llano a la altura de la estación, cap_eff, menos topo_eff: se suma a una anomalía de Bouguer, y es positiva salvo donde montañas lejanas quedan bajo el horizonte. rtm_eff y rtm_zeta son los efectos del terreno menos uno suavizado; se restan de los datos.

Fuentes: Hinze y otros (2005); Forsberg (1984); Kingdon (2012), capítulo 3.</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>By default the points' Z, or without that the DEM's height.</source>
<translation>Por defecto, la Z de los puntos o, si falta, la altura del MDE.</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>Residual terrain: smoothing wavelength (km)</source>
<translation>Terreno residual: longitud de onda del suavizado (km)</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>About 40000 divided by the global model's degree. 0 leaves these fields out.</source>
<translation>Aproximadamente 40000 entre el grado del modelo global. 0 omite estos campos.</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>Terrain corrections</source>
<translation>Correcciones de terreno</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>Largest terrain correction (mGal)</source>
<translation>Corrección de terreno máxima (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>Terrain correction (mGal)</source>
<translation>Corrección de terreno (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>Attraction of level ground (mGal)</source>
<translation>Atracción del terreno llano (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>Attraction of the topography (mGal)</source>
<translation>Atracción de la topografía (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>Residual terrain, on gravity (mGal)</source>
<translation>Terreno residual, sobre la gravedad (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>Residual terrain, on the height anomaly (m)</source>
<translation>Terreno residual, sobre la anomalía de altura (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Geopotential number (m²/s²)</source>
<translation>Número geopotencial (m²/s²)</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Helmert orthometric height (m)</source>
<translation>Altura ortométrica de Helmert (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Normal height (m)</source>
<translation>Altura normal (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Dynamic height (m)</source>
<translation>Altura dinámica (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Normal-orthometric height (m)</source>
<translation>Altura normal-ortométrica (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Convert between height systems</source>
<translation>Convertir entre sistemas de alturas</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Converts between geopotential numbers and Helmert, normal, dynamic and normal-orthometric heights. Each height is the geopotential number C = W0 − W divided by a mean gravity: g + 0.0424 mGal/m × H for Helmert heights, mean normal gravity for normal heights, and normal gravity at 45° for dynamic heights.

Helmert heights need surface gravity. Normal-orthometric heights depend on the route that was levelled, so their conversion is an estimate.

Sources: Heiskanen and Moritz (1967), chapter 4; Popadyev and Rakhmonov.</source>
<translation>Convierte entre números geopotenciales y alturas de Helmert, normales, dinámicas y normal-ortométricas. Cada altura es el número geopotencial C = W0 − W dividido por una gravedad media: g + 0.0424 mGal/m × H para las alturas de Helmert, la gravedad normal media para las normales, y la gravedad normal a 45° para las dinámicas.

Las alturas de Helmert necesitan la gravedad en superficie. Las normal-ortométricas dependen del itinerario nivelado, por lo que su conversión es una estimación.

Fuentes: Heiskanen and Moritz (1967), capítulo 4; Popadyev and Rakhmonov.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Normal heights need positions; for the other systems a table will do.</source>
<translation>Las alturas normales necesitan posiciones; para los demás sistemas basta una tabla.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Height (m) or geopotential number (m²/s²)</source>
<translation>Altura (m) o número geopotencial (m²/s²)</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>One geopotential unit (kGal·m) is 10 m²/s².</source>
<translation>Una unidad geopotencial (kGal·m) equivale a 10 m²/s².</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Full gravity at each point, such as 980612.5. Helmert heights need it.</source>
<translation>Gravedad total en cada punto, como 980612.5. Las alturas de Helmert la necesitan.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>From</source>
<translation>De</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>The system of the input.</source>
<translation>El sistema de la entrada.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>To</source>
<translation>A</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>The system of the result.</source>
<translation>El sistema del resultado.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Normal height</source>
<translation>Altura normal</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>The first two are exact at any altitude and agree on land. The series is good to 0.3 mm on land.</source>
<translation>Las dos primeras son exactas a cualquier altitud y coinciden en tierra. La serie tiene una exactitud de 0.3 mm en tierra.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Along the ellipsoid's normal</source>
<translation>A lo largo de la normal al elipsoide</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Along the spheroidal coordinate line</source>
<translation>A lo largo de la línea coordenada esferoidal</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>By Yeremeyev's series</source>
<translation>Por la serie de Yeremeyev</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Converted heights</source>
<translation>Alturas convertidas</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>The input, with the result in the field height_out.</source>
<translation>La entrada, con el resultado en el campo height_out.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Helmert heights need surface gravity. Choose a gravity field.</source>
<translation>Las alturas de Helmert necesitan la gravedad en superficie. Elija un campo de gravedad.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Normal-orthometric heights depend on the route levelled. This conversion is an estimate, and can be a decimetre off in high mountains.</source>
<translation>Las alturas normal-ortométricas dependen del itinerario nivelado. Esta conversión es una estimación, y puede errar en un decímetro en alta montaña.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>The layer {name} has no positions. Use a point layer.</source>
<translation>La capa {name} no tiene posiciones. Use una capa de puntos.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>The height is beyond those on land; check its unit</source>
<translation>La altura excede las que se dan en tierra; compruebe su unidad</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>No result, for lack of a height, position or gravity</source>
<translation>Sin resultado, por falta de altura, de posición o de gravedad</translation>
</message>
<message>
<location filename="../algorithms/heights/dem_heights.py" />
<source>Convert a DEM's heights with a geoid</source>
<translation>Convertir las alturas de un MDE con un geoide</translation>
</message>
<message>
<location filename="../algorithms/heights/dem_heights.py" />
<source>Converts a DEM between ellipsoidal heights h, as drones and GNSS give them, and heights H above a geoid or quasigeoid: h = H + N. The DEM keeps its cells and its CRS, and may be of any size. A cell outside the geoid's outer nodes, or next to a node with no data, stays empty.

Source: Heiskanen and Moritz (1967), chapter 4.</source>
<translation>Convierte un MDE entre alturas elipsoidales h, como las dan los drones y el GNSS, y alturas H sobre un geoide o cuasigeoide: h = H + N. El MDE conserva sus celdas y su SRC, y puede tener cualquier tamaño. Una celda fuera de los nodos exteriores del geoide, o junto a un nodo sin datos, queda vacía.

Fuente: Heiskanen y Moritz (1967), capítulo 4.</translation>
</message>
<message>
<location filename="../algorithms/heights/dem_heights.py" />
<source>Converted DEM</source>
<translation>MDE convertido</translation>
</message>
<message>
<location filename="../algorithms/heights/dem_heights.py" />
<source>On the cells of the input.</source>
<translation>En las celdas de la entrada.</translation>
</message>
<message>
<location filename="../algorithms/heights/dem_heights.py" />
<source>Cells converted</source>
<translation>Celdas convertidas</translation>
</message>
<message>
<location filename="../algorithms/heights/dem_heights.py" />
<source>Cells without a geoid height</source>
<translation>Celdas sin altura del geoide</translation>
</message>
<message>
<location filename="../algorithms/heights/dem_heights.py" />
<source>{name} has been converted this way already. Change the direction.</source>
<translation>{name} ya se convirtió en este sentido. Cambie el sentido.</translation>
</message>
<message>
<location filename="../algorithms/heights/dem_heights.py" />
<source>Height above the geoid (m)</source>
<translation>Altura sobre el geoide (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>Heights from GNSS and a geoid</source>
<translation>Alturas a partir de GNSS y un geoide</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>Converts between the ellipsoidal height h and the height H above a geoid or quasigeoid: h = H + N. A geoid gives orthometric heights, and a quasigeoid normal heights.

h must be in the frame and on the ellipsoid that the grid was made for. A point outside the grid's outer nodes, or next to a node with no data, gets NULL. Bilinear interpolation gives what PROJ gives.

Sources: Keys (1981) for bicubic; Smith (2023), NOAA NOS NGS 84, for biquadratic.</source>
<translation>Convierte entre la altura elipsoidal h y la altura H sobre un geoide o cuasigeoide: h = H + N. Un geoide da alturas ortométricas, y un cuasigeoide, normales.

h debe estar en el marco y sobre el elipsoide para los que se hizo la malla. Un punto fuera de los nodos exteriores de la malla, o junto a un nodo sin datos, recibe NULL. La interpolación bilineal da lo mismo que PROJ.

Fuentes: Keys (1981) para la bicúbica; Smith (2023), NOAA NOS NGS 84, para la bicuadrática.</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>Points in any CRS.</source>
<translation>Puntos en cualquier SRC.</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>Write the result to Z</source>
<translation>Escribir el resultado en Z</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>The points get it as their Z, and a CRS that says what it is.</source>
<translation>Los puntos lo reciben como Z, con un SRC que dice qué es.</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>Sigma of the height (m)</source>
<translation>Sigma de la altura (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>The sigmas you give are added in squares, in the field sigma.</source>
<translation>Las sigmas que indique se suman cuadráticamente, en el campo sigma.</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>Sigma of the geoid (m)</source>
<translation>Sigma del geoide (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>One value for the whole grid.</source>
<translation>Un solo valor para toda la malla.</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>The input, with N in the field n_geoid and the result in height_out.</source>
<translation>La entrada, con N en el campo n_geoid y el resultado en height_out.</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>Points converted</source>
<translation>Puntos convertidos</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>Points without a geoid height</source>
<translation>Puntos sin altura geoidal</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>No result, outside the geoid or next to its nodata</source>
<translation>Sin resultado, fuera del geoide o junto a sus celdas sin datos</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>The sigma is not known</source>
<translation>No se conoce la sigma</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>Sigma (m)</source>
<translation>Sigma (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>Rigorous orthometric heights</source>
<translation>Alturas ortométricas rigurosas</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>Corrects Helmert heights, which take the ground to be a flat plate of 2670 kg/m³, for the real terrain, for lateral density, for the masses below the geoid and for second-order terms. Each correction is added to the Helmert height. Summits get lower, by up to decimetres.

Sources: Tenzer and others (2005); Santos and others (2006); Kingdon (2012), chapters 2 and 3.</source>
<translation>Corrige las alturas de Helmert, que suponen que el terreno es una lámina plana de 2670 kg/m³, por el terreno real, la densidad lateral, las masas bajo el geoide y los términos de segundo orden. Cada corrección se suma a la altura de Helmert. Las cumbres bajan, hasta varios decímetros.

Fuentes: Tenzer y otros (2005); Santos y otros (2006); Kingdon (2012), capítulos 2 y 3.</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>Benchmarks</source>
<translation>Puntos de nivelación</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>Helmert height (m)</source>
<translation>Altura de Helmert (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>Rigorous heights</source>
<translation>Alturas rigurosas</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>The input, with each correction, their sum corr_total, and h_rigorous.</source>
<translation>La entrada, con cada corrección, su suma corr_total y h_rigorous.</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>Largest correction (m)</source>
<translation>Corrección máxima (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>The gravity raster has no value at any benchmark.</source>
<translation>El ráster de gravedad no tiene valor en ningún punto de nivelación.</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>Rigorous orthometric height (m)</source>
<translation>Altura ortométrica rigurosa (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>The largest correction is {size:.2f} mm.</source>
<translation>La corrección máxima es de {size:.2f} mm.</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights_grid.py" />
<source>Rigorous height correction raster</source>
<translation>Ráster de corrección a alturas rigurosas</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights_grid.py" />
<source>Maps what must be added to the Helmert height of the ground to give its rigorous orthometric height. The raster may be of any size: it is made a tile at a time, on a Dask cluster if one is set in the Processing options.

The correction changes quickly near summits. For benchmarks use Rigorous orthometric heights instead of interpolating.

Source: Kingdon (2012), chapters 2 and 3.</source>
<translation>Cartografía lo que hay que sumar a la altura de Helmert del terreno para obtener su altura ortométrica rigurosa. El ráster puede tener cualquier tamaño: se calcula tesela a tesela, en un clúster Dask si se ha definido uno en las opciones de Procesos.

La corrección cambia deprisa cerca de las cumbres. Para puntos de nivelación, use «Alturas ortométricas rigurosas» en lugar de interpolar.

Fuente: Kingdon (2012), capítulos 2 y 3.</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights_grid.py" />
<source>Height correction</source>
<translation>Corrección de altura</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights_grid.py" />
<source>Rigorous less Helmert height, in metres.</source>
<translation>Altura rigurosa menos altura de Helmert, en metros.</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights_grid.py" />
<source>Terms of the correction</source>
<translation>Términos de la corrección</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights_grid.py" />
<source>Four bands: terrain, density, geoid-generated gravity and second order.</source>
<translation>Cuatro bandas: terreno, densidad, gravedad generada por el geoide y segundo orden.</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>Stations are on the ground within (m)</source>
<translation>Tolerancia para estaciones sobre el terreno (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>The DEM is bent to meet such a station. Any other is in the air or under ground. By default one cell of the DEM, but between 100 and 2000 m.</source>
<translation>El MDE se deforma para pasar por esas estaciones. Las demás están en el aire o bajo tierra. Por defecto, una celda del MDE, pero entre 100 y 2000 m.</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>Between the DEM's nodes the ground is</source>
<translation>Terreno entre los nodos del MDE</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>Flat-topped cells are what most other programs sum.</source>
<translation>La mayoría de los demás programas suman celdas de techo plano.</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>Smooth (bicubic)</source>
<translation>Suave (bicúbico)</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>Flat-topped cells</source>
<translation>Celdas de techo plano</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>In or beside a void of the DEM</source>
<translation>En un hueco del MDE o junto a él</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>Height above the DEM (m)</source>
<translation>Altura sobre el MDE (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>The DEM's cells are so large that the radius is raised to {radius:.3g} km.</source>
<translation>Las celdas del MDE son tan grandes que el radio se aumenta a {radius:.3g} km.</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>The DEM ends as little as {reach:.1f} km from the points, short of the radius of {radius:.1f} km. Beyond its edge the terrain is taken to go on at the height of the edge. Give a wider DEM, or a coarse one as well.</source>
<translation>El MDE termina a solo {reach:.1f} km de los puntos, menos que el radio de {radius:.1f} km. Más allá de su borde se supone que el terreno sigue a la altura del borde. Indique un MDE más amplio, o añada uno de baja resolución.</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>{name} has {count:,} void cells within reach, which are bridged from their rims. If they are sea, set them to zero.</source>
<translation>{name} tiene {count:,} celdas vacías dentro del alcance, que se rellenan desde sus bordes. Si son mar, póngalas a cero.</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>{name} has {count:,} void cells within reach, which the coarse DEM fills.</source>
<translation>{name} tiene {count:,} celdas vacías dentro del alcance, que se rellenan con el MDE de baja resolución.</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>{name} has {count:,} cells below zero, which are taken as sea.</source>
<translation>{name} tiene {count:,} celdas bajo cero, que se consideran mar.</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>For the custom ellipsoid only.</source>
<translation>Solo para el elipsoide personalizado.</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>Ellipsoid</source>
<translation>Elipsoide</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>Coordinates from fields have no CRS, unless you give one. No datum is shifted.</source>
<translation>Las coordenadas tomadas de campos no tienen SRC, salvo que indique uno. No se cambia de datum.</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>That of the CRS, or else GRS80</source>
<translation>El del SRC o, si no, GRS80</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>Custom</source>
<translation>Personalizado</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>Semimajor axis (m)</source>
<translation>Semieje mayor (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>Inverse flattening (0 for a sphere)</source>
<translation>Inversa del aplanamiento (0 para una esfera)</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>To use your axis and flattening, set the ellipsoid to Custom.</source>
<translation>Para usar su semieje y su aplanamiento, elija el elipsoide Personalizado.</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>Ellipsoid: {name}.</source>
<translation>Elipsoide: {name}.</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>The CRS is on the ellipsoid {own}, but {chosen} is used as you asked.</source>
<translation>El SRC está sobre el elipsoide {own}, pero se usa {chosen}, como ha pedido.</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>A custom ellipsoid needs its semimajor axis and its inverse flattening, such as 6378137 and 298.257222101.</source>
<translation>Un elipsoide personalizado necesita su semieje mayor y la inversa de su aplanamiento, como 6378137 y 298.257222101.</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>The semimajor axis looks like kilometres. It is taken as metres.</source>
<translation>El semieje mayor parece estar en kilómetros. Se toma en metros.</translation>
</message>
<message>
<location filename="../algorithms/inputs/geoid_grid.py" />
<source>Its height above the ellipsoid. Import grid reads the formats QGIS does not.</source>
<translation>Su altura sobre el elipsoide. «Importar malla» lee los formatos que QGIS no lee.</translation>
</message>
<message>
<location filename="../algorithms/inputs/geoid_grid.py" />
<source>Which of the two heights the input has.</source>
<translation>Cuál de las dos alturas tiene la entrada.</translation>
</message>
<message>
<location filename="../algorithms/inputs/geoid_grid.py" />
<source>From ellipsoidal: H = h − N</source>
<translation>Desde elipsoidal: H = h − N</translation>
</message>
<message>
<location filename="../algorithms/inputs/geoid_grid.py" />
<source>To ellipsoidal: h = H + N</source>
<translation>A elipsoidal: h = H + N</translation>
</message>
<message>
<location filename="../algorithms/inputs/geoid_grid.py" />
<source>Use what the grid's maker prescribes: NGS's grids want biquadratic.</source>
<translation>Use lo que prescribe el autor de la malla: las del NGS piden la bicuadrática.</translation>
</message>
<message>
<location filename="../algorithms/inputs/geoid_grid.py" />
<source>Biquadratic</source>
<translation>Bicuadrática</translation>
</message>
<message>
<location filename="../algorithms/inputs/geoid_grid.py" />
<source>A vertical CRS, such as 5720, for the result. By default the one the geoid states.</source>
<translation>Un SRC vertical, como 5720, para el resultado. Por defecto, el que indica el geoide.</translation>
</message>
<message>
<location filename="../algorithms/inputs/geoid_grid.py" />
<source>{name} refers to the ellipsoid {ellipsoid}, and {other} does not. Heights from GNSS are on GRS80, so the result may be metres off.</source>
<translation>{name} se refiere al elipsoide {ellipsoid}, y {other} no. Las alturas GNSS están sobre GRS80, así que el resultado puede errar en metros.</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>An ICGEM .gfc, GRACE SHM or GeographicLib .egm file, or a table n m C S.</source>
<translation>Un archivo ICGEM .gfc, GRACE SHM o GeographicLib .egm, o una tabla n m C S.</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Needed only if the model's file does not state it.</source>
<translation>Solo es necesario si el archivo del modelo no lo indica.</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Gravity models (*.gfc *.gz *.zip *.txt *.egm)</source>
<translation>Modelos de gravedad (*.gfc *.gz *.zip *.txt *.egm)</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Downloaded model</source>
<translation>Modelo descargado</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>In place of a file: one that the tool Download a global model has fetched.</source>
<translation>En lugar de un archivo: uno obtenido con la herramienta Descargar un modelo global.</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>None</source>
<translation>Ninguno</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Model: maximum degree</source>
<translation>Modelo: grado máximo</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Higher degrees are left out. By default all are used.</source>
<translation>Se omiten los grados superiores. Por defecto se usan todos.</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Model: epoch (decimal year)</source>
<translation>Modelo: época (año decimal)</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>The time at which a time-variable model is taken, such as 2010.5.</source>
<translation>El instante en que se evalúa un modelo variable en el tiempo, como 2010.5.</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Model: GM (m³/s²)</source>
<translation>Modelo: GM (m³/s²)</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Model: radius (m)</source>
<translation>Modelo: radio (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Model: tide system of the file</source>
<translation>Modelo: sistema de mareas del archivo</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Model {name}, to degree {degree}.</source>
<translation>Modelo {name}, hasta el grado {degree}.</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Give a global model: either its file, or a downloaded one.</source>
<translation>Dé un modelo global: su archivo, o uno descargado.</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>{name} is not here yet. Run Download a global model first.</source>
<translation>{name} aún no está aquí. Ejecute antes Descargar un modelo global.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>If empty, it is found by its name. Lines may instead end within 1 m of the benchmarks.</source>
<translation>Si está vacío, se halla por su nombre. Las líneas también pueden terminar a menos de 1 m de los puntos.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>Name of the start</source>
<translation>Nombre del inicio</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>Name of the end</source>
<translation>Nombre del final</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>One feature for each named point.</source>
<translation>Un objeto por cada punto con nombre.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>Name of the benchmark</source>
<translation>Nombre del punto de nivelación</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>Names match as typed: 1, 1.0 and “1 ” are one name. Letter case counts.</source>
<translation>Los nombres se comparan tal como se teclean: 1, 1.0 y «1 » son el mismo nombre. Se distinguen mayúsculas y minúsculas.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>No result, for lack of a start or an end</source>
<translation>Sin resultado, por falta de inicio o de final</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>These marks are not in {layer}, and are taken as new: {names}.</source>
<translation>Estos puntos no están en {layer} y se toman como nuevos: {names}.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>These names occur more than once in {layer}: {names}.</source>
<translation>Estos nombres aparecen más de una vez en {layer}: {names}.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>Give each benchmark a name of its own.</source>
<translation>Dé a cada punto de nivelación un nombre distinto.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>These names are not in {layer}: {names}. Add them, or correct them.</source>
<translation>Estos nombres no están en {layer}: {names}. Añádalos o corríjalos.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>Only letter case differs: {pairs}.</source>
<translation>Solo difieren en mayúsculas y minúsculas: {pairs}.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>Only leading zeros differ: {pairs}.</source>
<translation>Solo difieren en los ceros iniciales: {pairs}.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>These lines of {layer} end more than 1 m from any benchmark: ids {ids}. Snap them to the benchmarks, or choose the fields that name their ends.</source>
<translation>Estas líneas de {layer} terminan a más de 1 m de cualquier punto de nivelación: ID {ids}. Ajústelas a los puntos de nivelación, o elija los campos con los nombres de sus extremos.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>These lines of {layer} end about equally near two benchmarks: ids {ids}. Choose the fields that name their ends.</source>
<translation>Estas líneas de {layer} terminan casi a igual distancia de dos puntos de nivelación: ID {ids}. Elija los campos con los nombres de sus extremos.</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>On the surface. They give the effect of the masses below the geoid.</source>
<translation>En la superficie. Dan el efecto de las masas situadas bajo el geoide.</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>Mean gravity of the topography</source>
<translation>Gravedad media de la topografía</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>The potential is exact. Mader's mean of both ends is rough under summits.</source>
<translation>El potencial es exacto. La media de ambos extremos, de Mader, es poco precisa bajo las cumbres.</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>From the potential at both ends</source>
<translation>A partir del potencial en ambos extremos</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>Terrain (m)</source>
<translation>Terreno (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>Lateral density (m)</source>
<translation>Densidad lateral (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>Geoid-generated gravity (m)</source>
<translation>Gravedad generada por el geoide (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>Second-order terms (m)</source>
<translation>Términos de segundo orden (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>Correction to the Helmert height (m)</source>
<translation>Corrección a la altura de Helmert (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>Without gravity, the geoid-generated term is taken as zero. It reaches a few centimetres in high mountains.</source>
<translation>Sin gravedad, el término generado por el geoide se toma como cero. Alcanza unos centímetros en alta montaña.</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>No total, outside the gravity or in its gaps</source>
<translation>Sin total, fuera de los datos de gravedad o en sus huecos</translation>
</message>
<message>
<location filename="../algorithms/inputs/result_cells.py" />
<source>Cells of {size:g}° are larger than the extent. The size is in degrees.</source>
<translation>Las celdas de {size:g}° son mayores que la extensión. El tamaño va en grados.</translation>
</message>
<message>
<location filename="../algorithms/inputs/result_cells.py" />
<source>{name} has no height for {count:,} of the {total:,} cells.</source>
<translation>{name} no tiene altura en {count:,} de las {total:,} celdas.</translation>
</message>
<message>
<location filename="../algorithms/inputs/result_cells.py" />
<source>The raster {name} does not overlap the area to compute. Check the extent and the CRS of each layer.</source>
<translation>El ráster {name} no se solapa con el área de cálculo. Compruebe la extensión y el SRC de cada capa.</translation>
</message>
<message>
<location filename="../algorithms/inputs/result_cells.py" />
<source>{name} has a height of {value:g} m. Check its unit and nodata value.</source>
<translation>{name} tiene una altura de {value:g} m. Compruebe su unidad y su valor sin datos.</translation>
</message>
<message>
<location filename="../algorithms/inputs/terrain_raster.py" />
<source>Cell size (in the raster's unit)</source>
<translation>Tamaño de celda (en la unidad del ráster)</translation>
</message>
<message>
<location filename="../algorithms/inputs/terrain_raster.py" />
<source>It is rounded to a multiple of the raster's own, which is the default.</source>
<translation>Se redondea a un múltiplo del tamaño del ráster, que es el valor por defecto.</translation>
</message>
<message>
<location filename="../algorithms/inputs/terrain_raster.py" />
<source>Take the cells from this raster</source>
<translation>Tomar las celdas de este ráster</translation>
</message>
<message>
<location filename="../algorithms/inputs/terrain_raster.py" />
<source>Such as a gravity grid. By default the DEM's cells are used.</source>
<translation>Por ejemplo, una malla de gravedad. Por defecto se usan las celdas del MDE.</translation>
</message>
<message>
<location filename="../algorithms/inputs/terrain_raster.py" />
<source>Cells of {size:g} are larger than the extent. Check the unit.</source>
<translation>Las celdas de {size:g} son mayores que la extensión. Compruebe la unidad.</translation>
</message>
<message>
<location filename="../algorithms/inputs/terrain_raster.py" />
<source>The limit is {limit:,} cells. Use a smaller extent or larger cells.</source>
<translation>El límite es de {limit:,} celdas. Use una extensión menor o celdas mayores.</translation>
</message>
<message>
<location filename="../algorithms/inputs/terrain_raster.py" />
<source>The result has {rows:,} by {columns:,} cells.</source>
<translation>El resultado tiene {rows:,} por {columns:,} celdas.</translation>
</message>
<message>
<location filename="../algorithms/inputs/terrain_raster.py" />
<source>The DEM does not overlap the area to compute. Check the CRS of each layer.</source>
<translation>El MDE no se solapa con el área de cálculo. Compruebe el SRC de cada capa.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Heights above the geoid, in any CRS. Voids are filled. Beyond its edge the terrain goes on at the height of the edge.</source>
<translation>Alturas sobre el geoide, en cualquier SRC. Los huecos se rellenan. Más allá de su borde el terreno sigue a la altura del borde.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Density raster (kg/m³)</source>
<translation>Ráster de densidad (kg/m³)</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>The density of the rock under each cell. Where it has none, the rock density holds.</source>
<translation>La densidad de la roca bajo cada celda. Donde falta, se aplica la densidad de la roca.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Density polygons</source>
<translation>Polígonos de densidad</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>A geological map, in place of a density raster.</source>
<translation>Un mapa geológico, en lugar de un ráster de densidad.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Density of the polygons (kg/m³)</source>
<translation>Densidad de los polígonos (kg/m³)</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Where it is empty, and between the polygons, the rock density holds.</source>
<translation>Donde está vacía, y entre los polígonos, se aplica la densidad de la roca.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Rock density (kg/m³)</source>
<translation>Densidad de la roca (kg/m³)</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>The density of the topography wherever no layer gives one.</source>
<translation>La densidad de la topografía allí donde ninguna capa la da.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Coarse elevation model (m)</source>
<translation>Modelo de elevaciones de baja resolución (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Used beyond the edge of the first one, and in its voids.</source>
<translation>Se usa más allá del borde del primero y en sus huecos.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Radius (km)</source>
<translation>Radio (km)</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Masses are summed out to this distance. 20016 km takes in the whole Earth.</source>
<translation>Las masas se suman hasta esta distancia. 20016 km abarca toda la Tierra.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Negative heights in the DEM are</source>
<translation>Las alturas negativas del MDE son</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>The sea floor lies under water of 1030 kg/m³. Choose dry land for depressions.</source>
<translation>El fondo marino está bajo agua de 1030 kg/m³. Elija tierra firme para las depresiones.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Sea floor</source>
<translation>Fondo marino</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Dry land</source>
<translation>Tierra firme</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Counted as zero</source>
<translation>Tomadas como cero</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Lake depth (m)</source>
<translation>Profundidad de los lagos (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>The depth of fresh water, of either sign, under a DEM that shows lake surfaces.</source>
<translation>La profundidad del agua dulce, con cualquier signo, bajo un MDE que representa la superficie de los lagos.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>{name} has ellipsoidal heights, but heights above sea level are needed.</source>
<translation>{name} tiene alturas elipsoidales, pero se necesitan alturas sobre el nivel del mar.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Give a density raster or density polygons, not both.</source>
<translation>Indique un ráster de densidad o polígonos de densidad, no ambos.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>The rock density stands in for a missing density</source>
<translation>La densidad de la roca sustituye a la que falta</translation>
</message>
<message>
<location filename="../algorithms/levelling/_benchmark_gravity.py" />
<source>Full gravity at each benchmark, such as 980612.5.</source>
<translation>Gravedad total en cada punto de nivelación, como 980612.5.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_benchmark_gravity.py" />
<source>Gravity raster (mGal)</source>
<translation>Ráster de gravedad (mGal)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_benchmark_gravity.py" />
<source>Used for benchmarks that have no gravity of their own.</source>
<translation>Se usa en los puntos de nivelación sin gravedad propia.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_benchmark_gravity.py" />
<source>In hills, Bouguer anomalies interpolate best. They are taken for 2670 kg/m³.</source>
<translation>En terreno accidentado, las anomalías de Bouguer se interpolan mejor. Se suponen calculadas con 2670 kg/m³.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_benchmark_gravity.py" />
<source>Full surface gravity</source>
<translation>Gravedad total en superficie</translation>
</message>
<message>
<location filename="../algorithms/levelling/_benchmark_gravity.py" />
<source>Gravity is interpolated along the sections at {count} benchmarks: {names}.</source>
<translation>La gravedad se interpola a lo largo de los tramos en {count} puntos de nivelación: {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_benchmark_gravity.py" />
<source>The raster {name} has no value at any benchmark. Check the CRS of each layer.</source>
<translation>El ráster {name} no tiene valor en ningún punto de nivelación. Compruebe el SRC de cada capa.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_benchmark_gravity.py" />
<source>The raster {name} holds values near {value:g} mGal. Set “{label}” to match.</source>
<translation>El ráster {name} contiene valores cercanos a {value:g} mGal. Elija la opción correspondiente en «{label}».</translation>
</message>
<message>
<location filename="../algorithms/levelling/_books.py" />
<source>Give a level book: a file, several files, or a table.</source>
<translation>Dé una libreta de nivelación: un archivo, varios archivos o una tabla.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_books.py" />
<source>These points are taken as benchmarks that differ in case or zeros only: {pairs}.</source>
<translation>Estos puntos se toman por puntos de nivelación que solo difieren en mayúsculas o ceros: {pairs}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_books.py" />
<source>These points are taken as turning points, and get no section: {names}.</source>
<translation>Estos puntos se toman como puntos de cambio y no reciben tramo: {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_books.py" />
<source>Sections end at these points, which are not among the benchmarks: {names}.</source>
<translation>Hay tramos que terminan en estos puntos, que no están entre los puntos de nivelación: {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_books.py" />
<source>These benchmarks occur more than once: {names}.</source>
<translation>Estos puntos de nivelación aparecen más de una vez: {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_books.py" />
<source>These points occur in several lines: {names}. An adjustment takes each for one point, which is wrong for turning points.</source>
<translation>Estos puntos aparecen en varias líneas: {names}. Un ajuste toma cada uno por un solo punto, lo que es erróneo para puntos de cambio.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Tolerance (m)</source>
<translation>Tolerancia (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Share of the tolerance</source>
<translation>Fracción de la tolerancia</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Over the tolerance</source>
<translation>Fuera de tolerancia</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>{over} of {count} exceed the tolerance. RMS: {rms:.2f} mm·√km.</source>
<translation>{over} de {count} superan la tolerancia. RMS: {rms:.2f} mm·√km.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>The worst {count}:</source>
<translation>Los {count} peores:</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Route</source>
<translation>Itinerario</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Length (km)</source>
<translation>Longitud (km)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Tolerance (mm)</source>
<translation>Tolerancia (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Tolerance between runs</source>
<translation>Tolerancia entre recorridos</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>In the unit of the tolerance. By default the same as for loops.</source>
<translation>En la unidad de la tolerancia. Por defecto, la misma que para los anillos.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Tolerances are in</source>
<translation>Las tolerancias están en</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>The second needs the field with the number of set-ups.</source>
<translation>La segunda necesita el campo con el número de estacionamientos.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>mm·√set-ups</source>
<translation>mm·√estacionamientos</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Tolerances by set-ups need the field with their number.</source>
<translation>Las tolerancias por estacionamientos necesitan el campo con su número.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>The tests fail, but say nothing until the lengths are in metres.</source>
<translation>Las pruebas fallan, pero no dicen nada mientras las longitudes no estén en metros.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>The few checks happen to close, so the sigmas are the expected ones.</source>
<translation>Los pocos controles cierran por azar, así que las sigmas son las esperadas.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>{count} loops or runs have no tolerance, for lack of a length.</source>
<translation>{count} anillos o recorridos no tienen tolerancia, por falta de longitud.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Nothing checks the observations, so the sigmas are the expected ones.</source>
<translation>Las observaciones no tienen redundancia, por lo que las sigmas son las esperadas.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Suspected blunders, the clearest first; none is dropped: {sections}.</source>
<translation>Posibles errores groseros, primero los más claros; no se descarta ninguno: {sections}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Loops over the tolerance: {count}. The worst is {worst}.</source>
<translation>Anillos fuera de tolerancia: {count}. El peor es {worst}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Repeated runs over the tolerance: {count}. The worst is {worst}.</source>
<translation>Recorridos repetidos fuera de tolerancia: {count}. El peor es {worst}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Difference of adjusted heights (m)</source>
<translation>Diferencia de alturas ajustadas (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Redundancy number</source>
<translation>Número de redundancia</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Standardised residual</source>
<translation>Residuo tipificado</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Rank as a suspected blunder</source>
<translation>Orden como posible error grosero</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Smallest detectable blunder (m)</source>
<translation>Menor error grosero detectable (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Ends where it began</source>
<translation>Termina donde empezó</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Misclosure (m)</source>
<translation>Error de cierre (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Start</source>
<translation>Inicio</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>End</source>
<translation>Final</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Number of runs</source>
<translation>Número de recorridos</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Forward plus back (m)</source>
<translation>Ida más vuelta (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Sum along the line (m)</source>
<translation>Suma a lo largo de la línea (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Global test</source>
<translation>Test global</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Sections</source>
<translation>Tramos</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Sections that nothing checks</source>
<translation>Tramos sin comprobación</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Degrees of freedom</source>
<translation>Grados de libertad</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Sigma of 1 km, as found (mm)</source>
<translation>Sigma obtenida de 1 km (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Sigma of 1 km levelled both ways, from the discrepancies (mm)</source>
<translation>Sigma de 1 km de ida y vuelta, según las discrepancias (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Suspected blunders</source>
<translation>Posibles errores groseros</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Each is tested as if those above it were set aside.</source>
<translation>Cada uno se contrasta como si se hubieran apartado los anteriores.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Section</source>
<translation>Tramo</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Observed too high by (mm)</source>
<translation>Exceso de lo observado (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>No observation stands out.</source>
<translation>No destaca ninguna observación.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Loops</source>
<translation>Anillos</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Misclosure (mm)</source>
<translation>Error de cierre (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Forward and back</source>
<translation>Ida y vuelta</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Discrepancy (mm)</source>
<translation>Discrepancia (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Sum along the line (mm)</source>
<translation>Suma a lo largo de la línea (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>The running sum of the discrepancies. A trend is systematic.</source>
<translation>La suma acumulada de las discrepancias. Una tendencia es sistemática.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>The global test fails: look for blunders, or expect larger sigmas.</source>
<translation>No se supera el test global: busque errores groseros, o suponga sigmas mayores.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>The global test passes: the observations agree better than expected.</source>
<translation>Se supera el test global: las observaciones concuerdan mejor de lo esperado.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>The global test passes.</source>
<translation>Se supera el test global.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>the known height of {name}</source>
<translation>la altura conocida de {name}</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>{section}, or one of {count} others that no test can tell from it</source>
<translation>{section}, o uno de otros {count} que ningún test puede distinguir de él</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>or</source>
<translation>o</translation>
</message>
<message>
<location filename="../algorithms/levelling/_epochs.py" />
<source>In “{date}”, day and month could be either way round. Write it as 2026-03-04.</source>
<translation>En «{date}», el día y el mes podrían ir en cualquier orden. Escríbala como 2026-03-04.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_epochs.py" />
<source>The field “{field}” names only one epoch, and two or more are needed.</source>
<translation>El campo «{field}» solo nombra una época, y se necesitan dos o más.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_epochs.py" />
<source>The epochs, in order: {names}.</source>
<translation>Las épocas, en orden: {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_epochs.py" />
<source>The axis must be one unbroken line. Select that of one tunnel.</source>
<translation>El eje debe ser una sola línea continua. Seleccione el de un túnel.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Longest sight (m)</source>
<translation>Visual más larga (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Largest imbalance of a set-up (m)</source>
<translation>Mayor desequilibrio de un estacionamiento (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Largest imbalance of a section (m)</source>
<translation>Mayor desequilibrio de un tramo (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Lowest reading (m)</source>
<translation>Lectura más baja (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Largest gap between a set-up's two results (mm)</source>
<translation>Mayor diferencia entre los dos resultados de un estacionamiento (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Breaches are counted in the field breaches. It overrides the standard.</source>
<translation>Los incumplimientos se cuentan en el campo breaches. Prevalece sobre la norma.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Field limits</source>
<translation>Límites de campo</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>H1: sights to 30 m, imbalance 1 m and 5 m summed, readings above 0.5 m.</source>
<translation>H1: visuales de hasta 30 m, desequilibrio de 1 m y 5 m acumulado, lecturas por encima de 0,5 m.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Only those given below</source>
<translation>Solo los que se dan abajo</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Israel, H1</source>
<translation>Israel, H1</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Staffs: scale (ppm)</source>
<translation>Miras: escala (ppm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>By how much they are too long at 20 °C.</source>
<translation>Cuánto exceden su longitud a 20 °C.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Staffs: expansion (ppm per °C)</source>
<translation>Miras: dilatación (ppm por °C)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>About 1 for invar, 10 for glass fibre and 24 for aluminium.</source>
<translation>Cerca de 1 para el invar, 10 para la fibra de vidrio y 24 para el aluminio.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Staffs: temperature (°C)</source>
<translation>Miras: temperatura (°C)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Used where the book has none.</source>
<translation>Se usa donde la libreta no la tiene.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Staffs: difference of their zeros (mm)</source>
<translation>Miras: diferencia de sus ceros (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>How much more the staff of each line's first backsight reads than the other.</source>
<translation>Cuánto más lee la mira de la primera espalda de cada línea que la otra.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Collimation error (″)</source>
<translation>Error de colimación (″)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Positive if the line of sight rises. Leave it empty if the level has applied it.</source>
<translation>Positivo si la visual sube. Déjelo vacío si el nivel ya lo aplicó.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Refraction: air at 2.5 m less air at 0.5 m (°C)</source>
<translation>Refracción: aire a 2,5 m menos aire a 0,5 m (°C)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>About −0.5 on a sunny day.</source>
<translation>Cerca de −0,5 en un día soleado.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Breaches of the field limits. {counts}.</source>
<translation>Incumplimientos de los límites de campo. {counts}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Every set-up keeps the field limits.</source>
<translation>Todos los estacionamientos cumplen los límites de campo.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Breaches of the field limits</source>
<translation>Incumplimientos de los límites de campo</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Scale correction (m)</source>
<translation>Corrección de escala (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Temperature correction (m)</source>
<translation>Corrección de temperatura (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Zero correction (m)</source>
<translation>Corrección de cero (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Collimation correction (m)</source>
<translation>Corrección de colimación (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Refraction correction (m)</source>
<translation>Corrección de refracción (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>A temperature needs the expansion of the staffs.</source>
<translation>Una temperatura necesita la dilatación de las miras.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>{label}: {count} sections lack the distances or temperatures for it.</source>
<translation>{label}: a {count} tramos les faltan las distancias o temperaturas necesarias.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Stable</source>
<translation>Estable</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Moved</source>
<translation>Movido</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Warning</source>
<translation>Aviso</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Alarm</source>
<translation>Alarma</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>No mark of the last epoch is tied to a reference.</source>
<translation>Ningún punto de la última época está ligado a una referencia.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Epoch {epoch}: {moved} of {count} marks have moved, {warnings} are at the warning and {alarms} at the alarm limit. The largest change is {size:+.1f} mm, at {name}.</source>
<translation>Época {epoch}: {moved} de {count} puntos se han movido, {warnings} están en el umbral de aviso y {alarms} en el de alarma. El mayor cambio es de {size:+.1f} mm, en {name}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Change (mm)</source>
<translation>Cambio (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Epoch</source>
<translation>Época</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Chainage (m)</source>
<translation>Progresiva (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Changes</source>
<translation>Cambios</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>The marks that have moved the most. Dashes are the limits.</source>
<translation>Los puntos que más se han movido. Los trazos son los umbrales.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>By chainage; with an axis, the marks nearest to it.</source>
<translation>Por progresiva; con un eje, los puntos más cercanos a él.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Epochs</source>
<translation>Épocas</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Sigma found over sigma expected</source>
<translation>Sigma obtenida entre sigma esperada</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Stable references</source>
<translation>Referencias estables</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>References that moved</source>
<translation>Referencias que se movieron</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>The largest tilts between neighbours</source>
<translation>Las mayores inclinaciones entre vecinos</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Distance (m)</source>
<translation>Distancia (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Tilt (mm/m)</source>
<translation>Inclinación (mm/m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Marks, each in its last epoch</source>
<translation>Puntos, cada uno en su última época</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Benchmark</source>
<translation>Punto de nivelación</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Since the epoch before (mm)</source>
<translation>Desde la época anterior (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Rate (mm a day)</source>
<translation>Velocidad (mm por día)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>State</source>
<translation>Estado</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Settlement trough</source>
<translation>Cubeta de asentamiento</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>All marks</source>
<translation>Todos los puntos</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>The settlements show no trough.</source>
<translation>Los asentamientos no muestran ninguna cubeta.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Offset from the axis (m)</source>
<translation>Distancia al eje (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>The last epoch across the axis, with Peck's curve.</source>
<translation>La última época a través del eje, con la curva de Peck.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Depth (mm)</source>
<translation>Profundidad (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Width i (m)</source>
<translation>Anchura i (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Volume (m³/m)</source>
<translation>Volumen (m³/m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Volume loss (%)</source>
<translation>Pérdida de volumen (%)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Levelled sections</source>
<translation>Tramos nivelados</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>A table or a line layer, with one feature for each run between two benchmarks.</source>
<translation>Una tabla o una capa de líneas, con un objeto por cada recorrido entre dos puntos de nivelación.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Levelled height difference (m)</source>
<translation>Desnivel observado (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>End minus start, with no gravity correction.</source>
<translation>Final menos inicio, sin corrección de gravedad.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Expected sigma of 1 km (mm)</source>
<translation>Sigma esperada de 1 km (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Of a single run. It affects the tests, not the heights of a fixed or free datum.</source>
<translation>De un solo recorrido. Afecta a los test, no a las alturas con datum fijo o libre.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Weight by number of set-ups</source>
<translation>Ponderar por número de estacionamientos</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Choose this field to weight by set-ups in place of length.</source>
<translation>Elija este campo para ponderar por estacionamientos en lugar de por longitud.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Expected sigma of one set-up (mm)</source>
<translation>Sigma esperada de un estacionamiento (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Used when weighting by set-ups.</source>
<translation>Se usa al ponderar por estacionamientos.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Weight by sigma of the section (m)</source>
<translation>Ponderar por sigma del tramo (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Gives sections their own sigma. Where it is empty, the length or set-ups count.</source>
<translation>Da a los tramos su propia sigma. Donde está vacío, cuentan la longitud o los estacionamientos.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Correlation</source>
<translation>Correlación</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Correlations of known heights</source>
<translation>Correlaciones de las alturas conocidas</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Datum</source>
<translation>Datum</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Fixed holds the known heights. Weighted lets them move within their sigmas. Free keeps only their mean, so that they cannot strain the network.</source>
<translation>Fijo mantiene las alturas conocidas. Ponderado las deja variar dentro de sus sigmas. Libre conserva solo su media, para que no deformen la red.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Fixed</source>
<translation>Fijo</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Weighted</source>
<translation>Ponderado</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Free</source>
<translation>Libre</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Mark of datum points</source>
<translation>Indicador de puntos del datum</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>If chosen, a known height counts only where this field is filled and is not 0, no or false. The other known heights are compared with the result.</source>
<translation>Si se elige, una altura conocida solo cuenta donde este campo tiene valor y no es 0, no ni false. Las demás alturas conocidas se comparan con el resultado.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Sigma of the known height (m)</source>
<translation>Sigma de la altura conocida (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>For the weighted datum. Zero holds a height fixed.</source>
<translation>Para el datum ponderado. Cero mantiene fija una altura.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>For the weighted datum: two names and a value from −1 to 1.</source>
<translation>Para el datum ponderado: dos nombres y un valor de −1 a 1.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Not adjusted, for lack of a height difference</source>
<translation>No se ajustan, por falta de desnivel</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>No section has a start, an end and a height difference.</source>
<translation>Ningún tramo tiene inicio, final y desnivel.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Adjusted, though the level book marks them doubtful</source>
<translation>Ajustados, aunque la libreta los marca como dudosos</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>There are no lengths, so every section is weighted as if it were 1 km long.</source>
<translation>No hay longitudes, por lo que cada tramo se pondera como si midiera 1 km.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>The lengths are far below the distances on the map. Are they in metres?</source>
<translation>Las longitudes son muy inferiores a las distancias en el mapa. ¿Están en metros?</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Half of the sections are shorter than {length:.2g} m. Are they in metres?</source>
<translation>La mitad de los tramos miden menos de {length:.2g} m. ¿Están en metros?</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>The straight distance stands in for a missing length</source>
<translation>La distancia en línea recta sustituye a la longitud que falta</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Lengths are taken as the straight distances between the benchmarks.</source>
<translation>Como longitudes se toman las distancias en línea recta entre los puntos de nivelación.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>{label}: these sections need a value above zero: {sections}.</source>
<translation>{label}: estos tramos necesitan un valor mayor que cero: {sections}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Marked for the datum, but with no height</source>
<translation>Marcados para el datum, pero sin altura</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>The sigmas of known heights are ignored, since the datum is not weighted.</source>
<translation>Se ignoran las sigmas de las alturas conocidas, porque el datum no es ponderado.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>The network has {count} separate parts, each with its own free datum.</source>
<translation>La red tiene {count} partes separadas, cada una con su propio datum libre.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Every benchmark is held fixed. Leave the heights to be found NULL.</source>
<translation>Todos los puntos de nivelación están fijos. Deje en NULL las alturas por determinar.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>A weighted datum needs a sigma for each known height: {names}.</source>
<translation>Un datum ponderado necesita una sigma para cada altura conocida: {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>{label}: “{entry}” must name two benchmarks of known height, and a value between −1 and 1.</source>
<translation>{label}: «{entry}» debe indicar dos puntos de nivelación de altura conocida y un valor entre −1 y 1.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Above the mark. Without a field it is zero; a sight with NULL is left out.</source>
<translation>Sobre la señal. Sin campo es cero; una visual con NULL se omite.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Astronomical minus geodetic, at the benchmarks: ξ north, η east.</source>
<translation>Astronómica menos geodésica, en los puntos de nivelación: ξ norte, η este.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Sights</source>
<translation>Visuales</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>One row for each sight, from station to target.</source>
<translation>Una fila por cada visual, de la estación al punto visado.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Zenith angle</source>
<translation>Ángulo cenital</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Zero is straight up. An angle beyond half a turn is in the second face.</source>
<translation>El cero está en el cenit. Un ángulo de más de media vuelta está en círculo inverso.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Unit of the angle</source>
<translation>Unidad del ángulo</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>DMS text is like 86°38'16.9". Packed, the same angle is 86.38169.</source>
<translation>El texto GMS es como 86°38'16.9". En forma compacta, el mismo ángulo es 86.38169.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Degrees, decimal or DMS text</source>
<translation>Grados, decimales o texto GMS</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Gon</source>
<translation>Gon</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Packed degrees (DDD.MMSS)</source>
<translation>Grados compactos (DDD.MMSS)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Slope distance (m)</source>
<translation>Distancia geométrica (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>From the instrument to the target, corrected for the atmosphere.</source>
<translation>Del instrumento al prisma, con la corrección atmosférica aplicada.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Instrument height (m)</source>
<translation>Altura del instrumento (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Target height (m)</source>
<translation>Altura del prisma (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>An empty instrument height is unknown</source>
<translation>Una altura de instrumento vacía es desconocida</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Consecutive such sights from one station share an axis, whose height is found.</source>
<translation>Tales visuales consecutivas de una estación comparten un eje, cuya altura se calcula.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Known ellipsoidal height (m)</source>
<translation>Altura elipsoidal conocida (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>NULL where the height is to be found.</source>
<translation>NULL donde haya que determinar la altura.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Refraction coefficient</source>
<translation>Coeficiente de refracción</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>The Earth's radius over that of the ray. It cancels in reciprocal sights.</source>
<translation>El radio de la Tierra dividido por el del rayo. Se cancela en las visuales recíprocas.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Refraction coefficient of each sight</source>
<translation>Coeficiente de refracción de cada visual</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Where it is NULL, the general value holds.</source>
<translation>Donde es NULL, se aplica el valor general.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>{name}, axis {number}</source>
<translation>{name}, eje {number}</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Choose the fields of both ξ and η, or neither.</source>
<translation>Elija los campos de ξ y de η, o ninguno.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>No result, since the distance is not positive</source>
<translation>Sin resultado, porque la distancia no es positiva</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>The distance is far from that on the map; check its unit and the names</source>
<translation>La distancia difiere mucho de la del mapa; compruebe su unidad y los nombres</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Without positions at both ends, the curvature may be over 1 mm off</source>
<translation>Sin posiciones en ambos extremos, la curvatura puede tener un error de más de 1 mm</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>No deflection is applied, for lack of it or of a position</source>
<translation>No se aplica la desviación, por faltar esta o una posición</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>The positions are too rough to give the azimuth for the deflection</source>
<translation>Las posiciones son demasiado imprecisas para dar el acimut de la desviación</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Layer {name}, feature {id}: {value:g} is not a zenith angle. Check the unit of the angle.</source>
<translation>Capa {name}, objeto {id}: {value:g} no es un ángulo cenital. Compruebe la unidad del ángulo.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>The zenith angles look like degrees, but their unit is set to gon.</source>
<translation>Los ángulos cenitales parecen estar en grados, pero la unidad elegida es gon.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>The zenith angles look like gon, but their unit is set to degrees.</source>
<translation>Los ángulos cenitales parecen estar en gon, pero la unidad elegida es grados.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>All sights point almost straight up. Are they elevation angles, or radians?</source>
<translation>Todas las visuales apuntan casi al cenit. ¿Son ángulos de elevación, o radianes?</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Adjust a levelling network</source>
<translation>Ajustar una red de nivelación</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Finds heights and their sigmas by least squares, and checks the observations: loops, forward and back runs, the global test and a search for blunders. Suspects are flagged, never dropped.

With gravity the adjustment is in geopotential numbers, and the known and the adjusted heights are both in the chosen system. A height difference is end minus start; a residual is adjusted minus observed.

Sources: Heiskanen and Moritz (1967), chapter 4; Baarda (1968).</source>
<translation>Obtiene las alturas y sus sigmas por mínimos cuadrados, y comprueba las observaciones: anillos, recorridos de ida y vuelta, test global y búsqueda de errores groseros. Las sospechosas se marcan, nunca se descartan.

Con gravedad, el ajuste se hace en números geopotenciales, y tanto las alturas conocidas como las ajustadas están en el sistema elegido. Un desnivel es final menos inicio; un residuo es ajustado menos observado.

Fuentes: Heiskanen and Moritz (1967), capítulo 4; Baarda (1968).</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Length of the section (m)</source>
<translation>Longitud del tramo (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>For weights and tolerances. Without it, the straight distance is used.</source>
<translation>Para pesos y tolerancias. Sin ella se usa la distancia en línea recta.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Known height (m)</source>
<translation>Altura conocida (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Height system</source>
<translation>Sistema de alturas</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Normal-orthometric heights need positions but no gravity.</source>
<translation>Las alturas normal-ortométricas necesitan posiciones, pero no gravedad.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Helmert if there is gravity, else as levelled</source>
<translation>Helmert si hay gravedad; si no, niveladas</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Tolerance (mm·√km)</source>
<translation>Tolerancia (mm·√km)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>For the misclosure of loops, and between forward and back runs.</source>
<translation>Para el error de cierre de los anillos, y entre ida y vuelta.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Adjusted heights</source>
<translation>Alturas ajustadas</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>The benchmarks, with height and its a posteriori sigma.</source>
<translation>Los puntos de nivelación, con la altura y su sigma a posteriori.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Section residuals</source>
<translation>Residuos de los tramos</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>The sections, with residual, redundancy number and standardised residual.</source>
<translation>Los tramos, con residuo, número de redundancia y residuo tipificado.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Independent loops and routes between known heights, with their misclosures.</source>
<translation>Anillos independientes e itinerarios entre alturas conocidas, con sus errores de cierre.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Forward and back discrepancies</source>
<translation>Discrepancias entre ida y vuelta</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>One line for each pair of benchmarks that was levelled more than once.</source>
<translation>Una línea por cada par de puntos de nivelación nivelado más de una vez.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Network for GNU Gama</source>
<translation>Red para GNU Gama</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>The sections as levelled, with their sigmas and the known heights.</source>
<translation>Los tramos tal como se nivelaron, con sus sigmas y las alturas conocidas.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>XML files (*.xml)</source>
<translation>Archivos XML (*.xml)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>1 if the global test passes</source>
<translation>1 si se supera el test global</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Number of suspected blunders</source>
<translation>Número de posibles errores groseros</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Number of loops over the tolerance</source>
<translation>Número de anillos fuera de tolerancia</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Number of repeated runs over the tolerance</source>
<translation>Número de recorridos repetidos fuera de tolerancia</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Largest sigma of a height (m)</source>
<translation>Sigma máxima de una altura (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>These heights need gravity. Give it, or choose normal-orthometric heights.</source>
<translation>Estas alturas necesitan gravedad. Indíquela, o elija alturas normal-ortométricas.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>{count} benchmarks are on no section, and get no height: {names}.</source>
<translation>{count} puntos de nivelación no están en ningún tramo y quedan sin altura: {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Levelled height (m)</source>
<translation>Altura nivelada (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Sigma, a posteriori (m)</source>
<translation>Sigma a posteriori (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Sigma, as expected (m)</source>
<translation>Sigma esperada (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Adjusted minus known height (m)</source>
<translation>Altura ajustada menos conocida (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Gravity used (mGal)</source>
<translation>Gravedad usada (mGal)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>These benchmarks need a position or gravity: {names}.</source>
<translation>Estos puntos de nivelación necesitan posición o gravedad: {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Adjusted minus known (mm)</source>
<translation>Ajustada menos conocida (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Compare epochs of levelling</source>
<translation>Comparar épocas de nivelación</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Finds how each mark has moved between repeated levellings. Each epoch is adjusted, the reference marks are tested against each other, and the datum is the mean of those that prove stable. A change is since the mark's first epoch, and negative where it sinks.

With a tunnel's axis, the marks get chainage and offset, and Peck's trough gives the volume loss.

Sources: Pelzer (1971); Peck (1969).</source>
<translation>Determina cómo se ha movido cada punto entre nivelaciones repetidas. Se ajusta cada época, los puntos de referencia se contrastan entre sí, y el datum es la media de los que resultan estables. Un cambio se cuenta desde la primera época del punto, y es negativo si se hunde.

Con el eje de un túnel, los puntos reciben su progresiva y su distancia al eje, y la cubeta de Peck da la pérdida de volumen.

Fuentes: Pelzer (1971); Peck (1969).</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Of the change since the first epoch, up or down.</source>
<translation>Del cambio desde la primera época, hacia arriba o hacia abajo.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Sections of all epochs</source>
<translation>Tramos de todas las épocas</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>One row for each run.</source>
<translation>Una fila por recorrido.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>A date, a number or a name. Rates need dates.</source>
<translation>Una fecha, un número o un nombre. Las velocidades necesitan fechas.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>For the weights. Without it, the straight distance is used.</source>
<translation>Para los pesos. Sin ella se usa la distancia en línea recta.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Reference mark</source>
<translation>Punto de referencia</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Not zero for the marks that should be stable. Three or more can be tested.</source>
<translation>Distinto de cero para los puntos que deberían ser estables. Con tres o más se pueden contrastar.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Warning limit (mm)</source>
<translation>Umbral de aviso (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Alarm limit (mm)</source>
<translation>Umbral de alarma (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Tunnel axis</source>
<translation>Eje del túnel</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>One line, for chainage and the trough.</source>
<translation>Una sola línea, para la progresiva y la cubeta.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Diameter (m)</source>
<translation>Diámetro (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Of the bore, for the volume loss.</source>
<translation>De la excavación, para la pérdida de volumen.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Confidence (%)</source>
<translation>Confianza (%)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>At 95, one stable mark in twenty is flagged as moved.</source>
<translation>Con 95, uno de cada veinte puntos estables se señala como movido.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Changes of height</source>
<translation>Cambios de altura</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>A row for each mark and epoch. With dates, the temporal controller plays them.</source>
<translation>Una fila por punto y época. Con fechas, el controlador temporal las reproduce.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Latest settlements</source>
<translation>Últimos asentamientos</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>The benchmarks, each with its last epoch.</source>
<translation>Los puntos, cada uno con su última época.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Sections of the last epoch</source>
<translation>Tramos de la última época</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>For the effect of masses on them.</source>
<translation>Para el efecto de las masas sobre ellos.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Marks that have moved, in the last epoch</source>
<translation>Puntos que se han movido, en la última época</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Marks at the warning limit</source>
<translation>Puntos en el umbral de aviso</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Marks at the alarm limit</source>
<translation>Puntos en el umbral de alarma</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Depth of the trough (m)</source>
<translation>Profundidad de la cubeta (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>The warning limit must not lie above the alarm limit.</source>
<translation>El umbral de aviso no debe superar el de alarma.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Left out, for lack of an epoch</source>
<translation>Omitidos, por falta de época</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>No levelled mark is a reference. Set its field to 1 for those.</source>
<translation>Ningún punto nivelado es de referencia. Ponga su campo a 1 en los que lo sean.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>The epoch {name} has no usable section.</source>
<translation>La época {name} no tiene ningún tramo utilizable.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Little checks the observations, so the sigmas are the expected ones.</source>
<translation>Casi nada controla las observaciones, así que las sigmas son las esperadas.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>No two epochs share a reference mark, so nothing can be compared.</source>
<translation>No hay dos épocas con un punto de referencia en común, así que nada se puede comparar.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>{name}, by {size:+.1f} mm in epoch {epoch}</source>
<translation>{name}, en {size:+.1f} mm en la época {epoch}</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>These references moved, and are left out of the datum: {names}.</source>
<translation>Estas referencias se movieron y quedan fuera del datum: {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>The references disagree, and nothing tells which moved, in the epochs {names}.</source>
<translation>Las referencias discrepan, y nada indica cuál se movió, en las épocas {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>The datum rests on one untested reference in the epochs {names}.</source>
<translation>El datum descansa en una sola referencia sin contrastar en las épocas {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>In some epoch, {count} marks are tied to no reference, and get no change: {names}.</source>
<translation>En alguna época, {count} puntos no están ligados a ninguna referencia y no reciben cambio: {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>These marks begin in a later epoch: {names}.</source>
<translation>Estos puntos empiezan en una época posterior: {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Change since the first epoch (m)</source>
<translation>Cambio desde la primera época (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>The change is significant</source>
<translation>El cambio es significativo</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Settlement (mm)</source>
<translation>Asentamiento (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Change since the epoch before (m)</source>
<translation>Cambio desde la época anterior (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Over the warning (1) or alarm limit (2)</source>
<translation>Supera el umbral de aviso (1) o de alarma (2)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Stable reference</source>
<translation>Referencia estable</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>First epoch</source>
<translation>Primera época</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Until</source>
<translation>Hasta</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Import a level book</source>
<translation>Importar una libreta de nivelación</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Reads level books into sections: Leica GSI-8 and GSI-16, Trimble and Zeiss DiNi M5 and REC 500, tables of readings, and GNU Gama's XML. The height difference dh is end minus start, summed from the staff readings. Rejected readings are skipped, and continued lines are joined.

The instrument's own heights and totals serve as checks. Each disagreement is reported with its line of the file, and its section is marked in the field doubtful.

Source: the record layouts are those of files from the Leica DNA03 and the Trimble DiNi.</source>
<translation>Lee libretas de nivelación y las convierte en tramos: Leica GSI-8 y GSI-16, Trimble y Zeiss DiNi M5 y REC 500, tablas de lecturas y el XML de GNU Gama. El desnivel dh es el final menos el inicio, sumado a partir de las lecturas de mira. Las lecturas rechazadas se omiten y las líneas continuadas se unen.

Las alturas y totales del propio instrumento sirven de control. Cada discrepancia se indica con su línea del archivo, y su tramo se marca en el campo doubtful.

Fuente: los formatos de registro son los de archivos del Leica DNA03 y del Trimble DiNi.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>The format is found from the content.</source>
<translation>El formato se deduce del contenido.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Level books (*.gsi *.GSI *.dat *.DAT *.raw *.txt *.csv *.xml *.gkf)</source>
<translation>Libretas de nivelación (*.gsi *.GSI *.dat *.DAT *.raw *.txt *.csv *.xml *.gkf)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>More level books</source>
<translation>Más libretas de nivelación</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Their sections go into the same layer.</source>
<translation>Sus tramos van a la misma capa.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Hand-written book</source>
<translation>Libreta manuscrita</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>A table with the columns point, backsight, intermediate and foresight.</source>
<translation>Una tabla con las columnas punto, atrás, intermedia y adelante.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>If given, lines are cut at these points, and sections are drawn between them.</source>
<translation>Si se indican, las líneas se cortan en estos puntos, y los tramos se dibujan entre ellos.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Without benchmarks, end sections at</source>
<translation>Sin puntos de nivelación, terminar los tramos en</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Plain numbers, and TP, CP or WP with a number, count as turning points.</source>
<translation>Los números solos, y TP, CP o WP con un número, cuentan como puntos de cambio.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Named points and the ends of lines</source>
<translation>Puntos con nombre y extremos de las líneas</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>The ends of lines only</source>
<translation>Solo los extremos de las líneas</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Every point</source>
<translation>Todos los puntos</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Unit</source>
<translation>Unidad</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>For REC 500, which states none. Feet stated in other formats are US survey feet, unless international feet are chosen here.</source>
<translation>Para REC 500, que no la indica. Los pies declarados en otros formatos son pies topográficos de EE. UU., salvo que aquí se elijan pies internacionales.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Metres</source>
<translation>Metros</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>US survey feet</source>
<translation>Pies topográficos de EE. UU.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>International feet</source>
<translation>Pies internacionales</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Code page</source>
<translation>Página de códigos</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>For names in a file that is not Unicode, such as cp1250 or cp1251.</source>
<translation>Para los nombres de un archivo que no es Unicode, como cp1250 o cp1251.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>With line, from, to, dh, length, setups and imbalance; lengths in metres.</source>
<translation>Con line, from, to, dh, length, setups e imbalance; longitudes en metros.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Set-ups</source>
<translation>Estacionamientos</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>A row for each, with its readings, distances and breaches.</source>
<translation>Una fila para cada uno, con sus lecturas, distancias e incumplimientos.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Known heights</source>
<translation>Alturas conocidas</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Those of a file for GNU Gama, ready for the adjustment.</source>
<translation>Las de un archivo para GNU Gama, listas para el ajuste.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Number of lines</source>
<translation>Número de líneas</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Number of sections</source>
<translation>Número de tramos</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Number of disagreements and omissions</source>
<translation>Número de discrepancias y omisiones</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>{format}: {lines} lines, {setups} set-ups, {sections} sections. Rejected readings: {rejected}.</source>
<translation>{format}: {lines} líneas, {setups} estacionamientos, {sections} tramos. Lecturas rechazadas: {rejected}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>{file}, line {line}: {problem}</source>
<translation>{file}, línea {line}: {problem}</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>More findings, which the report lists, are on lines {rows}.</source>
<translation>Hay más incidencias, recogidas en el informe, en las líneas {rows}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>These lines give a section that ends where it began, whose dh is a misclosure: {lines}. Give the benchmarks, to cut lines at them.</source>
<translation>Estas líneas dan un tramo que termina donde empezó, cuyo dh es un error de cierre: {lines}. Indique los puntos de nivelación para cortar las líneas en ellos.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>File</source>
<translation>Archivo</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Time</source>
<translation>Hora</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Line</source>
<translation>Línea</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Backsights less foresights (m)</source>
<translation>Distancias de espalda menos de frente (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Intermediate sight</source>
<translation>Visual intermedia</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>A check failed</source>
<translation>Falló una comprobación</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>First line in the file</source>
<translation>Primera línea en el archivo</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Stretch of set-ups</source>
<translation>Serie de estacionamientos</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Share of the stretch</source>
<translation>Parte de la serie</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Before the corrections (m)</source>
<translation>Antes de las correcciones (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Backsight (m)</source>
<translation>Lectura de espalda (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Foresight (m)</source>
<translation>Lectura de frente (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Distance back (m)</source>
<translation>Distancia de espalda (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Distance forward (m)</source>
<translation>Distancia de frente (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>First result less second (m)</source>
<translation>Primer resultado menos el segundo (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Findings</source>
<translation>Incidencias</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Line of the file</source>
<translation>Línea del archivo</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Lines</source>
<translation>Líneas</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>From the readings (m)</source>
<translation>Según las lecturas (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Instrument's total (m)</source>
<translation>Total del instrumento (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Difference (mm)</source>
<translation>Diferencia (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Orthometric correction</source>
<translation>Corrección ortométrica</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Gives each levelled section its geopotential difference and its orthometric (Helmert), normal and dynamic corrections. Add a correction to the levelled difference, end minus start, to get the difference of heights in that system.

Gravity comes from a field or a raster. With neither, normal gravity is used and the result is the normal-orthometric correction, which can be far from the true one in hills. With a DEM, corr_rigor gives differences of rigorous orthometric heights.

Source: Heiskanen and Moritz (1967), chapter 4.</source>
<translation>Da a cada tramo nivelado su diferencia de geopotencial y sus correcciones ortométrica (Helmert), normal y dinámica. Sume una corrección al desnivel observado, final menos inicio, para obtener la diferencia de alturas en ese sistema.

La gravedad procede de un campo o de un ráster. Sin ninguno se usa la gravedad normal, y el resultado es la corrección normal-ortométrica, que en terreno accidentado puede alejarse mucho de la verdadera. Con un MDE, corr_rigor da diferencias de alturas ortométricas rigurosas.

Fuente: Heiskanen and Moritz (1967), capítulo 4.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Height of the benchmark (m)</source>
<translation>Altura del punto de nivelación (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Above sea level. A metre's accuracy is enough.</source>
<translation>Sobre el nivel del mar. Basta una exactitud de un metro.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Fill in missing heights and gravity</source>
<translation>Completar las alturas y la gravedad que falten</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Carries heights and Bouguer anomalies along the sections to benchmarks that lack them. Otherwise their sections get no result.</source>
<translation>Transmite alturas y anomalías de Bouguer a lo largo de los tramos a los puntos de nivelación que no las tienen. Si no, sus tramos quedan sin resultado.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>The sections, with corr_ortho, corr_norm, corr_dyn and d_geopot.</source>
<translation>Los tramos, con corr_ortho, corr_norm, corr_dyn y d_geopot.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Largest orthometric correction (m)</source>
<translation>Corrección ortométrica máxima (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>No gravity is given, so normal gravity is used: these are normal-orthometric corrections, not true orthometric ones.</source>
<translation>No se indica gravedad, por lo que se usa la gravedad normal: estas son correcciones normal-ortométricas, no ortométricas verdaderas.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>{count} benchmarks lack a height or gravity: {names}.</source>
<translation>A {count} puntos de nivelación les falta altura o gravedad: {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Kind of correction</source>
<translation>Tipo de corrección</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>No section has a height difference, and heights and gravity at both ends.</source>
<translation>Ningún tramo tiene desnivel, y alturas y gravedad en ambos extremos.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>No result, for lack of a height difference, a height or gravity</source>
<translation>Sin resultado, por falta de desnivel, de altura o de gravedad</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>No normal correction, for lack of positions with a CRS</source>
<translation>Sin corrección normal, por falta de posiciones con SRC</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Rigorous orthometric correction (m)</source>
<translation>Corrección ortométrica rigurosa (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Benchmarks along the line</source>
<translation>Puntos a lo largo de la línea</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Add a correction to the levelled difference, end minus start.</source>
<translation>Sume la corrección al desnivel nivelado, final menos inicio.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>The correction, summed along the longest lines.</source>
<translation>La corrección, acumulada a lo largo de las líneas más largas.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Heights are carried along the sections to {count} benchmarks: {names}.</source>
<translation>Las alturas se transmiten a lo largo de los tramos a {count} puntos de nivelación: {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>The rigorous correction needs gravity. Give it, or leave out the DEM.</source>
<translation>La corrección rigurosa necesita gravedad. Indíquela, o prescinda del MDE.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>The geoid-generated term is left out: it needs a raster of free-air anomalies.</source>
<translation>Se omite el término generado por el geoide: necesita un ráster de anomalías de aire libre.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Orthometric correction (m)</source>
<translation>Corrección ortométrica (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Normal correction (m)</source>
<translation>Corrección normal (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Dynamic correction (m)</source>
<translation>Corrección dinámica (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Geopotential difference (m²/s²)</source>
<translation>Diferencia de geopotencial (m²/s²)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Normal-orthometric correction (m)</source>
<translation>Corrección normal-ortométrica (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Normal correction, from normal gravity (m)</source>
<translation>Corrección normal, con gravedad normal (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Dynamic correction, from normal gravity (m)</source>
<translation>Corrección dinámica, con gravedad normal (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Geopotential difference, from normal gravity (m²/s²)</source>
<translation>Diferencia de geopotencial, con gravedad normal (m²/s²)</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Trigonometric levelling</source>
<translation>Nivelación trigonométrica</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Finds ellipsoidal heights from zenith angles and slope distances. The known height may be at the station or at the target, and is carried along all connected sights. Positions read from a map are good enough.

dh is the target's mark minus the station's. Reciprocal sights are paired, and give their mean and the refraction they imply. The lines, with dh and sigma, are input for Adjust a levelling network.

Without deflections of the vertical, the differences follow the geoid and not the ellipsoid: 5 mm a kilometre for each arc-second.

Source: Caporaso, Sinapi and Vassallo.</source>
<translation>Obtiene alturas elipsoidales a partir de ángulos cenitales y distancias geométricas. La altura conocida puede estar en la estación o en el punto visado, y se transmite por todas las visuales conectadas. Bastan posiciones leídas en un mapa.

dh es la señal del punto visado menos la de la estación. Las visuales recíprocas se emparejan, y dan su media y la refracción que implican. Las líneas, con dh y sigma, sirven de entrada para «Ajustar una red de nivelación».

Sin desviaciones de la vertical, los desniveles siguen el geoide y no el elipsoide: 5 mm por kilómetro por cada segundo de arco.

Fuente: Caporaso, Sinapi and Vassallo.</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>It sets the weights, and the sigmas of the results.</source>
<translation>Determina los pesos y las sigmas de los resultados.</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Sigma of a zenith angle (″)</source>
<translation>Sigma de un ángulo cenital (″)</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Sigma of a distance (m)</source>
<translation>Sigma de una distancia (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Sigma of an instrument or target height (m)</source>
<translation>Sigma de una altura de instrumento o de prisma (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Sigma of the refraction coefficient</source>
<translation>Sigma del coeficiente de refracción</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Reduced sights</source>
<translation>Visuales reducidas</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>The sights, with h_from, h_to, dh, sigma, dh_mean and k_implied.</source>
<translation>Las visuales, con h_from, h_to, dh, sigma, dh_mean y k_implied.</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Mean sections</source>
<translation>Tramos promediados</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>One line for each pair of marks, with from, to, dh, sigma and length.</source>
<translation>Una línea por cada par de señales, con from, to, dh, sigma y length.</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Trigonometric heights</source>
<translation>Alturas trigonométricas</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>The benchmarks, with h_ell and its sigma.</source>
<translation>Los puntos de nivelación, con h_ell y su sigma.</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Reciprocal pairs</source>
<translation>Pares recíprocos</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Refraction coefficient that the pairs imply</source>
<translation>Coeficiente de refracción deducido de los pares</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Sections that disagree</source>
<translation>Tramos discordantes</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>No result, for lack of a value, or because a sight ends where it starts</source>
<translation>Sin resultado, por falta de un valor o porque una visual termina donde empieza</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Left out of the mean, since its repeats contradict it</source>
<translation>Fuera de la media, porque sus repeticiones la contradicen</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>No sight ties these points to a known height, so they get none: {names}.</source>
<translation>Ninguna visual enlaza estos puntos con una altura conocida, por lo que quedan sin altura: {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Repeated sights, or the two faces, disagree: {sections}. Check the angles and the target heights.</source>
<translation>Las visuales repetidas, o los dos círculos, discrepan: {sections}. Revise los ángulos y las alturas de la señal.</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Forward and back sights disagree: {sections}. Check the instrument and target heights, the refraction and the deflections.</source>
<translation>Las visuales directa y recíproca discrepan: {sections}. Compruebe las alturas del instrumento y del prisma, la refracción y las desviaciones.</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>These sections disagree with a loop or with the known heights: {sections}.</source>
<translation>Estos tramos discrepan de un anillo o de las alturas conocidas: {sections}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Height difference (m)</source>
<translation>Desnivel (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Implied refraction</source>
<translation>Refracción deducida</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Its sigma</source>
<translation>Su sigma</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Residual (m)</source>
<translation>Residuo (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Suspect</source>
<translation>Sospechoso</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Ellipsoidal height of the station (m)</source>
<translation>Altura elipsoidal de la estación (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Ellipsoidal height of the target (m)</source>
<translation>Altura elipsoidal del punto visado (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Mean of all sights (m)</source>
<translation>Media de todas las visuales (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Interface (m)</source>
<translation>Interfaz (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>A lake bed, or the base of a sediment. There is no anomaly where it has no value.</source>
<translation>El fondo de un lago, o la base de un sedimento. Donde no tiene valor no hay anomalía.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>The interface holds</source>
<translation>La interfaz contiene</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Depths count from the ground. Zero, or the other sign, means no anomaly.</source>
<translation>Las profundidades se cuentan desde el terreno. Cero, o el signo contrario, significa que no hay anomalía.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Depths, positive down</source>
<translation>Profundidades, positivas hacia abajo</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Depths, negative down</source>
<translation>Profundidades, negativas hacia abajo</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Contrast above the interface (kg/m³)</source>
<translation>Contraste sobre la interfaz (kg/m³)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Up to the ground. Fresh water in place of rock is −1670.</source>
<translation>Hasta el terreno. Agua dulce en lugar de roca es −1670.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Contrast below the interface (kg/m³)</source>
<translation>Contraste bajo la interfaz (kg/m³)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Down to the geoid. Against its surface density, a lake has 0 above, 1670 below.</source>
<translation>Hasta el geoide. Respecto a su densidad en superficie, un lago tiene 0 por encima y 1670 por debajo.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Centre of a disc</source>
<translation>Centro de un disco</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Places a disc of anomalous density. Its sizes are advanced parameters.</source>
<translation>Sitúa un disco de densidad anómala. Sus dimensiones son parámetros avanzados.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Disc: diameter (m)</source>
<translation>Disco: diámetro (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Up to 1000 km.</source>
<translation>Hasta 1000 km.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Disc: thickness (m)</source>
<translation>Disco: espesor (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Face to face.</source>
<translation>De cara a cara.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Disc: depth (m)</source>
<translation>Disco: profundidad (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Of its centre, below the ground.</source>
<translation>De su centro, bajo el terreno.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Disc: tilt (°)</source>
<translation>Disco: inclinación (°)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>What leaves the topography is cut off.</source>
<translation>Lo que sale de la topografía se recorta.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Disc: rises towards (°)</source>
<translation>Disco: asciende hacia (°)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Clockwise from north.</source>
<translation>En sentido horario desde el norte.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Disc: contrast (kg/m³)</source>
<translation>Disco: contraste (kg/m³)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Basalt in sandstone is 660.</source>
<translation>Basalto en arenisca es 660.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Give a mass model, an interface or the centre of a disc.</source>
<translation>Indique un modelo de masas, una interfaz o el centro de un disco.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>{count} bodies reach up to {height:.1f} m above the ground, and count whole.</source>
<translation>{count} cuerpos sobresalen del terreno hasta {height:.1f} m, y cuentan enteros.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>The DEM does not cover all of the interface. The rest is left out.</source>
<translation>El MDE no cubre toda la interfaz. El resto se omite.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>The DEM and the interface do not overlap. Check each one's CRS.</source>
<translation>El MDE y la interfaz no se solapan. Compruebe el SRC de cada uno.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>{name} lies outside the area of its CRS. Check the CRS.</source>
<translation>{name} queda fuera del área de su SRC. Compruebe el SRC.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>The DEM does not cover the whole disc.</source>
<translation>El MDE no cubre todo el disco.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>{share:.0%} of the disc lies within the topography.</source>
<translation>El {share:.0%} del disco está dentro de la topografía.</translation>
</message>
<message>
<location filename="../algorithms/masses/_canvas.py" />
<source>Of the raster. By default the masses and a margin.</source>
<translation>Del ráster. Por defecto, las masas y un margen.</translation>
</message>
<message>
<location filename="../algorithms/masses/_canvas.py" />
<source>Cell size (m)</source>
<translation>Tamaño de celda (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_canvas.py" />
<source>Of the raster. By default it follows from the extent.</source>
<translation>Del ráster. Por defecto se deduce de la extensión.</translation>
</message>
<message>
<location filename="../algorithms/masses/_canvas.py" />
<source>The extent lies far from the masses. Check it, and its CRS.</source>
<translation>La extensión queda lejos de las masas. Compruébela, y también su SRC.</translation>
</message>
<message>
<location filename="../algorithms/masses/_canvas.py" />
<source>The raster has {rows} by {columns} cells of {size:g} m.</source>
<translation>El ráster tiene {rows} por {columns} celdas de {size:g} m.</translation>
</message>
<message>
<location filename="../algorithms/masses/_canvas.py" />
<source>East (km)</source>
<translation>Este (km)</translation>
</message>
<message>
<location filename="../algorithms/masses/_canvas.py" />
<source>North (km)</source>
<translation>Norte (km)</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>{label}, from a field</source>
<translation>{label}, desde un campo</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>Takes the place of the single value.</source>
<translation>Sustituye al valor único.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>{label}: give a value or a field.</source>
<translation>{label}: indique un valor o un campo.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>Ground (DEM)</source>
<translation>Terreno (MDE)</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>Heights of the ground, in the same height system as the other layers.</source>
<translation>Alturas del terreno, en el mismo sistema de alturas que las demás capas.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>Ground level (m)</source>
<translation>Cota del terreno (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>The height of flat ground, without a DEM.</source>
<translation>La altura de un terreno llano, sin MDE.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>The effect is computed this far above each point.</source>
<translation>El efecto se calcula a esta altura sobre cada punto.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>The ground level is ignored, since a DEM is given.</source>
<translation>Se ignora la cota del terreno, porque se ha indicado un MDE.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>The height of the ground is needed. Give a DEM or a level.</source>
<translation>Se necesita la altura del terreno. Indique un MDE o una cota.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>No point has both a position and a height.</source>
<translation>Ningún punto tiene posición y altura a la vez.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>All the points lie below all the masses, by {gap:.1f} m or more. Check that both have heights in one system, and not depths.</source>
<translation>Todos los puntos están por debajo de todas las masas, a {gap:.1f} m o más. Compruebe que ambos tienen alturas en un mismo sistema, y no profundidades.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>The masses lie just below sea level, {gap:.0f} m or more under the points. If their tops and bottoms are depths, say so where the mass model is made.</source>
<translation>Las masas están justo bajo el nivel del mar, a {gap:.0f} m o más bajo los puntos. Si sus techos y bases son profundidades, indíquelo al crear el modelo de masas.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>The points are over 100 km from the masses. Check the CRS of each layer.</source>
<translation>Los puntos están a más de 100 km de las masas. Compruebe el SRC de cada capa.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>Every Z of {name} is zero. Check that it holds heights.</source>
<translation>Todas las Z de {name} son cero. Compruebe que contiene alturas.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>{name} has no Z. Choose a height field, a DEM or a ground level.</source>
<translation>{name} no tiene Z. Elija un campo de altura, un MDE o una cota del terreno.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>In the height system of the masses. If empty: the DEM, the ground level, or else Z.</source>
<translation>En el sistema de alturas de las masas. Si está vacío: el MDE, la cota del terreno o, si no, Z.</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Negligible: the effect is at most {effect:.3g} µm on a section and {total:.3g} µm along a line, and nowhere over {ratio:.2g} standard deviations of a levelling of {precision:g} mm/√km.</source>
<translation>Despreciable: el efecto es como máximo de {effect:.3g} µm en un tramo y de {total:.3g} µm a lo largo de una línea, y en ningún lugar supera {ratio:.2g} desviaciones típicas de una nivelación de {precision:g} mm/√km.</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Not negligible: the effect reaches {effect:.3g} µm on a section and {total:.3g} µm along a line, and {ratio:.2g} standard deviations of a levelling of {precision:g} mm/√km. Subtract it from the observed changes.</source>
<translation>No despreciable: el efecto alcanza {effect:.3g} µm en un tramo y {total:.3g} µm a lo largo de una línea, y {ratio:.2g} desviaciones típicas de una nivelación de {precision:g} mm/√km. Réstelo de los cambios observados.</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Masses</source>
<translation>Masas</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Depth of the middle (m)</source>
<translation>Profundidad del centro (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Density contrast (kg/m³)</source>
<translation>Contraste de densidad (kg/m³)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Volume (m³)</source>
<translation>Volumen (m³)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Shares</source>
<translation>Contribuciones</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Level-surface term</source>
<translation>Término de la superficie de nivel</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Gravity term</source>
<translation>Término de gravedad</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Least (µm)</source>
<translation>Mínimo (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Greatest (µm)</source>
<translation>Máximo (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>RMS (µm)</source>
<translation>RMS (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Along the lines</source>
<translation>A lo largo de las líneas</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Apparent change (µm)</source>
<translation>Cambio aparente (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>The effect of {name} on each section, line by line.</source>
<translation>El efecto de {name} en cada tramo, línea por línea.</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Sum along the line (µm)</source>
<translation>Suma a lo largo de la línea (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>The apparent movement of each benchmark against the first of its line.</source>
<translation>El movimiento aparente de cada punto de nivelación respecto al primero de su línea.</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Largest on a section (µm)</source>
<translation>Máximo en un tramo (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Largest sum (µm)</source>
<translation>Suma máxima (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Sum at the end (µm)</source>
<translation>Suma al final (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Effect, in standard deviations</source>
<translation>Efecto, en desviaciones típicas</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>True against observed movement</source>
<translation>Movimiento real frente al observado</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Observed</source>
<translation>Observado</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>True</source>
<translation>Real</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>The movement of each benchmark against the first of its line.</source>
<translation>El movimiento de cada punto de nivelación respecto al primero de su línea.</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>The sections with the largest effect:</source>
<translation>Los tramos con mayor efecto:</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Observed change (mm)</source>
<translation>Cambio observado (mm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Apparent change (mm)</source>
<translation>Cambio aparente (mm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>True movement (mm)</source>
<translation>Movimiento real (mm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Benchmarks, line by line</source>
<translation>Puntos de nivelación, línea por línea</translation>
</message>
<message>
<location filename="../algorithms/masses/_outlines.py" />
<source>Layer {name}, ids {ids}: the polygon is invalid. Run Fix Geometries first.</source>
<translation>Capa {name}, ID {ids}: el polígono no es válido. Ejecute primero Corregir geometrías.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Polygon layers with the fields top, bottom and contrast. Bodies that overlap add up.</source>
<translation>Capas de polígonos con los campos top, bottom y contrast. Los cuerpos que se solapan se suman.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Relative tolerance</source>
<translation>Tolerancia relativa</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Distant bodies are simplified within this share of their effect. 0 is exact, and slow.</source>
<translation>Los cuerpos lejanos se simplifican dentro de esta fracción de su efecto. 0 es exacto, y lento.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Mass model</source>
<translation>Modelo de masas</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>One polygon for each body, with its top, bottom and signed density contrast.</source>
<translation>Un polígono por cada cuerpo, con su techo, su base y su contraste de densidad con signo.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Change of mass (kg)</source>
<translation>Cambio de masa (kg)</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Choose at least one mass model.</source>
<translation>Elija al menos un modelo de masas.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>{name} is not a mass model: polygons with the fields top, bottom and contrast. Make one with the tunnel, prism or subsidence model.</source>
<translation>{name} no es un modelo de masas: polígonos con los campos top, bottom y contrast. Cree uno con el modelo de masas de un túnel, de polígonos o de subsidencia.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>{name} is a mass model of version {version:g}. Update Plumbline to read it.</source>
<translation>{name} es un modelo de masas de la versión {version:g}. Actualice Plumbline para leerlo.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>The layer {name} holds no body.</source>
<translation>La capa {name} no contiene ningún cuerpo.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Left out, for lack of a geometry</source>
<translation>Se omiten, por falta de geometría</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>top, bottom or contrast is empty</source>
<translation>top, bottom o contrast está vacío</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>the top lies below the bottom</source>
<translation>el techo está por debajo de la base</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>the form is neither prism nor tunnel</source>
<translation>la forma no es prism ni tunnel</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>a tunnel or a slope needs an azimuth</source>
<translation>un túnel o una pendiente necesita un acimut</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>one straight piece of tunnel is over 5 km long; check the CRS</source>
<translation>un segmento recto de túnel mide más de 5 km; compruebe el SRC</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>the body is over 2000 km wide; check the CRS</source>
<translation>el cuerpo mide más de 2000 km de ancho; compruebe el SRC</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>the tunnel's sides do not follow its azimuth</source>
<translation>los lados del túnel no siguen su acimut</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Layer {name}, ids {ids}: {reason}. Correct or remove these features.</source>
<translation>Capa {name}, ID {ids}: {reason}. Corrija o elimine estos objetos.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>no material is that dense</source>
<translation>ningún material es tan denso</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>The densities are all below 10 kg/m³. If they are g/cm³, multiply them by 1000.</source>
<translation>Todas las densidades son inferiores a 10 kg/m³. Si están en g/cm³, multiplíquelas por 1000.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>{count} bodies occur twice, and count twice.</source>
<translation>{count} cuerpos aparecen dos veces, y cuentan dos veces.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Top (m)</source>
<translation>Techo (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Bottom (m)</source>
<translation>Base (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Form</source>
<translation>Forma</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Slope (m/m)</source>
<translation>Pendiente (m/m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Azimuth (°)</source>
<translation>Acimut (°)</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Category</source>
<translation>Categoría</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Version of the mass model</source>
<translation>Versión del modelo de masas</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>{count} bodies of {volume:,.1f} m³: {removed:,.1f} t removed, {added:,.1f} t added.</source>
<translation>{count} cuerpos de {volume:,.1f} m³: {removed:,.1f} t retiradas, {added:,.1f} t añadidas.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>The input's field “{field}” is kept as “{new}”.</source>
<translation>El campo «{field}» de la entrada se conserva como «{new}».</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Density effect on the geoid (m)</source>
<translation>Efecto de la densidad sobre el geoide (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Effect on orthometric heights (m)</source>
<translation>Efecto sobre las alturas ortométricas (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>DTE on gravity (mGal)</source>
<translation>DTE sobre la gravedad (mGal)</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>DTE on the geoid (m)</source>
<translation>DTE sobre el geoide (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>PITE on the geoid (m)</source>
<translation>PITE sobre el geoide (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>SITE on the geoid (m)</source>
<translation>SITE sobre el geoide (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Effect of 3-D density on geoid and heights</source>
<translation>Efecto de la densidad 3D sobre el geoide y las alturas</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Computes what a geoid, and orthometric heights, miss when they ignore density that varies with depth: the direct (DTE), primary indirect (PITE) and secondary indirect (SITE) topographic effects, and their total. The anomaly comes from mass models, from an interface such as a lake bed, from a tilted disc, or from several of these.

The DTE on gravity is condensed less real. Add the other results to a geoid, or to heights, computed without the anomaly. Extra mass high in the topography lowers the geoid and raises the heights. Masses below the geoid do not count.

Source: Kingdon (2012), chapters 4 and 5.</source>
<translation>Calcula lo que les falta a un geoide y a las alturas ortométricas cuando ignoran la variación de la densidad con la profundidad: los efectos topográficos directo (DTE), indirecto primario (PITE) e indirecto secundario (SITE), y su total. La anomalía procede de modelos de masas, de una interfaz como el fondo de un lago, de un disco inclinado, o de varios de ellos.

El DTE sobre la gravedad es condensado menos real. Sume los demás resultados a un geoide, o a unas alturas, calculados sin la anomalía. Un exceso de masa en la parte alta de la topografía baja el geoide y aumenta las alturas. Las masas bajo el geoide no cuentan.

Fuente: Kingdon (2012), capítulos 4 y 5.</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Places on the ground, such as benchmarks.</source>
<translation>Lugares sobre el terreno, como puntos de nivelación.</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Continue the effect down, as the geoid tool does</source>
<translation>Continuar el efecto hacia abajo, como hace la herramienta del geoide</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Turn it off for the thesis's form, which suits a geoid with no downward continuation, and heights computed without a gravity raster.</source>
<translation>Desactívelo para la forma de la tesis, adecuada para un geoide sin continuación descendente y alturas calculadas sin ráster de gravedad.</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>DTE, PITE and SITE together.</source>
<translation>DTE, PITE y SITE juntos.</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>On the same cells.</source>
<translation>En las mismas celdas.</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Effect at the points</source>
<translation>Efecto en los puntos</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>The points, with n_total, h_corr, dte, n_dte, n_pite and n_site.</source>
<translation>Los puntos, con n_total, h_corr, dte, n_dte, n_pite y n_site.</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Largest effect on the geoid (m)</source>
<translation>Efecto máximo sobre el geoide (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Largest effect on heights (m)</source>
<translation>Efecto máximo sobre las alturas (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>No result, for lack of a position or height</source>
<translation>Sin resultado, por falta de posición o de altura</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Density effect at the points</source>
<translation>Efecto de la densidad en los puntos</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>No anomalous mass lies between the geoid and the ground. Check the heights, the contrasts, and what the interface holds.</source>
<translation>No hay masa anómala entre el geoide y el terreno. Compruebe las alturas, los contrastes y lo que contiene la interfaz.</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>The geoid changes by more than 10 m. Give density contrasts, and check the units.</source>
<translation>El geoide cambia más de 10 m. Indique contrastes de densidad, y compruebe las unidades.</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Least</source>
<translation>Mínimo</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Greatest</source>
<translation>Máximo</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Geoid change from gravity and height changes</source>
<translation>Cambio del geoide a partir de cambios de gravedad y altura</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Computes how the geoid has changed between two epochs, by Stokes's integral of δg + 2g/R δH. δg is the change of gravity observed on the moving ground, and δH the levelled change of height. All changes are later less earlier, so subsidence is negative. The true movement of the ground is δH + δN.

The change is taken as zero outside the rasters, so they should cover all of it.

Sources: Biró (1983); Égető, Földváry and Huszák (2013), equation (2).</source>
<translation>Calcula cómo ha cambiado el geoide entre dos épocas, con la integral de Stokes de δg + 2g/R δH. δg es el cambio de gravedad observado sobre el terreno en movimiento, y δH el cambio de altura nivelado. Todos los cambios son posterior menos anterior, así que la subsidencia es negativa. El movimiento real del terreno es δH + δN.

Fuera de los rásteres el cambio se toma como cero, por lo que deberían cubrirlo por completo.

Fuentes: Biró (1983); Égető, Földváry and Huszák (2013), ecuación (2).</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>A raster that declares its unit is read in that one.</source>
<translation>Un ráster que declara su unidad se lee en ella.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Change of gravity</source>
<translation>Cambio de gravedad</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Unit of the gravity change</source>
<translation>Unidad del cambio de gravedad</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Change of height</source>
<translation>Cambio de altura</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Positive upwards. Leave it empty if the ground has not moved.</source>
<translation>Positivo hacia arriba. Déjelo vacío si el terreno no se ha movido.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Unit of the height change</source>
<translation>Unidad del cambio de altura</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>The height change is from</source>
<translation>El cambio de altura procede de</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Geometric changes are integrated with Hotine's kernel.</source>
<translation>Los cambios geométricos se integran con el núcleo de Hotine.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>GNSS or InSAR</source>
<translation>GNSS o InSAR</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>How far the integral reaches. By default over the whole raster.</source>
<translation>Hasta dónde llega la integral. Por defecto, todo el ráster.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Change of the geoid</source>
<translation>Cambio del geoide</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>δN, in metres.</source>
<translation>δN, en metros.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>δg's share of δN.</source>
<translation>Contribución de δg a δN.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Height term</source>
<translation>Término de altura</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>δH's share of δN.</source>
<translation>Contribución de δH a δN.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>True movement</source>
<translation>Movimiento real</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Of the ground, upwards, in metres.</source>
<translation>Del terreno, hacia arriba, en metros.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Largest change of the geoid (m)</source>
<translation>Cambio máximo del geoide (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>{name} changes by up to {value:.4g} {unit}.</source>
<translation>{name} cambia hasta {value:.4g} {unit}.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>That is no change in time. Check the layer and its unit.</source>
<translation>Eso no es un cambio en el tiempo. Compruebe la capa y su unidad.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Check its unit.</source>
<translation>Compruebe su unidad.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>{name} has no value in {count:,} cells, which count as unchanged.</source>
<translation>{name} no tiene valor en {count:,} celdas, que se consideran sin cambio.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Effect of masses on repeated levelling</source>
<translation>Efecto de las masas sobre la nivelación repetida</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Computes the apparent change of each levelled height difference, from start A to end B, that comes from the masses bending the level surfaces: δH = −(δN_B − δN_A) − H_AB δg / g. It is positive where B seems to rise against A, as it does above an excavation.

The result has both terms, the share of each mass layer and the sum along each line. With observed changes, it has the true movement: observed less apparent. The report holds the effect against the precision of the levelling.

Source: Égető, Földváry and Huszák (2013), equation (6).</source>
<translation>Calcula el cambio aparente de cada desnivel observado, del inicio A al final B, debido a que las masas deforman las superficies de nivel: δH = −(δN_B − δN_A) − H_AB δg / g. Es positivo donde B parece subir respecto a A, como ocurre sobre una excavación.

El resultado incluye ambos términos, la contribución de cada capa de masas y la suma a lo largo de cada línea. Con cambios observados, incluye el movimiento real: observado menos aparente. El informe compara el efecto con la precisión de la nivelación.

Fuente: Égető, Földváry and Huszák (2013), ecuación (6).</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>One row or line for each section.</source>
<translation>Una fila o línea por cada tramo.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Levelling line</source>
<translation>Línea de nivelación</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Names the line of each section. Without it, lines run between junctions.</source>
<translation>Indica la línea de cada tramo. Sin él, las líneas van de nodo a nodo.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Observed change of the height difference (mm)</source>
<translation>Cambio observado del desnivel (mm)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>The later levelling less the earlier, from start to end.</source>
<translation>La nivelación posterior menos la anterior, del inicio al final.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Observed settlement of the benchmark (mm)</source>
<translation>Asentamiento observado del punto de nivelación (mm)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Positive downwards. Another way to give the observed changes.</source>
<translation>Positivo hacia abajo. Otra forma de dar los cambios observados.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Precision of the levelling (mm/√km)</source>
<translation>Precisión de la nivelación (mm/√km)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>The standard deviation of one kilometre, for the verdict.</source>
<translation>La desviación típica de un kilómetro, para la valoración.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Gaps are interpolated. Normal gravity, the default, is good to 0.03 %.</source>
<translation>Los huecos se interpolan. La gravedad normal, usada por defecto, tiene una exactitud del 0.03 %.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Observations to interpolate to the benchmarks that have none.</source>
<translation>Observaciones que interpolar en los puntos de nivelación que no las tienen.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Gravity at the stations (mGal)</source>
<translation>Gravedad en las estaciones (mGal)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Full gravity, such as 980612.5.</source>
<translation>Gravedad total, como 980612.5.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Not zero for the marks that the settlements refer to. By default, all.</source>
<translation>Distinto de cero para los puntos a los que se refieren los asentamientos. Por defecto, todos.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Effect on the sections</source>
<translation>Efecto en los tramos</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>The sections, with the effect in dh_um, its terms, its shares and its sum.</source>
<translation>Los tramos, con el efecto en dh_um, sus términos, sus contribuciones y su suma.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Corrected settlements</source>
<translation>Asentamientos corregidos</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>The benchmarks, with their apparent movement, and their settlement without it.</source>
<translation>Los puntos, con su movimiento aparente y su asentamiento sin él.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Largest effect on a section (µm)</source>
<translation>Efecto máximo en un tramo (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Largest sum along a line (µm)</source>
<translation>Suma máxima a lo largo de una línea (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Largest effect, in standard deviations of the levelling</source>
<translation>Efecto máximo, en desviaciones típicas de la nivelación</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>The masses have {count} categories, and {limit} is the limit.</source>
<translation>Las masas tienen {count} categorías, y el límite es {limit}.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>No section has two benchmarks with a position and a height.</source>
<translation>Ningún tramo tiene dos puntos de nivelación con posición y altura.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Effect on the levelling</source>
<translation>Efecto sobre la nivelación</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>No result, since no section ties them to a reference</source>
<translation>Sin resultado, porque ningún tramo los liga a una referencia</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Apparent rise (µm)</source>
<translation>Elevación aparente (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>True settlement (mm)</source>
<translation>Asentamiento verdadero (mm)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>No gravity was observed near the benchmarks, so normal gravity is used.</source>
<translation>No se ha observado gravedad cerca de los puntos de nivelación, por lo que se usa la gravedad normal.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Gravity is interpolated at {count} benchmarks.</source>
<translation>La gravedad se interpola en {count} puntos de nivelación.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>The settlements are ignored, since the sections have observed changes.</source>
<translation>Se ignoran los asentamientos, porque los tramos tienen cambios observados.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Level-surface term (µm)</source>
<translation>Término de la superficie de nivel (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Gravity term (µm)</source>
<translation>Término de gravedad (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Share of {name} (µm)</source>
<translation>Contribución de {name} (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Number of the line</source>
<translation>Número de la línea</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Distance along the line (m)</source>
<translation>Distancia a lo largo de la línea (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Effect of masses on the gravity field</source>
<translation>Efecto de las masas sobre el campo de gravedad</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Computes what mass models change, at points or on a raster: the potential, the height of the level surface, gravity, the deflection of the vertical and the gradient tensor. Points may lie on or inside the bodies.

Every result is after less before. Above an excavation the level surface sinks and gravity falls. The zenith moves away from added mass; ξ is north and η east.

Sources: Nagy, Papp and Benedek (2000); Égető, Földváry and Huszák (2013).</source>
<translation>Calcula lo que cambian los modelos de masas, en puntos o en un ráster: el potencial, la altura de la superficie de nivel, la gravedad, la desviación de la vertical y el tensor de gradientes. Los puntos pueden estar sobre los cuerpos o dentro de ellos.

Todo resultado es después menos antes. Sobre una excavación, la superficie de nivel desciende y la gravedad disminuye. El cenit se aleja de la masa añadida; ξ es hacia el norte y η hacia el este.

Fuentes: Nagy, Papp and Benedek (2000); Égető, Földváry and Huszák (2013).</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Leave it empty for a raster alone.</source>
<translation>Déjelo vacío para obtener solo un ráster.</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>The points, with dn_um, dg_ugal, dw, dxi, deta and six gradients.</source>
<translation>Los puntos, con dn_um, dg_ugal, dw, dxi, deta y seis gradientes.</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Effect as a raster</source>
<translation>Efecto como ráster</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>The same quantities as bands, at instrument height above the ground.</source>
<translation>Las mismas magnitudes como bandas, a la altura del instrumento sobre el terreno.</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Largest shift of the level surface (µm)</source>
<translation>Desplazamiento máximo de la superficie de nivel (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Largest change of gravity (µGal)</source>
<translation>Cambio máximo de gravedad (µGal)</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Choose points, or ask for the raster output.</source>
<translation>Elija puntos, o pida la salida ráster.</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Effect of the masses</source>
<translation>Efecto de las masas</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Shift of the level surface (µm)</source>
<translation>Desplazamiento de la superficie de nivel (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Change of gravity (µGal)</source>
<translation>Cambio de gravedad (µGal)</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Change of potential (m²/s²)</source>
<translation>Cambio de potencial (m²/s²)</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Change of ξ, north (″)</source>
<translation>Cambio de ξ, norte (″)</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Change of η, east (″)</source>
<translation>Cambio de η, este (″)</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Change of W_{axes} (E)</source>
<translation>Cambio de W_{axes} (E)</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Mass model from polygons</source>
<translation>Modelo de masas a partir de polígonos</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Turns polygons of any shape, holes included, into upright prisms: station boxes, pits, embankments and reservoirs. The density contrast is the density after, less the density before: −2100 kg/m³ for soil dug out, +1000 kg/m³ for a reservoir that fills.

The top and the bottom are heights, or offsets from the ground. With a DEM, a polygon is cut into cells that follow it. A reservoir has its water level as the top, and a bottom 0 m above the ground.

Source: Nagy, Papp and Benedek (2000).</source>
<translation>Convierte polígonos de cualquier forma, incluso con huecos, en prismas verticales: recintos de estaciones, excavaciones, terraplenes y embalses. El contraste de densidad es la densidad posterior menos la anterior: −2100 kg/m³ para suelo excavado, +1000 kg/m³ para un embalse que se llena.

El techo y la base son alturas, o distancias al terreno. Con un MDE, el polígono se divide en celdas que lo siguen. Un embalse tiene por techo el nivel del agua, y la base a 0 m sobre el terreno.

Fuente: Nagy, Papp and Benedek (2000).</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Height</source>
<translation>Altura</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Height above the ground</source>
<translation>Altura sobre el terreno</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Depth below the ground</source>
<translation>Profundidad bajo el terreno</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>The ground is the DEM or the ground level.</source>
<translation>El terreno es el MDE o la cota del terreno.</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Outlines</source>
<translation>Contornos</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>The bodies, seen from above.</source>
<translation>Los cuerpos, vistos desde arriba.</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>The upper face of the body.</source>
<translation>La cara superior del cuerpo.</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>The top is a</source>
<translation>El techo es una</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>The lower face of the body.</source>
<translation>La cara inferior del cuerpo.</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>The bottom is a</source>
<translation>La base es una</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Density contrast (kg/m³, negative if dug out)</source>
<translation>Contraste de densidad (kg/m³, negativo si se excava)</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Negative for mass removed, positive for mass added.</source>
<translation>Negativo para masa retirada, positivo para masa añadida.</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Of the cells that follow a DEM. By default the DEM's own.</source>
<translation>De las celdas que siguen un MDE. Por defecto, el del propio MDE.</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>The ground is not used, since the top and the bottom are heights.</source>
<translation>No se usa el terreno, porque el techo y la base son alturas.</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>The top and the bottom look like depths, but are set to be heights</source>
<translation>El techo y la base parecen profundidades, pero están indicados como alturas</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>No body, for lack of a polygon, a value or a height</source>
<translation>Sin cuerpo, por falta de polígono, de un valor o de altura</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>No body, since the top is not above the bottom</source>
<translation>Sin cuerpo, porque el techo no está por encima de la base</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Prism masses</source>
<translation>Masas de los prismas</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>No polygon of {name} has a density and a top above its bottom. Check the values, whether they are heights or depths, and that the DEM has no gap under the polygons.</source>
<translation>Ningún polígono de {name} tiene una densidad y un techo por encima de su base. Revise los valores, si son alturas o profundidades, y que el MDE no tenga huecos bajo los polígonos.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Mass model of subsidence</source>
<translation>Modelo de masas de subsidencia</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Turns settlement into thin prisms at the ground: soil is lost where the ground sinks, and gained where it rises. Settlement is positive downwards, unless you choose otherwise.

Benchmarks are interpolated linearly in Delaunay triangles. A raster is taken cell by cell. A bell is a Gaussian bowl round each point or a trough along each line, whose radius is 3σ; bells that overlap add up.

Source: Égető, Földváry and Huszák (2013).</source>
<translation>Convierte el asentamiento en prismas delgados a ras del terreno: se pierde suelo donde el terreno se hunde, y se gana donde se eleva. El asentamiento es positivo hacia abajo, salvo que elija lo contrario.

Los puntos de nivelación se interpolan linealmente en triángulos de Delaunay. Un ráster se toma celda a celda. Una campana es una cubeta gaussiana alrededor de cada punto o un surco a lo largo de cada línea, de radio 3σ; las campanas que se solapan se suman.

Fuente: Égető, Földváry and Huszák (2013).</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Settlement from</source>
<translation>Origen del asentamiento</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Benchmarks and bells need the points or lines; the raster needs none.</source>
<translation>Los puntos de nivelación y las campanas necesitan los puntos o líneas; el ráster, no.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>A raster</source>
<translation>Un ráster</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>A bell round points or along lines</source>
<translation>Una campana en torno a puntos o líneas</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Benchmarks, or centres of bells</source>
<translation>Puntos de nivelación o centros de campanas</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Points; or, for troughs, lines such as tunnel axes.</source>
<translation>Puntos o, para surcos, líneas como ejes de túneles.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Settlement</source>
<translation>Asentamiento</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>The greatest depth of a bell. Benchmarks need the field instead.</source>
<translation>La profundidad máxima de una campana. Los puntos de nivelación necesitan el campo en su lugar.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Radius of a bell (m)</source>
<translation>Radio de una campana (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Three times σ. It is often one to two times the depth of the tunnel.</source>
<translation>Tres veces σ. Suele ser de una a dos veces la profundidad del túnel.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Settlement raster</source>
<translation>Ráster de asentamiento</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>From InSAR, for instance.</source>
<translation>De InSAR, por ejemplo.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Unit of the settlement</source>
<translation>Unidad del asentamiento</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Sinking ground is</source>
<translation>El hundimiento del terreno es</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Settlements count downwards; changes of height count upwards.</source>
<translation>Los asentamientos se cuentan hacia abajo; los cambios de altura, hacia arriba.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Positive (settlement)</source>
<translation>Positivo (asentamiento)</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Negative (change of height)</source>
<translation>Negativo (cambio de altura)</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Soil density (kg/m³)</source>
<translation>Densidad del suelo (kg/m³)</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Of the top soil. Soils have about 1800 to 2200.</source>
<translation>Del suelo superficial. Los suelos tienen de unos 1800 a 2200.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>By default it follows from the data. A raster's cells are only ever merged.</source>
<translation>Por defecto se deduce de los datos. Las celdas de un ráster solo pueden fusionarse.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Longest side of a triangle (m)</source>
<translation>Lado máximo de un triángulo (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Triangles with a longer side span unobserved ground, and are left out.</source>
<translation>Los triángulos con un lado mayor abarcan terreno no observado, y se omiten.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>{label} is needed for this source.</source>
<translation>Para este origen se necesita «{label}».</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Subsidence masses</source>
<translation>Masas de subsidencia</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Benchmarks must be points with a settlement field. For a bell, change the source.</source>
<translation>Los puntos de nivelación deben ser puntos con un campo de asentamiento. Para una campana, cambie el origen.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Left out, for lack of a position or a settlement</source>
<translation>Se omiten, por falta de posición o de asentamiento</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>A bell needs points or lines, not polygons.</source>
<translation>Una campana necesita puntos o líneas, no polígonos.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>the radius is not positive</source>
<translation>el radio no es positivo</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>No feature has a geometry, a settlement and a radius.</source>
<translation>Ningún objeto tiene geometría, asentamiento y radio.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Left out, for lack of a geometry, a settlement or a radius</source>
<translation>Se omiten, por falta de geometría, de asentamiento o de radio</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>{count} cells have no data, and count as unmoved.</source>
<translation>{count} celdas no tienen datos, y se consideran sin movimiento.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>No cell has any settlement. Check the values and the cell size.</source>
<translation>Ninguna celda tiene asentamiento. Compruebe los valores y el tamaño de celda.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>The cells are {size:.3g} m wide.</source>
<translation>Las celdas miden {size:.3g} m de ancho.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>The ground mostly rises. If it should sink, choose the other sign.</source>
<translation>El terreno se eleva en su mayor parte. Si debería hundirse, elija el otro signo.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>The ground moves by more than 10 m. Check the unit.</source>
<translation>El terreno se mueve más de 10 m. Compruebe la unidad.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>No point of {name} has a height.</source>
<translation>Ningún punto de {name} tiene altura.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>The DEM has no height for {count} of the cells. Use one that covers them.</source>
<translation>El MDE no tiene altura en {count} de las celdas. Use uno que las cubra.</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Mass model of a tunnel</source>
<translation>Modelo de masas de un túnel</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Turns axis lines into a mass model of round tunnels, following curves and slopes. The volume is π d² / 4 times the length of the axis, and the density contrast is negative, since the soil is dug out.

The axis lies at its Z. With a depth, it lies that far below the DEM or the ground level instead.

Source: Égető, Földváry and Huszák (2013).</source>
<translation>Convierte líneas de eje en un modelo de masas de túneles circulares, siguiendo curvas y pendientes. El volumen es π d² / 4 por la longitud del eje, y el contraste de densidad es negativo, porque el suelo se excava.

El eje está a su Z. Si se da una profundidad, está a esa distancia bajo el MDE o la cota del terreno.

Fuente: Égető, Földváry and Huszák (2013).</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Tunnel axes</source>
<translation>Ejes de los túneles</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Centre lines; Z is the height.</source>
<translation>Líneas centrales; Z es la altura.</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Of the excavation.</source>
<translation>De la excavación.</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Of the soil or rock dug out. Soils have about 1800 to 2200.</source>
<translation>Del suelo o la roca excavados. Los suelos tienen de unos 1800 a 2200.</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Depth of the axis (m)</source>
<translation>Profundidad del eje (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Below the DEM or the ground level. Leave it empty to use Z.</source>
<translation>Bajo el MDE o la cota del terreno. Déjela vacía para usar Z.</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Leave out within</source>
<translation>Omitir dentro de</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Polygons, such as station boxes, whose soil another mass model removes.</source>
<translation>Polígonos, como recintos de estaciones, cuyo suelo retira otro modelo de masas.</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>the diameter is not positive</source>
<translation>el diámetro no es positivo</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>the density of the soil is not positive</source>
<translation>la densidad del suelo no es positiva</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>The diameter is over 50 m; check its unit</source>
<translation>El diámetro supera los 50 m; compruebe su unidad</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>No axis of {name} has a length, a diameter, a density and heights all along. Check the fields, and that the DEM covers the lines.</source>
<translation>Ningún eje de {name} tiene longitud, diámetro, densidad y alturas en todo su recorrido. Compruebe los campos, y que el MDE cubre las líneas.</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>No body, for lack of a line, a value or a height</source>
<translation>Sin cuerpo, por falta de línea, de un valor o de altura</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>No body, since no length is left</source>
<translation>Sin cuerpo, porque no queda longitud</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Tunnel masses</source>
<translation>Masas del túnel</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>The depth is negative, but depths count downwards</source>
<translation>La profundidad es negativa, pero las profundidades se cuentan hacia abajo</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>The tunnel reaches above the ground</source>
<translation>El túnel sobresale del terreno</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Give the height of the axis in one way: as the Z of the lines, or as a depth with a DEM or a ground level.</source>
<translation>Indique la altura del eje de una sola forma: como la Z de las líneas, o como una profundidad con un MDE o una cota del terreno.</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>The axis lies at its Z, {low:.1f} to {high:.1f} m under the ground.</source>
<translation>El eje está en su Z, de {low:.1f} a {high:.1f} m bajo el terreno.</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>The tunnels are interrupted within {name}.</source>
<translation>Los túneles se interrumpen dentro de {name}.</translation>
</message>
<message>
<location filename="../algorithms/models/__init__.py" />
<source>Ready models</source>
<translation>Modelos predefinidos</translation>
</message>
<message>
<location filename="../algorithms/models/epochstosettlement.model3" />
<source>From epochs of levelling to true settlements</source>
<translation>De las épocas de nivelación a los asentamientos verdaderos</translation>
</message>
<message>
<location filename="../algorithms/models/epochstosettlement.model3" />
<source>Compares the epochs, and builds mass models of the settlement and of the tunnel. Then it computes what they do to the levelling, and corrects the settlements of the last epoch for it. The whole axis is taken to be dug.</source>
<translation>Compara las épocas y construye los modelos de masas del asentamiento y del túnel. Después calcula su efecto en la nivelación y corrige con él los asentamientos de la última época. Todo el eje se supone excavado.</translation>
</message>
<message>
<location filename="../algorithms/models/epochstosettlement.model3" />
<source>Needed with a depth, and for benchmarks that have no heights.</source>
<translation>Necesario con una profundidad, y para puntos sin altura.</translation>
</message>
<message>
<location filename="../algorithms/models/epochstosettlement.model3" />
<source>Below the DEM. Leave it empty to use Z.</source>
<translation>Bajo el MDE. Déjela vacía para usar Z.</translation>
</message>
<message>
<location filename="../algorithms/models/epochstosettlement.model3" />
<source>Report on the effect of the masses</source>
<translation>Informe sobre el efecto de las masas</translation>
</message>
<message>
<location filename="../algorithms/models/flightstogeoid.model3" />
<source>From ground and airborne gravity to a validated geoid</source>
<translation>De la gravedad terrestre y aerotransportada a un geoide validado</translation>
</message>
<message>
<location filename="../algorithms/models/flightstogeoid.model3" />
<source>Grids free-air anomalies from the ground and from the air together, removing the offsets of surveys and lines. Then it computes geoid and quasigeoid with their error, and checks the geoid against GNSS/levelling marks with orthometric heights.</source>
<translation>Interpola juntas las anomalías de aire libre de tierra y del aire, eliminando los sesgos de campañas y líneas. Después calcula el geoide y el cuasigeoide con su error, y contrasta el geoide con puntos GNSS nivelados con alturas ortométricas.</translation>
</message>
<message>
<location filename="../algorithms/models/flightstogeoid.model3" />
<source>From GNSS.</source>
<translation>Obtenida con GNSS.</translation>
</message>
<message>
<location filename="../algorithms/models/flightstogeoid.model3" />
<source>From levelling.</source>
<translation>Obtenida por nivelación.</translation>
</message>
<message>
<location filename="../algorithms/models/flightstogeoid.model3" />
<source>An ICGEM .gfc file or a table n m C S, which may be in gzip or zip. It supplies the long wavelengths.</source>
<translation>Un archivo .gfc del ICGEM o una tabla n m C S, que pueden estar en gzip o zip. Aporta las longitudes de onda largas.</translation>
</message>
<message>
<location filename="../algorithms/models/gradientstogeoid.model3" />
<source>From gravity gradients to a geoid</source>
<translation>De gradientes de gravedad a un geoide</translation>
</message>
<message>
<location filename="../algorithms/models/gradientstogeoid.model3" />
<source>Interpolates deflections of the vertical from torsion-balance gradients, and finds the geoid from them by astronomical levelling. A few stations need known deflections, and one a known geoid height.</source>
<translation>Interpola desviaciones de la vertical a partir de gradientes de balanza de torsión, y obtiene de ellas el geoide por nivelación astronómica. Unas pocas estaciones necesitan desviaciones conocidas, y una, una altura geoidal conocida.</translation>
</message>
<message>
<location filename="../algorithms/models/gravitytogeoid.model3" />
<source>From gravity stations to a validated geoid</source>
<translation>De estaciones gravimétricas a un geoide validado</translation>
</message>
<message>
<location filename="../algorithms/models/gravitytogeoid.model3" />
<source>Computes free-air anomalies, grids them by collocation, computes geoid and quasigeoid by remove-compute-restore, and checks the geoid against GNSS/levelling marks with orthometric heights.</source>
<translation>Calcula anomalías de aire libre, las interpola por colocación, calcula el geoide y el cuasigeoide por eliminar-calcular-restaurar, y contrasta el geoide con puntos GNSS/nivelación con alturas ortométricas.</translation>
</message>
<message>
<location filename="../algorithms/models/gravitytogeoid.model3" />
<source>Observed gravity (mGal)</source>
<translation>Gravedad observada (mGal)</translation>
</message>
<message>
<location filename="../algorithms/models/levellingtorigorous.model3" />
<source>From levelled sections to rigorous heights</source>
<translation>De tramos nivelados a alturas rigurosas</translation>
</message>
<message>
<location filename="../algorithms/models/levellingtorigorous.model3" />
<source>Adjusts a levelling network in geopotential numbers, which gives Helmert heights, and corrects those for the terrain and the masses below it. The known heights must be Helmert heights.</source>
<translation>Ajusta una red de nivelación en números geopotenciales, lo que da alturas de Helmert, y las corrige por el terreno y las masas subyacentes. Las alturas conocidas deben ser alturas de Helmert.</translation>
</message>
<message>
<location filename="../algorithms/models/levellingtorigorous.model3" />
<source>Leave both names empty for lines whose ends lie within 1 m of the benchmarks.</source>
<translation>Deje ambos nombres vacíos para líneas cuyos extremos estén a menos de 1 m de los puntos de nivelación.</translation>
</message>
<message>
<location filename="../algorithms/models/stationstogeoid.model3" />
<source>From gravity stations alone to a geoid</source>
<translation>Solo con estaciones de gravedad, hasta un geoide</translation>
</message>
<message>
<location filename="../algorithms/models/stationstogeoid.model3" />
<source>Fetches a global model and the DEM for the stations, computes and grids their free-air anomalies, and computes geoid and quasigeoid with their error. It needs the network once: what is fetched is kept.</source>
<translation>Descarga un modelo global y el MDE para las estaciones, calcula e interpola sus anomalías de aire libre, y calcula el geoide y el cuasigeoide con su error. Necesita la red una vez: lo descargado se conserva.</translation>
</message>
<message>
<location filename="../algorithms/models/threegeoids.model3" />
<source>Three geoid methods compared</source>
<translation>Comparación de tres métodos de cálculo del geoide</translation>
</message>
<message>
<location filename="../algorithms/models/threegeoids.model3" />
<source>Computes the geoid by remove-compute-restore, KTH and Stokes-Helmert from the same inputs, and maps how the other two differ from the first.</source>
<translation>Calcula el geoide por eliminar-calcular-restaurar, KTH y Stokes-Helmert con las mismas entradas, y cartografía cuánto difieren los otros dos del primero.</translation>
</message>
<message>
<location filename="../algorithms/models/threegeoids.model3" />
<source>Stokes-Helmert less remove-compute-restore</source>
<translation>Stokes-Helmert menos eliminar-calcular-restaurar</translation>
</message>
<message>
<location filename="../algorithms/models/threegeoids.model3" />
<source>Geoid by KTH</source>
<translation>Geoide por KTH</translation>
</message>
<message>
<location filename="../algorithms/models/threegeoids.model3" />
<source>KTH less remove-compute-restore</source>
<translation>KTH menos eliminar-calcular-restaurar</translation>
</message>
<message>
<location filename="../algorithms/models/threegeoids.model3" />
<source>Geoid by remove-compute-restore</source>
<translation>Geoide por eliminar-calcular-restaurar</translation>
</message>
<message>
<location filename="../algorithms/models/threegeoids.model3" />
<source>Geoid by Stokes-Helmert</source>
<translation>Geoide por Stokes-Helmert</translation>
</message>
<message>
<location filename="../algorithms/models/tunneltolevelling.model3" />
<source>From a tunnel's axis to its effect on levelling</source>
<translation>Del eje de un túnel a su efecto sobre la nivelación</translation>
</message>
<message>
<location filename="../algorithms/models/tunneltolevelling.model3" />
<source>Builds the mass model of a tunnel, and computes the apparent change that digging it causes in each levelled section. The axis lies at its Z, or at a depth below the DEM.</source>
<translation>Construye el modelo de masas de un túnel y calcula el cambio aparente que su excavación causa en cada tramo nivelado. El eje está en su Z, o a una profundidad bajo el MDE.</translation>
</message>
<message>
<location filename="../algorithms/models/tunneltolevelling.model3" />
<source>Effect on levelling</source>
<translation>Efecto sobre la nivelación</translation>
</message>
<message>
<location filename="../formats/_numbers.py" />
<source>“{text}” is not a number.</source>
<translation>«{text}» no es un número.</translation>
</message>
<message>
<location filename="../formats/_numbers.py" />
<source>The file is damaged from here on.</source>
<translation>El archivo está dañado a partir de aquí.</translation>
</message>
<message>
<location filename="../formats/_other_models.py" />
<source>{file} changes with time. Its static part is used.</source>
<translation>{file} varía con el tiempo. Se usa su parte estática.</translation>
</message>
<message>
<location filename="../formats/_other_models.py" />
<source>{file} needs {other} beside it.</source>
<translation>{file} necesita {other} a su lado.</translation>
</message>
<message>
<location filename="../formats/_other_models.py" />
<source>{file} is damaged or cut off. Fetch or copy it again.</source>
<translation>{file} está dañado o truncado. Descárguelo o cópielo de nuevo.</translation>
</message>
<message>
<location filename="../formats/altimetry.py" />
<source>{file} cannot be read as a pass in netCDF. Remove it, or fetch it again.</source>
<translation>{file} no puede leerse como una pasada en netCDF. Elimínelo o descárguelo de nuevo.</translation>
</message>
<message>
<location filename="../formats/altimetry.py" />
<source>{file} needs one variable each for lat, lon and ssh, but has: {names}.</source>
<translation>{file} necesita una variable para lat, otra para lon y otra para ssh, pero tiene: {names}.</translation>
</message>
<message>
<location filename="../formats/gama.py" />
<source>A height difference lacks an end or its value.</source>
<translation>A un desnivel le falta un extremo o su valor.</translation>
</message>
<message>
<location filename="../formats/gama.py" />
<source>The elements {tag} are left out.</source>
<translation>Los elementos {tag} se omiten.</translation>
</message>
<message>
<location filename="../formats/gama.py" />
<source>XML entities are not read.</source>
<translation>Las entidades XML no se leen.</translation>
</message>
<message>
<location filename="../formats/gama.py" />
<source>The XML is damaged or cut off.</source>
<translation>El XML está dañado o truncado.</translation>
</message>
<message>
<location filename="../formats/gama.py" />
<source>{file} has no height differences.</source>
<translation>{file} no tiene desniveles.</translation>
</message>
<message>
<location filename="../formats/gama.py" />
<source>In the file for GNU Gama the known heights are fixed, not weighted.</source>
<translation>En el archivo para GNU Gama las alturas conocidas son fijas, no ponderadas.</translation>
</message>
<message>
<location filename="../formats/gdal_calls.py" />
<source>the file is damaged</source>
<translation>el archivo está dañado</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>Radius</source>
<translation>Radio</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>{file}: GM {gm:g} and radius {radius:g} are not in m³/s² and metres.</source>
<translation>{file}: GM {gm:g} y el radio {radius:g} no están en m³/s² y metros.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>{file} holds no gravity model. Give an ICGEM .gfc, a GRACE SHM or a GeographicLib .egm file, or a table n m C S.</source>
<translation>{file} no contiene un modelo de gravedad. Dé un archivo ICGEM .gfc, GRACE SHM o GeographicLib .egm, o una tabla n m C S.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>{file} does not state “{name}”. Give the model's GM and radius in the advanced parameters.</source>
<translation>{file} no declara «{name}». Indique el GM y el radio del modelo en los parámetros avanzados.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>{file} states {stated}, but {given} is used as you asked.</source>
<translation>{file} indica {stated}, pero se usa {given}, como ha pedido.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>“{key}” is not a kind of record.</source>
<translation>«{key}» no es un tipo de registro.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>Degree and order must be whole numbers, with 0 ≤ order ≤ degree.</source>
<translation>El grado y el orden deben ser números enteros, con 0 ≤ orden ≤ grado.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>The record has too few or too many numbers. Is the file cut off?</source>
<translation>Al registro le faltan o le sobran números. ¿Está truncado el archivo?</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>{file} changes with time. Give the model's epoch in the advanced parameters.</source>
<translation>{file} varía con el tiempo. Indique la época del modelo en los parámetros avanzados.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>This coefficient has no gfct record.</source>
<translation>Este coeficiente no tiene registro gfct.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>The epoch {epoch:g} is not covered; the records span {first:g} to {last:g}.</source>
<translation>La época {epoch:g} no está cubierta; los registros abarcan de {first:g} a {last:g}.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>A coefficient is given twice.</source>
<translation>Un coeficiente aparece dos veces.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>{file} is cut off: {evidence}. Fetch or copy it again.</source>
<translation>{file} está truncado: {evidence}. Descárguelo o cópielo de nuevo.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>its last line is not whole</source>
<translation>su última línea está incompleta</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>it promises degree {promised} but ends at {top}</source>
<translation>anuncia el grado {promised} pero termina en el {top}</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>it ends at degree {n}, order {m}</source>
<translation>termina en el grado {n}, orden {m}</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>{file} leaves out {count:,} coefficients. They are taken as zero.</source>
<translation>{file} omite {count:,} coeficientes. Se toman como cero.</translation>
</message>
<message>
<location filename="../formats/grids/_lattice.py" />
<source>This is not a position on the Earth. Check the column order and the CRS.</source>
<translation>Esto no es una posición en la Tierra. Compruebe el orden de las columnas y el SRC.</translation>
</message>
<message>
<location filename="../formats/grids/_lattice.py" />
<source>This node comes again further down, with another value.</source>
<translation>Este nodo se repite más abajo, con otro valor.</translation>
</message>
<message>
<location filename="../formats/grids/_lattice.py" />
<source>{file} leaves out {count:,} of its {total:,} nodes. They have no data.</source>
<translation>{file} omite {count:,} de sus {total:,} nodos. Quedan sin datos.</translation>
</message>
<message>
<location filename="../formats/grids/_lattice.py" />
<source>The points of {file} do not form a regular grid. Load them as a layer of delimited text, and grid them by collocation or interpolation.</source>
<translation>Los puntos de {file} no forman una malla regular. Cárguelos como capa de texto delimitado, y cree la malla por colocación o interpolación.</translation>
</message>
<message>
<location filename="../formats/grids/_table.py" />
<source>{file} holds no values.</source>
<translation>{file} no contiene valores.</translation>
</message>
<message>
<location filename="../formats/grids/_table.py" />
<source>There are {found} numbers where {expected} are expected.</source>
<translation>Hay {found} números donde se esperan {expected}.</translation>
</message>
<message>
<location filename="../formats/grids/_table.py" />
<source>{file}: “{key}” in the header is missing or wrong.</source>
<translation>{file}: «{key}» falta en la cabecera o es incorrecto.</translation>
</message>
<message>
<location filename="../formats/grids/_table.py" />
<source>The last number of {file} is short. Is the file cut off?</source>
<translation>El último número de {file} es corto. ¿Está truncado el archivo?</translation>
</message>
<message>
<location filename="../formats/grids/_xyz.py" />
<source>The column “{title}” is read.</source>
<translation>Se lee la columna «{title}».</translation>
</message>
<message>
<location filename="../formats/grids/_xyz.py" />
<source>{file} does not say which coordinate comes first. It is read as {south:g} to {north:g} north, and {west:g} to {east:g} east. If that is wrong, set the parameter Column order.</source>
<translation>{file} no indica qué coordenada va primero. Se lee como de {south:g} a {north:g} norte, y de {west:g} a {east:g} este. Si no es correcto, defina el parámetro Orden de las columnas.</translation>
</message>
<message>
<location filename="../formats/grids/_xyz.py" />
<source>Line {line} of {file} looks like a damaged node, and is left out.</source>
<translation>La línea {line} de {file} parece un nodo dañado, y se descarta.</translation>
</message>
<message>
<location filename="../formats/grids/binary.py" />
<source>{file} holds several variables. Choose one with the parameter Band: {names}.</source>
<translation>{file} contiene varias variables. Elija una con el parámetro Banda: {names}.</translation>
</message>
<message>
<location filename="../formats/grids/binary.py" />
<source>{file} is rotated, or not georeferenced. Warp or georeference it first.</source>
<translation>{file} está girado o sin georreferenciar. Reproyéctelo o georreferéncielo primero.</translation>
</message>
<message>
<location filename="../formats/grids/counts.py" />
<source>{file} has {found:,} values, but its header promises {promised:,.0f}. Is it cut off, or is the header wrong?</source>
<translation>{file} tiene {found:,} valores, pero su cabecera anuncia {promised:,.0f}. ¿Está truncado, o es incorrecta la cabecera?</translation>
</message>
<message>
<location filename="../formats/grids/counts.py" />
<source>{file} has no band {band}: it has {count}.</source>
<translation>{file} no tiene la banda {band}: tiene {count}.</translation>
</message>
<message>
<location filename="../formats/grids/counts.py" />
<source>{file} holds {count} grids or columns of values, and the first is read. The parameter Band chooses another.</source>
<translation>{file} contiene {count} mallas o columnas de valores, y se lee la primera. El parámetro Banda permite elegir otra.</translation>
</message>
<message>
<location filename="../formats/grids/counts.py" />
<source>GDAL cannot read or write {path}: {reason}</source>
<translation>GDAL no puede leer o escribir {path}: {reason}</translation>
</message>
<message>
<location filename="../formats/grids/counts.py" />
<source>{file} is not a grid in any format that Plumbline or GDAL reads: {formats}.</source>
<translation>{file} no es una malla en ningún formato que lean Plumbline o GDAL: {formats}.</translation>
</message>
<message>
<location filename="../formats/grids/read.py" />
<source>CRS: {name}.</source>
<translation>SRC: {name}.</translation>
</message>
<message>
<location filename="../formats/grids/read.py" />
<source>The coordinates of {file} are not degrees. Give their projection in the parameter CRS of the file.</source>
<translation>Las coordenadas de {file} no son grados. Indique su proyección en el parámetro SRC del archivo.</translation>
</message>
<message>
<location filename="../formats/grids/read.py" />
<source>{file} states no CRS. It is taken as WGS 84.</source>
<translation>{file} no declara ningún SRC. Se toma como WGS 84.</translation>
</message>
<message>
<location filename="../formats/grids/read.py" />
<source>{count:,} nodes hold {value:g}, which is taken as nodata.</source>
<translation>{count:,} nodos contienen {value:g}, que se toma como valor sin datos.</translation>
</message>
<message>
<location filename="../formats/grids/read.py" />
<source>The file states {stated}, but {given} is used as you asked.</source>
<translation>El archivo indica {stated}, pero se usa {given}, como ha pedido.</translation>
</message>
<message>
<location filename="../formats/grids/write.py" />
<source>A Surfer grid needs a file name that ends in .grd.</source>
<translation>Una malla de Surfer necesita un nombre de archivo que termine en .grd.</translation>
</message>
<message>
<location filename="../formats/grids/write.py" />
<source>Give a file name that ends in one of these: {endings}.</source>
<translation>Dé un nombre de archivo que termine en una de estas: {endings}.</translation>
</message>
<message>
<location filename="../formats/grids/write.py" />
<source>BYN holds whole millimetres.</source>
<translation>BYN guarda milímetros enteros.</translation>
</message>
<message>
<location filename="../formats/grids/write.py" />
<source>{file} cannot mark gaps, so {count:,} empty nodes are filled from their neighbours. A rover will give heights there, and they are not to be trusted.</source>
<translation>{file} no puede marcar huecos, así que {count:,} nodos vacíos se rellenan con sus vecinos. Un receptor dará alturas allí, y no son de fiar.</translation>
</message>
<message>
<location filename="../formats/grids/write.py" />
<source>BYN needs whole arc-seconds, and the grid is too small for that.</source>
<translation>BYN necesita segundos de arco enteros, y la malla es demasiado pequeña para ello.</translation>
</message>
<message>
<location filename="../formats/grids/write.py" />
<source>BYN needs whole arc-seconds, so the grid is resampled to {rows:g}″ by {columns:g}″.</source>
<translation>BYN necesita segundos de arco enteros, así que la malla se remuestrea a {rows:g}″ por {columns:g}″.</translation>
</message>
<message>
<location filename="../formats/levelbook/__init__.py" />
<source>{file} is not a level book in GSI, M5 or REC 500 format. Export it from the instrument in one of these, or give a table with the columns point, backsight, intermediate and foresight.</source>
<translation>{file} no es una libreta de nivelación en formato GSI, M5 o REC 500. Expórtela del instrumento en uno de ellos, o dé una tabla con las columnas punto, atrás, intermedia y adelante.</translation>
</message>
<message>
<location filename="../formats/levelbook/__init__.py" />
<source>{name} needs the columns point, backsight and foresight.</source>
<translation>{name} necesita las columnas punto, atrás y adelante.</translation>
</message>
<message>
<location filename="../formats/levelbook/__init__.py" />
<source>{file} has no set-up with both a backsight and a foresight.</source>
<translation>{file} no tiene ningún estacionamiento con visual de espalda y de frente.</translation>
</message>
<message>
<location filename="../formats/levelbook/_assembly.py" />
<source>An unfinished set-up is left out.</source>
<translation>Se omite un estacionamiento incompleto.</translation>
</message>
<message>
<location filename="../formats/levelbook/_assembly.py" />
<source>This reading replaces that of line {row}.</source>
<translation>Esta lectura sustituye a la de la línea {row}.</translation>
</message>
<message>
<location filename="../formats/levelbook/_assembly.py" />
<source>The backsight is on {back}, not on {fore}, so the line is cut here.</source>
<translation>La visual de espalda es a {back}, no a {fore}, por lo que la línea se corta aquí.</translation>
</message>
<message>
<location filename="../formats/levelbook/_assembly.py" />
<source>The set-up's two height differences are {gap:.2f} mm apart. Their mean is used.</source>
<translation>Los dos desniveles del estacionamiento difieren en {gap:.2f} mm. Se usa su media.</translation>
</message>
<message>
<location filename="../formats/levelbook/_assembly.py" />
<source>A reading is longer than any staff. Check the unit.</source>
<translation>Una lectura supera la longitud de cualquier mira. Compruebe la unidad.</translation>
</message>
<message>
<location filename="../formats/levelbook/_assembly.py" />
<source>An intermediate sight with no backsight is left out.</source>
<translation>Se omite una visual intermedia sin visual de espalda.</translation>
</message>
<message>
<location filename="../formats/levelbook/_assembly.py" />
<source>The instrument gives a height for {point}, but no set-up ends there.</source>
<translation>El instrumento da una altura para {point}, pero ningún estacionamiento termina allí.</translation>
</message>
<message>
<location filename="../formats/levelbook/_assembly.py" />
<source>The instrument's height difference is {stated:.5f} m, but its readings give {summed:.5f} m ({gap:+.2f} mm). The readings are used.</source>
<translation>El desnivel del instrumento es {stated:.5f} m, pero sus lecturas dan {summed:.5f} m ({gap:+.2f} mm). Se usan las lecturas.</translation>
</message>
<message>
<location filename="../formats/levelbook/_assembly.py" />
<source>The instrument's length is {stated:.2f} m, but its sights give {summed:.2f} m.</source>
<translation>La longitud según el instrumento es {stated:.2f} m, pero sus visuales dan {summed:.2f} m.</translation>
</message>
<message>
<location filename="../formats/levelbook/_dini.py" />
<source>This is not an M5 record, and is skipped.</source>
<translation>Esto no es un registro M5, y se omite.</translation>
</message>
<message>
<location filename="../formats/levelbook/_dini.py" />
<source>This is not a REC 500 record, and is skipped.</source>
<translation>Esto no es un registro REC 500, y se omite.</translation>
</message>
<message>
<location filename="../formats/levelbook/_dini.py" />
<source>“{text}” is damaged or cut off. Export the file again.</source>
<translation>«{text}» está dañado o truncado. Exporte de nuevo el archivo.</translation>
</message>
<message>
<location filename="../formats/levelbook/_dini.py" />
<source>Line {name} is not closed. The file may be cut off.</source>
<translation>La línea {name} no está cerrada. Puede que el archivo esté truncado.</translation>
</message>
<message>
<location filename="../formats/levelbook/_gsi.py" />
<source>This is not a GSI block, and is skipped.</source>
<translation>Esto no es un bloque GSI, y se omite.</translation>
</message>
<message>
<location filename="../formats/levelbook/_written.py" />
<source>Table</source>
<translation>Tabla</translation>
</message>
<message>
<location filename="../formats/levelbook/_written.py" />
<source>There are more cells than the header has titles.</source>
<translation>Hay más celdas que títulos en el encabezado.</translation>
</message>
<message>
<location filename="../formats/text.py" />
<source>There is no encoding {name}.</source>
<translation>No existe la codificación {name}.</translation>
</message>
<message>
<location filename="../formats/text.py" />
<source>{file} is not Unicode. It is read as {encoding}.</source>
<translation>{file} no es Unicode. Se lee como {encoding}.</translation>
</message>
<message>
<location filename="../formats/text.py" />
<source>{file} is not a text file.</source>
<translation>{file} no es un archivo de texto.</translation>
</message>
<message>
<location filename="../formats/text.py" />
<source>{file} cannot be unpacked: {reason}. Fetch or copy it again.</source>
<translation>No se puede descomprimir {file}: {reason}. Descárguelo o cópielo de nuevo.</translation>
</message>
<message>
<location filename="../formats/text.py" />
<source>{file} holds {count} files ({names}). Unpack it and choose one.</source>
<translation>{file} contiene {count} archivos ({names}). Descomprímalo y elija uno.</translation>
</message>
<message>
<location filename="../formats/text.py" />
<source>Use a smaller file.</source>
<translation>Use un archivo más pequeño.</translation>
</message>
<message>
<location filename="../geodesy/choices.py" />
<source>{value} is not one of the choices: {choices}.</source>
<translation>{value} no es una de las opciones: {choices}.</translation>
</message>
<message>
<location filename="../geodesy/cluster.py" />
<source>A Dask scheduler is set in the Processing options, but this Python lacks the package distributed. Install it, or empty the address.</source>
<translation>Hay un planificador de Dask definido en las opciones de Procesos, pero a este Python le falta el paquete distributed. Instálelo, o deje vacía la dirección.</translation>
</message>
<message>
<location filename="../geodesy/cluster.py" />
<source>Computing on {count} Dask workers.</source>
<translation>Calculando en {count} procesos de trabajo de Dask.</translation>
</message>
<message>
<location filename="../geodesy/cluster.py" />
<source>The Dask scheduler at {address} cannot be reached, or has lost the job: {reason}. Check the address in the Processing options, or empty it to use this computer.</source>
<translation>El planificador de Dask en {address} no es accesible, o ha perdido la tarea: {reason}. Compruebe la dirección en las opciones de Procesos, o déjela vacía para usar este equipo.</translation>
</message>
<message>
<location filename="../geodesy/cluster.py" />
<source>The Dask scheduler at {address} has no workers. Start some.</source>
<translation>El planificador de Dask en {address} no tiene procesos de trabajo. Inicie algunos.</translation>
</message>
<message>
<location filename="../geodesy/cluster.py" />
<source>Plumbline cannot be imported ({reason})</source>
<translation>No se puede importar Plumbline ({reason})</translation>
</message>
<message>
<location filename="../geodesy/cluster.py" />
<source>Version mismatch in the Dask cluster. This computer has {ours}, but {address} reports: {theirs}. Install the same versions on the scheduler and every worker.</source>
<translation>Las versiones del clúster Dask no coinciden. Este equipo tiene {ours}, pero {address} informa: {theirs}. Instale las mismas versiones en el planificador y en cada proceso de trabajo.</translation>
</message>
<message>
<location filename="../geodesy/collocation/_observations.py" />
<source>No covariance fits these observations. Check their positions.</source>
<translation>Ninguna covarianza se ajusta a estas observaciones. Compruebe sus posiciones.</translation>
</message>
<message>
<location filename="../geodesy/collocation/_steps.py" />
<source>Around {latitude:.2f}°, {longitude:.2f}° the observations have an offset of {size:+.1f} mGal against the global model.</source>
<translation>En torno a {latitude:.2f}°, {longitude:.2f}° las observaciones tienen un sesgo de {size:+.1f} mGal respecto al modelo global.</translation>
</message>
<message>
<location filename="../geodesy/collocation/_steps.py" />
<source>Near {latitude:.2f}°, {longitude:.2f}° the data have a step of {size:.1f} mGal.</source>
<translation>Cerca de {latitude:.2f}°, {longitude:.2f}° los datos tienen un salto de {size:.1f} mGal.</translation>
</message>
<message>
<location filename="../geodesy/collocation/_steps.py" />
<source>That fits the Potsdam datum, which Gravity anomalies can convert.</source>
<translation>Eso encaja con el datum de Potsdam, que Anomalías de gravedad puede convertir.</translation>
</message>
<message>
<location filename="../geodesy/collocation/_steps.py" />
<source>If surveys meet there, choose the survey field, and their offsets are removed.</source>
<translation>Si allí se juntan campañas, elija el campo de campaña y se eliminarán sus sesgos.</translation>
</message>
<message>
<location filename="../geodesy/collocation/dem_errors.py" />
<source>The stations and the DEM disagree: {share:.0%} of them differ from it by more than its cells explain, and all by {rms:.0f} m RMS.</source>
<translation>Las estaciones y el MDE discrepan: el {share:.0%} de ellas difieren de él más de lo que explican sus celdas, y el conjunto en {rms:.0f} m RMS.</translation>
</message>
<message>
<location filename="../geodesy/collocation/dem_errors.py" />
<source>The stations' heights look like feet.</source>
<translation>Las alturas de las estaciones parecen estar en pies.</translation>
</message>
<message>
<location filename="../geodesy/collocation/dem_errors.py" />
<source>The DEM looks like feet.</source>
<translation>El MDE parece estar en pies.</translation>
</message>
<message>
<location filename="../geodesy/collocation/dem_errors.py" />
<source>The DEM fits them if it is moved {north:.0f} m north and {east:.0f} m east.</source>
<translation>El MDE encaja con ellas si se desplaza {north:.0f} m al norte y {east:.0f} m al este.</translation>
</message>
<message>
<location filename="../geodesy/collocation/dem_errors.py" />
<source>The stations' heights look ellipsoidal: see “Heights are”.</source>
<translation>Las alturas de las estaciones parecen elipsoidales: vea el tipo de altura.</translation>
</message>
<message>
<location filename="../geodesy/collocation/dem_errors.py" />
<source>The DEM's heights look ellipsoidal.</source>
<translation>Las alturas del MDE parecen elipsoidales.</translation>
</message>
<message>
<location filename="../geodesy/collocation/dem_errors.py" />
<source>They are {offset:+.0f} m from it throughout. Has one of them ellipsoidal heights?</source>
<translation>Están a {offset:+.0f} m de él en todas partes. ¿Tiene alguno de los dos alturas elipsoidales?</translation>
</message>
<message>
<location filename="../geodesy/collocation/gridding.py" />
<source>Estimating the offsets of the surveys.</source>
<translation>Estimando los sesgos de las campañas.</translation>
</message>
<message>
<location filename="../geodesy/collocation/gridding.py" />
<source>Fitting the covariance.</source>
<translation>Ajustando la covarianza.</translation>
</message>
<message>
<location filename="../geodesy/collocation/gridding.py" />
<source>Testing each observation against the others.</source>
<translation>Contrastando cada observación con las demás.</translation>
</message>
<message>
<location filename="../geodesy/collocation/gridding.py" />
<source>Predicting.</source>
<translation>Calculando la predicción.</translation>
</message>
<message>
<location filename="../geodesy/collocation/gridding.py" />
<source>Only {count} separate observations are near the extent, and at least {needed} are needed. Check the extent, the cell size and the CRS.</source>
<translation>Solo hay {count} observaciones distintas cerca de la extensión, y se necesitan al menos {needed}. Compruebe la extensión, el tamaño de celda y el SRC.</translation>
</message>
<message>
<location filename="../geodesy/collocation/gridding.py" />
<source>With so few observations the estimated errors are themselves uncertain.</source>
<translation>Con tan pocas observaciones, los propios errores estimados son inciertos.</translation>
</message>
<message>
<location filename="../geodesy/collocation/sources.py" />
<source>The filter is not allowed for: the flight's points are not in the order flown.</source>
<translation>El filtro no se tiene en cuenta: los puntos no están en el orden del vuelo.</translation>
</message>
<message>
<location filename="../geodesy/compiler.py" />
<source>numba is not available. Results are the same without it, but slower.</source>
<translation>numba no está disponible. Sin él los resultados son los mismos, pero tardan más.</translation>
</message>
<message>
<location filename="../geodesy/compiler.py" />
<source>numba is off because an earlier process died while compiling. Results are the same, but slower. Delete {path} and restart to try numba again.</source>
<translation>numba está desactivado porque un proceso anterior falló al compilar. Los resultados son los mismos, pero tardan más. Elimine {path} y reinicie para volver a probar numba.</translation>
</message>
<message>
<location filename="../geodesy/convolution/continuation.py" />
<source>{count:,} cells lack gravity or a height. They are filled for the computation, and stay empty in the result.</source>
<translation>A {count:,} celdas les falta gravedad o altura. Se rellenan para el cálculo, y quedan vacías en el resultado.</translation>
</message>
<message>
<location filename="../geodesy/convolution/continuation.py" />
<source>{count:,} cells lie below the level, and are taken to be on it.</source>
<translation>{count:,} celdas están por debajo del nivel, y se consideran situadas en él.</translation>
</message>
<message>
<location filename="../geodesy/convolution/integrals.py" />
<source>The extent holds no cell of the gravity raster. Check the extent and its CRS.</source>
<translation>La extensión no contiene ninguna celda del ráster de gravedad. Compruebe la extensión y su SRC.</translation>
</message>
<message>
<location filename="../geodesy/convolution/integrals.py" />
<source>The extent reaches beyond the gravity raster, and is cut to it.</source>
<translation>La extensión sobrepasa el ráster de gravedad, y se recorta a él.</translation>
</message>
<message>
<location filename="../geodesy/convolution/integrals.py" />
<source>The {cap:.3g}° cap runs off the gravity data for {share:.0f} % of the result.</source>
<translation>El casquete de {cap:.3g}° se sale de los datos de gravedad en el {share:.0f} % del resultado.</translation>
</message>
<message>
<location filename="../geodesy/convolution/integrals.py" />
<source>It is least accurate near the data's edges.</source>
<translation>La exactitud es menor cerca de los bordes de los datos.</translation>
</message>
<message>
<location filename="../geodesy/convolution/integrals.py" />
<source>It is less accurate outside latitudes {south:.2f}° to {north:.2f}° and longitudes {west:.2f}° to {east:.2f}°.</source>
<translation>La exactitud es menor fuera de las latitudes de {south:.2f}° a {north:.2f}° y las longitudes de {west:.2f}° a {east:.2f}°.</translation>
</message>
<message>
<location filename="../geodesy/convolution/kernels.py" />
<source>The taper starts at degree {start}, above its end at degree {end}.</source>
<translation>La transición empieza en el grado {start}, por encima de su final en el grado {end}.</translation>
</message>
<message>
<location filename="../geodesy/convolution/kernels.py" />
<source>The Vaníček-Kleusberg modification is unstable for degree {degree} on this cap. Keep degree times cap radius under 600°.</source>
<translation>La modificación de Vaníček-Kleusberg es inestable para el grado {degree} en este casquete. Mantenga el producto del grado por el radio del casquete por debajo de 600°.</translation>
</message>
<message>
<location filename="../geodesy/deflections/astronomical.py" />
<source>No square grid fits between these stations. Use the triangles, or a smaller spacing.</source>
<translation>No cabe ninguna malla cuadrada entre estas estaciones. Use los triángulos, o un paso menor.</translation>
</message>
<message>
<location filename="../geodesy/deflections/gradients.py" />
<source>The stations lie on one line. Gradients give deflections only over an area.</source>
<translation>Las estaciones están alineadas. Los gradientes solo dan desviaciones sobre un área.</translation>
</message>
<message>
<location filename="../geodesy/deflections/gradients.py" />
<source>The fixed stations do not determine the deflections. Give both ξ and η at two stations or more, far apart. Known values at present: {count}.</source>
<translation>Las estaciones fijas no determinan las desviaciones. Indique ξ y η en dos o más estaciones muy separadas. Valores conocidos actualmente: {count}.</translation>
</message>
<message>
<location filename="../geodesy/deflections/net.py" />
<source>The stations are spread over a continent or more. Check the CRS.</source>
<translation>Las estaciones se extienden por un continente o más. Compruebe el SRC.</translation>
</message>
<message>
<location filename="../geodesy/gate/mix_ups.py" />
<source>{source} holds values near {value:g}, but full gravity in mGal is needed, such as 980612.5. Anomalies and relative readings will not do.</source>
<translation>{source} contiene valores cercanos a {value:g}, pero se necesita la gravedad total en mGal, como 980612.5. No sirven las anomalías ni las lecturas relativas.</translation>
</message>
<message>
<location filename="../geodesy/gate/mix_ups.py" />
<source>{source} is not in mGal. It is read as {unit}.</source>
<translation>{source} no está en mGal. Se lee en {unit}.</translation>
</message>
<message>
<location filename="../geodesy/gate/mix_ups.py" />
<source>Densities below 10 are read as g/cm³.</source>
<translation>Las densidades inferiores a 10 se leen como g/cm³.</translation>
</message>
<message>
<location filename="../geodesy/gate/mix_ups.py" />
<source>Densities outside {low:g} to {high:g} kg/m³ are ignored. Give full densities, not contrasts.</source>
<translation>Se ignoran las densidades fuera del intervalo de {low:g} a {high:g} kg/m³. Indique densidades totales, no contrastes.</translation>
</message>
<message>
<location filename="../geodesy/gate/quantities.py" />
<source>Check that it is the right one, and its unit.</source>
<translation>Compruebe que es el correcto, y su unidad.</translation>
</message>
<message>
<location filename="../geodesy/gate/quantities.py" />
<source>{name} declares its unit as “{unit}”, but one of {expected} is needed here. Check that it is the right one.</source>
<translation>{name} declara su unidad como «{unit}», pero aquí se necesita una de estas: {expected}. Compruebe que es el correcto.</translation>
</message>
<message>
<location filename="../geodesy/gate/quantities.py" />
<source>Is it in feet or centimetres? Metres are needed.</source>
<translation>¿Está en pies o en centímetros? Se necesitan metros.</translation>
</message>
<message>
<location filename="../geodesy/gate/quantities.py" />
<source>Is it in millimetres or centimetres, or no geoid? Import grid can set a unit.</source>
<translation>¿Está en milímetros o centímetros, o no es un geoide? Importar malla permite fijar la unidad.</translation>
</message>
<message>
<location filename="../geodesy/gate/screening.py" />
<source>The value {value:g} in {name} is taken as a gap</source>
<translation>El valor {value:g} en {name} se toma como un hueco</translation>
</message>
<message>
<location filename="../geodesy/gate/screening.py" />
<source>An impossible value in {name} is ignored</source>
<translation>Se ignora un valor imposible en {name}</translation>
</message>
<message>
<location filename="../geodesy/gate/screening.py" />
<source>{name} holds the value {value:g}, which is taken as no data. If that is right, set it as the layer's no-data value.</source>
<translation>{name} contiene el valor {value:g}, que se toma como sin datos. Si es correcto, defínalo como el valor sin datos de la capa.</translation>
</message>
<message>
<location filename="../geodesy/gate/screening.py" />
<source>{name} holds impossible values, which are taken as no data.</source>
<translation>{name} contiene valores imposibles, que se toman como sin datos.</translation>
</message>
<message>
<location filename="../geodesy/gate/screening.py" />
<source>{name} reaches {value:g} {unit}, but only {low:g} to {high:g} is possible.</source>
<translation>{name} llega a {value:g} {unit}, pero solo es posible de {low:g} a {high:g}.</translation>
</message>
<message>
<location filename="../geodesy/gate/stations.py" />
<source>Gravity fits neither the height nor the neighbours; check both for a typing error</source>
<translation>La gravedad no concuerda ni con la altura ni con los vecinos; busque una errata en ambas</translation>
</message>
<message>
<location filename="../geodesy/gate/stations.py" />
<source>{where}: {latitude:g} and {longitude:g} are not a latitude and a longitude in degrees. Are they swapped, or in metres?</source>
<translation>{where}: {latitude:g} y {longitude:g} no son una latitud y una longitud en grados. ¿Están intercambiadas, o en metros?</translation>
</message>
<message>
<location filename="../geodesy/gate/stations.py" />
<source>X and Y look like degrees, but are taken as metres</source>
<translation>X e Y parecen grados, pero se toman como metros</translation>
</message>
<message>
<location filename="../geodesy/gate/stations.py" />
<source>X, Y and Z look like kilometres, but are taken as metres</source>
<translation>X, Y y Z parecen kilómetros, pero se toman como metros</translation>
</message>
<message>
<location filename="../geodesy/gate/stations.py" />
<source>The point lies deep inside the Earth; check that it is geocentric, not on a map</source>
<translation>El punto está a gran profundidad en la Tierra; compruebe que es geocéntrico y no proyectado</translation>
</message>
<message>
<location filename="../geodesy/gate/stations.py" />
<source>X, Y and Z look like an easting, a northing and a height, not geocentric</source>
<translation>X, Y y Z parecen un este, un norte y una altura, no coordenadas geocéntricas</translation>
</message>
<message>
<location filename="../geodesy/gate/stations.py" />
<source>X, Y and Z look like feet, centimetres or millimetres, but are taken as metres</source>
<translation>X, Y y Z parecen estar en pies, centímetros o milímetros, pero se toman como metros</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>The anomalies rise with the DEM by {slope:.3f} mGal/m, where rock gives 0.11. Unless the ground is ice, the DEM is in feet: Import grid can set its unit.</source>
<translation>Las anomalías crecen con el MDE {slope:.3f} mGal/m, cuando la roca da 0,11. Salvo que el suelo sea hielo, el MDE está en pies: Importar malla permite fijar su unidad.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>The anomalies fall where the ground rises. Their sign looks reversed.</source>
<translation>Las anomalías bajan donde el terreno sube. Su signo parece invertido.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>The anomalies do not follow the hills.</source>
<translation>Las anomalías no siguen el relieve.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>It looks like Bouguer anomalies; free-air anomalies are needed.</source>
<translation>Parecen anomalías de Bouguer; se necesitan anomalías de aire libre.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>Single gravity cells stand over 200 mGal from their neighbours, with no hill to explain it. Check these latitudes and longitudes: {places}.</source>
<translation>Celdas de gravedad aisladas distan más de 200 mGal de sus vecinas, sin relieve que lo explique. Revise estas latitudes y longitudes: {places}.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>{name} is no geoid. Its file says that it shifts one datum to another: {kind}. Choose a grid of heights above the ellipsoid.</source>
<translation>{name} no es un geoide. Su archivo dice que transforma un datum en otro: {kind}. Elija una malla de alturas sobre el elipsoide.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>The model {name} has a GM of {gm:g} m³/s², so it is not of the Earth.</source>
<translation>El modelo {name} tiene un GM de {gm:g} m³/s², por lo que no es de la Tierra.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>It holds changes of the field, or a part of it; a whole model is needed.</source>
<translation>Contiene cambios del campo, o una parte de él; se necesita un modelo completo.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>It is not normalised: add the line “norm unnormalized” to its header.</source>
<translation>No está normalizado: añada la línea «norm unnormalized» a su encabezado.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>In the model {name}, C20 is {value:.3g}, where the Earth has −4.84e-4.</source>
<translation>En el modelo {name}, C20 es {value:.3g}, mientras que la Tierra tiene −4,84e-4.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>In the model {name}, C20 has only five digits or fewer, as if a spreadsheet had rounded it. That can cost metres of geoid. Use the original file.</source>
<translation>En el modelo {name}, C20 solo tiene cinco cifras o menos, como si una hoja de cálculo lo hubiera redondeado. Eso puede costar metros de geoide. Use el archivo original.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>The offset is even: check the gravity datum and the formula of normal gravity.</source>
<translation>El sesgo es uniforme: revise el datum gravimétrico y la fórmula de la gravedad normal.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>Check its unit, its CRS and the order of latitude and longitude.</source>
<translation>Compruebe su unidad, su SRC y el orden de latitud y longitud.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>The gravity raster differs from the model by {size:.0f} mGal over long distances.</source>
<translation>El ráster de gravedad difiere del modelo en {size:.0f} mGal a grandes distancias.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>Or:</source>
<translation>O bien:</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>It looks like anomalies where disturbances are set, or the reverse: see “The gravity raster holds”.</source>
<translation>Parecen anomalías indicadas como perturbaciones, o al revés: vea «El ráster de gravedad contiene».</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>It looks like the Potsdam datum, which Gravity anomalies can convert.</source>
<translation>Parece el datum de Potsdam, que Anomalías de gravedad puede convertir.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>It looks like the normal gravity of 1930, which Gravity anomalies can convert.</source>
<translation>Parece la gravedad normal de 1930, que Anomalías de gravedad puede convertir.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>It looks like the Potsdam datum with the normal gravity of 1930, which Gravity anomalies can convert.</source>
<translation>Parece el datum de Potsdam con la gravedad normal de 1930, que Anomalías de gravedad puede convertir.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>It looks like µm/s²; mGal are needed.</source>
<translation>Parece estar en µm/s²; se necesitan mGal.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>Its sign looks reversed.</source>
<translation>Su signo parece invertido.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_in_tiles.py" />
<source>The result was computed in {count} tiles.</source>
<translation>El resultado se calculó en {count} teselas.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_kth.py" />
<source>The model states no errors, so those of a typical satellite model are assumed.</source>
<translation>El modelo no declara errores, por lo que se suponen los de un modelo satelital típico.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_molodensky.py" />
<source>Integrating.</source>
<translation>Integrando.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_molodensky.py" />
<source>Integral of the residuals</source>
<translation>Integral de los residuos</translation>
</message>
<message>
<location filename="../geodesy/geoid/_molodensky.py" />
<source>Analytic continuation</source>
<translation>Continuación analítica</translation>
</message>
<message>
<location filename="../geodesy/geoid/_molodensky.py" />
<source>Atmosphere</source>
<translation>Atmósfera</translation>
</message>
<message>
<location filename="../geodesy/geoid/_molodensky.py" />
<source>Residual</source>
<translation>Residuo</translation>
</message>
<message>
<location filename="../geodesy/geoid/_molodensky.py" />
<source>Downward continuation</source>
<translation>Continuación descendente</translation>
</message>
<message>
<location filename="../geodesy/geoid/_molodensky.py" />
<source>Combined topographic effect</source>
<translation>Efecto topográfico combinado</translation>
</message>
<message>
<location filename="../geodesy/geoid/_molodensky.py" />
<source>The terrain is too steep for cells this small: the continuation stops improving after order {order}. Larger gravity cells would be safer.</source>
<translation>El terreno es demasiado escarpado para celdas tan pequeñas: la continuación deja de mejorar tras el orden {order}. Sería más seguro usar celdas de gravedad mayores.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_region.py" />
<source>The DEM does not reach {count:,} gravity cells, which are left out; {empty:,} cells of the result stay empty. Give a DEM that covers the gravity raster.</source>
<translation>El MDE no cubre {count:,} celdas de gravedad, que se omiten; {empty:,} celdas del resultado quedan vacías. Indique un MDE que cubra el ráster de gravedad.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_region.py" />
<source>{count:,} gravity cells ({share:.1f} %) are empty, {inside:,} of them inside the result. They are filled from the model, the terrain and their neighbours, so the result is less accurate in and around them.</source>
<translation>{count:,} celdas de gravedad ({share:.1f} %) están vacías, {inside:,} de ellas dentro del resultado. Se rellenan con el modelo, el terreno y sus vecinas, por lo que el resultado es menos exacto en ellas y en su entorno.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_residual_terrain.py" />
<source>The gravity cells resolve all of the DEM, so there is no residual terrain.</source>
<translation>Las celdas de gravedad resuelven todo el MDE, por lo que no hay terreno residual.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_residual_terrain.py" />
<source>Reducing for the terrain.</source>
<translation>Aplicando la reducción por el terreno.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_restore_step.py" />
<source>Separating geoid and quasigeoid.</source>
<translation>Separando geoide y cuasigeoide.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_restore_step.py" />
<source>Rest of the rigorous separation</source>
<translation>Resto de la separación rigurosa</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>Condensing the topography.</source>
<translation>Condensando la topografía.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>Continuing downward.</source>
<translation>Calculando la continuación descendente.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>Direct topographic effect</source>
<translation>Efecto topográfico directo</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>Secondary indirect topographic effect</source>
<translation>Efecto topográfico indirecto secundario</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>Condensation of the model</source>
<translation>Condensación del modelo</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>Reference field in Helmert's space</source>
<translation>Campo de referencia en el espacio de Helmert</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>Upward continuation</source>
<translation>Continuación ascendente</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>Primary indirect topographic effect</source>
<translation>Efecto topográfico indirecto primario</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>Poisson's integral: {count} iterations leave {size:.2f} mGal on the surface.</source>
<translation>Integral de Poisson: {count} iteraciones dejan {size:.2f} mGal en la superficie.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>The downward continuation stalls, and leaves {size:.1f} mGal unexplained. The cells are too small for mountains this high, or the gravity is too noisy. Use larger cells, or remove-compute-restore.</source>
<translation>La continuación descendente se estanca y deja {size:.1f} mGal sin explicar. Las celdas son demasiado pequeñas para montañas tan altas, o la gravedad es demasiado ruidosa. Use celdas mayores, o quitar-calcular-restituir.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_weighting.py" />
<source>Errors found in the gravity: {white:.2f} mGal at random and {correlated:.2f} mGal correlated. It outweighs the model from degree {degree}, in a cap of {cap:.3g}°.</source>
<translation>Errores hallados en la gravedad: {white:.2f} mGal aleatorios y {correlated:.2f} mGal correlacionados. Pesa más que el modelo desde el grado {degree}, en un casquete de {cap:.3g}°.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_weighting.py" />
<source>The model states no errors, so they are estimated.</source>
<translation>El modelo no declara errores, así que se estiman.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_weighting.py" />
<source>The model's last degrees are damped, and get little weight.</source>
<translation>Los últimos grados del modelo están amortiguados y reciben poco peso.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_weighting.py" />
<source>The model seems to hold this gravity already. Their common error does not show in their differences, so a usual one is assumed.</source>
<translation>El modelo parece contener ya esta gravedad. Su error común no aparece en sus diferencias, así que se supone uno habitual.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_weighting.py" />
<source>The area is too small to show the gravity's errors, so usual ones are assumed.</source>
<translation>La zona es demasiado pequeña para mostrar los errores de la gravedad, así que se suponen los habituales.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_weighting.py" />
<source>The cap runs off the gravity data. That costs up to {error:.0f} cm, in the {share:.0f} % of the result nearest to their edges: see the error raster. Give wider gravity, or a smaller extent.</source>
<translation>El casquete se sale de los datos de gravedad. Eso cuesta hasta {error:.0f} cm, en el {share:.0f} % del resultado más cercano a sus bordes: vea el ráster de error. Dé una gravedad más extensa, o una extensión menor.</translation>
</message>
<message>
<location filename="../geodesy/geoid/computation.py" />
<source>The gravity raster</source>
<translation>El ráster de gravedad</translation>
</message>
<message>
<location filename="../geodesy/geoid/computation.py" />
<source>Without a global model the long wavelengths are missing: the result can be off by tens of metres, and tilted. Only its short wavelengths are right.</source>
<translation>Sin un modelo global faltan las longitudes de onda largas: el resultado puede errar en decenas de metros y estar inclinado. Solo sus longitudes de onda cortas son correctas.</translation>
</message>
<message>
<location filename="../geodesy/geoid/computation.py" />
<source>{name} has no values in the area to compute.</source>
<translation>{name} no tiene valores en el área de cálculo.</translation>
</message>
<message>
<location filename="../geodesy/geoid/computation.py" />
<source>{name} has no value in {count:,} gravity cells, which get its largest.</source>
<translation>{name} no tiene valor en {count:,} celdas de gravedad, que reciben el mayor de los suyos.</translation>
</message>
<message>
<location filename="../geodesy/geoid/deflections.py" />
<source>No point lies on both the gravity and the DEM. Check each layer's CRS.</source>
<translation>Ningún punto está a la vez sobre la gravedad y el MDE. Revise el SRC de cada capa.</translation>
</message>
<message>
<location filename="../geodesy/geoid/facts.py" />
<source>{name} holds the atmospheric term already.</source>
<translation>{name} ya incluye el término atmosférico.</translation>
</message>
<message>
<location filename="../geodesy/geoid/reach.py" />
<source>{name} has too few cells in the area to compute.</source>
<translation>{name} tiene muy pocas celdas en el área de cálculo.</translation>
</message>
<message>
<location filename="../geodesy/geoid/settings.py" />
<source>The cap radius must lie between 0° and 180°.</source>
<translation>El radio del casquete debe estar entre 0° y 180°.</translation>
</message>
<message>
<location filename="../geodesy/geoid/settings.py" />
<source>W0 must be in m²/s², such as 62636853.4.</source>
<translation>W0 debe estar en m²/s², como 62636853.4.</translation>
</message>
<message>
<location filename="../geodesy/geoid/settings.py" />
<source>The KTH method needs a global model.</source>
<translation>El método KTH necesita un modelo global.</translation>
</message>
<message>
<location filename="../geodesy/geoid/settings.py" />
<source>The model must reach degree 2 at least.</source>
<translation>El modelo debe llegar al menos al grado 2.</translation>
</message>
<message>
<location filename="../geodesy/geoid/settings.py" />
<source>The degree of modification, {degree}, is above the model's, {model}. The degrees in between would be lost.</source>
<translation>El grado de modificación, {degree}, es mayor que el del modelo, {model}. Se perderían los grados intermedios.</translation>
</message>
<message>
<location filename="../geodesy/graph/_normals.py" />
<source>The adjustment is singular. Check the weights for extreme values.</source>
<translation>El ajuste es singular. Compruebe si hay valores extremos en los pesos.</translation>
</message>
<message>
<location filename="../geodesy/graph/adjustment.py" />
<source>These points are not tied to the datum: {names}. Give a known height in each separate part of the network, or add observations that join the parts.</source>
<translation>Estos puntos no están enlazados con el datum: {names}. Indique una altura conocida en cada parte separada de la red, o añada observaciones que unan las partes.</translation>
</message>
<message>
<location filename="../geodesy/graph/adjustment.py" />
<source>The correlations of the known heights contradict each other.</source>
<translation>Las correlaciones de las alturas conocidas se contradicen.</translation>
</message>
<message>
<location filename="../geodesy/harmonics/_series.py" />
<source>A model of degree {degree:,}</source>
<translation>Un modelo de grado {degree:,}</translation>
</message>
<message>
<location filename="../geodesy/harmonics/_series.py" />
<source>Use a lower maximum degree.</source>
<translation>Use un grado máximo menor.</translation>
</message>
<message>
<location filename="../geodesy/harmonics/tides.py" />
<source>Nothing can be converted to or from an unknown tide system.</source>
<translation>Nada se puede convertir a un sistema de mareas desconocido, ni desde él.</translation>
</message>
<message>
<location filename="../geodesy/harmonics/tides.py" />
<source>The model {name} does not state its tide system, so it cannot be converted. Add a tide_system line to its header, or keep the model's own system.</source>
<translation>El modelo {name} no declara su sistema de mareas, por lo que no puede convertirse. Añada una línea tide_system a su cabecera, o conserve el sistema del propio modelo.</translation>
</message>
<message>
<location filename="../geodesy/hybrid.py" />
<source>A surface of {parameters} parameters needs at least {needed} marks, and there are {count}. Choose a simpler surface.</source>
<translation>Una superficie de {parameters} parámetros necesita al menos {needed} puntos, y hay {count}. Elija una superficie más simple.</translation>
</message>
<message>
<location filename="../geodesy/hybrid.py" />
<source>A layer of {count:,} features</source>
<translation>Una capa de {count:,} objetos</translation>
</message>
<message>
<location filename="../geodesy/hybrid.py" />
<source>Use fewer marks.</source>
<translation>Use menos puntos.</translation>
</message>
<message>
<location filename="../geodesy/levelling.py" />
<source>The benchmarks' heights contradict the levelled difference; check its sign and unit</source>
<translation>Las alturas de los puntos de nivelación contradicen el desnivel observado; compruebe su signo y su unidad</translation>
</message>
<message>
<location filename="../geodesy/limits.py" />
<source>{what} is too large: it would need {needed:,.1f} GB of memory, and this computer has {installed:,.1f} GB. {advice}</source>
<translation>{what} es demasiado grande: necesitaría {needed:,.1f} GB de memoria, y este equipo tiene {installed:,.1f} GB. {advice}</translation>
</message>
<message>
<location filename="../geodesy/limits.py" />
<source>A grid of {rows:,} by {columns:,} cells</source>
<translation>Una malla de {rows:,} por {columns:,} celdas</translation>
</message>
<message>
<location filename="../geodesy/limits.py" />
<source>The limit is degree {limit:,}. Use a lower maximum degree.</source>
<translation>El límite es el grado {limit:,}. Use un grado máximo menor.</translation>
</message>
<message>
<location filename="../geodesy/limits.py" />
<source>The limit is {limit:,} features. Split the layer.</source>
<translation>El límite es de {limit:,} objetos. Divida la capa.</translation>
</message>
<message>
<location filename="../geodesy/masses/_pieces.py" />
<source>A tunnel's footprint needs two straight sides along its azimuth.</source>
<translation>La planta de un túnel necesita dos lados rectos a lo largo de su acimut.</translation>
</message>
<message>
<location filename="../geodesy/masses/_space.py" />
<source>The masses span more than 2000 km. Check the CRS, or split the layer.</source>
<translation>Las masas abarcan más de 2000 km. Compruebe el SRC, o divida la capa.</translation>
</message>
<message>
<location filename="../geodesy/masses/cartesian.py" />
<source>Give six bounds for each prism, and x, y and z for each point.</source>
<translation>Indique seis límites para cada prisma, y x, y, z para cada punto.</translation>
</message>
<message>
<location filename="../geodesy/masses/cartesian.py" />
<source>A prism's lower bound lies above its upper bound.</source>
<translation>El límite inferior de un prisma está por encima de su límite superior.</translation>
</message>
<message>
<location filename="../geodesy/masses/cells.py" />
<source>A mass model of {count:,} bodies</source>
<translation>Un modelo de masas de {count:,} cuerpos</translation>
</message>
<message>
<location filename="../geodesy/masses/density.py" />
<source>{count} bodies reach below the geoid. Only what is above it counts.</source>
<translation>{count} cuerpos llegan por debajo del geoide. Solo cuenta lo que está por encima de él.</translation>
</message>
<message>
<location filename="../geodesy/masses/field.py" />
<source>The tolerance must lie between 0 and 0.1.</source>
<translation>La tolerancia debe estar entre 0 y 0.1.</translation>
</message>
<message>
<location filename="../geodesy/masses/field.py" />
<source>Use larger cells, or simpler outlines.</source>
<translation>Use celdas mayores, o contornos más simples.</translation>
</message>
<message>
<location filename="../geodesy/masses/subsidence.py" />
<source>Settlement is needed at three or more benchmarks that are not on one line. For a single profile, use a bell-shaped trough.</source>
<translation>Se necesita el asentamiento en tres o más puntos de nivelación no alineados. Para un solo perfil, use un surco en forma de campana.</translation>
</message>
<message>
<location filename="../geodesy/masses/subsidence.py" />
<source>Most of the volume lies in triangles longer than {length:.0f} m, where nothing was observed. Consider setting the longest side.</source>
<translation>La mayor parte del volumen está en triángulos de más de {length:.0f} m, donde no se observó nada. Considere definir el lado máximo.</translation>
</message>
<message>
<location filename="../geodesy/masses/subsidence.py" />
<source>Cells of {size:g} m are too large for a radius of {radius:g} m.</source>
<translation>Las celdas de {size:g} m son demasiado grandes para un radio de {radius:g} m.</translation>
</message>
<message>
<location filename="../geodesy/messages.py" />
<source>{names} and {count} more</source>
<translation>{names} y {count} más</translation>
</message>
<message>
<location filename="../geodesy/newton/_ground.py" />
<source>The DEM holds no heights. Check its nodata and its unit.</source>
<translation>El MDE no contiene alturas. Compruebe su valor sin datos y su unidad.</translation>
</message>
<message>
<location filename="../geodesy/newton/cell_values.py" />
<source>The gravity cells follow the DEM at their centres: taken as point values.</source>
<translation>Las celdas de gravedad siguen el MDE en sus centros: se toman como valores puntuales.</translation>
</message>
<message>
<location filename="../geodesy/newton/cell_values.py" />
<source>The gravity cells do not follow the DEM at their centres: taken as cell means.</source>
<translation>Las celdas de gravedad no siguen el MDE en sus centros: se toman como valores medios.</translation>
</message>
<message>
<location filename="../geodesy/newton/cover.py" />
<source>No station lies on the DEM. Check the CRS of each layer.</source>
<translation>Ninguna estación cae sobre el MDE. Compruebe el SRC de cada capa.</translation>
</message>
<message>
<location filename="../geodesy/newton/cover.py" />
<source>No result from the terrain, outside the DEM</source>
<translation>Sin resultado del terreno, fuera del MDE</translation>
</message>
<message>
<location filename="../geodesy/newton/cover.py" />
<source>The stations lie between {low:.1f} and {high:.1f} m above the DEM, and {mean:.1f} m on average. It is bent to meet those on the ground.</source>
<translation>Las estaciones están entre {low:.1f} y {high:.1f} m sobre el MDE, y a {mean:.1f} m de media. Este se deforma para pasar por las que están sobre el terreno.</translation>
</message>
<message>
<location filename="../geodesy/newton/cover.py" />
<source>Far above the DEM, so taken as in the air</source>
<translation>Muy por encima del MDE, por lo que se consideran en el aire</translation>
</message>
<message>
<location filename="../geodesy/newton/cover.py" />
<source>Far below the DEM, so taken as under ground</source>
<translation>Muy por debajo del MDE, por lo que se consideran bajo tierra</translation>
</message>
<message>
<location filename="../geodesy/plausibility.py" />
<source>{name} holds values near {middle:g}, which is full gravity. Anomalies in mGal are needed: see the tool “Gravity anomalies”.</source>
<translation>{name} contiene valores cercanos a {middle:g}, que son de gravedad total. Se necesitan anomalías en mGal: vea la herramienta «Anomalías de gravedad».</translation>
</message>
<message>
<location filename="../geodesy/plausibility.py" />
<source>{name} holds the value {value:g} in {count:,} cells. If that means “missing”, set it as the layer's no-data value.</source>
<translation>{name} contiene el valor {value:g} en {count:,} celdas. Si significa «falta el dato», defínalo como valor sin datos de la capa.</translation>
</message>
<message>
<location filename="../geodesy/plausibility.py" />
<source>{name} reaches {largest:g}, beyond any anomaly on Earth in mGal. If it is in µGal or µm/s², convert it to mGal.</source>
<translation>{name} alcanza {largest:g}, más que cualquier anomalía de la Tierra en mGal. Si está en µGal o µm/s², conviértalo a mGal.</translation>
</message>
<message>
<location filename="../geodesy/plausibility.py" />
<source>{name} stays below {largest:.2g}, which is tiny for anomalies in mGal. If it is in Gal or m/s², convert it to mGal.</source>
<translation>{name} no llega a {largest:.2g}, lo que es muy poco para anomalías en mGal. Si está en Gal o m/s², conviértalo a mGal.</translation>
</message>
<message>
<location filename="../geodesy/runner.py" />
<source>PLUMBLINE_MEMORY must be a number of gigabytes, such as 4.</source>
<translation>PLUMBLINE_MEMORY debe ser un número de gigabytes, como 4.</translation>
</message>
<message>
<location filename="../geodesy/tiling.py" />
<source>Even in tiles this grid needs {needed:.1f} GB of memory, more than is allowed.</source>
<translation>Incluso por teselas, esta malla necesita {needed:.1f} GB de memoria, más de lo permitido.</translation>
</message>
<message>
<location filename="../layers/address.py" />
<source>{name} (a temporary layer)</source>
<translation>{name} (una capa temporal)</translation>
</message>
<message>
<location filename="../layers/crs.py" />
<source>The layer {name} has no CRS. Assign one in its properties, or with Assign Projection.</source>
<translation>La capa {name} no tiene SRC. Asígnele uno en sus propiedades, o con Asignar proyección.</translation>
</message>
<message>
<location filename="../layers/crs.py" />
<source>The CRS of {name} is in {unit}, but its heights declare no unit. They are taken as metres. If they are not, convert them, or assign a compound CRS.</source>
<translation>El SRC de {name} está en {unit}, pero sus alturas no declaran unidad. Se toman en metros. Si no lo están, conviértalas, o asigne un SRC compuesto.</translation>
</message>
<message>
<location filename="../layers/crs.py" />
<source>The layer {name} has geocentric coordinates. Convert it with XYZ to geodetic first.</source>
<translation>La capa {name} tiene coordenadas geocéntricas. Conviértala primero con «XYZ a geodésicas».</translation>
</message>
<message>
<location filename="../layers/crs.py" />
<source>The layer {name} has a latitude of {value:g}. Its CRS is wrong, or its longitude and latitude are swapped.</source>
<translation>La capa {name} tiene una latitud de {value:g}. Su SRC es incorrecto, o la longitud y la latitud están intercambiadas.</translation>
</message>
<message>
<location filename="../layers/crs.py" />
<source>The CRS of {name} cannot be related to latitude and longitude.</source>
<translation>El SRC de {name} no puede relacionarse con latitud y longitud.</translation>
</message>
<message>
<location filename="../layers/crs.py" />
<source>No position of {name} could be converted. If its CRS is right, PROJ may have failed to fetch a datum grid: go online, install the grid, or start QGIS with PROJ_NETWORK=OFF.</source>
<translation>No se pudo convertir ninguna posición de {name}. Si su SRC es correcto, quizá PROJ no pudo descargar una malla de transformación: conéctese, instale la malla o inicie QGIS con PROJ_NETWORK=OFF.</translation>
</message>
<message>
<location filename="../layers/datum.py" />
<source>EPSG:{code} is not a vertical CRS.</source>
<translation>EPSG:{code} no es un SRC vertical.</translation>
</message>
<message>
<location filename="../layers/geopackage.py" />
<source>The spare table {table} could not be removed from {path}.</source>
<translation>No se pudo quitar la tabla de reserva {table} de {path}.</translation>
</message>
<message>
<location filename="../layers/geotiff.py" />
<source>{name}: rasters are written as GeoTIFF. Give a name that ends in .tif.</source>
<translation>{name}: los rásteres se escriben como GeoTIFF. Indique un nombre que termine en .tif.</translation>
</message>
<message>
<location filename="../layers/raster.py" />
<source>The layer {name} is not a raster file. Export it as a GeoTIFF first.</source>
<translation>La capa {name} no es un archivo ráster. Expórtela primero como GeoTIFF.</translation>
</message>
<message>
<location filename="../layers/raster.py" />
<source>{name} has several bands; the first is used.</source>
<translation>{name} tiene varias bandas; se usa la primera.</translation>
</message>
<message>
<location filename="../layers/raster.py" />
<source>The raster {name} is not georeferenced.</source>
<translation>El ráster {name} no está georreferenciado.</translation>
</message>
<message>
<location filename="../layers/raster.py" />
<source>{name} holds {count} more grids, which this tool leaves out.</source>
<translation>{name} contiene {count} mallas más, que esta herramienta omite.</translation>
</message>
<message>
<location filename="../layers/schema.py" />
<source>The input has a field “{field}” already, so the result is in “{new}”.</source>
<translation>La entrada ya tiene un campo «{field}», por lo que el resultado está en «{new}».</translation>
</message>
<message>
<location filename="../layers/sink.py" />
<source>{path} does not end in the extension of a vector format, such as .gpkg.</source>
<translation>{path} no termina en la extensión de un formato vectorial, como .gpkg.</translation>
</message>
<message>
<location filename="../layers/spreadsheet.py" />
<source>The first row of {name} holds units, and is left out.</source>
<translation>La primera fila de {name} contiene unidades y se omite.</translation>
</message>
<message>
<location filename="../layers/spreadsheet.py" />
<source>The row “{word}” at the end of {name} is left out.</source>
<translation>Se omite la fila «{word}» al final de {name}.</translation>
</message>
<message>
<location filename="../layers/spreadsheet.py" />
<source>{name} is not in UTF-8, so its accented letters may be wrong. Save it as UTF-8, or set the layer's encoding.</source>
<translation>{name} no está en UTF-8, así que sus letras acentuadas pueden ser erróneas. Guárdelo en UTF-8, o fije la codificación de la capa.</translation>
</message>
<message>
<location filename="../layers/spreadsheet.py" />
<source>The titles above the header of {name} are left out.</source>
<translation>Se descartan los títulos que preceden al encabezado de {name}.</translation>
</message>
<message>
<location filename="../layers/spreadsheet.py" />
<source>A stray quote mark in {name} makes QGIS merge or drop rows. Remove it, or put its cell in quotes and double it.</source>
<translation>Unas comillas sueltas en {name} hacen que QGIS una o pierda filas. Quítelas, o ponga su celda entre comillas y duplíquelas.</translation>
</message>
<message>
<location filename="../layers/staging.py" />
<source>Cannot write to the folder {path}: {reason}. Choose another.</source>
<translation>No se puede escribir en la carpeta {path}: {reason}. Elija otra.</translation>
</message>
<message>
<location filename="../layers/staging.py" />
<source>{path} could not be put back. It is kept as {kept}.</source>
<translation>No se pudo restituir {path}. Se conserva como {kept}.</translation>
</message>
<message>
<location filename="../layers/staging.py" />
<source>{path} cannot be replaced: it is open or protected. Remove its layer from the map and close it in other programs, or choose another name. Nothing was changed.</source>
<translation>No se puede reemplazar {path}: está abierto o protegido. Quite su capa del mapa y ciérrelo en otros programas, o elija otro nombre. No se ha cambiado nada.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>The layer {name} has no field “{field}”. Its fields are: {fields}.</source>
<translation>La capa {name} no tiene el campo «{field}». Sus campos son: {fields}.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>Its first line does not look like a header. Remove any title rows, or skip them in Layer &gt; Add Layer &gt; Add Delimited Text Layer.</source>
<translation>Su primera línea no parece una cabecera. Elimine las filas de título, o descártelas en Capa &gt; Añadir capa &gt; Añadir capa de texto delimitado.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>Layer {name}, feature {id}: “{value}” has the wrong letter for the field “{field}”. Are latitude and longitude swapped?</source>
<translation>Capa {name}, objeto {id}: «{value}» tiene una letra incorrecta para el campo «{field}». ¿Están intercambiadas la latitud y la longitud?</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>{name} is a table with no geometry yet. Make points of it with Create points layer from table, or add it as a delimited text layer with X and Y fields.</source>
<translation>{name} es una tabla aún sin geometría. Conviértala en puntos con Crear capa de puntos a partir de tabla, o añádala como capa de texto delimitado con campos X e Y.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>The layer {name} has no points. Choose the fields with its coordinates.</source>
<translation>La capa {name} no tiene puntos. Elija los campos con sus coordenadas.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>The points of {name} have no Z. Choose the field that holds it.</source>
<translation>Los puntos de {name} no tienen Z. Elija el campo que la contiene.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>{source} states its unit, {unit}, and is converted.</source>
<translation>{source} indica su unidad, {unit}, y se convierte.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>By its CRS, the heights of {name} are not metres upwards, but the field “{field}” is taken so. If that is wrong, use Z, or end its name in _ft.</source>
<translation>Según su SRC, las alturas de {name} no son metros hacia arriba, pero el campo «{field}» se toma así. Si es un error, use Z, o termine su nombre en _ft.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>“{field}” only numbers the rows of {name}. Choose the field that holds the values.</source>
<translation>«{field}» solo numera las filas de {name}. Elija el campo que contiene los valores.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>Layer {name}, feature {id}: “{value}” in the field “{field}” is not a number. Correct it or empty it.</source>
<translation>Capa {name}, objeto {id}: «{value}» en el campo «{field}» no es un número. Corríjalo o déjelo vacío.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>The layer {name} has no features, or none is selected.</source>
<translation>La capa {name} no tiene objetos, o no hay ninguno seleccionado.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>{reason}: {count} of the features of {name} (ids {ids}).</source>
<translation>{reason}: {count} de los objetos de {name} (ID {ids}).</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>Multipoints are split: each point becomes a feature of its own.</source>
<translation>Los multipuntos se dividen: cada punto pasa a ser un objeto independiente.</translation>
</message>
<message>
<location filename="../layers/text_cells.py" />
<source>“{text}” cannot be written in the encoding {encoding}. Choose UTF-8 for {path}.</source>
<translation>«{text}» no se puede escribir en la codificación {encoding}. Elija UTF-8 para {path}.</translation>
</message>
<message>
<location filename="../layers/text_cells.py" />
<source>{path} holds text that a spreadsheet would run as a formula: {texts}. It is written unchanged. Import those columns as text, or write an .xlsx file, where text stays text.</source>
<translation>{path} contiene texto que una hoja de cálculo ejecutaría como fórmula: {texts}. Se escribe sin cambios. Importe esas columnas como texto, o escriba un archivo .xlsx, donde el texto sigue siendo texto.</translation>
</message>
<message>
<location filename="../layers/text_cells.py" />
<source>{count} texts are cut short in {path}, as a shapefile holds 254 bytes in a field. A GeoPackage keeps them whole.</source>
<translation>{count} textos quedan cortados en {path}, pues un campo de shapefile admite 254 bytes. Un GeoPackage los conserva enteros.</translation>
</message>
<message>
<location filename="../layers/vector_file.py" />
<source>rows are missing from the file; the disk may be full</source>
<translation>faltan filas en el archivo; puede que el disco esté lleno</translation>
</message>
<message>
<location filename="../library/_grids.py" />
<source>“{name}” must be a path, a DataArray on latitude and longitude, or a tuple of values, latitudes and longitudes.</source>
<translation>«{name}» debe ser una ruta, un DataArray en latitud y longitud, o una tupla de valores, latitudes y longitudes.</translation>
</message>
<message>
<location filename="../library/_grids.py" />
<source>The coordinates of “{name}” are not degrees.</source>
<translation>Las coordenadas de «{name}» no son grados.</translation>
</message>
<message>
<location filename="../library/_grids.py" />
<source>The nodes of “{name}” are not evenly spaced.</source>
<translation>Los nodos de «{name}» no están espaciados de forma regular.</translation>
</message>
<message>
<location filename="../library/_grids.py" />
<source>A projected grid is resampled to latitude and longitude.</source>
<translation>Una malla proyectada se remuestrea a latitud y longitud.</translation>
</message>
<message>
<location filename="../library/_grids.py" />
<source>An extent is west, east, south and north, in degrees.</source>
<translation>Una extensión es oeste, este, sur y norte, en grados.</translation>
</message>
<message>
<location filename="../library/_grids.py" />
<source>The density must be that of rock, in kg/m³.</source>
<translation>La densidad debe ser la de una roca, en kg/m³.</translation>
</message>
<message>
<location filename="../library/_points.py" />
<source>{reason}: {count} of the points (numbers {numbers}, from 0).</source>
<translation>{reason}: {count} de los puntos (números {numbers}, desde 0).</translation>
</message>
<message>
<location filename="../library/_points.py" />
<source>The arrays differ in shape: {shapes}.</source>
<translation>Las matrices difieren en forma: {shapes}.</translation>
</message>
<message>
<location filename="../library/_points.py" />
<source>Point {number}</source>
<translation>Punto {number}</translation>
</message>
<message>
<location filename="../library/files.py" />
<source>{unit} is not a unit that Plumbline knows.</source>
<translation>{unit} no es una unidad que Plumbline conozca.</translation>
</message>
<message>
<location filename="../library/heights.py" />
<source>Helmert heights need surface gravity.</source>
<translation>Las alturas de Helmert necesitan la gravedad en superficie.</translation>
</message>
<message>
<location filename="../library/heights.py" />
<source>Normal heights need the latitude.</source>
<translation>Las alturas normales necesitan la latitud.</translation>
</message>
<message>
<location filename="../library/levelling.py" />
<source>A line has one benchmark more than it has sections.</source>
<translation>Una línea tiene un punto más que tramos.</translation>
</message>
<message>
<location filename="../library/levelling.py" />
<source>Every section needs a height difference, and a length above zero.</source>
<translation>Cada tramo necesita un desnivel y una longitud mayor que cero.</translation>
</message>
<message>
<location filename="../library/levelling.py" />
<source>The known height of {name} does not fit.</source>
<translation>La altura conocida de {name} no encaja.</translation>
</message>
<message>
<location filename="../library/levelling.py" />
<source>A suspected blunder; it is not dropped</source>
<translation>Un presunto error grosero; no se descarta</translation>
</message>
<message>
<location filename="../library/levelling.py" />
<source>A tunnel needs an axis, a diameter in metres, a density and two benchmarks.</source>
<translation>Un túnel necesita un eje, un diámetro en metros, una densidad y dos puntos de nivelación.</translation>
</message>
<message>
<location filename="../ui/contours.py" />
<source>{name}: contours every {interval}</source>
<translation>{name}: isolíneas cada {interval}</translation>
</message>
<message>
<location filename="../ui/manual.py" />
<source>Plumbline manual (in English)</source>
<translation>Manual de Plumbline (en inglés)</translation>
</message>
<message>
<location filename="../ui/menu.py" />
<source>All tools</source>
<translation>Todas las herramientas</translation>
</message>
<message>
<location filename="../ui/menu.py" />
<source>Edit a copy of a ready model</source>
<translation>Editar una copia de un modelo predefinido</translation>
</message>
<message>
<location filename="../ui/menu.py" />
<source>Review results</source>
<translation>Revisar los resultados</translation>
</message>
<message>
<location filename="../ui/menu.py" />
<source>Open sample project</source>
<translation>Abrir el proyecto de ejemplo</translation>
</message>
<message>
<location filename="../ui/menu.py" />
<source>Help</source>
<translation>Ayuda</translation>
</message>
<message>
<location filename="../ui/menu.py" />
<source>This QGIS cannot open the modeler from here. Open a copy of {path} in it.</source>
<translation>Este QGIS no puede abrir el modelador desde aquí. Abra en él una copia de {path}.</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>{count} more rows are not shown.</source>
<translation>No se muestran {count} filas más.</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>A plot is left out because matplotlib is not installed.</source>
<translation>Se omite un gráfico porque matplotlib no está instalado.</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Inputs</source>
<translation>Entradas</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Conventions</source>
<translation>Convenciones</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Settings</source>
<translation>Configuración</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>{label}: {text}</source>
<translation>{label}: {text}</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>W0 (m²/s²)</source>
<translation>W0 (m²/s²)</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Tide system</source>
<translation>Sistema de mareas</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Density</source>
<translation>Densidad</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Radius of the terrain</source>
<translation>Radio del terreno</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Cap</source>
<translation>Casquete</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Order of the continuation</source>
<translation>Orden de la continuación</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>The cells hold</source>
<translation>Las celdas contienen</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Water level</source>
<translation>Nivel del agua</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Credit</source>
<translation>Crédito</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Not stated</source>
<translation>No indicado</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Included</source>
<translation>Incluido</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Left out</source>
<translation>Omitido</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Point values</source>
<translation>Valores puntuales</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Cell means</source>
<translation>Medias de celda</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>{kind}, {name}, degree {degree}</source>
<translation>{kind}, {name}, grado {degree}</translation>
</message>
<message>
<location filename="../ui/review/dock.py" />
<source>Plumbline review</source>
<translation>Revisión de Plumbline</translation>
</message>
<message>
<location filename="../ui/review/dock.py" />
<source>Values</source>
<translation>Valores</translation>
</message>
<message>
<location filename="../ui/review/dock.py" />
<source>Profile</source>
<translation>Perfil</translation>
</message>
<message>
<location filename="../ui/review/dock.py" />
<source>How it was made</source>
<translation>Cómo se creó</translation>
</message>
<message>
<location filename="../ui/review/origin.py" />
<source>This layer holds no record of being made by Plumbline.</source>
<translation>No consta que esta capa haya sido creada por Plumbline.</translation>
</message>
<message>
<location filename="../ui/review/profile.py" />
<source>The line crosses none of the ticked rasters.</source>
<translation>La línea no cruza ninguno de los rásteres marcados.</translation>
</message>
<message>
<location filename="../ui/review/profile.py" />
<source>QGIS cannot find its database of ellipsoids.</source>
<translation>QGIS no encuentra su base de datos de elipsoides.</translation>
</message>
<message>
<location filename="../ui/review/profile_page.py" />
<source>Draw a line</source>
<translation>Dibujar una línea</translation>
</message>
<message>
<location filename="../ui/review/profile_page.py" />
<source>Copy the values</source>
<translation>Copiar los valores</translation>
</message>
<message>
<location filename="../ui/review/profile_page.py" />
<source>Tick rasters and draw a line: click its vertices, then right-click to end it.</source>
<translation>Marque rásteres y dibuje una línea: haga clic en sus vértices y termínela con un clic derecho.</translation>
</message>
<message>
<location filename="../ui/review/profile_page.py" />
<source>Map</source>
<translation>Mapa</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>Farthest from zero</source>
<translation>Más alejados de cero</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>Farthest from the mean</source>
<translation>Más alejados de la media</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>Highest</source>
<translation>Más altos</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>Lowest</source>
<translation>Más bajos</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>Click to go there</source>
<translation>Haga clic para ir allí</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>Value</source>
<translation>Valor</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>Choose a layer and a field that hold numbers.</source>
<translation>Elija una capa y un campo que contengan números.</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>No result</source>
<translation>Sin resultado</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>Median</source>
<translation>Mediana</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>From an even sample of the cells.</source>
<translation>A partir de una muestra uniforme de las celdas.</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Metro line</source>
<translation>Línea de metro</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Trigonometric points</source>
<translation>Puntos trigonométricos</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Benchmarks in town</source>
<translation>Puntos de nivelación urbanos</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Sections in town</source>
<translation>Tramos urbanos</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Monitoring marks</source>
<translation>Puntos de auscultación</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Epochs of levelling</source>
<translation>Épocas de nivelación</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Station boxes</source>
<translation>Recintos de estaciones</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Height change</source>
<translation>Cambio de altura</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Gravity change</source>
<translation>Cambio de gravedad</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Ground surveys</source>
<translation>Campañas terrestres</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Flights</source>
<translation>Vuelos</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Torsion-balance stations</source>
<translation>Estaciones de balanza de torsión</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>True geoid</source>
<translation>Geoide verdadero</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>True quasigeoid</source>
<translation>Cuasigeoide verdadero</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Making the sample data. The project opens when they are ready.</source>
<translation>Creando los datos de ejemplo. El proyecto se abrirá cuando estén listos.</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Plumbline sample</source>
<translation>Ejemplo de Plumbline</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Choose a job at the top of the Plumbline menu, and press Run.</source>
<translation>Elija una tarea al principio del menú Plumbline y pulse Ejecutar.</translation>
</message>
</context>
</TS>
