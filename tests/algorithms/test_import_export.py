import gzip
import struct

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from support.layers import column, make_points, make_raster, read_raster
from support.proj import shifted_by_proj

TOY = [
    [30.1234, 31.2222, 32.3456, 33.4444, 34.5678, 36.6666],
    [41.1111, 42.2345, 43.3333, 44.4567, 45.5555, 46.6789],
    [51.4321, 52.9753, 53.6543, 54.8642, np.nan, np.nan],
    [61.9999, 62.8888, 63.7777, 64.6666, np.nan, np.nan],
]


@pytest.fixture
def imported(run):
    return lambda path, **options: read_raster(run("importgrid", INPUT=path, **options)["OUTPUT"])


def corners(grid):
    return pytest.approx([grid.x[0], grid.x[-1], grid.y[0], grid.y[-1]], abs=1e-8)


@pytest.mark.parametrize(
    ("name", "expected", "order"),
    [
        ("isg1_example.isg", [120.125, 121.375, 40.875, 40.125], 1),
        ("isg2_example1.isg", [120, 365 / 3, 41, 40], 1),
        ("isg2_example2.isg", [120, 365 / 3, 41, 40], 1),
        ("isg2_example3.isg", [120, 365 / 3, 41, 40], -1),
    ],
)
def test_the_isg_examples(imported, data, name, expected, order):
    grid = imported(data / "grids" / name)
    assert corners(grid) == expected
    np.testing.assert_allclose(grid.values[::order], TOY, atol=1e-5)
    assert grid.unit == "m"
    assert grid.metadata.get("PLUMBLINE_TIDE_SYSTEM") == ("mean_tide" if "isg2" in name else None)


def test_gravsoft(imported, data):
    path = data / "grids/gravsoft_denmark_geoid.gri"
    grid = imported(path)
    assert corners(grid) == [7, 13, 57.5, 54.5]
    assert grid.values.ravel() == pytest.approx(np.array(path.read_text().split()[6:], float))


@pytest.mark.parametrize(
    ("name", "unit", "shift"),
    [
        ("grids/GGM05C_0.01.gdf", "m", 360),
        ("icgem/EGM96_gravity.gdf", "mGal", 0),
        ("icgem/JGM3_potential.gdf", "m2/s2", 0),
    ],
)
def test_icgem(imported, data, name, unit, shift):
    grid = imported(data / name)
    rows = (data / name).read_text().split("end_of_head")[1].splitlines()[1:]
    lon, lat, values = np.loadtxt(rows).T
    assert corners(grid) == [lon.min() - shift, lon.max() - shift, lat.max(), lat.min()]
    assert grid.values.ravel() == pytest.approx(values, abs=2e-6, rel=0)
    assert grid.unit == unit


