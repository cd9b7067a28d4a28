import pickle

import pytest

from flusion import Choice, FlusionError
from flusion._messages import relay


def test_a_question_has_its_choices_also_in_another_process():
    log = '{"kind":"error","code":"c","text":"Which?","choices":[{"meaning":"m","settings":{"by":["a","b"],"x":[]}}]}'

    with pytest.raises(FlusionError) as caught:
        relay(log, 2, None)

    error = pickle.loads(pickle.dumps(caught.value))
    assert (str(error), error.exit_code, error.code) == ("Which?", 2, "c")
    assert error.choices == [Choice("m", {"by": ["a", "b"], "x": True})]


def test_a_crash_shows_what_was_printed():
    with pytest.raises(FlusionError, match="exit code 134.\nOut of memory"):
        relay("Out of memory\n", 134, None)


def test_a_program_of_an_earlier_release_is_named_as_the_cause():
    with pytest.raises(FlusionError, match="needs 0.3.0"):
        relay("", 0, None)
