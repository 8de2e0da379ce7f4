"""Changes to the recipes, so that every field and raster of every tool is used in a sound run."""

import numpy as np
from osgeo import gdal

from .layers import make_layer, make_raster, read_raster
from .masses import box

_SPOT = "-123.45,-123.35,-40.05,-39.95 [EPSG:4326]"
_BELOW = {"DEM": "town_dem.tif"}
_ROCK = {"DENSITY_POLYGONS": "rock.gpkg", "DENSITY_FIELD": "density"}
_GROUND = {**_ROCK, "COARSE_DEM": "coarse_dem.tif"}
_LAKES = {**_GROUND, "LAKE_DEPTH": "lake.tif"}
_DENSITY = {"DENSITY": "density.tif"}
_FEW = {"INPUT": "few_benchmarks.gpkg"}
_QUICK = {"CAP": 0.5}
_TYPED = {"INPUT": "marks+.gpkg", "LATITUDE_FIELD": "lat", "LONGITUDE_FIELD": "lon"}
_ERRORS = {"INPUT": "marks+.gpkg", "GEOID_ERROR": "geoid_error.tif"}
_SEPARATION = {**_ERRORS, "FIELD": "n", "ELLIPSOIDAL_FIELD": None, "HEIGHT_FIELD": None}
_WEIGHTS = {"SETUPS_FIELD": "setups"}, {"SIGMA_FIELD": "sigma"}

OTHER_INPUTS = {
    "adjustlevelling": [
        *({"INPUT": "sections+.gpkg", **each} for each in _WEIGHTS),
        {"GRAVITY_FIELD": None, "GRAVITY": "gravity.tif", "GRAVITY_KIND": 1},
        {"POINTS": "benchmarks+.gpkg", "DATUM": 1, "FIXED_SIGMA_FIELD": "sigma"},
    ],
    "altimetrygravity": [
        {
            "LAND": "few_stations.gpkg",
            "LAND_FIELD": "free_air",
            "LAND_HEIGHT_FIELD": "height",
            "LAND_SIGMA_FIELD": "sigma",
        }
    ],
    "astrolevelling": [
        {
            "INPUT": "gradients+.gpkg",
            "CHECK_FIELD": "true_n",
            "HEIGHT_FIELD": "height",
            "GRAVITY_FIELD": "gravity",
        }
    ],
    "collocation": [
        {
            "INPUT": "few_stations.gpkg",
            "SIGMA_FIELD": "sigma",
            "AIRBORNE": "few_flights.gpkg",
            "AIRBORNE_FIELD": "free_air",
            "AIRBORNE_HEIGHT_FIELD": "height",
            "MARINE": "few_at_sea.gpkg",
            "MARINE_FIELD": "free_air",
            "COARSE_DEM": "coarse_dem.tif",
            "EXTENT": _SPOT,
            "CELL_SIZE": 0.03,
        }
    ],
    "compareepochs": [{"INPUT": "epochs+.gpkg", **each} for each in _WEIGHTS],
    "densityeffect": [{"MASSES": None, "INTERFACE": "lake.tif", "CELL_SIZE": 9000}],
    "exportgeoid": [{"GEOID_ERROR": "geoid_error.tif"}],
    "geodetictoxyz": [_TYPED],
    "geoid": [
        {**_DENSITY, "GRAVITY_ERROR": "gravity_error.tif", "EXTENT": _SPOT},
        {**_LAKES, "EXTENT": _SPOT},
    ],
    "geoidseparation": [{**each, "EXTENT": _SPOT} for each in (_DENSITY, _LAKES)],
    "gnssbaseline": [{**_TYPED, "INPUT": "baselines.gpkg"}],
    "gnssheights": [{**_ERRORS, "SIGMA_FIELD": "sigma"}],
    "gradientdeflections": [
        {
            "INPUT": "gradients+.gpkg",
            "HEIGHT_FIELD": "height",
            "W_ZX_FIELD": "w_zx",
            "W_ZY_FIELD": "w_zy",
        }
    ],
    "gravityanomalies": [
        {**_FEW, **_LAKES, "GEOID": "true_geoid.tif"},
        {"INPUT": "few_at_sea.gpkg", "DEM": None, "DEPTH_FIELD": "depth"},
    ],
    "gravitydeflections": [
        {**_FEW, **_DENSITY, **_QUICK, "XI_FIELD": "xi", "ETA_FIELD": "eta"},
        {**_FEW, **_QUICK, **_LAKES},
    ],
    "hybridgeoid": [{**_SEPARATION, "SIGMA_FIELD": "sigma"}],
    "levellingeffect": [
        {
            **_BELOW,
            "INPUT": "town_sections+.gpkg",
            "POINTS": "town_benchmarks+.gpkg",
            "OBSERVED_FIELD": "change",
            "GRAVITY_FIELD": "gravity",
        },
        {
            "SETTLEMENT_FIELD": "settlement",
            "GRAVITY_POINTS": "town_benchmarks+.gpkg",
            "GRAVITY_POINTS_FIELD": "gravity",
        },
    ],
    "masseffect": [{**_BELOW, "HEIGHT_FIELD": None}],
    "modelpoints": [{"DEM": "dem.tif", "HEIGHT_FIELD": None}],
    "orthometriccorrection": [
        {"GRAVITY_FIELD": None, "GRAVITY": "gravity.tif", "GRAVITY_KIND": 1},
        *({"DEM": "dem.tif", **each} for each in (_DENSITY, _GROUND)),
    ],
    "prismmodel": [
        {"INPUT": "station_boxes+.gpkg", "DENSITY_FIELD": "contrast"},
        {
            **_BELOW,
            "TOP_KIND": 2,
            "BOTTOM_KIND": 2,
            "INPUT": "station_boxes+.gpkg",
            "TOP_FIELD": "roof",
            "BOTTOM_FIELD": "floor",
        },
    ],
    "rigorousheights": [{**_FEW, **_DENSITY, "GRAVITY": "gravity.tif"}, {**_FEW, **_LAKES}],
    "rigorousheightsgrid": [
        {**_DENSITY, "GRAVITY": "gravity.tif", "EXTENT": _SPOT},
        {**_LAKES, "EXTENT": _SPOT},
    ],
    "subsidencemodel": [
        {"INPUT": "town_benchmarks+.gpkg", "SOURCE": 2, "RADIUS_FIELD": "radius"},
        {
            **_BELOW,
            "INPUT": None,
            "HEIGHT_FIELD": None,
            "SETTLEMENT_FIELD": None,
            "SOURCE": 1,
            "RASTER": "settlement.tif",
        },
    ],
    "terraincorrection": [{**_FEW, **each} for each in (_DENSITY, _LAKES)],
    "tidesystem": [
        {
            "INPUT": "true_geoid.tif",
            "QUANTITY": 0,
            "POINTS": None,
            "FIELD": None,
            "OUTPUT_POINTS": None,
            "OUTPUT": "TEMPORARY_OUTPUT",
        }
    ],
    "topographiceffects": [{**each, "EXTENT": _SPOT} for each in (_DENSITY, _GROUND)],
    "triglevelling": [
        {
            "INPUT": "trig_sights+.gpkg",
            "POINTS": "trig_points+.gpkg",
            "INSTRUMENT_FIELD": "above",
            "TARGET_FIELD": "over",
            "REFRACTION_FIELD": "k",
            "XI_FIELD": "xi",
            "ETA_FIELD": "eta",
        }
    ],
    "tunnelmodel": [
        {
            **_BELOW,
            "INPUT": "tunnel+.gpkg",
            "DIAMETER_FIELD": "bore",
            "DENSITY_FIELD": "soil",
            "DEPTH_FIELD": "depth",
        }
    ],
    "validategeoid": [_SEPARATION],
}

