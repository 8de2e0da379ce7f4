"""A quick, sound run of every algorithm on the sample data."""

from .application import run

NEW = "TEMPORARY_OUTPUT"
HILLS = "-123.6,-123.2,-40.2,-39.8 [EPSG:4326]"
ENDS = {"FROM_FIELD": "from", "TO_FIELD": "to", "NAME_FIELD": "name"}

# File names stand for the sample's files.
_MODEL = {"MODEL": "model.gfc", "MODEL_DEGREE": 120}
_GRIDS = {"GRAVITY": "gravity.tif", "DEM": "dem.tif"}
_MARKS = {"INPUT": "gnss_levelling.gpkg", "GEOID": "true_geoid.tif"}
_FIT = {**_MARKS, "ELLIPSOIDAL_FIELD": "h_ell", "HEIGHT_FIELD": "h_ortho"}
_BENCHMARKS = {"INPUT": "benchmarks.gpkg", "HEIGHT_FIELD": "height"}
_NET = {"INPUT": "sections.gpkg", "POINTS": "benchmarks.gpkg", "DH_FIELD": "dh", **ENDS}
_TOWN = {"HEIGHT_FIELD": "height", "MASSES": ["masses.gpkg"]}

RECIPES = {
    "geoid": {**_GRIDS, "MODEL": "model.gfc", "MODEL_DEGREE": 180, "CAP": 0.6, "EXTENT": HILLS},
    "validategeoid": _FIT,
    "hybridgeoid": {**_FIT, "EXTENT": HILLS},
    "comparegeoids": {"INPUT": "true_geoid.tif", "REFERENCE": "true_quasigeoid.tif"},
    "geoidseparation": {"INPUT": "true_quasigeoid.tif", **_GRIDS, "EXTENT": HILLS},
    "stokesintegral": {"GRAVITY": "gravity.tif", "EXTENT": HILLS, "CAP": 1},
    "topographiceffects": {"DEM": "dem.tif", "EXTENT": HILLS, "CELL_SIZE": 0.03},
    "continuation": _GRIDS,
    "tidesystem": {
        "POINTS": "benchmarks.gpkg",
        "FIELD": "height",
        "QUANTITY": 1,
        "FROM": 1,
        "TO": 2,
        "OUTPUT": None,
        "OUTPUT_POINTS": NEW,
    },
    "modelgrid": {**_MODEL, "DEM": "dem.tif", "EXTENT": HILLS},
    "modelpoints": {**_MODEL, **_BENCHMARKS},
    "gravityanomalies": {**_BENCHMARKS, "GRAVITY_FIELD": "gravity", "DEM": "dem.tif"},
    "terraincorrection": {**_BENCHMARKS, "DEM": "dem.tif"},
    "collocation": {
        "INPUT": "anomalies.gpkg",
        "FIELD": "free_air",
        "HEIGHT_FIELD": "height",
        "DEM": "dem.tif",
    },
    "altimetrygravity": {
        "INPUT": "tracks.gpkg",
        "HEIGHT_FIELD": "ssh",
        "PASS_FIELD": "track",
        "MODEL": "model.gfc",
    },
    "convertheights": {**_BENCHMARKS, "GRAVITY_FIELD": "gravity"},
    "rigorousheights": {**_BENCHMARKS, "DEM": "dem.tif"},
    "rigorousheightsgrid": {"DEM": "dem.tif", "EXTENT": HILLS, "CELL_SIZE": 0.012},
    "gnssheights": {**_MARKS, "HEIGHT_FIELD": "h_ell"},
    "demheights": {"INPUT": "dem.tif", "GEOID": "true_geoid.tif", "DIRECTION": 1},
    "gravitydeflections": {**_BENCHMARKS, **_GRIDS, **_MODEL},
    "orthometriccorrection": {**_NET, "HEIGHT_FIELD": "height", "GRAVITY_FIELD": "gravity"},
    "adjustlevelling": {
        **_NET,
        "FIXED_FIELD": "h_known",
        "GRAVITY_FIELD": "gravity",
        "LENGTH_FIELD": "length",
    },
    "compareepochs": {
        "INPUT": "epochs.csv",
        "EPOCH_FIELD": "epoch",
        "DH_FIELD": "dh",
        "LENGTH_FIELD": "length",
        "POINTS": "monitoring_marks.gpkg",
        "REFERENCE_FIELD": "reference",
        "AXIS": "tunnel.gpkg",
        "DIAMETER": 6,
        **ENDS,
    },
    "importlevelling": {
        "INPUT": "level_book.gsi",
        "POINTS": "benchmarks.gpkg",
        "NAME_FIELD": "name",
    },
    "triglevelling": {
        "INPUT": "trig_sights.gpkg",
        "POINTS": "trig_points.gpkg",
        **ENDS,
        "ZENITH_FIELD": "zenith",
        "DISTANCE_FIELD": "distance",
        "HEIGHT_FIELD": "h_known",
    },
    "xyztogeodetic": {"INPUT": "geocentric.csv", "X_FIELD": "x", "Y_FIELD": "y", "Z_FIELD": "z"},
    "geodetictoxyz": {"INPUT": "gnss_levelling.gpkg", "HEIGHT_FIELD": "h_ell"},
    "gnssbaseline": {
        "INPUT": "baselines.gpkg",
        "HEIGHT_FIELD": "h_ell",
        "DX_FIELD": "dx",
        "DY_FIELD": "dy",
        "DZ_FIELD": "dz",
    },
    "gradientdeflections": {
        "INPUT": "gradients.gpkg",
        "W_DELTA_FIELD": "w_delta",
        "W_XY_FIELD": "w_xy",
        "XI_FIELD": "xi",
        "ETA_FIELD": "eta",
    },
    "astrolevelling": {
        "INPUT": "gradients.gpkg",
        "XI_FIELD": "true_xi",
        "ETA_FIELD": "true_eta",
        "FIXED_FIELD": "n_known",
    },
    "tunnelmodel": {"INPUT": "tunnel.gpkg", "DENSITY": 2100},
    "prismmodel": {
        "INPUT": "station_boxes.gpkg",
        "TOP_FIELD": "top",
        "BOTTOM_FIELD": "bottom",
        "DENSITY": -2100,
    },
    "subsidencemodel": {
        "INPUT": "town_benchmarks.gpkg",
        "SETTLEMENT_FIELD": "settlement",
        "HEIGHT_FIELD": "height",
        "CELL_SIZE": 15,
    },
    "masseffect": {**_TOWN, "INPUT": "town_benchmarks.gpkg"},
    "levellingeffect": {
        **_TOWN,
        "INPUT": "town_sections.gpkg",
        "POINTS": "town_benchmarks.gpkg",
        **ENDS,
    },
    "densityeffect": {"DEM": "dem.tif", "MASSES": ["masses.gpkg"], "CELL_SIZE": 200},
    "geoidchange": {"GRAVITY": "gravity_change.tif", "HEIGHT": "height_change.tif"},
    "importgrid": {"INPUT": "true_quasigeoid.gri"},
    "exportgeoid": {"INPUT": "true_geoid.tif"},
    "sampledata": {},
}

