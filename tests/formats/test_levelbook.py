"""Level books: round trips, damage, and the forms that files take."""

import re
from functools import partial

import numpy as np
import pytest

from plumbline.formats.levelbook import FOOT, read_level_book
from plumbline.geodesy.levelbook import sections_of
from plumbline.geodesy.messages import InputError
from support.level_books import Station, dini, gsi, random_lines

WRITERS = {
    "GSI-8": gsi,
    "GSI-16": partial(gsi, width=16),
    "M5": dini,
    "REC 500": partial(dini, m5=False),
}
METHODS = ["BF", "BFFB", "aBF", "aBFFB"]
FIRST = [Station("A", "1", (1.5, 1.0), (20, 21)), Station("1", "2", (1.25, 2.0), (30, 28))]
LINE = [*FIRST, Station("2", "Bü", (0.5, 1.5), (10, 10))]
every_format = pytest.mark.parametrize("name", WRITERS)


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", **options):
        path = tmp_path / "book.txt"
        path.write_bytes(text.encode(encoding))
        book = read_level_book(path, **options)
        return book, [part for line in book.lines for part in sections_of(line, lambda name: False)]

    return read


def rises(sections):
    return [(section.start, section.end, round(section.rise, 7)) for section in sections]


@every_format
@pytest.mark.parametrize("method", METHODS)
def test_round_trips(read, name, method):
    random = np.random.default_rng(1)
    for _ in range(10):
        lines = random_lines(random)
        book, sections = read(WRITERS[name](lines, method))
        assert (book.format, book.findings) == (name, [])
        expected = []
        for line in lines:
            rise = 0.0
            for station in line:
                for side, reading in station.sides:
                    expected.append((line[0].back, side, rise + station.readings[0] - reading))
                rise += station.readings[0] - station.readings[1]
            expected.append((line[0].back, line[-1].fore, rise))
        assert rises(sections) == [(a, b, round(rise, 7)) for a, b, rise in expected]
        back, fore = np.sum([station.distances for station in lines[-1]], axis=0)
        last = sections[-1]
        assert (last.length, last.imbalance) == pytest.approx((back + fore, back - fore))
        assert last.setups == len(lines[-1])


@every_format
@pytest.mark.parametrize("method", METHODS)
def test_damage_is_refused_or_reported_or_harmless(read, name, method):
    random = np.random.default_rng(2)
    text = WRITERS[name]([LINE], method)
    rows, refused = text.splitlines(keepends=True), 0
    heights = {"A": 0, "1": 0.5, "2": -0.25, "Bü": -1.25}
    for _ in range(60):
        at, row = random.integers(len(text)), random.integers(len(rows))
        for damaged in (
            text[:at],
            text[:at] + random.choice(list("0123456789 .-+|*#x\n²")) + text[at + 1 :],
            text[:at] + text[at + random.integers(1, 200) :],
            "".join(rows[:row] + rows[row + 1 :]),
            "".join(rows[: row + 1] + rows[row:]),
        ):
            try:
                book, sections = read(damaged)
            except InputError:
                refused += 1
                continue
            for start, end, rise in rises(sections):
                if not book.findings and start in heights and end in heights:
                    assert rise == pytest.approx(heights[end] - heights[start], abs=3e-4), damaged
    assert refused


@every_format
@pytest.mark.parametrize(
    ("change", "encoding"),
    [
        (lambda text: text.replace("\n", "\r\n") + "\x1a", "cp1252"),
        (lambda text: text.replace("\n", "\r"), "utf-8-sig"),
        (lambda text: "Job 12, 2024\n\n" + text.replace("\n", "\n\n"), "utf-16"),
        (lambda text: re.sub(r" +\n", "\n", text).rstrip(), "utf-8"),
        (lambda text: re.sub(r"(?<= )(-?\d+)\.(\d{4})\b", r"\1,\2", text), "utf-8"),
        (lambda text: re.sub(r"(?m)^ +", "", text), "utf-8"),
        (lambda text: re.sub(r" +", " ", text.replace("ABCDE", " ")), "utf-8"),
        (lambda text: re.sub(r" +", "\t", text.replace("ABCDE", " ")), "utf-8"),
    ],
)
def test_files_saved_again(read, name, change, encoding):
    book, sections = read(change(WRITERS[name]([LINE], "BFFB")), encoding)
    assert (rises(sections), book.findings) == ([("A", "Bü", -1.25)], [])


@every_format
@pytest.mark.parametrize("method", METHODS)
def test_a_line_with_no_heading_shows_its_method(read, name, method):
    book, sections = read(WRITERS[name]([LINE], method).split("\n", 1)[1])
    assert (rises(sections), sections[0].setups, book.findings) == ([("A", "Bü", -1.25)], 3, [])


