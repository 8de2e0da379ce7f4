"""Whole files in and out, beside GDAL's own programs."""

import numpy as np
from harness import Case, Peer

SIDE = 20_000


def write_dem(folder):
    from osgeo import gdal

    from support.layers import make_raster

    x, y = np.meshgrid(np.linspace(0, 9, 200), np.linspace(0, 9, 200))
    make_raster(folder / "n.tif", 45 + np.sin(x) * np.cos(y), 5, 48, 0.02)
    small = make_raster(folder / "small.tif", 900 + 400 * np.sin(3 * x + y), 6, 47, 0.01)
    options = {"outputType": gdal.GDT_Float32, "creationOptions": ["TILED=YES", "BIGTIFF=YES"]}
    gdal.Translate(str(folder / "dem.tif"), small, width=SIDE, height=SIDE, **options)


def corner(path):
    from osgeo import gdal

    return gdal.Open(str(path)).ReadAsArray(9000, 9000, 500, 500)


def dem_heights(folder):
    from support.application import run

    files = {"INPUT": folder / "dem.tif", "GEOID": folder / "n.tif", "OUTPUT": folder / "ours.tif"}
    return lambda: corner(run("demheights", **files)["OUTPUT"])


def gdalwarp(folder):
    """With the compression that ours has."""
    from osgeo import gdal

    flat = "+proj=longlat +datum=WGS84"
    packing = ["TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1", "NUM_THREADS=ALL_CPUS"]
    systems = ["-s_srs", "EPSG:4979", "-t_srs", f"{flat} +geoidgrids={folder / 'n.tif'} +vunits=m"]
    options = [*systems, "-multi", "-overwrite", "-co", "BIGTIFF=YES"]
    options += [word for option in packing for word in ("-co", option)]

    def job():
        gdal.Warp(str(folder / "theirs.tif"), str(folder / "dem.tif"), options=options)
        return corner(folder / "theirs.tif")

    return job


def write_points(folder):
    from support.layers import make_layer

    places = np.random.default_rng(0).normal((4.2e6, 0.7e6, 4.7e6), 1e3, (200_000, 3))
    texts = [f"POINTZ({x} {y} {z})" for x, y, z in places]
    layer = make_layer("PointZ", texts, "EPSG:4978", name=np.arange(len(places)))
    import processing

    processing.run("native:savefeatures", {"INPUT": layer, "OUTPUT": str(folder / "xyz.gpkg")})


def geodetic(folder):
    from support.application import run

    files = {"INPUT": folder / "xyz.gpkg", "OUTPUT": folder / "ours.gpkg"}
    return lambda: run("xyztogeodetic", **files)["OUTPUT"] and [count(folder / "ours.gpkg")]


def ogr2ogr(folder):
    from osgeo import gdal

    def job():
        (folder / "theirs.gpkg").unlink(missing_ok=True)
        gdal.VectorTranslate(
            str(folder / "theirs.gpkg"), str(folder / "xyz.gpkg"), dstSRS="EPSG:4979"
        )
        return [count(folder / "theirs.gpkg")]

    return job


def count(path):
    from osgeo import ogr

    dataset = ogr.Open(str(path))
    return dataset.GetLayer().GetFeatureCount()


CASES = [
    Case(
        "XYZ to geodetic, 200,000 features, GeoPackage to GeoPackage",
        geodetic,
        "faster",
        [Peer("ogr2ogr", ogr2ogr, 0, local=True)],
        write_points,
        without_numba=False,
        baseline=True,
    ),
    Case(
        f"A DEM's heights converted, {SIDE:,} × {SIDE:,} cells",
        dem_heights,
        "no slower, 1 GB",
        [Peer("gdalwarp", gdalwarp, 2e-3, local=True)],
        write_dem,
        without_numba=False,
    ),
]
