"""KTH's kernel for gravity errors that the user states. Sjöberg (2003) and Ågren (2004)."""

from __future__ import annotations

import math

import numpy as np

from ..constants import MEAN_RADIUS
from ..convolution.kernels import HOTINE
from ..convolution.least_squares import (
    DegreeVariances,
    Modification,
    least_squares_modification,
    terrestrial_error_variances,
)
from ..harmonics.field import AnomalousField
from ..harmonics.variances import tscherning_rapp_variances
from ..messages import tr
from ..runner import note
from ._region import Region

_SIGNAL_SCALES = (0.05, 20.0)  # of Tscherning and Rapp's variances, to fit the residuals
_HIGHEST_DEGREE = 5400


def stated_modification(region: Region, field: AnomalousField, power: float) -> Modification:
    """`power` is the mean square of the gravity less the model."""
    settings, modelled = region.settings, field.max_degree + 1
    nyquist = round(math.pi / region.grid.latitude_step)
    top = max(min(nyquist, _HIGHEST_DEGREE), modelled + 360)
    n = np.arange(modelled)
    to_gravity = ((n + (1 if settings.kind == HOTINE else -1)) / MEAN_RADIUS) ** 2 * (n > 1)
    signal = tscherning_rapp_variances(top)
    beyond = tscherning_rapp_variances(max(top, min(nyquist, 50_000)))[modelled:].sum()
    signal *= np.clip(power / beyond, *_SIGNAL_SCALES)
    own = field.degree_variances() * to_gravity
    signal[:modelled] = np.maximum(signal[:modelled], own)
    errors = field.error_degree_variances()
    if errors is None or not errors.any():
        note(tr("The model states no errors, so those of a typical satellite model are assumed."))
        # 0.3 mm of geoid at degree 100, 2 mm at degree 200, and never over half the signal.
        typical = (9.8 * 5e-5 * np.exp(np.minimum(n, 1000) / 55)) ** 2
        errors = np.minimum(typical * to_gravity, signal[:modelled] / 4)
    else:
        errors = errors * to_gravity
    # White noise fills all degrees up to the grid's own limit, of which `top` may be a part.
    white = settings.white_error * min(top / nyquist, 1)
    terrestrial = terrestrial_error_variances(
        white, settings.correlated_error, settings.correlation_length, top
    )
    variances = DegreeVariances(signal, errors, terrestrial)
    return least_squares_modification(
        variances, settings.cap or math.pi, settings.degree or 2, settings.estimator, settings.kind
    )