@every_format
def test_an_altered_reading_is_reported_by_its_line(read, name):
    text = re.sub(r"1(\.?)2500\b", r"1\g<1>2510", WRITERS[name]([LINE]), count=1)
    book, sections = read(text)
    row, finding = book.findings[0]
    assert "+1.00 mm" in finding
    assert re.search(r"99\.?7500", text.splitlines()[row - 1])
    assert sections[0].doubtful


def test_feet(read):
    for text, unit, foot in (
        (gsi([LINE], unit="7"), 1.0, 1200 / 3937),
        (dini([LINE], unit="ft"), FOOT, 0.3048),
        (dini([LINE], m5=False), FOOT, 0.3048),
        ("  1 Measurement units ft\n" + dini([LINE], m5=False), 1.0, 1200 / 3937),
    ):
        section = read(text, unit=unit)[1][0]
        assert (section.rise, section.length) == pytest.approx((-1.25 * foot, 119 * foot), 1e-7)
    book, _ = read(dini([[Station("A", "B", (9.5, 1.0), (20, 21))]], m5=False))
    assert "Check the unit" in book.findings[0][1]


def test_a_german_dini(read):
    text = dini([LINE], "BFFB")
    for old, new in {"Start-Line": "Zugbeginn ", "BFFB": "RVVR", "Rb": "Lr", "Rf": "Lv"}.items():
        text = text.replace(old, new)
    section = read(text.replace("HD", "E "))[1][0]
    assert (section.rise, section.length, section.setups) == (-1.25, 119, 3)


def test_a_line_is_continued_after_another(read):
    whole = dini([LINE]).splitlines(keepends=True)
    first = dini([FIRST, [Station("P", "Q", (1.0, 2.0), (5, 5))]])
    resumed = whole[-1].replace("End-Line ", "Cont-Line")
    book, sections = read(first + resumed + "".join(whole[16:]))
    assert (rises(sections), book.findings) == ([("A", "Bü", -1.25), ("P", "Q", -1.0)], [])


@pytest.mark.parametrize("marker", [["410099+!....332 "], []])
def test_a_repeated_leica_foresight_replaces_the_first(read, marker):
    wrong = gsi([[LINE[0]._replace(readings=(1.5, 1.1))]]).splitlines()
    book, sections = read("\n".join(wrong + marker + gsi([LINE]).splitlines()[3:]))
    assert (rises(sections), book.rejected, sections[0].doubtful) == (
        [("A", "Bü", -1.25)],
        1,
        False,
    )


def test_intermediate_sights_after_a_line_have_their_own_backsight(read):
    sights = [
        "50 K Z 10.0000",
        "51 K R 1.5000 HD 12.00",
        "52 Intermediate sight.",
        "53 L Rz 1.2000 HD 9.00 Z 10.3000",
        "54 M Rz 1.9000 HD 9.00 Z 9.6000",
    ]
    book, sections = read(dini([LINE], m5=False) + "\n".join(sights))
    assert rises(sections) == [("A", "Bü", -1.25), ("K", "L", 0.3), ("K", "M", -0.4)]
    assert not book.findings


@every_format
def test_an_intermediate_sight_is_checked_too(read, name):
    text = WRITERS[name]([[LINE[0]._replace(sides=(("X", 0.7777),))]])
    book, _ = read(text.replace("7777", "7787"))
    assert ["-1.00 mm" in finding for _, finding in book.findings] == [True]


def test_a_peg_test_is_no_line(read):
    test = gsi([FIRST]).replace("?......1", "?.....10")
    assert rises(read(test + gsi([LINE]))[1]) == [("A", "Bü", -1.25)]


def test_a_missing_setup_is_never_bridged(read):
    rows = gsi([LINE]).splitlines()
    book, sections = read("\n".join(rows[:5] + rows[8:]))
    assert rises(sections) == [("A", "1", 0.5), ("2", "Bü", -1.0)]
    assert any("line is cut here" in text for _, text in book.findings)


@pytest.mark.parametrize("text", ["", "name,height\nA,1.5\n", "110001+00000001 21.102+10000000 \n"])
def test_other_files_are_refused(read, text):
    with pytest.raises(InputError, match="book.txt"):
        read(text)


def test_spaces_after_the_bars_of_m5_do_not_shift_its_columns(read):
    text = dini(random_lines(np.random.default_rng(3)))
    assert rises(read(text.replace("|", "| "))[1]) == rises(read(text)[1])
