import numpy as np
import pytest

from plumbline.geodesy.grid import Grid, angular_distance
from plumbline.geodesy.tiling import Scratch, tiles


@pytest.mark.parametrize("south", [-20, 55, 78])
def test_cores_fill_the_window_and_each_tile_holds_the_caps_of_its_nodes(south):
    grid = Grid(np.zeros((500, 700)), *np.radians([south, 170, 0.02, 0.03]))
    window, margin = (slice(10, 480), slice(33, 700)), np.radians(0.6)
    counts, found = np.zeros(grid.shape), tiles(grid, window, margin, 60_000)
    for tile in found:
        counts[tile.core] += 1
        rows, columns = tile.core
        for corner in [(rows.start, columns.start), (rows.stop - 1, columns.stop - 1)]:
            centre = grid.latitudes[corner[0]], grid.longitudes[corner[1]]
            near = angular_distance(*centre, *grid.nodes()) < margin
            assert near[tile.outer].sum() == near.sum()
    assert len(found) > 3 and (counts[window] == 1).all() and counts.sum() == counts[window].size


def test_scratch_gives_back_any_window_of_what_was_written_in_parts():
    values, kept = np.arange(35.0).reshape(5, 7), Scratch((5, 7))
    for columns in (slice(3, 7), slice(0, 3)):
        kept.write("a", (slice(0, 5), columns), values[:, columns])
    assert (kept.read("a", (slice(1, 4), slice(2, 6))) == values[1:4, 2:6]).all()
