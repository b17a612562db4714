"""What people type in their first style gets one message, which names the mend."""

import pytest

from tests.style.writing import errors_in


@pytest.mark.parametrize(
    ("track", "mend"),
    [
        ("drums:\n      hat | x x x x |\n      snare 80% | . X . X |", "Put '|' after the colon"),
        ("drums: 'hat | x- x- x- x- |'", "a rest is a dot"),
        ("bass: C . . .", "C E G is 1 3 5"),
        ("bass: G . G .", "C E G is 1 3 5"),
        ("acc1: {play: x _ _ _, sound: Wurly}", "'arranger style sounds'"),
    ],
)
def test_one_slip_is_one_message(track, mend):
    (error,) = errors_in(f"sections:\n  main-a:\n    {track}\n")
    assert mend in error
