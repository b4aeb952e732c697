from hypothesis import given
from hypothesis import strategies as st

from app.formats.lettering import LEADING, SMALLEST_TYPE, fit_label, one_line, shorten, text_width

extents = st.floats(0, 400)


def test_a_roomy_part_has_its_name_over_its_size():
    label = fit_label("Door", "716 × 596", 120, 100)
    assert (label.lines, label.turned, label.complete) == (("Door", "716 × 596"), False, True)


def test_a_rail_has_one_line_along_its_length():
    lying, standing = (
        fit_label("Rail", "564 × 100", 120, 12),
        fit_label("Rail", "564 × 100", 12, 120),
    )
    assert lying.lines == standing.lines == ("Rail · 564 × 100",)
    assert (lying.turned, standing.turned) == (False, True)


def test_a_long_name_is_shortened_but_a_size_never_is():
    label = fit_label("Cupboard" * 20, "716 × 596", 60, 40)
    assert "…" in label.lines[0]
    assert label.lines[1] == "716 × 596"
    assert not label.complete


def test_a_speck_has_no_label():
    assert fit_label("Door", "716 × 596", 4, 4) is None


@given(st.text(max_size=60), extents, extents)
def test_a_label_stays_inside_its_part(name, across, down):
    if label := fit_label(one_line(name), "716 × 596", across, down):
        along, high = (down, across) if label.turned else (across, down)
        assert label.type_size >= SMALLEST_TYPE
        assert max(text_width(line, label.type_size) for line in label.lines) < along
        assert len(label.lines) * LEADING * label.type_size < high


@given(st.text(max_size=60), extents)
def test_shortened_text_fits(text, room):
    assert text_width(shorten(text, room, 12), 12) <= room + 1e-9
