"""GeoPackages that are written in bulk, read back by SQLite and GDAL alone."""

import sqlite3

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsVectorLayer

from plumbline.layers import geopackage_rows
from support.layers import make_layer


def refuse(*_):
    raise sqlite3.OperationalError("table rtree_node may not be modified")


@pytest.mark.parametrize(
    ("count", "guarded"), [(2, False), (52, False), (53, False), (4000, False), (300, True)]
)
def test_the_spatial_index_is_sound_and_stays_so(run, tmp_path, monkeypatch, count, guarded):
    if guarded:
        monkeypatch.setattr(geopackage_rows, "_pack", refuse)
    x, y, z = np.random.default_rng(0).normal((4.2e6, 0.7e6, 4.7e6), 1e4, (count, 3)).T
    x[1] = np.nan
    names = [f"'; \"é{number}" for number in range(count)]
    path = tmp_path / "out.gpkg"
    run("xyztogeodetic", INPUT=make_layer(x=x, y=y, z=z, name=names), OUTPUT=path)
    dataset = ogr.Open(str(path), 1)
    layer = dataset.GetLayer()
    rows = [(f["name"], f["lon"], f["lat"], f.GetGeometryRef() is None) for f in layer]
    assert [row[0] for row in rows] == names and rows[1][1:] == (None, None, True)
    east, north = np.array([row[1:3] for row in rows], float).T
    extent = np.nanmin(east), np.nanmax(east), np.nanmin(north), np.nanmax(north)
    assert layer.GetExtent() == pytest.approx(extent) and layer.GetFeatureCount() == count
    layer.SetSpatialFilterRect(9.4, 47.9, 9.6, 48.1)
    inside = (abs(east - 9.5) < 0.1) & (abs(north - 48) < 0.1)
    assert sorted(f.GetFID() - 1 for f in layer) == list(np.flatnonzero(inside))
    added = ogr.Feature(layer.GetLayerDefn())
    added.SetGeometry(ogr.CreateGeometryFromWkt("POINT Z (9.5 48 0)"))
    assert layer.CreateFeature(added) == layer.DeleteFeature(1) == 0
    assert added.GetFID() == count + 1
    del layer, dataset
    file = sqlite3.connect(path)
    assert file.execute("SELECT rtreecheck('rtree_out_geom')").fetchall() == [("ok",)]
    assert file.execute("SELECT count(*) FROM rtree_out_geom").fetchall() == [(count - 1,)]
    file.close()


@pytest.mark.parametrize("with_date", [False, True])
def test_cells_keep_their_types(run, tmp_path, with_date):
    table = "x,y,z,big,flag,text,day\n4.2e6,7e5,4.7e6,9007199254740993,1,007,2020-01-02\n"
    (tmp_path / "in.csv").write_text(table + "4.2e6,7e5,4.7e6,,,,\n")
    kinds = "Real,Real,Real,Integer64,Integer(Boolean),String,"
    (tmp_path / "in.csvt").write_text(kinds + ("Date" if with_date else "String"))
    out = run("xyztogeodetic", INPUT=tmp_path / "in.csv", OUTPUT=tmp_path / "out.gpkg")
    given, written = (QgsVectorLayer(str(path)) for path in (tmp_path / "in.csv", out["OUTPUT"]))
    for name in ("big", "flag", "text", "day"):
        assert written.fields().field(name).type() == given.fields().field(name).type()
        assert [f[name] for f in written.getFeatures()] == [f[name] for f in given.getFeatures()]
    assert next(written.getFeatures())["big"] == 9007199254740993
