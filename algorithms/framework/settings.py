"""Plumbline's entries in the Processing options."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import QgsApplication, QgsSettings

from ...geodesy.messages import tr

_USE_NUMBA = "PLUMBLINE_USE_NUMBA"
_SCHEDULER = "PLUMBLINE_DASK_SCHEDULER"
_MIRROR = "PLUMBLINE_MIRROR"
_MEMORY = "PLUMBLINE_MEMORY"


def _declared() -> list[tuple[str, str, object]]:
    return [
        (_USE_NUMBA, tr("Use numba when it is installed (faster, same results)"), True),
        (_MEMORY, tr("Memory for a large geoid or gridding, in GB (0: up to 4)"), 0.0),
        (_SCHEDULER, tr("Dask scheduler for large grids (empty: this computer)"), ""),
        (_MIRROR, tr("Mirror for downloads, such as https://example.org/geodesy"), ""),
    ]


def register(group: str, icon: Any) -> None:
    try:
        from processing.core.ProcessingConfig import ProcessingConfig, Setting
    except ImportError:  # without the Processing plugin there is no options page to show them on
        return
    ProcessingConfig.settingIcons[group] = icon
    for name, label, default in _declared():
        setting = Setting(group, name, label, default)
        ProcessingConfig.addSetting(setting)
        setting.read()


def unregister() -> None:
    try:
        from processing.core.ProcessingConfig import ProcessingConfig
    except ImportError:
        return
    for name, _, _ in _declared():
        ProcessingConfig.settings.pop(name, None)


def use_numba() -> bool:
    return bool(QgsSettings().value(f"Processing/Configuration/{_USE_NUMBA}", True, type=bool))


def memory() -> float | None:
    """Bytes, or None for the default."""
    stored = QgsSettings().value(f"Processing/Configuration/{_MEMORY}", 0.0, type=float)
    return 1e9 * stored if stored > 0 else None


def scheduler() -> str:
    """The Dask scheduler's address, or nothing."""
    return _address(_SCHEDULER)


def mirror() -> str:
    """What stands in for the scheme and host of every download, or nothing."""
    return _address(_MIRROR)


def _address(name: str) -> str:
    """The environment variable suits qgis_process."""
    stored = QgsSettings().value(f"Processing/Configuration/{name}", "", type=str)
    return str(os.environ.get(name) or stored).strip()


def threads() -> int:
    """QGIS's own limit on threads, or all cores where it sets none."""
    limit = QgsApplication.maxThreads()
    return int(limit) if limit > 0 else os.cpu_count() or 1
