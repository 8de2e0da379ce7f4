"""Every reader of national, binary and coefficient files: whole, saved again, cut and damaged."""

from contextlib import suppress

import numpy as np
import pytest
from osgeo import gdal

from plumbline.formats.gfc import read_gfc
from plumbline.formats.grids.read import read_any_grid
from plumbline.geodesy.messages import InputError
from support import agency_files as files
from support.damage import RESAVED, damaged
from support.layers import make_raster

DRIVERS = {"gtx": "GTX", "byn": "BYN", "grd": "GSAG", "tif": "GTiff", "asc": "AAIGrid"}


@pytest.fixture
def read(tmp_path):
    def read(content, name="grid"):
        (tmp_path / name).write_bytes(content)
        return read_any_grid(tmp_path / name)

    return read


@pytest.fixture(params=[*DRIVERS, "bin", "pgm", "dac"])
def binary(request, tmp_path):
    """A name, its content, and the values that it holds."""
    name = f"grid.{request.param}"
    if request.param == "bin":
        head = (
            np.array([-30 - 2 / 60, 140, 1 / 60, 1 / 60]).tobytes() + np.int32([3, 4, 1]).tobytes()
        )
        return name, head + np.float32(files.VALUES[::-1]).tobytes(), files.VALUES
    if request.param == "pgm":
        return name, files.PGM, files.GLOBE
    if request.param == "dac":
        return name, files.DAC, np.frombuffer(files.DAC, ">i2").reshape(721, -1) / 100
    if request.param == "byn":
        head = (
            np.int32([-108120, -108000, 504000, 504180]).tobytes()
            + np.int16([60, 60, 0, 1]).tobytes()
        )
        head += np.float64(1000).tobytes() + np.int16([4, *[0] * 7, 1]).tobytes()
        return name, head.ljust(80, b"\0") + np.int32(1000 * files.VALUES).tobytes(), files.VALUES
    source = make_raster(tmp_path / "made.tif", files.VALUES, 140, -30, 1 / 60)
    options = {"format": DRIVERS[request.param], "outputType": gdal.GDT_Float32}
    gdal.Translate(str(tmp_path / name), source, **options)
    content = (tmp_path / name).read_bytes()
    return name, content.rstrip() if name.endswith("grd") else content, files.VALUES


@pytest.mark.parametrize("form", ["bom", "utf-16", "crlf", "cr", "empty rows", "gzip", "zip"])
@pytest.mark.parametrize("kind", files.TEXTS)
def test_a_text_saved_again(read, caplog, kind, form):
    grid, found = read(RESAVED[form](files.TEXTS[kind]))
    assert found == kind and grid.values.tolist() == files.VALUES.tolist()
    assert (grid.west, grid.north, grid.x_step, grid.y_step) == pytest.approx(files.PLACE, abs=1e-7)
    assert "WARNING" not in caplog.text


@pytest.mark.parametrize("kind", ["IGN", "NGS", "Carlson", "GRAVSOFT"])
def test_a_text_that_is_cut_is_refused(read, kind):
    text = files.TEXTS[kind].encode()
    for length in range(len(text) - 12):
        with pytest.raises(InputError):
            read(text[:length])


@pytest.mark.parametrize("kind", ["AUSGeoid", "xyz"])
def test_a_cut_list_of_nodes_gives_no_wrong_value_in_silence(read, caplog, kind):
    text = files.TEXTS[kind].encode()
    for length in range(len(text)):
        caplog.clear()
        with suppress(InputError):
            values = read(text[:length])[0].values
            assert (
                set(values[np.isfinite(values)]) <= set(files.VALUES.flat) or "cut" in caplog.text
            )


@pytest.mark.parametrize("kind", files.TEXTS)
def test_a_damaged_text_raises_only_our_own_error(read, kind):
    for data in damaged(files.TEXTS[kind].encode(), 150):
        with suppress(InputError):
            grid = read(data)[0]
            assert np.isfinite([grid.west, grid.north]).all() and grid.x_step > 0 < grid.y_step, (
                data
            )


def test_a_binary_file_is_read_whole_or_refused(read, binary, caplog):
    name, content, values = binary
    assert np.abs(np.sort(read(content, name)[0].values) - np.sort(values)).max() < 1e-5
    for length in np.linspace(0, len(content) - 12, 12).astype(int):
        caplog.clear()
        with suppress(InputError):
            read(content[:length], name)
            assert "cut off" in caplog.text


def test_a_pgm_whose_scale_is_no_number_is_refused(read):
    with pytest.raises(InputError):
        read(files.PGM.replace(b"Scale 0.", b"Scale 0.0."), "grid.pgm")


@pytest.mark.parametrize("binary", ["byn"], indirect=True)
def test_a_byn_with_an_impossible_factor_is_refused(read, binary):
    name, content, _ = binary
    with pytest.raises(InputError, match="damaged"):
        read(content.replace(np.float64(1000).tobytes(), np.float64(1e-305).tobytes()), name)


@pytest.mark.parametrize("seed", [0, 7])
def test_a_damaged_header_raises_only_our_own_error(read, binary, seed):
    name, content, _ = binary
    for head in damaged(content[:200], 4 if name.endswith("dac") else 300, seed):
        with suppress(InputError):
            grid = read(head + content[200:], name)[0]
            assert np.isfinite([grid.west, grid.north]).all() and grid.x_step > 0 < grid.y_step, (
                head
            )


@pytest.mark.parametrize(
    ("name", "content"),
    [("m.shm", files.SHM.encode()), ("m.egm.cof", files.COF)],
    ids=["SHM", "egm"],
)
def test_other_layouts_of_coefficients(tmp_path, caplog, name, content):
    def read(data):
        (tmp_path / "m.egm").write_text(files.EGM)
        (tmp_path / name).write_bytes(data)
        return read_gfc(tmp_path / name.removesuffix(".cof"))

    model = read(content)
    assert model.cosine[2].tolist() == [-4.841694e-4, 0, 2.4e-6] and model.sine[2, 2] == -1.4e-6
    assert (model.gm, model.radius) == (3.986004415e14, 6378136.3)
    for length in range(0, len(content) - 60, 5):
        caplog.clear()
        with suppress(InputError):
            read(content[:length])
            assert "leaves out" in caplog.text
    for data in damaged(content, 100):
        with suppress(InputError):
            assert np.isfinite(read(data).cosine).all()


def test_a_damaged_first_node_is_no_title_and_a_total_is_no_node(read, caplog):
    text = files.TEXTS["xyz"].replace("140.00000000", "#VALUE!", 1) + "Total,1680.3,-360.2,244.25\n"
    assert read(text.encode())[0].values.flat[1:].tolist() == files.VALUES.flat[1:].tolist()
    assert "Line 2 of grid looks like a damaged node" in caplog.text


def test_a_surfer_grid_with_spaces_at_the_ends_of_its_lines(read):
    grid, _ = read(b"DSAA \r\n2 2 \r\n10 11 \r\n45 46 \r\n1 4 \r\n1.0 2.0 \r\n3.0 4.0 \r\n")
    assert (grid.west, grid.north, grid.values.tolist()) == (10, 46, [[3, 4], [1, 2]])
