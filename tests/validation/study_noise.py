"""The table of stated errors in docs/geoid.md: `make study ARGS=noise`."""

import logging

import support
from support.noisy_earth import MIXES, over_draws

DRAWS, DEGREES = 16, (40, 110, 180, 260)

if __name__ == "__main__":
    logging.disable(logging.WARNING)
    for mix in MIXES:
        deviation, ratio = over_draws(mix, DRAWS)
        named = min(over_draws(mix, DRAWS, degree=degree)[0] for degree in DEGREES)
        print(f"| {mix} | {deviation:.1f} | {named:.1f} | {ratio:.2f} |", flush=True)
    support.leave(0)