@pytest.mark.parametrize("name", ["g2018p0.bin", "g2018p0.gtx"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_ngs_and_gtx_under_any_name(imported, data, tmp_path, name, pack):
    (tmp_path / "grid.dat").write_bytes(pack((data / "grids" / name).read_bytes()))
    grid = imported(tmp_path / "grid.dat")
    assert corners(grid) == [-69, -64, 21, 15]
    expected = np.fromfile(data / "grids/g2018p0.gtx", ">f4", offset=40).reshape(361, 301)
    np.testing.assert_allclose(grid.values[::-1], expected, atol=6e-5)  # the GTX is rounded


@pytest.mark.parametrize("name", ["anomaly", "elevation"])
def test_xyz_in_differing_row_orders(imported, data, name):
    grid, expected = (
        imported(data / f"auvergne/{name}.xyz"),
        read_raster(data / f"auvergne/{name}.tif"),
    )
    assert grid.geotransform == pytest.approx(expected.geotransform, abs=1e-12)
    np.testing.assert_allclose(grid.values, expected.values, atol=2e-4)


def test_netcdf_with_no_crs(imported, data):
    grid = imported(data / "south_africa/south-africa-topography.nc")
    lesotho = grid.values[np.abs(grid.y + 29.4).argmin(), np.abs(grid.x - 29.1).argmin()]
    assert lesotho > 2000 and grid.crs.IsGeographic()


@pytest.mark.parametrize("driver", ["GSAG", "GSBG", "GS7BG", "AAIGrid", "netCDF"])
def test_what_gdal_reads(imported, tmp_path, driver):
    source = make_raster(tmp_path / "a.tif", TOY, 10, 50, 0.25, nodata=-9999)
    if driver == "GS7BG":  # GDAL 3.12 fails to translate to it
        gdal.Warp(str(tmp_path / "grid"), source, format=driver, dstNodata=1.701410009187828e38)
    else:
        gdal.Translate(str(tmp_path / "grid"), source, format=driver)
    grid = imported(tmp_path / "grid")
    assert corners(grid) == [10.125, 11.375, 49.875, 49.125]
    np.testing.assert_allclose(grid.values, TOY, atol=1e-5)


@pytest.mark.parametrize("name", ["canada.byn", "canada"])
def test_byn_in_scaled_integers(imported, tmp_path, name):
    limits = (49 * 3600, 52 * 3600, -100 * 3600, -95 * 3600, 3600, 3600)
    header = struct.pack("<4i4hdh4x7h", *limits, 0, 1, 1000.0, 4, 0, 0, 0, 0, 0, 1, 0)
    cells = np.rint(np.nan_to_num(TOY, nan=9999) * 1000).astype("<i4")
    (tmp_path / name).write_bytes(header.ljust(80, b"\0") + cells.tobytes())
    grid = imported(tmp_path / name)
    assert corners(grid) == [-100, -95, 52, 49]
    np.testing.assert_allclose(grid.values, TOY, atol=6e-4)


def test_a_global_south_up_grid_from_0_to_360(imported, tmp_path):
    values = np.arange(37.0) % 36 + 100 * np.arange(2)[:, None]
    grid = imported(make_raster(tmp_path / "a.tif", values, -5, 0, (10, -10), unit="cm"))
    assert corners(grid) == [-180, 170, 15, 5]
    assert grid.values[0] == pytest.approx(1 + np.roll(np.arange(36), 18) / 100)


def test_unit_nodata_and_crs_can_be_given(run, imported, tmp_path):
    path = tmp_path / "utm.xyz"
    path.write_text("E N z\n5e5 6e6 1000\n5.01e5 6e6 -9999\n5e5 6.001e6 7\n5.01e5 6.001e6 2000\n")
    with pytest.raises(QgsProcessingException, match="CRS of the file"):
        imported(path)
    assert "-9999" in run("importgrid", INPUT=path, CRS="EPSG:25832").log.text
    grid = imported(path, CRS="EPSG:25832", UNIT=3, NODATA=7)
    assert corners(grid) == [5e5, 5.01e5, 6.001e6, 6e6] and grid.crs.IsProjected()
    np.testing.assert_allclose(grid.values, [[np.nan, 2], [1, -9.999]], atol=1e-6)


@pytest.mark.parametrize("name", ["g2018p0.bin", "g2018p0.gtx"])
def test_a_binary_file_that_is_cut_off_is_refused(imported, data, tmp_path, name):
    (tmp_path / name).write_bytes((data / "grids" / name).read_bytes()[:300_000])
    with pytest.raises(QgsProcessingException, match="promises 108,661"):
        imported(tmp_path / name)


@pytest.mark.parametrize("suffix", ["tif", "gtx", "isg", "gri"])
def test_each_export_reads_back_the_same(run, imported, tmp_path, suffix):
    values = np.array(TOY) - 119.0122  # one node falls on GTX's nodata value
    source = make_raster(tmp_path / "n.tif", values, 179.9, -16, (1 / 30, 0.025), nodata=-32768)
    path = run("exportgeoid", INPUT=source, OUTPUT=tmp_path / f"out.{suffix}")["OUTPUT"]
    for back in [imported(path)] + ([] if suffix == "gri" else [read_raster(path)]):
        assert back.geotransform == pytest.approx(read_raster(source).geotransform, abs=1e-9)
        np.testing.assert_allclose(back.values, values, atol=7e-5, rtol=0)


@pytest.mark.parametrize("suffix", ["tif", "gtx"])
@pytest.mark.parametrize(
    ("west", "columns", "step"),
    [(5.0, 30, 1 / 60), (250.0, 30, 0.1), (178.0, 30, 0.25), (-5, 36, 10)],
)
def test_proj_gives_the_heights_of_gnssheights(run, tmp_path, suffix, west, columns, step):
    random = np.random.default_rng(4)
    source = make_raster(tmp_path / "n.tif", random.normal(20, 30, (8, columns)), west, 44, step)
    x = west + step * random.uniform(0.5, columns + (0.5 if step == 10 else -0.5), 200)
    x, y = (x + 180) % 360 - 180, 44 - step * random.uniform(0.5, 7.5, 200)
    output = tmp_path / "my grids" / f"géoïde.{suffix}"
    operation = run("exportgeoid", INPUT=source, OUTPUT=output)["PROJ_STRING"]
    ours = run(
        "gnssheights", INPUT=make_points(x, y, h=0 * x + 100), HEIGHT_FIELD="h", GEOID=source
    )
    expected = shifted_by_proj(operation, x, y, 100.0)
    assert column(ours["OUTPUT"], "height_out") == pytest.approx(expected, abs=1e-4)


def test_headers_say_what_the_grid_is(run, data, tmp_path):
    source = run("importgrid", INPUT=data / "grids/isg2_example2.isg")["OUTPUT"]
    options = {"INPUT": source, "SURFACE": 2, "VERTICAL_EPSG": 5720, "NAME": "a\nend_of_head"}
    run("exportgeoid", OUTPUT=tmp_path / "a.isg", **options)
    text = (tmp_path / "a.isg").read_text()
    for words in (": quasi-geoid", ": mean-tide", ": GRS80", ": NGF-IGN69 height", ": 7912"):
        assert words in text
    assert text.count("end_of_head") == 1
    tiff = read_raster(run("exportgeoid", **options)["OUTPUT"])
    assert (tiff.metadata["target_crs_epsg_code"], tiff.metadata["AREA_OR_POINT"]) == (
        "5720",
        "Point",
    )
    with pytest.raises(QgsProcessingException, match="not a vertical CRS"):
        run("exportgeoid", INPUT=source, VERTICAL_EPSG=4326)


def test_a_projected_geoid_is_resampled(run, tmp_path):
    north = 6e6 - 1000 * (np.arange(30) + 0.5)
    source = make_raster(
        tmp_path / "n.tif", np.tile(north[:, None] / 1e5, 30), 0, 6e6, 1e3, "EPSG:3857"
    )
    grid = read_raster(run("exportgeoid", INPUT=source)["OUTPUT"])
    expected = 6378137 * np.arcsinh(np.tan(np.radians(grid.y))) / 1e5
    assert grid.values[1:-1, 5] == pytest.approx(expected[1:-1], abs=1e-5)
