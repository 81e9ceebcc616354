"""A design goes into frames as it goes into layers, and nothing of the user's is lost."""

import warnings

import pytest
from geopandas import GeoDataFrame
from shapely.geometry import LineString, Point

from sewer_design import frames

NAMES = ["A", "B", "C"]


def designed(**pipe_columns):
    places = [(500_000 + 50 * number, 100_000) for number in range(3)]
    lines = [LineString(places[:2]), LineString(places[1:])]
    pipes = GeoDataFrame({"id": ["P1", "P2"], **pipe_columns}, geometry=lines, crs=3794)
    columns = {"id": NAMES, "ground": [101.0, 100.5, 100.0], "population": [200, 0, 0], "kind": [None, None, "outfall"]}
    manholes = GeoDataFrame(columns, geometry=[Point(xy) for xy in places], crs=3794)
    return pipes, frames.design(pipes, manholes)


def test_an_unreadable_cell_is_kept_when_it_is_filled():
    with pytest.warns(UserWarning, match="unusable values of 'diameter' are kept in 'was_diam_1'") as caught:
        given, made = designed(diameter=["ask Ana", "300"])
    assert [each.filename for each in caught if "was_diam" in str(each.message)] == [__file__]
    assert made.pipes.was_diam_1.tolist()[0] == "ask Ana"
    assert made.pipes.was_diam_1.isna().tolist() == [False, True]
    assert 150 <= made.pipes.diameter[0] <= 300
    assert made.pipes.diameter[1] == "300"
    assert given.diameter.tolist() == ["ask Ana", "300"]


def test_a_column_that_serves_another_input_is_not_written_over():
    places = [(0, 0), (50, 0)]
    pipes = GeoDataFrame({"diameter": ["P1"]}, geometry=[LineString(places)], crs=3794)
    columns = {"id": NAMES[:2], "ground": [101.0, 100.0], "population": [200, 0], "kind": [None, "outfall"]}
    manholes = GeoDataFrame(columns, geometry=[Point(xy) for xy in places], crs=3794)
    with pytest.warns(UserWarning, match="'diameter' is kept as 'diameter_1'"):
        made = frames.design(pipes, manholes, pipe_id="diameter")
    assert made.pipes.diameter_1.tolist() == ["P1"]
    assert made.pipes.diameter[0] >= 150


def test_blanks_are_filled_quietly_and_given_values_stay():
    with warnings.catch_warnings():
        warnings.simplefilter("error", UserWarning)
        _, made = designed(diameter=[None, 300.0])
    assert made.pipes.diameter[1] == 300
    assert made.pipes.from_node.tolist() == NAMES[:2]
    assert not [name for name in made.pipes.columns if name.startswith("was_")]