# These need the server of `support.server`.
DOWNLOADS = {
    "downloadmodel": {},
    "downloaddem": {"EXTENT": HILLS, "MARGIN": 0.1},
    "stationstogeoid": {"INPUT": "gravity_stations.gpkg", "CELL_SIZE": 0.06},
}
MODEL_RECIPES = {
    "gravitytogeoid": {
        "INPUT": "gravity_stations.gpkg",
        "HEIGHT_FIELD": "height",
        "DEM": "dem.tif",
        "MODEL": "model.gfc",
        "MARKS": "gnss_levelling.gpkg",
        "ELLIPSOIDAL_FIELD": "h_ell",
        "LEVELLED_FIELD": "h_ortho",
    },
    "flightstogeoid": {
        "INPUT": "ground_surveys.gpkg",
        "SURVEY_FIELD": "survey",
        "AIRBORNE": "flights.gpkg",
        "AIRBORNE_SURVEY_FIELD": "line",
        "DEM": "dem.tif",
        "MODEL": "model.gfc",
        "CELL_SIZE": 0.12,
        "EXTENT": HILLS,
        "MARKS": "gnss_levelling.gpkg",
    },
    "epochstosettlement": {
        "INPUT": "epochs.csv",
        "POINTS": "monitoring_marks.gpkg",
        "AXIS": "tunnel.gpkg",
    },
    "levellingtorigorous": {**RECIPES["adjustlevelling"], **_GRIDS},
    "gradientstogeoid": {**RECIPES["gradientdeflections"], "FIXED_FIELD": "n_known"},
    "tunneltolevelling": {
        "AXIS": "tunnel.gpkg",
        "DENSITY": 2100,
        "INPUT": "town_sections.gpkg",
        "POINTS": "town_benchmarks.gpkg",
        "HEIGHT_FIELD": "height",
    },
    "threegeoids": {**_GRIDS, "MODEL": "model.gfc", "EXTENT": HILLS},
}


def recipe(algorithm, sample):
    """`algorithm` is an id, or parameters in the form of a recipe."""

    def placed(value):
        if isinstance(value, list):
            return [placed(each) for each in value]
        return str(sample / value) if isinstance(value, str) and "." in value[-5:] else value

    known = {**RECIPES, **MODEL_RECIPES, **DOWNLOADS}
    given = known[algorithm] if isinstance(algorithm, str) else algorithm
    return {name: placed(value) for name, value in given.items()}


def add_derived_layers(sample):
    """The layers that the recipes take from other tools."""
    import processing

    def made(algorithm, file, **changes):
        run(algorithm, **{**recipe(algorithm, sample), "OUTPUT": sample / file, **changes})

    made("tunnelmodel", "masses.gpkg")
    made("gravityanomalies", "anomalies.gpkg")
    made("xyztogeodetic", "baselines.gpkg")
    tracks = {"INPUT": str(sample / "altimetry.gpkg"), "OUTPUT": str(sample / "tracks.gpkg")}
    processing.run("native:extractbyexpression", {**tracks, "EXPRESSION": "track % 11 < 3"})