# Each new layer: the one it is made of, its further columns, and its rows.
_LAYERS = {
    "sections+": ("sections", "20.0 setups, 0.0005 sigma", "1"),
    "epochs+": ("epochs", "2.0 setups, 0.0003 sigma", "1"),
    "benchmarks+": ("benchmarks", "0.002 sigma", "1"),
    "few_benchmarks": ("benchmarks", "1.5 xi, 2.5 eta", "fid < 7"),
    "marks+": (
        "gnss_levelling",
        "ST_MinY(geom) lat, ST_MinX(geom) lon, h_ell - h_ortho n, 0.01 sigma",
        "1",
    ),
    "few_stations": ("ground_surveys", "0.1 sigma", "survey = 'West' AND fid % 8 = 0"),
    "few_flights": ("flights", "1 flight", "line = 8"),
    "few_at_sea": (
        "gravity_stations",
        "900.0 depth, 5.0 + fid % 3 free_air",
        "height < 0.01 AND fid % 60 = 0",
    ),
    "gradients+": ("gradients", "20.0 height, 980170.0 gravity, -8.0 w_zx, 2.0 w_zy", "1"),
    "town_sections+": ("town_sections", "0.001 change", "1"),
    "town_benchmarks+": ("town_benchmarks", "980150.0 gravity, 60.0 radius", "1"),
    "station_boxes+": ("station_boxes", "-2100.0 contrast, 5.0 roof, 25.0 floor", "1"),
    "trig_sights+": ("trig_sights", '1.5 above, 1.5 "over", 0.13 k', "1"),
    "trig_points+": ("trig_points", "0.2 xi, 0.4 eta", "1"),
    "tunnel+": ("tunnel", "6.0 bore, 2100.0 soil, 25.0 depth", "1"),
}


def add_other_inputs(folder):
    gdal.VectorTranslate(str(folder / "epochs.gpkg"), str(folder / "epochs.csv"))
    for name, (source, columns, rows) in _LAYERS.items():
        query = f"SELECT *, {columns} FROM {source} WHERE {rows}"
        paths = (str(folder / f"{each}.gpkg") for each in (name, source))
        gdal.VectorTranslate(*paths, SQLStatement=query, layerName="layer")
    ripple = np.add.outer(np.arange(16.0) % 3, np.arange(16.0) % 2)
    for name, values in {
        "density": 2600 + 20 * ripple,
        "geoid_error": 0.02 + ripple / 1000,
        "gravity_error": 1 + ripple / 10,
    }.items():
        make_raster(folder / f"{name}.tif", values, -131, -32, 1.0)
    make_raster(folder / "lake.tif", 20 + ripple, -123.48, -39.92, 0.01)
    coarse = np.pad(read_raster(folder / "dem.tif").values[12::25, 12::25], 40)
    make_raster(folder / "coarse_dem.tif", coarse, -132, -31.75, 0.15)
    town = gdal.OpenEx(str(folder / "town_benchmarks.gpkg"))
    west, _, _, north = town.GetLayer().GetExtent()
    crs = town.GetLayer().GetSpatialRef().ExportToWkt()
    level = np.median([feature["height"] for feature in town.GetLayer()])
    make_raster(folder / "town_dem.tif", level + ripple / 10, west - 4000, north + 4000, 600, crs)
    make_raster(folder / "settlement.tif", 5 + ripple, west, north, 20, crs)
    import processing

    outlines = [box(-131, -48, -123.4, -32), box(-123.4, -48, -115, -32)]
    rock = make_layer("Polygon", outlines, density=[2600, 2750])
    processing.run("native:savefeatures", {"INPUT": rock, "OUTPUT": str(folder / "rock.gpkg")})
