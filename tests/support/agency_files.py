"""One small invented grid in each agency's layout, typed from the layouts' descriptions."""

import struct

import numpy as np

# Rows from the north. Its nodes are 1′ apart, from 30° S and 140° E.
VALUES = np.array(
    [[21.25, 21.5, 21.75, 22.0], [20.25, 20.5, 20.75, 21.0], [19.5, 19.0, 18.5, 18.25]]
)
PLACE = (140.0, -30.0, 1 / 60, 1 / 60)
_NODES = [(row, column, VALUES[row, column]) for row, column in np.ndindex(VALUES.shape)]


def _rows(values, after=""):
    return "".join(" ".join(f"{v:.3f}{after}" for v in row) + "\n" for row in values)


TEXTS = {
    "AUSGeoid": "An invented grid\n"
    + "".join(
        f"GEO {v:8.3f} S30 {r:2}  0.000 E140 {c:2}  0.000  -3.50  1.25\n" for r, c, v in _NODES
    ),
    "IGN": "140.0 140.05 -30.03333333 -30.0 0.01666667 0.01666667 2 0 1 1 0. invented\n"
    + _rows(VALUES, " 01"),
    "NGS": "-30.03333333 140.00000 0.016667 0.016667 3 4 1 ver1.0\n" + _rows(VALUES[::-1]),
    "Carlson": "-30.03333333\n140.0\n-30.0\n140.05\n3\n2\n" + _rows(VALUES[::-1].reshape(-1, 1)),
    "GRAVSOFT": "-30.03333333 -30.0 140.0 140.05\n0.01666667 0.01666667\n" + _rows(VALUES),
    "xyz": "name,lon,lat,N\n"
    + "".join(f"P{r}{c},{140 + c / 60:.8f},{-30 - r / 60:.8f},{v:.3f}\n" for r, c, v in _NODES),
}

GLOBE = np.array([[14.0] * 4, [17, -63, 21, -4], [-30] * 4])
PGM = (
    b"P5\n# Offset -108\n# Scale 0.004\n4 3\n65535\n"
    + ((GLOBE + 108) * 250).astype(">u2").tobytes()
)
DAC = np.repeat(np.linspace(1360, -2960, 721), 1440).astype(">i2").tobytes()

SHM = """FIRST invented
EARTH 0.3986004415D+15 0.6378136300D+07
SHM     2    2 1.00 fully normalized inclusive permanent tide
GRCOF2 0 0 1.000D+00 0.000D+00 0.0D+00 0.0D+00 20100101.0000 20100201.0000 nnnn
GRCOF2 2 0 -4.841694D-04 0.000D+00 0.0D+00 0.0D+00 20100101.0000 20100201.0000 nnnn
GRCOF2 2 1 0.000D+00 0.000D+00 0.0D+00 0.0D+00 20100101.0000 20100201.0000 nnnn
GRCOF2 2 2 2.400D-06 -1.400D-06 0.0D+00 0.0D+00 20100101.0000 20100201.0000 nnnn
"""
EGM = "EGMF-1\nName made\nModelRadius 6378136.3\nModelMass 3986004.415e8\nID INVENTED\n"
# Cosines order by order, then the sines from order 1.
COF = b"INVENTED" + struct.pack("<2i9d", 2, 2, 0, 0, -4.841694e-4, 0, 0, 2.4e-6, 0, 0, -1.4e-6)
