"""CSV tables as spreadsheets save them and as people type them."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

HEADER, ROWS = "name,x,y,z\n", "A,6378237,0,0\nB,0,6378337,0\n"


def heights(run, tmp_path, text):
    (tmp_path / "points.csv").write_text(text)
    found = run("xyztogeodetic", INPUT=tmp_path / "points.csv")
    values = np.array(
        [feature.geometry().vertexAt(0).z() for feature in found["OUTPUT"].getFeatures()]
    )
    return values[np.isfinite(values)].round(6).tolist(), found.log.warnings


@pytest.mark.parametrize("before, after", [(0, 0), (1, 0), (0, 2), (2, 40)])
def test_totals_are_left_out_with_the_empty_rows_round_them(run, tmp_path, before, after):
    totals = "Total,6378237,6378337,0\n" + ",,,\n" * before + "Mean,3189118.5,3189168.5,0\n"
    found, warnings = heights(
        run, tmp_path, HEADER + ROWS + ",,,\n" * before + totals + ",,,\n" * after
    )
    assert found == [100, 200]
    assert [text.split("”")[0] for text in warnings] == ["The row “Mean", "The row “Total"]


def test_a_mark_named_like_a_total_is_kept_among_the_others(run, tmp_path):
    assert heights(run, tmp_path, HEADER + "Sum,6378187,0,0\n" + ROWS) == ([50, 100, 200], [])


@pytest.mark.parametrize("text", ["Survey of May,,,\n,,,\n" + HEADER, HEADER + ",m,m,m\n"])
def test_titles_and_a_row_of_units_are_no_rows(run, tmp_path, text):
    assert heights(run, tmp_path, text + ROWS) == ([100, 200], [])


def geodetic(run, tmp_path, text, encoding="utf-8"):
    (tmp_path / "marks.csv").write_bytes(f"name,lat,lon,h\n{text}".encode(encoding))
    fields = {"LATITUDE_FIELD": "lat", "LONGITUDE_FIELD": "lon", "HEIGHT_FIELD": "h"}
    return run("geodetictoxyz", INPUT=tmp_path / "marks.csv", **fields)


def test_the_mark_for_seconds_merges_no_rows(run, tmp_path):
    found = geodetic(run, tmp_path, "A,0°00'00.0\"N,90,0\nB,90°00'00.0\"S,0,0\nC,0,0,0\n")
    points = [feature.geometry().vertexAt(0) for feature in found["OUTPUT"].getFeatures()]
    expected = [[0, 6378137, 0], [0, 0, -6356752.314], [6378137, 0, 0]]
    assert np.array([[p.x(), p.y(), p.z()] for p in points]) == pytest.approx(
        np.array(expected), abs=1e-3
    )


def test_names_in_the_windows_code_page_keep_their_accents(run, tmp_path):
    found = geodetic(run, tmp_path, "Pré,45,3,0\nPrè,45,4,0\n", "cp1252")
    assert [feature["name"] for feature in found["OUTPUT"].getFeatures()] == ["Pré", "Prè"]
    assert "not in UTF-8" in found.log.warnings[0]


def test_east_is_no_latitude(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="wrong letter"):
        geodetic(run, tmp_path, "A,8.5E,47.5N,0\n")


def test_a_table_is_told_to_become_points(run, tmp_path):
    (tmp_path / "stations.csv").write_text("lat,lon,h,g\n45,3,100,980600\n")
    with pytest.raises(QgsProcessingException, match="no geometry yet"):
        run(
            "gravityanomalies", INPUT=tmp_path / "stations.csv", HEIGHT_FIELD="h", GRAVITY_FIELD="g"
        )
