"""Shapes follow the numbers, and forces point the way that statics says."""

import pytest

from generator.figures import render_svg
from tests.figures.figure_cases import Values, catenary, parabolic, segmented
from tests.figures.figure_ink import Ink, read_ink

THREE_LOADS = segmented([10, 10, 10, 10], [-1.15, -0.15, 0.35, 0.95])


def drawn(name: str, values: Values, **labels: str) -> Ink:
    return read_ink(render_svg(name, values, labels))


def across(ink: Ink, point: complex) -> float:
    return (point - ink.cable[0]).real / (ink.cable[-1] - ink.cable[0]).real


def test_the_low_point_lies_where_the_depths_put_it() -> None:
    """Depths of 20 m and 45 m put it at 2/5 of the span, since they go as the squares."""
    ink = drawn("parabolic", parabolic(300, 31.25, 25))
    low = max(ink.cable, key=lambda point: point.imag)
    assert across(ink, low) == pytest.approx(0.4, abs=0.015)
    assert (low - ink.cable[0]).imag / (low - ink.cable[-1]).imag == pytest.approx(
        20 / 45, abs=0.01
    )


def test_joints_keep_their_proportions() -> None:
    ink = drawn("segmented", THREE_LOADS)
    depths = [(point - ink.cable[0]).imag for point in ink.cable]
    assert [across(ink, p) for p in ink.cable] == pytest.approx([0, 0.25, 0.5, 0.75, 1], abs=0.01)
    assert [13 * d / depths[2] for d in depths] == pytest.approx([0, 11.5, 13, 9.5, 0], abs=0.05)


@pytest.mark.parametrize("sag", [0.01, 1, 20, 1000])
def test_any_sag_can_be_read_and_fits_the_page(sag: float) -> None:
    ink = drawn("parabolic", parabolic(100, sag), span="$L$ = 100 m", sag="$h$", w="$w$")
    assert 45 < max((point - ink.cable[0]).imag for point in ink.cable) < 95
    assert ink.width <= 440
    assert ink.height <= 190


def test_a_vertex_outside_the_span_is_drawn_only_when_measured_from() -> None:
    steep = parabolic(100, 5, 30)
    assert "C" not in drawn("parabolic", steep).words
    ink = drawn("parabolic", steep, depth_b="31 m")
    assert ink.find("C").centre.real < ink.cable[0].real


def test_an_unlabelled_drawing_shows_only_the_names_of_points() -> None:
    ink = drawn("catenary", catenary(20, 11.9, 7.4) | {"H": 1164.7, "w": 98.1})
    assert ink.words == "C A B not to scale"


def test_joints_are_lettered_without_h_and_i() -> None:
    ink = drawn("segmented", segmented([5] * 8, [i / 4 - 0.9 for i in range(8)]))
    assert ink.words == "A B C D E F G J K not to scale"


def test_points_can_be_renamed_and_hidden() -> None:
    ink = drawn("segmented", THREE_LOADS, point_b="E", point_1="B", point_2="C", point_3="")
    assert ink.words == "A E B C not to scale"


def test_a_ratio_goes_on_the_legs_of_the_slope_triangle() -> None:
    ink = drawn("segmented", segmented([2, 2, 1.5], [-1.4, -0.6, 4 / 3]), slope_3="4:3")
    offset = ink.find("4").centre - ink.find("3").centre
    assert offset.real > 0 > offset.imag


def test_a_level_first_segment_is_pulled_to_the_left() -> None:
    ink = drawn("segmented", segmented([4, 5, 3.6], [0, 2 / 3, 4 / 3]), H="60 lb")
    assert ink.force_near("60 lb") == -1


@pytest.mark.parametrize(("side_a", "outward"), [(0, 1), (1, -1)])
def test_half_a_cable_is_pulled_outward_at_both_ends(side_a: int, outward: int) -> None:
    values = parabolic(40, 5) | {"side_a": side_a}
    ink = drawn("fbd-half", values, H="160", T_max="179", W="80")
    assert ink.force_near("160") == -outward
    assert ink.force_near("80") == -1j
    assert ink.force_near("179").real * outward > 0
    assert ink.force_near("179").imag > 0


def test_the_greatest_tension_is_not_shown_at_the_lower_support() -> None:
    values = parabolic(300, 31.25, 25) | {"side_a": 1}
    assert "2012" not in drawn("fbd-half", values, T_max="2012 kN").words


def test_tensions_at_a_joint_follow_their_segments() -> None:
    ink = drawn("fbd-joint", THREE_LOADS | {"joint": 1}, T_1="30.5", T_2="20.2", P_1="99")
    before, after = ink.force_near("30.5"), ink.force_near("20.2")
    assert before.real < 0 < before.imag
    assert after.imag < 0 < after.real
    assert ink.force_near("99") == -1j


@pytest.mark.parametrize(("side_b", "shown", "hidden"), [(0, "20", "12"), (1, "12", "20")])
def test_a_cut_keeps_only_the_loads_on_its_side(side_b: int, shown: str, hidden: str) -> None:
    values = THREE_LOADS | {"joint": 2, "side_b": side_b}
    words = drawn("fbd-cut", values, P_1="20 kN", P_2="10 kN", P_3="12 kN").words
    assert shown in words
    assert "10 kN" in words
    assert hidden not in words


@pytest.mark.parametrize(("stay_angle", "way"), [(45, 1), (15, -1)])
def test_the_base_of_a_pulley_tower_resists_the_flatter_cable(stay_angle: float, way: int) -> None:
    """The main cable arrives at 26.6°."""
    assert drawn("fbd-tower", parabolic(40, 5) | {"angle": stay_angle}).force_near("F") == way


def test_a_saddle_leaves_no_shear_or_moment_at_the_base() -> None:
    words = drawn("fbd-tower", parabolic(40, 5) | {"angle": 45, "saddle": 1}).words.split()
    assert {"N", "F", "M"} & set(words) == {"N"}


def test_the_pin_pushes_the_two_trusses_in_opposite_ways() -> None:
    ways = [drawn("fbd-girder", {"span": 96, "side_b": side}).force_near("V") for side in (0, 1)]
    assert ways == [1j, -1j]
