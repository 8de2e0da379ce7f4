<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<!-- Machine-made, and not checked by a native speaker. -->
<context>
<name>plumbline</name>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>Datum of the coordinates in the fields</source>
<translation>Datum des coordonnées des champs</translation>
</message>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>Any CRS on that datum. It gives the ellipsoid, and the CRS of the result.</source>
<translation>Tout SCR fondé sur ce datum. Il donne l'ellipsoïde et le SCR du résultat.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>Decimal degrees or DMS text. Leave both empty to use the points' geometry.</source>
<translation>Degrés décimaux ou texte DMS. Laissez les deux vides pour utiliser la géométrie des points.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>Latitude (°)</source>
<translation>Latitude (°)</translation>
</message>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>Longitude (°)</source>
<translation>Longitude (°)</translation>
</message>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>Ellipsoidal height (m)</source>
<translation>Hauteur ellipsoïdale (m)</translation>
</message>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>Leave it empty to use Z.</source>
<translation>Laissez vide pour utiliser Z.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>The geometry is read in the layer's own CRS. The datum you gave is not used.</source>
<translation>La géométrie est lue dans le SCR de la couche. Le datum indiqué n'est pas utilisé.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>By its CRS, Z is not an ellipsoidal height, but it is taken as one.</source>
<translation>D'après le SCR, Z n'est pas une hauteur ellipsoïdale, mais il est traité comme tel.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/_points.py" />
<source>Layer {name}, feature {id}</source>
<translation>Couche {name}, entité {id}</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>Geodetic to XYZ</source>
<translation>Géodésiques vers XYZ</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>Converts latitude, longitude and ellipsoidal height to geocentric X, Y and Z, in the input's own datum. X points to Greenwich on the equator, Y to 90° east, and Z to the north pole.

Source: Heiskanen and Moritz (1967), chapter 5.</source>
<translation>Convertit la latitude, la longitude et la hauteur ellipsoïdale en X, Y et Z géocentriques, dans le datum de l'entrée. X pointe vers Greenwich sur l'équateur, Y vers 90° est, et Z vers le pôle Nord.

Source : Heiskanen et Moritz (1967), chapitre 5.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>Points</source>
<translation>Points</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>Points in any CRS, or a table.</source>
<translation>Des points dans tout SCR, ou une table.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>Keep the input's geometry</source>
<translation>Conserver la géométrie de l'entrée</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>Otherwise the points are geocentric, which QGIS cannot place on a 2-D map.</source>
<translation>Sinon, les points sont géocentriques, et QGIS ne peut pas les placer sur une carte 2D.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>Geocentric coordinates</source>
<translation>Coordonnées géocentriques</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>3-D points with the fields x_ecef, y_ecef and z_ecef.</source>
<translation>Points 3D avec les champs x_ecef, y_ecef et z_ecef.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/geodetic_to_xyz.py" />
<source>No result, for lack of a position or a height</source>
<translation>Pas de résultat, faute de position ou d'altitude</translation>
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
<translation>Point à partir d'une ligne de base GNSS</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>Finds the position and ellipsoidal height of a new point from a known point and the baseline ΔX, ΔY, ΔZ between them. A baseline is its end minus its start.

It is added in the datum of the known point. If that datum is rotated against the frame of the baseline, each arc-second of rotation costs up to 5 mm a kilometre.

Source: Caporaso, Sinapi and Vassallo.</source>
<translation>Calcule la position et la hauteur ellipsoïdale d'un nouveau point à partir d'un point connu et de la ligne de base ΔX, ΔY, ΔZ qui les relie. Une ligne de base est l'arrivée moins le départ.

Elle est ajoutée dans le datum du point connu. Si ce datum est tourné par rapport au repère de référence de la ligne de base, chaque seconde d'arc de rotation coûte jusqu'à 5 mm par kilomètre.

Source : Caporaso, Sinapi et Vassallo.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>A geocentric component of the baseline, not north, east or up.</source>
<translation>Une composante géocentrique de la ligne de base, et non nord, est ou verticale.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>Known points</source>
<translation>Points connus</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>One feature for each baseline, at its known end.</source>
<translation>Une entité par ligne de base, à son extrémité connue.</translation>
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
<translation>Sens de la ligne de base</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>Whether the known point is its start or its end.</source>
<translation>Indique si le point connu en est le départ ou l'arrivée.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>From the known point</source>
<translation>Depuis le point connu</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>To the known point</source>
<translation>Vers le point connu</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>New points</source>
<translation>Nouveaux points</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>3-D points with the fields lat, lon and h_ell.</source>
<translation>Points 3D avec les champs lat, lon et h_ell.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>No result, for lack of a position, height or component</source>
<translation>Pas de résultat, faute de position, de hauteur ou de composante</translation>
</message>
<message>
<location filename="../algorithms/coordinates/gnss_baseline.py" />
<source>The height changes by over 20 km; check the baseline's unit and direction</source>
<translation>La hauteur varie de plus de 20 km ; vérifiez l'unité et le sens de la ligne de base</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>XYZ to geodetic</source>
<translation>XYZ vers géodésiques</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>Converts geocentric X, Y and Z to latitude, longitude and ellipsoidal height. North, east and up are positive. The default method is right to rounding everywhere, from the Earth's centre to beyond the Moon.

Source: Ligas (2013), after Fukushima (2006).</source>
<translation>Convertit X, Y et Z géocentriques en latitude, longitude et hauteur ellipsoïdale. Le nord, l'est et le haut sont positifs. La méthode par défaut est exacte à l'arrondi près partout, du centre de la Terre jusqu'au-delà de la Lune.

Source : Ligas (2013), d'après Fukushima (2006).</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>If all three are empty, 3-D points give them, or else fields named x, y and z.</source>
<translation>Si les trois sont vides, des points 3D les donnent, sinon des champs nommés x, y et z.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>A table, or geocentric 3-D points.</source>
<translation>Une table, ou des points 3D géocentriques.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>Method</source>
<translation>Méthode</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>Ligas's variants, for study. A1, A2, A3: parametric, geodetic or geocentric latitude. N, H: Newton or Halley. SC: the fractional form.</source>
<translation>Les variantes de Ligas, pour l'étude. A1, A2, A3 : latitude paramétrique, géodésique ou géocentrique. N, H : Newton ou Halley. SC : la forme fractionnaire.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>Right to rounding</source>
<translation>Exacte à l'arrondi près</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>Steps of a variant</source>
<translation>Itérations d'une variante</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>One step is enough near the Earth's surface.</source>
<translation>Une itération suffit près de la surface de la Terre.</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>Geodetic coordinates</source>
<translation>Coordonnées géodésiques</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>This variant is more than 1 mm off</source>
<translation>Cette variante s'écarte de plus de 1 mm</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>No result, for lack of X, Y or Z</source>
<translation>Pas de résultat, faute de X, Y ou Z</translation>
</message>
<message>
<location filename="../algorithms/coordinates/xyz_to_geodetic.py" />
<source>The CRS of {name} is not geocentric, but its points are taken as X, Y and Z.</source>
<translation>Le SCR de {name} n'est pas géocentrique, mais ses points sont lus comme X, Y et Z.</translation>
</message>
<message>
<location filename="../algorithms/data/_fetch.py" />
<source>Trying again: {reason}</source>
<translation>Nouvel essai : {reason}</translation>
</message>
<message>
<location filename="../algorithms/data/_fetch.py" />
<source>{address} cannot be fetched: {reason}. Check the network and QGIS's proxy settings, or name a mirror in the Processing options.</source>
<translation>Impossible de télécharger {address} : {reason}. Vérifiez le réseau et le proxy de QGIS, ou indiquez un miroir dans les options de traitement.</translation>
</message>
<message>
<location filename="../algorithms/data/_sample/folder.py" />
<source>Cannot write {path}: {reason}</source>
<translation>Impossible d'écrire {path} : {reason}</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Download a DEM</source>
<translation>Télécharger un MNT</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Fetches the Copernicus DEM for an extent and the margin that a geoid needs, and joins its tiles. They are kept, so none is fetched twice. The sea has no tiles, and is zero.

The heights are above the EGM2008 geoid, and follow the tops of forests and buildings. Use is free, with the credit that the log gives and the raster keeps.</source>
<translation>Télécharge le MNT Copernicus pour une emprise et la marge qu'exige un géoïde, et assemble ses dalles. Elles sont conservées : aucune n'est téléchargée deux fois. La mer n'a pas de dalles et vaut zéro.

Les altitudes se rapportent au géoïde EGM2008 et suivent le haut des forêts et des bâtiments. L'usage est libre, avec la mention que donne le journal et que garde le raster.</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Extent</source>
<translation>Emprise</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Of the geoid or the stations.</source>
<translation>Du géoïde ou des stations.</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Resolution</source>
<translation>Résolution</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>GLO-90 is enough for a geoid. GLO-30 suits terrain corrections.</source>
<translation>GLO-90 suffit pour un géoïde. GLO-30 convient aux corrections de terrain.</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>GLO-90: 90 m, about 5 MB a square degree</source>
<translation>GLO-90 : 90 m, environ 5 Mo par degré carré</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>GLO-30: 30 m, about 40 MB</source>
<translation>GLO-30 : 30 m, environ 40 Mo</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Margin (°)</source>
<translation>Marge (°)</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Added on every side. The geoid's cap needs 1.5°.</source>
<translation>Ajoutée de chaque côté. La calotte du géoïde demande 1,5°.</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Elevation model</source>
<translation>Modèle numérique de terrain</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>In metres, in WGS 84.</source>
<translation>En mètres, en WGS 84.</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Tiles with land</source>
<translation>Dalles avec des terres</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>{label} has no area.</source>
<translation>{label} a une surface nulle.</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>The extent needs {count:,} tiles, and the limit is {limit:,}. Check its CRS.</source>
<translation>L'emprise demande {count:,} dalles, et la limite est {limit:,}. Vérifiez son SCR.</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>The server has no tile there. Check the extent, its CRS, and any mirror.</source>
<translation>Le serveur n'a aucune dalle à cet endroit. Vérifiez l'emprise, son SCR et l'éventuel miroir.</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>{land} tiles have land, and {sea} are sea.</source>
<translation>{land} dalles ont des terres, et {sea} sont en mer.</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>Please cite: {text}</source>
<translation>Merci de citer : {text}</translation>
</message>
<message>
<location filename="../algorithms/data/download_dem.py" />
<source>what arrived is not the tile that was asked for</source>
<translation>le fichier reçu n'est pas la dalle demandée</translation>
</message>
<message>
<location filename="../algorithms/data/download_model.py" />
<source>Download a global model</source>
<translation>Télécharger un modèle global</translation>
</message>
<message>
<location filename="../algorithms/data/download_model.py" />
<source>Fetches a global gravity model from ICGEM, checks it, and keeps it. Every tool that takes a model then offers it under Downloaded model.

For a geoid from your own gravity take GOCO06s: it is from satellites alone, so it is independent of your data. EIGEN-6C4 and EGM2008 also hold ground gravity, and resolve 9 km: take them where you have little of your own.

ICGEM gives the models free of charge, and asks that you cite them; the log gives the citation. Each one's licence is on its page there.</source>
<translation>Télécharge un modèle global de pesanteur depuis l'ICGEM, le vérifie et le conserve. Tout outil qui prend un modèle le propose ensuite sous Modèle téléchargé.

Pour un géoïde tiré de vos propres mesures, prenez GOCO06s : purement satellitaire, il est indépendant de vos données. EIGEN-6C4 et EGM2008 contiennent aussi la pesanteur au sol et résolvent 9 km : prenez-les là où vous avez peu de mesures.

L'ICGEM fournit les modèles gratuitement et demande de les citer ; le journal donne la citation. La licence de chacun figure sur sa page.</translation>
</message>
<message>
<location filename="../algorithms/data/download_model.py" />
<source>{name}: degree {degree}, about {megabytes} MB</source>
<translation>{name} : degré {degree}, environ {megabytes} Mo</translation>
</message>
<message>
<location filename="../algorithms/data/download_model.py" />
<source>Model</source>
<translation>Modèle</translation>
</message>
<message>
<location filename="../algorithms/data/download_model.py" />
<source>One that is already kept is not fetched again.</source>
<translation>Un modèle déjà conservé n'est pas téléchargé de nouveau.</translation>
</message>
<message>
<location filename="../algorithms/data/download_model.py" />
<source>Global gravity model</source>
<translation>Modèle global de pesanteur</translation>
</message>
<message>
<location filename="../algorithms/data/download_model.py" />
<source>what arrived is not the model that is listed</source>
<translation>le fichier reçu n'est pas le modèle répertorié</translation>
</message>
<message>
<location filename="../algorithms/data/download_model.py" />
<source>{name} is kept already, so nothing is fetched.</source>
<translation>{name} est déjà conservé : rien n'est téléchargé.</translation>
</message>
<message>
<location filename="../algorithms/data/download_model.py" />
<source>The server has no {name}. Fetch it by hand from {address}.</source>
<translation>Le serveur n'a pas {name}. Téléchargez-le vous-même depuis {address}.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Export geoid</source>
<translation>Exporter un géoïde</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Writes a geoid or quasigeoid for other software. The extension chooses the format: .tif for PROJ's GeoTIFF, .gtx, .isg for ISG, .gri or .grd for GRAVSOFT; and for GNSS rovers NGS's .bin, .byn, Carlson's .gsf, or Surfer's .grd.

For the first two, the log gives the PROJ string that turns ellipsoidal heights into heights above the geoid: H = h − N.

A raster in degrees keeps its nodes. Any other is resampled.</source>
<translation>Écrit un géoïde ou un quasi-géoïde pour d'autres logiciels. L'extension choisit le format : .tif pour le GeoTIFF de PROJ, .gtx, .isg pour ISG, .gri ou .grd pour GRAVSOFT ; et pour les mobiles GNSS, .bin du NGS, .byn, .gsf de Carlson ou .grd de Surfer.

Pour les deux premiers, le journal donne la chaîne PROJ qui change les hauteurs ellipsoïdales en hauteurs au-dessus du géoïde : H = h − N.

Un raster en degrés garde ses nœuds. Tout autre est rééchantillonné.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Geoid or quasigeoid (m)</source>
<translation>Géoïde ou quasi-géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Its height above the ellipsoid.</source>
<translation>Sa hauteur au-dessus de l'ellipsoïde.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Name of the model</source>
<translation>Nom du modèle</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>By default that of the layer.</source>
<translation>Par défaut, celui de la couche.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Surface</source>
<translation>Surface</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>For the file's header.</source>
<translation>Pour l'en-tête du fichier.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>As the raster states</source>
<translation>Selon le raster</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Geoid</source>
<translation>Géoïde</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Quasigeoid</source>
<translation>Quasi-géoïde</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>EPSG code of the heights it gives</source>
<translation>Code EPSG des altitudes obtenues</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>A vertical CRS, such as 5720, for the file's header.</source>
<translation>Un SCR vertical, par exemple 5720, pour l'en-tête du fichier.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Write .grd as a Surfer grid</source>
<translation>Écrire .grd comme grille Surfer</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>The text form, DSAA, which Trimble's tools read. Otherwise it is GRAVSOFT's.</source>
<translation>La forme texte, DSAA, que lisent les outils de Trimble. Sinon, c'est celle de GRAVSOFT.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Sigma of the geoid, as a raster (m)</source>
<translation>Écart-type du géoïde, en raster (m)</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>It is written beside the geoid, in its format, with _error in the name.</source>
<translation>Il est écrit à côté du géoïde, dans son format, avec _error dans le nom.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Exported geoid</source>
<translation>Géoïde exporté</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Its extension chooses the format.</source>
<translation>Son extension détermine le format.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>PROJ string</source>
<translation>Chaîne PROJ</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>Geoid error</source>
<translation>Erreur du géoïde</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>{name} has too few values to export.</source>
<translation>{name} a trop peu de valeurs pour être exporté.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>PROJ string, from h to H: {text}</source>
<translation>Chaîne PROJ, de h vers H : {text}</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>{name} is not in degrees, so it is resampled in WGS 84.</source>
<translation>{name} n'est pas en degrés ; il est donc rééchantillonné en WGS 84.</translation>
</message>
<message>
<location filename="../algorithms/data/export_geoid.py" />
<source>PROJ cannot open a path with a comma in it. Move or rename the file.</source>
<translation>PROJ ne peut pas ouvrir un chemin contenant une virgule. Déplacez ou renommez le fichier.</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Import grid</source>
<translation>Importer une grille</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Turns a grid into a north-up GeoTIFF, with each node at the centre of a cell. It reads {formats}, and whatever else GDAL reads. The format is found from the content, also inside gzip or zip.

Nothing is resampled. Lengths are converted to metres, and gravity to mGal.</source>
<translation>Transforme une grille en GeoTIFF orienté au nord, chaque nœud au centre d'une cellule. Lit {formats}, et tout ce que lit GDAL. Le format est reconnu d'après le contenu, même dans un gzip ou un zip.

Rien n'est rééchantillonné. Les longueurs sont converties en mètres, et la pesanteur en mGal.</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Grid file</source>
<translation>Fichier de grille</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Its name and extension do not matter.</source>
<translation>Son nom et son extension sont sans importance.</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Column order</source>
<translation>Ordre des colonnes</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>For xyz text. The log says so if the file leaves it open.</source>
<translation>Pour le texte xyz. Le journal signale si le fichier laisse un doute.</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>As the file shows</source>
<translation>D'après le fichier</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Latitude or northing first</source>
<translation>Latitude ou Nord en premier</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Longitude or easting first</source>
<translation>Longitude ou Est en premier</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Unit of the values</source>
<translation>Unité des valeurs</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Give it if the file does not, and it is neither metres nor mGal.</source>
<translation>Indiquez-la si le fichier ne le fait pas et qu'il ne s'agit ni de mètres ni de mGal.</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>As the file states</source>
<translation>Selon le fichier</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>CRS of the file</source>
<translation>SCR du fichier</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Degrees with no stated CRS are taken as WGS 84.</source>
<translation>Les degrés sans SCR indiqué sont considérés en WGS 84.</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Band</source>
<translation>Bande</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Which of several grids, variables or columns of values, counted from 1.</source>
<translation>Numéro de la grille, de la variable ou de la colonne de valeurs, à partir de 1.</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Nodata value</source>
<translation>Valeur nodata</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>One that the file does not declare.</source>
<translation>Une valeur que le fichier ne déclare pas.</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Imported grid</source>
<translation>Grille importée</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>The grid as a GeoTIFF.</source>
<translation>La grille au format GeoTIFF.</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>Nodes with no data</source>
<translation>Nœuds sans données</translation>
</message>
<message>
<location filename="../algorithms/data/import_grid.py" />
<source>{format}: {rows:,} by {columns:,} nodes, from {low:g} to {high:g} {unit}</source>
<translation>{format} : {rows:,} × {columns:,} nœuds, de {low:g} à {high:g} {unit}</translation>
</message>
<message>
<location filename="../algorithms/data/sample_data.py" />
<source>Sample data</source>
<translation>Données d'exemple</translation>
</message>
<message>
<location filename="../algorithms/data/sample_data.py" />
<source>Makes a mountainous island in the South Pacific, with layers for every tool: gravity, a DEM, a global model, levelling, GNSS, altimetry, gradients and a metro line. Nothing is downloaded. It takes some seconds.

Its field comes from Newton's law, so the answers are known: they are in the layers and fields whose names start with true.</source>
<translation>Crée une île montagneuse dans le Pacifique Sud, avec des couches pour chaque outil : pesanteur, MNT, modèle global, nivellement, GNSS, altimétrie, gradients et ligne de métro. Rien n'est téléchargé. Cela prend quelques secondes.

Son champ découle de la loi de Newton, si bien que les réponses sont connues : elles sont dans les couches et les champs dont le nom commence par true.</translation>
</message>
<message>
<location filename="../algorithms/data/sample_data.py" />
<source>Add the main layers to the map</source>
<translation>Ajouter les couches principales à la carte</translation>
</message>
<message>
<location filename="../algorithms/data/sample_data.py" />
<source>The rest stay on disk.</source>
<translation>Les autres restent sur le disque.</translation>
</message>
<message>
<location filename="../algorithms/data/sample_data.py" />
<source>Folder</source>
<translation>Dossier</translation>
</message>
<message>
<location filename="../algorithms/data/sample_data.py" />
<source>Files of the same names in it are replaced.</source>
<translation>Les fichiers de même nom y sont remplacés.</translation>
</message>
<message>
<location filename="../algorithms/data/sample_data.py" />
<source>Free-air anomalies</source>
<translation>Anomalies à l'air libre</translation>
</message>
<message>
<location filename="../algorithms/data/sample_data.py" />
<source>Elevation model (m)</source>
<translation>Modèle numérique de terrain (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/_stations.py" />
<source>No result, for lack of a position or a value</source>
<translation>Pas de résultat, faute de position ou de valeur</translation>
</message>
<message>
<location filename="../algorithms/deflections/_stations.py" />
<source>{name} needs at least {count} separate stations with all their values.</source>
<translation>{name} doit compter au moins {count} stations distinctes avec toutes leurs valeurs.</translation>
</message>
<message>
<location filename="../algorithms/deflections/_stations.py" />
<source>Stations at the same place are averaged</source>
<translation>Les stations situées au même endroit sont moyennées</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Astronomical levelling</source>
<translation>Nivellement astronomique</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Finds geoid heights from deflections of the vertical and at least one known geoid height. dN = −(ξ cos α + η sin α) ds is summed along the sides of the stations' triangles and adjusted, with weights inverse to the square of a side's length. Long or flat triangles at the edge are left out. A single profile of stations works too.

ξ = Φ − φ and η = (Λ − λ) cos φ. With heights and gravity, the deflections are taken as those on the ground, and the plumb-line correction is applied.

Sources: Völgyesi (2001); Heiskanen and Moritz (1967), chapter 5.</source>
<translation>Calcule les hauteurs du géoïde à partir de déviations de la verticale et d'au moins une hauteur du géoïde connue. dN = −(ξ cos α + η sin α) ds est sommé le long des côtés des triangles des stations, puis compensé, avec des poids inversement proportionnels au carré de la longueur du côté. Les triangles longs ou aplatis en bordure sont écartés. Un simple profil de stations convient aussi.

ξ = Φ − φ et η = (Λ − λ) cos φ. Avec les altitudes et la pesanteur, les déviations sont considérées au sol, et la correction de courbure de la verticale est appliquée.

Sources : Völgyesi (2001) ; Heiskanen et Moritz (1967), chapitre 5.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Height and gravity together apply the plumb-line correction.</source>
<translation>Ensemble, l'altitude et la pesanteur activent la correction de courbure de la verticale.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Stations</source>
<translation>Stations</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Scattered over an area, or along a profile.</source>
<translation>Réparties sur une zone, ou le long d'un profil.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>ξ (″)</source>
<translation>ξ (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Positive if the zenith leans north.</source>
<translation>Positif si le zénith penche vers le nord.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>η (″)</source>
<translation>η (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Positive if the zenith leans east.</source>
<translation>Positif si le zénith penche vers l'est.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Known geoid height (m)</source>
<translation>Hauteur du géoïde connue (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>NULL where it is to be found.</source>
<translation>NULL là où elle est à déterminer.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Geoid height at check points (m)</source>
<translation>Hauteur du géoïde aux points de contrôle (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Compared with the result, and not used in it.</source>
<translation>Comparée au résultat, sans y être utilisée.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Orthometric height (m)</source>
<translation>Altitude orthométrique (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Surface gravity (mGal)</source>
<translation>Pesanteur en surface (mGal)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Level along</source>
<translation>Niveler selon</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>The classical grid needs interpolated deflections, and is less accurate.</source>
<translation>La grille classique nécessite des déviations interpolées et est moins exacte.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>The stations' triangles</source>
<translation>Les triangles des stations</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>A square grid</source>
<translation>Une grille carrée</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Spacing of the square grid (m)</source>
<translation>Pas de la grille carrée (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>By default, half the median side.</source>
<translation>Par défaut, la moitié du côté médian.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Longest side (m)</source>
<translation>Côté le plus long (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Longer sides are left out, anywhere in the net.</source>
<translation>Les côtés plus longs sont écartés, partout dans le réseau.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Expected sigma of a deflection (″)</source>
<translation>Écart-type attendu d'une déviation (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Used for a profile, or a net too small to show its own.</source>
<translation>Utilisé pour un profil, ou un réseau trop petit pour estimer le sien.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Cell size of the raster (m)</source>
<translation>Taille de cellule du raster (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>By default, a fifth of the median side.</source>
<translation>Par défaut, un cinquième du côté médian.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Geoid heights</source>
<translation>Hauteurs du géoïde</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>The stations, with n_astro, its sigma and any difference from a check.</source>
<translation>Les stations, avec n_astro, son écart-type et l'éventuel écart à un contrôle.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Side residuals</source>
<translation>Résidus des côtés</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>The sides of the net, with the levelled difference and its residual.</source>
<translation>Les côtés du réseau, avec la différence nivelée et son résidu.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Astrogeodetic geoid</source>
<translation>Géoïde astrogéodésique</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Interpolated inside the triangles. A profile gives none.</source>
<translation>Interpolé dans les triangles. Un profil n'en produit pas.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Sigma of a deflection, as found (″)</source>
<translation>Écart-type estimé d'une déviation (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Largest sigma of a geoid height (m)</source>
<translation>Écart-type maximal d'une hauteur du géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>RMS difference at the check points (m)</source>
<translation>EMQ aux points de contrôle (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>A deflection is beyond 200″; check the unit</source>
<translation>Une déviation dépasse 200″ ; vérifiez l'unité</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>The deflections are all tiny. Are they in arc-seconds?</source>
<translation>Les déviations sont toutes infimes. Sont-elles en secondes d'arc ?</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>No side is left. Raise “{label}”.</source>
<translation>Il ne reste aucun côté. Augmentez « {label} ».</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>A fixed station is no check point</source>
<translation>Une station fixée n'est pas un point de contrôle</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>No result, for lack of a side</source>
<translation>Pas de résultat, faute de côté</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Geoid height (m)</source>
<translation>Hauteur du géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Sigma of the geoid height (m)</source>
<translation>Écart-type de la hauteur du géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Result minus check (m)</source>
<translation>Résultat moins contrôle (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>The plumb-line correction needs both height and gravity.</source>
<translation>La correction de courbure de la verticale nécessite l'altitude et la pesanteur.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>A geoid height is beyond 500 m; check the field</source>
<translation>Une hauteur du géoïde dépasse 500 m ; vérifiez le champ</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>A known geoid height is not used, since its station lacks other values</source>
<translation>Une hauteur du géoïde connue n'est pas utilisée, car il manque d'autres valeurs à sa station</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Several known heights are exactly 0. An unknown height must be NULL, not 0.</source>
<translation>Plusieurs hauteurs connues valent exactement 0. Une hauteur inconnue doit être NULL, et non 0.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>No station has a known geoid height. Give one; 0 will do for a relative geoid.</source>
<translation>Aucune station n'a de hauteur du géoïde connue. Indiquez-en une ; 0 suffit pour un géoïde relatif.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>{count} stations on {sides} sides; {out} long or flat sides are left out. Largest sigma: {worst:.1f} mm.</source>
<translation>{count} stations sur {sides} côtés ; {out} côtés longs ou de triangles aplatis sont écartés. Écart-type maximal : {worst:.1f} mm.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>RMS at {count} check points: {rms:.1f} mm.</source>
<translation>EMQ sur {count} points de contrôle : {rms:.1f} mm.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>The net has too little redundancy, so the sigmas are the expected ones.</source>
<translation>Les déviations sont trop peu contrôlées ; les écarts-types sont donc ceux attendus.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>The deflections disagree by {size:.1f}″. Check their signs, their order and the known heights, or add stations.</source>
<translation>Les déviations discordent de {size:.1f}″. Vérifiez leurs signes, leur ordre et les hauteurs connues, ou ajoutez des stations.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Length (m)</source>
<translation>Longueur (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Levelled geoid difference (m)</source>
<translation>Différence de géoïde nivelée (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Plumb-line correction in it (m)</source>
<translation>Dont correction de courbure de la verticale (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Residual, adjusted minus observed (m)</source>
<translation>Résidu, compensé moins observé (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>The stations span no area, so there is no raster.</source>
<translation>Les stations ne couvrent aucune surface ; il n'y a donc pas de raster.</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Sigma (mm)</source>
<translation>Écart-type (mm)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Residual (mm)</source>
<translation>Résidu (mm)</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Check points</source>
<translation>Points de contrôle</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Feature</source>
<translation>Entité</translation>
</message>
<message>
<location filename="../algorithms/deflections/astro_levelling.py" />
<source>Result minus check (mm)</source>
<translation>Résultat moins contrôle (mm)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Deflections from gravity gradients</source>
<translation>Déviations à partir de gradients de pesanteur</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Interpolates deflections of the vertical between a few stations where they are known, from the gradients WΔ = Wyy − Wxx and Wxy of a torsion balance. The gradients, less their normal values, are integrated along the sides of the stations' triangles and adjusted. Two known stations are the least; three or more around the area are best.

x is north, y east and z down. ξ = Φ − φ and η = (Λ − λ) cos φ.

Source: Völgyesi (2001).</source>
<translation>Interpole les déviations de la verticale entre quelques stations où elles sont connues, à partir des gradients WΔ = Wyy − Wxx et Wxy d'une balance de torsion. Les gradients, diminués de leurs valeurs normales, sont intégrés le long des côtés des triangles des stations, puis compensés. Il faut au moins deux stations connues ; l'idéal est d'en avoir trois ou plus autour de la zone.

x est vers le nord, y vers l'est et z vers le bas. ξ = Φ − φ et η = (Λ − λ) cos φ.

Source : Völgyesi (2001).</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>With heights, this allows for the slope of each side. It matters in hills.</source>
<translation>Avec les altitudes, permet de tenir compte de la pente de chaque côté. Cela compte en terrain accidenté.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Torsion-balance stations.</source>
<translation>Stations de balance de torsion.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>WΔ (E)</source>
<translation>WΔ (E)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Wyy − Wxx, with x north and y east.</source>
<translation>Wyy − Wxx, avec x vers le nord et y vers l'est.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Wxy (E)</source>
<translation>Wxy (E)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>For a table of 2Wxy, tick the box below.</source>
<translation>Pour une table de 2Wxy, cochez la case ci-dessous.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>The field holds 2Wxy</source>
<translation>Le champ contient 2Wxy</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>As many catalogues list it.</source>
<translation>Comme dans de nombreux catalogues.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Known ξ (″)</source>
<translation>ξ connu (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Known η (″)</source>
<translation>η connu (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>The normal gradients are already removed</source>
<translation>Les gradients normaux sont déjà retirés</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>The normal WΔ is about 10.3 E × cos² φ.</source>
<translation>Le WΔ normal vaut environ 10.3 E × cos² φ.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Height (m)</source>
<translation>Altitude ou hauteur (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Without it, the stations are taken to lie at sea level.</source>
<translation>À défaut, les stations sont supposées au niveau de la mer.</translation>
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
<translation>Gradients le long d'un côté</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Cubics follow the stations around the side, and are more accurate.</source>
<translation>Les cubiques suivent les stations voisines du côté et sont plus exactes.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Cubic</source>
<translation>Cubique</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Linear, as in the source</source>
<translation>Linéaire, comme dans la source</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Expected sigma of a gradient (E)</source>
<translation>Écart-type attendu d'un gradient (E)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Used only if the net is too small to show its own.</source>
<translation>Utilisé seulement si le réseau est trop petit pour estimer le sien.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Deflections</source>
<translation>Déviations de la verticale</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>The stations, with xi_grad, eta_grad, xi_sigma and eta_sigma.</source>
<translation>Les stations, avec xi_grad, eta_grad, xi_sigma et eta_sigma.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>The sides of the net, with the residual of the deflection across each.</source>
<translation>Les côtés du réseau, avec le résidu de la déviation transversale à chacun.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Sigma of a gradient, as found (E)</source>
<translation>Écart-type estimé d'un gradient (E)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Largest sigma of a deflection (″)</source>
<translation>Écart-type maximal d'une déviation (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>A known deflection is not used, since its station lacks other values</source>
<translation>Une déviation connue n'est pas utilisée, car il manque d'autres valeurs à sa station</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Several known deflections are exactly 0. An unknown one must be NULL, not 0.</source>
<translation>Plusieurs déviations connues valent exactement 0. Une déviation inconnue doit être NULL, et non 0.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>{count} stations on {sides} sides. Sigma of a deflection: {typical:.2f}″ RMS, {worst:.2f}″ at worst.</source>
<translation>{count} stations sur {sides} côtés. Écart-type d'une déviation : {typical:.2f}″ en moyenne quadratique, {worst:.2f}″ au pire.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>The deflections are only weakly determined. Fix stations further apart, and check the gradients' signs and units.</source>
<translation>Les déviations sont mal déterminées. Fixez des stations plus éloignées les unes des autres, et vérifiez les signes et les unités des gradients.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Sigma of ξ (″)</source>
<translation>Écart-type de ξ (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Sigma of η (″)</source>
<translation>Écart-type de η (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Residual (″)</source>
<translation>Résidu (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>Wzx and Wzy go together, and need the height.</source>
<translation>Wzx et Wzy vont ensemble et nécessitent l'altitude.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>A gradient is beyond 3000 E; check the unit</source>
<translation>Un gradient dépasse 3000 E ; vérifiez l'unité</translation>
</message>
<message>
<location filename="../algorithms/deflections/gradient_deflections.py" />
<source>The gradients must be in Eötvös, of which one is 10⁻⁹/s².</source>
<translation>Les gradients doivent être en eötvös, unité qui vaut 10⁻⁹/s².</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Deflections from gravity</source>
<translation>Déviations tirées de la pesanteur</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Computes the deflection of the vertical at points on the ground, from the inputs of the geoid tool: ξ = Φ − φ to the north, and η = (Λ − λ) cos φ to the east. They correct zenith angles, and observed ones are an independent check of the gravity.

In mountains most of a deflection comes from the nearest kilometres of terrain, so the DEM should be as fine as you have.

Sources: Heiskanen and Moritz (1967), sections 2-22 and 8-9; Forsberg (1984).</source>
<translation>Calcule la déviation de la verticale en des points au sol, à partir des entrées de l'outil géoïde : ξ = Φ − φ vers le nord, et η = (Λ − λ) cos φ vers l'est. Elles corrigent les angles zénithaux, et les déviations observées sont un contrôle indépendant de la pesanteur.

En montagne, l'essentiel d'une déviation vient des premiers kilomètres de terrain : prenez le MNT le plus fin dont vous disposez.

Sources : Heiskanen et Moritz (1967), sections 2-22 et 8-9 ; Forsberg (1984).</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>From astronomy, to compare with. Points that have none are fine.</source>
<translation>Tirée de l'astronomie, pour comparer. Des points peuvent ne pas en avoir.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>On the ground, in any CRS.</source>
<translation>Au sol, dans tout SCR.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Height above sea level (m)</source>
<translation>Altitude (m)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>By default the DEM's height.</source>
<translation>Par défaut, l'altitude du MNT.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Free-air anomalies (mGal)</source>
<translation>Anomalies à l'air libre (mGal)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>On the terrain's surface, with no terrain correction. Gaps are filled.</source>
<translation>À la surface du terrain, sans correction de terrain. Les lacunes sont comblées.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>It supplies the long wavelengths.</source>
<translation>Il fournit les grandes longueurs d'onde.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Observed ξ (″)</source>
<translation>ξ observée (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Observed η (″)</source>
<translation>η observée (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>The points, with xi and eta, and the fine terrain's share of each.</source>
<translation>Les points, avec xi et eta, et la part du terrain fin dans chacune.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>RMS of observed less computed ξ (″)</source>
<translation>RMS de ξ observée moins calculée (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>RMS of observed less computed η (″)</source>
<translation>RMS de η observée moins calculée (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>No result, outside the gravity</source>
<translation>Pas de résultat, hors de la pesanteur</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Deflection ξ (″)</source>
<translation>Déviation ξ (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Deflection η (″)</source>
<translation>Déviation η (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>The fine terrain's share of ξ (″)</source>
<translation>Part du terrain fin dans ξ (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>The fine terrain's share of η (″)</source>
<translation>Part du terrain fin dans η (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Observed less computed ξ (″)</source>
<translation>ξ observée moins calculée (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>Observed less computed η (″)</source>
<translation>η observée moins calculée (″)</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>No point with a result has “{label}”.</source>
<translation>Aucun point ayant un résultat n'a « {label} ».</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>“{label}” seems to have the opposite sign.</source>
<translation>« {label} » semble avoir le signe opposé.</translation>
</message>
<message>
<location filename="../algorithms/deflections/gravity_deflections.py" />
<source>{label}: mean {mean:.2f}, RMS {rms:.2f}, at {count} points.</source>
<translation>{label} : moyenne {mean:.2f}, RMS {rms:.2f}, en {count} points.</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>Gravity</source>
<translation>Pesanteur</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>Heights</source>
<translation>Altitudes</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>Levelling</source>
<translation>Nivellement</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>Coordinates</source>
<translation>Coordonnées</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>Mass models</source>
<translation>Modèles de masses</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>Data</source>
<translation>Données</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>The file is there, but QGIS cannot read it as a table. If it is in UTF-16, save it as UTF-8, or add it with Layer &gt; Add Layer &gt; Add Delimited Text Layer.</source>
<translation>Le fichier existe, mais QGIS ne peut pas le lire comme une table. S'il est en UTF-16, enregistrez-le en UTF-8, ou ajoutez-le par Couche &gt; Ajouter une couche &gt; Ajouter une couche de texte délimité.</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>Cancelled. Nothing was written.</source>
<translation>Annulé. Rien n'a été écrit.</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>The computer ran out of memory. Use a smaller extent or larger cells.</source>
<translation>L'ordinateur a manqué de mémoire. Réduisez l'emprise ou agrandissez les cellules.</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>This tool needs the Python package scipy, which this QGIS lacks. Windows: add python3-scipy in the OSGeo4W installer. Debian and Ubuntu: install python3-scipy. macOS and Flatpak: install scipy with the pip of QGIS's own Python. Then restart QGIS.</source>
<translation>Cet outil nécessite le paquet Python scipy, absent de ce QGIS. Windows : ajoutez python3-scipy dans l'installateur OSGeo4W. Debian et Ubuntu : installez python3-scipy. macOS et Flatpak : installez scipy avec le pip du Python de QGIS. Redémarrez ensuite QGIS.</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>The disk is full. Free some space, or write to another disk.</source>
<translation>Le disque est plein. Libérez de l'espace, ou écrivez sur un autre disque.</translation>
</message>
<message>
<location filename="../algorithms/framework/base.py" />
<source>A file could not be read or written: {reason}</source>
<translation>Un fichier n'a pas pu être lu ou écrit : {reason}</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>quasigeoid,undulation,height anomaly,Stokes,Molodensky,KTH,RCR</source>
<translation>quasi-géoïde,ondulation,anomalie d'altitude,Stokes,Molodensky,KTH,RCR</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>GNSS,GPS,residuals,check,accuracy,control marks</source>
<translation>GNSS,GPS,résidus,contrôle,exactitude,points d'appui</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>GNSS,GPS,corrector surface,datum,fit,collocation</source>
<translation>GNSS,GPS,surface de correction,référence,adaptation,collocation</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>difference,statistics,quasigeoid</source>
<translation>différence,statistiques,quasi-géoïde</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>quasigeoid,height anomaly,normal height,Bouguer</source>
<translation>quasi-géoïde,anomalie d'altitude,altitude normale,Bouguer</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>convolution,FFT,kernel,deflection,disturbance</source>
<translation>convolution,FFT,noyau,déviation,perturbation</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>condensation,indirect effect,direct effect,DEM</source>
<translation>condensation,effet indirect,effet direct,MNT</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>Poisson,airborne,gravity,gradient</source>
<translation>Poisson,aéroporté,pesanteur,gradient</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>permanent tide,zero-tide,tide-free,mean-tide</source>
<translation>marée permanente,marée nulle,sans marée,marée moyenne</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>EGM2008,ICGEM,gfc,spherical harmonics,synthesis</source>
<translation>EGM2008,ICGEM,gfc,harmoniques sphériques,synthèse</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>free-air,Bouguer,disturbance,reduction,Potsdam</source>
<translation>air libre,Bouguer,perturbation,réduction,Potsdam</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>DEM,topography,Bouguer,residual terrain,prisms</source>
<translation>MNT,topographie,Bouguer,terrain résiduel,prismes</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>interpolation,kriging,gridding,airborne,marine,offsets</source>
<translation>interpolation,krigeage,maillage,aéroporté,marin,biais</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>sea surface,marine,lake,satellite,crossover</source>
<translation>surface de la mer,marin,lac,satellite,point de croisement</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>orthometric,Helmert,normal,dynamic,geopotential</source>
<translation>orthométrique,Helmert,normale,dynamique,géopotentiel</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>Helmert,mean gravity,plumb line,terrain,DEM</source>
<translation>Helmert,pesanteur moyenne,verticale,terrain,MNT</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>GPS,ellipsoidal,orthometric,sea level,vertical datum</source>
<translation>GPS,ellipsoïdale,orthométrique,niveau de la mer,référence verticale</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>leveling,Helmert,normal correction,dynamic correction,geopotential</source>
<translation>nivellement,Helmert,correction normale,correction dynamique,géopotentiel</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>leveling,least squares,loops,misclosure,blunder</source>
<translation>nivellement,moindres carrés,boucles,fermeture,faute</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>leveling,Leica,GSI,Trimble,DiNi,digital level</source>
<translation>nivellement,Leica,GSI,Trimble,DiNi,niveau numérique</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>leveling,zenith angle,total station,refraction</source>
<translation>nivellement,angle zénithal,station totale,réfraction</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>ECEF,geocentric,Cartesian,latitude,longitude</source>
<translation>ECEF,géocentrique,cartésien,latitude,longitude</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>GPS,vector,ECEF,geocentric</source>
<translation>GPS,vecteur,ECEF,géocentrique</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>astrogeodetic,deflection of the vertical,geoid</source>
<translation>astrogéodésique,déviation de la verticale,géoïde</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>torsion balance,Eötvös,curvature,vertical</source>
<translation>balance de torsion,Eötvös,courbure,verticale</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>metro,subway,excavation,axis,TBM</source>
<translation>métro,souterrain,excavation,axe,tunnelier</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>excavation,pit,station,building,reservoir,prisms</source>
<translation>excavation,fouille,station,bâtiment,réservoir,prismes</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>settlement,trough,bowl,mining</source>
<translation>tassement,cuvette,affaissement,mine</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>forward model,microgravity,level surface,deflection</source>
<translation>modèle direct,microgravimétrie,surface de niveau,déviation</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>leveling,tunnel,metro,monitoring,settlement</source>
<translation>nivellement,tunnel,métro,auscultation,tassement</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>geology,crust,Moho,interface,orthometric</source>
<translation>géologie,croûte,Moho,interface,orthométrique</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>uplift,subsidence,time,repeated gravity</source>
<translation>soulèvement,affaissement,temps,gravimétrie répétée</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>read,open,convert,geoid,ISG,GRAVSOFT,GTX,BYN</source>
<translation>lire,ouvrir,convertir,géoïde,ISG,GRAVSOFT,GTX,BYN</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>write,save,rover,PROJ,ISG,GRAVSOFT,GTX,Trimble,Leica</source>
<translation>écrire,enregistrer,mobile,PROJ,ISG,GRAVSOFT,GTX,Trimble,Leica</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>drone,UAV,DSM,lidar,ellipsoidal,orthometric,raster</source>
<translation>drone,UAV,MNS,lidar,ellipsoïdale,orthométrique,raster</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>fetch,ICGEM,EGM2008,GOCO,EIGEN,gfc</source>
<translation>télécharger,ICGEM,EGM2008,GOCO,EIGEN,gfc</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>fetch,Copernicus,GLO-90,GLO-30,elevation,terrain</source>
<translation>télécharger,Copernicus,GLO-90,GLO-30,altitude,terrain</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>Vening Meinesz,plumb line,vertical,zenith</source>
<translation>Vening Meinesz,fil à plomb,verticale,zénith</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>leveling,settlement,deformation,congruence,Peck</source>
<translation>nivellement,tassement,déformation,congruence,Peck</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>workflow,chain,download,gridding</source>
<translation>flux de travail,chaîne,téléchargement,maillage</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>workflow,chain,airborne,gridding,validation</source>
<translation>flux de travail,chaîne,aéroporté,maillage,validation</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>workflow,chain,metro,tunnel,leveling</source>
<translation>flux de travail,chaîne,métro,tunnel,nivellement</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>example,demo,tutorial,test,synthetic</source>
<translation>exemple,démonstration,tutoriel,essai,synthétique</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>workflow,chain,gridding,validation</source>
<translation>flux de travail,chaîne,maillage,validation</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>workflow,chain,KTH,Stokes-Helmert,RCR</source>
<translation>flux de travail,chaîne,KTH,Stokes-Helmert,RCR</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>workflow,chain,leveling,adjustment,orthometric</source>
<translation>flux de travail,chaîne,nivellement,compensation,orthométrique</translation>
</message>
<message>
<location filename="../algorithms/framework/catalogue.py" />
<source>workflow,chain,torsion balance,deflection</source>
<translation>flux de travail,chaîne,balance de torsion,déviation</translation>
</message>
<message>
<location filename="../algorithms/framework/field_names.py" />
<source>Choose a field of {name} for “{label}”. It could be: {fields}.</source>
<translation>Choisissez un champ de {name} pour « {label} ». Ce pourrait être : {fields}.</translation>
</message>
<message>
<location filename="../algorithms/framework/field_names.py" />
<source>{label}: the field “{field}” is taken.</source>
<translation>{label} : le champ « {field} » est retenu.</translation>
</message>
<message>
<location filename="../algorithms/framework/landing.py" />
<source>{path} is a folder, or is given for two outputs. Choose another name.</source>
<translation>{path} est un dossier, ou est indiqué pour deux sorties. Choisissez un autre nom.</translation>
</message>
<message>
<location filename="../algorithms/framework/landing.py" />
<source>Writing {path} would destroy data of the input “{label}” that the result does not hold. Choose another name.</source>
<translation>Écrire {path} détruirait des données de l’entrée « {label} » que le résultat ne contient pas. Choisissez un autre nom.</translation>
</message>
<message>
<location filename="../algorithms/framework/parameters.py" />
<source>All files (*)</source>
<translation>Tous les fichiers (*)</translation>
</message>
<message>
<location filename="../algorithms/framework/parameters.py" />
<source>Reference ellipsoid</source>
<translation>Ellipsoïde de référence</translation>
</message>
<message>
<location filename="../algorithms/framework/parameters.py" />
<source>The ellipsoid of normal gravity and of ellipsoidal heights.</source>
<translation>L'ellipsoïde de la pesanteur normale et des hauteurs ellipsoïdales.</translation>
</message>
<message>
<location filename="../algorithms/framework/parameters.py" />
<source>Report</source>
<translation>Rapport</translation>
</message>
<message>
<location filename="../algorithms/framework/parameters.py" />
<source>An HTML page with the results, plots, warnings and settings.</source>
<translation>Une page HTML avec les résultats, les graphiques, les avertissements et les paramètres.</translation>
</message>
<message>
<location filename="../algorithms/framework/parameters.py" />
<source>HTML files (*.html)</source>
<translation>Fichiers HTML (*.html)</translation>
</message>
<message>
<location filename="../algorithms/framework/parameters.py" />
<source>Name of the result field {field}</source>
<translation>Nom du champ de résultat {field}</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Gravimetric geoid</source>
<translation>Géoïde gravimétrique</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Validation of a geoid</source>
<translation>Validation d'un géoïde</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Hybrid geoid</source>
<translation>Géoïde hybride</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Comparison of two geoids</source>
<translation>Comparaison de deux géoïdes</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Gridded gravity anomalies</source>
<translation>Grille d'anomalies de pesanteur</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Gravity anomalies from altimetry</source>
<translation>Anomalies de pesanteur par altimétrie</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Adjustment of a levelling network</source>
<translation>Compensation d'un réseau de nivellement</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Level book</source>
<translation>Carnet de nivellement</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Settlement monitoring</source>
<translation>Suivi des tassements</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Orthometric corrections</source>
<translation>Corrections orthométriques</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Project</source>
<translation>Projet</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Author</source>
<translation>Auteur</translation>
</message>
<message>
<location filename="../algorithms/framework/report_frame.py" />
<source>Date</source>
<translation>Date</translation>
</message>
<message>
<location filename="../algorithms/framework/run.py" />
<source>Done.</source>
<translation>Terminé.</translation>
</message>
<message>
<location filename="../algorithms/framework/settings.py" />
<source>Use numba when it is installed (faster, same results)</source>
<translation>Utiliser numba s'il est installé (plus rapide, mêmes résultats)</translation>
</message>
<message>
<location filename="../algorithms/framework/settings.py" />
<source>Memory for a large geoid or gridding, in GB (0: up to 4)</source>
<translation>Mémoire pour un grand géoïde ou un grand maillage, en Go (0 : jusqu'à 4)</translation>
</message>
<message>
<location filename="../algorithms/framework/settings.py" />
<source>Dask scheduler for large grids (empty: this computer)</source>
<translation>Ordonnanceur Dask pour les grandes grilles (vide : cet ordinateur)</translation>
</message>
<message>
<location filename="../algorithms/framework/settings.py" />
<source>Mirror for downloads, such as https://example.org/geodesy</source>
<translation>Miroir pour les téléchargements, tel que https://example.org/geodesy</translation>
</message>
<message>
<location filename="../algorithms/framework/values.py" />
<source>“{label}” is empty, so the field {fields} is not used for it.</source>
<translation>« {label} » est vide : le champ {fields} n'est donc pas utilisé pour cela.</translation>
</message>
<message>
<location filename="../algorithms/framework/values.py" />
<source>{label}: there is no file {path}.</source>
<translation>{label} : le fichier {path} n’existe pas.</translation>
</message>
<message>
<location filename="../algorithms/framework/values.py" />
<source>{name}, selected features</source>
<translation>{name}, entités sélectionnées</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>From the errors that you stated, the expected error is {error:.1f} mm.</source>
<translation>D'après les erreurs que vous avez indiquées, l'erreur attendue est de {error:.1f} mm.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Terms of the quasigeoid (m)</source>
<translation>Termes du quasi-géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Terms of the geoid (m)</source>
<translation>Termes du géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Geoid minus quasigeoid (m)</source>
<translation>Géoïde moins quasi-géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Gravity (mGal)</source>
<translation>Pesanteur (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Residual (mGal)</source>
<translation>Résidu (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>What is integrated. Stripes, steps and spikes are faults in the data.</source>
<translation>Ce qui est intégré. Les stries, les marches et les pics sont des défauts des données.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Stokes-Helmert: the topography is condensed onto the geoid, and gravity is continued down to it by Poisson's integral.</source>
<translation>Stokes-Helmert : la topographie est condensée sur le géoïde, et la pesanteur y est prolongée vers le bas par l'intégrale de Poisson.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>The model and the residual terrain are removed, Molodensky's problem is solved by analytic continuation, and both are restored.</source>
<translation>Le modèle et le terrain résiduel sont retirés, le problème de Molodensky est résolu par prolongement analytique, puis tous deux sont restitués.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>KTH's additive corrections sum to the same. It differs from remove-compute-restore only in its classical form, and in always taking a least-squares kernel.</source>
<translation>Les corrections additives de KTH ont la même somme. Elle ne diffère du retrait-restitution que par sa forme classique, et par son noyau, toujours de moindres carrés.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Error</source>
<translation>Erreur</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Standard error (mm)</source>
<translation>Écart-type (mm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Of the quasigeoid. That of the geoid is larger by the rock's density: each 100 kg/m³ of error is 4 mm under 1000 m of ground, and 4 cm under 3000 m.</source>
<translation>Du quasi-géoïde. Celle du géoïde est plus grande à cause de la densité de la roche : 100 kg/m³ d'erreur font 4 mm sous 1000 m de terrain, et 4 cm sous 3000 m.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Terrestrial gravity</source>
<translation>Pesanteur terrestre</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Gridding</source>
<translation>Maillage</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Global model</source>
<translation>Modèle global</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Omitted waves</source>
<translation>Ondes omises</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Gaps in the gravity</source>
<translation>Lacunes de la pesanteur</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Beyond the gravity's edges</source>
<translation>Au-delà des bords de la pesanteur</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Total</source>
<translation>Total</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Source</source>
<translation>Source</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>RMS (mm)</source>
<translation>RMS (mm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Errors found in the data</source>
<translation>Erreurs trouvées dans les données</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Random error of the gravity cells (mGal)</source>
<translation>Erreur aléatoire des cellules de pesanteur (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Correlated error of the gravity cells (mGal)</source>
<translation>Erreur corrélée des cellules de pesanteur (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Correlation length of that error (°)</source>
<translation>Longueur de corrélation de cette erreur (°)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Error common to the whole region (mGal)</source>
<translation>Erreur commune à toute la région (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>The model's error over its stated one</source>
<translation>Erreur du modèle sur son erreur annoncée</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Independent differences between gravity and model</source>
<translation>Différences indépendantes entre pesanteur et modèle</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Degree</source>
<translation>Degré</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Weight</source>
<translation>Poids</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Distance (km)</source>
<translation>Distance (km)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>The share of each degree that comes from gravity and from the model.</source>
<translation>La part de chaque degré qui vient de la pesanteur et du modèle.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>The error of a height difference, away from gaps and edges.</source>
<translation>L'erreur d'une dénivelée, loin des lacunes et des bords.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Term</source>
<translation>Terme</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Mean</source>
<translation>Moyenne</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Standard deviation</source>
<translation>Écart-type</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Minimum</source>
<translation>Minimum</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_report.py" />
<source>Maximum</source>
<translation>Maximum</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Remove-compute-restore</source>
<translation>Retrait-calcul-restauration</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>By default the errors are found from the data. If you state one of these three, the others are 1 mGal, 1 mGal and 0.25°.</source>
<translation>Par défaut, les erreurs sont tirées des données. Si vous indiquez l'une de ces trois valeurs, les autres valent 1 mGal, 1 mGal et 0,25°.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>The gravity cells are</source>
<translation>Nature des cellules de pesanteur</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>It matters only with a DEM finer than the cells, and shows in the data.</source>
<translation>N'importe qu'avec un MNT plus fin que les cellules, et se voit dans les données.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Found from the data</source>
<translation>Déduite des données</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Point values at their centres</source>
<translation>Valeurs ponctuelles en leur centre</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Means</source>
<translation>Moyennes</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Residual terrain</source>
<translation>Terrain résiduel</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Takes off the terrain that the gravity cells cannot resolve, and puts it back.</source>
<translation>Retire le terrain que les cellules de pesanteur ne peuvent pas résoudre, puis le restaure.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>If the DEM has detail within the cells</source>
<translation>Si le MNT est plus détaillé que les cellules</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Always</source>
<translation>Toujours</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Never</source>
<translation>Jamais</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>By default the data choose it. With a named kernel it is 1.5° or more.</source>
<translation>Par défaut, les données le choisissent. Avec un noyau imposé, il vaut 1,5° ou plus.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Naming it gives Featherstone's kernel, unless another is chosen. For a named kernel it is by default 270° divided by the cap.</source>
<translation>L'indiquer donne le noyau de Featherstone, sauf si un autre est choisi. Pour un noyau imposé, il vaut par défaut 270° divisés par la calotte.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Weighed by the errors in the data</source>
<translation>Pondéré par les erreurs des données</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Order of the analytic continuation</source>
<translation>Ordre du prolongement analytique</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>By default terms are added while they matter. Stokes-Helmert does not use it.</source>
<translation>Par défaut, des termes sont ajoutés tant qu'ils comptent. Stokes-Helmert ne l'utilise pas.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Classical form of the method</source>
<translation>Forme classique de la méthode</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>The geoid by the simple Bouguer separation, the topographic bias or the indirect effect alone, as in the textbooks. It can be decimetres off under summits.</source>
<translation>Le géoïde par la seule séparation de Bouguer simple, le seul biais topographique ou le seul effet indirect, comme dans les manuels. L'erreur peut atteindre des décimètres sous les sommets.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Least-squares estimator</source>
<translation>Estimateur des moindres carrés</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>For kernels that are weighed by errors. Stokes-Helmert takes the unbiased one.</source>
<translation>Pour les noyaux pondérés par les erreurs. Stokes-Helmert prend celui sans biais.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Biased</source>
<translation>Biaisé</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Unbiased</source>
<translation>Non biaisé</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Optimum</source>
<translation>Optimal</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Potential of the geoid, W0 (m²/s²)</source>
<translation>Potentiel du géoïde, W0 (m²/s²)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>By default the ellipsoid's U0. The international reference is 62636853.4.</source>
<translation>Par défaut, le U0 de l'ellipsoïde. La référence internationale est 62636853.4.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Zero-degree term</source>
<translation>Terme de degré zéro</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Adds the effect of the model's GM and of W0: about −0.93 m on GRS80.</source>
<translation>Ajoute l'effet du GM du modèle et de W0 : environ −0.93 m sur GRS80.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Tide system of the result</source>
<translation>Système de marée du résultat</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>The model is converted to it.</source>
<translation>Le modèle est converti dans ce système.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>As the model</source>
<translation>Comme le modèle</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Tide-free</source>
<translation>Sans marée</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Zero-tide</source>
<translation>Marée nulle</translation>
</message>
<message>
<location filename="../algorithms/geoid/_geoid_settings.py" />
<source>Mean-tide</source>
<translation>Marée moyenne</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>The gravity raster holds</source>
<translation>Contenu du raster de pesanteur</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Anomalies are integrated with Stokes's kernel, disturbances with Hotine's.</source>
<translation>Les anomalies sont intégrées avec le noyau de Stokes, les perturbations avec celui de Hotine.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Anomalies</source>
<translation>Anomalies</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Disturbances</source>
<translation>Perturbations</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Plain</source>
<translation>Non modifié</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Kernel</source>
<translation>Noyau</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Wong-Gore removes the low degrees. Vaníček-Kleusberg makes the kernel least outside the cap. Meissl, Heck-Grüninger and Featherstone are the plain kernel and these two, shifted to zero at the cap's rim.</source>
<translation>Wong-Gore retire les bas degrés. Vaníček-Kleusberg minimise le noyau hors de la calotte. Meissl, Heck-Grüninger et Featherstone sont le noyau non modifié et ces deux noyaux, décalés pour s'annuler au bord de la calotte.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Cap radius (°)</source>
<translation>Rayon de la calotte (°)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Degree of modification</source>
<translation>Degré de modification</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Degree at which the taper starts</source>
<translation>Degré de début de la transition</translation>
</message>
<message>
<location filename="../algorithms/geoid/_kernel.py" />
<source>Wong-Gore and Heck-Grüninger remove the degrees up to this one whole, and ever less of the higher ones. By default a third of the degree of modification.</source>
<translation>Wong-Gore et Heck-Grüninger retirent entièrement les degrés jusqu'à celui-ci, puis de moins en moins les suivants. Par défaut, un tiers du degré de modification.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>A geoid for marks with orthometric heights, a quasigeoid for normal heights.</source>
<translation>Un géoïde pour des points à altitudes orthométriques, un quasi-géoïde pour des altitudes normales.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>GNSS/levelling marks</source>
<translation>Points GNSS nivelés</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Points with an ellipsoidal height h and a levelled height H.</source>
<translation>Points ayant une hauteur ellipsoïdale h et une altitude nivelée H.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Observed geoid height h − H (m)</source>
<translation>Hauteur du géoïde observée h − H (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Give this field, or the two heights below.</source>
<translation>Indiquez ce champ, ou la hauteur et l'altitude ci-dessous.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Ellipsoidal height h (m)</source>
<translation>Hauteur ellipsoïdale h (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>The height from GNSS.</source>
<translation>La hauteur issue du GNSS.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Levelled height H (m)</source>
<translation>Altitude nivelée H (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>The orthometric or normal height.</source>
<translation>L'altitude orthométrique ou normale.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>For a geoid that comes with an error grid.</source>
<translation>Pour un géoïde accompagné d'une grille d'erreur.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Outlier limit (standard deviations)</source>
<translation>Seuil des valeurs aberrantes (écarts-types)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Measured robustly, and widened when there are few marks.</source>
<translation>Mesuré de façon robuste, et élargi quand les points sont peu nombreux.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Interpolation</source>
<translation>Interpolation</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>How the geoid is read between its cell centres.</source>
<translation>La façon de lire le géoïde entre les centres de ses cellules.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Bilinear</source>
<translation>Bilinéaire</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Bicubic</source>
<translation>Bicubique</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Left out, since an earlier mark is the same</source>
<translation>Écartées, car un point précédent est identique</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>No mark lies on the raster {name}. Check the CRS of each layer.</source>
<translation>Aucun point ne se trouve sur le raster {name}. Vérifiez le SCR de chaque couche.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Geoid height N (m)</source>
<translation>Hauteur du géoïde N (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Misfit h − H − N (m)</source>
<translation>Écart h − H − N (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Choose either the field of h − H, or the fields of both h and H.</source>
<translation>Choisissez soit le champ de h − H, soit les deux champs de h et de H.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>No height</source>
<translation>Pas de hauteur ou d'altitude</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>In {name}, h − H is empty or beyond ±150 m, so it is no geoid height. Check the fields, and that they are in metres.</source>
<translation>Dans {name}, h − H est vide ou dépasse ±150 m : ce n'est donc pas une hauteur du géoïde. Vérifiez les champs, et qu'ils sont en mètres.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Left out, since h − H is beyond ±150 m</source>
<translation>Écartées, car h − H dépasse ±150 m</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>The marks seem to have normal heights, which go with the quasigeoid.</source>
<translation>Les points semblent avoir des altitudes normales, qui vont avec le quasi-géoïde.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>The marks seem to have orthometric heights, which go with the geoid.</source>
<translation>Les points semblent avoir des altitudes orthométriques, qui vont avec le géoïde.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>The misfits grow with height. A geoid needs orthometric heights, and a quasigeoid normal ones.</source>
<translation>Les écarts croissent avec l'altitude. Un géoïde demande des altitudes orthométriques, et un quasi-géoïde des altitudes normales.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>The geoid has no value there</source>
<translation>Le géoïde n'a pas de valeur à cet endroit</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>The marks lie {offset:.2f} m from the geoid, more than a height datum explains. Check the units, the ellipsoid, and that h and H are not swapped.</source>
<translation>Les points sont à {offset:.2f} m du géoïde, plus que ne l'explique une référence altimétrique. Vérifiez les unités, l'ellipsoïde, et que h et H ne sont pas intervertis.</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>Marks</source>
<translation>Points</translation>
</message>
<message>
<location filename="../algorithms/geoid/_marks.py" />
<source>RMS</source>
<translation>EMQ</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>Compare two geoids</source>
<translation>Comparer deux géoïdes</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>Subtracts a reference from a geoid or quasigeoid: the difference is positive where the geoid is the higher. The two need not share a grid or a CRS. Every cell counts alike in the figures.

Source: the reference is interpolated by cubic convolution, Keys (1981).</source>
<translation>Soustrait une référence d'un géoïde ou d'un quasi-géoïde : la différence est positive là où le géoïde est le plus haut. Les deux n'ont pas besoin d'avoir la même grille ni le même SCR. Toutes les cellules ont le même poids dans les statistiques.

Source : la référence est interpolée par convolution cubique, Keys (1981).</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>The result lies on this raster's cells.</source>
<translation>Le résultat reprend les cellules de ce raster.</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>Reference (m)</source>
<translation>Référence (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>On the same ellipsoid, and in one tide system.</source>
<translation>Sur le même ellipsoïde, et dans le même système de marée.</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>By default, the whole geoid raster.</source>
<translation>Par défaut, tout le raster du géoïde.</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>Difference</source>
<translation>Différence</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>The geoid less the reference (m).</source>
<translation>Le géoïde moins la référence (m).</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>Mean difference (m)</source>
<translation>Différence moyenne (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>Standard deviation (m)</source>
<translation>Écart-type (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>RMS difference (m)</source>
<translation>EMQ des différences (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>The rasters have no cell in common. Check the extent and the CRS of each.</source>
<translation>Les rasters n'ont aucune cellule en commun. Vérifiez l'emprise et le SCR de chacun.</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>{name} differs between the rasters: {first} and {second}.</source>
<translation>{name} diffère d'un raster à l'autre : {first} et {second}.</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>Mean difference {mean:.2f} cm, standard deviation {deviation:.2f} cm.</source>
<translation>Différence moyenne {mean:.2f} cm, écart-type {deviation:.2f} cm.</translation>
</message>
<message>
<location filename="../algorithms/geoid/compare_geoids.py" />
<source>Difference (cm)</source>
<translation>Différence (cm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Upward and downward continuation</source>
<translation>Prolongement vers le haut et vers le bas</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Continues anomalies or disturbances by Poisson's integral, between the geoid and the terrain or a flight surface. Heights count upward from the geoid. No masses may lie in between: take the topography off first.

Downward continuation amplifies noise. Jacobi's iteration therefore stops once the surface data are met to their precision times the condition number; Tikhonov's method damps instead. The field is mirrored at the raster's edges, so trust the result only some ten heights away from them.

Source: Kingdon (2012), thesis, University of New Brunswick, chapter 6.</source>
<translation>Prolonge des anomalies ou des perturbations par l'intégrale de Poisson, entre le géoïde et le terrain ou une surface de vol. Les altitudes sont comptées vers le haut à partir du géoïde. Aucune masse ne doit se trouver entre les deux : retirez d'abord la topographie.

Le prolongement vers le bas amplifie le bruit. L'itération de Jacobi s'arrête donc dès que les données de surface sont retrouvées à leur précision multipliée par le conditionnement ; la méthode de Tikhonov, elle, amortit. Le champ est étendu par symétrie aux bords du raster : ne vous fiez au résultat qu'à une dizaine de fois l'altitude de ces bords.

Source : Kingdon (2012), thèse, University of New Brunswick, chapitre 6.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Anomalies or disturbances.</source>
<translation>Anomalies ou perturbations.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Heights of the surface (m)</source>
<translation>Altitudes de la surface (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Without it the surface is level, at the added height.</source>
<translation>À défaut, la surface est horizontale, à la hauteur ajoutée.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Added height (m)</source>
<translation>Hauteur ajoutée (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Raises the whole surface.</source>
<translation>Rehausse toute la surface.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Direction</source>
<translation>Sens</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Where the gravity is given, and where it is wanted.</source>
<translation>Où la pesanteur est donnée, et où elle est voulue.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Downward, from the surface</source>
<translation>Vers le bas, depuis la surface</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Upward, to the surface</source>
<translation>Vers le haut, jusqu'à la surface</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Solver</source>
<translation>Solveur</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>For downward continuation.</source>
<translation>Pour le prolongement vers le bas.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Precision of the data (mGal)</source>
<translation>Précision des données (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>By default the noise found in the shortest waves, and at least 0.005.</source>
<translation>Par défaut, le bruit trouvé dans les plus courtes longueurs d'onde, et au moins 0.005.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Height of the level (m)</source>
<translation>Altitude du niveau (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>0 is the geoid.</source>
<translation>0 correspond au géoïde.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Jacobi: tolerance (mGal)</source>
<translation>Jacobi : tolérance (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>The largest residual allowed. By default it follows from the precision.</source>
<translation>Le plus grand résidu admis. Par défaut, elle découle de la précision.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Tikhonov: damping</source>
<translation>Tikhonov : amortissement</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Larger is smoother. By default it follows from the precision.</source>
<translation>Plus il est grand, plus le résultat est lisse. Par défaut, il découle de la précision.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Most iterations</source>
<translation>Nombre maximal d'itérations</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>The solver stops here with a warning.</source>
<translation>Le solveur s'arrête alors avec un avertissement.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Continued gravity (mGal)</source>
<translation>Pesanteur prolongée (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>On the gravity raster's cells.</source>
<translation>Sur les cellules du raster de pesanteur.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Condition number</source>
<translation>Conditionnement</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Iterations</source>
<translation>Itérations</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Largest residual on the surface (mGal)</source>
<translation>Résidu maximal sur la surface (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Noise in the result (mGal)</source>
<translation>Bruit du résultat (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>The surface is nowhere above the level. Give its heights, or an added height.</source>
<translation>La surface n'est nulle part au-dessus du niveau. Indiquez ses altitudes, ou une hauteur ajoutée.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Effect of the continuation (mGal)</source>
<translation>Effet du prolongement (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>No cell has both gravity and a height. Check that the layers overlap.</source>
<translation>Aucune cellule n'a à la fois une pesanteur et une altitude. Vérifiez que les couches se recouvrent.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>The solver had not converged after {count} iterations. Allow more, or state a coarser precision.</source>
<translation>Le solveur n'a pas convergé après {count} itérations. Autorisez-en davantage, ou indiquez une précision moins fine.</translation>
</message>
<message>
<location filename="../algorithms/geoid/continuation.py" />
<source>Noise is being amplified, from {before:.2g} to about {after:.2g} mGal. Use larger cells, or state a coarser precision.</source>
<translation>Le bruit est amplifié, de {before:.2g} à environ {after:.2g} mGal. Agrandissez les cellules, ou indiquez une précision moins fine.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Geoid from gravity</source>
<translation>Géoïde à partir de la pesanteur</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Computes the geoid N and the quasigeoid ζ from gridded gravity, a DEM and a global model. Both are heights above the ellipsoid: h = H + N = H* + ζ, for the orthometric height H and the normal height H*.

Gravity and model are weighed by the errors that their differences show, and the error raster says how good the result is. The gravity should reach 1.5° beyond the extent on every side, and the DEM should cover the gravity.

Sources: Sjöberg (2013), Journal of Geodetic Science 3; Kingdon (2012), thesis, University of New Brunswick.</source>
<translation>Calcule le géoïde N et le quasi-géoïde ζ à partir d'une grille de pesanteur, d'un MNT et d'un modèle global. Tous deux sont des hauteurs au-dessus de l'ellipsoïde : h = H + N = H* + ζ, pour l'altitude orthométrique H et l'altitude normale H*.

La pesanteur et le modèle sont pondérés par les erreurs que montrent leurs différences, et le raster d'erreur dit ce que vaut le résultat. La pesanteur doit dépasser l'emprise de 1,5° de chaque côté, et le MNT doit couvrir la pesanteur.

Sources : Sjöberg (2013), Journal of Geodetic Science 3 ; Kingdon (2012), thèse, Université du Nouveau-Brunswick.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>All take the same inputs.</source>
<translation>Toutes prennent les mêmes entrées.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Of the result. By default the whole raster.</source>
<translation>Celle du résultat. Par défaut, tout le raster.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Atmospheric correction</source>
<translation>Correction atmosphérique</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Adds up to 0.87 mGal to the anomalies. Turn it off if they hold it already.</source>
<translation>Ajoute jusqu'à 0.87 mGal aux anomalies. Désactivez-la si elles la contiennent déjà.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Error of the anomalies (mGal)</source>
<translation>Erreur des anomalies (mGal)</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>The error raster of the gridding. It counts in the weights and in the error.</source>
<translation>Le raster d'erreur du maillage. Il compte dans les poids et dans l'erreur.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>N, in metres, on the gravity's cells.</source>
<translation>N, en mètres, sur les cellules de pesanteur.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>ζ, in metres, on the gravity's cells.</source>
<translation>ζ, en mètres, sur les cellules de pesanteur.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>The standard error of ζ, in metres. That of N is the same, but for the density of the rock.</source>
<translation>L'écart-type de ζ, en mètres. Celui de N est le même, à la densité de la roche près.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Terms</source>
<translation>Termes</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>A folder with a raster of each intermediate term.</source>
<translation>Un dossier contenant un raster par terme intermédiaire.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Lowest geoid height (m)</source>
<translation>Hauteur minimale du géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Highest geoid height (m)</source>
<translation>Hauteur maximale du géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid.py" />
<source>Expected error, away from gaps and edges (m)</source>
<translation>Erreur attendue, loin des lacunes et des bords (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Geoid and quasigeoid separation</source>
<translation>Séparation entre géoïde et quasi-géoïde</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Turns a quasigeoid ζ into a geoid N, or back. The separation is N − ζ = H* − H.

The rigorous form takes the topography's potential at both ends of the plumb line, and goes with rigorous orthometric heights. The simple form, Δg_B H / γ with the simple Bouguer anomaly, goes with Helmert heights, and is off by decimetres under summits.

Sources: Heiskanen and Moritz (1967), section 8-13; Sjöberg (2013).</source>
<translation>Convertit un quasi-géoïde ζ en géoïde N, ou l'inverse. La séparation est N − ζ = H* − H.

La forme rigoureuse prend le potentiel de la topographie aux deux extrémités de la verticale, et va avec les altitudes orthométriques rigoureuses. La forme simple, Δg_B H / γ avec l'anomalie de Bouguer simple, va avec les altitudes de Helmert, et son erreur atteint des décimètres sous les sommets.

Sources : Heiskanen et Moritz (1967), section 8-13 ; Sjöberg (2013).</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Which of the two surfaces the input is.</source>
<translation>Laquelle des deux surfaces est en entrée.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Quasigeoid to geoid</source>
<translation>Quasi-géoïde vers géoïde</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Geoid to quasigeoid</source>
<translation>Géoïde vers quasi-géoïde</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>On the terrain's surface, with no terrain correction.</source>
<translation>À la surface du terrain, sans correction de terrain.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Choose the simple one only to match Helmert heights.</source>
<translation>Ne choisissez la forme simple que pour concorder avec des altitudes de Helmert.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Rigorous</source>
<translation>Rigoureuse</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Simple Bouguer separation</source>
<translation>Séparation de Bouguer simple</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Converted surface</source>
<translation>Surface convertie</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>N or ζ, in metres.</source>
<translation>N ou ζ, en mètres.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Separation</source>
<translation>Séparation</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>N − ζ, in metres.</source>
<translation>N − ζ, en mètres.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>Largest separation (m)</source>
<translation>Séparation maximale (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>{name} is that surface already: {surface}. Change the direction.</source>
<translation>{name} est déjà cette surface : {surface}. Changez de sens.</translation>
</message>
<message>
<location filename="../algorithms/geoid/geoid_separation.py" />
<source>{count:,} cells stay empty, outside an input raster.</source>
<translation>{count:,} cellules restent vides, hors d'un raster en entrée.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Fit a geoid to GNSS/levelling (hybrid geoid)</source>
<translation>Adapter un géoïde aux points GNSS nivelés (géoïde hybride)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Adds to a gravimetric geoid a smooth corrector, so that H = h − N gives heights in the datum of the marks. The corrector is a parametric surface plus collocation of the misfits h − H − N, whose covariance is estimated from the marks.

Judge the result by its leave-one-out RMS, in which each mark is predicted from the others. Away from the marks the corrector is extrapolated: see the error raster.

Source: Moritz (1980), Advanced Physical Geodesy.</source>
<translation>Ajoute à un géoïde gravimétrique une surface corrective lisse, afin que H = h − N donne des altitudes dans la référence des points. La surface corrective est une surface paramétrique plus une collocation des écarts h − H − N, dont la covariance est estimée à partir des points.

Jugez le résultat à son EMQ de validation croisée, où chaque point est prédit à partir des autres. Loin des points, la surface corrective est extrapolée : consultez le raster d'erreur.

Source : Moritz (1980), Advanced Physical Geodesy.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>{count}-parameter fit</source>
<translation>Ajustement à {count} paramètre(s)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Parametric surface</source>
<translation>Surface paramétrique</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Automatic fits a bias and two tilts; only a bias if the marks are fewer than ten or lie along a line.</source>
<translation>Automatique ajuste un biais et deux pentes ; un biais seul si les points sont moins de dix ou alignés.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Automatic</source>
<translation>Automatique</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Standard deviation of each mark (m)</source>
<translation>Écart-type de chaque point (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Of h − H. Where it is empty, the median of the others is used.</source>
<translation>Celui de h − H. Là où il est vide, la médiane des autres est utilisée.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Standard deviation of all marks (m)</source>
<translation>Écart-type de tous les points (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Used if no field is chosen. By default it is estimated.</source>
<translation>Utilisé si aucun champ n'est choisi. Par défaut, il est estimé.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Correlation length (km)</source>
<translation>Longueur de corrélation (km)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Where the misfits' correlation is one half. By default it is estimated.</source>
<translation>Distance où la corrélation des écarts vaut un demi. Par défaut, elle est estimée.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Leave outliers out of the fit</source>
<translation>Exclure les valeurs aberrantes de l'ajustement</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>They stay in the output layer, flagged.</source>
<translation>Elles restent dans la couche en sortie, signalées.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>The geoid plus the corrector (m).</source>
<translation>Le géoïde plus la surface corrective (m).</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Hybrid geoid error</source>
<translation>Erreur du géoïde hybride</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Its standard deviation (m). Detail finer than the marks' spacing, and gaps in the gravity, count only if the geoid's error raster is given.</source>
<translation>Son écart-type (m). Le détail plus fin que l'espacement des points et les lacunes de la pesanteur ne comptent que si le raster d'erreur du géoïde est donné.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Corrector</source>
<translation>Surface corrective</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>What was added to the geoid (m).</source>
<translation>Ce qui a été ajouté au géoïde (m).</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Leave-one-out residuals</source>
<translation>Résidus de validation croisée</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>The marks, each against the prediction from the others.</source>
<translation>Les points, chacun comparé à la prédiction issue des autres.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Marks used</source>
<translation>Points utilisés</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Outliers</source>
<translation>Valeurs aberrantes</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Leave-one-out RMS (m)</source>
<translation>EMQ de validation croisée (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>In-sample RMS (m)</source>
<translation>EMQ interne (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>The extent holds no cell of {name}.</source>
<translation>L'emprise ne contient aucune cellule de {name}.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Left out as outliers</source>
<translation>Écartées comme aberrantes</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>{count} marks: leave-one-out RMS {rms:.2f} cm.</source>
<translation>{count} points : EMQ de validation croisée {rms:.2f} cm.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>In-sample residual (m)</source>
<translation>Résidu interne (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Leave-one-out residual (m)</source>
<translation>Résidu de validation croisée (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Its standard deviation (m)</source>
<translation>Son écart-type (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Outlier</source>
<translation>Valeur aberrante</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Corrector (cm)</source>
<translation>Surface corrective (cm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Error (cm)</source>
<translation>Erreur (cm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>The field “{field}” must hold standard deviations in metres.</source>
<translation>Le champ « {field} » doit contenir des écarts-types en mètres.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>With so few marks the estimated errors are themselves uncertain.</source>
<translation>Avec si peu de points, les erreurs estimées sont elles-mêmes incertaines.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>The corrector is uncertain by up to {error:.1f} m. Limit the extent to the area of the marks, or choose a simpler surface.</source>
<translation>L'incertitude de la surface corrective atteint {error:.1f} m. Limitez l'emprise à la zone des points, ou choisissez une surface plus simple.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Raw</source>
<translation>Brut</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Surface alone, leave-one-out</source>
<translation>Surface seule, validation croisée</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Hybrid, leave-one-out</source>
<translation>Hybride, validation croisée</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Hybrid, in-sample (optimistic)</source>
<translation>Hybride, interne (optimiste)</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Hybrid, leave-one-out, with outliers</source>
<translation>Hybride, validation croisée, avec valeurs aberrantes</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Misfit h − H − N</source>
<translation>Écart h − H − N</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Surface: {parameters} parameters. Signal: {signal:.2f} cm, with a correlation length of {length:.1f} km. Noise of a mark: {noise:.2f} cm.</source>
<translation>Surface : {parameters} paramètres. Signal : {signal:.2f} cm, avec une longueur de corrélation de {length:.1f} km. Bruit d'un point : {noise:.2f} cm.</translation>
</message>
<message>
<location filename="../algorithms/geoid/hybrid_geoid.py" />
<source>Leave-one-out residual (cm)</source>
<translation>Résidu de validation croisée (cm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/stokes_integral.py" />
<source>Stokes, Hotine and Vening Meinesz integrals</source>
<translation>Intégrales de Stokes, Hotine et Vening Meinesz</translation>
</message>
<message>
<location filename="../algorithms/geoid/stokes_integral.py" />
<source>Integrates a gravity raster as it is, for those who build their own chain: nothing is removed, continued or restored. Empty cells and all beyond the raster count as zero, so give residuals.

The geoid rises over positive anomalies. The deflections are minus its slopes: ξ to the north and η to the east.

Source: Haagmans, de Min and van Gelderen (1993), Manuscripta Geodaetica 18.</source>
<translation>Intègre un raster de pesanteur tel quel, pour qui construit sa propre chaîne : rien n'est retiré, prolongé ni restauré. Les cellules vides et tout ce qui est hors du raster comptent pour zéro : fournissez donc des résidus.

Le géoïde s'élève au-dessus des anomalies positives. Les déviations sont l'opposé de ses pentes : ξ vers le nord et η vers l'est.

Source : Haagmans, de Min et van Gelderen (1993), Manuscripta Geodaetica 18.</translation>
</message>
<message>
<location filename="../algorithms/geoid/stokes_integral.py" />
<source>Residuals on one level surface.</source>
<translation>Des résidus sur une même surface de niveau.</translation>
</message>
<message>
<location filename="../algorithms/geoid/stokes_integral.py" />
<source>By default the whole raster counts for every cell.</source>
<translation>Par défaut, tout le raster compte pour chaque cellule.</translation>
</message>
<message>
<location filename="../algorithms/geoid/stokes_integral.py" />
<source>Needed for all kernels but the plain one and Meissl's.</source>
<translation>Nécessaire pour tous les noyaux, sauf le noyau non modifié et celui de Meissl.</translation>
</message>
<message>
<location filename="../algorithms/geoid/stokes_integral.py" />
<source>By Vening Meinesz's integral.</source>
<translation>Par l'intégrale de Vening Meinesz.</translation>
</message>
<message>
<location filename="../algorithms/geoid/stokes_integral.py" />
<source>This kernel needs a degree of modification.</source>
<translation>Ce noyau nécessite un degré de modification.</translation>
</message>
<message>
<location filename="../algorithms/geoid/stokes_integral.py" />
<source>{count:,} empty cells count as zero.</source>
<translation>{count:,} cellules vides comptent pour zéro.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Convert between tide systems</source>
<translation>Convertir entre systèmes de marée</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Converts a raster, a field of points or both between the three treatments of the permanent tide. The correction is added. A mean-tide geoid is 10 cm above the zero-tide one at the equator, and 20 cm below it at the poles; h = H + N holds in each system.

GNSS heights and most global models are tide-free, gravity is usually zero-tide, and levelling without a tidal correction is mean-tide.

Source: Ekman (1989), Bulletin Géodésique 63; IERS Conventions 2010.</source>
<translation>Convertit un raster, un champ d'une couche de points ou les deux entre les trois traitements de la marée permanente. La correction est ajoutée. Un géoïde en marée moyenne est 10 cm au-dessus de celui en marée nulle à l'équateur, et 20 cm en dessous aux pôles ; h = H + N vaut dans chaque système.

Les hauteurs GNSS et la plupart des modèles globaux sont sans marée, la pesanteur est généralement en marée nulle, et le nivellement sans correction de marée est en marée moyenne.

Source : Ekman (1989), Bulletin Géodésique 63 ; IERS Conventions 2010.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>The value with which the tide-free data are made.</source>
<translation>La valeur avec laquelle les données sans marée sont produites.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Raster</source>
<translation>Raster</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>A raster to convert.</source>
<translation>Un raster à convertir.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Points to convert.</source>
<translation>Des points à convertir.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Field (m, mGal or m²/s²)</source>
<translation>Champ (m, mGal ou m²/s²)</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>The values of the points.</source>
<translation>Les valeurs des points.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Quantity</source>
<translation>Grandeur</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>What the values are.</source>
<translation>Ce que représentent les valeurs.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Geoid or quasigeoid height</source>
<translation>Hauteur du géoïde ou du quasi-géoïde</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Orthometric or normal height</source>
<translation>Altitude orthométrique ou normale</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Ellipsoidal height</source>
<translation>Hauteur ellipsoïdale</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Gravity, anomaly or disturbance</source>
<translation>Pesanteur, anomalie ou perturbation</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Geopotential number</source>
<translation>Cote géopotentielle</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>From tide system</source>
<translation>Système de marée source</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Rasters made by Plumbline record theirs.</source>
<translation>Les rasters produits par Plumbline enregistrent le leur.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>As the raster records</source>
<translation>Celui enregistré dans le raster</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>To tide system</source>
<translation>Système de marée cible</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>That of the result.</source>
<translation>Celui du résultat.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Love number k</source>
<translation>Nombre de Love k</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Love number h</source>
<translation>Nombre de Love h</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Gravimetric factor δ</source>
<translation>Facteur gravimétrique δ</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Converted raster</source>
<translation>Raster converti</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>On the input's cells.</source>
<translation>Sur les cellules de l'entrée.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Converted points</source>
<translation>Points convertis</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>The points, with the correction and the converted value.</source>
<translation>Les points, avec la correction et la valeur convertie.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Give a raster, or points and their field.</source>
<translation>Fournissez un raster, ou des points et leur champ.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>With points, choose their field and the converted points.</source>
<translation>Avec des points, choisissez leur champ et les points convertis.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>No value or no position</source>
<translation>Pas de valeur ou pas de position</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Tide correction ({unit})</source>
<translation>Correction de marée ({unit})</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>Converted ({unit})</source>
<translation>Valeur convertie ({unit})</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>The input records no tide system. Choose the one it is in.</source>
<translation>L'entrée n'enregistre aucun système de marée. Choisissez celui dans lequel elle est.</translation>
</message>
<message>
<location filename="../algorithms/geoid/tide_system.py" />
<source>The raster records that it is {recorded}, not {chosen}. Converting it would apply the tide twice.</source>
<translation>Le raster indique le système {recorded}, et non {chosen}. Le convertir appliquerait la marée deux fois.</translation>
</message>
<message>
<location filename="../algorithms/geoid/topographic_effects.py" />
<source>Topographic effects (Helmert)</source>
<translation>Effets topographiques (Helmert)</translation>
</message>
<message>
<location filename="../algorithms/geoid/topographic_effects.py" />
<source>The effects of condensing the topography onto the geoid, on a sphere, each column keeping its mass. Each is that of the condensed layer less that of the real masses: Helmert anomaly = free-air anomaly + DTE + SITE, and geoid = cogeoid − PITE. So PITE is positive under a plateau.

The direct and the secondary effect hold on the surface, the primary one on the geoid.

Source: Kingdon (2012), chapters 1 and 4.</source>
<translation>Les effets de la condensation de la topographie sur le géoïde, sur une sphère, chaque colonne conservant sa masse. Chacun est celui de la couche condensée moins celui des masses réelles : anomalie de Helmert = anomalie à l'air libre + DTE + SITE, et géoïde = cogéoïde − PITE. PITE est donc positif sous un plateau.

L'effet direct et l'effet secondaire valent en surface, l'effet primaire sur le géoïde.

Source : Kingdon (2012), chapitres 1 et 4.</translation>
</message>
<message>
<location filename="../algorithms/geoid/topographic_effects.py" />
<source>Direct effect (DTE)</source>
<translation>Effet direct (DTE)</translation>
</message>
<message>
<location filename="../algorithms/geoid/topographic_effects.py" />
<source>On gravity, in mGal.</source>
<translation>Sur la pesanteur, en mGal.</translation>
</message>
<message>
<location filename="../algorithms/geoid/topographic_effects.py" />
<source>Primary indirect effect (PITE)</source>
<translation>Effet indirect primaire (PITE)</translation>
</message>
<message>
<location filename="../algorithms/geoid/topographic_effects.py" />
<source>On the geoid, in metres.</source>
<translation>Sur le géoïde, en mètres.</translation>
</message>
<message>
<location filename="../algorithms/geoid/topographic_effects.py" />
<source>Secondary indirect effect (SITE)</source>
<translation>Effet indirect secondaire (SITE)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Validate a geoid with GNSS/levelling</source>
<translation>Valider un géoïde par des points GNSS nivelés</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Compares a geoid or quasigeoid with marks that have both a GNSS and a levelled height. The misfit is h − H − N: positive where the marks put the geoid higher. Marks and geoid must share one ellipsoid and tide system.

Gives the mean, standard deviation and RMS, raw and after fitting 1 parameter (bias), 3 (bias and tilts), 4 (bias and shift of origin), 5 and 7, and the misfit against baseline length. Outliers are flagged, and stay in the figures unless you exclude them.

Source: Kotsakis and Sideris (1999), Journal of Geodesy 73.</source>
<translation>Compare un géoïde ou un quasi-géoïde à des points ayant à la fois une hauteur GNSS et une altitude nivelée. L'écart est h − H − N : positif là où les points placent le géoïde plus haut. Les points et le géoïde doivent avoir le même ellipsoïde et le même système de marée.

Donne la moyenne, l'écart-type et l'EMQ, bruts et après ajustement de 1 paramètre (biais), 3 (biais et pentes), 4 (biais et translation de l'origine), 5 et 7, ainsi que l'écart selon la longueur de la ligne de base. Les valeurs aberrantes sont signalées, et restent dans les statistiques sauf si vous les excluez.

Source : Kotsakis et Sideris (1999), Journal of Geodesy 73.</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Sigma of a mark's h − H (m)</source>
<translation>Écart-type de h − H en un point (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>With the geoid's error raster, it gives the misfit that is to be expected.</source>
<translation>Avec le raster d'erreur du géoïde, il donne l'écart auquel s'attendre.</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Residuals</source>
<translation>Résidus</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>The marks, with their misfit after each fit.</source>
<translation>Les points, avec leur écart après chaque ajustement.</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Mean misfit (m)</source>
<translation>Écart moyen (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>RMS misfit (m)</source>
<translation>EMQ des écarts (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Misfit found over misfit expected</source>
<translation>Écart trouvé sur écart attendu</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Standard deviation after a {count}-parameter fit (m)</source>
<translation>Écart-type après ajustement à {count} paramètre(s) (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Residual of a {count}-parameter fit (m)</source>
<translation>Résidu d'un ajustement à {count} paramètre(s) (m)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>{count} marks: mean misfit {mean:.2f} cm, standard deviation {deviation} cm.</source>
<translation>{count} points : écart moyen {mean:.2f} cm, écart-type {deviation} cm.</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Geoid residuals</source>
<translation>Résidus du géoïde</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>The misfits agree with the stated errors.</source>
<translation>Les écarts s'accordent avec les erreurs annoncées.</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>The misfits exceed the stated errors: those of the geoid or the marks are larger.</source>
<translation>Les écarts dépassent les erreurs annoncées : celles du géoïde ou des points sont plus grandes.</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>The misfits are smaller than the stated errors.</source>
<translation>Les écarts sont plus petits que les erreurs annoncées.</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Sigma found over sigma expected: {found:.2f} (95 %: {low:.2f} to {high:.2f}).</source>
<translation>Écart-type estimé sur écart-type attendu : {found:.2f} (95 % : {low:.2f} à {high:.2f}).</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Mark</source>
<translation>Point</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Misfit (cm)</source>
<translation>Écart (cm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Less the mean (cm)</source>
<translation>Moins la moyenne (cm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Raw, without outliers</source>
<translation>Brut, sans valeurs aberrantes</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Leave-one-out</source>
<translation>Validation croisée</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Each mark against a fit to the others. More parameters help only if these fall.</source>
<translation>Chaque point comparé à un ajustement sur les autres. Ajouter des paramètres n'est utile que si ces valeurs baissent.</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Misfit less its mean (cm)</source>
<translation>Écart moins sa moyenne (cm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Baseline length (km)</source>
<translation>Longueur de la ligne de base (km)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>RMS difference of misfit (cm)</source>
<translation>EMQ des différences d'écart (cm)</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Misfit against baseline length</source>
<translation>Écart selon la longueur de la ligne de base</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>The error of a height difference levelled by GNSS with this geoid.</source>
<translation>L'erreur d'une dénivelée déterminée par GNSS avec ce géoïde.</translation>
</message>
<message>
<location filename="../algorithms/geoid/validate_geoid.py" />
<source>Pairs</source>
<translation>Paires</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Left out as blunders</source>
<translation>Écartées comme fautes</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Blunders</source>
<translation>Fautes</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Less model and terrain (mGal)</source>
<translation>Moins modèle et terrain (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Leave-one-out residual (mGal)</source>
<translation>Résidu de validation croisée (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Its standard deviation (mGal)</source>
<translation>Son écart-type (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Blunder</source>
<translation>Faute</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Leave-one-out RMS: {rms:.3g} mGal. Blunders: {count}.</source>
<translation>EMQ de validation croisée : {rms:.3g} mGal. Fautes : {count}.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Survey</source>
<translation>Campagne</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Count</source>
<translation>Nombre</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Offset (mGal)</source>
<translation>Biais (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Offset removed</source>
<translation>Biais retiré</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Drift (mGal per 100 km)</source>
<translation>Dérive (mGal par 100 km)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Its standard deviation (mGal per 100 km)</source>
<translation>Son écart-type (mGal par 100 km)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Drift removed</source>
<translation>Dérive retirée</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Offsets removed, in mGal: {offsets}.</source>
<translation>Biais retirés, en mGal : {offsets}.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>No survey has a significant offset.</source>
<translation>Aucune campagne n'a de biais significatif.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Offsets of the surveys</source>
<translation>Biais des campagnes</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Yes</source>
<translation>Oui</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>No</source>
<translation>Non</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Stations (mGal)</source>
<translation>Stations (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Free-air anomaly</source>
<translation>Anomalie à l'air libre</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Less model and terrain</source>
<translation>Moins modèle et terrain</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Leave-one-out residual</source>
<translation>Résidu de validation croisée</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Covariance</source>
<translation>Covariance</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Estimated noise: {noise:.2g} mGal, and {share:.0%} of the terrain correction.</source>
<translation>Bruit estimé : {noise:.2g} mGal, et {share:.0%} de la correction de terrain.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Estimated noise in the air, of a mean along the track: {noise:.2g} mGal.</source>
<translation>Bruit estimé en vol, pour une moyenne le long du profil : {noise:.2g} mGal.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Estimated noise at sea: {noise:.2g} mGal.</source>
<translation>Bruit estimé en mer : {noise:.2g} mGal.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Empirical</source>
<translation>Empirique</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Covariance (mGal²)</source>
<translation>Covariance (mGal²)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Covariance of the residuals. In a small area the model lies higher, by the waves that are longer than the area.</source>
<translation>Covariance des résidus. Sur une petite zone, le modèle est plus haut, du fait des longueurs d'onde supérieures à la zone.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_findings.py" />
<source>Maps</source>
<translation>Cartes</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Deflection ξ, north</source>
<translation>Déviation ξ, nord</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Deflection η, east</source>
<translation>Déviation η, est</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>{quantity}, spherical approximation</source>
<translation>{quantity}, approximation sphérique</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Gravity anomaly</source>
<translation>Anomalie de pesanteur</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Gravity disturbance</source>
<translation>Perturbation de pesanteur</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Height anomaly</source>
<translation>Anomalie d'altitude</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Geoid height</source>
<translation>Hauteur du géoïde</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Deflections of the vertical (″)</source>
<translation>Déviations de la verticale (″)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Anomalous gravity gradients (E)</source>
<translation>Gradients de pesanteur anormaux (E)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Disturbing potential</source>
<translation>Potentiel perturbateur</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Gravity potential</source>
<translation>Potentiel de pesanteur</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Gravitational potential</source>
<translation>Potentiel gravitationnel</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Gravitation</source>
<translation>Gravitation</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>h = H + N = H* + ζ. The anomaly is g − γ(telluroid), and the disturbance g − γ. ξ = Φ − φ and η = (Λ − λ) cos φ. Gradients are those of the disturbing potential T, to the north, east and up. The zero-degree term is included unless the lowest degree is above 0.

Source: Barthelmes (2013), Definition of functionals of the geopotential.</source>
<translation>h = H + N = H* + ζ. L'anomalie est g − γ(telluroïde), et la perturbation g − γ. ξ = Φ − φ et η = (Λ − λ) cos φ. Les gradients sont ceux du potentiel perturbateur T, vers le nord, l'est et le haut. Le terme de degré zéro est inclus, sauf si le degré minimal est supérieur à 0.

Source : Barthelmes (2013), Definition of functionals of the geopotential.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Heights are</source>
<translation>Type de hauteurs</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Heights above sea level are placed with the model's own height anomaly.</source>
<translation>Les altitudes au-dessus du niveau de la mer sont placées avec l'anomalie d'altitude du modèle lui-même.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Above sea level</source>
<translation>Altitudes (niveau de la mer)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Ellipsoidal</source>
<translation>Hauteurs ellipsoïdales</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Model: lowest degree</source>
<translation>Modèle : degré minimal</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Lower degrees are left out. 2 leaves out the zero-degree term, and W0 with it.</source>
<translation>Les degrés inférieurs sont omis. 2 omet le terme de degré zéro, et W0 avec lui.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>The model's permanent tide is converted to it.</source>
<translation>La marée permanente du modèle est convertie dans ce système.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>The model's own</source>
<translation>Celui du modèle</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>By default the ellipsoid's U0. The IHRS has 62636853.4.</source>
<translation>Par défaut, le U0 de l'ellipsoïde. L'IHRS utilise 62636853.4.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Density of the land (kg/m³)</source>
<translation>Densité des terres émergées (kg/m³)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Used for geoid heights only.</source>
<translation>Utilisée pour les hauteurs du géoïde uniquement.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>W0 is {value:g}, but a value near {normal:.1f} m²/s² is needed.</source>
<translation>W0 vaut {value:g}, mais il faut une valeur proche de {normal:.1f} m²/s².</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>The lowest degree, {lowest}, is above the highest, {highest}.</source>
<translation>Le degré minimal, {lowest}, dépasse le degré maximal, {highest}.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>W0 is not used, since it belongs to the zero-degree term.</source>
<translation>W0 n'est pas utilisé, car il appartient au terme de degré zéro.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>Without heights the geoid lacks its topographic term: under land 1000 m high it is 0.11 m too high, and under 3000 m 1 m. Give a DEM.</source>
<translation>Sans altitudes, il manque au géoïde son terme topographique : il est trop haut de 0.11 m sous un terrain de 1000 m d'altitude, et de 1 m sous 3000 m. Fournissez un MNT.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_functionals.py" />
<source>The DEM's heights must be above sea level. Set “Heights are” to that.</source>
<translation>Le MNT doit donner des altitudes au-dessus du niveau de la mer. Réglez « Type de hauteurs » en conséquence.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>By default that of the observations.</source>
<translation>Par défaut, celle des observations.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Cell size (degrees)</source>
<translation>Taille de cellule (degrés)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>By default about half the spacing of the observations.</source>
<translation>Par défaut, environ la moitié de l'espacement des observations.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Standard deviation of all stations (mGal)</source>
<translation>Écart-type de toutes les stations (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Used where no field gives one. Any noise beyond it is estimated.</source>
<translation>Utilisé là où aucun champ n'en donne. Tout bruit supplémentaire est estimé.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>By default it is estimated.</source>
<translation>Par défaut, la valeur est estimée.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>The anomalies hold the atmospheric term</source>
<translation>Les anomalies contiennent le terme atmosphérique</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>The result holds it if they do, and says so to the geoid tool.</source>
<translation>Si c'est le cas, le résultat le contient aussi et le signale à l'outil de calcul du géoïde.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>If Gravity anomalies added it</source>
<translation>Si l'outil Anomalies de pesanteur l'a ajouté</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Covariance model</source>
<translation>Modèle de covariance</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Its size and length, and the noise, are fitted to the data.</source>
<translation>Son amplitude, sa longueur et le bruit sont ajustés aux données.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Tscherning-Rapp</source>
<translation>Tscherning-Rapp</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Planar, second-order Markov</source>
<translation>Plan, Markov du second ordre</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Standard deviation of the signal (mGal)</source>
<translation>Écart-type du signal (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Bjerhammar depth, or Markov length (km)</source>
<translation>Profondeur de Bjerhammar, ou longueur de Markov (km)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Thinning: block size (degrees)</source>
<translation>Décimation : taille des blocs (degrés)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>A block keeps its median station. By default half a cell; 0 merges duplicates.</source>
<translation>Chaque bloc garde sa station médiane. Par défaut, une demi-cellule ; 0 fusionne les doublons.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Blunder limit (standard deviations)</source>
<translation>Seuil des fautes (écarts-types)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Of an observation from what the others predict.</source>
<translation>Écart d'une observation à ce que prédisent les autres.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Leave blunders out</source>
<translation>Exclure les fautes</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>They are still flagged.</source>
<translation>Elles restent signalées.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>On the surface, at the cell centres (mGal).</source>
<translation>En surface, aux centres des cellules (mGal).</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Anomaly error</source>
<translation>Erreur des anomalies</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Their standard deviation (mGal).</source>
<translation>Leur écart-type (mGal).</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>No feature of {name} has a position and a value in “{field}”.</source>
<translation>Aucune entité de {name} n'a de position et de valeur dans « {field} ».</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Left out, for lack of a position, a height or an anomaly</source>
<translation>Écartées, faute de position, d'altitude ou d'anomalie</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>The field “{field}” must hold standard deviations in mGal.</source>
<translation>Le champ « {field} » doit contenir des écarts-types en mGal.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>The cells are {size:.6g}° wide.</source>
<translation>Les cellules font {size:.6g}° de côté.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>{share:.0%} of the cells are too far from any observation to gain from it. See the error raster.</source>
<translation>{share:.0%} des cellules sont trop loin de toute observation pour en bénéficier. Consultez le raster d'erreur.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>{count:,} observations are used. Covariance: {kind}, with a signal of {signal:.3g} mGal and a depth or length of {length:.3g} km.</source>
<translation>{count:,} observations sont utilisées. Covariance : {kind}, avec un signal de {signal:.3g} mGal et une profondeur ou longueur de {length:.3g} km.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Free-air anomaly (mGal)</source>
<translation>Anomalie à l'air libre (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Collocated residual (mGal)</source>
<translation>Résidu prédit par collocation (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_gridding.py" />
<source>Error (mGal)</source>
<translation>Erreur (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Airborne gravity</source>
<translation>Gravimétrie aéroportée</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Points in the order flown. They count at their own height.</source>
<translation>Des points dans l'ordre du vol. Ils comptent à leur propre altitude.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Airborne: anomaly or disturbance (mGal)</source>
<translation>Aéroporté : anomalie ou perturbation (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Airborne: height (m)</source>
<translation>Aéroporté : altitude (m)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Of the aircraft. By default the points' Z.</source>
<translation>De l'avion. Par défaut, le Z des points.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Airborne: line</source>
<translation>Aéroporté : profil</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>The gravity stations are</source>
<translation>Les stations gravimétriques sont</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Automatic takes points that are clearly above the DEM to be in the air.</source>
<translation>En automatique, les points nettement au-dessus du MNT sont pris en vol.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>On the ground</source>
<translation>Au sol</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>In the air</source>
<translation>En vol</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>At sea</source>
<translation>En mer</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Values are</source>
<translation>Les valeurs sont des</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Airborne: values are</source>
<translation>Aéroporté : les valeurs sont des</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Airborne: heights are</source>
<translation>Aéroporté : type d'altitude</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Airborne: standard deviation (mGal)</source>
<translation>Aéroporté : écart-type (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Airborne: length of the filter (km)</source>
<translation>Aéroporté : longueur du filtre (km)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Its full width at half height, along the track: its time times the speed.</source>
<translation>Sa largeur à mi-hauteur, le long du profil : sa durée fois la vitesse.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Marine gravity</source>
<translation>Gravimétrie marine</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Points at sea level.</source>
<translation>Des points au niveau de la mer.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Marine: anomaly or disturbance (mGal)</source>
<translation>Marin : anomalie ou perturbation (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Marine: line</source>
<translation>Marin : profil</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Marine: values are</source>
<translation>Marin : les valeurs sont des</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Marine: standard deviation (mGal)</source>
<translation>Marin : écart-type (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>By default it is found by its name.</source>
<translation>Par défaut, il est trouvé par son nom.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Each line gets an offset and a drift, which are removed if significant.</source>
<translation>Chaque profil reçoit un biais et une dérive, retirés s'ils sont significatifs.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Disturbances need a global model.</source>
<translation>Les perturbations demandent un modèle global.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Ellipsoidal heights need a global model.</source>
<translation>Les hauteurs ellipsoïdales demandent un modèle global.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Any noise beyond it is estimated.</source>
<translation>Tout bruit supplémentaire est estimé.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Far above the DEM, so taken as in the air; “{label}” settles it</source>
<translation>Loin au-dessus du MNT, donc pris en vol ; « {label} » permet de trancher</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Negative heights are taken as depths under a ship</source>
<translation>Les altitudes négatives sont prises pour des profondeurs sous un navire</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>By its name, “{field}” holds disturbances. If so, say so under “{label}”.</source>
<translation>D'après son nom, « {field} » contient des perturbations. Si oui, indiquez-le sous « {label} ».</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>Disturbances and ellipsoidal heights need a global model.</source>
<translation>Les perturbations et les hauteurs ellipsoïdales demandent un modèle global.</translation>
</message>
<message>
<location filename="../algorithms/gravity/_sources.py" />
<source>The field “{field}” has {count:,} different values. Choose one that names surveys or lines, not stations.</source>
<translation>Le champ « {field} » a {count:,} valeurs différentes. Choisissez-en un qui nomme des campagnes ou des profils, et non des stations.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Gravity anomalies from satellite altimetry</source>
<translation>Anomalies de pesanteur par altimétrie satellitaire</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Turns heights of the sea or a lake along a satellite's tracks into free-air anomalies, g − γ(H), on the water's surface. Outliers are removed by Pope's τ test. The slopes between the heights, which are free of each pass's bias, are collocated together with any land gravity. The global model is removed first and restored after.

The water is taken to be level: currents and tides must be corrected for already.

Source: Kingdon (2012), chapter 7.</source>
<translation>Convertit les hauteurs de la mer ou d'un lac le long des traces d'un satellite en anomalies à l'air libre, g − γ(H), à la surface de l'eau. Les valeurs aberrantes sont éliminées par le test τ de Pope. Les pentes entre les hauteurs, exemptes du biais de chaque passage, sont traitées par collocation avec l'éventuelle pesanteur terrestre. Le modèle global est d'abord retiré, puis restauré.

L'eau est supposée de niveau : les courants et les marées doivent déjà être corrigés.

Source : Kingdon (2012), chapitre 7.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Water heights</source>
<translation>Hauteurs de l'eau</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Points along the tracks. Give these or a folder of passes.</source>
<translation>Points le long des traces. Fournissez-les, ou un dossier de passages.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Ellipsoidal height of the water (m)</source>
<translation>Hauteur ellipsoïdale de l'eau (m)</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>On any geocentric ellipsoid. By default the points' Z.</source>
<translation>Sur tout ellipsoïde géocentrique. Par défaut, le Z des points.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Pass</source>
<translation>Passage</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Different for each flight over. By default tracks are cut at gaps and turns.</source>
<translation>Différent à chaque survol. Par défaut, les traces sont coupées aux lacunes et aux virages.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Time or number</source>
<translation>Temps ou numéro</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Puts a pass in order. By default the layer's order holds.</source>
<translation>Ordonne un passage. Par défaut, l'ordre de la couche s'applique.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Folder of passes</source>
<translation>Dossier de passages</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>A netCDF file for each, with lat, lon and ssh, as from OpenADB.</source>
<translation>Un fichier netCDF par passage, avec lat, lon et ssh, comme ceux d'OpenADB.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Gravity stations</source>
<translation>Stations gravimétriques</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>On the shore or on ships.</source>
<translation>Sur la côte ou sur des navires.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Their free-air anomaly (mGal)</source>
<translation>Leur anomalie à l'air libre (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>g − γ(H).</source>
<translation>g − γ(H).</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Their height above sea level (m)</source>
<translation>Leur altitude (m)</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>By default that of the water.</source>
<translation>Par défaut, celle de l'eau.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Significance of the τ test</source>
<translation>Seuil de signification du test τ</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>The chance that a clean pass loses a height. 0 turns the test off.</source>
<translation>La probabilité qu'un passage sain perde une hauteur. 0 désactive le test.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Spacing along the tracks (km)</source>
<translation>Espacement le long des traces (km)</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Heights that lie closer are averaged.</source>
<translation>Les hauteurs plus rapprochées sont moyennées.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Standard deviation of each station (mGal)</source>
<translation>Écart-type de chaque station (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Tested heights</source>
<translation>Hauteurs testées</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>The water's height over the model's level surface, with outliers.</source>
<translation>La hauteur de l'eau au-dessus de la surface de niveau du modèle, avec les valeurs aberrantes.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Slopes and stations used</source>
<translation>Pentes et stations utilisées</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Heights rejected by the τ test</source>
<translation>Hauteurs rejetées par le test τ</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Estimated noise of a height (m)</source>
<translation>Bruit estimé d'une hauteur (m)</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>No track is near the extent. Check it, and the layer's CRS.</source>
<translation>Aucune trace n'est proche de l'emprise. Vérifiez celle-ci, ainsi que le SCR de la couche.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Removing the model, and testing the heights.</source>
<translation>Retrait du modèle et test des hauteurs.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Residual slope along the track (µrad)</source>
<translation>Pente résiduelle le long de la trace (µrad)</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Give either a layer of water heights or a folder of passes.</source>
<translation>Fournissez soit une couche de hauteurs de l'eau, soit un dossier de passages.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>No water height is in metres and has a position.</source>
<translation>Aucune hauteur de l'eau n'est à la fois en mètres et positionnée.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Left out, for lack of a position, a height or a time</source>
<translation>Écartées, faute de position, de hauteur ou de temps</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>{count:,} records have no height.</source>
<translation>{count:,} enregistrements n'ont pas de hauteur.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>There is no .nc file in {folder}.</source>
<translation>Il n'y a aucun fichier .nc dans {folder}.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>The points do not follow tracks. Choose the fields of the pass and the time.</source>
<translation>Les points ne suivent pas de traces. Choisissez les champs du passage et du temps.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>The water is far from level. Its heights must be ellipsoidal, and in metres.</source>
<translation>L'eau est loin d'être de niveau. Ses hauteurs doivent être ellipsoïdales, et en mètres.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>The heights do not follow the model's geoid. They must be ellipsoidal heights in metres, not sea-level anomalies or heights above a geoid.</source>
<translation>Les hauteurs ne suivent pas le géoïde du modèle. Il faut des hauteurs ellipsoïdales en mètres, et non des anomalies du niveau de la mer ou des altitudes au-dessus d'un géoïde.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>No station is near the extent. Check it, and the layer's CRS.</source>
<translation>Aucune station n'est proche de l'emprise. Vérifiez celle-ci, ainsi que le SCR de la couche.</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Arc</source>
<translation>Arc</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>Height over the model's level surface (m)</source>
<translation>Hauteur au-dessus de la surface de niveau du modèle (m)</translation>
</message>
<message>
<location filename="../algorithms/gravity/altimetry_gravity.py" />
<source>{count:,} heights in {arcs:,} arcs, with a noise of {noise:.1f} cm. Outliers: {heights:,} heights by the τ test, and {slopes:,} slopes against their neighbours.</source>
<translation>{count:,} hauteurs sur {arcs:,} arcs, avec un bruit de {noise:.1f} cm. Valeurs aberrantes : {heights:,} hauteurs selon le test τ, et {slopes:,} pentes par rapport à leurs voisines.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Grid gravity anomalies by collocation</source>
<translation>Interpoler les anomalies de pesanteur par collocation</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Grids free-air anomalies, g − γ(H), by least-squares collocation, with their errors. The global model and the terrain's attraction are removed at the stations and restored at the cells, so that stations in valleys do not bias the mountains. The covariance and the noise are fitted to the data, and each station is tested against the others.

Flights and ship tracks join the stations, each at its own height and with its own noise. Surveys and lines that a field names get an offset each.

The result is ready for the geoid tool, with the same DEM.

Sources: Moritz (1980), Advanced Physical Geodesy; Tscherning and Rapp (1974).</source>
<translation>Interpole sur une grille les anomalies à l'air libre, g − γ(H), par collocation par moindres carrés, avec leurs erreurs. Le modèle global et l'attraction du terrain sont retirés aux stations et restitués aux cellules, pour que les stations des vallées ne biaisent pas les montagnes. La covariance et le bruit sont ajustés aux données, et chaque station est testée contre les autres.

Les vols et les profils marins s'ajoutent aux stations, chacun à son altitude et avec son bruit. Les campagnes et profils que nomme un champ reçoivent chacun un biais.

Le résultat est prêt pour l'outil géoïde, avec le même MNT.

Sources : Moritz (1980), Advanced Physical Geodesy ; Tscherning et Rapp (1974).</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Those near the extent are used too.</source>
<translation>Celles proches de l'emprise sont aussi utilisées.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>At the station, as Gravity anomalies gives it.</source>
<translation>À la station, telle que la donne l'outil Anomalies de pesanteur.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Zero at sea. By default the DEM's height.</source>
<translation>Zéro en mer. Par défaut, l'altitude du MNT.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Each survey gets an offset, which is removed if it is significant.</source>
<translation>Chaque campagne reçoit un biais, retiré s'il est significatif.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>It fills the gaps between the stations.</source>
<translation>Il comble les lacunes entre les stations.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Correct the DEM to the stations</source>
<translation>Corriger le MNT d'après les stations</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>This keeps its errors out of the result, as far as the stations reach.</source>
<translation>Ses erreurs restent ainsi hors du résultat, aussi loin que portent les stations.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>If they disagree</source>
<translation>S'ils sont en désaccord</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>The stations, each against the prediction from the others, with blunders.</source>
<translation>Les stations, chacune comparée à la prédiction issue des autres, avec les fautes.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>The outline of each survey or line, with its offset and drift.</source>
<translation>Le contour de chaque campagne ou profil, avec son biais et sa dérive.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Corrected DEM</source>
<translation>MNT corrigé</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>The DEM made to fit the stations' heights (m).</source>
<translation>Le MNT adapté aux altitudes des stations (m).</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Stations used, after thinning</source>
<translation>Stations utilisées, après décimation</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Surveys whose offset is removed</source>
<translation>Campagnes dont le biais est retiré</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Leave-one-out RMS (mGal)</source>
<translation>EMQ de validation croisée (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Removing the model and the terrain.</source>
<translation>Retrait du modèle et du terrain.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>A corrected DEM needs a DEM, and stations with heights.</source>
<translation>Un MNT corrigé demande un MNT et des stations avec leurs altitudes.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>The stations are {mean:.1f} m above the DEM on average, with a standard deviation of {spread:.1f} m.</source>
<translation>Les stations sont en moyenne à {mean:.1f} m au-dessus du MNT, avec un écart-type de {spread:.1f} m.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>The DEM is corrected to the stations. Give the geoid tool the corrected DEM too.</source>
<translation>Le MNT est corrigé d'après les stations. Donnez aussi le MNT corrigé à l'outil géoïde.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Without a DEM the terrain is not removed. In hills the result is then too low, by about 0.11 mGal for each metre that the land is higher than the stations.</source>
<translation>Sans MNT, le terrain n'est pas retiré. En terrain accidenté, le résultat est alors trop faible, d'environ 0.11 mGal par mètre dont le terrain domine les stations.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Without a DEM, the flights are continued down to sea level.</source>
<translation>Sans MNT, les vols sont prolongés jusqu'au niveau de la mer.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>The DEM does not overlap the stations and the extent. Check each layer's CRS.</source>
<translation>Le MNT ne recoupe pas les stations et l'emprise. Vérifiez le SCR de chaque couche.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>Left out, outside the DEM</source>
<translation>Écartées, hors du MNT</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>{count:,} cells are outside the DEM, and stay empty.</source>
<translation>{count:,} cellules sont hors du MNT et restent vides.</translation>
</message>
<message>
<location filename="../algorithms/gravity/collocation.py" />
<source>The anomalies spread by {before:.3g} mGal, and by {after:.3g} without the model and the terrain. Check that they are free-air anomalies in mGal, and that the heights are in metres.</source>
<translation>La dispersion des anomalies est de {before:.3g} mGal, et de {after:.3g} sans le modèle ni le terrain. Vérifiez qu'il s'agit d'anomalies à l'air libre en mGal, et que les altitudes sont en mètres.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Gravity anomalies from observed gravity</source>
<translation>Anomalies de pesanteur à partir d'observations</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>With g the observed gravity plus the atmospheric term, and γ the exact normal gravity: the free-air anomaly is g − γ(H), and the disturbance g − γ(h), where h = H + N. The simple Bouguer anomaly also takes away a flat plate, with water filled up with rock. The complete one takes away the DEM's masses on a sphere instead.

The disturbance needs ellipsoidal heights, a geoid or a global model.

Sources: Moritz (1980), Geodetic Reference System 1980; Hinze and others (2005).</source>
<translation>Soit g la pesanteur observée plus le terme atmosphérique, et γ la pesanteur normale exacte : l'anomalie à l'air libre est g − γ(H), et la perturbation g − γ(h), où h = H + N. L'anomalie de Bouguer simple retire en plus un plateau plan, l'eau étant remplacée par de la roche. L'anomalie complète retire à la place les masses du MNT sur une sphère.

La perturbation nécessite des hauteurs ellipsoïdales, un géoïde ou un modèle global.

Sources : Moritz (1980), Geodetic Reference System 1980 ; Hinze et al. (2005).</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>On land, at sea or in the air.</source>
<translation>À terre, en mer ou en l'air.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Observed gravity</source>
<translation>Pesanteur observée</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Full gravity, such as 980612.5 mGal, corrected for tides, drift and motion.</source>
<translation>Pesanteur totale, par exemple 980612.5 mGal, corrigée des marées, de la dérive et du mouvement.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Unit of the observed gravity</source>
<translation>Unité de la pesanteur observée</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>The results are always in mGal.</source>
<translation>Les résultats sont toujours en mGal.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Recognise it</source>
<translation>La détecter</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Of the meter. By default the points' Z.</source>
<translation>Celle du gravimètre. Par défaut, le Z des points.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Ellipsoidal heights give anomalies only with a geoid or a global model.</source>
<translation>Les hauteurs ellipsoïdales ne donnent des anomalies qu'avec un géoïde ou un modèle global.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Negative heights are</source>
<translation>Altitudes négatives</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Automatic takes them as depths if any is below −450 m, as no land is.</source>
<translation>Automatique les prend pour des profondeurs si l'une est sous −450 m, ce qu'aucune terre n'atteint.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Depths under a ship</source>
<translation>Profondeurs sous un navire</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Land below sea level</source>
<translation>Terres sous le niveau de la mer</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Water depth (m)</source>
<translation>Profondeur d'eau (m)</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Under a station on the sea or a lake, of either sign; empty on land.</source>
<translation>Sous une station en mer ou sur un lac, de signe quelconque ; vide à terre.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Geoid (m)</source>
<translation>Géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Links the two kinds of height.</source>
<translation>Relie altitudes et hauteurs ellipsoïdales.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>It stands in for a geoid.</source>
<translation>Il tient lieu de géoïde.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Add the atmospheric term</source>
<translation>Ajouter le terme atmosphérique</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>0.87 mGal at sea level. Collocation and the geoid then know that it is in.</source>
<translation>0.87 mGal au niveau de la mer. La collocation et le calcul du géoïde savent alors qu'il est inclus.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Gravity anomalies</source>
<translation>Anomalies de pesanteur</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>The stations, with results in mGal.</source>
<translation>Les stations, avec les résultats en mGal.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Stations computed</source>
<translation>Stations calculées</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Normal gravity on the ellipsoid</source>
<translation>Pesanteur normale sur l'ellipsoïde</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Atmospheric term</source>
<translation>Terme atmosphérique</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>The disturbance is left out: it needs a geoid or a global model.</source>
<translation>La perturbation est omise : elle nécessite un géoïde ou un modèle global.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Normal gravity at H</source>
<translation>Pesanteur normale en H</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Simple Bouguer anomaly</source>
<translation>Anomalie de Bouguer simple</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Anomalies are left out: they need a geoid or a global model.</source>
<translation>Les anomalies sont omises : elles nécessitent un géoïde ou un modèle global.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>The stations are in the air</source>
<translation>Les stations sont en vol</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>The plate then ends at the DEM. Points clearly above it are recognised anyway.</source>
<translation>Le plateau s'arrête alors au MNT. Les points nettement au-dessus sont reconnus de toute façon.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Old data: the gravity field holds</source>
<translation>Données anciennes : contenu du champ de pesanteur</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Anomalies, in mGal, are turned back into gravity, by the rock density.</source>
<translation>Les anomalies, en mGal, sont ramenées à la pesanteur, avec la densité de la roche.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Simple Bouguer anomalies</source>
<translation>Anomalies de Bouguer simples</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Old data: normal gravity of those anomalies</source>
<translation>Données anciennes : pesanteur normale de ces anomalies</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>The formulas of 1967 and 1930 go with the gradient 0.3086 mGal/m.</source>
<translation>Les formules de 1967 et de 1930 vont avec le gradient de 0,3086 mGal/m.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>That of the reference ellipsoid</source>
<translation>Celle de l'ellipsoïde de référence</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Old data: in the Potsdam system</source>
<translation>Données anciennes : dans le système de Potsdam</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>14 mGal are taken off. Anomalies by the formula of 1930 nearly always are.</source>
<translation>14 mGal sont retranchés. Les anomalies selon la formule de 1930 y sont presque toujours.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Observed gravity has no normal gravity in it. Say which anomalies the field holds.</source>
<translation>La pesanteur observée ne contient pas de pesanteur normale. Indiquez quelles anomalies contient le champ.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Anomalies by the formula of 1930 are nearly always in the Potsdam system.</source>
<translation>Les anomalies selon la formule de 1930 sont presque toujours dans le système de Potsdam.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>The field “{field}” does not hold full gravity in {unit}.</source>
<translation>Le champ « {field} » ne contient pas la pesanteur totale en {unit}.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Negative heights are taken as land below sea level</source>
<translation>Les altitudes négatives sont prises pour des terres sous le niveau de la mer</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>No Bouguer anomaly in the air without a DEM</source>
<translation>Pas d'anomalie de Bouguer en vol sans MNT</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Terrain correction</source>
<translation>Correction de terrain</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Complete Bouguer anomaly</source>
<translation>Anomalie de Bouguer complète</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>No station of {name} has a position, a height, gravity and a geoid.</source>
<translation>Aucune station de {name} n'a à la fois une position, une hauteur, une pesanteur et un géoïde.</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>Results are missing, for lack of a position, a height, gravity or the geoid</source>
<translation>Des résultats manquent, faute de position, de hauteur, de pesanteur ou de géoïde</translation>
</message>
<message>
<location filename="../algorithms/gravity/gravity_anomalies.py" />
<source>The anomaly is larger than any on Earth; check the position and the height</source>
<translation>L'anomalie dépasse toutes celles de la Terre ; vérifiez la position et l'altitude</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>Global model on a grid</source>
<translation>Modèle global sur une grille</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>Evaluates a global gravity model, or a band of its degrees, at the centres of the cells: on the terrain if a DEM is given, otherwise at one height.</source>
<translation>Évalue un modèle global de pesanteur, ou une bande de ses degrés, aux centres des cellules : sur le terrain si un MNT est fourni, sinon à une hauteur unique.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>Deflections have two bands, and gradients six.</source>
<translation>Les déviations ont deux bandes, et les gradients six.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>By default that of the DEM, or the whole Earth.</source>
<translation>Par défaut, celle du MNT, ou toute la Terre.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>By default about an eighth of the model's shortest wave, or less.</source>
<translation>Par défaut, environ un huitième de la plus courte longueur d'onde du modèle, ou moins.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>Heights above sea level. Cells below zero are taken as sea, at height zero.</source>
<translation>Altitudes au-dessus du niveau de la mer. Les cellules négatives sont considérées comme de la mer, à l'altitude zéro.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>Of every cell. By default the DEM's height, or zero.</source>
<translation>Celle de toutes les cellules. Par défaut, l'altitude du MNT, ou zéro.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>Model grid</source>
<translation>Grille du modèle</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>The quantity, in the unit listed.</source>
<translation>La grandeur, dans l'unité indiquée.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>Minimum of the first band</source>
<translation>Minimum de la première bande</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>Maximum of the first band</source>
<translation>Maximum de la première bande</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_grid.py" />
<source>{rows} by {columns} cells of {size:.6g}°.</source>
<translation>{rows} × {columns} cellules de {size:.6g}°.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>Global model at points</source>
<translation>Modèle global en des points</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>Evaluates a global gravity model, or a band of its degrees, at points on the ground, in the air or in orbit.</source>
<translation>Évalue un modèle global de pesanteur, ou une bande de ses degrés, en des points au sol, en l'air ou en orbite.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>In any CRS.</source>
<translation>Dans tout SCR.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>By default the DEM's height, or zero.</source>
<translation>Par défaut, l'altitude du MNT, ou zéro.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>Quantities</source>
<translation>Grandeurs</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>Each gives a field; deflections give two, and gradients six.</source>
<translation>Chacune donne un champ ; les déviations en donnent deux, et les gradients six.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>Heights above sea level, for the geoid's topographic term. Without it the points are taken to be on the ground.</source>
<translation>Altitudes au-dessus du niveau de la mer, pour le terme topographique du géoïde. À défaut, les points sont supposés au sol.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>Model values</source>
<translation>Valeurs du modèle</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>The input, with the chosen quantities.</source>
<translation>L'entrée, avec les grandeurs choisies.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>Choose at least one quantity.</source>
<translation>Choisissez au moins une grandeur.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>Results are missing, for lack of a position, a height or the ground's height</source>
<translation>Des résultats manquent, faute de position, de hauteur ou d'altitude du sol</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>A model does not hold under the ground or the sea's surface</source>
<translation>Un modèle n'est pas valable sous le sol ni sous la surface de la mer</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>No heights are given, so the points are at height zero.</source>
<translation>Aucune hauteur n'est fournie ; les points sont donc à la hauteur zéro.</translation>
</message>
<message>
<location filename="../algorithms/gravity/model_points.py" />
<source>For the geoid's topographic term the points are taken to be on the ground.</source>
<translation>Pour le terme topographique du géoïde, les points sont supposés au sol.</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>Sums the DEM's masses on a curved Earth, out to 166.7 km by default.

topo_eff is their downward attraction. terr_corr is that of level ground at the station's height, cap_eff, less topo_eff: it is added to a Bouguer anomaly, and is positive except where far mountains dip under the horizon. rtm_eff and rtm_zeta are the effects of the terrain less a smooth one; they are subtracted from the data.

Sources: Hinze and others (2005); Forsberg (1984); Kingdon (2012), chapter 3.</source>
<translation>Somme les masses du MNT sur une Terre courbe, jusqu'à 166.7 km par défaut.

topo_eff est leur attraction vers le bas. terr_corr est celle d'un sol de niveau à l'altitude de la station, cap_eff, moins topo_eff : elle s'ajoute à une anomalie de Bouguer, et est positive sauf là où des montagnes lointaines passent sous l'horizon. rtm_eff et rtm_zeta sont les effets du terrain moins un terrain lissé ; ils se soustraient des données.

Sources : Hinze et al. (2005) ; Forsberg (1984) ; Kingdon (2012), chapitre 3.</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>By default the points' Z, or without that the DEM's height.</source>
<translation>Par défaut, le Z des points, ou sinon l'altitude du MNT.</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>Residual terrain: smoothing wavelength (km)</source>
<translation>Terrain résiduel : longueur d'onde de lissage (km)</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>About 40000 divided by the global model's degree. 0 leaves these fields out.</source>
<translation>Environ 40000 divisé par le degré du modèle global. 0 omet ces champs.</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>Terrain corrections</source>
<translation>Corrections de terrain</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>Largest terrain correction (mGal)</source>
<translation>Correction de terrain maximale (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>Terrain correction (mGal)</source>
<translation>Correction de terrain (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>Attraction of level ground (mGal)</source>
<translation>Attraction d'un sol de niveau (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>Attraction of the topography (mGal)</source>
<translation>Attraction de la topographie (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>Residual terrain, on gravity (mGal)</source>
<translation>Terrain résiduel, sur la pesanteur (mGal)</translation>
</message>
<message>
<location filename="../algorithms/gravity/terrain_correction.py" />
<source>Residual terrain, on the height anomaly (m)</source>
<translation>Terrain résiduel, sur l'anomalie d'altitude (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Geopotential number (m²/s²)</source>
<translation>Cote géopotentielle (m²/s²)</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Helmert orthometric height (m)</source>
<translation>Altitude orthométrique de Helmert (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Normal height (m)</source>
<translation>Altitude normale (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Dynamic height (m)</source>
<translation>Altitude dynamique (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Normal-orthometric height (m)</source>
<translation>Altitude orthométrique normale (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Convert between height systems</source>
<translation>Convertir entre systèmes d'altitudes</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Converts between geopotential numbers and Helmert, normal, dynamic and normal-orthometric heights. Each height is the geopotential number C = W0 − W divided by a mean gravity: g + 0.0424 mGal/m × H for Helmert heights, mean normal gravity for normal heights, and normal gravity at 45° for dynamic heights.

Helmert heights need surface gravity. Normal-orthometric heights depend on the route that was levelled, so their conversion is an estimate.

Sources: Heiskanen and Moritz (1967), chapter 4; Popadyev and Rakhmonov.</source>
<translation>Convertit entre cotes géopotentielles et altitudes de Helmert, normales, dynamiques et orthométriques normales. Chaque altitude est la cote géopotentielle C = W0 − W divisée par une pesanteur moyenne : g + 0.0424 mGal/m × H pour les altitudes de Helmert, la pesanteur normale moyenne pour les altitudes normales, et la pesanteur normale à 45° pour les altitudes dynamiques.

Les altitudes de Helmert nécessitent la pesanteur en surface. Les altitudes orthométriques normales dépendent de l'itinéraire nivelé ; leur conversion est donc une estimation.

Sources : Heiskanen et Moritz (1967), chapitre 4 ; Popadyev et Rakhmonov.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Normal heights need positions; for the other systems a table will do.</source>
<translation>Les altitudes normales nécessitent des positions ; pour les autres systèmes, une table suffit.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Height (m) or geopotential number (m²/s²)</source>
<translation>Altitude (m) ou cote géopotentielle (m²/s²)</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>One geopotential unit (kGal·m) is 10 m²/s².</source>
<translation>Une unité géopotentielle (kGal·m) vaut 10 m²/s².</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Full gravity at each point, such as 980612.5. Helmert heights need it.</source>
<translation>Pesanteur totale en chaque point, par exemple 980612.5. Les altitudes de Helmert en ont besoin.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>From</source>
<translation>De</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>The system of the input.</source>
<translation>Le système de l'entrée.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>To</source>
<translation>Vers</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>The system of the result.</source>
<translation>Le système du résultat.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Normal height</source>
<translation>Altitude normale</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>The first two are exact at any altitude and agree on land. The series is good to 0.3 mm on land.</source>
<translation>Les deux premières sont exactes à toute altitude et concordent à terre. La série est exacte à 0.3 mm près à terre.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Along the ellipsoid's normal</source>
<translation>Le long de la normale à l'ellipsoïde</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Along the spheroidal coordinate line</source>
<translation>Le long de la ligne de coordonnées sphéroïdales</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>By Yeremeyev's series</source>
<translation>Par la série de Yeremeyev</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Converted heights</source>
<translation>Altitudes converties</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>The input, with the result in the field height_out.</source>
<translation>L'entrée, avec le résultat dans le champ height_out.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Helmert heights need surface gravity. Choose a gravity field.</source>
<translation>Les altitudes de Helmert nécessitent la pesanteur en surface. Choisissez un champ contenant la pesanteur.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>Normal-orthometric heights depend on the route levelled. This conversion is an estimate, and can be a decimetre off in high mountains.</source>
<translation>Les altitudes orthométriques normales dépendent de l'itinéraire nivelé. Cette conversion est une estimation, dont l'erreur peut atteindre un décimètre en haute montagne.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>The layer {name} has no positions. Use a point layer.</source>
<translation>La couche {name} n'a pas de positions. Utilisez une couche de points.</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>The height is beyond those on land; check its unit</source>
<translation>L'altitude sort de celles des terres émergées ; vérifiez son unité</translation>
</message>
<message>
<location filename="../algorithms/heights/convert_heights.py" />
<source>No result, for lack of a height, position or gravity</source>
<translation>Pas de résultat, faute d'altitude, de position ou de pesanteur</translation>
</message>
<message>
<location filename="../algorithms/heights/dem_heights.py" />
<source>Convert a DEM's heights with a geoid</source>
<translation>Convertir les hauteurs d'un MNT avec un géoïde</translation>
</message>
<message>
<location filename="../algorithms/heights/dem_heights.py" />
<source>Converts a DEM between ellipsoidal heights h, as drones and GNSS give them, and heights H above a geoid or quasigeoid: h = H + N. The DEM keeps its cells and its CRS, and may be of any size. A cell outside the geoid's outer nodes, or next to a node with no data, stays empty.

Source: Heiskanen and Moritz (1967), chapter 4.</source>
<translation>Convertit un MNT entre les hauteurs ellipsoïdales h, que donnent les drones et le GNSS, et les hauteurs H au-dessus d'un géoïde ou d'un quasi-géoïde : h = H + N. Le MNT garde ses cellules et son SCR, et peut être de toute taille. Une cellule hors des nœuds extérieurs du géoïde, ou voisine d'un nœud sans donnée, reste vide.

Source : Heiskanen et Moritz (1967), chapitre 4.</translation>
</message>
<message>
<location filename="../algorithms/heights/dem_heights.py" />
<source>Converted DEM</source>
<translation>MNT converti</translation>
</message>
<message>
<location filename="../algorithms/heights/dem_heights.py" />
<source>On the cells of the input.</source>
<translation>Sur les cellules de l'entrée.</translation>
</message>
<message>
<location filename="../algorithms/heights/dem_heights.py" />
<source>Cells converted</source>
<translation>Cellules converties</translation>
</message>
<message>
<location filename="../algorithms/heights/dem_heights.py" />
<source>Cells without a geoid height</source>
<translation>Cellules sans hauteur du géoïde</translation>
</message>
<message>
<location filename="../algorithms/heights/dem_heights.py" />
<source>{name} has been converted this way already. Change the direction.</source>
<translation>{name} a déjà été converti dans ce sens. Changez de sens.</translation>
</message>
<message>
<location filename="../algorithms/heights/dem_heights.py" />
<source>Height above the geoid (m)</source>
<translation>Altitude au-dessus du géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>Heights from GNSS and a geoid</source>
<translation>Altitudes par GNSS et géoïde</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>Converts between the ellipsoidal height h and the height H above a geoid or quasigeoid: h = H + N. A geoid gives orthometric heights, and a quasigeoid normal heights.

h must be in the frame and on the ellipsoid that the grid was made for. A point outside the grid's outer nodes, or next to a node with no data, gets NULL. Bilinear interpolation gives what PROJ gives.

Sources: Keys (1981) for bicubic; Smith (2023), NOAA NOS NGS 84, for biquadratic.</source>
<translation>Convertit entre la hauteur ellipsoïdale h et la hauteur H au-dessus d'un géoïde ou d'un quasi-géoïde : h = H + N. Un géoïde donne des altitudes orthométriques, et un quasi-géoïde des altitudes normales.

h doit être dans le repère et sur l'ellipsoïde pour lesquels la grille a été faite. Un point hors des nœuds extérieurs de la grille, ou voisin d'un nœud sans donnée, reçoit NULL. L'interpolation bilinéaire donne le résultat de PROJ.

Sources : Keys (1981) pour la bicubique ; Smith (2023), NOAA NOS NGS 84, pour la biquadratique.</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>Points in any CRS.</source>
<translation>Des points dans tout SCR.</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>Write the result to Z</source>
<translation>Écrire le résultat dans Z</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>The points get it as their Z, and a CRS that says what it is.</source>
<translation>Les points le reçoivent comme Z, avec un SCR qui dit ce qu'il est.</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>Sigma of the height (m)</source>
<translation>Écart-type de la hauteur ou de l'altitude (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>The sigmas you give are added in squares, in the field sigma.</source>
<translation>Les écarts-types fournis sont sommés quadratiquement, dans le champ sigma.</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>Sigma of the geoid (m)</source>
<translation>Écart-type du géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>One value for the whole grid.</source>
<translation>Une seule valeur pour toute la grille.</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>The input, with N in the field n_geoid and the result in height_out.</source>
<translation>L'entrée, avec N dans le champ n_geoid et le résultat dans height_out.</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>Points converted</source>
<translation>Points convertis</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>Points without a geoid height</source>
<translation>Points sans hauteur du géoïde</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>No result, outside the geoid or next to its nodata</source>
<translation>Pas de résultat, hors du géoïde ou près de ses nodata</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>The sigma is not known</source>
<translation>L'écart-type est inconnu</translation>
</message>
<message>
<location filename="../algorithms/heights/gnss_heights.py" />
<source>Sigma (m)</source>
<translation>Écart-type (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>Rigorous orthometric heights</source>
<translation>Altitudes orthométriques rigoureuses</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>Corrects Helmert heights, which take the ground to be a flat plate of 2670 kg/m³, for the real terrain, for lateral density, for the masses below the geoid and for second-order terms. Each correction is added to the Helmert height. Summits get lower, by up to decimetres.

Sources: Tenzer and others (2005); Santos and others (2006); Kingdon (2012), chapters 2 and 3.</source>
<translation>Corrige les altitudes de Helmert, qui assimilent le sol à un plateau plan de 2670 kg/m³, du terrain réel, de la densité latérale, des masses sous le géoïde et des termes du second ordre. Chaque correction s'ajoute à l'altitude de Helmert. Les sommets s'abaissent, jusqu'à quelques décimètres.

Sources : Tenzer et al. (2005) ; Santos et al. (2006) ; Kingdon (2012), chapitres 2 et 3.</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>Benchmarks</source>
<translation>Repères</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>Helmert height (m)</source>
<translation>Altitude de Helmert (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>Rigorous heights</source>
<translation>Altitudes rigoureuses</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>The input, with each correction, their sum corr_total, and h_rigorous.</source>
<translation>L'entrée, avec chaque correction, leur somme corr_total, et h_rigorous.</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>Largest correction (m)</source>
<translation>Correction maximale (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>The gravity raster has no value at any benchmark.</source>
<translation>Le raster de pesanteur n'a de valeur à aucun repère.</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>Rigorous orthometric height (m)</source>
<translation>Altitude orthométrique rigoureuse (m)</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights.py" />
<source>The largest correction is {size:.2f} mm.</source>
<translation>La correction maximale est de {size:.2f} mm.</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights_grid.py" />
<source>Rigorous height correction raster</source>
<translation>Raster de correction rigoureuse des altitudes</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights_grid.py" />
<source>Maps what must be added to the Helmert height of the ground to give its rigorous orthometric height. The raster may be of any size: it is made a tile at a time, on a Dask cluster if one is set in the Processing options.

The correction changes quickly near summits. For benchmarks use Rigorous orthometric heights instead of interpolating.

Source: Kingdon (2012), chapters 2 and 3.</source>
<translation>Cartographie ce qu'il faut ajouter à l'altitude de Helmert du sol pour obtenir son altitude orthométrique rigoureuse. Le raster peut être de toute taille : il est produit tuile par tuile, sur un cluster Dask s'il en est défini un dans les options de Traitements.

La correction varie vite près des sommets. Pour des repères, utilisez Altitudes orthométriques rigoureuses plutôt que d'interpoler.

Source : Kingdon (2012), chapitres 2 et 3.</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights_grid.py" />
<source>Height correction</source>
<translation>Correction d'altitude</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights_grid.py" />
<source>Rigorous less Helmert height, in metres.</source>
<translation>Altitude rigoureuse moins altitude de Helmert, en mètres.</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights_grid.py" />
<source>Terms of the correction</source>
<translation>Termes de la correction</translation>
</message>
<message>
<location filename="../algorithms/heights/rigorous_heights_grid.py" />
<source>Four bands: terrain, density, geoid-generated gravity and second order.</source>
<translation>Quatre bandes : terrain, densité, pesanteur engendrée par le géoïde et second ordre.</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>Stations are on the ground within (m)</source>
<translation>Écart maximal d'une station au sol (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>The DEM is bent to meet such a station. Any other is in the air or under ground. By default one cell of the DEM, but between 100 and 2000 m.</source>
<translation>Le MNT est déformé pour passer par une telle station. Toute autre est en l'air ou sous terre. Par défaut, une cellule du MNT, mais entre 100 et 2000 m.</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>Between the DEM's nodes the ground is</source>
<translation>Forme du sol entre les nœuds du MNT</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>Flat-topped cells are what most other programs sum.</source>
<translation>La plupart des autres logiciels somment des cellules à sommet plat.</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>Smooth (bicubic)</source>
<translation>Lisse (bicubique)</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>Flat-topped cells</source>
<translation>Cellules à sommet plat</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>In or beside a void of the DEM</source>
<translation>Dans une lacune du MNT ou à son bord</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>Height above the DEM (m)</source>
<translation>Hauteur au-dessus du MNT (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>The DEM's cells are so large that the radius is raised to {radius:.3g} km.</source>
<translation>Les cellules du MNT sont si grandes que le rayon est porté à {radius:.3g} km.</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>The DEM ends as little as {reach:.1f} km from the points, short of the radius of {radius:.1f} km. Beyond its edge the terrain is taken to go on at the height of the edge. Give a wider DEM, or a coarse one as well.</source>
<translation>Le MNT s'arrête à seulement {reach:.1f} km des points, en deçà du rayon de {radius:.1f} km. Au-delà, le terrain est prolongé à l'altitude du bord. Fournissez un MNT plus étendu, ou ajoutez un MNT grossier.</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>{name} has {count:,} void cells within reach, which are bridged from their rims. If they are sea, set them to zero.</source>
<translation>{name} a {count:,} cellules vides à portée, comblées à partir de leurs bords. S'il s'agit de mer, mettez-les à zéro.</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>{name} has {count:,} void cells within reach, which the coarse DEM fills.</source>
<translation>{name} a {count:,} cellules vides à portée, comblées par le MNT grossier.</translation>
</message>
<message>
<location filename="../algorithms/inputs/dem_cover.py" />
<source>{name} has {count:,} cells below zero, which are taken as sea.</source>
<translation>{name} a {count:,} cellules négatives, considérées comme de la mer.</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>For the custom ellipsoid only.</source>
<translation>Pour l'ellipsoïde personnalisé uniquement.</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>Ellipsoid</source>
<translation>Ellipsoïde</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>Coordinates from fields have no CRS, unless you give one. No datum is shifted.</source>
<translation>Les coordonnées issues de champs n'ont pas de SCR, sauf si vous en indiquez un. Aucun changement de datum n'est effectué.</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>That of the CRS, or else GRS80</source>
<translation>Celui du SCR, sinon GRS80</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>Custom</source>
<translation>Personnalisé</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>Semimajor axis (m)</source>
<translation>Demi-grand axe (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>Inverse flattening (0 for a sphere)</source>
<translation>Inverse de l'aplatissement (0 pour une sphère)</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>To use your axis and flattening, set the ellipsoid to Custom.</source>
<translation>Pour utiliser votre axe et votre aplatissement, réglez l'ellipsoïde sur Personnalisé.</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>Ellipsoid: {name}.</source>
<translation>Ellipsoïde : {name}.</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>The CRS is on the ellipsoid {own}, but {chosen} is used as you asked.</source>
<translation>Le SCR repose sur l'ellipsoïde {own}, mais {chosen} est utilisé comme demandé.</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>A custom ellipsoid needs its semimajor axis and its inverse flattening, such as 6378137 and 298.257222101.</source>
<translation>Un ellipsoïde personnalisé nécessite son demi-grand axe et l'inverse de son aplatissement, par exemple 6378137 et 298.257222101.</translation>
</message>
<message>
<location filename="../algorithms/inputs/ellipsoids.py" />
<source>The semimajor axis looks like kilometres. It is taken as metres.</source>
<translation>Le demi-grand axe semble être en kilomètres. Il est lu en mètres.</translation>
</message>
<message>
<location filename="../algorithms/inputs/geoid_grid.py" />
<source>Its height above the ellipsoid. Import grid reads the formats QGIS does not.</source>
<translation>Sa hauteur au-dessus de l'ellipsoïde. L'outil Importer une grille lit les formats que QGIS ne lit pas.</translation>
</message>
<message>
<location filename="../algorithms/inputs/geoid_grid.py" />
<source>Which of the two heights the input has.</source>
<translation>Indique si l'entrée contient la hauteur ou l'altitude.</translation>
</message>
<message>
<location filename="../algorithms/inputs/geoid_grid.py" />
<source>From ellipsoidal: H = h − N</source>
<translation>Depuis la hauteur ellipsoïdale : H = h − N</translation>
</message>
<message>
<location filename="../algorithms/inputs/geoid_grid.py" />
<source>To ellipsoidal: h = H + N</source>
<translation>Vers la hauteur ellipsoïdale : h = H + N</translation>
</message>
<message>
<location filename="../algorithms/inputs/geoid_grid.py" />
<source>Use what the grid's maker prescribes: NGS's grids want biquadratic.</source>
<translation>Prenez ce que prescrit l'auteur de la grille : celles du NGS demandent la biquadratique.</translation>
</message>
<message>
<location filename="../algorithms/inputs/geoid_grid.py" />
<source>Biquadratic</source>
<translation>Biquadratique</translation>
</message>
<message>
<location filename="../algorithms/inputs/geoid_grid.py" />
<source>A vertical CRS, such as 5720, for the result. By default the one the geoid states.</source>
<translation>Un SCR vertical, tel que 5720, pour le résultat. Par défaut, celui qu'indique le géoïde.</translation>
</message>
<message>
<location filename="../algorithms/inputs/geoid_grid.py" />
<source>{name} refers to the ellipsoid {ellipsoid}, and {other} does not. Heights from GNSS are on GRS80, so the result may be metres off.</source>
<translation>{name} se rapporte à l'ellipsoïde {ellipsoid}, mais pas {other}. Les hauteurs GNSS sont sur GRS80 : le résultat peut être faux de plusieurs mètres.</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>An ICGEM .gfc, GRACE SHM or GeographicLib .egm file, or a table n m C S.</source>
<translation>Un fichier ICGEM .gfc, GRACE SHM ou GeographicLib .egm, ou une table n m C S.</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Needed only if the model's file does not state it.</source>
<translation>Nécessaire seulement si le fichier du modèle ne l'indique pas.</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Gravity models (*.gfc *.gz *.zip *.txt *.egm)</source>
<translation>Modèles de pesanteur (*.gfc *.gz *.zip *.txt *.egm)</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Downloaded model</source>
<translation>Modèle téléchargé</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>In place of a file: one that the tool Download a global model has fetched.</source>
<translation>À la place d'un fichier : un modèle obtenu par l'outil Télécharger un modèle global.</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>None</source>
<translation>Aucun</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Model: maximum degree</source>
<translation>Modèle : degré maximal</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Higher degrees are left out. By default all are used.</source>
<translation>Les degrés supérieurs sont omis. Par défaut, tous sont utilisés.</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Model: epoch (decimal year)</source>
<translation>Modèle : époque (année décimale)</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>The time at which a time-variable model is taken, such as 2010.5.</source>
<translation>La date à laquelle un modèle variable dans le temps est évalué, par exemple 2010.5.</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Model: GM (m³/s²)</source>
<translation>Modèle : GM (m³/s²)</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Model: radius (m)</source>
<translation>Modèle : rayon (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Model: tide system of the file</source>
<translation>Modèle : système de marée du fichier</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Model {name}, to degree {degree}.</source>
<translation>Modèle {name}, jusqu'au degré {degree}.</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>Give a global model: either its file, or a downloaded one.</source>
<translation>Donnez un modèle global : soit son fichier, soit un modèle téléchargé.</translation>
</message>
<message>
<location filename="../algorithms/inputs/global_model.py" />
<source>{name} is not here yet. Run Download a global model first.</source>
<translation>{name} n'est pas encore là. Lancez d'abord Télécharger un modèle global.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>If empty, it is found by its name. Lines may instead end within 1 m of the benchmarks.</source>
<translation>S'il est vide, il est trouvé par son nom. Les lignes peuvent aussi finir à moins de 1 m des repères.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>Name of the start</source>
<translation>Nom du départ</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>Name of the end</source>
<translation>Nom de l'arrivée</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>One feature for each named point.</source>
<translation>Une entité par point nommé.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>Name of the benchmark</source>
<translation>Nom du repère</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>Names match as typed: 1, 1.0 and “1 ” are one name. Letter case counts.</source>
<translation>Les noms sont comparés tels que saisis : 1, 1.0 et “1 ” sont un même nom. La casse compte.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>No result, for lack of a start or an end</source>
<translation>Pas de résultat, faute de départ ou d'arrivée</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>These marks are not in {layer}, and are taken as new: {names}.</source>
<translation>Ces repères ne sont pas dans {layer}, et sont pris comme nouveaux : {names}.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>These names occur more than once in {layer}: {names}.</source>
<translation>Ces noms figurent plusieurs fois dans {layer} : {names}.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>Give each benchmark a name of its own.</source>
<translation>Donnez à chaque repère un nom unique.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>These names are not in {layer}: {names}. Add them, or correct them.</source>
<translation>Ces noms sont absents de {layer} : {names}. Ajoutez-les ou corrigez-les.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>Only letter case differs: {pairs}.</source>
<translation>Seule la casse diffère : {pairs}.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>Only leading zeros differ: {pairs}.</source>
<translation>Seuls les zéros de tête diffèrent : {pairs}.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>These lines of {layer} end more than 1 m from any benchmark: ids {ids}. Snap them to the benchmarks, or choose the fields that name their ends.</source>
<translation>Ces lignes de {layer} se terminent à plus de 1 m de tout repère : id {ids}. Accrochez-les aux repères, ou choisissez les champs qui nomment leurs extrémités.</translation>
</message>
<message>
<location filename="../algorithms/inputs/levelling_network.py" />
<source>These lines of {layer} end about equally near two benchmarks: ids {ids}. Choose the fields that name their ends.</source>
<translation>Ces lignes de {layer} se terminent à peu près à égale distance de deux repères : id {ids}. Choisissez les champs qui nomment leurs extrémités.</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>On the surface. They give the effect of the masses below the geoid.</source>
<translation>En surface. Elles donnent l'effet des masses situées sous le géoïde.</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>Mean gravity of the topography</source>
<translation>Pesanteur moyenne due à la topographie</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>The potential is exact. Mader's mean of both ends is rough under summits.</source>
<translation>Le potentiel est exact. La moyenne des deux extrémités, selon Mader, est grossière sous les sommets.</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>From the potential at both ends</source>
<translation>D'après le potentiel aux deux extrémités</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>Terrain (m)</source>
<translation>Terrain (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>Lateral density (m)</source>
<translation>Densité latérale (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>Geoid-generated gravity (m)</source>
<translation>Pesanteur engendrée par le géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>Second-order terms (m)</source>
<translation>Termes du second ordre (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>Correction to the Helmert height (m)</source>
<translation>Correction de l'altitude de Helmert (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>Without gravity, the geoid-generated term is taken as zero. It reaches a few centimetres in high mountains.</source>
<translation>Sans pesanteur, le terme engendré par le géoïde est pris égal à zéro. Il atteint quelques centimètres en haute montagne.</translation>
</message>
<message>
<location filename="../algorithms/inputs/mean_gravity.py" />
<source>No total, outside the gravity or in its gaps</source>
<translation>Pas de total, hors des données de pesanteur ou dans leurs lacunes</translation>
</message>
<message>
<location filename="../algorithms/inputs/result_cells.py" />
<source>Cells of {size:g}° are larger than the extent. The size is in degrees.</source>
<translation>Des cellules de {size:g}° sont plus grandes que l'emprise. La taille est en degrés.</translation>
</message>
<message>
<location filename="../algorithms/inputs/result_cells.py" />
<source>{name} has no height for {count:,} of the {total:,} cells.</source>
<translation>{name} n'a pas d'altitude pour {count:,} des {total:,} cellules.</translation>
</message>
<message>
<location filename="../algorithms/inputs/result_cells.py" />
<source>The raster {name} does not overlap the area to compute. Check the extent and the CRS of each layer.</source>
<translation>Le raster {name} ne recoupe pas la zone de calcul. Vérifiez l'emprise et le SCR de chaque couche.</translation>
</message>
<message>
<location filename="../algorithms/inputs/result_cells.py" />
<source>{name} has a height of {value:g} m. Check its unit and nodata value.</source>
<translation>{name} contient une altitude de {value:g} m. Vérifiez son unité et sa valeur nodata.</translation>
</message>
<message>
<location filename="../algorithms/inputs/terrain_raster.py" />
<source>Cell size (in the raster's unit)</source>
<translation>Taille de cellule (dans l'unité du raster)</translation>
</message>
<message>
<location filename="../algorithms/inputs/terrain_raster.py" />
<source>It is rounded to a multiple of the raster's own, which is the default.</source>
<translation>Elle est arrondie à un multiple de celle du raster, qui est la valeur par défaut.</translation>
</message>
<message>
<location filename="../algorithms/inputs/terrain_raster.py" />
<source>Take the cells from this raster</source>
<translation>Reprendre les cellules de ce raster</translation>
</message>
<message>
<location filename="../algorithms/inputs/terrain_raster.py" />
<source>Such as a gravity grid. By default the DEM's cells are used.</source>
<translation>Par exemple une grille de pesanteur. Par défaut, les cellules du MNT sont utilisées.</translation>
</message>
<message>
<location filename="../algorithms/inputs/terrain_raster.py" />
<source>Cells of {size:g} are larger than the extent. Check the unit.</source>
<translation>Des cellules de {size:g} sont plus grandes que l'emprise. Vérifiez l'unité.</translation>
</message>
<message>
<location filename="../algorithms/inputs/terrain_raster.py" />
<source>The limit is {limit:,} cells. Use a smaller extent or larger cells.</source>
<translation>La limite est de {limit:,} cellules. Réduisez l'emprise ou agrandissez les cellules.</translation>
</message>
<message>
<location filename="../algorithms/inputs/terrain_raster.py" />
<source>The result has {rows:,} by {columns:,} cells.</source>
<translation>Le résultat compte {rows:,} × {columns:,} cellules.</translation>
</message>
<message>
<location filename="../algorithms/inputs/terrain_raster.py" />
<source>The DEM does not overlap the area to compute. Check the CRS of each layer.</source>
<translation>Le MNT ne recoupe pas la zone de calcul. Vérifiez le SCR de chaque couche.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Heights above the geoid, in any CRS. Voids are filled. Beyond its edge the terrain goes on at the height of the edge.</source>
<translation>Altitudes au-dessus du géoïde, dans tout SCR. Les lacunes sont comblées. Au-delà du bord, le terrain se prolonge à l'altitude de celui-ci.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Density raster (kg/m³)</source>
<translation>Raster de densité (kg/m³)</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>The density of the rock under each cell. Where it has none, the rock density holds.</source>
<translation>La densité de la roche sous chaque cellule. Là où il n'a pas de valeur, la densité des roches s'applique.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Density polygons</source>
<translation>Polygones de densité</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>A geological map, in place of a density raster.</source>
<translation>Une carte géologique, à la place d'un raster de densité.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Density of the polygons (kg/m³)</source>
<translation>Densité des polygones (kg/m³)</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Where it is empty, and between the polygons, the rock density holds.</source>
<translation>Là où le champ est vide, et entre les polygones, la densité des roches s'applique.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Rock density (kg/m³)</source>
<translation>Densité des roches (kg/m³)</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>The density of the topography wherever no layer gives one.</source>
<translation>La densité de la topographie partout où aucune couche n'en donne.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Coarse elevation model (m)</source>
<translation>MNT grossier (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Used beyond the edge of the first one, and in its voids.</source>
<translation>Utilisé au-delà du bord du premier, et dans ses lacunes.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Radius (km)</source>
<translation>Rayon (km)</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Masses are summed out to this distance. 20016 km takes in the whole Earth.</source>
<translation>Les masses sont sommées jusqu'à cette distance. 20016 km couvre toute la Terre.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Negative heights in the DEM are</source>
<translation>Altitudes négatives du MNT</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>The sea floor lies under water of 1030 kg/m³. Choose dry land for depressions.</source>
<translation>Le fond marin est sous une eau de 1030 kg/m³. Pour les dépressions, choisissez la terre ferme.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Sea floor</source>
<translation>Fond marin</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Dry land</source>
<translation>Terre ferme</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Counted as zero</source>
<translation>Ramenées à zéro</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Lake depth (m)</source>
<translation>Profondeur des lacs (m)</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>The depth of fresh water, of either sign, under a DEM that shows lake surfaces.</source>
<translation>La profondeur d'eau douce, de signe quelconque, sous un MNT qui représente la surface des lacs.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>{name} has ellipsoidal heights, but heights above sea level are needed.</source>
<translation>{name} a des hauteurs ellipsoïdales, mais il faut des altitudes.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>Give a density raster or density polygons, not both.</source>
<translation>Fournissez un raster de densité ou des polygones de densité, pas les deux.</translation>
</message>
<message>
<location filename="../algorithms/inputs/topography.py" />
<source>The rock density stands in for a missing density</source>
<translation>La densité des roches remplace une densité manquante</translation>
</message>
<message>
<location filename="../algorithms/levelling/_benchmark_gravity.py" />
<source>Full gravity at each benchmark, such as 980612.5.</source>
<translation>Pesanteur totale à chaque repère, par exemple 980612.5.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_benchmark_gravity.py" />
<source>Gravity raster (mGal)</source>
<translation>Raster de pesanteur (mGal)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_benchmark_gravity.py" />
<source>Used for benchmarks that have no gravity of their own.</source>
<translation>Utilisé pour les repères qui n'ont pas leur propre pesanteur.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_benchmark_gravity.py" />
<source>In hills, Bouguer anomalies interpolate best. They are taken for 2670 kg/m³.</source>
<translation>En terrain accidenté, les anomalies de Bouguer s'interpolent le mieux. Elles sont supposées calculées pour 2670 kg/m³.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_benchmark_gravity.py" />
<source>Full surface gravity</source>
<translation>Pesanteur totale en surface</translation>
</message>
<message>
<location filename="../algorithms/levelling/_benchmark_gravity.py" />
<source>Gravity is interpolated along the sections at {count} benchmarks: {names}.</source>
<translation>La pesanteur est interpolée le long des sections pour {count} repères : {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_benchmark_gravity.py" />
<source>The raster {name} has no value at any benchmark. Check the CRS of each layer.</source>
<translation>Le raster {name} n'a de valeur à aucun repère. Vérifiez le SCR de chaque couche.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_benchmark_gravity.py" />
<source>The raster {name} holds values near {value:g} mGal. Set “{label}” to match.</source>
<translation>Le raster {name} contient des valeurs proches de {value:g} mGal. Réglez « {label} » en conséquence.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_books.py" />
<source>Give a level book: a file, several files, or a table.</source>
<translation>Donnez un carnet de nivellement : un fichier, plusieurs fichiers ou une table.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_books.py" />
<source>These points are taken as benchmarks that differ in case or zeros only: {pairs}.</source>
<translation>Ces points sont pris pour des repères dont seuls la casse ou les zéros diffèrent : {pairs}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_books.py" />
<source>These points are taken as turning points, and get no section: {names}.</source>
<translation>Ces points sont pris comme points de passage, et n'ont pas de section : {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_books.py" />
<source>Sections end at these points, which are not among the benchmarks: {names}.</source>
<translation>Des sections se terminent à ces points, qui ne figurent pas parmi les repères : {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_books.py" />
<source>These benchmarks occur more than once: {names}.</source>
<translation>Ces repères figurent plusieurs fois : {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_books.py" />
<source>These points occur in several lines: {names}. An adjustment takes each for one point, which is wrong for turning points.</source>
<translation>Ces points figurent dans plusieurs cheminements : {names}. Une compensation prend chacun pour un seul point, ce qui est faux pour des points de passage.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Tolerance (m)</source>
<translation>Tolérance (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Share of the tolerance</source>
<translation>Part de la tolérance</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Over the tolerance</source>
<translation>Hors tolérance</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>{over} of {count} exceed the tolerance. RMS: {rms:.2f} mm·√km.</source>
<translation>{over} sur {count} dépassent la tolérance. EMQ : {rms:.2f} mm·√km.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>The worst {count}:</source>
<translation>Les {count} pires :</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Route</source>
<translation>Itinéraire</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Length (km)</source>
<translation>Longueur (km)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Tolerance (mm)</source>
<translation>Tolérance (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Tolerance between runs</source>
<translation>Tolérance entre parcours</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>In the unit of the tolerance. By default the same as for loops.</source>
<translation>Dans l'unité de la tolérance. Par défaut, la même que pour les boucles.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Tolerances are in</source>
<translation>Unité des tolérances</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>The second needs the field with the number of set-ups.</source>
<translation>La seconde demande le champ du nombre de nivelées.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>mm·√set-ups</source>
<translation>mm·√nivelées</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Tolerances by set-ups need the field with their number.</source>
<translation>Les tolérances par nivelées demandent le champ de leur nombre.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>The tests fail, but say nothing until the lengths are in metres.</source>
<translation>Les tests échouent, mais ne disent rien tant que les longueurs ne sont pas en mètres.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>The few checks happen to close, so the sigmas are the expected ones.</source>
<translation>Les rares contrôles ferment par hasard : les écarts-types sont donc ceux attendus.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>{count} loops or runs have no tolerance, for lack of a length.</source>
<translation>{count} boucles ou parcours n'ont pas de tolérance, faute de longueur.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Nothing checks the observations, so the sigmas are the expected ones.</source>
<translation>Rien ne contrôle les observations ; les écarts-types sont donc ceux attendus.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Suspected blunders, the clearest first; none is dropped: {sections}.</source>
<translation>Fautes suspectées, la plus nette en premier ; aucune n'est éliminée : {sections}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Loops over the tolerance: {count}. The worst is {worst}.</source>
<translation>Boucles hors tolérance : {count}. La pire est {worst}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Repeated runs over the tolerance: {count}. The worst is {worst}.</source>
<translation>Parcours répétés hors tolérance : {count}. Le pire est {worst}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Difference of adjusted heights (m)</source>
<translation>Différence des altitudes compensées (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Redundancy number</source>
<translation>Redondance partielle</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Standardised residual</source>
<translation>Résidu normalisé</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Rank as a suspected blunder</source>
<translation>Rang parmi les fautes suspectées</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Smallest detectable blunder (m)</source>
<translation>Plus petite faute détectable (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Ends where it began</source>
<translation>Revient au point de départ</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Misclosure (m)</source>
<translation>Écart de fermeture (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Start</source>
<translation>Départ</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>End</source>
<translation>Arrivée</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Number of runs</source>
<translation>Nombre de parcours</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Forward plus back (m)</source>
<translation>Aller plus retour (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Sum along the line (m)</source>
<translation>Somme le long du cheminement (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Global test</source>
<translation>Test global</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Sections</source>
<translation>Sections</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Sections that nothing checks</source>
<translation>Sections que rien ne contrôle</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Degrees of freedom</source>
<translation>Degrés de liberté</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Sigma of 1 km, as found (mm)</source>
<translation>Écart-type estimé pour 1 km (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Sigma of 1 km levelled both ways, from the discrepancies (mm)</source>
<translation>Écart-type de 1 km en aller-retour, d'après les écarts (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Suspected blunders</source>
<translation>Fautes suspectées</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Each is tested as if those above it were set aside.</source>
<translation>Chacune est testée comme si les précédentes étaient écartées.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Section</source>
<translation>Section</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Observed too high by (mm)</source>
<translation>Excès de l'observation (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>No observation stands out.</source>
<translation>Aucune observation ne se démarque.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Loops</source>
<translation>Boucles</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Misclosure (mm)</source>
<translation>Écart de fermeture (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Forward and back</source>
<translation>Aller et retour</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Discrepancy (mm)</source>
<translation>Discordance (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>Sum along the line (mm)</source>
<translation>Cumul le long du cheminement (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>The running sum of the discrepancies. A trend is systematic.</source>
<translation>La somme cumulée des écarts. Une tendance est systématique.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>The global test fails: look for blunders, or expect larger sigmas.</source>
<translation>Le test global échoue : cherchez des fautes, ou augmentez les écarts-types attendus.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>The global test passes: the observations agree better than expected.</source>
<translation>Le test global est satisfait : les observations concordent mieux qu'attendu.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>The global test passes.</source>
<translation>Le test global est satisfait.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>the known height of {name}</source>
<translation>l'altitude connue de {name}</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>{section}, or one of {count} others that no test can tell from it</source>
<translation>{section}, ou l'une des {count} autres qu'aucun test ne peut en distinguer</translation>
</message>
<message>
<location filename="../algorithms/levelling/_checks.py" />
<source>or</source>
<translation>ou</translation>
</message>
<message>
<location filename="../algorithms/levelling/_epochs.py" />
<source>In “{date}”, day and month could be either way round. Write it as 2026-03-04.</source>
<translation>Dans « {date} », le jour et le mois pourraient être inversés. Écrivez-la comme 2026-03-04.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_epochs.py" />
<source>The field “{field}” names only one epoch, and two or more are needed.</source>
<translation>Le champ « {field} » ne nomme qu'une époque, et il en faut au moins deux.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_epochs.py" />
<source>The epochs, in order: {names}.</source>
<translation>Les époques, dans l'ordre : {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_epochs.py" />
<source>The axis must be one unbroken line. Select that of one tunnel.</source>
<translation>L'axe doit être une seule ligne continue. Sélectionnez celui d'un seul tunnel.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Longest sight (m)</source>
<translation>Portée la plus longue (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Largest imbalance of a set-up (m)</source>
<translation>Plus grande inégalité des portées d'une nivelée (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Largest imbalance of a section (m)</source>
<translation>Plus grande inégalité des portées d'une section (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Lowest reading (m)</source>
<translation>Lecture la plus basse (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Largest gap between a set-up's two results (mm)</source>
<translation>Plus grand écart entre les deux résultats d'une nivelée (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Breaches are counted in the field breaches. It overrides the standard.</source>
<translation>Les dépassements sont comptés dans le champ breaches. Cette valeur prime sur la norme.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Field limits</source>
<translation>Limites de terrain</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>H1: sights to 30 m, imbalance 1 m and 5 m summed, readings above 0.5 m.</source>
<translation>H1 : portées jusqu'à 30 m, inégalité de 1 m et 5 m cumulés, lectures au-dessus de 0,5 m.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Only those given below</source>
<translation>Seulement celles données ci-dessous</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Israel, H1</source>
<translation>Israël, H1</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Staffs: scale (ppm)</source>
<translation>Mires : échelle (ppm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>By how much they are too long at 20 °C.</source>
<translation>De combien elles sont trop longues à 20 °C.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Staffs: expansion (ppm per °C)</source>
<translation>Mires : dilatation (ppm par °C)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>About 1 for invar, 10 for glass fibre and 24 for aluminium.</source>
<translation>Environ 1 pour l'invar, 10 pour la fibre de verre et 24 pour l'aluminium.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Staffs: temperature (°C)</source>
<translation>Mires : température (°C)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Used where the book has none.</source>
<translation>Utilisée là où le carnet n'en a pas.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Staffs: difference of their zeros (mm)</source>
<translation>Mires : différence de leurs zéros (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>How much more the staff of each line's first backsight reads than the other.</source>
<translation>Ce que la mire de la première visée arrière de chaque cheminement lit de plus que l'autre.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Collimation error (″)</source>
<translation>Erreur de collimation (″)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Positive if the line of sight rises. Leave it empty if the level has applied it.</source>
<translation>Positive si la ligne de visée monte. Laissez vide si le niveau l'a déjà appliquée.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Refraction: air at 2.5 m less air at 0.5 m (°C)</source>
<translation>Réfraction : air à 2,5 m moins air à 0,5 m (°C)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>About −0.5 on a sunny day.</source>
<translation>Environ −0,5 par temps ensoleillé.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Breaches of the field limits. {counts}.</source>
<translation>Dépassements des limites de terrain. {counts}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Every set-up keeps the field limits.</source>
<translation>Chaque nivelée respecte les limites de terrain.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Breaches of the field limits</source>
<translation>Dépassements des limites de terrain</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Scale correction (m)</source>
<translation>Correction d'échelle (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Temperature correction (m)</source>
<translation>Correction de température (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Zero correction (m)</source>
<translation>Correction de zéro (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Collimation correction (m)</source>
<translation>Correction de collimation (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>Refraction correction (m)</source>
<translation>Correction de réfraction (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>A temperature needs the expansion of the staffs.</source>
<translation>Une température demande la dilatation des mires.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_field_work.py" />
<source>{label}: {count} sections lack the distances or temperatures for it.</source>
<translation>{label} : il manque à {count} sections les distances ou les températures nécessaires.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Stable</source>
<translation>Stable</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Moved</source>
<translation>Déplacé</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Warning</source>
<translation>Alerte</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Alarm</source>
<translation>Alarme</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>No mark of the last epoch is tied to a reference.</source>
<translation>Aucun repère de la dernière époque n'est rattaché à une référence.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Epoch {epoch}: {moved} of {count} marks have moved, {warnings} are at the warning and {alarms} at the alarm limit. The largest change is {size:+.1f} mm, at {name}.</source>
<translation>Époque {epoch} : {moved} repères sur {count} ont bougé, {warnings} sont au seuil d'alerte et {alarms} au seuil d'alarme. La plus grande variation est de {size:+.1f} mm, en {name}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Change (mm)</source>
<translation>Variation (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Epoch</source>
<translation>Époque</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Chainage (m)</source>
<translation>Point métrique (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Changes</source>
<translation>Variations</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>The marks that have moved the most. Dashes are the limits.</source>
<translation>Les repères qui ont le plus bougé. Les tirets sont les seuils.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>By chainage; with an axis, the marks nearest to it.</source>
<translation>Selon le point métrique ; avec un axe, les repères qui en sont les plus proches.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Epochs</source>
<translation>Époques</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Sigma found over sigma expected</source>
<translation>Écart-type estimé sur écart-type attendu</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Stable references</source>
<translation>Références stables</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>References that moved</source>
<translation>Références qui ont bougé</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>The largest tilts between neighbours</source>
<translation>Les plus fortes inclinaisons entre voisins</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Distance (m)</source>
<translation>Distance (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Tilt (mm/m)</source>
<translation>Inclinaison (mm/m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Marks, each in its last epoch</source>
<translation>Repères, chacun à sa dernière époque</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Benchmark</source>
<translation>Repère</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Since the epoch before (mm)</source>
<translation>Depuis l'époque précédente (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Rate (mm a day)</source>
<translation>Vitesse (mm par jour)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>State</source>
<translation>État</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Settlement trough</source>
<translation>Cuvette de tassement</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>All marks</source>
<translation>Tous les repères</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>The settlements show no trough.</source>
<translation>Les tassements ne montrent pas de cuvette.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Offset from the axis (m)</source>
<translation>Distance à l'axe (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>The last epoch across the axis, with Peck's curve.</source>
<translation>La dernière époque en travers de l'axe, avec la courbe de Peck.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Depth (mm)</source>
<translation>Profondeur (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Width i (m)</source>
<translation>Largeur i (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Volume (m³/m)</source>
<translation>Volume (m³/m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_monitoring_report.py" />
<source>Volume loss (%)</source>
<translation>Perte de volume (%)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Levelled sections</source>
<translation>Sections nivelées</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>A table or a line layer, with one feature for each run between two benchmarks.</source>
<translation>Une table ou une couche de lignes, avec une entité par parcours entre deux repères.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Levelled height difference (m)</source>
<translation>Dénivelée mesurée (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>End minus start, with no gravity correction.</source>
<translation>Arrivée moins départ, sans correction de pesanteur.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Expected sigma of 1 km (mm)</source>
<translation>Écart-type attendu pour 1 km (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Of a single run. It affects the tests, not the heights of a fixed or free datum.</source>
<translation>Pour un parcours simple. Il influe sur les tests, pas sur les altitudes d'une référence fixe ou libre.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Weight by number of set-ups</source>
<translation>Pondérer par le nombre de nivelées</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Choose this field to weight by set-ups in place of length.</source>
<translation>Choisissez ce champ pour pondérer par les nivelées plutôt que par la longueur.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Expected sigma of one set-up (mm)</source>
<translation>Écart-type attendu d'une nivelée (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Used when weighting by set-ups.</source>
<translation>Utilisé pour la pondération par les nivelées.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Weight by sigma of the section (m)</source>
<translation>Pondérer par l'écart-type de la section (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Gives sections their own sigma. Where it is empty, the length or set-ups count.</source>
<translation>Donne aux sections leur propre écart-type. Là où il est vide, la longueur ou les nivelées comptent.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Correlation</source>
<translation>Corrélation</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Correlations of known heights</source>
<translation>Corrélations des altitudes connues</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Datum</source>
<translation>Référence</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Fixed holds the known heights. Weighted lets them move within their sigmas. Free keeps only their mean, so that they cannot strain the network.</source>
<translation>Fixe maintient les altitudes connues. Pondérée les laisse varier selon leurs écarts-types. Libre ne garde que leur moyenne, afin qu'elles ne puissent pas déformer le réseau.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Fixed</source>
<translation>Fixe</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Weighted</source>
<translation>Pondérée</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Free</source>
<translation>Libre</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Mark of datum points</source>
<translation>Indicateur des points de référence</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>If chosen, a known height counts only where this field is filled and is not 0, no or false. The other known heights are compared with the result.</source>
<translation>S'il est choisi, une altitude connue ne compte que là où ce champ est rempli et ne vaut pas 0, no ou false. Les autres altitudes connues sont comparées au résultat.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Sigma of the known height (m)</source>
<translation>Écart-type de l'altitude connue (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>For the weighted datum. Zero holds a height fixed.</source>
<translation>Pour la référence pondérée. Zéro maintient une altitude fixe.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>For the weighted datum: two names and a value from −1 to 1.</source>
<translation>Pour la référence pondérée : deux noms et une valeur de −1 à 1.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Not adjusted, for lack of a height difference</source>
<translation>Non compensées, faute de dénivelée</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>No section has a start, an end and a height difference.</source>
<translation>Aucune section n'a à la fois un départ, une arrivée et une dénivelée.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Adjusted, though the level book marks them doubtful</source>
<translation>Compensées, bien que le carnet les marque douteuses</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>There are no lengths, so every section is weighted as if it were 1 km long.</source>
<translation>Il n'y a pas de longueurs ; chaque section est donc pondérée comme si elle mesurait 1 km.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>The lengths are far below the distances on the map. Are they in metres?</source>
<translation>Les longueurs sont très inférieures aux distances sur la carte. Sont-elles en mètres ?</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Half of the sections are shorter than {length:.2g} m. Are they in metres?</source>
<translation>La moitié des sections font moins de {length:.2g} m. Sont-elles en mètres ?</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>The straight distance stands in for a missing length</source>
<translation>La distance en ligne droite remplace une longueur manquante</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Lengths are taken as the straight distances between the benchmarks.</source>
<translation>Les longueurs sont prises égales aux distances en ligne droite entre les repères.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>{label}: these sections need a value above zero: {sections}.</source>
<translation>{label} : ces sections nécessitent une valeur supérieure à zéro : {sections}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Marked for the datum, but with no height</source>
<translation>Désignées pour la référence, mais sans altitude</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>The sigmas of known heights are ignored, since the datum is not weighted.</source>
<translation>Les écarts-types des altitudes connues sont ignorés, car la référence n'est pas pondérée.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>The network has {count} separate parts, each with its own free datum.</source>
<translation>Le réseau compte {count} parties distinctes, chacune avec sa propre référence libre.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>Every benchmark is held fixed. Leave the heights to be found NULL.</source>
<translation>Tous les repères sont fixés. Laissez à NULL les altitudes à déterminer.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>A weighted datum needs a sigma for each known height: {names}.</source>
<translation>Une référence pondérée nécessite un écart-type pour chaque altitude connue : {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_observations.py" />
<source>{label}: “{entry}” must name two benchmarks of known height, and a value between −1 and 1.</source>
<translation>{label} : « {entry} » doit nommer deux repères d'altitude connue, et une valeur entre −1 et 1.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Above the mark. Without a field it is zero; a sight with NULL is left out.</source>
<translation>Au-dessus du repère. Sans champ, elle vaut zéro ; une visée avec NULL est écartée.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Astronomical minus geodetic, at the benchmarks: ξ north, η east.</source>
<translation>Astronomique moins géodésique, aux repères : ξ nord, η est.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Sights</source>
<translation>Visées</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>One row for each sight, from station to target.</source>
<translation>Une ligne par visée, de la station vers la cible.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Zenith angle</source>
<translation>Angle zénithal</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Zero is straight up. An angle beyond half a turn is in the second face.</source>
<translation>Zéro correspond au zénith. Un angle de plus d'un demi-tour est en cercle à droite.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Unit of the angle</source>
<translation>Unité de l'angle</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>DMS text is like 86°38'16.9". Packed, the same angle is 86.38169.</source>
<translation>Le texte DMS est de la forme 86°38'16.9". En notation compacte, le même angle s'écrit 86.38169.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Degrees, decimal or DMS text</source>
<translation>Degrés, décimaux ou texte DMS</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Gon</source>
<translation>Grades (gon)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Packed degrees (DDD.MMSS)</source>
<translation>Degrés compacts (DDD.MMSS)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Slope distance (m)</source>
<translation>Distance inclinée (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>From the instrument to the target, corrected for the atmosphere.</source>
<translation>De l'instrument à la cible, corrigée de l'atmosphère.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Instrument height (m)</source>
<translation>Hauteur de l'instrument (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Target height (m)</source>
<translation>Hauteur de la cible (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>An empty instrument height is unknown</source>
<translation>Une hauteur d'instrument vide est inconnue</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Consecutive such sights from one station share an axis, whose height is found.</source>
<translation>De telles visées consécutives d'une même station partagent un axe, dont la hauteur est calculée.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Known ellipsoidal height (m)</source>
<translation>Hauteur ellipsoïdale connue (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>NULL where the height is to be found.</source>
<translation>NULL là où la valeur est à déterminer.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Refraction coefficient</source>
<translation>Coefficient de réfraction</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>The Earth's radius over that of the ray. It cancels in reciprocal sights.</source>
<translation>Le rayon de la Terre divisé par celui du trajet lumineux. Il s'élimine dans les visées réciproques.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Refraction coefficient of each sight</source>
<translation>Coefficient de réfraction de chaque visée</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Where it is NULL, the general value holds.</source>
<translation>Là où il est NULL, la valeur générale s'applique.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>{name}, axis {number}</source>
<translation>{name}, axe {number}</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Choose the fields of both ξ and η, or neither.</source>
<translation>Choisissez les deux champs, ξ et η, ou aucun.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>No result, since the distance is not positive</source>
<translation>Pas de résultat, car la distance n'est pas positive</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>The distance is far from that on the map; check its unit and the names</source>
<translation>La distance diffère beaucoup de celle sur la carte ; vérifiez son unité et les noms</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Without positions at both ends, the curvature may be over 1 mm off</source>
<translation>Sans position aux deux extrémités, l'erreur de courbure peut dépasser 1 mm</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>No deflection is applied, for lack of it or of a position</source>
<translation>Aucune déviation n'est appliquée, faute de déviation ou de position</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>The positions are too rough to give the azimuth for the deflection</source>
<translation>Les positions sont trop approximatives pour donner l'azimut nécessaire à la déviation</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>Layer {name}, feature {id}: {value:g} is not a zenith angle. Check the unit of the angle.</source>
<translation>Couche {name}, entité {id} : {value:g} n'est pas un angle zénithal. Vérifiez l'unité de l'angle.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>The zenith angles look like degrees, but their unit is set to gon.</source>
<translation>Les angles zénithaux semblent être en degrés, mais leur unité est réglée sur les grades.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>The zenith angles look like gon, but their unit is set to degrees.</source>
<translation>Les angles zénithaux semblent être en grades, mais leur unité est réglée sur les degrés.</translation>
</message>
<message>
<location filename="../algorithms/levelling/_sights.py" />
<source>All sights point almost straight up. Are they elevation angles, or radians?</source>
<translation>Toutes les visées pointent presque au zénith. S'agit-il d'angles de site, ou de radians ?</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Adjust a levelling network</source>
<translation>Compenser un réseau de nivellement</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Finds heights and their sigmas by least squares, and checks the observations: loops, forward and back runs, the global test and a search for blunders. Suspects are flagged, never dropped.

With gravity the adjustment is in geopotential numbers, and the known and the adjusted heights are both in the chosen system. A height difference is end minus start; a residual is adjusted minus observed.

Sources: Heiskanen and Moritz (1967), chapter 4; Baarda (1968).</source>
<translation>Calcule les altitudes et leurs écarts-types par moindres carrés, et contrôle les observations : boucles, parcours aller et retour, test global et recherche de fautes. Les observations suspectes sont signalées, jamais éliminées.

Avec la pesanteur, la compensation se fait en cotes géopotentielles, et les altitudes connues comme les altitudes compensées sont dans le système choisi. Une dénivelée est l'arrivée moins le départ ; un résidu est la valeur compensée moins la valeur observée.

Sources : Heiskanen et Moritz (1967), chapitre 4 ; Baarda (1968).</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Length of the section (m)</source>
<translation>Longueur de la section (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>For weights and tolerances. Without it, the straight distance is used.</source>
<translation>Pour les poids et les tolérances. À défaut, la distance en ligne droite est utilisée.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Known height (m)</source>
<translation>Altitude connue (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Height system</source>
<translation>Système d'altitudes</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Normal-orthometric heights need positions but no gravity.</source>
<translation>Les altitudes orthométriques normales nécessitent des positions, mais pas la pesanteur.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Helmert if there is gravity, else as levelled</source>
<translation>Helmert si la pesanteur est fournie, sinon altitudes brutes</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Tolerance (mm·√km)</source>
<translation>Tolérance (mm·√km)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>For the misclosure of loops, and between forward and back runs.</source>
<translation>Pour la fermeture des boucles, et entre l'aller et le retour.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Adjusted heights</source>
<translation>Altitudes compensées</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>The benchmarks, with height and its a posteriori sigma.</source>
<translation>Les repères, avec l'altitude (height) et son écart-type a posteriori (sigma).</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Section residuals</source>
<translation>Résidus des sections</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>The sections, with residual, redundancy number and standardised residual.</source>
<translation>Les sections, avec le résidu, la redondance partielle et le résidu normalisé.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Independent loops and routes between known heights, with their misclosures.</source>
<translation>Boucles indépendantes et itinéraires entre altitudes connues, avec leurs écarts de fermeture.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Forward and back discrepancies</source>
<translation>Discordances aller-retour</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>One line for each pair of benchmarks that was levelled more than once.</source>
<translation>Une ligne par paire de repères nivelée plus d'une fois.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Network for GNU Gama</source>
<translation>Réseau pour GNU Gama</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>The sections as levelled, with their sigmas and the known heights.</source>
<translation>Les sections telles que nivelées, avec leurs écarts-types et les altitudes connues.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>XML files (*.xml)</source>
<translation>Fichiers XML (*.xml)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>1 if the global test passes</source>
<translation>1 si le test global est satisfait</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Number of suspected blunders</source>
<translation>Nombre de fautes suspectées</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Number of loops over the tolerance</source>
<translation>Nombre de boucles hors tolérance</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Number of repeated runs over the tolerance</source>
<translation>Nombre de parcours répétés hors tolérance</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Largest sigma of a height (m)</source>
<translation>Écart-type maximal d'une altitude (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>These heights need gravity. Give it, or choose normal-orthometric heights.</source>
<translation>Ces altitudes nécessitent la pesanteur. Fournissez-la, ou choisissez les altitudes orthométriques normales.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>{count} benchmarks are on no section, and get no height: {names}.</source>
<translation>{count} repères ne sont sur aucune section et ne reçoivent pas d'altitude : {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Levelled height (m)</source>
<translation>Altitude nivelée (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Sigma, a posteriori (m)</source>
<translation>Écart-type a posteriori (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Sigma, as expected (m)</source>
<translation>Écart-type attendu (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Adjusted minus known height (m)</source>
<translation>Altitude compensée moins connue (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Gravity used (mGal)</source>
<translation>Pesanteur utilisée (mGal)</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>These benchmarks need a position or gravity: {names}.</source>
<translation>Ces repères nécessitent une position ou une pesanteur : {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/adjust_levelling.py" />
<source>Adjusted minus known (mm)</source>
<translation>Compensée moins connue (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Compare epochs of levelling</source>
<translation>Comparer des époques de nivellement</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Finds how each mark has moved between repeated levellings. Each epoch is adjusted, the reference marks are tested against each other, and the datum is the mean of those that prove stable. A change is since the mark's first epoch, and negative where it sinks.

With a tunnel's axis, the marks get chainage and offset, and Peck's trough gives the volume loss.

Sources: Pelzer (1971); Peck (1969).</source>
<translation>Détermine le mouvement de chaque repère entre des nivellements répétés. Chaque époque est compensée, les repères de référence sont testés les uns contre les autres, et la référence est la moyenne de ceux qui se révèlent stables. Une variation se compte depuis la première époque du repère, négative s'il s'enfonce.

Avec l'axe d'un tunnel, les repères reçoivent leur point métrique et leur distance à l'axe, et la cuvette de Peck donne la perte de volume.

Sources : Pelzer (1971) ; Peck (1969).</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Of the change since the first epoch, up or down.</source>
<translation>Sur la variation depuis la première époque, vers le haut ou le bas.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Sections of all epochs</source>
<translation>Sections de toutes les époques</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>One row for each run.</source>
<translation>Une ligne par parcours.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>A date, a number or a name. Rates need dates.</source>
<translation>Une date, un nombre ou un nom. Les vitesses demandent des dates.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>For the weights. Without it, the straight distance is used.</source>
<translation>Pour les poids. À défaut, la distance en ligne droite est utilisée.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Reference mark</source>
<translation>Repère de référence</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Not zero for the marks that should be stable. Three or more can be tested.</source>
<translation>Non nul pour les repères censés être stables. À partir de trois, ils peuvent être testés.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Warning limit (mm)</source>
<translation>Seuil d'alerte (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Alarm limit (mm)</source>
<translation>Seuil d'alarme (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Tunnel axis</source>
<translation>Axe du tunnel</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>One line, for chainage and the trough.</source>
<translation>Une seule ligne, pour le point métrique et la cuvette.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Diameter (m)</source>
<translation>Diamètre (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Of the bore, for the volume loss.</source>
<translation>Du forage, pour la perte de volume.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Confidence (%)</source>
<translation>Confiance (%)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>At 95, one stable mark in twenty is flagged as moved.</source>
<translation>À 95, un repère stable sur vingt est signalé comme déplacé.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Changes of height</source>
<translation>Variations d'altitude</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>A row for each mark and epoch. With dates, the temporal controller plays them.</source>
<translation>Une ligne par repère et par époque. Avec des dates, le contrôleur temporel les anime.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Latest settlements</source>
<translation>Derniers tassements</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>The benchmarks, each with its last epoch.</source>
<translation>Les repères, chacun avec sa dernière époque.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Sections of the last epoch</source>
<translation>Sections de la dernière époque</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>For the effect of masses on them.</source>
<translation>Pour l'effet des masses sur elles.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Marks that have moved, in the last epoch</source>
<translation>Repères qui ont bougé, à la dernière époque</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Marks at the warning limit</source>
<translation>Repères au seuil d'alerte</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Marks at the alarm limit</source>
<translation>Repères au seuil d'alarme</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Depth of the trough (m)</source>
<translation>Profondeur de la cuvette (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>The warning limit must not lie above the alarm limit.</source>
<translation>Le seuil d'alerte ne doit pas dépasser le seuil d'alarme.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Left out, for lack of an epoch</source>
<translation>Écartées, faute d'époque</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>No levelled mark is a reference. Set its field to 1 for those.</source>
<translation>Aucun repère nivelé n'est une référence. Mettez leur champ à 1 pour ceux qui le sont.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>The epoch {name} has no usable section.</source>
<translation>L'époque {name} n'a aucune section utilisable.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Little checks the observations, so the sigmas are the expected ones.</source>
<translation>Peu de choses contrôlent les observations : les écarts-types sont donc ceux attendus.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>No two epochs share a reference mark, so nothing can be compared.</source>
<translation>Aucune paire d'époques n'a de repère de référence en commun : rien ne peut être comparé.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>{name}, by {size:+.1f} mm in epoch {epoch}</source>
<translation>{name}, de {size:+.1f} mm à l'époque {epoch}</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>These references moved, and are left out of the datum: {names}.</source>
<translation>Ces références ont bougé, et sont exclues du calage : {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>The references disagree, and nothing tells which moved, in the epochs {names}.</source>
<translation>Les références sont en désaccord, sans que rien ne dise laquelle a bougé, aux époques {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>The datum rests on one untested reference in the epochs {names}.</source>
<translation>Le calage repose sur une seule référence non testée aux époques {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>In some epoch, {count} marks are tied to no reference, and get no change: {names}.</source>
<translation>À certaines époques, {count} repères ne sont rattachés à aucune référence, et n'ont pas de variation : {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>These marks begin in a later epoch: {names}.</source>
<translation>Ces repères commencent à une époque ultérieure : {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Change since the first epoch (m)</source>
<translation>Variation depuis la première époque (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>The change is significant</source>
<translation>La variation est significative</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Settlement (mm)</source>
<translation>Tassement (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Change since the epoch before (m)</source>
<translation>Variation depuis l'époque précédente (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Over the warning (1) or alarm limit (2)</source>
<translation>Au-delà du seuil d'alerte (1) ou d'alarme (2)</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Stable reference</source>
<translation>Référence stable</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>First epoch</source>
<translation>Première époque</translation>
</message>
<message>
<location filename="../algorithms/levelling/compare_epochs.py" />
<source>Until</source>
<translation>Jusqu'à</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Import a level book</source>
<translation>Importer un carnet de nivellement</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Reads level books into sections: Leica GSI-8 and GSI-16, Trimble and Zeiss DiNi M5 and REC 500, tables of readings, and GNU Gama's XML. The height difference dh is end minus start, summed from the staff readings. Rejected readings are skipped, and continued lines are joined.

The instrument's own heights and totals serve as checks. Each disagreement is reported with its line of the file, and its section is marked in the field doubtful.

Source: the record layouts are those of files from the Leica DNA03 and the Trimble DiNi.</source>
<translation>Lit des carnets de nivellement et en fait des sections : Leica GSI-8 et GSI-16, Trimble et Zeiss DiNi M5 et REC 500, tables de lectures et XML de GNU Gama. La dénivelée dh est l'arrivée moins le départ, sommée d'après les lectures sur mire. Les lectures rejetées sont ignorées, et les cheminements repris sont raccordés.

Les altitudes et totaux de l'instrument servent de contrôles. Chaque désaccord est signalé avec sa ligne du fichier, et sa section est marquée dans le champ doubtful.

Source : les formats d'enregistrement sont ceux de fichiers du Leica DNA03 et du Trimble DiNi.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>The format is found from the content.</source>
<translation>Le format est déduit du contenu.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Level books (*.gsi *.GSI *.dat *.DAT *.raw *.txt *.csv *.xml *.gkf)</source>
<translation>Carnets de nivellement (*.gsi *.GSI *.dat *.DAT *.raw *.txt *.csv *.xml *.gkf)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>More level books</source>
<translation>Autres carnets de nivellement</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Their sections go into the same layer.</source>
<translation>Leurs sections vont dans la même couche.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Hand-written book</source>
<translation>Carnet manuscrit</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>A table with the columns point, backsight, intermediate and foresight.</source>
<translation>Une table avec les colonnes point, arrière, intermédiaire et avant.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>If given, lines are cut at these points, and sections are drawn between them.</source>
<translation>S'ils sont fournis, les cheminements sont coupés à ces points, et les sections tracées entre eux.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Without benchmarks, end sections at</source>
<translation>Sans repères, terminer les sections à</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Plain numbers, and TP, CP or WP with a number, count as turning points.</source>
<translation>Les simples numéros, et TP, CP ou WP avec un numéro, comptent comme points de passage.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Named points and the ends of lines</source>
<translation>Chaque point nommé et extrémité de cheminement</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>The ends of lines only</source>
<translation>Chaque extrémité de cheminement seulement</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Every point</source>
<translation>Chaque point</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Unit</source>
<translation>Unité</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>For REC 500, which states none. Feet stated in other formats are US survey feet, unless international feet are chosen here.</source>
<translation>Pour REC 500, qui n'en indique pas. Les pieds indiqués dans les autres formats sont des pieds US (survey), sauf si les pieds internationaux sont choisis ici.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Metres</source>
<translation>Mètres</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>US survey feet</source>
<translation>Pieds US (survey)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>International feet</source>
<translation>Pieds internationaux</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Code page</source>
<translation>Page de code</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>For names in a file that is not Unicode, such as cp1250 or cp1251.</source>
<translation>Pour les noms d'un fichier qui n'est pas en Unicode, par exemple cp1250 ou cp1251.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>With line, from, to, dh, length, setups and imbalance; lengths in metres.</source>
<translation>Avec line, from, to, dh, length, setups et imbalance ; longueurs en mètres.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Set-ups</source>
<translation>Nivelées</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>A row for each, with its readings, distances and breaches.</source>
<translation>Une ligne pour chacune, avec ses lectures, distances et dépassements.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Known heights</source>
<translation>Altitudes connues</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Those of a file for GNU Gama, ready for the adjustment.</source>
<translation>Celles d'un fichier pour GNU Gama, prêtes pour la compensation.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Number of lines</source>
<translation>Nombre de cheminements</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Number of sections</source>
<translation>Nombre de sections</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Number of disagreements and omissions</source>
<translation>Nombre de désaccords et d'omissions</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>{format}: {lines} lines, {setups} set-ups, {sections} sections. Rejected readings: {rejected}.</source>
<translation>{format} : {lines} cheminements, {setups} nivelées, {sections} sections. Lectures rejetées : {rejected}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>{file}, line {line}: {problem}</source>
<translation>{file}, ligne {line} : {problem}</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>More findings, which the report lists, are on lines {rows}.</source>
<translation>D'autres constats, listés dans le rapport, concernent les lignes {rows}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>These lines give a section that ends where it began, whose dh is a misclosure: {lines}. Give the benchmarks, to cut lines at them.</source>
<translation>Ces cheminements donnent une section qui revient à son point de départ, et dont dh est un écart de fermeture : {lines}. Fournissez les repères pour y couper les cheminements.</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>File</source>
<translation>Fichier</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Time</source>
<translation>Heure</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Line</source>
<translation>Cheminement</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Backsights less foresights (m)</source>
<translation>Portées arrière moins portées avant (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Intermediate sight</source>
<translation>Visée intermédiaire</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>A check failed</source>
<translation>Un contrôle a échoué</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>First line in the file</source>
<translation>Première ligne dans le fichier</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Stretch of set-ups</source>
<translation>Suite de nivelées</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Share of the stretch</source>
<translation>Part de la suite</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Before the corrections (m)</source>
<translation>Avant les corrections (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Backsight (m)</source>
<translation>Lecture arrière (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Foresight (m)</source>
<translation>Lecture avant (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Distance back (m)</source>
<translation>Portée arrière (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Distance forward (m)</source>
<translation>Portée avant (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>First result less second (m)</source>
<translation>Premier résultat moins second (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Findings</source>
<translation>Constats</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Line of the file</source>
<translation>Ligne du fichier</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Lines</source>
<translation>Cheminements</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>From the readings (m)</source>
<translation>D'après les lectures (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Instrument's total (m)</source>
<translation>Total de l'instrument (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/import_levelling.py" />
<source>Difference (mm)</source>
<translation>Différence (mm)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Orthometric correction</source>
<translation>Correction orthométrique</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Gives each levelled section its geopotential difference and its orthometric (Helmert), normal and dynamic corrections. Add a correction to the levelled difference, end minus start, to get the difference of heights in that system.

Gravity comes from a field or a raster. With neither, normal gravity is used and the result is the normal-orthometric correction, which can be far from the true one in hills. With a DEM, corr_rigor gives differences of rigorous orthometric heights.

Source: Heiskanen and Moritz (1967), chapter 4.</source>
<translation>Donne à chaque section nivelée sa différence de géopotentiel et ses corrections orthométrique (Helmert), normale et dynamique. Ajoutez une correction à la dénivelée mesurée, arrivée moins départ, pour obtenir la différence d'altitude dans ce système.

La pesanteur provient d'un champ ou d'un raster. Sans l'un ni l'autre, la pesanteur normale est utilisée et le résultat est la correction orthométrique normale, qui peut être loin de la vraie en terrain accidenté. Avec un MNT, corr_rigor donne des différences d'altitudes orthométriques rigoureuses.

Source : Heiskanen et Moritz (1967), chapitre 4.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Height of the benchmark (m)</source>
<translation>Altitude du repère (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Above sea level. A metre's accuracy is enough.</source>
<translation>Au-dessus du niveau de la mer. Une exactitude métrique suffit.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Fill in missing heights and gravity</source>
<translation>Compléter les altitudes et pesanteurs manquantes</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Carries heights and Bouguer anomalies along the sections to benchmarks that lack them. Otherwise their sections get no result.</source>
<translation>Propage les altitudes et les anomalies de Bouguer le long des sections jusqu'aux repères qui n'en ont pas. Sinon, leurs sections restent sans résultat.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>The sections, with corr_ortho, corr_norm, corr_dyn and d_geopot.</source>
<translation>Les sections, avec corr_ortho, corr_norm, corr_dyn et d_geopot.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Largest orthometric correction (m)</source>
<translation>Correction orthométrique maximale (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>No gravity is given, so normal gravity is used: these are normal-orthometric corrections, not true orthometric ones.</source>
<translation>Aucune pesanteur n'est fournie ; la pesanteur normale est donc utilisée : ce sont des corrections orthométriques normales, et non de vraies corrections orthométriques.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>{count} benchmarks lack a height or gravity: {names}.</source>
<translation>{count} repères n'ont pas d'altitude ou de pesanteur : {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Kind of correction</source>
<translation>Type de correction</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>No section has a height difference, and heights and gravity at both ends.</source>
<translation>Aucune section n'a une dénivelée ainsi que l'altitude et la pesanteur aux deux extrémités.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>No result, for lack of a height difference, a height or gravity</source>
<translation>Pas de résultat, faute de dénivelée, d'altitude ou de pesanteur</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>No normal correction, for lack of positions with a CRS</source>
<translation>Pas de correction normale, faute de positions avec un SCR</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Rigorous orthometric correction (m)</source>
<translation>Correction orthométrique rigoureuse (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Benchmarks along the line</source>
<translation>Repères le long du cheminement</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Add a correction to the levelled difference, end minus start.</source>
<translation>Ajoutez la correction à la dénivelée mesurée, arrivée moins départ.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>The correction, summed along the longest lines.</source>
<translation>La correction, cumulée le long des plus longs cheminements.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Heights are carried along the sections to {count} benchmarks: {names}.</source>
<translation>Les altitudes sont propagées le long des sections à {count} repères : {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>The rigorous correction needs gravity. Give it, or leave out the DEM.</source>
<translation>La correction rigoureuse nécessite la pesanteur. Fournissez-la, ou retirez le MNT.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>The geoid-generated term is left out: it needs a raster of free-air anomalies.</source>
<translation>Le terme engendré par le géoïde est omis : il nécessite un raster d'anomalies à l'air libre.</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Orthometric correction (m)</source>
<translation>Correction orthométrique (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Normal correction (m)</source>
<translation>Correction normale (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Dynamic correction (m)</source>
<translation>Correction dynamique (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Geopotential difference (m²/s²)</source>
<translation>Différence de géopotentiel (m²/s²)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Normal-orthometric correction (m)</source>
<translation>Correction orthométrique normale (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Normal correction, from normal gravity (m)</source>
<translation>Correction normale, d'après la pesanteur normale (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Dynamic correction, from normal gravity (m)</source>
<translation>Correction dynamique, d'après la pesanteur normale (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/orthometric_correction.py" />
<source>Geopotential difference, from normal gravity (m²/s²)</source>
<translation>Différence de géopotentiel, d'après la pesanteur normale (m²/s²)</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Trigonometric levelling</source>
<translation>Nivellement trigonométrique</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Finds ellipsoidal heights from zenith angles and slope distances. The known height may be at the station or at the target, and is carried along all connected sights. Positions read from a map are good enough.

dh is the target's mark minus the station's. Reciprocal sights are paired, and give their mean and the refraction they imply. The lines, with dh and sigma, are input for Adjust a levelling network.

Without deflections of the vertical, the differences follow the geoid and not the ellipsoid: 5 mm a kilometre for each arc-second.

Source: Caporaso, Sinapi and Vassallo.</source>
<translation>Calcule des hauteurs ellipsoïdales à partir d'angles zénithaux et de distances inclinées. La hauteur connue peut être à la station ou à la cible, et se propage le long de toutes les visées reliées. Des positions lues sur une carte suffisent.

dh est le repère de la cible moins celui de la station. Les visées réciproques sont appariées, et donnent leur moyenne et la réfraction qui s'en déduit. Les lignes, avec dh et sigma, servent d'entrée à Compenser un réseau de nivellement.

Sans déviations de la verticale, les dénivelées suivent le géoïde et non l'ellipsoïde : 5 mm par kilomètre pour chaque seconde d'arc.

Source : Caporaso, Sinapi et Vassallo.</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>It sets the weights, and the sigmas of the results.</source>
<translation>Il détermine les poids, et les écarts-types des résultats.</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Sigma of a zenith angle (″)</source>
<translation>Écart-type d'un angle zénithal (″)</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Sigma of a distance (m)</source>
<translation>Écart-type d'une distance (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Sigma of an instrument or target height (m)</source>
<translation>Écart-type d'une hauteur d'instrument ou de cible (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Sigma of the refraction coefficient</source>
<translation>Écart-type du coefficient de réfraction</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Reduced sights</source>
<translation>Visées réduites</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>The sights, with h_from, h_to, dh, sigma, dh_mean and k_implied.</source>
<translation>Les visées, avec h_from, h_to, dh, sigma, dh_mean et k_implied.</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Mean sections</source>
<translation>Sections moyennes</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>One line for each pair of marks, with from, to, dh, sigma and length.</source>
<translation>Une ligne par paire de repères, avec from, to, dh, sigma et length.</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Trigonometric heights</source>
<translation>Hauteurs trigonométriques</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>The benchmarks, with h_ell and its sigma.</source>
<translation>Les repères, avec h_ell et son écart-type.</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Reciprocal pairs</source>
<translation>Paires réciproques</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Refraction coefficient that the pairs imply</source>
<translation>Coefficient de réfraction déduit des paires</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Sections that disagree</source>
<translation>Sections discordantes</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>No result, for lack of a value, or because a sight ends where it starts</source>
<translation>Pas de résultat, faute de valeur, ou parce qu'une visée aboutit à son point de départ</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Left out of the mean, since its repeats contradict it</source>
<translation>Exclue de la moyenne, car ses répétitions la contredisent</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>No sight ties these points to a known height, so they get none: {names}.</source>
<translation>Aucune visée ne rattache ces points à une hauteur connue ; ils n'en reçoivent donc pas : {names}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Repeated sights, or the two faces, disagree: {sections}. Check the angles and the target heights.</source>
<translation>Des visées répétées, ou les deux cercles, sont en désaccord : {sections}. Vérifiez les angles et les hauteurs de cible.</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Forward and back sights disagree: {sections}. Check the instrument and target heights, the refraction and the deflections.</source>
<translation>Les visées directes et inverses discordent : {sections}. Vérifiez les hauteurs d'instrument et de cible, la réfraction et les déviations.</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>These sections disagree with a loop or with the known heights: {sections}.</source>
<translation>Ces sections sont en désaccord avec une boucle ou avec les hauteurs connues : {sections}.</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Height difference (m)</source>
<translation>Dénivelée (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Implied refraction</source>
<translation>Réfraction déduite</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Its sigma</source>
<translation>Son écart-type</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Residual (m)</source>
<translation>Résidu (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Suspect</source>
<translation>Suspecte</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Ellipsoidal height of the station (m)</source>
<translation>Hauteur ellipsoïdale de la station (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Ellipsoidal height of the target (m)</source>
<translation>Hauteur ellipsoïdale de la cible (m)</translation>
</message>
<message>
<location filename="../algorithms/levelling/trig_levelling.py" />
<source>Mean of all sights (m)</source>
<translation>Moyenne de toutes les visées (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Interface (m)</source>
<translation>Interface (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>A lake bed, or the base of a sediment. There is no anomaly where it has no value.</source>
<translation>Le fond d'un lac, ou la base d'un sédiment. Il n'y a pas d'anomalie là où elle n'a pas de valeur.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>The interface holds</source>
<translation>Contenu de l'interface</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Depths count from the ground. Zero, or the other sign, means no anomaly.</source>
<translation>Les profondeurs sont comptées depuis le sol. Zéro, ou le signe opposé, signifie aucune anomalie.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Depths, positive down</source>
<translation>Profondeurs, positives vers le bas</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Depths, negative down</source>
<translation>Profondeurs, négatives vers le bas</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Contrast above the interface (kg/m³)</source>
<translation>Contraste au-dessus de l'interface (kg/m³)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Up to the ground. Fresh water in place of rock is −1670.</source>
<translation>Jusqu'au sol. De l'eau douce à la place de la roche donne −1670.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Contrast below the interface (kg/m³)</source>
<translation>Contraste sous l'interface (kg/m³)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Down to the geoid. Against its surface density, a lake has 0 above, 1670 below.</source>
<translation>Jusqu'au géoïde. Par rapport à sa densité de surface, un lac a 0 au-dessus et 1670 en dessous.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Centre of a disc</source>
<translation>Centre d'un disque</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Places a disc of anomalous density. Its sizes are advanced parameters.</source>
<translation>Place un disque de densité anormale. Ses dimensions sont dans les paramètres avancés.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Disc: diameter (m)</source>
<translation>Disque : diamètre (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Up to 1000 km.</source>
<translation>Jusqu'à 1000 km.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Disc: thickness (m)</source>
<translation>Disque : épaisseur (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Face to face.</source>
<translation>D'une face à l'autre.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Disc: depth (m)</source>
<translation>Disque : profondeur (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Of its centre, below the ground.</source>
<translation>Celle de son centre, sous le sol.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Disc: tilt (°)</source>
<translation>Disque : inclinaison (°)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>What leaves the topography is cut off.</source>
<translation>Ce qui sort de la topographie est coupé.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Disc: rises towards (°)</source>
<translation>Disque : azimut de montée (°)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Clockwise from north.</source>
<translation>Depuis le nord, dans le sens horaire.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Disc: contrast (kg/m³)</source>
<translation>Disque : contraste (kg/m³)</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Basalt in sandstone is 660.</source>
<translation>Du basalte dans du grès donne 660.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>Give a mass model, an interface or the centre of a disc.</source>
<translation>Fournissez un modèle de masses, une interface ou le centre d'un disque.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>{count} bodies reach up to {height:.1f} m above the ground, and count whole.</source>
<translation>{count} corps s'élèvent jusqu'à {height:.1f} m au-dessus du sol, et comptent en entier.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>The DEM does not cover all of the interface. The rest is left out.</source>
<translation>Le MNT ne couvre pas toute l'interface. Le reste est omis.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>The DEM and the interface do not overlap. Check each one's CRS.</source>
<translation>Le MNT et l'interface ne se recouvrent pas. Vérifiez le SCR de chacun.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>{name} lies outside the area of its CRS. Check the CRS.</source>
<translation>{name} se trouve hors de la zone d'utilisation de son SCR. Vérifiez le SCR.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>The DEM does not cover the whole disc.</source>
<translation>Le MNT ne couvre pas tout le disque.</translation>
</message>
<message>
<location filename="../algorithms/masses/_anomalies.py" />
<source>{share:.0%} of the disc lies within the topography.</source>
<translation>{share:.0%} du disque se trouve dans la topographie.</translation>
</message>
<message>
<location filename="../algorithms/masses/_canvas.py" />
<source>Of the raster. By default the masses and a margin.</source>
<translation>Celle du raster. Par défaut, les masses et une marge.</translation>
</message>
<message>
<location filename="../algorithms/masses/_canvas.py" />
<source>Cell size (m)</source>
<translation>Taille de cellule (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_canvas.py" />
<source>Of the raster. By default it follows from the extent.</source>
<translation>Celle du raster. Par défaut, elle découle de l'emprise.</translation>
</message>
<message>
<location filename="../algorithms/masses/_canvas.py" />
<source>The extent lies far from the masses. Check it, and its CRS.</source>
<translation>L'emprise est loin des masses. Vérifiez-la, ainsi que son SCR.</translation>
</message>
<message>
<location filename="../algorithms/masses/_canvas.py" />
<source>The raster has {rows} by {columns} cells of {size:g} m.</source>
<translation>Le raster compte {rows} × {columns} cellules de {size:g} m.</translation>
</message>
<message>
<location filename="../algorithms/masses/_canvas.py" />
<source>East (km)</source>
<translation>Est (km)</translation>
</message>
<message>
<location filename="../algorithms/masses/_canvas.py" />
<source>North (km)</source>
<translation>Nord (km)</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>{label}, from a field</source>
<translation>{label}, depuis un champ</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>Takes the place of the single value.</source>
<translation>Remplace la valeur unique.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>{label}: give a value or a field.</source>
<translation>{label} : indiquez une valeur ou un champ.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>Ground (DEM)</source>
<translation>Sol (MNT)</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>Heights of the ground, in the same height system as the other layers.</source>
<translation>Altitudes du sol, dans le même système d'altitudes que les autres couches.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>Ground level (m)</source>
<translation>Niveau du sol (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>The height of flat ground, without a DEM.</source>
<translation>L'altitude d'un sol plat, sans MNT.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>The effect is computed this far above each point.</source>
<translation>L'effet est calculé à cette hauteur au-dessus de chaque point.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>The ground level is ignored, since a DEM is given.</source>
<translation>Le niveau du sol est ignoré, car un MNT est fourni.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>The height of the ground is needed. Give a DEM or a level.</source>
<translation>L'altitude du sol est nécessaire. Fournissez un MNT ou un niveau.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>No point has both a position and a height.</source>
<translation>Aucun point n'a à la fois une position et une altitude.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>All the points lie below all the masses, by {gap:.1f} m or more. Check that both have heights in one system, and not depths.</source>
<translation>Tous les points sont sous toutes les masses, de {gap:.1f} m ou plus. Vérifiez que les uns et les autres ont des altitudes dans un même système, et non des profondeurs.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>The masses lie just below sea level, {gap:.0f} m or more under the points. If their tops and bottoms are depths, say so where the mass model is made.</source>
<translation>Les masses sont juste sous le niveau de la mer, à {gap:.0f} m ou plus sous les points. Si leurs sommets et leurs bases sont des profondeurs, indiquez-le en créant le modèle de masses.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>The points are over 100 km from the masses. Check the CRS of each layer.</source>
<translation>Les points sont à plus de 100 km des masses. Vérifiez le SCR de chaque couche.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>Every Z of {name} is zero. Check that it holds heights.</source>
<translation>Tous les Z de {name} sont nuls. Vérifiez que la couche contient des altitudes.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>{name} has no Z. Choose a height field, a DEM or a ground level.</source>
<translation>{name} n'a pas de Z. Choisissez un champ d'altitude, un MNT ou un niveau du sol.</translation>
</message>
<message>
<location filename="../algorithms/masses/_ground.py" />
<source>In the height system of the masses. If empty: the DEM, the ground level, or else Z.</source>
<translation>Dans le système d'altitudes des masses. Si vide : le MNT, le niveau du sol, ou sinon Z.</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Negligible: the effect is at most {effect:.3g} µm on a section and {total:.3g} µm along a line, and nowhere over {ratio:.2g} standard deviations of a levelling of {precision:g} mm/√km.</source>
<translation>Négligeable : l'effet est au plus de {effect:.3g} µm sur une section et de {total:.3g} µm le long d'un cheminement, et ne dépasse nulle part {ratio:.2g} écarts-types d'un nivellement à {precision:g} mm/√km.</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Not negligible: the effect reaches {effect:.3g} µm on a section and {total:.3g} µm along a line, and {ratio:.2g} standard deviations of a levelling of {precision:g} mm/√km. Subtract it from the observed changes.</source>
<translation>Non négligeable : l'effet atteint {effect:.3g} µm sur une section et {total:.3g} µm le long d'un cheminement, et {ratio:.2g} écarts-types d'un nivellement à {precision:g} mm/√km. Soustrayez-le des variations observées.</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Masses</source>
<translation>Masses</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Depth of the middle (m)</source>
<translation>Profondeur du milieu (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Density contrast (kg/m³)</source>
<translation>Contraste de densité (kg/m³)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Volume (m³)</source>
<translation>Volume (m³)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Shares</source>
<translation>Contributions</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Level-surface term</source>
<translation>Terme de surface de niveau</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Gravity term</source>
<translation>Terme de pesanteur</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Least (µm)</source>
<translation>Minimum (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Greatest (µm)</source>
<translation>Maximum (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>RMS (µm)</source>
<translation>EMQ (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Along the lines</source>
<translation>Le long des cheminements</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Apparent change (µm)</source>
<translation>Variation apparente (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>The effect of {name} on each section, line by line.</source>
<translation>L'effet de {name} sur chaque section, cheminement par cheminement.</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Sum along the line (µm)</source>
<translation>Cumul le long du cheminement (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>The apparent movement of each benchmark against the first of its line.</source>
<translation>Le mouvement apparent de chaque repère par rapport au premier de son cheminement.</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Largest on a section (µm)</source>
<translation>Maximum sur une section (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Largest sum (µm)</source>
<translation>Cumul maximal (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Sum at the end (µm)</source>
<translation>Cumul à l'arrivée (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Effect, in standard deviations</source>
<translation>Effet, en écarts-types</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>True against observed movement</source>
<translation>Mouvement réel et mouvement observé</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Observed</source>
<translation>Observé</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>True</source>
<translation>Réel</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>The movement of each benchmark against the first of its line.</source>
<translation>Le mouvement de chaque repère par rapport au premier de son cheminement.</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>The sections with the largest effect:</source>
<translation>Les sections où l'effet est le plus fort :</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Observed change (mm)</source>
<translation>Variation observée (mm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Apparent change (mm)</source>
<translation>Variation apparente (mm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>True movement (mm)</source>
<translation>Mouvement réel (mm)</translation>
</message>
<message>
<location filename="../algorithms/masses/_levelling_report.py" />
<source>Benchmarks, line by line</source>
<translation>Repères, cheminement par cheminement</translation>
</message>
<message>
<location filename="../algorithms/masses/_outlines.py" />
<source>Layer {name}, ids {ids}: the polygon is invalid. Run Fix Geometries first.</source>
<translation>Couche {name}, id {ids} : le polygone est invalide. Exécutez d'abord Réparer les géométries.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Polygon layers with the fields top, bottom and contrast. Bodies that overlap add up.</source>
<translation>Couches de polygones avec les champs top, bottom et contrast. Les corps qui se recouvrent s'additionnent.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Relative tolerance</source>
<translation>Tolérance relative</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Distant bodies are simplified within this share of their effect. 0 is exact, and slow.</source>
<translation>Les corps lointains sont simplifiés dans la limite de cette part de leur effet. 0 est exact, et lent.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Mass model</source>
<translation>Modèle de masses</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>One polygon for each body, with its top, bottom and signed density contrast.</source>
<translation>Un polygone par corps, avec son toit, sa base et son contraste de densité signé.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Change of mass (kg)</source>
<translation>Variation de masse (kg)</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Choose at least one mass model.</source>
<translation>Choisissez au moins un modèle de masses.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>{name} is not a mass model: polygons with the fields top, bottom and contrast. Make one with the tunnel, prism or subsidence model.</source>
<translation>{name} n'est pas un modèle de masses : des polygones avec les champs top, bottom et contrast. Créez-en un avec l'outil Modèle de masses d'un tunnel, à partir de polygones ou d'un affaissement.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>{name} is a mass model of version {version:g}. Update Plumbline to read it.</source>
<translation>{name} est un modèle de masses de version {version:g}. Mettez Plumbline à jour pour le lire.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>The layer {name} holds no body.</source>
<translation>La couche {name} ne contient aucun corps.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Left out, for lack of a geometry</source>
<translation>Écartées, faute de géométrie</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>top, bottom or contrast is empty</source>
<translation>top, bottom ou contrast est vide</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>the top lies below the bottom</source>
<translation>le toit est sous la base</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>the form is neither prism nor tunnel</source>
<translation>la forme n'est ni prism ni tunnel</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>a tunnel or a slope needs an azimuth</source>
<translation>un tunnel ou une pente nécessite un azimut</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>one straight piece of tunnel is over 5 km long; check the CRS</source>
<translation>un tronçon droit de tunnel dépasse 5 km de long ; vérifiez le SCR</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>the body is over 2000 km wide; check the CRS</source>
<translation>le corps dépasse 2000 km de large ; vérifiez le SCR</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>the tunnel's sides do not follow its azimuth</source>
<translation>les côtés du tunnel ne suivent pas son azimut</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Layer {name}, ids {ids}: {reason}. Correct or remove these features.</source>
<translation>Couche {name}, id {ids} : {reason}. Corrigez ou supprimez ces entités.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>no material is that dense</source>
<translation>aucun matériau n'est aussi dense</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>The densities are all below 10 kg/m³. If they are g/cm³, multiply them by 1000.</source>
<translation>Les densités sont toutes inférieures à 10 kg/m³. Si elles sont en g/cm³, multipliez-les par 1000.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>{count} bodies occur twice, and count twice.</source>
<translation>{count} corps figurent deux fois, et comptent deux fois.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Top (m)</source>
<translation>Toit (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Bottom (m)</source>
<translation>Base (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Form</source>
<translation>Forme</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Slope (m/m)</source>
<translation>Pente (m/m)</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Azimuth (°)</source>
<translation>Azimut (°)</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Category</source>
<translation>Catégorie</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>Version of the mass model</source>
<translation>Version du modèle de masses</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>{count} bodies of {volume:,.1f} m³: {removed:,.1f} t removed, {added:,.1f} t added.</source>
<translation>{count} corps totalisant {volume:,.1f} m³ : {removed:,.1f} t retirées, {added:,.1f} t ajoutées.</translation>
</message>
<message>
<location filename="../algorithms/masses/_schema.py" />
<source>The input's field “{field}” is kept as “{new}”.</source>
<translation>Le champ « {field} » de l'entrée est conservé sous le nom « {new} ».</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Density effect on the geoid (m)</source>
<translation>Effet de la densité sur le géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Effect on orthometric heights (m)</source>
<translation>Effet sur les altitudes orthométriques (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>DTE on gravity (mGal)</source>
<translation>DTE sur la pesanteur (mGal)</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>DTE on the geoid (m)</source>
<translation>DTE sur le géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>PITE on the geoid (m)</source>
<translation>PITE sur le géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>SITE on the geoid (m)</source>
<translation>SITE sur le géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Effect of 3-D density on geoid and heights</source>
<translation>Effet de la densité 3D sur le géoïde et les altitudes</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Computes what a geoid, and orthometric heights, miss when they ignore density that varies with depth: the direct (DTE), primary indirect (PITE) and secondary indirect (SITE) topographic effects, and their total. The anomaly comes from mass models, from an interface such as a lake bed, from a tilted disc, or from several of these.

The DTE on gravity is condensed less real. Add the other results to a geoid, or to heights, computed without the anomaly. Extra mass high in the topography lowers the geoid and raises the heights. Masses below the geoid do not count.

Source: Kingdon (2012), chapters 4 and 5.</source>
<translation>Calcule ce qui manque à un géoïde, et aux altitudes orthométriques, lorsqu'ils ignorent la variation de la densité avec la profondeur : les effets topographiques direct (DTE), indirect primaire (PITE) et indirect secondaire (SITE), et leur total. L'anomalie provient de modèles de masses, d'une interface telle qu'un fond de lac, d'un disque incliné, ou de plusieurs de ces sources.

Le DTE sur la pesanteur est l'effet condensé moins l'effet réel. Ajoutez les autres résultats à un géoïde, ou à des altitudes, calculés sans l'anomalie. Un excès de masse haut dans la topographie abaisse le géoïde et augmente les altitudes. Les masses sous le géoïde ne comptent pas.

Source : Kingdon (2012), chapitres 4 et 5.</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Places on the ground, such as benchmarks.</source>
<translation>Des emplacements au sol, par exemple des repères.</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Continue the effect down, as the geoid tool does</source>
<translation>Prolonger l'effet vers le bas, comme le fait l'outil géoïde</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Turn it off for the thesis's form, which suits a geoid with no downward continuation, and heights computed without a gravity raster.</source>
<translation>Désactivez-le pour la forme de la thèse, qui convient à un géoïde sans prolongement vers le bas et à des altitudes calculées sans raster de pesanteur.</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>DTE, PITE and SITE together.</source>
<translation>DTE, PITE et SITE réunis.</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>On the same cells.</source>
<translation>Sur les mêmes cellules.</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Effect at the points</source>
<translation>Effet aux points</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>The points, with n_total, h_corr, dte, n_dte, n_pite and n_site.</source>
<translation>Les points, avec n_total, h_corr, dte, n_dte, n_pite et n_site.</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Largest effect on the geoid (m)</source>
<translation>Effet maximal sur le géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Largest effect on heights (m)</source>
<translation>Effet maximal sur les altitudes (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>No result, for lack of a position or height</source>
<translation>Pas de résultat, faute de position ou d'altitude</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Density effect at the points</source>
<translation>Effet de la densité aux points</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>No anomalous mass lies between the geoid and the ground. Check the heights, the contrasts, and what the interface holds.</source>
<translation>Aucune masse anormale ne se trouve entre le géoïde et le sol. Vérifiez les altitudes, les contrastes et le contenu de l'interface.</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>The geoid changes by more than 10 m. Give density contrasts, and check the units.</source>
<translation>Le géoïde varie de plus de 10 m. Indiquez des contrastes de densité, et vérifiez les unités.</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Least</source>
<translation>Minimum</translation>
</message>
<message>
<location filename="../algorithms/masses/density_effect.py" />
<source>Greatest</source>
<translation>Maximum</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Geoid change from gravity and height changes</source>
<translation>Variation du géoïde d'après celles de la pesanteur et de l'altitude</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Computes how the geoid has changed between two epochs, by Stokes's integral of δg + 2g/R δH. δg is the change of gravity observed on the moving ground, and δH the levelled change of height. All changes are later less earlier, so subsidence is negative. The true movement of the ground is δH + δN.

The change is taken as zero outside the rasters, so they should cover all of it.

Sources: Biró (1983); Égető, Földváry and Huszák (2013), equation (2).</source>
<translation>Calcule la variation du géoïde entre deux époques, par l'intégrale de Stokes de δg + 2g/R δH. δg est la variation de pesanteur observée sur le sol en mouvement, et δH la variation d'altitude nivelée. Toutes les variations sont la valeur récente moins l'ancienne ; un affaissement est donc négatif. Le mouvement réel du sol est δH + δN.

La variation est supposée nulle hors des rasters ; ils devraient donc la couvrir entièrement.

Sources : Biró (1983) ; Égető, Földváry et Huszák (2013), équation (2).</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>A raster that declares its unit is read in that one.</source>
<translation>Un raster qui déclare son unité est lu dans celle-ci.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Change of gravity</source>
<translation>Variation de pesanteur</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Unit of the gravity change</source>
<translation>Unité de la variation de pesanteur</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Change of height</source>
<translation>Variation d'altitude</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Positive upwards. Leave it empty if the ground has not moved.</source>
<translation>Positive vers le haut. Laissez vide si le sol n'a pas bougé.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Unit of the height change</source>
<translation>Unité de la variation d'altitude</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>The height change is from</source>
<translation>Origine de la variation d'altitude</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Geometric changes are integrated with Hotine's kernel.</source>
<translation>Les variations géométriques sont intégrées avec le noyau de Hotine.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>GNSS or InSAR</source>
<translation>GNSS ou InSAR</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>How far the integral reaches. By default over the whole raster.</source>
<translation>La portée de l'intégrale. Par défaut, tout le raster.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Change of the geoid</source>
<translation>Variation du géoïde</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>δN, in metres.</source>
<translation>δN, en mètres.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>δg's share of δN.</source>
<translation>Contribution de δg à δN.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Height term</source>
<translation>Terme d'altitude</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>δH's share of δN.</source>
<translation>Contribution de δH à δN.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>True movement</source>
<translation>Mouvement réel</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Of the ground, upwards, in metres.</source>
<translation>Celui du sol, vers le haut, en mètres.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Largest change of the geoid (m)</source>
<translation>Variation maximale du géoïde (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>{name} changes by up to {value:.4g} {unit}.</source>
<translation>{name} présente une variation atteignant {value:.4g} {unit}.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>That is no change in time. Check the layer and its unit.</source>
<translation>Ce n'est pas une variation dans le temps. Vérifiez la couche et son unité.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>Check its unit.</source>
<translation>Vérifiez son unité.</translation>
</message>
<message>
<location filename="../algorithms/masses/geoid_change.py" />
<source>{name} has no value in {count:,} cells, which count as unchanged.</source>
<translation>{name} n'a pas de valeur dans {count:,} cellules, considérées comme inchangées.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Effect of masses on repeated levelling</source>
<translation>Effet des masses sur un nivellement répété</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Computes the apparent change of each levelled height difference, from start A to end B, that comes from the masses bending the level surfaces: δH = −(δN_B − δN_A) − H_AB δg / g. It is positive where B seems to rise against A, as it does above an excavation.

The result has both terms, the share of each mass layer and the sum along each line. With observed changes, it has the true movement: observed less apparent. The report holds the effect against the precision of the levelling.

Source: Égető, Földváry and Huszák (2013), equation (6).</source>
<translation>Calcule la variation apparente de chaque dénivelée mesurée, du départ A à l'arrivée B, due à la déformation des surfaces de niveau par les masses : δH = −(δN_B − δN_A) − H_AB δg / g. Elle est positive là où B semble monter par rapport à A, comme au-dessus d'une excavation.

Le résultat contient les deux termes, la contribution de chaque couche de masses et le cumul le long de chaque cheminement. Avec des variations observées, il contient le mouvement réel : observé moins apparent. Le rapport compare l'effet à la précision du nivellement.

Source : Égető, Földváry et Huszák (2013), équation (6).</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>One row or line for each section.</source>
<translation>Un enregistrement ou une ligne par section.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Levelling line</source>
<translation>Cheminement de nivellement</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Names the line of each section. Without it, lines run between junctions.</source>
<translation>Nomme le cheminement de chaque section. À défaut, les cheminements vont d'un point nodal à l'autre.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Observed change of the height difference (mm)</source>
<translation>Variation observée de la dénivelée (mm)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>The later levelling less the earlier, from start to end.</source>
<translation>Le nivellement récent moins l'ancien, du départ à l'arrivée.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Observed settlement of the benchmark (mm)</source>
<translation>Tassement observé du repère (mm)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Positive downwards. Another way to give the observed changes.</source>
<translation>Positif vers le bas. Une autre façon de donner les variations observées.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Precision of the levelling (mm/√km)</source>
<translation>Précision du nivellement (mm/√km)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>The standard deviation of one kilometre, for the verdict.</source>
<translation>L'écart-type pour un kilomètre, pour le verdict.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Gaps are interpolated. Normal gravity, the default, is good to 0.03 %.</source>
<translation>Les lacunes sont interpolées. La pesanteur normale, utilisée par défaut, est exacte à 0.03 % près.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Observations to interpolate to the benchmarks that have none.</source>
<translation>Observations à interpoler aux repères qui n'en ont pas.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Gravity at the stations (mGal)</source>
<translation>Pesanteur aux stations (mGal)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Full gravity, such as 980612.5.</source>
<translation>Pesanteur totale, par exemple 980612.5.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Not zero for the marks that the settlements refer to. By default, all.</source>
<translation>Non nul pour les repères auxquels se rapportent les tassements. Par défaut, tous.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Effect on the sections</source>
<translation>Effet sur les sections</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>The sections, with the effect in dh_um, its terms, its shares and its sum.</source>
<translation>Les sections, avec l'effet dans dh_um, ses termes, ses contributions et son cumul.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Corrected settlements</source>
<translation>Tassements corrigés</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>The benchmarks, with their apparent movement, and their settlement without it.</source>
<translation>Les repères, avec leur mouvement apparent et leur tassement sans celui-ci.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Largest effect on a section (µm)</source>
<translation>Effet maximal sur une section (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Largest sum along a line (µm)</source>
<translation>Cumul maximal le long d'un cheminement (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Largest effect, in standard deviations of the levelling</source>
<translation>Effet maximal, en écarts-types du nivellement</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>The masses have {count} categories, and {limit} is the limit.</source>
<translation>Les masses ont {count} catégories, et la limite est de {limit}.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>No section has two benchmarks with a position and a height.</source>
<translation>Aucune section n'a deux repères avec une position et une altitude.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Effect on the levelling</source>
<translation>Effet sur le nivellement</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>No result, since no section ties them to a reference</source>
<translation>Pas de résultat, car aucune section ne les rattache à une référence</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Apparent rise (µm)</source>
<translation>Soulèvement apparent (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>True settlement (mm)</source>
<translation>Tassement vrai (mm)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>No gravity was observed near the benchmarks, so normal gravity is used.</source>
<translation>Aucune pesanteur n'a été observée près des repères ; la pesanteur normale est donc utilisée.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Gravity is interpolated at {count} benchmarks.</source>
<translation>La pesanteur est interpolée pour {count} repères.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>The settlements are ignored, since the sections have observed changes.</source>
<translation>Les tassements sont ignorés, car les sections ont des variations observées.</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Level-surface term (µm)</source>
<translation>Terme de surface de niveau (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Gravity term (µm)</source>
<translation>Terme de pesanteur (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Share of {name} (µm)</source>
<translation>Contribution de {name} (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Number of the line</source>
<translation>Numéro du cheminement</translation>
</message>
<message>
<location filename="../algorithms/masses/levelling_effect.py" />
<source>Distance along the line (m)</source>
<translation>Distance le long du cheminement (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Effect of masses on the gravity field</source>
<translation>Effet des masses sur le champ de pesanteur</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Computes what mass models change, at points or on a raster: the potential, the height of the level surface, gravity, the deflection of the vertical and the gradient tensor. Points may lie on or inside the bodies.

Every result is after less before. Above an excavation the level surface sinks and gravity falls. The zenith moves away from added mass; ξ is north and η east.

Sources: Nagy, Papp and Benedek (2000); Égető, Földváry and Huszák (2013).</source>
<translation>Calcule ce que modifient des modèles de masses, en des points ou sur un raster : le potentiel, la hauteur de la surface de niveau, la pesanteur, la déviation de la verticale et le tenseur des gradients. Les points peuvent être sur les corps ou à l'intérieur.

Chaque résultat est l'état final moins l'état initial. Au-dessus d'une excavation, la surface de niveau s'abaisse et la pesanteur diminue. Le zénith s'éloigne d'une masse ajoutée ; ξ est vers le nord et η vers l'est.

Sources : Nagy, Papp et Benedek (2000) ; Égető, Földváry et Huszák (2013).</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Leave it empty for a raster alone.</source>
<translation>Laissez vide pour n'obtenir qu'un raster.</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>The points, with dn_um, dg_ugal, dw, dxi, deta and six gradients.</source>
<translation>Les points, avec dn_um, dg_ugal, dw, dxi, deta et six gradients.</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Effect as a raster</source>
<translation>Effet en raster</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>The same quantities as bands, at instrument height above the ground.</source>
<translation>Les mêmes grandeurs en bandes, à la hauteur de l'instrument au-dessus du sol.</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Largest shift of the level surface (µm)</source>
<translation>Déplacement maximal de la surface de niveau (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Largest change of gravity (µGal)</source>
<translation>Variation maximale de pesanteur (µGal)</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Choose points, or ask for the raster output.</source>
<translation>Choisissez des points, ou demandez la sortie raster.</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Effect of the masses</source>
<translation>Effet des masses</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Shift of the level surface (µm)</source>
<translation>Déplacement de la surface de niveau (µm)</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Change of gravity (µGal)</source>
<translation>Variation de pesanteur (µGal)</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Change of potential (m²/s²)</source>
<translation>Variation de potentiel (m²/s²)</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Change of ξ, north (″)</source>
<translation>Variation de ξ, nord (″)</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Change of η, east (″)</source>
<translation>Variation de η, est (″)</translation>
</message>
<message>
<location filename="../algorithms/masses/mass_effect.py" />
<source>Change of W_{axes} (E)</source>
<translation>Variation de W_{axes} (E)</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Mass model from polygons</source>
<translation>Modèle de masses à partir de polygones</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Turns polygons of any shape, holes included, into upright prisms: station boxes, pits, embankments and reservoirs. The density contrast is the density after, less the density before: −2100 kg/m³ for soil dug out, +1000 kg/m³ for a reservoir that fills.

The top and the bottom are heights, or offsets from the ground. With a DEM, a polygon is cut into cells that follow it. A reservoir has its water level as the top, and a bottom 0 m above the ground.

Source: Nagy, Papp and Benedek (2000).</source>
<translation>Convertit des polygones de forme quelconque, trous compris, en prismes verticaux : boîtes de station, fouilles, remblais et réservoirs. Le contraste de densité est la densité finale moins la densité initiale : −2100 kg/m³ pour un sol excavé, +1000 kg/m³ pour un réservoir qui se remplit.

Le toit et la base sont des altitudes, ou des décalages par rapport au sol. Avec un MNT, un polygone est découpé en cellules qui le suivent. Un réservoir a pour toit son niveau d'eau, et une base à 0 m au-dessus du sol.

Source : Nagy, Papp et Benedek (2000).</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Height</source>
<translation>Altitude</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Height above the ground</source>
<translation>Hauteur au-dessus du sol</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Depth below the ground</source>
<translation>Profondeur sous le sol</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>The ground is the DEM or the ground level.</source>
<translation>Le sol est le MNT ou le niveau du sol.</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Outlines</source>
<translation>Contours</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>The bodies, seen from above.</source>
<translation>Les corps, vus de dessus.</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>The upper face of the body.</source>
<translation>La face supérieure du corps.</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>The top is a</source>
<translation>Le toit est une</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>The lower face of the body.</source>
<translation>La face inférieure du corps.</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>The bottom is a</source>
<translation>La base est une</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Density contrast (kg/m³, negative if dug out)</source>
<translation>Contraste de densité (kg/m³, négatif si excavé)</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Negative for mass removed, positive for mass added.</source>
<translation>Négatif pour une masse retirée, positif pour une masse ajoutée.</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Of the cells that follow a DEM. By default the DEM's own.</source>
<translation>Celle des cellules qui suivent un MNT. Par défaut, celle du MNT.</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>The ground is not used, since the top and the bottom are heights.</source>
<translation>Le sol n'est pas utilisé, car le toit et la base sont des altitudes.</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>The top and the bottom look like depths, but are set to be heights</source>
<translation>Le sommet et la base ressemblent à des profondeurs, mais sont déclarés comme altitudes</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>No body, for lack of a polygon, a value or a height</source>
<translation>Pas de corps, faute de polygone, de valeur ou d'altitude</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>No body, since the top is not above the bottom</source>
<translation>Pas de corps, car le toit n'est pas au-dessus de la base</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>Prism masses</source>
<translation>Masses des prismes</translation>
</message>
<message>
<location filename="../algorithms/masses/prism_model.py" />
<source>No polygon of {name} has a density and a top above its bottom. Check the values, whether they are heights or depths, and that the DEM has no gap under the polygons.</source>
<translation>Aucun polygone de {name} n'a une densité et un sommet au-dessus de sa base. Vérifiez les valeurs, s'il s'agit d'altitudes ou de profondeurs, et que le MNT n'a pas de lacune sous les polygones.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Mass model of subsidence</source>
<translation>Modèle de masses d'un affaissement</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Turns settlement into thin prisms at the ground: soil is lost where the ground sinks, and gained where it rises. Settlement is positive downwards, unless you choose otherwise.

Benchmarks are interpolated linearly in Delaunay triangles. A raster is taken cell by cell. A bell is a Gaussian bowl round each point or a trough along each line, whose radius is 3σ; bells that overlap add up.

Source: Égető, Földváry and Huszák (2013).</source>
<translation>Convertit un tassement en prismes minces au niveau du sol : de la matière est perdue là où le sol s'affaisse, et gagnée là où il se soulève. Le tassement est positif vers le bas, sauf choix contraire.

Les repères sont interpolés linéairement dans des triangles de Delaunay. Un raster est pris cellule par cellule. Une cloche est une cuvette gaussienne autour de chaque point ou un sillon le long de chaque ligne, de rayon 3σ ; les cloches qui se recouvrent s'additionnent.

Source : Égető, Földváry et Huszák (2013).</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Settlement from</source>
<translation>Source du tassement</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Benchmarks and bells need the points or lines; the raster needs none.</source>
<translation>Les repères et les cloches nécessitent les points ou les lignes ; le raster n'en a pas besoin.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>A raster</source>
<translation>Un raster</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>A bell round points or along lines</source>
<translation>Une cloche autour de points ou le long de lignes</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Benchmarks, or centres of bells</source>
<translation>Repères, ou centres des cloches</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Points; or, for troughs, lines such as tunnel axes.</source>
<translation>Des points ; ou, pour des sillons, des lignes telles que des axes de tunnel.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Settlement</source>
<translation>Tassement</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>The greatest depth of a bell. Benchmarks need the field instead.</source>
<translation>La profondeur maximale d'une cloche. Pour des repères, il faut utiliser le champ.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Radius of a bell (m)</source>
<translation>Rayon d'une cloche (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Three times σ. It is often one to two times the depth of the tunnel.</source>
<translation>Trois fois σ. Il vaut souvent une à deux fois la profondeur du tunnel.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Settlement raster</source>
<translation>Raster de tassement</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>From InSAR, for instance.</source>
<translation>Issu de l'InSAR, par exemple.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Unit of the settlement</source>
<translation>Unité du tassement</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Sinking ground is</source>
<translation>Signe d'un sol qui s'affaisse</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Settlements count downwards; changes of height count upwards.</source>
<translation>Les tassements sont comptés vers le bas ; les variations d'altitude vers le haut.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Positive (settlement)</source>
<translation>Positif (tassement)</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Negative (change of height)</source>
<translation>Négatif (variation d'altitude)</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Soil density (kg/m³)</source>
<translation>Densité du sol (kg/m³)</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Of the top soil. Soils have about 1800 to 2200.</source>
<translation>Celle du sol superficiel. Les sols font environ 1800 à 2200.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>By default it follows from the data. A raster's cells are only ever merged.</source>
<translation>Par défaut, elle découle des données. Les cellules d'un raster ne peuvent être que fusionnées.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Longest side of a triangle (m)</source>
<translation>Côté le plus long d'un triangle (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Triangles with a longer side span unobserved ground, and are left out.</source>
<translation>Les triangles ayant un côté plus long couvrent un terrain non observé, et sont écartés.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>{label} is needed for this source.</source>
<translation>{label} est nécessaire pour cette source.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Subsidence masses</source>
<translation>Masses de l'affaissement</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Benchmarks must be points with a settlement field. For a bell, change the source.</source>
<translation>Les repères doivent être des points avec un champ de tassement. Pour une cloche, changez de source.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Left out, for lack of a position or a settlement</source>
<translation>Écartées, faute de position ou de tassement</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>A bell needs points or lines, not polygons.</source>
<translation>Une cloche nécessite des points ou des lignes, et non des polygones.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>the radius is not positive</source>
<translation>le rayon n'est pas positif</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>No feature has a geometry, a settlement and a radius.</source>
<translation>Aucune entité n'a à la fois une géométrie, un tassement et un rayon.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>Left out, for lack of a geometry, a settlement or a radius</source>
<translation>Écartées, faute de géométrie, de tassement ou de rayon</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>{count} cells have no data, and count as unmoved.</source>
<translation>{count} cellules n'ont pas de données, et sont considérées comme immobiles.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>No cell has any settlement. Check the values and the cell size.</source>
<translation>Aucune cellule n'a de tassement. Vérifiez les valeurs et la taille de cellule.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>The cells are {size:.3g} m wide.</source>
<translation>Les cellules font {size:.3g} m de côté.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>The ground mostly rises. If it should sink, choose the other sign.</source>
<translation>Le sol se soulève majoritairement. S'il doit s'affaisser, choisissez l'autre signe.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>The ground moves by more than 10 m. Check the unit.</source>
<translation>Le sol bouge de plus de 10 m. Vérifiez l'unité.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>No point of {name} has a height.</source>
<translation>Aucun point de {name} n'a d'altitude.</translation>
</message>
<message>
<location filename="../algorithms/masses/subsidence_model.py" />
<source>The DEM has no height for {count} of the cells. Use one that covers them.</source>
<translation>Le MNT n'a pas d'altitude pour {count} des cellules. Utilisez-en un qui les couvre.</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Mass model of a tunnel</source>
<translation>Modèle de masses d'un tunnel</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Turns axis lines into a mass model of round tunnels, following curves and slopes. The volume is π d² / 4 times the length of the axis, and the density contrast is negative, since the soil is dug out.

The axis lies at its Z. With a depth, it lies that far below the DEM or the ground level instead.

Source: Égető, Földváry and Huszák (2013).</source>
<translation>Convertit des lignes d'axe en un modèle de masses de tunnels circulaires, en suivant les courbes et les pentes. Le volume est π d² / 4 fois la longueur de l'axe, et le contraste de densité est négatif, puisque le sol est excavé.

L'axe est situé à son Z. Si une profondeur est indiquée, il est plutôt situé à cette profondeur sous le MNT ou le niveau du sol.

Source : Égető, Földváry et Huszák (2013).</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Tunnel axes</source>
<translation>Axes des tunnels</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Centre lines; Z is the height.</source>
<translation>Lignes d'axe ; Z est l'altitude.</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Of the excavation.</source>
<translation>Celui de l'excavation.</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Of the soil or rock dug out. Soils have about 1800 to 2200.</source>
<translation>Celle du sol ou de la roche excavés. Les sols font environ 1800 à 2200.</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Depth of the axis (m)</source>
<translation>Profondeur de l'axe (m)</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Below the DEM or the ground level. Leave it empty to use Z.</source>
<translation>Sous le MNT ou le niveau du sol. Laissez vide pour utiliser Z.</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Leave out within</source>
<translation>Omettre à l'intérieur de</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Polygons, such as station boxes, whose soil another mass model removes.</source>
<translation>Des polygones, tels que des boîtes de station, dont un autre modèle de masses retire le sol.</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>the diameter is not positive</source>
<translation>le diamètre n'est pas positif</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>the density of the soil is not positive</source>
<translation>la densité du sol n'est pas positive</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>The diameter is over 50 m; check its unit</source>
<translation>Le diamètre dépasse 50 m ; vérifiez son unité</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>No axis of {name} has a length, a diameter, a density and heights all along. Check the fields, and that the DEM covers the lines.</source>
<translation>Aucun axe de {name} n'a une longueur, un diamètre, une densité et des altitudes sur tout son tracé. Vérifiez les champs, et que le MNT couvre les lignes.</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>No body, for lack of a line, a value or a height</source>
<translation>Pas de corps, faute de ligne, de valeur ou d'altitude</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>No body, since no length is left</source>
<translation>Pas de corps, car il ne reste aucune longueur</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Tunnel masses</source>
<translation>Masses du tunnel</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>The depth is negative, but depths count downwards</source>
<translation>La profondeur est négative, mais les profondeurs se comptent vers le bas</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>The tunnel reaches above the ground</source>
<translation>Le tunnel dépasse du sol</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>Give the height of the axis in one way: as the Z of the lines, or as a depth with a DEM or a ground level.</source>
<translation>Indiquez l'altitude de l'axe d'une seule façon : par le Z des lignes, ou par une profondeur avec un MNT ou un niveau du sol.</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>The axis lies at its Z, {low:.1f} to {high:.1f} m under the ground.</source>
<translation>L'axe est à son Z, de {low:.1f} à {high:.1f} m sous le sol.</translation>
</message>
<message>
<location filename="../algorithms/masses/tunnel_model.py" />
<source>The tunnels are interrupted within {name}.</source>
<translation>Les tunnels sont interrompus à l'intérieur de {name}.</translation>
</message>
<message>
<location filename="../algorithms/models/__init__.py" />
<source>Ready models</source>
<translation>Modèles prêts à l'emploi</translation>
</message>
<message>
<location filename="../algorithms/models/epochstosettlement.model3" />
<source>From epochs of levelling to true settlements</source>
<translation>Des époques de nivellement aux tassements vrais</translation>
</message>
<message>
<location filename="../algorithms/models/epochstosettlement.model3" />
<source>Compares the epochs, and builds mass models of the settlement and of the tunnel. Then it computes what they do to the levelling, and corrects the settlements of the last epoch for it. The whole axis is taken to be dug.</source>
<translation>Compare les époques et construit les modèles de masses du tassement et du tunnel. Calcule ensuite leur effet sur le nivellement, et en corrige les tassements de la dernière époque. Tout l'axe est supposé creusé.</translation>
</message>
<message>
<location filename="../algorithms/models/epochstosettlement.model3" />
<source>Needed with a depth, and for benchmarks that have no heights.</source>
<translation>Nécessaire avec une profondeur, et pour des repères sans altitude.</translation>
</message>
<message>
<location filename="../algorithms/models/epochstosettlement.model3" />
<source>Below the DEM. Leave it empty to use Z.</source>
<translation>Sous le MNT. Laissez vide pour utiliser Z.</translation>
</message>
<message>
<location filename="../algorithms/models/epochstosettlement.model3" />
<source>Report on the effect of the masses</source>
<translation>Rapport sur l'effet des masses</translation>
</message>
<message>
<location filename="../algorithms/models/flightstogeoid.model3" />
<source>From ground and airborne gravity to a validated geoid</source>
<translation>De la pesanteur au sol et en vol à un géoïde validé</translation>
</message>
<message>
<location filename="../algorithms/models/flightstogeoid.model3" />
<source>Grids free-air anomalies from the ground and from the air together, removing the offsets of surveys and lines. Then it computes geoid and quasigeoid with their error, and checks the geoid against GNSS/levelling marks with orthometric heights.</source>
<translation>Interpole ensemble les anomalies à l'air libre du sol et des vols, en retirant les biais des campagnes et des profils. Calcule ensuite le géoïde et le quasi-géoïde avec leur erreur, et contrôle le géoïde sur des points GNSS nivelés en altitudes orthométriques.</translation>
</message>
<message>
<location filename="../algorithms/models/flightstogeoid.model3" />
<source>From GNSS.</source>
<translation>Issue du GNSS.</translation>
</message>
<message>
<location filename="../algorithms/models/flightstogeoid.model3" />
<source>From levelling.</source>
<translation>Issue du nivellement.</translation>
</message>
<message>
<location filename="../algorithms/models/flightstogeoid.model3" />
<source>An ICGEM .gfc file or a table n m C S, which may be in gzip or zip. It supplies the long wavelengths.</source>
<translation>Un fichier ICGEM .gfc ou une table n m C S, éventuellement en gzip ou zip. Il fournit les grandes longueurs d'onde.</translation>
</message>
<message>
<location filename="../algorithms/models/gradientstogeoid.model3" />
<source>From gravity gradients to a geoid</source>
<translation>Des gradients de pesanteur au géoïde</translation>
</message>
<message>
<location filename="../algorithms/models/gradientstogeoid.model3" />
<source>Interpolates deflections of the vertical from torsion-balance gradients, and finds the geoid from them by astronomical levelling. A few stations need known deflections, and one a known geoid height.</source>
<translation>Interpole les déviations de la verticale à partir de gradients de balance de torsion, et en déduit le géoïde par nivellement astronomique. Quelques stations doivent avoir des déviations connues, et l'une une hauteur du géoïde connue.</translation>
</message>
<message>
<location filename="../algorithms/models/gravitytogeoid.model3" />
<source>From gravity stations to a validated geoid</source>
<translation>Des stations gravimétriques au géoïde validé</translation>
</message>
<message>
<location filename="../algorithms/models/gravitytogeoid.model3" />
<source>Computes free-air anomalies, grids them by collocation, computes geoid and quasigeoid by remove-compute-restore, and checks the geoid against GNSS/levelling marks with orthometric heights.</source>
<translation>Calcule les anomalies à l'air libre, les interpole sur une grille par collocation, calcule le géoïde et le quasi-géoïde par retrait-calcul-restauration, et contrôle le géoïde avec des points GNSS nivelés à altitudes orthométriques.</translation>
</message>
<message>
<location filename="../algorithms/models/gravitytogeoid.model3" />
<source>Observed gravity (mGal)</source>
<translation>Pesanteur observée (mGal)</translation>
</message>
<message>
<location filename="../algorithms/models/levellingtorigorous.model3" />
<source>From levelled sections to rigorous heights</source>
<translation>Des sections nivelées aux altitudes rigoureuses</translation>
</message>
<message>
<location filename="../algorithms/models/levellingtorigorous.model3" />
<source>Adjusts a levelling network in geopotential numbers, which gives Helmert heights, and corrects those for the terrain and the masses below it. The known heights must be Helmert heights.</source>
<translation>Compense un réseau de nivellement en cotes géopotentielles, ce qui donne des altitudes de Helmert, et corrige celles-ci du terrain et des masses sous-jacentes. Les altitudes connues doivent être des altitudes de Helmert.</translation>
</message>
<message>
<location filename="../algorithms/models/levellingtorigorous.model3" />
<source>Leave both names empty for lines whose ends lie within 1 m of the benchmarks.</source>
<translation>Laissez les deux noms vides pour des lignes dont les extrémités sont à moins de 1 m des repères.</translation>
</message>
<message>
<location filename="../algorithms/models/stationstogeoid.model3" />
<source>From gravity stations alone to a geoid</source>
<translation>Des seules stations gravimétriques à un géoïde</translation>
</message>
<message>
<location filename="../algorithms/models/stationstogeoid.model3" />
<source>Fetches a global model and the DEM for the stations, computes and grids their free-air anomalies, and computes geoid and quasigeoid with their error. It needs the network once: what is fetched is kept.</source>
<translation>Télécharge un modèle global et le MNT pour les stations, calcule et interpole leurs anomalies à l'air libre, puis calcule le géoïde et le quasi-géoïde avec leur erreur. Le réseau n'est nécessaire qu'une fois : ce qui est téléchargé est conservé.</translation>
</message>
<message>
<location filename="../algorithms/models/threegeoids.model3" />
<source>Three geoid methods compared</source>
<translation>Comparaison de trois méthodes de géoïde</translation>
</message>
<message>
<location filename="../algorithms/models/threegeoids.model3" />
<source>Computes the geoid by remove-compute-restore, KTH and Stokes-Helmert from the same inputs, and maps how the other two differ from the first.</source>
<translation>Calcule le géoïde par retrait-calcul-restauration, KTH et Stokes-Helmert à partir des mêmes entrées, et cartographie l'écart des deux dernières méthodes à la première.</translation>
</message>
<message>
<location filename="../algorithms/models/threegeoids.model3" />
<source>Stokes-Helmert less remove-compute-restore</source>
<translation>Stokes-Helmert moins retrait-calcul-restauration</translation>
</message>
<message>
<location filename="../algorithms/models/threegeoids.model3" />
<source>Geoid by KTH</source>
<translation>Géoïde par KTH</translation>
</message>
<message>
<location filename="../algorithms/models/threegeoids.model3" />
<source>KTH less remove-compute-restore</source>
<translation>KTH moins retrait-calcul-restauration</translation>
</message>
<message>
<location filename="../algorithms/models/threegeoids.model3" />
<source>Geoid by remove-compute-restore</source>
<translation>Géoïde par retrait-calcul-restauration</translation>
</message>
<message>
<location filename="../algorithms/models/threegeoids.model3" />
<source>Geoid by Stokes-Helmert</source>
<translation>Géoïde par Stokes-Helmert</translation>
</message>
<message>
<location filename="../algorithms/models/tunneltolevelling.model3" />
<source>From a tunnel's axis to its effect on levelling</source>
<translation>De l'axe d'un tunnel à son effet sur le nivellement</translation>
</message>
<message>
<location filename="../algorithms/models/tunneltolevelling.model3" />
<source>Builds the mass model of a tunnel, and computes the apparent change that digging it causes in each levelled section. The axis lies at its Z, or at a depth below the DEM.</source>
<translation>Construit le modèle de masses d'un tunnel, et calcule la variation apparente que son creusement cause dans chaque section nivelée. L'axe est à son Z, ou à une profondeur sous le MNT.</translation>
</message>
<message>
<location filename="../algorithms/models/tunneltolevelling.model3" />
<source>Effect on levelling</source>
<translation>Effet sur le nivellement</translation>
</message>
<message>
<location filename="../formats/_numbers.py" />
<source>“{text}” is not a number.</source>
<translation>« {text} » n'est pas un nombre.</translation>
</message>
<message>
<location filename="../formats/_numbers.py" />
<source>The file is damaged from here on.</source>
<translation>Le fichier est endommagé à partir d'ici.</translation>
</message>
<message>
<location filename="../formats/_other_models.py" />
<source>{file} changes with time. Its static part is used.</source>
<translation>{file} varie dans le temps. Sa partie statique est utilisée.</translation>
</message>
<message>
<location filename="../formats/_other_models.py" />
<source>{file} needs {other} beside it.</source>
<translation>{file} a besoin de {other} à côté de lui.</translation>
</message>
<message>
<location filename="../formats/_other_models.py" />
<source>{file} is damaged or cut off. Fetch or copy it again.</source>
<translation>{file} est endommagé ou tronqué. Téléchargez-le ou copiez-le de nouveau.</translation>
</message>
<message>
<location filename="../formats/altimetry.py" />
<source>{file} cannot be read as a pass in netCDF. Remove it, or fetch it again.</source>
<translation>{file} ne peut pas être lu comme un passage en netCDF. Supprimez-le, ou téléchargez-le à nouveau.</translation>
</message>
<message>
<location filename="../formats/altimetry.py" />
<source>{file} needs one variable each for lat, lon and ssh, but has: {names}.</source>
<translation>{file} doit avoir une variable pour chacun de lat, lon et ssh, mais contient : {names}.</translation>
</message>
<message>
<location filename="../formats/gama.py" />
<source>A height difference lacks an end or its value.</source>
<translation>Il manque à une dénivelée une extrémité ou sa valeur.</translation>
</message>
<message>
<location filename="../formats/gama.py" />
<source>The elements {tag} are left out.</source>
<translation>Les éléments {tag} sont ignorés.</translation>
</message>
<message>
<location filename="../formats/gama.py" />
<source>XML entities are not read.</source>
<translation>Les entités XML ne sont pas lues.</translation>
</message>
<message>
<location filename="../formats/gama.py" />
<source>The XML is damaged or cut off.</source>
<translation>Le XML est endommagé ou tronqué.</translation>
</message>
<message>
<location filename="../formats/gama.py" />
<source>{file} has no height differences.</source>
<translation>{file} ne contient aucune dénivelée.</translation>
</message>
<message>
<location filename="../formats/gama.py" />
<source>In the file for GNU Gama the known heights are fixed, not weighted.</source>
<translation>Dans le fichier pour GNU Gama, les altitudes connues sont fixes, et non pondérées.</translation>
</message>
<message>
<location filename="../formats/gdal_calls.py" />
<source>the file is damaged</source>
<translation>le fichier est endommagé</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>Radius</source>
<translation>Rayon</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>{file}: GM {gm:g} and radius {radius:g} are not in m³/s² and metres.</source>
<translation>{file} : le GM {gm:g} et le rayon {radius:g} ne sont pas en m³/s² et en mètres.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>{file} holds no gravity model. Give an ICGEM .gfc, a GRACE SHM or a GeographicLib .egm file, or a table n m C S.</source>
<translation>{file} ne contient pas de modèle de pesanteur. Donnez un fichier ICGEM .gfc, GRACE SHM ou GeographicLib .egm, ou une table n m C S.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>{file} does not state “{name}”. Give the model's GM and radius in the advanced parameters.</source>
<translation>{file} n'indique pas « {name} ». Indiquez le GM et le rayon du modèle dans les paramètres avancés.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>{file} states {stated}, but {given} is used as you asked.</source>
<translation>{file} indique {stated}, mais {given} est utilisé comme demandé.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>“{key}” is not a kind of record.</source>
<translation>« {key} » n'est pas un type d'enregistrement.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>Degree and order must be whole numbers, with 0 ≤ order ≤ degree.</source>
<translation>Le degré et l'ordre doivent être entiers, avec 0 ≤ ordre ≤ degré.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>The record has too few or too many numbers. Is the file cut off?</source>
<translation>L'enregistrement a trop ou trop peu de nombres. Le fichier est-il tronqué ?</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>{file} changes with time. Give the model's epoch in the advanced parameters.</source>
<translation>{file} varie dans le temps. Indiquez l'époque du modèle dans les paramètres avancés.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>This coefficient has no gfct record.</source>
<translation>Ce coefficient n'a pas d'enregistrement gfct.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>The epoch {epoch:g} is not covered; the records span {first:g} to {last:g}.</source>
<translation>L'époque {epoch:g} n'est pas couverte ; les enregistrements vont de {first:g} à {last:g}.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>A coefficient is given twice.</source>
<translation>Un coefficient est donné deux fois.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>{file} is cut off: {evidence}. Fetch or copy it again.</source>
<translation>{file} est tronqué : {evidence}. Téléchargez-le ou copiez-le à nouveau.</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>its last line is not whole</source>
<translation>sa dernière ligne est incomplète</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>it promises degree {promised} but ends at {top}</source>
<translation>il annonce le degré {promised} mais s'arrête à {top}</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>it ends at degree {n}, order {m}</source>
<translation>il s'arrête au degré {n}, ordre {m}</translation>
</message>
<message>
<location filename="../formats/gfc.py" />
<source>{file} leaves out {count:,} coefficients. They are taken as zero.</source>
<translation>{file} omet {count:,} coefficients. Ils sont pris égaux à zéro.</translation>
</message>
<message>
<location filename="../formats/grids/_lattice.py" />
<source>This is not a position on the Earth. Check the column order and the CRS.</source>
<translation>Ce n'est pas une position sur la Terre. Vérifiez l'ordre des colonnes et le SCR.</translation>
</message>
<message>
<location filename="../formats/grids/_lattice.py" />
<source>This node comes again further down, with another value.</source>
<translation>Ce nœud réapparaît plus loin, avec une autre valeur.</translation>
</message>
<message>
<location filename="../formats/grids/_lattice.py" />
<source>{file} leaves out {count:,} of its {total:,} nodes. They have no data.</source>
<translation>{file} omet {count:,} de ses {total:,} nœuds. Ils sont sans données.</translation>
</message>
<message>
<location filename="../formats/grids/_lattice.py" />
<source>The points of {file} do not form a regular grid. Load them as a layer of delimited text, and grid them by collocation or interpolation.</source>
<translation>Les points de {file} ne forment pas une grille régulière. Chargez-les comme couche de texte délimité, et créez la grille par collocation ou par interpolation.</translation>
</message>
<message>
<location filename="../formats/grids/_table.py" />
<source>{file} holds no values.</source>
<translation>{file} ne contient aucune valeur.</translation>
</message>
<message>
<location filename="../formats/grids/_table.py" />
<source>There are {found} numbers where {expected} are expected.</source>
<translation>Il y a {found} nombres au lieu des {expected} attendus.</translation>
</message>
<message>
<location filename="../formats/grids/_table.py" />
<source>{file}: “{key}” in the header is missing or wrong.</source>
<translation>{file} : « {key} » est absent ou erroné dans l'en-tête.</translation>
</message>
<message>
<location filename="../formats/grids/_table.py" />
<source>The last number of {file} is short. Is the file cut off?</source>
<translation>Le dernier nombre de {file} est trop court. Le fichier est-il tronqué ?</translation>
</message>
<message>
<location filename="../formats/grids/_xyz.py" />
<source>The column “{title}” is read.</source>
<translation>La colonne « {title} » est lue.</translation>
</message>
<message>
<location filename="../formats/grids/_xyz.py" />
<source>{file} does not say which coordinate comes first. It is read as {south:g} to {north:g} north, and {west:g} to {east:g} east. If that is wrong, set the parameter Column order.</source>
<translation>{file} n'indique pas quelle coordonnée vient en premier. Il est lu de {south:g} à {north:g} nord, et de {west:g} à {east:g} est. Si c'est faux, réglez le paramètre Ordre des colonnes.</translation>
</message>
<message>
<location filename="../formats/grids/_xyz.py" />
<source>Line {line} of {file} looks like a damaged node, and is left out.</source>
<translation>La ligne {line} de {file} ressemble à un nœud endommagé, et elle est écartée.</translation>
</message>
<message>
<location filename="../formats/grids/binary.py" />
<source>{file} holds several variables. Choose one with the parameter Band: {names}.</source>
<translation>{file} contient plusieurs variables. Choisissez-en une avec le paramètre Bande : {names}.</translation>
</message>
<message>
<location filename="../formats/grids/binary.py" />
<source>{file} is rotated, or not georeferenced. Warp or georeference it first.</source>
<translation>{file} est tourné, ou n'est pas géoréférencé. Reprojetez-le ou géoréférencez-le d'abord.</translation>
</message>
<message>
<location filename="../formats/grids/counts.py" />
<source>{file} has {found:,} values, but its header promises {promised:,.0f}. Is it cut off, or is the header wrong?</source>
<translation>{file} contient {found:,} valeurs, mais son en-tête en annonce {promised:,.0f}. Est-il tronqué, ou l'en-tête est-il erroné ?</translation>
</message>
<message>
<location filename="../formats/grids/counts.py" />
<source>{file} has no band {band}: it has {count}.</source>
<translation>{file} n'a pas de bande {band} : il en a {count}.</translation>
</message>
<message>
<location filename="../formats/grids/counts.py" />
<source>{file} holds {count} grids or columns of values, and the first is read. The parameter Band chooses another.</source>
<translation>{file} contient {count} grilles ou colonnes de valeurs, et la première est lue. Le paramètre Bande permet d'en choisir une autre.</translation>
</message>
<message>
<location filename="../formats/grids/counts.py" />
<source>GDAL cannot read or write {path}: {reason}</source>
<translation>GDAL ne peut pas lire ou écrire {path} : {reason}</translation>
</message>
<message>
<location filename="../formats/grids/counts.py" />
<source>{file} is not a grid in any format that Plumbline or GDAL reads: {formats}.</source>
<translation>{file} n'est une grille dans aucun format que lit Plumbline ou GDAL : {formats}.</translation>
</message>
<message>
<location filename="../formats/grids/read.py" />
<source>CRS: {name}.</source>
<translation>SCR : {name}.</translation>
</message>
<message>
<location filename="../formats/grids/read.py" />
<source>The coordinates of {file} are not degrees. Give their projection in the parameter CRS of the file.</source>
<translation>Les coordonnées de {file} ne sont pas en degrés. Indiquez leur projection dans le paramètre SCR du fichier.</translation>
</message>
<message>
<location filename="../formats/grids/read.py" />
<source>{file} states no CRS. It is taken as WGS 84.</source>
<translation>{file} n'indique aucun SCR. Il est considéré en WGS 84.</translation>
</message>
<message>
<location filename="../formats/grids/read.py" />
<source>{count:,} nodes hold {value:g}, which is taken as nodata.</source>
<translation>{count:,} nœuds valent {value:g}, valeur traitée comme nodata.</translation>
</message>
<message>
<location filename="../formats/grids/read.py" />
<source>The file states {stated}, but {given} is used as you asked.</source>
<translation>Le fichier indique {stated}, mais {given} est utilisé comme demandé.</translation>
</message>
<message>
<location filename="../formats/grids/write.py" />
<source>A Surfer grid needs a file name that ends in .grd.</source>
<translation>Une grille Surfer demande un nom de fichier qui finit par .grd.</translation>
</message>
<message>
<location filename="../formats/grids/write.py" />
<source>Give a file name that ends in one of these: {endings}.</source>
<translation>Donnez un nom de fichier qui finit par l'une de ces extensions : {endings}.</translation>
</message>
<message>
<location filename="../formats/grids/write.py" />
<source>BYN holds whole millimetres.</source>
<translation>BYN contient des millimètres entiers.</translation>
</message>
<message>
<location filename="../formats/grids/write.py" />
<source>{file} cannot mark gaps, so {count:,} empty nodes are filled from their neighbours. A rover will give heights there, and they are not to be trusted.</source>
<translation>{file} ne peut pas marquer de lacunes : {count:,} nœuds vides sont comblés d'après leurs voisins. Un mobile y donnera des altitudes, auxquelles il ne faut pas se fier.</translation>
</message>
<message>
<location filename="../formats/grids/write.py" />
<source>BYN needs whole arc-seconds, and the grid is too small for that.</source>
<translation>BYN demande des secondes d'arc entières, et la grille est trop petite pour cela.</translation>
</message>
<message>
<location filename="../formats/grids/write.py" />
<source>BYN needs whole arc-seconds, so the grid is resampled to {rows:g}″ by {columns:g}″.</source>
<translation>BYN demande des secondes d'arc entières : la grille est rééchantillonnée à {rows:g}″ sur {columns:g}″.</translation>
</message>
<message>
<location filename="../formats/levelbook/__init__.py" />
<source>{file} is not a level book in GSI, M5 or REC 500 format. Export it from the instrument in one of these, or give a table with the columns point, backsight, intermediate and foresight.</source>
<translation>{file} n'est pas un carnet de nivellement au format GSI, M5 ou REC 500. Exportez-le de l'instrument dans l'un de ces formats, ou donnez une table avec les colonnes point, arrière, intermédiaire et avant.</translation>
</message>
<message>
<location filename="../formats/levelbook/__init__.py" />
<source>{name} needs the columns point, backsight and foresight.</source>
<translation>{name} doit avoir les colonnes point, arrière et avant.</translation>
</message>
<message>
<location filename="../formats/levelbook/__init__.py" />
<source>{file} has no set-up with both a backsight and a foresight.</source>
<translation>{file} n'a aucune nivelée comportant à la fois une visée arrière et une visée avant.</translation>
</message>
<message>
<location filename="../formats/levelbook/_assembly.py" />
<source>An unfinished set-up is left out.</source>
<translation>Une nivelée inachevée est écartée.</translation>
</message>
<message>
<location filename="../formats/levelbook/_assembly.py" />
<source>This reading replaces that of line {row}.</source>
<translation>Cette lecture remplace celle de la ligne {row}.</translation>
</message>
<message>
<location filename="../formats/levelbook/_assembly.py" />
<source>The backsight is on {back}, not on {fore}, so the line is cut here.</source>
<translation>La visée arrière porte sur {back}, et non sur {fore} ; le cheminement est donc coupé ici.</translation>
</message>
<message>
<location filename="../formats/levelbook/_assembly.py" />
<source>The set-up's two height differences are {gap:.2f} mm apart. Their mean is used.</source>
<translation>Les deux dénivelées de la nivelée diffèrent de {gap:.2f} mm. Leur moyenne est utilisée.</translation>
</message>
<message>
<location filename="../formats/levelbook/_assembly.py" />
<source>A reading is longer than any staff. Check the unit.</source>
<translation>Une lecture dépasse la longueur de toute mire. Vérifiez l'unité.</translation>
</message>
<message>
<location filename="../formats/levelbook/_assembly.py" />
<source>An intermediate sight with no backsight is left out.</source>
<translation>Une visée intermédiaire sans visée arrière est écartée.</translation>
</message>
<message>
<location filename="../formats/levelbook/_assembly.py" />
<source>The instrument gives a height for {point}, but no set-up ends there.</source>
<translation>L'instrument donne une altitude pour {point}, mais aucune nivelée n'y aboutit.</translation>
</message>
<message>
<location filename="../formats/levelbook/_assembly.py" />
<source>The instrument's height difference is {stated:.5f} m, but its readings give {summed:.5f} m ({gap:+.2f} mm). The readings are used.</source>
<translation>La dénivelée de l'instrument est de {stated:.5f} m, mais ses lectures donnent {summed:.5f} m ({gap:+.2f} mm). Les lectures sont utilisées.</translation>
</message>
<message>
<location filename="../formats/levelbook/_assembly.py" />
<source>The instrument's length is {stated:.2f} m, but its sights give {summed:.2f} m.</source>
<translation>La longueur donnée par l'instrument est de {stated:.2f} m, mais ses visées donnent {summed:.2f} m.</translation>
</message>
<message>
<location filename="../formats/levelbook/_dini.py" />
<source>This is not an M5 record, and is skipped.</source>
<translation>Ce n'est pas un enregistrement M5 ; il est ignoré.</translation>
</message>
<message>
<location filename="../formats/levelbook/_dini.py" />
<source>This is not a REC 500 record, and is skipped.</source>
<translation>Ce n'est pas un enregistrement REC 500 ; il est ignoré.</translation>
</message>
<message>
<location filename="../formats/levelbook/_dini.py" />
<source>“{text}” is damaged or cut off. Export the file again.</source>
<translation>« {text} » est endommagé ou tronqué. Exportez à nouveau le fichier.</translation>
</message>
<message>
<location filename="../formats/levelbook/_dini.py" />
<source>Line {name} is not closed. The file may be cut off.</source>
<translation>Le cheminement {name} n'est pas terminé. Le fichier est peut-être tronqué.</translation>
</message>
<message>
<location filename="../formats/levelbook/_gsi.py" />
<source>This is not a GSI block, and is skipped.</source>
<translation>Ce n'est pas un bloc GSI ; il est ignoré.</translation>
</message>
<message>
<location filename="../formats/levelbook/_written.py" />
<source>Table</source>
<translation>Table</translation>
</message>
<message>
<location filename="../formats/levelbook/_written.py" />
<source>There are more cells than the header has titles.</source>
<translation>Il y a plus de cellules que de titres dans l'en-tête.</translation>
</message>
<message>
<location filename="../formats/text.py" />
<source>There is no encoding {name}.</source>
<translation>L'encodage {name} n'existe pas.</translation>
</message>
<message>
<location filename="../formats/text.py" />
<source>{file} is not Unicode. It is read as {encoding}.</source>
<translation>{file} n'est pas en Unicode. Il est lu en {encoding}.</translation>
</message>
<message>
<location filename="../formats/text.py" />
<source>{file} is not a text file.</source>
<translation>{file} n'est pas un fichier texte.</translation>
</message>
<message>
<location filename="../formats/text.py" />
<source>{file} cannot be unpacked: {reason}. Fetch or copy it again.</source>
<translation>{file} ne peut pas être décompressé : {reason}. Téléchargez-le ou copiez-le à nouveau.</translation>
</message>
<message>
<location filename="../formats/text.py" />
<source>{file} holds {count} files ({names}). Unpack it and choose one.</source>
<translation>{file} contient {count} fichiers ({names}). Décompressez-le et choisissez-en un.</translation>
</message>
<message>
<location filename="../formats/text.py" />
<source>Use a smaller file.</source>
<translation>Utilisez un fichier plus petit.</translation>
</message>
<message>
<location filename="../geodesy/choices.py" />
<source>{value} is not one of the choices: {choices}.</source>
<translation>{value} ne fait pas partie des choix : {choices}.</translation>
</message>
<message>
<location filename="../geodesy/cluster.py" />
<source>A Dask scheduler is set in the Processing options, but this Python lacks the package distributed. Install it, or empty the address.</source>
<translation>Un ordonnanceur Dask est défini dans les options de Traitements, mais le paquet distributed est absent de ce Python. Installez-le, ou effacez l'adresse.</translation>
</message>
<message>
<location filename="../geodesy/cluster.py" />
<source>Computing on {count} Dask workers.</source>
<translation>Calcul sur {count} workers Dask.</translation>
</message>
<message>
<location filename="../geodesy/cluster.py" />
<source>The Dask scheduler at {address} cannot be reached, or has lost the job: {reason}. Check the address in the Processing options, or empty it to use this computer.</source>
<translation>L'ordonnanceur Dask à l'adresse {address} est injoignable, ou a perdu la tâche : {reason}. Vérifiez l'adresse dans les options de Traitements, ou effacez-la pour utiliser cet ordinateur.</translation>
</message>
<message>
<location filename="../geodesy/cluster.py" />
<source>The Dask scheduler at {address} has no workers. Start some.</source>
<translation>L'ordonnanceur Dask à l'adresse {address} n'a aucun worker. Démarrez-en.</translation>
</message>
<message>
<location filename="../geodesy/cluster.py" />
<source>Plumbline cannot be imported ({reason})</source>
<translation>Plumbline ne peut pas être importé ({reason})</translation>
</message>
<message>
<location filename="../geodesy/cluster.py" />
<source>Version mismatch in the Dask cluster. This computer has {ours}, but {address} reports: {theirs}. Install the same versions on the scheduler and every worker.</source>
<translation>Versions différentes dans le cluster Dask. Cet ordinateur a {ours}, mais {address} signale : {theirs}. Installez les mêmes versions sur l'ordonnanceur et sur chaque worker.</translation>
</message>
<message>
<location filename="../geodesy/collocation/_observations.py" />
<source>No covariance fits these observations. Check their positions.</source>
<translation>Aucune covariance ne s'ajuste à ces observations. Vérifiez leurs positions.</translation>
</message>
<message>
<location filename="../geodesy/collocation/_steps.py" />
<source>Around {latitude:.2f}°, {longitude:.2f}° the observations have an offset of {size:+.1f} mGal against the global model.</source>
<translation>Autour de {latitude:.2f}°, {longitude:.2f}°, les observations ont un biais de {size:+.1f} mGal par rapport au modèle global.</translation>
</message>
<message>
<location filename="../geodesy/collocation/_steps.py" />
<source>Near {latitude:.2f}°, {longitude:.2f}° the data have a step of {size:.1f} mGal.</source>
<translation>Près de {latitude:.2f}°, {longitude:.2f}°, les données ont un saut de {size:.1f} mGal.</translation>
</message>
<message>
<location filename="../geodesy/collocation/_steps.py" />
<source>That fits the Potsdam datum, which Gravity anomalies can convert.</source>
<translation>Cela correspond au système de Potsdam, que l'outil Anomalies de pesanteur sait convertir.</translation>
</message>
<message>
<location filename="../geodesy/collocation/_steps.py" />
<source>If surveys meet there, choose the survey field, and their offsets are removed.</source>
<translation>Si des campagnes s'y rejoignent, choisissez le champ de campagne, et leurs biais seront retirés.</translation>
</message>
<message>
<location filename="../geodesy/collocation/dem_errors.py" />
<source>The stations and the DEM disagree: {share:.0%} of them differ from it by more than its cells explain, and all by {rms:.0f} m RMS.</source>
<translation>Les stations et le MNT sont en désaccord : {share:.0%} d'entre elles s'en écartent plus que ne l'expliquent ses cellules, et l'ensemble de {rms:.0f} m RMS.</translation>
</message>
<message>
<location filename="../geodesy/collocation/dem_errors.py" />
<source>The stations' heights look like feet.</source>
<translation>Les altitudes des stations semblent être en pieds.</translation>
</message>
<message>
<location filename="../geodesy/collocation/dem_errors.py" />
<source>The DEM looks like feet.</source>
<translation>Le MNT semble être en pieds.</translation>
</message>
<message>
<location filename="../geodesy/collocation/dem_errors.py" />
<source>The DEM fits them if it is moved {north:.0f} m north and {east:.0f} m east.</source>
<translation>Le MNT leur correspond s'il est déplacé de {north:.0f} m vers le nord et de {east:.0f} m vers l'est.</translation>
</message>
<message>
<location filename="../geodesy/collocation/dem_errors.py" />
<source>The stations' heights look ellipsoidal: see “Heights are”.</source>
<translation>Les hauteurs des stations semblent ellipsoïdales : voir le type d'altitude.</translation>
</message>
<message>
<location filename="../geodesy/collocation/dem_errors.py" />
<source>The DEM's heights look ellipsoidal.</source>
<translation>Les hauteurs du MNT semblent ellipsoïdales.</translation>
</message>
<message>
<location filename="../geodesy/collocation/dem_errors.py" />
<source>They are {offset:+.0f} m from it throughout. Has one of them ellipsoidal heights?</source>
<translation>Elles en sont partout à {offset:+.0f} m. L'un des deux a-t-il des hauteurs ellipsoïdales ?</translation>
</message>
<message>
<location filename="../geodesy/collocation/gridding.py" />
<source>Estimating the offsets of the surveys.</source>
<translation>Estimation des biais des campagnes.</translation>
</message>
<message>
<location filename="../geodesy/collocation/gridding.py" />
<source>Fitting the covariance.</source>
<translation>Ajustement de la covariance.</translation>
</message>
<message>
<location filename="../geodesy/collocation/gridding.py" />
<source>Testing each observation against the others.</source>
<translation>Test de chaque observation par rapport aux autres.</translation>
</message>
<message>
<location filename="../geodesy/collocation/gridding.py" />
<source>Predicting.</source>
<translation>Prédiction.</translation>
</message>
<message>
<location filename="../geodesy/collocation/gridding.py" />
<source>Only {count} separate observations are near the extent, and at least {needed} are needed. Check the extent, the cell size and the CRS.</source>
<translation>Seules {count} observations distinctes sont proches de l'emprise, et il en faut au moins {needed}. Vérifiez l'emprise, la taille de cellule et le SCR.</translation>
</message>
<message>
<location filename="../geodesy/collocation/gridding.py" />
<source>With so few observations the estimated errors are themselves uncertain.</source>
<translation>Avec si peu d'observations, les erreurs estimées sont elles-mêmes incertaines.</translation>
</message>
<message>
<location filename="../geodesy/collocation/sources.py" />
<source>The filter is not allowed for: the flight's points are not in the order flown.</source>
<translation>Le filtre n'est pas pris en compte : les points ne sont pas dans l'ordre du vol.</translation>
</message>
<message>
<location filename="../geodesy/compiler.py" />
<source>numba is not available. Results are the same without it, but slower.</source>
<translation>numba n'est pas disponible. Les résultats sont les mêmes sans lui, mais le calcul est plus lent.</translation>
</message>
<message>
<location filename="../geodesy/compiler.py" />
<source>numba is off because an earlier process died while compiling. Results are the same, but slower. Delete {path} and restart to try numba again.</source>
<translation>numba est désactivé, car un processus précédent s'est interrompu pendant la compilation. Les résultats sont les mêmes, mais le calcul est plus lent. Supprimez {path} et redémarrez pour réessayer numba.</translation>
</message>
<message>
<location filename="../geodesy/convolution/continuation.py" />
<source>{count:,} cells lack gravity or a height. They are filled for the computation, and stay empty in the result.</source>
<translation>{count:,} cellules n'ont pas de pesanteur ou d'altitude. Elles sont comblées pour le calcul, et restent vides dans le résultat.</translation>
</message>
<message>
<location filename="../geodesy/convolution/continuation.py" />
<source>{count:,} cells lie below the level, and are taken to be on it.</source>
<translation>{count:,} cellules sont sous le niveau, et sont ramenées à celui-ci.</translation>
</message>
<message>
<location filename="../geodesy/convolution/integrals.py" />
<source>The extent holds no cell of the gravity raster. Check the extent and its CRS.</source>
<translation>L'emprise ne contient aucune cellule du raster de pesanteur. Vérifiez l'emprise et son SCR.</translation>
</message>
<message>
<location filename="../geodesy/convolution/integrals.py" />
<source>The extent reaches beyond the gravity raster, and is cut to it.</source>
<translation>L'emprise déborde du raster de pesanteur, et est réduite à celui-ci.</translation>
</message>
<message>
<location filename="../geodesy/convolution/integrals.py" />
<source>The {cap:.3g}° cap runs off the gravity data for {share:.0f} % of the result.</source>
<translation>La calotte de {cap:.3g}° sort des données de pesanteur pour {share:.0f} % du résultat.</translation>
</message>
<message>
<location filename="../geodesy/convolution/integrals.py" />
<source>It is least accurate near the data's edges.</source>
<translation>Celui-ci est le moins exact près des bords des données.</translation>
</message>
<message>
<location filename="../geodesy/convolution/integrals.py" />
<source>It is less accurate outside latitudes {south:.2f}° to {north:.2f}° and longitudes {west:.2f}° to {east:.2f}°.</source>
<translation>Celui-ci est moins exact hors des latitudes {south:.2f}° à {north:.2f}° et des longitudes {west:.2f}° à {east:.2f}°.</translation>
</message>
<message>
<location filename="../geodesy/convolution/kernels.py" />
<source>The taper starts at degree {start}, above its end at degree {end}.</source>
<translation>La transition commence au degré {start}, au-delà de sa fin au degré {end}.</translation>
</message>
<message>
<location filename="../geodesy/convolution/kernels.py" />
<source>The Vaníček-Kleusberg modification is unstable for degree {degree} on this cap. Keep degree times cap radius under 600°.</source>
<translation>La modification de Vaníček-Kleusberg est instable pour le degré {degree} sur cette calotte. Gardez le produit du degré par le rayon de la calotte sous 600°.</translation>
</message>
<message>
<location filename="../geodesy/deflections/astronomical.py" />
<source>No square grid fits between these stations. Use the triangles, or a smaller spacing.</source>
<translation>Aucune grille carrée ne tient entre ces stations. Utilisez les triangles, ou un pas plus petit.</translation>
</message>
<message>
<location filename="../geodesy/deflections/gradients.py" />
<source>The stations lie on one line. Gradients give deflections only over an area.</source>
<translation>Les stations sont alignées. Les gradients ne donnent des déviations que sur une surface.</translation>
</message>
<message>
<location filename="../geodesy/deflections/gradients.py" />
<source>The fixed stations do not determine the deflections. Give both ξ and η at two stations or more, far apart. Known values at present: {count}.</source>
<translation>Les stations fixées ne déterminent pas les déviations. Indiquez ξ et η à au moins deux stations éloignées l'une de l'autre. Valeurs connues actuellement : {count}.</translation>
</message>
<message>
<location filename="../geodesy/deflections/net.py" />
<source>The stations are spread over a continent or more. Check the CRS.</source>
<translation>Les stations s'étendent sur un continent ou plus. Vérifiez le SCR.</translation>
</message>
<message>
<location filename="../geodesy/gate/mix_ups.py" />
<source>{source} holds values near {value:g}, but full gravity in mGal is needed, such as 980612.5. Anomalies and relative readings will not do.</source>
<translation>{source} contient des valeurs proches de {value:g}, mais il faut la pesanteur totale en mGal, par exemple 980612.5. Les anomalies et les lectures relatives ne conviennent pas.</translation>
</message>
<message>
<location filename="../geodesy/gate/mix_ups.py" />
<source>{source} is not in mGal. It is read as {unit}.</source>
<translation>{source} n'est pas en mGal. Les valeurs sont lues en {unit}.</translation>
</message>
<message>
<location filename="../geodesy/gate/mix_ups.py" />
<source>Densities below 10 are read as g/cm³.</source>
<translation>Les densités inférieures à 10 sont lues en g/cm³.</translation>
</message>
<message>
<location filename="../geodesy/gate/mix_ups.py" />
<source>Densities outside {low:g} to {high:g} kg/m³ are ignored. Give full densities, not contrasts.</source>
<translation>Les densités hors de la plage de {low:g} à {high:g} kg/m³ sont ignorées. Indiquez des densités totales, et non des contrastes.</translation>
</message>
<message>
<location filename="../geodesy/gate/quantities.py" />
<source>Check that it is the right one, and its unit.</source>
<translation>Vérifiez que c'est le bon, ainsi que son unité.</translation>
</message>
<message>
<location filename="../geodesy/gate/quantities.py" />
<source>{name} declares its unit as “{unit}”, but one of {expected} is needed here. Check that it is the right one.</source>
<translation>{name} déclare l'unité « {unit} », mais il faut ici l'une de celles-ci : {expected}. Vérifiez que c'est le bon.</translation>
</message>
<message>
<location filename="../geodesy/gate/quantities.py" />
<source>Is it in feet or centimetres? Metres are needed.</source>
<translation>Est-ce en pieds ou en centimètres ? Il faut des mètres.</translation>
</message>
<message>
<location filename="../geodesy/gate/quantities.py" />
<source>Is it in millimetres or centimetres, or no geoid? Import grid can set a unit.</source>
<translation>Est-ce en millimètres ou en centimètres, ou n'est-ce pas un géoïde ? Importer une grille permet de fixer l'unité.</translation>
</message>
<message>
<location filename="../geodesy/gate/screening.py" />
<source>The value {value:g} in {name} is taken as a gap</source>
<translation>La valeur {value:g} dans {name} est prise pour une lacune</translation>
</message>
<message>
<location filename="../geodesy/gate/screening.py" />
<source>An impossible value in {name} is ignored</source>
<translation>Une valeur impossible dans {name} est ignorée</translation>
</message>
<message>
<location filename="../geodesy/gate/screening.py" />
<source>{name} holds the value {value:g}, which is taken as no data. If that is right, set it as the layer's no-data value.</source>
<translation>{name} contient la valeur {value:g}, prise comme absence de donnée. Si c'est exact, définissez-la comme valeur nulle de la couche.</translation>
</message>
<message>
<location filename="../geodesy/gate/screening.py" />
<source>{name} holds impossible values, which are taken as no data.</source>
<translation>{name} contient des valeurs impossibles, prises comme absence de donnée.</translation>
</message>
<message>
<location filename="../geodesy/gate/screening.py" />
<source>{name} reaches {value:g} {unit}, but only {low:g} to {high:g} is possible.</source>
<translation>{name} atteint {value:g} {unit}, mais seules les valeurs de {low:g} à {high:g} sont possibles.</translation>
</message>
<message>
<location filename="../geodesy/gate/stations.py" />
<source>Gravity fits neither the height nor the neighbours; check both for a typing error</source>
<translation>La pesanteur ne s'accorde ni avec l'altitude ni avec les voisins ; cherchez une faute de frappe dans les deux</translation>
</message>
<message>
<location filename="../geodesy/gate/stations.py" />
<source>{where}: {latitude:g} and {longitude:g} are not a latitude and a longitude in degrees. Are they swapped, or in metres?</source>
<translation>{where} : {latitude:g} et {longitude:g} ne sont pas une latitude et une longitude en degrés. Sont-elles inversées, ou en mètres ?</translation>
</message>
<message>
<location filename="../geodesy/gate/stations.py" />
<source>X and Y look like degrees, but are taken as metres</source>
<translation>X et Y semblent être en degrés, mais sont lus en mètres</translation>
</message>
<message>
<location filename="../geodesy/gate/stations.py" />
<source>X, Y and Z look like kilometres, but are taken as metres</source>
<translation>X, Y et Z semblent être en kilomètres, mais sont lus en mètres</translation>
</message>
<message>
<location filename="../geodesy/gate/stations.py" />
<source>The point lies deep inside the Earth; check that it is geocentric, not on a map</source>
<translation>Le point est très profond sous terre ; vérifiez qu'il est géocentrique, et non en projection</translation>
</message>
<message>
<location filename="../geodesy/gate/stations.py" />
<source>X, Y and Z look like an easting, a northing and a height, not geocentric</source>
<translation>X, Y et Z ressemblent à des coordonnées planes et à une altitude, et non à des coordonnées géocentriques</translation>
</message>
<message>
<location filename="../geodesy/gate/stations.py" />
<source>X, Y and Z look like feet, centimetres or millimetres, but are taken as metres</source>
<translation>X, Y et Z semblent être en pieds, centimètres ou millimètres, mais sont pris en mètres</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>The anomalies rise with the DEM by {slope:.3f} mGal/m, where rock gives 0.11. Unless the ground is ice, the DEM is in feet: Import grid can set its unit.</source>
<translation>Les anomalies croissent avec le MNT de {slope:.3f} mGal/m, là où la roche donne 0,11. À moins que le sol soit de la glace, le MNT est en pieds : Importer une grille permet de fixer son unité.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>The anomalies fall where the ground rises. Their sign looks reversed.</source>
<translation>Les anomalies baissent là où le sol monte. Leur signe semble inversé.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>The anomalies do not follow the hills.</source>
<translation>Les anomalies ne suivent pas le relief.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>It looks like Bouguer anomalies; free-air anomalies are needed.</source>
<translation>Il semble contenir des anomalies de Bouguer ; il faut des anomalies à l'air libre.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>Single gravity cells stand over 200 mGal from their neighbours, with no hill to explain it. Check these latitudes and longitudes: {places}.</source>
<translation>Des cellules de pesanteur isolées s'écartent de plus de 200 mGal de leurs voisines, sans relief qui l'explique. Vérifiez ces latitudes et longitudes : {places}.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>{name} is no geoid. Its file says that it shifts one datum to another: {kind}. Choose a grid of heights above the ellipsoid.</source>
<translation>{name} n'est pas un géoïde. Son fichier indique qu'il transforme une référence en une autre : {kind}. Choisissez une grille de hauteurs au-dessus de l'ellipsoïde.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>The model {name} has a GM of {gm:g} m³/s², so it is not of the Earth.</source>
<translation>Le modèle {name} a un GM de {gm:g} m³/s² : ce n'est donc pas un modèle de la Terre.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>It holds changes of the field, or a part of it; a whole model is needed.</source>
<translation>Il contient des variations du champ, ou une partie de celui-ci ; il faut un modèle complet.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>It is not normalised: add the line “norm unnormalized” to its header.</source>
<translation>Il n'est pas normalisé : ajoutez la ligne « norm unnormalized » à son en-tête.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>In the model {name}, C20 is {value:.3g}, where the Earth has −4.84e-4.</source>
<translation>Dans le modèle {name}, C20 vaut {value:.3g}, alors que la Terre a −4,84e-4.</translation>
</message>
<message>
<location filename="../geodesy/gate/surfaces.py" />
<source>In the model {name}, C20 has only five digits or fewer, as if a spreadsheet had rounded it. That can cost metres of geoid. Use the original file.</source>
<translation>Dans le modèle {name}, C20 n'a que cinq chiffres ou moins, comme si un tableur l'avait arrondi. Cela peut coûter des mètres de géoïde. Utilisez le fichier d'origine.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>The offset is even: check the gravity datum and the formula of normal gravity.</source>
<translation>Le biais est uniforme : vérifiez la référence gravimétrique et la formule de pesanteur normale.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>Check its unit, its CRS and the order of latitude and longitude.</source>
<translation>Vérifiez son unité, son SCR et l'ordre de la latitude et de la longitude.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>The gravity raster differs from the model by {size:.0f} mGal over long distances.</source>
<translation>Le raster de pesanteur diffère du modèle de {size:.0f} mGal sur de grandes distances.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>Or:</source>
<translation>Ou :</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>It looks like anomalies where disturbances are set, or the reverse: see “The gravity raster holds”.</source>
<translation>Cela ressemble à des anomalies déclarées comme perturbations, ou l'inverse : voir « Contenu du raster de pesanteur ».</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>It looks like the Potsdam datum, which Gravity anomalies can convert.</source>
<translation>Cela ressemble au système de Potsdam, que l'outil Anomalies de pesanteur sait convertir.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>It looks like the normal gravity of 1930, which Gravity anomalies can convert.</source>
<translation>Cela ressemble à la pesanteur normale de 1930, que l'outil Anomalies de pesanteur sait convertir.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>It looks like the Potsdam datum with the normal gravity of 1930, which Gravity anomalies can convert.</source>
<translation>Cela ressemble au système de Potsdam avec la pesanteur normale de 1930, que l'outil Anomalies de pesanteur sait convertir.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>It looks like µm/s²; mGal are needed.</source>
<translation>Il semble être en µm/s² ; il faut des mGal.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_agreement.py" />
<source>Its sign looks reversed.</source>
<translation>Son signe semble inversé.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_in_tiles.py" />
<source>The result was computed in {count} tiles.</source>
<translation>Le résultat a été calculé en {count} tuiles.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_kth.py" />
<source>The model states no errors, so those of a typical satellite model are assumed.</source>
<translation>Le modèle n'indique pas d'erreurs ; celles d'un modèle satellitaire typique sont donc supposées.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_molodensky.py" />
<source>Integrating.</source>
<translation>Intégration.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_molodensky.py" />
<source>Integral of the residuals</source>
<translation>Intégrale des résidus</translation>
</message>
<message>
<location filename="../geodesy/geoid/_molodensky.py" />
<source>Analytic continuation</source>
<translation>Prolongement analytique</translation>
</message>
<message>
<location filename="../geodesy/geoid/_molodensky.py" />
<source>Atmosphere</source>
<translation>Atmosphère</translation>
</message>
<message>
<location filename="../geodesy/geoid/_molodensky.py" />
<source>Residual</source>
<translation>Résidu</translation>
</message>
<message>
<location filename="../geodesy/geoid/_molodensky.py" />
<source>Downward continuation</source>
<translation>Prolongement vers le bas</translation>
</message>
<message>
<location filename="../geodesy/geoid/_molodensky.py" />
<source>Combined topographic effect</source>
<translation>Effet topographique combiné</translation>
</message>
<message>
<location filename="../geodesy/geoid/_molodensky.py" />
<source>The terrain is too steep for cells this small: the continuation stops improving after order {order}. Larger gravity cells would be safer.</source>
<translation>Le terrain est trop raide pour des cellules aussi petites : le prolongement ne s'améliore plus après l'ordre {order}. Des cellules de pesanteur plus grandes seraient plus sûres.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_region.py" />
<source>The DEM does not reach {count:,} gravity cells, which are left out; {empty:,} cells of the result stay empty. Give a DEM that covers the gravity raster.</source>
<translation>Le MNT n'atteint pas {count:,} cellules de pesanteur, qui sont écartées ; {empty:,} cellules du résultat restent vides. Fournissez un MNT qui couvre le raster de pesanteur.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_region.py" />
<source>{count:,} gravity cells ({share:.1f} %) are empty, {inside:,} of them inside the result. They are filled from the model, the terrain and their neighbours, so the result is less accurate in and around them.</source>
<translation>{count:,} cellules de pesanteur ({share:.1f} %) sont vides, dont {inside:,} dans le résultat. Elles sont comblées à partir du modèle, du terrain et de leurs voisines ; le résultat est donc moins exact dans ces cellules et alentour.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_residual_terrain.py" />
<source>The gravity cells resolve all of the DEM, so there is no residual terrain.</source>
<translation>Les cellules de pesanteur résolvent tout le MNT ; il n'y a donc pas de terrain résiduel.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_residual_terrain.py" />
<source>Reducing for the terrain.</source>
<translation>Réduction de l'effet du terrain.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_restore_step.py" />
<source>Separating geoid and quasigeoid.</source>
<translation>Séparation du géoïde et du quasi-géoïde.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_restore_step.py" />
<source>Rest of the rigorous separation</source>
<translation>Reste de la séparation rigoureuse</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>Condensing the topography.</source>
<translation>Condensation de la topographie.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>Continuing downward.</source>
<translation>Prolongement vers le bas.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>Direct topographic effect</source>
<translation>Effet topographique direct</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>Secondary indirect topographic effect</source>
<translation>Effet topographique indirect secondaire</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>Condensation of the model</source>
<translation>Condensation du modèle</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>Reference field in Helmert's space</source>
<translation>Champ de référence dans l'espace de Helmert</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>Upward continuation</source>
<translation>Prolongement vers le haut</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>Primary indirect topographic effect</source>
<translation>Effet topographique indirect primaire</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>Poisson's integral: {count} iterations leave {size:.2f} mGal on the surface.</source>
<translation>Intégrale de Poisson : {count} itérations laissent {size:.2f} mGal en surface.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_stokes_helmert.py" />
<source>The downward continuation stalls, and leaves {size:.1f} mGal unexplained. The cells are too small for mountains this high, or the gravity is too noisy. Use larger cells, or remove-compute-restore.</source>
<translation>Le prolongement vers le bas stagne, et laisse {size:.1f} mGal inexpliqués. Les cellules sont trop petites pour des montagnes aussi hautes, ou la pesanteur est trop bruitée. Prenez des cellules plus grandes, ou le retrait-restitution.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_weighting.py" />
<source>Errors found in the gravity: {white:.2f} mGal at random and {correlated:.2f} mGal correlated. It outweighs the model from degree {degree}, in a cap of {cap:.3g}°.</source>
<translation>Erreurs trouvées dans la pesanteur : {white:.2f} mGal aléatoires et {correlated:.2f} mGal corrélés. Elle l'emporte sur le modèle à partir du degré {degree}, dans une calotte de {cap:.3g}°.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_weighting.py" />
<source>The model states no errors, so they are estimated.</source>
<translation>Le modèle n'indique pas ses erreurs : elles sont donc estimées.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_weighting.py" />
<source>The model's last degrees are damped, and get little weight.</source>
<translation>Les derniers degrés du modèle sont amortis, et reçoivent peu de poids.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_weighting.py" />
<source>The model seems to hold this gravity already. Their common error does not show in their differences, so a usual one is assumed.</source>
<translation>Le modèle semble déjà contenir cette pesanteur. Leur erreur commune n'apparaît pas dans leurs différences : une erreur usuelle est supposée.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_weighting.py" />
<source>The area is too small to show the gravity's errors, so usual ones are assumed.</source>
<translation>La zone est trop petite pour montrer les erreurs de la pesanteur : des erreurs usuelles sont supposées.</translation>
</message>
<message>
<location filename="../geodesy/geoid/_weighting.py" />
<source>The cap runs off the gravity data. That costs up to {error:.0f} cm, in the {share:.0f} % of the result nearest to their edges: see the error raster. Give wider gravity, or a smaller extent.</source>
<translation>La calotte déborde des données de pesanteur. Cela coûte jusqu'à {error:.0f} cm, dans les {share:.0f} % du résultat les plus proches de leurs bords : voir le raster d'erreur. Donnez une pesanteur plus étendue, ou une emprise plus petite.</translation>
</message>
<message>
<location filename="../geodesy/geoid/computation.py" />
<source>The gravity raster</source>
<translation>Le raster de pesanteur</translation>
</message>
<message>
<location filename="../geodesy/geoid/computation.py" />
<source>Without a global model the long wavelengths are missing: the result can be off by tens of metres, and tilted. Only its short wavelengths are right.</source>
<translation>Sans modèle global, les grandes longueurs d'onde manquent : le résultat peut être faux de dizaines de mètres, et incliné. Seules ses courtes longueurs d'onde sont justes.</translation>
</message>
<message>
<location filename="../geodesy/geoid/computation.py" />
<source>{name} has no values in the area to compute.</source>
<translation>{name} n'a aucune valeur dans la zone de calcul.</translation>
</message>
<message>
<location filename="../geodesy/geoid/computation.py" />
<source>{name} has no value in {count:,} gravity cells, which get its largest.</source>
<translation>{name} n'a pas de valeur dans {count:,} cellules de pesanteur, qui reçoivent sa plus grande.</translation>
</message>
<message>
<location filename="../geodesy/geoid/deflections.py" />
<source>No point lies on both the gravity and the DEM. Check each layer's CRS.</source>
<translation>Aucun point n'est à la fois sur la pesanteur et sur le MNT. Vérifiez le SCR de chaque couche.</translation>
</message>
<message>
<location filename="../geodesy/geoid/facts.py" />
<source>{name} holds the atmospheric term already.</source>
<translation>{name} contient déjà le terme atmosphérique.</translation>
</message>
<message>
<location filename="../geodesy/geoid/reach.py" />
<source>{name} has too few cells in the area to compute.</source>
<translation>{name} a trop peu de cellules dans la zone de calcul.</translation>
</message>
<message>
<location filename="../geodesy/geoid/settings.py" />
<source>The cap radius must lie between 0° and 180°.</source>
<translation>Le rayon de la calotte doit être compris entre 0° et 180°.</translation>
</message>
<message>
<location filename="../geodesy/geoid/settings.py" />
<source>W0 must be in m²/s², such as 62636853.4.</source>
<translation>W0 doit être en m²/s², par exemple 62636853.4.</translation>
</message>
<message>
<location filename="../geodesy/geoid/settings.py" />
<source>The KTH method needs a global model.</source>
<translation>La méthode KTH nécessite un modèle global.</translation>
</message>
<message>
<location filename="../geodesy/geoid/settings.py" />
<source>The model must reach degree 2 at least.</source>
<translation>Le modèle doit atteindre au moins le degré 2.</translation>
</message>
<message>
<location filename="../geodesy/geoid/settings.py" />
<source>The degree of modification, {degree}, is above the model's, {model}. The degrees in between would be lost.</source>
<translation>Le degré de modification, {degree}, dépasse celui du modèle, {model}. Les degrés intermédiaires seraient perdus.</translation>
</message>
<message>
<location filename="../geodesy/graph/_normals.py" />
<source>The adjustment is singular. Check the weights for extreme values.</source>
<translation>La compensation est singulière. Vérifiez que les poids n'ont pas de valeurs extrêmes.</translation>
</message>
<message>
<location filename="../geodesy/graph/adjustment.py" />
<source>These points are not tied to the datum: {names}. Give a known height in each separate part of the network, or add observations that join the parts.</source>
<translation>Ces points ne sont pas rattachés à la référence : {names}. Indiquez une altitude connue dans chaque partie distincte du réseau, ou ajoutez des observations qui relient les parties.</translation>
</message>
<message>
<location filename="../geodesy/graph/adjustment.py" />
<source>The correlations of the known heights contradict each other.</source>
<translation>Les corrélations des altitudes connues se contredisent.</translation>
</message>
<message>
<location filename="../geodesy/harmonics/_series.py" />
<source>A model of degree {degree:,}</source>
<translation>Un modèle de degré {degree:,}</translation>
</message>
<message>
<location filename="../geodesy/harmonics/_series.py" />
<source>Use a lower maximum degree.</source>
<translation>Réduisez le degré maximal.</translation>
</message>
<message>
<location filename="../geodesy/harmonics/tides.py" />
<source>Nothing can be converted to or from an unknown tide system.</source>
<translation>Rien ne peut être converti vers ou depuis un système de marée inconnu.</translation>
</message>
<message>
<location filename="../geodesy/harmonics/tides.py" />
<source>The model {name} does not state its tide system, so it cannot be converted. Add a tide_system line to its header, or keep the model's own system.</source>
<translation>Le modèle {name} n'indique pas son système de marée ; il ne peut donc pas être converti. Ajoutez une ligne tide_system à son en-tête, ou gardez le système du modèle.</translation>
</message>
<message>
<location filename="../geodesy/hybrid.py" />
<source>A surface of {parameters} parameters needs at least {needed} marks, and there are {count}. Choose a simpler surface.</source>
<translation>Une surface à {parameters} paramètres nécessite au moins {needed} points, et il y en a {count}. Choisissez une surface plus simple.</translation>
</message>
<message>
<location filename="../geodesy/hybrid.py" />
<source>A layer of {count:,} features</source>
<translation>Une couche de {count:,} entités</translation>
</message>
<message>
<location filename="../geodesy/hybrid.py" />
<source>Use fewer marks.</source>
<translation>Utilisez moins de points.</translation>
</message>
<message>
<location filename="../geodesy/levelling.py" />
<source>The benchmarks' heights contradict the levelled difference; check its sign and unit</source>
<translation>Les altitudes des repères contredisent la dénivelée mesurée ; vérifiez son signe et son unité</translation>
</message>
<message>
<location filename="../geodesy/limits.py" />
<source>{what} is too large: it would need {needed:,.1f} GB of memory, and this computer has {installed:,.1f} GB. {advice}</source>
<translation>{what} dépasse la capacité : il faudrait {needed:,.1f} Go de mémoire, et cet ordinateur dispose de {installed:,.1f} Go. {advice}</translation>
</message>
<message>
<location filename="../geodesy/limits.py" />
<source>A grid of {rows:,} by {columns:,} cells</source>
<translation>Une grille de {rows:,} × {columns:,} cellules</translation>
</message>
<message>
<location filename="../geodesy/limits.py" />
<source>The limit is degree {limit:,}. Use a lower maximum degree.</source>
<translation>La limite est le degré {limit:,}. Réduisez le degré maximal.</translation>
</message>
<message>
<location filename="../geodesy/limits.py" />
<source>The limit is {limit:,} features. Split the layer.</source>
<translation>La limite est de {limit:,} entités. Divisez la couche.</translation>
</message>
<message>
<location filename="../geodesy/masses/_pieces.py" />
<source>A tunnel's footprint needs two straight sides along its azimuth.</source>
<translation>L'empreinte d'un tunnel doit avoir deux côtés droits suivant son azimut.</translation>
</message>
<message>
<location filename="../geodesy/masses/_space.py" />
<source>The masses span more than 2000 km. Check the CRS, or split the layer.</source>
<translation>Les masses s'étendent sur plus de 2000 km. Vérifiez le SCR, ou divisez la couche.</translation>
</message>
<message>
<location filename="../geodesy/masses/cartesian.py" />
<source>Give six bounds for each prism, and x, y and z for each point.</source>
<translation>Indiquez six bornes pour chaque prisme, et x, y et z pour chaque point.</translation>
</message>
<message>
<location filename="../geodesy/masses/cartesian.py" />
<source>A prism's lower bound lies above its upper bound.</source>
<translation>La borne inférieure d'un prisme dépasse sa borne supérieure.</translation>
</message>
<message>
<location filename="../geodesy/masses/cells.py" />
<source>A mass model of {count:,} bodies</source>
<translation>Un modèle de masses de {count:,} corps</translation>
</message>
<message>
<location filename="../geodesy/masses/density.py" />
<source>{count} bodies reach below the geoid. Only what is above it counts.</source>
<translation>{count} corps descendent sous le géoïde. Seul ce qui est au-dessus compte.</translation>
</message>
<message>
<location filename="../geodesy/masses/field.py" />
<source>The tolerance must lie between 0 and 0.1.</source>
<translation>La tolérance doit être comprise entre 0 et 0.1.</translation>
</message>
<message>
<location filename="../geodesy/masses/field.py" />
<source>Use larger cells, or simpler outlines.</source>
<translation>Agrandissez les cellules, ou simplifiez les contours.</translation>
</message>
<message>
<location filename="../geodesy/masses/subsidence.py" />
<source>Settlement is needed at three or more benchmarks that are not on one line. For a single profile, use a bell-shaped trough.</source>
<translation>Le tassement est nécessaire à au moins trois repères non alignés. Pour un simple profil, utilisez un sillon en cloche.</translation>
</message>
<message>
<location filename="../geodesy/masses/subsidence.py" />
<source>Most of the volume lies in triangles longer than {length:.0f} m, where nothing was observed. Consider setting the longest side.</source>
<translation>L'essentiel du volume se trouve dans des triangles de plus de {length:.0f} m de long, où rien n'a été observé. Envisagez de définir le côté le plus long.</translation>
</message>
<message>
<location filename="../geodesy/masses/subsidence.py" />
<source>Cells of {size:g} m are too large for a radius of {radius:g} m.</source>
<translation>Des cellules de {size:g} m sont trop grandes pour un rayon de {radius:g} m.</translation>
</message>
<message>
<location filename="../geodesy/messages.py" />
<source>{names} and {count} more</source>
<translation>{names} et {count} de plus</translation>
</message>
<message>
<location filename="../geodesy/newton/_ground.py" />
<source>The DEM holds no heights. Check its nodata and its unit.</source>
<translation>Le MNT ne contient aucune altitude. Vérifiez sa valeur nodata et son unité.</translation>
</message>
<message>
<location filename="../geodesy/newton/cell_values.py" />
<source>The gravity cells follow the DEM at their centres: taken as point values.</source>
<translation>Les cellules de pesanteur suivent le MNT en leur centre : elles sont prises pour des valeurs ponctuelles.</translation>
</message>
<message>
<location filename="../geodesy/newton/cell_values.py" />
<source>The gravity cells do not follow the DEM at their centres: taken as cell means.</source>
<translation>Les cellules de pesanteur ne suivent pas le MNT en leur centre : elles sont prises pour des moyennes.</translation>
</message>
<message>
<location filename="../geodesy/newton/cover.py" />
<source>No station lies on the DEM. Check the CRS of each layer.</source>
<translation>Aucune station ne se trouve sur le MNT. Vérifiez le SCR de chaque couche.</translation>
</message>
<message>
<location filename="../geodesy/newton/cover.py" />
<source>No result from the terrain, outside the DEM</source>
<translation>Pas de résultat lié au terrain, hors du MNT</translation>
</message>
<message>
<location filename="../geodesy/newton/cover.py" />
<source>The stations lie between {low:.1f} and {high:.1f} m above the DEM, and {mean:.1f} m on average. It is bent to meet those on the ground.</source>
<translation>Les stations sont entre {low:.1f} et {high:.1f} m au-dessus du MNT, et à {mean:.1f} m en moyenne. Il est déformé pour passer par celles qui sont au sol.</translation>
</message>
<message>
<location filename="../geodesy/newton/cover.py" />
<source>Far above the DEM, so taken as in the air</source>
<translation>Très au-dessus du MNT, donc considérées en l'air</translation>
</message>
<message>
<location filename="../geodesy/newton/cover.py" />
<source>Far below the DEM, so taken as under ground</source>
<translation>Très en dessous du MNT, donc considérées sous terre</translation>
</message>
<message>
<location filename="../geodesy/plausibility.py" />
<source>{name} holds values near {middle:g}, which is full gravity. Anomalies in mGal are needed: see the tool “Gravity anomalies”.</source>
<translation>{name} contient des valeurs proches de {middle:g}, soit la pesanteur totale. Il faut des anomalies en mGal : voir l'outil « Anomalies de pesanteur ».</translation>
</message>
<message>
<location filename="../geodesy/plausibility.py" />
<source>{name} holds the value {value:g} in {count:,} cells. If that means “missing”, set it as the layer's no-data value.</source>
<translation>{name} contient la valeur {value:g} dans {count:,} cellules. Si elle signifie « manquant », définissez-la comme valeur nodata de la couche.</translation>
</message>
<message>
<location filename="../geodesy/plausibility.py" />
<source>{name} reaches {largest:g}, beyond any anomaly on Earth in mGal. If it is in µGal or µm/s², convert it to mGal.</source>
<translation>{name} atteint {largest:g}, plus que toute anomalie terrestre en mGal. Si les valeurs sont en µGal ou en µm/s², convertissez-les en mGal.</translation>
</message>
<message>
<location filename="../geodesy/plausibility.py" />
<source>{name} stays below {largest:.2g}, which is tiny for anomalies in mGal. If it is in Gal or m/s², convert it to mGal.</source>
<translation>{name} reste sous {largest:.2g}, ce qui est infime pour des anomalies en mGal. Si les valeurs sont en Gal ou en m/s², convertissez-les en mGal.</translation>
</message>
<message>
<location filename="../geodesy/runner.py" />
<source>PLUMBLINE_MEMORY must be a number of gigabytes, such as 4.</source>
<translation>PLUMBLINE_MEMORY doit être un nombre de gigaoctets, par exemple 4.</translation>
</message>
<message>
<location filename="../geodesy/tiling.py" />
<source>Even in tiles this grid needs {needed:.1f} GB of memory, more than is allowed.</source>
<translation>Même par tuiles, cette grille demande {needed:.1f} Go de mémoire, plus qu'il n'est permis.</translation>
</message>
<message>
<location filename="../layers/address.py" />
<source>{name} (a temporary layer)</source>
<translation>{name} (une couche temporaire)</translation>
</message>
<message>
<location filename="../layers/crs.py" />
<source>The layer {name} has no CRS. Assign one in its properties, or with Assign Projection.</source>
<translation>La couche {name} n'a pas de SCR. Assignez-en un dans ses propriétés, ou avec Assigner une projection.</translation>
</message>
<message>
<location filename="../layers/crs.py" />
<source>The CRS of {name} is in {unit}, but its heights declare no unit. They are taken as metres. If they are not, convert them, or assign a compound CRS.</source>
<translation>Le SCR de {name} est en {unit}, mais ses hauteurs ne déclarent aucune unité. Elles sont lues en mètres. Si ce n'est pas le cas, convertissez-les, ou assignez un SCR composé.</translation>
</message>
<message>
<location filename="../layers/crs.py" />
<source>The layer {name} has geocentric coordinates. Convert it with XYZ to geodetic first.</source>
<translation>La couche {name} a des coordonnées géocentriques. Convertissez-la d'abord avec XYZ vers géodésiques.</translation>
</message>
<message>
<location filename="../layers/crs.py" />
<source>The layer {name} has a latitude of {value:g}. Its CRS is wrong, or its longitude and latitude are swapped.</source>
<translation>La couche {name} contient une latitude de {value:g}. Son SCR est erroné, ou sa longitude et sa latitude sont interverties.</translation>
</message>
<message>
<location filename="../layers/crs.py" />
<source>The CRS of {name} cannot be related to latitude and longitude.</source>
<translation>Le SCR de {name} ne peut pas être relié à la latitude et à la longitude.</translation>
</message>
<message>
<location filename="../layers/crs.py" />
<source>No position of {name} could be converted. If its CRS is right, PROJ may have failed to fetch a datum grid: go online, install the grid, or start QGIS with PROJ_NETWORK=OFF.</source>
<translation>Aucune position de {name} n'a pu être convertie. Si son SCR est correct, PROJ n'a peut-être pas pu télécharger une grille de transformation : connectez-vous, installez la grille, ou lancez QGIS avec PROJ_NETWORK=OFF.</translation>
</message>
<message>
<location filename="../layers/datum.py" />
<source>EPSG:{code} is not a vertical CRS.</source>
<translation>EPSG:{code} n'est pas un SCR vertical.</translation>
</message>
<message>
<location filename="../layers/geopackage.py" />
<source>The spare table {table} could not be removed from {path}.</source>
<translation>La table de réserve {table} n’a pas pu être retirée de {path}.</translation>
</message>
<message>
<location filename="../layers/geotiff.py" />
<source>{name}: rasters are written as GeoTIFF. Give a name that ends in .tif.</source>
<translation>{name} : les rasters sont écrits en GeoTIFF. Indiquez un nom se terminant par .tif.</translation>
</message>
<message>
<location filename="../layers/raster.py" />
<source>The layer {name} is not a raster file. Export it as a GeoTIFF first.</source>
<translation>La couche {name} n'est pas un fichier raster. Exportez-la d'abord en GeoTIFF.</translation>
</message>
<message>
<location filename="../layers/raster.py" />
<source>{name} has several bands; the first is used.</source>
<translation>{name} a plusieurs bandes ; la première est utilisée.</translation>
</message>
<message>
<location filename="../layers/raster.py" />
<source>The raster {name} is not georeferenced.</source>
<translation>Le raster {name} n'est pas géoréférencé.</translation>
</message>
<message>
<location filename="../layers/raster.py" />
<source>{name} holds {count} more grids, which this tool leaves out.</source>
<translation>{name} contient {count} autres grilles, que cet outil ignore.</translation>
</message>
<message>
<location filename="../layers/schema.py" />
<source>The input has a field “{field}” already, so the result is in “{new}”.</source>
<translation>L'entrée a déjà un champ « {field} » ; le résultat est donc dans « {new} ».</translation>
</message>
<message>
<location filename="../layers/sink.py" />
<source>{path} does not end in the extension of a vector format, such as .gpkg.</source>
<translation>{path} ne se termine pas par l'extension d'un format vecteur, telle que .gpkg.</translation>
</message>
<message>
<location filename="../layers/spreadsheet.py" />
<source>The first row of {name} holds units, and is left out.</source>
<translation>La première ligne de {name} contient des unités, et est ignorée.</translation>
</message>
<message>
<location filename="../layers/spreadsheet.py" />
<source>The row “{word}” at the end of {name} is left out.</source>
<translation>La ligne « {word} » à la fin de {name} est ignorée.</translation>
</message>
<message>
<location filename="../layers/spreadsheet.py" />
<source>{name} is not in UTF-8, so its accented letters may be wrong. Save it as UTF-8, or set the layer's encoding.</source>
<translation>{name} n'est pas en UTF-8 : ses lettres accentuées peuvent être fausses. Enregistrez-le en UTF-8, ou réglez l'encodage de la couche.</translation>
</message>
<message>
<location filename="../layers/spreadsheet.py" />
<source>The titles above the header of {name} are left out.</source>
<translation>Les titres au-dessus de l'en-tête de {name} sont écartés.</translation>
</message>
<message>
<location filename="../layers/spreadsheet.py" />
<source>A stray quote mark in {name} makes QGIS merge or drop rows. Remove it, or put its cell in quotes and double it.</source>
<translation>Un guillemet isolé dans {name} fait que QGIS fusionne ou perd des lignes. Supprimez-le, ou mettez sa cellule entre guillemets et doublez-le.</translation>
</message>
<message>
<location filename="../layers/staging.py" />
<source>Cannot write to the folder {path}: {reason}. Choose another.</source>
<translation>Impossible d'écrire dans le dossier {path} : {reason}. Choisissez-en un autre.</translation>
</message>
<message>
<location filename="../layers/staging.py" />
<source>{path} could not be put back. It is kept as {kept}.</source>
<translation>{path} n’a pas pu être remis en place. Il est conservé sous {kept}.</translation>
</message>
<message>
<location filename="../layers/staging.py" />
<source>{path} cannot be replaced: it is open or protected. Remove its layer from the map and close it in other programs, or choose another name. Nothing was changed.</source>
<translation>{path} ne peut pas être remplacé : il est ouvert ou protégé. Retirez sa couche de la carte et fermez-le dans les autres programmes, ou choisissez un autre nom. Rien n’a été modifié.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>The layer {name} has no field “{field}”. Its fields are: {fields}.</source>
<translation>La couche {name} n'a pas de champ « {field} ». Ses champs sont : {fields}.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>Its first line does not look like a header. Remove any title rows, or skip them in Layer &gt; Add Layer &gt; Add Delimited Text Layer.</source>
<translation>Sa première ligne ne ressemble pas à un en-tête. Supprimez les lignes de titre, ou ignorez-les dans Couche &gt; Ajouter une couche &gt; Ajouter une couche de texte délimité.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>Layer {name}, feature {id}: “{value}” has the wrong letter for the field “{field}”. Are latitude and longitude swapped?</source>
<translation>Couche {name}, entité {id} : « {value} » n'a pas la bonne lettre pour le champ « {field} ». La latitude et la longitude sont-elles inversées ?</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>{name} is a table with no geometry yet. Make points of it with Create points layer from table, or add it as a delimited text layer with X and Y fields.</source>
<translation>{name} est une table encore sans géométrie. Faites-en des points avec Créer une couche de points à partir d'une table, ou ajoutez-la comme couche de texte délimité avec des champs X et Y.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>The layer {name} has no points. Choose the fields with its coordinates.</source>
<translation>La couche {name} n'a pas de points. Choisissez les champs qui contiennent ses coordonnées.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>The points of {name} have no Z. Choose the field that holds it.</source>
<translation>Les points de {name} n'ont pas de Z. Choisissez le champ qui le contient.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>{source} states its unit, {unit}, and is converted.</source>
<translation>{source} indique son unité, {unit}, et est converti.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>By its CRS, the heights of {name} are not metres upwards, but the field “{field}” is taken so. If that is wrong, use Z, or end its name in _ft.</source>
<translation>D'après son SCR, les hauteurs de {name} ne sont pas des mètres vers le haut, mais le champ « {field} » est pris ainsi. Si c'est faux, utilisez Z, ou terminez son nom par _ft.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>“{field}” only numbers the rows of {name}. Choose the field that holds the values.</source>
<translation>« {field} » ne fait que numéroter les lignes de {name}. Choisissez le champ qui contient les valeurs.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>Layer {name}, feature {id}: “{value}” in the field “{field}” is not a number. Correct it or empty it.</source>
<translation>Couche {name}, entité {id} : « {value} » dans le champ « {field} » n'est pas un nombre. Corrigez ou effacez cette valeur.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>The layer {name} has no features, or none is selected.</source>
<translation>La couche {name} n'a pas d'entités, ou aucune n'est sélectionnée.</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>{reason}: {count} of the features of {name} (ids {ids}).</source>
<translation>{reason} : {count} des entités de {name} (id {ids}).</translation>
</message>
<message>
<location filename="../layers/table.py" />
<source>Multipoints are split: each point becomes a feature of its own.</source>
<translation>Les multipoints sont éclatés : chaque point devient une entité distincte.</translation>
</message>
<message>
<location filename="../layers/text_cells.py" />
<source>“{text}” cannot be written in the encoding {encoding}. Choose UTF-8 for {path}.</source>
<translation>« {text} » ne peut pas être écrit dans l’encodage {encoding}. Choisissez UTF-8 pour {path}.</translation>
</message>
<message>
<location filename="../layers/text_cells.py" />
<source>{path} holds text that a spreadsheet would run as a formula: {texts}. It is written unchanged. Import those columns as text, or write an .xlsx file, where text stays text.</source>
<translation>{path} contient du texte qu’un tableur exécuterait comme une formule : {texts}. Il est écrit tel quel. Importez ces colonnes comme du texte, ou écrivez un fichier .xlsx, où le texte reste du texte.</translation>
</message>
<message>
<location filename="../layers/text_cells.py" />
<source>{count} texts are cut short in {path}, as a shapefile holds 254 bytes in a field. A GeoPackage keeps them whole.</source>
<translation>{count} textes sont tronqués dans {path}, car un champ de shapefile contient 254 octets. Un GeoPackage les garde entiers.</translation>
</message>
<message>
<location filename="../layers/vector_file.py" />
<source>rows are missing from the file; the disk may be full</source>
<translation>des lignes manquent dans le fichier ; le disque est peut-être plein</translation>
</message>
<message>
<location filename="../library/_grids.py" />
<source>“{name}” must be a path, a DataArray on latitude and longitude, or a tuple of values, latitudes and longitudes.</source>
<translation>« {name} » doit être un chemin, un DataArray en latitude et longitude, ou un tuple de valeurs, latitudes et longitudes.</translation>
</message>
<message>
<location filename="../library/_grids.py" />
<source>The coordinates of “{name}” are not degrees.</source>
<translation>Les coordonnées de « {name} » ne sont pas des degrés.</translation>
</message>
<message>
<location filename="../library/_grids.py" />
<source>The nodes of “{name}” are not evenly spaced.</source>
<translation>Les nœuds de « {name} » ne sont pas régulièrement espacés.</translation>
</message>
<message>
<location filename="../library/_grids.py" />
<source>A projected grid is resampled to latitude and longitude.</source>
<translation>Une grille projetée est rééchantillonnée en latitude et longitude.</translation>
</message>
<message>
<location filename="../library/_grids.py" />
<source>An extent is west, east, south and north, in degrees.</source>
<translation>Une emprise est ouest, est, sud et nord, en degrés.</translation>
</message>
<message>
<location filename="../library/_grids.py" />
<source>The density must be that of rock, in kg/m³.</source>
<translation>La densité doit être celle d'une roche, en kg/m³.</translation>
</message>
<message>
<location filename="../library/_points.py" />
<source>{reason}: {count} of the points (numbers {numbers}, from 0).</source>
<translation>{reason} : {count} des points (numéros {numbers}, à partir de 0).</translation>
</message>
<message>
<location filename="../library/_points.py" />
<source>The arrays differ in shape: {shapes}.</source>
<translation>Les tableaux n'ont pas la même forme : {shapes}.</translation>
</message>
<message>
<location filename="../library/_points.py" />
<source>Point {number}</source>
<translation>Point {number}</translation>
</message>
<message>
<location filename="../library/files.py" />
<source>{unit} is not a unit that Plumbline knows.</source>
<translation>{unit} n'est pas une unité que Plumbline connaît.</translation>
</message>
<message>
<location filename="../library/heights.py" />
<source>Helmert heights need surface gravity.</source>
<translation>Les altitudes de Helmert demandent la pesanteur au sol.</translation>
</message>
<message>
<location filename="../library/heights.py" />
<source>Normal heights need the latitude.</source>
<translation>Les altitudes normales demandent la latitude.</translation>
</message>
<message>
<location filename="../library/levelling.py" />
<source>A line has one benchmark more than it has sections.</source>
<translation>Un cheminement a un repère de plus qu'il n'a de sections.</translation>
</message>
<message>
<location filename="../library/levelling.py" />
<source>Every section needs a height difference, and a length above zero.</source>
<translation>Chaque section doit avoir une dénivelée et une longueur supérieure à zéro.</translation>
</message>
<message>
<location filename="../library/levelling.py" />
<source>The known height of {name} does not fit.</source>
<translation>L'altitude connue de {name} ne concorde pas.</translation>
</message>
<message>
<location filename="../library/levelling.py" />
<source>A suspected blunder; it is not dropped</source>
<translation>Une faute présumée ; elle n'est pas écartée</translation>
</message>
<message>
<location filename="../library/levelling.py" />
<source>A tunnel needs an axis, a diameter in metres, a density and two benchmarks.</source>
<translation>Un tunnel demande un axe, un diamètre en mètres, une densité et deux repères.</translation>
</message>
<message>
<location filename="../ui/contours.py" />
<source>{name}: contours every {interval}</source>
<translation>{name} : isolignes tous les {interval}</translation>
</message>
<message>
<location filename="../ui/manual.py" />
<source>Plumbline manual (in English)</source>
<translation>Manuel de Plumbline (en anglais)</translation>
</message>
<message>
<location filename="../ui/menu.py" />
<source>All tools</source>
<translation>Tous les outils</translation>
</message>
<message>
<location filename="../ui/menu.py" />
<source>Edit a copy of a ready model</source>
<translation>Éditer une copie d'un modèle prêt à l'emploi</translation>
</message>
<message>
<location filename="../ui/menu.py" />
<source>Review results</source>
<translation>Examiner les résultats</translation>
</message>
<message>
<location filename="../ui/menu.py" />
<source>Open sample project</source>
<translation>Ouvrir le projet d'exemple</translation>
</message>
<message>
<location filename="../ui/menu.py" />
<source>Help</source>
<translation>Aide</translation>
</message>
<message>
<location filename="../ui/menu.py" />
<source>This QGIS cannot open the modeler from here. Open a copy of {path} in it.</source>
<translation>Ce QGIS ne peut pas ouvrir le modeleur d’ici. Ouvrez-y une copie de {path}.</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>{count} more rows are not shown.</source>
<translation>{count} autres lignes ne sont pas affichées.</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>A plot is left out because matplotlib is not installed.</source>
<translation>Un graphique est omis, car matplotlib n'est pas installé.</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Inputs</source>
<translation>Entrées</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Conventions</source>
<translation>Conventions</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Settings</source>
<translation>Paramètres</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>{label}: {text}</source>
<translation>{label} : {text}</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>W0 (m²/s²)</source>
<translation>W0 (m²/s²)</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Tide system</source>
<translation>Système de marée</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Density</source>
<translation>Densité</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Radius of the terrain</source>
<translation>Rayon du terrain</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Cap</source>
<translation>Calotte</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Order of the continuation</source>
<translation>Ordre du prolongement</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>The cells hold</source>
<translation>Contenu des cellules</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Water level</source>
<translation>Niveau de l'eau</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Credit</source>
<translation>Crédit</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Not stated</source>
<translation>Non indiqué</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Included</source>
<translation>Inclus</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Left out</source>
<translation>Omis</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Point values</source>
<translation>Valeurs ponctuelles</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>Cell means</source>
<translation>Moyennes de cellules</translation>
</message>
<message>
<location filename="../ui/report.py" />
<source>{kind}, {name}, degree {degree}</source>
<translation>{kind}, {name}, degré {degree}</translation>
</message>
<message>
<location filename="../ui/review/dock.py" />
<source>Plumbline review</source>
<translation>Examen Plumbline</translation>
</message>
<message>
<location filename="../ui/review/dock.py" />
<source>Values</source>
<translation>Valeurs</translation>
</message>
<message>
<location filename="../ui/review/dock.py" />
<source>Profile</source>
<translation>Profil</translation>
</message>
<message>
<location filename="../ui/review/dock.py" />
<source>How it was made</source>
<translation>Provenance</translation>
</message>
<message>
<location filename="../ui/review/origin.py" />
<source>This layer holds no record of being made by Plumbline.</source>
<translation>Rien dans cette couche n'indique qu'elle a été produite par Plumbline.</translation>
</message>
<message>
<location filename="../ui/review/profile.py" />
<source>The line crosses none of the ticked rasters.</source>
<translation>La ligne ne traverse aucun des rasters cochés.</translation>
</message>
<message>
<location filename="../ui/review/profile.py" />
<source>QGIS cannot find its database of ellipsoids.</source>
<translation>QGIS ne trouve pas sa base de données d'ellipsoïdes.</translation>
</message>
<message>
<location filename="../ui/review/profile_page.py" />
<source>Draw a line</source>
<translation>Tracer une ligne</translation>
</message>
<message>
<location filename="../ui/review/profile_page.py" />
<source>Copy the values</source>
<translation>Copier les valeurs</translation>
</message>
<message>
<location filename="../ui/review/profile_page.py" />
<source>Tick rasters and draw a line: click its vertices, then right-click to end it.</source>
<translation>Cochez des rasters et tracez une ligne : cliquez sur ses sommets, puis terminez par un clic droit.</translation>
</message>
<message>
<location filename="../ui/review/profile_page.py" />
<source>Map</source>
<translation>Carte</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>Farthest from zero</source>
<translation>Les plus éloignées de zéro</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>Farthest from the mean</source>
<translation>Les plus éloignées de la moyenne</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>Highest</source>
<translation>Les plus hautes</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>Lowest</source>
<translation>Les plus basses</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>Click to go there</source>
<translation>Cliquez pour y aller</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>Value</source>
<translation>Valeur</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>Choose a layer and a field that hold numbers.</source>
<translation>Choisissez une couche et un champ contenant des nombres.</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>No result</source>
<translation>Pas de résultat</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>Median</source>
<translation>Médiane</translation>
</message>
<message>
<location filename="../ui/review/values.py" />
<source>From an even sample of the cells.</source>
<translation>D'après un échantillon régulier des cellules.</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Metro line</source>
<translation>Ligne de métro</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Trigonometric points</source>
<translation>Points trigonométriques</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Benchmarks in town</source>
<translation>Repères en ville</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Sections in town</source>
<translation>Sections en ville</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Monitoring marks</source>
<translation>Repères d'auscultation</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Epochs of levelling</source>
<translation>Époques de nivellement</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Station boxes</source>
<translation>Boîtes de station</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Height change</source>
<translation>Variation d'altitude</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Gravity change</source>
<translation>Variation de pesanteur</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Ground surveys</source>
<translation>Campagnes au sol</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Flights</source>
<translation>Vols</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Torsion-balance stations</source>
<translation>Stations de balance de torsion</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>True geoid</source>
<translation>Géoïde vrai</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>True quasigeoid</source>
<translation>Quasi-géoïde vrai</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Making the sample data. The project opens when they are ready.</source>
<translation>Création des données d'exemple. Le projet s'ouvrira dès qu'elles seront prêtes.</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Plumbline sample</source>
<translation>Exemple Plumbline</translation>
</message>
<message>
<location filename="../ui/sample.py" />
<source>Choose a job at the top of the Plumbline menu, and press Run.</source>
<translation>Choisissez une tâche en haut du menu Plumbline, puis lancez-la.</translation>
</message>
</context>
</TS>
