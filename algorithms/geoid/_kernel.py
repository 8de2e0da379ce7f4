"""The choice of Stokes's or Hotine's kernel and of its modification."""

from __future__ import annotations

from typing import Any

from ...geodesy.convolution.kernels import HOTINE, MODIFICATIONS, STOKES
from ...geodesy.messages import tr
from ...ui.report import KERNEL_NAMES
from ..framework import parameters as p

KINDS = (STOKES, HOTINE)


def kind_parameter() -> Any:
    return p.choice(
        "GRAVITY_KIND",
        tr("The gravity raster holds"),
        tr("Anomalies are integrated with Stokes's kernel, disturbances with Hotine's."),
        [tr("Anomalies"), tr("Disturbances")],
    )


def kernel_names() -> list[str]:
    """In the order of `kernels.MODIFICATIONS`."""
    return [tr("Plain"), *(KERNEL_NAMES[each.value] for each in MODIFICATIONS[1:])]


def kernel_parameters(cap_help: str, degree_help: str, own: str = "") -> list[Any]:
    """The default kernel is the tool's `own`, which is listed last, or else the plain one."""
    return [
        p.choice(
            "KERNEL",
            tr("Kernel"),
            tr(
                "Wong-Gore removes the low degrees. Vaníček-Kleusberg makes the kernel least "
                "outside the cap. Meissl, Heck-Grüninger and Featherstone are the plain kernel "
                "and these two, shifted to zero at the cap's rim."
            ),
            [*kernel_names(), own] if own else kernel_names(),
            len(kernel_names()) if own else 0,
        ),
        p.number("CAP", tr("Cap radius (°)"), cap_help, minimum=0.01, maximum=180),
        p.number("DEGREE", tr("Degree of modification"), degree_help, None, 2, 2190, whole=True),
        p.number(
            "TAPER_DEGREE",
            tr("Degree at which the taper starts"),
            tr(
                "Wong-Gore and Heck-Grüninger remove the degrees up to this one whole, and ever "
                "less of the higher ones. By default a third of the degree of modification."
            ),
            None,
            2,
            2190,
            whole=True,
        ),
    ]
